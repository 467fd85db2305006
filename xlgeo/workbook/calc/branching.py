"""Functions that choose a branch. Only the branch taken is evaluated, for the rows that take it."""

from collections import defaultdict
from collections.abc import Callable

from xlgeo.core.errors import CellError
from xlgeo.workbook.calc.scope import Function, Scope, taking
from xlgeo.workbook.calc.syntax import SKIPPED, Call, Constant, Node
from xlgeo.workbook.calc.values import Operand, Rows, Unknown, each, each_distinct, to_bool, to_number

_ZERO = Constant(0.0)


def _branch(scope: Scope, call: Call, rows: Rows, pick: Callable[[Operand], Operand]) -> list[Operand]:
    """`pick` turns the first argument's value into a result, or the int index of the argument to return."""
    branches = [_ZERO if argument is SKIPPED else argument for argument in call.arguments]
    results = each_distinct(pick, scope.scalars(branches[0], rows))
    kinds = set(map(type, results))
    if kinds.isdisjoint((int, list)):
        return results
    if kinds == {int} and results.count(results[0]) == len(results):
        return scope.operands(branches[results[0]], rows)
    takers = defaultdict(list)
    for position, choice in enumerate(results):
        if type(choice) is int:
            takers[choice].append(position)
        elif type(choice) is list and scope.forced and not isinstance(branches[0], Constant):
            # Excel would test one cell of the range, and LibreOffice all of them.
            results[position] = Unknown(f"aplica {call.name} a un rango sin ser una fórmula matricial")
        elif type(choice) is list:
            results[position] = _branch_array(scope.as_array(), branches, rows[position], choice)
    for choice, positions in takers.items():
        first, last = positions[0], positions[-1]
        is_one_stretch = last - first + 1 == len(positions)  # a range of rows is quicker to read than a list
        taken = rows[first : last + 1] if is_one_stretch else [rows[position] for position in positions]
        for position, result in zip(positions, scope.operands(branches[choice], taken), strict=True):
            results[position] = result
    return results


def _branch_array(scope: Scope, branches: list[Node], row: int, choices: Operand) -> Operand:
    taken = list({choice for line in choices for choice in line if type(choice) is int})

    def choose(choice: Operand, *values: Operand) -> Operand:
        return values[taken.index(choice)] if type(choice) is int else choice

    return each(choose, [choices], *(scope.scalars(branches[index], (row,)) for index in taken))[0]


def _if(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    otherwise = 2 if len(call.arguments) == 3 else False
    return _branch(scope, call, rows, lambda test: 1 if to_bool(test) else otherwise)


def _iferror(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    return _branch(scope, call, rows, lambda value: 1 if type(value) is CellError else value)


def _ifna(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    return _branch(scope, call, rows, lambda value: 1 if value is CellError.NA else value)


def _choose(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    def pick(value: Operand) -> Operand:
        index = int(to_number(value))
        return index if 1 <= index < len(call.arguments) else CellError.VALUE

    return _branch(scope, call, rows, pick)


def _chain(tests: list[Node], results: tuple[Node, ...], otherwise: Node) -> Node:
    for test, result in reversed(list(zip(tests, results, strict=False))):
        otherwise = Call("IF", (test, result, otherwise))
    return otherwise


def _ifs(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    chained = _chain(list(call.arguments[::2]), call.arguments[1::2], Constant(CellError.NA))
    return scope.operands(chained, rows)


def _switch(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    subject, cases = call.arguments[0], call.arguments[1:]
    tests: list[Node] = [Call("=", (subject, case)) for case in cases[::2]]
    otherwise = cases[-1] if len(cases) % 2 else Constant(CellError.NA)
    return scope.operands(_chain(tests, cases[1::2], otherwise), rows)


FUNCTIONS: dict[str, Function] = {
    "IF": taking(2, 3, _if),
    "IFERROR": taking(2, 2, _iferror),
    "IFNA": taking(2, 2, _ifna),
    "CHOOSE": taking(2, 255, _choose),
    "IFS": taking(2, 254, _ifs),
    "SWITCH": taking(3, 254, _switch),
}

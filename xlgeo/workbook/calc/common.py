"""The functions that guard almost every row of a check, and those where formualizer departs from Excel."""

import math
import random
from collections.abc import Callable, Iterable, Sequence
from itertools import chain

from xlgeo.core.errors import CellError
from xlgeo.workbook.calc.scope import Function, Scope, scalar_function, taking
from xlgeo.workbook.calc.syntax import SKIPPED, Call, Node, Range
from xlgeo.workbook.calc.values import (
    OPERATORS,
    Failure,
    Operand,
    Reference,
    Rows,
    Unknown,
    attempt,
    each_distinct,
    finite,
    first_unknown,
    rows_key,
    significant,
    to_bool,
    to_number,
    to_text,
)

_Convert = Callable[[Operand], Operand]


def _members(scope: Scope, node: Node, rows: Rows, convert: _Convert) -> Iterable[Sequence[Operand]]:
    """An argument's values for each row. One that is not read from a cell or an array is converted."""
    if isinstance(node, Range) and node.is_row and node.right - node.left < 1000:
        return zip(*scope.row_cells(node, rows), strict=True)

    def members(operand: Operand) -> Sequence[Operand]:
        if type(operand) is Reference:
            operand = scope.store.content(operand)
        elif type(operand) not in (list, Unknown):
            operand = attempt(convert, operand)
        return list(chain.from_iterable(operand)) if type(operand) is list else (operand,)

    if isinstance(node, Range) and node.is_fixed:
        return [members(Reference(node.sheet, node.at(1)))] * len(rows)
    operands = scope.operands(node, rows)
    if {Reference, list, Unknown}.isdisjoint(map(type, operands)):
        return zip(each_distinct(convert, operands))
    return map(members, operands)


def _aggregate(reduce: Callable[[Sequence[Operand]], Operand], convert: _Convert) -> Function:
    def one(*parts: Sequence[Operand]) -> Operand:
        values = parts[0] if len(parts) == 1 else list(chain.from_iterable(parts))
        return first_unknown(values) if Unknown in map(type, values) else attempt(reduce, values)

    def compute(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        return list(map(one, *(_members(scope, argument, rows, convert) for argument in call.arguments)))

    def evaluate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        ranges = [argument for argument in call.arguments if isinstance(argument, Range)]
        if len(ranges) < len(call.arguments):
            return compute(scope, call, rows)
        # Many columns of a sheet repeat the same guard, such as COUNTA over the row's inputs.
        fixed = all(argument.is_fixed for argument in ranges)
        key, memo = (call, None if fixed else rows_key(rows)), scope.context.memo
        if key not in memo or call.name == "CONCAT":  # which must note each cell whose text is regional
            memo[key] = compute(scope, call, rows[:1] if fixed else rows)
        return memo[key] * (len(rows) if fixed else 1)

    return taking(1, 255, evaluate)


def _of_type(values: Sequence[Operand], *kinds: type) -> list[Operand]:
    if CellError in map(type, values):
        raise Failure(next(value for value in values if type(value) is CellError))
    return [value for value in values if type(value) in kinds]


def _logical(reduce: Callable[[Iterable[Operand]], bool]) -> Function:
    def combine(values: Sequence[Operand]) -> Operand:
        tests = _of_type(values, bool, float)
        return reduce(tests) if tests else CellError.VALUE

    return _aggregate(combine, lambda value: value if value is None else to_bool(value))


def _numeric(reduce: Callable[[list[float]], float]) -> Function:
    return _aggregate(lambda values: finite(reduce(_of_type(values, float) or [0.0])), _typed_number)


def _typed_number(value: Operand) -> Operand:
    return value if value is None else to_number(value)


def _to_multiple(rounding: Callable[[float], int], signed: bool) -> Function:
    """CEILING and FLOOR. The quotient is cut to 15 digits, or 0.1*3 would be rounded up to 0.35."""

    def multiple(value: Operand, step: Operand = 1.0, away: Operand = 0.0) -> Operand:
        number, size = to_number(value), to_number(step)
        if size == 0 or number == 0:
            return CellError.DIV0 if signed and number and rounding is math.floor else 0.0
        if signed and size < 0 < number:
            return CellError.NUM
        if not signed:
            size = -abs(size) if number < 0 and to_number(away) else abs(size)
        return significant(rounding(significant(finite(number / size))) * size)

    def evaluate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        if not signed and call.arguments[1:2] == (SKIPPED,):
            return [Unknown(f"llama a {call.name} con un argumento omitido")] * len(rows)
        return scalar_function(multiple)(scope, call, rows)

    return taking(2, 2, evaluate) if signed else taking(1, 3, evaluate)


def _textjoin(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    def one(separator: Operand, skip: Operand, *parts: Sequence[Operand]) -> Operand:
        values = list(chain.from_iterable(parts))
        if list in (type(separator), type(skip)):
            return Unknown("usa TEXTJOIN con varios separadores")
        if unknown := first_unknown((separator, skip, *values)):
            return unknown
        texts = map(to_text, values)
        return to_text(separator).join(filter(None, texts) if to_bool(skip) else texts)

    options = [scope.contents(argument, rows) for argument in call.arguments[:2]]
    parts = [_members(scope, argument, rows, to_text) for argument in call.arguments[2:]]
    return [attempt(one, *operands) for operands in zip(*options, *parts, strict=True)]


def _random_between(low: Operand, high: Operand) -> Operand:
    least, most = math.ceil(to_number(low)), math.floor(to_number(high))
    return float(random.randint(least, most)) if least <= most else CellError.NUM


def _of_one(function: _Convert) -> Function:
    return taking(1, 1, scalar_function(function))


FUNCTIONS: dict[str, Function] = {
    "plus": scalar_function(lambda value: value),
    "TRUE": taking(0, 0, scalar_function(lambda: True)),
    "FALSE": taking(0, 0, scalar_function(lambda: False)),
    "NA": taking(0, 0, scalar_function(lambda: CellError.NA)),
    "RAND": taking(0, 0, scalar_function(random.random)),
    "RANDBETWEEN": taking(2, 2, scalar_function(_random_between)),
    "ISBLANK": _of_one(lambda value: value is None),
    "ISNUMBER": _of_one(lambda value: type(value) is float),
    "ISTEXT": _of_one(lambda value: type(value) is str),
    "ISERROR": _of_one(lambda value: type(value) is CellError),
    "ISNA": _of_one(lambda value: value is CellError.NA),
    "NOT": _of_one(lambda value: not to_bool(value)),
    "ABS": _of_one(lambda value: abs(to_number(value))),
    "INT": _of_one(lambda value: float(math.floor(significant(to_number(value))))),
    "POWER": taking(2, 2, scalar_function(OPERATORS["^"])),
    "CEILING": _to_multiple(math.ceil, signed=True),
    "FLOOR": _to_multiple(math.floor, signed=True),
    "CEILING.MATH": _to_multiple(math.ceil, signed=False),
    "FLOOR.MATH": _to_multiple(math.floor, signed=False),
    "AND": _logical(all),
    "OR": _logical(any),
    "SUM": _numeric(sum),
    "MAX": _numeric(max),
    "MIN": _numeric(min),
    "COUNT": _aggregate(lambda values: float(list(map(type, values)).count(float)), _typed_number),
    "COUNTA": _aggregate(lambda values: float(len(values) - values.count(None)), lambda value: value),
    "CONCAT": _aggregate(lambda values: "".join(map(to_text, values)), to_text),
    "CONCATENATE": taking(1, 255, scalar_function(lambda *values: "".join(map(to_text, values)))),
    "TEXTJOIN": taking(3, 255, _textjoin),
    "HYPERLINK": taking(1, 2, scalar_function(lambda *values: values[-1])),
}

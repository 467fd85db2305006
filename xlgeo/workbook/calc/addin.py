"""Calls to xlgeo's own functions. A column of calls is computed as one call on columns."""

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

import xlgeo.sheet
from xlgeo.core import registry
from xlgeo.core.providers import general_functions
from xlgeo.workbook.calc.scope import Calls, Function, Scope
from xlgeo.workbook.calc.syntax import Call, Constant, Node, Range
from xlgeo.workbook.calc.values import Operand, Rows, Unknown, first_unknown, rows_key

_CHOOSING = {"CHOOSE", "IF", "LEN", "FIND", "UPPER", "NA", "ISNUMBER", "="}


class CellFunction(Protocol):
    def call(self, *args: Any) -> Any: ...


def _operand(result: Any) -> Operand:
    if isinstance(result, list):
        return [[_operand(value) for value in row] for row in result]
    return float(result) if isinstance(result, int | float) and not isinstance(result, bool) else result


def _one_row(function: CellFunction, arguments: Sequence[Operand]) -> Operand:
    return first_unknown(arguments) or _operand(function.call(*arguments))


def _form(node: Node, is_result: bool) -> object:
    """The same key for the same expression in any column of a sheet. None if its value might depend on the column."""
    if isinstance(node, Constant):
        return None if isinstance(node.value, list) else (type(node.value), node.value)
    if isinstance(node, Range):
        return node if node.is_cell or is_result else None
    if node.name not in _CHOOSING:
        return None
    passes_on = is_result and node.name in ("CHOOSE", "IF")
    forms = [_form(argument, passes_on and position > 0) for position, argument in enumerate(node.arguments)]
    return None if None in forms else (node.name, *forms)


def _argument(scope: Scope, node: Node, rows: Rows) -> tuple[list[Operand], bool]:
    """An argument's values, and whether all are known.

    Every column of a template passes the same arguments. Each is worked out once, and is then the very same list,
    by which `ColumnCalls` knows the rows that it has just computed.
    """
    form = _form(node, True) if not scope.array and len(rows) > 1 else None
    key, memo = (form, rows_key(rows)), scope.context.memo
    if form is not None and key in memo:
        return memo[key]
    values = scope.contents(node, rows)
    argument = values, Unknown not in set(map(type, values))
    if form is not None:
        memo[key] = argument
    return argument


def _own_names() -> list[str]:
    """Whether a function has a twin is known only once it is loaded, so some of these name nothing."""
    return [*general_functions(), *registry.index(), *(f"{name}_MKS" for name in registry.index())]


def bind(functions: Mapping[str, CellFunction] | None) -> dict[str, Function]:
    """With None, xlgeo's own functions, of which only those that the workbook calls are loaded."""

    def evaluate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        own = xlgeo.sheet.find(call.name)
        function: CellFunction | None = own if functions is None else functions[call.name]
        is_own = function is own
        if function is None:
            return scope.context.fallback(scope, call, rows)
        arguments = [_argument(scope, argument, rows) for argument in call.arguments]
        columns = [values for values, _ in arguments]
        if scope.context.calls is not None:
            scope.context.calls.append(Calls(scope.sheet, scope.column, rows, call.name, columns))
        results: list[Operand] = [None] * len(rows)
        if is_own and all(is_known for _, is_known in arguments):
            results = scope.context.together.column(call.name, columns, len(rows))
        for position, result in enumerate(results):
            if result is None:
                results[position] = _one_row(function, [column[position] for column in columns])
        return results

    return dict.fromkeys(_own_names() if functions is None else functions, evaluate)

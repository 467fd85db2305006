"""Preparing a call for the function library: its arguments, as Excel would hand them over."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain

from xlgeo.core.errors import CellError
from xlgeo.workbook.address import MAX_COLUMN, MAX_ROW, Area
from xlgeo.workbook.calc.library import call_library
from xlgeo.workbook.calc.scope import Function, Scope, scalar_function, taking
from xlgeo.workbook.calc.signatures import ONLY_IN_EXCEL, parameter_kinds
from xlgeo.workbook.calc.syntax import SKIPPED, Call, Constant, Node, Range
from xlgeo.workbook.calc.values import (
    Operand,
    Reference,
    Rows,
    Unknown,
    attempt,
    broadcast,
    each,
    first_unknown,
    significant,
    to_number,
    to_text,
)

_STATISTICS = ("AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "SUM", "VAR", "VARP")
_STATISTICS_OF_ARRAY = ("MEDIAN", "MODE", "LARGE", "SMALL", "PERCENTILE", "QUARTILE")
_WORDS = re.compile("(?!TRUE$|FALSE$)[A-Z]+( [A-Z]+)*")
_ROUNDING = ("ROUND", "ROUNDDOWN", "ROUNDUP", "TRUNC", "EVEN", "ODD")


def _column(scope: Scope, name: str, node: Node, kind: str, rows: Rows) -> list[Operand]:
    if node is SKIPPED:
        return [...] * len(rows)
    if kind in "ra":
        return (scope.as_array() if kind == "a" else scope).operands(node, rows)
    values = scope.scalars(node, rows)
    if kind == "n" and name in _ROUNDING:
        return each(lambda value: significant(to_number(value)), values)
    return values if kind == "v" else each(to_number if kind == "n" else to_text, values)


def _size(reference: Reference) -> tuple[int, int]:
    return len(reference.area.rows), len(reference.area.columns)


def _run(scope: Scope, name: str, kinds: str, calls: Sequence[Sequence[Operand]]) -> list[Operand]:
    """Call the library, once for each element where an array stands in place of a single value."""
    singles = [index for index, kind in enumerate(kinds) if kind not in "ra"]

    def spread(arguments: Sequence[Operand]) -> Operand:
        def elements(*columns: list[Operand]) -> list[Operand]:
            replaced = (dict(zip(singles, items, strict=True)) for items in zip(*columns, strict=True))
            expanded = [[new.get(index, old) for index, old in enumerate(arguments)] for new in replaced]
            return _run(scope, name, kinds, expanded)

        return first_unknown(arguments) or broadcast(elements, [arguments[index] for index in singles])

    def settled(arguments: Sequence[Operand]) -> Operand:
        if any(type(arguments[index]) is list for index in singles):
            return spread(arguments)
        if name.endswith("IFS") and len({_size(v) for v in arguments if type(v) is Reference}) > 1:
            return CellError.VALUE
        errors = (v for v, kind in zip(arguments, kinds, strict=True) if kind != "v" and type(v) is CellError)
        return first_unknown(arguments) or next(errors, None)

    early = [settled(arguments) for arguments in calls]
    plain = [arguments for arguments, result in zip(calls, early, strict=True) if result is None]
    results = iter(call_library(scope.store, name, plain, scope.sheet.book.date1904) if plain else ())
    return [next(results) if result is None else result for result in early]


def delegate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    name = call.name
    if name in ONLY_IN_EXCEL:
        return [Unknown(f"usa la función {name}, que no se puede calcular sin Excel")] * len(rows)
    kinds = parameter_kinds(name, len(call.arguments))
    if kinds is not None:
        columns = [_column(scope, name, *pair, rows) for pair in zip(call.arguments, kinds, strict=True)]
        return _run(scope, name, kinds, list(zip(*columns, strict=True)) or [()] * len(rows))
    refusal = Unknown(f"usa la función {name}, que no se puede calcular sin Excel")
    columns = [[...] * len(rows) if node is SKIPPED else scope.contents(node, rows) for node in call.arguments]
    calls = [[refusal if type(item) is list else item for item in row] for row in zip(*columns, strict=True)]
    return _run(scope, name, "v" * len(columns), calls or [[]] * len(rows))


def _conditional_total(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    """SUMIF and its kin. formualizer skips an error in a matching row, which MAXIFS does report."""
    name, nodes = call.name, call.arguments
    if not name.endswith("S"):
        name, nodes = f"{name}S", (nodes[2 if len(nodes) > 2 and nodes[2] is not SKIPPED else 0], *nodes[:2])
    kinds = parameter_kinds(name, len(nodes)) or ""
    columns = [_column(scope, name, *pair, rows) for pair in zip(nodes, kinds, strict=True)]
    if name != call.name:  # the cells to add take the shape of the cells tested
        columns[0] = list(map(_shaped_like, columns[0], columns[1]))
    calls = list(zip(*columns, strict=True))
    totals, peaks = _run(scope, name, kinds, calls), _run(scope, "MAXIFS", kinds, calls)
    return each(lambda total, peak: peak if type(peak) is CellError else total, totals, peaks)


def _shaped_like(reference: Operand, model: Operand) -> Operand:
    if type(reference) is not Reference or type(model) is not Reference:
        return reference
    (top, left), (height, width) = reference.area[:2], _size(model)
    if top + height - 1 > MAX_ROW or left + width - 1 > MAX_COLUMN:
        return Unknown("suma un rango que se sale de la hoja")
    return Reference(reference.sheet, Area(top, left, top + height - 1, left + width - 1))


def _visible(scope: Scope, operand: Operand, hidden: bool, errors: bool, nested: bool) -> Operand:
    """A column of the values that a subtotal counts. Each flag says to leave those cells out."""
    content = scope.store.content(operand) if type(operand) is Reference else operand
    if type(content) is Unknown:
        return content
    values = list(chain.from_iterable(content)) if type(content) is list else [content]
    if type(operand) is Reference:
        sheet = operand.sheet
        tables = (sheet.book.package.xml(part) for part in sheet.book.package.related(sheet.part, "table"))
        filtered = any(root.find(".//{*}filterColumn/*") is not None for root in (sheet.root, *tables))
        for index, (row, column) in enumerate(scope.store.clip(operand.area).cells()):
            cell = sheet.cell(row, column)
            text = cell.formula.text.upper() if nested and cell and cell.formula else ""
            if ((hidden or filtered) and sheet.is_hidden(row)) or "SUBTOTAL(" in text or "AGGREGATE(" in text:
                values[index] = None
    return [[None if errors and type(value) is CellError else value] for value in values]


def _subtotal(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    def one(row: int) -> Operand:
        heading = 1 if call.name == "SUBTOTAL" else 2
        codes = [scope.contents(node, (row,))[0] for node in call.arguments[:heading]]
        if list in map(type, codes) or first_unknown(codes):
            return first_unknown(codes) or Unknown(f"usa {call.name} con una matriz de opciones")
        number, option = int(to_number(codes[0])), int(to_number(codes[-1]))
        names: tuple[str, ...] = _STATISTICS
        if call.name == "SUBTOTAL":
            number, skip = number % 100, (number > 100, False, True)
        else:
            names, skip = names + _STATISTICS_OF_ARRAY, (bool(option & 1), bool(option & 2), option < 4)
        if not 1 <= number <= len(names):
            return Unknown(f"usa {call.name} con la operación {number}")
        ranges = call.arguments[heading : heading + 1 if number > 13 else None]
        data = [Constant(_visible(scope, scope.as_array().operands(n, (row,))[0], *skip)) for n in ranges]
        rest = call.arguments[heading + len(ranges) :]
        return scope.operands(Call(names[number - 1], (*data, *rest)), (row,))[0]

    return [attempt(one, row) for row in rows]


def _count_blank(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    def one(operand: Operand) -> Operand:
        content = scope.store.content(operand) if type(operand) is Reference else operand
        if type(operand) is not Reference or type(content) is Unknown:
            return content if type(content) in (Unknown, CellError) else CellError.VALUE
        values = chain.from_iterable(content) if type(content) is list else [content]
        filled = sum(value is not None and value != "" for value in values)
        return float(len(operand.area.rows) * len(operand.area.columns) - filled)

    return list(map(one, scope.operands(call.arguments[0], rows)))


def _count_if(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    """A count of plain words, as in a summary of verdicts, needs no copy of the range in the library."""
    cells, criterion = call.arguments
    word = criterion.value if isinstance(criterion, Constant) else None
    if not (
        isinstance(word, str)
        and _WORDS.fullmatch(word)
        and isinstance(cells, Range)
        and cells.is_fixed
        and not cells.is_cell
    ):
        return delegate(scope, call, rows)

    def count(grid: Operand) -> Operand:
        if type(grid) is not list:
            return grid
        counts = Counter(chain.from_iterable(grid))
        return float(sum(count for value, count in counts.items() if type(value) is str and value.upper() == word))

    return list(map(count, scope.contents(cells, rows)))


FUNCTIONS: dict[str, Function] = {
    "COUNTIF": taking(2, 2, _count_if),
    "SUMIF": taking(2, 3, _conditional_total),
    "AVERAGEIF": taking(2, 3, _conditional_total),
    "SUMIFS": taking(3, 255, _conditional_total),
    "AVERAGEIFS": taking(3, 255, _conditional_total),
    "SUBTOTAL": taking(2, 255, _subtotal),
    "AGGREGATE": taking(3, 255, _subtotal),
    "COUNTBLANK": taking(1, 1, _count_blank),
    "VALUE": taking(1, 1, scalar_function(lambda v: CellError.VALUE if type(v) is bool else to_number(v))),
}

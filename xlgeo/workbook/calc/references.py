"""Functions and operators that take or give a reference rather than its values."""

from collections.abc import Callable
from dataclasses import replace

from xlgeo.core.errors import CellError
from xlgeo.workbook.address import MAX_COLUMN, MAX_ROW, Area
from xlgeo.workbook.calc.scope import Function, Scope, taking
from xlgeo.workbook.calc.syntax import SKIPPED, Call, Constant, Range
from xlgeo.workbook.calc.values import (
    Failure,
    Operand,
    Reference,
    Rows,
    Unknown,
    attempt,
    broadcast,
    first_unknown,
    to_bool,
    to_number,
    to_text,
    top_left,
)
from xlgeo.workbook.formula import Formula


def _reference(operand: Operand) -> Reference:
    if type(operand) is not Reference:
        raise Failure(operand if type(operand) is CellError else CellError.VALUE)
    return operand


def _shape(operand: Operand) -> Area:
    if type(operand) is Reference:
        return operand.area
    if type(operand) is CellError:
        raise Failure(operand)
    return Area(1, 1, len(operand), len(operand[0])) if type(operand) is list else Area(1, 1, 1, 1)


def _on_range(function: Callable[..., Operand]) -> Function:
    """A function of one range or array and then single values; a skipped one arrives as `...`."""

    def evaluate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        def one(source: Operand, *values: Operand) -> Operand:
            if unknown := first_unknown((source, *values)):
                return unknown
            if list not in map(type, values):
                return attempt(function, source, *values)
            if call.name != "INDEX" and any(type(v) is list and (len(v), len(v[0])) != (1, 1) for v in values):
                return Unknown(f"usa {call.name} con una matriz de posiciones")

            def elements(*columns: list[Operand]) -> list[Operand]:
                found = (one(source, *items) for items in zip(*columns, strict=True))
                return [scope.store.content(item) if type(item) is Reference else item for item in found]

            if call.name == "INDEX":
                return broadcast(elements, values)
            return attempt(function, source, *map(top_left, values))

        rest = [[...] * len(rows) if n is SKIPPED else scope.scalars(n, rows) for n in call.arguments[1:]]
        return list(map(one, scope.as_array().operands(call.arguments[0], rows), *rest))

    return evaluate


def _whole(value: Operand, default: int) -> int:
    return default if value is ... else int(to_number(value))


def _index(source: Operand, first: Operand, second: Operand = False, number: Operand = ...) -> Operand:
    area, row, column = _shape(source), _whole(first, 0), _whole(second, 0)
    if second is False and area.top == area.bottom:
        row, column = 0, row
    if row < 0 or column < 0:
        return CellError.VALUE
    if row > len(area.rows) or column > len(area.columns) or _whole(number, 1) != 1:
        return CellError.REF
    if second is False and type(source) is Reference and len(area.rows) > 1 and len(area.columns) > 1:
        return CellError.REF
    if row:
        area = area._replace(top=area.top + row - 1, bottom=area.top + row - 1)
    if column:
        area = area._replace(left=area.left + column - 1, right=area.left + column - 1)
    if type(source) is Reference:
        return Reference(source.sheet, area)
    if type(source) is not list:
        return source
    grid = [line[area.left - 1 : area.right] for line in source[area.top - 1 : area.bottom]]
    return grid[0][0] if area.is_cell else grid


def _offset(source: Operand, down: Operand, across: Operand, high: Operand = ..., wide: Operand = ...) -> Operand:
    sheet, area = _reference(source)
    top, left = area.top + _whole(down, 0), area.left + _whole(across, 0)
    height, width = _whole(high, len(area.rows)), _whole(wide, len(area.columns))
    if height < 0 or width < 0:
        return Unknown("usa OFFSET con un tamaño negativo")
    moved = Area(top, left, top + height - 1, left + width - 1)
    inside = moved.intersection(Area(1, 1, MAX_ROW, MAX_COLUMN)) == moved
    return Reference(sheet, moved) if inside else CellError.REF


def _indirect(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    def one(row: int, text: Operand, a1_style: Operand = True) -> Operand:
        if unknown := first_unknown((text, a1_style)):
            return unknown
        if list in (type(text), type(a1_style)) or not to_bool(a1_style):
            return Unknown("usa INDIRECT con una matriz o con referencias F1C1")
        formula = Formula(to_text(text), row, scope.column)
        node = scope.context.resolver.parse(formula, scope.sheet, row, scope.column)
        if isinstance(node, Range):
            return Reference(node.sheet, node.at(row))
        elsewhere = isinstance(node, Constant) and type(node.value) is Unknown and "[" in formula.text
        return node.value if elsewhere else CellError.REF  # type: ignore[union-attr]

    columns = [scope.scalars(argument, rows) for argument in call.arguments]
    return [attempt(one, *operands) for operands in zip(rows, *columns, strict=True)]


def _position(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    def one(operand: Operand) -> Operand:
        if type(operand) is Unknown:
            return operand
        area = scope.store.clip(_reference(operand).area)
        if not scope.array:
            return float(area.top if call.name == "ROW" else area.left)
        grid = [[float(n)] for n in area.rows] if call.name == "ROW" else [list(map(float, area.columns))]
        return grid if len(grid) * len(grid[0]) > 1 else grid[0][0]

    if call.arguments:
        return [attempt(one, operand) for operand in scope.operands(call.arguments[0], rows)]
    own = (scope.cells or Area(row, scope.column, row, scope.column) for row in rows)
    return [one(Reference(scope.sheet, area)) for area in own]


def _between(combine: Callable[[Area, Area], Area | None]) -> Function:
    def one(left: Operand, right: Operand) -> Operand:
        first, second = _reference(left), _reference(right)
        if first.sheet is not second.sheet:
            return CellError.VALUE
        area = combine(first.area, second.area)
        return Reference(first.sheet, area) if area else CellError.NULL

    def evaluate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        pairs = zip(*(scope.operands(argument, rows) for argument in call.arguments), strict=True)
        return [first_unknown(pair) or attempt(one, *pair) for pair in pairs]

    return evaluate


def _spill_range(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    """`A1#`, which a file stores as ANCHORARRAY(A1)."""

    def one(operand: Operand) -> Operand:
        sheet, area = _reference(operand)
        anchors = (run for run in scope.store.runs if run.array and run.sheet is sheet)
        spilled = next((run.array for run in anchors if run.array and run.array[:2] == area[:2]), None)
        return Reference(sheet, spilled) if spilled else CellError.REF

    operands = scope.operands(call.arguments[0], rows)
    return [operand if type(operand) is Unknown else attempt(one, operand) for operand in operands]


def _is_formula(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    def one(operand: Operand) -> Operand:
        sheet, area = _reference(operand)
        area = scope.store.clip(area)
        arrays = [run.array for run in scope.store.runs if run.array and run.sheet is sheet]

        def test(row: int, column: int) -> Operand:
            cell = sheet.cell(row, column)
            return bool(cell and cell.formula) or any(array.contains(row, column) for array in arrays)

        if area.is_cell or not scope.array:
            return test(area.top, area.left)
        grid = []
        for row in area.rows:
            cells = map(sheet.rows.get(row, {}).get, area.columns)
            line = [cell is not None and cell.formula is not None for cell in cells]
            grid.append(line if all(line) else [test(row, column) for column in area.columns])
        return grid

    operands = scope.operands(call.arguments[0], rows)
    return [operand if type(operand) is Unknown else attempt(one, operand) for operand in operands]


def _single(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
    """`@`, which a file stores as SINGLE."""
    operands = scope.operands(call.arguments[0], rows)
    return [top_left(scope.intersect(operand, row)) for operand, row in zip(operands, rows, strict=True)]


FUNCTIONS: dict[str, Function] = {
    ":": _between(Area.union),
    " ": _between(Area.intersection),
    ",": lambda scope, call, rows: [Unknown("usa una unión de rangos o de hojas")] * len(rows),
    "array": lambda scope, call, rows: replace(scope, array=True, forced=False).operands(call.arguments[0], rows),
    "INDEX": taking(2, 4, _on_range(_index)),
    "OFFSET": taking(3, 5, _on_range(_offset)),
    "ROWS": taking(1, 1, _on_range(lambda source: float(len(_shape(source).rows)))),
    "COLUMNS": taking(1, 1, _on_range(lambda source: float(len(_shape(source).columns)))),
    "ISREF": taking(1, 1, _on_range(lambda source: type(source) is Reference)),
    "INDIRECT": taking(1, 2, _indirect),
    "ROW": taking(0, 1, _position),
    "COLUMN": taking(0, 1, _position),
    "ANCHORARRAY": taking(1, 1, _spill_range),
    "ISFORMULA": taking(1, 1, _is_formula),
    "SINGLE": taking(1, 1, _single),
}

"""A firm's table of data and results, read for comparison with one of our functions."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from xlgeo.audit import compare
from xlgeo.core import registry
from xlgeo.core.arguments import Arg, Parameter, is_blank
from xlgeo.core.declaration import Declaration
from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels import is_label, key, match_header, read_label, split_unit
from xlgeo.core.numbers import decimal_marks, is_numeric, read_numeral
from xlgeo.core.tables import TableOf
from xlgeo.core.text import fold, quote
from xlgeo.sheet.table import table_arguments
from xlgeo.workbook.data.table import Column, DataTable, Reading, cell_text, read_tables
from xlgeo.workbook.data.text import Recognised
from xlgeo.workbook.fill.conversion import number_in


@dataclass
class Request:
    """`results` has the header of each step's column, with "" for the result, and `inputs` that of an argument."""

    function: str
    results: Mapping[str, str]
    tolerance: float
    inputs: Mapping[str, str] = field(default_factory=dict)
    common: Mapping[str, str] = field(default_factory=dict)
    attached: Sequence[Path] = ()
    reading: Reading = field(default_factory=Reading)


@dataclass
class Comparison:
    """`lines` and `names` have each row's number in the file and its label."""

    source: str
    function: Declaration
    mks: bool
    tolerance: float
    rows: list[compare.Compared]
    lines: Sequence[int]
    names: Sequence[str]
    notes: list[str] = field(default_factory=list)


def _names(header: str) -> set[str]:
    return set(map(key, (header, *read_label(header).whole))) - {""}


def _parameter(header: str, parameters: Sequence[Parameter]) -> Parameter | None:
    """A primed symbol, such as B', is not the plain one."""
    label = read_label(header)
    for name in label.names:
        found = match_header(name, parameters)[0]
        if found and (not key(name).endswith("'") or found.name in ("c", "phi") or name == found.spec.symbol):
            return found
    return None


def _recogniser(parameters: Sequence[Parameter], headers: Sequence[str]) -> Recognised:
    wanted = {name for header in headers for name in _names(header)}

    def is_known(cell: str) -> bool:
        try:
            return bool(wanted & _names(cell) or _parameter(cell, parameters))
        except XlgeoError:  # it could be either of two arguments
            return True

    return lambda cells: sum(isinstance(cell, str) and is_known(cell) for cell in cells)


def _columns_called(table: DataTable, header: str) -> list[Column]:
    exact = [column for column in table.columns if column.header == " ".join(header.split())]
    return exact or [column for column in table.columns if _names(header) & _names(column.header)]


def _column(table: DataTable, header: str) -> Column:
    found = _columns_called(table, header)
    if len(found) != 1:
        problem = "tiene varias columnas" if found else "no tiene la columna"
        headers = ", ".join(column.header for column in (found or table.columns)[:30])
        raise XlgeoError(f"«{table.name}» {problem} {quote(header)}. Encabezados: {headers}.")
    return found[0]


def _cells(column: Column, keep_digits: bool = False) -> list[Any]:
    """Numbers that came as text, with a decimal point and no thousands. Any other text is left to be refused."""
    marks = column.table.marks if len(column.table.marks) == 1 else decimal_marks(column.cells)
    cells: list[Any] = list(column.cells)
    for index, cell in enumerate(column.cells):
        if isinstance(cell, str) and (numeral := read_numeral(cell)):
            value = number_in(numeral, marks, column, index)
            mark = next(mark for mark, own in numeral.values.items() if own == value)
            places = -round(math.log10(numeral.last_place(mark)))
            text = f"{value:.{places}f}" if keep_digits and places > 0 else f"{value:.15g}"
            cells[index] = f"{text} {numeral.unit}".strip() if numeral.unit or keep_digits else value
    return cells


def _unit(column: Column, name: str) -> str:
    """«Ancho (B)» has a symbol, not a unit, in its brackets. Any other remark is taken for a unit, and refused."""
    unit = column.label.unit
    return "" if unit.startswith("(") and fold(unit) == fold(name) else unit.strip("()")


def _headed(columns: Mapping[Parameter, Column]) -> list[list[Any]]:
    headers, cells = [], []
    for parameter, column in columns.items():
        is_number = isinstance(parameter.spec, Arg)
        unit = _unit(column, parameter.name) if is_number else ""
        headers.append(f"{parameter.name} [{unit}]" if unit else parameter.name)
        cells.append(_cells(column) if is_number else column.cells)
    return [headers, *map(list, zip(*cells, strict=True))]


def _matched(table: DataTable, parameters: Sequence[Parameter], taken: Sequence[Column]) -> dict[Parameter, Column]:
    found: dict[Parameter, Column] = {}
    for column in table.columns:
        if column not in taken and (parameter := _parameter(column.header, parameters)):
            if parameter in found:
                raise XlgeoError(
                    f"«{table.name}»: {quote(found[parameter].header)} y {quote(column.header)} pueden ser "
                    f'{parameter.name}. Elija una con --entrada "{parameter.name}=ENCABEZADO".'
                )
            found[parameter] = column
    return found


def _argument(function: Declaration, name: str) -> Parameter:
    parameter = match_header(name, function.parameters)[0]
    if parameter is None or isinstance(parameter.spec, TableOf):
        raise XlgeoError(f"{function.name} no tiene el dato {quote(name)}. Sus datos: {', '.join(function.by_name)}.")
    return parameter


def _attached(function: Declaration, request: Request) -> dict[str, Any]:
    takers = [(p.name, p.spec) for p in function.parameters if isinstance(p.spec, TableOf)]
    if len(request.attached) > len(takers):
        raise XlgeoError(f"Sobra --anexa: {function.name} recibe {len(takers) or 'cero'} tablas.")
    tables = {}
    for (name, spec), path in zip(takers, request.attached, strict=False):
        reading = Reading(request.reading.decimal, request.reading.encoding)
        table = read_tables(path, _recogniser(spec.columns, ()), reading)[0]
        tables[name] = _headed(_matched(table, spec.columns, ()))
    return tables


def _compare_table(table: DataTable, function: Declaration, mks: bool, request: Request) -> Comparison:
    results = {step: _column(table, header) for step, header in request.results.items()}
    inputs = {_argument(function, name): _column(table, header) for name, header in request.inputs.items()}
    free = [p for p in function.parameters if p not in inputs and not isinstance(p.spec, TableOf)]
    inputs |= _matched(table, free, [*results.values(), *inputs.values()])
    common = {name: value for name, value in request.common.items() if _argument(function, name)}
    given = {*inputs, *(_argument(function, name) for name in common)}
    if missing := [p for p in free if not p.optional and p not in given]:
        name = missing[0].name
        raise XlgeoError(
            f"«{table.name}» no tiene columna para {name} ({missing[0].spec.help}). "
            f'Indique --entrada "{name}=ENCABEZADO" o --dato "{name}=VALOR".'
        )
    rows = [["#fila", *own] if not i else ["·", *own] for i, own in enumerate(_headed(inputs) if inputs else [[]])]
    rows += [["·"]] * (len(table) + 1 - len(rows))
    values, _ = table_arguments(function, rows, common | _attached(function, request), None, mks)
    used = [*results.values(), *inputs.values()]
    blank = [all(is_blank(column.cells[row]) for column in used) for row in range(len(table))]
    columns = []
    for step, column in results.items():
        name, unit = split_unit(step)
        label = compare.result_label(function, name, values, mks)
        columns.append(compare.Column(label, unit or _unit(column, label.name), _cells(column, keep_digits=True)))
    compared = list(compare.compare(function, values, blank, columns, mks, request.tolerance))

    spare = [column for column in table.columns if column not in used]
    labels = [x for x in spare if is_label(x.header) or not any(map(is_numeric, x.cells))][:2]
    names = [", ".join(filter(None, (cell_text(x.cells[row]) for x in labels))) for row in range(len(table))]
    read = [f"{p.name} de {quote(x.header)}" + _assumed(x, p.unit(mks), p.name) for p, x in inputs.items()]
    read += [f"{name} = {value}" for name, value in common.items()]
    notes = [f"Datos: {'; '.join(read)}."]
    for own, column in zip(columns, results.values(), strict=True):
        unit = own.unit or own.label.quantity.unit(mks)
        notes.append(f"{quote(column.header)} se compara con {own.label.name}" + f", en {unit}" * (unit != "-") + ".")
    if unused := [quote(column.header) for column in spare if column not in labels]:
        notes.append(f"No se usan las columnas {', '.join(unused)}. Si alguna es un dato, indíquela con --entrada.")
    lines = table.columns[0].lines
    return Comparison(table.name, function, mks, request.tolerance, compared, lines, names, notes + table.notes)


def _assumed(column: Column, default: str, name: str) -> str:
    unit = _unit(column, name) or default
    return f" (en {unit})" if default != "-" and unit not in column.header else ""


def compare_file(path: Path, request: Request) -> list[Comparison]:
    """One comparison for each sheet that has the column of results."""
    function, mks = registry.find(request.function)
    recognised = _recogniser(function.parameters, [*request.results.values(), *request.inputs.values()])
    tables = read_tables(path, recognised, request.reading)
    header = next(iter(request.results.values()))
    having = [table for table in tables if _columns_called(table, header)]
    return [_compare_table(table, function, mks, request) for table in having or tables[:1]]

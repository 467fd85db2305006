"""Which of a template's inputs its functions cannot do without."""

from collections.abc import Iterator

from xlgeo.core import registry
from xlgeo.core.arguments import is_blank
from xlgeo.core.errors import CellError
from xlgeo.workbook.address import Area
from xlgeo.workbook.calc.syntax import Call, Node, Range, Resolver
from xlgeo.workbook.recalc import Calculation
from xlgeo.workbook.sheet import Sheet

_LISTED_ROWS = 5


def _required_cells(tree: Node) -> Iterator[tuple[Range, str]]:
    """Each single cell that a formula passes as a required argument, with that argument in words."""
    pending = [tree]
    while pending:
        if not isinstance(node := pending.pop(), Call):
            continue
        pending += node.arguments
        if node.name.removesuffix("_MKS") in registry.index():
            for parameter, argument in zip(registry.find(node.name)[0].parameters, node.arguments, strict=False):
                if not parameter.optional and isinstance(argument, Range) and argument.is_cell:
                    words = parameter.spec.help.partition(";")[0].partition(":")[0]
                    yield argument, f"{parameter.name} ({words[0].lower()}{words[1:]})"


def missing_inputs(result: Calculation, sheet: Sheet, records: Area) -> list[str]:
    """Every required input that is blank in a row of `records` that failed. A cell's own error names only the first."""
    resolver, values = Resolver(result.book), result.values[sheet.name]
    rows_of: dict[tuple[int, str], set[int]] = {}
    errors: dict[int, list[int]] = {}
    for row, column in sorted(place for place, value in values.items() if type(value) is CellError):
        if records.contains(row, column):
            errors.setdefault(column, []).append(row)
    for column, failed in errors.items():
        cell = sheet.cell(failed[0], column)
        if not (cell and cell.formula):
            continue
        for read, name in _required_cells(resolver.parse(cell.formula, sheet, failed[0], column)):
            blank = {row for row in failed if is_blank(result.value(read.sheet.name, read.at(row).top, read.left))}
            if blank:
                rows_of.setdefault((read.left, name), set()).update(blank)
    lines = []
    for (_, name), rows in sorted(rows_of.items()):
        listed = ", ".join(map(str, sorted(rows)[:_LISTED_ROWS])) + "…" * (len(rows) > _LISTED_ROWS)
        where = "la fila" if len(rows) == 1 else "las filas"
        lines.append(name if len(rows) == len(records.rows) else f"{name} en {where} {listed}")
    return lines

"""A workbook that needs no add-in: its calls become ordinary formulas, or frozen values."""

import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import xlgeo.sheet
from xlgeo.core.errors import CellError
from xlgeo.workbook.address import address
from xlgeo.workbook.book import Book
from xlgeo.workbook.calc.engine import Progress
from xlgeo.workbook.export.copies import Copies
from xlgeo.workbook.export.exporter import Exporter
from xlgeo.workbook.export.sites import CopiedFormula, copied_formulas
from xlgeo.workbook.files import check_target
from xlgeo.workbook.formula import Formula
from xlgeo.workbook.package import WorkbookError
from xlgeo.workbook.recalc import Calculation, Recalculated, compute, recalculate
from xlgeo.workbook.verdicts import verdict_of

_CALLED = re.compile(r'(?<![\w"])(\w+)\(')
_QUOTED = 20  # characters of a notice that show that another cell repeats it


@dataclass
class Exported:
    """`reasons` has the cells, each with its function, whose result is wholly or partly a fixed value, and why.

    `locked` has, by function, the choices that give #N/A unless they are as some call had them.
    """

    result: Recalculated
    native: int
    reasons: dict[str, str]
    locked: dict[str, list[str]]

    @property
    def frozen(self) -> list[str]:
        return list(self.reasons)


def _agree(old: Any, new: Any) -> bool:
    if type(old) is float and type(new) is float:
        return math.isclose(old, new, rel_tol=1e-8, abs_tol=1e-11)
    return old == new or (isinstance(old, CellError) and isinstance(new, CellError))


def _check_unchanged(before: Calculation, after: Calculation, reworded: set[tuple[str, int, int]]) -> None:
    """Hand over nothing that does not give the results of the original. A notice's words may differ."""
    notices = (before.values[name].get((row, column)) for name, row, column in reworded)
    quotes = {notice[:_QUOTED] for notice in notices if notice and isinstance(notice, str)}

    def is_wording(place: tuple[str, int, int], old: Any, new: Any) -> bool:
        if not (isinstance(old, str) and isinstance(new, str)) or verdict_of(old) or verdict_of(new):
            return False
        return bool(old) == bool(new) and (place in reworded or any(quote in old for quote in quotes))

    for name, values in before.values.items():
        for (row, column), old in values.items():
            new = after.values[name].get((row, column))
            if not (_agree(old, new) or is_wording((name, row, column), old, new)):
                old, new = (x.value if isinstance(x, CellError) else x for x in (old, new))
                raise WorkbookError(
                    f"No se exportó: {name}!{address(row, column)} daría {new} en vez de {old}. "
                    "Ponga en celdas propias los argumentos calculados de esa fórmula, o use --valores."
                )


def _calls_elsewhere(book: Book) -> list[str]:
    """Calls that are not in a cell, and so were not replaced."""
    places = {f"el nombre «{entry.name}»": entry.text for entry in book.names()}
    for sheet in book.sheets:
        places[f"un formato condicional o una validación de «{sheet.name}»"] = " ".join(map(str, sheet.root.itertext()))
    for table in book.tables():
        places[f"las filas nuevas de la tabla «{table.name}»"] = " ".join(
            map(str, book.package.xml(table.part).itertext())
        )
    return [
        f"Sigue haciendo falta xlgeo para {place}."
        for place, text in places.items()
        if any(xlgeo.sheet.find(name.upper()) for name in _CALLED.findall(text))
    ]


def _rewrite(formula: CopiedFormula, exporter: Exporter) -> None:
    run = formula.run
    copies = Copies(run.column)
    for row, text in formula.rewritten(exporter.replace):
        if run.array:
            new = Formula(text, row, run.column, run.formula.array, False, run.formula.attributes)
        else:
            new = copies
            copies.add(row, text)
        run.sheet.edit(row, run.column).formula = new


def _notice_cells(formulas: list[CopiedFormula]) -> set[tuple[str, int, int]]:
    cells = set()
    for formula in formulas:
        run = formula.run
        if any(call.name == "GEO_AVISO" for call in formula.calls):
            own = run.array.cells() if run.array else ((row, run.column) for row in run.rows)
            cells |= {(run.sheet.name, *cell) for cell in own}
    return cells


def export(
    source: Path | bytes,
    target: Path | None,
    *,
    native: bool,
    overwrite: bool = False,
    progress: Progress | None = None,
) -> Exported:
    """Replace every call. With `native`, only what needs a solver is frozen; without it, everything is.

    `progress` follows the longest part, which is computing the copy to see that it agrees with the original.
    """
    book = Book(source)
    if target:
        book.check_extension(target)
        check_target(target, overwrite)
    before = compute(book)
    copied = list(copied_formulas(before.context))
    exporter = Exporter(book, native)
    for formula in copied:
        if native or formula.has_unknown:
            formula.replacements(exporter.survey)
    for formula in copied:
        _rewrite(formula, exporter)
    exporter.finish()
    book.forget_calculation_order()
    result = recalculate(book, None, functions={}, progress=progress)
    exporter.settle(result)
    result.warnings += _calls_elsewhere(book)
    _check_unchanged(before, result, _notice_cells(copied))
    if target:
        book.save(target, overwrite)
    locked = {group.function.name: list(group.locked) for group in exporter.groups.values() if group.locked}
    return Exported(result, exporter.replaced, exporter.frozen, locked)

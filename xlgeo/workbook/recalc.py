"""Recalculating a workbook without Excel, and storing the results as its cached values."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import repeat
from pathlib import Path
from typing import NamedTuple

from xlgeo.core.errors import CellError
from xlgeo.workbook.address import Area, address
from xlgeo.workbook.book import Book
from xlgeo.workbook.calc.addin import CellFunction
from xlgeo.workbook.calc.engine import Progress, evaluate
from xlgeo.workbook.calc.regional import Regional
from xlgeo.workbook.calc.scope import Context
from xlgeo.workbook.calc.values import Unknown, same_result
from xlgeo.workbook.cells import Value
from xlgeo.workbook.files import check_target
from xlgeo.workbook.layout import check_format
from xlgeo.workbook.package import WorkbookError
from xlgeo.workbook.sheet import Sheet

_LISTED_CELLS = 30


class Problem(NamedTuple):
    """A cell that could not be computed. `inherited` when only because it reads another such cell.

    `kept` when nothing that it reads has changed, so that it keeps the result that the file stores.
    """

    sheet: str
    address: str
    reason: str
    inherited: bool = False
    kept: bool = False

    def __str__(self) -> str:
        return f"{self.sheet}!{self.address}: {self.reason}{'; conserva su valor guardado' * self.kept}"


@dataclass
class Calculation:
    """`values` has every formula cell and every cell under an array formula, by sheet and (row, column).

    A cell in `problems` has the value #N/A unless it is `kept`. `spills` has the dynamic arrays whose range
    changed, by anchor.
    """

    book: Book
    context: Context  # for evaluating further expressions, such as a call's arguments
    values: dict[str, dict[tuple[int, int], Value]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    spills: dict[tuple[str, int, int], Area] = field(default_factory=dict)

    def value(self, sheet: str, row: int, column: int) -> Value:
        """Any cell's value: computed if it has a formula, else as typed."""
        computed = self.values[sheet]
        return computed[row, column] if (row, column) in computed else self.book.sheet(sheet).value(row, column)


def compute(
    source: Path | bytes | Book,
    *,
    functions: Mapping[str, CellFunction] | None = None,
    progress: Progress | None = None,
    keep_calls: bool = False,
) -> Calculation:
    """Compute every formula from the workbook's constants. No cached value is changed; only `kept` ones are used."""
    book = source if isinstance(source, Book) else Book(source)
    check_format(book)
    if book.setting("calcPr", "fullPrecision") in ("0", "false"):
        raise WorkbookError(
            f"«{book.label}» usa la opción «Establecer precisión de pantalla», que redondea cada resultado. "
            "Desactívela en Excel (Opciones, Avanzadas) o recalcule el libro allí."
        )
    context = evaluate(book, functions, progress, keep_calls)
    store = context.store
    calculation = Calculation(book, context, {sheet.name: {} for sheet in book.sheets})
    for run in store.runs:
        name, columns = run.sheet.name, store.columns[run.sheet]
        values = calculation.values[name]
        if run.array and run.formula.array and run.array != run.formula.array:
            calculation.spills[name, run.array.top, run.array.left] = run.array
            values.update({place: None for place in run.formula.array.cells() if place not in values})
        places = list(run.array.cells() if run.array else zip(run.rows, repeat(run.column)))
        results = [columns[column][row] for row, column in places]
        values.update(zip(places, results, strict=True))
        for (row, column), value in zip(places, results, strict=True) if Unknown in map(type, results) else ():
            if type(value) is Unknown:
                inherited = value.origin != run.sheet.place(row, column)
                reason = f"depende de {value.origin}, que {value.reason}" if inherited else value.reason
                calculation.problems.append(Problem(name, address(row, column), reason, inherited))
                values[row, column] = CellError.NA
    for (sheet, row, column), reason in context.kept.items():
        calculation.problems.append(Problem(sheet.name, address(row, column), reason, kept=True))
    return calculation


def _differs_only_by_region(old: Value, new: Value) -> bool:
    return isinstance(old, str) and isinstance(new, str) and old.replace(",", ".") == new.replace(",", ".")


def _store(sheet: Sheet, results: dict[tuple[int, int], Value]) -> None:
    """`Sheet.set_cached` for each result that has changed, with the fewest steps a cell: there may be millions."""
    rows = sheet.rows
    for (row, column), value in results.items():
        cell = rows[row].get(column) if row in rows else None
        if cell is None:
            if value is not None:
                sheet.set_cached(row, column, value)
        elif (cell.value is None and value is not None) or not same_result(cell.value, value):
            cell.store(value)
            sheet.changed = True


def store_results(calculation: Calculation) -> None:
    """Put the results into the open workbook. A sheet whose results were already right is not touched."""
    book = calculation.book
    for (name, row, column), area in calculation.spills.items():
        formula = book.sheet(name).edit(row, column).formula
        assert formula is not None
        formula.array = area
    wrote_regional = False
    for sheet in book.sheets:
        results = dict(calculation.values[sheet.name])
        for owner, row, column in calculation.context.regional:
            if owner is not sheet or (row, column) not in results:
                continue
            old, new = sheet.value(row, column), results[row, column]
            if _differs_only_by_region(old, new):
                del results[row, column]
            elif not same_result(old, new):
                wrote_regional = True
        _store(sheet, results)
    uncomputed = any(not problem.kept for problem in calculation.problems)
    # A macro can read cells that are not among its arguments.
    kept_among_edits = bool(calculation.problems) and any(sheet.has_edits() for sheet in book.sheets)
    if uncomputed or kept_among_edits or wrote_regional:
        book.recalculate_on_opening()


def regional_warnings(calculation: Calculation) -> list[str]:
    """The cells whose result may be another under other regional settings, in a warning for each cause."""
    warnings = []
    for kind in Regional:
        cells = [cell for cell, own in calculation.context.regional.items() if own is kind]
        cells.sort(key=lambda cell: (calculation.book.sheets.index(cell[0]), *cell[1:]))
        places = [sheet.place(row, column) for sheet, row, column in cells[:_LISTED_CELLS]]
        if len(cells) > _LISTED_CELLS:
            places.append(f"y {len(cells) - _LISTED_CELLS} celdas más")
        if places:
            warnings.append(
                f"{', '.join(places)}: la fórmula {kind.value}, lo que depende de la configuración regional. "
                "Se calculó como un Excel en inglés y con punto decimal; el suyo puede dar otro resultado."
            )
    return warnings


def refresh_pivots(book: Book) -> list[str]:
    """Have Excel refresh the pivot tables that read a changed sheet. Returns a warning a sheet."""
    stale: dict[Sheet, None] = {}
    for part in book.package.related(book.part, "pivotCacheDefinition"):
        for source in book.package.xml(part).iterfind("{*}cacheSource/{*}worksheetSource"):
            name = source.get("name", "")
            sheets = [book.find_sheet(source.get("sheet", ""))]
            sheets += [table.sheet for table in book.tables() if table.name.casefold() == name.casefold()]
            sheets += [sheet for sheet, _ in book.areas(book.name(name))]
            for sheet in sheets:
                if sheet and sheet.changed:
                    stale[sheet] = None
                    if book.package.xml(part).get("refreshOnLoad") not in ("1", "true"):
                        book.package.edit(part).set("refreshOnLoad", "1")
    return [
        f"Las tablas dinámicas que leen «{sheet.name}» muestran datos anteriores hasta que Excel "
        "las actualice al abrir el libro."
        for sheet in stale
    ]


@dataclass
class Recalculated(Calculation):
    warnings: list[str] = field(default_factory=list)


def recalculate(
    source: Path | bytes | Book,
    target: Path | None,
    *,
    overwrite: bool = False,
    functions: Mapping[str, CellFunction] | None = None,
    progress: Progress | None = None,
) -> Recalculated:
    """Compute, store the results in `.book`, and write it to `target` unless that is None."""
    book = source if isinstance(source, Book) else Book(source)
    if target:
        book.check_extension(target)
        check_target(target, overwrite)
    calculation = compute(book, functions=functions, progress=progress)
    store_results(calculation)
    warnings = [*book.warnings, *regional_warnings(calculation), *refresh_pivots(book)]
    result = Recalculated(**vars(calculation), warnings=warnings)
    if target:
        book.save(target, overwrite)
    return result

"""The verdicts of a computed workbook."""

from collections import Counter
from collections.abc import Iterable
from itertools import repeat
from typing import NamedTuple

from xlgeo.core.errors import CellError
from xlgeo.workbook.cells import Value
from xlgeo.workbook.layout import NOTICES, OnePage, RowSheet, has_ledger, is_ours, one_pages, row_sheets
from xlgeo.workbook.ledgers import judged_calls
from xlgeo.workbook.recalc import Calculation
from xlgeo.workbook.sheet import Sheet
from xlgeo.workbook.strays import find_strays

PASS, FAIL, INVALID, INCOMPLETE = VERDICTS = "CUMPLE", "NO CUMPLE", "REVISAR DATOS", "INCOMPLETO"
WAIVED = "OMITIDA"
UNCHECKED = "SIN REVISAR"  # a book with no cases; in format 1, also a check that lacks its data


class Finding(NamedTuple):
    """A data row of one of our templates, or a verdict cell anywhere else."""

    place: str
    label: str
    verdict: str | None
    """The worst of the row. None in a row that gives results but checks nothing."""
    details: list[str]
    notice: str = ""

    @property
    def failed(self) -> bool:
        return self.verdict in (FAIL, INVALID)

    def fails(self, strict: bool) -> bool:
        """Under `--estricto`, so does a check that lacks its data."""
        return self.failed or (strict and self.verdict == INCOMPLETE)

    def __str__(self) -> str:
        heading = f"{self.place} ({self.label})" if self.label else self.place
        return heading + (f": {self.verdict}" if self.verdict else "")


def verdict_of(value: Value) -> str | None:
    text = " ".join(value.upper().split()) if isinstance(value, str) and len(value) < 20 else None
    return text if text in VERDICTS else None


def worst(verdicts: Iterable[str | None]) -> str | None:
    """Of several verdicts, the one to report."""
    found = set(verdicts)
    return next((verdict for verdict in (INVALID, FAIL, INCOMPLETE, PASS) if verdict in found), None)


def show(value: Value) -> str:
    if isinstance(value, CellError):
        return value.value
    if isinstance(value, bool):
        return "VERDADERO" if value else "FALSO"
    if isinstance(value, float):
        return f"{value:.2f}".removesuffix(".00") if abs(value) >= 100 else f"{value:.4g}"
    return " ".join(str(value or "").split())


def count_verdicts(findings: list[Finding]) -> str:
    counts = Counter(finding.verdict for finding in findings)
    return ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS if verdict != INCOMPLETE or counts[verdict])


def count_waived(calculation: Calculation) -> Counter[str]:
    """By check, the rows of our templates in which the engineer waives it."""
    return Counter(
        table.description(column)
        for table in row_sheets(calculation.book)
        for (_, column), value in calculation.values[table.sheet.name].items()
        if value == WAIVED
    )


def _page_finding(calculation: Calculation, page: OnePage) -> Finding:
    """The other verdicts of the page are parts of this one."""
    sheet = page.sheet
    verdict = verdict_of(calculation.value(sheet.name, *page.verdict)) or INVALID
    reason = show(calculation.value(sheet.name, *page.reason))
    notices = [area for owner, area in sheet.book.areas(sheet.book.name(NOTICES, sheet.name)) if owner is sheet]
    notice = "".join(show(calculation.value(sheet.name, area.top, area.left)) for area in notices)
    details = [reason] if notice in reason else [reason, notice]
    return Finding(f"Hoja {sheet.name}", "", verdict, details, notice)


def _row_findings(calculation: Calculation, table: RowSheet) -> dict[int, Finding]:
    sheet, computed = table.sheet, calculation.values[table.sheet.name]
    columns = sorted({column for _, column in computed} | set(table.summary_columns))
    titles = {
        column: (table.description(column) or table.symbol(column), table.unit(column))
        for column in table.summary_columns
    }
    notices = [column for column in titles if table.symbol(column).startswith("aviso")]
    findings = {}
    for row in table.data.rows:
        results = dict(zip(columns, map(computed.get, zip(repeat(row), columns)), strict=True))
        shown = {column: results[column] for column in titles if results[column] not in (None, "")}
        verdicts = {verdict_of(value) for value in set(results.values()) if type(value) is str}
        if any(isinstance(value, CellError) for value in shown.values()):
            verdicts.add(INVALID)
        if not (worst(verdicts) or shown):
            continue
        names = (computed.get((row, column), sheet.value(row, column)) for column in table.id_columns)
        label = ", ".join(f"{name:.15g}" if type(name) is float else show(name) for name in names if name)
        details = [
            f"{titles[column][0]}: {show(value)} {titles[column][1] if type(value) is float else ''}".rstrip()
            for column, value in shown.items()
        ]
        notice = " ".join(show(shown[column]) for column in notices if column in shown)
        findings[row] = Finding(f"{sheet.name}, fila {row}", label, worst(verdicts), details, notice)
    return findings


def _caption(sheet: Sheet, row: int, column: int) -> str:
    """The first text typed to the left of a cell."""
    typed = (cell for at, cell in sorted(sheet.rows.get(row, {}).items()) if at < column and not cell.formula)
    return next((show(cell.value)[:60] for cell in typed if isinstance(cell.value, str)), "")


def _loose_findings(calculation: Calculation, tables: list[RowSheet]) -> list[Finding]:
    found = []
    for sheet in calculation.book.sheets:
        if calculation.book.name("xlgeo_lista", sheet.name):  # it repeats the rows
            continue
        covered = {row for table in tables if table.sheet is sheet for row in table.data.rows}
        if is_ours(calculation.book):  # a table of results lists steps, or sizes that the rows then check
            covered |= {row for area in sheet.arrays() for row in area.rows}
        cells = (
            (place, verdict)
            for place, value in calculation.values[sheet.name].items()
            if place[0] not in covered and (verdict := verdict_of(value))
        )
        found += [Finding(sheet.place(*place), _caption(sheet, *place), word, []) for place, word in sorted(cells)]
    return found


def _apply_ledgers(calculation: Calculation, rows: dict[tuple[str, int], Finding]) -> list[Finding]:
    """Hold `rows` to what their own calls say. Returns the calls outside them that say more than the cells do."""
    others = []
    for call in judged_calls(calculation):
        if finding := rows.get((call.sheet.name, call.row)):
            rows[call.sheet.name, call.row] = finding._replace(verdict=worst((finding.verdict, call.verdict)))
        elif call.verdict == INCOMPLETE or (call.verdict == FAIL and is_ours(calculation.book)):
            place = call.sheet.place(call.row, call.column)
            others.append(Finding(place, call.function, call.verdict, [call.notice] if call.notice else []))
    shown = {finding.verdict for finding in rows.values()}
    return [finding for finding in others if finding.verdict not in shown]


def find_verdicts(calculation: Calculation) -> list[Finding]:
    """Only computed cells count: a typed CUMPLE, as in a legend, is not a result.

    Where our row sheets give verdicts, other cells only summarise them, and are listed only if they fail
    while no row does.
    """
    book = calculation.book
    tables = row_sheets(book)
    by_row = {(t.sheet.name, row): finding for t in tables for row, finding in _row_findings(calculation, t).items()}
    calls = [] if has_ledger(book) else _apply_ledgers(calculation, by_row)
    for sheet, row, reason in find_strays(book):
        label = by_row[sheet.name, row].label if (sheet.name, row) in by_row else ""
        by_row[sheet.name, row] = Finding(f"{sheet.name}, fila {row}", label, INVALID, [f"La fila {reason}."])
    if pages := one_pages(book):
        return list(by_row.values()) or [_page_finding(calculation, page) for page in pages]
    rows, loose = [*by_row.values(), *calls], _loose_findings(calculation, tables)
    if any(finding.failed for finding in by_row.values()):
        return rows
    if any(finding.verdict for finding in by_row.values()):
        return rows + [finding for finding in loose if finding.failed]
    return rows + loose

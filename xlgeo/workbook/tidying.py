"""What one of our templates needs after a program has written its inputs."""

import math
import textwrap
from functools import lru_cache

from xlgeo.workbook.address import Area
from xlgeo.workbook.book import Book
from xlgeo.workbook.insertion import extend_table
from xlgeo.workbook.layout import RowSheet, row_sheets
from xlgeo.workbook.sheet import Sheet

_LONGEST_LIST = 1000  # past it nobody prints the list, and the sheet says how many cases it leaves out
_LINE, _LOWEST, _TALLEST = 12, 15, 409  # points
_PAPER, _HEADINGS, _CHARACTER = (547.0, 705.0), 70, 5.25  # points: letter less its margins; repeated rows; a width
_SMALL_FONT = 1.15  # characters of a reason in each unit of a column's width


def _unfold(table: RowSheet) -> None:
    """A column that holds a datum is never folded away."""
    sheet = table.sheet
    used = {
        column
        for row in table.data.rows
        for column, cell in sheet.rows.get(row, {}).items()
        if cell.formula is None and cell.value is not None
    }
    for span in list(sheet.root.iterfind("{*}cols/{*}col")):
        columns = range(int(span.get("min", 0)), int(span.get("max", 0)) + 1)
        if span.get("hidden") and span.get("outlineLevel") and used.intersection(columns):
            del span.attrib["hidden"]
            sheet.changed = True


def _lengthen_results(sheet: Sheet, anchor: Area, cases: int) -> None:
    """The GEO_BLOQUE at `anchor` has a header, a row for each case, and nothing under it."""
    text = sheet.formula(anchor.top, anchor.left)
    for area in sheet.arrays():
        if text and area.contains(anchor.top, anchor.left) and len(area.rows) <= cases:
            longer = area._replace(bottom=area.top + cases)
            padding = text.replace(f'",{len(area.rows)},', f'",{len(longer.rows)},', 1)
            sheet.set_formula(area.top, area.left, padding, array=longer)


def tidy(book: Book) -> None:
    """Open the folded columns that received data, and make room in the sheet Resultados for every case."""
    tables = row_sheets(book)
    for table in tables:
        _unfold(table)
    for sheet in book.sheets:
        for _, area in book.areas(book.name("xlgeo_lista", sheet.name)) if tables else ():
            missing = min(len(tables[0].data.rows), _LONGEST_LIST) - len(area.rows)
            if missing > 0:
                extend_table(sheet, area, missing)
        for _, area in book.areas(book.name("xlgeo_matriz", sheet.name)) if tables else ():
            _lengthen_results(sheet, area, len(tables[0].data.rows))


def _wrapped_columns(sheet: Sheet, area: Area) -> dict[int, float]:
    """The open columns of `area` whose text wraps, with their widths in characters."""
    widths = {}
    for span in sheet.root.iterfind("{*}cols/{*}col"):
        for column in range(int(span.get("min", 0)), min(int(span.get("max", 0)), area.right) + 1):
            if span.get("hidden") not in ("1", "true") and sheet.book.styles.wraps(sheet.style(area.top, column)):
                widths[column] = float(span.get("width", 0))
    return widths


@lru_cache(maxsize=1024)  # most rows give one of a few reasons
def _lines(text: str, characters: int) -> int:
    return len(textwrap.wrap(text, characters))


def _fit(sheet: Sheet, area: Area) -> None:
    widths = _wrapped_columns(sheet, area)
    for row in area.rows:
        texts = ((str(sheet.value(row, column) or ""), width) for column, width in widths.items())
        lines = max((_lines(text, int(width * _SMALL_FONT) or 1) for text, width in texts), default=1)
        attributes = sheet.row_attributes.setdefault(row, {})
        height = f"{min(max(_LINE * lines + 3, _LOWEST), _TALLEST):g}"
        # Without customHeight, a spreadsheet fits the row again when the user changes it.
        if not attributes.get("customHeight") and attributes.get("ht", f"{_LOWEST:g}") != height:
            attributes["ht"] = height
            sheet.changed = True


def _drop_empty_pages(sheet: Sheet, area: Area) -> None:
    """The list shrinks to the pages that its cases take. Its print area stays whole, for the cases typed later."""
    setup = sheet.root.find("{*}pageSetup")
    if setup is None:
        return
    across, down = _PAPER[::-1] if setup.get("orientation") == "landscape" else _PAPER
    spans = [span for span in sheet.root.iterfind("{*}cols/{*}col") if not span.get("hidden")]
    width = sum(float(x.get("width", 0)) * (int(x.get("max", 0)) - int(x.get("min", 0)) + 1) for x in spans)
    page = down / min(1.0, across / (width * _CHARACTER)) - _HEADINGS
    heights = {row: float(sheet.row_attributes.get(row, {}).get("ht", _LOWEST)) for row in area.rows}
    used = sum(height for row, height in heights.items() if sheet.value(row, area.right) not in (None, ""))
    pages = max(1, math.ceil(used / page))
    while pages > 1 and used / sum(heights.values()) <= (pages - 1) / pages:
        pages -= 1  # shrunk to fit, the cases would leave the last one to the spare rows
    if setup.get("fitToHeight", "1") != str(pages):
        setup.set("fitToHeight", str(pages))
        sheet.changed = True


def fit_rows(book: Book) -> None:
    """Once results are stored: make each case as tall as its reason, which a spreadsheet does only on typing."""
    for table in row_sheets(book):
        _fit(table.sheet, table.data)
    for sheet in book.sheets:
        for _, area in book.areas(book.name("xlgeo_lista", sheet.name)):
            _fit(sheet, area)
            _drop_empty_pages(sheet, area)

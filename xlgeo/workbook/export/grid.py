"""A sheet with a row for each call and a labelled column for each value, whose formulas are copied down."""

from collections.abc import Iterator

from lxml import etree

from xlgeo.workbook.address import MAX_COLUMN, Area, column_letters, quote_sheet
from xlgeo.workbook.book import Book
from xlgeo.workbook.calc.prepared import Prepared
from xlgeo.workbook.calc.scope import Context, Scope
from xlgeo.workbook.calc.values import Operand, Rows
from xlgeo.workbook.cells import Cell, Value
from xlgeo.workbook.export.columns import FIRST, Columns
from xlgeo.workbook.export.copies import Copies
from xlgeo.workbook.export.gridxml import case_rows
from xlgeo.workbook.formula import Formula
from xlgeo.workbook.package import WorkbookError
from xlgeo.workbook.sheet import Sheet
from xlgeo.workbook.sheetxml import SheetData, SheetWriter

FROZEN_FILL, HEADER_FILL = "FFD9A8", "DDE5F2"
_DESCRIPTIONS, _NAMES, _UNITS = range(FIRST - 3, FIRST)
_END = b"</sheetData>"


def _new_sheet(book: Book, name: str, widths: dict[int, float]) -> Sheet:
    taken = {sheet.name.casefold() for sheet in book.sheets}
    candidates = (name[:27] + (f" {number}" if number > 1 else "") for number in range(1, 1000))
    return book.add_sheet(next(x for x in candidates if x.casefold() not in taken), widths)


def _entitled(sheet: Sheet, title: str, note: str) -> Sheet:
    sheet.set_value(1, 1, title, sheet.book.styles.derive(bold=True))
    sheet.set_value(2, 1, note)
    return sheet


def add_sheet(book: Book, name: str, title: str, note: str, widths: dict[int, float]) -> Sheet:
    return _entitled(_new_sheet(book, name, widths), title, note)


def tag(sheet: Sheet, name: str) -> str:
    return str(sheet.root.tag).replace("}worksheet", "}" + name)


def keep_in_view(sheet: Sheet, rows: int, columns: int) -> None:
    """Freeze the first `rows` and `columns` of a new sheet."""
    views = etree.Element(tag(sheet, "sheetViews"))
    view = etree.SubElement(views, tag(sheet, "sheetView"), workbookViewId="0")
    corner = f"{column_letters(columns + 1)}{rows + 1}"
    pane = {"xSplit": str(columns), "ySplit": str(rows), "topLeftCell": corner, "state": "frozen"}
    etree.SubElement(view, tag(sheet, "pane"), pane | {"activePane": "bottomRight"})
    sheet.root.insert(1, views)  # after `dimension`, as the schema asks


def copied_down(sheet: Sheet, row: int, column: int, text: str) -> Formula:
    """The formula `text` for a cell. A copy of the one above is that same object, and is computed with it."""
    above = sheet.cell(row - 1, column)
    formula = above.formula if above else None
    if formula and not formula.array and formula.text_at(row, column) == text:
        return formula
    return Formula(text, row, column)


def cell(column: int, row: int = FIRST) -> str:
    return f"${column_letters(column)}{row}"


class _Delivered(Prepared):
    """A column's formula, in the cells that other sheets read. The engine sees no other cell of such a column."""

    def __init__(self, grid: "Grid", text: str, column: int) -> None:
        super().__init__(text, FIRST, column, shared=True)
        self._grid = grid

    def results(self, scope: Scope, rows: Rows) -> list[Operand]:
        return self._grid.computed(scope.context, rows).values(self.column, rows)


class _GridSheet(Sheet):
    """Its `rows` lack most cells of the columns' formulas, which are only written. Read the file again to see them."""

    def __init__(self, empty: Sheet, grid: "Grid") -> None:
        super().__init__(empty.book, empty.name, empty.part)
        self.book.sheets[self.book.sheets.index(empty)] = self
        self._grid = grid

    def to_bytes(self) -> bytes:
        grid, headings = self._grid, {row: cells for row, cells in self.rows.items() if row < FIRST}
        head, end, tail = SheetWriter(SheetData(self.root, headings, self.row_attributes)).write().partition(_END)
        used, whole = (f'ref="{Area(1, 1, bottom, grid.width)}"' for bottom in (_UNITS, _UNITS + grid.rows))
        return b"".join([head.replace(used.encode(), whole.encode(), 1), *grid.case_rows(), end, tail])


class Grid:
    """Columns come first, each with the formula of its first row if all its rows have one. Then come the rows.

    A column's formula has no cells, since 500 footings would need 700,000: `Columns` computes it from its text.
    """

    def __init__(self, book: Book, name: str, title: str, note: str) -> None:
        self.book = book
        self.sheet = _entitled(_GridSheet(_new_sheet(book, name, {1: 16, 2: 15}), self), title, note)
        self.sheet.row_attributes[_DESCRIPTIONS] = {"ht": "105", "customHeight": "1"}
        keep_in_view(self.sheet, _UNITS, 1)
        self.prefix = f"{quote_sheet(self.sheet.name)}!"
        self.width = self.rows = 0
        self._cells = self.sheet.rows
        self._formulas: dict[int, str] = {}
        self._of_each_cell: list[int] = []
        self._patterns: dict[int, Formula] = {}
        self._copies: dict[int, Copies] = {}
        self._own = {1}  # the columns in which some row has a cell of its own
        self._delivered: set[int] = set()
        self._computed: tuple[Context, Columns] | None = None
        self._folded: set[int] = set()
        self._heading = book.styles.derive(fill=HEADER_FILL, wrap=True)
        self._name = book.styles.derive(self._heading, bold=True)
        self._frozen = book.styles.derive(fill=FROZEN_FILL)
        self.column("Celda de origen", "origen")

    def column(self, description: str, name: str, unit: str = "-", formula: str = "", folded: bool = False) -> int:
        """Add a column. A `folded` one is of no interest to a reader."""
        self.width += 1
        if self.width >= MAX_COLUMN:
            raise WorkbookError(f"Los pasos de {self.sheet.name} no caben en una hoja. Use --valores.")
        self.sheet.set_value(_DESCRIPTIONS, self.width, description, self._heading)
        self.sheet.set_value(_NAMES, self.width, name, self._name)
        self.sheet.set_value(_UNITS, self.width, unit, self._heading)
        if formula:
            self.define(self.width, formula)
        if folded:
            self._folded.add(self.width)
        return self.width

    def helper(self, description: str, formula: str = "") -> int:
        return self.column(description, f"aux{self.width + 1}", "-", formula, folded=True)

    def define(self, column: int, formula: str) -> None:
        """SUMPRODUCT is left to the engine, so a formula that has it may read only cells that are `put` or fixed."""
        self._patterns[column] = Formula(formula, FIRST, column)
        if "SUMPRODUCT(" in formula:
            self._of_each_cell.append(column)
        else:
            self._formulas[column] = formula

    def formula_at(self, row: int, column: int) -> str:
        return self._patterns[column].text_at(row, column)

    def add_row(self, origin: str) -> int:
        row = FIRST + self.rows
        self.rows += 1
        self._cells[row] = {1: Cell(origin)}
        for column in self._of_each_cell:
            self.put(row, column, self.formula_at(row, column))
        return row

    def put(self, row: int, column: int, text: str, array: bool = False) -> None:
        """Give one cell a formula of its own."""
        self._own.add(column)
        if array:
            self.sheet.set_formula(row, column, text, array=Area(row, column, row, column))
            return
        if column not in self._copies:
            self._copies[column] = Copies(column)
        self._copies[column].add(row, text)
        self._cells[row][column] = Cell(None, self._copies[column])

    def fix(self, row: int, column: int, value: Value) -> None:
        """Give one cell a fixed value, in orange."""
        self._own.add(column)
        self._cells[row][column] = Cell(value, None, self._frozen)

    def address(self, row: int, column: int, moving: bool = False) -> str:
        """A cell as seen from another sheet. A `moving` reference follows the row to which it is copied."""
        self._delivered.add(column)
        return f"{self.prefix}${column_letters(column)}{'' if moving else '$'}{row}"

    def for_row(self, row: int, origin_row: int, column: int) -> str:
        """A value that only the row it was computed for may show. The column `origin_row` has that row's number.

        Otherwise a formula that is copied or sorted to another row would show the verdict of the row it came from.
        """
        return f"IF({self.address(row, origin_row, True)}=ROW(),{self.address(row, column, True)},NA())"

    def computed(self, context: Context, rows: Rows) -> Columns:
        """The values in the calculation of `context`, with at least those of `rows`."""
        if self._computed is None or self._computed[0] is not context:
            self._computed = context, Columns(self.sheet, self._formulas, self._own, self.width, self.rows)
        self._computed[1].compute(context.store, rows)
        return self._computed[1]

    def settle(self, context: Context) -> Columns:
        """Once the workbook is computed, take the values that the sheet will store."""
        return self.computed(context, range(FIRST, FIRST + self.rows))

    def case_rows(self) -> Iterator[bytes]:
        assert self._computed is not None
        own = {
            row: {column: cell for column, cell in self._cells[row].items() if type(cell.formula) is not _Delivered}
            for row in range(FIRST, FIRST + self.rows)
        }
        return case_rows(self._formulas, own, self._computed[1])

    def finish(self) -> None:
        for column in self._delivered & self._formulas.keys():
            formula = _Delivered(self, self._formulas[column], column)
            for row in range(FIRST, FIRST + self.rows):
                self._cells[row][column] = Cell(None, formula)
        self._fold()

    def _fold(self) -> None:
        """Group the folded columns away, where the reader can open them."""
        columns = self.sheet.root.find("{*}cols")
        assert columns is not None
        del columns[1:]
        starts = [c for c in range(2, self.width + 1) if c == 2 or (c in self._folded) != (c - 1 in self._folded)]
        for start, following in zip(starts, [*starts[1:], self.width + 1], strict=True):
            span = {"min": str(start), "max": str(following - 1), "width": "15", "customWidth": "1"}
            if start in self._folded:
                span |= {"hidden": "1", "outlineLevel": "1"}
            etree.SubElement(columns, tag(self.sheet, "col"), span)
        columns.addprevious(etree.Element(tag(self.sheet, "sheetFormatPr"), defaultRowHeight="15", outlineLevelCol="1"))

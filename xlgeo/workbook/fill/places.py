"""The places of a template that can take a value: its tables' columns, and its named or labelled cells."""

import re
from dataclasses import dataclass
from enum import Enum

from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels import FRACTION, Label, combine, dimension_of, read_label
from xlgeo.core.text import quote, suggest
from xlgeo.workbook.address import Area, address, column_letters, column_number, unquote_sheet
from xlgeo.workbook.book import Book
from xlgeo.workbook.cells import Value
from xlgeo.workbook.fill.beside import labelled_cells
from xlgeo.workbook.fill.regions import Region, Texts, is_guide
from xlgeo.workbook.fill.vocabulary import Vocabulary
from xlgeo.workbook.form import Address, Form, FormCell, named_cells, with_format_unit
from xlgeo.workbook.layout import is_ours, one_pages
from xlgeo.workbook.sheet import Sheet

_MOST_RESULTS = 2000  # computed cells whose labels are looked for; the rest go by their address
_LONGEST_GRID = 12  # rows of a table whose cells may also be filled one by one, as «Mx» of «Carga viva»


class Standing(Enum):
    """What it means for a single cell that no formula reads it."""

    PLAIN = "nothing: the workbook has no inputs, or is ours"
    IDLE = "it stands among the inputs of a form, only to be shown"
    ASIDE = "it is on a sheet that takes no part in the calculation: a cover, notes or an old copy"


@dataclass(eq=False)
class Place:
    """A cell, or with `region` a column of that table. `example` is what the template has there."""

    sheet: str
    row: int
    column: int
    label: Label
    region: Region | None = None
    example: Value = None
    formula: bool = False
    locked: bool = False
    """Closed to the user, in a protected sheet that has open cells."""
    is_input: bool = False
    """A single cell that formulas read."""
    standing: Standing = Standing.PLAIN
    echo: bool = False
    """A formula that only repeats another cell."""
    grid: Region | None = None
    """The small table that a single cell stands in."""

    @property
    def unit(self) -> str:
        """The unit to show, if it states one."""
        unit = self.label.unit
        return unit if dimension_of(unit) is not None and unit not in (FRACTION, "-") else ""

    @property
    def reference(self) -> str:
        return f"{self.sheet}!{column_letters(self.column) if self.region else address(self.row, self.column)}"

    @property
    def title(self) -> str:
        return self.label.whole[0] if self.label.whole else self.reference

    def __str__(self) -> str:
        return f"{self.reference} {quote(self.title)}" if self.label.whole else self.reference


def is_column_reference(text: str) -> bool:
    """Whether a destination is written as `Hoja!D`."""
    return re.fullmatch(r".*!\$?[A-Za-z]{1,3}", text.strip()) is not None


class Places:
    """`form` is the template as its formulas show it. Our own need none: their inputs are their open cells."""

    def __init__(self, book: Book, regions: list[Region], vocabulary: Vocabulary, form: Form | None) -> None:
        self.book, self.regions, self._vocabulary = book, regions, vocabulary
        self.ours = is_ours(book)
        self.title = form.title if form else ""
        self.arrays = {sheet.name: sheet.arrays() for sheet in book.sheets}
        self._guarded = {sheet: self.ours or self._has_open_cells(sheet) for sheet in book.sheets}
        self.columns = {
            region: {column: self._column(region, column) for column in region.data.columns} for region in regions
        }
        self.cells: dict[tuple[str, int, int], Place] = {}
        self._used: dict[str, set[tuple[int, int]]] = {sheet.name: set() for sheet in book.sheets}
        """The cells that the formulas account for: inputs, results and their labels."""
        self._calculating: set[str] = set()
        """The sheets that have formulas, or that formulas read."""
        if form:
            self._add_form(form)
        self.has_inputs = any(place.is_input for place in self.cells.values())
        self._add_other_cells(form)
        self._one_page = bool(one_pages(book))
        for place in self.cells.values() if self._one_page else ():
            place.is_input = not (place.locked or place.formula)
        self._set_standings()
        for place in self.everything():
            place.label = with_format_unit(place.label, book, Address(place.sheet, place.row, place.column))

    def _has_open_cells(self, sheet: Sheet) -> bool:
        return sheet.protected and any(not self.book.styles.is_locked(cell.style) for _, _, cell in sheet.cells())

    def _place(self, sheet: Sheet, row: int, column: int, label: Label, region: Region | None = None) -> Place:
        formula = bool(sheet.formula(row, column)) or any(a.contains(row, column) for a in self.arrays[sheet.name])
        locked = self._guarded[sheet] and self.book.styles.is_locked(sheet.style(row, column))
        return Place(sheet.name, row, column, label, region, sheet.value(row, column), formula, locked)

    def _column(self, region: Region, column: int) -> Place:
        sheet = self.book.sheet(region.sheet)
        place = self._place(sheet, region.data.top, column, region.labels.get(column, Label(())), region)
        place.formula |= any((cell := sheet.cell(row, column)) and cell.formula for row in region.data.rows)
        return place

    def cell(self, sheet: Sheet, row: int, column: int) -> Place:
        if (sheet.name, row, column) not in self.cells:
            self.cells[sheet.name, row, column] = self._place(sheet, row, column, Label(()))
        return self.cells[sheet.name, row, column]

    def _set_standings(self) -> None:
        for place in self.cells.values() if self.has_inputs else ():
            place.standing = Standing.IDLE if place.sheet in self._calculating else Standing.ASIDE

    def _add_form(self, form: Form) -> None:
        self._calculating = {reader.sheet for reader in form.links.reads}
        self._calculating |= {sheet for areas in form.links.reads.values() for sheet, _ in areas}
        labelled = 0
        for cell in (*form.inputs, *form.computed):
            sheet, row, column = cell.address
            tables = [r for r in self.regions if r.sheet == sheet and r.data.contains(row, column)]
            if any(len(region.data.rows) > _LONGEST_GRID for region in tables):
                continue
            labelled += bool(cell.formula)
            if labelled > _MOST_RESULTS:
                self.cell(self.book.sheet(sheet), row, column)
            else:
                self._add_form_cell(cell).grid = next(iter(tables), None)

    def _add_form_cell(self, cell: FormCell) -> Place:
        address, form = cell.address, cell.form
        place = self.cell(self.book.sheet(address.sheet), address.row, address.column)
        place.label, place.is_input, place.echo = cell.label, not place.formula, address in form.links.echoes
        captions = [(item.span.top, item.span.left) for item in form.caption(address).items]
        if place.is_input:
            self._used[address.sheet].update([(address.row, address.column), *captions])
        return place

    def _add_other_cells(self, form: Form | None) -> None:
        """Named and labelled cells that no formula names alone."""
        found = {address: [Label((name,)) for name in names] for address, names in named_cells(self.book).items()}
        for sheet in self.book.sheets:
            if sheet.visible and not is_guide(sheet):
                tables = [region.extent for region in self.regions if region.sheet == sheet.name and region.certain]
                headings = self._headings(sheet)
                for row, column, label in labelled_cells(sheet, tables, self._used[sheet.name]):
                    if label.whole in headings and sheet.value(row, column) is None:
                        continue  # the blank beside the heading «Suelo» is no place for a soil's name
                    found.setdefault(Address(sheet.name, row, column), []).insert(0, label)
        for at, labels in found.items():
            if at not in self.cells or not self.cells[at].label.whole:
                place = self.cell(self.book.sheet(at.sheet), at.row, at.column)
                if not place.is_input:
                    place.label = combine(labels)
                if form and type(place.example) is float and not place.formula and form.links.readers_of(at):
                    place.is_input = True

    def _headings(self, sheet: Sheet) -> set[tuple[str, ...]]:
        """Those of the sheet's inputs. A word or two before a colon may also wait for a value."""
        texts = {place.label.context for place in self.cells.values() if place.is_input and place.sheet == sheet.name}
        return {read_label(text).whole for text in texts if text and not (text.endswith(":") and text.count(" ") < 2)}

    def add_block(self, block: Region) -> None:
        """A row of values under a row of labels is part of a form, also where no formula reads them."""
        for column, label in block.labels.items():
            place = self.cell(self.book.sheet(block.sheet), block.data.top, column)
            if not place.is_input and not place.formula:
                place.label = label
        self._set_standings()

    def check_writable(self, place: Place, replace_formulas: bool) -> None:
        if place.formula and not replace_formulas:
            raise XlgeoError(f"{place} tiene una fórmula. Para sustituirla, añada --reemplazar-formulas.")
        for table in self.book.tables():
            if (
                table.sheet.name == place.sheet
                and table.area.contains(place.row, place.column)
                and place.row < table.body.top
            ):
                raise XlgeoError(f"{place} es un encabezado de la tabla «{table.name}»; cámbielo en Excel.")
        for array in self.arrays[place.sheet]:
            if array.contains(place.row, place.column) and not array.is_cell:
                raise XlgeoError(f"{place} es parte de la fórmula matricial de {array}, que no se puede dividir.")

    def table_of(self, place: Place) -> Region | None:
        around = (r for r in self.regions if r.sheet == place.sheet and r.data.contains(place.row, place.column))
        return place.region or next(around, None)

    def everything(self) -> list[Place]:
        return [place for columns in self.columns.values() for place in columns.values()] + list(self.cells.values())

    def find(self, text: str) -> Place:
        """The place that a user names: `Hoja!B4`, a table's column `Hoja!D`, a defined name or a label."""
        sheet_name, mark, rest = text.strip().rpartition("!")
        if is_column_reference(text):
            return self._find_column(self.book.sheet(unquote_sheet(sheet_name)), column_number(rest.lstrip("$")))
        label = read_label(rest)
        candidates = self.everything()
        if mark:
            sheet = self.book.sheet(unquote_sheet(sheet_name))
            if cell := self._find_cell(sheet, rest):
                return cell
            candidates = [place for place in candidates if place.sheet == sheet.name]
        if self.ours:  # «tipos» is the open cell of that very name, though it is blank and a column is called «tipo»
            named = [x for x in candidates if rest.strip() in x.label.names and not (x.formula or x.locked)]
            candidates = named or candidates
        ranked = [
            (
                (
                    place.formula or place.locked,
                    not (place.is_input or place.region or (self.ours and place.example is not None)),
                    self._in_a_table(place),
                    rank,
                    self._precedence(place),
                ),
                place,
            )
            for place in candidates
            if (rank := self._vocabulary.rank(label, place.label))
        ]
        best = [place for rank, place in ranked if rank == min(rank for rank, _ in ranked)]
        if len(best) > 1:
            raise XlgeoError(f"{quote(text)} puede ser {' o '.join(map(str, best))}. Indique la celda o la columna.")
        if best:
            return best[0]
        if len(self.book.sheets) == 1 and (cell := self._find_cell(self.book.sheets[0], rest)):
            return cell
        close = suggest(rest, [name for place in candidates for name in place.label.whole])
        raise XlgeoError(
            f"La plantilla no tiene ninguna celda, columna ni nombre {quote(text)}. "
            + (f"¿Es {quote(close)}?" if close else "Una celda se indica como Hoja!B4, y una columna como Hoja!D.")
        )

    def _precedence(self, place: Place) -> int:
        """Our page's own gamma comes before that of the optional strata, and after that of the cases."""
        if not self.ours or place.region is None:
            return 0
        return 1 if self._one_page or place.example is None else -1

    def _in_a_table(self, place: Place) -> bool:
        return place.grid is not None and place.grid.certain

    def _find_cell(self, sheet: Sheet, text: str) -> Place | None:
        try:
            area = Area.parse(text)
        except ValueError:
            return None
        if not area.is_cell and area not in sheet.merged():
            raise XlgeoError(f"{quote(text)} es un rango; indique una sola celda o una columna.")
        place = self.cell(sheet, *Texts(sheet).span(area.top, area.left)[:2])
        for region in self.regions:
            in_table = region.sheet == sheet.name and region.certain and region.data.contains(place.row, place.column)
            if in_table and not place.label.unit:
                place.label = Label((), (), region.labels.get(place.column, place.label).unit)
        return place

    def _find_column(self, sheet: Sheet, column: int) -> Place:
        on_sheet = [region for region in self.regions if region.sheet == sheet.name]
        on_sheet = [region for region in on_sheet if region.certain] or on_sheet
        regions = [region for region in on_sheet if column in region.data.columns] or on_sheet
        regions = [region for region in regions if region.declared] or regions
        if len(regions) != 1:
            raise XlgeoError(
                f"No se sabe a qué tabla pertenece la columna {sheet.name}!{column_letters(column)}. Indique sus "
                f'filas de datos en el mapa, por ejemplo: tablas = ["{sheet.name}!A5:H20"].'
            )
        [region] = regions
        region.data = region.data.union(region.data._replace(left=column, right=column))
        columns = self.columns[region]
        columns |= {new: self._column(region, new) for new in region.data.columns if new not in columns}
        return columns[column]

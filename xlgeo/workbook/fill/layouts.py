"""Whether the data go into a table of the template, and which, or into its single cells."""

from collections.abc import Sequence

from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels import Label, Likeness, read_label
from xlgeo.core.text import quote
from xlgeo.workbook.address import Area, unquote_sheet
from xlgeo.workbook.book import Book
from xlgeo.workbook.data.table import Column, DataTable, cell_text
from xlgeo.workbook.fill.mapping import Mapping
from xlgeo.workbook.fill.matching import pair
from xlgeo.workbook.fill.places import Place, Places, is_column_reference
from xlgeo.workbook.fill.regions import Region, find_regions
from xlgeo.workbook.fill.vocabulary import Vocabulary
from xlgeo.workbook.form import Address, Form
from xlgeo.workbook.layout import is_ours
from xlgeo.workbook.sheet import Sheet


def find_range(book: Book, text: str) -> tuple[Sheet, Area]:
    name, _, cells = text.rpartition("!")
    try:
        return book.sheet(unquote_sheet(name) or book.sheets[0].name), Area.parse(cells)
    except ValueError:
        raise XlgeoError(f"{quote(text)} no es un rango; se escribe como Hoja!A5:H20.") from None


def named_regions(book: Book, regions: list[Region]) -> dict[str, Region]:
    return {
        name.name: region
        for name in book.names()
        for sheet, area in book.areas(name)
        for region in regions
        if region.sheet == sheet.name and area.intersection(region.data) and region.extent.intersection(area) == area
    }


def find_places(
    book: Book, tables: Sequence[DataTable], mapping: Mapping, vocabulary: Vocabulary, record_names: Sequence[Column]
) -> Places:
    """The template's places, as these data would use them. `record_names` are the columns that name a workbook."""
    wanted = [column.label for table in tables for column in table.columns]
    wanted += [read_label(rule.destination) for rule in mapping.columns.values()]

    def matches(label: Label) -> set[int]:
        return {index for index, other in enumerate(wanted) if vocabulary.rank(other, label)}

    regions = find_regions(book, [find_range(book, text) for text in mapping.tables], matches)
    if is_ours(book):
        return Places(book, regions, vocabulary, None)
    form = Form(book)
    regions = [region for region in regions if not _is_misread(region, form)]
    by_column = any(map(is_column_reference, mapping.destinations))
    as_a_form = all(_is_one_record(table, record_names) for table in tables) and not by_column
    blocks = [region for region in regions if as_a_form and _is_form_block(region, form)]
    places = Places(book, [region for region in regions if region not in blocks], vocabulary, form)
    for block in blocks:
        places.add_block(block)
    return places


def _is_one_record(table: DataTable, record_names: Sequence[Column]) -> bool:
    """Whether each workbook takes a single row of the table."""
    names = [column for column in record_names if column in table.columns]
    records = {tuple(cell_text(column.cells[row]) for column in names) for row in range(len(table))}
    return len(records) == len(table)


def _is_misread(region: Region, form: Form) -> bool:
    """Whether what passed for a row of headers is the labels of inputs that stand in that same row."""
    row = region.header_top
    return region.inferred and any(
        item.span.top == row and item.span.left in region.data.columns
        for cell in form.inputs
        if cell.address[:2] == (region.sheet, row)
        for item in form.caption(cell.address).items
    )


def _is_form_block(region: Region, form: Form) -> bool:
    """Whether a table of one row is only some of a form's values, under their labels: other formulas name them."""
    if not region.inferred or len(region.data.rows) > 1:
        return False
    return any(
        reader.sheet != region.sheet or reader.row != row
        for row, column in region.data.cells()
        for reader in form.links.readers.get(Address(region.sheet, row, column), ())
    )


def best_tables(
    columns: Sequence[Column],
    tables: dict[Region, list[Place]],
    cells: list[Place],
    vocabulary: Vocabulary,
    one_record: bool,
) -> list[Region]:
    """The tables that take most of the columns. None, if the single cells do better."""

    def placed(own: Sequence[Column], places: Sequence[Place]) -> set[Column]:
        pairs, doubts, _ = pair(own, places, vocabulary)
        return pairs.keys() | doubts.keys()

    loose = [place for place in cells if place.grid is None]
    in_cells = pair(columns, cells, vocabulary).pairs.keys() | placed(columns, loose)
    # With one record, a look-up table of φ and its factors must not take the φ of the form.
    in_inputs = pair(columns, [place for place in loose if place.is_input], vocabulary).pairs if one_record else {}
    ranks = {column: vocabulary.rank(column.label, place.label) for column, place in in_inputs.items()}
    surely = {column for column, rank in ranks.items() if rank and rank[0] < Likeness.NARROWER}
    for_tables = [column for column in columns if column not in surely]
    scores = {region: len(placed(for_tables, places)) for region, places in tables.items()}
    best = [region for region, count in scores.items() if count == max(scores.values()) > 0]
    if not best or (len(in_cells) > scores[best[0]] and (one_record or not best[0].certain)):
        return []
    alike = [p for p in tables[best[0]] if any(vocabulary.rank(column.label, p.label) for column in for_tables)]
    is_doubtful = len(alike) == 1 or bool(pair(for_tables, alike, vocabulary).doubts)
    if one_record and is_doubtful and any(place.is_input for place in loose):
        # A tie, or one loose likeness, is too little to empty a log of depths for the sake of a founding depth.
        return [region for region in best if _is_named(for_tables, region, tables[region], vocabulary)]
    return best


def _is_named(columns: Sequence[Column], region: Region, places: list[Place], vocabulary: Vocabulary) -> bool:
    """Whether a table is declared or has a single row, or a column of the data has the very name of one of its own."""
    ranks = pair(columns, places, vocabulary).ranks.values()
    return not region.inferred or len(region.data.rows) == 1 or any(rank <= Likeness.SYNONYM for rank in ranks)

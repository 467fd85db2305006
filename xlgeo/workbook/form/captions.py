"""The texts that label each value of a sheet, wherever they stand: left, right or above."""

import re
from itertools import pairwise

from xlgeo.core.labels import (
    combine,
    in_words,
    is_unit,
    read_label,
    stated_unit,
)
from xlgeo.core.numbers import is_numeric
from xlgeo.core.text import fold
from xlgeo.workbook.address import Area
from xlgeo.workbook.form.greek import ShownText
from xlgeo.workbook.form.line import Caption, Item, captions_along, gap, is_only_a_symbol
from xlgeo.workbook.sheet import Sheet

_HIGHEST_HEADER, _HIGHEST_HEADING = 12, 25  # rows
_LARGEST_MERGE = 2000
_BULLET = re.compile(r"[a-z]\)|[a-z]\.-|\d{1,2}(\.\d{1,2})*(\.-|\))")
_NOTES = ("unidades", "units", "nota", "note")
_COLUMN_TITLES = ("valor", "valores", "value", "dato", "datos", "cantidad", "magnitud", "input", "entrada", "resultado")


class Captions:
    """`values` are the inputs, which may be texts or blanks. Numbers and formulas are values too."""

    def __init__(self, sheet: Sheet, shown: ShownText, values: set[tuple[int, int]]) -> None:
        self._sheet, self._shown = sheet, shown
        self._merged = {
            place: area
            for area in sheet.merged()
            if len(area.rows) * len(area.columns) < _LARGEST_MERGE
            for place in area.cells()
        }
        self._values = values
        self._columns: dict[int, set[int]] = {}
        for row, column in (*values, *self._merged):
            self._columns.setdefault(row, set()).add(column)
        self._rows: dict[int, list[Item]] = {}
        self._beside: dict[int, dict[Item, Caption]] = {}

    def _span(self, row: int, column: int) -> Area:
        return self._merged.get((row, column)) or Area(row, column, row, column)

    def _item(self, row: int, column: int) -> Item | None:
        span = self._span(row, column)
        cell = self._sheet.cell(span.top, span.left)
        if (span.top, span.left) in self._values:
            return Item(span)
        if cell is None or (cell.value is None and not cell.formula):
            return None
        if not isinstance(cell.value, str) or is_numeric(cell.value):
            return Item(span, is_bystander=not cell.formula)
        text = self._shown(cell)
        if cell.formula and not (is_unit(text) or text.endswith((":", "="))):
            return Item(span)
        return Item(span, text) if text and not _BULLET.fullmatch(text) else None

    def _row(self, row: int) -> list[Item]:
        if row not in self._rows:
            columns = sorted(self._sheet.rows.get(row, {}).keys() | self._columns.get(row, set()))
            self._rows[row] = list(dict.fromkeys(item for column in columns if (item := self._item(row, column))))
        return self._rows[row]

    def caption(self, row: int, column: int) -> Caption:
        value = self._item(row, column) or Item(self._span(row, column))
        beside = self._captions_in(row).get(value, Caption())
        caption = Caption(list(beside.texts), beside.unit, list(beside.items))
        if self._in_a_grid(value) and (header := self._header(value)).texts:
            self._take_unit_below(header, value)
            return self._crossed(value, header, caption.unit)
        if not caption.texts:
            caption = self._header(value)
            caption.unit = beside.unit or caption.unit
            caption.items += beside.items
        elif not caption.described:
            self._describe_from_above(caption)
        if not beside.texts:
            self._take_unit_below(caption, value)
        caption.context = self._heading(value, caption)
        return caption

    def _captions_in(self, row: int) -> dict[Item, Caption]:
        if row not in self._beside:
            self._beside[row] = captions_along(self._row(row))
        return self._beside[row]

    def _is_free(self, item: Item) -> bool:
        """Whether no value of its own row has taken a text."""
        return not any(item in caption.items for caption in self._captions_in(item.span.top).values())

    def _header(self, value: Item) -> Caption:
        """The texts over a value's column: a description, a symbol and a unit, each in a row of its own."""
        caption = Caption()
        taken: list[Item] = []
        row, blanks = value.span.top - 1, 0
        while row >= max(1, value.span.top - _HIGHEST_HEADER) and blanks < 2 and len(taken) < 2:
            item = self._item(row, value.span.left)
            row = item.span.top - 1 if item else row - 1
            if item is None or item.is_value:
                if taken:
                    break
                blanks += item is None
            elif not self._is_free(item):
                break
            elif is_unit(item.text) and not taken and not caption.unit:
                caption.add_unit(item, stated_unit(item.text))
            elif fold(item.text) in _COLUMN_TITLES or any(
                is_only_a_symbol(item) == is_only_a_symbol(other) for other in taken
            ):
                break
            elif taken and len(item.span.columns) > len(taken[0].span.columns):
                break  # a heading over several columns
            elif taken and len(self._row(item.span.top)) == 1 and len(self._neighbours(value)) > 1:
                break  # the same, though it is not merged
            else:
                taken.append(item)
        for item in reversed(taken):
            caption.add(item)
        return caption

    def _take_unit_below(self, caption: Caption, value: Item) -> None:
        below = self._item(value.span.bottom + 1, value.span.left)
        if below and is_unit(below.text) and not caption.label.unit and self._is_free(below):
            caption.add_unit(below, stated_unit(below.text))

    def _neighbours(self, value: Item) -> list[Item]:
        """The run of values side by side that `value` is in."""
        items = self._row(value.span.top)
        if value not in items:
            return [value]
        first = last = items.index(value)
        while first and items[first - 1].is_value and gap(items[first - 1], items[first]) <= 1:
            first -= 1
        while last + 1 < len(items) and items[last + 1].is_value and gap(items[last], items[last + 1]) <= 1:
            last += 1
        return items[first : last + 1]

    def _in_a_grid(self, value: Item) -> bool:
        """Whether it is one of several values side by side, each under a header of its own."""
        run = self._neighbours(value)
        headers = [self._header(item).items for item in run[:2]]
        return len(run) > 1 and all(headers) and headers[0] != headers[1]

    def _crossed(self, value: Item, header: Caption, own_unit: str) -> Caption:
        """A grid's value is named by its column and its row together: «Mx» of «Carga viva»."""
        run = self._neighbours(value)
        captions = self._captions_in(value.span.top)
        side = captions[run[0]] if run[0] in captions else Caption()
        row_names = [text for text in side.texts if read_label(text).whole]
        if not row_names and (number := self._row_number(run[0])):
            row_names = [number] if value is not run[0] else []
        column, row = header.label, combine([read_label(text) for text in row_names])
        is_one_row = bool(row_names) or all(gap(*pair) == 0 for pair in pairwise(run))  # whose unit may close it
        unit = column.unit or own_unit or row.unit or side.unit or captions.get(run[-1], side).unit * is_one_row
        above, below = (self._item(line, value.span.left) for line in (value.span.top - 1, value.span.bottom + 1))
        has_rows = any(item and item.is_value for item in (above, below))
        corner = Caption(items=side.items + self._header(run[0]).items)
        heading = self._heading(value, header) or self._heading(run[0], corner)
        if not (row.whole and column.whole and has_rows):
            return Caption(header.texts, unit, header.items, " ".join(row_names) or heading)
        names = [f"{column.whole[0]} {row.whole[0]}", f"{in_words(column._replace(unit=unit))} {in_words(row)}"]
        return Caption(list(dict.fromkeys(names)), unit, header.items + side.items, heading)

    def _row_number(self, first: Item) -> str:
        """The 1, 2, 3… that names the rows of a table of strata."""
        value = self._sheet.value(first.span.top, first.span.left)
        return f"{value:g}" if type(value) is float and value in range(1, 100) and first.is_bystander else ""

    def _describe_from_above(self, caption: Caption) -> None:
        """In some forms a line of words stands over each «B = 2 m»."""
        first = min(caption.items, key=lambda item: item.span.left).span
        above = [item for item in self._row(first.top - 1) if first.left - 2 <= item.span.left <= first.left]
        if len(above) != 1 or above[0].is_value or not self._is_free(above[0]) or is_only_a_symbol(above[0]):
            return
        below = self._item(first.bottom + 1, first.left)
        heads_a_list = below is not None and not below.is_value and not self._is_free(below)
        if not (heads_a_list or is_unit(above[0].text) or fold(above[0].text).startswith(_NOTES)):
            caption.texts.insert(0, above[0].text)
            caption.items.append(above[0])

    def _heading(self, value: Item, caption: Caption) -> str:
        """The nearest text left of the label or over its block that labels no value."""
        left = min((item.span.left for item in caption.items), default=value.span.left)
        for item in reversed(self._row(value.span.top)):
            if item.span.right == left - 1 and not item.is_value and self._is_free(item) and len(item.span.rows) > 1:
                return item.text
        top = min((item.span.top for item in caption.items), default=value.span.top)
        for row in range(value.span.top - 1, max(0, value.span.top - _HIGHEST_HEADING), -1):
            items = self._row(row)
            over = [item for item in items if item.span.right >= left - 1 and item.span.left <= value.span.left]
            if not over and len(items) == 1 and row == top - 1 < value.span.top - 1 and items[0].span.left < left:
                over = items  # a line of its own, over a row of labels
            if len(over) == 1 and over[0] not in caption.items and self._is_a_heading(over[0]):
                return over[0].text
        return ""

    def _is_a_heading(self, item: Item) -> bool:
        """Whether it is a text that labels no value, beside it or under it."""
        if item.is_value or is_unit(item.text) or fold(item.text) in _COLUMN_TITLES or not self._is_free(item):
            return False
        below = self._item(item.span.bottom + 1, item.span.left)
        if below and is_unit(below.text):
            below = self._item(below.span.bottom + 1, below.span.left)
        if below is None or not below.is_value or below.is_bystander:
            return True
        return bool(self._captions_in(below.span.top).get(below, Caption()).texts) and not self._in_a_grid(below)

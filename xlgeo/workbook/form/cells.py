"""A form's inputs and computed cells, found from its formulas."""

import re
from dataclasses import dataclass
from functools import cached_property

from xlgeo.core.labels import (
    FRACTION,
    Label,
    Likeness,
    is_percentage,
    is_unit,
    likeness,
    meaning,
    stated_unit,
    with_unit_of_heading,
)
from xlgeo.core.numbers import is_numeric
from xlgeo.core.units import parse_unit
from xlgeo.workbook.address import Area
from xlgeo.workbook.book import Book
from xlgeo.workbook.cells import Value
from xlgeo.workbook.form.captions import Captions
from xlgeo.workbook.form.greek import ShownText
from xlgeo.workbook.form.line import Caption
from xlgeo.workbook.form.links import Address, Links
from xlgeo.workbook.formula import tokenize

_TITLE_ROWS = 2


@dataclass(eq=False)
class FormCell:
    """An input, or with `formula` a computed cell, whose `value` is then the one stored in the file."""

    form: "Form"
    address: Address
    value: Value
    formula: str | None = None

    @cached_property
    def label(self) -> Label:
        return self.form.label(self.address)

    @property
    def symbol(self) -> str:
        return "".join(self.label.symbols[:1])

    @property
    def description(self) -> str:
        return "".join(self.label.descriptions[:1])

    @property
    def unit(self) -> str:
        """As the form writes it; "" for none, or for one that is not understood."""
        unit = self.label.unit
        return unit if not unit.startswith("(") and parse_unit(unit) else ""

    @property
    def readers(self) -> list[Address]:
        """The formulas that read it, alone or within a range."""
        return self.form.links.readers_of(self.address)

    @property
    def reads(self) -> list[tuple[str, Area]]:
        """The cells and ranges that its formula reads, each with its sheet."""
        return self.form.links.reads.get(self.address, [])

    def __str__(self) -> str:
        return f"{self.address} «{self.label.whole[0]}»" if self.label.whole else str(self.address)


class Form:
    """Any workbook, seen as a form. Labels are worked out only for the cells that are asked for theirs."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self.links = Links(book)
        self._shown = ShownText(book)
        self._captions: dict[str, Captions] = {}
        self._found: dict[Address, Caption] = {}
        self._arrays = {sheet.name: sheet.arrays() for sheet in book.sheets}

    def cell(self, address: Address) -> FormCell:
        """Any cell, with whatever labels it."""
        sheet = self.book.sheet(address.sheet)
        return FormCell(self, address, sheet.value(*address[1:]), sheet.formula(*address[1:]))

    def _in_order(self, addresses: list[Address]) -> list[FormCell]:
        order = {sheet.name: index for index, sheet in enumerate(self.book.sheets)}
        return [self.cell(address) for address in sorted(addresses, key=lambda at: (order[at.sheet], *at[1:]))]

    def _is_input(self, address: Address) -> bool:
        cell = self.book.sheet(address.sheet).cell(*address[1:])
        if (cell and cell.formula) or any(array.contains(*address[1:]) for array in self._arrays[address.sheet]):
            return False
        value = cell.value if cell else None
        if isinstance(value, str) and not is_numeric(value):  # a formula may only repeat a label or a unit
            return self.links.is_operand(address) and not value.rstrip().endswith((":", "="))
        return True

    @cached_property
    def inputs(self) -> list[FormCell]:
        """The constants that formulas read one by one: numbers, options, and blanks that wait for a value.

        The entries of a table that is only looked up or summed are not among them: see `links.ranges`.
        """
        return self._in_order([address for address in self.links.readers if self._is_input(address)])

    @cached_property
    def computed(self) -> list[FormCell]:
        """Every cell with a formula, in reading order."""
        sheets = self.book.sheets
        return self._in_order(
            [Address(s.name, row, column) for s in sheets for row, column, c in s.cells() if c.formula]
        )

    @cached_property
    def unread(self) -> list[FormCell]:
        """The typed numbers that no formula reads."""
        typed = (
            Address(sheet.name, row, column)
            for sheet in self.book.sheets
            for row, column, cell in sheet.cells()
            if type(cell.value) is float and self._is_input(Address(sheet.name, row, column))
        )
        return self._in_order([address for address in typed if not self.links.readers_of(address)])

    @cached_property
    def title(self) -> str:
        """What the form calls itself: the texts that stand alone at the top of the sheets with inputs."""
        found, names = [], list(dict.fromkeys(cell.address.sheet for cell in self.inputs))
        for sheet in map(self.book.sheet, names):
            for row in sorted(sheet.rows)[:_TITLE_ROWS]:
                cells = [cell for _, cell in sorted(sheet.rows[row].items()) if cell.value is not None or cell.formula]
                texts = [cell.value for cell in cells if isinstance(cell.value, str) and not cell.formula]
                found += texts[:1] if len(texts) == len(cells) and len(texts) < 3 else []
        return ", ".join(found + names)

    def caption(self, address: Address) -> Caption:
        if address.sheet not in self._captions:
            values = {cell.address[1:] for cell in self.inputs if cell.address.sheet == address.sheet}
            self._captions[address.sheet] = Captions(self.book.sheet(address.sheet), self._shown, values)
        if address not in self._found:
            self._found[address] = self._captions[address.sheet].caption(address.row, address.column)
        return self._found[address]

    def label(self, address: Address) -> Label:
        """What is written by a cell; failing that, by a cell that repeats it; and its name, if that agrees."""
        label = self.caption(address).label
        echoes = [cell for cell in self.links.readers.get(address, ()) if cell in self.links.echoes]
        if not label.whole and echoes:
            label = self.caption(echoes[0]).label
        for name in self._names.get(address, ()):
            if self._agrees(name, label):
                label = label._replace(whole=(*label.whole, name))
        return with_unit_of_heading(with_format_unit(label, self.book, address))

    @cached_property
    def _names(self) -> dict[Address, list[str]]:
        return named_cells(self.book)

    @cached_property
    def _names_in_use(self) -> set[str]:
        texts = {cell.formula.text for sheet in self.book.sheets for _, _, cell in sheet.cells() if cell.formula}
        return {token.body.casefold() for text in texts for token in tokenize(text) if token.kind == "name"}

    def _agrees(self, name: str, visible: Label) -> bool:
        """A name outlives the edits of a sheet, so it never overrules what the engineer sees."""
        own = Label((name,))
        found = likeness(own, visible)
        if not visible.whole or (found and found < Likeness.WRONG_UNIT) or not meaning(own).terms:
            return True
        return not meaning(visible).terms and name.casefold() in self._names_in_use


def named_cells(book: Book) -> dict[Address, list[str]]:
    """The user's defined names that stand for one cell."""
    names: dict[Address, list[str]] = {}
    for name in book.names():
        match book.areas(name):
            case [(sheet, area)] if not name.name.lower().startswith(("_xl", "xlgeo_")):
                if area.is_cell or area in sheet.merged():
                    names.setdefault(Address(sheet.name, area.top, area.left), []).append(name.name)
    return names


def with_format_unit(label: Label, book: Book, address: Address) -> Label:
    """A format such as `0.00 "kN"` states a unit, and a percentage is stored as a fraction."""
    code = book.styles.number_format(book.sheet(address.sheet).style(address.row, address.column))
    literals = re.findall(r'"([^"]*)"|\\(.)', code.partition(";")[0])
    shown = "".join(quoted or escaped for quoted, escaped in literals).strip()
    if is_unit(shown) and not parse_unit(label.unit or "?"):
        return label._replace(unit=stated_unit(shown))
    return label._replace(unit=FRACTION) if is_percentage(code) else label

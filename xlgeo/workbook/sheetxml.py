"""The `sheetData` of a worksheet, to cells and back. The rest of the part stays an XML tree."""

import io
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, time
from xml.sax.saxutils import quoteattr

from lxml import etree

from xlgeo.workbook.address import MAX_COLUMN, MAX_ROW, Area, column_letters, column_number
from xlgeo.workbook.cells import (
    Cell,
    Value,
    date_serial,
    decode_text,
    error_value,
    escape,
    rich_text,
    value_xml,
)
from xlgeo.workbook.formula import Formula
from xlgeo.workbook.package import Element, serialize

_PLACEHOLDER = "xlgeo:sheetData"


@dataclass
class SheetData:
    root: Element
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    row_attributes: dict[int, dict[str, str]] = field(default_factory=dict)


def _attributes(element: Element, *known: str) -> dict[str, str]:
    return {str(name): str(text) for name, text in element.items() if name not in known}


class SheetReader:
    """Reads row by row, so that a long sheet never stands in memory as a tree."""

    def __init__(self, strings: list[str], date1904: bool) -> None:
        self._strings = strings
        self._date1904 = date1904
        self._shared: dict[str, Formula] = {}
        self._above: dict[int, Formula] = {}
        self._prefix = ""

    def read(self, content: bytes) -> SheetData:
        rows: dict[int, dict[int, Cell]] = {}
        row_attributes = {}
        events = etree.iterparse(io.BytesIO(content), tag="{*}row", resolve_entities=False, remove_comments=True)
        number = 0
        for _, element in events:
            if not element.getparent().tag.endswith("}sheetData"):
                continue  # the anchor of a form control has a `row` too
            self._prefix = f"{element.prefix}:" if element.prefix else ""
            number = int(element.get("r") or number + 1)
            if not 0 < number <= MAX_ROW:
                raise ValueError(number)
            rows.setdefault(number, {}).update(self._cells(element, number))
            row_attributes[number] = _attributes(element, "r", "spans")
            element.clear()
        root = events.root
        for data in root.iterfind("{*}sheetData"):
            del data[:]
        return SheetData(root, rows, row_attributes)

    def _cells(self, row: Element, number: int) -> Iterator[tuple[int, Cell]]:
        column = 0
        namespace = row.tag[:-3]
        cell_tag, value_tag, formula_tag, inline_tag = (namespace + tag for tag in ("c", "v", "f", "is"))
        prefix = self._prefix
        for element in row.iterchildren(cell_tag):
            attributes: dict[str, str] = dict(element.items())  # type: ignore[arg-type]
            place = attributes.pop("r", None)
            column = column_number(place.rstrip("0123456789")) if place else column + 1
            if not 0 < column <= MAX_COLUMN:
                raise ValueError(place)
            kind = attributes.pop("t", None)
            cell = Cell(None, None, int(attributes.pop("s", 0)))
            cell.attributes = attributes or None
            for child in element:
                tag = child.tag
                if tag == value_tag:
                    text = child.text or ""
                    cell.value = self._value(kind, text)
                    if kind in ("s", "e", "d", "str"):
                        cell.stored = kind, f"<{prefix}v>{escape(text)}</{prefix}v>"
                elif tag == formula_tag:
                    cell.formula = self._formula(child, number, column)
                elif tag == inline_tag:
                    cell.value = rich_text(child)
                    if len(child) != 1 or len(child[0]):  # formatted runs
                        cell.stored = kind, etree.tostring(child, encoding="unicode", with_tail=False)
            yield column, cell

    def _value(self, kind: str | None, text: str) -> Value:
        if kind == "str":
            return decode_text(text)
        if not text.strip():
            return None
        if kind == "s":
            return self._strings[int(text)]
        if kind == "b":
            return text.strip() in ("1", "true")
        if kind == "e":
            return error_value(text)
        if kind == "d":
            moment = datetime.fromisoformat(text) if "-" in text else time.fromisoformat(text)
            return date_serial(moment, self._date1904)
        return float(text)

    def _formula(self, element: Element, row: int, column: int) -> Formula | None:
        text, kind = element.text or "", element.get("t")
        if kind == "shared" and not text:
            return self._shared[element.get("si", "")]
        if kind == "shared":
            formula = Formula(text, row, column, shared=True, attributes=_attributes(element, "t", "ref"))
            self._shared[element.get("si", "")] = formula
            return formula
        if kind in ("array", "dataTable"):
            area = Area.parse(element.get("ref") or f"{column_letters(column)}{row}")
            return Formula(text, row, column, area, attributes=_attributes(element, "ref"))
        if not text:
            return None  # Excel marks the cells under a volatile array with an empty element
        attributes = _attributes(element)
        above = self._above.get(column)
        if above is None or above.attributes != attributes or above.text_at(row, column) != text:
            above = self._above[column] = Formula(text, row, column, attributes=attributes)
        return above


class SheetWriter:
    def __init__(self, data: SheetData) -> None:
        self._data = data
        self._element = next(data.root.iterfind("{*}sheetData"))
        self._prefix = f"{self._element.prefix}:" if self._element.prefix else ""
        self._prefixes = {uri: name for name, uri in self._element.nsmap.items() if name}
        self._followers: dict[Formula, str] = {}
        self._arrays: set[tuple[int, int]] = set()
        self._groups: dict[Formula, tuple[int, Area]] = {}
        self._above: dict[int, tuple[str, object, str]] = {}  # by column: XML before the row, the content, XML after

    def write(self) -> bytes:
        self._survey()
        self._element.text = _PLACEHOLDER
        head, _, tail = serialize(self._data.root).partition(f">{_PLACEHOLDER}<".encode())
        self._element.text = None
        return b"".join([head, b">", *map(self._row, sorted(self._data.rows)), b"<", tail])

    def _survey(self) -> None:
        """Find the used range, the cells under arrays, and the extent of each shared formula."""
        members: dict[Formula, list[tuple[int, int]]] = defaultdict(list)
        used = None
        for row, cells in self._data.rows.items():
            if cells:
                span = Area(row, min(cells), row, max(cells))
                used = span.union(used or span)
            for column, cell in cells.items():
                if (formula := cell.formula) is None:
                    continue
                if formula.shared:
                    members[formula].append((row, column))
                elif formula.array and formula.attributes.get("t") == "array":
                    self._arrays.update(formula.array.cells())
        for formula, places in members.items():
            rows, columns = zip(*places, strict=True)
            area = Area(min(rows), min(columns), max(rows), max(columns))
            if area[:2] in places:  # otherwise each cell gets its own text
                self._groups[formula] = len(self._groups), area
        dimension = self._data.root.find("{*}dimension")
        if dimension is not None and used:
            dimension.set("ref", str(used))

    def _attributes(self, attributes: dict[str, str]) -> str:
        text = ""
        for name, value in attributes.items():
            if name[0] == "{":
                uri, _, name = name[1:].partition("}")
                if uri == "http://www.w3.org/XML/1998/namespace":
                    name = f"xml:{name}"
                elif uri in self._prefixes:
                    name = f"{self._prefixes[uri]}:{name}"
                else:
                    name = f"xmlns:n{len(text)}={quoteattr(uri)} n{len(text)}:{name}"
            text += f" {name}={quoteattr(value)}"
        return text

    def _row(self, row: int) -> bytes:
        prefix, cells, number = self._prefix, self._data.rows[row], str(row)
        pieces = [f'<{prefix}row r="{row}"{self._attributes(self._data.row_attributes.get(row, {}))}>']
        for column in sorted(cells):
            cell = cells[column]
            formula = cell.formula
            text = "" if formula is None else self._followers.get(formula) or self._formula(formula, row, column)
            cached = formula is not None or (row, column) in self._arrays
            # Down a long table, most cells repeat the one above in all but their address.
            content = text, cell.value, type(cell.value), cell.style, cached, cell.stored, cell.attributes
            start, above, rest = self._above.get(column) or (f'<{prefix}c r="{column_letters(column)}', None, "")
            if content != above:
                rest = self._after_address(cell, text, cached)
                self._above[column] = start, content, rest
            pieces += start, number, rest
        pieces.append(f"</{prefix}row>")
        return "".join(pieces).encode()

    def _after_address(self, cell: Cell, formula: str, cached: bool) -> str:
        kind, value = cell.stored or value_xml(cell.value, cached, self._prefix)
        start = f'" s="{cell.style}"' if cell.style else '"'
        if kind:
            start += f' t="{kind}"'
        if cell.attributes:
            start += self._attributes(cell.attributes)
        return f"{start}>{formula}{value}</{self._prefix}c>" if formula or value else f"{start}/>"

    def _formula(self, formula: Formula, row: int, column: int) -> str:
        attributes = {name: text for name, text in formula.attributes.items() if name != "si"}
        if formula in self._groups:
            index, area = self._groups[formula]
            follower = {"t": "shared", **attributes, "si": str(index)}
            self._followers[formula] = f"<{self._prefix}f{self._attributes(follower)}/>"
            attributes = {"t": "shared", "ref": str(area), **follower}
        elif formula.array:
            attributes["ref"] = str(formula.array)
        text = escape(formula.text_at(row, column))
        return f"<{self._prefix}f{self._attributes(attributes)}>{text}</{self._prefix}f>"

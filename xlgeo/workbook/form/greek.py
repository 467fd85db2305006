"""Greek letters typed as Latin ones in the Symbol font: an `f` that shows as φ."""

import re
from functools import cached_property

from lxml import etree

from xlgeo.workbook.book import Book
from xlgeo.workbook.cells import Cell, decode_text
from xlgeo.workbook.package import Element

_FONTS = ("symbol", "greekc", "greeks", "symbolps", "euclid symbol", "standard symbols ps")
# Capitals that look the same in both alphabets, such as the K of «fK», are left as they are.
_GREEK = str.maketrans("abcdefghjlmnpqrstwxyzDFGJLQSWY", "αβχδεφγηφλμνπθρστωξψζΔΦΓθΛΘΣΩΨ")
_PASTED = re.compile("[\uf020-\uf07e]")  # how Word stores a Symbol character, whatever the font


def _in_greek(text: str) -> str:
    """What follows a symbol's letter is its subscript, which is meant in Latin letters: `gsat` is γsat, `Ds` Δσ."""
    return re.sub(r"(D?[A-Za-z])([A-Za-z'_]*)", lambda match: match[1].translate(_GREEK) + match[2], text)


def _is_greek(font: Element | None, tag: str) -> bool:
    name = None if font is None else font.find(f"{{*}}{tag}")
    return name is not None and name.get("val", "").lower() in _FONTS


class ShownText:
    """Gives a cell's text as it is seen."""

    def __init__(self, book: Book) -> None:
        self._book = book

    def _parts(self, kind: str, path: str) -> list[Element]:
        package = self._book.package
        return [item for part in package.related(self._book.part, kind) for item in package.xml(part).iterfind(path)]

    @cached_property
    def _greek_styles(self) -> set[int]:
        fonts = self._parts("styles", "{*}fonts/{*}font")
        greek = {str(index) for index, font in enumerate(fonts) if _is_greek(font, "name")}
        formats = self._parts("styles", "{*}cellXfs/{*}xf")
        return {index for index, style in enumerate(formats) if style.get("fontId") in greek}

    @cached_property
    def _shared(self) -> list[Element]:
        return self._parts("sharedStrings", "{*}si")

    def _runs(self, cell: Cell) -> list[Element]:
        """The pieces of a text that has more than one font."""
        kind, xml = cell.stored or (None, "")
        if kind == "s" and (index := re.search(r">\s*(\d+)", xml)):
            return self._shared[int(index[1])].findall("{*}r")
        if kind == "inlineStr":
            return etree.fromstring(xml).findall("{*}r")
        return []

    def __call__(self, cell: Cell) -> str:
        whole_cell = cell.style in self._greek_styles
        pieces = []
        for run in self._runs(cell):
            font = run.find("{*}rPr")
            greek = whole_cell if font is None else _is_greek(font, "rFont")
            pieces.append((decode_text(run.findtext("{*}t") or ""), greek))
        pieces = pieces or [(str(cell.value), whole_cell)]
        shown = "".join(_in_greek(text) if greek else text for text, greek in pieces)
        return _PASTED.sub(lambda match: chr(ord(match[0]) - 0xF000).translate(_GREEK), shown).strip()

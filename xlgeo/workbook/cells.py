"""One cell, and its XML."""

import math
import re
from datetime import datetime, time, timedelta
from typing import TypeAlias

from xlgeo.core.errors import CellError
from xlgeo.workbook.formula import Formula
from xlgeo.workbook.package import Element

Value: TypeAlias = float | int | str | bool | CellError | None

MAX_TEXT = 32_767

_ERRORS = {error.value: error for error in CellError}
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


class Cell:
    """`value` is the constant, or the cached result of `formula`. `style` indexes the workbook's formats.

    `stored` is the type and XML of the value as the file had it, which is written back until the value
    changes. `attributes` are the element's others, such as `cm` on a dynamic array.
    """

    __slots__ = ("attributes", "formula", "stored", "style", "value")

    def __init__(self, value: Value = None, formula: Formula | None = None, style: int = 0) -> None:
        self.value = value
        self.formula = formula
        self.style = style
        self.stored: tuple[str | None, str] | None = None
        self.attributes: dict[str, str] | None = None

    def copy(self) -> "Cell":
        twin = Cell(self.value, self.formula, self.style)
        twin.stored, twin.attributes = self.stored, self.attributes
        return twin

    def store(self, value: Value) -> None:
        self.value, self.stored = value, None
        if self.attributes and "vm" in self.attributes:  # a picture or linked data that stood for the value
            self.attributes = {name: text for name, text in self.attributes.items() if name != "vm"}


def error_value(text: str) -> CellError:
    """Newer errors, such as #SPILL!, count as #VALUE!, which is how Excel stores them too."""
    return _ERRORS.get(text, CellError.VALUE)


def date_serial(moment: datetime | time | timedelta, date1904: bool = False) -> float:
    if isinstance(moment, time):
        moment = timedelta(0, moment.second, moment.microsecond, 0, moment.minute, moment.hour)
    elif isinstance(moment, datetime):
        moment = moment.replace(tzinfo=None) - (datetime(1904, 1, 1) if date1904 else datetime(1899, 12, 30))
        if not date1904 and moment.days < 61:  # Excel counts a 29 February 1900
            moment -= timedelta(1)
    return moment / timedelta(1)


def decode_text(text: str) -> str:
    return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def rich_text(element: Element) -> str:
    """The plain text of a shared or inline string, without its phonetic guide."""
    pieces = element.findall("{*}t") + element.findall("{*}r/{*}t")
    return decode_text("".join(piece.text or "" for piece in pieces))


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def value_xml(value: Value, cached: bool, prefix: str) -> tuple[str | None, str]:
    """The `t` attribute and the XML that store a value. Text is never read back as a formula."""
    if value is None:
        return None, ""
    if type(value) is float and math.isfinite(value):
        return None, f"<{prefix}v>{repr(value).removesuffix('.0')}</{prefix}v>"
    if isinstance(value, str):
        text = escape(_UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", value[:MAX_TEXT]))
        space = ' xml:space="preserve"' if value != value.strip() or "\n" in value else ""
        if cached:
            return "str", f"<{prefix}v{space}>{text}</{prefix}v>"
        return "inlineStr", f"<{prefix}is><{prefix}t{space}>{text}</{prefix}t></{prefix}is>"
    kind: str | None
    if isinstance(value, bool):
        kind, text = "b", str(int(value))
    elif isinstance(value, CellError):
        kind, text = "e", value.value
    elif math.isfinite(value):
        kind, text = None, repr(float(value)).removesuffix(".0")
    else:
        kind, text = "e", CellError.NUM.value
    return kind, f"<{prefix}v>{text}</{prefix}v>"

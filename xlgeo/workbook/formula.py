"""The text of a formula, as a file stores it (English names, commas, no leading `=`)."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from xlgeo.workbook.address import MAX_COLUMN, MAX_ROW, Area, column_letters, column_number, unquote_sheet

_WORD = r"[^\s\"'!#$%&()*+,\-/:;<=>@\[\]^{}]"
_CELL = r"\$?[A-Za-z]{1,3}\$?[0-9]{1,7}"
_AREA = rf"{_CELL}(?::{_CELL})?|\$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}}|\$?[0-9]{{1,7}}:\$?[0-9]{{1,7}}"
_PREFIX = rf"(?:'(?:[^']|'')+'|\[[^\[\]]+\]{_WORD}*|{_WORD}+(?::{_WORD}+)?|\#REF)!"
_BRACKETS = r"\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*\])*\]"
_TOKEN = re.compile(
    rf"""(?P<text>"(?:[^"]|"")*")
    |(?P<space>\s+)
    |(?P<prefix>(?!{_CELL}:){_PREFIX})?(?:
        (?P<error>\#(?:N/A|GETTING_DATA|[A-Z/0]+[!?]))
        |(?P<area>{_AREA})(?!{_WORD}|[(\[])
        |(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[Ee][+-]?[0-9]+)?)
        |(?P<function>{_WORD}+)\(
        |(?P<table>{_WORD}*{_BRACKETS})
        |(?P<name>{_WORD}+))
    |(?P<symbol><>|<=|>=|.)""",
    re.VERBOSE | re.DOTALL,
)
_CORNER = re.compile(r"(?:(\$?)([A-Za-z]+))?(?:(\$?)([0-9]+))?")
_FUNCTION_PREFIX = re.compile(r"^(?:_XL(?:FN|WS|L|UDF)\.)+")


class Token(NamedTuple):
    """`kind` is text, space, error, area, number, function, table, name or symbol.

    `prefix` is the sheet or workbook with its `!`. A function's `body` ends with its `(`.
    """

    kind: str
    prefix: str
    body: str

    @property
    def text(self) -> str:
        return self.prefix + self.body

    @property
    def sheet(self) -> str | None:
        return unquote_sheet(self.prefix[:-1]) if self.prefix else None

    @property
    def function(self) -> str:
        """The bare name in capitals: `[1]!qult_hansen(` is QULT_HANSEN and `_xlfn.IFS(` is IFS."""
        return _FUNCTION_PREFIX.sub("", self.body[:-1].upper())


def tokenize(text: str) -> list[Token]:
    """Split a formula without loss: the tokens' texts join back into it."""
    return list(_tokens(text))


@lru_cache(maxsize=2048)  # a command reads, moves and computes the same formulas
def _tokens(text: str) -> list[Token]:
    tokens = []
    for match in _TOKEN.finditer(text):
        kind, prefix = match.lastgroup or "symbol", match["prefix"] or ""
        body = match[0][len(prefix) :]
        if kind == "area":
            try:
                Area.parse(body)
            except ValueError:
                kind = "name"  # ZZZ1 lies beyond the last column
        tokens.append(Token(kind, prefix, body))
    return tokens


class Corner(NamedTuple):
    """One end of a reference. A whole column has no row, and a whole row no column."""

    row: int | None
    column: int | None
    fixed_row: bool
    fixed_column: bool

    def moved(self, rows: int, columns: int) -> "Corner":
        """As copied to another cell. Like Excel's stored formulas, it wraps round the sheet's edge."""
        row, column = self.row, self.column
        if row is not None and not self.fixed_row:
            row = (row + rows - 1) % MAX_ROW + 1
        if column is not None and not self.fixed_column:
            column = (column + columns - 1) % MAX_COLUMN + 1
        return Corner(row, column, self.fixed_row, self.fixed_column)

    def __str__(self) -> str:
        column = "" if self.column is None else "$" * self.fixed_column + column_letters(self.column)
        return column + ("" if self.row is None else "$" * self.fixed_row + str(self.row))


def corners(body: str) -> list[Corner]:
    """The one or two ends of an area token."""
    found = []
    for part in body.split(":"):
        match = _CORNER.fullmatch(part)
        assert match is not None
        row, column = int(match[4]) if match[4] else None, column_number(match[2]) if match[2] else None
        found.append(Corner(row, column, bool(match[3]), bool(match[1])))
    return found


def map_references(text: str, change: Callable[[str | None, list[Corner]], list[Corner]]) -> str:
    """Rewrite each reference through `change(sheet or None, corners)`; all else stays as written."""
    return "".join(
        token.prefix + ":".join(map(str, change(token.sheet, corners(token.body))))
        if token.kind == "area"
        else token.text
        for token in tokenize(text)
    )


def shift(text: str, rows: int, columns: int = 0) -> str:
    """The formula as copied `rows` down and `columns` to the right."""
    return map_references(text, lambda _, ends: [end.moved(rows, columns) for end in ends])


class CallText(NamedTuple):
    """A call within a formula: `text[start:end]` is all of it. A skipped argument is ""."""

    name: str
    arguments: list[str]
    start: int
    end: int


def find_calls(text: str) -> list[CallText]:
    """Every function call of a formula, inner calls before the call that holds them."""
    calls = []
    opened: list[tuple[Token, int, list[int]]] = []
    position = 0
    for token in tokenize(text):
        end = position + len(token.text)
        if token.kind == "function" or token.text in ("(", "{"):
            opened.append((token, position, [end]))
        elif token.text == "," and opened:
            opened[-1][2].append(end)
        elif token.text in (")", "}") and opened:
            opener, start, cuts = opened.pop()
            if opener.kind == "function":
                arguments = [text[a : b - 1].strip() for a, b in zip(cuts, [*cuts[1:], end], strict=True)]
                calls.append(CallText(opener.function, [] if arguments == [""] else arguments, start, end))
        position = end
    return calls


@dataclass(eq=False)
class Formula:
    """A formula as written at (`row`, `column`). Cells that are copies of each other hold the same object.

    `array` is the range that an array formula or a data table fills. `shared` says that the file stores the
    text once for all its cells. `attributes` are the remaining ones of the XML element.
    """

    text: str
    row: int
    column: int
    array: Area | None = None
    shared: bool = False
    attributes: dict[str, str] = field(default_factory=dict)

    def text_at(self, row: int, column: int) -> str:
        if column == self.column:
            if row == self.row:
                return self.text
            pattern, rows = self._pattern
            return pattern.format(*[(old + row - self.row - 1) % MAX_ROW + 1 for old in rows])
        return shift(self.text, row - self.row, column - self.column)

    @cached_property
    def _pattern(self) -> tuple[str, list[int]]:
        """The text with a slot for each relative row, which makes copying down a column cheap."""
        slots: dict[int, int] = {}

        def slotted(end: Corner) -> str:
            if end.row is None or end.fixed_row:
                return str(end)
            return f"{end._replace(row=None)}{{{slots.setdefault(end.row, len(slots))}}}"

        def literal(text: str) -> str:
            return text.replace("{", "{{").replace("}", "}}")

        pattern = "".join(
            literal(token.prefix) + ":".join(map(slotted, corners(token.body)))
            if token.kind == "area"
            else literal(token.text)
            for token in tokenize(self.text)
        )
        return pattern, list(slots)

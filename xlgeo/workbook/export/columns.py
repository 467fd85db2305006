"""The columns of a sheet that read only their own row, computed from their formulas' text for all rows at once."""

import math
import re
from collections.abc import Callable, Collection, Mapping

import numpy as np

from xlgeo.core.errors import CellError
from xlgeo.workbook.address import column_number
from xlgeo.workbook.calc.store import Store
from xlgeo.workbook.calc.values import Operand, Rows, Unknown, first_unknown
from xlgeo.workbook.export.vectors import BLANK, FUNCTIONS, NUMBER, Tags, Vector, either
from xlgeo.workbook.sheet import Sheet

FIRST = 7  # the row of the first case, for which the formulas are written

_TOKEN = re.compile(r'\$[A-Z]+[0-9]+|"(?:[^"]|"")*"|[0-9.]+(?:E[+-]?[0-9]+)?|[A-Z_][\w.]*\(?|#[A-Z/0]+[!?]?|<[>=]|>=|.')
_BINDING = {"=": 1, "<>": 1, "<": 1, "<=": 1, ">": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
_SIGN_BINDING = 7  # tighter than ^: in Excel -2^2 is 4
_WORDS: dict[str, Operand] = {"TRUE": True, "FALSE": False, "NA(": CellError.NA, "PI(": math.pi}
_AT_ONCE = 1000  # rows; every partial result of theirs is kept until the last column is done


class Reader:
    """Computes a formula as it reads it, with no tree: a sheet of steps has some 100,000 tokens.

    It knows only what `vectors` has and references such as $B7. `column` gives the cells of a column, by its number.
    """

    def __init__(self, tags: Tags, height: int, column: Callable[[int], Vector]) -> None:
        self._tags, self._height, self._column = tags, height, column
        self._known: dict[object, Vector] = {}  # by token, or by function and arguments: the steps repeat a great deal
        self._tokens: list[str] = []  # in reverse
        self._last: tuple[str, tuple[Vector, ...]] | None = None

    def cells(self, formula: str) -> Vector:
        """What a column with this formula holds."""
        outer = self._tokens, self._last  # of the formula that asks for this one, if any
        self._tokens, self._last = ["", *reversed(_TOKEN.findall(formula))], None
        with np.errstate(all="ignore"):
            result = self._expression(0)
            if self._last and self._last[0] in ("+", "-"):  # a formula that ends in a sum is rounded towards zero
                result = self._apply(f"last {self._last[0]}", self._last[1])
        self._expect("")
        self._tokens, self._last = outer
        return Vector(result.numbers, np.where(result.tags == BLANK, NUMBER, result.tags), in_cell=True)

    def _expect(self, token: str) -> None:
        if (found := self._tokens.pop()) != token:
            raise SyntaxError(f"{found!r} in the place of {token!r}")

    def _apply(self, name: str, arguments: tuple[Vector, ...]) -> Vector:
        self._last = key = name, arguments
        if (result := self._known.get(key)) is None:
            result = self._known[key] = FUNCTIONS[name](self._tags, *arguments)
        return result

    def _expression(self, floor: int) -> Vector:
        tokens = self._tokens
        token = tokens.pop()
        value = self._known.get(token) or self._operand(token)
        while (binding := _BINDING.get(tokens[-1], 0)) > floor:
            value = self._apply(tokens.pop(), (value, self._expression(binding)))
        return value

    def _operand(self, token: str) -> Vector:
        if token == "-":
            return self._apply("negate", (self._expression(_SIGN_BINDING),))
        if token == "(":
            value = self._expression(0)
            self._expect(")")
            return value
        if token[-1] != "(":
            self._known[token] = self._reference(token) if token[0] == "$" else self._constant(token)
            return self._known[token]
        if token in _WORDS:
            self._expect(")")
            return self._known.get(token + ")") or self._known.setdefault(token + ")", self._constant(token))
        arguments = [self._expression(0)]
        while self._tokens[-1] == ",":
            self._tokens.pop()
            arguments.append(self._expression(0))
        self._expect(")")
        return self._apply(token[:-1].removeprefix("_xlfn."), tuple(arguments))

    def _reference(self, token: str) -> Vector:
        letters = token[1:].rstrip("0123456789")
        if token != f"${letters}{FIRST}":
            raise SyntaxError(f"{token} is in another row")
        return self._column(column_number(letters))

    def _constant(self, token: str) -> Vector:
        value: Operand
        if token in _WORDS:
            value = _WORDS[token]
        elif token[0] == '"':
            value = token[1:-1].replace('""', '"')
        else:
            value = CellError(token) if token[0] == "#" else float(token)
        one = self._tags.vector([value])
        return Vector(one.numbers.repeat(self._height), one.tags.repeat(self._height))


class Columns:
    """The values of a grid's cases during one calculation: in `numbers` and `tags`, a line for each column.

    `formulas` are in the order in which they were written, so each reads only earlier ones and the `own` columns,
    whose cells are the engine's. Where a column has both, a cell of its own stands in place of the formula.
    """

    def __init__(
        self, sheet: Sheet, formulas: Mapping[int, str], own: Collection[int], width: int, height: int
    ) -> None:
        self._sheet, self._formulas, self._own = sheet, formulas, sorted(own)
        self.table = Tags()
        self.numbers = np.zeros((width + 1, height))
        self.tags = np.full((width + 1, height), BLANK, np.int32)
        self._done: set[int] = set()
        self._unknown: dict[int, Unknown] = {}  # by row

    def compute(self, store: Store, rows: Rows) -> None:
        """Like any reading of cells, this may raise Pending."""
        missing = [row for row in rows if row not in self._done]
        for start in range(0, len(missing), _AT_ONCE):
            self._compute(store, missing[start : start + _AT_ONCE])

    def _compute(self, store: Store, rows: list[int]) -> None:
        block = store.block(self._sheet, self._own, rows)
        for row, values in zip(rows, zip(*block, strict=True), strict=True):
            if Unknown in map(type, values) and (unknown := first_unknown(values)):
                self._unknown[row] = unknown
        own = {column: self.table.vector(values) for column, values in zip(self._own, block, strict=True)}
        blank = self.table.vector([None] * len(rows))
        found: dict[int, Vector] = {}

        def cells(column: int) -> Vector:
            if column not in found:
                result = own.get(column, blank)
                if column in self._formulas:
                    result = either(result.tags == BLANK, reader.cells(self._formulas[column]), result)
                found[column] = Vector(result.numbers, result.tags, in_cell=True)
            return found[column]

        reader, places = Reader(self.table, len(rows), cells), np.array(rows) - FIRST
        for column in (*self._formulas, *own):
            result = cells(column)
            self.numbers[column, places], self.tags[column, places] = result.numbers, result.tags
        for row in self._unknown.keys() & rows:  # which no IFERROR may swallow
            self.tags[list(self._formulas), row - FIRST] = self.table.of(CellError.NA)
        self._done.update(rows)

    def _cells(self, column: int, places: list[int]) -> Vector:
        return Vector(self.numbers[column, places], self.tags[column, places], in_cell=True)

    def values(self, column: int, rows: Rows) -> list[Operand]:
        """Of rows that have been computed."""
        values = self.table.values(self._cells(column, [row - FIRST for row in rows]))
        return list(map(self._unknown.get, rows, values)) if self._unknown else values

    def in_first_row(self, formulas: list[str]) -> list[Operand]:
        """What other formulas of the same kind would give there."""
        reader = Reader(self.table, 1, lambda column: self._cells(column, [0]))
        return [self.table.values(reader.cells(formula))[0] for formula in formulas]

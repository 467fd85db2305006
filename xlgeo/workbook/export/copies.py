"""A column whose formulas differ mostly in their row numbers, as one formula that the engine computes at once.

Rows that take turns among a function's sheets are not copies of each other: row 20 of the template may be row 13 of
one sheet, and row 21 row 9 of another. Parsing and computing each cell by itself would take most of an export.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from xlgeo.workbook.calc.prepared import Prepared
from xlgeo.workbook.calc.scope import Scope
from xlgeo.workbook.calc.store import Pending, Run
from xlgeo.workbook.calc.syntax import Node
from xlgeo.workbook.calc.values import Operand, Rows
from xlgeo.workbook.export.repeats import MOVED, Tree
from xlgeo.workbook.formula import Formula, Token, shift, tokenize

# The digits after a letter: every row that moves, and a few others, as in "A1", 'Z1'!, LOG10 or 1E5.
# It starts with the digit, and only then looks back, because the search is several times quicker that way.
_NUMBER = re.compile(r"([0-9](?<=[A-Za-z].)[0-9]*)")


@dataclass(eq=False)
class _Shape:
    """The cells whose texts differ only in the rows of their references. `numbers` has those of each, by its row."""

    numbers: dict[int, list[str]] = field(default_factory=dict)
    tree: Node | None = None
    resolver: object = None  # the one that parsed `tree`


class _Slots(NamedTuple):
    """Where a token's numbers are among those of its formula: the `rows` of a reference, and any `others`."""

    token: int
    others: range
    rows: range


def _slots(tokens: Sequence[Token]) -> Iterator[_Slots]:
    start = 0
    for position, (kind, prefix, body) in enumerate(tokens):
        if kind != "symbol" and (end := start + len(_NUMBER.findall(prefix + body))) > start:
            is_reference = kind == "area" and ":" not in prefix and "[" not in prefix  # of one sheet of this book
            cut = start + len(_NUMBER.findall(prefix)) if is_reference else end
            yield _Slots(position, range(start, cut), range(cut, end))
            start = end


class Copies(Prepared):
    """Each row has the text that it was given, and nothing is computed but what those texts say."""

    def __init__(self, column: int) -> None:
        super().__init__("", 0, column)
        self._texts: dict[int, str] = {}
        self._shapes: dict[int, _Shape] = {}

    def add(self, row: int, text: str) -> None:
        if not self._texts:
            self.text, self.row = text, row
        self._texts[row] = text
        self._shapes.clear()

    def text_at(self, row: int, column: int) -> str:
        return self._texts[row] if column == self.column else shift(self._texts[row], 0, column - self.column)

    def results(self, scope: Scope, rows: Rows) -> list[Operand]:
        if not self._shapes:
            self._sort()
        by_shape: dict[_Shape, list[int]] = defaultdict(list)
        for row in rows:
            by_shape[self._shapes[row]].append(row)
        if len(by_shape) == 1:
            return scope.scalars(self._tree(self._shapes[rows[0]], scope), rows)
        found: dict[int, Operand] = {}
        waiting: list[Run] = []
        for shape, own in by_shape.items():
            try:
                found.update(zip(own, scope.scalars(self._tree(shape, scope), own), strict=True))
            except Pending as pending:  # all are asked for at once, or each would start the column again
                waiting += pending.runs
        if waiting:
            raise Pending(waiting)
        return [found[row] for row in rows]

    def _sort(self) -> None:
        alike: dict[tuple[str, ...], dict[int, list[str]]] = defaultdict(dict)
        for row, text in self._texts.items():
            pieces = _NUMBER.split(text)
            alike[tuple(pieces[::2])][row] = pieces[1::2]
        for numbers in alike.values():
            for shape in self._told_apart(numbers):
                self._shapes |= dict.fromkeys(shape.numbers, shape)

    def _told_apart(self, numbers: dict[int, list[str]]) -> list[_Shape]:
        """Texts of one shape agree too in each number that is not a row, and in the height of each range."""
        if len(numbers) == 1:
            return [_Shape(numbers)]
        columns = list(zip(*numbers.values(), strict=True))
        marks: list[Sequence[object]] = []
        for _, others, ends in _slots(tokenize(self._texts[next(iter(numbers))])):
            marks += [columns[slot] for slot in others]
            if len(ends) == 2:
                marks.append(
                    [int(bottom) - int(top) for top, bottom in zip(*map(columns.__getitem__, ends), strict=True)]
                )
        marks = [mark for mark in marks if len(set(mark)) > 1]
        if not marks:
            return [_Shape(numbers)]
        shapes: dict[tuple[object, ...], _Shape] = defaultdict(_Shape)
        for (row, own), mark in zip(numbers.items(), zip(*marks, strict=True), strict=True):
            shapes[mark].numbers[row] = own
        return list(shapes.values())

    def _tree(self, shape: _Shape, scope: Scope) -> Node:
        """The text of the shape's first row, with MOVED round each reference that does not follow its own row."""
        if shape.tree is not None and shape.resolver is scope.context.resolver:
            return shape.tree
        rows = list(shape.numbers)
        text = self._texts[rows[0]]
        moved: dict[tuple[int, ...], int] = {}  # by the rows that it is seen from, a number
        if len(rows) > 1:
            columns, tokens = list(zip(*shape.numbers.values(), strict=True)), tokenize(text)
            pieces = [token.text for token in tokens]
            for position, _, ends in _slots(tokens):
                if ends and (seen_from := _seen_from(rows[0], columns[ends[0]])) != tuple(rows):
                    pieces[position] = f"{MOVED}({moved.setdefault(seen_from, len(moved))},{pieces[position]})"
            text = "".join(pieces)
        shape.resolver = resolver = scope.context.resolver
        tree = resolver.parse(Formula(text, rows[0], self.column), scope.sheet, rows[0], self.column)
        if len(rows) > 1:
            tree = Tree([dict(zip(rows, own, strict=True)) for own in moved]).prepared(tree)
        shape.tree = tree
        return tree


@lru_cache(maxsize=64)  # most references of a sheet go to the same rows
def _seen_from(first: int, numbers: tuple[str, ...]) -> tuple[int, ...]:
    """The rows to which a formula in the row `first` would have to be copied, for a reference to have `numbers`."""
    offset = first - int(numbers[0])
    return tuple([number + offset for number in map(int, numbers)])

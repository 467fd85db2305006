"""The calls to xlgeo in a workbook's formulas, with their arguments as text and as values."""

import re
from collections.abc import Callable, Hashable, Iterator
from functools import partial
from typing import Any, NamedTuple

import xlgeo.sheet
from xlgeo.workbook.address import column_letters, quote_sheet
from xlgeo.workbook.calc.scope import Context, Scope
from xlgeo.workbook.calc.store import Run
from xlgeo.workbook.calc.syntax import Range
from xlgeo.workbook.calc.values import Unknown
from xlgeo.workbook.export.frozen import is_plain
from xlgeo.workbook.formula import CallText, Corner, Formula, Token, find_calls, tokenize

_SLOT = re.compile("\ue000([0-9]+)\ue001")


class Site(NamedTuple):
    """One call in one cell. `texts` mean the same on any sheet, and `values` are what they now hold."""

    name: str
    origin: str
    texts: tuple[str, ...]
    values: tuple[Any, ...]
    result: Callable[[], Any]
    column: Hashable  # the same for the call in each row that its formula is copied to
    is_outermost: bool
    origin_row: str | None  # for an outermost call on its own row's data, a formula that gives that row's number


# A template's columns repeat the same arguments, so each one's text and value in every row are worked out once.
_Arguments = dict[Hashable, tuple[list[str], list[Any]]]


class _Call(NamedTuple):
    """One call of a copied formula. `texts` and `values` have the arguments of each row."""

    name: str
    texts: list[tuple[str, ...]]
    values: list[tuple[Any, ...]]
    columns: list[list[Any]]  # the same values, by argument
    has_inner_calls: bool
    is_outermost: bool


def _with_slots(text: str, offset: int, calls: list[CallText]) -> str:
    """`text`, which starts at `offset` of its formula, with a numbered slot for each outermost call in it."""
    pieces, position = [], offset
    for number, call in sorted(enumerate(calls), key=lambda pair: pair[1].start):
        if position <= call.start and call.end <= offset + len(text):
            pieces += [text[position - offset : call.start - offset], f"\ue000{number}\ue001"]
            position = call.end
    return "".join(pieces) + text[position - offset :]


class CopiedFormula:
    """A formula that calls xlgeo, for all the rows that it is copied down."""

    def __init__(self, context: Context, run: Run, text: str, calls: list[CallText], shared: _Arguments) -> None:
        self.context, self.run, self.calls, self._shared = context, run, calls, shared
        self.skeleton = self._formula(_with_slots(text, 0, calls))
        outermost = set(map(int, _SLOT.findall(self.skeleton.text)))
        self._calls: list[_Call] = []
        self._results: dict[int, list[Any]] = {}
        for number, call in enumerate(calls):
            arguments = [self._argument(own, _with_slots(own, start, calls)) for own, start in _placed(text, call)]
            texts, values = (
                list(zip(*(argument[part] for argument in arguments), strict=True)) or [()] * len(run.rows)
                for part in (0, 1)
            )
            columns, has_inner_calls = [own for _, own in arguments], "\ue000" in "".join(texts[0])
            self._calls.append(_Call(call.name, texts, values, columns, has_inner_calls, number in outermost))

    def _argument(self, text: str, slotted: str) -> tuple[list[str], list[Any]]:
        """An argument's text and value in each row."""
        run = self.run
        key = (text, slotted, run.sheet, run.rows) if is_plain(text) and not run.array else object()
        if key not in self._shared:
            formula = self._formula(self._portable(slotted))
            scope = Scope(self.context, run.sheet, run.column, run.array, array=run.array is not None)
            values = scope.contents(self._parsed(text), run.rows) if text else [None] * len(run.rows)
            self._shared[key] = [formula.text_at(row, run.column) for row in run.rows], values
        return self._shared[key]

    @property
    def has_unknown(self) -> bool:
        return any(Unknown in map(type, column) for call in self._calls for column in call.columns)

    def _result(self, number: int, position: int) -> Any:
        call = self._calls[number]
        if number not in self._results:
            self._results[number] = self.context.together.column(call.name, call.columns, len(call.values))
        result = self._results[number][position]
        return xlgeo.sheet.call(call.name, call.values[position]) if result is None else result

    def _formula(self, text: str) -> Formula:
        return Formula(text, self.run.rows[0], self.run.column)

    def _parsed(self, text: str) -> Any:
        return self.context.resolver.parse(self._formula(text), self.run.sheet, self.run.rows[0], self.run.column)

    def _portable(self, text: str) -> str:
        """An expression that no longer depends on the cell in which it is written."""
        own = f"{quote_sheet(self.run.sheet.name)}!"
        here = (
            f"{own}{_relative(Range(self.run.sheet, 0, self.run.column, 0, self.run.column, False, False), self.run)}"
        )
        pieces: list[str] = []
        previous = Token("symbol", "", "")
        for token in tokenize(text):
            if token.kind in ("name", "table") and isinstance(node := self._parsed(token.text), Range):
                pieces.append(f"{quote_sheet(node.sheet.name)}!{_relative(node, self.run)}")
            elif token.text == ")" and previous.kind == "function" and previous.function in ("ROW", "COLUMN"):
                pieces.append(f"{here})")
            else:
                is_local = (token.body.casefold(), self.run.sheet.name) in self.context.resolver.names
                needs_sheet = not token.prefix and (token.kind == "area" or (token.kind == "name" and is_local))
                pieces.append(own * needs_sheet + token.text)
            previous = token
        return "".join(pieces)

    def replacements(self, replace: Callable[[Site], str]) -> list[list[str]]:
        """For each row, `replace(site)` of each of its calls, inner calls first."""
        run = self.run
        column, sheet = f"{run.sheet.name}!{column_letters(run.column)}", quote_sheet(run.sheet.name)
        on_own_row = [
            call.is_outermost and len(run.rows) > 1 and (call.has_inner_calls or call.texts[0] != call.texts[-1])
            for call in self._calls
        ]
        rows = []
        for position, row in enumerate(run.rows):
            done: list[str] = []
            for number, call in enumerate(self._calls):
                texts = call.texts[position]
                site = Site(
                    name=call.name,
                    origin=f"{column}{row}",
                    texts=tuple(_filled(text, done) for text in texts) if call.has_inner_calls else texts,
                    values=call.values[position],
                    result=partial(self._result, number, position),
                    column=(self, number),
                    is_outermost=call.is_outermost,
                    origin_row=f"ROW({sheet}!$A{row})" if on_own_row[number] else None,
                )
                done.append(replace(site))
            rows.append(done)
        return rows

    def rewritten(self, replace: Callable[[Site], str]) -> Iterator[tuple[int, str]]:
        """Each row with its formula, which has `replace(site)` in the place of each call."""
        for row, done in zip(self.run.rows, self.replacements(replace), strict=True):
            yield row, _filled(self.skeleton.text_at(row, self.run.column), done)


def _filled(text: str, done: list[str]) -> str:
    """`text` with the replacement of each call in its slot."""
    pieces = _SLOT.split(text)
    pieces[1::2] = [done[int(number)] for number in pieces[1::2]]
    return "".join(pieces)


def _placed(text: str, call: CallText) -> Iterator[tuple[str, int]]:
    """Each argument of a call with its position in the formula."""
    position = text.index("(", call.start) + 1
    for argument in call.arguments:
        position = text.index(argument, position)
        yield argument, position
        position += len(argument)


def _relative(node: Range, run: Run) -> str:
    """A range as seen from the run's first row, keeping the rows that move with the formula."""
    area = node.at(run.rows[0])
    first = Corner(area.top, area.left, node.fixed_top, True)
    return str(first) if node.is_cell else f"{first}:{Corner(area.bottom, area.right, node.fixed_bottom, True)}"


def copied_formulas(context: Context) -> Iterator[CopiedFormula]:
    shared: _Arguments = {}
    for run in context.store.runs:
        text = run.formula.text_at(run.rows[0], run.column)
        if calls := [call for call in find_calls(text) if xlgeo.sheet.find(call.name)]:
            yield CopiedFormula(context, run, text, calls, shared)

"""Trying changes of a formula against the values that a failing cell should have."""

from collections.abc import Iterator

import numpy as np

from xlgeo.audit.sweep.fit import TOLERANCE, Fit, departures
from xlgeo.audit.sweep.model import Column
from xlgeo.report.audit.form.changes import Change, Changes
from xlgeo.report.audit.form.columnar import LEAST_WORD, Columnar, number
from xlgeo.report.audit.form.machine import CELL, HOLE_CELL, numbers
from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.report.audit.form.pairs import Pair
from xlgeo.workbook.calc.syntax import Call, Constant, Node
from xlgeo.workbook.form import Address

_PROBES, _MOST_REFITS = 10, 3


class Trial:
    """Changes are sifted on a few rows, and one that passes is tried on all of them."""

    def __init__(self, pairing: Pairing, pair: Pair, fit: Fit, references: Column) -> None:
        self.pairing, self.pair, self.fit = pairing, pair, fit
        self._refits = _MOST_REFITS
        self.machine, self.cell, self.references = pairing.machine, pair.cell, references
        self.ancestors, self.mended = pairing.ancestors, pairing.sweep.mended
        self.path = [x for x in pairing.sweep.cells if x == pair.cell or x in pairing.ancestors[pair.cell]]
        self.slack = pairing.target(pair.cell, fit.item).slack
        self.values = dict(pairing.sweep.values)
        for cell, bound in pairing.sweep.binding.unread.items():
            self.values[cell] = (pairing.rows.data[bound.item.name] / bound.size).tolist()
        wrong, right = np.flatnonzero(fit.wrong).tolist(), np.flatnonzero(fit.right).tolist()
        self.probes = (wrong[: _PROBES - 3] + right + wrong[_PROBES - 3 :])[:_PROBES]
        self.few = {cell: np.array([number(own[row]) for row in self.probes]) for cell, own in self.values.items()}
        near = np.unique(np.nan_to_num(references[:, self.probes], nan=np.inf), axis=0)
        self.near = near[np.isfinite(near).mean(axis=1) > 0.3] if self.probes else near[:0]
        self.wrong = fit.wrong
        self._changed: dict[tuple[Address, str | None], tuple[set[Address], set[Address]]] = {}
        self.before = pairing.rows.cells[pair.cell]

    def _after(self, cell: Address) -> list[Address]:
        return [x for x in self.path if cell in self.ancestors[x]]

    def _columns(self, own: Changes, change: Change) -> Column:
        """The changed cell on the probes, a row for each fill."""
        values, shape = dict(self.few), (max(len(change.fills), 1), len(self.probes))
        columnar = Columnar(self.machine, values, own.cell)
        values[HOLE_CELL] = holes = np.zeros(shape)
        for row, fill in enumerate(change.fills):
            holes[row] = float(fill) if isinstance(fill, str) else columnar.cell(fill)
        tree = self.machine.swept(self.machine.parsed(own.cell, own.applied(change)), own.cell, bool(change.fills))
        return np.broadcast_to(columnar.of(tree), shape)

    def sifted(self, own: Changes, changes: list[tuple[int, Change]]) -> list[tuple[int, Change]]:
        if not changes or not len(self.near):
            return []
        tried = [(rank, change, fill) for rank, change in changes for fill in change.fills or (None,)]
        values = self.few | {own.cell: np.concatenate([self._columns(own, change) for _, change in changes])}
        for cell in self._after(own.cell):
            values[cell] = Columnar(self.machine, values, cell).of(self.mended.get(cell) or self.machine.tree(cell))
        results = np.broadcast_to(values[self.cell], (len(tried), len(self.probes)))
        # Of two that would do, the one that leaves more rows as they were is the likelier.
        altered = departures(results, self.before[self.probes])[1].sum(axis=1)
        passed = (tried[index] for index in sorted(self._passing(results), key=lambda index: altered[index]))
        return [(rank, change if fill is None else own.filled(change, fill)) for rank, change, fill in passed]

    def _passing(self, results: Column) -> Iterator[int]:
        usable = np.flatnonzero(np.isfinite(results).mean(axis=1) > 0.7)
        distinct, places = np.unique(np.nan_to_num(results[usable], nan=np.inf), axis=0, return_inverse=True)
        allowed = TOLERANCE * np.abs(self.near) + self.slack + 1e-9  # infinite where we have no value
        first = int(np.isfinite(self.near).sum(axis=0).argmax())
        theirs, ours = np.nonzero(~(np.abs(distinct[:, first, None] - self.near[:, first]) > allowed[:, first]))
        for probe in range(len(self.probes)):
            kept = ~(np.abs(distinct[theirs, probe] - self.near[ours, probe]) > allowed[ours, probe])
            theirs, ours = theirs[kept], ours[kept]
        yield from usable[np.isin(places.ravel(), theirs)].tolist()

    def mends(self, cell: Address, text: str, closely: bool = False) -> bool:
        count, tree = len(self.before), self.machine.swept(self.machine.parsed(cell, text), cell)
        changed = self.values | {cell: self.machine.evaluate(tree, cell, self.values, count)}
        whole = numbers(self.machine.run(changed, count, self._after(cell), self.mended)[self.cell])
        right, wrong = departures(whole, self.references, self.slack)
        if np.isfinite(whole).sum() < 0.8 * np.isfinite(self.before).sum():
            return False
        if closely:
            near = np.abs(whole - self.references) <= TOLERANCE / 2 * np.abs(self.references) + self.slack + 1e-9
            wrong[(right & ~near).sum(axis=1) > 0.2 * right.sum(axis=1)] = True
        answers = right[:, self.wrong].sum(axis=1) >= 0.5 * self.wrong.sum()
        if ((right.mean(axis=1) > 0.4) & answers & ~wrong.any(axis=1)).any():
            return True
        return not closely and self._matches_another_mix(cell, whole)

    def _matches_another_mix(self, cell: Address, values: Column) -> bool:
        """The references are the mixes near the wrong values, and the right one may be a step further."""
        self._refits -= 1
        if self._refits < 0 or not departures(self.before, values)[1].any():
            return False
        search = self.pairing.search(self.pair, without=[cell, *self._after(cell)])
        fit = search.fit(self.fit.item, self.pairing.target(self.cell, self.fit.item)._replace(values=values))
        return bool(fit and fit.matches)

    def _influences(self, changed: Address, tree: Node) -> tuple[set[Address], set[Address]]:
        """The cells behind the failing one, and those that make a difference to it, when one has that formula.

        Each number of that formula counts as a cell of no sheet.
        """
        typed: dict[Address, float] = {}

        def lifted(node: Node) -> Node:
            if isinstance(node, Constant) and type(node.value) is float and node.value:
                typed[cell := Address("", 0, len(typed))] = node.value
                return Call(CELL, (Constant(cell),))
            return Call(node.name, tuple(map(lifted, node.arguments))) if isinstance(node, Call) else node

        mended = {**self.mended, changed: lifted(tree)}
        trees: dict[Address, Node] = {}
        behind: dict[Address, None] = {}

        def visit(cell: Address) -> None:
            if cell in behind or cell in trees:
                return
            if cell in mended or cell in self.ancestors:
                trees[cell] = mended.get(cell) or self.machine.tree(cell)
                for parent in self.machine.read_by(trees[cell]):
                    visit(parent)
            behind[cell] = None

        visit(self.cell)
        values: dict[Address, Column] = {}
        for index, cell in enumerate(behind):  # a row for each, in which it alone is doubled, and another to lower it
            columnar = Columnar(self.machine, values, cell)
            if cell in trees:
                own = columnar.of(trees[cell])
            elif cell in self.values:
                own = np.array([number(x) for x in self.values[cell]])
            else:
                own = typed[cell] if cell in typed else columnar.cell(cell)
            is_nudged = (np.arange(len(behind) + 1)[:, None] == index) & (own < LEAST_WORD)
            values[cell] = own * np.where(is_nudged, np.array([2, 0.25])[:, None, None], 1)
        results, plain = values[self.cell][:, :-1], values[self.cell][0, -1]
        stays = np.abs(results - plain) <= 1.2 * TOLERANCE * np.abs(plain)
        moved = (~stays & np.isfinite(plain)).any(axis=(0, 2))
        return set(behind), {cell for cell, counts in zip(behind, moved, strict=True) if counts}

    def _tree(self, cell: Address, text: str | None) -> Node:
        return self.machine.swept(self.machine.parsed(cell, text), cell)

    def _with(self, cell: Address, text: str | None = None) -> tuple[set[Address], set[Address]]:
        if (cell, text) not in self._changed:
            self._changed[cell, text] = self._influences(cell, self._tree(cell, text))
        return self._changed[cell, text]

    def shuts_off(self, cell: Address, text: str) -> bool:
        """Whether it is right only because a cell or a number that the form still has no longer counts."""
        (had, was_live), (has, is_live) = self._with(cell), self._with(cell, text)
        idle_numbers = [sum(not x.sheet for x in idle) for idle in (had - was_live, has - is_live)]
        brought = {x for x in has - had if x in self.values and x in self.machine.read_by(self._tree(cell, text))}
        return any(x.sheet for x in (was_live & has | brought) - is_live) or idle_numbers[1] > idle_numbers[0]

    def lost(self, cell: Address, text: str) -> set[Address]:
        return self._with(cell)[1] - self._with(cell, text)[1]

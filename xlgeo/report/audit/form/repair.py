"""Looking for the one small change that makes a cell right over the whole sweep. It names the cell and the cause."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from xlgeo.audit.sweep.fit import TOLERANCE, Fit, departures
from xlgeo.audit.sweep.model import Column
from xlgeo.report.audit.form.changes import Change, Changes
from xlgeo.report.audit.form.columnar import Columnar, number
from xlgeo.report.audit.form.machine import CELL, HOLE, HOLE_CELL, numbers
from xlgeo.report.audit.form.pairing import Pair, Pairing
from xlgeo.workbook.calc.syntax import Call, Constant, Node
from xlgeo.workbook.form import Address

_PROBES, _MOST_SUBSTITUTES, _MOST_SUSPECTS = 10, 60, 30
_MOST_CONFIRMED, _MOST_RIVALS = 25, 4
_AHEAD = 20  # ranks


class Repair(NamedTuple):
    cell: Address
    formula: str
    cause: str
    brings: Address | None
    pairing: Pairing
    """Of the mended form."""


class Repairer:
    """`budget` is how many formulas may still be parsed, in the whole audit."""

    def __init__(self, budget: int = 16000) -> None:
        self.budget = budget

    def find(
        self,
        pairing: Pairing,
        pair: Pair,
        fit: Fit,
        cone: Sequence[Address],
        unknown: set[Address],
        bringing: Address | None = None,
    ) -> Repair | None:
        """Of the changes that would do, the one that leaves most of the form right. It must read `bringing`."""
        machine = pairing.machine
        path = [cell for cell in cone if cell in machine.formulas]
        suspects = [cell for cell in path if cell not in pairing.sweep.mended][-_MOST_SUSPECTS:]
        references = self._references(pairing, pair, fit, path)
        unlike = departures(pairing.rows.cells[pair.cell], references)[1].mean(axis=1)
        references = references[unlike > (0.1 if fit.matches else 0)]
        if fit.matches:  # it is right by some method, and the question is whether it was meant to follow another
            fit = fit._replace(wrong=fit.right, right=fit.wrong)
        test = _Test(pairing, pair, fit, references)
        found = []
        allowed = self.budget // 2
        for cell in reversed(suspects):
            substitutes = [bringing] if bringing else self._substitutes(pairing, cell)
            own = Changes(pairing, cell, substitutes, unknown, fit.item.open)
            changes = [(rank, change) for rank, kind in enumerate(Changes.KINDS) for change in kind(own)]
            changes = [(rank, x) for rank, x in changes if x.fills or HOLE not in x.text]
            changes = [(rank, x) for rank, x in changes if not bringing or bringing in (x.brings, *x.fills)]
            if len(changes) > allowed:
                continue
            allowed, self.budget = allowed - len(changes), self.budget - len(changes)
            if repair := self._first(pairing, pair, fit, own, test, test.sifted(own, changes)):
                found.append(repair)
        # What is lacking could be put in at several steps, and belongs at the last of them.
        lacking = Changes.KINDS.index(Changes.of_omissions)
        found.sort(key=lambda x: (x[0], suspects.index(x[1]) * (1 if x[0] % _AHEAD < lacking else -1)))
        repairs = []
        for _, cell, formula, change in found[:_MOST_RIVALS]:
            mended = Pairing(pairing.sweep.with_formula(cell, formula, change.brings), pairing.tonnes)
            was_right = cell in pairing.pairs and pairing.pairs[cell].fits and not pairing.pairs[cell].origins
            if not was_right or (cell in mended.pairs and mended.pairs[cell].fits):
                repairs.append(Repair(cell, formula, change.cause, change.brings, mended))
        # Unless it puts the whole form right, it must gain a cell and leave none idle: we may have misread the form.
        gain = 2 if fit.item.is_aside else 0.9 if pair.data else 0
        repairs = [x for x in repairs if x.pairing.merit >= pairing.merit + gain * (not x.pairing.is_whole)]
        return max(repairs, key=lambda repair: repair.pairing.merit, default=None)

    @staticmethod
    def _first(
        pairing: Pairing, pair: Pair, fit: Fit, own: Changes, test: "_Test", sifted: list[tuple[int, Change]]
    ) -> tuple[int, Address, str, Change] | None:
        """The likeliest change of one cell that the real engine confirms."""
        machine = pairing.machine
        # What the form has and does not use was meant for something.
        sifted = [(rank - _AHEAD * bool(x.brings and not machine.children(x.brings)), x) for rank, x in sifted]
        for rank, change in sorted(sifted, key=lambda x: x[0])[:_MOST_CONFIRMED]:
            text = own.applied(change)
            # Among so many numbers, one would come within the tolerance by chance.
            is_a_number = rank == Changes.KINDS.index(Changes.of_numbers)
            if not test.mends(own.cell, text, closely=is_a_number) or test.shuts_off(own.cell, text):
                continue
            # An open quantity may rightly depend on more than ours does: to cut a datum out of it mends nothing.
            # But (B + z)·(L + H) is a slip of the hand: the formula has the right cell in the twin place.
            is_a_slip = change.brings in own.read.values()
            bound = pairing.sweep.binding.cells
            lost = {bound[cell].item for cell in test.lost(own.cell, text) if cell in bound}
            if fit.item.open and lost and not (is_a_slip or (change.brings and pairing.method.law)):
                continue
            if (pair.hunch and lost) or (lost and not change.brings):
                continue
            if (
                change.cause.startswith("Dice")
                and not change.brings
                and rank == Changes.KINDS.index(Changes.of_numbers)
            ):
                # Each may lead to another author, or another shape of footing.
                rivals = [x for at, x in sifted if at == rank and x != change and test.mends(own.cell, own.applied(x))]
                more = "".join(f"; o bien, {x.cause[0].lower()}{x.cause[1:]}" for x in rivals[:2])
                change = change._replace(cause=change.cause + more)
            return rank, own.cell, text, change
        return None

    @staticmethod
    def _references(pairing: Pairing, pair: Pair, fit: Fit, suspects: Sequence[Address]) -> Column:
        """Every column that would be right, also with the data that a wrong formula forgot to read."""
        stacks = []
        everything = pair.data | pairing.sweep.binding.every_name
        others = [x for x in pair.named if x.ways and fit.item in pair.named and all(x is not y.item for y in pair.fits)]
        for item in dict.fromkeys((fit.item, *others)):
            target = pairing.target(pair.cell, item)
            lacking = sorted((everything - pair.data) & pairing.method.behind[item.name])
            columns: dict[int, Column] = {}
            for data in dict.fromkeys((pair.data, *(pair.data | {x} for x in lacking), pair.data | set(lacking))):
                for with_idle in (False, True) if data == pair.data else (True,):
                    search = pairing.search(Pair(pair.cell, data, [item]), without=suspects, with_idle=with_idle)
                    search.fit(item, target)
                    columns |= search.tried
            if not pair.origins and any(pairing.pairs[x].is_settled for x in suspects if x in pairing.pairs and x != pair.cell):
                for free in (False, True):  # a cell that matches something may still be the one at fault
                    search = pairing.search(Pair(pair.cell, pair.data, [item]), free=free)
                    search.fit(item, target)
                    columns |= search.tried
            if columns:
                stack = np.array([column / scale for column in columns.values() for scale in target.scales])
                stacks.append(np.where(item.matters(pairing.rows.data), stack, np.nan) if item.matters else stack)
        stack = np.concatenate(stacks or [fit.ours[None]])
        stack = stack[np.isfinite(stack).mean(axis=1) > 0.4]
        return stack[np.fmax.reduce(stack, axis=1) > np.fmin.reduce(stack, axis=1)] if pair.data else stack

    @staticmethod
    def _substitutes(pairing: Pairing, cell: Address) -> list[Address]:
        """The data, and the computed cells that are nearest."""
        binding, machine = pairing.sweep.binding, pairing.machine
        fixed = [x for x in machine.formulas if x not in pairing.ancestors and type(machine.value(x)) is float]
        computed = [x for x in (*pairing.pairs, *fixed[:200]) if x != cell and cell not in pairing.ancestors.get(x, ())]
        beyond = set(machine.reached([cell]))

        def distance(other: Address) -> tuple[bool, int]:
            return other.sheet != cell.sheet, abs(other.row - cell.row) + abs(other.column - cell.column)

        data = sorted([*binding.cells, *binding.unread], key=distance)[: _MOST_SUBSTITUTES * 2 // 3]
        others = [x for x in dict.fromkeys(computed) if x not in beyond and x not in data]
        return data + sorted(others, key=distance)[: _MOST_SUBSTITUTES - len(data)]


class _Test:
    """Changes are sifted on a few rows, and one that passes is tried on all of them."""

    def __init__(self, pairing: Pairing, pair: Pair, fit: Fit, references: Column) -> None:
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
        passed = (tried[index] for index in self._passing(results))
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
        return bool(((right.mean(axis=1) > 0.4) & answers & ~wrong.any(axis=1)).any())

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
            is_nudged = (np.arange(len(behind) + 1)[:, None] == index) & (own < 1e100)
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

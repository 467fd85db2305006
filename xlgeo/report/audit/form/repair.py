"""Looking for the one small change that makes a cell right over the whole sweep. It names the cell and the cause."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from xlgeo.audit.sweep.fit import Fit, departures
from xlgeo.audit.sweep.model import Column
from xlgeo.report.audit.form.changes import Change, Changes
from xlgeo.report.audit.form.machine import HOLE
from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.report.audit.form.pairs import Pair
from xlgeo.report.audit.form.trial import Trial
from xlgeo.workbook.form import Address

_MOST_SUBSTITUTES, _MOST_SUSPECTS, _MOST_CHANGES = 60, 40, 9000
_MOST_CONFIRMED, _MOST_OF_A_CELL, _MOST_TRIES = 60, 30, 3
_OPERATIONS, _REFERENCES, _NUMBERS, _OMISSIONS, _SURPLUS = map(
    Changes.KINDS.index,
    (Changes.of_operations, Changes.of_references, Changes.of_numbers, Changes.of_omissions, Changes.of_surplus),
)


class Repair(NamedTuple):
    cell: Address
    formula: str
    cause: str
    brings: Address | None
    pairing: Pairing
    """Of the mended form."""
    is_a_slip: bool
    """Whether it undoes a slip of the hand, rather than changing a coefficient or the terms."""
    is_plain: bool
    """Whether the formula shows the slip by itself, as a range does that stops next to a cell which nothing reads."""

    @property
    def gives_a_use(self) -> bool:
        return bool(self.brings and not self.pairing.machine.children(self.brings))


class Repairer:
    """`budget` is how many formulas may still be parsed, in the whole audit."""

    def __init__(self, budget: int = 40000) -> None:
        self.budget = budget

    def find(
        self,
        pairing: Pairing,
        pair: Pair,
        fit: Fit,
        cone: Sequence[Address],
        unknown: set[Address],
        bringing: Address | None = None,
        wanted: Callable[[Pairing], bool] = lambda mended: True,
    ) -> Repair | None:
        """Of the changes that would do, the one that leaves most of the form right. It must read `bringing`."""
        path = [cell for cell in cone if cell in pairing.machine.formulas]
        suspects = [cell for cell in path if cell not in pairing.sweep.mended][-_MOST_SUSPECTS:]
        references = self._references(pairing, pair, fit, path)
        unlike = departures(pairing.rows.cells[pair.cell], references)[1].mean(axis=1)
        references = references[unlike > (0.1 if fit.matches else 0)]
        if fit.matches:  # it is right by some method, and the question is whether it was meant to follow another
            fit = fit._replace(wrong=fit.right, right=fit.wrong)
        trial = Trial(pairing, pair, fit, references)
        repairs: list[Repair] = []
        tries: Counter[Address] = Counter()
        for rank, own, change in self._sifted(trial, suspects, unknown, bringing)[:_MOST_CONFIRMED]:
            is_done = any(x.cell == own.cell and x.pairing.is_whole for x in repairs)
            if is_done or tries[own.cell] >= _MOST_TRIES or tries.total() >= 2 * _MOST_TRIES:
                continue
            if self._is_fair(trial, own, rank, change):
                tries[own.cell] += 1
                text = own.applied(change)
                mended = Pairing(pairing.sweep.with_formula(own.cell, text, change.brings), pairing.tonnes)
                if self._improves(trial, own.cell, mended) and wanted(mended):
                    cause = change.cause + self._rivals(trial, own, rank, change)
                    is_plain = rank == _OPERATIONS and bool(change.brings)
                    repairs.append(Repair(own.cell, text, cause, change.brings, mended, rank < _NUMBERS, is_plain))
        return max(repairs, key=lambda x: (x.pairing.is_whole, x.is_plain, x.pairing.merit), default=None)

    def _sifted(
        self, trial: Trial, suspects: Sequence[Address], unknown: set[Address], bringing: Address | None
    ) -> list[tuple[int, Changes, Change]]:
        """The changes that pass on a few rows, the likeliest first, each with the rank of its kind."""
        pairing, found = trial.pairing, []
        allowed = min(self.budget // 2, _MOST_CHANGES)
        for cell in reversed(suspects):
            substitutes = [bringing] if bringing else self._substitutes(pairing, cell)
            own = Changes(pairing, cell, substitutes, unknown, trial.fit.item.open)
            changes = [(rank, change) for rank, kind in enumerate(Changes.KINDS) for change in kind(own)]
            changes = [(rank, x) for rank, x in changes if x.fills or HOLE not in x.text]
            changes = [(rank, x) for rank, x in changes if not bringing or bringing in (x.brings, *x.fills)]
            if len(changes) <= allowed:
                allowed, self.budget = allowed - len(changes), self.budget - len(changes)
                found += [(rank, own, change) for rank, change in trial.sifted(own, changes)[:_MOST_OF_A_CELL]]

        def likelihood(entry: tuple[int, Changes, Change]) -> tuple[bool, int, int]:
            rank, own, change = entry
            # What the form has and does not use was meant for something.
            gives_a_use = bool(change.brings) and not pairing.machine.children(change.brings)
            # What is lacking could be put in at several steps, and belongs at the last of them.
            return not gives_a_use, rank, suspects.index(own.cell) * (1 if rank < _OMISSIONS or bringing else -1)

        return sorted(found, key=likelihood)

    @staticmethod
    def _is_fair(trial: Trial, own: Changes, rank: int, change: Change) -> bool:
        """Whether a change is right on every row, and not by undoing something that the form may do on purpose."""
        text, bound = own.applied(change), trial.pairing.sweep.binding.cells
        if trial.pair.hunch and (rank == _SURPLUS or (trial.pair.is_a_multiple and not change.brings)):
            return False
        is_own_factor = trial.pair.is_a_multiple and trial.pairing.pairs[trial.pair.repeats or trial.cell].fits
        if is_own_factor and rank != _REFERENCES:  # it may at most have been applied to the wrong cell
            return False
        if trial.pair.origins and rank == _SURPLUS:  # to drop a wrong factor leaves a plainer method
            return False
        # With its sign put right, the lesser of two sides may be the same one on every row.
        if (
            change.text in ("+", "-")
            and trial.fit.item in trial.pair.named
            and own.cell == trial.cell
            and not trial.fit.item.open
        ):
            return trial.mends(own.cell, text)
        if trial.shuts_off(own.cell, text):
            return False
        if not trial.lost(own.cell, text).isdisjoint(bound):
            # An open quantity may rightly depend on more than ours does: to cut a datum out of it mends nothing.
            # But (B + z)·(L + H) is a slip of the hand: the formula has the right cell in the twin place.
            is_a_slip = change.brings in own.read.values() or trial.pairing.method.law or not trial.fit.item.open
            if not change.brings or not is_a_slip:
                return False
        # Among so many numbers, one would come within the tolerance by chance.
        return trial.mends(own.cell, text, closely=rank == _NUMBERS)

    @staticmethod
    def _improves(trial: Trial, cell: Address, mended: Pairing) -> bool:
        before, pair, item = trial.pairing, trial.pair, trial.fit.item
        for was in (x for x in before.pairs.values() if x.fits and not x.origins and x.data):
            now, was_named = mended.pairs.get(was.cell), any(fit.item in was.named for fit in was.fits)
            is_right = now and any(fit.item in now.named or not was_named for fit in now.fits)
            if not is_right and (was_named or was.cell == cell):
                return False
        if mended.is_whole:
            return mended.merit >= before.merit
        # We may have misread the form. So it must gain a cell that its label names, and leave none idle.
        if item.is_aside or (item not in pair.named and not item.is_result and not pair.origins):
            return mended.merit >= before.merit + 2
        return mended.merit >= before.merit + 0.9 * bool(pair.data)

    @staticmethod
    def _rivals(trial: Trial, own: Changes, rank: int, change: Change) -> str:
        """Each other number may lead to another author, or another shape of footing."""
        others = trial.sifted(own, [(rank, x) for x in own.of_numbers() if x.fills]) if rank == _NUMBERS else []
        rivals = [x for _, x in others[:6] if x != change and trial.mends(own.cell, own.applied(x), closely=True)]
        return "".join(f"; o bien, {x.cause[0].lower()}{x.cause[1:]}" for x in rivals[:2])

    @staticmethod
    def _references(pairing: Pairing, pair: Pair, fit: Fit, suspects: Sequence[Address]) -> Column:
        """Every column that would be right, also with the data that a wrong formula forgot to read."""
        stacks = []
        everything = pair.data | pairing.sweep.binding.every_name
        others = [
            x for x in pair.named if x.ways and fit.item in pair.named and all(x is not y.item for y in pair.fits)
        ]
        for item in dict.fromkeys((fit.item, *others)):
            target = pairing.target(pair.cell, item)
            lacking = sorted((everything - pair.data) & pairing.method.behind[item.name])
            columns: dict[int, Column] = {}
            for data in dict.fromkeys((pair.data, *(pair.data | {x} for x in lacking), pair.data | set(lacking))):
                for with_idle in (False, True) if data == pair.data else (True,):
                    search = pairing.search(
                        Pair(pair.cell, data, [item]), without=[*suspects, *pair.origins], with_idle=with_idle
                    )
                    search.is_thorough = bool(pair.origins) and with_idle and data == pair.data
                    search.fit(item, target)
                    columns |= search.tried
            if not pair.origins and any(
                pairing.pairs[x].is_settled for x in suspects if x in pairing.pairs and x != pair.cell
            ):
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

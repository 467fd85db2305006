"""A form's paired cells: what each draws on, and how much of the form they show to be right."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from xlgeo.audit.sweep import naming
from xlgeo.audit.sweep.fit import Fit
from xlgeo.audit.sweep.model import Column, Item
from xlgeo.report.audit.form.binding import is_pasted
from xlgeo.report.audit.form.sweeping import Sweep
from xlgeo.workbook.form import Address


@dataclass(eq=False)
class Pair:
    """`fits` are what the cell's values match. `claim` is what it should match, by its label or on most rows.

    It is `taken` as a datum or a factor when it is typed, or worked out in some way of the form's own.
    """

    cell: Address
    data: frozenset[str]
    named: list[Item]
    fits: list[Fit] = field(default_factory=list)
    claim: Fit | None = None
    taken: tuple[Item, float] | None = None
    kin: list[Fit] = field(default_factory=list)
    """Other factors that it equals, and may stand for: Meyerhof's sq is also his sγ."""
    origins: list[Address] = field(default_factory=list)
    """The failing cells whose values it needs in order to match."""
    repeats: Address | None = None
    """An earlier cell of the same quantity, which it only converts, corrects or adds up."""

    hunch: Fit | None = None
    """What a cell that `repeats` may have been meant as. Only a repair can tell."""

    is_a_multiple: bool = False
    """Of the cell that it `repeats`, by a factor that may be the form's own."""
    is_given: bool = False
    """Whether it is `taken`, and the form has no typed datum of that name."""

    @property
    def is_settled(self) -> bool:
        return self.is_given or (bool(self.fits) and not self.claim)

    @property
    def items(self) -> list[Item]:
        return [fit.item for fit in (*self.fits, self.claim) if fit] + ([self.taken[0]] if self.taken else [])


def proportion(first: Column, second: Column) -> float | None:
    """The constant ratio of two columns, if they have one."""
    both = np.isfinite(first) & np.isfinite(second) & (second != 0)
    ratios = first[both] / second[both]
    if len(ratios) < 10 or not ratios[0] or np.ptp(second[both]) == 0 or np.ptp(ratios) > 1e-6 * abs(ratios[0]):
        return None
    return float(ratios[0])


class Pairs:
    def __init__(self, sweep: Sweep) -> None:
        self.sweep, self.machine, self.method, self.rows = sweep, sweep.machine, sweep.method, sweep.rows
        self.pairs: dict[Address, Pair] = {}
        self.ancestors: dict[Address, set[Address]] = {}

    def parents(self, cell: Address) -> list[Address]:
        if cell not in self.sweep.mended:
            return self.machine.parents(cell)
        return self.machine.read_by(self.sweep.mended[cell])

    def upstream(self, cell: Address) -> list[Pair]:
        """The pairs that a cell draws on, nearest first."""
        return [pair for address, pair in reversed(self.pairs.items()) if address in self.ancestors.get(cell, ())]

    def downstream(self, cell: Address) -> list[Pair]:
        return [pair for address, pair in self.pairs.items() if cell in self.ancestors.get(address, ())]

    def uses(self, cell: Address, functions: Iterable[str]) -> bool:
        return not self.machine.functions(cell).isdisjoint(functions)

    def cone(self, cell: Address, walls: Iterable[Address] = (), deep: bool = False) -> list[Address]:
        """The cell and whatever it draws on that nothing vouches for, inputs too, from the earliest.

        A `deep` one goes on through the cells that match something.
        """
        found, pending, walls = {cell}, [cell], set(walls)
        while pending:
            for parent in self.parents(pending.pop()):
                pair = self.pairs.get(parent)
                is_vouched_for = parent in self.sweep.binding.cells or (
                    pair and pair.is_settled and not (deep and pair.data)
                )
                if parent not in found and parent not in walls and not is_vouched_for:
                    found.add(parent)
                    pending.append(parent)
        formulas = found & self.machine.formulas.keys()
        return [*sorted(found - formulas), *self.machine.in_order(formulas)]

    def looks_pasted(self, cell: Address) -> bool:
        """A typed number with a formula's figures, or in the midst of formulas."""
        if cell in self.machine.formulas or type(self.machine.value(cell)) is not float:
            return False
        around = (cell._replace(row=cell.row + step) for step in (-1, 1))
        return is_pasted(self.machine.value(cell)) or all(x in self.machine.formulas for x in around)

    @property
    def results(self) -> list[Pair]:
        return [pair for pair in self.pairs.values() if any(item.is_result for item in pair.items)]

    @property
    def score(self) -> float:
        """How much of the form this reading explains."""
        right = {fit.item for pair in self.pairs.values() for fit in pair.fits[:1] if not pair.origins and pair.data}
        partly = {pair.claim.item for pair in self.pairs.values() if pair.claim and pair.claim.is_partial}
        return sum(1 if not item.is_result else 3 for item in right) + len(partly - right) / 4

    @cached_property
    def in_doubt(self) -> set[Address]:
        """The inputs that a right cell does not vouch for, and that some formula which we sweep has a use for."""
        every = set().union(*self.ancestors.values())
        right = (pair for pair in self.pairs.values() if pair.fits and not pair.origins and len(pair.data) > 1)
        vouched: set[Address] = set()
        for pair in right:
            # A depth matches some depth of a layer under almost any reading.
            if pair.fits[0].item.is_result and not self._takes_on_trust(pair):
                vouched |= self.ancestors[pair.cell]
            elif not self.method.law:
                vouched |= set(self.parents(pair.cell))
        return every - vouched

    def _takes_on_trust(self, pair: Pair) -> bool:
        sources = [self.pairs[cell] for fit in pair.fits[:1] for cell in fit.cells]  # type: ignore[index]
        return any(self._takes_on_trust(x) if x.fits else x.data and x.is_given for x in sources)

    @cached_property
    def conversions(self) -> dict[Address, bool]:
        """The cells that give one datum in another stated unit, and whether each does so rightly."""
        found = {}
        for cell in self.sweep.cells:
            sources = set(self.parents(cell))
            bound = self.sweep.binding.cells.get(next(iter(sources))) if len(sources) == 1 else None
            if not bound or not bound.is_stated:
                continue
            size = naming.stated_size(self.machine.label(cell).unit, bound.item)
            ratio = proportion(self.rows.cells[cell], self.rows.data[bound.item.name])
            if size and ratio and ratio > 0 and size != bound.size:
                powers = math.log10(ratio * size)
                if abs(powers - round(powers)) < 0.011:  # takes in 10 for 9.81; B/2 is no conversion
                    found[cell] = not round(powers)
        return found

    @cached_property
    def read(self) -> set[Address]:
        return {parent for cell in self.sweep.cells for parent in self.parents(cell)}

    @property
    def merit(self) -> float:
        """The same by cells, to choose among repairs. One that leaves a cell with no reader is the less likely."""
        distinct = {self.rows.cells[cell].tobytes(): pair for cell, pair in reversed(self.pairs.items())}.values()
        right = sum(bool(pair.fits and not pair.origins) + pair.is_settled / 2 for pair in distinct if pair.data)
        right += sum(self.conversions.values()) / 2
        return right - sum(cell not in self.read for cell in (*self.pairs, *self.sweep.binding.cells)) / 4

    @property
    def hunches(self) -> int:
        return sum(bool(pair.hunch) for pair in self.pairs.values())

    @property
    def is_whole(self) -> bool:
        """Whether its results are right, so that no other reading could be better."""
        results = self.results
        last = [pair for pair in results if not any(x.fits and not x.origins for x in self.downstream(pair.cell))]
        return bool(last) and all(x.fits and not x.origins and not self._takes_on_trust(x) for x in last)

"""What each formula of a form is: by its values over the sweep, and where those match nothing, by its label."""

import math
import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property

import numpy as np

from xlgeo.audit.sweep import naming
from xlgeo.audit.sweep.fit import Fit, Search, Target
from xlgeo.audit.sweep.model import Item, Way, from_cell
from xlgeo.core.text import fold
from xlgeo.report.audit.form.binding import readings
from xlgeo.report.audit.form.pairs import Pair, Pairs, proportion
from xlgeo.report.audit.form.sweeping import LOOKUPS, MOST_CELLS, Sweep
from xlgeo.workbook.form import Address

_ROUNDERS = (
    "ROUND",
    "ROUNDUP",
    "ROUNDDOWN",
    "TRUNC",
    "INT",
    "FLOOR",
    "CEILING",
    "MROUND",
    "FLOOR.MATH",
    "CEILING.MATH",
)
_MOST_PINS, _LAST_STARTS = 4, 6

Pins = dict[str, list[Way]]


def _is_one_of(ratio: float, sizes: Iterable[float]) -> bool:
    return any(math.isclose(ratio * size, 1, rel_tol=0.003) for size in sizes)


class Pairing(Pairs):
    def __init__(self, sweep: Sweep, tonnes: bool) -> None:
        super().__init__(sweep)
        self.tonnes, self._items = tonnes, sweep.method.shown
        self._spare = sweep.binding.names & set(sweep.method.cancelling)
        self.rivals: list[Pairing] = []
        """Under the other ways to lay out its strata."""
        self._unmatched: set[tuple[object, ...]] = set()
        for cell in sweep.cells:
            parents = self.parents(cell)
            self.ancestors[cell] = set(parents).union(*(self.ancestors.get(parent, ()) for parent in parents))
            for parent in parents:
                if parent not in self.ancestors and parent not in sweep.binding.cells and parent not in self.pairs:
                    self._take_unswept(parent)
            if np.isfinite(self.rows.cells[cell]).mean() > 0.15:
                self.pairs[cell] = self._pair(cell)

    def named(self, cell: Address) -> list[Item]:
        items = naming.named(self.machine.label(cell), self._items)
        if told := self.sweep.binding.steps.get(cell):  # of whichever layer, or of them all
            is_a_settlement = bool(self.method.law) and told.is_result
            items = [x for x in self._items if x.kind == told.kind or (is_a_settlement and x.is_result)]
        layer = self._layers.get(cell)
        if layer is None:
            return items
        return [item for item in items if item.layer == layer] or [item for item in items if not item.layer] or items

    @cached_property
    def _layers(self) -> dict[Address, int]:
        """Where a form has a step once for each layer, in a column, a row or under one label, the layer of each."""
        groups: dict[tuple[object, ...], list[Address]] = defaultdict(list)
        for cell in sorted(self.machine.formulas)[:MOST_CELLS] if self.method.layers else ():
            label = self.machine.label(cell)
            if kinds := frozenset(item.kind for item in naming.named(label, self._items) if item.layer):
                groups[kinds, cell.sheet, "column", cell.column].append(cell)
                groups[kinds, cell.sheet, "row", cell.row].append(cell)
                groups[kinds, re.sub(r"\d", "", "|".join(label.whole))].append(cell)
        found: dict[Address, int] = {}
        for numbers in (numbers for numbers in self.method.layers if len(numbers) > 1):
            for cells in groups.values():
                has_a_total = len(cells) == len(numbers) + 1 and set(cells[:-1]) <= set(self.parents(cells[-1]))
                if len(cells) == len(numbers) or has_a_total:
                    found = dict(zip(cells, (*numbers, 0), strict=False)) | found
        return found

    def _take_unswept(self, cell: Address) -> None:
        """A factor that is typed in, or that follows from nothing that we sweep."""
        source = self.machine.form.links.echoes.get(cell, cell)
        factors = [item for item in (*self.named(cell), *self.named(source)) if item.family]
        if factors and type(self.machine.value(cell)) is float:
            self.pairs[cell] = Pair(cell, frozenset(), factors[:1], taken=(factors[0], 1.0), is_given=True)

    def pins(self, cell: Address, with_idle: bool = False) -> tuple[Pins, Pins]:
        """The earlier cells that are each item, and those that may be. `with_idle` adds those that nothing reads."""
        sure: Pins = defaultdict(list)
        doubtful: Pins = defaultdict(list)
        kin: Pins = defaultdict(list)
        idle = [x for x in self.pairs.values() if with_idle and x.cell != cell and not self.machine.children(x.cell)]
        for pair in (*self.upstream(cell), *(x for x in idle if cell not in self.ancestors.get(x.cell, ()))):
            for fit in pair.kin:
                kin[fit.item.name].append(from_cell(pair.cell, fit.scale))
            for fit in pair.fits:
                (doubtful if pair.origins else sure)[fit.item.name].append(from_cell(pair.cell, fit.scale))
            if pair.taken:
                # Beside a typed datum, a cell with its name may be something else that only mentions it.
                (sure if pair.is_given else doubtful)[pair.taken[0].name].append(from_cell(pair.cell, pair.taken[1]))
            if pair.taken and pair.is_given:  # its label may fit several, such as Δσ at the centre and at the top
                for item in (x for x in pair.named if x.open and x.quantity is pair.taken[0].quantity):
                    doubtful[item.name] += [from_cell(pair.cell, pair.taken[1])] * (item is not pair.taken[0])
            if pair.claim and not pair.is_given:
                doubtful[pair.claim.item.name].append(from_cell(pair.cell, pair.claim.scale))
        doubtful |= {name: ways for name, ways in kin.items() if name not in sure and name not in doubtful}
        return {k: v[:_MOST_PINS] for k, v in sure.items()}, {k: v[:_MOST_PINS] for k, v in doubtful.items()}

    def target(self, cell: Address, item: Item, any_unit: bool = False) -> Target:
        values = self.rows.cells[cell]
        size = None if any_unit else naming.stated_size(self.machine.label(cell).unit, item)
        sizes = [size] if size else list(naming.units_of(item).values())
        slack = 0.0
        if self.uses(cell, (*_ROUNDERS, *LOOKUPS)):
            finite = values[np.isfinite(values)]
            units = (10.0**-places for places in range(4) if np.allclose(finite, np.round(finite, places), 0, 1e-9))
            slack = next(units, 0.0) * (1 if self.uses(cell, _ROUNDERS) else 0.6)
        has_weight = item.quantity.mks_factor != 1 and size
        return Target(values, naming.with_round_gravity(sizes) if has_weight else sizes, slack)

    def _could_be(self, pair: Pair, item: Item, borrowed: bool) -> bool:
        if not item.ways or (item.reads and pair.data.isdisjoint(item.reads.split())):
            return False
        strays = pair.data - self.method.behind[item.name]
        if item in pair.named:
            return borrowed or len(strays) <= 1
        return (borrowed or not strays) and naming.fits_unit(self.machine.label(pair.cell), item)

    def search(
        self, pair: Pair, without: Iterable[Hashable] = (), free: bool = False, with_idle: bool = False
    ) -> Search:
        """With `free`, the form's right cells are on offer rather than imposed: it may not have used them."""
        sure, doubtful = self.pins(pair.cell, with_idle)
        maybe = {name: [way for way in ways if way.cell not in without] for name, ways in doubtful.items()}
        sure = {name: [way for way in ways if way.cell not in without] for name, ways in sure.items()}
        if free:
            taken = {x.taken[0].name for x in self.upstream(pair.cell) if x.taken and x.is_given}
            maybe |= {name: [*maybe.get(name, ()), *ways] for name, ways in sure.items() if name not in taken}
            sure = {name: ways for name, ways in sure.items() if name in taken}
        assumed = self.sweep.binding.names & {x for item in (*pair.named, *pair.items) for x in item.assumes.split()}
        return Search(self.rows, pair.data | assumed | self._chosen(pair.cell), sure, maybe, self._spare)

    def _chosen(self, cell: Address) -> set[str]:
        """What the options that a cell depends on say in words, such as «corrida»."""
        values = (
            self.sweep.setting.get(x, self.machine.value(x))
            for x in self.ancestors.get(cell, ())
            if x not in self.machine.formulas
        )
        return {
            naming.OPTIONS[word]
            for value in values
            if isinstance(value, str)
            for word in map(fold, value.split())
            if word in naming.OPTIONS
        }

    def _fits(self, pair: Pair, items: Iterable[Item], free: bool = False) -> Iterator[Fit]:
        search = self.search(pair, free=free)
        search.starts = _LAST_STARTS if free else search.starts
        for item in items:
            search.is_thorough = item in pair.named and item.is_result and not free
            if fit := search.fit(item, self.target(pair.cell, item), by_chance=item not in pair.named):
                yield fit

    def _from_the_data(self, pair: Pair, items: list[Item]) -> Iterator[Fit]:
        """A cell that is right from end to end is right, whatever we made of the cells on the way."""
        upstream = [x for x in self.upstream(pair.cell) if x.taken and x.data]
        if not upstream and not any(x.claim for x in self.upstream(pair.cell)):
            return
        sure = self.pins(pair.cell)[0]
        typed = {name: [x for x in ways if not self.pairs[x.cell].data] for name, ways in sure.items()}  # type: ignore[index]
        search = Search(self.rows, self.sweep.responses[pair.cell] | self._chosen(pair.cell), typed, {})
        for item in dict.fromkeys(items):
            if (fit := search.fit(item, self.target(pair.cell, item))) and fit.matches:
                yield fit

    def _candidates(self, pair: Pair) -> list[Item]:
        values = self.rows.cells[pair.cell]
        borrowed = any(x.taken and x.taken[0].is_datum for x in self.upstream(pair.cell))
        items = [item for item in self._items if self._could_be(pair, item, borrowed)]
        says_little = np.nanmax(values) == np.nanmin(values) or self._converts(pair) is not None
        if says_little or (values.tobytes(), pair.data) in self._unmatched:
            return [item for item in items if item in pair.named]
        return sorted(items, key=lambda item: (item not in pair.named, item.is_aside))

    def _converts(self, pair: Pair) -> bool | None:
        """For a cell that is a datum times a constant: True if that is a change of units, and None if it is no such."""
        if len(pair.data) == 1 and (name := next(iter(pair.data))) in self.rows.data:
            ratio = proportion(self.rows.cells[pair.cell], self.rows.data[name])
            sizes = naming.with_round_gravity(naming.units_of(self.method.by_name[name]).values())
            if ratio and _is_one_of(ratio, [size * 10.0**power for size in sizes for power in range(-3, 4)]):
                return True
        return None

    def _pair(self, cell: Address) -> Pair:
        taken = {pair.taken[0].name for pair in self.upstream(cell) if pair.taken}
        pair = Pair(cell, self.sweep.responses[cell] | taken, self.named(cell))
        labelled = {item.name for item in pair.named}
        corrected = [x for x in self._items if labelled & set(x.corrects[:1]) and pair.data >= set(x.corrects)]
        pair.named = corrected or pair.named
        self._add_lost_datum(pair)
        fits: list[Fit] = []
        for fit in self._fits(pair, self._candidates(pair)):
            fits.append(fit)
            if fit.matches and (fit.item.is_result or fit.item.reads or fit.item in pair.named):
                break
        if not any(fit.matches for fit in fits):
            again = [fit.item for fit in fits if fit.item in pair.named or fit.is_partial]
            fits += self._fits(pair, again, free=True)
        if not any(fit.matches for fit in fits):
            fits += self._from_the_data(pair, [x.item for x in fits if x.item.is_result or x.item in pair.named])
        matches = {fit.item.name: self._cleanest(pair, fit) for fit in fits if fit.matches}
        matches = {name: x for name, x in matches.items() if x.item in pair.named or not x.item.is_aside} or matches
        matches = {name: x for name, x in matches.items() if not self._rests_on_a_namesake(x)} or matches
        # Nq is also the Nq·sq of a strip: only the plainest reading is kept.
        plain = [fit for name, fit in matches.items() if self.method.behind[name].isdisjoint(matches)]
        pair.fits = [fit for fit in matches.values() if fit.item in pair.named][:1] or plain
        if pair.fits:
            pair.origins = min((self._origins(fit) for fit in pair.fits), key=len)
            kin = [
                x for x in self._items if x.family == pair.fits[0].item.family not in ("", "N") and x not in pair.items
            ]
            pair.kin = [fit for fit in self._fits(pair, kin) if fit.matches]
        if not any(fit.item in pair.named and not fit.item.is_aside for fit in pair.fits):
            self._claim(pair, [fit for fit in fits if not fit.matches])
        if not pair.items and not pair.named:
            self._unmatched.add((self.rows.cells[cell].tobytes(), pair.data))
        return pair

    def _add_lost_datum(self, pair: Pair) -> None:
        """A cell that lacks a datum which every way needs is compared as though it read it."""
        binding = self.sweep.binding
        is_open = all(item.open for item in pair.named)  # then it may well be meant, unless nothing reads the datum
        lacking = binding.every_name - (binding.names if is_open else set()) - pair.data

        def is_possible(data: frozenset[str]) -> bool:
            search = self.search(Pair(pair.cell, data, pair.named))
            return any(search.own_ways(item) for item in pair.named if not item.is_aside)

        if any(item.ways for item in pair.named) and len(pair.data) >= 2 and not is_possible(pair.data):
            options = (pair.data | {name} for name in sorted(lacking))
            pair.data = next(filter(is_possible, options), pair.data)

    def _rests_on_a_namesake(self, fit: Fit) -> bool:
        """Whether it takes for a typed datum some formula that only has that datum's name."""
        sources = ((name, self.pairs[way.cell]) for name, way in fit.choices.items() if isinstance(way.cell, Address))
        return any(x.taken and x.taken[0].name == name and not x.is_given for name, x in sources)

    def _origins(self, fit: Fit) -> list[Address]:
        found: list[Address] = []
        for name, way in fit.choices.items():
            if isinstance(way.cell, Address):
                source = self.pairs[way.cell]
                is_claimed = source.claim and source.claim.item.name == name and not source.is_given
                found += [source.cell] if is_claimed else source.origins
        return list(dict.fromkeys(found))

    def _cleanest(self, pair: Pair, fit: Fit) -> Fit:
        """The same match with as few failing cells as will do: a helper for one branch only seems to fail."""
        dropped: set[Hashable] = set()
        for origin in self._origins(fit):
            tainted = {origin, *(x.cell for x in self.upstream(pair.cell) if origin in x.origins)}
            items = [fit.item, *(item for item in pair.named if item.ways and item is not fit.item)]
            search = self.search(pair, dropped | tainted)
            others = (search.fit(item, self.target(pair.cell, item)) for item in items)
            matching = (other for other in others if other and other.matches and other.right.sum() >= fit.right.sum())
            if other := next((x for x in matching if len(self._origins(x)) < len(self._origins(fit))), None):
                fit, dropped = other, dropped | tainted
        return fit

    def _claim(self, pair: Pair, failures: list[Fit]) -> None:
        labelled = [fit for fit in failures if fit.item in pair.named and not (pair.fits and fit.item.is_aside)]
        partial = [fit for fit in failures if fit.is_partial and not pair.fits]
        claim = min(labelled or partial, key=lambda fit: (not fit.is_partial, fit.loss), default=None)
        earlier = [x for x in self.upstream(pair.cell) if claim and claim.item in x.items and not x.taken]
        earlier = [x for x in earlier if x.fits or x.named or not labelled]
        earlier = [x for x in earlier if not (x.fits and x.claim and claim and x.claim.item is claim.item)]
        copied = [x for x in earlier if proportion(self.rows.cells[pair.cell], self.rows.cells[x.cell])]
        # What starts from a right value and reads no further datum is a limit or a correction of the form's own.
        limits = any(x.fits and not x.origins and x.data >= pair.data for x in earlier) or self.uses(
            pair.cell, ("MIN", "MAX")
        )
        chooses = len(earlier) > 1 and self.uses(pair.cell, ("IF", "IFS", "CHOOSE")) and not limits
        if earlier and claim and (copied or limits or not (claim.is_partial or chooses)):
            source = (copied or earlier)[0]
            pair.repeats = source.cell
            pair.origins = ([source.cell] if source.claim else source.origins) if copied else []
            binding = self.sweep.binding
            forgets = (binding.every_name - binding.names) & self.method.behind[claim.item.name]
            goes_further = all(x.data < pair.data for x in earlier if x.fits) or self.uses(pair.cell, ("IF",))
            if claim.item.open or forgets or (not source.fits or claim.item.is_result if copied else goes_further):
                pair.hunch, pair.is_a_multiple = claim, bool(copied)
            if not claim.item.is_datum:
                return
            claim = None
        pair.claim = claim
        if not pair.fits and not self._converts(pair):
            self._adopt(pair)

    def _adopt(self, pair: Pair) -> None:
        """A datum that the form works out in a way of its own is as good as a typed one."""
        closest = [x.item for x in (pair.claim,) if x and x.item in pair.named and not x.item.is_aside]
        ranked = sorted(pair.named, key=lambda item: (item.is_aside, item.name in self.sweep.binding.every_name))
        item = next((item for item in (*closest, *ranked) if item.open or (item.is_datum and not item.ways)), None)
        item = item or next((item for item in pair.named if item.is_datum and not pair.claim), None)
        label, values = self.machine.label(pair.cell), self.rows.cells[pair.cell]
        if item is None or (item.quantity.si == "°" and np.nanmax(np.abs(values)) < 2):
            return
        found = readings(item, label, float(np.nanmedian(values)), self.tonnes)
        if found:
            pair.taken, pair.is_given = (item, found[0].size), item.name not in self.sweep.binding.every_name

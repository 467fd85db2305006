"""Searching a quantity's ways, and those of whatever is behind it, for the mix that gives a cell's values."""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import groupby, islice, product
from typing import NamedTuple, TypeAlias

import numpy as np

from xlgeo.audit.sweep.model import Column, Columns, Item, Method, Way

Choices: TypeAlias = Mapping[str, Way]

TOLERANCE = 0.006  # takes in 3.14 for π, 5.7 for 5.71 and 9.8 for 9.81
_LISTED = 200  # mixes of one way; more than these are searched one choice at a time
_STARTS, _PASSES = 2, 4
_NEAR, _MOST_MOVES = 0.7, 45
_REMOTE = 6  # times larger or smaller
_LEAST_COVER, _LEAST_PART = 0.35, 0.15  # of the rows


class Rows:
    """The data of a sweep and the form's `cells` on it, with every way that has been worked out on them."""

    def __init__(self, method: Method, data: Columns, cells: Mapping[Hashable, Column]) -> None:
        self.method, self.data, self.cells = method, data, cells
        self.count = len(next(iter(data.values())))
        self._known: dict[tuple[object, ...], Column] = {}
        self.effort = [0]
        """The number of mixes tried on these data, which bounds a search without a clock."""
        self._same: dict[bytes, Column] = {}
        self.searched: dict[tuple[object, ...], tuple[Fit | None, dict[int, Column]]] = {}
        """Most cells are the same under each reading of a form, and before and after a repair."""

    def with_cells(self, cells: Mapping[Hashable, Column]) -> "Rows":
        """The same data on another reading of the form. What does not depend on the form is not worked out again."""
        rows = Rows(self.method, self.data, cells)
        rows._known, rows._same, rows.searched = self._known, self._same, self.searched
        rows.effort = self.effort
        return rows

    def _kept(self, value: Column) -> Column:
        """One array for equal values, so that its identity can key whatever is computed from it."""
        column = np.array(np.broadcast_to(value, (self.count,)), float)
        return self._same.setdefault(column.tobytes(), column)

    @cached_property
    def swept(self) -> set[str]:
        return {name for name, column in self.data.items() if not np.isnan(column).all()}

    @cached_property
    def _pinned(self) -> dict[Way, Column]:
        return {}

    def value(self, name: str, choices: Choices, done: Columns | None = None) -> Column:
        """An item by the ways chosen; a datum with no way is as swept. `done` gathers all that it took."""
        done = {} if done is None else done
        if name in done:
            return done[name]
        way = choices.get(name)
        if way is None:
            column = self.data[name]
        elif way.cell is None:
            operands = [done[need] if need in done else self.value(need, choices, done) for need in way.needs]
            key = (way, *map(id, operands))
            if (column := self._known.get(key)) is None:
                with np.errstate(all="ignore"):
                    column = self._known[key] = self._kept(way.compute(*operands))
        else:
            column = self.pinned(way)
        done[name] = column
        return column

    def pinned(self, way: Way) -> Column:
        if way not in self._pinned:
            self._pinned[way] = self._kept(self.cells[way.cell] * way.scale)
        return self._pinned[way]


def _taken(name: str, choices: Choices, found: dict[str, Way]) -> dict[str, Way]:
    """The choices that an item comes to use, each after those that it needs."""
    if name not in found and (way := choices.get(name)):
        for need in way.needs:
            _taken(need, choices, found)
        found[name] = way
    return found


class Target(NamedTuple):
    """A cell's values, the factors that may take them to our units, and how far its own rounding may move them."""

    values: Column
    scales: Sequence[float]
    slack: float = 0.0


class Fit(NamedTuple):
    """`ours` is in the cell's own units. Rows that are neither `right` nor `wrong` could not be compared."""

    item: Item
    choices: Choices
    scale: float
    ours: Column
    right: Column
    wrong: Column
    loss: float

    @property
    def matches(self) -> bool:
        if self.wrong.any() or (cover := self.right.mean()) < _LEAST_COVER:
            return False
        return bool(cover > 0.65 or np.ptp(self.ours[self.right]) > 0)  # not only where a factor is 1

    @property
    def is_partial(self) -> bool:
        """Right on a good part of the rows, and not only where both are some constant."""
        return self.right.mean() >= _LEAST_PART and len(set(np.round(self.ours[self.right], 6))) > 3

    @property
    def cells(self) -> list[Hashable]:
        return [way.cell for way in self.choices.values() if way.cell is not None]

    @property
    def titles(self) -> list[str]:
        titles = list(dict.fromkeys(way.title for way in self.choices.values() if way.title))
        return [title for title in titles if not any(other.startswith(f"{title},") for other in titles)]


def departures(theirs: Column, ours: Column, slack: float = 0.0) -> tuple[Column, Column]:
    """The rows that agree and those that do not. `ours` may be a stack of columns."""
    gap, allowed = np.abs(theirs - ours), TOLERANCE * np.abs(ours) + slack + 1e-9
    known = np.isfinite(ours)
    return known & (gap <= allowed), known & (gap > allowed)


class Search:
    """The ways open to a cell that reads `data`. An item in `pins` is one of those cells, and in `maybe` it may be.

    The `spare` data are on offer too: they may cancel out, as the pedestal does from all that lies under the water.
    """

    def __init__(
        self,
        rows: Rows,
        data: frozenset[str],
        pins: Mapping[str, list[Way]],
        maybe: Mapping[str, list[Way]],
        spare: frozenset[str] = frozenset(),
    ) -> None:
        self._spare = spare - data
        self.rows, self.data, self._pins, self._maybe = rows, data, pins, maybe
        self._kinds = data | {name.partition("#")[0] for name in data}
        self._ways: dict[str, list[Way | None]] = {}
        self._own: dict[str, list[Way]] = {}
        self._lost: dict[int, Column] = {}
        self._counts: dict[Way | None, int] = {}
        self._needed: dict[str, list[str]] = {}
        self._preferred: dict[tuple[object, ...], Way | None] = {}
        self.starts, self.is_thorough = _STARTS, False
        self.tried: dict[int, Column] = {}
        """Every column that the last fit was compared with."""

    def ways(self, name: str) -> list[Way | None]:
        """None stands for a datum as swept."""
        if name not in self._ways:
            item = self.rows.method.by_name[name]
            own: list[Way | None] = [*self._pins.get(name, ())]
            if not own and item.is_datum and name in self.data and name in self.rows.swept:
                own = [None]
            elif not own:
                own = [*self.own_ways(item)] or [*_defaults(item)]
                own = own or [None] * (name in self._spare)
            self._ways[name] = [*self._maybe.get(name, ()), *own]
        return self._ways[name]

    def own_ways(self, item: Item) -> list[Way]:
        if item.name not in self._own:
            on_offer = (way for way in item.ways if way.without.isdisjoint(self._kinds))
            self._own[item.name] = [way for way in on_offer if all(map(self.ways, way.needs))]
        return self._own[item.name]

    def _mixes(self, pending: tuple[str, ...], chosen: dict[str, Way | None]) -> Iterator[Choices]:
        while pending and pending[0] in chosen:
            pending = pending[1:]
        if not pending:
            yield {name: way for name, way in chosen.items() if way}
            return
        for way in self.ways(pending[0]):
            yield from self._mixes((*(way.needs if way else ()), *pending[1:]), chosen | {pending[0]: way})

    def _losses(self, item: Item, columns: Sequence[Column], target: Target) -> Column:
        """One for each column and scale."""
        fresh = {id(column): column for column in columns if id(column) not in self.tried}
        if fresh:
            self.tried |= fresh
            ours = self._counted(item, np.array(list(fresh.values())))[:, None, :] / np.array(target.scales)[:, None]
            with np.errstate(all="ignore"):
                right, wrong = departures(target.values, ours, target.slack)
                # The root rewards a row that is exactly right, which is what tells one author from another.
                gaps = np.sqrt(np.fmin(np.abs(target.values - ours) / np.abs(ours), 1))
            count = ours.shape[2]
            losses = np.where(wrong, 0.3 + gaps, np.where(right, 1e-3 * np.round(gaps, 2), 1e-3)).sum(axis=2) / count
            losses += 2 * ((right | wrong).sum(axis=2) < _LEAST_COVER * count)
            self._lost.update(zip(fresh, losses, strict=True))
        return np.array([self._lost[id(column)] for column in columns])

    def _counted(self, item: Item, columns: Column) -> Column:
        return np.where(item.matters(self.rows.data), columns, np.nan) if item.matters else columns

    def _best(
        self, item: Item, mixes: Sequence[Choices], target: Target, known: Columns | None = None
    ) -> tuple[Choices, float]:
        """The first of those that match, if any does. `known` are values that all the mixes share."""
        self.rows.effort[0] += len(mixes)
        columns = [self.rows.value(item.name, choices, dict(known or {})) for choices in mixes]
        losses = self._losses(item, columns, target).min(axis=1)
        at = int(losses.argmin())
        return mixes[at], float(losses[at])

    def _judged(self, item: Item, choices: Choices, target: Target) -> Fit:
        column = self.rows.value(item.name, choices)
        losses = self._losses(item, [column], target)[0]
        scale = target.scales[int(losses.argmin())]
        ours = self._counted(item, column) / scale
        with np.errstate(all="ignore"):
            right, wrong = departures(target.values, ours, target.slack)
        return Fit(item, _taken(item.name, choices, {}), scale, ours, right, wrong, float(losses.min()))

    def _start(self, item: Item, words: tuple[str, ...]) -> dict[str, Way]:
        """The form's own cells where it has them, and otherwise the ways with those words in their titles."""
        choices = {}
        for name in self._deciding(item):
            if (name == item.name, name, words) not in self._preferred:
                ways = self.own_ways(item) if name == item.name else self.ways(name)
                preferred = (
                    way for way in ways if way and (way.cell is not None or any(x and x in way.title for x in words))
                )
                self._preferred[name == item.name, name, words] = next(preferred, ways[0])
            if chosen := self._preferred[name == item.name, name, words]:
                choices[name] = chosen
        return choices

    def _deciding(self, item: Item) -> list[str]:
        """The item, and those behind it that some way on offer needs."""
        if item.name not in self._needed:
            found, pending = {item.name: None}, [need for way in self.own_ways(item) for need in way.needs]
            while pending:
                if (name := pending.pop()) not in found:
                    found[name] = None
                    pending += [need for way in self.ways(name) if way for need in way.needs]
            self._needed[item.name] = list(found)
        return self._needed[item.name]

    def _descend(self, item: Item, choices: Choices, target: Target) -> Fit:
        loss = self._best(item, [choices], target)[1]
        values: Columns = {}
        for _ in range(_PASSES):
            before = loss
            for name in _taken(item.name, choices, {}):
                ways = self.own_ways(item) if name == item.name else self.ways(name)
                if len(ways) < 2 or loss == 0:
                    continue
                self.rows.value(item.name, choices, values)
                spoiled = self.rows.method.spoiled_by[name]
                known = {key: column for key, column in values.items() if key not in spoiled}
                others = {key: way for key, way in choices.items() if key != name}
                best, lower = self._best(item, [others | ({name: way} if way else {}) for way in ways], target, known)
                if lower < loss:
                    choices, loss, values = best, lower, known
            if loss == before or self._judged(item, choices, target).matches:
                break
        return self._judged(item, choices, target)

    def _is_remote(self, item: Item, target: Target) -> bool:
        """Whether the cell is not even of the item's size, in any unit."""
        column = self.rows.value(item.name, self._start(item, ()))
        with np.errstate(all="ignore"):
            ratios = np.abs(target.values / column)
        ratios = np.sort(ratios[np.isfinite(ratios) & (ratios > 0)])
        if len(ratios) < 10:
            return False
        return not any(1 / _REMOTE < ratios[len(ratios) // 2] * scale < _REMOTE for scale in target.scales)

    def fit(self, item: Item, target: Target, by_chance: bool = False) -> Fit | None:
        """The closest mix; None if the cell lacks what every way needs, or is tried `by_chance` and is far off."""
        behind = self.rows.method.behind[item.name]
        pins = [
            (name, kind, way, id(self.rows.pinned(way)))
            for kind, offered in enumerate((self._pins, self._maybe))
            for name in sorted(offered.keys() & behind)
            for way in offered[name]
        ]
        key = (
            item,
            self.data,
            self._spare,
            self.starts,
            self.is_thorough,
            by_chance,
            target.values.tobytes(),
            *target.scales,
            target.slack,
            *pins,
        )
        if key not in self.rows.searched:
            self.tried, self._lost = {}, {}
            is_out = not self.own_ways(item) or (by_chance and self._is_remote(item, target))
            self.rows.searched[key] = None if is_out else self._closest(item, target), self.tried
        found, self.tried = self.rows.searched[key]
        return found

    def _count(self, way: Way | None) -> int:
        """No fewer than its mixes."""
        if way not in self._counts:
            self._counts[way] = math.prod(sum(map(self._count, self.ways(x))) for x in way.needs) if way else 1
        return self._counts[way]

    def _closest(self, item: Item, target: Target) -> Fit:
        mixes: list[Choices] = []
        is_listed = True
        for way in self.own_ways(item):
            own = self._mixes(way.needs, {item.name: way}) if self._count(way) < 20 * _LISTED else ()
            listed = list(islice(own, _LISTED + 1))
            self.rows.effort[0] += len(listed) // 2 + 5
            is_listed = is_listed and 0 < len(listed) <= _LISTED
            mixes += listed if len(listed) <= _LISTED else []
        fits = [self._judged(item, self._best(item, mixes, target)[0], target)] if mixes else []
        if is_listed or (fits and fits[0].matches):
            return fits[0]
        method = self.rows.method
        starts = [self._start(item, words) for words in product(method.authors or [""], *method.habits)]
        distinct = list({tuple(map(id, start.values())): start for start in starts}.values())
        losses = self._losses(item, [self.rows.value(item.name, start) for start in distinct], target).min(axis=1)
        ranked = [distinct[at] for at in np.argsort(losses, kind="stable")]
        # The closest starts may only be those whose wrong choices offset each other, so the plainest is tried too.
        tried = (ranked[0], distinct[0], *ranked[1 : self.starts])
        for start in {id(start): start for start in tried}.values():
            fits.append(self._descend(item, start, target))
            if fits[-1].matches:
                return fits[-1]
        best = min(fits, key=lambda fit: fit.loss)
        if not self.is_thorough or best.loss > _NEAR:
            return best
        return min(best, self._two_at_once(item, {**distinct[0], **best.choices}, target), key=lambda fit: fit.loss)

    def _two_at_once(self, item: Item, choices: Choices, target: Target) -> Fit:
        """Two choices may each be wrong in a way that makes up for the other, and a right cell would be accused."""
        moves = [
            (name, way)
            for name in reversed(_taken(item.name, choices, {}))
            for way in (self.own_ways(item) if name == item.name else self.ways(name))
            if way and way is not choices[name]
        ][:_MOST_MOVES]
        values: Columns = {}
        self.rows.value(item.name, choices, values)
        spoiled, best = self.rows.method.spoiled_by, (choices, np.inf)
        for index, (first, way) in enumerate(moves):
            moved = {**choices, first: way}
            known = {key: column for key, column in values.items() if key not in spoiled[first]}
            self.rows.value(item.name, moved, known)
            for second, others in groupby(moves[index + 1 :], key=lambda move: move[0]):
                if second != first:
                    kept = {key: column for key, column in known.items() if key not in spoiled[second]}
                    mixes = [moved | {second: other} for _, other in others]
                    best = min(best, self._best(item, mixes, target, kept), key=lambda found: found[1])
        return self._descend(item, best[0], target)


_DEFAULTS: dict[Item, list[Way]] = {}


def _defaults(item: Item) -> list[Way]:
    if item not in _DEFAULTS:
        _DEFAULTS[item] = [] if item.default is None else [Way("", lambda: item.default)]
    return _DEFAULTS[item]

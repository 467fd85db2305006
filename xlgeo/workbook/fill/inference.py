"""Pairing what the labels alone leave unpaired in a firm's form, from every clue at once. The user is always told."""

import math
from collections.abc import Sequence

from xlgeo.core.labels import Likeness, dimension_of, is_label, meaning
from xlgeo.core.labels.resemblance import contradict, resemblance
from xlgeo.core.numbers import is_numeric
from xlgeo.workbook.data.table import Column
from xlgeo.workbook.fill.places import Place
from xlgeo.workbook.fill.scale import times_the_example

# In the points of `resemblance`.
_ENOUGH = 1.25
_ENOUGH_FOR_THE_LAST = 0.5  # the only datum and the only input left of one dimension
_MARGIN = 0.75
_UNLIKE = -2.5
_NEAR_BONUS, _FAR_COST = 0.25, 0.75
# Times the form's example, or its inverse.
_NEAR, _FAR, _TOO_FAR = 2, 4, 10
_MOST_PAIRS = 20_000


def _takes_part(column: Column) -> bool:
    filled = [cell for cell in column.cells if cell is not None]
    return bool(filled) and all(map(is_numeric, filled)) and not is_label(column.header)


class Inference:
    """`title` is what the form calls itself, which says whose a bare «Longitud» is."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._scores: dict[tuple[Column, Place], float] = {}

    def score(self, column: Column, place: Place) -> float:
        """Minus infinity if they are different data."""
        if (column, place) not in self._scores:
            self._scores[column, place] = self._score(column, place)
        return self._scores[column, place]

    def _score(self, column: Column, place: Place) -> float:
        is_words = isinstance(place.example, str) and not is_numeric(place.example) and not place.formula
        if is_words or (score := resemblance(column.label, place.label, self._title)) is None:
            return -math.inf
        times = None if place.formula else times_the_example(column, place)
        if times is None:
            return score
        both_in_units = column.label.unit and place.label.unit
        if times > _TOO_FAR and not (both_in_units and dimension_of(place.label.unit) == dimension_of("kN·m")):
            return -math.inf if both_in_units or not (column.label.unit or place.label.unit) else score - 2 * _FAR_COST
        return score + _NEAR_BONUS * (times <= _NEAR) - _FAR_COST * (times > _FAR)

    def is_challenged(
        self, column: Column, place: Place, found: Likeness, columns: Sequence[Column], places: Sequence[Place]
    ) -> bool:
        """Whether a pair is contradicted, or plainly worse than one with the `columns` and `places` left."""
        if not (_takes_part(column) and Likeness.SAME_MEANING <= found < Likeness.WRONG_UNIT):
            return False
        is_its_symbol = not column.label.descriptions and set(column.label.symbols) & set(place.label.symbols)
        is_unlike = not is_its_symbol and (resemblance(column.label, place.label, self._title) or 0) < _UNLIKE
        if is_unlike or contradict(column.label, place.label) or _is_another_size(column, place):
            return True
        if len(column.table.columns) * len(places) > _MOST_PAIRS:
            return False
        rivals = [self.score(other, place) for other in columns if _takes_part(other)]
        rivals += [self.score(column, other) for other in places]
        return max(rivals, default=0) >= max(self.score(column, place), _ENOUGH) + _MARGIN

    def pair(self, columns: Sequence[Column], places: Sequence[Place], closed: Sequence[Place]) -> dict[Column, Place]:
        """Each pair is the best of both its members by a margin. Taking it may settle others.

        `closed` are the cells that take no datum. A column that is as like one of them goes nowhere.
        """
        columns, places = list(filter(_takes_part, columns)), list(places)
        pairs: dict[Column, Place] = {}
        if len(columns) * (len(places) + len(closed)) > _MOST_PAIRS:
            return pairs
        while found := self._surest(columns, places, closed):
            column, pairs[column] = found
            columns.remove(column)
            places.remove(pairs[column])
        return pairs

    def _beats(self, pair: tuple[Column, Place], rival: tuple[Column, Place]) -> bool:
        """By its words too: the size of an example may rule a place out, but never chooses between two."""
        if self.score(*rival) == -math.inf:
            return True
        own, other = (resemblance(column.label, place.label, self._title) or 0 for column, place in (pair, rival))
        return min(self.score(*pair) - self.score(*rival), own - other + _MARGIN / 3) >= _MARGIN

    def _surest(
        self, columns: list[Column], places: list[Place], closed: Sequence[Place]
    ) -> tuple[Column, Place] | None:
        candidates = [(c, p) for c in columns for p in places if self.score(c, p) >= _ENOUGH_FOR_THE_LAST]
        for column, place in sorted(candidates, key=lambda pair: -self.score(*pair)):
            score = self.score(column, place)
            rivals = [(column, other) for other in places if other is not place]
            rivals += [(other, place) for other in columns if other is not column]
            if not all(self._beats((column, place), rival) for rival in rivals):
                continue
            if any(self.score(column, other) > score - _MARGIN * (not other.formula) for other in closed):
                continue
            if score >= _ENOUGH or _are_the_last(column, place, columns, places):
                return column, place
        return None


def _is_another_size(column: Column, place: Place) -> bool:
    """A «Diámetro» of 16 mm is not that of a pile."""
    is_a_size = all(dimension_of(side.label.unit) == dimension_of("m") for side in (column, place))
    is_a_size &= bool(meaning(place.label).terms & {"B", "L", "D", "h", "a", "Lp"})
    return is_a_size and (times_the_example(column, place) or 1) > _TOO_FAR


def _are_the_last(column: Column, place: Place, columns: list[Column], places: list[Place]) -> bool:
    """Whether no other datum and no other input has their dimension, and the datum is near the example."""
    dimension, times = dimension_of(column.label.unit), times_the_example(column, place)
    everything: list[Column | Place] = [*columns, *places]
    alike = [other for other in everything if dimension_of(other.label.unit) == dimension]
    return dimension is not None and alike == [column, place] and times is not None and times <= _NEAR

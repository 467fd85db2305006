"""Pairing what the labels alone leave unpaired in a firm's form, from every clue at once. The user is always told."""

import math
from collections.abc import Sequence

from xlgeo.core.labels import Likeness, dimension_of, is_label, meaning
from xlgeo.core.labels.resemblance import contradict, resemblance
from xlgeo.core.labels.words import KNOWN
from xlgeo.core.numbers import is_numeric
from xlgeo.workbook.data.table import Column
from xlgeo.workbook.fill.matching import by_own_symbol, pair
from xlgeo.workbook.fill.places import Place
from xlgeo.workbook.fill.scale import times_the_example
from xlgeo.workbook.fill.vocabulary import Vocabulary

# In the points of `resemblance`.
_ENOUGH = 1.25
_ENOUGH_FOR_THE_LAST = 0.5  # a datum and an input that have nothing else to pair with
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
        if found is Likeness.SAME_SPELLING and _takes_part(column) and not place.label.symbols:
            return bool(column.label.symbols) and contradict(column.label, place.label)  # «Lado C2», under «Columna C1»
        if not (_takes_part(column) and Likeness.SAME_MEANING <= found < Likeness.WRONG_UNIT):
            return False
        is_its_symbol = not column.label.descriptions and set(column.label.symbols) & set(place.label.symbols)
        score = resemblance(column.label, place.label, self._title)
        is_unlike = not is_its_symbol and (_rests_on_symbols(column, place) if score is None else score < _UNLIKE)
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

    def pair_with_ties(
        self, free: list[Column], tied: list[Column], places: list[Place], closed: list[Place], vocabulary: Vocabulary
    ) -> dict[Column, Place]:
        """`tied` had several places by their labels. A bare symbol among them waits until the others have theirs."""
        bare = [column for column in tied if not column.label.descriptions]
        in_words = free + [column for column in tied if column not in bare]
        pairs = self.pair(in_words, places, closed)

        def left(columns: list[Column]) -> tuple[list[Column], list[Place]]:
            return [c for c in columns if c not in pairs], [place for place in places if place not in pairs.values()]

        pairs |= pair(*left(bare), vocabulary).pairs
        pairs |= by_own_symbol(*left(bare))
        if any(column in pairs for column in bare):
            pairs |= self.pair(*left(in_words), closed)
        return pairs

    def _beats(self, best: tuple[Column, Place], rival: tuple[Column, Place]) -> bool:
        """By its words too: the size of an example may rule a place out, but never chooses between two."""
        if self.score(*rival) == -math.inf:
            return True
        own, other = (resemblance(column.label, place.label, self._title) or 0 for column, place in (best, rival))
        return min(self.score(*best) - self.score(*rival), own - other + _MARGIN / 3) >= _MARGIN

    def _surest(
        self, columns: list[Column], places: list[Place], closed: Sequence[Place]
    ) -> tuple[Column, Place] | None:
        candidates = [(c, p) for c in columns for p in places if self.score(c, p) >= _ENOUGH_FOR_THE_LAST]
        for column, place in sorted(candidates, key=lambda both: -self.score(*both)):
            score = self.score(column, place)
            rivals = [(column, other) for other in places if other is not place]
            rivals += [(other, place) for other in columns if other is not column]
            if not all(self._beats((column, place), rival) for rival in rivals):
                continue
            if any(self.score(column, other) > score - _MARGIN * (not other.formula) for other in closed):
                continue
            if score >= _ENOUGH or self._are_the_last(column, place, rivals):
                return column, place
        return None

    def _are_the_last(self, column: Column, place: Place, rivals: list[tuple[Column, Place]]) -> bool:
        """Whether both state a unit, the datum is near the example, and nothing else left could pair with either."""
        times = times_the_example(column, place)
        in_units = all(dimension_of(side.label.unit) is not None for side in (column, place))
        return (
            in_units and times is not None and times <= _NEAR and all(self.score(*rival) < _UNLIKE for rival in rivals)
        )


def _rests_on_symbols(column: Column, place: Place) -> bool:
    """Whether only its symbol's custom gives a described place its meaning: «Corrección por muestreador, CS»."""
    senses = meaning(place.label).senses
    has_words = any(not sense.term and sense.qualifiers & KNOWN for sense in senses)
    return has_words and not column.label.descriptions and set(column.label.symbols).isdisjoint(place.label.symbols)


def _is_another_size(column: Column, place: Place) -> bool:
    """A «Diámetro» of 16 mm is not that of a pile."""
    is_a_size = all(dimension_of(side.label.unit) == dimension_of("m") for side in (column, place))
    is_a_size &= bool(meaning(place.label).terms & {"B", "L", "D", "h", "a", "Lp"})
    return is_a_size and (times_the_example(column, place) or 1) > _TOO_FAR

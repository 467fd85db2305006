"""How far two labels resemble each other where the glossary cannot say that they are the same.

Both must measure the same thing. Each other idea of one is then looked for in the other: among its words, its symbol's
letters, its heading and the form's title. What is found adds to the score and what is not takes from it. Labels that
contradict each other, or that each say something that the other does not, have no score.
"""

from functools import lru_cache
from itertools import product

from xlgeo.core.labels import relations as of
from xlgeo.core.labels.clues import Symbol, clues_of, subject_of
from xlgeo.core.labels.glossary import FORCES, TERMS, dimension_of, fits, is_generic, sense_of
from xlgeo.core.labels.matching import meaning
from xlgeo.core.labels.reading import Label
from xlgeo.core.labels.readings import (
    NOTHING,
    Side,
    customs_in,
    exclude_each_other,
    in_kind,
    kin,
    name_different,
    readings,
)
from xlgeo.core.labels.words import KNOWN, is_variant, share_a_stem
from xlgeo.core.text import fold
from xlgeo.core.units import Dimension

# For an idea that both labels state. One that is only hinted at, or has only a relative there, earns a share of it.
_TELLING, _GENERAL, _FAINT = 2.5, 1.5, 0.5
_BY_KIN, _BY_LETTER, _BY_SUBSCRIPT, _BY_HEADING = 0.7, 0.6, 0.7, 0.6
_SAME_SYMBOL, _SAME_LETTER = 2.5, 1.25
# The fewer the data that have a dimension, the more it says. "" is for the rare ones, such as m²/año.
_SAME_DIMENSION = {"kN": 0.75, "kN/m": 0.75, "kN·m": 0.75, "kN/m3": 0.75, "°": 0.75, "año": 0.75, "m2": 0.75, "": 1.25}
# Against an idea that only one label has.
_MARKED, _OWNER, _OTHER, _SLIGHT = 5.0, 1.5, 0.75, 0.1
_ASSUMED = 0.25  # against reading a symbol by custom, and against a unit that only one label states

_KINDS = {dimension_of(unit): unit for unit in ("kN", "kN/m", "kN·m", "kN/m3", "kPa", "°", "m", "m2", "año", "-")}
_LOADS = ("kN", "kN/m", "kN·m")
_MEASURES = of.HEADS | of.SIZES
_OWNERS = of.MEMBERS | of.MATERIALS
_COEFFICIENTS_WITH_UNITS = frozenset(("balasto", "consolidacion", "permeabilidad", "compresibilidad"))
_SLOPED = _OWNERS | {"carga", "base"}
_FACTORS = {"c", "q", "gamma"}  # the subscripts of the bearing capacity factors
_PLAN_SIDES = {"B", "L", "a", "aL"}


class _Comparison:
    """Of readings of two labels of one dimension, in a form whose title has the ideas `subject`."""

    def __init__(self, kind: str, subject: frozenset[str]) -> None:
        self._kind, self._subject = kind, subject
        self._implied = of.IMPLIED.get(kind, NOTHING)
        self._unsaid = of.BACKGROUND | of.UNSAID.get(kind, NOTHING)
        if kind == "m":  # the height of the tower is none of its footing's
            self._unsaid -= {"estructura", "edificio", "building"}
        if kind == "kN" and subject & {"ancla", "anclaje", "cable"}:  # which only pull
            self._unsaid |= {"tension"}

    def _worth(self, idea: str) -> float:
        if idea in of.SIZES | _OWNERS | of.POSITIONS or idea in ("base", "axial", "vertical", "compresion"):
            return _GENERAL
        return _FAINT if idea in of.NUMBERS or idea in self._unsaid else _TELLING

    def _cost(self, idea: str, shared: frozenset[str], facing: Side) -> float:
        """Of an idea that the `facing` label gives no sign of."""
        if idea in self._unsaid:
            return _SLIGHT
        if idea in ("lado", "ancho", "largo") and facing.ideas <= of.QUALIFIERS and not facing.clues.symbols:
            return _SLIGHT  # «Dado (cm)», «Talón (m)»
        if "largo" in shared and (idea == "desplante" or (idea == "efectivo" and "pila" in self._subject)):
            return _SLIGHT  # «Longitud embebida»
        if shared & of.ORDINALS and (idea in of.MATERIALS | of.ORDINALS or idea not in KNOWN | of.POSITIONS):
            return _SLIGHT  # «Estrato 2» is the same one as «Estrato 2, limo con gravas»
        if idea in ("columna", "pila") and "distancia" in shared and "eje" in facing.ideas:
            return _OTHER / 2  # «Luz entre ejes»
        if idea in ("acero", "varilla") and "distancia" in shared:
            return _OTHER  # a bare «Separación» is most often that of the bars
        if idea in of.MARKED or idea in of.HEADS or (self._kind == "m" and idea in ("libre", "efectivo")):
            return _MARKED
        if idea == "roca" and self._kind == "m" and not shared & of.OF_ONE_OWNER:
            return _MARKED  # the socket is a part of the pile
        if idea in _OWNERS and shared & of.OF_ONE_OWNER:
            return _SLIGHT
        if idea in of.MATERIALS - kin("suelo") or (idea in _OWNERS and self._kind == "m"):
            return 2 * _OWNER
        is_anchored = any(self._worth(other) == _TELLING for other in shared)
        if idea in of.SIZES or idea in of.POSITIONS or idea in of.QUALIFIERS:
            return _OTHER if is_anchored else _OWNER
        return _OTHER / 2 if is_anchored or self._kind == "kN/m3" or idea == "uso" else _OWNER

    def _abbreviated(self, symbol: Symbol, other: Side) -> tuple[set[str], set[str]]:
        """The other's ideas that a symbol's letter stands for, and those that its subscript does."""
        measures = other.ideas & _MEASURES or other.ideas - of.QUALIFIERS | self._implied
        by_letter = set(measures & of.LETTERS.get(symbol.letter, NOTHING))
        customs = customs_in(symbol, self._kind)
        if not customs and (symbol.subscript or not symbol.customs):  # a lone `P` is no plasticity index
            by_letter |= {idea for word, idea in other.clues.spellings[:1] if word[0] == symbol.letter} & measures
        by_letter = set(sorted(by_letter, key=lambda idea: (idea in of.SIZES, self._worth(idea), idea))[-1:])
        left = other.ideas - by_letter
        spellings = [(word, idea) for word, idea in other.clues.spellings if idea in left]
        spellings += [(idea, idea) for idea in left]

        def begun(part: str) -> list[str]:
            found = {idea for word, idea in spellings if word.startswith(part) and (part.isalpha() or word == part)}
            found |= (of.SUBSCRIPTS.get(part, NOTHING) | kin(part)) & left
            return sorted(found, key=lambda idea: (idea not in self._unsaid, self._worth(idea), idea))[-1:]

        subscript = symbol.subscript
        by_subscript = set(begun(subscript)) if subscript else set()
        if not by_subscript and 1 < len(subscript) < 4 and all(map(begun, subscript)):
            by_subscript = {idea for letter in subscript for idea in begun(letter)}
        if len(subscript) == 1 and customs:  # the f of `Df` is not for «freático»
            by_subscript -= (of.MARKED | of.HEADS).difference(of.SUBSCRIPTS.get(subscript, ()), *customs)
        return by_letter, by_subscript

    def _symbol_hints(self, side: Side, other: Side) -> dict[str, float] | None:
        """The share of each of the other's ideas that a label's symbols earn. None if they cannot stand for it."""
        shares: dict[str, float] = {}
        for symbol in side.clues.symbols if not side.by_custom and not other.by_letters else ():
            by_letter, by_subscript = self._abbreviated(symbol, other)
            if side.by_letters:
                customs = customs_in(symbol, self._kind)
                if not by_letter or (not by_subscript and (symbol.subscript.isdigit() or symbol.subscript and customs)):
                    return None
                if customs and by_letter <= self._implied and by_subscript and not by_subscript & KNOWN:
                    return None  # the c of `f'c` does not stand for any word with a c
                if customs and self._kind == "-" and symbol.letter == "γ":
                    return None  # each partial factor has its own
                if by_letter & of.HEADS and not by_subscript and customs:
                    return None  # a lone letter with a custom is read by that
                shares |= dict.fromkeys(by_letter, _BY_LETTER)
                shares[""] = -_OWNER * bool(symbol.subscript and not by_subscript)
            elif side.ideas - of.SIZES and len(symbol.subscript) == 1 and symbol.subscript.isalpha():
                by_subscript -= of.MARKED | of.HEADS  # its own words would have said so
            shares |= dict.fromkeys(by_subscript, _BY_SUBSCRIPT)
        return shares

    def _heading_hints(self, side: Side, other: Side) -> dict[str, float]:
        around = in_kind(side.clues.around, self._kind) - _MEASURES
        shares = dict.fromkeys(other.ideas & (around | self._subject - of.MARKED) - _MEASURES, 0.0)
        shares |= dict.fromkeys(other.ideas & kin("golpe") if "golpe" in self._subject else (), 0.0)  # an SPT's sample
        shares |= {idea: _BY_HEADING * _BY_KIN for idea in other.ideas & of.QUALIFIERS if kin(idea) & around}
        return shares | dict.fromkeys(other.ideas & around & (of.QUALIFIERS | of.MARKED), _BY_HEADING)

    def _heading_cost(self, side: Side, other: Side) -> float:
        """«Ancho» under «Columna» is hardly the width of the footing."""
        stated = side.ideas | (in_kind(side.clues.around, self._kind) - _MEASURES)
        if exclude_each_other(stated, other.ideas):
            return _MARKED
        if self._kind in _LOADS or side.ideas & _OWNERS or "distancia" in side.ideas:
            return 0
        return _OWNER * any(name_different(group, stated, other.ideas) for group in (of.MEMBERS, of.MATERIALS))

    def _by_symbols(self, one: Side, other: Side) -> float | None:
        best = 0.0
        if exclude_each_other(_directions(one), _directions(other)):
            return None
        for side, facing in ((one, other), (other, one)):  # «Lado C1», and «Lado» under «Columna C1»
            for symbol in side.clues.symbols:
                tags = {tag for tag in facing.clues.around if tag[0] == symbol.letter and tag[1:].isdigit()}
                if tags and symbol.subscript.isdigit():
                    if symbol.key not in tags:
                        return None
                    best = _SAME_LETTER
        for own, theirs in product(one.clues.symbols, other.clues.symbols):
            if own.key == theirs.key or (own.letter and own[1:3] == theirs[1:3]):
                best = max(best, _SAME_SYMBOL if own.key == theirs.key and len(own.key) > 1 else _SAME_LETTER)
            elif exclude_each_other(frozenset(own.subscript[-1:]), frozenset(theirs.subscript[-1:])):
                return None
            elif "lado" in one.ideas & other.ideas and own.letter != theirs.letter and not one.ideas & of.MEMBERS:
                return None  # «Lado a» and «Lado b»
            elif (
                self._kind == "-"
                and own.letter == theirs.letter == "n"
                and _FACTORS & {own.subscript, theirs.subscript}
            ):
                return None  # `Nc` and `Nq`
        return best

    def _contradict(self, one: frozenset[str], other: frozenset[str]) -> bool:
        if exclude_each_other(one, other) or name_different(of.SIZES, one, other):
            return True
        if self._kind == "°" and (one | other) & {"inclinacion", "pendiente"} and name_different(_SLOPED, one, other):
            return True
        if "peso" in one & other and name_different(of.MEMBERS | {"estructura", "equipo"}, one, other):
            return True
        if self._kind == "m":
            both = one | other
            upright = both & {"muro", "pantalla", "columna", "pila"} and "altura" in one ^ other
            if (upright and both & {"espesor", "peralte"}) or name_different(of.MEMBERS | {"base"}, one, other):
                return True
            if {"punta", "base"} <= one ^ other and "pila" not in both | self._subject:
                return True
        materials = of.MATERIALS - self._unsaid if one & other & of.OF_ONE_OWNER else of.MATERIALS
        return name_different(of.MEMBERS - self._unsaid, one, other) or name_different(materials, one, other)

    def _agreements(self, one: Side, other: Side) -> list[tuple[float, frozenset[str]]]:
        """What agreeing on a term of the glossary is worth, and the ideas that it accounts for. Or on none."""
        found = [(0.0, NOTHING)]
        dimension = dimension_of(self._kind)
        senses = [sense_of(side.ideas & KNOWN | self._implied, dimension) for side in (one, other)]
        if one.by_letters or other.by_letters or not senses[0].term or senses[0].term != senses[1].term:
            return found
        explained = ((one.ideas | other.ideas) & KNOWN) - senses[0].qualifiers - senses[1].qualifiers
        own, theirs = one.ideas & explained, other.ideas & explained
        if own and theirs and not exclude_each_other(one.ideas, other.ideas):
            is_bare = is_generic(own - _OWNERS) or is_generic(theirs - _OWNERS)
            found.append((_GENERAL if is_bare else _TELLING, explained))
        return found

    def are_opposed(self, one: Side, other: Side) -> bool:
        by_headings = max(self._heading_cost(one, other), self._heading_cost(other, one)) == _MARKED
        by_members = self._kind == "m" and name_different(of.MEMBERS, one.ideas, other.ideas)
        by_words = by_members or exclude_each_other(one.ideas, other.ideas)
        return by_headings or by_words or self._by_symbols(one, other) is None

    def best(self, one: Side, other: Side) -> float | None:
        scores = [self._score(one, other, *agreement) for agreement in self._agreements(one, other)]
        return max((score for score in scores if score is not None), default=None)

    def _score(self, one: Side, other: Side, agreed: float, explained: frozenset[str]) -> float | None:
        shared = one.ideas & other.ideas
        if self._kind == "m" and name_different(of.MEMBERS, one.ideas, other.ideas):
            return None
        one, other = (side._replace(ideas=side.ideas - explained) for side in (one, other))
        if self._contradict(one.ideas, other.ideas) or (by_symbols := self._by_symbols(one, other)) is None:
            return None
        total = agreed + sum(map(self._worth, shared - explained))
        same_measure = bool(agreed or by_symbols or shared - of.QUALIFIERS - of.BACKGROUND - of.NUMBERS)
        if one.by_letters and other.by_letters:
            same_measure = bool(by_symbols)
        elif not (one.by_letters or other.by_letters):
            same_measure |= self._kind in (*_LOADS, "kN/m3", "año", "m2", "") or bool(shared & {"numero"})
            related = (shared | NOTHING.union(*map(kin, one.ideas)) & other.ideas) - _OWNERS
            is_plain = self._kind == "kPa" and one.ideas | other.ideas <= self._unsaid
            is_plain &= bool(related)  # «Presión neta aplicada» and «Presión de contacto»
            if (
                is_plain
                or one.ideas == other.ideas
                or (shared and one.ideas ^ other.ideas == {"factor", "coeficiente"})
            ):
                same_measure, total = True, max(total, _GENERAL)
        left = []
        for side, facing in ((one, other), (other, one)):
            if (by_symbol := self._symbol_hints(facing, side)) is None:
                return None
            same_measure |= facing.by_letters and bool(by_symbol)
            total += by_symbol.get("", 0) - self._heading_cost(facing, side)
            hints = self._heading_hints(facing, side) | by_symbol
            costs = {}
            for idea in side.ideas - shared:
                if relatives := _relatives(idea, facing.ideas) - shared:  # each of the two earns half
                    total += _BY_KIN * min(self._worth(idea), *map(self._worth, relatives)) / 2
                    same_measure |= idea not in of.QUALIFIERS | of.NUMBERS | of.BACKGROUND
                elif idea in hints:
                    total += hints[idea] * self._worth(idea)
                elif idea in of.MARKED or not kin(idea) & facing.ideas:
                    costs[idea] = self._cost(idea, shared | explained if agreed == _TELLING else shared, facing)
                    same_measure |= idea in of.SIZES and costs[idea] == _SLIGHT
            total -= sum(costs.values())
            left.append({idea for idea, cost in costs.items() if cost > _SLIGHT})
        diverge = all(left) and all(ideas & KNOWN for ideas in left) and by_symbols < _SAME_SYMBOL
        if diverge or not same_measure:
            return None
        return total + by_symbols - _OTHER * all(left) - _ASSUMED * (one.by_custom + other.by_custom)


def _directions(side: Side) -> frozenset[str]:
    """The axis that a label names, in words or in its symbol's subscript."""
    return side.ideas & {"x", "y"} or frozenset(symbol.subscript for symbol in side.clues.symbols) & {"x", "y"}


def _relatives(idea: str, ideas: frozenset[str]) -> frozenset[str]:
    """Its kin among some ideas; for a word that we do not know, its other forms."""
    if idea in KNOWN:
        return kin(idea) & ideas
    alike = (w for w in ideas - KNOWN if is_variant(w, idea) or is_variant(idea, w) or share_a_stem(w, idea))
    return kin(idea) & ideas | set(alike)


def _may_have(label: Label, dimension: Dimension | None) -> bool:
    """Whether a label's unit, or else what it measures, allows a dimension."""
    said = meaning(label)
    if said.dimension is not None:
        return said.dimension == dimension
    if "correccion" in (ideas := clues_of(label).ideas) and ideas & of.SIZES:  # «Corrección por diámetro»
        return dimension in (None, dimension_of("-"))
    sure = {sense.term for sense in said.senses if sense.term and not sense.decisive} - FORCES
    if sure and (said.described or any(len(symbol) > 1 for symbol in label.symbols)):
        return any(fits(term, dimension) for term in sure | {sense.term for sense in said.possible})
    if ideas & of.NUMBERS and not ideas & _COEFFICIENTS_WITH_UNITS:
        return dimension in (None, dimension_of("-"))
    return not ideas & of.SIZES or bool(ideas - of.SIZES - _OWNERS) or dimension in (None, dimension_of("m"))


def _are_across(first: Label, second: Label) -> bool:
    """Whether the glossary takes one for a width and the other for a length."""
    one, other = (meaning(label).terms & _PLAN_SIDES for label in (first, second))
    are_across = bool(one and other) and bool(one & {"B", "a"}) != bool(other & {"B", "a"})
    by_axis = any({"lado"} < (ideas := clues_of(label).ideas) and ideas & {"x", "y"} for label in (first, second))
    return are_across and not by_axis and set(first.symbols).isdisjoint(second.symbols)


def _are_its_initials(short: Label, long: Label) -> bool:
    """«P.U.H.» for «Peso unitario húmedo». Two letters would stand for too much."""
    capitals = [text.replace(".", "") for text in short.whole]
    phrases = ([word for word in map(fold, text.split()) if len(word) > 3] for text in long.descriptions)
    initials = {"".join(word[0] for word in words).upper() for words in phrases if len(words) > 2}
    return len(capitals) == 1 and capitals[0] in initials


def _kind(labels: tuple[Label, Label]) -> str:
    """A sample of their unit. Where neither states one, that of what they measure."""
    for label in labels:
        if (dimension := dimension_of(label.unit)) is not None:
            return _KINDS.get(dimension, "")
    ideas = NOTHING.union(*(clues_of(label).ideas for label in labels))
    if ideas & of.DIMENSIONLESS and not ideas & _COEFFICIENTS_WITH_UNITS:
        return "-"
    senses = [sense for label in labels if meaning(label).described for sense in meaning(label).senses]
    units = [TERMS[sense.term].units.split()[0] for sense in senses if sense.term and TERMS[sense.term].units]
    return _KINDS.get(dimension_of(units[0]), "") if units else "m" if ideas & of.SIZES else "-"


def contradict(first: Label, second: Label) -> bool:
    """Whether, however they are read, one says «punta» where the other says «fuste», or `c1` for `c2`."""
    kind = _kind((first, second))
    comparison = _Comparison(kind, NOTHING)
    return all(comparison.are_opposed(*sides) for sides in product(readings(first, kind), readings(second, kind)))


@lru_cache(maxsize=1 << 14)
def resemblance(first: Label, second: Label, title: str = "") -> float | None:
    """None if they are different data. About 1.5 for a bare measure in common, and 2.5 for a telling word."""
    stated = [dimension for label in (first, second) if (dimension := dimension_of(label.unit)) is not None]
    if not all(label.whole and _may_have(label, next(iter(stated), None)) for label in (first, second)):
        return None
    if _are_across(first, second):
        return None
    kind = _kind((first, second))
    comparison = _Comparison(kind, in_kind(subject_of(title), kind))
    scores = [comparison.best(*sides) for sides in product(readings(first, kind), readings(second, kind))]
    scores += [_SAME_SYMBOL] * (_are_its_initials(first, second) or _are_its_initials(second, first))
    by_units = (0, -_ASSUMED * (kind != "-"), _SAME_DIMENSION.get(kind, 0))[len(stated)]
    return max((score + by_units for score in scores if score is not None), default=None)

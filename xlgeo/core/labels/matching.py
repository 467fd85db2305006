"""Whether two labels name the same thing, and how surely."""

from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from xlgeo.core.labels.glossary import (
    FORCES,
    TERMS,
    Sense,
    dimension_of,
    fits,
    is_usual_unit,
    is_vague,
    sense_of,
    senses_of_symbol,
    symbol_key,
    wordings_of_symbol,
)
from xlgeo.core.labels.reading import Label, key, read_label
from xlgeo.core.labels.words import KNOWN, ideas_in
from xlgeo.core.units import Dimension

_OWNERS = frozenset(("zapata", "columna", "pila", "suelo", "concreto", "estrato", "muro", "viga", "relleno"))
_FORCE_DIMENSIONS = (dimension_of("kN"), dimension_of("kN/m"), dimension_of("kN·m"))


class Likeness(IntEnum):
    """Lower is surer. All but the last are sure enough to act on, when there is no rival."""

    SAME_TEXT = 1
    SAME_SPELLING = 2  # but for case and accents, or in one part of a compound label
    SYNONYM = 3  # as a function declares
    SAME_MEANING = 4
    NARROWER = 5  # «Carga» and «Carga de servicio»
    WRONG_UNIT = 6  # the same text, which converting will refuse
    POSSIBLE = 7


class Meaning(NamedTuple):
    """What a label says. `described` when the senses come from its words and not only from a symbol's custom."""

    senses: tuple[Sense, ...]
    possible: tuple[Sense, ...]
    described: bool
    dimension: Dimension | None

    @property
    def terms(self) -> set[str]:
        return {sense.term for sense in self.senses if sense.term}

    @property
    def is_force(self) -> bool:
        """A force or a moment."""
        if self.dimension is not None:
            return self.dimension in _FORCE_DIMENSIONS
        return bool(self.terms & FORCES)


def _in_context(ideas: frozenset[str], context: str, dimension: Dimension | None) -> Sense:
    """A heading counts only if it names one owner, and the label none."""
    alone = sense_of(ideas, dimension)
    owners = ideas_in(context) & _OWNERS
    if len(owners) != 1 or ideas & _OWNERS:
        return alone
    owned = sense_of(ideas | owners, dimension)
    if owned.term and owned.term != alone.term and not owned.decisive:
        return owned
    of_a_member = alone.term in ("B", "L", "h") and owners & {"columna", "muro", "viga"}
    of_the_fill = alone.term in ("gamma", "phi", "c") and "relleno" in owners
    return owned if of_a_member or of_the_fill else alone


def _side_of_a_member(symbol: str, context: str, dimension: Dimension | None) -> list[Sense]:
    """Under the heading «Columna», `b` and `bc` are its width and not the footing's."""
    owners = ideas_in(context) & _OWNERS
    side = {"b": "ancho", "l": "largo"}.get(symbol.lower().removesuffix("c"))
    if owners != {"columna"} or not side:
        return []
    sense = sense_of(owners | {side}, dimension)
    return [sense] if sense.term else []


def _is_telling(symbol: str) -> bool:
    """`Df` says what it is wherever it stands, and a lone `L` does not."""
    return not (len(symbol) == 1 and symbol.isascii())


def _completed(ideas: frozenset[str], symbols: tuple[str, ...], dimension: Dimension | None) -> frozenset[str]:
    """A symbol may say what a bare measure is of: «Profundidad | NAF», «Peso específico | γc»."""
    for symbol in symbols if "lado" in ideas else filter(_is_telling, symbols):
        for wording in wordings_of_symbol(symbol):
            joined = sense_of(ideas | wording, dimension)
            if joined.term and joined == sense_of(wording, dimension):
                return ideas | wording
    return ideas


def _with_symbols(sense: Sense, by_symbol: dict[str, list[Sense]]) -> Sense:
    """«Carga | Pu» is an ultimate load. And beside `Df`, words that we do not know make it no other depth."""
    for symbol, customs in by_symbol.items():
        for own in customs:
            if own.term == sense.term:
                decisive = sense.decisive & KNOWN if _is_telling(symbol) else sense.decisive
                decisive |= {idea for idea in sense.decisive if idea.isdigit()}
                return Sense(sense.term, sense.qualifiers | own.qualifiers, decisive | own.decisive)
    return sense


@lru_cache(maxsize=4096)
def meaning(label: Label) -> Meaning:
    dimension = dimension_of(label.unit)
    wordings = [ideas for text in label.descriptions if (ideas := ideas_in(text))]
    context = label.context
    if label.symbols and wordings in ([{"zapata"}], [{"columna"}]):  # «Dimensiones de la zapata» over `B` is a heading
        context, wordings = " ".join(label.descriptions), []
    described = [_in_context(_completed(ideas, label.symbols, dimension), context, dimension) for ideas in wordings]
    by_symbol = {
        symbol: _side_of_a_member(symbol, context, dimension) or senses_of_symbol(symbol, dimension)
        for symbol in label.symbols
    }
    customary = [senses[0] for senses in by_symbol.values() if senses]
    possible = tuple(sense for senses in by_symbol.values() for sense in senses)
    senses = [_with_symbols(sense, by_symbol) for sense in described]
    if any(sense.term for sense in senses):
        return Meaning(tuple(senses), (), True, dimension)
    if senses:  # words that we do not know
        telling = [own[0] for symbol, own in by_symbol.items() if own and _is_telling(symbol)]
        return Meaning((*senses, *telling), possible, True, dimension)
    return Meaning(tuple(customary), possible, False, dimension)


def with_unit_of_heading(label: Label) -> Label:
    """A heading such as «Cargas (kg)» gives its unit to the labels under it that measure that and state none."""
    unit, terms = read_label(label.context).unit, meaning(label).terms
    if not terms and any(ideas_in(text) == {"altura"} for text in label.descriptions):
        terms = {"h"}  # a height, of whatever it may be
    if label.unit or dimension_of(unit) is None or not terms or not all(is_usual_unit(term, unit) for term in terms):
        return label
    return label._replace(unit=unit)


def says_little(label: Label) -> bool:
    return not label.symbols and all(is_vague(ideas_in(text)) for text in label.descriptions)


def in_words(label: Label) -> str:
    """Its description, or else what its symbol usually stands for."""
    wordings = [ideas for symbol in label.symbols for ideas in wordings_of_symbol(symbol)]
    wordings.sort(key=lambda ideas: not fits(sense_of(ideas, None).term, dimension_of(label.unit)))  # `N` in kN
    customs = [" ".join(sorted(ideas)) for ideas in wordings]
    return (*label.descriptions, *customs, *label.whole, "")[0]


def _compare_senses(first: Sense, second: Sense) -> Likeness | None:
    if first.term != second.term:
        return None
    if first.qualifiers == second.qualifiers:
        return Likeness.SAME_MEANING
    nested = first.qualifiers < second.qualifiers or second.qualifiers < first.qualifiers
    if not first.term:
        if not nested:
            return None
        return Likeness.POSSIBLE if first.decisive != second.decisive or not first.decisive else Likeness.NARROWER
    # Only the ideas that we know can contradict each other: «última» and «de servicio».
    known = [
        sense.qualifiers & KNOWN | {idea for idea in sense.qualifiers if len(idea) == 1} for sense in (first, second)
    ]
    agree = known[0] <= known[1] or known[1] <= known[0]
    return Likeness.NARROWER if agree and first.decisive == second.decisive else Likeness.POSSIBLE


def _by_meaning(first: Meaning, second: Meaning) -> Likeness | None:
    found = [_compare_senses(one, other) for one in first.senses for other in second.senses]
    terms = [{sense.term for sense in (*side.senses, *side.possible)} - {""} for side in (first, second)]
    if terms[0] & terms[1]:
        found.append(Likeness.POSSIBLE)
    return min(filter(None, found), default=None)


def _by_text(first: Label, second: Label) -> tuple[Likeness | None, bool]:
    """The likeness of their texts, and whether it rests on a symbol alone."""
    found = []
    for one in first.names:
        for other in second.names:
            if key(one) != key(other):
                continue
            symbol = one in first.symbols
            shortened = (one not in first.whole) + (other not in second.whole)
            if symbol and symbol_key(one) != symbol_key(other):
                found.append((Likeness.NARROWER, True))  # b for B
            elif symbol or shortened < 2:  # «Cortante Vx» is not «Cortante Vy», though both shorten to «Cortante»
                exact = one == other and not shortened
                found.append((Likeness.SAME_TEXT if exact else Likeness.SAME_SPELLING, symbol))
    return min(found, default=(None, False))


@lru_cache(maxsize=1 << 16)
def likeness(first: Label, second: Label) -> Likeness | None:
    """None when nothing relates them."""
    one, other = meaning(first), meaning(second)
    text, by_symbol = _by_text(first, second)
    if None not in (one.dimension, other.dimension) and one.dimension != other.dimension:
        if text is Likeness.SAME_TEXT:
            return Likeness.WRONG_UNIT
        # A unit is often mistyped, as t/m² for t/m³.
        related = _by_meaning(meaning(first._replace(unit="")), meaning(second._replace(unit="")))
        return Likeness.POSSIBLE if related and related < Likeness.POSSIBLE else None
    sense = _by_meaning(one, other)
    disagree = bool(one.terms and other.terms) and (sense is None or sense is Likeness.POSSIBLE)
    if text is None or not disagree:
        return min(filter(None, (text, sense)), default=None)
    same_letters = not set(first.symbols).isdisjoint(second.symbols)
    if by_symbol and (not same_letters or (one.described and other.described)):
        return Likeness.POSSIBLE
    if not by_symbol and set(map(key, first.whole)).isdisjoint(map(key, second.whole)):
        return Likeness.POSSIBLE  # «Peso» is only a part of «Peso (saturado)»
    # The same letter with another meaning ranks with whatever has its usual one, so that the two make a question.
    return max(text, Likeness.SAME_MEANING)


def could_be(first: Label, second: Label) -> bool:
    """Whether nothing that they say tells the two apart."""
    if likeness(first, second):
        return True
    one, other = meaning(first), meaning(second)
    if one.terms and other.terms and one.described and other.described:
        return False
    dimensions = [_dimensions(one), _dimensions(other)]
    return not all(dimensions) or bool(dimensions[0] & dimensions[1])


def _dimensions(said: Meaning) -> set[Dimension | None]:
    """Those that a label may have; empty for any."""
    if said.dimension is not None:
        return {said.dimension}
    if not said.described:  # a bare symbol may be an office's own
        return set()
    return {dimension_of(unit) for term in said.terms for unit in TERMS[term].units.split()}

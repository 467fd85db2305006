"""Which items of a method a label names, and the units that its value may be in."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from xlgeo.audit.guesses import SIMILAR_UNITS
from xlgeo.audit.sweep.model import Item
from xlgeo.core.labels import FRACTION, Label, Likeness, dimension_of, is_symbol, likeness, meaning
from xlgeo.core.labels.words import ideas_in
from xlgeo.core.text import fold
from xlgeo.core.units import G, convert

_OTHER_UNITS = {"kN/m³": ("kg/cm³", "pcf"), "kPa": ("psf", "ksf", "kg/m²"), "kN": ("kip", "lb"), "m": ("ft", "in")}
_ENDS = ("Desde", "Hasta", "De", "From")
_PRIMES = "'′’´"
BY_SYMBOL, _BY_TERM = 10, 2


def _symbol_key(text: str) -> str:
    """B' is not B, nor h H; but N'q is Nq and c' is c."""
    plain = text.strip(_PRIMES)
    prime = "'" if plain != text and plain[:1] in "BLAγ" else ""
    return (plain if len(plain) == 1 and plain.isascii() else fold(plain)) + prime


@cache
def _symbols_in(label: Label) -> frozenset[str]:
    """Its symbols, and whatever stands before an «=»: forms write «Nq = e^(π tan φ)…» and «q adm»."""
    heads = (re.split(r"[=:(]", name)[0].strip() for name in label.names)
    last_words = (name.split()[-1].strip("(),") for name in label.whole if len(name.split()) > 1)
    texts = (*label.symbols, *(head for head in heads if len(head) <= 12), *(x for x in last_words if 1 < len(x) < 5))
    return frozenset(_symbol_key(text) for text in texts if fold(text))


@cache
def _stems_in(label: Label) -> frozenset[str]:
    """Its symbols less the number or the name of a stratum: «Cc2», «γsat arcilla», «H Estrato 1»."""
    firsts = (name.split()[0] for name in label.names if name.split())
    texts = [text for text in (*label.symbols, *firsts) if is_symbol(text) or text in _ENDS]
    return frozenset(_symbol_key(x) for text in texts for x in (text, re.sub(r"[_,]?[1-9i]$", "", text)) if fold(x))


@cache
def ideas_of(label: Label) -> frozenset[str]:
    return frozenset().union(*map(ideas_in, label.descriptions))


@cache
def _keys(symbols: str) -> frozenset[str]:
    return frozenset(map(_symbol_key, symbols.split()))


def strength(label: Label, item: Item, in_strata: bool = False) -> int:
    """How surely the label names the item; 0 if it does not."""
    names = item.names
    ideas = ideas_of(label)
    if ideas & ideas_in(names.unless):
        return 0
    score = BY_SYMBOL * bool(_symbols_in(label) & _keys(names.symbols))
    if not score and in_strata and _stems_in(label) & _keys(names.symbols):
        score = BY_SYMBOL
    if names.label:
        found = likeness(label, names.label)
        return score + (BY_SYMBOL - found if found and found <= Likeness.NARROWER else 0)
    wordings = [ideas_in(wording) for wording in names.wordings.split("|") if wording]
    by_words = max((2 * len(wording) + 1 for wording in wordings if wording <= ideas), default=0)
    by_term = _BY_TERM * bool(meaning(label).terms & set(names.terms.replace("_angle", " angle").split()))
    return score + max(by_words, by_term)


def fits_unit(label: Label, item: Item) -> bool:
    """A load or a weight may be per metre, and a unit weight is often mistyped as a pressure."""
    stated, own = dimension_of(label.unit), dimension_of(item.quantity.si)
    if stated is None or own is None or stated == own:
        return True
    return stated[0] == own[0] == 1 and (stated[1] - own[1]) in ((1,) if item.quantity.si == "kN/m³" else (-1,))


@lru_cache(maxsize=2048)
def named(label: Label, items: tuple[Item, ...]) -> list[Item]:
    """The items that a label most surely names. Words that plainly say another thing overrule a lone letter."""
    in_strata = any(item.layer for item in items)
    scores = {item: strength(label, item, in_strata) for item in items if fits_unit(label, item)}
    said = meaning(label)
    if said.described and said.terms and all(len(symbol) == 1 for symbol in label.symbols):
        scores = {item: score % BY_SYMBOL and score for item, score in scores.items()}
    best = max(scores.values(), default=0)
    return [item for item, score in scores.items() if score == best > 0]


def units_of(item: Item) -> dict[str, float]:
    """The units that forms use for an item, each with its size in ours."""
    si = item.quantity.si
    if si == "-":
        return {"-": 1.0}
    group = next((group for group in SIMILAR_UNITS if si in group), (si,))
    return {unit: convert(1.0, unit, si) for unit in (si, *group, *_OTHER_UNITS.get(si, ()))}


def stated_size(unit: str, item: Item) -> float | None:
    """The size of the unit that a label states, if it is one of the item's kind."""
    if not unit or unit == FRACTION or dimension_of(unit) != dimension_of(item.quantity.si):
        return None
    return convert(1.0, unit, item.quantity.si)


def with_round_gravity(sizes: Iterable[float]) -> tuple[float, ...]:
    """Forms pass between t and kN with 10 as often as with 9.81."""
    return tuple(size * factor for size in sizes for factor in (1, 10 / G, G / 10))

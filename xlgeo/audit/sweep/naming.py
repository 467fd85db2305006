"""Which items of a method a label names, and the units that its value may be in."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from xlgeo.audit.guesses import SIMILAR_UNITS
from xlgeo.audit.sweep.model import Item, Names
from xlgeo.core.labels import FRACTION, Label, Likeness, dimension_of, is_symbol, likeness, meaning
from xlgeo.core.labels.words import ideas_in
from xlgeo.core.text import fold
from xlgeo.core.units import G, convert

_OTHER_UNITS = {"kN/m³": ("kg/cm³", "pcf"), "kPa": ("psf", "ksf", "kg/m²"), "kN": ("kip", "lb"), "m": ("ft", "in")}
_ENDS = ("Desde", "Hasta", "De", "From", "To")
OPTIONS = {
    word: f"is_{choice}"
    for choice, words in {
        "strip": "corrida corrido continua continuo strip continuous faja",
        "square": "cuadrada cuadrado square",
        "round": "circular circle",
        "general": "general",
        "local": "local",
        "centre": "centro center centre",
        "corner": "esquina corner",
        "rigid": "rigida rigido rigid",
        "flexible": "flexible",
    }.items()
    for word in words.split()
}
"""The words of a form's options. A way lists in `without` those that rule it out."""
_SAME = {
    word: idea
    for idea, words in {
        "columna": "chimney stem vastago cuello munon stub pila neck peana",
        "zapata": "solera mat",
        "desplante": "sello",
        "sumergido": "boyante flotante inundado anegado",
        "recompresion": "entumecimiento recarga rebote rebound",
        "centro": "center centre mid middle midpoint midheight mitad",
        "techo": "tope cima",
        "tronco": "troncopiramide truncado truncada",
        "inferior": "piso underside",
    }.items()
    for word in words.split()
}
_BEARING_PLANE = re.compile(r"(plano|cota|nivel|profundidad) de apoyo|bajo (el )?apoyo", re.IGNORECASE)
_OVER_WATER = re.compile(
    r"\b(sobre|above|(por )?(encima|arriba) del?)\s+((el|la|the)\s+)?(nivel\s+(del?\s+)?)?"
    r"(aguas?|(ground ?)?water( table)?|n\.?a?\.?f\b\.?|fre[aá]tic[oa]|napa|gwt)",
    re.IGNORECASE,
)
_PRIMES = "'′’´"
_BY_SYMBOL, _BY_TERM = 10, 2
_LOOSELY_NAMED = ("m", "m²", "m³", "kN")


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
    text = " | ".join(label.descriptions)
    ideas = {_SAME.get(idea, idea) for part in label.descriptions for idea in ideas_in(_OVER_WATER.sub(" ", part))}
    if _OVER_WATER.search(text):
        ideas.add("seco")
    if "columna" in ideas and re.search(r"\b(libre|vist[ao]|expuest[ao]|exposed)\b", text, re.IGNORECASE):
        ideas.add("saliente")
    if _BEARING_PLANE.search(text):
        ideas.add("desplante")
    if "tension" in ideas and dimension_of(label.unit) == dimension_of("kPa"):  # in Spain and the Southern Cone
        ideas.add("presion")
    return frozenset(ideas)


@cache
def _keys(symbols: str) -> frozenset[str]:
    return frozenset(map(_symbol_key, symbols.split()))


class _Signs(NamedTuple):
    """How surely a label names an item, by its symbol and by its words."""

    symbol: int = 0
    words: int = 0


@cache
def _wordings(text: str) -> list[frozenset[str]]:
    wordings = (frozenset(_SAME.get(idea, idea) for idea in ideas_in(wording)) for wording in text.split("|"))
    return [ideas for ideas in wordings if ideas]


@lru_cache(maxsize=20000)
def _signs(label: Label, names: Names, in_strata: bool) -> _Signs:
    ideas = ideas_of(label)
    if ideas & ideas_in(names.unless):
        return _Signs()
    symbols = _symbols_in(label) | _stems_in(label) if in_strata else _symbols_in(label)
    by_symbol = _BY_SYMBOL * bool(symbols & _keys(names.symbols))
    if names.label:
        found = likeness(label, names.label)
        return _Signs(by_symbol, _BY_SYMBOL - found if found and found <= Likeness.NARROWER else 0)
    by_words = max((2 * len(wording) + 1 for wording in _wordings(names.wordings) if wording <= ideas), default=0)
    by_term = _BY_TERM * bool(meaning(label).terms & set(names.terms.replace("_angle", " angle").split()))
    return _Signs(by_symbol, max(by_words, by_term))


def rests_on_a_symbol(label: Label, item: Item) -> bool:
    """Whether the label has words, and none of them bears its symbol out."""
    return bool(ideas_of(label)) and not _signs(label, item.names, True).words


def is_over_the_base(label: Label) -> bool:
    ideas = ideas_of(label) | ideas_in(label.context) & {"relleno"}
    if ideas & {"inferior", "freatico", "agua"}:
        return False
    return bool(ideas & {"superior", "relleno", "sobrecarga"}) or any(x.endswith("1") for x in label.symbols)


def fits_unit(label: Label, item: Item) -> bool:
    """A load or a weight may be per metre, and a unit weight is often mistyped as a pressure."""
    stated, own = dimension_of(label.unit), dimension_of(item.quantity.si)
    if stated is None or own is None or stated == own:
        return True
    return stated[0] == own[0] == 1 and (stated[1] - own[1]) in ((1,) if item.quantity.si == "kN/m³" else (-1,))


@lru_cache(maxsize=4096)
def _scores(label: Label, items: tuple[Item, ...]) -> dict[Item, int]:
    """Offices give Latin letters any meaning, so words that plainly say another thing overrule them."""
    in_strata = any(item.layer for item in items)
    signs = {item: _signs(label, item.names, in_strata) for item in items if fits_unit(label, item)}
    said = meaning(label)
    words = label.whole[0].split() if label.whole else []
    heads_a_column = in_strata and len(words) > 1 and is_symbol(words[0])  # «z Fondo»
    is_a_letter = said.described and said.terms and all(len(x) == 1 for x in label.symbols) and not heads_a_column
    most = max((own.words for item, own in signs.items() if not item.names.label), default=0)
    scores = {}
    for item, own in signs.items():
        is_loose = item.quantity.si in _LOOSELY_NAMED and most >= 5 and own.words < most
        scores[item] = own.words + (bool(own.symbol) if is_loose else own.symbol)
        if is_a_letter and not own.words:
            scores[item] = 0
    return {item: score for item, score in scores.items() if score}


def named(label: Label, items: tuple[Item, ...]) -> list[Item]:
    """The items that a label most surely names."""
    scores = _scores(label, items)
    best = max(scores.values(), default=0)
    return [item for item, score in scores.items() if score == best]


def hinted(label: Label, items: tuple[Item, ...]) -> list[Item]:
    """All that it might name, the surest first."""
    scores = _scores(label, items)
    return sorted(scores, key=lambda item: -scores[item])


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

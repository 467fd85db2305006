"""The ways of reading a label once its dimension is known: by its words, or by what its symbol may stand for."""

from functools import lru_cache
from typing import NamedTuple

from xlgeo.core.labels import relations as of
from xlgeo.core.labels.clues import Clues, Symbol, clues_of
from xlgeo.core.labels.glossary import dimension_of, fits, sense_of
from xlgeo.core.labels.idioms import IDIOMS
from xlgeo.core.labels.matching import meaning
from xlgeo.core.labels.reading import Label
from xlgeo.core.labels.words import KNOWN

NOTHING: frozenset[str] = frozenset()
_COUNTED = of.MEMBERS | {"nivel", "planta", "fila"}


class Side(NamedTuple):
    """One way of reading a label. `ideas` leave out what its dimension implies."""

    ideas: frozenset[str]
    clues: Clues
    by_custom: bool = False
    """Its symbol is taken for what it usually stands for."""
    by_letters: bool = False
    """Only its symbol says what is measured, and that is taken as an abbreviation of the other label."""


@lru_cache(maxsize=1024)
def kin(idea: str) -> frozenset[str]:
    return NOTHING.union(*(group for group in of.KIN if idea in group)) - {idea}


def exclude_each_other(one: frozenset[str], other: frozenset[str]) -> bool:
    only_one, only_other = one - other, other - one
    return any(group & only_one and group & only_other for group in of.CONTRASTS)


def name_different(group: frozenset[str], one: frozenset[str], other: frozenset[str]) -> bool:
    """Whether both name one of a group, such as a size or a member, and not the same one."""
    own, others = one & group, other & group
    related = any(idea in other or kin(idea) & other for idea in own) or any(kin(idea) & one for idea in others)
    return bool(own and others) and not related


@lru_cache(maxsize=4096)
def in_kind(ideas: frozenset[str], kind: str) -> frozenset[str]:
    """The ideas as they are meant in a dimension, which `kind` gives by a sample of its unit."""
    if kind == "m" and ideas - {"zapata"} == {"base"}:
        return ideas - {"base"} | {"ancho"}
    ideas |= of.IMPLIED.get(kind, NOTHING) & {"angulo", "pesovol"} if not ideas & {"modulo", "coeficiente"} else NOTHING
    for kinds, together, unless, meant in IDIOMS:
        if kind in kinds and together <= ideas and not ideas & unless:
            ideas = ideas - together | meant
    if any(map(str.isdigit, ideas)):
        ideas -= {"estrato"}  # what else is numbered?
    return ideas - of.IMPLIED.get(kind, NOTHING)


def _suits(custom: frozenset[str], kind: str) -> bool:
    """Whether a symbol's custom can be of a dimension."""
    if kind == "-":
        return bool(custom & of.DIMENSIONLESS)
    if term := sense_of(custom, None).term:
        return not kind or fits(term, dimension_of(kind)) or bool(sense_of(custom, dimension_of(kind)).term)
    return not custom & of.DIMENSIONLESS and (kind == "m") == bool(custom & of.SIZES)


def customs_in(symbol: Symbol, kind: str) -> list[frozenset[str]]:
    return [custom for custom in symbol.customs if _suits(custom, kind)]


def _says_what_is_measured(ideas: frozenset[str], label: Label, kind: str) -> bool:
    ideas = in_kind(ideas, kind) | (ideas & (of.IMPLIED.get(kind, NOTHING) | {"peso"}))
    if ideas & (of.HEADS | of.SIZES) or (kind == "-" and "numero" in ideas and ideas & of.MEMBERS):
        return True
    said = NOTHING.union(ideas & of.IMPLIED.get(kind, NOTHING) - {"angulo"}, ideas & KNOWN - of.QUALIFIERS)
    return bool(said - of.BACKGROUND - of.NUMBERS) or (bool(ideas) and not clues_of(label).symbols)


def _is_the_footing(clues: Clues) -> bool:
    """Whether «base» names the footing, as in «h base» and «Lado x base», and not its width."""
    if clues.ideas == {"base"}:
        return any(symbol.letter in "hlet" for symbol in clues.symbols)
    return clues.ideas - {"x", "y"} == {"base", "lado"}


def _measure_in(heading: frozenset[str]) -> frozenset[str]:
    """What a heading says that its labels measure, if it names one thing and little else."""
    measures = heading & (of.HEADS | of.SIZES | {"pesovol", "resistencia", "momento", "mayoracion", "reduccion"})
    is_plain = len(measures) == 1 and len(heading - of.BACKGROUND - of.NUMBERS) <= 2
    return measures | heading & of.NUMBERS if is_plain else NOTHING


@lru_cache(maxsize=4096)
def readings(label: Label, kind: str) -> tuple[Side, ...]:
    clues = clues_of(label)
    symbols = clues.symbols
    if "base" in clues.ideas and kind == "m" and _is_the_footing(clues):
        clues = clues._replace(ideas=clues.ideas - {"base"} | {"zapata"})
    if kind == "-" and any(word.endswith("s") and idea in _COUNTED for word, idea in clues.spellings[:1]):
        clues = clues._replace(ideas=clues.ideas | {"numero"})  # «Pilotes por cabezal»
    if _says_what_is_measured(clues.ideas, label, kind):
        # «Carga | Pu» is an ultimate load.
        added = (sense.qualifiers & KNOWN & of.QUALIFIERS for sense in meaning(label).senses if sense.term)
        found = [Side(in_kind(clues.ideas.union(*added), kind), clues)]
        is_bare = clues.ideas <= of.SIZES | of.NUMBERS | of.BACKGROUND  # «Profundidad | NAF»
        symbols = tuple(symbol for symbol in symbols if is_bare and len(symbol.key) > 1)
    else:
        found = [Side(in_kind(clues.ideas, kind), clues, by_letters=True)]
    if clues.ideas and clues.ideas & KNOWN <= of.QUALIFIERS | of.BACKGROUND and (lent := _measure_in(clues.around)):
        found.append(Side(in_kind(clues.ideas | lent, kind), clues, by_custom=True))  # «Al vuelco», under «Factores…»
    owners = clues.around & (of.MEMBERS | of.MATERIALS)
    if clues.ideas and clues.ideas <= of.SIZES and len(owners) == 1 and len(clues.around - of.BACKGROUND) <= 2:
        found.append(Side(in_kind(clues.ideas | owners, kind), clues, by_custom=True))  # «Diámetro», under «Taladro»
    for symbol in symbols:
        for custom in customs_in(symbol, kind):
            if not any(name_different(group, custom, clues.ideas) for group in (of.MEMBERS, of.SIZES)):
                ideas = custom | clues.ideas | ({symbol.subscript} & of.POSITIONS - {"b", "l", "z"})
                ideas |= clues.around & {"lechada"} if "concreto" in custom else NOTHING  # whose `f'c` it is
                found.append(Side(in_kind(ideas, kind), clues, by_custom=True))
    return tuple(found)

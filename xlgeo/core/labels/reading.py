"""Splitting a header or a label into the names, the symbol and the unit that it states."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from xlgeo.core.labels.glossary import dimension_of, fits, is_known_symbol, sense_of, wordings_of_symbol
from xlgeo.core.labels.unit_spellings import plain_unit
from xlgeo.core.labels.words import KNOWN, ideas_in
from xlgeo.core.text import GREEK, fold
from xlgeo.core.units import parse_unit

FRACTION = "adim"

_LONGEST = 300
_BRACKETED = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]", re.DOTALL)
_INNER_BRACKETS = re.compile(r"\s*[\[(]([^\[\]()]*)[\])]")
_TRAILING = re.compile(r"(.+?)(?:\s*,\s*|\s+(?:en|in)\s+|[\s_]+)([^\s_,]+)")
_UNIT_PAST_BRACKETS = re.compile(r"(.+\))(?:,? (?:en|in)|,) (\S+)")  # «Fuerza axial (N), en kN»
_BULLET = re.compile(r"(?:\d{1,2}(?:\.\d{1,2})*(?:\.-|[.)])|[a-z]\)|[-•*·▪►→])\s+")
_LEADING_SYMBOL = re.compile(r"(\S+?)(?:\s*[:=,]|\s+[-–—])\s*(\S.*)")
_MEASURED_FROM = re.compile(r"(\S+) (?:desde|bajo|from|below) .*")
_GREEK_LETTER = re.compile("[α-ωΑ-Ωϕ]")
_RATE = re.compile(r"\b(golpes|(por|per) \w+)$", re.IGNORECASE)  # what ends so is words, and not a unit
_A_QUANTITY = re.compile(r"\b(de|los|cada|a|of|at) \d[\d.,]* \S+$", re.IGNORECASE)  # so is «a los 28 días»
_OF_A_SLAB = re.compile(r"\b(pad|slab|cap|raft|beam)\b", re.IGNORECASE)
_PREPOSITIONS = ("de", "del", "en", "a", "segun", "direccion", "eje", "sentido", "of", "in", "to", "along", "about")
_WIDE = str.maketrans("（）［］：＝", "()[]:=")
_PLAIN_UNITS = ("kpa", "mpa", "kn", "kg", "ton", "toneladas", "kips", "psi", "psf", "ksf", "metros", "mm")
_OVER_AN_AREA = re.compile(r"/\w+[23²³]$")
_DASHES = ("-", "–", "—")
_TOTAL = re.compile(r"(sub)?total(es)?(general)?|suma(s|toria)?|promedio|media|(max|min)(imo|ima)?s?|envolvente")
_UNITS_THAT_ARE_SYMBOLS = ("t", "h", "d", "g", "n", "s", "Pa", "Mn", "Ft", "CM", "min", "seg")
_ROW_NAMES = frozenset(
    fold(word)
    for word in (
        *("id", "no", "nº", "núm", "número", "clave", "nombre", "descripción", "nota", "notas"),
        *("observaciones", "comentarios", "estrato", "capa", "estructura", "torre", "apoyo", "pata"),
        *("zapata", "caso", "combinación", "hipótesis", "zona", "perfil", "sondeo", "eje", "fila"),
    )
)


class Label(NamedTuple):
    """`short` has the parts of a compound label. A `unit` in brackets is a remark that might be a unit.

    `context` is the heading under which it stands, which may say what it is of: «Columna» over «Ancho».
    """

    whole: tuple[str, ...]
    short: tuple[str, ...] = ()
    unit: str = ""
    context: str = ""

    @property
    def names(self) -> tuple[str, ...]:
        return self.whole + self.short

    @property
    def symbols(self) -> tuple[str, ...]:
        return tuple(name for name in self.names if is_symbol(name))

    @property
    def descriptions(self) -> tuple[str, ...]:
        """Its names in words, less the symbol or the long remark that a compound one includes."""
        parts = [name for name in self.short if not is_symbol(name)]
        found = []
        for name in self.whole:
            rest = " ".join(word for word in name.split() if word.strip(",:=") not in self.symbols)
            own = [part for part in parts if part in name]
            if own and len(rest.split()) > len(own[0].split()) + 2 and sense_of(ideas_in(own[0]), None).term:
                rest = own[0]
            if self.unit == f"({rest})":
                continue
            unit_at_end = any(other != name and name.startswith(other) for other in self.whole) and self.unit
            if fold(rest) and not is_symbol(name) and not (unit_at_end and name.endswith(self.unit)):
                is_a_thickness = fold(rest) == "depth" and _OF_A_SLAB.search(self.context)
                found.append("Overall depth" if is_a_thickness else rest.strip(",:=-–— "))
        return tuple(found)


def combine(labels: Sequence[Label], unit: str = "") -> Label:
    """One label from several that stand for the same cell, such as a description and a symbol."""
    units = sorted((label.unit for label in labels if label.unit), key=lambda text: text.startswith("("))
    return Label(
        whole=tuple(name for label in labels for name in label.whole),
        short=tuple(name for label in labels for name in label.short),
        unit=unit or "".join(units[:1]),
        context=next((label.context for label in labels if label.context), ""),
    )


def key(name: str) -> str:
    """What two names must share to be the same. B' is not B."""
    return fold(name) + "'" * name.endswith(("'", "′", "’"))


def is_label(header: str) -> bool:
    """Whether a column only names or annotates its row. A leading `#` marks any column as one."""
    return header.lstrip().startswith("#") or fold(header) in _ROW_NAMES


def is_unit(text: str) -> bool:
    """Whether a cell by itself names a unit. A lone capital or `h` is a symbol sooner than a unit."""
    text = bare_unit(text)
    return bool(text) and (len(text) > 1 or text in "mt°º%-–—") and parse_unit(text) is not None


def bare_unit(text: str) -> str:
    text = text.strip()
    return plain_unit(text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text)


def stated_unit(text: str) -> str:
    """The unit in a cell of a units row; a dash states none."""
    return "" if bare_unit(text) in _DASHES else bare_unit(text)


def is_percentage(number_format: str) -> bool:
    return "%" in re.sub(r'"[^"]*"|\\.', "", number_format)


def is_total(value: object) -> bool:
    return isinstance(value, str) and _TOTAL.fullmatch(fold(value)) is not None


@lru_cache(maxsize=4096)
def is_symbol(text: str) -> bool:
    """Whether a name is a symbol (`Df`, `γ sat`, `f'c`, `F.S.`, `q_adm`) rather than words."""
    words = text.split()
    if not words or not text[0].isalpha() or len(words) > 2 or len(text) > 12 or "-" in text:
        return False
    if is_known_symbol(text) and (len(words) == 1 or len(words[0]) == 1 or words[0] in GREEK):
        return True
    if len(words) > 1:
        return bool(_GREEK_LETTER.match(text)) and len(words[0]) <= 2 and len(words[1]) <= 4
    stem = re.split(r"[_\d]", text)[0]
    if stem.lower() in GREEK or _GREEK_LETTER.search(text):
        return True
    if len(fold(stem)) <= 2:
        return fold(text) not in ("no", "id")
    if ideas_in(stem) & KNOWN or is_label(text):
        return False
    has_a_suffix = bool(re.fullmatch(r"[A-Z]{2,}[a-z]+", stem)) or (
        not stem.isupper() and bool(wordings_of_symbol(stem))
    )
    return len(fold(stem)) <= 3 or (len(stem) <= 7 and has_a_suffix)


def _ends_a_label(before: str, word: str) -> bool:
    """Whether the last word of a label is its symbol. «Cortante X» and «Cortante según B» end in a direction."""
    follows_a_preposition = fold(before.split()[-1]) in _PREPOSITIONS and before[-1].isalpha()
    if len(word) == 1:
        return word.isalpha() and word not in "xyzXYZ" and not follows_a_preposition
    if is_known_symbol(word) and is_symbol(word) and "°" not in word:  # «H°» is concrete
        return True
    return is_symbol(word) and bool(ideas_in(word)) and not ideas_in(word) & KNOWN and not follows_a_preposition


def is_unit_of(name: str, text: str) -> bool:
    """Whether `text` is the unit of what `name` names. The `h` of «Peralte (h)» is no hour, nor a `t` a tonne."""
    if parse_unit(text) is None:
        return False
    term = sense_of(ideas_in(name), None).term if text in _UNITS_THAT_ARE_SYMBOLS and not is_symbol(name) else ""
    return not term or fits(term, dimension_of(text)) or bool(sense_of(ideas_in(name), dimension_of(text)).term)


def split_unit(text: str) -> tuple[str, str]:
    """`qu [t/m²]` as its name and whatever its closing brackets hold."""
    match = _BRACKETED.fullmatch(text.strip()) if len(text) < _LONGEST else None
    return (match[1], match[2].strip()) if match else (text.strip(), "")


def split_trailing_unit(text: str) -> tuple[str, str]:
    """`Ancho en cm`, `B, cm` or `B_cm` as its name and its unit; with none, the text and ""."""
    match = _TRAILING.fullmatch(text)
    return (match[1], match[2]) if match and parse_unit(match[2]) else (text, "")


def _is_acceleration(name: str) -> bool:
    """Then a `g` is gravity, and no gram."""
    return bool(ideas_in(name) & {"aceleracion", "sismo"}) or fold(name) in ("amax", "a0", "ao", "aa", "ag", "ab")


def _is_a_load(name: str) -> bool:
    """But not a tension, whose symbol is T."""
    ideas = ideas_in(name)
    return sense_of(ideas, None).term in ("axial", "shear") or "peso" in ideas


def _without_brackets(name: str, unit: str) -> tuple[str, str, list[str]]:
    """The name, the unit that brackets state unless it has one, and what else the closing ones hold, last first."""
    asides = []
    while (match := _BRACKETED.fullmatch(name)) and match[1]:
        name, inside = match[1].rstrip(":=, "), match[2].strip()
        if (measured := _MEASURED_FROM.fullmatch(inside)) and is_unit(measured[1]):
            inside = measured[1]
        inside = "adim" if inside == "g" and _is_acceleration(name) else plain_unit(inside)
        symbol = len(inside) == 1 and inside.isupper() and not name.isupper()  # «Tensión (T)»
        if inside == "T" and (is_symbol(name) or _is_a_load(name)):
            symbol = False
        if not unit and not symbol and is_unit_of(name, inside):
            unit = inside or "-"
        else:
            asides.append(inside)
    for match in _INNER_BRACKETS.finditer(name):
        if not unit and match.start() and is_unit(match[1]):  # «Ancho (m), B»
            return name[: match.start()] + name[match.end() :], bare_unit(match[1]), asides
    return name, unit, asides


@lru_cache(maxsize=4096)
def read_label(text: str) -> Label:
    """`Ancho de la zapata, B (m):` is «Ancho de la zapata, B» in m, or for short «Ancho de la zapata» or «B»."""
    name = re.sub(r"[.…_]{2,}$", "", " ".join(text.translate(_WIDE).split()).rstrip(":=→ ")).rstrip(":= ")
    if len(name) > _LONGEST or not fold(name):
        return Label(())
    if name[0] + name[-1] == "()" and not re.search("[()]", name[1:-1]):
        name = name[1:-1].strip()
    if (bullet := _BULLET.match(name)) and fold(name[bullet.end() :]):
        name = name[bullet.end() :]
    past = _UNIT_PAST_BRACKETS.fullmatch(name)
    name, unit, asides = _without_brackets(*(past.groups() if past and is_unit(past[2]) else (name, "")))
    whole = [" ".join([name, *reversed(asides)])]
    if not unit and not asides:
        before, last = split_trailing_unit(name)
        is_words = _RATE.search(name) or _A_QUANTITY.search(name)
        if is_unit(last) and is_unit_of(before, last) and not is_known_symbol(name) and not is_words:
            name, unit = before, last
            whole.append(name)
    unit = unit or _unit_among_words(name)
    short = [name, *(aside for aside in asides if is_symbol(aside) or is_symbol(name))] if asides else []
    words, _, last = name.rpartition(" ")
    if (leading := _LEADING_SYMBOL.fullmatch(name)) and is_symbol(leading[1]) and not is_symbol(leading[2]):
        short += [leading[2], leading[1]]
    elif len(words) > 3 and _ends_a_label(words, last.strip('"«»“”')):
        short += [words.rstrip(",:=-–— "), last.strip('"«»“”')]
    doubtful = [aside for aside in asides if _may_be_a_unit(aside)]
    return Label(tuple(whole), tuple(short), stated_unit(unit) if unit or not doubtful else f"({doubtful[0]})")


def _unit_among_words(name: str) -> str:
    """The unit of «Cohesión en t/m2 según el estudio». Only one that cannot be a word or a symbol counts."""
    words = (word.strip(",;:") for word in re.split(r"[\s_]+", name)[1:])
    units = [word for word in words if (_OVER_AN_AREA.search(word) or word.lower() in _PLAIN_UNITS) and is_unit(word)]
    return units[0] if len(units) == 1 and not is_symbol(name) else ""


def _may_be_a_unit(aside: str) -> bool:
    """Whether brackets may hold a unit that we do not know, rather than plainly a symbol or a remark."""
    if aside in _UNITS_THAT_ARE_SYMBOLS:
        return False
    if is_symbol(aside):
        return not is_known_symbol(aside) or parse_unit(aside) is not None
    return not ideas_in(aside) & KNOWN or "/" in aside or any(is_unit(word) for word in aside.split())

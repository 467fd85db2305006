"""All that a label gives away about its datum: ideas, symbols taken apart, and the headings over it."""

import re
from functools import lru_cache
from typing import NamedTuple

from xlgeo.core.labels.glossary import is_known_symbol, read_symbols, symbol_key, wordings_of_symbol
from xlgeo.core.labels.reading import Label, is_symbol
from xlgeo.core.labels.relations import CUSTOMS, MEMBERS, SHADES
from xlgeo.core.labels.words import FILLER, KNOWN, corrected, ideas_in
from xlgeo.core.text import GREEK, fold

_LETTER_NAMES = GREEK | {"gama": "γ", "ɣ": "γ", "alpha": "α", "fi": "φ", "eta": "η", "ø": "φ", "ϕ": "φ", "µ": "μ"}
_CUSTOMS = read_symbols(CUSTOMS)
_WORD = re.compile(r"[^\W_]+")
_SAFETY_FACTOR = re.compile(r"\b(FS|FOS|FoS|FDS|FdS)\b")
_INNER, _MASS = frozenset(("interna", "interno", "internal", "int")), frozenset(("macizo", "masa", "mass"))
_A_DEPTH_OF_CAP = re.compile(r"\bcap depth|depth of (the )?(pile )?cap\b", re.IGNORECASE)
_TELLTALES = {"Gs": "solido", "c'": "efectivo", "c′": "efectivo", "c´": "efectivo"}  # ideas that a symbol adds
_NUMBERED = re.compile(r"([^\W\d]{3,})(\d)")  # «estrato1»


class Symbol(NamedTuple):
    """`γsat` has the letter γ and the subscript «sat». `customs` are what the glossary says that it stands for."""

    key: str
    letter: str
    subscript: str
    customs: tuple[frozenset[str], ...]


class Clues(NamedTuple):
    """`spellings` pairs each word as it is written with its idea. `around` are the ideas of the label's heading."""

    ideas: frozenset[str]
    spellings: tuple[tuple[str, str], ...]
    symbols: tuple[Symbol, ...]
    around: frozenset[str]


@lru_cache(maxsize=4096)
def fine_ideas(text: str) -> frozenset[str]:
    """The ideas of a text, with slips corrected and with the shades of meaning that `ideas_in` drops."""
    text = _NUMBERED.sub(r"\1 \2", text)
    text = _SAFETY_FACTOR.sub("factor seguridad", text)
    words = [fold(word) for word in _WORD.findall(text)]
    ideas = {corrected(idea) for idea in ideas_in(text) if idea not in SHADES or SHADES[idea] == idea}
    ideas |= {SHADES[word] for word in words if word in SHADES}
    if "columna" in ideas and _INNER.intersection(words):  # elsewhere a filler: «fricción interna»
        ideas.add("interior")
    if "roca" in ideas and _MASS.intersection(words):
        ideas = ideas - {"mas", "masa"} | {"fracturado"}
    if "profundidad" in ideas and _A_DEPTH_OF_CAP.search(text):
        ideas = ideas - {"profundidad"} | {"peralte"}
    if "activo" in ideas:
        ideas.discard("influencia")
    if ideas & {"suelo", "estrato"} and ideas & {"zapata", "desplante", "portante"} and "superior" not in ideas:
        ideas.add("apoyo")  # «suelo de fundación»
    if "apoyo" in ideas:
        ideas.discard("estructura")
    return frozenset(ideas - {FILLER})


@lru_cache(maxsize=64)
def subject_of(title: str) -> frozenset[str]:
    """The ideas of a title, with only the first member that it names: «Zapata bajo muro» is about the footing."""
    members = [idea for word in _WORD.findall(title) for idea in fine_ideas(word) & MEMBERS]
    return fine_ideas(title) - MEMBERS - {"estructura", "edificio"} | set(members[:1])


def _customs(symbol: str) -> tuple[frozenset[str], ...]:
    """Case counts: `bx` is a column's side and `Bx` is not, `CR` a correction and `Cr` an index."""
    listed = _CUSTOMS.get(symbol_key(symbol), ())
    own = [ideas for known, ideas in listed if known[0] == symbol[0] and (symbol.isupper() or not known.isupper())]
    return (*wordings_of_symbol(symbol), *own)


def read_symbol(text: str) -> Symbol:
    plain = re.sub(r"[\s_.,'′’´]", "", text)
    name = max((name for name in _LETTER_NAMES if plain.lower().startswith(name)), key=len, default="")
    if name in ("mu", "nu", "fi") and plain != name:  # `Mu` is a moment
        name = ""
    letter, rest = (_LETTER_NAMES[name], plain[len(name) :]) if name else (plain[:1].lower(), plain[1:])
    customs = _customs(text) or _customs(letter + rest if name else plain)
    for cut in range(len(plain) - 1, 1, -1) if not customs and plain[0].isascii() and not name else ():
        if is_known_symbol(plain[:cut]) and (plain[cut:].isdigit() or len(plain) > 3 or plain[:cut].isupper()):
            stem, rest = plain[:cut], fold(plain[cut:])  # `cu2`, `FSp`
            return Symbol(symbol_key(text), symbol_key(stem), rest, _customs(stem) if rest.isdigit() else ())
    return Symbol(symbol_key(text), letter, fold(rest), customs)


def _is_a_symbol_among_words(word: str, position: int) -> bool:
    """As in «B zapata» or «Factor Nc mínimo». A lone letter past the first word is a direction or a name."""
    if _SAFETY_FACTOR.fullmatch(word) or "°" in word or "º" in word:
        return False
    if len(word) > 2 and any(word == listed for listed, _ in _CUSTOMS.get(symbol_key(word), ())):
        return True
    if word.lower() in _LETTER_NAMES and not ideas_in(word) & KNOWN:
        return True
    if word.islower() and word.isascii() and not ideas_in(word):
        return False  # «su», «e»
    if ideas_in(word) & KNOWN or not is_symbol(word) or (position and len(word) == 1 and word.isascii()):
        return False
    return bool(ideas_in(word) or _customs(word))


@lru_cache(maxsize=4096)
def clues_of(label: Label) -> Clues:
    symbols, texts = list(label.symbols), []
    for text in [text for text in label.descriptions if "_" not in text] or label.descriptions:  # or a defined name
        words = text.split()
        inner = [w for at, word in enumerate(words) if _is_a_symbol_among_words(w := word.strip(",:;()"), at)]
        if len(words) > 1 and len(words[1]) == 1 and words[1] in "BL" and fine_ideas(words[0]) == {"lado"}:
            inner.append(words.pop(1))  # «Dimensión B de la zapata»
            words.pop(0)
        inner = [word for word in inner if word not in "Øø⌀" or "diametro" not in ideas_in(text)]
        if inner and ideas_in(rest := " ".join(w for w in words if w.strip(",:;()") not in inner)) <= ideas_in(text):
            text, symbols = rest, symbols + inner  # unless it was part of a phrase
        texts.append(text)
    initials = {"freatico"}.intersection(ideas_in(" ".join(label.symbols)))  # «Depth to GWT»
    initials |= {_TELLTALES[symbol] for symbol in symbols if symbol in _TELLTALES}
    words = [word for text in texts for word in _WORD.findall(text)]
    return Clues(
        ideas=frozenset().union(*map(fine_ideas, texts), initials),
        spellings=tuple((fold(word), idea) for word in words for idea in sorted(fine_ideas(word))),
        symbols=tuple(map(read_symbol, dict.fromkeys(symbols))),
        around=fine_ideas(label.context),
    )

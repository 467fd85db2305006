"""The words of a label, in Spanish or English and however abbreviated, reduced to one word for each idea."""

import re
from functools import lru_cache
from os.path import commonprefix

from xlgeo.core.labels.lexicon import FILLERS, IDEAS, INITIALS
from xlgeo.core.text import fold

_WITH_A_DIRECTION = frozenset(("cortante", "momento"))
_BEFORE_A_DIRECTION = frozenset(("lado", "dimension", "direccion", "dir", "eje", "sentido", "en", "segun"))
_ROUND = frozenset(("pila", "campana", "varilla", "estribo", "columna", "sondeo", "bulbo", "ancla", "tubo"))

FILLER = ""
_LONGEST_PHRASE = 5
_SHORTEST_CLIPPING, _SHORTEST_MISSPELLING = 4, 6  # letters
_SHORTEST_STEM, _LONGEST_ENDING = 6, 5
_NUMBER_SIGN, _CONCRETE = re.compile(r"\b[Nn]\.?°"), re.compile(r"\bH[°º](\s?[AS][°º])?")
_WORD = re.compile(r"[^\W_]+\.?")


def _read_ideas() -> dict[str, str]:
    ideas = dict.fromkeys(FILLERS.split(), FILLER)
    for entry in re.split(r"\n(?=\S)", IDEAS.strip()):
        idea, _, spellings = entry.partition(":")
        ideas |= dict.fromkeys([idea, *spellings.split()], idea)
    return ideas


_IDEA_OF = _read_ideas()
KNOWN = frozenset(_IDEA_OF.values()) - {FILLER}


def _stems(word: str) -> list[str]:
    """The word, its singular, and those in the other gender."""
    if len(word) < 4:
        return [word]
    stems = [word, word.removesuffix("s"), word.removesuffix("es")]
    other_gender = {"a": "o", "o": "a"}
    return stems + [stem[:-1] + other_gender[stem[-1]] for stem in stems if stem[-1] in other_gender]


def _idea(word: str, abbreviated: bool) -> str:
    """A word that is not listed stands for itself, in the singular."""
    for stem in _stems(word):
        if stem in _IDEA_OF:
            return _IDEA_OF[stem]
    if abbreviated and len(word) >= 3:
        completions = {idea for spelling, idea in _IDEA_OF.items() if "_" not in spelling and spelling.startswith(word)}
        if len(completions) == 1:
            return completions.pop()
    return word.removesuffix("s") if len(word) > 3 else word


@lru_cache(maxsize=4096)
def corrected(word: str) -> str:
    """The idea of a word that is not listed but is one slip away from one that is, or begins it. Else the word."""
    if word in _IDEA_OF or len(word) < _SHORTEST_CLIPPING or not word.isalpha():
        return word
    found = {idea for spelling, idea in _IDEA_OF.items() if idea and "_" not in spelling and is_variant(word, spelling)}
    return found.pop() if len(found) == 1 else word


def is_variant(word: str, of: str) -> bool:
    """Whether a word is another cut short, or with one letter wrong, missing, added or exchanged with the next."""
    if len(word) >= _SHORTEST_CLIPPING and of.startswith(word):
        return True
    if min(len(word), len(of)) < _SHORTEST_MISSPELLING or abs(len(word) - len(of)) > 1 or word[0] != of[0]:
        return False
    same = next((index for index, (a, b) in enumerate(zip(word, of, strict=False)) if a != b), min(len(word), len(of)))
    one, other = word[same:], of[same:]
    return other[1:] in (one, one[1:]) or one[1:] == other or one[1::-1] + one[2:] == other


def share_a_stem(word: str, other: str) -> bool:
    """Whether they differ only in their endings, as «compactado» and «compaction» do."""
    stem = len(commonprefix((word, other)))
    return stem >= _SHORTEST_STEM and max(len(word), len(other)) - stem <= _LONGEST_ENDING and word.isalpha()


def _lone_idea(written: list[str], position: int) -> str:
    word = written[position]
    is_a_direction = position and fold(written[position - 1]) in _BEFORE_A_DIRECTION
    if word == "y" and position < len(written) - 1 and (position or len(written) > 2) and not is_a_direction:
        return FILLER
    abbreviated = word.endswith(".") and len(written) > 1
    neighbours = written[max(position - 1, 0) : position] + written[position + 1 : position + 2]
    among_initials = any(len(other) == 2 and other.endswith(".") for other in neighbours)
    if abbreviated and fold(word) in ("c", "f") and not among_initials:  # «C. muerta», «F. horizontal»
        return "carga"
    return _idea(fold(word), abbreviated)


@lru_cache(maxsize=4096)
def ideas_in(text: str) -> frozenset[str]:
    """`Prof. de la cimentación` and `Foundation depth` are both {profundidad, zapata}."""
    text = _CONCRETE.sub("hormigón", _NUMBER_SIGN.sub("número ", text))
    written = [word for word in _WORD.findall(text) if fold(word)]
    words = [fold(word) for word in written]
    if words == ["fondo"]:  # of a plot, it is the length
        return frozenset(words)
    ideas, position = set(), 0
    while position < len(words):
        for length in range(_LONGEST_PHRASE, 1, -1):
            phrase = "_".join(words[position : position + length])
            if position + length <= len(words) and phrase in _IDEA_OF:
                ideas.add(_IDEA_OF[phrase])
                break
            if phrase in INITIALS and position + length <= len(words) and written[position].endswith("."):
                ideas.update(INITIALS[phrase].split())
                break
        else:
            length = 1
            ideas.add(_lone_idea(written, position))
        position += length
    if "long" in words and ideas & _WITH_A_DIRECTION:  # «Cortante long.»
        ideas = ideas - {"largo"} | {"y"}
    if text.startswith(tuple("Øø⌀")) and ideas & _ROUND:  # elsewhere it is as often a friction angle
        ideas = ideas - {fold(text[0])} | {"diametro"}
    return frozenset(ideas - {FILLER})

"""The table `cargas` of a building: unfactored cases, of one column or of several."""

import re
from collections import Counter
from typing import Any, NamedTuple

from xlgeo.core.errors import CellError
from xlgeo.core.kernel import Arg, Choice, EntradaInvalida, Table, TableOf, Text
from xlgeo.core.labels import meaning, read_label
from xlgeo.core.text import fold, quote
from xlgeo.core.units import FORCE, MOMENT

DEAD, LIVE, QUAKE, WIND = KINDS = ("MUERTA", "VIVA", "SISMO", "VIENTO")
COMPONENTS = ("P", "MB", "ML", "HB", "HL")
COLUMN = Text("Columna", synonyms=("nudo", "apoyo", "zapata"))
_MOST_CASES = 24
_COMPONENT = re.compile(r"[fhmrv]u?[xyz123]{1,2}|[mv]")  # as analysis programs head them
_PLAIN_NAMES = {
    QUAKE: re.compile(r"(sismo|seismic|quake|eq|cs)[xyz]?\d?|[se][xyz]\d?"),
    WIND: re.compile(r"(viento|wind)[xy]?\d?|w[xy]\d?"),
    LIVE: re.compile(r"(cv|viva|cargaviva|live)\d?"),
}

_ALIASES = dict.fromkeys(("CM", "D", "PERMANENTE", "MUERTO", "DEAD", "CARGA MUERTA"), DEAD)
_ALIASES |= dict.fromkeys(("CV", "L", "VARIABLE", "SOBRECARGA", "LIVE", "CARGA VIVA"), LIVE)
_ALIASES |= dict.fromkeys(("E", "SÍSMICA", "SÍSMICO", "SEISMIC", "QUAKE"), QUAKE) | {"W": WIND, "WIND": WIND}
_COLUMNS: dict[str, Any] = {
    "caso": (Text("Nombre del caso de carga", blank="su tipo"), ""),
    "tipo": Choice("Tipo de carga", *KINDS, aliases=_ALIASES),
    "P": Arg(FORCE, "Carga axial sin factorizar; compresión positiva", usual=(-2e4, 1e5), synonyms=("axial",)),
    "MB": (Arg(MOMENT, "Momento que desplaza la resultante hacia +B", usual=(-1e5, 1e5)), 0),
    "ML": (Arg(MOMENT, "Momento que desplaza la resultante hacia +L", usual=(-1e5, 1e5)), 0),
    "HB": (Arg(FORCE, "Cortante hacia +B", usual=(-2e4, 2e4)), 0),
    "HL": (Arg(FORCE, "Cortante hacia +L", usual=(-2e4, 2e4)), 0),
}


def key_of(name: str) -> str:
    """Names are compared without case or spaces. Signs count: SX+ is not SX-."""
    return "".join(name.casefold().split())


def printable(name: str) -> str:
    """For a message, in which braces stand for an argument."""
    return name.translate(str.maketrans("{}", "()"))


def _refuse_wrong_kind(name: str, case: str, kind: str) -> None:
    """A type copied down the column would take an earthquake for a dead load, which acts in one sense only."""
    for meant, names in _PLAIN_NAMES.items():
        if meant != kind and names.fullmatch(fold(case)):
            message = f"{name}: el caso {quote(case)} tiene el tipo {kind}, y su nombre dice {meant}. Cambie uno."
            raise EntradaInvalida(message, CellError.VALUE)


class Case(NamedTuple):
    name: str
    kind: str


class LoadCases(TableOf):
    """Once read, every row has a name, which no other row of its column has."""

    def __init__(self, by_column: bool = False) -> None:
        columns = {"columna": COLUMN, **_COLUMNS} if by_column else _COLUMNS
        super().__init__("Casos de carga sin factorizar", max_rows=50_000 if by_column else _MOST_CASES, **columns)

    def looks_like_load(self, header: str) -> bool:
        """These tables are pasted from analysis programs, so any force or reaction counts."""
        label = read_label(header)
        is_component = any(_COMPONENT.fullmatch(fold(name)) for name in label.names)
        return super().looks_like_load(header) or meaning(label).is_force or is_component

    def parse(self, name: str, value: Any, mks: bool) -> Table | None:
        table = super().parse(name, value, mks)
        if table is None or table is value:
            return table
        unnamed: Counter[tuple[str, str]] = Counter()
        kinds: dict[str, str] = {}
        seen = set()
        for row in table:
            column = key_of(row.get("columna", ""))
            if not row["caso"]:
                unnamed[column, row["tipo"]] += 1
                number = unnamed[column, row["tipo"]]
                row["caso"] = row["tipo"] if number == 1 else f"{row['tipo']} {number}"
            case, whose = key_of(row["caso"]), f" en {quote(row['columna'])}" if column else ""
            if (column, case) in seen:
                raise EntradaInvalida(f"{name}: el caso {quote(row['caso'])} está dos veces{whose}.", CellError.VALUE)
            if kinds.setdefault(case, row["tipo"]) != row["tipo"]:
                raise EntradaInvalida(f"{name}: el caso {quote(row['caso'])} tiene dos tipos.", CellError.VALUE)
            seen.add((column, case))
        if len(kinds) > _MOST_CASES:
            raise EntradaInvalida(f"{name} tiene {len(kinds)} casos; se admiten {_MOST_CASES}.", CellError.VALUE)
        for own in cases_of(table):
            _refuse_wrong_kind(name, own.name, own.kind)
        return table


def cases_of(cargas: Table) -> tuple[Case, ...]:
    """Each case once, by its first spelling."""
    found: dict[str, Case] = {}
    for row in cargas:
        found.setdefault(key_of(row["caso"]), Case(row["caso"], row["tipo"]))
    return tuple(found.values())


def columns_of(cargas: Table) -> dict[str, int]:
    """The position of each loaded column, by its key. A table of one column has the key ""."""
    keys = dict.fromkeys(key_of(row.get("columna", "")) for row in cargas)
    return {key: position for position, key in enumerate(keys)}


def absent_cases(cargas: Table) -> dict[str, list[str]]:
    """By the key of each column, the cases that only other columns have."""
    present = {(key_of(row.get("columna", "")), key_of(row["caso"])) for row in cargas}
    names = [case.name for case in cases_of(cargas)]
    return {key: [name for name in names if (key, key_of(name)) not in present] for key in columns_of(cargas)}

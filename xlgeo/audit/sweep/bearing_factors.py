"""The factors of the bearing formula by every author. Those of our functions are taken from their steps."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from xlgeo.audit.sweep.model import Column, Columns, Item, Names, Way, constant, steps_by, way
from xlgeo.core.kernel import sind, tand
from xlgeo.core.units import RATIO
from xlgeo.methods.bearing import tabulated

AUTHORS: dict[str, tuple[str, dict[str, Any]]] = {
    "Terzaghi": ("QULT_TERZAGHI", {}),
    "Meyerhof": ("QULT_MEYERHOF", {}),
    "Vesic": ("QULT_VESIC", {}),
    "Hansen": ("QULT_HANSEN", {"variante": "BOWLES"}),
    "Eurocódigo 7": ("QULT_EC7", {}),
    "CTE": ("QULT_CTE", {}),
    "Guía EC7": ("QULT_GUIA", {}),
    "E.050": ("QULT_E050", {}),
}
_ANY_SOIL = {"c": 10.0, "gamma": 18.0, "B": 1.0, "Df": 1.0}
_TERMS = {"c": "cohesion", "q": "sobrecarga", "g": "peso"}
_TERM_TITLES = {"c": "cohesión", "q": "sobrecarga", "g": "peso propio"}
_NG = {
    "Vesic": "VESIC",
    "Meyerhof": "MEYERHOF",
    "Hansen": "HANSEN",
    "Eurocódigo 7": "EC7",
    "Guía EC7, base lisa": "LISA",
}


def drained(data: Columns) -> Column:
    return data["phi"] != 0


def _factor_n(name: str, author: str, phi: Column, pins: Columns | None = None) -> Column:
    return steps_by("FACTOR_N", {"phi": phi, "factor": name.upper(), "metodo": author}, pins)[name]


def _read(table: tabulated.FactorTable, phi: Column) -> Column:
    return np.interp(phi, table.angles, table.values)


def _bowles_fit(phi_d: Column) -> Column:
    return tand(phi_d) / 2 * (3 * tand(45 + (phi_d + 33) / 2) ** 2 / np.cos(np.radians(phi_d)) ** 2 - 1)


NQ = Item(
    "Nq",
    "Nq",
    "Factor de capacidad por sobrecarga",
    RATIO,
    Names("Nq", "factor capacidad sobrecarga"),
    [
        way("Prandtl y Reissner", lambda phi_d: _factor_n("Nq", "VESIC", phi_d)),
        way("Terzaghi", lambda phi_d: _factor_n("Nq", "TERZAGHI", phi_d)),
    ],
    "e^(π·tan φ)·tan²(45° + φ/2); en Terzaghi, e^((1.5π − φ)·tan φ)/(2·cos²(45° + φ/2))",
    family="N",
)
NC = Item(
    "Nc",
    "Nc",
    "Factor de capacidad por cohesión",
    RATIO,
    Names("Nc", "factor capacidad cohesion"),
    [
        way("Prandtl y Reissner", lambda phi_d: _factor_n("Nc", "VESIC", phi_d)),
        way("Terzaghi", lambda phi_d: _factor_n("Nc", "TERZAGHI", phi_d)),
        way("", lambda phi_d, Nq: _factor_n("Nc", "VESIC", phi_d, {"Nq": Nq})),
        way("", lambda phi_d, Nq: _factor_n("Nc", "TERZAGHI", phi_d, {"Nq": Nq})),
    ],
    "(Nq − 1)/tan φ; con φ = 0, 5.14 (5.7 en Terzaghi)",
    family="N",
)
NG = Item(
    "Ng",
    "Nγ",
    "Factor de capacidad por peso propio",
    RATIO,
    Names("Nγ Ng Ny Nr Ngama", "factor capacidad peso"),
    [
        *(
            way(title, lambda phi_d, Nq, author=author: _factor_n("Ng", author, phi_d, {"Nq": Nq}))
            for title, author in _NG.items()
        ),
        way("Terzaghi, ajuste de Coduto", lambda phi_d, Nq: _factor_n("Ng", "TERZAGHI", phi_d, {"Nq": Nq})),
        way("Terzaghi, ajuste de Bowles", _bowles_fit),
        way("Hansen (1961)", lambda phi_d, Nq: 1.8 * (Nq - 1) * tand(phi_d)),
        way("Spangler y Handy", lambda phi_d, Nq: 1.1 * (Nq - 1) * tand(1.3 * phi_d)),
        way("Chen", lambda phi_d, Nq: 2 * (Nq + 1) * tand(phi_d) * tand(45 + phi_d / 5)),
        *(
            way(table.title, lambda phi_d, table=table: _read(table, phi_d))
            for table in (tabulated.KUMBHOJKAR, *tabulated.CLASSIC)
        ),
        *(
            way(table.title, lambda phi, table=table: _read(table, phi))
            for table in (tabulated.LOCAL, tabulated.CLASSIC_LOCAL)
        ),
    ],
    "Vesic 2·(Nq + 1)·tan φ; Meyerhof (Nq − 1)·tan 1.4φ; Hansen 1.5·(Nq − 1)·tan φ; EC7 2·(Nq − 1)·tan φ",
    family="N",
    matters=drained,
)


class _Author:
    """One function's factors of one effect. A single run gives all three, so the last ones are remembered."""

    def __init__(self, title: str, arguments: Callable[..., dict[str, Any]]) -> None:
        self.title, self._arguments = title, arguments
        self._runs: dict[bytes, Columns] = {}

    def factor(self, name: str, *operands: Column) -> Column:
        key = b"".join(operand.tobytes() for operand in operands)
        if key not in self._runs:
            if len(self._runs) > 200:
                self._runs.clear()
            function, options = AUTHORS[self.title]
            self._runs[key] = steps_by(function, _ANY_SOIL | options | self._arguments(*operands))
        return self._runs[key].get(name, np.nan)

    def way(self, name: str) -> Way:
        needs = way("", self._arguments).needs

        def compute(*operands: Column) -> Column:
            value = self.factor(name, *operands)
            if (
                self.title == "Hansen" and name[1] == "c"
            ):  # with φ = 0 he adds terms, which the form may show either way
                value = np.where(operands[0] > 0, value, 1 - value if name == "ic" else 1 + value)
            return value

        return Way(self.title, compute, needs)


def _of_shape(phi_d: Column, ratio: Column) -> dict[str, Any]:
    return {"phi": phi_d, "L": np.where(ratio > 0, 1 / ratio, np.nan)}


def _of_depth(phi_d: Column, Df: Column, Bd: Column) -> dict[str, Any]:
    return {"phi": phi_d, "Df": Df, "B": Bd}


def _of_load(phi_d: Column, c_d: Column, V: Column, HB: Column, Bef: Column, Lef: Column) -> dict[str, Any]:
    # A cell that reads neither c nor φ is for sand, where the angle does not count.
    phi = np.where(phi_d + c_d > 0, phi_d, 30)
    return {"phi": phi, "c": c_d, "V": V, "HB": HB, "B": Bef, "L": Lef}


def _of_angle(phi_d: Column, theta: Column) -> dict[str, Any]:
    return {"phi": phi_d, "V": 100.0, "HB": 100 * tand(theta)}


def _of_slope(theta: Column) -> dict[str, Any]:
    return _of_angle(30.0, theta)


_SHAPES = {title: _Author(title, _of_shape) for title in AUTHORS}
_DEPTHS = {title: _Author(title, _of_depth) for title in AUTHORS}
_LOADS = {
    **{title: _Author(title, _of_load) for title in ("Vesic", "Hansen", "Eurocódigo 7")},
    **{title: _Author(title, _of_slope) for title in ("CTE", "Guía EC7")},
    "Meyerhof": _Author("Meyerhof", _of_angle),
}


def _by(authors: dict[str, _Author], name: str, titles: str) -> Iterator[Way]:
    return (authors[title].way(name) for title in titles.split(", "))


def _additive(authors: dict[str, _Author], name: str) -> Way:
    author = authors["Hansen"]
    return Way("Hansen", lambda *operands: author.factor(name, *operands), author.way(name).needs)


def _factor(name: str, effect: str, formula: str, *ways: Way) -> Item:
    letter, term = name[0], name[1]
    suffixes = ("γ", "g", "y") if term == "g" else (term,)
    symbols = [text for x in suffixes for text in (letter + x, f"F{x}{letter}", f"λ{x}{letter}", f"ζ{x}{letter}")]
    symbols += [f"{prefix}{x}" for x in suffixes for prefix in ("ζ", "ξ") if letter == "s"]
    names = Names(" ".join(symbols), f"factor {effect} {_TERMS[term]}")
    description = f"Factor de {effect}, {_TERM_TITLES[term]}"
    symbol, matters = name.replace("g", "γ"), drained if term == "g" or name == "iq" else None
    return Item(name, symbol, description, RATIO, names, ways, formula, family=letter, matters=matters)


def _from_overburden(factor: Column, Nq: Column) -> Column:
    """A factor of the cohesion term from that of the overburden, by corresponding states."""
    return (factor * Nq - 1) / (Nq - 1)


def _spanish_depth(phi_d: Column, Nq: Column, Nc: Column, arc: Column) -> Column:
    """The CTE's dq, which is the ROM's dc."""
    return 1 + 2 * Nq / Nc * (1 - sind(phi_d)) ** 2 * arc


def _spanish_inclination(phi_d: Column, iq: Column, Nq: Column, HB: Column, Aef: Column, c_d: Column) -> Column:
    return np.where(phi_d > 0, _from_overburden(iq, Nq), 0.5 * (1 + np.sqrt(1 - HB / (Aef * c_d))))


_NO_DEPTH = constant(1, "sin factores de profundidad")
_VERTICAL = constant(1, "", without="HB theta")

CORRECTIONS = (
    _factor(
        "sc",
        "forma",
        "Terzaghi 1 + 0.3·B/L; Meyerhof 1 + 0.2·Kp·B/L; Vesic y Hansen 1 + (Nq/Nc)·B/L; CTE 1 + 0.2·B/L",
        way("Terzaghi", lambda ratio: 1 + 0.3 * ratio),
        way("CTE, E.050 o Terzaghi y Peck", lambda ratio: 1 + 0.2 * ratio),
        way("Vesic y Hansen", lambda Nq, Nc, ratio: 1 + Nq / Nc * ratio),
        way("NTC", lambda ratio: 1 + 0.25 * ratio),
        *_by(_SHAPES, "sc", "Meyerhof, Hansen, Eurocódigo 7"),
        _additive(_SHAPES, "sc"),
    ),
    _factor(
        "sq",
        "forma",
        "Meyerhof 1 + 0.1·Kp·B/L; Vesic 1 + (B/L)·tan φ; Hansen y EC7 1 + (B/L)·sen φ; CTE 1 + 1.5·(B/L)·tan φ",
        constant(1, "Terzaghi"),
        *_by(_SHAPES, "sq", "Meyerhof, Vesic, Hansen, CTE"),
        way("Hansen (1961)", lambda ratio: 1 + 0.2 * ratio),
        way("ROM 0.5", lambda Nq, Nc, ratio: 1 + Nq / Nc * ratio),
    ),
    _factor(
        "sg",
        "forma",
        "Terzaghi 1 − 0.2·B/L; Meyerhof 1 + 0.1·Kp·B/L; Vesic y Hansen 1 − 0.4·B/L; EC7 y CTE 1 − 0.3·B/L",
        way("Terzaghi o E.050", lambda ratio: 1 - 0.2 * ratio),
        way("Vesic y Hansen", lambda ratio: 1 - 0.4 * ratio),
        way("Eurocódigo 7 y CTE", lambda ratio: 1 - 0.3 * ratio),
        *_by(_SHAPES, "sg", "Meyerhof"),
    ),
    _factor(
        "dq",
        "profundidad",
        "Meyerhof 1 + 0.1·√Kp·Df/B; Hansen y Vesic 1 + 2·tan φ·(1 − sen φ)²·k; k = Df/B, o atan(Df/B) si pasa de 1",
        _NO_DEPTH,
        way("Hansen y Vesic", lambda phi_d, k: 1 + 2 * tand(phi_d) * (1 - sind(phi_d)) ** 2 * k),
        *_by(_DEPTHS, "dq", "Meyerhof, CTE, Guía EC7"),
        way("CTE", lambda phi_d, Nq, Nc, arc: np.where(phi_d > 0, _spanish_depth(phi_d, Nq, Nc, arc), 1)),
        way("ROM 0.5", lambda phi_d, arc: 1 + 2 * tand(phi_d) * (1 - sind(phi_d)) ** 2 * arc),
        way("Hansen (1961)", lambda Df, Bd, Nq: 1 + 0.35 * Df / Bd * (1 - 1 / Nq)),
    ),
    _factor(
        "dc",
        "profundidad",
        "Meyerhof 1 + 0.2·√Kp·Df/B; Hansen 1 + 0.4·k; Vesic dq − (1 − dq)/(Nc·tan φ)",
        _NO_DEPTH,
        way("Hansen", lambda k: 1 + 0.4 * k),
        *_by(_DEPTHS, "dc", "Meyerhof, Vesic, CTE, Guía EC7"),
        _additive(_DEPTHS, "dc"),
        way("Vesic", lambda phi_d, dq, Nq, k: np.where(phi_d > 0, _from_overburden(dq, Nq), 1 + 0.4 * k)),
        way("CTE", lambda arc: 1 + 0.34 * arc),
        way("ROM 0.5", _spanish_depth),
        way("Hansen (1961)", lambda Df, Bd: 1 + 0.35 * Df / Bd),
        way("Skempton", lambda Df, Bd: 1 + 0.2 * np.minimum(Df / Bd, 2.5)),
    ),
    _factor("dg", "profundidad", "1; en Meyerhof, igual a dq", constant(1), *_by(_DEPTHS, "dg", "Meyerhof")),
    _factor(
        "iq",
        "inclinación",
        "Meyerhof (1 − θ/90°)²; Hansen (1 − 0.5·H/V*)⁵; Vesic (1 − H/V*)^m; V* = V + A'·c/tan φ",
        _VERTICAL,
        *_by(_LOADS, "iq", "Meyerhof, Vesic, Hansen, CTE, Guía EC7"),
    ),
    _factor(
        "ig",
        "inclinación",
        "Meyerhof (1 − θ/φ)²; Hansen (1 − 0.7·H/V*)⁵; Vesic (1 − H/V*)^(m + 1); V* = V + A'·c/tan φ",
        _VERTICAL,
        *_by(_LOADS, "ig", "Meyerhof, Vesic, Hansen, CTE, Guía EC7"),
    ),
    _factor(
        "ic",
        "inclinación",
        "Meyerhof (1 − θ/90°)²; los demás iq − (1 − iq)/(Nq − 1)",
        _VERTICAL,
        *_by(_LOADS, "ic", "Meyerhof, Vesic, Hansen, Eurocódigo 7"),
        way("", lambda iq, Nq: np.where(iq == 1, 1, iq - (1 - iq) / (Nq - 1))),
        way("CTE y ROM 0.5", _spanish_inclination),
        _additive(_LOADS, "ic"),
    ),
)

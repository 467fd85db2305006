"""The load of a settlement form, and the stress that it adds at a depth."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from xlgeo.audit.sweep import ground
from xlgeo.audit.sweep.model import Column, Columns, Item, Names, Way, between, constant, way
from xlgeo.core.kernel import tand
from xlgeo.core.units import FORCE, LENGTH, PRESSURE, RATIO
from xlgeo.methods.settlement.boussinesq import circle_axis_stress, corner_stress, strip_stress

SETTLEMENT = Names(
    "s S Sc Se Si Sp St ΔH ΔS δ ρ δc δe δi ρc ρi",
    "asentamiento",
    unless="admisible maximo tolerable diferencial secundario",
)
_PRESSURE_NAMES = Names(
    "q q0 qo qn qneta qnet p Δq qc qs",
    "presion contacto | presion neta | presion zapata | presion servicio | presion carga | carga uniforme | sobrecarga",
    "q qa",
    "preconsolidacion efectivo cono punta",
)
DATA = (
    ground.B,
    ground.L,
    Item("V", "P", "Carga vertical", FORCE, Names("P Q", "", "axial", "muerta viva"), usual=(10, 1e5)),
    Item(
        "length",
        "L",
        "Largo",
        LENGTH,
        ways=[way("", lambda L: L), way("cuadrada", lambda B: B, "L")],
        hidden=True,
    ),
    Item(
        "q",
        "q",
        "Presión aplicada",
        PRESSURE,
        _PRESSURE_NAMES,
        [
            way("", lambda V, B, length: V / (B * length)),
            way("circular", lambda V, B: 4 * V / (np.pi * B**2), without="L"),
            way("corrida", lambda V, B: V / B, without="L"),
        ],
        "P/(B·L)",
        usual=(10, 1500),
        open=True,
    ),
)
NET = Item(
    "net",
    "qn",
    "Presión neta",
    PRESSURE,
    _PRESSURE_NAMES,
    [way("", lambda q, sigma_base: q - sigma_base), way("", lambda q, sigma_base: np.maximum(q - sigma_base, 0))],
    "q − γ·Df",
    open=True,
)
APPLIED = Item("applied", "q", "", PRESSURE, ways=[way("", lambda net: net), way("", lambda q: q)], hidden=True)


def _spread(B: Column, length: Column, growth: Column) -> Column:
    return B * length / ((B + growth) * (length + growth))


_SHARES: dict[str, Callable[[Column, Column, Column], Column]] = {
    "método 2:1": _spread,
    "Boussinesq, al centro": lambda B, length, z: 4 * corner_stress(B / 2, length / 2, z + 1e-9),
    "Boussinesq, en la esquina": lambda B, length, z: corner_stress(B, length, z + 1e-9),
    "reparto a 30°": lambda B, length, z: _spread(B, length, 2 * z * tand(30)),
    "Boussinesq, carga puntual": lambda B, length, z: 1.5 * B * length / (np.pi * z**2),
}
_OF_ONE_SIDE: dict[str, Callable[[Column, Column, Column], Column]] = {
    "método 2:1, corrida": lambda B, _, z: B / (B + z),
    "Boussinesq, círculo": lambda B, _, z: circle_axis_stress(B, z),
    "Boussinesq, corrida": lambda B, _, z: strip_stress(B, z + 1e-9),
}


def _shares(depth: str) -> list[Way]:
    needs = ("B", "length", depth)
    found = [Way(title, share, needs) for title, share in _SHARES.items()]
    return found + [Way(title, share, needs, frozenset({"L"})) for title, share in _OF_ONE_SIDE.items()]


def _averaged(own: Way, weight: float, title: str) -> Way:
    """Over the top, the centre with that weight, and the bottom of a layer."""

    def compute(B: Column, length: Column, upper: Column, lower: Column, base: Column) -> Column:
        top, bottom = np.maximum(upper - base, 0), np.maximum(lower - base, 0)
        ends = own.compute(B, length, top) + own.compute(B, length, bottom)
        return (ends + weight * own.compute(B, length, (top + bottom) / 2)) / (2 + weight)

    return replace(way(f"{own.title}, {title}", compute), without=own.without)


def _quarter(depth: str) -> Way:
    return Way("Boussinesq, un cuarto", lambda B, L, z: corner_stress(B / 2, L / 2, z + 1e-9), ("B", "length", depth))


INFLUENCE = Item(
    "influence",
    "I",
    "Factor de influencia del esfuerzo",
    RATIO,
    Names("I Iz Ic Iσ w0 wo", "factor influencia | coeficiente influencia | influencia"),
    [*_shares("below"), _quarter("below")],
    "Δσ/q, por 2:1 o por Boussinesq",
    usual=(0.001, 1),
    open=True,
    assumes="ground",
)
EDGE_INFLUENCE = replace(INFLUENCE, name="edge_influence", is_aside=True, ways=[*_shares("edge"), _quarter("edge")])
SHARE = Item(
    "share",
    "",
    "",
    RATIO,
    ways=[
        *_shares("below"),
        *(_averaged(own, 4, "promedio de Simpson") for own in _shares("below")),
        *(_averaged(own, 0, "promedio del techo y el fondo") for own in _shares("below")[:2]),
        *(_averaged(own, 1, "promedio de tres puntos") for own in _shares("below")[:2]),
        constant(1, "carga extensa", without="B"),
    ],
    hidden=True,
)
DSIGMA = Item(
    "dsigma",
    "Δσ",
    "Incremento de esfuerzo",
    PRESSURE,
    Names("Δσ Δp Δσz Δσv Δσprom Δσm Δσt Δσb Δσav Δσavg Δpm ds σz", "incremento presion | incremento carga"),
    [way("", lambda applied, share: applied * share)],
    "q·B·L/((B + z)·(L + z)), o por Boussinesq",
    usual=(1, 1500),
    open=True,
    assumes="ground",
)
BY_TYPED_INFLUENCE = [
    way("", lambda applied, influence: applied * influence),
    way("cuatro esquinas", lambda applied, influence: 4 * applied * influence),
]
EDGE_DSIGMA = replace(
    DSIGMA,
    name="edge_dsigma",
    is_aside=True,
    description="Incremento en el techo, el centro o el fondo",
    ways=[
        Way(own.title, lambda q, *x, own=own: q * own.compute(*x), ("applied", *own.needs), own.without)
        for own in _shares("edge")
    ],
)
KINDS = (INFLUENCE, EDGE_INFLUENCE, SHARE, DSIGMA, EDGE_DSIGMA)


def draw(random: np.random.Generator, count: int) -> Columns:
    B, q = between(random, count, 1, 4, 0.1), between(random, count, 90, 300, 5)
    L = np.round(B * between(random, count, 1, 3, 0.25), 2)
    return {"B": B, "L": L, "q": q, "V": np.round(q * B * L, -1)}

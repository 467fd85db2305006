"""The immediate settlement of a footing: on a half-space, on a layer of finite depth, or stratum by stratum."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xlgeo.audit.sweep import loading, schmertmann
from xlgeo.audit.sweep.layered import Law, to_be_laid_out, total_of
from xlgeo.audit.sweep.model import Branch, Column, Columns, Item, Names, Way, between, constant, steps_by, way
from xlgeo.audit.sweep.profile import SIGMA0, THICKNESS, Layer, Profile, renamed
from xlgeo.core.declaration import Role
from xlgeo.core.units import LENGTH, PRESSURE, RATIO
from xlgeo.methods.settlement.boussinesq import corner_compression

_NOT_FOX = "profundidad desplante fox"


def _influence(B: Column, length: Column, **options: str) -> Column:
    return steps_by("ASENT_ELAST", {"q": 1.0, "E": 1.0, "nu": 0.0, "B": B, "L": length} | options)["cf"]


def _first(B: Column, length: Column, slender: Column) -> Column:
    """Steinbrenner's F1, which is all of his factor when ν is 0.5."""
    return corner_compression(1.0, length / B, slender, 0.5) / 0.75


def _second(B: Column, length: Column, slender: Column) -> Column:
    return corner_compression(1.0, length / B, slender, 0.0) - _first(B, length, slender)


def _by_steinbrenner(B: Column, length: Column, upper: Column, lower: Column, base: Column, nu: Column) -> Column:
    """The compression of a layer under the corner of that rectangle, for q/E = 1."""
    top, bottom = (corner_compression(B, length, np.maximum(z - base, 1e-9), nu) for z in (upper, lower))
    return bottom - top


def _at_point(factor: Column, point: Column, B: Column, length: Column) -> Column:
    """A rigid footing settles a share of what the centre of a flexible one does, and not of what its corner does."""
    m = length / B
    share = factor * point * np.pi / (m * np.arcsinh(1 / m) + np.arcsinh(m))
    is_of_a_corner = len(share) > 1 and np.ptp(share) < 0.002 and 0.75 < share[0] < 0.97
    return np.nan if is_of_a_corner else factor * point


_E = Item("E", "E", "Módulo de elasticidad", PRESSURE, Names("E Es Eu", "", "E", "concreto"), usual=(800, 5e5))
_BY_CONE = replace(
    _E, ways=[way(f"E = {n} qc", lambda cone, n=n: n * cone) for n in (2.5, 3.5, 2, 3)], formula="2.5·qc", open=True
)
_NU = Item("nu", "ν", "Relación de Poisson", RATIO, Names("ν μ u μs v νs", "poisson", "nu"), usual=(0.05, 0.5))
_CF = Item(
    "cf",
    "If",
    "Factor de influencia",
    RATIO,
    Names(
        "If Ip Is Iw I α Cs Cd cf Iρ μ1",
        "factor influencia | factor forma | coeficiente influencia | steinbrenner",
        unless=_NOT_FOX,
    ),
    [
        way("flexible, al centro", lambda B, length: _influence(B, length), "is_corner"),
        way("flexible, en la esquina", lambda B, length: _influence(B, length, punto="ESQUINA"), "is_rigid"),
        way("flexible, medio", lambda B, length: _influence(B, length, punto="MEDIO")),
        way("rígida", lambda B, length: _influence(B, length, rigidez="RIGIDA"), "is_flexible"),
        way("rígida", lambda B, length: _influence(B, length, rigidez="RIGIDA", variante="CRITERIOS")),
        way("Steinbrenner", lambda F1, F2, poisson: F1 + (1 - 2 * poisson) / (1 - poisson) * F2),
        *(
            way(f"{x} del centro", lambda B, length, x=x: x * _influence(B, length), "is_corner")
            for x in (0.93, 0.85, 0.8)
        ),
        *(constant(value, f"If = {value}", without="L") for value in (1, 0.95, 0.85, 0.79, 0.64)),
    ],
    "Factor de Schleicher para L/B; o el de Steinbrenner, F1 + (1 − 2ν)/(1 − ν)·F2",
    usual=(0.05, 500),
    open=True,
)
_CD = Item(
    "cd",
    "Id",
    "Factor de profundidad",
    RATIO,
    Names("μ0", "factor profundidad | factor desplante | fox"),
    usual=(0.4, 1),
    default=1,
)
_F1 = Item("F1", "F1", "Factor F1 de Steinbrenner", RATIO, Names("F1 I1"), [way("", _first)], "(A0 + A1)/π", (0.01, 2))
_F2 = Item("F2", "F2", "Factor F2 de Steinbrenner", RATIO, Names("F2 I2"), [way("", _second)], "n/2π·atan A2", (0, 1))
_POINT = Item(
    "point",
    "",
    "",
    RATIO,
    ways=[
        constant(1),
        constant(0.93, "rígida: 0.93 del centro", "is_flexible"),
        constant(0.8, "rígida: 0.8 del centro", "is_flexible"),
        constant(np.pi / 4, "rígida: π/4 del centro", "is_flexible"),
        constant(0.85, "medio: 0.85 del centro"),
        constant(0.848, "medio: 0.848 del centro"),
    ],
    hidden=True,
)
_SETTLEMENT = Item(
    "s",
    "s",
    "Asentamiento elástico",
    LENGTH,
    loading.SETTLEMENT,
    [
        way("", lambda thickness, dsigma, E: thickness * dsigma / E),
        way("Schmertmann", lambda thickness, strain, applied, E: thickness * strain * applied / E),
        way("Schmertmann", lambda thickness, strain, applied, E, C1, C2: C1 * C2 * thickness * strain * applied / E),
        way("", lambda thickness, dsigma, E, nu: thickness * dsigma * (1 - nu**2) / E),
        way("módulo edométrico", lambda thickness, dsigma, E, nu: thickness * dsigma * (1 - 2 * nu**2 / (1 - nu)) / E),
        way(
            "Steinbrenner, al centro",
            lambda applied, B, length, upper, lower, base, nu, E: (
                4 * applied * _by_steinbrenner(B / 2, length / 2, upper, lower, base, nu) / E
            ),
        ),
        way(
            "Steinbrenner, en la esquina",
            lambda applied, B, length, upper, lower, base, nu, E: (
                applied * _by_steinbrenner(B, length, upper, lower, base, nu) / E
            ),
        ),
    ],
    "Δσ·H/E",
    reads="E cone",
    role=Role.DEMAND,
)


def _mean(item: Item, layers: Sequence[Layer]) -> list[Way]:
    """Over the strata, by their thicknesses."""
    names = list(
        dict.fromkeys(layer.data.get(item.name, f"E#{layer.number}" if item is _E else item.name) for layer in layers)
    )
    if len(names) < len(layers) or len(names) == 1:
        return [Way("", lambda value: value, (names[0],))]
    needs, count = (*names, *(f"thickness#{layer.number}" for layer in layers)), len(names)

    def weighted(*x: Column) -> Column:
        return np.average(x[:count], axis=0, weights=x[count:])

    def harmonic(*x: Column) -> Column:
        return 1 / weighted(*(1 / value for value in x[:count]), *x[count:])

    return [Way("media por espesores", weighted, needs), Way("media armónica", harmonic, needs)]


def _typed_or(item: Item, profile: Profile) -> list[Item]:
    """The form types it, or else it is worked out under another name."""
    return [] if item.name in profile.shared else [replace(item, name=f"{item.name}#0")]


def _for_schmertmann(profile: Profile) -> list[Item]:
    ways = profile.stresses("at_peak", len(profile.strata) - 1)
    at_peak = replace(
        SIGMA0,
        name="sigma_peak",
        description="Esfuerzo efectivo en el pico",
        ways=ways,
        is_aside=True,
        assumes=profile.assumed,
    )
    peak = replace(schmertmann.DATA[-1], name="peak#0", ways=schmertmann.PEAK_WAYS, open=True, assumes=profile.assumed)
    chosen = Way("", lambda value: value, ("peak" if "peak" in profile.shared else "peak#0",))
    hidden = Item("apex", "", "", RATIO, ways=[chosen], hidden=True)
    return [schmertmann.STRIP, schmertmann.PEAK_DEPTH, at_peak, peak, hidden, *schmertmann.FACTORS]


def _whole(profile: Profile, layers: Sequence[Layer]) -> list[Item]:
    """The ground as one material."""
    deepest = f"floor#{layers[-1].stratum}"
    reach = [
        Way("", np.subtract, (deepest, "base")),
        *(Way(f"hasta {n}B", lambda z, Df, B, n=n: np.minimum(z - Df, n * B), (deepest, "base", "B")) for n in (5, 4)),
        *(way(f"hasta {n}B", lambda B, n=n: n * B, without="H") for n in (5, 4, 2)),
    ]
    slender = [
        way("al centro", lambda reach, B: 2 * reach / B, "is_corner"),
        way("en la esquina", lambda reach, B: reach / B, "is_centre"),
    ]
    stiffer = [
        way("deformación plana", lambda modulus, poisson: modulus / (1 - poisson**2)),
        way("módulo edométrico", lambda modulus, poisson: modulus / (1 - 2 * poisson**2 / (1 - poisson))),
    ]
    factors = [own for item in (_F1, _F2, _CF) for own in _typed_or(item, profile)]
    whole = [
        way("", lambda applied, B, length, poisson, cf, cd, modulus, corners, point: (
            _at_point(corners * cf, point, B, length) * applied * B * (1 - poisson**2) * cd / modulus
        )),
        way("Janbu", lambda applied, B, cf, cd, modulus: applied * B * cf * cd / modulus, without="nu"),
    ]  # fmt: skip
    corners = [
        constant(1),
        constant(0.5, "esquina: la mitad del centro", "is_centre is_rigid"),
        constant(2, "centro: cuatro esquinas de B/2", "is_corner"),
    ]
    if len(layers) == 1:
        whole += [
            renamed(own, profile.names(layers[0], (THICKNESS, loading.DSIGMA, _E))) for own in _SETTLEMENT.ways[:1]
        ]
    else:
        parts = total_of(_SETTLEMENT, layers)
        whole.append(Way("", lambda point, cd, *x: point * cd * sum(x), ("point", "cd", *parts.needs)))
        whole.append(Way("Schmertmann", lambda C1, C2, *x: C1 * C2 * sum(x), ("C1", "C2", *parts.needs)))
    items = [
        replace(_E, name="modulus", ways=_mean(_E, layers), formula="Σ E·H/Σ H", open=True),
        replace(_NU, name="poisson", ways=_mean(_NU, layers), formula="Σ ν·H/Σ H", open=True),
        replace(_E, name="stiffness", ways=stiffer, formula="E/(1 − ν²)", usual=None, is_aside=True),
        Item("reach", "H", "Espesor que se comprime", LENGTH, Names("H Hc"), reach, "", (0.5, 60), open=True),
        Item("slender", "n", "Espesor relativo", RATIO, Names("n N"), slender, "H/B', con B' = B/2 al centro"),
        *factors,
        _POINT,
        Item("corners", "", "", RATIO, ways=corners, hidden=True),
        replace(_SETTLEMENT, name="sum", ways=whole, reads="", formula="q·B·(1 − ν²)·If/E"),
    ]
    names = {item.kind: item.name for item in factors}
    return [replace(item, ways=[renamed(own, names) for own in item.ways]) for item in items]


def _draw(random: np.random.Generator, count: int) -> Columns:
    ranges = {"E": (8e3, 6e4, 500), "nu": (0.2, 0.45, 0.05), "cf": (0.6, 2, 0.01), "cd": (0.6, 1, 0.01)}
    ranges |= {"F1": (0.3, 0.7, 0.01), "F2": (0.02, 0.1, 0.005), "sigma0": (40, 130, 1), "dsigma": (25, 110, 1)}
    ranges |= {"cone": (3e3, 12e3, 500), "t": (1, 50, 1), "peak": (0.5, 0.8, 0.01), "strain": (0.1, 0.6, 0.01)}
    return {name: between(random, count, *limits) for name, limits in ranges.items()}


LAW = Law(
    "Asentamiento elástico",
    "ASENT_ELAST",
    (_NU, _CF, _CD, _F1, _F2, *schmertmann.DATA),
    ("E", "cone"),
    (_BY_CONE, schmertmann.STRAIN, _SETTLEMENT),
    before=_for_schmertmann,
    after=_whole,
    sums_one=True,
    draw=_draw,
    core=("E", "nu", "cone"),
    vital=("nu", "E", "cf", "cd", "H", "F1", "F2", "L", "q"),
    branches=lambda names: (Branch("con L distinto de B", "L", lambda x: x["L"] != x["B"]),),
)
METHOD = to_be_laid_out(LAW)

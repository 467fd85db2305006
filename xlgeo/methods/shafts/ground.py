"""A shaft in layered ground: its arguments, its weight, and the stress and friction along it."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, NamedTuple

import numpy as np

from xlgeo.core.kernel import (
    Arg,
    Floats,
    Table,
    given,
    otherwise,
    refuse,
    sind,
    step,
    tand,
    warn,
    when,
)
from xlgeo.core.units import FORCE, GAMMA_W, LENGTH, P_ATM, PRESSURE, RATIO, VOLUME
from xlgeo.methods.strata import (
    TOLERANCE,
    WEIGHT_COLUMNS,
    Profile,
    Row,
    check_weights,
    depths,
    effective_stress,
    undrained_strength,
)

DIAMETER = Arg(LENGTH, "Diámetro del fuste", ge=0.1, le=10, usual=(0.2, 4), synonyms=("diámetro",))
Diameter = Annotated[Floats, DIAMETER]
ShaftLength = Annotated[
    Floats,
    Arg(
        LENGTH,
        "Longitud de la pila bajo el terreno natural",
        gt=0,
        le=200,
        usual=(1, 70),
        synonyms=("longitud", "empotramiento"),
    ),
]
Projection = Annotated[
    Floats, Arg(LENGTH, "Altura de la pila sobre el terreno natural", ge=0, usual=(0, 10), synonyms=("saliente",))
]
Scour = Annotated[
    Floats,
    Arg(
        LENGTH,
        "Profundidad de socavación; el suelo de arriba ni pesa ni resiste",
        ge=0,
        usual=(0, 15),
        synonyms=("socavación",),
    ),
]
DragDepth = Annotated[
    Floats,
    Arg(LENGTH, "Profundidad hasta la que hay fricción negativa", ge=0, usual=(0, 50), synonyms=("fricción negativa",)),
]
BellDiameter = Annotated[
    Floats,
    Arg(LENGTH, "Diámetro de la campana", gt=0, le=20, usual=(0.5, 8), blank="sin campana", synonyms=("campana",)),
]
BellHeight = Annotated[Floats, Arg(LENGTH, "Altura de la campana", gt=0, usual=(0.2, 6), blank="sin campana")]

STRENGTH_COLUMNS = (*WEIGHT_COLUMNS, "c", "phi", "cu")
AXIAL_COLUMNS = ("K", "adh", "E", "nu", "Eu")
CURVE_COLUMNS = ("eps50", "kpy", "J")
CLAUSE = "CFE JA100-64 §7.1"
_SIDE = "Camarena (2005) §5.2.1"
BELL_CLAUSE = "Práctica de pilas perforadas"


def profile(*columns: str) -> Profile:
    """The argument `estratos` of a shaft or a pile, with these columns besides weight and strength."""
    return Profile(*STRENGTH_COLUMNS, *columns, max_rows=60)


AxialStrata = Annotated[Table, profile(*AXIAL_COLUMNS)]

CLAY_OVER_SAND: list[list[Any]] = [["H", "gamma", "c", "phi", "E"], [3, 17, 45, 0, 9000], [17, 19, 0, 34, 40000]]
SAND_OVER_CLAY: list[list[Any]] = [["H", "gamma", "c", "phi"], [4, 18, 0, 30], [16, 18, 90, 0]]


class Stratum(NamedTuple):
    """In `soil`, c and phi are those of `strength`."""

    number: int
    top: Floats
    bottom: Floats
    soil: Row


def strength(row: Mapping[str, Floats], mixed: bool = False) -> tuple[Floats, Floats]:
    """The c and phi of a stratum around a shaft, which JA100 §7.1 takes as cohesive or frictional, never both.

    One with an undrained strength is cohesive. In any other, c counts only for a method that accepts `mixed` soil.
    """
    cu = undrained_strength(row)
    drained = otherwise(row["c"], 0) if mixed else 0
    return otherwise(cu, drained), np.where(given(cu), 0, otherwise(row["phi"], 0))


def strata(estratos: Table) -> Iterator[Stratum]:
    for number, (row, top, bottom) in enumerate(depths(estratos), 1):
        c, phi = strength(row)
        yield Stratum(number, top, bottom, Row(row, c=c, phi=phi))


def has_no_strength(row: Row) -> Floats:
    """Whether the strength was left blank, as for the fill over a footing. Zeros state that there is none."""
    return ~given(undrained_strength(row)) & ~(row["phi"] > 0) & ~(given(row["c"]) & given(row["phi"]))


class Arrays:
    """The strata for a solver: `bottoms`, `c`, `phi` and any other column. Equal neighbours are one stratum."""

    def __init__(self, estratos: Table, mixed: bool = False) -> None:
        columns = {name: estratos[name] for name in estratos.rows[0] if name != "H"}
        columns["c"], columns["phi"] = strength(columns, mixed)
        values = np.nan_to_num([x for name, x in columns.items() if name not in AXIAL_COLUMNS], nan=-1)
        ends = np.append((values[:, 1:] != values[:, :-1]).any(axis=0), True)
        self.bottoms = np.cumsum(estratos["H"])[ends]
        self._columns = {name: x[ends] for name, x in columns.items()}

    def at(self, z: Any, *names: str) -> list[Any]:
        """These columns at the depths `z`."""
        index = np.searchsorted(self.bottoms[:-1], z)
        return [self._columns[name][index] for name in names]


def screen_ground(estratos: Table, naf: Floats, socav: Floats, Lp: Floats, mixed: bool = False) -> Floats:
    """The step `Hperfil`. With `Lp` blank the whole profile counts. `mixed` is that of `strength`."""
    for number, (row, top, bottom) in enumerate(depths(estratos), 1):
        with when(bottom > socav):
            frictional, name = row["phi"] > 0, f"El estrato {number}"
            warn(has_no_strength(row) & ~(top > Lp), f"{name} no tiene resistencia, phi ni cu: solo cuenta su peso")
            warn(frictional & given(row["cu"]), f"{name} se toma como cohesivo, con cu y sin phi ({CLAUSE})")
            alone = (row["c"] > 0) & ~given(row["phi"]) & ~given(row["cu"])
            warn(alone, f"{name} tiene c y no tiene phi: se toma como cohesivo")
            weaker = (row["phi"] == 0) & (row["c"] > 0) & (row["c"] < row["cu"])
            warn(weaker, f"{name} tiene dos resistencias no drenadas: se usa cu, y no c, que es menor")
            if not mixed:
                both = frictional & (row["c"] > 0) & ~given(row["cu"])
                warn(both, f"{name} tiene c y phi: se toma como friccionante, sin c ({CLAUSE}). Si es arcilla, dé cu")
    check_weights(estratos, otherwise(Lp, bottom), naf)
    depth = step("Hperfil", bottom, LENGTH, "Profundidad del perfil de estratos")
    refuse(Lp > depth + TOLERANCE, "Los estratos terminan en {Hperfil}, antes que la pila")
    refuse(socav >= otherwise(Lp, depth), "La socavación {socav} deja sin suelo a la pila")
    return depth


def overlap(top: Floats, bottom: Floats, start: Floats, end: Floats) -> Floats:
    """The length that two ranges of depth share."""
    return np.clip(np.clip(bottom, None, end) - np.clip(top, start, None), 0, None)


def widest_bell(D: Floats, hcamp: Floats) -> Floats:
    """A bell is plain concrete, so it flares at 45° at most; and no tool reams more than three diameters."""
    return np.minimum(D + 2 * hcamp, 3 * D)


def base_diameter(D: Floats, Dcamp: Floats, hcamp: Floats) -> Floats:
    """What is left of a bell once any overhang breaks off; or the shaft's own diameter."""
    widest = widest_bell(D, hcamp)
    return np.where(Dcamp > widest + TOLERANCE, widest, otherwise(Dcamp, D))


def _counted_base(D: Floats, Lp: Floats, socav: Floats, Dcamp: Floats, hcamp: Floats) -> Floats:
    refuse(
        (given(Dcamp) & ~given(hcamp)) | (given(hcamp) & ~given(Dcamp)),
        "Una campana necesita su diámetro Dcamp y su altura hcamp",
    )
    refuse(Dcamp < D, "La campana {Dcamp} no puede ser más angosta que el fuste {D}")
    refuse(hcamp >= Lp - socav, "La campana, {hcamp}, no cabe en la longitud enterrada de la pila")
    base = base_diameter(D, Dcamp, hcamp)
    with when(trimmed := base < Dcamp):
        counted = step("Dcamp_ef", base, LENGTH, "Diámetro de la campana que se cuenta", BELL_CLAUSE)
        warn(True, "Una campana no pasa de tres veces {D} ni se abre a más de 45°: solo se cuenta {Dcamp_ef}")
    return np.where(trimmed, counted, base)


class Shaft:
    """Depths are from the natural ground. Weights and stresses are effective."""

    def __init__(
        self, estratos: Table, D: Floats, Lp: Floats, naf: Floats, socav: Floats, Dcamp: Floats, hcamp: Floats
    ) -> None:
        self.depth = screen_ground(estratos, naf, socav, Lp)
        if Dcamp is None:  # a pile, which cannot have a bell
            self.base, Dcamp, hcamp = D, np.nan, np.nan
        else:
            self.base = _counted_base(D, Lp, socav, Dcamp, hcamp)
        self.strata = list(strata(estratos))
        for number, _, _, soil in self.strata:
            warn(given(soil["K"]) & (soil["phi"] == 0), f"K no interviene en el estrato {number}, que es cohesivo")
            warn(given(soil["adh"]) & (soil["c"] == 0), f"adh no interviene en el estrato {number}, que no tiene c")
        self.estratos = estratos
        self.D, self.Lp, self.naf, self.socav, self.hcamp = D, Lp, naf, socav, hcamp
        self.belled = given(Dcamp)
        self.neck = np.where(self.belled, Lp - hcamp, Lp)
        self.water = np.clip(naf, socav, None)  # where the soil's pore pressure starts; blank if dry

    def concrete(self, top: Floats, bottom: Floats) -> Floats:
        """The volume of concrete between two depths."""
        D, flare = self.D, (self.base - self.D) / self.hcamp
        upper, lower = np.clip(top - self.neck, 0, None), np.clip(bottom - self.neck, 0, None)
        extra = D * flare * (lower**2 - upper**2) + flare**2 * (lower**3 - upper**3) / 3
        return np.pi / 4 * (D**2 * (bottom - top) + np.where(self.belled & (lower > 0), extra, 0))

    def weight(self, Zo: Floats, gamma_c: Floats) -> Floats:
        """The steps `Vc` and `Wc`."""
        volume = step("Vc", self.concrete(-Zo, self.Lp), VOLUME, "Volumen de concreto")
        with when(wet := self.naf < self.Lp):
            under = step("Vw", self.concrete(np.clip(self.naf, -Zo, None), self.Lp), VOLUME, "Volumen sumergido")
        weight = gamma_c * volume - np.where(wet, GAMMA_W * under, 0)
        return step("Wc", weight, FORCE, "Peso efectivo de la pila", "Camarena (2005) ec. 5.2.2")

    def stress(self, z: Floats) -> Floats:
        return effective_stress(self.estratos, z, self.naf, self.socav)

    def _mean_stress(self, soil: Row, top: Floats, t: Floats) -> Floats:
        """The mean over a thickness `t` of one stratum, which the water table may cross."""
        wet = top + t - self.water
        lost = np.where(given(soil["gamma_sat"]), soil["gamma"] - soil["gamma_sat"] + GAMMA_W, GAMMA_W)
        crossed = self.stress(top) + soil["gamma"] * t / 2 - lost * wet**2 / (2 * t)
        return np.where((top < self.water) & (wet > 0), crossed, self.stress(top + t / 2))

    def friction(self, diameter: Floats, start: Floats, end: Floats, in_soil: bool = False) -> Floats:
        """The sum of the steps `Qs_i` between two depths, on the concrete or on a cylinder `in_soil`."""
        total: Floats = 0.0
        for i, top, bottom, soil in self.strata:
            c, phi, length = soil["c"], soil["phi"], overlap(top, bottom, start, end)
            with when(crossed := length > TOLERANCE):
                t = step(f"t_{i}", length, LENGTH, f"Longitud de fuste en el estrato {i}")
                with when(phi > 0):
                    stress = self._mean_stress(soil, np.clip(top, start, None), t)
                    stress = step(f"sigma_{i}", stress, PRESSURE, "Esfuerzo efectivo medio", symbol=f"σ'_{i}")
                    K = step(f"K_{i}", otherwise(soil["K"], 1 - sind(phi)), RATIO, "Coeficiente de empuje", _SIDE)
                    drained = K * stress * tand(phi)
                    drained = step(f"fs_{i}", drained, PRESSURE, "Fricción unitaria", "Camarena (2005) ec. 5.2.12")
                with when(phi == 0):
                    factor = otherwise(soil["adh"], np.where(c > 0, np.minimum(0.21 + 0.26 * (P_ATM / c), 1), 1))
                    if not in_soil:
                        factor = step(f"alfa_{i}", factor, RATIO, "Factor de adherencia", "IEEE Std 691-2001")
                    adhesion = c if in_soil else factor * c
                    adhesion = step(f"fs_{i}", adhesion, PRESSURE, "Adherencia", "Camarena (2005) ec. 5.2.9")
                side = np.pi * diameter * t * np.where(phi > 0, drained, adhesion)
                side = step(f"Qs_{i}", side, FORCE, f"Resistencia por fuste del estrato {i}", _SIDE)
            total = total + np.where(crossed, side, 0)
        return total

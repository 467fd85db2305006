"""Schmertmann's settlement of sand, as forms work it out: at the centre of each layer."""

import numpy as np

from xlgeo.audit.sweep.model import Column, Item, Names, constant, way
from xlgeo.core.units import PRESSURE, RATIO, TIME


def _strip_share(B: Column, length: Column) -> Column:
    return np.minimum((length / B - 1) / 9, 1)


def _diagram(z: Column, B: Column, strip: Column, base: Column, peak: Column) -> Column:
    zp = B / 2 * (1 + strip)
    return np.where(z <= zp, base + (peak - base) * z / zp, np.maximum(peak * (4 * zp - z) / (3 * zp), 0))


DATA = (
    Item(
        "cone",
        "qc",
        "Resistencia del cono",
        PRESSURE,
        Names("qc", "resistencia cono | resistencia punta | presion cono"),
        usual=(500, 5e4),
    ),
    Item("t", "t", "Tiempo", TIME, Names("t", "tiempo | time | vida | periodo"), usual=(0.1, 100)),
    Item(
        "peak",
        "Izp",
        "Influencia máxima",
        RATIO,
        Names("Izp Izm Izmax", "influencia maximo | influencia pico"),
        usual=(0.4, 1.2),
    ),
)
STRIP = Item(
    "strip",
    "",
    "",
    RATIO,
    ways=[constant(0, without="is_strip"), constant(1, "corrida", "is_square is_round"), way("", _strip_share)],
    hidden=True,
)
PEAK_DEPTH = Item(
    "at_peak", "", "", RATIO, ways=[way("", lambda base, B, strip: base + B / 2 * (1 + strip))], hidden=True
)
PEAK_WAYS = [
    way("Schmertmann (1978)", lambda applied, sigma_peak: 0.5 + 0.1 * np.sqrt(applied / sigma_peak)),
    constant(0.5, "Izp = 0.5"),
    constant(0.6, "Schmertmann (1970)"),
]
STRAIN = Item(
    "strain",
    "Iz",
    "Factor de influencia de la deformación",
    RATIO,
    Names("Iz", "factor influencia | influencia"),
    [
        way("Schmertmann", lambda below, B, strip, apex: _diagram(below, B, strip, 0.1 + 0.1 * strip, apex)),
        way("Schmertmann (1970)", lambda below, B: _diagram(below, B, 0, 0, 0.6)),
    ],
    "El diagrama triangular, en el centro de la capa",
    usual=(0.001, 1.2),
    open=True,
    assumes="ground",
)
FACTORS = (
    Item(
        "C1",
        "C1",
        "Corrección por empotramiento",
        RATIO,
        Names("C1"),
        [
            way("", lambda sigma_base, applied: np.maximum(1 - 0.5 * sigma_base / applied, 0.5)),
            way("", lambda sigma_base, applied: 1 - 0.5 * sigma_base / applied),
        ],
        "1 − 0.5·σ'0/qn, y no menos de 0.5",
        open=True,
    ),
    Item(
        "C2",
        "C2",
        "Corrección por fluencia",
        RATIO,
        Names("C2"),
        [way("", lambda t: 1 + 0.2 * np.log10(t / 0.1)), constant(1, without="t")],
        "1 + 0.2·log(t/0.1)",
        open=True,
    ),
)

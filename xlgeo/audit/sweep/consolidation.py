"""The settlement of clay layers by consolidation, and its course in time."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from xlgeo.audit.sweep import loading
from xlgeo.audit.sweep.layered import Law, to_be_laid_out, total_of
from xlgeo.audit.sweep.model import Branch, Column, Columns, Item, Names, Way, between, steps_by, way
from xlgeo.audit.sweep.profile import Layer, Profile
from xlgeo.core.declaration import Role
from xlgeo.core.units import COMPRESSIBILITY, LENGTH, PERCENT, PRESSURE, RATIO

_YIELDING = "Cc Cr LL mv"
_PRECONSOLIDATION = Names("σp σc pc σvm sp σvp", "preconsolidacion presion | preconsolidacion carga", "sigmap")


def _void_change(Cc: Column, Cr: Column, sigma0: Column, sigmaf: Column, sigmap: Column) -> Column:
    """A layer whose σ'p is under its σ'0 is taken as normally consolidated."""
    inputs = {"H": 1.0, "e0": 9.0, "Cc": Cc, "Cr": Cr, "sigma0": sigma0, "dsigma": sigmaf - sigma0}
    return steps_by("ASENT_CONSOL", inputs | {"sigmap": np.maximum(sigmap, sigma0)})["de"]


def _recompression(Cr: Column, sigma0: Column, sigmaf: Column, limit: Column) -> Column:
    return Cr * np.log10(np.minimum(sigmaf, limit) / sigma0)


def _virgin(Cc: Column, sigmaf: Column, limit: Column) -> Column:
    return Cc * np.log10(np.maximum(sigmaf / limit, 1))


_DATA = (
    Item("LL", "LL", "Límite líquido", PERCENT, Names("LL wL", "liquido | liquid"), usual=(15, 500)),
    Item(
        "w", "w", "Contenido de agua", PERCENT, Names("w wn ω", "contenido agua | humedad | moisture"), usual=(8, 500)
    ),
    Item("Gs", "Gs", "Densidad de sólidos", RATIO, Names("Gs Ss", "solido | gravedad | gravity"), usual=(2, 3)),
    Item(
        "mu",
        "μ",
        "Factor de corrección",
        RATIO,
        Names("", "skempton | bjerrum | correccion | correction"),
        usual=(0.3, 1.2),
    ),
    Item("OCR", "OCR", "Relación de preconsolidación", RATIO, Names("OCR RSC", "", "OCR"), usual=(1, 20)),
)
_STEPS = (
    Item(
        "e0",
        "e0",
        "Relación de vacíos inicial",
        RATIO,
        Names("e0 eo e", "vacio", "e0", "final cambio variacion"),
        [way("", lambda w, Gs: w / 100 * Gs)],
        "w·Gs",
        usual=(0.2, 15),
        open=True,
    ),
    Item(
        "Cc",
        "Cc",
        "Índice de compresión",
        RATIO,
        Names("Cc", "", "Cc", "recompresion"),
        [
            way("Terzaghi y Peck", lambda LL: 0.009 * (LL - 10)),
            way("Skempton", lambda LL: 0.007 * (LL - 10)),
            way("Skempton", lambda LL: 0.007 * (LL - 7)),
        ],
        "0.009·(LL − 10)",
        usual=(0.02, 10),
        open=True,
    ),
    Item(
        "Cr",
        "Cr",
        "Índice de recompresión",
        RATIO,
        Names("Cr Cs Ce", "recompresion", "Cr"),
        [way(f"Cc/{x:.3g}", lambda Cc, x=x: Cc / x) for x in (5, 10, 6, 8, 7, 4, 1 / 0.15)],
        "De Cc/10 a Cc/5",
        usual=(0.002, 2),
        open=True,
    ),
    Item(
        "mv",
        "mv",
        "Coeficiente de compresibilidad volumétrica",
        COMPRESSIBILITY,
        Names("mv", "compresibilidad | compressibility | variacion volumetrica"),
        usual=(1e-5, 0.02),
    ),
    Item(
        "sigmap",
        "σ'p",
        "Esfuerzo de preconsolidación",
        PRESSURE,
        _PRECONSOLIDATION,
        [way("", lambda OCR, sigma0: OCR * sigma0)],
        "OCR·σ'0",
        usual=(5, 3000),
    ),
    Item(
        "limit",
        "σ'p",
        "Esfuerzo de preconsolidación, y no menos que σ'0",
        PRESSURE,
        _PRECONSOLIDATION,
        [way("", lambda sigmap, sigma0: np.maximum(sigmap, sigma0))],
        "máx(σ'p, σ'0)",
        open=True,
        is_aside=True,
    ),
    Item(
        "sigmaf",
        "σ'f",
        "Esfuerzo efectivo final",
        PRESSURE,
        Names("σf σvf pf σ1 σ0Δσ", "presion final | presion efectivo final"),
        [way("", lambda sigma0, dsigma: sigma0 + dsigma)],
        "σ'0 + Δσ",
        assumes="load",
    ),
    Item(
        "de",
        "Δe",
        "Cambio de la relación de vacíos",
        RATIO,
        Names("Δe Δer Δev Δec", "cambio vacio | variacion vacio"),
        [
            way("preconsolidada o no", _void_change),
            way(
                "preconsolidada o no",
                lambda Cc, Cr, sigma0, sigmaf, sigmap: (
                    _recompression(Cr, sigma0, sigmaf, sigmap) + _virgin(Cc, sigmaf, sigmap)
                ),
            ),
            way(
                "normalmente consolidada",
                lambda Cc, sigma0, sigmaf: _virgin(Cc, sigmaf, sigma0),
                without="sigmap OCR Cr",
            ),
            way(
                "solo recompresión",
                lambda Cr, sigma0, sigmaf: _virgin(Cr, sigmaf, sigma0),
                without="sigmap OCR Cc",
            ),
        ],
        "Cr·log(σ'p/σ'0) + Cc·log(σ'f/σ'p); solo Cr si σ'f no llega a σ'p",
        reads=_YIELDING,
    ),
    Item(
        "de_part",
        "Δe",
        "Cambio de vacíos en un tramo",
        RATIO,
        Names("Δe Δer Δev Δec", "cambio vacio | variacion vacio"),
        [way("recompresión", _recompression), way("rama virgen", _virgin)],
        "Cr·log(mín(σ'f, σ'p)/σ'0), o Cc·log(σ'f/σ'p) si σ'f pasa de σ'p",
        reads=_YIELDING,
        is_aside=True,
    ),
    Item(
        "s_part",
        "s",
        "Asentamiento en un tramo",
        LENGTH,
        loading.SETTLEMENT,
        [way("", lambda thickness, de_part, e0: thickness * de_part / (1 + e0))],
        "H·Δe/(1 + e0)",
        reads=_YIELDING,
        is_aside=True,
    ),
    Item(
        "s",
        "s",
        "Asentamiento por consolidación",
        LENGTH,
        loading.SETTLEMENT,
        [
            way("", lambda thickness, de, e0: thickness * de / (1 + e0)),
            way("con mv", lambda thickness, mv, dsigma: thickness * mv * dsigma),
        ],
        "H/(1 + e0)·[Cr·log(σ'p/σ'0) + Cc·log(σ'f/σ'p)]; solo Cr si σ'f no llega a σ'p",
        reads=_YIELDING,
        role=Role.DEMAND,
    ),
)


def _total(profile: Profile, layers: Sequence[Layer]) -> list[Item]:
    whole = total_of(_STEPS[-1], layers)
    total = replace(_STEPS[-1], name="sum", ways=[whole], reads="", formula="La suma de las capas")
    ways = [Way("Skempton y Bjerrum, o por rigidez", lambda mu, *parts: mu * sum(parts), ("mu", *whole.needs))]
    corrected = replace(total, name="corrected", ways=ways, reads="mu", formula="μ·s")
    return [total, corrected] if len(layers) > 1 else [corrected]


def _draw(random: np.random.Generator, count: int) -> Columns:
    def spread(low: float, high: float, spacing: float) -> Column:
        return between(random, count, low, high, spacing)

    sigma0, dsigma, turn = spread(40, 130, 1), spread(25, 110, 1), np.arange(count) % 3
    # In turn: normally consolidated, loaded past σ'p, and loaded short of it.
    sigmap = sigma0 + np.round(dsigma * np.choose(turn, [0, spread(0.2, 0.8, 0.1), spread(1.2, 2.5, 0.1)]))
    return {
        **{"e0": spread(0.6, 1.8, 0.01), "Cc": spread(0.2, 0.6, 0.01), "Cr": spread(0.02, 0.09, 0.005)},
        **{"OCR": np.choose(turn, [1, spread(1.05, 1.4, 0.05), spread(2, 5, 0.5)])},
        **{"sigma0": sigma0, "dsigma": dsigma, "sigmap": sigmap, "mv": spread(1e-4, 9e-4, 1e-5)},
        **{
            "LL": spread(35, 80, 1),
            "w": spread(25, 60, 1),
            "Gs": spread(2.6, 2.8, 0.01),
            "mu": spread(0.5, 0.95, 0.05),
        },
    }


def _branches(names: Mapping[str, str]) -> list[Branch]:
    """They are told only of a form that types the stresses which decide them, or OCR."""
    if "OCR" in names:
        return [
            Branch("en arcilla normalmente consolidada", names["OCR"], lambda x: x[names["OCR"]] == 1),
            Branch("en arcilla preconsolidada", names["OCR"], lambda x: x[names["OCR"]] > 1),
        ]
    if not {"sigma0", "sigmap"} <= names.keys():
        return []
    sigma0, sigmap = names["sigma0"], names["sigmap"]
    found = [
        Branch("en arcilla normalmente consolidada", sigmap, lambda x: x[sigmap] == x[sigma0]),
        Branch("en arcilla preconsolidada", sigmap, lambda x: x[sigmap] > x[sigma0]),
    ]
    if dsigma := names.get("dsigma"):
        passed = "cuando la carga rebasa la preconsolidación"
        short = "cuando la carga no llega a la preconsolidación"
        found.append(Branch(passed, sigmap, lambda x: (x[sigmap] > x[sigma0]) & (x[sigmap] < x[sigma0] + x[dsigma])))
        found.append(Branch(short, sigmap, lambda x: x[sigmap] >= x[sigma0] + x[dsigma]))
    return found


LAW = Law(
    "Asentamiento por consolidación",
    "ASENT_CONSOL ASENT_EDOM ASENT_MV",
    _DATA,
    tuple(_YIELDING.split()),
    _STEPS,
    before=lambda profile: (),
    after=_total,
    draw=_draw,
    core=("Cc", "e0", "Cr", "mv", "LL"),
    vital=("sigmap", "OCR", "Cr", "Cc", "e0", "mv", "naf", "dsigma", "H", "gamma_sat", "gamma", "Df", "L", "q", "V"),
    branches=_branches,
)
METHOD = to_be_laid_out(LAW)

"""Longitudinal steel of a square pedestal, by adding the steel for bending to the steel for tension."""

import numpy as np

from xlgeo.core.kernel import BLANK, Category, Floats, Role, given, refuse, step, when, worksheet_function
from xlgeo.core.units import COUNT, DEMAND_RATIO, FORCE, MOMENT, RATIO, STEEL_AREA
from xlgeo.methods import common as arg
from xlgeo.methods.concrete import codes
from xlgeo.methods.concrete.bars import measure
from xlgeo.methods.concrete.codes import Steel, steel_of
from xlgeo.methods.concrete.flexure import minimum_ratio, tension_steel

_SOURCE = "Camarena (2005) §3.8.3.2"
_COMPRESSION_FACTOR = {"EC2": 0.9, "E060": 0.7}  # 0.65 in the others; the Eurocode's is for a block that narrows
_DIAGONAL = 0.6  # the concrete starts to govern at a lower load about a diagonal than about a side


def _factors(norma: str) -> tuple[float, float]:
    """For bending and for tension: Camarena's, scaled to each code's own for members with axial load."""
    return {"RCDF": (0.75, 0.8), "EC2": (0.9, 1), "E060": (0.82, 0.9)}.get(norma, (0.85, codes.FLEXURE_FACTOR))


def _compression_share(
    Pu: Floats, a: Floats, d: Floats, block: tuple[Floats, Floats], axis: Floats, norma: str
) -> Floats:
    """How far `Pu` is from the balanced load (0) towards the crushing load (1), of the concrete alone."""
    stress, beta1 = block
    force = _COMPRESSION_FACTOR.get(norma, 0.65) * codes.as_pressure(stress) * a
    with when(Pu > 0):
        balanced = _DIAGONAL * force * beta1 * axis * d
        balanced = step("Pb", balanced, FORCE, "Carga balanceada de diseño, reducida por flexión en diagonal")
    with when(Pu > balanced):
        crushing = step(
            "P0",
            codes.most_compression(norma) * force * a,
            FORCE,
            "Carga axial máxima del concreto",
        )
        share = step("xi", (Pu - balanced) / (crushing - balanced), RATIO, "Exceso de compresión", symbol="ξ")
    return np.where(Pu > balanced, share, 0)


def design_pedestal(Mu: Floats, Pu: Floats, a: Floats, d: Floats, fc: Floats, fy: Floats, norma: str) -> Steel:
    block = codes.stress_block(fc, norma)
    codes.warn_of_code(norma)
    bending_factor, tension_factor = _factors(norma)
    lowest = minimum_ratio(d, fc, fy, norma, "VIGA", BLANK)
    fy, crushing = codes.design_yield(fy, norma), codes.crushing_strain(norma)
    axis = crushing / (crushing + fy / codes.STEEL_MODULUS)
    axis = step("kb", axis, RATIO, "Profundidad relativa del eje neutro balanceado")
    share = _compression_share(Pu, a, d, block, axis, norma)
    with when(share > 0):
        raised = step("Meq", Mu / np.maximum(1 - share, 1e-6), MOMENT, "Momento amplificado por la compresión")
    # With more steel than this, the method overrates a section bent about its diagonal by up to a third.
    highest = 0.5 * (d / a) ** 2 * axis * block[1] * block[0] / fy
    highest = step("rho_max", highest, RATIO, "Cuantía hasta la que vale el método simplificado", symbol="ρmáx")
    moment = np.where(share > 0, raised, Mu)
    rho, limit = tension_steel(moment, a, d, block[0], fy, norma, lowest, highest, bending_factor)
    bending = step("Af", steel_of(2 * rho, a, d), STEEL_AREA, "Acero por flexión, en las cuatro caras", _SOURCE)
    tension = np.where(Pu < 0, codes.steel_for(np.abs(Pu), tension_factor, fy), 0)
    tension = step("At", tension, STEEL_AREA, "Acero por tensión directa", _SOURCE)
    fewest = steel_of(codes.LEAST_COLUMN_RATIO, a, a)
    fewest = step("As_min", fewest, STEEL_AREA, "Acero mínimo", "CFE JA100-64 §10")
    most = step("As_max", steel_of(codes.MOST_COLUMN_RATIO[norma], a, a), STEEL_AREA, "Acero máximo")
    area = np.clip(np.maximum(bending + tension, fewest), None, most)
    ratio = np.maximum(Mu / limit + share, (bending + tension) / most)
    return Steel(area, ratio, codes.ratio_of(area, a, a))


def bar_count(As: Floats, bar_area: Floats) -> Floats:
    """The same number on each face."""
    needed = step("n_req", np.ceil(As / bar_area), COUNT, "Varillas necesarias", _SOURCE)
    return 4 * np.ceil(needed / 4)


_PEDESTAL = {"Mu": 170, "Pu": -880, "a": 0.55, "d": 0.5, "fc": 25, "fy": 412}


@worksheet_function(
    result=STEEL_AREA,
    symbol="As",
    role=Role.DEMAND,
    category=Category.CONCRETE,
    source=_SOURCE,
    examples=[
        _PEDESTAL | {"varilla": 6},
        _PEDESTAL | {"norma": "ACI2002"},
        _PEDESTAL | {"norma": "EC2"},
        _PEDESTAL | {"Pu": 2000, "Mu": 200},
        _PEDESTAL | {"Pu": 900, "norma": "RCDF"},
    ],
)
def acero_dado(
    Mu: codes.FactoredMoment,
    Pu: codes.FactoredAxial,
    a: arg.PedestalSide,
    d: codes.EffectiveDepth,
    fc: codes.ConcreteStrength,
    fy: codes.SteelStrength,
    norma: codes.Code = codes.DEFAULT_CODE,
    varilla: codes.Bar = BLANK,
) -> Floats:
    """Acero longitudinal total de un dado cuadrado, con momento resultante y carga axial últimos.

    Es el método simplificado de Camarena: el doble del acero de flexión, con factor 0.85, más el de tensión directa,
    repartidos por igual en las cuatro caras; con RCDF los factores bajan a 0.75 y 0.8. La compresión no se cuenta a
    favor; cerca de la carga balanceada empieza a reducir el momento resistente. La cuantía de flexión se limita a
    0.5·(d/a)² de la balanceada: con más acero el método es inseguro si el momento actúa en diagonal. No considera
    esbeltez. Si el dado no resiste, el resultado es un error. Con varilla, el paso n da el número de varillas, múltiplo
    de cuatro.
    """
    refuse((d >= a) | (2 * d <= a), "{d} debe ser menor que {a} y mayor que su mitad")
    steel = design_pedestal(Mu, Pu, a, d, fc, fy, norma)
    step("r_dado", steel.ratio, DEMAND_RATIO, "Demanda entre capacidad con el acero máximo")
    refuse(steel.ratio > 1, "El dado de {a} no resiste {Mu} con {Pu} ni con el acero máximo; aumente su lado")
    with when(given(varilla)):
        step("n", bar_count(steel.As, measure(varilla).area), COUNT, "Varillas, por simetría")
    return steel.As


def placed_ratio(needed: Floats, counted: Floats, placed: Floats, a: Floats, norma: str) -> Floats:
    """The steel `needed` over that `counted` in four equal faces. It fails too if more is `placed` than allowed."""
    excess = placed / codes.steel_of(codes.MOST_COLUMN_RATIO[norma], a, a)
    return np.where(excess > 1, np.maximum(needed / counted, excess), needed / counted)

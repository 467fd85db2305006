"""A circular section under moment and axial load, by strain compatibility."""

from copy import copy
from functools import lru_cache
from typing import Annotated, Any

import numpy as np

from xlgeo.core.alike import columns_of, distinct_rows
from xlgeo.core.kernel import (
    BLANK,
    Arg,
    Category,
    Floats,
    Role,
    given,
    greatest,
    otherwise,
    refuse,
    solve,
    step,
    warn,
    worksheet_function,
)
from xlgeo.core.units import COUNT, DEMAND_RATIO, LENGTH, RATIO, STEEL_AREA
from xlgeo.methods.concrete import codes
from xlgeo.methods.concrete.bars import bar_area, bar_diameter
from xlgeo.methods.concrete.clauses import cite
from xlgeo.methods.concrete.codes import KG_CM, Steel
from xlgeo.methods.roots import Bracket, bisect

# Depths of the neutral axis over the diameter, from pure tension to pure compression.
_AXES = np.concatenate([[1e-9], np.linspace(0.004, 0.7, 175), np.geomspace(0.71, 3, 32), [1e6]])
_BLOCK = 256  # rows at a time, each with its whole interaction diagram
_HALVINGS = 26


def _resistance_factor(strain: Floats, yielding: Floats, norma: str) -> Floats:
    """From the strain of the steel farthest from the compressed face."""
    if norma == "RCDF":
        return np.interp(strain - yielding, [0, 1e-4], [0.7, 0.8])
    if norma in ("EC2", "E060"):  # one reduces the materials, and the other's factor follows the axial load
        return np.ones_like(strain)
    ductile = np.maximum(0.005 - yielding, 0.001) if norma in ("ACI2002", "NSR10") else 0.003
    return 0.65 + 0.25 * np.clip((strain - yielding) / ductile, 0, 1)


class _Diagram:
    """Design interaction diagrams, one a row, with forces over f''c Ag and moments over f''c Ag D.

    The steel is a thin ring of radius `ring` D. The diagram is linear in its mechanical ratio, As fy/(f''c Ag).
    """

    def __init__(self, ring: Floats, beta1: Floats, strength: Floats, yielding: Floats, norma: str) -> None:
        ring, beta1, strength, yielding = (column[:, None] for column in (ring, beta1, strength, yielding))
        crushing, self.ceiling = codes.crushing_strain(norma), codes.most_compression(norma)
        depth = np.minimum(beta1 * _AXES, 1)
        half = np.arccos(1 - 2 * depth)
        # Over the yield strain, the ring's strain is mean + swing cos θ; it yields outside `first` to `last`.
        mean = crushing * (1 - 0.5 / _AXES) / yielding
        swing = crushing * ring / _AXES / yielding
        first, last = (np.arccos(np.clip((limit - mean) / swing, -1, 1)) for limit in (1, -1))
        inside = np.arccos(np.clip((0.5 - depth) / ring, -1, 1))  # the steel that displaces compressed concrete
        rise = np.sin(last) - np.sin(first)
        force = first + last - np.pi + mean * (last - first) + swing * rise - inside / strength
        squared = (last - first) / 2 + (np.sin(2 * last) - np.sin(2 * first)) / 4
        moment = np.sin(first) + np.sin(last) + mean * rise + swing * squared - np.sin(inside) / strength
        factor = _resistance_factor(crushing * ((0.5 + ring) / _AXES - 1), yielding, norma) / np.pi
        self.force = factor * (half - np.sin(half) * np.cos(half)), factor * force
        self.moment = factor * np.sin(half) ** 3 / 3, factor * ring * moment
        for part in self.moment:
            part[:, [0, -1]] = 0

    def of_rows(self, rows: Any) -> "_Diagram":
        picked = copy(self)
        picked.force = self.force[0][rows], self.force[1][rows]
        picked.moment = self.moment[0][rows], self.moment[1][rows]
        return picked

    def ratio(self, steel: Floats, axial: Floats, moment: Floats) -> Floats:
        """The load over the strength at the same eccentricity."""
        forces, moments = (concrete + steel[:, None] * ring for concrete, ring in (self.force, self.moment))
        beyond = moment[:, None] * forces >= axial[:, None] * moments
        end = np.where(moment > 0, np.maximum(np.argmax(beyond, axis=1), 1), 1)
        rows = np.arange(len(end))
        p0, p1, m0, m1 = forces[rows, end - 1], forces[rows, end], moments[rows, end - 1], moments[rows, end]
        on_chord = (moment * (p1 - p0) - axial * (m1 - m0)) / (m0 * p1 - m1 * p0)
        ceiling = self.ceiling * forces[:, -1]
        return greatest(np.where(moment > 0, on_chord, 0), axial / ceiling, axial / forces[:, 0])

    def least_steel(self, strength: Floats, axial: Floats, moment: Floats, most: float) -> Bracket:
        """The steel ratio that carries the load, where `strength` is fy/f''c."""
        low, high = np.full((2, len(moment)), codes.LEAST_COLUMN_RATIO)
        short = np.flatnonzero(~(self.ratio(low * strength, axial, moment) <= 1))  # the least steel does for the others
        if short.size:
            own, strength, axial, moment = self.of_rows(short), strength[short], axial[short], moment[short]

            def carries(rho: Floats) -> Floats:
                return own.ratio(rho * strength, axial, moment) <= 1

            low[short], high[short] = bisect(carries, low[short], np.full(short.size, most), _HALVINGS)
        return Bracket(low, high)


@lru_cache(maxsize=16)
def _diagrams(sections: tuple[bytes, ...], norma: str) -> _Diagram:
    """Load cases share their section, whether they come in a column or one after another."""
    ring, beta1, strength, fy = columns_of(sections)
    return _Diagram(ring, beta1, strength, fy / codes.STEEL_MODULUS, norma)


def _solve_section(
    Mu: Floats, Pu: Floats, D: Floats, Ds: Floats, fcc: Floats, beta1: Floats, fy: Floats, placed: Floats, norma: str
) -> dict[str, Floats]:
    """The least steel ratio that carries the load, and the demand ratio with `placed`."""
    squash = 1000 * fcc * np.pi * D**2 / 4
    columns = np.broadcast_arrays(Mu / (squash * D), Pu / squash, Ds / (2 * D), beta1, fy / fcc, fy, placed)
    found = []
    for start in range(0, len(columns[0]), _BLOCK):
        moment, axial, ring, depth, strength, fy, placed = (column[start : start + _BLOCK] for column in columns)
        sections, which = distinct_rows(ring, depth, strength, fy)
        diagram = _diagrams(sections, norma).of_rows(which)
        rho = diagram.least_steel(strength, axial, moment, codes.MOST_COLUMN_RATIO[norma])
        found.append((rho.high, diagram.ratio(placed * strength, axial, moment), rho.width))
    return dict(zip(("rho", "ratio", "residual"), np.concatenate(found, axis=1), strict=True))


def design_circular(
    Mu: Floats,
    Pu: Floats,
    D: Floats,
    rec: Floats,
    fc: Floats,
    fy: Floats,
    norma: str,
    varilla: Floats,
    estribo: Floats,
    As: Floats = BLANK,
) -> Steel:
    """With `As`, the ratio is that of this steel, and is above 1 also when it is outside the code's limits."""
    source = cite(norma, "column")
    codes.warn_of_code(norma)
    tie = step("de", bar_diameter(estribo), LENGTH, "Diámetro de un estribo")
    ring = D - 2 * (rec + tie) - step("db", bar_diameter(varilla), LENGTH, "Diámetro de una varilla longitudinal")
    ring = step("Ds", ring, LENGTH, "Diámetro del círculo de varillas")
    refuse(ring < 0.2 * D, "El recubrimiento no deja lugar para el refuerzo: {Ds}")
    block, beta1 = codes.stress_block(fc, norma)
    gross = step("Ag", KG_CM.as_area(np.pi * KG_CM.length(D) ** 2 / 4), STEEL_AREA, "Área de la sección")
    fy = codes.design_yield(fy, norma)
    if norma == "EC2":
        block = 0.9 * block  # §3.1.7: the compressed zone narrows towards its edge
    if norma == "E060":
        turning = 0.1 * codes.as_pressure(fc) * codes.square_metres(gross)
        factor = np.clip(0.9 - 0.2 * Pu / turning, 0.7, 0.9)
        factor = step("FR", factor, RATIO, "Factor de resistencia", "E.060 (2009) §9.3.2.2", "φ")
        Mu, Pu = Mu / factor, Pu / factor
    most = codes.MOST_COLUMN_RATIO[norma]
    placed = otherwise(As / gross, most)
    solved = solve(_solve_section, Mu, Pu, D, ring, block, beta1, fy, placed, norma)
    rho = step("rho", solved["rho"], RATIO, "Cuantía necesaria, no menor que 0.005", source, "ρ")
    ratio = step("uso", solved["ratio"], RATIO, "Carga entre resistencia, con el acero colocado o el máximo", source)
    outside = np.maximum(codes.LEAST_COLUMN_RATIO / placed, placed / most)
    return Steel(rho * gross, np.where(given(As) & (outside > 1), np.maximum(ratio, outside), ratio), rho)


_SHAFT = {"Mu": 900, "Pu": -800, "D": 1, "rec": 0.1, "fc": 25, "fy": 412}


@worksheet_function(
    result=STEEL_AREA,
    symbol="As",
    role=Role.DEMAND,
    category=Category.CONCRETE,
    source="CFE JA100-64 §10; Camarena (2005) §5.3.6; ACI 318-19 §22.2 y §22.4",
    examples=[
        _SHAFT,
        _SHAFT | {"Mu": 200, "Pu": 1000, "norma": "RCDF"},
        _SHAFT | {"norma": "EC2"},
        _SHAFT | {"norma": "E060"},
    ],
)
def acero_pila(
    Mu: codes.FactoredMoment,
    Pu: codes.FactoredAxial,
    D: Annotated[Floats, Arg(LENGTH, "Diámetro de la pila", ge=0.2, le=10, usual=(0.25, 4), synonyms=("diámetro",))],
    rec: codes.Cover,
    fc: codes.ConcreteStrength,
    fy: codes.SteelStrength,
    norma: codes.Code = codes.DEFAULT_CODE,
    varilla: codes.Bar = 8,
    estribo: codes.StirrupBar = 4,
) -> Floats:
    """Acero longitudinal de una sección circular con momento y carga axial últimos, no menor que 0.005 Ag.

    Por equilibrio y compatibilidad de deformaciones, con el acero como un anillo y los factores de resistencia de una
    columna con estribos; sustituye al tanteo de Camarena. No considera esbeltez. Si la sección no resiste con el acero
    máximo (8 % con ACI, 4 % con EC2 y NSR10, 6 % con las demás), el resultado es un error. El paso n da el número de
    varillas.
    """
    steel = design_circular(Mu, Pu, D, rec, fc, fy, norma, varilla, estribo)
    step("r_seccion", steel.ratio, DEMAND_RATIO, "Demanda entre capacidad con el acero máximo")
    refuse(steel.ratio > 1, "La pila de {D} no resiste {Mu} con {Pu} ni con el acero máximo; aumente su diámetro")
    warn(steel.rho > 0.04, "{rho} pasa del 4 %: los traslapes y el colado serán difíciles")
    one = step("av", bar_area(varilla), STEEL_AREA, "Área de una varilla")
    step("n", np.maximum(np.ceil(steel.As / one), 6), COUNT, "Número de varillas, al menos seis")
    return steel.As

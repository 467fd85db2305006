"""What bearing capacity starts from: its data, the effective base, and the strength and weight of the ground."""

from dataclasses import replace

import numpy as np

from xlgeo.audit.sweep import ground
from xlgeo.audit.sweep.bearing_factors import drained
from xlgeo.audit.sweep.model import (
    Column,
    Item,
    Names,
    constant,
    steps_by,
    way,
)
from xlgeo.core.kernel import tand
from xlgeo.core.units import ANGLE, AREA, FORCE, LENGTH, MOMENT, PRESSURE, RATIO, UNIT_WEIGHT
from xlgeo.methods.bearing.base import depth_ratio, effective_sides
from xlgeo.methods.bearing.layered import failure_depth
from xlgeo.methods.water import effective_overburden, total_overburden

ECCENTRIC = "e1 e2 M1 M2"
_OVERBURDEN = Names("q q0 qo pv p0", "sobrecarga efectivo | sobrecarga desplante | presion efectivo desplante")
_COMPACT = "is_square is_round"


def _reduced(phi: Column, factor: Column) -> Column:
    return np.degrees(np.arctan(factor * tand(phi)))


def or_one(factor: Column) -> Column:
    """An author gives no factor where it would be 1, or would multiply 0."""
    return np.where(np.isnan(factor), 1, factor)


def _weight(gamma: Column, gamma_sum: Column, below: Column, reach: Column) -> Column:
    return gamma_sum + (gamma - gamma_sum) * np.clip(below / reach, 0, 1)


def _bowles_weight(gamma: Column, gamma_sum: Column, water: Column, Df: Column, Bd: Column, phi_d: Column) -> Column:
    dry = np.clip((water - Df) / (0.5 * Bd * tand(45 + phi_d / 2)), 0, 1)
    return (2 - dry) * dry * gamma + (1 - dry) ** 2 * gamma_sum


def _by_factor(below: Column, reach: Column) -> Column:
    """Teng's factor for the water, from 0.5 to 1."""
    return 0.5 * (1 + np.clip(below / reach, 0, 1))


DATA = (
    Item("c", "c", "Cohesión", PRESSURE, Names("c C cu su Cu ck cuk", "", "c"), usual=(0.5, 500), default=0),
    Item("phi", "φ", "Ángulo de fricción", ANGLE, Names("φ Ø fi phi", "friccion", "phi"), usual=(3, 50), default=0),
    ground.GAMMA,
    ground.B,
    ground.DF,
    ground.L,
    ground.NAF,
    ground.GAMMA_SAT,
    ground.GAMMA_W,
    ground.SUBMERGED,
    Item("gamma_fill", "γ1", "Peso volumétrico sobre el desplante", UNIT_WEIGHT, usual=(9, 27)),
    Item("gamma_fill_sat", "γ1,sat", "Peso volumétrico saturado sobre el desplante", UNIT_WEIGHT, usual=(11, 27)),
    Item(
        "under",
        "dw",
        "Profundidad del agua bajo el desplante",
        LENGTH,
        Names(
            "",
            "freatico inferior desplante | freatico inferior base | agua inferior desplante | agua inferior base | "
            "freatico inferior zapata",
        ),
        usual=(0.05, 100),
    ),
    Item(
        "V",
        "V",
        "Carga vertical",
        FORCE,
        Names("P Q V N Pu Vd Nd Vk Nk VEd NEd Qv", "", "axial", "horizontal muerta viva"),
        usual=(10, 1e5),
    ),
    Item(
        "HB", "H", "Carga horizontal", FORCE, Names("H HB Hx Hd Hk HEd Qh", "", "shear", "y l largo"), usual=(0.5, 1e4)
    ),
    Item("M1", "MB", "Momento", MOMENT, Names("M MB Mx", "momento", "", "y l largo"), usual=(0.5, 1e5)),
    Item("M2", "ML", "Momento", MOMENT, Names("ML My", "momento y | momento l | momento largo"), usual=(0.5, 1e5)),
    Item("FS", "FS", "Factor de seguridad", RATIO, Names("FS F γR", "factor seguridad", "FS"), usual=(1, 6)),
    Item("FR", "FR", "Factor de resistencia", RATIO, Names("FR", "factor resistencia"), usual=(0.2, 1)),
    Item("Dr", "Dr", "Compacidad relativa", RATIO, Names("Dr", "", "Dr"), usual=(0.05, 1)),
)
BASE = (
    Item(
        "e1",
        "eB",
        "Excentricidad",
        LENGTH,
        Names("e eB ex e1", "excentricidad", "", "y l largo"),
        [way("", lambda M1, V: M1 / V)],
        "M/V",
        usual=(0.005, 3),
        default=0,
    ),
    Item(
        "e2",
        "eL",
        "Excentricidad",
        LENGTH,
        Names("eL ey e2", "excentricidad y | excentricidad l | excentricidad largo"),
        [way("", lambda M2, V: M2 / V)],
        "M/V",
        usual=(0.005, 3),
        default=0,
    ),
    Item(
        "theta",
        "θ",
        "Inclinación de la carga",
        ANGLE,
        Names("θ", "inclinacion carga | angulo carga", "load_angle"),
        [way("", lambda HB, V: np.degrees(np.arctan(HB / V)))],
        "atan(H/V)",
        usual=(0.5, 40),
    ),
    replace(
        ground.WATER,
        ways=[
            ground.WATER.ways[0],
            way("", lambda Df, under: Df + under),
            *(replace(own, without=own.without | {"under"}) for own in ground.WATER.ways[1:]),
        ],
    ),
    # Forms differ on whether Mx acts along x or about it.
    Item("crossed", "", "", RATIO, ways=[constant(0), constant(1)], hidden=True),
    Item(
        "length",
        "L",
        "Largo",
        LENGTH,
        ways=[
            way("", lambda L: L),
            constant(ground.STRIP, "corrida", _COMPACT),
            way("cuadrada o circular", lambda B: B, "is_strip"),
        ],
        hidden=True,
    ),
    Item(
        "Bef",
        "B'",
        "Ancho efectivo",
        LENGTH,
        Names("B' Bef B*", "ancho efectivo | ancho reducido | ancho equivalente"),
        [way("", lambda B, e1, e2, crossed: effective_sides(B, B, np.where(crossed, e2, e1), 0).B)],
        "B − 2·eB",
    ),
    Item(
        "Lef",
        "L'",
        "Largo efectivo",
        LENGTH,
        Names("L' Lef", "largo efectivo | largo reducido | largo equivalente"),
        [way("", lambda length, e1, e2, crossed: effective_sides(length, length, 0, np.where(crossed, e1, e2)).L)],
        "L − 2·eL",
    ),
    Item(
        "ratio",
        "B/L",
        "Relación de lados",
        RATIO,
        Names("B/L"),
        [
            way("", lambda B, length: np.nan_to_num(B / length)),
            way("", lambda Bef, Lef: np.nan_to_num(np.minimum(Bef / Lef, Lef / Bef))),
            constant(1, "cuadrada o circular", "is_strip"),
            constant(0, "corrida", _COMPACT),
        ],
        "B'/L'",
    ),
    Item("Bd", "B", "Ancho", LENGTH, ways=[way("", lambda B: B), way("", lambda Bef: Bef)], hidden=True),
    Item(
        "Aef",
        "A'",
        "Área efectiva",
        AREA,
        Names("A' Aef", "area efectivo"),
        [
            way("", lambda Bef, Lef: Bef * or_one(Lef)),
            way("circular", lambda B: np.pi * B**2 / 4, without=ECCENTRIC),
        ],
        "B'·L'",
    ),
    Item(
        "k",
        "k",
        "Profundidad relativa",
        RATIO,
        ways=[
            way("", lambda Df, Bd: depth_ratio(Df, Bd)),
            way("Df/B hasta 1", lambda Df, Bd: np.minimum(Df / Bd, 1)),
            way("atan(Df/B)", lambda Df, Bd: np.arctan(Df / Bd)),
        ],
        names=Names("k"),
        formula="Df/B, o atan(Df/B) en radianes si Df pasa de B",
    ),
    Item(
        "arc",
        "",
        "",
        RATIO,
        ways=[
            way("", lambda Df, Bd: np.arctan(np.minimum(Df / Bd, 2))),
            way("sin limitar Df/B a 2", lambda Df, Bd: np.arctan(Df / Bd)),
            way("desde Df = 2 m", lambda Df, Bd: (Df >= 2) * np.arctan(np.minimum(Df / Bd, 2))),
            way("desde Df = 2 m, sin limitar Df/B a 2", lambda Df, Bd: (Df >= 2) * np.arctan(Df / Bd)),
        ],
        hidden=True,
    ),
)
GROUND = (
    Item(
        "phi_d",
        "φ'",
        "Ángulo de fricción de cálculo",
        ANGLE,
        Names("φ* φd", "friccion local | friccion reducido | friccion corregido"),
        [
            way("", lambda phi: phi, "is_local"),
            way("falla local", lambda phi: _reduced(phi, 2 / 3), "is_general"),
            way("falla local", lambda phi: _reduced(phi, 0.67), "is_general"),
            way("falla local, con 2/3 de φ", lambda phi: 2 * phi / 3, "is_general"),
            way("minorado, tan φ/1.25", lambda phi: _reduced(phi, 0.8)),
            way("NTC", lambda phi, Dr: steps_by("NTC_PHI", {"phi": phi, "Dr": Dr})["phi_d"]),
        ],
        "φ; en falla local, atan(2/3·tan φ)",
        open=True,
    ),
    Item(
        "c_d",
        "c'",
        "Cohesión de cálculo",
        PRESSURE,
        Names("cd", "cohesion local | cohesion reducido | cohesion corregido"),
        [
            way("", lambda c: c, "is_local"),
            way("falla local", lambda c: 2 * c / 3, "is_general"),
            way("minorado, c/1.25", lambda c: c / 1.25),
            way("minorado, cu/1.4", lambda c: c / 1.4),
            way("minorado, c/1.25 o cu/1.4", lambda c, phi: c / np.where(phi > 0, 1.25, 1.4)),
        ],
        "c; en falla local, 2/3·c",
        open=True,
    ),
    Item(
        "dry",
        "",
        "",
        UNIT_WEIGHT,
        ways=[way("", lambda gamma_fill: gamma_fill), way("", lambda gamma: gamma, "gamma_fill")],
        hidden=True,
    ),
    Item(
        "wet",
        "",
        "",
        UNIT_WEIGHT,
        ways=[
            way("", lambda gamma_fill_sat, gamma_w: gamma_fill_sat - gamma_w),
            way("", lambda gamma_sum: gamma_sum, "gamma_fill_sat"),
            way("", lambda gamma_fill, gamma_w: gamma_fill - gamma_w, "gamma_fill_sat gamma_sat"),
        ],
        hidden=True,
    ),
    Item(
        "pv",
        "pv",
        "Presión total en el desplante",
        PRESSURE,
        ways=[way("", lambda dry, wet, gamma_w, water, Df: total_overburden(dry, wet + gamma_w, water, Df))],
        names=_OVERBURDEN,
        formula="γ·Df, con γsat bajo el agua",
        is_aside=True,
    ),
    Item(
        "q",
        "q",
        "Sobrecarga en el desplante",
        PRESSURE,
        _OVERBURDEN,
        [
            way("", lambda dry, wet, water, Df: effective_overburden(dry, wet, water, Df)),
            way(
                "",
                lambda phi_d, dry, wet, water, Df, pv: np.where(
                    phi_d > 0, effective_overburden(dry, wet, water, Df), pv
                ),
            ),
            way("factor de agua de Teng", lambda dry, naf, Df: dry * Df * _by_factor(naf, Df), "gamma_sat"),
        ],
        "γ·Df; con el agua sobre el desplante, γ·NAF + γ'·(Df − NAF)",
        assumes="phi gamma_fill gamma_fill_sat",
    ),
    Item(
        "q0",
        "q0",
        "Presión que se descuenta para la capacidad neta",
        PRESSURE,
        ways=[
            way("", lambda q: q),
            way("", lambda dry, Df: dry * Df),
            way("", lambda pv: pv),
        ],
        hidden=True,
    ),
    Item(
        "gamma_ef",
        "γ ef",
        "Peso volumétrico efectivo bajo la base",
        UNIT_WEIGHT,
        Names("γef γe γeq γprom", "pesovol efectivo | pesovol corregido | pesovol equivalente"),
        [
            way("", lambda gamma, gamma_sum, water, Df, Bd: _weight(gamma, gamma_sum, water - Df, Bd)),
            way(
                "agua hasta 1.5 B",
                lambda gamma, gamma_sum, water, Df, Bd: _weight(gamma, gamma_sum, water - Df, 1.5 * Bd),
            ),
            way(
                "sumergido con el agua a menos de B",
                lambda gamma, gamma_sum, water, Df, Bd: np.where(water < Df + Bd, gamma_sum, gamma),
            ),
            way("agua según Bowles", _bowles_weight),
            way(
                "agua en la zona de falla",
                lambda gamma, gamma_sum, water, Df, Bd, phi_d: _weight(
                    gamma, gamma_sum, water - Df, failure_depth(Bd, phi_d)
                ),
            ),
            way("factor de agua de Teng", lambda gamma, naf, Df, Bd: gamma * _by_factor(naf - Df, Bd), "gamma_sat"),
            way("", lambda gamma: gamma, without="naf gamma_sat under"),
        ],
        "γ' con el agua en la base o arriba; γ' + (γ − γ')·(NAF − Df)/B hasta B bajo ella; γ más abajo",
        corrects=("gamma", "naf", "B"),
        matters=drained,
    ),
)

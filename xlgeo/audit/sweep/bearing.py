"""Bearing capacity by the formula of three terms, from its factors to the factor of safety."""

from collections.abc import Mapping

import numpy as np

from xlgeo.audit.sweep import ground
from xlgeo.audit.sweep.bearing_factors import AUTHORS, CORRECTIONS, NC, NG, NQ, drained
from xlgeo.audit.sweep.bearing_ground import BASE, DATA, ECCENTRIC, GROUND, or_one
from xlgeo.audit.sweep.model import (
    Branch,
    Column,
    Columns,
    Item,
    Method,
    Names,
    between,
    constant,
    sometimes,
    way,
)
from xlgeo.core.declaration import Role
from xlgeo.core.units import FORCE, PRESSURE, RATIO

_STRENGTH = "phi c Nc Nq Ng"


def _added_terms(phi_d: Column, c_d: Column, Nc: Column, sc: Column, dc: Column, ic: Column, start: float) -> Column:
    """Hansen's sum for φ = 0, whose terms a form may show bare or as factors."""
    terms = 1 + sc + dc - np.where(ic == 1, 0, ic) if start == 0 else sc + dc + ic - 2
    return c_d * Nc * np.where(phi_d > 0, sc * dc * ic, terms)


_SHAPED = (  # the NTC, among others, write the factors N with their shape in them
    Item(
        "Fc",
        "Nc",
        "Factor Nc con la forma y la profundidad",
        RATIO,
        NC.names,
        [
            way("", lambda Nc, sc, dc: Nc * sc * or_one(dc)),
            way("NTC", lambda Df, Bd, ratio: 5.14 * (1 + 0.25 * np.minimum(Df / Bd, 2) + 0.25 * ratio), "phi"),
            way("Skempton", lambda Df, Bd, ratio: 5 * (1 + 0.2 * np.minimum(Df / Bd, 2.5)) * (1 + 0.2 * ratio), "phi"),
        ],
        "Nc·sc·dc; en las NTC, 5.14·(1 + 0.25·Df/B + 0.25·B/L), con Df/B hasta 2",
    ),
    Item("Fq", "Nq", "Factor Nq con la forma", RATIO, NQ.names, [way("", lambda Nq, sq: Nq * or_one(sq))], "Nq·sq"),
    Item(
        "Fg",
        "Nγ",
        "Factor Nγ con la forma",
        RATIO,
        NG.names,
        [way("", lambda Ng, sg: Ng * or_one(sg))],
        "Nγ·sγ",
        matters=drained,
    ),
)
_TERMS = (
    Item(
        "qc",
        "qc",
        "Término de cohesión",
        PRESSURE,
        Names("", "termino cohesion | term cohesion"),
        [
            way("", lambda c_d, Fc, ic: c_d * Fc * ic),
            way("Hansen", lambda phi_d, c_d, Nc, sc, dc, ic: _added_terms(phi_d, c_d, Nc, sc, dc, ic, start=1)),
            way("Hansen", lambda phi_d, c_d, Nc, sc, dc, ic: _added_terms(phi_d, c_d, Nc, sc, dc, ic, start=0)),
            way("solo con φ = 0", lambda phi_d, c_d, Fc, ic: np.where(phi_d > 0, 0, c_d * Fc * ic)),
            constant(0, without="c"),
        ],
        "c·Nc·sc·dc·ic",
        reads="c",
    ),
    Item(
        "qq",
        "qq",
        "Término de sobrecarga",
        PRESSURE,
        Names("", "termino sobrecarga | term sobrecarga"),
        [way("", lambda q, Fq, dq, iq: q * Fq * or_one(dq) * or_one(iq))],
        "q·Nq·sq·dq·iq",
        reads="phi Nq",
    ),
    Item(
        "qg",
        "qγ",
        "Término de peso propio",
        PRESSURE,
        Names("", "termino peso | term peso | termino friccion"),
        [
            way("", lambda gamma_ef, Bef, Fg, dg, ig: 0.5 * gamma_ef * Bef * Fg * or_one(dg) * or_one(ig)),
            constant(0, without="phi Ng"),
        ],
        "0.5·γ·B'·Nγ·sγ·dγ·iγ",
        reads="phi Ng",
    ),
)


def _against_the_edge(
    qu: Column, V: Column, B: Column, length: Column, e1: Column, e2: Column, crossed: Column
) -> Column:
    across, along = np.where(crossed, e2, e1), np.where(crossed, e1, e2)
    return qu * B * or_one(length) / V / (1 + 6 * across / B + 6 * along / or_one(length))


def _result(name: str, description: str, names: Names, formula: str, *ways: object) -> Item:
    quantity = {"Q": FORCE, "F": RATIO}.get(name[0], PRESSURE)
    symbol = name.removesuffix("_real")
    return Item(name, symbol, description, quantity, names, ways, formula, reads=_STRENGTH, role=Role.CAPACITY)  # type: ignore[arg-type]


_RESULTS = (
    _result(
        "qu",
        "Capacidad de carga última",
        Names(
            "qu qult qd qh qc qf qlim qrot σrot R/A",
            "capacidad ultima | presion hundimiento",
            "qu",
            "neta admisible termino term",
        ),
        "c·Nc·sc·dc·ic + q·Nq·sq·dq·iq + 0.5·γ·B'·Nγ·sγ·dγ·iγ",
        way("", lambda qc, qq, qg: qc + qq + qg),
    ),
    _result(
        "qneta",
        "Capacidad de carga última neta",
        Names("qneta qnet qun qn qnu", "capacidad neta | ultima neta", "", "admisible"),
        "qu − q",
        way("", lambda qu, q0: qu - q0),
        way("con Nq − 1", lambda qc, qq, qg, Nq: qc + qq * (Nq - 1) / Nq + qg),
    ),
    Item(
        "safety",
        "FS",
        "Factor de seguridad",
        RATIO,
        ways=[
            way("", lambda FS: FS),
            *(constant(x, f"FS = {x:g}", without="FS") for x in (3, 2.5, 2, 1.5, 3.5, 4, 1.4)),
        ],
        hidden=True,
    ),
    _result(
        "qadm",
        "Capacidad de carga admisible",
        Names("qadm qa qall qad σadm", "capacidad admisible | presion admisible | admisible neta", "qa"),
        "qu/FS; la neta, (qu − q)/FS",
        way("", lambda qu, safety: qu / safety),
        way("neta", lambda qneta, safety: qneta / safety),
        way("FS sobre la neta", lambda qneta, q0, safety: qneta / safety + q0),
        way("neta", lambda qu, q0, safety: qu / safety - q0),
    ),
    _result(
        "qR",
        "Capacidad de carga reducida",
        Names("qR", "capacidad reducida | capacidad resistente"),
        "(qu − q)·FR + pv",
        way("NTC", lambda qneta, q0, FR: qneta * FR + q0),
        way(
            "NTC",
            lambda qneta, pv, FR: qneta * FR + pv,
        ),
        way("", lambda qu, FR: qu * FR),
    ),
    _result(
        "Qu",
        "Carga última",
        Names("Qu Qult", "carga ultima", "", "capacidad"),
        "qu·A'",
        way("", lambda qu, Aef: qu * Aef),
        way("neta", lambda qneta, Aef: qneta * Aef),
    ),
    _result(
        "Qadm",
        "Carga admisible",
        Names("Qadm Qall Qa Padm", "carga admisible", "", "capacidad"),
        "qadm·A'",
        way("", lambda qadm, Aef: qadm * Aef),
    ),
    _result(
        "FS_real",
        "Factor de seguridad que resulta",
        Names(),  # the pressure that it is measured against is each form's own affair, so a label accuses no cell
        "qu·A'/V",
        way("", lambda qu, Aef, V: qu * Aef / V),
        way("neta", lambda qneta, Aef, V: qneta * Aef / V),
        way("contra la presión máxima", _against_the_edge),
    ),
)


def _draw(random: np.random.Generator, count: int, example: Mapping[str, float]) -> Columns:
    def spread(low: float, high: float, spacing: float) -> Column:
        return between(random, count, low, high, spacing)

    phi, B, Df = sometimes(random, 0.82, spread(15, 40, 1)), spread(1, 3.5, 0.1), spread(0.6, 3, 0.1) + 0.05
    c: Column = np.where(phi > 0, sometimes(random, 0.7, spread(5, 40, 1)), spread(30, 120, 5))
    eccentric = sometimes(random, 0.6, np.ones(count))
    L = np.round(B * np.where(eccentric, spread(1.4, 3, 0.1), 1 + sometimes(random, 0.75, spread(0.1, 2, 0.1))), 2)
    e1, e2 = (np.round(eccentric * B * spread(0.02, 0.13, 0.01), 3) for _ in range(2))
    # The water is in turn over the base, within a width under it, and far below.
    naf = np.choose(np.arange(count) % 3, [Df * spread(0, 0.9, 0.1), Df + B * spread(0.1, 0.9, 0.1), Df + 3 * B])
    gamma, V = spread(15, 19, 0.5), spread(300, 1200, 10)
    slope = sometimes(random, 0.6, spread(0.03, 0.2, 0.01))
    HB = np.round(np.where(phi > 0, V * slope, np.minimum(V * slope, 0.3 * c * B)))
    gamma_sat = gamma + spread(1, 3, 0.5)
    data = {
        **{"c": c, "phi": phi, "gamma": gamma, "B": B, "Df": Df, "L": L, "naf": np.round(naf, 2)},
        **{"gamma_sat": gamma_sat, "gamma_sum": gamma_sat - 10, "under": np.round(naf - Df, 2)},
        **{"V": V, "HB": HB, "theta": np.round(np.degrees(np.arctan(slope)))},
        **{"e1": e1, "e2": e2, "M1": np.round(e1 * V), "M2": np.round(e2 * V)},
        **{"FS": spread(2, 4, 0.5), "FR": spread(0.35, 0.7, 0.05), "Dr": spread(0.3, 0.9, 0.05)},
    }
    fill = spread(14, 19, 0.5)
    data["under"] = np.maximum(data["under"], 0) if example.get("under", 0) >= 0 else data["under"]
    return data | {"gamma_fill": fill, "gamma_fill_sat": fill + spread(1, 3, 0.5)}


def _valid(x: Columns) -> Column:
    shift = np.fmax.reduce([x["e1"], x["e2"], x["M1"] / x["V"], x["M2"] / x["V"]])
    is_odd = ground.is_odd(x) | (x["gamma_fill_sat"] < x["gamma_fill"])
    return ~(is_odd | (shift > x["B"] / 4) | (x["c"] + x["phi"] <= 0) | (x["L"] - 2 * shift < 0.6 * x["B"]))


METHOD = Method(
    "Capacidad de carga",
    "QULT_ NTC_QR FACTOR_N QADM_ARCILLA",
    (*DATA, *BASE, *GROUND, NQ, NC, NG, *CORRECTIONS, *_SHAPED, *_TERMS, *_RESULTS),
    core=("phi", "c", "gamma", "B", "Df"),
    least=2,
    telling=("phi", "c", "Nq", "Nc"),
    draw=_draw,
    valid=_valid,
    branches=(
        Branch("con φ = 0", "phi", lambda x: x["phi"] == 0),
        Branch("con el agua sobre el desplante", "naf", lambda x: x["naf"] < x["Df"]),
        Branch(
            "con el agua bajo el desplante, a menos de B",
            "naf",
            lambda x: (x["naf"] >= x["Df"]) & (x["naf"] < x["Df"] + x["B"]),
        ),
        Branch(
            "con el agua a menos de B bajo el desplante, o más arriba", "naf", lambda x: x["naf"] < x["Df"] + x["B"]
        ),
        Branch("con el agua profunda", "naf", lambda x: x["naf"] >= x["Df"] + x["B"]),
        Branch("con Df mayor que B", "Df", lambda x: x["Df"] > x["B"]),
        Branch("con Df hasta B", "Df", lambda x: x["Df"] <= x["B"]),
        Branch("con carga excéntrica", ECCENTRIC, lambda x: x["e1"] > 0),
        Branch("con carga inclinada", "HB theta", lambda x: x["theta"] > 0),
        Branch("con L distinto de B", "L", lambda x: x["L"] != x["B"]),
        Branch("con cohesión", "c", lambda x: x["c"] > 0),
    ),
    authors=tuple(AUTHORS),
    habits=(("", "falla local", "minorado"), ("", "cuadrada", "corrida")),
    vital=("naf", "gamma_sat", "e1", "e2", "FS", "theta", "under", "gamma_fill"),
    twins={"gamma": "gamma_fill", "gamma_sat": "gamma_fill_sat"},
)

"""The uplift resistance of a tower footing: the weight of its concrete and of a wedge of soil."""

from collections.abc import Mapping

import numpy as np

from xlgeo.audit.sweep import ground
from xlgeo.audit.sweep.model import Branch, Column, Columns, Item, Method, Names, Way, between, constant, way
from xlgeo.audit.sweep.uplift_shapes import DATA, SIZES, VOLUMES, WEDGE, WET
from xlgeo.core.declaration import Role
from xlgeo.core.units import FORCE, RATIO, UNIT_WEIGHT, G


def _force(name: str, description: str, names: Names, formula: str, *ways: Way, reads: str = "") -> Item:
    return Item(
        name,
        name.partition("_")[0],
        description,
        FORCE,
        names,
        ways,
        formula,
        reads=reads,
        is_aside=name.endswith("_part"),
    )


_BUOYANCY = Names("U Fb Uw", "subpresion | flotacion | buoyancy | empuje agua | empuje hidrostatico | arquimede")
_CONCRETE = Names("Wc Pc Wz", "peso concreto | peso zapata", "", "columna suelo relleno")
_SOIL = Names("Ws Ps", "peso suelo | peso cono | peso relleno | peso tronco")
_GIVEN = (
    ground.GAMMA,
    ground.GAMMA_SAT,
    ground.GAMMA_W,
    ground.SUBMERGED,
    Item(
        "gamma_c",
        "γc",
        "Peso volumétrico del concreto",
        UNIT_WEIGHT,
        Names("γc gc", "pesovol concreto", "gamma_c", "sumergido"),
        [constant(value) for value in (2.4 * G, 24, 25, 2.5 * G, 2.3 * G, 23, 2.2 * G)],
        usual=(19, 27),
    ),
    Item(
        "gamma_c_sum",
        "γ'c",
        "Peso volumétrico del concreto sumergido",
        UNIT_WEIGHT,
        Names("γcsum", "pesovol concreto sumergido | peso concreto sumergido"),
        [way("", lambda gamma_c, gamma_w: gamma_c - gamma_w)],
        "γc − γw",
        usual=(9, 17),
    ),
    Item(
        "T",
        "T",
        "Tensión",
        FORCE,
        Names("T Tu Tmax", "carga arranque | tension | tension ultima | carga tension", "tension"),
        usual=(10, 2e4),
    ),
    Item(
        "FR",
        "FR",
        "Factor de resistencia",
        RATIO,
        Names("FR φ", "factor resistencia | factor reduccion | coeficiente reduccion"),
        usual=(0.3, 1),
    ),
    Item(
        "FC",
        "FC",
        "Factor de carga",
        RATIO,
        Names("FC FCG", "factor carga | factor sobrecarga | mayoracion"),
        usual=(1, 2.5),
    ),
    Item(
        "F",
        "FS",
        "Factor de seguridad que se pide",
        RATIO,
        Names("FS FSreq FSmin", "factor seguridad | coeficiente seguridad"),
        usual=(1, 4),
    ),
)
_WEIGHTS = (
    _force(
        "U",
        "Subpresión",
        _BUOYANCY,
        "γw·(Vs,sum + Vc,sum)",
        way("", lambda gamma_w, V_sum: gamma_w * V_sum),
        way("presión del agua en la base", lambda gamma_w, hw, slab: gamma_w * hw * slab),
        reads=WET,
    ),
    _force(
        "U_part",
        "Subpresión del suelo o del concreto",
        _BUOYANCY,
        "γw·V,sum",
        way("", lambda gamma_w, Vs_sum: gamma_w * Vs_sum),
        way("", lambda gamma_w, Vc_sum: gamma_w * Vc_sum),
        reads=WET,
    ),
    _force(
        "Wc",
        "Peso efectivo del concreto",
        _CONCRETE,
        "γc·Vc − γw·Vc,sum",
        way("", lambda gamma_c, gamma_c_sum, Vc, Vc_sum: gamma_c * (Vc - Vc_sum) + gamma_c_sum * Vc_sum),
        way("", lambda gamma_c_sum, Vc: gamma_c_sum * Vc, f"{WET} gamma_c"),
        way(
            "todo sumergido si hay agua",
            lambda gamma_c, gamma_w, Vc, naf, depth: (gamma_c - gamma_w * (naf < depth)) * Vc,
        ),
    ),
    _force(
        "Wc_part",
        "Peso de una parte del concreto",
        Names("Wc Pc Wz", "peso concreto | peso zapata | peso columna", "", "suelo relleno"),
        "γc·V",
        way("", lambda gamma_c, Vz: gamma_c * Vz),
        way("", lambda gamma_c, Vd: gamma_c * Vd),
        way("", lambda gamma_c, gamma_w, Vz, slab, h_sum: gamma_c * Vz - gamma_w * slab * h_sum),
        way("", lambda gamma_c, gamma_w, Vd, stem, hs_sum: gamma_c * Vd - gamma_w * stem * hs_sum),
        way("", lambda gamma_c, Vc, Vc_sum: gamma_c * (Vc - Vc_sum)),
        way("", lambda gamma_c_sum, Vc_sum: gamma_c_sum * Vc_sum),
    ),
    _force(
        "Ws",
        "Peso efectivo del suelo",
        _SOIL,
        "γ·(Vs − Vs,sum) + γ'·Vs,sum",
        way("", lambda gamma, gamma_sum, Vs_dry, Vs_sum: gamma * Vs_dry + gamma_sum * Vs_sum),
        way("", lambda gamma_sum, Vs: gamma_sum * Vs, f"{WET} gamma"),
        way(
            "todo sumergido si hay agua",
            lambda gamma, gamma_sum, Vs, naf, depth: np.where(naf < depth, gamma_sum, gamma) * Vs,
        ),
        reads=WEDGE,
    ),
    _force(
        "Ws_part",
        "Peso total del suelo, o el de una parte",
        _SOIL,
        "γ·Vs,seco + γsat·Vs,sum, o uno de los dos",
        way("", lambda gamma, gamma_sat, Vs_dry, Vs_sum: gamma * Vs_dry + gamma_sat * Vs_sum),
        way("", lambda gamma, Vs_dry: gamma * Vs_dry),
        way("", lambda gamma_sum, Vs_sum: gamma_sum * Vs_sum),
        way("", lambda gamma_sat, Vs_sum: gamma_sat * Vs_sum),
        reads=WET,
    ),
    Item(
        "W",
        "W",
        "Peso efectivo del concreto y del suelo",
        FORCE,
        ways=[
            way("", lambda Wc, Ws: Wc + Ws),
            way(
                "pesos totales menos la subpresión",
                lambda gamma_c, Vc, gamma, gamma_sat, Vs_dry, Vs_sum, U: (
                    gamma_c * Vc + gamma * Vs_dry + gamma_sat * Vs_sum - U
                ),
            ),
        ],
        hidden=True,
    ),
)
_RESULTS = (
    Item(
        "Ra",
        "Ra",
        "Resistencia al arrancamiento",
        FORCE,
        Names(
            "Ra Rt Tr Ru Rd Tadm",
            "resistencia arranque | capacidad arranque | resistencia tension | peso resistencia | "
            "carga resistencia | capacidad tension | resistencia | capacidad | tension admisible | "
            "estabilizador | estabilizante | carga admisible | carga admisible arranque",
        ),
        [
            way("sin factorizar", lambda W: W, without="FR F"),
            way("JA100, con 0.9", lambda W: 0.9 * W, without="FR F"),
            way("", lambda W, FR: FR * W),
            way("", lambda W, F: W / F),
            *(
                way(f"factores {x:.2g} y {y:.2g}", lambda Wc, Ws, x=x, y=y: x * Wc + y * Ws, "FR F")
                for x in (1, 0.9, 1 / 1.25, 1 / 1.1)
                for y in (0.8, 0.75, 0.7, 1 / 1.5, 0.5)
            ),
            way("factor solo en el suelo", lambda Wc, Ws, F: Wc + Ws / F),
        ],
        "0.9·(Wc + Ws) en JA100; Wc + Ws sin factorizar",
        reads=WEDGE,
        role=Role.CAPACITY,
    ),
    _force(
        "Tu",
        "Tensión factorizada",
        Names("Tu Td", "tension ultima | tension | carga ultima"),
        "FC·T",
        way("", lambda T, FC: FC * T),
        way("", lambda T, F: F * T),
        way("", lambda T, FC, F: FC * F * T),
        *(way(f"con {x} T", lambda T, x=x: x * T, "FC F") for x in (1.5, 1.1)),
    ),
    Item("pull", "T", "", FORCE, ways=[way("", lambda T: T, "FC"), way("", lambda Tu: Tu)], hidden=True),
    Item(
        "FS",
        "FS",
        "Factor de seguridad al arrancamiento",
        RATIO,
        Names("FS", "factor seguridad | coeficiente seguridad"),
        [way("", lambda Ra, pull: Ra / pull)],
        "Ra/T",
        reads=WEDGE,
        role=Role.CAPACITY,
    ),
    Item(
        "DC",
        "DC",
        "Demanda entre capacidad",
        RATIO,
        Names(
            "DC", "demanda capacidad | demanda resistencia | utilizacion | utilization | utilisation | aprovechamiento"
        ),
        [way("", lambda FS: 1 / FS), way("", lambda FS, F: F / FS)],
        "1.5·T/Ra",
        reads=WEDGE,
        role=Role.DEMAND,
    ),
)


def _draw(random: np.random.Generator, count: int, example: Mapping[str, float]) -> Columns:
    def spread(low: float, high: float, spacing: float) -> Column:
        return between(random, count, low, high, spacing)

    B, Df, h, gamma = spread(1.4, 3.5, 0.1), spread(2, 4, 0.1), spread(0.3, 0.7, 0.05), spread(15, 19, 0.5)
    Zo, gamma_c, beta = spread(0.2, 1.2, 0.1), spread(22, 25, 0.5), spread(10, 30, 1)
    # The water is in turn far below, within the fill, at the surface and within the slab.
    levels = [Df + spread(0.5, 5, 0.5), (Df - h) * spread(0.1, 0.9, 0.1), Df + 1, 0 * Df, Df - h / 2, Df / 2]
    gamma_sat, naf = gamma + spread(1, 3, 0.5), np.round(np.choose(np.arange(count) % len(levels), levels), 2)
    return {
        **{"B": B, "L": np.round(B * spread(1, 1.6, 0.1), 2), "Df": Df, "h": h, "a": spread(0.4, 0.9, 0.05)},
        **{"fill": np.round(Df - h, 2), "pedestal": np.round(Df - h + Zo, 2), "gamma_c_sum": gamma_c - 10},
        **{"FC": spread(1.1, 1.6, 0.05), "F": spread(1.2, 2.5, 0.1), "slope": 90 - beta},
        **{"Zo": Zo, "beta_arr": beta, "T": spread(200, 900, 10)},
        **{"naf": naf, "hw": np.maximum(Df - naf, 0), "FR": spread(0.6, 0.9, 0.05)},
        **{"gamma": gamma, "gamma_sat": gamma_sat, "gamma_sum": gamma_sat - 10, "gamma_c": gamma_c},
    }


METHOD = Method(
    "Arrancamiento de una zapata",
    "CFE_ARRANC",
    (*DATA, *_GIVEN, *SIZES, *VOLUMES, *_WEIGHTS, *_RESULTS),
    core=("beta_arr", "B", "Df", "h", "gamma_c"),
    least=3,
    telling=("beta_arr", "slope", "T", "Ra"),
    draw=_draw,
    valid=lambda x: ~(ground.is_odd(x) | (x["h"] >= x["Df"]) | (x["a"] >= x["B"]) | (x["hw"] > x["Df"])),
    branches=(
        Branch("con el agua dentro de la losa", "naf", lambda x: (x["naf"] < x["Df"]) & (x["naf"] > x["Df"] - x["h"])),
        Branch("con el agua sobre la losa", "naf", lambda x: x["naf"] <= x["Df"] - x["h"]),
        Branch("con el agua sobre el desplante", "naf", lambda x: x["naf"] < x["Df"]),
        Branch("con el agua bajo el desplante", "naf", lambda x: x["naf"] >= x["Df"]),
        Branch("con L distinto de B", "L", lambda x: x["L"] != x["B"]),
    ),
    cancelling=("a", "h"),
    vital=("naf", "gamma_sat", "beta_arr", "gamma_c", "a", "h", "FR", "Zo", "FC", "L", "gamma_sum"),
)

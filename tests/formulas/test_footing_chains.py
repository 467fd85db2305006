"""A spread footing from its loads to its ratios, worked again on seeded data. Footing and fill weigh 20 kPa."""

import random
from math import hypot, pi

import pytest
from pytest import approx
from support.footings import steps
from support.formulas import assert_has, spy

from xlgeo.checks.slab.plate import Slab

SAND = {"H": 30, "gamma": 20, "phi": 36, "Dr": 0.8}
PAD = {"Df": 1, "h": 0.5, "gamma_c": 20, "naf": "NO", "nivel": "ZAPATA"}
pytestmark = pytest.mark.parametrize("seed", range(4))


def design(seed):
    chance = random.Random(seed)
    limits = {"P": (400, 700), "B": (2, 2.4), "L": (2.8, 3.4), "a": (0.3, 0.5), "aL": (0.5, 0.7)}
    limits |= {"MB": (20, 60), "ML": (20, 90), "HB": (5, 20), "HL": (5, 20)}
    return {name: chance.uniform(*own) for name, own in limits.items()}


def ground(seed):
    """Two clays under a metre of sand. Each of them is the weaker on some seeds."""
    return [(1, 25 + 15 * (seed % 2)), (2, 30 - 18 * (seed % 2))]


def strata(seed):
    (_, upper), (_, lower) = ground(seed)
    return [SAND | {"H": 2}, {"H": 1, "gamma": 20, "cu": upper}, {"H": 30, "gamma": 20, "cu": lower}]


def column_weight(x):
    """With the load at the top of the slab, the fill that the column displaces is missing."""
    return 20 * (x["B"] * x["L"] - 0.5 * x["a"] * x["aL"])


def test_the_clays_under_a_sand_by_the_eurocode(seed):
    x = design(seed)
    s = steps("REV_ZAPATA_EC7", **PAD, **x, estratos=strata(seed))
    ratios = []
    for factor, name in ((1.35, "max"), (1, "min")):
        V = factor * (x["P"] + column_weight(x))
        B, L = (x[side] - 2.7 * (x[f"M{side}"] + 0.5 * x[f"H{side}"]) / V for side in "BL")
        for number, (z, cu) in enumerate(ground(seed), 2):
            area, shape = (B + z) * (L + z), 1 + 0.2 * (B + z) / (L + z)
            leaning = 0.5 + 0.5 * (1 - 1.35 * hypot(x["HB"], x["HL"]) / (area * cu)) ** 0.5
            load, resisting = V + 20 * (area - B * L), area * ((pi + 2) * cu * shape * leaning + 20) / 1.4
            assert_has(s, **{f"Vz_{name}_{number}": load, f"Rd_u_{name}_{number}": resisting})
            ratios.append(load / resisting)
    assert_has(s, r_estrato=max(ratios))


def test_the_clays_under_a_sand_by_the_ntc(seed):
    x = design(seed) | {"MB": 0, "ML": 0, "HB": 0, "HL": 0}
    s = steps("REV_ZAPATA_NTC", **PAD, **x, estratos=strata(seed), FR=0.7)
    ratios = []
    for z, cu in ground(seed):
        B, L = (x[side] * (1 + 2 / 3 * (z / x[side]) ** 2) for side in "BL")
        resisting = 0.7 * cu * 5.14 * (1 + 0.25 * (1 + z) / B + 0.25 * B / L) + 20 * (1 + z)
        ratios.append(((s["QFc"] - 20 * x["B"] * x["L"]) / (B * L) + 20 * (1 + z)) / resisting)
    assert_has(s, r_estrato=max(ratios))


def test_the_slab_by_the_eurocodes_loads(monkeypatch, seed):
    x, layers, punches = design(seed), spy(monkeypatch, Slab, "layer"), spy(monkeypatch, Slab, "punching")
    s = steps("REV_ZAPATA_EC7", **PAD, **x, estratos=[SAND], fc=25, fy=400)
    B, L, d = x["B"], x["L"], 0.425 - 0.015875
    net = 1.35 * (x["P"] - 10 * x["a"] * x["aL"])
    MB, ML = (1.35 * (x[f"M{side}"] + 0.5 * x[f"H{side}"]) for side in "BL")
    assert list(punches[0]["punch"]) == approx([x["a"], x["aL"], net, net / B / L, MB, ML, (B - x["a"]) / 2])
    assert punches[0]["rho"] == approx((s["As_B"] / L * s["As_L"] / B) ** 0.5 / d / 1e4)
    moments = {call["part"]: call["Mu"] for call in layers}
    for side, span, width, column, M, band in (("B", B, L, x["a"], MB, 2 * L / (B + L)), ("L", L, B, x["aL"], ML, 1)):
        pressure, overhang = net / B / L + 6 * M / (width * span**2), (span - column) / 2
        assert moments[side] == approx(band * pressure * width * overhang**2 / 2)
        assert_has(s, **{f"Vu_{side}": pressure * width * (overhang - d), f"la_{side}": overhang - 0.075})
    assert_has(s, peso_acero=0.785 * (s["As_B"] * B + s["As_L"] * L))


def test_a_base_that_lifts_presses_with_a_triangle_and_hangs_its_far_overhang(seed):
    x = design(seed) | {"HB": 0, "HL": 0, "ML": 0}
    V = x["P"] + column_weight(x)
    s = steps("REV_ZAPATA_EC7", **PAD, **x | {"MB": 0.25 * V * x["B"]}, estratos=[SAND], fc=25, fy=400, gamma_G=1)
    assert_has(s, qnu_B=2 * V / (0.75 * x["B"] * x["L"]) - 20, qnu_sup_B=20, qu_pz=0)

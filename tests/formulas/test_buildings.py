"""The footings of a building, by hand and by brute force. Slab and fill press 30 kPa, and d is h − 0.1."""

from itertools import combinations, pairwise

import numpy as np
import pytest
from pytest import approx
from support.buildings import SITE, case, checked, dead, row_of, scene_of
from support.formulas import ABSENT, assert_has, assert_refuses, assert_warns, edge

import xlgeo
from xlgeo.checks.building import column, ground, pad, site
from xlgeo.checks.building.combined import rev_combinada
from xlgeo.checks.building.edge import rev_lindero
from xlgeo.checks.building.grouping import grouped
from xlgeo.checks.building.isolated import rev_zapata
from xlgeo.checks.building.model import Base, Support
from xlgeo.methods.concrete import edges, eurocode

PAD = {"cargas": [dead(600)], "B": 2, "L": 2, "h": 0.6, "a": 0.4}
EDGE = {"cargas": [dead(60)], "B": 1, "L": 2, "h": 0.4, "a": 0.4}
STRAP = {"cargas": [dead(576)], "B": 2, "L": 2.5, "h": 0.6, "a": 0.4, "SB": 4.8, "bt": 0.5, "ht": 1}
BENT = PAD | {"cargas": [dead(100, MB=80, ML=30, HB=20, HL=15)], "B": 3, "L": 3, "aL": 0.6, "mu": 0.5}
PULL = 1.4 * (2 * (98 / 0.32 + 43.5 / 0.48) - 100)  # on the slab, 0.9 m under the ground, the moments are 98 and 43.5


def by_hand(function, arguments, /, **expected):
    return pytest.param(function, arguments, expected, id="-".join(list(expected)[:3]))


TWO = [dead(600), dead(600)]
STEPS = [
    by_hand(rev_zapata, PAD, vol_concreto=2.4 + 0.16 * 0.9, vol_excavacion=6, area_cimbra=8 * 0.6 + 1.6 * 0.9),
    by_hand(rev_zapata, PAD, f_banda_B=ABSENT, f_sismo_pz=ABSENT, vuelo_B=0.8, lM_B=0.8, lV_B=0.3, qbM_B=210),
    by_hand(rev_zapata, PAD | {"L": 3}, f_banda_B=2 * 3 / 5, f_banda_L=ABSENT, vuelo_L=1.3, area_cimbra=6 + 1.44),
    by_hand(rev_zapata, PAD | {"gamma_c": 24}, Wp=24 * 0.16 * 0.9, Pu_pz=1.4 * (600 + 4 * 0.16 * 0.9)),
    by_hand(rev_zapata, PAD | {"gamma_c": 24, "nivel": "ZAPATA"}, Wp=ABSENT, Pu_pz=1.4 * (600 - 20 * 0.16 * 0.9)),
    by_hand(rev_zapata, BENT, Tu_esp=PULL, Hu_esp=35, As_esp=(PULL / 0.85 + 35 / 0.45) / 42, la_esp=0.48),
    by_hand(rev_zapata, BENT, V_arista_volteo=1.4 * 2 * 110 / 3, r_espigas=(PULL / 0.85 + 35 / 0.45) / 42 / 192),
    by_hand(rev_zapata, PAD, Tu_esp=0, ldc_db_esp=0.24 * 420 / 5, db_max_esp=0.48 / 20.16, r_despegue=0.5),
    by_hand(rev_zapata, PAD | {"fc": 40, "espiga": "Ø10"}, ldc_db_esp=0.043 * 420, ldc_esp=0.2, n_esp=11),
    by_hand(rev_zapata, PAD | {"espiga": "Ø20"}, n_esp=4, ldc_esp=0.4032, r_espigas=0.84),
    by_hand(rev_zapata, PAD | {"cargas": [dead(2000)]}, As_esp=(2800 - 2210) / (0.65 * 42)),
    by_hand(rev_zapata, PAD | {"norma": "ACI2002"}, Pa_esp=0.7 * 0.85 * 4000),
    by_hand(rev_zapata, PAD | {"norma": "E060"}, Pa_esp=0.7 * 0.85 * 4000),
    by_hand(rev_zapata, PAD | {"norma": "RCDF"}, Pa_esp=0.7 * 0.8 * 4000),
    by_hand(rev_zapata, PAD | {"norma": "EC2"}, Pa_esp=4000 / 1.5),
    # The eccentricities add up to 0.18 of a side: two fifths of the way from 1/6, where lifting starts, to 1/5.
    by_hand(rev_zapata, PAD | {"cargas": [dead(680, MB=188, ML=100)]}, qu_pz=0.6 * 1.4 * 170, MuL_pz=140),
    # With e = 0.5 m, the last 0.5 m does not bear, and its weight of 42 kPa hangs.
    by_hand(rev_zapata, PAD | {"cargas": [dead(280, MB=-200)]}, Vu_sup_B=42 * 2 * 0.3, qbV_sup_B=42, qu_pz=0),
    by_hand(rev_zapata, PAD | {"cargas": [dead(280, MB=-200)]}, r_despegue=0.5 / 0.75, qbM_B=1.4 * (800 / 3 - 30)),
    # A column that pulls hangs the slab from its faces.
    by_hand(rev_zapata, PAD | {"cargas": [dead(-40)]}, Mu_sup_B=14 * 0.64, Vu_sup_B=14 * 1.6, Tu_esp=56, Pu_esp=0),
    by_hand(rev_lindero, EDGE, f_banda_L=1 / 0.7, f_banda_B=4 / 3, vuelo_sup_B=0.4, f_area_esp=1, b0_bB_pz=1.8),
    by_hand(rev_lindero, EDGE | {"borde": 0.1}, f_banda_L=1 / 0.8, f_area_esp=1.5, vuelo_B=0.5, b0_bB_pz=2),
    by_hand(
        rev_lindero,
        EDGE | {"posicion": "ESQUINA", "B": 1.2, "L": 1.3, "borde": 0.25},
        b0_esq_pz=1.6,
        b0_bB_pz=2.3,
        b0_bL_pz=2.3,
        alfa_s_esq_pz=20,
    ),
    # A moment towards the inside relieves the strap: the reaction is (600 · 4.8 − 80)/4 = 700 kN.
    by_hand(rev_lindero, STRAP | {"cargas": [dead(576, MB=80)]}, qmax=170, dR_tB=140, Mu_B=0, Pu_esp=840, dP_tB=ABSENT),
    by_hand(rev_lindero, STRAP | {"cargas": [dead(576, MB=560)]}, dP_tB=1.4 * 20, qmax=580 / 5 + 30),
    by_hand(
        rev_lindero,
        STRAP | {"cargas": [dead(552, MB=40, ML=80)], "L": 2, "bt": 0.4, "ht": 1.25, "posicion": "ESQUINA", "SL": 4.8},
        qmax=862.5 / 4 + 30,  # (600 − 120/4.8)/(1 − 1.6/4.8)
        dR_tB=1.4 * (690 - 40) / 4.8,
        dR_tL=1.4 * (690 - 80) / 4.8,
    ),
    by_hand(rev_combinada, row_of([1, 5], TWO), ks_qa=36000, claro=4, Le=(2.35e7 * 0.512 / 108000) ** 0.25),
    by_hand(rev_combinada, row_of([1, 5], TWO, ks=2e4), flexibilidad=4 / 1.75 / (2.35e7 * 0.512 / 6e4) ** 0.25),
    by_hand(rev_combinada, row_of([2.1, 4], TWO), claro=4.2),
    by_hand(rev_combinada, row_of([2, 3.8], TWO), claro=4.4),
    # A band ends at the edge, or half way to the next column.
    by_hand(rev_combinada, row_of([0.5, 5], TWO), Mu_B=420 * 0.32 * 6 / 1.4, b0_bL_pz_1=2 * 1.05 + 1.1),
    by_hand(rev_combinada, row_of([1, 5.5], TWO), Mu_B=420 * 0.32 * 6 / 1.4, b0_bL_pz_2=2 * 1.05 + 1.1),
    by_hand(rev_combinada, row_of([2.3, 3.7], [dead(700), dead(600)]), Mu_B=490 * 0.32 * 6 / 1.6),
    by_hand(rev_combinada, row_of([2.3, 3.7], [dead(600), dead(700)]), Mu_B=490 * 0.32 * 6 / 1.6),
    # The column's 140 kN·m add 210 kN/m at the edge of its band, and 42 at its face.
    by_hand(
        rev_combinada,
        row_of([1, 5], [dead(100, MB=100), dead(100)]),
        Mu_B=(0.64 * (2 * 210 + 42) / 6 + 70 * 0.32) * 6 / 1.8,
        Mu_sup_B=(0.64 * (2 * 210 + 42) / 6 - 70 * 0.32) * 6 / 1.8,
    ),
    # 200 kN·m about the centre take 12 · 200 · 2/(2 · 6³) kPa from under the lighter column.
    by_hand(rev_combinada, row_of([1, 5], [dead(550), dead(650)]), qu_pz_1=1.4 * (100 - 100 / 9), qu_pz_2=140),
]


@pytest.mark.parametrize(("function", "arguments", "expected"), STEPS)
def test_steps_by_hand(function, arguments, expected):
    steps, *_ = checked(function, **arguments)
    assert_has(steps, **expected)


@pytest.mark.parametrize(
    ("function", "words", "quiet", "loud"),
    [
        edge("REV_ZAPATA", SITE | PAD, "20 cm rectos", h=(0.325, 0.315)),
        edge("REV_ZAPATA", SITE | PAD, "no hay sismo ni viento", aumento=(1, 1.3)),
        edge("REV_ZAPATA", SITE | PAD, "se despega aun", cargas=([dead(480, MB=199)], [dead(480, MB=201)])),
        edge("REV_ZAPATA", SITE | PAD, "no hay cortante", mu=0.5, cargas=([dead(600, HB=0.1)], [dead(600)])),
        edge("REV_ZAPATA", SITE | PAD, "grupo no interviene", grupo="A", norma=("NTC2023", "EC2")),
        edge("REV_ZAPATA", SITE | PAD, "grupo no interviene", grupo=("B", "A")),
        edge("REV_ZAPATA", SITE | PAD, "Ningún caso", cargas=([dead(600)], [case("CV", "VIVA", 600)])),
        edge("REV_LINDERO", SITE | STRAP, "zapata interior", cargas=([dead(576, MB=479)], [dead(576, MB=481)])),
    ],
)
def test_where_a_warning_starts(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


@pytest.mark.parametrize(
    ("function", "words", "quiet", "loud"),
    [
        edge("REV_ZAPATA", SITE | PAD, "no cabe", a=(2, 2.01), aL=0.4),
        edge("REV_ZAPATA", SITE | PAD, "no cabe", aL=(2, 2.01)),
        edge("REV_ZAPATA", SITE | PAD, "peso del agua", gamma=9, naf=(1.5, 1.4)),
        edge("REV_LINDERO", SITE | STRAP, "cae sobre la zapata", SB=(1.81, 1.79)),
        edge("REV_LINDERO", SITE | STRAP, "cae sobre la zapata", posicion="ESQUINA", SL=(2.31, 2.29)),
        edge("REV_LINDERO", SITE | STRAP, "cruza el lindero", posicion="ESQUINA", bt=(0.4, 0.41)),
        edge("REV_LINDERO", SITE | STRAP, "cruza el lindero", SL=5, bt=(0.4, 0.41)),
        edge("REV_LINDERO", SITE | STRAP, "no puede ser menor", ht=(0.6, 0.59)),
        edge("REV_LINDERO", SITE | STRAP, "demasiado cortas", posicion="ESQUINA", bt=0.4, SB=2, SL=(2.65, 2.6)),
    ],
)
def test_where_a_refusal_starts(function, words, quiet, loud):
    assert_refuses(function, words, quiet, loud)


@pytest.mark.parametrize("seed", range(5))
def test_three_columns_against_a_textbook_beam(seed):
    chance = np.random.default_rng(seed)
    x = np.array([1.3, 4.5, 7.7]) + chance.uniform(-0.35, 0.35, 3)
    P, M = chance.uniform(300, 700, 3), chance.uniform(-150, 150, 3)
    arguments = row_of(list(x), [dead(load, ML=moment) for load, moment in zip(P, M, strict=True)], L=9)
    steps, *_ = checked(rev_combinada, **arguments)
    slope = 12 * (P @ (x - 4.5) + M.sum()) / 9**3
    first = P.sum() / 9 - 4.5 * slope

    def forces(at):
        past = at[:, None] > x
        moment = first * at**2 / 2 + slope * at**3 / 6 + (past * (M - P * (at[:, None] - x))).sum(axis=1)
        return 1.4 * (first * at + slope * at**2 / 2 - past @ P), 1.4 * moment

    spans = [np.linspace(left + 0.2, right - 0.2, 500) for left, right in pairwise(x)]
    _, moments = forces(np.concatenate([x - 0.2, x + 0.2, *spans]))
    shears, at_cuts = forces(np.concatenate([x - 0.9, x + 0.9]))
    assert (steps["Mu_L"], steps.get("Mu_sup_L", 0)) == approx((moments.max(), max(-moments.min(), 0)), rel=1e-3)
    assert steps["Vu_L"] == approx(np.abs(shears[at_cuts >= 0]).max())
    assert steps.get("Vu_sup_L", 0) == approx(np.abs(shears[at_cuts < 0]).max(initial=0))

    shape = {name: SITE[name] for name in ("Df", "gamma", "gamma_c")}
    drawn = {name: np.array(values) for name, values in xlgeo.diag_combinada(**arguments, **shape).items()}
    apart = np.abs(drawn["x"][:, None] - x).min(axis=1) > 1e-4
    shears, moments = forces(drawn["x"][apart])
    assert all(np.isclose(drawn["x"], face, atol=1e-5).any() for face in (*(x - 0.2), *(x + 0.2), 0, 9 / 40))
    assert drawn["w"] == approx(1.4 * (first + slope * drawn["x"]), abs=1e-3)
    for name, values in (("V", shears), ("M", moments)):  # the other combination has 1.2 in the place of 1.4
        assert drawn[f"{name}max"][apart] == approx(np.maximum(values, values * 6 / 7), abs=1e-3)
        assert drawn[f"{name}min"][apart] == approx(np.minimum(values, values * 6 / 7), abs=1e-3)


@pytest.mark.parametrize(
    ("lines", "tension", "expected"),
    [
        ([(0.3, 5.7)], "11", 0.3),
        ([(0.1, 0.5)], "11", 0.5),
        ([(5.4, 5.9)], "11", 0.6),
        ([(0.8, 1.2), (4.5, 4.9)], "0000", 0.8),
        ([(1.1, 1.5), (4.9, 5.3)], "0000", 0.7),
        ([(0.1, 0.5), (3.1, 3.5)], "0100", 0.5),
        ([(0.1, 0.5), (3.1, 3.5)], "1011", 1.8),
        ([(2.5, 2.9), (5.4, 5.9)], "0010", 0.6),
        ([(2.5, 2.9), (5.4, 5.9)], "1101", 1.85),
    ],
)
def test_bars_develop_from_the_face_or_past_a_stub_of_an_overhang(lines, tension, expected):
    assert pad._anchorage(lines, 6, 0.5, np.array([x == "1" for x in tension])) == approx(expected)


@pytest.mark.parametrize(("MB", "ML"), [(40, 25), (-260, -30)])
def test_an_edge_perimeter_with_a_gap_and_relief_against_its_stresses(MB, ML):
    # A column of 0.4 × 0.5 m, 0.1 m from the edge, with d = 0.3 m. The perimeter is 0.65 by 0.8 m.
    centre, relief = 0.65**2 / 2.1, 150 * 0.65 * 0.8
    moment = MB + 500 * (0.35 - centre) - relief * (0.325 - centre)
    JB = 2 * 0.3 * (centre**3 + (0.65 - centre) ** 3) / 3 + 2 * 0.65 * 0.3**3 / 12 + 0.8 * 0.3 * centre**2
    JL = 0.3 * 0.8**3 / 12 + 0.8 * 0.3**3 / 12 + 2 * 0.65 * 0.3 * 0.4**2
    gB, gL = (1 - 1 / (1 + 2 / 3 * ratio**0.5) for ratio in (0.65 / 0.8, 0.8 / 0.65))
    stress = (500 - relief) / 0.63 + max(gB * moment * u / JB for u in (-centre, 0.65 - centre))
    stress += gL * abs(ML) * 0.4 / JL
    B, L = edges.Side(0.4, 0.1, np.True_, MB), edges.Side(0.5, 2, np.False_, ML)
    for sides in ((B, L), (L, B)):
        assert edges.edge_ratio(*sides, 500, 150, 0.3, 25, "ACI2019", 0.002, 2) == approx(stress / (0.75 * 1650))


@pytest.mark.parametrize("is_corner", [False, True])
@pytest.mark.parametrize(("side", "pressure", "rho"), [(0.4, 250, 0.005), (0.4, 0, 0.005), (0.15, 900, 0.02)])
def test_an_open_perimeter_by_the_eurocode(is_corner, side, pressure, rho):
    """EN 1992-1-1 §6.4.2 to §6.4.5, with d = 0.3 m and gaps of 0.05 m, on every perimeter up to 2d."""
    r, other = np.linspace(0.001, 0.6, 600), side + 0.1
    if is_corner:
        length = side + other + 0.1 + np.pi * r / 2
        area = (side + 0.05) * (other + 0.05) + r * (side + other + 0.1) + np.pi * r**2 / 4
        beta, face = 1.5, min(0.9, side + other)
    else:
        length = 2 * (side + 0.05) + other + np.pi * r
        area = (side + 0.05) * other + r * (2 * (side + 0.05) + other) + np.pi * r**2 / 2
        beta, face = 1.4, other + min(0.9, 2 * side)
    strength = 120 * (1 + (200 / 300) ** 0.5) * (100 * rho * 25) ** (1 / 3) * 0.6 / r * length * 0.3
    crushing = beta * 900 / (400 * eurocode.strut_stress(25) * face * 0.3)
    expected = max((beta * np.abs(900 - pressure * area) / strength).max(), crushing)
    B, L = edges.Side(side, 0.05, np.True_, 0.0), edges.Side(other, 0.05, np.bool_(is_corner), 0.0)
    for sides in ((B, L), (L, B)):
        assert edges.edge_ratio(*sides, 900.0, pressure, 0.3, 25, "EC2", rho, 2.0) == approx(expected, rel=1e-3)


PLAN = site.Layout(*np.array([[1.0, 4, 2], [0.5, 1.5, 5], [2, 1.5, 1], [1.5, 2.5, 2]]))


def test_neighbours_by_hand():
    with np.errstate(all="ignore"):
        room, closest = site.overlaps(PLAN)
        slope, steepest = site.distortions(PLAN, np.array([0.01, 0.01, 0.03]))
    assert (room, list(closest)) == (approx([3.5 / 6, 2.5 / 4, 2.5 / 4]), [1, 2, 1])
    assert (slope, list(steepest)) == (approx(0.02 / np.hypot([1, 2, 2], [4.5, 3.5, 3.5]), abs=1e-9), [2, 2, 1])


def test_the_room_in_a_plot_against_points_along_its_sides():
    from matplotlib.path import Path

    corners = np.array([[0, 0], [9, -2], [12, 5], [6, 4], [4, 9], [-2, 6], [0, 0.0]])
    border = np.concatenate([np.linspace(start, end, 4000) for start, end in pairwise(corners)])
    chance = np.random.default_rng(1)
    layout = site.Layout(*chance.uniform((-3, -3, 1, 1), (12, 9, 3, 3), (60, 4)).T)
    with np.errstate(all="ignore"):
        found = site.trespass(layout, {"xp": corners[:-1, 0], "yp": corners[:-1, 1]})
    for ratio, (x, y, B, L) in zip(found, zip(*layout, strict=True), strict=True):
        room = np.abs((border - [x, y]) / [B / 2, L / 2]).max(axis=1).min()
        assert 1 / ratio == approx(max(room * Path(corners).contains_point((x, y)), 1 / 99), abs=3e-3)


@pytest.mark.parametrize(
    "soil",
    [{"E": 9000, "nu": 0.3}, {"Eu": 9000}, {"mv": 2e-4}, {"Cc": 0.4, "Cr": 0.05, "e0": 1.2, "OCR": 1.5}],
    ids=str,
)
def test_what_neighbours_add_to_a_settlement_by_summing_point_loads(soil):
    pressure, z = np.array([200.0, 150, 250]), (np.arange(100) + 0.5) * 0.06
    strata = rev_zapata.by_name["estratos"].read([{"H": 7.5, "gamma": 18, "cu": 50} | soil], False)
    with np.errstate(all="ignore"):
        found = site.added_settlement(PLAN, pressure, strata, 1.5, 100)[0]
    u, v = (axis.ravel() for axis in np.meshgrid(*[(np.arange(30) + 0.5) / 30 - 0.5] * 2))
    r = np.hypot(PLAN.x[1:, None] + PLAN.B[1:, None] * u - 1, PLAN.y[1:, None] + PLAN.L[1:, None] * v - 0.5).ravel()
    P = np.repeat((pressure * PLAN.B * PLAN.L)[1:] / 900, 900)
    added = (1.5 / np.pi * z[:, None] ** 3 / np.hypot(r, z[:, None]) ** 5) @ P
    if "mv" in soil:
        expected = 2e-4 * added.sum() * 0.06
    elif "Cc" in soil:
        R = np.sqrt(1 + 0.75**2 + z**2)
        own = 400 / np.pi * (np.arctan(0.75 / (z * R)) + 0.75 * z / R * (1 / (1 + z**2) + 1 / (0.75**2 + z**2)))
        ratios = 1 + np.array([own, own + added]) / (18 * (1.5 + z))
        voids = 0.05 * np.log10(np.minimum(ratios, 1.5)) + 0.4 * np.log10(np.maximum(ratios / 1.5, 1))
        expected = (voids[1] - voids[0]).sum() * 0.06 / 2.2
    else:
        nu, R = soil.get("nu", 0.5), np.hypot(r, 6)
        expected = (1 + nu) / (2 * np.pi * 9000) * P @ (2 * (1 - nu) * (1 / r - 1 / R) - 36 / R**3)
    assert found == approx(expected, rel=0.01)


@pytest.mark.parametrize("most", [1, 2, 3, 4])
def test_types_against_every_way_of_cutting_the_sizes(most):
    chance = np.random.default_rng(most)
    for _ in range(25):
        B = np.sort(chance.uniform(1, 4, 7))
        L, h = B * chance.uniform(1, 1.3, 7), chance.uniform(0.3, 0.9, 7)
        ways = [np.searchsorted(cuts, range(7), side="right") for cuts in combinations(range(1, 7), most - 1)]
        costs = [sum(B[way == k].max() * L[way == k].max() * (h[way == k].max() + 0.3) for k in way) for way in ways]
        assert list(grouped(B, L, h, 3, most)) == list(ways[np.argmin(costs)])


SAND = [{"H": 15, "gamma": 20, "phi": 34, "Dr": 0.7, "E": 40000, "nu": 0.3}]
CRUST = [SAND[0] | {"H": 2.5}, {"H": 15, "gamma": 20, "cu": 60, "Eu": 20000, "mv": 1e-4}]


@pytest.mark.parametrize("estratos", [SAND, CRUST])
def test_on_strata_with_moments_and_shears_it_agrees_with_the_eurocode_check(estratos):
    loads, size = {"MB": 90, "ML": -60, "HB": 30, "HL": 20}, {"B": 2, "L": 2.6, "h": 0.6, "a": 0.4}
    data = size | {"estratos": estratos, "norma": "EC2", "sa": 0.05, "giro_adm": 0.01}
    steps, *_ = checked(rev_zapata, cargas=[dead(600, **loads)], **data)
    data |= {name: SITE[name] for name in SITE.keys() - {"gamma", "qa"}}
    for name in ("r_asentamiento", "r_giro"):
        assert steps[name] == approx(xlgeo.geo_paso("REV_ZAPATA_EC7", name, P=600, **loads, **data))
    # The loads keep their 1.35, and the 756 kN that hold the footing are lightened to 0.9. tan δ is 0.8 tan φ.
    friction = 0.9 * 756 * 0.8 * np.tan(np.radians(34)) / 1.1
    assert steps["r_deslizamiento"] == approx(1.35 * np.hypot(30, 20) / friction)


def test_each_check_names_the_combination_that_governs_it():
    loads = [dead(500), case("CV", "VIVA", 300), case("W", "VIENTO", 100, MB=350, HB=40)]
    data = PAD | {"cargas": loads, "B": 3, "L": 3, "estratos": SAND, "FR": 0.45, "giro_adm": 0.01}
    for mu in (0.1, 0.9):  # the worse is that of the given friction, and then that of the stratum
        steps, entries, _ = checked(rev_zapata, **data, mu=mu)
        names = {key: entry.combination.partition(") ")[2] for key, entry in entries.items()}
        assert names["volteo"] == names["deslizamiento"] == "0.9 CM − W"
        assert (names["aplastamiento"], names["despegue"]) == ("1.2 CM + 1.6 CV", "0.6 CM − 0.6 W")
        assert (names["flexion"], names["presion"]) == ("1.2 CM + CV + W", "CM + 0.75 CV + 0.45 W")
        assert_has(steps, V_giro=462 - 60, V_asentamiento=1070, r_volteo=2 * 410 / 3 / 593)
    assert checked(rev_zapata, **data, mu=0.1)[0]["r_deslizamiento"] == approx(40 / (0.07 * 593))


@pytest.mark.parametrize(
    ("function", "arguments", "name", "size"),
    [
        *((rev_zapata, PAD | {"espiga": 5}, "P", size) for size in (3, -3)),
        *((rev_zapata, PAD | {"mu": 0.5}, name, 3) for name in ("HB", "ML")),
        (rev_zapata, PAD | {"estratos": SAND, "FR": 0.45, "giro_adm": 0.01}, "HL", 3),
        (rev_lindero, STRAP | {"Pint": 200}, "MB", 3),
    ],
)
def test_a_tiny_load_gives_every_step_that_a_small_one_does(function, arguments, name, size):
    def steps(share):
        return checked(function, **arguments | {"cargas": [dead(**{"P": 500, name: size * share})]})[0]

    tiny, twice, small = steps(0.003), steps(0.006), steps(1)
    assert tiny.keys() == small.keys()
    assert not [key for key in small if tiny[key] == twice[key] != approx(small[key], rel=1e-4) and "comb" not in key]


def test_the_last_newton_that_holds_a_footing_still_counts():
    # 0.9 · 120 kN hold it against 107.5 of wind.
    steps, *_ = checked(rev_zapata, **PAD | {"cargas": [dead(0), case("W", "VIENTO", 107.5, HB=0.01)], "mu": 0.5})
    assert_has(steps, r_levantamiento=107.5 / 108, r_deslizamiento=0.01 / (0.35 * 0.5), r_volteo=107.515 / 108)
    assert checked(rev_zapata, **PAD | {"cargas": [dead(-119.5)]})[0]["qmax"] == approx(0.5 / 4)


def test_a_diagram_names_the_combination_that_tips_it_and_draws_the_one_that_bends_it_most():
    shape = {name: SITE[name] for name in ("Df", "gamma", "gamma_c")}
    with pytest.raises(xlgeo.EntradaInvalida, match="se levanta con 1.4 CM"):
        xlgeo.diag_combinada(**row_of([1, 5], [dead(-200), dead(-200)]), **shape)
    loaded = row_of([1, 5], TWO)
    loaded["cargas"] += [case("CV", "VIVA", 300) | {"columna": name} for name in "AB"]
    assert min(xlgeo.diag_combinada(**loaded, **shape)["M"]) == approx(-(720 + 480) / 2)
    assert min(xlgeo.diag_combinada(**loaded, **shape, combinacion=4)["M"]) == approx(-900 / 2)


def test_the_share_of_a_rotation_that_lasts_is_that_of_a_base_on_springs():
    # With k = 1, the whole base turns 12 M/(L B³), and one that bears on c = 3 (B/2 − e) = 1.2 m turns 2 V/(L c²).
    scene = scene_of([dead(1000, MB=100), case("W", "VIENTO", 0, MB=500)], Base(2, 3, 0.5), Support(0.4, 0.4))
    assert ground._solve_service(scene)["lasting"] == approx((1200 / 24) / (2000 / (3 * 1.2**2)))


def test_an_earthquake_raises_the_punching_load_as_the_ntc_lower_the_strength():
    steps, *_ = checked(rev_zapata, **PAD | {"cargas": [dead(600), case("SX", "SISMO", 200)], "norma": "NTC2023"})
    assert_has(steps, f_sismo_pz=0.75 / 0.65, Pu_pz=880 * 0.75 / 0.65)


def test_the_ntc_ask_steel_against_the_shear_of_the_shortest_perimeter():

    scene = scene_of([dead(100)], Base(1, 2, 0.4, lever=0.4, weight=1000), Support(0.4, 0.5, x=-0.2))
    with np.errstate(all="ignore"):
        found = column._solve_concentric(scene, np.zeros((1, 1)), "NTC2023", 0.3)
    # The perimeter is 0.65 by 0.8 m: 2.1 m long, where a closed one has 3 m.
    assert (found["shear"], found["room"]) == approx(((130 - 65 * 0.52) * 3 / 2.1, 0.5))

"""Numerical routines, against geometry, closed forms and plainer algorithms."""

import math

import numpy as np
import pytest
from pytest import approx
from support.footings import steps
from support.formulas import G, assert_steps, assert_warns, case, edge, tan

import xlgeo
from xlgeo.methods import roots
from xlgeo.methods.concrete import circular, edges
from xlgeo.methods.expansive.contact import Contact, Contacts
from xlgeo.methods.piles.table import marco_pilotes
from xlgeo.methods.rock.section import pattern
from xlgeo.methods.roots import newton
from xlgeo.methods.shafts import rigid, springs
from xlgeo.methods.slopes import bishop, search
from xlgeo.methods.slopes.section import Section, Soil


@pytest.mark.parametrize("sign", [1, -1])
def test_newton_takes_few_steps_from_either_side(sign):
    tried = []

    def function(x):
        tried.append(x)
        return (x**2 - 2, 2 * x) if sign > 0 else (np.log(x**2 / 2), 2 / x)

    assert newton(function, np.float64(0.1), np.float64(2)) == approx(2**0.5, rel=1e-14)
    assert len(tried) <= 8  # halving would take over forty


@pytest.mark.parametrize(
    ("norma", "strains", "factors"),
    [
        ("ACI2019", (0.001, 0.0035, 0.006), (0.65, 0.775, 0.9)),
        ("ACI2002", (0.001, 0.0035, 0.006), (0.65, 0.775, 0.9)),
        ("RCDF", (0.0019, 0.00205, 0.0022), (0.7, 0.75, 0.8)),
    ],
)
def test_the_factor_of_a_column_follows_the_strain_of_its_steel(norma, strains, factors):
    assert circular._resistance_factor(np.array(strains), 0.002, norma) == approx(factors)


def test_a_circular_section_against_its_fibres():
    diagram = circular._Diagram(*(np.array([x]) for x in (0.38, 0.85, 20.0, 0.0021)), "ACI2019")
    y, ring = (np.arange(4000) + 0.5) / 4000, 0.5 - 0.38 * np.cos((np.arange(4000) + 0.5) / 4000 * np.pi)
    for axis in (0.02, 0.15, 0.3, 0.45, 0.69, 0.9, 1.3):
        concrete = 8 / np.pi * np.sqrt(y * (1 - y)) * (y < 0.85 * axis) / 4000
        steel = 0.4 * (np.clip(0.003 * (1 - ring / axis) / 0.0021, -1, 1) - (ring < 0.85 * axis) / 20) / 4000
        factor = np.interp(0.003 * (0.88 / axis - 1), [0.0021, 0.0051], [0.65, 0.9])
        P, M = factor * (concrete.sum() + steel.sum()), factor * (concrete @ (0.5 - y) + steel @ (0.5 - ring))
        expected = max(1, P / (0.8 * 0.65 * 1.38))
        assert diagram.ratio(np.array([0.4]), np.array([P]), np.array([M])) == approx(expected, rel=2e-3)
    assert diagram.ratio(np.array([0.4]), np.array([-0.18]), np.zeros(1)) == approx(0.5, rel=1e-4)


@pytest.mark.parametrize("count", range(4, 21, 2))
def test_anchors_stand_evenly_round_the_square(count):
    ones, x, y = pattern(count).T
    assert list(ones) == [1] * count and (x.sum(), y.sum()) == approx((0, 0))
    assert (x == 0.5).sum() - (y == 0.5).sum() == (count % 4 == 2)


def test_the_slices_of_a_shaft_end_where_its_strata_do():
    strata = marco_pilotes.by_name["estratos"].read([["H", "c"], [0.5, 5], [2.2, 10], [4.4, 20], [30, 30]], False)
    edges, even = springs._edges(strata, 12, 1), springs._edges(strata, 19, 8) - 7
    assert edges[~np.isclose(edges, even)] == approx([2.7, 7.1])
    assert (edges[0], edges[-1]) == (1, 12) and np.abs(edges - even).max() < 0.1


def test_matlocks_ultimate_reaction_takes_j_as_a_half():
    clay = marco_pilotes.by_name["estratos"].read([{"H": 30, "gamma": 18, "c": 40, "eps50": 0.01}], False)
    with np.errstate(all="ignore"):
        curves = springs.Curves(clay, np.array([1.0, 20]), 0.8, 100, 0, False)
    assert curves.pu == approx([(3 + 18 / 40 + 0.5 / 0.8) * 32, 9 * 32])


@pytest.mark.parametrize("toe", [False, True])
def test_a_rigid_shaft_gives_newton_true_slopes(monkeypatch, toe):
    slopes = []

    def checking(function, low, high):
        x = (low + high) / 2
        slopes.append((function(x)[1], (function(x + 1e-5)[0] - function(x - 1e-5)[0]) / 2e-5))
        return newton(function, low, high)

    monkeypatch.setattr(roots, "newton", checking)
    sand = marco_pilotes.by_name["estratos"].read([{"H": 30, "gamma": 18, "phi": 32}], False)
    with np.errstate(all="ignore"):
        rigid.equilibrium(sand, rigid.Model("BROMS", toe), *np.array([[1], [8], [100], [150], [100], [0], [0.7]]))
    assert slopes and all(given == approx(measured, rel=1e-5) for given, measured in slopes)


def test_a_circle_reaches_no_farther_than_twenty_times_the_depth_of_the_profile():
    slope = section()
    [(entry, leaving, *_)] = search._bounded(slope, np.array([[-1e6, 1e6, 1, 30]]))
    assert (entry, leaving) == approx((-600 - slope.face, 600 + 2 * slope.face))


@pytest.mark.parametrize("offset", [0.1, 0.3, 0.72, 0.93])
def test_a_rigid_beam_on_springs_bears_on_three_times_its_distance_to_the_edge(offset):
    x = (np.arange(120) + 0.5) / 120
    rigid = np.column_stack([np.ones(120), x])
    contacts = Contacts(np.eye(120), rigid, rigid.T / 120)
    known = contacts.known(np.zeros(120), np.array([1, offset]))
    contact = Contact(contacts.matrix, known)
    length = 3 * min(offset, 1 - offset)
    triangle = 2 / length * np.clip(1 - (x if offset < 0.5 else 1 - x) / length, 0, None)
    reactions = contact.released()[0][:-2]
    assert reactions == approx(triangle, abs=0.02)
    assert list(contact._likely_contact()) == list(reactions > 0)
    exchanged, _ = contacts._exchanged(known[None], contacts.bonded(known[None])[0])
    assert exchanged[0, :-2] == approx(reactions, abs=1e-9)


def section(c=30, phi=0, **changes):
    soil = Soil(*np.array([[0.0], [30], [c], [tan(phi)], [20]]))
    return Section(10, math.radians(45), soil, math.inf, math.inf, 0, (-math.inf, 0), 0)._replace(**changes)


def test_a_trial_circle_joins_its_two_points_under_the_toe_and_over_its_floor():
    slope, chance = section(), np.random.default_rng(0)
    trials = search._bounded(slope, chance.uniform((-25, -2, -0.2, 3), (16, 40, 1.4, 25), (400, 4)))
    with np.errstate(all="ignore"):
        arcs = search._arcs(slope, trials)
    exists = np.isfinite(arcs.radius[:, 0])
    trials, arcs = trials[exists], bishop.Arcs(*(x[exists, 0] for x in arcs))
    entry, leaving, bulge, floor = trials.T
    assert len(trials) > 300 and (leaving - entry).min() == approx(0.2) and (bulge.min(), bulge.max()) == (0.01, 1)
    assert np.array(arcs.point(arcs.entry)) == approx(np.array(slope.point(entry)), abs=1e-6)
    assert np.array(arcs.point(arcs.exit)) == approx(np.array(slope.point(leaving)), abs=1e-6)
    lowest = arcs.point(np.maximum(arcs.exit, 0))[1]
    assert (lowest <= floor + 1e-6).all() and (arcs.entry <= np.pi / 2 + 1e-9).all()
    assert (np.isclose(lowest, floor) | np.isclose(arcs.entry, np.pi / 2))[bulge == 1].all()
    past = leaving > slope.face + 1e-6
    assert (np.hypot(10 - arcs.x, 10 - arcs.z) <= arcs.radius + 1e-6)[past].all()


def test_the_hollows_of_a_grid():
    factors = np.array([[1, 2, 3, 2.5], [4, 5, np.inf, 6], [3, 2, 4, 0.5]])
    assert np.argwhere(search._hollows(factors)).tolist() == [[0, 0], [0, 3], [2, 1], [2, 3]]


def test_a_sector_of_clay_by_hand():
    # About the crest's edge and through the toe, the mass is a sector of 135°.
    radius = 200**0.5
    arcs = bishop.Arcs(*(np.array([[x]]) for x in (0, 0, radius, np.pi / 2, -np.pi / 4)))
    driving, resisting = 20 * radius**3 / 3 * 0.5**0.5, 30 * 200 * 0.75 * np.pi
    found = bishop.balance(section(), arcs, 60)
    assert (found.driving[0], found.factor[0], found.least_m[0]) == approx((driving, resisting / driving, 1))
    assert bishop.balance(section(q=50, load=(-5, -1)), arcs, 60).driving[0] == approx(driving + 50 * 4 * 3)
    assert bishop.balance(section(kh=0.1), arcs, 60).driving[0] == approx(driving + 2 * radius**3 / 3 * (1 + 0.5**0.5))
    assert bishop.balance(section(water=0, pool=0), arcs, 60).driving[0] == approx(driving * (1 - G / 20))
    found = bishop.balance(section(phi=30), arcs, 60)
    assert found.least_m[0] == approx(0.5**0.5 * (1 - tan(30) / found.factor[0]), rel=0.02)


@pytest.mark.parametrize("driving", [0.5, 5, 50, 500])
def test_bishops_factor_balances_the_slices_and_keeps_them_pressed(driving):
    alpha = np.radians([[-50, -10, 20, 60]])
    strength, cosine, friction = np.array([[3, 8, 9, 4.0]]), np.cos(alpha), np.sin(alpha) * tan(35)
    [factor], _ = bishop._factor(strength, cosine, friction, np.array([driving]))
    assert factor > tan(50) * tan(35) and (strength / (factor * cosine + friction)).sum() == approx(driving)


@pytest.mark.parametrize(("beta", "number"), [(90, 3.83), (75, 4.57), (60, 5.24)])
def test_taylors_toe_circles(beta, number):
    found = steps("TALUD_FS", H=5, beta=beta, estratos=[{"H": 30, "gamma": 20, "cu": 25}], naf="NO")
    assert found["FS"] == approx(number / 4, rel=0.004)
    assert (found["x_sal"], found["z_max"]) == approx(
        (5 / tan(beta), max(5, (found["R"] - found["yc"]) * (found["xc"] < 5 / tan(beta)))), abs=0.01
    )
    chord = math.hypot(found["x_sal"] - found["x_ent"], 5)
    assert found["M_res"] == approx(25 * found["R"] ** 2 * 2 * math.asin(chord / 2 / found["R"]), rel=1e-3)


SLOPE = {"H": 5, "beta": 30, "estratos": [{"H": 12, "gamma": 20, "c": 10, "phi": 25}], "naf": "NO"}
SAND = {"N160": 12, "FC": 15, "sigma": 400, "sigma_ef": 200, "z": 20, "amax": 0.25, "Mw": 7}


@pytest.mark.parametrize(
    ("function", "words", "quiet", "loud"),
    [
        edge("TALUD_FS", SLOPE, "no hay presión q", d=(0, 0.1)),
        edge("TALUD_FS", SLOPE, "no hay presión q", B=2, q=(0.1, 0)),
        edge("TALUD_FS", SLOPE, "solo sobre el suelo", q=0.1, kh=(0, 0.1)),
        edge("TALUD_FS", SLOPE, "solo sobre el suelo", kh=0.1, q=(0, 0.1)),
        edge("LICUACION_SPT", SAND, "23 m", z=(23, 23.1)),
        edge("LICUACION_SPT", SAND, "fracción", FC=(1, 0.9)),
        edge("LICUACION_SPT", SAND, "fracción", FC=(0, 0.1)),
    ],
)
def test_where_a_warning_starts(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


def test_a_pool_raises_the_water_table_to_its_level():
    for depth in (0.5, 2):
        alone, stated = (xlgeo.talud_fs(**SLOPE | {"naf": naf, "Hagua": depth}) for naf in ("NO", 5 - depth))
        assert alone == stated != xlgeo.talud_fs(**SLOPE)


@pytest.mark.parametrize(
    ("function", "arguments", "expected"),
    [
        case("LICUACION_SPT", SAND | {"z": 9.15}, rd=1 - 0.00765 * 9.15),
        case("LICUACION_SPT", SAND | {"z": 9.5}, rd=1.174 - 0.0267 * 9.5),
        case("LICUACION_SPT", SAND | {"z": 22.9}, rd=1.174 - 0.0267 * 22.9),
        case("LICUACION_SPT", SAND | {"z": 24}, rd=0.552),
        case("LICUACION_SPT", SAND | {"z": 35}, rd=0.5),
        case("LICUACION_SPT", SAND | {"FC": 5.9}, alfa=math.exp(1.76 - 190 / 5.9**2), beta=0.99 + 5.9**1.5 / 1000),
        case("LICUACION_SPT", SAND | {"FC": 34}, alfa=math.exp(1.76 - 190 / 34**2)),
        case("LICUACION_SPT", SAND | {"N160": 4, "FC": 0}, f_Dr=0.8, CRR75=1 / 30 + 4 / 135 + 50 / 85**2 - 0.005),
        case("LICUACION_SPT", SAND | {"N160": 29.9, "FC": 0}, f_Dr=0.6),
    ],
)
def test_liquefaction_on_each_branch(function, arguments, expected):
    assert_steps(function, arguments, expected)


@pytest.mark.parametrize(
    ("plane", "contact"),
    [
        ((0.3, 1, 1), 5),
        ((-0.3, 1, 0.8), 4),
        ((-0.6, 1, 1.3), 4),
        ((-0.4, 1, 0), 2),
        ((-0.7, 1, 0.4), 2),
        ((-0.7, 0.5, 1), 3),
        ((-1.3, 1, 0.9), 1),
    ],
)
def test_a_plane_of_pressure_is_found_from_its_resultant(plane, contact):
    x, y = np.meshgrid(*[(np.arange(250) + 0.5) / 250] * 2)
    pressure = np.clip(plane[0] + plane[1] * x + plane[2] * y, 0, None)
    eB, eL = (side * np.average(axis - 0.5, weights=pressure) for side, axis in ((2, x), (3, y)))
    found = steps("PRES_MAX", V=6 * pressure.mean(), B=2, L=3, eB=eB, eL=round(eL, 12))
    assert (found["contacto"], found["qmax"]) == (contact, approx(sum(plane), rel=3e-4))
    assert found["kA"] == approx((pressure > 0).mean(), abs=3e-3)


@pytest.mark.parametrize(
    ("is_corner", "face", "length"), [(False, 0.9 + 0.75, 2.1 + np.pi / 2), (True, 0.75, 1.5 + np.pi / 4)]
)
def test_a_moment_adds_to_the_crushing_at_the_face_of_an_edge_column(monkeypatch, is_corner, face, length):
    # A column of 0.6 × 0.9 m on the edge, with d = 0.25 m. W is that of EN 1992-1-1 (6.41), and k that of table 6.1.
    modulus = 0.18 + 0.54 + 0.9 + 1 + 2 * np.pi * 0.15
    demand = (1.5 if is_corner else 1.4) * 900 + 0.5 * 80 * (3 + np.pi) ** 2 / modulus / length
    shown = {}
    monkeypatch.setattr(edges, "step", lambda name, value, *_: shown.setdefault(name, value))
    B, L = edges.Side(0.6, 0.0, np.True_, 80.0), edges.Side(0.9, 0.0, np.bool_(is_corner), 0.0)
    edges.edge_ratio(B, L, 900.0, 0.0, 0.25, 25, "EC2", 0.005, 2.0)
    assert (shown["u0"], shown["uso_cara"]) == approx((face, demand / (0.4 * 13500 / 1.5 * face * 0.25)), rel=1e-4)

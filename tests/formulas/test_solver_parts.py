"""The branches of the solvers that ordinary data seldom reach."""

import numpy as np
import pytest
from pytest import approx
from support.footings import steps
from support.formulas import spy

import xlgeo
from xlgeo.methods import roots
from xlgeo.methods.expansive import contact
from xlgeo.methods.piles.frame import Frame, Model, cap_loads
from xlgeo.methods.piles.table import marco_pilotes
from xlgeo.methods.shafts import rigid, springs

CLAY = {"H": 40, "gamma": 18, "cu": 60, "eps50": 0.01}
SAND = {"H": 40, "gamma": 18, "phi": 30, "kpy": 16000}


@pytest.fixture(autouse=True)
def _as_in_any_solver():
    with np.errstate(all="ignore"):
        yield


def strata(*rows):
    return marco_pilotes.by_name["estratos"].read([{"c": row.pop("cu", 0)} | row for row in map(dict, rows)], False)


def test_newton_halves_the_bracket_when_a_step_would_leave_it():
    tried = []

    def function(x):
        tried.append(x)
        return np.arctan(x - 3), 1 / (1 + (x - 3) ** 2)

    assert roots.newton(function, np.float64(2), np.float64(18)) == approx(3, rel=1e-14)
    assert tried[:4] == [18, 10, 6, 4]


def test_newton_stops_on_an_exact_root_even_with_no_slope():
    assert roots.newton(lambda x: ((x - 2) ** 3, 3 * (x - 2) ** 2), np.float64(0), np.float64(2)) == 2
    assert roots.newton(lambda x: (x - 2, 1 + 0 * x), np.float64(0), np.float64(3)) == 2


def on_springs(count):
    x = (np.arange(count) + 0.5) / count
    movements = np.column_stack([np.ones(count), x])
    return contact.Contacts(np.eye(count), movements, movements.T / count)


@pytest.mark.parametrize("is_unique", [False, True])
def test_a_rigid_beam_on_four_springs_with_one_or_two_lifted(monkeypatch, is_unique):
    # Each plane of reactions, cut at zero, is the answer to its own resultant. What is cut off is the gap.
    contacts, planes = on_springs(4), np.array([[1, 2, 3, 4], [-0.5, 1, 2.5, 4], [3, 1, -1, -3.0]])
    reactions = np.maximum(planes, 0)
    known = contacts.known(np.zeros((3, 4)), reactions @ contacts.matrix[-2:, :-2].T)
    slow = spy(monkeypatch, contact.Contact, "released")
    unknowns, gaps = contacts.released(known, is_unique)
    assert (unknowns[:, :4], gaps) == (approx(reactions), approx(reactions - planes))
    assert unknowns[:, 4:] == approx(np.array([[0.5, 4], [-1.25, 6], [4, -8]]))
    assert len(slow) == (0 if is_unique else 2)


def test_the_sure_way_takes_over_a_case_that_the_exchanges_leave(monkeypatch):
    contacts = on_springs(4)
    known = contacts.known(np.zeros((1, 4)), np.array([[1, 0.75 / 4]]))
    monkeypatch.setattr(contact, "_MOST_EXCHANGES", 0)
    assert contacts.released(known, True)[0][0, :4] == approx([3, 1, 0, 0])


@pytest.mark.parametrize("guess", [[1, 1, 1, 1], [0, 0, 1, 1], [1, 0, 0, 1]])
def test_the_sure_way_mends_a_wrong_guess_of_the_contact(monkeypatch, guess):
    contacts = on_springs(4)
    monkeypatch.setattr(contact.Contact, "_likely_contact", lambda _: np.array(guess, bool))
    known = contacts.known(np.zeros(4), np.array([7.5, 1 * 0.375 + 2.5 * 0.625 + 4 * 0.875]) / 4)
    unknowns, gaps = contact.Contact(contacts.matrix, known).released()
    assert (unknowns[:4], gaps) == (approx([0, 1, 2.5, 4]), approx([0.5, 0, 0, 0]))


def test_a_node_is_wrong_when_it_pulls_or_sinks_by_more_than_rounding():
    reactions, gaps = np.array([[9, 0, -1e-6, -1e-13, 0, 0]]), np.array([[0, 0, 0, 0, -1e-6, -1e-15]])
    assert list(contact._is_wrong(reactions, gaps, np.ones((1, 8)))[0]) == [False, False, True, False, True, False]


MODEL = {"AB": 9, "AL": 8, "D": 0.5, "Lp": 14, "nB": 2, "nL": 2, "sp": 1.5, "inclin": 0, "B": 2.5, "L": 2.5, "h": 1}
MODEL |= {"Zc": 2, "a": 0.5, "Zo": 2.6, "bt": 0.4, "ht": 0.6, "exc": 0, "firm": 0, "naf": -1.5, "E": 2.35e7}
MODEL |= {"EI": 5e4, "EA": 4.6e6, "Qs": 700, "Qp": 1500, "Qt": 600, "Rs": 2, "pm": 1, "gamma_c": 25, "river": 20}
MODEL |= {"rumbo": np.nan, "factor": 1}


def model(**changes):
    return Model(**{name: np.array([float(value)]) for name, value in (MODEL | changes).items()})


@pytest.mark.parametrize(
    ("shear", "naf", "push", "lever"),
    [((3, -4), -1.5, (12, -16), 0.5), ((0, 0), -0.5, (20, 0), 0), ((-1e-9, 0), -1.2, (20, 0), 0.2)],
)
def test_the_river_follows_the_wind_and_pushes_at_its_surface(shear, naf, push, lever):
    forces = np.tile([*shear, 0.0], (1, 4, 1))
    found = cap_loads(model(naf=naf), forces) - cap_loads(model(naf=naf, river=0, gamma_c=0), forces)
    assert found[0] == approx(np.tile([*push, -25 * 6.4, -push[1] * lever, push[0] * lever, 0], (4, 1)), abs=1e-9)


def test_a_frame_fails_once_its_piles_move_their_diameter_in_the_soil():
    def solved(H):
        frame = Frame(strata(CLAY), False, model(river=0), np.tile([H, 0.0, 0], (1, 4, 1)))
        return frame.fails[0], np.abs(frame.deflection).max() > 0.5

    assert [solved(H) for H in (600, 4000)] == [(False, False), (True, True)]


@pytest.mark.parametrize("head", ["LIBRE", "EMPOTRADA"])
@pytest.mark.parametrize("soil", [CLAY, SAND])
def test_the_diagram_of_a_flexible_shaft_obeys_the_equations_of_a_beam(soil, head):
    pile = {"estratos": [soil], "D": 0.8, "Lp": 9, "EI": 2e5, "Zo": 0.5, "socav": 0.5, "cabeza": head}
    pile |= {"H": 90, "M": 0 if head == "EMPOTRADA" else 40}
    table, found = xlgeo.pila_py_diagrama(**pile), steps("PILA_PY", **pile)
    z, y, turn, p, V, M = (np.array(table[x]) for x in ("z", "deflexion", "giro", "reaccion", "cortante", "momento"))
    for whole, rate, error in ((y[1:], -turn[1:], 0.002), (turn, -M / 2e5, 0.01), (M, V, 1e-9), (V[1:], -p[1:], 0.3)):
        slopes = np.diff(whole) / np.diff(z[-len(whole) :])
        assert slopes == approx((rate[1:] + rate[:-1]) / 2, abs=error * np.abs(rate).max())
    worst = np.abs(M).argmax()
    assert (found["Mmax"], found["zM"], found["Vmax"]) == approx((abs(M[worst]), z[worst], np.abs(V).max()))
    assert (V[0], V[-1], M[-1], z[-1]) == (approx(90), 0, 0, 9)


def test_a_curve_at_the_ground_and_in_a_soil_with_no_strength():
    z = np.array([0.02, 1, 3])
    light = springs.Curves(strata(SAND | {"H": 2}, SAND | {"phi": 0}), z, 1, 100, 0, False)
    assert list(light.sand) == [True, True, False] and light.secant(np.full(3, 0.01))[2] == 0
    assert light.secant(np.zeros(3))[:2] == approx(16000 * z[:2])  # a sand starts with its modulus
    soft = springs.Curves(strata(CLAY | {"cu": 0.5}), z, 1, 100, 0, False)
    assert (soft.pu, soft.y_ref) == (approx([1.5 + 0.36 + 0.005, 4.5, 4.5]), approx([0.025] * 3))


def reaction(*rows, metodo="BROMS", socav=0.0):
    return rigid.Reaction(strata(*rows), rigid.Model(metodo), *np.array([[1], [np.nan], [socav], [1]]))


@pytest.mark.parametrize("rows", [0, np.arange(1)])
def test_the_reaction_gathered_down_a_shaft(rows):
    # Clay gives 540 kN/m from 1.5 m to 3 m, and then sand gives 162 z.
    soil, one = reaction(CLAY | {"H": 3}, SAND).of_rows(rows), np.ones(np.shape(rows))
    for z, F, S, p in ((0, 0, 0, 0), (1, 0, 0, 0), (2, 270, 472.5, 540), (5, 810 + 81 * 16, 1822.5 + 54 * 98, 810)):
        assert np.ravel(soil.at_depth(z * one)) == approx([F, S, p])
        assert F == 0 or np.ravel(soil.at_force(F * one)) == approx([z, S])
    assert np.ravel(soil.at_force(1e9 * one))[0] == 43


def test_hansens_reaction_starts_at_the_scour():
    scoured, whole = reaction(CLAY, metodo="HANSEN", socav=2.0), reaction(CLAY | {"H": 38}, metodo="HANSEN")
    for z in (0.01, 0.7, 4):
        assert np.ravel(scoured.at_depth(np.array([z + 2])))[::2] == approx(
            np.ravel(whole.at_depth(np.array([z])))[::2]
        )
    assert scoured.at_depth(np.array([1.9]))[0] == 0
    assert whole.at_depth(np.array([1e-9]))[2] == approx(60 * (np.pi / 2 + 1), rel=1e-4)


@pytest.mark.parametrize("toe", [False, True])
def test_the_diagram_of_a_rigid_shaft_in_sand(toe):
    # With p = 162 z, a shaft of 4 m turns about 3 m, or about its toe.
    H, M, zr = (200, 162 * 64 / 6 - 800, 4) if toe else (162, 54 * (64 - 54), 3)
    table = rigid.diagram(strata(SAND), rigid.Model("BROMS", toe), 1, H, M, np.nan, 0, 1, 4, zr, (H / 81) ** 0.5)
    z, front = table["z"][:-1], np.minimum(table["z"][:-1], zr)
    assert table["cortante"][:-1] == approx(H - 81 * (2 * front**2 - z**2))
    assert table["momento"][:-1] == approx(M + table["cortante"][:-1] * z + 54 * (2 * front**3 - z**3), abs=1e-9)
    assert (table["z"][0], table["cortante"][-1], table["momento"][-1]) == (0, 0, 0)
    assert list(table["reaccion"][table["z"] == zr][[0, -1]]) == approx([162 * zr, 162 * zr * (1 if toe else -1)])
    assert np.isin(np.arange(41), np.round(table["z"] * 10, 9)).all()

"""The members of the pile frame, each against its textbook stiffness, and the table that reports them."""

import numpy as np
import pytest
from pytest import approx
from support.footings import steps
from support.formulas import ABSENT, G, assert_has, assert_warns, edge, spy

import xlgeo
from xlgeo.methods.piles import actions, pile
from xlgeo.methods.piles import arguments as own
from xlgeo.methods.piles.frame import Beam, Frame, Heads, Model, _axial_secant
from xlgeo.methods.piles.table import marco_pilotes

STRATA = marco_pilotes.by_name["estratos"].read(own.CLAY_OVER_SAND, False)
MODEL = {"AB": 9, "AL": 8, "D": 0.5, "Lp": 14, "nB": 2, "nL": 3, "sp": 1.5, "inclin": 12, "B": 2.5, "L": 4, "h": 0.9}
MODEL |= {"Zc": 2, "a": 0.7, "Zo": 2.6, "bt": 0.4, "ht": 0.6, "exc": 0.1, "firm": 1, "naf": -1.5, "E": 2.35e7}
MODEL |= {"EI": 5e4, "EA": 4.6e6, "Qs": 700, "Qp": 1500, "Qt": 600, "Rs": 2, "pm": 0.6, "gamma_c": 24, "river": 20}
MODEL |= {"rumbo": 30, "factor": 1.1}
FORCES = np.array([[70.0, 50, -600], [20, -35, -90], [60, 40, 450], [-15, 30, 120]])
TOWER = own.DIAGONAL | own.SITE | own.SIZE


def model(**changes):
    return Model(**{name: np.array([float(value)]) for name, value in (MODEL | changes).items()})


def solved(forces=FORCES, **changes):
    with np.errstate(all="ignore"):
        return Frame(STRATA, False, model(**changes), forces[None])


def test_a_tie_beam_when_one_cap_moves():
    beam, E = Beam(model(), 1, 0, 0), 2.35e7
    upright, flat = (0.35 * E * inertia for inertia in (0.4 * 0.6**3 / 12, 0.6 * 0.4**3 / 12))

    def ends(unknown):
        moved = np.zeros((1, 4, 6))
        moved[0, 1, unknown] = 1
        return (beam.ends(moved) - beam.held)[0]

    assert ends(0)[[0, 5]] == approx(np.array([1, -1]) * E * 0.24 / 6.5)
    assert ends(2)[[1, 2, 6, 7]] == approx(upright * np.array([12 / 6.5, 6, -12 / 6.5, 6]) / 6.5**2)
    assert ends(1)[[3, 4, 8, 9]] == approx(flat * np.array([12 / 6.5, 6, -12 / 6.5, 6]) / 6.5**2)
    # Its axis is 0.6 m over the cap's underside, and it starts 1.25 m from the centre.
    assert ends(4)[:2] == approx([0.6 * E * 0.24 / 6.5, -upright * (12 * 1.25 / 6.5**3 + 6 / 6.5**2)])


@pytest.mark.parametrize("seed", range(8))
def test_the_actions_of_a_beam_along_its_length(seed):
    frame = solved(np.random.default_rng(seed).uniform(-1, 1, (4, 3)) * 3.0**seed / 4, river=0, inclin=0)
    for beam in frame.beams:
        _, shear, moment, *_ = beam.ends(frame.moved)[0]
        x = np.linspace(0, beam.length[0], 2000)
        bending = shear * x - 1.1 * 24 * 0.24 * x**2 / 2 - moment
        found = actions.beam_actions(frame, beam)
        assert [*found.sagging, *found.hogging] == approx([max(bending.max(), 0), max(-bending.min(), 0)], abs=1e-3)


def test_piles_lean_away_from_the_centre_of_their_cap_and_a_lone_one_from_the_tower():
    sine, cosine = np.sin(np.radians(12)), np.cos(np.radians(12))
    row = Heads(model(nB=3, nL=1, sp=0.9)).axis[0, 0]
    assert row == approx(np.array([[-sine, 0, -cosine], [0, 0, -1], [sine, 0, -cosine]]))
    assert Heads(model(nB=2, nL=1)).axis[0, 2, 1] == approx([sine, 0, -cosine])
    assert Heads(model(nB=1, nL=1)).axis[0, 1, 0] == approx([-sine / 2**0.5, sine / 2**0.5, -cosine])


def test_a_pile_shortens_over_its_free_length_and_half_of_the_rest():
    frame = solved(inclin=0)
    force, move = frame.head_actions[0, :, 0], frame.head_moves[0, :, 0]
    slip = move - force * (2.1 + (frame.piles.x[0, 0, -1] - 2.1) / 2) / 4.6e6
    assert _axial_secant(frame.model, slip[None])[0] * slip == approx(force, rel=2e-3, abs=0.05)


def test_the_springs_end_on_their_curves_and_give_the_equivalent_length():
    frame = solved(inclin=0)
    _, thickness = pile.slices(STRATA, np.array([1.0]), np.array([14.0]))
    size, y50 = np.abs(frame.deflection), frame.curves.y_ref
    with np.errstate(all="ignore"):
        on_curve, yielded = (0.6 * thickness * frame.curves.secant(np.maximum(size, x * y50)) for x in (0.01, 1))
        length = frame.equivalent_length()
    assert np.abs(frame.reactions).sum() == approx((on_curve * size).sum(), rel=5e-4)
    sway = (yielded * frame.piles.shapes(yielded)[0]).sum(axis=-1)
    assert length == approx(np.cbrt(12 * 5e4 / sway), rel=1e-4)


@pytest.mark.parametrize("side", [0.7, 4])
def test_the_moment_of_a_cap_counts_only_the_piles_beyond_its_section(side):
    # Stiff piles 0.75 m from the centre, and a beam with no stiffness or weight to speak of
    stiff = {"nL": 2, "L": 2.5, "inclin": 0, "exc": 0, "river": 0, "gamma_c": 1e-9, "E": 1, "factor": 1, "a": side}
    with np.errstate(all="ignore"):
        found = actions._envelope(solved(np.tile([0.0, 0, -800], (4, 1)), **stiff))
    assert (found["inf_B"], found["sup_B"]) == approx((400 * max(0.75 - side / 4, 0), 0), abs=1e-3)
    assert (found["Nmed"], found["trabe_tension"], found["trabe_axial"]) == approx((200, 0, 0), abs=1e-3)


def test_the_table_has_each_piles_own_actions(monkeypatch):
    calls = spy(monkeypatch, actions, "_envelope")
    table = xlgeo.marco_pilotes(**TOWER | own.RIVER)
    frame = calls[-1]["frame"]
    reactions, x = frame.reactions[0], frame.piles.x[0]
    assert list(table["N"][4:20]) == approx(frame.head_actions[0, :, 0])
    assert list(table["V"][4:20]) == approx(np.abs(reactions.sum(axis=1)))
    assert list(table["M"][4:20]) == approx(np.abs((reactions * x).sum(axis=1)))
    at_head = np.isclose(np.array(table["M"][4:20], float), np.array(table["Mmax"][4:20], float))
    assert at_head.any() and np.array(table["zM"][4:20], float)[at_head] == approx(-1.3)


def test_the_table_follows_its_options(monkeypatch):
    calls = spy(monkeypatch, actions, "_frame")
    assert_has(steps("MARCO_PILOTES", **TOWER, pilote="PRECOLADO", carga="CICLICA"), A_pil=0.25)
    assert_has(steps("MARCO_PILOTES", **TOWER | {"ejes": "EMPUJE"}), A_pil=np.pi / 16)
    assert [(call["cyclic"], call["by_thrust"]) for call in calls] == [(True, False), (False, True)]


CLAY = [{"H": 40, "gamma": 17, "c": 50, "phi": 0, "E": 15000, "adh": 0.8, "eps50": 0.01}]


def test_what_the_frame_takes_from_the_site(monkeypatch):
    calls = spy(monkeypatch, actions, "_envelope")
    found = steps("MARCO_PILOTES", **TOWER | {"estratos": CLAY}, zn=5, pilote="PRECOLADO", nL=1)
    assert_has(found, Fn_pil=80 * 4.1, Qs_pil=80 * 11, Hrio=ABSENT, eta=1 - 18.435 / 180)
    numbers = calls[-1]["frame"].model.rows(0)
    assert (numbers.Qt, numbers.river, numbers.pm) == approx((80 * 15.1, 0, 0.6))
    steps("MARCO_PILOTES", **TOWER | {"estratos": CLAY, "nB": 1})
    numbers = calls[-1]["frame"].model.rows(0)
    assert (numbers.Rs, numbers.pm) == (1, 1)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"A_agua": 5.6 + 0.5 * 2**0.5, "p_agua": 2.8, "Hrio": 20 + 4.2 * (5.6 + 0.5 * 2**0.5) + G}),
        ({"Hagua": None}, {"Hrio": 4.2 * (5.6 + 0.5 * 2**0.5) + G}),
        ({"vel": None}, {"Hrio": 20 + G, "A_agua": ABSENT}),
        # A cap from 0.7 m under the ground, of which the scour bares 0.3 m
        ({"Zc": 0.2, "socav": 0.3}, {"A_agua": 1.8 * 2.5 * 2**0.5}),
        ({"naf": -0.5}, {"z_cab": 1.2}),
        ({"naf": 0.5, "vel": None}, {"z_cab": 0}),
        ({"inclin": 1}, {"l_pil": 17.3 / np.cos(np.radians(1))}),
    ],
    ids=str,
)
def test_a_river_by_hand(changes, expected):
    assert_has(steps("MARCO_PILOTES", **TOWER | own.RIVER | changes), **expected)


@pytest.mark.parametrize(
    ("function", "words", "quiet", "loud"),
    [
        edge("MARCO_PILOTES", TOWER, "no hay corriente", rumbo=(None, 30)),
        edge("MARCO_PILOTES", TOWER | own.RIVER, "Sin vel", vel=(2, None)),
        edge("MARCO_PILOTES", TOWER, "no toca los pilotes", zn=(0, 0.5)),
    ],
)
def test_where_a_warning_starts(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)

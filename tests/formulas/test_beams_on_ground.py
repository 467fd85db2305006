"""The statics and the contact of a beam on the ground, against plainer routes."""

from itertools import product

import numpy as np
import pytest
from pytest import approx
from support.footings import steps
from support.formulas import assert_has, assert_warns, edge, spy

from xlgeo.checks.slab.beam import Beam as Web
from xlgeo.checks.strip.reinforcement import Flange
from xlgeo.methods.expansive import beam, interaction
from xlgeo.methods.expansive.contact import Contact, Contacts
from xlgeo.methods.expansive.statics import Diagram, Loads, mean_reactions, tributary_edges

X = np.linspace(0, 6, 7)


@pytest.mark.parametrize("seed", range(4))
def test_shear_and_moment_against_thin_slices(seed):
    chance = np.random.default_rng(seed)
    reactions, loads = chance.uniform(0, 60, 7), Loads(np.array([1.2, 4.4]), *chance.uniform(-40, 90, (2, 2)))
    x = (np.arange(12000) + 0.5) / 2000
    past = x[:, None] > loads.x
    net = reactions[np.rint(x).astype(int)] - 10
    V = (np.cumsum(net) - net / 2) / 2000 - past @ loads.P
    M = (np.cumsum(V) - V / 2) / 2000 + past @ loads.M
    diagram = Diagram(tributary_edges(X, 6), reactions, 10, loads)
    found, table = diagram.extremes(), diagram.table()
    assert [found[name] for name in ("Mmax", "Mmin", "Vmax")] == approx(
        [max(M.max(), 0), min(M.min(), 0), np.abs(V).max()], abs=0.1
    )
    assert found["xMmax"] == approx(x[M.argmax()], abs=0.01)
    assert np.interp(x[::50], table["x"], table["cortante"]) == approx(V[::50], abs=1e-6)
    assert table["momento"][np.isclose(table["x"], 1.2)] == approx(M[[2399, 2400]], abs=0.1)

    for length in (0.4, 1.7):
        totals, count = np.append(0, np.cumsum(net + 10)), round(2000 * length)
        means, found = (totals[count:] - totals[:-count]) / count, mean_reactions(X, reactions, length)
        assert (found.min(), found.max()) == approx((means.min(), means.max()))


def by_trying_every_contact(flexibility, rigid, balance, overlap, totals):
    for touching in map(np.array, product((True, False), repeat=7)):
        if touching.sum() > 1:
            system = np.block(
                [[flexibility[touching][:, touching], -rigid[touching]], [balance[:, touching], np.zeros((2, 2))]]
            )
            found, reactions = np.linalg.solve(system, np.append(overlap[touching], totals)), np.zeros(7)
            reactions[touching] = found[:-2]
            gaps = flexibility @ reactions - rigid @ found[-2:] - overlap
            if reactions.min() >= 0 and gaps.min() > -1e-12:
                return reactions, gaps
    raise AssertionError


@pytest.mark.parametrize("seed", range(6))
def test_both_ways_of_releasing_nodes_find_the_one_contact_that_holds(seed):
    chance = np.random.default_rng(seed)
    flexibility, rigid = 1e-3 * 0.4 ** np.abs(X[:, None] - X), np.column_stack([np.ones(7), X / 6])
    problem = (chance.uniform(-0.03, 0.03, 7), np.array([0.5, 0.5 * chance.uniform(0.3, 0.7)]) * (1, 20)[seed % 2])
    reactions, gaps = by_trying_every_contact(flexibility, rigid, rigid.T / 7, *problem)
    contacts = Contacts(flexibility, rigid, rigid.T / 7)
    known = contacts.known(*problem)[None]
    answers = [[x[0] for x in contacts.released(known, is_unique)] for is_unique in (True, False)]
    answers.append(Contact(contacts.matrix, known[0]).released())
    if seed % 2:  # with so much load the quick way needs no help
        answers.append([x[0] for x in contacts._exchanged(known, contacts.bonded(known)[0])])
    for unknowns, openings in answers:
        assert (unknowns[:-2], openings * contacts.scale) == (approx(reactions, abs=1e-9), approx(gaps, abs=1e-12))


def test_a_simply_supported_beam_under_each_kind_of_load():
    _, by_line_loads = beam._unit_beam(6)
    uniform = by_line_loads.sum(axis=1)
    assert uniform[0::2] == approx(X * (216 - 12 * X**2 + X**3) / 24, abs=1e-9)
    assert uniform[1::2] == approx((216 - 36 * X**2 + 4 * X**3) / 24, abs=1e-9)


SOIL = [{"H": 4, "gamma": 16, "E": 5000, "nu": 0.3}]
HOGGING = {"x": [0, 3, 6], "expansion": [0, 0.08, 0]}
BEAM = {"L": 6, "B": 1.2, "EI": 2e5, "w": 30, "estratos": SOIL, "barras": 12}


@pytest.mark.parametrize(
    ("function", "words", "quiet", "loud"),
    [
        edge("ISE_ZAPATA", BEAM | {"w": 0.3}, "reacciones negativas", despegue=False, expansion=(None, HOGGING)),
        edge("ISE_ZAPATA", BEAM, "se despega", expansion=(None, HOGGING)),
    ],
)
def test_where_a_warning_starts(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


@pytest.mark.parametrize(("Mmax", "Mmin", "total"), [(40, -5, 100), (5, -40, 100), (1, -1, 400)])
def test_a_mesh_is_coarse_past_a_twentieth_of_the_greatest_moment(monkeypatch, Mmax, Mmin, total):
    told = []
    monkeypatch.setattr(interaction, "warn", lambda condition, _: told.append(bool(condition)))
    for change in (1.99, 2.01):
        interaction.warn_of_mesh(change, Mmax, Mmin, total, 10)
    assert told == [False, True]


def test_a_strip_footing_is_designed_for_the_beam_that_lifts(monkeypatch):
    webs, flanges = spy(monkeypatch, Web, "design"), spy(monkeypatch, Flange, "design")
    strip = {"L": 6, "B": 1.2, "Df": 0.8, "h": 0.3, "bw": 0.3, "hw": 0.6, "wm": 20, "fc": 25, "fy": 412, "qa": 150}
    s = steps("REV_CORRIDA", **strip, estratos=SOIL, centro=HOGGING, barras=12, gamma_c=24, FCarga=1.5)
    alone = BEAM | {"EI": s["EI"], "w": s["w"], "Df": 0.8, "expansion": HOGGING}
    lifted, cracked = steps("ISE_ZAPATA", **alone), steps("ISE_ZAPATA", **alone | {"EI": s["EI"] / 2})
    assert lifted["Ldesp"] > 0
    assert_has(s, Mmin=lifted["Mmin"], Vmax=lifted["Vmax"], Lef=6 - lifted["Ldesp"], rmin=0)
    assert_has(s, q=6 * s["w"] / 1.2 / s["Lef"], r_centro=max(lifted["distorsion"], cracked["distorsion"]) / 0.003)
    assert list(webs[0].values())[1:] == approx([1.5 * s["Mmax"], -1.5 * s["Mmin"], 1.5 * s["Vmax"], 6])
    assert list(flanges[0].values())[1:] == approx([1.5 * (s["rmax"] / 1.2 - 15.2), 1.5 * 15.2])

"""How a line and a building choose among sizes, on made-up checks."""

from math import log
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from xlgeo.checks import search
from xlgeo.checks.building import search as buildings
from xlgeo.checks.building import site
from xlgeo.checks.line import grouping
from xlgeo.checks.line.kind import Demand, Kind
from xlgeo.checks.line.kinds import KINDS
from xlgeo.checks.verdict import NO_CAPACITY


class Needs(search.Problem):
    """Each leg has the least D and Lp that hold it."""

    def grid(self, sizes, steps=(), rows=slice(None)):
        return {"DC": np.maximum(*(self.cases[name] / sizes[name][:, None] for name in ("D", "Lp")))}


@pytest.mark.parametrize(
    ("short", "tall", "expected", "searched"),
    [((1, 8), (1, 9), (1, 9), [2]), ((1.1, 9), (1, 9), (1.1, 9), [2, 0.5]), ((1.1, 8), (1, 9), (1.1, 9), [2, 0.5])],
)
def test_every_leg_takes_the_size_of_the_tallest_of_the_shortest_or_of_both(short, tall, expected, searched):
    cases, heights = dict(zip(("Zo", "D", "Lp"), np.array([(0.5, *short), (2, *tall)]).T, strict=True)), []

    def cheapest(problem):
        heights.append(problem.common["Zo"])
        return SimpleNamespace(size={name: column.item() for name, column in problem.cases.items()})

    size = Kind.for_every_leg(KINDS["PILA"], Needs(None, cases, {}), cheapest)
    assert ((size["D"], size["Lp"]), heights) == (expected, searched)


def test_a_case_with_no_name_is_numbered_on_every_leg():
    demand = Demand({}, {"caso": np.array(["", "Viento", ""])}, (0.3, 0.9), [], None)
    assert [Kind.case_name(None, demand, row) for row in range(6)] == ["Caso 1", "Viento", "Caso 3"] * 2


def test_two_types_are_as_far_apart_as_the_ratios_of_their_dimensions():
    one, other = (grouping.Shape(KINDS["PILA"], (), values) for values in ((1.0, 8.0), (1.5, 4.0)))
    assert [one.distance(other), other.distance(one)] == approx([log(3)] * 2)
    assert [one.is_like(x) for x in (other, other._replace(materials=(25,)))] == [True, False]


def sizer(monkeypatch, width, thickness, columns=1):
    """`width` and `thickness` give the ratios that each one answers to, from B and h."""

    def check(self, rows, B, h, job=None):
        return SimpleNamespace(worst=lambda keys: (width if "presion" in keys else thickness)(B, h))

    monkeypatch.setattr(buildings.Sizer, "check", check)
    job = SimpleNamespace(rec=0.075, rules=SimpleNamespace(norma="ACI2019"), varilla=6, Df=1.5)
    sides = np.full(columns, 0.4)
    return buildings.Sizer(job, buildings.Grid(1, 0.1, 5, 0.2), {"place": 0 * sides, "a": sides, "aL": sides})


@pytest.mark.parametrize("columns", [1, 90, 300])
@pytest.mark.parametrize(
    ("width", "thickness", "expected"),
    [
        (lambda B, h: 0.5 / B, lambda B, h: 0.2 / h, (0.6, 0.25)),
        (lambda B, h: 1.55 / B, lambda B, h: 0.72 / h, (1.6, 0.75)),
        (lambda B, h: 1.65 / B, lambda B, h: 0.72 / h, (1.7, 0.75)),
        (lambda B, h: (2.02 + h) / B, lambda B, h: B / 4.1 / h, (2.8, 0.7)),  # each pushes the other
        (lambda B, h: 4.95 / B, lambda B, h: 1.49 / h, (5, 1.5)),
        (lambda B, h: 1.1 + abs(B - 3.3), lambda B, h: 9 / h, (3.3, 1.5)),  # the closest, when none passes
    ],
)
def test_width_and_thickness_grow_in_turn_until_both_hold(monkeypatch, columns, width, thickness, expected):
    own, rows = sizer(monkeypatch, width, thickness, columns), np.arange(columns)
    found = own.grown({name: np.full(columns, options[0]) for name, options in own.options.items()}, rows, rows, None)
    assert set(zip(found["B"], found["h"], strict=True)) == {expected}


def test_a_footing_is_never_its_own_neighbour():
    layout = site.Layout(*np.array([[0, 3, 3], [0, 4, 4.0], [2, 2, 2], [2, 3, 3]]))
    with np.errstate(all="ignore"):
        room, others = site.overlaps(layout)
        slopes, steepest = site.distortions(layout, np.full(3, 0.02))
    assert (list(room), list(others)) == ([0.625, NO_CAPACITY, NO_CAPACITY], [1, 2, 1])
    assert (list(slopes), list(steepest)) == ([0, 0, 0], [1, 0, 0])

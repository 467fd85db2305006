"""The search for a slip circle, on made-up factors whose least is known."""

import math

import numpy as np
import pytest
from pytest import approx
from support.formulas import spy, tan

from xlgeo.methods.slopes import bishop, search
from xlgeo.methods.slopes.section import Section, Soil

FACE = 200**0.5


def section(**changes):
    soil = Soil(*np.array([[0.0], [30], [10], [tan(20)], [20]]))
    return Section(10, math.radians(45), soil, math.inf, math.inf, 0, (-math.inf, 0), 0)._replace(**changes)


def descend(monkeypatch, factor, *starts):
    """Where each start ends, and the trials of each move."""
    tried = []

    def factors(_, trials):
        tried.append(trials.copy())
        return factor(trials)

    monkeypatch.setattr(search, "_factors", factors)
    return search._descend(section(), np.array(starts, float)), tried


@pytest.mark.parametrize("least", [(-7.3, 18.1, 0.62), (-1.2, 9.4, 0.23), (-16.6, 31.7, 0.91)])
def test_the_descent_finds_the_bottom_of_a_bowl(monkeypatch, least):
    span = least[1] - least[0]

    def bowl(trials):
        return 1 + np.abs((trials[:, :3] - least) / (span / 2, span / 2, 1)).sum(axis=1)

    [found], tried = descend(monkeypatch, bowl, (-5, 15, 0.5, 30))
    assert bowl(found[None]) - 1 < 3e-3 and found[3] == 30 and len(tried) < 40


def test_a_trial_moves_both_ends_alike_in_proportion_to_its_span_and_keeps_a_stride_that_gains(monkeypatch):
    _, tried = descend(monkeypatch, lambda trials: 2 - trials[:, 2], (-5, 15, 0.5, 30))
    assert np.array([np.unique(column) for column in tried[0].T[:3]]) == approx(
        np.array([[-6, -5, -4], [14, 15, 16], [0.4, 0.5, 0.6]])
    )
    assert np.array([trials[0] for trials in tried[:6]]) == approx(
        np.array([(-5, 15, n / 10, 30) for n in range(5, 11)])
    )


def test_on_level_factors_a_trial_stays_and_its_neighbours_close_in_to_a_thousandth(monkeypatch):
    found, tried = descend(monkeypatch, lambda trials: np.ones(len(trials)), (-5, 15, 0.5, 30))
    strides = np.array([np.ptp(trials[:, 2]) / 2 for trials in tried])
    assert found.tolist() == [[-5, 15, 0.5, 30]]
    assert (strides[1:] < strides[:-1] / 2.01).all() and strides[-2] > 2e-3 > strides[-1] > 1e-3


@pytest.mark.parametrize(("behind", "moves"), [(1.01, 6), (1.1, 3), (1.5, 1)])
def test_a_trial_is_given_up_the_sooner_the_further_behind_it_is(monkeypatch, behind, moves):
    """It may gain twelve times its stride, which goes 0.1, 0.04, 0.016, 0.0064, 0.0026 and 0.001."""
    _, tried = descend(
        monkeypatch, lambda x: np.where(x[:, 3] == 30, 2, 2 * behind), (-5, 15, 0.5, 30), (-5, 15, 0.5, 20)
    )
    assert sum(20 in trials[:, 3] for trials in tried) == moves


@pytest.mark.parametrize(
    ("hollows", "kept"),
    [([2.59, 2, 2.61, 2.3], [2, 2.3, 2.59]), ([2, 2, 2.1], [2, 2.1]), (2 + np.arange(10) / 99, 2 + np.arange(8) / 99)],
)
def test_the_search_starts_from_the_best_few_hollows_that_differ(monkeypatch, hollows, kept):
    known = {}

    def factors(_, trials):
        values = np.full(len(trials), np.inf)
        values[: 2 * len(hollows) : 2] = hollows  # none beside another
        known.update(zip(map(tuple, trials), values, strict=True))
        return values

    monkeypatch.setattr(search, "_factors", factors)
    assert [known[tuple(start)] for start in search._starts(section())] == approx(list(kept))


def places(slope, ceiling, floor):
    grid = search._grid(slope, ceiling, floor)
    return [np.unique(grid[..., axis]) for axis in range(3)]


@pytest.mark.parametrize("floor", [4, 10])
def test_circles_above_the_toe_leave_evenly_along_their_part_of_the_face(floor):
    entries, exits, _ = places(section(), 0, floor)
    assert exits == approx(floor * 2**0.5 * np.arange(1, 5) / 4)
    assert np.diff([*entries[entries >= 0], exits[-1]]) / exits[-1] == approx([1 / 3] * 3, abs=0.035)


def test_the_starts_crowd_towards_the_crest_and_the_toe_and_reach_further_on_a_flatter_slope():
    entries, exits, bulges = places(section(), 0, 30)
    for distances in (-entries[entries <= 0][::-1], exits[exits > FACE - 1e-9], -bulges[::-1]):
        assert (np.diff(distances, 2) > 1e-9).all()
    assert places(section(beta=math.radians(20)), 0, 30)[0][0] < entries[0] < -2 * 30


def test_only_what_crops_out_on_the_face_above_the_floor_adds_a_start():
    plain = len(places(section(), 0, 30)[0])
    assert [len(places(section(), ceiling, 30)[0]) - plain for ceiling in (0.5, 9.9, 10)] == [1, 1, 0]
    assert [len(places(section(water=water), 0, 6)[0]) - plain for water in (5.9, 6)] == [1, 0]


def test_a_load_adds_starts_just_inside_its_near_edge_and_half_way_to_the_crest():
    plain, loaded = (places(section(q=q, load=(-9, -3)), 0, 30) for q in (0, 50))
    assert np.setdiff1d(loaded[0], plain[0]) == approx([-9, -6, -3 - 10 / 100, -3, -1.5])
    assert np.setdiff1d(loaded[1], plain[1]).max() < FACE / 8


def test_a_circle_cannot_leave_the_face_under_its_floor_nor_enter_past_the_toe():
    trials = np.array([[-3, 20, 0.5, 6], [20, 25, 0.5, 30], [-3, -1, 0.5, 30]])
    assert search._bounded(section(), trials)[:, :2] == approx(
        np.array([[-3, 6 * 2**0.5], [FACE - 0.2, 25], [-3, 0.2]])
    )


def test_a_circle_that_leaves_at_the_toe_may_be_as_flat_as_its_chord():
    slope = section()
    flat, full = search._arcs(slope, np.array([[-10, slope.face, bulge, 30] for bulge in (0.01, 1)])).radius[:, 0]
    half_chord, upright = 500**0.5 / 2, math.atan(2)
    assert (flat, full) == approx((half_chord / math.sin(upright / 100), half_chord / math.sin(upright)))


def test_the_critical_circle_is_weighed_again_with_many_more_slices(monkeypatch):
    calls = spy(monkeypatch, search, "balance")
    slip = search.critical_slip(section())
    ends = (math.asin((slip.x - x) / slip.radius) for x in (slip.x_entry, slip.x_exit))
    arc = bishop.Arcs(*(np.array([[x]]) for x in (slip.x, slip.z, slip.radius, *ends)))
    assert slip.factor == approx(bishop.balance(section(), arc, 2000).factor[0], rel=1e-6)
    assert calls[-1]["pieces"] > 10 * calls[0]["pieces"]
    assert (slip.z_entry, slip.z_exit, slip.x_exit) == approx((0, 10, 10), abs=0.02)


def test_plain_ground_is_cut_into_even_pieces_and_at_its_two_corners():
    entry, leaving = math.acos(3 / 17), -math.acos(13 / 17)
    arcs = bishop.Arcs(*(np.array([[x]]) for x in (7.7, -3, 17, entry, leaving)))
    _, length = bishop._slices(section(), arcs, 4)
    cuts = np.sort([*np.linspace(leaving, entry, 5), math.asin(7.7 / 17), math.asin(-2.3 / 17)])
    assert length[0] == approx(np.tile(17 * np.diff(cuts) / 2, 2))


@pytest.mark.parametrize("level", [0.5, 13.9])
def test_the_water_cuts_an_arc_in_two_places(level):
    # The arc goes down to 14 m. Water above the toe also meets the face; under it, it meets the arc twice.
    arcs = bishop.Arcs(*(np.array([[x]]) for x in (7.7, -3, 17, math.acos(3 / 17), -math.acos(13 / 17))))
    dry, wet = ((bishop._slices(slope, arcs, 4)[1] > 1e-9).sum() for slope in (section(), section(water=level)))
    assert wet - dry == 2 * 2  # two slices to a piece

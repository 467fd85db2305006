"""The slices of a slip circle, and where the search for it looks."""

import math

import numpy as np
import pytest
from pytest import approx
from support.footings import steps
from support.formulas import assert_refuses, assert_warns, edge, spy, tan

from xlgeo.methods.slopes import bishop, search, stability
from xlgeo.methods.slopes.section import Section, Soil


def bands(*rows):
    """Each row has a bottom, c and φ."""
    bottoms, c, phi = np.array(rows, float).T
    return Soil(np.append(0, bottoms[:-1]), bottoms, c, np.tan(np.radians(phi)), np.full(len(rows), 20.0))


def section(soil, **changes):
    return Section(10, math.radians(45), soil, math.inf, math.inf, 0, (-math.inf, 0), 0)._replace(**changes)


@pytest.mark.parametrize(("water", "pool"), [(0.5, 8), (6, 6), (11, math.inf)])
def test_no_slice_straddles_a_corner_a_stratum_or_the_water(water, pool):
    slope = section(bands((3, 5, 30), (12, 20, 10), (30, 40, 0)), water=water, pool=pool, q=50, load=(-4, -1))
    x, z, radius = 7.7, -3, 17
    arcs = bishop.Arcs(*(np.array([[v]]) for v in (x, z, radius, math.acos(3 / 17), -math.acos(13 / 17))))
    alpha, length = (own[0].reshape(2, -1) for own in bishop._slices(slope, arcs, 3))
    middle, half = alpha.mean(axis=0), length[0] / radius
    cuts = np.concatenate([middle - half, middle + half])
    assert length.sum() == approx(radius * (math.acos(3 / 17) + math.acos(13 / 17)))
    for corner in (0, 10, -4, -1, *(level for level in (water, pool) if level < 10)):
        assert np.isclose(x - radius * np.sin(cuts), corner).any(), corner
    for level in (3, 12, water):
        crossings = set(np.sign(cuts[np.isclose(z + radius * np.cos(cuts), level)]))
        assert crossings == ({1, -1} if level > 10 else {1}), level


def test_the_bands_of_a_profile_and_their_weight():
    rows = [{"H": 2, "gamma": 18, "c": 5, "phi": 30}, {"H": 3, "gamma": 18, "c": 9, "phi": 30}]
    rows += [{"H": 4, "gamma": 18, "gamma_sat": 21, "c": 9, "phi": 1}]
    soil = Soil.of(stability.talud_fs.by_name["estratos"].read(rows, False), 6, drained=True)
    assert np.array(soil).T == approx(
        np.array([[0, 2, 5, tan(30), 18], [2, 5, 9, tan(30), 18], [5, 6, 9, tan(1), 18], [6, 9, 9, tan(1), 21]])
    )
    z = np.array([1, 4, 5.5, 8])
    assert (list(soil.band_at(z)), soil.weight(z)) == ([0, 1, 2, 3], approx([18, 72, 99, 150]))


@pytest.mark.parametrize(
    ("lower", "floors"), [((10.5, 20), [4, 30]), ((10, 21), [4, 30]), ((9, 19), [30]), ((10, 20), [30])]
)
def test_a_stratum_on_a_firmer_one_is_searched_apart(monkeypatch, lower, floors):
    grids = spy(monkeypatch, search, "_grid")
    with np.errstate(all="ignore"):
        search._starts(section(bands((4, 10, 20), (30, *lower))))
    assert [call["floor"] for call in grids] == floors


def test_the_search_starts_from_every_feature_of_the_ground():
    soil, root = bands((30, 10, 20)), 2**0.5
    grid = search._grid(section(soil, water=7, q=50, load=(-5, -1)), 0.5, 30)
    entries, exits, bulges = (np.unique(grid[..., axis]) for axis in range(3))
    # The crest, the outcrops of the stratum and of the water, and both edges and the middle of the load
    assert all(np.isclose(entries, place).any() for place in (0, 0.5 * root, 7 * root, -5, -1, -3))
    assert np.isclose(exits, 10 * root).any() and exits.max() > 10 * root + 30 and bulges.max() == 1
    wide = search._grid(section(soil, q=50, load=(-math.inf, -1)), 0, 30)[..., 0]
    assert np.isfinite(wide).all() and -200 < wide.min() < -60 and wide.max() < 10 * root


def test_a_circle_that_leaves_past_the_toe_is_at_least_deep_enough_to_pass_through_it():
    slope = section(bands((30, 10, 20)))
    arcs = search._arcs(slope, np.array([[3.0, slope.face + 4, 0.01, 30]]))
    assert np.hypot(10 - arcs.x, 10 - arcs.z) == approx(arcs.radius)


SOIL = {"H": 12, "gamma": 20, "c": 10, "phi": 25}
SLOPE = {"H": 5, "beta": 30, "estratos": [SOIL], "naf": "NO"}


@pytest.fixture
def sections(monkeypatch):
    """Those that would be searched. Each gives the same circle."""
    seen = []

    def slip(one):
        seen.append(one)
        return search.Slip(*[1.0] * 11, 0.19 if one.kh else 0.21, 0)

    monkeypatch.setattr(stability, "critical_slip", slip)
    return seen


def test_the_section_that_is_searched(sections):
    steps("TALUD_FS", **SLOPE, q=40, B=2, d=1, Hagua=0.5)
    assert [(one.load, one.pool, one.water) for one in sections] == [((-3, -1), 4.5, 4.5)]


@pytest.mark.parametrize(
    ("soil", "analisis", "cohesions", "condition"),
    [
        ({"cu": 40}, "AMBOS", [10, 40], "DRENADO"),
        ({"cu": 40}, "NO DRENADO", [40], "NO DRENADO"),
        ({"phi": 1}, "NO DRENADO", [10], "DRENADO"),
        ({"phi": 0}, "DRENADO", [10], "NO DRENADO"),
    ],
)
def test_the_analyses_that_a_soil_allows(sections, soil, analisis, cohesions, condition):
    found = steps("TALUD_FS", **SLOPE | {"estratos": [SOIL | soil]}, analisis=analisis)
    assert ([one.soil.c[0] for one in sections], found["condicion"]) == (cohesions, condition)


@pytest.mark.parametrize(
    ("function", "words", "quiet", "loud"),
    [
        edge("TALUD_FS", SLOPE, "muy empinado", kh=(0, 0.1)),
        edge("TALUD_FS", SLOPE, "no tiene phi", estratos=[SOIL | {"phi": 0}], analisis=("AMBOS", "DRENADO")),
        edge(
            "TALUD_FS", SLOPE, "no tiene phi", analisis="DRENADO", estratos=([SOIL | {"phi": 1}], [SOIL | {"phi": 0}])
        ),
    ],
)
def test_where_a_warning_starts(sections, function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


LIGHT = SLOPE | {"estratos": [SOIL | {"H": 4.4, "gamma": 9}, SOIL]}


@pytest.mark.parametrize(
    ("function", "words", "quiet", "loud"),
    [
        edge("TALUD_FS", LIGHT, "peso del agua", Hagua=(0.5, 0.7)),
        edge("TALUD_FS", LIGHT, "peso del agua", Hagua=0.5, naf=(4.6, 4.3)),
        edge("TALUD_FS", LIGHT, "peso del agua", naf=4.9, Hagua=(0.5, 0.7)),
    ],
)
def test_where_a_refusal_starts(sections, function, words, quiet, loud):
    assert_refuses(function, words, quiet, loud)

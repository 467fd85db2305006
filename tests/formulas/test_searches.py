"""The searches of `DIM_*`, against trying everything, and the sizes and cases that each one tries."""

import numpy as np
import pytest
from pytest import approx

from xlgeo import EntradaInvalida
from xlgeo.checks import search
from xlgeo.checks.footing import search as footings
from xlgeo.checks.footing.sizing import dim_zapata
from xlgeo.checks.piles import search as piles
from xlgeo.checks.piles.check import EXAMPLE_SITE, rev_pilotes
from xlgeo.checks.piles.checklist import CHECKS
from xlgeo.checks.rock import search as rock
from xlgeo.checks.shaft import search as shafts
from xlgeo.checks.shaft.check import rev_pila
from xlgeo.checks.tower import search as towers
from xlgeo.checks.tower.check import rev_zapata_torre
from xlgeo.checks.verdict import FAILS, INCOMPLETE, MOOT, PASSES, WAIVED
from xlgeo.core.rows import compute
from xlgeo.methods.piles import arguments as own
from xlgeo.methods.shafts.compression import SIDE_SLIP, settlement


@pytest.fixture(autouse=True)
def _as_in_any_solver():
    with np.errstate(all="ignore"):
        yield


class Tabulated(search.Problem):
    """A check whose results are two tables, by size and case."""

    def grid(self, sizes, steps=(), rows=slice(None)):
        ratios = np.maximum(self.common["DC"], self.common.get("slow", 0))
        return {"DC": ratios[sizes["n"]][:, rows], "steel": self.common["steel"][sizes["n"]][:, rows]}


@pytest.mark.parametrize("seed", range(40))
def test_each_search_finds_what_trying_everything_does(seed):
    chance, sizes = np.random.default_rng(seed), {"n": np.arange(150)}
    quick, slow = chance.uniform(0.2, 1.1 + seed / 30, (2, 150, 4))
    steel, floor = chance.uniform(0, 1, (150, 4)), np.sort(chance.uniform(0, 1, 150))
    problem = Tabulated(None, {}, {"DC": quick, "slow": slow, "steel": steel}, ("slow",))
    ratios = np.maximum(quick, slow)
    passes = ratios.max(axis=1) <= 1

    first = search.cheapest(problem, sizes, telling=[[], [2]][seed % 2], batch=1 + seed)
    priced = search.Priced(sizes, floor, lambda some, grid: floor[some["n"]] + grid["steel"].max(axis=1))
    least = search.least_cost(problem, priced, steps=())
    closest = search.closest(problem, sizes)
    assert (closest.size["n"], closest.passes) == (ratios.max(axis=1).argmin(), passes.any())
    if not passes.any():
        assert first is least is None
        return
    assert (first.size["n"], first.row, first.passes) == (passes.argmax(), ratios[passes.argmax()].argmax(), True)
    assert least.size["n"] == np.where(passes, floor + steel.max(axis=1), np.inf).argmin()


def test_multiples_keep_both_ends_and_nothing_beyond():
    assert list(search.multiples(0.1 + 0.2, 0.7, 0.1)) == [0.3, 0.4, 0.5, 0.6, 0.7]
    assert list(search.multiples(0.301, 0.699, 0.1)) == [0.4, 0.5, 0.6]
    assert list(search.rounded_up(np.array([0.1 + 0.2, 0.301]), 0.1)) == [0.3, 0.4]


def test_the_worst_state_and_what_each_unlike_case_lacks():
    order = [FAILS, INCOMPLETE, WAIVED, PASSES, MOOT]
    assert [search.worst_state(order[start:][::-1]) for start in range(5)] == order
    assert search.worst_state([PASSES, np.nan]) == FAILS

    class Lacking(search.Problem):
        def run(self, size, row, mks=False):
            return type("Run", (), {"lacks": [row]})

    states = np.array([[PASSES, INCOMPLETE, INCOMPLETE, PASSES], [PASSES, PASSES, PASSES, INCOMPLETE]])
    assert search.lacks_of(Lacking(None, {}, {}), {}, states) == (1, 3)
    assert search.lacks_of(Lacking(None, {}, {}), {}, states, but=2) == (3,)


def test_a_footing_meets_each_case_with_its_variable_part_without_it_and_added_up():
    rows = [{"P": 100}, {"P": 200, "Pq": 0.5, "FCarga": 1.1}, {"P": 300, "MBq": 7, "FCarga": 1.5}]
    cases = footings._cases("NTC", dim_zapata.by_name["cargas"].read(rows, False))
    assert list(cases["row"]) == [1, 2, 3, 2, 3, 2, 3]
    assert list(cases["P"]) == [100, 200, 300, 200, 300, 200.5, 300]
    assert list(cases["MB"] - cases["MBq"]) == [0, 0, -7, 0, 0, 0, 7]
    assert list(cases["FCarga"][1:]) == [1.1, 1.5, footings.GRAVITY_FACTOR, 1.5, 1.1, 1.5]


def test_the_sizes_of_a_footing_in_order_of_cost():
    common = {"a": 0.3, "aL": np.nan, "rec": 0.09, "norma": "ACI2019", "varilla": 6, "Df": 3}
    sizes = footings._candidates(common, footings.Grid(1.5, 0.1, 2, 0.1))
    # The thinnest has the cover, a bar and a depth of 15 cm.
    assert [(sizes[name].min(), sizes[name].max()) for name in "BLh"] == [(0.6, 2), (0.9, 3), (0.3, 2)]
    assert len(sizes["B"]) == 15 * 35
    assert np.diff(sizes["B"] * sizes["L"] * (sizes["h"] + 0.3)).min() > -1e-8
    assert footings._candidates(common | {"aL": 1.2}, footings.Grid(1.5, 0.1, 2, 0.1))["B"].min() == 0.8


def test_the_sizes_of_a_tower_footing():
    sizes = towers._sizes(towers.Limits(1.6, 2.2, 1.2, 0.3, 0.1, 0.25), 0.5)
    assert list(np.unique(sizes["B"])) == [0.7, 0.8, 0.9, 1, 1.1, 1.2]
    assert list(np.unique(sizes["Df"])) == [1.6, 1.85, 2.1]
    assert np.unique(sizes["h"]) == approx(np.linspace(0.3, 1.5, 25))
    assert towers.pedestal_sides(0.5, 0.6) == [0.5, 0.55, 0.6]
    assert towers.pedestal_sides(0.52, 0.6) == [0.52, 0.55, 0.6]


def loads(P, HB, HL):
    zero = np.zeros(len(P))
    return {
        "P": np.array(P, float),
        "HB": HB + zero,
        "HL": HL + zero,
        "MB": zero,
        "ML": zero,
        "cuadrante": zero * np.nan,
    }


def tower(cases):
    data = {p.name: p.read(None, False) for p in rev_zapata_torre.parameters if p.optional}
    return towers.problem_of(cases, [0.3], data | {"gamma": 16, "beta_arr": 15, "qa": 150, "alfa_pata": 80})


def test_the_telling_cases_of_a_tower_footing_have_the_most_load_or_moment():
    # A leg at 80° takes 17.6 % of its load as shear with no moment.
    P = np.array([300, 900, 500, -700, -200, -300, 0.5])
    HB, HL = 0.176 * np.abs(P) + [5, 0, 30, 0, 10, 25, 0], 0.176 * np.abs(P) + [50, 0, 30, 0, 45, 25, 0]
    assert towers.telling(tower(loads(P, HB, HL))) == {1, 2, 3, 4}


@pytest.mark.parametrize("P", [[600], [-400], [500, -300]])
def test_the_screen_of_a_tower_footing_drops_only_what_fails(P):
    problem, limits = tower(loads(P, 0, 0)), towers.Limits(1.5, 3, 4, 1.4, 0.25, 0.5)
    sizes, kept = towers._sizes(limits, 0.5), towers._plausible(problem, limits, 0.5)
    shape = {"Zo": 0.3, "gamma": 16, "beta_arr": 15}

    holds = compute(towers.cfe_arranc, **sizes, **shape)["Ra"] >= -min(P) * towers.uplift_factor(True)
    on_load, on_soil = towers.bearing_factors(True, np.nan)
    bears = (max(P) < 0) | (on_load * (max(P) / sizes["B"] ** 2 + 16 * sizes["Df"]) <= on_soil * 150)
    assert 0 < kept.sum() < len(kept) and list(kept) == list(holds & bears)


def assert_is_the_cheapest(found, problem, sizes, cost):
    ratios = problem.grid(sizes)["DC"].max(axis=1)
    assert found.passes and (ratios <= 1).any()
    assert cost(found.size) == approx(cost(sizes)[ratios <= 1].min())


ROCK = {"a": 0.7, "exc": 0.1, "qa": 1500, "Ta": 90, "fc": 25, "fy": 412, "naf": 100, "Er": 5e6}


@pytest.mark.parametrize(
    ("cases", "more"),
    [
        (loads([500, -400], 60, 40), {}),
        (loads([1800, -50], 120, 20), {"naf": 0, "vegetal": 0.2}),
        (loads([100, -600], 10, 15), {"talud": 10, "Ta": 62}),
    ],
)
def test_no_pedestal_on_rock_is_cheaper_and_the_screen_drops_none_that_passes(cases, more):
    problem, grid = rock.problem_of(cases, ROCK | more), rock.Grid(B_max=1.9, La_max=4)
    bodies, counts, lengths = rock._bodies(problem, grid), np.arange(4.0, 21, 2), np.array([3, 3.5, 4])
    body, count, length = np.indices((len(bodies["B"]), 9, 3)).reshape(3, -1)
    sizes = search.pick(bodies, body) | {"n_anclas": counts[count], "La": lengths[length]}

    def cost(size):
        concrete = problem.grid({name: np.atleast_1d(x) for name, x in size.items()}, ["vol_concreto"], [0])
        return concrete["vol_concreto"][:, 0] + 0.5 * size["B"] ** 2 * size["Df"] + 0.1 * size["n_anclas"] * size["La"]

    assert_is_the_cheapest(rock.cheapest(problem, grid), problem, sizes, cost)
    column = {name: x[:, None] for name, x in bodies.items()}
    block = rock.block_of(**column, a=0.7, round_=False, drop=rock._drop(column["B"], problem.common))
    kept = rock._might_pass(problem, block, counts, lengths)[0].ravel()
    passes = problem.grid(sizes)["DC"].max(axis=1) <= 1
    assert kept[passes].all() and not kept.all()
    assert (bodies["B"][0], np.diff(bodies["B"]).max()) == approx((0.7, 0.05))


@pytest.mark.parametrize(
    ("cases", "more"),
    [
        (loads([900, -500], 80, 60), {"naf": 3}),
        (loads([50, 20, -20], np.array([250, 100, 20]), 0), {"socav": 1}),
        (loads([0.5], 0, 0), {"zn": 14, "s_ext": 0.008}),
        (loads([2200], 0, 0), {"s_ext": 0.004, "zn": 4}),
        (loads([10, -10], 0.5, 0), {"talud": 15}),
    ],
)
def test_no_shaft_has_less_concrete(cases, more):
    sand = rev_pila.by_name["estratos"].read([{"H": 21, "gamma": 19, "phi": 34, "E": 60000}], False)
    common = {"estratos": sand, "Zo": 0.6, "exc": 0.1, "FR": 0.7, "fc": 25, "fy": 412} | more
    problem = shafts.problem_of(cases, common)
    D, Lp = (x.ravel() for x in np.meshgrid([0.8, 0.9, 1, 1.1, 1.2], np.arange(3, 18.1, 0.25)))
    found = shafts.cheapest(problem, shafts.Grid(D_max=1.2, Lp_max=18))
    assert_is_the_cheapest(found, problem, {"D": D, "Lp": Lp}, lambda size: size["D"] ** 2 * (size["Lp"] + 0.6))


def test_when_no_shaft_passes_the_closest_is_the_largest_that_the_strata_describe():
    sand = rev_pila.by_name["estratos"].read([{"H": 10, "gamma": 19, "phi": 34, "E": 60000}], False)
    common = {"estratos": sand, "Zo": 0.6, "exc": 0, "FR": 0.7, "fc": 25, "fy": 412}
    found = shafts.cheapest(shafts.problem_of(loads([-900], 0, 0), common), shafts.Grid(D_max=1))
    assert (found.passes, found.size) == (False, {"D": 1, "Lp": 8})


def seeker(**changes):
    strata = rev_pilotes.by_name["estratos"].read(own.CLAY_OVER_SAND, False)
    cases = {name: np.array([own.WIND[name], own.DIAGONAL[name]], float) for name in own.LOADS}
    problem = piles.problem_of(cases, EXAMPLE_SITE | {"estratos": strata, "gamma_c": 24} | changes)
    return piles._Search(problem, piles.Grid())


SIZE = {"D": 0.5, "Lp": 10.0, "nB": 2.0, "h": 1.0, "bt": 0.4, "ht": 0.5}


@pytest.mark.parametrize(
    ("size", "failed", "grown"),
    [
        ({}, {"capacidad": 1.22}, {"Lp": 12.5}),  # the estimates go as 1/Lp
        ({}, {"arranc": 9}, {"Lp": 29.5}),
        ({"Lp": 29.5}, {"arranc": 1.1}, None),
        ({}, {"lateral": 1.1, "acero": 3}, {"Lp": 13}),
        ({"Lp": 23.5}, {"lateral": 1.1}, {"Lp": 29.5}),
        ({"Lp": 24.0}, {"lateral": 1.1}, None),  # 48 diameters
        ({"Lp": 6.5}, {"desplazamiento": 1.1}, {"Lp": 8.5}),  # under 12 diameters below the scour
        ({"Lp": 7.0}, {"desplazamiento": 1.1}, None),
        ({}, {"punzonamiento": 1.5}, {"h": 1.4}),
        ({}, {"flexion": 5}, {"h": 1.7}),
        ({"h": 2.0}, {"flexion": 2}, {"h": 2.5}),
        ({}, {"flexion_trabe": 1.1, "minimos": 2}, {"bt": 0.5, "ht": 0.6}),
        ({"ht": 0.7}, {"flexion_trabe": 1.1}, {"bt": 0.5}),
        ({"bt": 1.2, "ht": 1.0}, {"cortante_trabe": 1.1}, {"ht": 1.1, "h": 1.1}),
        ({"bt": 1.2, "ht": 1.2, "h": 1.2}, {"cortante_trabe": 1.1}, None),
        ({}, {"esbeltez": 1.1, "of the beam": 1.1}, {"bt": 0.5, "ht": 0.6}),
        ({}, {"esbeltez": 1.1}, None),
        ({}, {"flexion": 1.1, "acero": 1.1}, None),
    ],
    ids=str,
)
def test_a_group_of_piles_grows_in_what_it_fails(size, failed, grown):
    lengths = np.arange(6, 30, 0.5)
    steps = {f"r_{check.key}": np.array([0.9, failed.get(check.key, 0.5)]) for check in CHECKS}
    steps["uso_esbeltez_tr"] = np.array([failed.get("of the beam", 0.9)])
    found = seeker(socav=1).grown(piles._Candidate(SIZE | size, lengths, 10 / lengths), steps)
    assert (found and found.size) == (grown and SIZE | size | grown)


def test_groups_of_piles_start_from_the_least_that_the_rules_and_statics_allow():
    starts = seeker(AB=12, AL=17, socav=1).starts()
    assert [(x.size["nB"], x.size["D"]) for x in starts] == [(n, D / 10) for n in (2, 3) for D in range(4, 13)]
    for start in starts:
        size, width = start.size, (3 * start.size["nB"] - 2) * start.size["D"]
        assert (size["bt"], size["ht"], size["h"], start.lengths[0]) == (0.5, 0.9, 0.9, 6)  # 17/42 and 17/20
        assert 0 <= 30 - start.lengths[-1] - 2 * width * (4 / np.pi) ** 0.5 < 0.5
        assert (start.estimates[start.lengths < size["Lp"]] > 1).all()
        assert start.estimates[start.lengths == size["Lp"]] <= max(1, start.estimates.min())
    first = starts[0]  # its cap is 2.1 m wide
    concrete = 0.16 * np.pi * (first.size["Lp"] - 0.9) + 2.1**2 * 0.9 + 0.49 * 0.6 + 0.45 * (14.5 - 2.1)
    assert first.cost == approx(concrete)
    assert [seeker(AB=6).starts()[0].size[name] for name in ("bt", "ht", "h")] == [0.3, 0.4, 0.7]
    # The beams lie between the flood, with 10 cm to spare, and 30 cm under the pedestal's top.
    assert [seeker(naf=-0.5, Zo=Zo).deepest_beam for Zo in (1, 1.5, 1.75, 4)] == [0.3, 0.6, 0.8, 1.2]
    assert seeker(naf=-0.5, Zo=4, Zc=1.3).deepest_beam == 0.8


@pytest.mark.parametrize(("Qs", "Qp", "s_ext"), [(2000, 100, 0), (150, 3000, 0), (900, 900, 0.02)])
def test_the_estimate_of_a_group_shares_the_load_equally(Qs, Qp, s_ext):
    own_search, pile = seeker(s_ext=s_ext), {"Qs": Qs, "Qp": Qp, "Wc": 40, "Fn": 30}
    dead, eta = 6 * (6.25 + 0.49 * 0.6 + 0.2 * 6.5), 1 - 18.43495 / 90
    bearing = 1.1 * (200 + dead + 70) / (0.7 * (eta * Qs + Qp))
    uplift = 1.5 * 162.5 / (0.7 * eta * (Qs + 30) + 40 + dead)
    apart = 2 * (settlement(200 + dead, pile, 0.5) + SIDE_SLIP * (162.5 - dead) / (Qs + 30)) + s_ext
    found = own_search._estimates(piles.layout_of(own_search.common | SIZE), pile)
    assert found == approx(max(bearing, uplift, apart / piles.DIFFERENTIAL_LIMIT), rel=1e-5)


def test_piles_that_no_stratum_describes_are_refused():
    with pytest.raises(EntradaInvalida, match="No hay pilotes"):
        piles.cheapest(seeker(socav=24).problem, piles.Grid())


def test_a_pedestal_on_rock_is_sunk_as_far_as_its_shear_needs():
    problem = rock.problem_of(
        loads([500, -400], 100, np.array([-2000, 40])), ROCK | {"qa": 1000, "a": 0.3, "borde": 0.2}
    )
    bodies = rock._bodies(problem, rock.Grid(B_max=8))
    # 1.1 · 2000 kN on a face of B by Df, between 0.3 m and 2 m deep. The anchors need 2 · 0.2 m and one step.
    needed = np.clip(2.2 / bodies["B"], 0.3, 2)
    assert bodies["B"][0] == 0.45
    assert (bodies["Df"] >= needed - 1e-6).all() and (bodies["Df"] < needed + 0.05 + 1e-6).all()

"""What each search drops, prices and tries first, before the whole check decides."""

import numpy as np
import pytest
from pytest import approx
from support.formulas import spy, tan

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
from xlgeo.checks.strip import shapes
from xlgeo.checks.strip.check import rev_corrida
from xlgeo.checks.tower import quantities
from xlgeo.checks.tower import search as towers
from xlgeo.checks.tower.check import rev_zapata_torre
from xlgeo.methods.piles import arguments as own


@pytest.fixture(autouse=True)
def _as_in_any_solver():
    with np.errstate(all="ignore"):
        yield


def loads(P, HB=0, HL=0, MB=0, ML=0):
    zero = np.zeros(len(P))
    columns = {"P": P, "HB": HB, "HL": HL, "MB": MB, "ML": ML, "cuadrante": np.nan}
    return {name: zero + values for name, values in columns.items()}


def tower(cases, heights=(0.3,), **changes):
    data = {p.name: p.read(None, False) for p in rev_zapata_torre.parameters if p.optional}
    data |= {"gamma": 16, "beta_arr": 15, "qa": 150, "alfa_pata": 80, "fc": 25, "fy": 412}
    return towers.problem_of(cases, heights, data | changes)


LIMITS = towers.Limits(1.5, 2.5, 3, 0.4, 0.25, 0.5)


@pytest.mark.parametrize(
    ("prices", "batter"),
    [((0.2, 0, 0), 80), ((0, 0, 0.6), 72), ((0.05, 0.02, 0), 80), ((0.1, 0.004, 0.3), 75)],
)
def test_no_tower_footing_costs_less_at_any_prices(monkeypatch, prices, batter):
    taken = np.array([400, 250]) / tan(batter)
    problem = tower(loads([400, -250], taken - 10, taken - 20), alfa_pata=batter)
    costs, sides = towers.Costs(*prices), [0.6, 0.7]
    rankings = spy(monkeypatch, towers, "_by_least_cost")
    found = towers.cheapest_footing(problem, LIMITS, sides, costs, 0.3)

    def cost(sizes):
        grid = problem.grid(sizes, ["vol_concreto", *costs._fields, *towers.Bars._fields])
        steel = quantities.steel(sizes, towers.strictest_bars(grid), 0.3, problem.common)
        amounts = [grid["vol_excavacion"][:, 0], steel, grid["area_cimbra"][:, 0]]
        return np.where(grid["DC"].max(axis=1) <= 1, grid["vol_concreto"][:, 0] + np.dot(prices, amounts), np.inf)

    every = cost(search.joined([towers._sizes(LIMITS, a) for a in sides]))
    assert found.passes and cost(search.as_columns(found.size))[0] == approx(every.min())
    order, floor = towers._by_least_cost(**rankings[0])
    passes = np.isfinite(every)
    assert (np.diff(floor[order]) > -1e-8).all() and (floor[passes] <= every[passes] + 1e-9).all()
    assert costs.peso_acero or floor[passes] == approx(every[passes])


def test_by_default_only_concrete_and_excavation_have_a_price():
    size = search.as_columns({"B": 2.0, "Df": 2.0, "h": 0.5, "a": 0.5})
    assert towers._Cost(towers.Costs(0.25), 0.3, 90).of(size, 500) == approx(2 + 0.25 * 1.8 + 0.25 * 8)


def test_the_least_steel_is_that_of_a_footing_with_no_load_and_no_height_above_the_ground():
    problem, sizes = tower(loads([0]), (0,), alfa_pata=90), towers._sizes(LIMITS, 0.6)
    least = towers._least_steel(LIMITS, 0.6, towers._frozen(problem.common, towers._MATERIALS))
    assert least == approx(np.nan_to_num(problem.grid(sizes, ["peso_acero"])["peso_acero"][:, 0]))


def test_when_no_tower_footing_passes_the_closest_is_one_of_the_widest(monkeypatch):
    calls = spy(monkeypatch, search, "closest")
    found = towers.cheapest_footing(tower(loads([-9000])), LIMITS, [0.6, 0.7], towers.Costs(0.1), 0.3)
    assert not found.passes and (found.size["B"], found.size["a"]) == (3, 0.7)
    assert search.pick(calls[0]["sizes"], 0) == {"B": 3, "Df": 2.5, "h": 1.5, "a": 0.7}  # a tie goes to the largest


def test_the_screen_of_a_tower_footing_keeps_a_size_that_just_holds():
    sizes = towers._sizes(LIMITS, 0.6)
    [row] = np.flatnonzero((sizes["B"] == 2) & (sizes["Df"] == 2) & (sizes["h"] == 0.5))
    on_load, on_soil = towers.bearing_factors(True, np.nan)
    push = 4 * (on_soil * 150 / on_load - 32)
    size = search.pick(sizes, [row])
    pull = towers.compute(towers.cfe_arranc, **size, Zo=0.3, gamma=16, beta_arr=15)["Ra"][0] / towers.uplift_factor(
        True
    )
    for P in (push, -pull):
        assert [towers._plausible(tower(loads([P * x])), LIMITS, 0.6)[row] for x in (1, 1.000001)] == [True, False]
    # With no load, the fill alone may be too much.
    kept = towers._plausible(tower(loads([0]), qa=33 * on_load / on_soil), LIMITS, 0.6)
    assert list(kept) == list(sizes["Df"] <= 2)


def test_a_tall_leg_tells_most_where_the_shear_is_greatest():
    problem = tower(loads([900, 100, 0.5, -700, -0.5], [10, 20, 30, 10, 30]), (0.3, 2), alfa_pata=90)
    assert towers.telling(problem) == {0, 3, 5 + 2, 5 + 4}


@pytest.mark.parametrize(("HB", "HL", "row"), [(0, 21, 1), (0, 19, 2), (21, 0, 1), (19, 0, 2)])
def test_the_moment_of_a_leaning_leg_is_that_of_the_shear_that_it_does_not_take(HB, HL, row):
    taken = np.array([900, 400, 100]) / tan(70)
    problem = tower(loads([900, 400, 100], taken + [0, HB, 10], taken + [0, HL, 10]), alfa_pata=70)
    assert towers.telling(problem) == {0, row}


def test_a_pedestal_must_fit_in_the_widest_footing():
    with pytest.raises(EntradaInvalida, match="debe caber"):
        towers.cheapest_footing(tower(loads([10])), LIMITS, [2.6], towers.Costs(0.1), 0.3)
    assert towers.pedestal_sides(0.5, 0.5) == towers.pedestal_sides(0.5, np.nan) == [0.5]


def shaft(cases, **changes):
    sand = rev_pila.by_name["estratos"].read([{"H": 21, "gamma": 19, "phi": 30, "E": 60000}], False)
    common = {"estratos": sand, "Zo": 0.6, "exc": 0, "FR": 0.7, "fc": 25, "fy": 412}
    return shafts.problem_of(cases, common | changes)


@pytest.mark.parametrize(
    ("H", "M", "telling"),
    [
        ([50, 90, 70, 90, 20], [300, 40, 30, 10, 200], [(90, 40), (50, 300)]),
        ([0.5, 0.2], [0, 0.5], [(0.5, 0), (0.2, 0.5)]),
        ([0, 0], [0.5, 0], [(0, 0.5)]),
    ],
)
def test_a_shaft_is_as_long_as_its_worst_lateral_case_needs(monkeypatch, H, M, telling):
    common, D = shaft(loads([1])).common, np.array([[0.8], [1.2]])
    H, M = np.array(H, float), np.array(M, float)
    each = [shafts._lateral_length(D, H[[n]], M[[n]], common) + 0 * D for n in range(len(H))]
    calls = spy(monkeypatch, shafts.rigid, "equilibrium")
    assert shafts._lateral_length(D, H, M, common) == approx(np.max(each, axis=0))
    assert list(zip(calls[0]["H"], calls[0]["M"], strict=True)) == telling * 2


def test_the_length_that_a_moment_alone_needs_in_sand():
    # With p = k z, the shaft turns about L/√2 and resists M = k L³ (1 − 1/√2)/3.
    common, k = shaft(loads([1])).common, 0.7 * 3 * 3 * 19
    for M, length in ((k * 64 * (1 - 0.5**0.5) / 3, 4), (1e6, np.inf), (0, 0)):
        assert shafts._lateral_length(np.ones((1, 1)), np.zeros(1), np.array([M]), common) == approx(length)


@pytest.mark.parametrize(
    ("P", "more"),
    [
        ([-0.5], {}),
        ([-300], {"naf": 2}),
        ([0], {"zn": 5}),
        ([1500, -100], {"naf": 8.5, "s_ext": 0.001}),
        ([1500], {"naf": 1, "soporta": "POSTE", "socav": 1}),
    ],
)
def test_the_screen_of_a_shaft_has_the_axial_ratios_of_its_check(P, more):
    problem = shaft(loads(P), **more)
    common = problem.common
    numbers = (float(common[name]) for name in ("Zo", "zn", "gamma_c"))
    site = shafts._Site(shafts.Grid(0.8, 1, 8), common["estratos"], shafts._terrain(common), *numbers)
    D, Lp = (x.ravel() for x in np.broadcast_arrays(*site.sizes()))
    names = ["r_capacidad", "r_asentamiento", "r_diferencial", "r_arranc"]
    grid = problem.grid({"D": D, "Lp": Lp}, names)
    expected = np.nanmax([grid[name] for name in names], axis=(0, 2))
    assert shafts._axial_ratio(site, np.array(P, float), common).ravel() == approx(expected)


def test_the_least_shaft_is_three_metres_under_its_scour_with_strata_to_two_diameters_more():
    def cheapest(depth):
        sand = rev_pila.by_name["estratos"].read([{"H": depth, "gamma": 19, "phi": 30, "E": 60000}], False)
        return shafts.cheapest(shaft(loads([10]), estratos=sand, socav=0.5), shafts.Grid(D_min=1))

    assert (cheapest(5.5).size, cheapest(5.5).passes) == ({"D": 1, "Lp": 3.5}, True)
    with pytest.raises(EntradaInvalida, match="No hay pila"):
        cheapest(5.49)


ROCK = {"a": 0.7, "exc": 0, "qa": 1500, "Ta": 90, "fc": 25, "fy": 412, "naf": 100, "Er": 5e6}


def screen(problem, B=2.0, counts=(4.0, 8.0), lengths=(3.0,)):
    column = {name: np.array([[x]]) for name, x in {"B": B, "h": 0.5, "Df": 0.5, "Zo": 1.5}.items()}
    block = rock.block_of(**column, a=0.7, round_=False, drop=np.zeros((1, 1)))
    return block, *rock._might_pass(problem, block, np.array(counts), np.array(lengths))


@pytest.mark.parametrize(("MB", "ML"), [(0, 0), (100, 0), (30, 70)])
def test_the_screen_on_rock_has_the_pressure_of_a_base_that_does_not_lift(MB, ML):
    def kept(qa):
        return screen(rock.problem_of(loads([2000], MB=MB, ML=ML), ROCK | {"qa": qa, "gamma_c": 24}))

    volume = kept(1500)[0].volume.item()
    pressure = 1.1 * ((2000 + 24 * volume) / 4 + 0.75 * (MB + ML))
    assert [kept(pressure * x)[1].any() for x in (1, 0.9999)] == [True, False]


def test_the_telling_cases_on_rock_press_pull_and_turn_the_most():
    cases = loads([10, 3000, -900, 10, 10], MB=[0, 0, 0, 200, 350], ML=[0, 0, 0, 200, 0])
    assert screen(rock.problem_of(cases, ROCK))[2] == {1, 2, 3}


@pytest.mark.parametrize(("more", "Zo"), [({"naf": -2}, 2.3), ({"vegetal": 1.9}, 2.2), ({"Zmin": 3}, 2.7)])
def test_a_pedestal_on_rock_stands_clear_of_the_water_and_the_topsoil(more, Zo):
    bodies = rock._bodies(rock.problem_of(loads([100]), ROCK | more), rock.Grid(B_max=1))
    assert (set(bodies["Df"]), set(bodies["Zo"])) == ({0.3}, {Zo})


def test_a_pedestal_on_sloping_rock_is_sunk_by_the_fall_across_half_its_base():
    bodies = rock._bodies(rock.problem_of(loads([100]), ROCK | {"talud": 20}), rock.Grid())
    spare = bodies["Df"] - 0.3 - bodies["B"] / 2 * tan(20)
    assert bodies["B"][-1] == 4 and (spare >= 0).all() and (spare < 0.05).all()


def test_when_no_pedestal_on_rock_passes_the_closest_has_all_the_anchors_that_fit():
    found = rock.cheapest(rock.problem_of(loads([-90000]), ROCK), rock.Grid())
    assert (found.passes, found.size["La"], found.size["n_anclas"]) == (False, 9, rock.MOST_ANCHORS)


def test_the_lightest_load_on_rock_takes_four_of_the_shortest_anchors():
    found = rock.cheapest(rock.problem_of(loads([-1]), ROCK), rock.Grid())
    assert (found.passes, found.size["La"], found.size["n_anclas"], found.size["Df"]) == (True, 3, 4, 0.3)


@pytest.mark.parametrize(("bars", "halved"), [(3, 1), (4, 2), (9, 4)])
def test_a_strip_is_solved_again_with_half_its_bars(monkeypatch, bars, halved):
    beams = spy(monkeypatch, shapes, "Beam")
    strata = rev_corrida.by_name["estratos"].read([{"H": 3, "gamma": 16, "E": 5000, "nu": 0.3}], False)
    plan = np.array([[0.3], [6], [1.2], [9e4], [80], [0.8], [bars]])
    shapes.whole_section(strata, None, None, None, "EXACTO", *plan)
    assert [list(call.values())[3:] for call in beams] == [[6, 1.2, 9e4, 0.8, n] for n in (bars, halved)]


def test_equal_strips_are_solved_together_in_blocks_that_fit_in_memory():
    found = shapes._alike(np.array([6.0, 7, 6, 6, 6, 6, 7]), np.array([512.0, 2000, 512, 512, 512, 512, 2000]))
    assert {key: [list(rows) for rows in blocks] for key, blocks in found} == {
        (6, 512): [[0, 2, 3, 4], [5]],
        (7, 2000): [[1], [6]],
    }


def test_a_footing_takes_a_factor_under_1_3_for_an_accidental_one():
    rows = [{"P": 200, "Pq": 10, "FCarga": factor} for factor in (1.29, 1.3)]
    cases = footings._cases("EC7", dim_zapata.by_name["cargas"].read(rows, False))
    assert list(cases["FCarga"]) == [1.29, 1.3, 1.4, 1.3]


def test_the_sizes_of_a_wall_in_order_of_the_cost_of_a_metre():
    common = {"a": 0.3, "aL": np.nan, "rec": 0.05, "norma": "ACI2019", "varilla": 4, "Df": 1}
    sizes = footings._candidates(common, footings.Grid(np.nan, 0.1, 2, 0.3))
    assert np.diff(sizes["B"] * (sizes["h"] + 0.1)).min() > -1e-8 and sizes["h"].max() == 1


def piled(rows=(own.WIND,), depth=40, **changes):
    clay = {"H": depth, "gamma": 17, "c": 50, "phi": 0, "E": 15000, "adh": 0.8, "eps50": 0.01}
    cases = {name: np.array([row.get(name, 0) for row in rows], float) for name in own.LOADS}
    strata = rev_pilotes.by_name["estratos"].read([clay], False)
    return piles.problem_of(cases, EXAMPLE_SITE | {"estratos": strata, "gamma_c": 24} | changes)


def test_the_telling_cases_of_piles_push_and_pull_one_leg_and_shear_all_four_the_most():
    rows = [{"HB1": 90, "HB2": -90}, {"P3": 900}, {"P2": -700, "P1": 5}, {"HB1": 30, "HB4": 30, "HL2": 30}, {"HL3": 65}]
    assert piles.telling(piled(rows)) == {1, 2, 3}


def test_the_default_piles_go_from_5_m_under_the_topsoil_to_30_m():
    start = piles._Search(piled(depth=60, vegetal=0.5), piles.Grid()).starts()[0]
    assert start.lengths == approx(np.arange(5.5, 30.1, 0.5))


@pytest.mark.parametrize(("pilote", "width"), [("COLADO", 0.4), ("PRECOLADO", 0.8 / np.pi**0.5)])
def test_a_square_pile_is_estimated_as_the_round_one_of_its_area(monkeypatch, pilote, width):
    calls = spy(monkeypatch, piles, "_lone_piles")
    piles._Search(piled(pilote=pilote), piles.Grid(D_max=0.4)).starts()
    assert calls[0]["widths"] == approx((width,))


def pile_search(monkeypatch, ratios, D_max=0.6):
    """On a check whose `ratios`, by case, are a function of the size."""

    def grid(self, sizes, steps=(), rows=slice(None)):
        found = [ratios(search.pick(sizes, n)) for n in range(search.count(sizes))]
        keys = [check.key for check in CHECKS]
        table = {f"r_{key}": np.array([one.get(key, [0.5, 0.5]) for one in found])[:, rows] for key in keys}
        worst = np.max(list(table.values()), axis=0)
        return table | {"DC": worst, "uso_esbeltez_tr": 0 * worst}

    monkeypatch.setattr(search.Problem, "grid", grid)
    return piles.cheapest(piled([own.WIND, {}]), piles.Grid(D_max=D_max, n_max=2))


def test_a_case_that_seemed_mild_still_decides_the_piles(monkeypatch):
    found = pile_search(monkeypatch, lambda size: {"acero": [0.9, 0.6 / size["D"]]})
    assert (found.size["D"], found.passes, found.row) == (0.6, True, 1)


def test_piles_are_sized_though_their_pedestal_fails(monkeypatch):
    found = pile_search(monkeypatch, lambda size: {"acero": [0.5 / size["D"], 0.2], "acero_dado": [1.1, 0.3]})
    assert (found.size["D"], found.passes, found.row) == (0.5, False, 0)


def test_when_no_piles_pass_the_closest_are_those_of_the_least_ratio(monkeypatch):
    found = pile_search(monkeypatch, lambda size: {"acero": [1.1 + abs(size["D"] - 0.5), 0.2]})
    assert (found.size["D"], found.passes) == (0.5, False)


def test_piles_of_one_diameter_and_one_arrangement(monkeypatch):
    found = pile_search(monkeypatch, lambda size: {}, D_max=0.4)
    assert (found.size["D"], found.size["nB"], found.passes) == (0.4, 2, True)


def test_piles_that_statics_allows_at_no_length_start_from_the_best(monkeypatch):
    monkeypatch.setattr(piles._Search, "_estimates", lambda *_: 1.1 + np.abs(np.arange(5, 30.1, 0.5) - 12))
    assert piles._Search(piled(), piles.Grid()).starts()[0].size["Lp"] == 12

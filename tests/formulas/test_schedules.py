"""The rules by which a line and a building are scheduled."""

from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx
from support.buildings import SITE, dead

import xlgeo
from xlgeo import EntradaInvalida
from xlgeo.checks import search
from xlgeo.checks.building import schedule as building_schedule
from xlgeo.checks.building.plan import bar_count
from xlgeo.checks.line import design, grouping, matching, schedule
from xlgeo.checks.line.grouping import Shape
from xlgeo.checks.line.kinds import KINDS
from xlgeo.checks.line.kinds.piles import four_legs
from xlgeo.checks.line.kinds.rock import _OnEveryLeg
from xlgeo.checks.line.prices import prices_of
from xlgeo.checks.members import Cage
from xlgeo.checks.verdict import FAILS, INCOMPLETE, MOOT, PASSES
from xlgeo.methods.concrete.notation import Layout


def test_the_four_legs_of_a_tower_from_the_envelopes_of_one():
    cases = {"P": [800, 0.5, -600, -0.5], "HB": [100, 40, 80, 20], "HL": [90, 30, 70, 10], "cuadrante": [np.nan] * 4}
    found = four_legs({name: np.array(values) for name, values in cases.items()})
    P, HB, HL = (np.array([found[f"{name}{leg}"] for leg in (1, 2, 3, 4)]).T.tolist() for name in ("P", "HB", "HL"))
    assert P == [[800, 100, -600, 100], [800, -600, -600, 800], [800, 800, -600, -600]] * 2
    # Across the wind, a leg in compression pushes outward and one in tension pulls inward.
    assert HB[:3] == [[100, 90, 80, 90], [100, 80, 80, 100], [100, -100, 80, -80]]
    assert HL[3:] == [[30, 20, 10, 20], [30, -10, 10, -30], [30, 30, 10, 10]]
    assert (list(found["HB"]), list(found["cuadrante"])) == ([100] * 3 + [40] * 3, [1] * 6)


LIMITS = {"Df_min": 2, "Df_max": 3, "B_max": 5, "a": 0.5, "a_max": 0.7, "D_min": 0.8, "D_max": 2, "Lp_max": 20}
LIMITS |= {"pilote_min": 0.4, "pilote_max": 1, "La_min": 3, "La_max": 6, "a_roca": 0.6, "z_roca": 0.5, "vegetal": 0.2}


@pytest.mark.parametrize(
    ("kind", "least", "most"),
    [
        ("ZAPATA", {"Df": 2, "a": 0.5}, {"Df": 3, "B": 5, "a": 0.7}),
        ("PILA", {"D": 0.8}, {"D": 2, "Lp": 20}),
        ("PILOTES", {"D": 0.4, "h": 0.8}, {"D": 1, "Lp": 20, "ht": 0.8}),
        ("ROCA", {"Zo": 0.8, "La": 3, "a": 0.6}, {"La": 6}),
    ],
)
def test_a_structure_admits_another_size_up_to_its_limits(kind, least, most):
    demand = SimpleNamespace(data=LIMITS, heights=(0.3, 0.9), leg_spacing=6)
    for limits, beyond in ((least, -0.01), (most, 0.01)):
        for name, value in limits.items():
            sizes = {key: np.full(2, x) for key, x in (least | most).items()} | {name: value + np.array([0, beyond])}
            assert list(KINDS[kind].admits(demand, sizes)) == [True, False], name


def test_the_steel_of_a_shaft_and_of_a_pedestal_on_rock():
    common = {"rec": 0.1, "varilla": 8, "estribo": 3, "varilla_ancla": 8}
    bars, heights = {"n_var": 12, "sep": 0.2}, {"Zo": np.array([0.3, 0.8])}
    shaft = KINDS["PILA"].steel(search.Problem(None, heights, common), {"D": 1, "Lp": 9}, bars, 0.8)
    assert shaft == approx(Cage(1, True, 0.1, 8, 3).mass(12, 0.2, 9.7))

    size = {"Df": 0.4, "Zo": 1, "n_anclas": 8, "La": 4, "a": 0.7}  # the taller leg has 0.4 + 1.5 − 0.1 m of bars
    pedestal = KINDS["ROCA"].steel(_OnEveryLeg(None, heights, common), size, bars, 0.8)
    assert pedestal == approx(8 * 5.8 * 3.9777 + Cage(0.7, False, 0.1, 8, 3).mass(12, 0.2, 1.8), rel=1e-4)


def test_sizes_near_two_others():
    one, other = (Shape(KINDS["PILA"], (), values) for values in ((1.0, 8.0), (1.2, 6.0)))
    found = {shape.values for shape in one.around(other, {"Lp": 0.25})}
    assert found == {(D, Lp) for D in (1, 1.2) for Lp in (6, 8, 8.25, 8.5, 9, 10)}


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("Suspensión +5", "Suspencion 05", True),
        ("Suspensión +5", "Sus +5", True),
        ("Suspensión +5", "Su +5", False),
        ("Suspensión +5", "Suspensión -5", False),
        ("Suspensión +5", "Suspensión +6", False),
        ("Remate 1", "Remolo 1", False),
        ("Tipo 1", "Tipa 1", True),
    ],
)
def test_which_types_may_be_one_misspelt(first, second, expected):
    assert matching.may_be_misspelt(first, second) is expected


def test_each_leg_takes_its_own_height():
    structure = {"patas": 4, "Zo": 0.3, "Zo2": 0.5, "Zo3": 0.7, "Zo4": 0.9}
    assert matching._heights(structure) == (0.3, 0.5, 0.7, 0.9)
    with pytest.raises(EntradaInvalida, match="Zo4"):
        matching._heights(structure | {"patas": 3})


def test_a_message_names_five_and_counts_the_rest():
    assert schedule._some("abcde") == "«a», «b», «c», «d», «e»"
    assert schedule._some("abcdefg") == "«a», «b», «c», «d», «e» y 2 más"


def test_without_prices_the_costs_are_those_that_dim_roca_assumes():
    amounts = {"CONCRETO": 1, "ACERO": 500, "CIMBRA": 30, "EXCAVACION EN ROCA": 4, "PERFORACION": 8, "BARRENO": 30}
    assert prices_of(None, 0.1).cost(amounts, {name: name for name in amounts}) == approx(1 + 2 + 4 + 3)


def test_the_price_of_steel_is_that_of_a_kilogram():
    def prices(steel):
        return prices_of([{"concepto": "CONCRETO", "precio": 3000}, {"concepto": "ACERO", "precio": steel}], 0.1)

    assert prices(600).relative("ACERO") == approx(0.2)
    with pytest.raises(EntradaInvalida, match="tonelada"):
        prices(601)


def test_bars_fill_a_width():
    assert [bar_count(Layout(5.0, 0.15), width, 0.075) for width in (1.2, 1.21, 1.95)] == [8, 9, 13]


def test_the_schedule_of_seven_columns_with_no_plot():
    names = [f"C{n}" for n in range(7)]
    columns = [{"columna": name, "x": 9 * n, "y": 0, "a": 0.4} for n, name in enumerate(names)]
    data = SITE | {"columnas": columns, "cargas": [dead(1000) | {"columna": name} for name in names], "relacion": 1.5}
    first = {name: values[0] for name, values in xlgeo.dim_edificio(**data).items()}
    # 1000/(300 − 30) m² need 1.6 by 2.4 m.
    assert (first["B"], first["L"], first["num_tipo"], first["qmax"]) == approx((1.6, 2.4, 1, 1000 / 3.84 + 30))
    alone = xlgeo.dim_aislada([dead(1000)], a=0.4, relacion=1.5, **SITE)
    across, along = (np.ceil(width / alone[f"sep_col_{side}"][0]) + 1 for side, width in (("B", 2.24), ("L", 1.44)))
    assert first["peso_acero"] == approx(2.466 * (across * 1.44 + along * 2.24), rel=1e-3)
    assert "«C4» y 2 más" in xlgeo.geo_aviso("DIM_EDIFICIO", **data)


@pytest.mark.parametrize(("P", "more"), [(20, {}), (20, {"aL": 1.5, "relacion": 2}), (700, {"h_min": 0.6}), (2500, {})])
def test_an_isolated_footing_is_the_narrowest_and_then_the_thinnest(P, more):
    data = SITE | {"a": 0.4, "aL": more.get("aL", 0.4), "varilla": 3 if P < 100 else 5}
    found = {name: values[0] for name, values in xlgeo.dim_aislada([dead(P)], **data | more).items()}
    ratio, thinnest = more.get("relacion", 1), more.get("h_min", 0.35)

    def passes(B, h):
        return B * ratio >= data["aL"] and xlgeo.rev_zapata([dead(P)], B=B, L=B * ratio, h=h, **data) <= 1

    assert passes(found["B"], found["h"]) and found["h"] >= thinnest and found["B"] >= 0.6
    assert found["B"] == 0.6 or not passes(found["B"] - 0.1, found["h"])
    assert found["h"] == thinnest or not passes(found["B"], found["h"] - 0.05)


def test_a_long_text_is_cut_to_what_a_cell_of_an_array_holds():
    assert [building_schedule._short("x" * count) for count in (9, 250, 251)] == ["x" * 9, "x" * 250, "x" * 250 + "…"]


def test_a_schedule_warns_only_of_the_columns_at_fault():
    columns = [{"columna": name, "x": x, "y": 0, "a": 0.4} for name, x in zip("ABCD", (0, 1.9, 9, 12), strict=True)]
    plot = {"xp": [-5, 12.9, 12.9, -5], "yp": [-5, -5, 5, 5]}
    loads = [dead(1000) | {"columna": name} for name in "ABCD"]
    data = SITE | {"columnas": columns, "cargas": loads, "predio": plot}
    found = xlgeo.dim_edificio(**data)
    assert [str(text or "")[:18] for text in found["aviso"]] == [
        "Se traslapa con «B",
        "Se traslapa con «A",
        "",
        "Cruza el lindero: ",
    ]
    assert list(found["DC"]) == approx([2 / 1.9, 2 / 1.9, found["DC"][2], 1 / 0.9])
    unstated = xlgeo.dim_edificio(**data | {"naf": None})["aviso"]  # what fails is told before what lacks
    assert (unstated[0][:11], unstated[3][:5]) == ("Se traslapa", "Cruza")
    assert "«C»" not in xlgeo.geo_aviso("DIM_EDIFICIO", **data)


class Slab:
    """A kind of foundation that serves wherever it is as wide and as thick as needed, and costs its volume."""

    dimensions = ("B", "h")

    def materials(self, problem):
        return ()

    def increments(self, demand):
        return {"B": 0.1, "h": 0.05}


class Need:
    problem = demand = None

    def __init__(self, kind, B, h):
        self.kind, self.size, self.cost = kind, {"B": B, "h": h}, B * B * h


def grouping_of(monkeypatch, sizes, counts):
    def costs(design, shapes, rows):
        B, h = np.array([shape.values for shape in shapes]).T
        return np.where((design.size["B"] <= B) & (h >= design.size["h"]), B * B * h, np.inf)

    monkeypatch.setattr(grouping, "_costs", costs)
    monkeypatch.setattr(grouping, "_telling_rows", lambda design: {0})
    kind = Slab()
    return grouping._Grouping({Need(kind, *size): count for size, count in zip(sizes, counts, strict=True)})


def types_of(monkeypatch, sizes, counts, wanted):
    found = grouping_of(monkeypatch, sizes, counts)
    found.reduce_to(wanted)
    return [shape.values for shape in found.assigned()]


@pytest.mark.parametrize("seed", range(8))
def test_the_type_given_up_is_the_one_whose_loss_costs_least(monkeypatch, seed):
    chance = np.random.default_rng(seed)
    widths, counts = np.sort(chance.uniform(1, 4, 6)).round(3), chance.integers(1, 20, 6)
    dropped = (counts[:-1] * np.diff(widths**2)).argmin()
    expected = [(widths[n + (n == dropped)], 0.5) for n in range(6)]
    assert types_of(monkeypatch, [(B, 0.5) for B in widths], counts, 5) == expected


@pytest.mark.parametrize(
    ("sizes", "wanted", "expected"),
    [
        ([(3, 0.4), (2, 0.6), (1.9, 0.65)], 2, [(3, 0.4), (2, 0.65), (2, 0.65)]),
        ([(3, 0.4), (2, 0.6), (1.9, 0.65)], 3, [(3, 0.4), (2, 0.6), (1.9, 0.65)]),
        ([(4, 0.7), (2, 0.6), (1.9, 0.65)], 2, [(4, 0.7), (2, 0.65), (2, 0.65)]),  # cheaper than giving either up
        ([(3 - n / 10, 0.4 + n / 20) for n in range(7)], 1, [(3, 0.7)] * 7),
    ],
)
def test_the_closest_two_types_share_a_new_size(monkeypatch, sizes, wanted, expected):
    assert np.array(types_of(monkeypatch, sizes, [1] * len(sizes), wanted)) == approx(np.array(expected))


def test_a_structure_is_as_bad_as_its_worst_check_and_each_leg_has_its_heaviest_case():
    for states, verdict in (([PASSES, INCOMPLETE, FAILS], FAILS), ([INCOMPLETE, MOOT], INCOMPLETE), ([MOOT], PASSES)):
        checks = {n: SimpleNamespace(state=state) for n, state in enumerate(states)}
        assert design.Design.verdict.fget(SimpleNamespace(checks=checks)) == verdict
    kind, demand = SimpleNamespace(priced_as=["peso"]), SimpleNamespace(heights=(0.3, 0.3, 0.9))
    grid = {"peso": np.array([[1.0, 2, 30, 20], [5, 4, 10, 40]])}
    assert list(design.amounts_of(kind, demand, np.array([0.3, 0.3, 0.9, 0.9]), grid)["peso"]) == [34, 50]


def test_prices_that_contradict_each_other_or_leave_one_out():
    concrete = {"concepto": "CONCRETO", "precio": 2}
    prices = prices_of([concrete, concrete], 0.1)
    assert prices.of("CONCRETO") == 2
    with pytest.raises(EntradaInvalida, match="Falta el precio de ACERO"):
        prices.of("ACERO")
    with pytest.raises(EntradaInvalida, match="dos precios"):
        prices_of([concrete, concrete | {"precio": 3}], 0.1)


@pytest.mark.parametrize("slow", [(), ("estratos",)])
@pytest.mark.parametrize(("verdict", "last"), [(PASSES, np.inf), (INCOMPLETE, 8)])
def test_a_shape_is_out_where_it_is_not_admitted_fails_or_lacks_more(slow, verdict, last):
    def grid(sizes, steps=(), rows=()):
        B = sizes["B"][:, None] * np.ones(len(rows))
        return {"DC": 2 / B * [0.5, 1], "veredicto": np.where(B == 4, INCOMPLETE, PASSES), "m3": B}

    problem = SimpleNamespace(slow=slow, grid=grid, quick=SimpleNamespace(grid=grid), cases={"Zo": np.zeros(2)})
    kind = SimpleNamespace(dimensions=("B",), priced_as={"m3": "CONCRETO"}, admits=lambda _, sizes: sizes["B"] != 3)
    demand = SimpleNamespace(heights=(0, 0), prices=prices_of(None, 0.1))
    own = SimpleNamespace(kind=kind, demand=demand, problem=problem, verdict=verdict)
    shapes = [Shape(kind, (), (B,)) for B in (1.9, 2, 3, 4)]
    assert list(grouping._costs(own, shapes, [0, 1])) == [np.inf, 4, np.inf, last]


def test_a_shared_size_that_is_ruled_out_gives_way_to_the_next(monkeypatch):
    found = grouping_of(monkeypatch, [(2, 0.6), (1.9, 0.65)], [1, 1])
    found.reduce_to(1)
    found.rule_out(1, found.assigned()[1], set())
    found.reduce_to(1)
    assert [shape.values for shape in found.assigned()] == [(2, 0.7)] * 2


def test_the_telling_cases_have_the_most_load_and_the_most_moment_a_metre_down():
    cases = {"P": np.array([9.0, -9, 0, 0]), "HB": np.array([0.0, 0, 100, 60]), "HL": np.zeros(4)}
    problem = SimpleNamespace(cases=cases | {"Zo": np.array([0, 0, 0, 1.0])})
    assert KINDS["PILA"].telling(problem) == {0, 1, 3}


def test_giving_up_a_type_leaves_all_the_others(monkeypatch):
    found = grouping_of(monkeypatch, [(1, 0.5), (1.1, 0.5), (3, 0.5)], [1, 1, 1])
    assert [shape.values for shape in found._without_one()] == [(1.1, 0.5), (3, 0.5)]

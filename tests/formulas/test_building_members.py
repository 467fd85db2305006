"""What a building's footing hands to its slab, its columns and its schedule. Slab and fill press 30 kPa."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx
from support.buildings import SITE, case, checked, dead, row_of, scene_of
from support.formulas import ABSENT, G, assert_has, assert_refuses, edge, spy

import xlgeo
from xlgeo.checks.building import column, pad
from xlgeo.checks.building.combined import rev_combinada
from xlgeo.checks.building.edge import rev_lindero
from xlgeo.checks.building.isolated import rev_zapata
from xlgeo.checks.building.model import Base, Support
from xlgeo.checks.footing import ntc_ground
from xlgeo.checks.slab.beam import Beam

PAD = {"cargas": [dead(600)], "B": 2, "L": 2, "h": 0.6, "a": 0.4}
EDGE = {"cargas": [dead(60)], "B": 1, "L": 2, "h": 0.4, "a": 0.4}
TWO = [dead(600), dead(600)]
SAND = [{"H": 15, "gamma": 20, "phi": 34, "Dr": 0.7, "E": 40000, "nu": 0.3}]


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize(("across", "limit"), [(0.5, 0.6), (1, 0.8)])
def test_a_perimeter_opens_to_an_edge_within_two_depths_or_where_that_shortens_it(sense, across, limit):
    for gap, is_open in ((limit - 0.01, True), (limit + 0.01, False)):
        support = Support(0.4, across, x=sense * (1.3 - gap))
        B, L, room = column._sides(Base(3, 9, 0.4), support, 0.3, 50, 20)
        assert (B.gap, B.is_open, B.moment) == (approx(gap), is_open, 50 * sense)
        assert (L.is_open, abs(L.moment), room) == (False, 20, approx(2.6 - gap if is_open else gap))
    assert not column._sides(Base(1, 1, 0.4), Support(0.4, 0.4), 0.3, 0, 0)[0].is_open  # a centred column


@pytest.mark.parametrize("side", ["B", "L"])
def test_the_reaction_under_an_eccentric_column_is_that_of_the_plane(side):
    # 780 kN with 1.3 · (180 − 600 · 0.2) kN·m, on 2 m by 3 m
    base, place = (Base(2, 3, 0.5), {"x": -0.2}) if side == "B" else (Base(3, 2, 0.5), {"y": -0.2})
    scene = scene_of([dead(600, **{f"M{side}": 180})], base, Support(0.4, 0.4, **place))
    assert column._actions(scene, 0, "NTC2023")["q"][0, 0] == approx(780 / 6 - 78 * 0.2 / 2)


def test_the_shear_of_a_perimeter_that_keeps_a_gap_to_the_edge():
    scene = scene_of([dead(100)], Base(1.4, 3, 0.4), Support(0.4, 0.5, x=-0.3, weight=0))
    scene = scene._replace(base=scene.base._replace(weight=np.array([[1000.0]])))
    with np.errstate(all="ignore"):
        found = column._solve_concentric(scene, np.zeros((1, 1)), "NTC2023", 0.3)
    # Open, it is 0.75 by 0.8 m and 2.3 m long. Only the 0.7 m of the closed one relieve it.
    assert found["shear"] == approx((130 - 130 / 4.2 * 0.7 * 0.8) * 3 / 2.3)


@pytest.mark.parametrize("P", [0.5, -0.5, 600, -40])
def test_a_column_that_pulls_punches_against_the_scarcer_bars(monkeypatch, P):
    punches, asked = spy(monkeypatch, column, "_punch"), spy(monkeypatch, column, "check_punching")
    armado = "B: 20 @ 10; L: 20 @ 10; sup_B: 12 @ 25; sup_L: 12 @ 25".replace(": ", ": Ø")
    checked(rev_zapata, **PAD | {"cargas": [dead(P, MB=60, ML=60) if P > 0 else dead(P)], "armado": armado})
    [ratios] = asked
    assert ratios["pulled"] <= ratios["rho"]
    for punch in punches:
        assert punch["rho"] == approx(ratios["rho" if P > 0 else "pulled"])


def test_the_ntc_ask_for_steel_against_a_concentric_shear(monkeypatch):
    calls = spy(monkeypatch, pad.Pad, "steel_against_punching")
    checked(rev_zapata, **PAD | {"norma": "NTC2023"})
    assert list(calls[0]["punch"]) == approx([0.4, 0.4, 780 * (1 - 0.81 / 4), 0, 0, 0, 0.8])


def test_the_dowels_take_the_moments_at_the_top_of_the_slab():
    loads = [dead(100, MB=80, ML=-30, HB=20, HL=-15)]
    steps, *_ = checked(rev_zapata, **PAD | {"cargas": loads, "B": 3, "L": 3, "aL": 0.6, "espiga": "Ø20"})
    assert_has(steps, Tu_esp=1.4 * (2 * (98 / 0.32 + 43.5 / 0.48) - 100), f_area_esp=2, Pa_esp=0.65 * 0.85 * 6000)
    assert_has(steps, ldh_esp=420 * (25 / 105 + 0.6) * 20**1.5 / 115 / 1000)
    assert_has(checked(rev_zapata, **PAD | {"espiga": "Ø20"})[0], ldh_esp=ABSENT)


@pytest.mark.parametrize(("P", "governs"), [(-0.1, "ldh_esp"), (0.1, "ldc_esp")])
def test_a_thick_dowel_that_pulls_needs_its_hook(P, governs):
    steps, *_ = checked(rev_zapata, **PAD | {"cargas": [dead(P)], "espiga": "Ø40"})
    assert steps["r_espigas"] == approx(steps[governs] / 0.48)


def test_the_weights_of_a_footing_under_water(monkeypatch):
    bearings = spy(monkeypatch, ntc_ground, "bearing")
    wet = PAD | {"naf": 0.5, "gamma_c": 24, "estratos": SAND, "FR": 0.45}
    steps, *_ = checked(rev_zapata, **wet)
    weight = 24 * 2.4 + 18 * 3.84 + 24 * 0.16 * 0.9
    assert_has(steps, qmax=(600 + weight) / 4, V_capacidad=1.4 * (600 + weight) - 4 * G)
    body, _, total = list(bearings[-1].values())[1:4]
    assert (total, body.uplift) == approx((1.4 * (600 + weight), 4 * G))


def test_the_quantities_of_two_columns():
    data = row_of([1, 5], TWO)
    data["columnas"] |= {"aL": [0.4, 0.7]}
    steps, *_ = checked(rev_combinada, **data)
    assert_has(steps, Ap=0.44, vol_concreto=9.6 + 0.44 * 0.7, area_cimbra=12.8 + 2 * 1.9 * 0.7)
    across, along = steps["As_B"] + steps.get("As_sup_B", 0), steps["As_L"] + steps["As_sup_L"]
    assert steps["peso_acero"] == approx(0.785 * (2 * across + 6 * along), rel=0.08)  # whole centimetres add a little


def two_columns(second, **changes):
    return row_of([2.5, second], TWO)["columnas"] | {"aL": [0.4, 0.8]} | changes


@pytest.mark.parametrize(
    ("function", "words", "quiet", "loud"),
    [
        edge("REV_COMBINADA", SITE | row_of([1, 5], TWO), "se enciman", columnas=(two_columns(3.1), two_columns(3.09))),
        edge(
            "REV_COMBINADA",
            SITE | row_of([1, 5], TWO) | {"cargas": [dead(600) | {"columna": "A"}]},
            "dos veces",
            columnas=(two_columns(4), two_columns(4, columna=["A", "A"])),
        ),
        edge("REV_LINDERO", SITE | EDGE, "pasa del centro", borde=(0.29, 0.31)),
        edge("REV_LINDERO", SITE | EDGE, "pasa del centro", posicion="ESQUINA", B=2, L=1, borde=(0.29, 0.31)),
    ],
)
def test_where_a_refusal_starts(function, words, quiet, loud):
    assert_refuses(function, words, quiet, loud)


@pytest.mark.parametrize(("second", "state"), [(3.81, "CUMPLE"), (3.79, "INCOMPLETO")])
def test_columns_within_a_depth_of_each_other_punch_together(second, state):
    data = row_of([1, 5], [dead(100), dead(100)]) | {"columnas": two_columns(second)}
    assert checked(rev_combinada, **data)[1]["punzonamiento"].state == state


def test_a_lone_strap_along_the_property_line_weighs_by_its_own_span():
    corner = {"cargas": [dead(100)], "B": 2, "L": 2, "h": 0.6, "a": 0.4, "posicion": "ESQUINA", "bt": 0.4, "ht": 1}
    assert_has(checked(rev_lindero, **corner, SL=5)[0], Wt=20 * 0.4 * 5 / 2)


@pytest.mark.parametrize("seed", range(6))
def test_close_columns_hand_the_slab_the_actions_of_a_textbook_beam(monkeypatch, seed):
    chance = np.random.default_rng(seed)
    x = np.array([1.4, 2.9, 4.6]) + chance.uniform(-0.2, 0.2, 3)
    P, M = chance.permutation([200.0, 500, 800]), chance.uniform(-400, 400, 3)
    M[1] -= P @ (x - 3) + M.sum()  # so that the pressure is uniform
    shears, anchors = spy(monkeypatch, pad.Pad, "shear"), spy(monkeypatch, pad.Pad, "anchor")
    layers = spy(monkeypatch, pad.Pad, "layer")
    checked(rev_combinada, **row_of(list(x), [dead(load, ML=moment) for load, moment in zip(P, M, strict=True)]))

    # A section is d = 0.7 m from a face, but no farther than half way to the next one.
    cuts = [x[0] - 0.9, x[2] + 0.9]
    for left, right in pairwise(x):
        cuts += [min(left + 0.9, (left + right) / 2), max(right - 0.9, (left + right) / 2)]
    at = np.array(cuts)
    past = at[:, None] > x
    V = np.abs(250 * at - past @ P)
    bending = 125 * at**2 + (past * (M - P * (at[:, None] - x))).sum(axis=1)
    found = {layer["part"]: shear for layer, shear in zip(layers, shears, strict=True)}
    for part, is_tense in (("L", bending >= 0), ("sup_L", bending < 0)):
        if is_tense.any():
            counts = is_tense & (V * 1.4 > V[is_tense].max() * 0.7)
            assert found[part]["Vu"] == approx(1.4 * V[is_tense].max())
            assert found[part]["M_Vd"] == approx((np.abs(bending) / V / 0.7)[counts].max())
    assert [call["top"] for call in anchors] == [part.startswith("sup") for part in found]


@pytest.mark.parametrize("sense", [1, -1])
def test_the_trapezoid_of_pressure_is_printed_from_the_worse_side(monkeypatch, sense):
    layers = spy(monkeypatch, pad.Pad, "layer")
    steps, *_ = checked(rev_zapata, **PAD | {"cargas": [dead(600, MB=90 * sense)], "L": 3})
    # 140 kPa in the mean, and 63 more at the edge
    assert_has(steps, lM_B=0.8, qbM_B=203, qiM_B=152.6, lV_B=0.3, qbV_B=203, qiV_B=184.1, Mu_sup_B=ABSENT)
    assert_has(steps, Mu_B=3 * 0.64 * (406 + 152.6) / 6, Vu_B=0.45 * (203 + 184.1))
    assert [layer["Mu"] for layer in layers[::2]] == approx([1.2 * steps["Mu_B"], 1.4 * 200 * 1.3**2 / 2])


@pytest.mark.parametrize("sense", [1, -1])
def test_a_base_that_lifts_bends_alike_towards_either_edge(sense):
    # 400 kN, half a metre off centre, bear on 1.5 m: 266.7 kPa at the edge and 124.4 at the column's face.
    steps, *_ = checked(rev_zapata, **PAD | {"cargas": [dead(280, MB=200 * sense)]})
    assert_has(steps, Mu_B=1.4 * 2 * 0.64 * ((1600 / 3 + 1120 / 9) / 6 - 15))


def test_an_overhang_that_hangs_prints_its_weight_downward_and_asks_for_top_bars():
    hung = SITE | PAD | {"cargas": [dead(-40)]}
    assert_has(checked(rev_zapata, **hung)[0], qbM_sup_B=14, qiM_sup_B=14, qiV_sup_B=14, lM_sup_B=0.8)
    assert "tensión arriba" in xlgeo.geo_aviso("REV_ZAPATA", **hung)
    armado = "; ".join(f"{part}: Ø20 @ 20" for part in ("B", "L", "sup_B", "sup_L"))
    assert "tensión arriba" not in xlgeo.geo_aviso("REV_ZAPATA", **hung, armado=armado)


def test_a_limit_with_no_strata_has_no_ratio_of_its_own():
    _, entries, verdict = checked(rev_zapata, **PAD, sa=0.05)
    assert (entries["asentamiento"].ratio or 0, verdict) == (0, "INCOMPLETO")


def test_a_flexible_footing_is_incomplete():
    # The span of 4 m is 1.75 elastic lengths where ks = E h³/(3 (4/1.75)⁴).
    limit = 2.35e7 * 0.512 / 3 / (4 / 1.75) ** 4
    states = [checked(rev_combinada, **row_of([1, 5], TWO, ks=x * limit))[1]["rigidez"].state for x in (0.99, 1.01)]
    assert states == ["CUMPLE", "INCOMPLETO"]


STRAP = {"cargas": [dead(576)], "B": 2, "L": 2.5, "h": 0.6, "a": 0.4, "SB": 4.8, "bt": 0.5, "ht": 1}


def test_a_strap_by_statics(monkeypatch):
    # 840 kN at 0.2 m from the edge take 504 kN/m from the ground, and pull 168 kN at the interior column.
    beams = spy(monkeypatch, Beam, "design")
    steps, entries, _ = checked(rev_lindero, **STRAP, Pint=400)
    _, *actions = beams[0].values()
    assert actions == approx([0, 840 * (840 / 504 / 2 - 0.2), 840 - 504 * 0.4, 4.8], rel=1e-4, abs=1e-6)
    assert_has(steps, r_contrapeso=168 / 360, dP_tB=ABSENT)
    assert entries["contrapeso"].combination.endswith("1.4 CM")


@pytest.mark.parametrize(("MB", "state"), [(479, "INCOMPLETO"), (481, "NO APLICA")])
def test_the_interior_column_counts_while_the_strap_pulls_at_all(MB, state):
    assert checked(rev_lindero, **STRAP | {"cargas": [dead(576, MB=MB)]})[1]["contrapeso"].state == state


@pytest.mark.parametrize("sense", [1, -1])
def test_shears_off_the_centre_twist_the_base_against_friction_at_its_mean_radius(sense):
    x, y = np.meshgrid((np.arange(200) + 0.5) / 200, (np.arange(600) + 0.5) / 200)
    loads = [dead(600, HB=30 * sense), dead(600, HB=-10 * sense, HL=20)]
    steps, *_ = checked(rev_combinada, **row_of([1, 5], loads, mu=0.5))
    assert_has(steps, Hu_desl=1.4 * np.hypot(20 + 80 / np.hypot(x, y).mean(), 20))


WIND = case("W", "VIENTO", 0, MB=100)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"presion": "NETA"}, {"qneta_g": 150, "r_presion": 0.5}),
        ({"presion": "NETA", "cargas": [dead(-20)]}, {"qneta_g": 0}),
        ({"cargas": [dead(600), WIND], "aumento": 1.2}, {"qmax_acc": 225, "qmax": 225, "r_presion": 225 / 360}),
        ({"cargas": [dead(600), WIND], "aumento": 1.3}, {"qmax_g": 180, "r_presion": 0.6, "kA": 1}),
        ({"cargas": [dead(-130)]}, {"r_presion": 99, "r_despegue": 99, "kA": 0, "qmax": ABSENT}),
        ({"cargas": [dead(280, ML=200)]}, {"kA": 0.75, "V_arista_volteo": 280, "r_volteo": 280 / 360}),
        ({"naf": 1.49}, {"r_levantamiento": 0.04 * G / 648}),
        ({}, {"r_levantamiento": ABSENT, "comb_despegue": ABSENT, "r_deslizamiento": ABSENT}),
        ({"cargas": [dead(-200, HB=0.1)], "mu": 0.5}, {"r_deslizamiento": 99, "r_levantamiento": 280 / 108}),
    ],
    ids=str,
)
def test_the_ground_in_service_and_the_stability(changes, expected):
    assert_has(checked(rev_zapata, **PAD | changes)[0], **expected)


def building(*loads, **changes):
    columns = [{"columna": f"C{i}", "x": 6 * i, "y": 0, "a": 0.4} for i in range(len(loads))]
    cases = [row | {"columna": f"C{i}"} for i, own in enumerate(loads) for row in own]
    plot = {"xp": [-5, 40, 40, -5], "yp": [-5, -5, 5, 5]}
    return SITE | {"columnas": columns, "cargas": cases, "predio": plot} | changes


def schedule(data):
    return {name: list(values) for name, values in xlgeo.dim_edificio(**data).items()}


def test_a_schedule_names_each_combination_and_hook_and_prices_only_what_passes():
    live = [case("CV", "VIVA", x) for x in (100, 500, 100)]
    data = building(*([dead(P), own] for P, own in zip((200, 1000, 2400), live, strict=True)), B_max=2.6)
    table = schedule(data)
    assert (table["B"], table["zapata"][:2]) == (approx([1.3, 2.4, 2.6], abs=0.11), ["Z-1", "Z-2"])
    assert table["veredicto"] == ["CUMPLE", "CUMPLE", "NO CUMPLE"]
    assert (table["rige"][2], table["combinacion"][2].split(") ")[-1]) == ("PRESIÓN", "CM + CV")
    assert table["aviso"][2].startswith("Ninguna zapata cumple")
    assert [x is None for x in table["vol_concreto"]] == [False, False, True]
    assert ["gancho" in x for x in table["inf_B"][:2]] == [True, False]
    told = xlgeo.geo_aviso("DIM_EDIFICIO", **data)
    assert "«C2»: No cumple" in told and told.count("No cumple") == 1


def test_a_lone_column_has_no_neighbours():
    data = building([dead(300)], estratos=SAND, FR=0.45, sa=0.05)
    states = [xlgeo.geo_paso("DIM_EDIFICIO", f"estado_{key}", **data) for key in ("traslape", "vecinas", "distorsion")]
    assert states == ["NO APLICA"] * 3


def test_a_schedule_tells_of_repeated_columns_stray_loads_and_distortion():
    data = building([dead(100)], [dead(1500)], B_max=2.6)
    first, second = data["columnas"]
    assert "repetida" in schedule(data | {"columnas": [first, second, second]})["aviso"][1]
    assert "No se usan las cargas de «C1»" in xlgeo.geo_aviso(
        "DIM_EDIFICIO", **data | {"columnas": [first], "omitir": "datos"}
    )
    clay = {"estratos": [{"H": 20, "gamma": 20, "cu": 400, "Eu": 60000, "mv": 1e-4}], "FR": 0.7, "sa": 0.5}
    assert all(text.startswith("La distorsión con") for text in schedule(data | clay)["aviso"])

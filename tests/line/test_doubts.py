"""What only the whole tower or its zone shows, and the check of one foundation cannot."""

from math import cos, radians, sin, tan

import pytest

import xlgeo

STRUCTURE = {"estructura": "E-1", "tipo": "S", "zona": "A", "a": 0.6, "Zo": 0.3, "alfa_pata": 82, "exc": 0.1}
ZONE = {"zona": "A", "gamma": 17, "beta_arr": 15, "qa": 220, "qa_sum": 150, "naf": "NO", "phi": 31, "FR": 0.7, "E": 3e4}
ROCK = {"soluciones": "ROCA", "qa_roca": 1000, "Ta": 120, "Er": 5e6}
RIVER = {"soluciones": "PILA", "naf": -1, "socav": 1, "Hagua": 15}
SAND = [{"zona": "A", "H": 40, "gamma": 18, "phi": 33, "E": 4e4}]


def row(structure=None, zone=None, loads=(("Viento", 420), ("Viento", -330)), **others):
    cases = [{"tipo": "S", "caso": name, "P": P, "HB": 55, "HL": 45} for name, P in loads]
    found = xlgeo.dim_linea([STRUCTURE | (structure or {})], [ZONE | (zone or {})], cases, 25, **others)
    return {name: column[0] for name, column in found.items()}


@pytest.mark.parametrize(("structure", "zone"), [({}, {}), ({"Zmin": 1.2}, ROCK)])
@pytest.mark.parametrize(
    ("loads", "verdict"),
    [
        ([("Viento, compresión", 420), ("Viento, tensión", 330)], "INCOMPLETO"),
        ([("Arrancamiento", 330), ("Conductor roto", -250)], "INCOMPLETO"),
        ([("Viento, compresión", 420), ("Viento, tensión", -330)], "CUMPLE"),
        ([("Tensión máxima", 420), ("Tensión máxima", -330)], "CUMPLE"),  # two legs of one case
        ([("Tensión del conductor", 420), ("Viento", -330)], "CUMPLE"),
    ],
)
def test_a_tension_typed_as_positive(structure, zone, loads, verdict):
    found = row(structure, zone, loads)
    assert found["veredicto"] == verdict
    assert ("signo negativo" in found["falta"]) == (verdict == "INCOMPLETO")


@pytest.mark.parametrize(("P", "is_told"), [(330, True), (0, True), (-0.5, False)])
def test_a_tower_with_no_tension_is_told(P, is_told):
    assert ("ningún caso de tensión" in row(loads=[("A", 420), ("B", P)])["aviso"]) == is_told


@pytest.mark.parametrize("spacing", [{"AB": 4}, {"AB": 9, "AL": 4}])
def test_no_footing_is_wider_than_its_legs_are_apart(spacing):
    heavy = {"zone": {"naf": 0}, "loads": [("A", 800), ("A", -660)]}
    assert row(**heavy)["B"] > 4
    found = row(spacing, **heavy)
    assert (found["veredicto"], found["B"]) == ("NO CUMPLE", 4)


def test_wedges_that_overlap():
    alone = row()
    wedge = alone["B"] + 2 * alone["Df"] * tan(radians(15))
    touching = wedge - 2 * (alone["Df"] + 0.3) / tan(radians(82))  # the pedestals lean apart as they go down
    assert row({"AB": touching + 0.01})["veredicto"] == "CUMPLE"
    close = {"AB": touching - 0.01}
    assert (row(close)["veredicto"], "traslape" in row(close)["falta"]) == ("INCOMPLETO", True)
    assert row(close, omitir="arranc")["veredicto"] == "CUMPLE"
    assert row(close, loads=[("A", 420)])["veredicto"] == "CUMPLE"


@pytest.mark.parametrize(
    ("legs", "zone", "verdict"),
    [
        (4, RIVER, "INCOMPLETO"),
        (2, RIVER | {"socav": 0}, "INCOMPLETO"),
        (1, RIVER, "CUMPLE"),
        (4, RIVER | {"socav": 0, "Hagua": None}, "CUMPLE"),
        (4, RIVER | {"naf": 0.5, "Hagua": None}, "CUMPLE"),
    ],
)
def test_shafts_in_a_river_need_tie_beams(legs, zone, verdict):
    found = row({"Zo": 2.5, "patas": legs}, zone, perfiles=SAND)
    assert (found["veredicto"], "trabes de liga" in found["falta"]) == (verdict, verdict == "INCOMPLETO")


def test_shafts_stand_three_diameters_apart():
    apart, close = (
        row({"D_min": 1.2, "AB": AB}, {"soluciones": "PILA", "D_max": 1.2}, perfiles=SAND) for AB in (3.6, 3.5)
    )
    assert (apart["veredicto"], close["veredicto"], "3 D" in close["falta"]) == ("CUMPLE", "INCOMPLETO", True)


def test_a_stub_must_fit_a_pedestal_on_rock():
    # Twice the flange, 4.5 cm of cover, a #4 tie, one and a half #6 bars and a gap of 5 cm.
    side = 2 * (0.3 + 0.045 + 0.0127 + 1.5 * 0.01905 + 0.05)
    narrow, wide = (row({"ala": 0.3, "Ls": 1, "a_roca": side + more}, ROCK) for more in (-0.005, 0.005))
    assert (narrow["veredicto"], "no cabe" in narrow["aviso"], wide["veredicto"]) == ("REVISAR DATOS", True, "CUMPLE")


@pytest.mark.parametrize(
    ("structure", "least"),
    [
        ({"ala": 0.15, "Ls": 2.5, "Zmin": 1.2}, 2.5 * sin(radians(82)) + 0.15 * cos(radians(82)) + 0.05),
        ({"Ls": 2.5, "Zmin": 1.2}, 2.5 * sin(radians(82))),
        ({"ala": 0.15, "Ls": 1, "Zmin": 2.5}, 2.5),
    ],
)
def test_the_taller_of_the_stub_and_zmin_governs(structure, least):
    found = row(structure, ROCK)
    assert least - 1e-9 <= found["Df"] + found["Zo_roca"] < least + 0.05


def clay(*layers):
    return [{"zona": "A", "H": H, "gamma": 17, "cu": cu} for H, cu in layers]


@pytest.mark.parametrize(
    ("zone", "profile", "verdict"),
    [
        ({}, SAND, "INCOMPLETO"),
        ({"z_roca": 1}, clay((12, 8)), "INCOMPLETO"),
        ({"z_roca": 1}, clay((1, 8)), "CUMPLE"),
        ({"z_roca": 1}, clay((1, 8), (20, 500)), "CUMPLE"),
        ({"z_roca": 1}, clay((1, 8), (20, 499)), "INCOMPLETO"),
        ({"z_roca": 1, "La_min": 3}, clay((3.9, 900), (5, 80)), "INCOMPLETO"),
        ({"z_roca": 1, "La_min": 3}, clay((9, 900), (5, 80)), "CUMPLE"),
        ({"socav": 2}, None, "INCOMPLETO"),
        ({"socav": 1.1, "z_roca": 1}, None, "INCOMPLETO"),
        ({"socav": 1, "z_roca": 1}, None, "CUMPLE"),
    ],
)
def test_rock_that_its_own_zone_contradicts(zone, profile, verdict):
    found = row({"Zmin": 1.2}, ROCK | zone, perfiles=profile)
    assert (found["veredicto"], "z_roca" in found["falta"]) == (verdict, verdict == "INCOMPLETO")

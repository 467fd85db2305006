"""Data that contradict each other, and geometry that cannot be built, never pass in silence."""

from math import hypot, radians, tan

import numpy as np
import pytest

import xlgeo

MADE = {"fc": 25, "fy": 412, "naf": "NO"}
TOWER = MADE | {"P": -600, "HB": 60, "HL": 60, "B": 4.2, "Df": 3.5, "h": 0.6, "a": 0.7, "Zo": 0.3, "alfa_pata": 84}
TOWER |= {"gamma": 16, "beta_arr": 15, "qa": 100, "FR": 0.7}
ROCK = MADE | {"P": -200, "HB": 10, "HL": 10, "B": 1.5, "h": 0.3, "Df": 0.3, "a": 0.4, "Zo": 2.6, "exc": 0}
ROCK |= {"qa": 1000, "n_anclas": 8, "Ta": 120, "Zmin": 1.5}
THICK_ANCHORS = ROCK | {"varilla_ancla": 10, "rec": 0.05}
PILES = MADE | {f"{name}{leg}": load for name, load in (("P", 600), ("HB", 0), ("HL", 0)) for leg in "1234"}
PILES |= {"ejes": "TORRE", "estratos": [["H", "gamma", "phi", "E", "kpy"], [40, 19, 34, 40000, 16000]], "FR": 0.7}
PILES |= {"D": 0.5, "Lp": 18, "nB": 2, "h": 0.9, "bt": 0.4, "ht": 0.6, "a": 0.7, "Zo": 0.6}
GROUND = MADE | {"Df": 0.8, "h": 0.7, "gamma": 18, "qa": 200, "mu": 0.4}
SAND = [["H", "gamma", "phi", "Dr", "E", "nu"], [20, 18, 34, 0.7, 40000, 0.3]]


def step(function, name, data):
    return xlgeo.geo_paso(function, name, **data)


def mean_radius(B, L):
    x, y = np.meshgrid(*((np.arange(400) + 0.5) / 400 * side / 2 for side in (B, L)))
    return np.hypot(x, y).mean()


@pytest.mark.parametrize("soil", [{}, {"estratos": SAND, "FR": 0.35, "mu": None}])
@pytest.mark.parametrize(("first", "second"), [(200, 0), (0, -200), (200, -200), (150, 50)])
def test_shears_that_twist_a_combined_footing(soil, first, second):
    def sliding(*shears):
        loads = [["columna", "tipo", "P", "HB"], ["A", "MUERTA", 300, 0], ["B", "MUERTA", 300, 0]]
        loads += [[name, "SISMO", 0, H] for name, H in zip("AB", shears, strict=True)]
        columns = [["columna", "x", "a"], ["A", 0.5, 0.5], ["B", 5.5, 0.5]]
        return step(
            "REV_COMBINADA", "r_deslizamiento", GROUND | soil | {"cargas": loads, "columnas": columns, "B": 2.5, "L": 6}
        )

    shear = abs(first + second) + abs(first - second) * 2.5 / mean_radius(2.5, 6)
    assert sliding(first, second) == pytest.approx(sliding(shear / 2, shear / 2), rel=1e-4)


@pytest.mark.parametrize("strap", [{}, {"SB": 5, "bt": 0.4, "ht": 0.8}])
def test_a_shear_along_the_property_line_twists_a_footing_with_no_strap(strap):
    def shear(**load):
        loads = [{"tipo": "MUERTA", "P": 300}, {"tipo": "SISMO", "P": 0} | load]
        return step("REV_LINDERO", "Hu_desl", GROUND | strap | {"cargas": loads, "B": 1.5, "L": 2.5, "a": 0.4})

    more = 0 if strap else (1.5 - 0.4) / 2 / mean_radius(1.5, 2.5)
    assert shear(HL=20) == pytest.approx(shear(HB=20) * (1 + more), rel=1e-4)


@pytest.mark.parametrize(
    ("group", "distance"),
    [
        ({"AB": 6, "AL": 7}, 6 - 1.5),
        ({"AB": 9, "AL": 8, "nL": 3}, 8 - 3),
        ({"AB": 9, "inclin": 10}, 9 - 1.5 - 2 * 17.1 * tan(radians(10)) / hypot(1, 1)),
        ({"AB": 12, "nB": 3, "inclin": 10}, 12 - 3 - 2 * 17.1 * tan(radians(10))),
        ({"AB": 6, "nB": 1, "inclin": 10}, 6),
        ({"AB": 6, "inclin": 14}, 6 - 1.5 - 2 * 17.1 * tan(radians(14)) / hypot(1, 1)),  # they cross
        ({"AB": 6.6, "D": 1.2, "h": 1.3}, 6.6 - 3.6),
    ],
)
def test_the_piles_of_two_legs_stand_three_diameters_apart(group, distance):
    data = PILES | group
    assert step("REV_PILOTES", "s_patas", data) == pytest.approx(distance)
    assert step("REV_PILOTES", "estado_minimos", data) == ("CUMPLE" if distance >= 3 * data["D"] else "NO CUMPLE")


@pytest.mark.parametrize(
    ("soil", "state"),
    [
        ({"c": 24}, "INCOMPLETO"),
        ({"c": 24, "beta_arr": 5}, "INCOMPLETO"),
        ({"c": 25}, "CUMPLE"),
        ({"c": 24, "beta_arr": 0}, "CUMPLE"),
        ({"c": 24, "phi": 20}, "CUMPLE"),
        ({"c": 24, "metodo": "CAMARENA"}, "CUMPLE"),
    ],
)
def test_soft_clay_has_no_uplift_wedge(soil, state):
    assert step("REV_ZAPATA_TORRE", "estado_arranc", TOWER | {"phi": 0} | soil) == state


@pytest.mark.parametrize(("share", "verdict"), [(0.99, "INCOMPLETO"), (1.01, "CUMPLE")])
def test_a_footings_own_clay_bounds_its_qa(share, verdict):
    footing = {"P": 700, "HB": 40, "HL": 40, "B": 2.5, "Df": 2.5, "h": 0.6, "a": 0.6, "Zo": 0.3, "alfa_pata": 87}
    footing |= {"gamma": 17, "gamma_c": 24, "beta_arr": 15, "qa": 250, "naf": "NO", "FR": 0.7, "s_ext": 0, "fc": 25}
    buried = 2.5**2 * 0.6 + 0.6**2 * 1.9
    net = (700 + (24 - 17) * buried + 24 * 0.6**2 * 0.3) / 2.5**2
    c = share * 1.1 * net / (0.7 * 9)
    assert xlgeo.geo_paso("REV_ZAPATA_TORRE", "estado_capacidad", **footing, phi=0, c=c) == verdict


@pytest.mark.parametrize(("cu", "state"), [(10, "INCOMPLETO"), (40, "CUMPLE"), (None, "CUMPLE")])
def test_a_strips_clay_bounds_its_qa(cu, state):
    strip = {"L": 6, "B": 2, "Df": 0.8, "h": 0.5, "bw": 0.5, "hw": 0.6, "wm": 200, "qa": 150, "fc": 25, "fy": 412}
    strip["estratos"] = [["H", "gamma", "E", "nu", "cu"], [10, 16, 5000, 0.45, cu]]
    assert step("REV_CORRIDA", "estado_capacidad", strip) == state  # about 115 kPa, against 0.7 · 9 cu / 1.1


def layered(*rows):
    return TOWER | {"phi": 30, "estratos": [["H", "gamma", "phi", "E", "nu"], *([*row, 25000, 0.3] for row in rows)]}


def shaft(c, phi):
    data = MADE | {"P": -800, "HB": 50, "HL": 50, "D": 1.2, "Lp": 7, "Zo": 0.3, "exc": 0.18, "FR": 0.7}
    return data | {"estratos": [["H", "gamma", "c", "phi", "cu"], [20, 19, c, phi, 150]]}


@pytest.mark.parametrize(
    ("function", "words", "silent", "warned"),
    [
        ("REV_ZAPATA_TORRE", "del peso de los estratos", layered((20, 14.6, 30)), layered((20, 14.5, 30))),
        (
            "REV_ZAPATA_TORRE",
            "mayor que el del estrato",
            layered((3.5, 16, 20), (0.5, 16, 30), (20, 16, 20)),
            layered((3.5, 16, 35), (20, 16, 29)),
        ),
        ("REV_PILA", "dos resistencias", shaft(150, 0), shaft(149, 0)),
        ("REV_PILA", "dos resistencias", shaft(0, 0), shaft(0.5, 0)),
        ("REV_PILA", "dos resistencias", shaft(15, 22), shaft(15, 0)),
        ("REV_PILA", "trabes de liga", shaft(0, 0) | {"naf": -1}, shaft(0, 0) | {"naf": -1, "socav": 1}),
        ("REV_PILA", "trabes de liga", shaft(0, 0) | {"Hagua": 5, "soporta": "POSTE"}, shaft(0, 0) | {"Hagua": 5}),
        ("REV_ROCA", "de mortero", ROCK | {"Dbar": 0.0355}, ROCK | {"Dbar": 0.0353}),  # a #8 is 25.4 mm
        # Four sides of 0.4 m less two covers of 5 cm hold 1.2 m / (2 × 31.8 mm) = 18.9 anchors.
        ("REV_ROCA", "en una capa", THICK_ANCHORS | {"n_anclas": 18}, THICK_ANCHORS | {"n_anclas": 20}),
        ("REV_ROCA", "FAP", ROCK | {"metodo": "CAMARENA", "FAP": 4 / 3}, ROCK | {"metodo": "CAMARENA", "FAP": 1.5}),
    ],
)
def test_what_is_left_to_the_engineer_is_told(function, words, silent, warned):
    assert words not in xlgeo.geo_aviso(function, **silent)
    assert words in xlgeo.geo_aviso(function, **warned)

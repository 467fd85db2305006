"""The combinations of each code, against factors applied by hand."""

import pytest

import xlgeo

HEADER = ["caso", "tipo", "P", "MB", "ML"]
GRAVITY = [HEADER, ["CM", "MUERTA", 100, 0, 0], ["CV", "VIVA", 50, 0, 0]]
QUAKE = [*GRAVITY, ["SX", "SISMO", 20, 10, 0]]


def of_state(table, state, column="P"):
    return [x for x, own in zip(table[column], table["estado"], strict=True) if own == state]


@pytest.mark.parametrize(
    ("norma", "greatest", "least", "service", "least_service"),
    [
        ("ACI2019", 120 + 80, 90 - 20, 150, 60 - 14),
        ("ACI2002", 140 + 85, 90 - 20, 150, 60 - 14),
        ("NTC2023", 130 + 75, 90 - 22, 170, 80),
        ("RCDF", 140 + 70, 90 - 22, 170, 80),
        ("E060", 140 + 85, 90 - 20, 166, 84),
        ("NSR10", 120 + 80, 90 - 20, 150, 60 - 14),
        ("EC2", 135 + 75, 100 - 20, 150, 80),
    ],
)
def test_the_extremes_of_each_code(norma, greatest, least, service, least_service):
    table = xlgeo.combinaciones(QUAKE, norma)
    factored, unfactored = of_state(table, "ULTIMA"), of_state(table, "SERVICIO")
    found = (max(factored), min(factored), max(unfactored), min(unfactored))
    assert found == pytest.approx((greatest, least, service, least_service))


@pytest.mark.parametrize(("norma", "factor"), [("ACI2019", 1), ("NSR10", 1.6), ("E060", 1.25), ("EC2", 1.5)])
def test_wind_acts_in_both_senses(norma, factor):
    moments = of_state(xlgeo.combinaciones([*GRAVITY, ["W", "VIENTO", 0, 10, 0]], norma), "ULTIMA", "MB")
    assert (min(moments), max(moments)) == pytest.approx((-10 * factor, 10 * factor))


def moments(*quakes, **options):
    table = xlgeo.combinaciones([*GRAVITY, *quakes], "ACI2019", **options)
    return {(round(B), round(L)) for B, L in zip(*(of_state(table, "ULTIMA", x) for x in ("MB", "ML")), strict=True)}


def test_each_earthquake_takes_30_per_cent_of_the_other():
    both = (["Sismo X", "SISMO", 0, 100, 0], ["Sismo Y", "SISMO", 0, 0, 100])
    signed = {(i * B, j * L) for B, L in ((100, 30), (30, 100)) for i in (1, -1) for j in (1, -1)}
    assert moments(*both) == signed | {(0, 0)}
    assert moments(*both, ortogonal=False) == {(0, 0), (100, 0), (-100, 0), (0, 100), (0, -100)}


def test_only_their_names_make_two_earthquakes_alternatives():
    assert max(moments(["SX+", "SISMO", 0, 100, 0], ["SX-", "SISMO", 0, 90, 0])) == (100, 0)
    assert max(moments(["Dynamic 1", "SISMO", 0, 100, 0], ["Dynamic 2", "SISMO", 0, 90, 0])) == (127, 0)


def test_a_live_case_that_helps_is_also_left_out():
    table = xlgeo.combinaciones([*GRAVITY, ["Volado", "VIVA", -30, 0, 0]])
    assert (min(of_state(table, "SERVICIO")), max(of_state(table, "SERVICIO"))) == (70, 150)


def test_group_a():
    assert max(of_state(xlgeo.combinaciones(GRAVITY, "NTC2023", grupo="A"), "ULTIMA")) == pytest.approx(150 + 85)


def test_an_office_replaces_the_state_that_it_gives():
    own = [["estado", "MUERTA", "VIVA", "SISMO"], ["ULTIMA", 2, 1, 0], ["ULTIMA", 1, None, 1.5]]
    table = xlgeo.combinaciones(QUAKE, factores=own)
    assert of_state(table, "ULTIMA") == [250, 130, 70]
    assert max(of_state(table, "SERVICIO")) == 150
    with pytest.raises(xlgeo.EntradaInvalida, match="ULTIMA incluye la carga SISMO"):
        xlgeo.combinaciones(QUAKE, factores=own[:2])


def test_a_case_typed_twice_is_refused():
    with pytest.raises(xlgeo.EntradaInvalida, match="dos veces"):
        xlgeo.combinaciones([*GRAVITY, ["cv", "VIVA", 5, 0, 0]])


@pytest.mark.parametrize("header", ["Mx", "My [t·m]", "Vx", "M2", "Momento", "Cortante en X", "M"])
def test_a_column_of_loads_is_never_left_out(header):
    loads = [["tipo", "P", header], ["MUERTA", 400, 300]]
    with pytest.raises(xlgeo.EntradaInvalida, match="no entraría en el cálculo"):
        xlgeo.combinaciones(loads)
    loads[0][2] = f"#{header}"
    assert max(xlgeo.combinaciones(loads)["P"]) == pytest.approx(1.4 * 400)


@pytest.mark.parametrize(
    ("name", "kind"), [("Sismo X", "MUERTA"), ("SY-", "VIVA"), ("Viento", "SISMO"), ("CV", "MUERTA")]
)
def test_a_type_that_contradicts_the_name_is_refused(name, kind):
    with pytest.raises(xlgeo.EntradaInvalida, match="su nombre dice"):
        xlgeo.combinaciones([*GRAVITY[:2], [name, kind, -30, 0, 0]])

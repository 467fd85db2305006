"""A line of footings, pedestals on rock and shafts."""

import numpy as np
import pytest

import xlgeo
from xlgeo.checks.line.examples import MIXED_LINE

LINE = MIXED_LINE | {"tipos": None, "paso_B": 0.25, "paso_Df": 0.5, "omitir": "cargas"}
PRICES = dict(LINE["precios"][1:])
LOADS = [{name: row[name] for name in ("P", "HB", "HL")} for row in LINE["cargas"] if row["tipo"] != "4CR1 +15"]
STRATA = [{name: cell for name, cell in row.items() if name != "zona"} for row in LINE["perfiles"]]
ON_ROCK, IN_VALLEY = LINE["estructuras"][5:]


def rows(*structures, zone=None, **changes):
    listed = [structure | {"estructura": f"E-{number}"} for number, structure in enumerate(structures)]
    zones = [row | (zone or {}) for row in LINE["zonas"]]
    schedule = xlgeo.dim_linea(**LINE | {"estructuras": listed, "zonas": zones} | changes)
    return [dict(zip(schedule, cells, strict=True)) for cells in zip(*schedule.values(), strict=True)]


def under_every_case(function, step, **data):
    return [xlgeo.geo_paso(function, step, **case, **data) for case in LOADS]


@pytest.mark.parametrize("drilling", [0, 60_000])
def test_a_structure_gets_the_cheapest_kind_or_the_one_it_is_set(drilling):
    prices = [("concepto", "precio"), *(PRICES | {"PERFORACION": drilling}).items()]
    free, footing, shaft = rows(*(IN_VALLEY | {"solucion": kind} for kind in (None, "zapata", "Pilas")), precios=prices)
    assert (footing["clase"], shaft["clase"], shaft["cimentacion"]) == ("ZAPATA", "PILA", "P-1")
    assert free["costo"] == min(footing["costo"], shaft["costo"])
    assert free["clase"] == ("ZAPATA" if drilling else "PILA")


def test_a_shaft_is_that_of_dim_pila():
    (row,) = rows(IN_VALLEY | {"solucion": "PILA"})
    alone = xlgeo.dim_pila(LOADS, STRATA, Zo=0.3, exc=0.15, FR=0.7, fc=25, fy=412, naf=0)
    assert [row[name] for name in ("D", "Lp", "n_dado")] == [alone[name][0] for name in ("D", "Lp", "n_varillas")]
    assert row["peso_acero"] == pytest.approx(4 * alone["peso_acero"][0])
    unit = {"vol_concreto": "CONCRETO", "vol_excavacion": "PERFORACION", "area_cimbra": "CIMBRA", "peso_acero": "ACERO"}
    assert row["costo"] == pytest.approx(sum(4 * alone[name][0] * PRICES[concept] for name, concept in unit.items()))
    assert "no se revisa la cabida del stub" in row["aviso"]


def test_a_shaft_serves_its_tallest_and_its_shortest_leg():
    (row,) = rows(IN_VALLEY | {"solucion": "PILA", "Zo3": 2.5})
    shaft = {"estratos": STRATA, "D": row["D"], "Lp": row["Lp"], "exc": 0.15, "FR": 0.7, "fc": 25, "fy": 412, "naf": 0}
    ratios = [max(under_every_case("REV_PILA", "DC", **shaft, Zo=Zo)) for Zo in (0.3, 2.5)]
    assert max(ratios) == pytest.approx(row["DC"]) and row["DC"] <= 1
    assert row["vol_concreto"] == pytest.approx(np.pi * row["D"] ** 2 / 4 * (4 * row["Lp"] + 3 * 0.3 + 2.5))


def test_a_pedestal_on_rock_passes_on_every_leg():
    (row,) = rows(ON_ROCK | {"Zo2": 1.3, "talud": 10})
    pedestal = {name: row[name] for name in ("B", "h", "Df", "n_anclas", "La")}
    pedestal |= {"a": 0.7, "exc": 0.15, "qa": 900, "Ta": 120, "Er": 5e6, "fc": 25, "fy": 412, "naf": "NO"}
    pedestal |= {"talud": 10, "vegetal": 0.2, "Zmin": xlgeo.roca_stub(1.2, 0.127, 0.03, 82)}
    legs = [pedestal | {"Zo": row["Zo_roca"] + taller} for taller in (0, 1)]
    assert {verdict for leg in legs for verdict in under_every_case("REV_ROCA", "veredicto", **leg)} == {"CUMPLE"}
    assert max(max(under_every_case("REV_ROCA", "DC", **leg)) for leg in legs) == pytest.approx(row["DC"])
    low, tall = (under_every_case("REV_ROCA", "vol_concreto", **leg)[0] for leg in legs)
    assert (row["vol_concreto"], row["long_barreno"]) == pytest.approx(
        (3 * low + tall, 4 * row["n_anclas"] * row["La"])
    )
    assert (row["veredicto"], row["cimentacion"], row["anclas"]) == ("CUMPLE", "R-1", f"{row['n_anclas']:g} #8")


def test_a_kind_that_lacks_its_data_is_left_out_and_told():
    (row,) = rows(IN_VALLEY | {"exc": None})
    assert row["clase"] == "ZAPATA" and "No se comparó con PILA: Falta exc" in row["aviso"]
    (row,) = rows(IN_VALLEY | {"solucion": "ROCA"})
    assert (row["veredicto"], "Falta qa_roca, Ta" in row["aviso"]) == ("REVISAR DATOS", True)
    (row,) = rows(IN_VALLEY | {"solucion": "PILA"}, perfiles=None)
    assert "Faltan los estratos" in row["aviso"]


def test_a_river_takes_no_footing():
    river = {"naf": -1, "socav": 1, "Hagua": 15}
    (row,) = rows(IN_VALLEY | {"Zo": 2.5}, zone=river, omitir="cargas; pila_minimos")
    assert (row["clase"], row["veredicto"]) == ("PILA", "CUMPLE")
    assert "ZAPATA: No se revisa con el empuje" in row["aviso"]


def test_a_kind_that_fails_gives_way_and_the_closest_is_shown_when_all_do():
    assert rows(IN_VALLEY, zone={"Lp_max": 3, "D_max": 0.8})[0]["clase"] == "ZAPATA"
    (row,) = rows(IN_VALLEY, zone={"Lp_max": 3, "D_max": 0.8, "qa_sum": 20})
    assert (row["veredicto"], row["costo"], row["DC"] > 1) == ("NO CUMPLE", None, True)


def test_types_keep_their_kind():
    schedule = xlgeo.dim_linea(**LINE | {"tipos": 4})
    assert len(set(schedule["cimentacion"])) == 4 and set(schedule["veredicto"]) == {"CUMPLE"}
    assert schedule["clase"].tolist() == xlgeo.dim_linea(**LINE)["clase"].tolist()


def test_details_in_a_table_of_their_own():
    plain = {name: IN_VALLEY[name] for name in ("tipo", "zona", "a", "Zo", "alfa_pata")}
    details = [{"apoyo": "e-0", "solucion": "PILA", "exc": 0.15}, {"apoyo": "E-1", "exc": 0.2}]
    first, second = rows(plain, IN_VALLEY, detalles=details)
    assert (first["clase"], "exc se da dos veces" in second["aviso"]) == ("PILA", True)
    lost = LINE | {"estructuras": [IN_VALLEY], "detalles": [{"apoyo": "E-70", "talud": 20}]}
    assert xlgeo.geo_paso("DIM_LINEA", "veredicto", **lost) == "INCOMPLETO"

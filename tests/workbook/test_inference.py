"""What `llenar` works out where the labels do not say it: always shown, and never at the cost of a wrong cell."""

from itertools import combinations, product

import pytest
from support.books import make_book, written
from support.forms.wordings import CALCULATIONS, STRANGERS

from xlgeo.core.labels import combine, read_label
from xlgeo.workbook.book import Book
from xlgeo.workbook.data.table import Column, DataTable
from xlgeo.workbook.fill.inference import Inference
from xlgeo.workbook.fill.places import Place
from xlgeo.workbook.fill.vocabulary import Vocabulary

FILL = ("llenar", "f.xlsx", "d.csv", "-o", "s.xlsx", "--sobrescribir")


def form(*rows, title="Revisión"):
    """Rows of a label, a value and perhaps a unit, from row 3, with a formula that reads every value."""
    cells = {f"A{row}": list(cells) for row, cells in enumerate(rows, 3)}
    values = [f"B{row}" for row, cells in enumerate(rows, 3) if len(cells) > 1]
    return make_book({"Hoja": {"A1": title, **cells, "E20": "=" + "*".join(values)}})


def values():
    return [cell.value for cell in written("s.xlsx")["Hoja"]["B"] if cell.value is not None]


@pytest.fixture(scope="module")
def goes_to():
    """Whether a datum would go to an input if nothing else were left: the same unit, and much the same value."""
    vocabulary = Vocabulary(Book(form(["x", 1]), "forma"))

    def goes(header, caption, unit, title):
        labels = [combine([read_label(part) for part in text.split("|")], unit) for text in (header, caption)]
        column = Column(DataTable("datos"), header, labels[0], [1.2], [1])
        place = Place("Hoja", 1, 1, labels[1], example=1.0, is_input=True)
        inference, rank = Inference(title), vocabulary.rank(*labels)
        if rank and not inference.is_challenged(column, place, rank[0], [], []):
            return True
        return bool(inference.pair([column], [place], []))

    return goes


def test_a_datum_finds_its_input_in_other_words(goes_to):
    found = [
        goes_to(one, other, unit, title)
        for title, data in CALCULATIONS.items()
        for unit, wordings in data
        for one, other in combinations(wordings, 2)
    ]
    assert sum(found) >= 0.95 * len(found)


def test_a_datum_that_the_form_lacks_does_not_take_its_neighbour(goes_to):
    confused = {
        one
        for title, data in CALCULATIONS.items()
        for (unit, own), (other_unit, others) in combinations(data, 2)
        for one, other in product(own, others)
        if unit == other_unit and goes_to(one, other, unit, title)
    }
    # Known limits: two symbols that also abbreviate «borehole depth» and «distancia al borde», and the pressure
    # under a footing, which forms of settlement often call the increase of stress.
    assert confused == {"db", "Lb", "Incremento de esfuerzo", "Δσ", "Stress increase", "Aumento de presión vertical"}


def test_a_datum_of_another_subject_goes_nowhere(goes_to):
    assert [wordings for unit, wordings in STRANGERS if goes_to(*wordings, unit, "Zapata")] == []


def test_a_missed_datum_is_warned_of_even_if_its_words_were_misread(xlgeo):
    run = xlgeo(*FILL, f_xlsx=form(["Tramos", 1], ["Depth", 0.6, "m"]), d_csv="Tramos,Diámetro (m)\n2,0.7\n")
    assert (run.code, "«Diámetro (m)» no se colocó. Podría ser Hoja!B4" in run.out) == (1, True), run


def test_an_inferred_place_is_a_warning_until_a_mapping_confirms_it(xlgeo):
    template = form(["Longitud del bulbo", 6, "m"], ["Longitud libre", 9, "m"])
    run = xlgeo(*FILL, f_xlsx=template, d_csv="Longitud anclada (cm),Longitud libre (m)\n750,11\n")
    assert (run.code, values()) == (1, [7.5, 11])
    assert "«Longitud anclada (cm)» → Hoja!B3 «Longitud del bulbo» (deducido; de cm a m)" in run.out
    assert "Aviso: Se dedujo, por el parecido de sus nombres, adónde va: «Longitud anclada (cm)» → Hoja!B3" in run.out
    xlgeo(*FILL[:3], "--crear-mapa", "m.toml")
    assert (xlgeo(*FILL, "--mapa", "m.toml").code, values()) == (0, [7.5, 11])


@pytest.mark.parametrize(
    ("row", "header", "value"),
    [
        (["Cohesión, c1", 20, "kPa"], "Cohesión c2 (kPa)", 25),
        (["Lado a", 2, "m"], "Lado b (m)", 2.2),
        (["Diámetro", 0.8, "m"], "Ø (mm)", 16),
        (["Peso específico", 1.8, "t/m3"], "Peso específico de los sólidos (t/m3)", 2.65),
        (["Fluencia del acero", 420, "MPa"], "Tensión de rotura del acero (MPa)", 620),
        (["Ancho de la nave", 12, "m"], "Ancho del camino (m)", 10),
    ],
)
def test_a_near_neighbour_keeps_its_value(xlgeo, row, header, value):
    run = xlgeo(*FILL, f_xlsx=form(["Tramos", 1], row), d_csv=f"Tramos,{header}\n2,{value}\n")
    assert values() == [2, row[1]], run


def test_a_datum_whose_place_is_kept_does_not_take_the_next_best(xlgeo):
    template = form(["Tramos", 1], ["Peso unitario del relleno", 17, "kN/m3"], ["Densidad del suelo", 19, "kN/m3"])
    xlgeo(*FILL, "--conservar", "Hoja!B4", f_xlsx=template, d_csv="Tramos,γ relleno (kN/m3)\n2,18\n")
    assert values() == [2, 17, 19]


def test_a_tie_of_meanings_costs_only_its_own_column(xlgeo):
    template = form(["Ancho", 2, "m"], ["Presión admisible", 150, "kPa"], ["Tensión admisible", 200, "kPa"])
    run = xlgeo(*FILL, f_xlsx=template, d_csv="B (m),Capacidad portante (kPa)\n3,100\n")
    assert (run.code, values()) == (1, [3, 150, 200])
    assert "«Capacidad portante (kPa)» no se colocó. Podría ser Hoja!B4" in run.out


@pytest.mark.parametrize(
    ("rows", "data", "expected"),
    [
        ([["Ancho", 250], ["Largo", 300, "cm"]], "B (m)\n2.8", [280, 300]),
        ([["Peso volumétrico", 1800]], "γ (t/m3)\n1.7", [1700]),
        ([["Humedad", 18]], "Humedad (%)\n22", [22]),
        ([["Unidades: t, m"], ["qa", 20]], "qa (kg/cm2)\n1.6", [16]),
    ],
)
@pytest.mark.parametrize("mapping", ["m.toml", "m.xlsx"])
def test_a_cells_unit_is_deduced_when_only_one_fits(xlgeo, rows, data, expected, mapping):
    run = xlgeo(*FILL, f_xlsx=form(*rows), d_csv=data + "\n")
    assert (run.code, "Se dedujo la unidad" in run.out, values()) == (1, True, pytest.approx(expected)), run
    xlgeo(*FILL[:3], "--crear-mapa", mapping)
    assert (xlgeo(*FILL, "--mapa", mapping).code, values()) == (0, pytest.approx(expected))


@pytest.mark.parametrize(
    ("rows", "header", "value"),
    [
        ([["qa", 2]], "qa (kPa)", 25),  # 2.5 t/m², or a weak soil of 0.25 kg/cm²
        ([["Módulo de elasticidad", 1500]], "E (kPa)", 10000),
        ([["Ancho", 2, "m"]], "B", 250),
        ([["Desplante", -1.5, "m"]], "Df (m)", 2),
        ([["Carga", 50, "tons"], ["Ancho", 6, "ft"]], "Carga (kN)", 500),
        ([["Carga", 50, "kN"]], "Carga (quintales)", 60),
        ([["Dimensiones (m)"], ["Recubrimiento", 7.5]], "Recubrimiento (mm)", 50),
    ],
)
def test_a_doubtful_unit_or_sign_is_not_written(xlgeo, rows, header, value):
    run = xlgeo(*FILL, f_xlsx=form(["Tramos", 1], *rows), d_csv=f"Tramos,{header}\n2,{value}\n")
    assert (run.code, values()) == (1, [2, *(row[1] for row in rows if len(row) > 1)]), run
    assert f"Aviso: «{header}»" in run.out


def test_an_axial_load_beside_a_tension_needs_no_sign(xlgeo):
    template = form(["Compresión", 400, "kN"], ["Tensión", 300, "kN"])
    run = xlgeo(*FILL, f_xlsx=template, d_csv="Carga vertical (kN),Tracción (kN)\n450,320\n")
    assert (run.code, values()) == (0, [450, 320]), run
    assert xlgeo(*FILL, d_csv="Carga vertical (kN),Tracción (kN)\n-450,320\n").code == 2


def test_a_symbol_goes_to_the_cell_that_spells_it_and_not_to_its_homonym(xlgeo):
    template = form(["Corrección por barras, CR", 0.75], ["Corrección por muestreador, CS", 1], ["Ancho", 2, "m"])
    xlgeo(*FILL, f_xlsx=template, d_csv="CR,B (m)\n0.85,3\n")
    assert values() == [0.85, 1, 3]
    xlgeo(*FILL, f_xlsx=form(["Corrección por muestreador, CS", 1], ["Ancho", 2, "m"]))
    assert values() == [1, 3]


def test_a_unit_typed_for_a_cell_that_states_none_costs_only_its_column(xlgeo):
    run = xlgeo(*FILL, f_xlsx=form(["Tramos", 1], ["Ancho", 2]), d_csv="Tramos,Ancho\n2,250 cm\n")
    assert (run.code, values(), "Aviso: «Ancho» no se colocó: lleva unidad" in run.out) == (1, [2, 2], True), run


def test_a_transverse_force_is_no_compression(xlgeo):
    template = form(["Compresión", 400, "kN"], ["Tensión", 300, "kN"])
    run = xlgeo(*FILL, f_xlsx=template, d_csv="Tracción (kN),Fuerza transversal (kN)\n320,250\n")
    assert (run.code, values(), "Aviso: «Fuerza transversal (kN)»" in run.out) == (1, [400, 320], True), run


def test_one_loose_likeness_does_not_empty_a_table(xlgeo):
    log = {"A1": ["Prof. (m)", "N"], "A2": [1, 9], "A3": [2, 14], "A4": [3, 18]}
    cells = {"A6": ["Ancho", 2, "m"], "A7": ["Cota de fundación", 1.5, "m"], "E9": "=AVERAGE(B2:B4)*B6*B7"}
    xlgeo(*FILL, f_xlsx=make_book({"Hoja": log | cells}), d_csv="B (m),Profundidad de fundación (m)\n3,1.8\n")
    assert values() == ["N", 9, 14, 18, 3, 1.8]


def test_a_value_does_not_borrow_the_unit_of_the_next_block(xlgeo):
    cells = {"A1": ["Razón de Poisson", None, "Asentamiento admisible"], "A2": [0.3, None, 2.5, "cm"], "A4": "=A2*C2"}
    run = xlgeo(*FILL, f_xlsx=make_book({"Hoja": cells}), d_csv="ν,Asentamiento admisible (mm)\n0.27,20\n")
    assert (run.code, [written("s.xlsx")["Hoja"][cell].value for cell in ("A2", "C2")]) == (0, [0.27, 2]), run

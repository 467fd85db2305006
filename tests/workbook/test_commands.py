"""`recalcular` and `revisar`, with the real functions and our own templates."""

import re
from pathlib import Path

import pytest
from support.books import cached, make_book
from support.templates import built

from xlgeo import sheet, templates
from xlgeo.core.errors import CellError
from xlgeo.workbook.book import Book
from xlgeo.workbook.layout import row_sheets
from xlgeo.workbook.recalc import compute
from xlgeo.workbook.verdicts import find_verdicts


@pytest.fixture(scope="module")
def tower():
    """The template as first released, whose first row is Camarena's tower."""
    return (Path(__file__).parents[1] / "fixtures" / "formato1" / "zapata_torre.xlsx").read_bytes()


def example_as_csv(template, *changes):
    """The worked row's inputs, once for each dict of changes."""
    table = row_sheets(Book(template))[0]
    top = table.data.top
    inputs = [column for column in table.data.columns if not table.sheet.formula(top, column)]
    example = {table.symbol(column): table.sheet.value(top, column) for column in inputs}
    units = {table.symbol(column): table.unit(column) for column in inputs}
    header = [f"{name} [{unit}]" if unit else name for name, unit in units.items()]
    rows = [header, *((example | change).values() for change in changes)]
    return "".join(";".join("" if cell is None else str(cell) for cell in row) + "\n" for row in rows)


def test_recalcular_reports_the_first_tower(xlgeo, tower):
    run = xlgeo("recalcular", "torre.xlsx", "-o", "salida.xlsx", torre_xlsx=tower)
    assert run.code == 0
    assert "737.24 kN" in run.out and "NO CUMPLE" in run.out
    assert "--sobrescribir" in xlgeo("recalcular", "torre.xlsx", "-o", "salida.xlsx").error


def test_recalcular_lists_what_it_cannot_compute(xlgeo):
    cells = {"A1": ["=QULT_HANSEN(10,30,18,2,1,3)", '=IF(A1>1200,"CUMPLE","NO CUMPLE")', "=MACRO(A1)", "CUMPLE"]}
    run = xlgeo("recalcular", "libro.xlsx", "-o", "salida.xlsx", libro_xlsx=make_book({"Hoja": cells}))
    assert run.code == 1
    assert "0 CUMPLE, 1 NO CUMPLE" in run.out and "Hoja!C1: usa la función MACRO" in run.out
    assert cached("salida.xlsx")["Hoja"]["A1"].value == pytest.approx(1173.26, abs=0.01)


def test_a_missing_file(xlgeo):
    run = xlgeo("recalcular", "nada.xlsx")
    assert (run.code, run.error) == (2, "Error: No existe el archivo «nada.xlsx».\n")


def test_a_column_of_calls_equals_the_calls_one_by_one():
    widths = [2, None, -1, "150 cm", "ancho", True, 3.5, 1] * 12
    waters = [None, 0, 0.5] * 32
    cells = {
        f"A{row}": [
            width,
            water,
            f"=QULT_HANSEN(0,30,18,A{row},1,,B{row})",
            f'=GEO_PASO("QULT_HANSEN","Nq",0,30,18,A{row},1)',
        ]
        for row, (width, water) in enumerate(zip(widths, waters, strict=True), 1)
    }
    values = compute(make_book({"Hoja": cells})).values["Hoja"]
    assert values[1, 3] == pytest.approx(650.28, abs=0.01) and values[2, 3] is CellError.VALUE
    for row, (width, water) in enumerate(zip(widths, waters, strict=True), 1):
        assert values[row, 3] == pytest.approx(sheet.call("QULT_HANSEN", [0, 30, 18, width, 1, None, water]))
        assert values[row, 4] == pytest.approx(sheet.call("GEO_PASO", ["QULT_HANSEN", "Nq", 0, 30, 18, width, 1]))


def test_revisar_prints_the_failing_rows_of_a_long_table(xlgeo, tower):
    changes = [{"estructura": f"E-{n}"} for n in range(70)]
    changes[-1]["B"] = None
    run = xlgeo(
        "revisar",
        "zapata_torre",
        "c.csv",
        "-o",
        "s.xlsx",
        "--todo",
        "--compresion",
        "positiva",
        c_csv=example_as_csv(tower, *changes),
    )
    assert run.code == 1
    assert "0 CUMPLE, 69 NO CUMPLE, 1 REVISAR DATOS" in run.out
    assert "(E-69" in run.out and run.out.count("737.24 kN") == 69
    assert len(row_sheets(Book("s.xlsx"))[0].data.rows) == 70


def test_no_input_of_the_example_survives_in_a_row(xlgeo, tower):
    run = xlgeo("revisar", "zapata_torre", "c.csv", "-o", "s.xlsx", c_csv="Torre,Ancho\nE-1,9\n")
    assert (run.code, "0 CUMPLE, 0 NO CUMPLE, 1 REVISAR DATOS" in run.out) == (1, True)
    table = row_sheets(Book("s.xlsx"))[0]
    typed = [table.sheet.value(*cell) for cell in table.data.cells() if not table.sheet.formula(*cell)]
    assert [value for value in typed if value is not None] == ["E-1", 9]


@pytest.mark.parametrize("name", templates.names())
def test_a_template_filled_from_its_own_cases_gives_its_own_results(xlgeo, name):
    template = built(name)
    firsts = ((table, table.sheet.cell(table.data.top, table.data.left)) for table in row_sheets(Book(template)))
    typed = [table for table, cell in firsts if cell and cell.value is not None and not cell.formula]
    run = xlgeo("llenar", "p.xlsx", "d.xlsx", "-o", "s.xlsx", p_xlsx=template, d_xlsx=template)
    assert (run.code, "xlgeo recalcular" in run.error) == (2, True)
    if typed:
        sheets = (f"--hoja={table.sheet.name}" for table in typed)
        command = ["llenar", "p.xlsx", "d.xlsx", "-o", "s.xlsx", "--compresion=positiva", *sheets]
        run = xlgeo(*command)
        assert run.code != 2, run.error
        # The example's soil is still there, and holds the verdicts back until it is confirmed as the command says.
        tables = re.findall(r'--conservar "([^"]+)"', run.out)
        cells = re.findall(r"(\w+) = ", "".join(re.findall("los del ejemplo: (.*)", run.out)))
        if tables or cells:
            run = xlgeo(*command, "--sobrescribir", *(f"--conservar={place}" for place in tables + cells))
        assert "Aviso:" not in run.out
        assert find_verdicts(compute(Book("s.xlsx"))) == find_verdicts(compute(template))


FOOTINGS = (
    "Zapata;Perfil;P [kN];B;L;Df;h;a;FR\nZ-1;A;200;1,5;1,5;0,7;0,3;0,3;0,35\nZ-2;D;200;1,5;1,5;0,7;0,3;0,3;0,35\n"
)


def test_a_soil_table_is_shared_out_among_the_profiles_that_its_rows_name(xlgeo):
    soils = "Sondeo;H [cm];gamma;cu\n" + "a;60;16;20\n" * 10 + "Perfil D;600;16;80\n"
    run = xlgeo("revisar", "zapata_ntc", "z.csv", "s.csv", "-o", "r.xlsx", z_csv=FOOTINGS, s_csv=soils)
    assert "1 NO CUMPLE, 0 REVISAR DATOS, 1 INCOMPLETO" in run.out
    book = Book("r.xlsx")
    for name, thicknesses in (("perfil_A", [0.6] * 10), ("perfil_D", [6] + [None] * 7)):
        [(sheet, area)] = book.areas(book.name(name))
        assert [sheet.value(row, 1) for row in area.rows[1:]] == thicknesses


def test_a_soil_table_that_names_no_profile_is_not_guessed(xlgeo):
    run = xlgeo("revisar", "zapata_ntc", "z.csv", "s.csv", z_csv=FOOTINGS, s_csv="Sondeo;H;gamma;cu\nS-1;6;16;20\n")
    assert (run.code, "añada una columna con A, B, C, D, E" in run.error) == (2, True)


def test_a_letter_that_two_tables_share_is_not_guessed(xlgeo):
    heave = "Forma;x;expansion\n{0};0;0,01\n{0};6;0,09\n"
    run = xlgeo("revisar", "corrida_expansiva", "e.csv", e_csv=heave.format("A"))
    assert (run.code, "centro_A" in run.error, "bordes_A" in run.error) == (2, True, True)
    xlgeo("revisar", "corrida_expansiva", "e.csv", "-o", "r.xlsx", e_csv=heave.format("Centro A"))
    book = Book("r.xlsx")
    [(sheet, area)] = book.areas(book.name("centro_A"))
    assert [sheet.value(row, 2) for row in area.rows[1:4]] == [0.01, 0.09, None]

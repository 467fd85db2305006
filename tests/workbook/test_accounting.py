"""Every datum is used or reported, and our own workbooks say so themselves."""

import shutil
from pathlib import Path

import openpyxl
import pytest
from support.books import cached, make_book
from support.company import company_form, company_table
from support.libreoffice import Calc, stored_values
from support.templates import built

from xlgeo import templates
from xlgeo.workbook.book import Book
from xlgeo.workbook.fill import pending
from xlgeo.workbook.layout import row_sheets
from xlgeo.workbook.recalc import compute
from xlgeo.workbook.verdicts import verdict_of

FILL = ("llenar", "f.xlsx", "d.csv", "-o", "s.xlsx", "--sobrescribir")
FORMAT_1 = Path(__file__).parents[1] / "fixtures" / "formato1"


@pytest.mark.parametrize(
    ("header", "value", "said"),
    [
        ("Mx", 40, "es una fuerza o un momento"),
        ("Empuje (t)", 4, "es una fuerza o un momento"),
        ("Empuje", "4 t", "es una fuerza o un momento"),
        ("Manto freático", 0, "es un nivel de agua"),
        ("Valor del estudio (kg/cm2)", 1, "Podría ser Hoja!D6 «Capacidad admisible» (conserva 150 kPa)"),
        ("Capacidad de carga neta del relleno", 1, "Podría ser Hoja!D6"),
        ("X1", 7, "Podría ser Hoja!D6"),
        ("Sigma terreno", "10 t/m2", "Podría ser Hoja!D6"),
        ("Sigma terreno", 10, "Podría ser Hoja!D6"),
        ("Terreno", "1.0 kg/cm2", "Podría ser Hoja!D6"),
    ],
)
def test_a_lost_datum_that_could_matter_is_a_warning(xlgeo, header, value, said):
    run = xlgeo(*FILL, f_xlsx=company_form(), d_csv=f"B,P [kN],{header}\n2,100,{value}\n")
    assert (run.code, said in run.out) == (1, True), run
    assert xlgeo(*FILL, "--ignorar", header).code == 0


@pytest.mark.parametrize(
    "column",
    [
        ("Abscisa (m)", 120),
        ("Mx (kN-m)", 0),
        ("No.", 3),
        ("Terreno", 2),
        ("Torre", "12A"),
        ("Cadena", "120 m"),
        ("Revisó", "JP"),
    ],
)
def test_one_that_cannot_matter_is_only_listed(xlgeo, column):
    run = xlgeo(*FILL, f_xlsx=company_form(), d_csv="B,P [kN],{}\n2,100,{}\n".format(*column))
    assert (run.code, f"Sin colocar:\n  «{column[0]}»" in run.out) == (0, True), run


def test_an_unknown_number_is_harmless_once_no_input_waits(xlgeo):
    data = "B,P [kN],X1\n2,100,7\n"
    assert xlgeo(*FILL, "--conservar", "qa", f_xlsx=company_form(), d_csv=data).code == 0


def test_water_written_where_no_formula_reads_it(xlgeo):
    form = company_form(lambda _, page: page.write_row("A12", ["Nivel freático", 9, "m"]))
    run = xlgeo(*FILL, f_xlsx=form, d_csv="B,NAF\n2,0.5\n")
    assert (run.code, "que ninguna fórmula lee" in run.out, cached("s.xlsx")["Hoja"]["B12"].value) == (1, True, 0.5)


def test_a_force_needs_its_unit_on_both_sides(xlgeo):
    run = xlgeo(*FILL, f_xlsx=company_form(), d_csv="B,P\n2,40\n")
    assert (run.code, "se tomó «P» en kN" in run.out) == (1, True)
    assert xlgeo(*FILL, d_csv="B,P\n2,40 t\n").code == 0
    run = xlgeo(*FILL, f_xlsx=make_book({"Hoja": {"A1": ["Carga", 5, "=B1*2"]}}))
    assert run.code == 2
    run = xlgeo(*FILL, d_csv="P [t]\n40\n")
    assert (run.code, "no dice en qué unidad va" in run.out) == (1, True)


@pytest.mark.parametrize(
    ("row", "data", "said"),
    [
        (["Ancho", 250], "B (m)\n3\n", "solo uno de los dos dice su unidad"),
        (["Ancho (cm)", 250], "B\n3\n", "solo uno de los dos dice su unidad"),
        (["Nivel de desplante (m)", -1.5], "Df (m)\n2\n", "el signo contrario"),
    ],
)
def test_a_value_unlike_the_templates_own(xlgeo, row, data, said):
    run = xlgeo(*FILL, f_xlsx=make_book({"Hoja": {"A1": [*row, "=B1*2"]}}), d_csv=data)
    assert (run.code, said in run.out) == (1, True), run


def test_all_the_problems_come_in_one_run(xlgeo):
    data = "Torre,T [kN],B,Mx\nA,uno,2,5\nB,dos,3 kN,5\n"
    run = xlgeo(*FILL, f_xlsx=company_table(), d_csv=data)
    assert run.code == 2
    assert [text for text in ("«uno»", "«dos»", "no se puede convertir", "«Mx»") if text not in run.error] == []
    run = xlgeo(*FILL, "--celda", "Zeta=1", "--conservar", "Omega", "--ignorar", "My")
    assert [text for text in ("«Zeta»", "«Omega»", "«My»") if text not in run.error] == []


def test_the_closing_table_has_what_changed(xlgeo):
    run = xlgeo(*FILL, f_xlsx=company_form(), d_csv="P [kN]\n800\n")
    # 100 kN, and then 800 kN, on 2 × 2 m, against 150 kPa
    assert [line.split() for line in run.out.splitlines()[-2:]] == [
        ["Hoja!C9", "Resultado", "CUMPLE", "NO", "CUMPLE"],
        ["Hoja!C8", "Presión", "25", "200", "kPa"],
    ]
    assert xlgeo(*FILL, d_csv="P [kN]\n100\n").out.endswith("Ningún resultado cambió respecto a la plantilla.\n")


ANCHOR = "T [kN],theta,B,L,h,Df,gamma,phi,naf,{}\n10,45,1,2,0.5,2.5,17,30,NO,{}\n"


def verdicts(values):
    return {verdict for cells in values.values() for value in cells.values() if (verdict := verdict_of(value))}


@pytest.mark.parametrize("template", [built("muerto"), FORMAT_1 / "muerto.xlsx"], ids=["current", "format 1"])
def test_our_workbook_says_so_until_someone_signs(xlgeo, tmp_path, template):
    content = template if isinstance(template, bytes) else template.read_bytes()
    run = xlgeo(*FILL, f_xlsx=content, d_csv=ANCHOR.format("Mx [kN-m]", 50))
    assert (run.code, "1 REVISAR DATOS" in run.out) == (1, True)
    again = xlgeo("recalcular", "s.xlsx").out
    assert "1 REVISAR DATOS" in again and "en la hoja Pendientes: «Mx [kN-m]»" in again
    assert verdicts(compute(Book("s.xlsx")).values) == {"REVISAR DATOS"}
    book = Book("s.xlsx")
    [(page, area)] = book.areas(book.name(pending.LIST_NAME))
    assert "«Mx [kN-m]»" in page.value(area.top, 1)
    page.set_value(area.top, 2, "JP")
    assert "CUMPLE" in (signed := verdicts(compute(book).values)) and "REVISAR DATOS" not in signed
    shutil.copy("s.xlsx", "f.xlsx")
    run = xlgeo(*FILL, d_csv=ANCHOR.format("Notas", "nada"))
    assert (run.code, "de un llenado anterior" in run.out) == (1, True)


def test_the_mark_holds_in_a_real_spreadsheet(tmp_path):
    cells = {"A1": [0.5, '=IF(A1>1,"NO CUMPLE","CUMPLE")', '=COUNTIF(B1,"CUMPLE")', '=IF(B1="CUMPLE",1,0)']}
    book = Book(make_book({"Hoja": cells}))
    pending.mark(book, ["=una duda"])
    book.save(tmp_path / "abierta.xlsx")
    book.sheet("Pendientes").set_value(7, 2, "JP")
    book.save(tmp_path / "resuelta.xlsx")
    saved = Calc(tmp_path).recalculate([tmp_path / "abierta.xlsx", tmp_path / "resuelta.xlsx"])
    assert [[stored_values(path)["Hoja"][1, column] for column in (2, 3, 4)] for path in saved] == [
        ["REVISAR DATOS", 0, 0],
        ["CUMPLE", 1, 1],
    ]


@pytest.mark.parametrize("name", templates.names())
def test_no_verdict_of_any_template_escapes_the_mark(name):
    book = Book(built(name))
    cells = [cell for page in book.sheets for _, _, cell in page.cells() if cell.formula]
    passing = [cell for cell in cells if verdict_of(cell.value) not in (None, "REVISAR DATOS")]
    pending.mark(book, ["una duda"])
    if any(pending.COUNT_NAME not in cell.formula.text for cell in passing):  # it may only repeat another verdict
        assert "CUMPLE" not in verdicts(compute(book).values)
    assert pending.open_doubts(book) == ["una duda"]


FOOTING = "Zapata,Perfil,P [kN],B,L,Df,h,a,FR,{}\nZ-1,A,200,1.5,1.5,0.7,0.3,0.3,0.35,{}\n"
SOIL = "perfil,H,gamma,cu\nA,10,16,15\n"


def first_case(path):
    table = row_sheets(Book(path))[0]
    return {table.symbol(column): table.sheet.value(table.data.top, column) for column in table.data.columns}


def test_a_soil_of_one_row_goes_to_its_profile_and_not_to_the_guide(xlgeo):
    run = xlgeo(
        "revisar", "zapata_ntc", "z.csv", "s.csv", "-o", "r.xlsx", z_csv=FOOTING.format("agua", "NO"), s_csv=SOIL
    )
    # 200 kN on 2.25 m² is 89 kPa before factors, on a clay that gives about 15 × 7 × 0.35 = 37 kPa
    assert (first_case("r.xlsx")["naf"], "1 NO CUMPLE" in run.out, "Aviso:" in run.out) == ("NO", True, False)
    assert list(cached("r.xlsx")["Guía"].values) == list(cached(built("zapata_ntc"))["Guía"].values)


@pytest.mark.parametrize("header", ["Profundidad del NAF (m)", "Manto freático", None])
def test_the_water_table_by_any_name(xlgeo, header):
    options = () if header else ("--celda", "naf=0.5")
    data = f"T [kN],theta,B,L,h,Df,gamma,phi,{header or 'Notas'}\n10,45,1,2,0.5,2.5,17,30,0.5\n"
    xlgeo("llenar", "p.xlsx", "d.csv", "-o", "r.xlsx", *options, p_xlsx=built("muerto"), d_csv=data)
    assert (first_case("r.xlsx")["naf"], first_case("r.xlsx")["Df"]) == (0.5, 2.5)


def test_the_examples_soil_does_not_pass_for_the_users(xlgeo):
    files = {"p_xlsx": built("zapata_ntc"), "z_csv": FOOTING.format("naf", "NO")}
    run = xlgeo("llenar", "p.xlsx", "z.csv", "-o", "r.xlsx", **files)
    assert (run.code, run.out.count("Aviso: La tabla"), "1 REVISAR DATOS" in run.out) == (1, 1, True)
    cell = run.out.partition('--conservar "')[2].partition('"')[0]
    assert xlgeo("llenar", "p.xlsx", "z.csv", "-o", "otro.xlsx", "--conservar", cell).code == 0


def test_a_draft_leaves_the_profile_to_the_data(xlgeo):
    files = {"p_xlsx": built("zapata_ntc"), "z_csv": FOOTING.format("naf", "NO").replace(",A,", ",B,"), "s_csv": SOIL}
    command = ("llenar", "p.xlsx", "z.csv", "s.csv")
    xlgeo(*command, "--crear-mapa", "m.toml", **files)
    run = xlgeo(*command, "--mapa", "m.toml", "-o", "r.xlsx", s_csv=SOIL.replace("\nA", "\nB"))
    assert (run.code, first_case("r.xlsx")["veredicto"]) == (0, "NO CUMPLE"), run


def test_every_missing_input_is_named_at_once(xlgeo):
    data = "T [kN],theta,B,L,h\n10,45,1,2,0.5\n10,45,,2,0.5\n"
    run = xlgeo("llenar", "p.xlsx", "d.csv", "-o", "r.xlsx", p_xlsx=built("muerto"), d_csv=data)
    [line] = [line for line in run.out.splitlines() if "faltan datos obligatorios" in line]
    assert all(f"{name} (" in line for name in ("Df", "gamma", "B")) and "en la fila 9" in line


@pytest.mark.parametrize(
    ("data", "warning"),
    [
        ("qa\n15\n", "solo uno de los dos dice su unidad"),  # t/m², on a form in kg/cm²
        ("qa\n3\n", None),
        ("Cota del NAF (m)\n2238\n", "parece una cota"),
        ("NAF (m)\n-1.5\n", "signo contrario"),
        ("NAF (m)\n30\n", None),
    ],
)
def test_a_soil_datum_on_another_scale(xlgeo, data, warning):
    book = openpyxl.Workbook()
    for row in (["Presión admisible", 2.5, "kg/cm2"], ["Nivel freático", 6, "m"], ["Diseño", "=B1*IF(B2<2,0.5,1)"]):
        book.active.append(row)
    book.save("f.xlsx")
    run = xlgeo(*FILL, d_csv=data)
    assert run.code == bool(warning), run
    assert warning is None or warning in run.out


def test_a_case_named_like_a_profile_does_not_choose_it(xlgeo):
    cases = "zapata,caso,P [kN],FCarga,B [m],Df [m],h [m],a [m],perfil,naf,FR\nB,c,300,1.4,2,1.2,0.45,0.4,{},NO,0.35\n"
    soil = "perfil,H [m],gamma [kN/m3],cu [kPa]\nA,10,18,150\n"
    for profile, is_told in (("A", False), ("C", True)):
        run = xlgeo("revisar", "zapata_ntc", "z.csv", "p.csv", z_csv=cases.format(profile), p_csv=soil)
        assert (run.code != 2, "no recibió datos y conserva" in run.out) == (True, is_told), run

"""Single cells, one workbook a record, and every kind of file."""

import pytest
from lxml import etree
from support.books import cached, changed_parts, edited, excel_files, make_book, parts, written, zipped
from support.company import company_form
from support.libreoffice import Calc

from xlgeo.workbook.address import Area
from xlgeo.workbook.book import Book
from xlgeo.workbook.fill.job import file_stem
from xlgeo.workbook.insertion import extend_table
from xlgeo.workbook.recalc import compute

EACH = ("llenar", "forma.xlsx", "datos.csv", "-o", "salida", "--por-fila", "Zapata")
ONE = ("llenar", "forma.xlsx", "-o", "salida.xlsx")


def test_one_workbook_for_each_row(xlgeo, tmp_path):
    data = "Zapata;B;P [t];qadm [kg/cm2]\nZ-1;2;40;1,5\n../../Z/2;1,5;40;1,5\nz-1;2;40;0,5\n"
    run = xlgeo(*EACH, forma_xlsx=company_form(), datos_csv=data)
    assert run.code == 0
    # 40 t on 4 m² is 1 kg/cm², and on 2.25 m² it is 1.78
    results = {path.name: cached(path)["Hoja"] for path in tmp_path.rglob("salida/*")}
    assert {name: (sheet["B2"].value, sheet["C9"].value) for name, sheet in results.items()} == {
        "Z-1.xlsx": ("Z-1", "CUMPLE"),
        "_.._Z_2.xlsx": ("../../Z/2", "NO CUMPLE"),
        "z-1 (2).xlsx": ("z-1", "NO CUMPLE"),
    }


def test_nothing_is_written_if_any_file_would_be_replaced(xlgeo, tmp_path):
    (tmp_path / "salida").mkdir()
    (tmp_path / "salida" / "Z-2.xlsx").write_bytes(b"mio")
    run = xlgeo(*EACH, forma_xlsx=company_form(), datos_csv="Zapata,B\nZ-1,2\nZ-2,3\n")
    assert (run.code, [path.read_bytes() for path in (tmp_path / "salida").iterdir()]) == (2, [b"mio"])


def test_rows_that_share_a_name_must_agree(xlgeo):
    run = xlgeo(*EACH, forma_xlsx=company_form(), datos_csv="Zapata,Caso,P\nZ-1,a,2\nZ-1,b,3\n")
    assert "otra --por-fila" in run.error
    assert "Z-1 b.xlsx" in xlgeo(*EACH, "--por-fila", "Caso").out


@pytest.mark.parametrize("name", ["..", "/etc/x", r"C:\x", "a:b", "CON", "nul.txt", "x" * 300, ". ", "~$a", "a\nb"])
def test_a_name_cannot_leave_its_folder(name):
    stem = file_stem(name)
    assert 0 < len(stem) < 70 and not set(stem) & set('/\\:*?"<>|~\n') and stem[0] != "."
    assert stem.split(".")[0].upper() not in ("CON", "NUL")


def test_cells_by_address_and_by_label(xlgeo):
    run = xlgeo(
        *ONE, "--celda", "Hoja!C4=0,5", "--celda", "qa=2 kg/cm2", "--celda", "Zapata==A1", forma_xlsx=company_form()
    )
    sheet = cached("salida.xlsx")["Hoja"]
    assert [sheet[cell].value for cell in ("C4", "D6", "C8", "C9", "B2")] == [0.5, 196.133, 400, "NO CUMPLE", "=A1"]
    assert "Conservan el valor de la plantilla: Carga axial = 100 kN" in run.out


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("Hoja!C8=1", "--reemplazar-formulas"),
        ("B=1,234", "--decimal"),
        ("B=ancho", "no es un número"),
        ("B=3 kN", "no se puede convertir"),
        ("Hoja!A1:B2=1", "es un rango"),
        ("Hoja!C4", "se escribe como"),
    ],
)
def test_a_wrong_cell_is_explained(xlgeo, entry, message):
    run = xlgeo(*ONE, "--celda", entry, forma_xlsx=company_form())
    assert (run.code, message in run.error) == (2, True), run.error


def test_two_cells_with_one_label_are_a_doubt(xlgeo):
    form = company_form(lambda _, sheet: sheet.write_row("G4", ["Ancho", 0.4, "=H4^2"]))
    run = xlgeo(*ONE[:2], "datos.csv", *ONE[2:], forma_xlsx=form, datos_csv="Ancho,P\n3,50\n")
    assert (run.code, "Aviso: «Ancho» no se colocó. Podría ser Hoja!C4" in run.out, "Hoja!H4" in run.out) == (
        1,
        True,
        True,
    )
    sheet = cached("salida.xlsx")["Hoja"]
    assert [sheet[cell].value for cell in ("C4", "H4", "C5")] == [2, 0.4, 50]
    run = xlgeo(*ONE[:2], "datos.csv", *ONE[2:], "--sobrescribir", datos_csv="Ancho\n3\n")  # nothing else to write
    assert (run.code, "Hoja!C4" in run.error, "Hoja!H4" in run.error) == (2, True, True)


def test_a_merged_cell_takes_its_value_in_its_first_cell(xlgeo):
    form = company_form(lambda book, sheet: sheet.merge_range("F1:H2", 1, book.add_format()))
    xlgeo(*ONE, "--celda", "Hoja!G2=8", forma_xlsx=form)
    assert cached("salida.xlsx")["Hoja"]["F1"].value == 8


def test_a_protected_sheet_stays_protected_and_keeps_its_locked_cells(xlgeo):
    def protect(book, sheet):
        sheet.write("C4", 2, book.add_format({"locked": False}))
        sheet.protect("secreto")

    run = xlgeo(*ONE[:2], "datos.csv", *ONE[2:], forma_xlsx=company_form(protect), datos_csv="B,qa\n3,999\n")
    sheet = cached("salida.xlsx")["Hoja"]
    assert (run.code, "está bloqueada" in run.out) == (1, True)
    assert (sheet["C4"].value, sheet["D6"].value) == (3, 150)
    assert sheet.protection.password == written("forma.xlsx")["Hoja"].protection.password is not None


def test_a_typed_verdict_is_reported(xlgeo):
    form = company_form(lambda _, sheet: sheet.write_row("A11", ["Dictamen:", "CUMPLE"]))
    run = xlgeo(*ONE, "--celda", "B=0.1", forma_xlsx=form)
    assert (run.code, "escrito a mano" in run.out) == (1, True)


def test_a_table_result_goes_into_a_range(xlgeo):
    mapping = '[formulas]\n"Hoja!A12:G60" = \'=GEO_MEMORIA("QULT_HANSEN",0,30,18,{B},1)\''
    xlgeo(*ONE, "--mapa", "m.toml", forma_xlsx=company_form(), m_toml=mapping)
    sheet = cached("salida.xlsx")["Hoja"]
    assert sheet["A12"].value == "Símbolo"
    assert pytest.approx(650.28, abs=0.01) in [cell.value for cell in sheet["E"]]


SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
MACRO_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"


def with_macros(source):
    link = '<Relationship Id="rId99" Target="vbaProject.bin" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject"/>'
    source = edited(source, "</Relationships>", f"{link}</Relationships>", "xl/_rels/workbook.xml.rels")
    source = edited(source, SHEET_TYPE, MACRO_TYPE, "[Content_Types].xml")
    return zipped(parts(source) | {"xl/vbaProject.bin": bytes(range(256))})


@pytest.mark.parametrize(
    ("kind", "output", "main_type"),
    [("xltx", "xlsx", SHEET_TYPE), ("xlsm", "xlsm", MACRO_TYPE), ("xltm", "xlsm", MACRO_TYPE)],
)
def test_templates_and_macros(xlgeo, kind, output, main_type):
    source = company_form() if kind == "xltx" else with_macros(company_form())
    if kind != "xlsm":
        template_type = main_type.replace("sheet.m", "template.m")
        source = edited(source, main_type, template_type, "[Content_Types].xml")
    command = ("llenar", f"forma.{kind}", "--celda", "B=3", "-o")
    assert xlgeo(*command, f"salida.{output}", **{f"forma_{kind}": source}).code == 0
    assert main_type.encode() in parts(f"salida.{output}")["[Content_Types].xml"]
    assert changed_parts(source, f"salida.{output}") <= {"xl/worksheets/sheet1.xml", "[Content_Types].xml"}
    if output == "xlsm":
        assert "tiene macros" in xlgeo(*command, "salida.xlsx").error


def test_the_data_file_is_never_the_output(xlgeo):
    data = make_book({"Hoja": {"A1": ["B", "P"], "A2": [1, 2]}})
    run = xlgeo(
        "llenar", "forma.xlsx", "d.xlsx", "-o", "d.xlsx", "--sobrescribir", forma_xlsx=company_form(), d_xlsx=data
    )
    assert (run.code, "es el archivo de datos" in run.error) == (2, True)


def fill_far_below(xlgeo, path):
    sheet = Book(path).sheets[0]
    xlgeo("llenar", path, "-o", path.name, "--celda", f"'{sheet.name}'!AZ900=2.5")
    return sheet


@pytest.mark.filterwarnings("ignore:.*extension is not supported")
@pytest.mark.parametrize("path", excel_files())
def test_a_workbook_saved_by_excel_loses_nothing(xlgeo, path):
    sheet = fill_far_below(xlgeo, path)
    original = Book(path)
    computed = {s.part for s in original.sheets if any(cell.formula for _, _, cell in s.cells())}
    changed = changed_parts(path, path.name) - computed
    assert {part for part in changed if "pivotCacheDefinition" not in part} <= {sheet.part, "xl/workbook.xml"}
    for part in (sheet.part, *computed):  # around its cells, a rewritten sheet is the same XML
        assert around_cells(parts(path)[part]) == around_cells(parts(path.name)[part])
    before, after = written(path), written(path.name)
    for old in before.worksheets:
        for cell in (cell for row in old.iter_rows() for cell in row):
            new = after[old.title][cell.coordinate]
            assert getattr(new.value, "text", new.value) == getattr(cell.value, "text", cell.value)
            assert new._style == cell._style


def around_cells(content):
    root = etree.fromstring(content)
    etree.strip_elements(root, "{*}sheetData", "{*}dimension")
    return etree.tostring(root, method="c14n")


def test_libreoffice_reopens_each_one(xlgeo, tmp_path):
    paths = [parameter.values[0] for parameter in excel_files()]
    if paths == [None]:
        pytest.skip("no workbooks saved by Excel here")
    sheets = [fill_far_below(xlgeo, path).name for path in paths]
    saved = Calc(tmp_path).convert([tmp_path / path.name for path in paths], "xlsx")
    assert [Book(path).sheet(name).value(900, 52) for path, name in zip(saved, sheets, strict=True)] == [2.5] * len(
        paths
    )


@pytest.mark.filterwarnings("ignore:.*extension is not supported")
@pytest.mark.parametrize("path", excel_files())
def test_rows_inserted_in_a_workbook_saved_by_excel_change_no_result(path):
    book = Book(path)
    before = compute(path).values
    for sheet in book.sheets:
        extend_table(sheet, Area(2, 100, 2, 100), 3)
    saved = book.to_bytes()
    after = compute(saved).values
    for sheet in Book(path).sheets:
        for (row, column), value in before[sheet.name].items():
            if "RAND" not in (sheet.formula(row, column) or ""):
                assert after[sheet.name][row + 3 * (row > 2), column] == value
    assert written(saved).sheetnames == written(path).sheetnames


def test_a_crowded_form_is_not_taken_for_a_table(xlgeo):
    cells = {
        "B2": ["Proyecto:", "Norte", "Torre:", "T-0"],
        "B4": ["Concepto", "Símbolo", "Valor", "Unidad"],
        "B5": ["Cohesión", "c", 10, "kPa", None, "B =", 2, "m", "b =", 40, "cm"],
        "B6": ["Peso volumétrico del suelo", "γ", None, "kN/m³"],
        "B7": ["Profundidad del nivel freático", "NAF", None, "m"],
        "B8": ["Carga de servicio", "Q", None, "t"],
        "B10": ["Ancho", "=H5", None, "=D8+D7+D6"],
    }
    data = "Torre;Proyecto;c (t/m2);gamma [t/m3];NF;B;b [m]\nT-1;Sur;1;2;0,5;2,5;0,45\n"
    run = xlgeo(*ONE[:2], "datos.csv", *ONE[2:], forma_xlsx=make_book({"Hoja": cells}), datos_csv=data)
    sheet = cached("salida.xlsx")["Hoja"]
    places = ("C2", "E2", "D5", "D6", "D7", "H5", "K5")
    assert [sheet[cell].value for cell in places] == ["Sur", "T-1", 9.80665, 19.6133, 0.5, 2.5, 45]
    assert (run.code, "Hoja!D8 «Carga de servicio» sigue vacía" in run.out) == (1, True)

"""`xlgeo exportar`, on the ways in which people write calls."""

import io
import re
import zipfile

import pytest
import xlsxwriter
from support.calls import complete, laid_out, workbook
from support.libreoffice import Calc, stored_values
from support.templates import built

import xlgeo
from xlgeo import templates
from xlgeo.cli import main
from xlgeo.core import registry
from xlgeo.core.errors import CellError, XlgeoError
from xlgeo.workbook.address import Area
from xlgeo.workbook.book import Book
from xlgeo.workbook.export import export
from xlgeo.workbook.formula import tokenize
from xlgeo.workbook.recalc import compute
from xlgeo.workbook.verdicts import verdict_of

IN_EXCEL_2016_AND_CALC_7 = set(
    "ABS ACOS AND ASIN ATAN ATAN2 CHOOSE COLUMNS COS COSH DEGREES EXACT EXP IF IFERROR IFNA INDEX INT ISERROR "  # noqa: SIM905
    "ISLOGICAL ISNA ISNUMBER LN LOG10 MAX MIN NA NOT OR PI RADIANS ROWS SIGN SIN SINH SQRT SUMPRODUCT TAN TANH "
    "TRIM UPPER FIND LEN ROW".split()
)
SAND = {"A1": 0, "B1": 30, "C1": 18, "D1": 2, "E1": 1}
CALL = "QULT_HANSEN(A1,B1,C1,D1,E1,F1,G1)"


def after(content, native=True, **edits):
    """The first sheet's values by address, after exporting and typing `edits`, with no xlgeo function known."""
    book = Book(export(content, None, native=native).result.book.to_bytes())
    for address, value in edits.items():
        book.sheets[0].set_value(*Area.parse(address)[:2], value)
    values = compute(book, functions={}).values[book.sheets[0].name]
    return {str(Area(row, column, row, column)): value for (row, column), value in values.items()}


def test_a_call_follows_its_inputs_and_its_optional_blanks():
    content = workbook(Hoja=SAND | {"A3": f"={CALL}/3"})
    assert after(content)["A3"] == pytest.approx(650.28 / 3, abs=0.005)
    assert after(content, A1=10, F1=3, G1=0.5)["A3"] == pytest.approx(927.22 / 3, abs=0.005)
    assert after(content, A1=50, B1=0, F1=3)["A3"] == pytest.approx(360.77 / 3, abs=0.005)


@pytest.mark.parametrize(
    ("edit", "error"),
    [
        ({"D1": -2}, CellError.NUM),
        ({"C1": 1.8}, CellError.NUM),
        ({"B1": 0.52}, CellError.NUM),
        ({"B1": 0}, CellError.NUM),
        ({"A1": None}, CellError.VALUE),
        ({"D1": "dos"}, CellError.VALUE),
        ({"D1": True}, CellError.VALUE),
        ({"G1": CellError.NA}, CellError.NA),
    ],
)
def test_bad_input_is_still_an_error(edit, error):
    assert after(workbook(Hoja=SAND | {"A3": f"={CALL}"}), **edit)["A3"] is error


def test_a_choice_stays_live_in_the_twin_and_in_its_steps():
    call = "3,3.5,0.4,0.55,0.3,A1,15,,,B1"
    content = workbook(
        Hoja={"A1": 1.6, "A2": f"=CFE_ARRANC_MKS({call})", "A3": f'=GEO_PASO("CFE_ARRANC_MKS","Vs",{call})'}
    )
    assert after(content)["A2"] == pytest.approx(75.178, abs=5e-4)
    assert after(content, B1=" camarena") == pytest.approx({"A2": 90.771, "A3": 49.789}, abs=5e-4)
    assert after(content, B1="CAM*")["A2"] is CellError.VALUE


def test_text_with_a_unit_holds_until_it_is_retyped():
    content = workbook(Hoja=SAND | {"D1": "200 cm", "A3": f"={CALL}"})
    assert after(content)["A3"] == after(content, D1=2)["A3"] == pytest.approx(650.28, abs=0.005)
    assert after(content, D1="300 cm")["A3"] is CellError.VALUE


def test_nested_calls_other_sheets_and_conversions():
    formula = '=GEO_UNID(QULT_HANSEN(0,30,18,GEO_UNID(A1,"cm","m"),Otra!A1+ROW()-2),"kPa","t/m2")'
    content = workbook(Hoja={"A1": 100, "A2": formula}, Otra={"A1": 1})
    assert after(content, A1=200)["A2"] == pytest.approx(650.28 / 9.80665, abs=5e-4)


def test_names_and_table_columns_keep_their_meaning():
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet("Mi hoja")
        columns = [{"header": "B"}, {"header": "qu", "formula": "=QULT_HANSEN(0,fi,18,Table1[@[B]],1)"}]
        sheet.add_table("A1:B3", {"data": [[1], [3]], "columns": columns})
        sheet.write("D1", 25)
        book.define_name("'Mi hoja'!fi", "='Mi hoja'!$D$1")
    assert after(stream.getvalue(), A3=2, D1=30)["B3"] == pytest.approx(650.28, abs=0.005)
    assert "tabla «Table1»" in export(stream.getvalue(), None, native=True).result.warnings[0]


def test_a_range_keeps_its_rows_apart():
    content = workbook(Hoja={"A1": 1, "A2": 3, "A3": 4, "B1:B3": "{=QULT_HANSEN(0,30,18,A1:A3,1)}"})
    values = after(content, A1=2, A2=None, A3=-1)
    assert values == {"B1": pytest.approx(650.28, abs=0.005), "B2": "", "B3": CellError.NUM}


def test_a_notice_names_what_is_wrong():
    content = workbook(Hoja=SAND | {"A3": '=GEO_AVISO("QULT_HANSEN",A1,B1,C1,D1,E1)'})
    assert after(content)["A3"] == ""
    assert after(content, C1=1.8)["A3"] == "Falta o no es válido: gamma"
    assert "debe ser mayor que 0" in after(content, B1=0)["A3"]
    assert "no es superficial" in after(content, E1=11)["A3"]


@pytest.mark.parametrize("edit", [{"D1": 2.0001}, {"G1": 0}, {"A1": None}, {"A1": "0"}])
def test_a_frozen_value_dies_with_any_change_to_its_inputs(edit):
    content = workbook(Hoja=SAND | {"A3": f'=IF({CALL}>600,"CUMPLE","NO CUMPLE")'})
    assert after(content, native=False)["A3"] == "CUMPLE"
    assert after(content, native=False, **edit)["A3"] is CellError.NA


def test_only_the_solved_case_of_a_function_is_frozen():
    content = workbook(Hoja={"A1": 0.3, "B1": 0.45, "C1": 1000, "A2": "=PRES_MAX(C1,2,3,A1,B1)"})
    assert export(content, None, native=True).frozen == ["Hoja!A2: PRES_MAX"]
    assert after(content)["A2"] == pytest.approx(495.18, abs=0.005)
    assert after(content, A1=0.31)["A2"] is CellError.NA
    assert after(content, A1=0.1, B1=0.2)["A2"] == pytest.approx(283.33, abs=0.005)


def test_a_table_of_text_is_frozen_whole_and_stays_text():
    content = workbook(Hoja=SAND | {"A3:G12": '{=GEO_MEMORIA("QULT_HANSEN",A1,B1,C1,D1,E1)}'})
    assert after(content)["A3"] == "Símbolo"
    assert set(after(content, D1=3).values()) == {CellError.NA}


def test_a_call_on_data_that_cannot_be_computed_is_refused():
    with pytest.raises(XlgeoError, match="Hoja!A1.*otro libro"):
        export(workbook(Hoja={"A1": "=QULT_HANSEN(0,30,18,[1]Otro!A1,1)"}), None, native=True)


def test_the_command_lists_what_it_froze_and_leaves_other_parts_alone(tmp_path, capsys):
    source, target = tmp_path / "a.xlsx", tmp_path / "b.xlsx"
    source.write_bytes(built("zapata_torre"))
    assert main(["exportar", str(source), "-o", str(target), "--valores"]) == 0
    assert "Celdas con un valor fijo" in capsys.readouterr().out
    assert main(["exportar", str(source), "-o", str(target), "--nativo"]) == 2
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target) as new:
        kept = [name for name in old.namelist() if re.match("xl/(media|drawings|theme)", name)]
        assert kept
        assert all(old.read(name) == new.read(name) for name in kept)


@pytest.mark.parametrize("name", templates.names())
def test_a_template_gives_the_same_results_in_calc_with_no_extension(name, tmp_path):
    original = compute(built(name))
    export(built(name), tmp_path / "nativo.xlsx", native=True)
    book = Book(tmp_path / "nativo.xlsx")
    for sheet in book.sheets[len(original.book.sheets) :]:
        for formula in {cell.formula for row, _, cell in sheet.cells() if cell.formula and row == 7}:
            used = {token.function for token in tokenize(formula.text) if token.kind == "function"}
            assert formula.array or used <= IN_EXCEL_2016_AND_CALC_7  # an array formula is the user's own
            assert len(formula.text) < 8192
    in_calc = stored_values(Calc(tmp_path).recalculate([tmp_path / "nativo.xlsx"])[0])
    for sheet, values in original.values.items():
        for place, value in values.items():
            if isinstance(value, float):
                assert in_calc[sheet][place] == pytest.approx(value, rel=1e-9, abs=1e-11), (sheet, place)
            elif verdict_of(value):
                assert in_calc[sheet][place] == value, (sheet, place)


def test_a_whole_check_keeps_its_numbers_live_and_names_the_choices_that_it_locks():
    function = registry.find("REV_ZAPATA_NTC")[0]
    cells, references, _ = laid_out(complete(function, function.examples[0]), 0)
    at = dict(zip(function.by_name, references, strict=True))
    content = workbook(Hoja=cells | {"A1": f"=REV_ZAPATA_NTC({','.join(references)})"})
    assert "nivel" in export(content, None, native=True).locked["REV_ZAPATA_NTC"]
    heavier = xlgeo.rev_zapata_ntc(**function.examples[0] | {"P": 260})
    assert after(content, **{at["P"]: 260})["A1"] == pytest.approx(heavier, rel=1e-9)
    other = "TERRENO" if cells[at["nivel"]] == "ZAPATA" else "ZAPATA"
    assert after(content, **{at["nivel"]: other})["A1"] is CellError.NA


def test_steps_that_would_not_fit_a_sheet_are_refused(monkeypatch):
    monkeypatch.setattr("xlgeo.workbook.export.grid.MAX_COLUMN", 20)
    with pytest.raises(XlgeoError, match="no caben en una hoja"):
        export(workbook(Hoja=SAND | {"A3": f"={CALL}"}), None, native=True)

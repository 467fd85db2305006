"""`xlgeo auditar` on a firm's own form. `benchmarks/audit_forms.py` runs every form and fault; this is a sample."""

import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from benchmarks._firm_by_cell import BUOYANCY, SQUARE, THREE_BLOCKS, TWO_BRANCHES
from benchmarks._firm_forms import TYPED, CellForm, Fault, FirmForm, build
from benchmarks._firm_habits import DRY_AND_WET, LAYERS, THREE_CASES
from benchmarks._firm_samples import CONSOLIDATION, ELASTIC, MEYERHOF, TERZAGHI, UPLIFT, VESIC
from benchmarks.audit_forms import LAYOUTS, OFFICES, audited
from xlgeo.cli import main
from xlgeo.report.audit.form.findings import Mark

ROOT = Path(__file__).parents[2]
SAMPLE = ROOT / "docs/manual/ejemplos/formato_capacidad.xlsx"
EXCEL_FILES = sorted((ROOT.parent / "shared/excel-files").glob("*.xlsx"))


def saved(tmp_path, form, fault=None):
    path = tmp_path / "formato.xlsx"
    path.write_bytes(build(form, fault)[0])
    return str(path)


@pytest.mark.parametrize(
    "form",
    [TERZAGHI, THREE_CASES, CONSOLIDATION, LAYERS, UPLIFT, DRY_AND_WET, BUOYANCY, TWO_BRANCHES],
    ids=lambda x: x.title,
)
def test_a_right_form_raises_no_alarm(form):
    found, accused = audited(form)
    assert accused == [] and not found.is_incomplete
    assert len(found.having(Mark.CORRECT, Mark.OTHER_METHOD)) >= (3 if form is TWO_BRANCHES else 5)


@pytest.mark.parametrize(
    ("form", "fault", "said"),
    [
        (VESIC, Fault("k", "ATAN({Df}/{B})", "{Df}/{B}"), "con Df mayor que B"),
        (VESIC, Fault("q", "", "={g}*{Df}"), "No toma en cuenta NAF"),
        (VESIC, Fault("Ng", "", TYPED), "número escrito donde iría una fórmula"),
        (VESIC, Fault("qa", "{FS}", "3"), "número 3 en vez de leer"),
        (MEYERHOF, Fault("Nc", "", "=({Nq}-1)/TAN(RADIANS({phi}))"), "con φ = 0"),
        (TERZAGHI, Fault("t8_2", "", "44.1"), "φ = 35°, y debe decir 41.4"),
        (CONSOLIDATION, Fault("s3", "{Cc}*LOG10", "{Cc}*LN"), "Usa LN donde va LOG10"),
        (ELASTIC, Fault("s", "{nu}^2", "{nu}"), "al cuadrado"),
        (UPLIFT, Fault("B1", "RADIANS({b})", "{b}"), "TAN recibe grados"),
        (UPLIFT, Fault("Wc", "-{Vcw}", ""), "del lado inseguro"),
        (BUOYANCY, Fault("Arranque!F14", "-F13", "+F13"), "Dice «+» donde va «-»"),
        (BUOYANCY, Fault("Arranque!F6", "-B7^2*F3", ""), "No toma en cuenta a,"),
        (TWO_BRANCHES, Fault("Asent!D17", "D11*", "D10*"), "Usa D10 (Cc) donde va D11 (Cs)"),
        (TWO_BRANCHES, Fault("Asent!D18", "D16/D13", "D16/D12"), "Usa D12 (Po) donde va D13 (Pc)"),
        (TWO_BRANCHES, Fault("Asent!D15", "(D6+D7)", "(D6+D8)"), "Usa D8 (H) donde va D7 (z)"),
        (TWO_BRANCHES, Fault("Asent!D19", "(1+D9)", "D9"), "Falta sumar 1"),
        (SQUARE, Fault("Hoja1!D20", "/D9*", "/D10*"), "Usa D10 (Df) donde va D9 (B)"),
        (SQUARE, Fault("Hoja1!D22", "0.4*", "0.5*"), "ice 0.5 donde va 0.4"),
        (THREE_BLOCKS, Fault("Meyerhof!K5", "MAX(0,MIN(1,(C12-C11)/C9))", "MIN(1,C12/C9)"), "lado inseguro"),
    ],
)
def test_a_fault_is_found_at_its_cell_and_nowhere_else(form, fault, said):
    found, accused = audited(form, fault)
    assert accused == [fault.name]
    assert said in " ".join(found.having(Mark.SLIP)[0].sentences)


@pytest.mark.parametrize(
    "name",
    [
        *("settlement_strata_in_rows", "settlement_sand_over_clay", "settlement_mv_from_to", "settlement_schmertmann"),
        *("settlement_weighted_modulus", "settlement_sublayers", "uplift_in_two_zones", "uplift_by_areas"),
        *("uplift_us_units", "bearing_ntc", "bearing_rom", "uplift_side_shear", "uplift_undrained"),
    ],
)
def test_every_depth_stress_and_volume_of_a_right_form_is_checked(name):
    found, accused = audited((LAYOUTS | OFFICES)[name])
    assert accused == [] and not found.is_incomplete
    assert [entry.cause for entry in found.entries if "Se toma como dato" in entry.cause] == []


@pytest.mark.parametrize(
    ("name", "fault", "said"),
    [
        ("settlement_sand_over_clay", Fault("Hoja1!B18", "B12*B11/2", "B9*B11/2"), "donde va B12"),
        ("settlement_sand_over_clay", Fault("Hoja1!B24", "4*B22", "2*B22"), "Dice 2 donde va 4"),
        ("settlement_strata_across", Fault("Settlement!C17", "(1+C8)", "(1+B8)"), "donde va C8"),
        ("settlement_immediate_and_delayed", Fault("Cálculo!C19", "C16/10", "C16"), "No es la suma"),
        ("bearing_hansen_two_weights", Fault("qu!C31", "=C6", "=C5"), "donde va C6"),
        ("bearing_terzaghi_by_shape", Fault("Valor soporte!G8", "Corrida", "Circular"), "«Corrida»"),
        ("bearing_meyerhof_on_two_sheets", Fault("Auxiliar!F5", "Bases!C9>10", "A2>10"), "Nunca toma una de sus ramas"),
        ("bearing_several_footings", Fault("Tabla!D11", "C11", "C10"), "No es como sus vecinas"),
        ("uplift_by_areas", Fault("Arranque!H12", "(C13-1000)", "C13"), "el peso del agua"),
        ("uplift_by_elements", Fault("Arranque!E13", "E9:E12", "E9:E11"), "donde va E9:E12"),
        ("uplift_side_shear", Fault("Arrancamiento!B11", "B3*", "Datos!E5*"), "donde va B3"),
        ("settlement_finite_stratum", Fault("Desarrollo!D4", "98.0665", "9.80665"), "Convierte mal las unidades"),
        ("settlement_harr", Fault("Asent. inmediato!F17", "F15", "F16"), "donde va F15"),
        ("settlement_harr", Fault("Asent. inmediato!F15", "(1-F9^2)", "(1-F9)^2"), "dentro del paréntesis"),
    ],
)
def test_a_fault_among_strata_shapes_and_weights_is_found_at_its_cell(name, fault, said):
    found, accused = audited((LAYOUTS | OFFICES)[name], fault)
    assert accused == [fault.name]
    assert said in " ".join(found.having(Mark.SLIP)[0].sentences)


def test_a_step_of_one_layer_can_be_named(tmp_path, capsys):
    told = ["--paso", "sigma0=Asientos!G7", "--paso", "de=Asientos!M6", "--resultado", "Asientos!N10"]
    assert main(["auditar", saved(tmp_path, OFFICES["settlement_sublayers"]), *told]) == 0
    assert "Asientos!G7 es σ'0 | CORRECTO" in capsys.readouterr().out


def test_the_manuals_sample_is_right_for_its_example_and_wrong_under_water(tmp_path, capsys):
    original, copy = SAMPLE.read_bytes(), tmp_path / "auditado.xlsx"
    assert main(["auditar", str(SAMPLE), "-o", str(copy)]) == 1
    printed = capsys.readouterr().out
    # With water at the surface it takes 1.9·1.5 for 0.9·1.5.
    assert "ERROR en Cálculo!C25. Usa C7 (γsat) donde va C24 (γ')" in printed
    assert "Con NAF = 0 m en Cálculo!C11, da 2.85, y debe dar 1.35 t/m²" in printed
    assert SAMPLE.read_bytes() == original
    book, before = openpyxl.load_workbook(copy), openpyxl.load_workbook(SAMPLE)
    assert book.sheetnames == ["Cálculo", "Auditoría", "Barrido"]
    assert list(book["Cálculo"].values) == list(before["Cálculo"].values)
    assert "γsat" in book["Cálculo"]["C25"].comment.text and book["Cálculo"]["C25"].fill.fgColor.rgb == "FFFF9C9C"
    assert "f" not in {cell.data_type for row in book["Auditoría"].rows for cell in row}
    assert zipfile.ZipFile(copy).read("xl/charts/chart1.xml").count(b'<c:smooth val="0"/>') == 2
    assert main(["auditar", str(copy), "-o", str(tmp_path / "otra.xlsx")]) == 1
    assert openpyxl.load_workbook(tmp_path / "otra.xlsx")["Cálculo"]["C25"].comment.text.count("ERROR") == 2


def test_cells_can_be_named_in_options_or_in_a_mapping(tmp_path, capsys):
    text = """Datos
        a | x1 | | | 150
        b | x2 | | | 2
        c | x3 | | | 20000
        d | x4 | | | 0.3
        Cálculo
        s | y | | | ={a}*{b}*(1+{d}^2)*1.122/{c}"""
    path, mapping = saved(tmp_path, FirmForm("Hoja", "columns", text, [])), tmp_path / "mapa.toml"
    assert main(["auditar", path]) == 2
    mapping.write_text('[columnas]\nE = "Cálculo!C6"\nnu = "Cálculo!C7"\n', "utf-8")
    told = ["--entrada", "q=C4", "--entrada", "B=Cálculo!C5", "--mapa", str(mapping), "--resultado", "C9"]
    assert main(["auditar", path, "--funcion", "ASENT_ELAST", *told]) == 1
    assert "ERROR en Cálculo!C9. Dice «+» donde va «-»" in capsys.readouterr().out


def test_another_authors_factor_is_another_method(tmp_path, capsys):
    assert main(["auditar", saved(tmp_path, VESIC), "--funcion", "QULT_HANSEN"]) == 0
    assert "C17 es Nγ | OTRO MÉTODO | Vesic" in capsys.readouterr().out


def test_any_function_without_tables_can_be_the_reference(tmp_path, capsys):
    text = """Datos
        V | V | Carga vertical | kN | 600
        B | B | Ancho | m | 2
        L | L | Largo | m | 3
        Cálculo
        q | qmax | Presión máxima | kPa | ={V}/({B}+{L})"""
    assert main(["auditar", saved(tmp_path, FirmForm("Hoja", "columns", text, [])), "--funcion", "PRES_MAX"]) == 1
    assert "Dice «+» donde va «*»" in capsys.readouterr().out


def test_faults_that_need_no_method_are_found_in_any_sheet(tmp_path, capsys):
    with xlsxwriter.Workbook(path := tmp_path / "muro.xlsx") as book:
        sheet = book.add_worksheet("H")
        sheet.write_row("A1", ["Talud", 32, "°"])
        sheet.write_formula("B2", "=TAN(B1)")
        for row in range(4, 14):
            sheet.write_row(row - 1, 0, [row * 7, {6: 86, 10: "=A10*2-1"}.get(row, f"=A{row}*2+1")])
        sheet.write_formula("B14", "=SUM(B4:B12)")
    assert main(["auditar", str(path)]) == 1
    accused = [line.split()[2] for line in capsys.readouterr().out.splitlines() if "ERROR en" in line]
    assert sorted(accused) == ["H!B10.", "H!B14.", "H!B2.", "H!B6."]


@pytest.mark.parametrize("path", EXCEL_FILES, ids=lambda path: path.stem)
def test_a_workbook_with_no_method_is_refused_with_its_reason(path, capsys):
    assert main(["auditar", str(path)]) == 2
    assert re.search("ni se reconoce|no tiene fórmulas", capsys.readouterr().err)


def rewritten(form, old, new):
    assert old in form.text
    return form._replace(text=form.text.replace(old, new))


def test_a_wedge_from_the_base_must_not_count_the_slab_as_soil():
    form = rewritten(rewritten(BUOYANCY, "=B4+2*F3*", "=B4+2*B5*"), "=F3/3*", "=B5/3*")
    assert "Arranque!F6" in audited(form)[1]


def test_a_result_that_could_not_be_compared_is_no_pass(tmp_path, capsys):
    form = rewritten(TWO_BRANCHES, "*D8*100", "*D8*100*D22^2 | B22 Ajuste de la casa | D22 0.83")
    assert main(["auditar", saved(tmp_path, form)]) == 1
    printed = capsys.readouterr().out
    assert "AUDITORÍA INCOMPLETA" in printed and "ERROR" not in printed


@pytest.mark.parametrize(
    ("formula", "mark"), [("=D23/100", Mark.SLIP), ("=D23/5", Mark.UNCHECKED), ("=MIN(D23/10,4)", Mark.NOTE)]
)
def test_a_result_that_is_changed_on_its_way_out_is_pointed_out(formula, mark):
    found, _ = audited(rewritten(SQUARE, "=D23/10", formula))
    assert [str(entry.cell) for entry in found.having(mark)] == ["Hoja1!D24"]


def test_a_factor_of_an_unknown_author_is_doubted_and_not_accused():
    # Michalowski's fit for a rough base, which is not among our ways.
    form = rewritten(LAYOUTS["bearing_rom"], "=2*(C12-1)*C11", "=EXP(0.66+5.11*C11)*C11")
    found, accused = audited(form)
    assert accused == [] and [str(entry.cell) for entry in found.having(Mark.UNCHECKED)] == ["ROM!C14"]


def test_a_stress_that_follows_no_known_method_is_pointed_out(tmp_path, capsys):
    form = rewritten(TWO_BRANCHES, "=D4/((D5+D7)*(D6+D7))", "=D4/(D5*D6)*EXP(-D7/D5)")
    assert main(["auditar", saved(tmp_path, form)]) == 0
    assert "AVISO en Asent!D15. Δσ no coincide" in capsys.readouterr().out


def test_a_workbook_of_pasted_values_is_told_so(tmp_path, capsys):
    form = CellForm("Valores", "[H] | A1 B (m) | B1 2 | A2 qu (kPa) | B2 780", [])
    assert main(["auditar", saved(tmp_path, form)]) == 2
    assert "no tiene fórmulas" in capsys.readouterr().err

"""Real Calc with the extension, against `xlgeo recalcular`. New functions and templates join by themselves."""

import io
import os
import re
import shutil
import sys
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from support import false_passes
from support.calls import workbook
from support.libreoffice import Calc, as_a_user

from xlgeo import sheet, templates
from xlgeo.core.errors import CellError
from xlgeo.hosts import actions, selftest
from xlgeo.hosts.libreoffice import build
from xlgeo.workbook.book import Book
from xlgeo.workbook.recalc import compute

TESTS = Path(__file__).parents[1]
# Camarena's tower: 75,178 kg moist and 30,356 kg submerged, under JA100.
TOWER = 'CFE_ARRANC(3,3.5,0.4,0.55,0.3,"1.6 t/m3",15'
MOIST, SUBMERGED = (pytest.approx(kg * 9.80665 / 1000, abs=0.01) for kg in (75178, 30356))
TEMPLATES = [f"{name}-{units}" for name in templates.names() for units in templates.UNITS]

# Z1 is blank and Z2 is 0.
FORMS = {
    f"{TOWER},Z1)": MOIST,
    f"{TOWER},Z2)": SUBMERGED,
    f"{TOWER},0)": SUBMERGED,
    f"{TOWER},,3)": MOIST,
    f"{TOWER},)": MOIST,
    f'{TOWER},"",3)': MOIST,
    f"{TOWER},vacia)": MOIST,
    f"{TOWER},INDEX(Z1:Z2,1))": MOIST,
    f"{TOWER},IF(TRUE,Z1,5))": MOIST,
    f"{TOWER},Protegida!Z1)": MOIST,
    f"IFERROR({TOWER},,3),0)": MOIST,
    f"_xludf.{TOWER},Z1)": MOIST,
    "con_hueco": MOIST,
    "Protegida!A1": MOIST,
    f"{TOWER},1/0)": CellError.DIV0,
    f"{TOWER},VLOOKUP(0,Z2:AA2,2,FALSE))": SUBMERGED,  # the manual's warning: Calc has made it 0 already
}


def write_forms(path):
    with xlsxwriter.Workbook(path) as book:
        page, protected = book.add_worksheet("Formas"), book.add_worksheet("Protegida")
        book.define_name("vacia", "=Formas!$Z$1")
        book.define_name("con_hueco", f"={TOWER},,3)")
        page.write("Z2", 0)
        page.write_column("A1", [f"={formula}" for formula in FORMS])
        protected.protect()
        protected.write("A1", f"={TOWER},,3)")


def write_unfixable(path):
    with xlsxwriter.Workbook(path) as book:
        page, protected = book.add_worksheet("Tabla"), book.add_worksheet("Protegida")
        page.add_table("A1:B2", {"name": "Apoyos", "columns": [{"header": "L"}, {"header": "naf"}], "data": [[3]]})
        page.write("D2", f"={TOWER},,Apoyos[[#This Row],[L]])")
        page.write("E2", f"={TOWER},Apoyos[[#This Row],[naf]],Apoyos[[#This Row],[L]])")
        protected.protect()
        protected.write_array_formula("A1:A2", f"{{={TOWER},,{{3;3}})}}")


@pytest.fixture(scope="module")
def calc(tmp_path_factory):
    return Calc(tmp_path_factory.mktemp("calc"), extension=True)


@pytest.fixture(scope="module")
def every_function():
    return selftest.SelfTest([*selftest.cases(), selftest.FOREIGN_LINK])


@pytest.fixture(scope="module")
def books(calc, every_function):
    """Name to (as written, as Calc saved it), from one start of Calc."""
    folder = calc.folder / "libros con acentuación"
    folder.mkdir()
    (folder / "funciones.xlsx").write_bytes(every_function.workbook())
    (folder / "correcciones.xlsx").write_bytes(false_passes.workbook())
    write_forms(folder / "formas.xlsx")
    write_unfixable(folder / "intocables.xlsx")
    for template in TEMPLATES:
        (folder / f"{template}.xlsx").write_bytes(templates.build(*template.split("-")))
    files = sorted(folder.iterdir())
    return {file.stem: (file, saved) for file, saved in zip(files, calc.recalculate(files), strict=True)}


def differences(source, saved):
    ours, theirs = compute(source), Book(saved)
    assert ours.problems == []
    assert any(ours.values.values())
    return [
        (name, place, found, wanted)
        for name, cells in ours.values.items()
        for place, wanted in cells.items()
        if not selftest.same(found := theirs.sheet(name).value(*place), wanted)
    ]


def calls(path):
    """The names of our functions in each cell, with whatever is stuck in front of them."""
    ours = tuple(f"{name}(" for name in sheet.functions())

    def named_in(formula):
        return [call for call in re.findall(r"(?<![\w.])[\w.]+\(", formula) if call.upper().endswith(ours)]

    return {
        (page.name, row, column): found
        for page in Book(path).sheets
        for row, cells in page.rows.items()
        for column in cells
        if (found := named_in(page.formula(row, column) or ""))
    }


def test_every_function_shows_what_python_gives(books, every_function):
    assert every_function.failures(Book(books["funciones"][1]).sheet(selftest.RESULTS).value) == []


def test_what_the_first_release_overrated_is_right_in_calc(books):
    wrong = false_passes.wrong(Book(books["correcciones"][1]).sheet(false_passes.SHEET).value)
    # In Calc TRUE is the number 1, so NTC_FR takes it for zone I, both before and after NTC_FR(1).
    assert [(kind, found) for kind, _, found, _ in wrong] == [(25, 0.35), (25, 0.35)]


@pytest.mark.parametrize("name", ["funciones", *TEMPLATES])
def test_calc_and_recalcular_agree_on_every_cell(books, name):
    assert differences(*books[name])[:10] == []


@pytest.mark.parametrize("name", TEMPLATES)
def test_templates_avoid_the_forms_of_call_that_calc_cannot_be_trusted_with(books, name):
    book = Book(books[name][0])
    formulas = {book.sheet(tab).formula(row, column) for tab, row, column in calls(books[name][0])}
    code = (re.sub(r'"[^"]*"', "0", formula) for formula in formulas)
    assert [text for text in code if re.search(r"[(,],|,\)|LOOKUP\(|\w\[", text)][:3] == []


def test_calc_saves_the_same_function_names(books):
    source, saved = books["funciones"]
    assert calls(saved) == calls(source)
    assert {names[0][:-1] for names in calls(saved).values()} == set(sheet.functions())


def test_a_blank_is_not_zero_in_any_form_of_call(books):
    page = Book(books["formas"][1]).sheet("Formas")
    assert {formula: page.value(row, 1) for row, formula in enumerate(FORMS, 1)} == FORMS


def test_a_skipped_argument_that_cannot_be_filled_is_an_error_and_the_formula_is_kept(books):
    book = Book(books["intocables"][1])
    assert book.sheet("Protegida").value(1, 1) is CellError.VALUE
    assert book.sheet("Tabla").value(2, 4) is CellError.VALUE
    assert book.sheet("Tabla").formula(2, 4).endswith(",,Apoyos[[#This Row],[L]])")
    assert book.sheet("Tabla").value(2, 5) == MOIST


def test_wrappers_left_behind_without_the_extension_give_an_error(calc, books, tmp_path):
    bare = Calc(tmp_path)
    bare.recalculate([books["formas"][0]])  # the first start writes the profile's Basic library
    shutil.copytree(calc.office.profile / "basic", bare.office.profile / "basic", dirs_exist_ok=True)
    [saved] = bare.recalculate([books["formas"][0]])
    assert Book(saved).sheet("Formas").value(1, 1) is CellError.NULL


def test_an_activated_environment_does_not_crash_calc(calc, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    (tmp_path / "libro.xlsx").write_bytes(workbook(Hoja={"A1": f"={TOWER})"}))
    [saved] = calc.recalculate([tmp_path / "libro.xlsx"])
    assert Book(saved).sheets[0].value(1, 1) == MOIST


def test_typing_undoing_and_saving_as_a_user(calc, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "libro.xlsx") as book:
        book.add_worksheet().write("A1", f"={TOWER},,3)")
    seen = as_a_user(calc, "calc_user.py", tmp_path, TOWER)

    function = sheet.find("CFE_ARRANC")
    description, *arguments = seen.pop("help")
    assert description == function.help
    assert [name for name, _ in arguments] == [argument.name for argument in function.arguments]
    assert arguments[-1][1] == function.arguments[-1].help
    assert seen == {
        "read-only": MOIST,
        "modified by opening": False,
        "undo after opening": False,
        "modified by typing": True,
        "typed blank": MOIST,
        "typed skipped": MOIST,
        "undone": "",
        "redone": MOIST,
        "typed zero": SUBMERGED,
        "set by a macro": "#VALUE!",  # until it is saved: the add-in cannot tell that blank from a zero
        "blank, from ods": MOIST,
        "new workbook": MOIST,
    }
    saved = tmp_path / "guardado.xlsx"
    assert list(calls(saved).values()) == [["CFE_ARRANC("]] * 6
    page = Book(saved).sheets[0]
    assert [page.value(4, 2), page.value(5, 2), page.value(1, 3)] == [MOIST, SUBMERGED, MOIST]


def test_the_menu_is_there_and_works_on_a_copy_of_what_the_user_sees(calc, tmp_path):
    zipfile.ZipFile(io.BytesIO(build.build())).extractall(tmp_path / "oxt")
    original = workbook(**{"Año 1.5": {"A1": 3, "B1": f"={TOWER.replace('(3,', '(A1,')})"}})
    (tmp_path / "libro.xlsx").write_bytes(original)
    seen = as_a_user(calc, "calc_menu_user.py", tmp_path)

    assert seen["entries"] == [
        f"service:org.xlgeo.Menu?{key}" for key, a in actions.by_key().items() if not a.excel_only
    ]
    assert seen["has the service"] and seen["progress"][0].startswith("xlgeo: Explicar celda")
    explanation, exported = map(Path, seen["opened"])
    assert "Año 1.5!B1" in explanation.read_text("utf-8") and "Causa del error" in explanation.read_text("utf-8")
    assert exported == tmp_path / "libro - entrega.xlsx" and seen["open title"] == exported.name
    assert Book(exported).sheets[0].value(1, 2) == MOIST
    assert [state for state, _ in seen["messages"]] == ["done", "failed"]
    assert "No existe el archivo" in seen["messages"][1][1]
    assert (tmp_path / "libro.xlsx").read_bytes() == original

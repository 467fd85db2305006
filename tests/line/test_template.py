"""The template linea, edited and filled as a user would."""

import pytest
from support.templates import built

import xlgeo
from xlgeo.checks.line.examples import MIXED_LINE, ROCKY_LINE
from xlgeo.cli import main
from xlgeo.report import contents, memoria, pictures, selection
from xlgeo.report.document import Table
from xlgeo.report.style import Style
from xlgeo.workbook.book import Book
from xlgeo.workbook.fill.job import Job
from xlgeo.workbook.fill.mapping import Mapping
from xlgeo.workbook.layout import row_sheets
from xlgeo.workbook.recalc import compute


class Line:
    def __init__(self, source=None):
        self.book = Book(source or built("linea"))
        self.tables = {table.sheet.name: table for table in row_sheets(self.book)}

    def type(self, sheet, row, **cells):
        table = self.tables[sheet]
        columns = {table.symbol(column): column for column in table.data.columns}
        for symbol, value in cells.items():
            table.sheet.set_value(table.data.top + row, columns[symbol], value)

    def compute(self):
        self.calculation = compute(self.book)
        return self

    def column(self, symbol):
        table = self.tables["Estructuras"]
        column = next(column for column in table.data.columns if table.symbol(column) == symbol)
        named = (row for row in table.data.rows if table.sheet.value(row, 1) is not None)
        return [self.calculation.value("Estructuras", row, column) for row in named]

    def summary(self, symbol):
        sheet, values = self.book.sheet("Resumen"), self.calculation.values["Resumen"]
        return next(value for (row, column), value in values.items() if (sheet.value(row, 4), column) == (symbol, 5))


def test_a_mixed_line_with_prices_is_the_functions():
    line = Line()
    line.type("Estructuras", 6, **MIXED_LINE["estructuras"][6] | {"solucion": "PILA"})
    line.type("Zonas", 3, **MIXED_LINE["zonas"][3])
    for row, stratum in enumerate(MIXED_LINE["perfiles"]):
        line.type("Perfiles", row, **stratum)
    for row, (concepto, precio) in enumerate(MIXED_LINE["precios"][1:]):
        line.type("Precios", row, concepto=concepto, precio=precio)
    structures = [*ROCKY_LINE["estructuras"], MIXED_LINE["estructuras"][6] | {"solucion": "PILA"}]
    schedule = xlgeo.dim_linea(**MIXED_LINE | {"estructuras": structures, "tipos": None})
    assert line.compute().column("clase") == [*["ZAPATA"] * 5, "ROCA", "PILA"]
    assert line.column("DC") == pytest.approx(schedule["DC"].tolist())
    for name in ("vol_concreto", "costo"):
        assert line.summary(f"total_{name}") == pytest.approx(schedule[name].sum())
    types = line.calculation.values["Tipos"]
    marks = {value: row for (row, column), value in types.items() if column == 1 and value in schedule["cimentacion"]}
    assert set(marks) == set(schedule["cimentacion"]) and types[marks["Z-2"], 3] == 2
    assert line.summary("conjunto") == "CUMPLE"


def test_each_structure_has_its_own_verdict_and_reason():
    line = Line()
    line.type("Estructuras", 0, a=0.25)
    line.type("Estructuras", 1, zona="Roca")
    line.type("Zonas", 1, qa_sum=None)
    line.type("Estructuras", 3, a=None)
    line.type("Estructuras", 4, zona="ARÉNA")
    line.type("Zonas", 2, Ta="mucha")
    bad = "REVISAR DATOS"
    assert line.compute().column("veredicto") == ["NO CUMPLE", bad, "INCOMPLETO", bad, "CUMPLE", bad]
    causes = ("Ninguna zapata", "no existe", "Falta qa_sum", "Falta a", "Rige", "Ta = «mucha»")
    assert all(cause in reason for cause, reason in zip(causes, line.column("motivo"), strict=True))
    assert (line.summary("total_vol_concreto"), line.summary("conjunto")) == ("incompleto", bad)


def test_a_load_that_no_structure_takes_holds_back_the_book():
    line = Line()
    line.type("Cargas", 5, tipo="Remate", P=-900, HB=150, HL=120)
    assert set(line.compute().column("veredicto")) == {"CUMPLE"}
    assert line.summary("conjunto") == "INCOMPLETO" and "«Remate»" in line.summary("avisos")


def test_a_line_longer_than_the_template_is_filled_from_three_tables(tmp_path, capsys):
    tables = {
        "estructuras": [
            "Estructura,Tipo,Zona,a (m),Zo (m),alfa_pata,Zo2 (m)",
            *(f"{n},S,{1 + n % 2},0.5,0.3,82,0.8" for n in range(1, 1011)),
        ],
        "zonas": [
            "Zona,gamma (t/m3),beta_arr,qa (kg/cm2),naf,qa_sum (kPa),phi,FR,E (kPa)",
            *("1,1.7,15,2,NO,,30,0.7,20000", "2,1.7,15,2,0,150,30,0.7,20000"),
        ],
        "cargas": ["Tipo,Caso,P (kN),HB (kN),HL (kN)", *(f"S,C{n},{-n},{n // 6},{n // 7}" for n in range(121, 251))],
    }
    for name, lines in tables.items():
        (tmp_path / f"{name}.csv").write_text("\n".join(lines), encoding="utf-8")
    files = [str(tmp_path / f"{name}.csv") for name in tables]
    code = main(["revisar", "linea", *files, "-o", str(tmp_path / "l.xlsx"), "--compresion", "positiva"])
    output = capsys.readouterr()
    assert (code, "1010 CUMPLE, 0 NO CUMPLE" in output.out) == (0, True), output.out[-1500:] + output.err
    site = {"a": 0.5, "Zo": 0.3, "Zo2": 0.8, "gamma": "1.7 t/m3", "beta_arr": 15, "qa": "2 kg/cm2", "alfa_pata": 82}
    site |= {"fc": 25, "phi": 30, "FR": 0.7, "E": 20000}
    loads = [line.split(",")[2:] for line in tables["cargas"]]
    waters = ({"naf": "NO"}, {"naf": 0, "qa_sum": 150})
    volumes = [xlgeo.dim_zapata_torre(loads, **site, **water)["vol_concreto"][0] for water in waters]
    sheet = Book(tmp_path / "l.xlsx").sheet("Resumen")
    row = next(row for row in sheet.rows if sheet.value(row, 4) == "total_vol_concreto")
    assert sheet.value(row, 5) == pytest.approx(505 * 4 * sum(volumes))


def test_the_report_fits_the_page(monkeypatch):
    monkeypatch.setattr(pictures, "png", lambda figure, style: b"")
    found = contents.gather(compute(Book(built("linea")), keep_calls=True))
    assert sum(call.function.name == "REV_ZAPATA_TORRE" for case in found.cases for call in case.calls) == 5
    blocks = memoria.compose(found, selection.outline(found), Style()).blocks
    assert max(len(block.header) for block in blocks if isinstance(block, Table)) <= 13


def test_a_blank_option_is_found_by_its_own_name(tmp_path):
    data = tmp_path / "estructuras.csv"
    data.write_text(
        "estructura,tipo,zona,a (m),Zo (m),alfa_pata (°)\nE-1,4CR1 +15,Arena,0.55,0.3,80\n", encoding="utf-8"
    )
    plan = Job(built("linea"), "linea", [data], Mapping()).plan
    assert [plan.places.find(name).sheet for name in ("tipos", "vida")] == ["Datos", "Datos"]

"""An export computes its copy by columns. The engine, cell by cell on the written file, must find the same."""

import math
import random

import pytest
from support.calls import workbook

from xlgeo.core.errors import CellError, XlgeoError
from xlgeo.core.trace.graph import OPERATIONS
from xlgeo.workbook.address import column_letters
from xlgeo.workbook.book import Book
from xlgeo.workbook.export import export, formulas, vectors
from xlgeo.workbook.export.copies import Copies
from xlgeo.workbook.export.grid import Grid
from xlgeo.workbook.formula import shift, tokenize
from xlgeo.workbook.recalc import compute, recalculate

NUMBERS = [0.0, 1.0, -1.0, 2.0, 0.5, -8.0, 1 / 3, 0.3, 0.1 * 3, 2.9999999999999996, 1e300]
OTHERS = [True, False, None, "", "—", "no", "NO", " a  b ", CellError.NA, CellError.NUM, CellError.DIV0]
OF_ONE = "ABS ACOS ASIN ATAN COS COSH DEGREES EXP INT LN LOG10 RADIANS SIGN SIN SINH SQRT TAN TANH NOT"


def stored_as_computed(content):
    """Checks that each formula of a file stores what the engine finds for it, and gives how many there are."""
    book, count = Book(content), 0
    for name, values in compute(book, functions={}).values.items():
        sheet = book.sheet(name)
        for (row, column), value in values.items():
            stored, count = sheet.value(row, column), count + 1
            is_close = type(value) is type(stored) is float and math.isclose(value, stored, rel_tol=1e-12)
            assert is_close or (type(stored), stored) == (type(value), value), (name, row, sheet.formula(row, column))
    return count


def on_every_pair(texts, values):
    """A book whose grid has each pair of `values` in its columns B and C, and then a column for each formula."""
    grid = Grid(Book(workbook(Hoja={"A1": 1})), "Pares", "", "")
    left, right = grid.helper(""), grid.helper("")
    for text in texts:
        grid.helper("", text)
    for first in values:
        for second in values:
            row = grid.add_row("")
            grid.fix(row, left, first)
            grid.fix(row, right, second)
    grid.finish()
    grid.settle(recalculate(grid.book, None, functions={}).context)
    return grid.book.to_bytes()


def test_operators_and_branches_agree_with_the_engine_on_every_kind_of_value():
    texts = [f"$B7{sign}$C7" for sign in ("+", "-", "*", "/", "^", "=", "<>", "<", "<=", ">", ">=")]
    texts += [f"{name}($B7,$C7)" for name in ("MIN", "MAX", "AND", "OR", "IF", "IFERROR", "_xlfn.IFNA")]
    texts += [f"{name}($B7)" for name in ("ISNA", "ISERROR", "ISNUMBER", "NOT", "INT", "ABS")]
    texts += ["$B7", "-$B7^2", "($B7-$C7)*1", "1-$B7*2+$C7/4^2", "CHOOSE($B7,$C7,PI())", "IF($B7,#REF!,NA())"]
    # Text and logicals count in MIN and AND unless they are read from a cell, even through an IF.
    texts += ["MIN(IF(ISNUMBER($C7),$B7,TRUE),5)", "MAX($B7>0,$C7)", 'AND(IF(ISNA($C7),"x",$B7),TRUE)', "$D7*2+$E7"]
    values = NUMBERS + OTHERS
    assert stored_as_computed(on_every_pair(texts, values)) == len(texts) * len(values) ** 2


def test_mathematics_agree_with_the_engine_in_and_out_of_their_domains():
    texts = [f"{name}($B7*$C7)" for name in OF_ONE.split()] + ["IFERROR(ATAN2($B7,$C7),9)"]
    assert stored_as_computed(on_every_pair(texts, NUMBERS[:8])) == len(texts) * 64


def test_texts_agree_with_the_engine():
    texts = ['$B7&"""("&$C7', "EXACT($B7,$C7)", "UPPER($B7)", "TRIM($B7&$C7)"]
    assert stored_as_computed(on_every_pair(texts, OTHERS[2:])) == len(texts) * 81


def test_every_operation_of_a_trace_has_its_function():
    spelled = (formulas._CALLS.get(op, f"{op.upper()}()") for op in OPERATIONS.keys() - {"hypot", "negative"})
    names = {token.function for text in spelled for token in tokenize(text) if token.kind == "function"}
    operators = {op.upper() for op in (*formulas._INFIX, *formulas._COMPARISONS)}
    assert names - operators <= vectors.FUNCTIONS.keys()


@pytest.mark.parametrize(
    "pattern",
    [
        "Datos!$A{a}*100+A{row}",
        "IF(Datos!$A{a}>5,Datos!B{b},ROW(Datos!$A{a}))&ROW()",
        "SUM(Datos!$A{a}:$B{b})+SUM(Datos!$A$1:$A{a})",
        "SUM(Datos!$C{a})+COUNT(Datos!$C{a})",
        '"A{a}"&Z{small}!A{b}&2E{small}',
        "INDEX(CHOOSE(1+ISNUMBER(Datos!$C{a}),Datos!$A$1:$B$9,Datos!$B$1:$C$9),2,1)",
        "CHOOSE(1+(Datos!$A$1:$A$30>5),10,20)+Datos!A{a}",
        "CHOOSE(Datos!$D{a},Datos!$A$1:$A$30,Datos!$B$1:$B$30)+1",
        'SUMPRODUCT(--(CHOOSE(Datos!$D{a},Datos!$A$1:$C$4,Datos!$C$1:$C$9)<>""))+SUMPRODUCT(--($A{row}:$B{row}>3))',
    ],
)
def test_a_column_of_near_copies_gives_what_each_text_gives(pattern):
    chance, rows = random.Random(pattern), range(1, 31)
    data = {f"{column}{row}": chance.randint(1, 9) for column in "AB" for row in rows}
    data |= {f"C{row}": chance.choice([1, True, "1", "x"]) for row in rows if row % 5}
    data |= {f"D{row}": chance.randint(1, 3) for row in rows}
    book = Book(workbook(Hoja=data, Datos=data, Z1=data, Z2={"A3": 7}))
    copies = Copies(6)
    for row in rows:
        numbers = {"a": chance.choice(rows), "b": chance.choice(rows), "small": chance.randint(1, 2)}
        copies.add(row, pattern.format(row=row, **numbers))
        book.sheet("Hoja").edit(row, 6).formula = copies
    assert stored_as_computed(recalculate(book, None, functions={}).book.to_bytes()) == len(rows)


def taking_turns():
    """Rows on two profiles of different headers, which take a sheet each. Row 4 is impossible, and row 7 spare."""
    profiles = [["H", "gamma", "E", "nu"], [9, 18, 40000, 0.3], ["H", "E", "nu", "gamma"], [7, 9000, 0.35, 16]]
    cells = {f"{column_letters(j)}{i}": x for i, line in enumerate(profiles, 1) for j, x in enumerate(line, 8)}
    arguments = "$A1,2,1,CHOOSE($B1,$H$1:$K$2,$H$3:$K$4)"
    calls = {"C": f"ASENT_TOTAL({arguments})", "D": f'GEO_AVISO("ASENT_TOTAL",{arguments})'}
    for row, (load, profile) in enumerate([(100, 1), (120, 2), (140, 1), ("mucho", 1), (160, 2), (180, 2)], 1):
        cells |= {f"A{row}": load, f"B{row}": profile}
    cells |= {f"{column}{row + 1}": f"={shift(call, row)}" for column, call in calls.items() for row in range(7)}
    return workbook(Hoja=cells)


@pytest.mark.parametrize("native", [True, False])
def test_every_cell_of_a_copy_stores_its_result(native):
    content = export(taking_turns(), None, native=native).result.book.to_bytes()
    assert stored_as_computed(content) > 7 * (20 if native else 3)  # formulas in each row
    assert not native or Book(content).find_sheet("Pasos ASENT_TOTAL 2")


def test_a_row_may_take_the_result_of_the_row_above():
    cells = {"A1": 1} | {f"A{row}": f"=QULT_HANSEN(0,30,18,A{row - 1},1)/500" for row in range(2, 6)}
    exported = export(workbook(Hoja=cells), None, native=True).result
    assert exported.values["Hoja"] == pytest.approx(compute(workbook(Hoja=cells)).values["Hoja"], rel=1e-12)
    assert stored_as_computed(exported.book.to_bytes()) > 4


def test_a_wrong_formula_is_not_handed_over(monkeypatch, tmp_path):
    monkeypatch.setitem(formulas._CALLS, "tan", "TANH({})")
    with pytest.raises(XlgeoError, match="No se exportó: Hoja!A2"):
        export(workbook(Hoja={"A1": 30, "A2": "=QULT_HANSEN(0,A1,18,2,1)"}), tmp_path / "copia.xlsx", native=True)
    assert not list(tmp_path.iterdir())


def test_nor_is_an_argument_that_means_another_cell_in_the_function_s_sheet():
    """A range where one value is wanted gives the cell in line with the formula, and the first case is in row 7."""
    cells = {f"A{row}": 1 + (row > 3) for row in range(1, 10)} | {"B1": 2, "B2": 3}
    cells |= {f"C{row}": "=QULT_HANSEN(0,30,18,CHOOSE($A$1:$A$9,$B$1,$B$2),1)" for row in (1, 2)}
    with pytest.raises(XlgeoError, match="No se exportó: Hoja!C1"):
        export(workbook(Hoja=cells), None, native=True)

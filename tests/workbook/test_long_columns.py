"""A long column takes short cuts that one cell does not. Both must give the same."""

import random

import pytest
from support.books import make_book

from xlgeo.core.errors import CellError
from xlgeo.workbook.recalc import compute

ROWS = range(1, 41)
KINDS = {
    "numbers": [1.5, -2.0, 3.25, 7.0],
    "awkward numbers": [0.0, 0.3, 0.30000000000000004, 1e308, -1e308, 1.0],
    "words": ["CUMPLE", "cumple", "NO CUMPLE", "ñandú", "2", None],
    "tests": [True, False],
    "anything": [1.0, True, 0.0, False, "1", None, "=NA()", "=1/0", "=MACRO(1)", '=""'],
}
FORMULAS = [
    *(f"A#{sign}B#" for sign in ("+", "-", "*", "/", "^", "&", "=", "<>", "<", "<=", ">", ">=")),
    *("A#*2+B#*1", "-A#", "--A#", "A#%", 'A#="CUMPLE"', "A#=1", "A#>0.3", "A#=TRUE", "A#=$B$1", "A#&$B$2"),
    *("IF(A#,B#,5)", "IF(A#>B#,A#)", "IF(ROW()>20,A#,B#)", "IFERROR(A#,B#)", "IFNA(A#,7)", "CHOOSE(A#,1,B#,3)"),
    *("AND(A#=B#,A#)", "OR(A#&B#,FALSE)", "SUM(A#+0,B#)", 'COUNTA(A#&"",B#)', "ESF_RECT(100,ABS(A#),3,B#)"),
]


@pytest.mark.parametrize("left", KINDS)
@pytest.mark.parametrize("right", ["numbers", "awkward numbers", "anything"])
def test_a_copied_formula_gives_what_each_cell_would(left, right):
    chance = random.Random(0)
    cells = {}
    for row in ROWS:
        copied = [f"={formula.replace('#', str(row))}" for formula in FORMULAS]
        # Spaces of its own make each cell's formula no copy of the one above.
        alone = [f"={' ' * row}{formula[1:]}" for formula in copied]
        cells[f"A{row}"] = [chance.choice(KINDS[left]), chance.choice(KINDS[right]), *copied, *alone]
    calculation = compute(make_book({"Hoja": cells}))
    lengths = {len(run.rows) for run in calculation.context.store.runs if run.column > 2}
    assert lengths == {1, len(ROWS)}
    for column, formula in enumerate(FORMULAS, 3):
        copied = [calculation.value("Hoja", row, column) for row in ROWS]
        alone = [calculation.value("Hoja", row, column + len(FORMULAS)) for row in ROWS]
        assert list(map(type, copied)) == list(map(type, alone)), formula
        assert copied == [pytest.approx(x, rel=1e-12) if type(x) is float else x for x in alone], formula


def test_an_exact_match_of_a_number_passes_over_what_only_looks_like_it():
    cells = {"A1": True, "A2": "1", "A3": "=NA()", "A4": 1, "A5": 1, "B1": ["=MATCH(1,A1:A5,0)", "=MATCH(2,A1:A5,0)"]}
    calculation = compute(make_book({"Hoja": cells}))
    assert [calculation.value("Hoja", 1, column) for column in (2, 3)] == [4, CellError.NA]


def test_a_twin_that_does_not_exist_is_an_unknown_function():
    [problem] = compute(make_book({"Hoja": {"A1": "=CONSOL_U_MKS(1)"}})).problems
    assert "CONSOL_U_MKS" in problem.reason

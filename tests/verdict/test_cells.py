"""What release 1.0.0 overrated has its right value in the cells of a workbook too."""

from support import false_passes

from xlgeo.workbook.recalc import recalculate


def test_every_kind_has_its_right_value_in_a_recalculated_workbook():
    assert {kind for kind, *_ in false_passes.CELLS} == set(range(1, 26))
    result = recalculate(false_passes.workbook(), None)
    assert result.problems == []
    assert false_passes.wrong(result.book.sheet(false_passes.SHEET).value) == []

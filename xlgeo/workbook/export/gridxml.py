"""The XML of a grid's cases. Most are cells of a shared formula, which differ only in their value."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from xlgeo.workbook.address import column_letters
from xlgeo.workbook.cells import Cell, escape, value_xml
from xlgeo.workbook.export.columns import FIRST, Columns
from xlgeo.workbook.export.vectors import NUMBER
from xlgeo.workbook.formula import Formula

# A cell is five pieces: <c r="B  7  " t="b">  <f t="shared" si="2"/>  <v>1</v></c>
_PIECES = 5
_ROW, _KIND, _FORMULA, _VALUE = range(1, _PIECES)
_AT_ONCE = 500  # rows

OwnCells = Mapping[int, Mapping[int, Cell]]  # by row and column


def _kind(kind: str | None, style: int = 0) -> str:
    return '"' + (f' s="{style}"' if style else "") + (f' t="{kind}"' if kind else "") + ">"


def _shared(formulas: Mapping[int, str], own: OwnCells) -> dict[int, dict[int, tuple[str, str]]]:
    """By row and column, the first cell of each shared formula, which holds its text and its range."""
    firsts: dict[int, dict[int, tuple[str, str]]] = defaultdict(dict)
    upwards = list(own)[::-1]
    for column, text in formulas.items():
        top = next((row for row in own if column not in own[row]), None)
        if top is not None:
            bottom = next(row for row in upwards if column not in own[row])
            letters, text = column_letters(column), Formula(text, FIRST, column).text_at(top, column)
            span = f"{letters}{top}" + f":{letters}{bottom}" * (bottom > top)
            firsts[top][column] = text, span
    return firsts


def _values(columns: Columns, height: int) -> Iterator[tuple[list[str], list[str]]]:
    """For each row, the pieces _KIND and _VALUE of every column."""
    stored = [value_xml(value, True, "") for value in columns.table.table()]
    kinds = np.array([_kind(kind) for kind, _ in stored], object)
    words = np.array([f"{content}</c>" for _, content in stored], object)
    for start in range(0, height, _AT_ONCE):
        tags = columns.tags[1:, start : start + _AT_ONCE].T
        values, is_number = words[tags], tags == NUMBER
        # Spelling a number is the slow part, and most are repeated along their row or down their column.
        numbers, places = np.unique(columns.numbers[1:, start : start + _AT_ONCE].T[is_number], return_inverse=True)
        spelled = [f"<v>{text.removesuffix('.0')}</v></c>" for text in map(repr, (numbers + 0.0).tolist())]
        values[is_number] = np.array(spelled, object)[places]
        yield from zip(kinds[tags].tolist(), values.tolist(), strict=True)


def case_rows(formulas: Mapping[int, str], own: OwnCells, columns: Columns) -> Iterator[bytes]:
    """`own` has every row, in order, with the cells that do not have their column's formula."""
    firsts = _shared(formulas, own)
    shared = {column: number for number, column in enumerate(sorted(c for row in firsts.values() for c in row))}
    width = len(columns.tags) - 1
    model = [""] * (_PIECES * width)
    model[::_PIECES] = [f'<c r="{column_letters(column)}' for column in range(1, width + 1)]
    for column, number in shared.items():
        model[_PIECES * (column - 1) + _FORMULA] = f'<f t="shared" si="{number}"/>'
    for (row, cells), (kinds, values) in zip(own.items(), _values(columns, len(own)), strict=True):
        line = model.copy()
        line[_ROW::_PIECES], line[_KIND::_PIECES], line[_VALUE::_PIECES] = [str(row)] * width, kinds, values
        for column, (text, span) in firsts.get(row, {}).items():
            start = f'<f t="shared" ref="{span}" si="{shared[column]}">'
            line[_PIECES * (column - 1) + _FORMULA] = f"{start}{escape(text)}</f>"
        for column, cell in cells.items():
            line[_PIECES * (column - 1) + _KIND : _PIECES * column] = _own_pieces(cell, row, column)
        yield f'<row r="{row}">{"".join(line)}</row>'.encode()


def _own_pieces(cell: Cell, row: int, column: int) -> tuple[str, str, str]:
    formula, text = cell.formula, ""
    kind, content = value_xml(cell.value, formula is not None, "")
    if formula is not None:
        start = f'<f t="array" ref="{formula.array}">' if formula.array else "<f>"
        text = f"{start}{escape(formula.text_at(row, column))}</f>"
    return _kind(kind, cell.style), text, f"{content}</c>"

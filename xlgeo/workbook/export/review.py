"""One row of a function's sheet turned upright, so that a reviewer can read it: a line for each datum and step."""

import re
from typing import NamedTuple

from lxml import etree

from xlgeo.core.errors import CellError
from xlgeo.workbook.address import column_letters
from xlgeo.workbook.export.columns import FIRST, Columns
from xlgeo.workbook.export.grid import HEADER_FILL, Grid, add_sheet, keep_in_view, tag
from xlgeo.workbook.sheet import Sheet

_NUMBER = "[<=-0.01]-#,##0.000_);[>=0.01]#,##0.000_);0.00000_);* @_)"  # a text goes to the right too
_REFERENCE = re.compile(rf'"[^"]*"|\$([A-Z]+){FIRST}\b')  # a text is matched so as to pass over it
_LINE_HEIGHT = 15
_CHOSEN, _HEADINGS = 3, 6
_COLUMNS = {"Descripción": 62, "Símbolo": 18, "Valor": 24, "Unidad": 8, "Referencia": 44, "Columna": 9}


class Line(NamedTuple):
    """`value` is a formula on the first row of the function's sheet, and `column` is where that sheet computes it."""

    part: str
    description: str
    symbol: str
    unit: str
    clause: str
    value: str
    column: int | None
    is_datum: bool = False


def _of_chosen_row(grid: Grid, formula: str) -> str:
    def chosen(match: re.Match[str]) -> str:
        if not (letters := match[1]):
            return match[0]
        return f"INDEX({grid.prefix}${letters}${FIRST}:${letters}${FIRST + grid.rows - 1},$B${_CHOSEN})"

    return _REFERENCE.sub(chosen, formula)


def add_review(grid: Grid, columns: Columns, title: str, lines: list[Line], state: str) -> Sheet:
    """`state` is the formula that is 0 when a row has a result.

    It opens on the first case, so each cell stores what its formula gives in the first row of `columns`.
    """
    origin, has_result, *values = columns.in_first_row([f"$A{FIRST}", f"ISNUMBER({state})", *(x.value for x in lines)])
    styles, name = grid.book.styles, grid.sheet.name
    note = (
        f"Escriba en B{_CHOSEN} el número del caso. Sus fórmulas están en la hoja {name}; «—» es lo que no interviene."
    )
    sheet = add_sheet(grid.book, f"Pasos {name}", title, note, dict(enumerate(_COLUMNS.values(), 1)))
    keep_in_view(sheet, _HEADINGS, 1)
    heading, wrapped = styles.derive(bold=True, fill=HEADER_FILL), styles.derive(wrap=True)
    number = styles.derive(number_format=_NUMBER)
    sheet.set_value(_CHOSEN, 1, f"Caso, de 1 a {grid.rows}", styles.derive(bold=True))
    sheet.set_value(_CHOSEN, 2, 1, styles.derive(fill="FFF2CC"))
    sheet.set_value(_CHOSEN + 1, 1, "Celda de origen")
    sheet.set_formula(_CHOSEN + 1, 2, _of_chosen_row(grid, f"$A{FIRST}"), origin)
    stale = "Este caso no tiene resultado: sus datos no son válidos, o cambió algo que no se recalcula."
    sheet.set_formula(
        _CHOSEN + 2, 2, _of_chosen_row(grid, f"ISNUMBER({state})"), has_result, style=styles.derive(number_format=";;;")
    )
    sheet.set_formula(
        _CHOSEN + 2, 1, f'IF($B${_CHOSEN + 2},"","{stale}")', "" if has_result else stale, styles.derive(bold=True)
    )
    for column, text in enumerate(_COLUMNS, 1):
        sheet.set_value(_HEADINGS, column, text, heading)
    row, part = _HEADINGS, None
    for line, result in zip(lines, values, strict=True):
        if line.part != part:
            row, part = row + 1, line.part
            for column in range(1, len(_COLUMNS) + 1):
                sheet.set_value(row, column, (part or "Cálculo") if column == 1 else None, heading)
        row += 1
        height = 1 + max(len(line.description) // _COLUMNS["Descripción"], len(line.clause) // _COLUMNS["Referencia"])
        sheet.row_attributes[row] = {"ht": str(_LINE_HEIGHT * height), "customHeight": "1"}
        sheet.set_value(row, 1, line.description, wrapped)
        sheet.set_value(row, 2, line.symbol)
        value = _of_chosen_row(grid, line.value)
        if not line.is_datum:  # a step of a case with no result may rest on a solution that no longer holds
            value = f'IF($B${_CHOSEN + 2},{value},"—")'
        is_shown = (line.is_datum or has_result) and not isinstance(result, CellError)
        sheet.set_formula(row, 3, f'IFERROR({value},"—")', result if is_shown else "—", number)
        sheet.set_value(row, 4, None if line.unit == "-" else line.unit)
        sheet.set_value(row, 5, line.clause or None, wrapped)
        sheet.set_value(row, 6, column_letters(line.column) if line.column else None)
    fitted = etree.Element(tag(sheet, "sheetPr"))
    etree.SubElement(fitted, tag(sheet, "pageSetUpPr"), fitToPage="1")
    sheet.root.insert(0, fitted)
    etree.SubElement(sheet.root, tag(sheet, "pageSetup"), fitToHeight="0")
    return sheet

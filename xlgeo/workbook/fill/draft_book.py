"""A draft mapping as a small workbook, where each data column's destination is picked from a list."""

import io
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import xlsxwriter

from xlgeo.core.errors import CellError
from xlgeo.workbook.cells import Value
from xlgeo.workbook.fill import mapping_book as names
from xlgeo.workbook.fill.draft import Draft, Entry
from xlgeo.workbook.fill.mapping import FORMAT_VERSION
from xlgeo.workbook.fill.places import Place
from xlgeo.workbook.fill.plan import UNDECIDED

_HEADER_ROW = 3  # from 0, as XlsxWriter counts
_LIST = "destinos"


class Field(NamedTuple):
    title: str
    width: int
    editable: bool = False


def _choice(place: Place) -> str:
    """A destination as the list shows it."""
    words = " ".join(dict.fromkeys(place.label.whole[:2]))[:70]
    said = " ".join(filter(None, (words, place.unit and f"[{place.unit}]")))
    return place.reference + names.SEPARATOR + said if said else place.reference


class _Writer:
    def __init__(self, stream: io.BytesIO) -> None:
        options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        self.book = book = xlsxwriter.Workbook(stream, options)
        cell = {"border": 1, "border_color": "#BFBFBF", "text_wrap": True, "valign": "top", "align": "left"}
        self._fixed, self._open = book.add_format(cell), book.add_format(cell | {"bg_color": "#FFF2CC"})
        self._header = book.add_format(cell | {"bold": True, "bg_color": "#DDE6F0"})

    def table(self, name: str, title: str, hint: str, fields: Sequence[Field], rows: Sequence[Sequence[Value]]) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.write(0, 0, title, self.book.add_format({"bold": True, "font_size": 13}))
        sheet.merge_range(1, 0, 1, len(fields) - 1, hint, self.book.add_format({"text_wrap": True, "valign": "top"}))
        sheet.set_row(1, 46)
        for column, field in enumerate(fields):
            sheet.set_column(column, column, field.width)
            sheet.write(_HEADER_ROW, column, field.title, self._header)
            for row, cells in enumerate(rows, _HEADER_ROW + 1):
                value = cells[column]
                style = self._open if field.editable else self._fixed
                if isinstance(value, str | CellError) and value:
                    sheet.write_string(row, column, value.value if isinstance(value, CellError) else value, style)
                else:
                    sheet.write(row, column, value, style)
        for row, texts in enumerate([[field.title for field in fields], *rows], _HEADER_ROW):
            lengths = (len(str(text or "")) / field.width for text, field in zip(texts, fields, strict=True))
            sheet.set_row(row, 15 * max(1, math.ceil(max(lengths))) + 2)
        sheet.freeze_panes(_HEADER_ROW + 1, 1)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet


def _offer(sheet: Any, rows: range, column: int, source: str | list[str]) -> None:
    """A list that also lets the user type something else, such as an address."""
    if rows:
        first, last = _HEADER_ROW + 1 + rows[0], _HEADER_ROW + 1 + rows[-1]
        sheet.data_validation(first, column, last, column, {"validate": "list", "source": source, "show_error": False})


def _column_row(entry: Entry) -> list[Value]:
    chosen = {part: _choice(place) for part, place in entry.places.items()}
    destination = chosen.get("") or chosen.get("compression") or names.NOT_USED
    tension = chosen.get("tension", names.NOT_USED) if chosen.keys() - {""} else None
    if entry.undecided:
        destination, tension = UNDECIDED, None
    example = next((cell for cell in entry.column.cells if cell is not None), None)
    remark = entry.remark if entry.undecided or entry.deduced else None
    return [entry.column.header, example, destination, remark, None, entry.destination_unit, None, tension]


def _write_columns(writer: _Writer, draft: Draft) -> None:
    fields = [
        Field(names.HEADER, 30),
        Field("Primer valor", 12),
        Field(names.DESTINATION, 48, editable=True),
        Field("Duda", 44),
        Field(names.UNIT, 11, editable=True),
        Field(names.DESTINATION_UNIT, 11, editable=True),
        Field(names.FACTOR, 8, editable=True),
        Field(names.TENSION, 24, editable=True),
    ]
    hint = (
        f"Elija en la lista el destino de cada columna, o «{names.NOT_USED}»; no debe quedar ningún «{UNDECIDED}». "
        "Escriba una unidad solo si falta o está mal en los datos o en la plantilla. La última columna reparte una "
        "carga con signo entre compresión y tensión. Guarde este libro y repita la orden con --mapa."
    )
    rows = [_column_row(entry) for entry in draft.entries if not entry.automatic]
    sheet = writer.table(names.COLUMNS, "Adónde va cada columna de los datos", hint, fields, rows)
    for column in (2, len(fields) - 1):
        _offer(sheet, range(len(rows)), column, f"={_LIST}")
    red = writer.book.add_format({"bg_color": "#FFC7CE", "bold": True})
    question = {"type": "cell", "criteria": "==", "value": f'"{UNDECIDED}"', "format": red}
    sheet.conditional_format(_HEADER_ROW + 1, 2, _HEADER_ROW + 1 + len(rows), 2, question)


def _write_values(writer: _Writer, draft: Draft) -> None:
    fields = [
        Field(names.INPUT, 60),
        Field("Valor en la plantilla", 20),
        Field(names.NEW_VALUE, 16, editable=True),
        Field(names.KEEP, 12, editable=True),
    ]
    hint = (
        "Estos no reciben ningún dato. Puede darles un valor, con su unidad si es otra (30 cm), o confirmar con SÍ "
        "que conservan el de la plantilla."
    )
    plan = draft.plan
    rows: list[list[Value]] = [[name, None, value, None] for name, value in plan.mapping.values.items()]
    rows += [[_choice(p), p.example, None, "SÍ" if p in plan.kept else None] for p in draft.unfilled]
    sheet = writer.table(names.VALUES, "Los demás datos de la plantilla", hint, fields, rows)
    _offer(sheet, range(len(rows)), 3, ["SÍ", "NO"])


def _write_options(writer: _Writer, draft: Draft) -> None:
    fields = [Field(names.OPTION, 16), Field(names.OPTION_VALUE, 30, editable=True), Field("Qué indica", 70)]
    options = draft.options
    rows: list[list[Value]] = []
    for option in options:
        value = "; ".join(option.value) if isinstance(option.value, tuple) else option.value
        rows.append([option.name, value or None, option.help])
    rows.append(["tablas", "; ".join(draft.tables) or None, "Filas de datos de las tablas, como Hoja!A5:H20"])
    hint = "Todas son opcionales. Varios valores se separan con punto y coma."
    sheet = writer.table(names.OPTIONS, "Cómo se leen los datos", hint, fields, rows)
    for row, option in enumerate(options):
        if option.choices:
            _offer(sheet, range(row, row + 1), 1, list(option.choices))


def as_workbook(draft: Draft) -> bytes:
    writer = _Writer(stream := io.BytesIO())
    _write_columns(writer, draft)
    _write_values(writer, draft)
    _write_options(writer, draft)
    choices = [names.NOT_USED, *map(_choice, draft.destinations)]
    lists = writer.book.add_worksheet("Listas")  # a list typed into the validation holds only 255 characters
    for row, choice in enumerate(choices):
        lists.write_string(row, 0, choice)
    lists.hide()
    writer.book.define_name(_LIST, f"=Listas!$A$1:$A${len(choices)}")
    writer.book.define_name(names.FORMAT_NAME, f"={FORMAT_VERSION}")
    writer.book.close()
    return stream.getvalue()

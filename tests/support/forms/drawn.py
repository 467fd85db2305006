"""Forms drawn one by one from the manual alone, each with its own layout, words and data. They are model-made.

Each file of `drawings/` has a `NAME`, its `SHEETS` and its `DATA`. A bar parts a sheet's cells. `@key=2~format` is an
input, `§` sets the Symbol font, and a formula reads `{key}`. A line of data is a key, its header, its value, and what
its cell must then hold. The key `-` marks a datum that the form does not ask for.
"""

import io
import re
import runpy
from pathlib import Path
from typing import NamedTuple

import openpyxl
from openpyxl.styles import Font
from support.forms import corpus

FOLDER = Path(__file__).with_name("drawings")
KEPT_ASIDE = FOLDER.with_name("kept_aside")  # the reader has not been fitted to these
SPARE = "-"


class Drawing(NamedTuple):
    name: str
    sheets: dict
    data: str

    @property
    def lines(self):
        return [line.split("|") for line in self.data.strip().splitlines()]


def read(folder=FOLDER):
    files = (runpy.run_path(str(path)) for path in sorted(Path(folder).glob("*.py")))
    return [Drawing(file["NAME"], file["SHEETS"], file["DATA"]) for file in files]


def draw(sheets):
    """The workbook, and the sheet and the cell of each input."""
    book, inputs, formulas = openpyxl.Workbook(), {}, []
    book.remove(book.active)
    for name, drawing in sheets.items():
        sheet = book.create_sheet(name)
        for row, line in enumerate(drawing.strip("\n").splitlines(), 1):
            for column, text in enumerate(line.split("|"), 1):
                if not text:
                    continue
                cell = sheet.cell(row, column, int(text) if text.isdigit() else text)
                if given := re.fullmatch(r"@(\w+)=([^~]+)~?(.*)", text):
                    inputs[given[1]] = name, cell.coordinate
                    cell.value, cell.number_format = float(given[2]), given[3] or "General"
                elif text.startswith("§"):
                    cell.value, cell.font = text[1:], Font(name="Symbol")
                elif text == "=":
                    cell.data_type = "s"
                elif text.startswith("="):
                    formulas.append(cell)
    references = {key: f"'{name}'!{coordinate}" for key, (name, coordinate) in inputs.items()}
    for cell in formulas:
        cell.value = cell.value.format(**references)
    book.save(stream := io.BytesIO())
    return stream.getvalue(), inputs


def score(drawing, folder):
    form, inputs = draw(drawing.sheets)
    columns = {header: value for _, header, value, _ in drawing.lines}
    truth = {header: (inputs[key], float(held)) for key, header, _, held in drawing.lines if key != SPARE}
    return corpus.compare(form, columns, truth, folder)

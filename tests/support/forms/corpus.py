"""The forms, and how one is scored."""

from typing import NamedTuple

import pytest
from support.books import written
from support.forms import layouts, offices
from support.forms.calculations import BEARING, FOOTING, PENETRATION, SETTLEMENT, UPLIFT, VALUES

from xlgeo.core.errors import XlgeoError
from xlgeo.core.text import quote
from xlgeo.workbook.fill.job import Job
from xlgeo.workbook.fill.mapping import Mapping

_SCALE = 1.25  # of each datum over the form's example


class Case(NamedTuple):
    layout: object
    calculation: object
    words: dict
    headers: dict

    @property
    def name(self):
        return f"{self.layout.__name__}, {self.calculation.title}"


class Score(NamedTuple):
    """`missed` are the headers of the data that the form asks for and did not get; `misplaced` are cells.

    `unwarned` are those missed that no warning names.
    """

    given: int
    missed: list
    misplaced: list
    unwarned: list
    said: str


def score(case, folder):
    """Fill a form with no mapping, and compare every cell with what it should then hold."""
    page = layouts.Page(case.calculation, case.words)
    form = page.close(case.layout(page))
    given = [key for key in case.calculation.keys if key not in case.calculation.withheld.split()]
    columns, truth = {}, {}
    for key in sorted(given + case.calculation.spare.split()):
        header, _, unit = case.headers[key]
        header = f"{header} ({unit})" if unit else header
        columns[header] = f"{_SCALE * VALUES[key][0] / offices.SIZES[unit]:.7f}"
        if key in given:
            truth[header] = page.cells[key], _SCALE * VALUES[key][0] / offices.SIZES[case.words[key].unit]
    return compare(form, columns, truth, folder)


def compare(form, columns, truth, folder):
    """`columns` are the data by header. `truth` has, by header, a cell and what it must hold."""
    given, wanted = list(truth), dict(truth.values())
    data = folder / "datos.csv"
    data.write_text(";".join(columns) + "\n" + ";".join(columns.values()) + "\n", encoding="utf-8")
    try:
        job = Job(form, "forma", [data], Mapping())
        filled = job.fill(None)
    except XlgeoError as error:  # a question stops the command, so nothing counts as placed
        return Score(len(given), given, [], [], str(error))
    before, after = written(form), written(filled.result.book.to_bytes())
    changed = {
        (sheet.title, cell.coordinate): cell.value
        for sheet in after
        for row in sheet.iter_rows()
        for cell in row
        if cell.value != before[sheet.title][cell.coordinate].value
    }
    right = {
        place for place, value in changed.items() if place in wanted and value == pytest.approx(wanted[place], 1e-4)
    }
    placed = {placement.column.header: placement.place.reference for placement in job.plan.placements}
    right |= {  # a datum that equals the form's example changes nothing
        place
        for header, (place, held) in truth.items()
        if placed.get(header) == "!".join(place) and after[place[0]][place[1]].value == pytest.approx(held, 1e-4)
    }
    missed = [header for header in given if truth[header][0] not in right]
    said = "\n".join(filled.remarks.warnings)
    unwarned = [header for header in missed if quote(header) not in said]
    return Score(len(given), missed, sorted(changed.keys() - right), unwarned, said)


def combined(styles, vocabularies, headers):
    """Each layout twice, in turn with each calculation, each office's words and each way of heading the data."""
    calculations = (BEARING, FOOTING, SETTLEMENT, UPLIFT, PENETRATION)
    return [
        Case(
            layout=styles[index // 2],
            calculation=calculations[index % len(calculations)],
            words=vocabularies[(index + index // 4) % len(vocabularies)],
            headers=headers[index % len(headers)],
        )
        for index in range(2 * len(styles))
    ]


LAYOUTS = (
    *(layouts.classic, layouts.description_on_the_right, layouts.past_two_signs, layouts.label_above),
    *(layouts.rows_of_values, layouts.blocks_side_by_side, layouts.all_in_the_label, layouts.merged_cells),
    *(layouts.symbols_only, layouts.with_a_help_sheet, layouts.a_sheet_for_each_group, layouts.stale_names),
)
OFFICES = (offices.MEXICO, offices.PERU, offices.SPAIN, offices.ENGLISH)
HEADERS = (offices.SYMBOLS, offices.SPANISH)
FORMS = combined(LAYOUTS, OFFICES, HEADERS)

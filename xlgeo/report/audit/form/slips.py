"""Faults that show in the formulas themselves, whatever the form computes."""

import re
from collections.abc import Iterator

from xlgeo.core.labels import dimension_of, meaning
from xlgeo.core.text import format_number
from xlgeo.report.audit.form.findings import Entry, Mark
from xlgeo.report.audit.form.machine import Machine, calls_in
from xlgeo.report.audit.form.sweeping import cell_of
from xlgeo.workbook.calc.syntax import Constant
from xlgeo.workbook.form import ranges_in

_TRIGONOMETRIC = re.compile(r"\b(TAN|SIN|COS)\(", re.IGNORECASE)
_A_TURN = 6.3  # radians
_ANGLES = {"phi", "beta_arr", "load angle", "slope"}
# Coefficients that formulas have by right, so that an input of the same value proves nothing.
_COMMON = {*range(13), 0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7}
_COMMON |= {9.8, 9.81, 45, 90, 100, 180, 1000}
_MOST_LABELLED = 500


def _is_common(value: object) -> bool:
    return value in _COMMON or value in range(0, 100, 5)


def degrees_for_radians(machine: Machine) -> Iterator[Entry]:
    for cell in (cell for cell, text in machine.formulas.items() if _TRIGONOMETRIC.search(text)):
        for call in calls_in(machine.parsed(cell)):
            if call.name not in ("TAN", "SIN", "COS") or len(call.arguments) != 1:
                continue
            angle = machine.evaluate(machine.swept(call.arguments[0], cell), cell, {}, 1)[0]
            if type(angle) is not float or abs(angle) < _A_TURN:
                continue
            read = filter(None, (cell_of(node, cell.row) for node, _ in ranges_in(call.arguments[0])))
            labels = [machine.label(x) for x in read if type(machine.value(x)) is float and machine.value(x) > _A_TURN]
            in_degrees = any(dimension_of(x.unit) == dimension_of("°") or meaning(x).terms & _ANGLES for x in labels)
            parts = [node for inner in calls_in(call) for node in inner.arguments]
            if in_degrees or any(isinstance(node, Constant) and node.value == 45 for node in parts):
                cause = f"{call.name} recibe grados ({format_number(angle, 4)}), y espera radianes"
                yield Entry(cell, Mark.SLIP, cause)
                break


def ignored_inputs(machine: Machine) -> Iterator[Entry]:
    """A datum among the inputs that nothing reads, and a datum's value written again inside a formula."""
    form = machine.form
    inputs = {cell.address for cell in form.inputs}
    for cell in form.unread[:_MOST_LABELLED]:
        at = cell.address
        among_inputs = any(at._replace(row=at.row + step) in inputs for step in (-1, 1))
        if not among_inputs or not (cell.unit or meaning(cell.label).terms) or not cell.label.whole:
            continue
        holding = [] if _is_common(cell.value) else machine.holders.get(cell.value, [])
        if holding:
            cause = f"Tiene escrito el número {cell.value:g} en vez de leer {cell}, que nada usa"
            yield Entry(holding[0], Mark.SLIP, cause, also=[at])
        else:
            yield Entry(at, Mark.NOTE, "Ninguna fórmula lee este dato")
    for cell in form.inputs[:_MOST_LABELLED]:
        if type(cell.value) is float and not _is_common(cell.value) and meaning(cell.label).terms:
            for holder in [x for x in machine.holders.get(cell.value, []) if cell.address not in machine.parents(x)][
                :3
            ]:
                cause = f"Tiene escrito el número {cell.value:g}, que es el valor de {cell}: ¿debería leerlo?"
                yield Entry(holder, Mark.NOTE, cause, also=[cell.address])

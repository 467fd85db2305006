"""What the user says of a form: the function to compare it with, and the cells that are its data and steps."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from xlgeo.audit.sweep import naming
from xlgeo.audit.sweep.declared import METHODS
from xlgeo.audit.sweep.model import Item, Method
from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels import read_label, split_unit
from xlgeo.core.text import quote
from xlgeo.report.audit.form.binding import Bound, number_in, readings
from xlgeo.report.audit.form.machine import Machine
from xlgeo.workbook.fill.mapping import read_mapping
from xlgeo.workbook.fill.places import Places
from xlgeo.workbook.fill.vocabulary import Vocabulary
from xlgeo.workbook.form import Address

_ARGUMENTS = {"eB": "e1", "eL": "e2", "MB": "M1", "ML": "M2"}


@dataclass
class FormRequest:
    """`places` has a cell, a defined name or a label for each datum or step. "" stands for the result."""

    function: str = ""
    places: Mapping[str, str] = field(default_factory=dict)


def places_in(path: Path) -> dict[str, str]:
    """The columns of a mapping for `llenar`: each says where a datum goes, which is where it is."""
    places = {}
    for name, rule in read_mapping(path).columns.items():
        if rule.destination:
            unit = rule.destination_unit
            places[f"{split_unit(name)[0]} [{unit}]" if unit else split_unit(name)[0]] = rule.destination
    return places


def _item(method: Method, name: str) -> Item | None:
    if not name:
        return next((item for item in method.items if item.is_result), None)
    exact = [method.by_name[x] for x in (_ARGUMENTS.get(name), name, f"{name}·") if x in method.by_name]
    exact += method.of_kind(name)
    if not exact and any(not x.is_datum for other in METHODS for x in other.of_kind(name) if x.layer):
        return None  # a step of another method: `de` is Δe, and not the «De» of a table of depths
    return next((item for item in (*exact, *naming.named(read_label(name), method.shown)) if not item.hidden), None)


class Named:
    """The user's places, found in the form."""

    def __init__(self, machine: Machine, request: FormRequest) -> None:
        self._machine = machine
        self.cells: dict[str, Address] = {}
        self.used: set[str] = set()
        if request.places:
            book = machine.form.book
            places = Places(book, [], Vocabulary(book), machine.form)
            for name, text in request.places.items():
                place = places.find(text)
                self.cells[name] = Address(place.sheet, place.row, place.column)

    def of(self, method: Method, tonnes: bool) -> tuple[dict[Address, Bound], dict[Address, Item]]:
        data, steps = {}, {}
        for text, cell in self.cells.items():
            name, unit = split_unit(text)
            if (item := _item(method, name)) is None:
                continue
            self.used.add(text)
            can_be_computed = item.ways or item.open or item.name == "sigmap"
            if not item.is_datum or item.layer or (can_be_computed and cell in self._machine.formulas):
                steps[cell] = item
                continue
            label = self._machine.label(cell)
            if unit and not naming.stated_size(unit, item):
                raise XlgeoError(f"{quote(text)}: {quote(unit)} no es una unidad de {item.description.lower()}.")
            found = readings(
                item, label._replace(unit=unit or label.unit), number_in(self._machine.value(cell)), tonnes
            )
            if not found:
                raise XlgeoError(
                    f"El valor de {cell} no puede ser {item.symbol}. Indique su unidad: «{name} [{item.quantity.si}]»."
                )
            data[cell] = found[0]
        return data, steps

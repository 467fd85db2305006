"""The first draft of a mapping: what was found, with a question wherever the user must choose."""

import json
from collections import Counter
from dataclasses import dataclass, field

from xlgeo.workbook.data.table import Column
from xlgeo.workbook.fill.accounting import Accounting
from xlgeo.workbook.fill.mapping import DECIMAL_MARKS, FORMAT_VERSION, SIGNS
from xlgeo.workbook.fill.places import Place
from xlgeo.workbook.fill.plan import UNDECIDED, Plan
from xlgeo.workbook.loads.options import OPTIONS

_PARTS = {"compression": "compresion", "tension": "tension", "": "destino"}


@dataclass
class Entry:
    """A data column. `places` are by part, as in a `Placement`. The mapping leaves an `automatic` one out."""

    column: Column
    places: dict[str, Place] = field(default_factory=dict)
    undecided: bool = False
    remark: str = ""
    automatic: bool = False
    deduced: bool = False
    """Its place, or the `destination_unit`, was worked out rather than read."""
    destination_unit: str | None = None


@dataclass
class Option:
    """A setting of the `[datos]` section."""

    name: str
    value: str | tuple[str, ...] | None
    example: str | list[str]
    help: str
    choices: tuple[str, ...] = ()


class Draft:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        columns = [column for table in plan.tables for column in table.columns]
        headers = Counter(column.header for column in columns)
        entries = {column: Entry(column, automatic=headers[column.header] > 1) for column in columns}
        for column in (column for table in plan.shared_out for column in table.columns):
            entries[column].automatic = True  # naming one table would send the next file's rows there too
        for placement in plan.placements:
            if placement.column in entries:
                entry = entries[placement.column]
                entry.places[placement.part] = placement.place
                entry.remark = "carga con signo" if placement.part else placement.place.title
                entry.deduced = placement.inferred or placement.unit_deduced
                entry.remark += ": deducido, compruébelo" * entry.deduced
                entry.destination_unit = placement.rule.destination_unit if placement.unit_deduced else None
        accounting = Accounting(plan)
        for column in accounting.lost.keys() & entries.keys():
            guesses = " o ".join(map(str, accounting.candidates(column)[:3]))
            entries[column].undecided = True
            entries[column].remark = f"podría ser {guesses}" if guesses else "no tiene destino, y puede importar"
        for column in plan.withheld.keys() & entries.keys():
            entries[column].remark = f"va a {plan.unplaced[column]}, pero falta aclarar la unidad"
        for column in plan.doubts.keys() & entries.keys():
            entries[column].undecided, entries[column].remark = True, plan.doubts[column]
        self.entries = list(entries.values())
        self.tables = [str(region) for table in plan.tables if (region := plan.regions[table])]

    @property
    def options(self) -> list[Option]:
        mapping = self.plan.mapping
        decimal = next((name for name, mark in DECIMAL_MARKS.items() if mark == mapping.reading.decimal), None)
        return [
            Option("decimal", decimal, "coma", "Separador decimal de los datos, si es dudoso", tuple(DECIMAL_MARKS)),
            Option("compresion", mapping.compression, "negativa", "Signo de la compresión en los datos", SIGNS),
            Option("codificacion", mapping.reading.encoding, "cp1252", "Codificación de un archivo de texto"),
            Option("hojas", mapping.reading.sheets, ["Cargas"], "Hojas que se leen de un libro de datos"),
            Option("vacio", mapping.reading.blanks, ["s/d"], "Textos que significan «sin dato»"),
            *(
                Option(name, getattr(mapping.loads, name) or None, option.example, option.help, option.choices)
                for name, option in OPTIONS.items()
            ),
        ]

    @property
    def destinations(self) -> list[Place]:
        """All that can take a value, those that formulas read first."""
        plan = self.plan
        used = {place for entry in self.entries for place in entry.places.values()}
        fed = {place.region for place in used} - {None}
        found = [
            place
            for place in plan.places.everything()
            if place in used
            or (not (place.formula or place.locked) and self._takes_values(place) and place.grid not in fed)
        ]
        return sorted(found, key=lambda place: not (place.is_input or place.region))

    def _takes_values(self, place: Place) -> bool:
        if place.is_input:
            return True
        if place.region and not place.region.certain and self.plan.places.has_inputs:
            return place.region in self.plan.regions.values() and bool(place.label.whole)
        return bool(place.label.whole) and (place.region is not None or not isinstance(place.example, str))

    @property
    def unfilled(self) -> list[Place]:
        """The inputs that no datum reaches."""
        taken = {placement.place for placement in self.plan.placements}
        wanted = (
            p for p in self.destinations if p.is_input or p.region or type(p.example) is float or self.plan.places.ours
        )
        return [place for place in wanted if place not in taken]


def _text(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)  # JSON's strings, numbers and lists are TOML's too


def _destination(entry: Entry) -> str:
    if entry.undecided:
        return _text(UNDECIDED)
    if not entry.destination_unit and ("" in entry.places or not entry.places):
        return _text(entry.places[""].reference if entry.places else "")
    settings = [f"{_PARTS[part]} = {_text(place.reference)}" for part, place in entry.places.items()]
    if entry.destination_unit:
        settings.append(f"unidad_destino = {_text(entry.destination_unit)}")
    return "{ " + ", ".join(settings) + " }"


def as_toml(draft: Draft) -> str:
    mapping = draft.plan.mapping
    lines = [
        "# Mapa para «xlgeo llenar --mapa». Un destino es una celda (Hoja!B4), la columna de una tabla",
        '# (Hoja!D), un nombre definido o una etiqueta. Con "" la columna no se usa; cambie cada "?".',
        f"formato = {FORMAT_VERSION}",
        "",
        "# Filas de datos de las tablas de la plantilla, sin encabezados ni totales.",
        f"tablas = {_text(draft.tables)}" if draft.tables else '# tablas = ["Hoja!A5:H20"]',
        f"conservar = {_text(mapping.keep)}",
        "",
        "[datos]",
    ]
    for option in draft.options:
        lines.append(f"{'# ' * (not option.value)}{option.name} = {_text(option.value or option.example)}")
    lines += ["", "[columnas]"]
    for entry in draft.entries:
        line = f"{_text(entry.column.header)} = {_destination(entry)}  # {entry.remark or 'sin destino'}"
        lines.append("# " * entry.automatic + line)
    lines += ["", "[valores]"]
    lines += [f"{_text(name)} = {_text(value)}" for name, value in mapping.values.items()]
    for place in draft.unfilled:
        current = place.example if type(place.example) in (float, str) else ""
        lines.append(f"# {_text(place.reference)} = {_text(current)}  # {place.title} {place.unit}".rstrip())
    lines += ["", "[formulas]", '# "Hoja!K" = { formula = "=QULT_HANSEN({c},{phi},{gamma},{B},{Df})", titulo = "qu" }']
    return "\n".join(lines) + "\n"

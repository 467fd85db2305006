"""The size of a datum against the form's own example, and what it says of a unit that one side leaves out."""

import math
import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels import FRACTION, dimension_of, is_unit, meaning, read_label
from xlgeo.core.text import quote
from xlgeo.core.units import convert
from xlgeo.workbook.data.columns import Column, figures, unit_of
from xlgeo.workbook.fill.conversion import unit_problem
from xlgeo.workbook.fill.places import Place, Places
from xlgeo.workbook.verdicts import show

# Times the example, or its inverse.
_NEAR = 2
_PLAUSIBLE = 3.2  # beyond it, a tenth or ten times the value is nearer, as with t/m² for kg/cm²
_FARTHEST = 8  # less than the 9.8 between tonnes and kilonewtons
_SAMPLE = 200  # rows
_DEEPEST = 100  # m: no water table that matters, nor any founding level, lies deeper

OPPOSITE_SIGN = "la plantilla parece usar el signo contrario. Indique en un mapa el factor, -1 o 1."

_IMPERIAL = re.compile(r"\b(ft|kips?|lb[sf]?|psf|ksf|tsf|pcf)(?![a-z])", re.IGNORECASE)
_UNITS_NOTE = re.compile(r"\b(unidad(es)?|units?|medidas|cotas|dimensiones|fuerzas|cargas)\b", re.IGNORECASE)
# For what varies so little from job to job that its size alone gives its unit away.
_CUSTOMARY = {
    "kN/m3": ("kN/m3", "t/m3", "kg/m3", "kg/cm3", "pcf"),
    "fc": ("MPa", "kg/cm2", "t/m2", "kPa", "psi", "ksi"),
    "°": ("°", "rad"),
    "%": ("%", FRACTION),
}
_COMPOUNDS = (("/", ""), ("/", "2"), ("/", "3"), ("·", ""))  # between a force and a length, and after them


class Reading(NamedTuple):
    """How a datum is to be written: in a `unit` deduced for its cell, or not at all, because of a `doubt`."""

    unit: str = ""
    doubt: str = ""


def _numbers(column: Column) -> list[float]:
    """Those that are not zero, in the column's unit. None if one is wrong, which converting will report."""
    try:
        sample = column.taken(range(min(len(column.cells), _SAMPLE)))
        return [number for number in figures(sample, unit_of(column)) if number]
    except XlgeoError:
        return []


def times_the_example(column: Column, place: Place, unit: str | None = None) -> float | None:
    """How many times larger or smaller than the place's value the nearest datum is, in its unit or in `unit`."""
    source, target = unit_of(column), place.label.unit if unit is None else unit
    if type(place.example) is not float or not place.example or not (numbers := _numbers(column)):
        return None
    converts = dimension_of(source) is not None and dimension_of(source) == dimension_of(target)
    factor = convert(1.0, source, target) if converts else 1.0
    ratios = [abs(number * factor / place.example) for number in numbers]
    return min(max(ratio, 1 / ratio) if ratio else math.inf for ratio in ratios)


def is_far(place: Place, numbers: list[float]) -> bool:
    """Whether numbers that are not zero are so unlike the place's own that they may be in another unit."""
    old = place.example
    assert type(old) is float
    is_a_strength = bool(meaning(place.label).terms & {"qa", "qu", "c"})
    if is_a_strength and min(numbers) / old > _PLAUSIBLE:
        return True
    return all(max(abs(new / old), abs(old / new)) > _FARTHEST for new in numbers)


def odd_depth(place: Place, numbers: list[float]) -> str:
    """Why numbers that are not zero may not be depths as the place takes them; "" if they may."""
    old, said = place.example, meaning(place.label)
    is_a_level = any("cota" in sense.qualifiers for sense in said.senses)
    if not (numbers and type(old) is float and old and (is_a_level or said.terms & {"Df", "naf"})):
        return ""
    if place.unit == "m" and abs(old) < _DEEPEST < min(numbers):
        return "parece una cota y no una profundidad. Si no lo es, indique en un mapa el factor 1."
    return OPPOSITE_SIGN if old < 0 < min(numbers) or max(numbers) < 0 < old else ""


class Scale:
    """Judges the data that go to the input cells of a firm's form with no mapping."""

    def __init__(self, places: Places) -> None:
        self._places = places

    @cached_property
    def _stated(self) -> list[str]:
        """The units that the form states anywhere, and those that its forces and lengths make."""
        units = [place.unit for place in self._places.everything() if place.unit]
        units = list(dict.fromkeys([*units, *self._in_notes()]))
        forces, lengths = ([unit for unit in units if dimension_of(unit) == dimension_of(of)] for of in ("kN", "m"))
        made = [f"{force}{rest}{length}{power}" for force in forces for length in lengths for rest, power in _COMPOUNDS]
        return units + made

    def _in_notes(self) -> Iterator[str]:
        for sheet in self._places.book.sheets:
            for _, _, cell in sheet.cells():
                if isinstance(cell.value, str) and _UNITS_NOTE.search(cell.value):
                    words = (word.strip(".") for word in re.split(r"[\s,;:()\[\]]+", cell.value))
                    yield from (word for word in words if is_unit(word) and word not in ("in", "-"))

    def read(self, column: Column, place: Place, is_alone: bool) -> Reading:
        """If a datum `is_alone`, with nothing else to write, converting refuses a unit that its cell cannot take."""
        source, target = unit_of(column), place.label.unit
        if source and not (column.label.unit or target):
            doubt = (
                f"{quote(column.header)} no se colocó: lleva unidad, y {place} no indica la suya. Escríbala a su lado."
            )
            return Reading(doubt="" if source == "%" or is_alone else doubt)
        if doubt := unit_problem(column, place) or self._short_tons(column, place):
            return Reading(doubt=doubt)
        in_its_unit = dimension_of(source) == dimension_of(target) == dimension_of("m")
        numbers = [number * (convert(1.0, source, target) if in_its_unit else 1) for number in _numbers(column)]
        if doubt := odd_depth(place, numbers):
            return Reading(doubt=f"{self._not_placed(column, place)}: {doubt}")
        has_source, has_target = (dimension_of(unit) is not None and unit != "-" for unit in (source, target))
        if (times := times_the_example(column, place)) is None or not (has_source or has_target):
            return Reading()
        is_force = meaning(column.label).is_force or meaning(place.label).is_force
        if has_source and has_target:  # but a heading's unit may not be meant for every cell under it
            is_lent = read_label(place.label.context).unit == target and not is_force
            doubt = f"{self._not_placed(column, place)}: quizá no va en {target}. Escriba su unidad junto a la celda."
            return Reading(doubt=doubt if is_lent and times > _FARTHEST else "")
        if has_source and (reading := self._deduce(column, place, source, times)):
            return reading
        has_tenfold_units = is_force or dimension_of(source) == dimension_of("kPa")
        if has_source and has_tenfold_units and times > _PLAUSIBLE and source not in self._stated:
            return Reading(doubt=self._unlike(column, place))
        is_unlike = is_far(place, _numbers(column)) and not (
            has_target and is_force
        )  # such a force has its own warning
        return Reading(doubt=self._unlike(column, place) if is_unlike else "")

    def _deduce(self, column: Column, place: Place, source: str, as_it_is: float) -> Reading | None:
        """Only if one unit makes the datum like the example, and no other makes it plausible."""
        sizes = {unit: convert(1.0, unit, source) for unit in (*self._candidates(column, place, source), source)}
        fits = {unit: times_the_example(column, place, unit) or math.inf for unit in sizes}
        others = [unit for unit in sizes if not math.isclose(sizes[unit], 1)]
        best = min(others, key=fits.__getitem__, default="")
        if not best or fits[best] > min(_PLAUSIBLE, as_it_is):
            return Reading("%") if source == "%" and as_it_is <= _PLAUSIBLE else None
        rivals = [unit for unit in sizes if fits[unit] <= _PLAUSIBLE and not math.isclose(sizes[unit], sizes[best])]
        if rivals or fits[best] > _NEAR:
            return None if source == "%" else Reading(doubt=self._unlike(column, place))
        return Reading() if source == "%" else Reading(best)

    def _candidates(self, column: Column, place: Place, source: str) -> list[str]:
        dimension = dimension_of(source)
        terms = meaning(column.label).terms | meaning(place.label).terms
        if terms & {"fc", "fy"}:
            units = list(_CUSTOMARY["fc"])
        elif "ks" in terms or (dimension == dimension_of(FRACTION) and source != "%"):
            units = []
        else:
            units = [u for key in ("kN/m3", "°", "%") if dimension == dimension_of(key) for u in _CUSTOMARY[key]]
        stated = [unit for unit in (*units, *self._stated) if dimension_of(unit) == dimension]
        return stated or ["m"] * (dimension == dimension_of("m"))

    def _unlike(self, column: Column, place: Place) -> str:
        if meaning(column.label).is_force and not place.unit:
            return f"{self._not_placed(column, place)} y no dice en qué unidad va. Escríbala junto a esa celda."
        return f"{self._not_placed(column, place)}, y solo uno de los dos dice su unidad. Escriba la que falta."

    def _not_placed(self, column: Column, place: Place) -> str:
        value = show(_numbers(column)[0])
        return f"{quote(column.header)} vale {value} y no se colocó en {place}, que tiene {show(place.example)}"

    def _short_tons(self, column: Column, place: Place) -> str:
        """Among feet and kips, a «ton» may be of 2000 lb."""
        source, target = unit_of(column), place.label.unit
        in_tons = [unit for unit in (source, target) if re.match(r"tons?\b(?!.c?m)", unit, re.IGNORECASE)]
        if len(in_tons) != 1 or not (source and target) or not any(map(_IMPERIAL.match, self._stated)):
            return ""
        return (
            f"{quote(column.header)} no se colocó en {place}: junto a pies o libras, {quote(in_tons[0])} pueden ser "
            "toneladas cortas. Si son métricas, confirme su destino en un mapa; si no, indique además el factor."
        )

"""A data column as the values that its place takes: numbers in its unit and with its sign, text as text."""

import math
import re
from collections.abc import Collection

from xlgeo.core.errors import EntradaInvalida, XlgeoError
from xlgeo.core.labels import bare_unit, is_label, meaning
from xlgeo.core.numbers import decimal_marks, is_numeric, read_numeral
from xlgeo.core.text import GREEK, fold, quote
from xlgeo.core.units import convert, parse_unit
from xlgeo.workbook.calc.values import significant
from xlgeo.workbook.cells import MAX_TEXT, Value
from xlgeo.workbook.data.columns import Column, has_error, number_in
from xlgeo.workbook.fill.mapping import ColumnRule
from xlgeo.workbook.fill.places import Place
from xlgeo.workbook.fill.vocabulary import AXIAL, COMPRESSION, axial_kind, means

_WHOLE_NUMBER = re.compile(r"0|[1-9][0-9]{0,14}")
_NUMBERED = re.compile(r"(?:#|n[oº°]\.?|n\.º|núm\.?)\s*([0-9]+(?:\.[0-9]+)?)", re.IGNORECASE)  # a bar: #4, No. 4
_LISTED = 5


def units_of(column: Column, place: Place, rule: ColumnRule) -> tuple[str, str]:
    """The unit of the data and that of the place; "" where none is stated."""
    source = column.label.unit if rule.unit is None else rule.unit
    target = place.label.unit if rule.destination_unit is None else rule.destination_unit
    if source.startswith("(") and fold(source) in map(fold, place.label.names) and not parse_unit(bare_unit(source)):
        source = ""  # «Ancho (B)»: a symbol after all
    return source, target


def _factor(source: str, target: str, where: str, place: Place) -> float:
    if not source or source == target or (not target and source != "%"):
        return 1.0
    try:
        if source.startswith("(") or target.startswith("("):
            remark = source if source.startswith("(") else target
            symbol = bare_unit(remark)
            if remark == target and not parse_unit(symbol) and (len(symbol) <= 2 or symbol in GREEK):
                return 1.0  # «Ancho (B)» states no unit
            raise EntradaInvalida(f"no se sabe si {remark} es una unidad")
        return convert(1.0, source, target or "-")
    except EntradaInvalida as error:
        raise XlgeoError(
            f"{where} va a {place}, pero {error}. Corrija el encabezado, o indique unidad y unidad_destino en el mapa."
        ) from None


def unit_problem(column: Column, place: Place) -> str:
    """Why a column's unit cannot be turned into that of its place; "" if it can."""
    try:
        _factor(*units_of(column, place, ColumnRule()), f"{quote(column.header)} no se colocó:", place)
    except XlgeoError as error:
        return str(error)
    return ""


def _takes_numbers(column: Column, place: Place, units: tuple[str, str]) -> bool:
    if any(unit and parse_unit(unit) for unit in units):
        return True
    if place.is_input and type(place.example) is float:
        return True  # in Excel any text is greater than any number
    filled = [cell for cell in column.cells if cell is not None]
    numbers = sum(map(is_numeric, filled))
    codes = any(isinstance(cell, str) and re.fullmatch(r"0[0-9]+", cell) for cell in filled)
    if any(map(is_label, place.label.whole)) or (codes and type(place.example) is not float):
        return False
    if isinstance(place.example, str):
        return numbers == len(filled)
    return 2 * numbers >= len(filled) or (numbers > 0 and type(place.example) is float)


def _as_text(column: Column) -> list[Value]:
    """Names keep their spelling: 007 and 1.10 stay text, and only a plain whole number becomes a number."""
    if column.table.typed:
        return list(column.cells)
    return [float(cell) if isinstance(cell, str) and _WHOLE_NUMBER.fullmatch(cell) else cell for cell in column.cells]


class _Converter:
    """Turns the cells of one column into numbers in the unit of their place."""

    def __init__(self, column: Column, place: Place, rule: ColumnRule, words: Collection[str]) -> None:
        self._column, self._place, self._words = column, place, words
        self._source, self._target = units_of(column, place, rule)
        self._scale = 1 if rule.factor is None else rule.factor
        self._marks = column.table.marks if len(column.table.marks) == 1 else decimal_marks(column.cells)
        self._factors = {"": _factor(self._source, self._target, quote(column.header), place)}

    def _unit_factor(self, unit: str, index: int) -> float:
        if unit not in self._factors:
            where, wanted = self._column.where(index), self._target or self._source
            if not wanted and unit != "%":
                raise XlgeoError(
                    f"{where}: {quote(self._column.cells[index])} lleva unidad, pero {self._place} no indica la suya. "
                    "Quite la unidad, o indique unidad_destino en el mapa."
                )
            self._factors[unit] = _factor(unit, wanted, where, self._place)
        return self._factors[unit]

    def value(self, index: int) -> Value:
        column, cell = self._column, self._column.cells[index]
        is_its_own_word = self._place.is_input and cell == self._place.example
        if isinstance(cell, str) and (fold(cell) in self._words or is_its_own_word) and not is_numeric(cell):
            return cell
        if isinstance(cell, str) and not self._place.unit and (numbered := _NUMBERED.fullmatch(cell)):
            return float(numbered[1])
        if type(cell) is float:
            number, unit = cell, ""
        elif isinstance(cell, str) and (numeral := read_numeral(cell)):
            number, unit = number_in(numeral, self._marks, column, index), numeral.unit
        else:
            raise XlgeoError(
                f"{column.where(index)}: {quote(cell)} no es un número. Corríjalo o, si significa que no hay "
                f'dato, añada --vacio "{cell}".'
            )
        factor = self._unit_factor(unit, index) * self._scale
        if not math.isfinite(number * factor):
            raise XlgeoError(f"{column.where(index)}: {quote(cell)} no es un número finito.")
        return number if factor == 1 else significant(number * factor)


def column_values(column: Column, place: Place, rule: ColumnRule, words: Collection[str] = ()) -> list[Value]:
    """`words` are the texts, folded, that the place takes for a number. The error names every cell that is wrong."""
    if (index := has_error(column)) is not None:
        raise XlgeoError(f"{column.where(index)}: la celda contiene un error. Corríjala o déjela vacía.")
    for index, cell in enumerate(column.cells):
        if isinstance(cell, str) and len(cell) > MAX_TEXT:
            raise XlgeoError(f"{column.where(index)}: el texto no cabe en una celda ({MAX_TEXT} caracteres).")
    if rule.factor is None and not _takes_numbers(column, place, units_of(column, place, rule)):
        return _as_text(column)
    converter = _Converter(column, place, rule, words)
    known: dict[object, Value] = {None: None}
    problems = []
    for index, cell in enumerate(column.cells):
        if cell not in known or isinstance(cell, bool):  # True equals 1.0
            try:
                known[cell] = converter.value(index)
            except XlgeoError as error:
                known[cell] = None
                problems.append(str(error))
    if len(problems) > _LISTED:
        problems[_LISTED:] = [f"{quote(column.header)} tiene otros {len(problems) - _LISTED} valores con errores."]
    if problems:
        raise XlgeoError("\n".join(problems))
    return [known[cell] for cell in column.cells]


def signed(values: list[Value], column: Column, place: Place, compression: str | None, part: str) -> list[Value]:
    """Give an axial load the template's sign. `part` takes only the compression or the tension of a signed one.

    Templates take compression as positive, and in a column of tensions, tension.
    """
    kind = part or axial_kind(place.label)
    is_tension = kind == "tension"
    # A part of a load, such as its live part, may be negative whatever the sign of compression.
    is_a_part = any(sense.decisive for sense in meaning(place.label).senses) and not means(place.label, AXIAL)
    if not kind or (is_a_part and not part and compression is None):
        return values
    negative = any(type(value) is float and value < 0 for value in values)
    either_way = bool(part) or (axial_kind(column.label) == "axial" and bool(compression))
    either_way |= means(column.label, AXIAL) and means(place.label, COMPRESSION)
    if not negative and not either_way:
        return values
    if compression is None:
        raise XlgeoError(
            f"{quote(column.header)} es una carga con signo, y «{column.table.name}» no dice cuál es el de la "
            "compresión. Indique --compresion positiva o --compresion negativa."
        )
    sign = -1 if (compression == "negativa") != is_tension else 1
    turned = [sign * value + 0.0 if type(value) is float else value for value in values]
    return [max(value, 0.0) if part and type(value) is float else value for value in turned]

"""Every number of the data is placed, or shown not to matter, or reported."""

from xlgeo.core.labels import Label, Likeness, could_be, dimension_of, is_label, likeness, meaning
from xlgeo.core.numbers import is_numeric, read_numeral
from xlgeo.core.text import fold, quote
from xlgeo.workbook.cells import Value
from xlgeo.workbook.data.table import Column
from xlgeo.workbook.fill.conversion import units_of
from xlgeo.workbook.fill.places import Place
from xlgeo.workbook.fill.plan import Placement, Plan
from xlgeo.workbook.fill.scale import OPPOSITE_SIGN, is_far, odd_depth
from xlgeo.workbook.fill.vocabulary import NAMES_OF_THINGS, NUMBERING, means
from xlgeo.workbook.verdicts import show

_LISTED = 3


def _is_zero(cell: Value) -> bool:
    numeral = read_numeral(cell) if isinstance(cell, str) else None
    return not any(numeral.values.values()) if numeral else cell in (None, 0)


def _holds_numbers(column: Column) -> bool:
    """Not those that only name a row, such as the number of a tower."""
    said = meaning(_with_unit(column))
    if said.dimension is None:
        # «Terreno» may name a zone, but «Sigma terreno» measures it.
        names_a_thing = any(sense.term in NAMES_OF_THINGS and not sense.decisive for sense in said.senses)
        if is_label(column.header) or means(column.label, NUMBERING) or names_a_thing:
            return False
    return any(map(is_numeric, column.cells))


def _with_unit(column: Column) -> Label:
    """Its label, with the unit typed after its numbers if the header has none."""
    numerals = (read_numeral(cell) for cell in column.cells[:50] if isinstance(cell, str))
    unit = column.label.unit or next((numeral.unit for numeral in numerals if numeral and numeral.unit), "")
    return column.label._replace(unit=unit)


def _is_force(column: Column) -> bool:
    label = _with_unit(column)
    is_component = not label.unit and fold(column.header) in ("fx", "fy", "f1", "f2", "f3", "m1", "m2", "m3", "mz")
    return is_component or meaning(label).is_force


def _kind_that_always_matters(column: Column) -> str:
    if "naf" in meaning(column.label).terms and any(cell is not None for cell in column.cells):
        return "un nivel de agua"
    if _holds_numbers(column) and _is_force(column) and not all(map(_is_zero, column.cells)):
        return "una fuerza o un momento"
    return ""


class Accounting:
    """`lost` has a warning for each column whose absence may change a result."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        taken = {placement.place for placement in plan.placements}.union(plan.kept)
        fed = {placement.place.region for placement in plan.placements if placement.table} - {None}
        self._waiting = [
            place
            for place in plan.places.everything()
            if not (place.formula or place in taken or place.region not in (None, *fed) or place.grid in fed)
            and not (place.locked and plan.places.ours)
            and plan.is_read(place)
        ]
        self.lost: dict[Column, str] = {}
        for column, nearest in plan.unplaced.items():
            if warning := plan.withheld.get(column) or self._unplaced(column, nearest):
                self.lost[column] = warning
        for placement in plan.placements:
            if warning := self._placed_where_nothing_reads(placement):
                self.lost[placement.column] = warning

    def candidates(self, column: Column) -> list[Place]:
        """The inputs left without a datum that a column could be, likeliest first."""
        related = {place: found for place in self._waiting if (found := likeness(column.label, place.label))}
        if related or not _holds_numbers(column):
            return sorted(related, key=related.__getitem__)
        if self._plan.places.ours and meaning(column.label).terms:
            return []  # our own labels say plainly what they are
        numeric = [place for place in self._waiting if not isinstance(place.example, str) or is_numeric(place.example)]
        label = _with_unit(column)
        likely = [place for place in numeric if could_be(label, place.label)]
        if likely or self._plan.places.ours:
            return likely
        # The glossary may have misread a firm's words, so only their units can show that it is none of them.
        own = dimension_of(label.unit) or dimension_of("-")
        alike = [place for place in numeric if (dimension_of(place.label.unit) or dimension_of("-")) == own]
        return alike if label.unit or meaning(label).dimension else numeric

    def _unplaced(self, column: Column, nearest: Place | None) -> str:
        plan = self._plan
        chosen_by_user = nearest in plan.kept or any(p.place is nearest and not p.table for p in plan.placements)
        if chosen_by_user or column in plan.record_names or all(cell is None for cell in column.cells):
            return ""
        name = quote(column.header)
        if nearest and nearest.locked and not nearest.formula:
            return f"{name} no se colocó porque {nearest} está bloqueada. {_advice(column)}"
        kind = _kind_that_always_matters(column)
        places = self.candidates(column)
        only_by_meaning = nearest and likeness(column.label, nearest.label) is Likeness.SAME_MEANING
        if nearest and nearest.formula and (plan.places.ours or not only_by_meaning):
            places = [place for place in places if likeness(column.label, place.label)]
        elif not (kind or _holds_numbers(column)):
            places = [place for place in places if isinstance(place.example, str)]
        if not (kind or places):
            return ""
        what = f"{name} es {kind} y no se colocó." if kind else f"{name} no se colocó."
        return " ".join(filter(None, (what, _could_be(places), _advice(column))))

    def _placed_where_nothing_reads(self, placement: Placement) -> str:
        plan, column, place = self._plan, placement.column, placement.place
        if not placement.table or column in plan.rules or plan.is_read(place) or not _holds_numbers(column):
            return ""
        if place.region is None and plan.places.has_inputs:
            places, kind = self.candidates(column), _kind_that_always_matters(column)
        else:  # a table may well have a column that is only shown
            places, kind = [other for other in self._waiting if likeness(column.label, other.label)], ""
        if not (places or kind):
            return ""
        what = f"{quote(column.header)} se escribió en {place}, que ninguna fórmula lee."
        advice = "Confirme o cambie su destino en un mapa (--crear-mapa MAPA.xlsx)."
        return " ".join(filter(None, (what, _could_be(places), advice)))

    def without_unit(self) -> list[str]:
        """Tonnes taken for kilonewtons are a tenth of the load, so a force must say which it is."""
        in_data: dict[str, list[str]] = {}
        warnings = []
        for placement in self._plan.placements:
            column, place = placement.column, placement.place
            if not placement.table or placement.rule.factor is not None or all(map(_is_zero, column.cells)):
                continue
            source, target = units_of(column, place, placement.rule)
            bare = any(is_numeric(cell) and not _has_own_unit(cell) for cell in column.cells)
            if not source and bare and target and meaning(place.label._replace(unit=target)).is_force:
                in_data.setdefault(quote(column.header), []).append(target)
            elif source and not target and _is_force(column) and self._plan.is_read(place):
                warnings.append(
                    f"{quote(column.header)} se copió sin convertir, porque {place} no dice en qué unidad va. "
                    "Escriba la unidad junto a esa celda, o indique la del destino en un mapa."
                )
        if in_data:
            taken = ", ".join(f"{name} en {units[0]}" for name, units in in_data.items())
            name, units = next(iter(in_data.items()))
            warnings.append(
                f"Hay fuerzas o momentos sin unidad en los datos; se tomó {taken}. Escriba la unidad en su "
                f"encabezado, como «{name[1:-1]} [{units[0]}]», o indíquela con --fuerzas t, kg o kN."
            )
        return warnings


def _has_own_unit(cell: Value) -> bool:
    numeral = read_numeral(cell) if isinstance(cell, str) else None
    return bool(numeral and numeral.unit)


def _could_be(places: list[Place]) -> str:
    def state(place: Place) -> str:
        if place.region or place.example is None:
            return f"{place} (sin dato)"
        return f"{place} (conserva {f'{show(place.example)} {place.unit}'.strip()})"

    more = f" u otras {len(places) - _LISTED}" if len(places) > _LISTED else ""
    return f"Podría ser {' o '.join(map(state, places[:_LISTED]))}{more}." if places else ""


def _advice(column: Column) -> str:
    return (
        f'Indique su destino en un mapa (--crear-mapa MAPA.xlsx) o, si no hace falta, use --ignorar "{column.header}".'
    )


def unlikely_values(plan: Plan) -> list[str]:
    """Where a unit or a sign had to be assumed, a value unlike the template's own suggests that it was wrong."""
    warnings = []
    for placement in plan.placements:
        column, place, old = placement.column, placement.place, placement.place.example
        numbers = [value for value in placement.values if type(value) is float and value]
        if not (placement.table and place.is_input and numbers and type(old) is float and old):
            continue
        if placement.rule.factor is not None:
            continue
        source, target = units_of(column, place, placement.rule)
        one_has_a_unit = bool(source or all(map(_has_own_unit, column.cells))) != bool(target)
        copied = f"{quote(column.header)} se copió como {show(numbers[0])} en {place}, que tenía {show(old)}"
        if one_has_a_unit and is_far(place, numbers) and not _is_force(column):
            warnings.append(f"{copied}, y solo uno de los dos dice su unidad. Escriba la que falta.")
        elif doubt := odd_depth(place, numbers):
            warnings.append(f"{copied}: {doubt}")
        elif old < 0 < min(numbers) and "axial" in meaning(place.label).terms:
            warnings.append(f"{copied}: {OPPOSITE_SIGN}")
    return warnings


def deductions(plan: Plan) -> list[str]:
    """What was worked out rather than read is for the engineer to confirm."""
    pairs = [f"{quote(p.column.header)} → {p.place}" for p in plan.placements if p.inferred]
    units = [f"{p.place} en {p.rule.destination_unit}" for p in plan.placements if p.unit_deduced]
    advice = "Compruébelo; un mapa (--crear-mapa MAPA.xlsx) lo deja confirmado."
    found = {"Se dedujo, por el parecido de sus nombres, adónde va": pairs, "Se dedujo la unidad, que falta, de": units}
    return [f"{what}: {'; '.join(items)}. {advice}" for what, items in found.items() if items]


def data_warnings(plan: Plan) -> list[str]:
    """All that is wrong with the data as a whole, whichever records a workbook takes."""
    accounting = Accounting(plan)
    warnings = [*plan.warnings, *(warning for table in plan.tables for warning in table.warnings)]
    warnings += [*accounting.lost.values(), *accounting.without_unit(), *deductions(plan)]
    return list(dict.fromkeys(warnings))

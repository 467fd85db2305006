"""A plan in words."""

from xlgeo.core.text import quote
from xlgeo.core.units import convert, parse_unit
from xlgeo.workbook.fill.conversion import units_of
from xlgeo.workbook.fill.plan import Placement, Plan
from xlgeo.workbook.verdicts import show


def _how(placement: Placement) -> str:
    source, target = (
        unit if parse_unit(unit) and unit[:1] != "(" else ""
        for unit in units_of(placement.column, placement.place, placement.rule)
    )
    remarks = ["deducido"] * placement.inferred + [f"se deduce que va en {target}"] * placement.unit_deduced
    if source and target:
        remarks += [f"de {source} a {target}"] * (convert(1.0, source, target) != 1)
    elif source:
        remarks.append(f"en {source}, sin convertir: la plantilla no indica unidad")
    elif (
        target and placement.table and not any(isinstance(c, str) and c[-1:].isalpha() for c in placement.column.cells)
    ):
        remarks.append(f"sin unidad en los datos: se toma en {target}")
    if placement.rule.factor is not None:
        remarks.append(f"por {placement.rule.factor:g}")
    if placement.part:
        remarks.append("solo la tensión" if placement.part == "tension" else "solo la compresión")
    elif placement.turned:
        remarks.append("con el signo cambiado")
    return f" ({'; '.join(remarks)})" if remarks else ""


def placed_lines(plan: Plan) -> list[str]:
    lines = []
    for placement in plan.placements:
        source = quote(placement.column.header) if placement.table else show(placement.values[0]) or "(vacío)"
        place = placement.place
        unread = plan.places.has_inputs and not place.region and not place.is_input and place.unit
        lines.append(f"{source} → {place}{_how(placement)}{'; ninguna fórmula la lee' if unread else ''}")
    return lines


def unplaced_lines(plan: Plan) -> list[str]:
    lines = []
    for column, place in plan.unplaced.items():
        if column in plan.withheld:
            reason = f"su unidad, o la de {place}, es dudosa" if place else "su destino es dudoso"
        elif place is None:
            reason = "la plantilla no tiene nada con ese nombre"
        elif place.formula:
            reason = f"{place} tiene una fórmula"
        elif place.locked:
            reason = f"{place} está bloqueada"
        elif place in plan.kept or any(placement.place is place for placement in plan.placements):
            reason = f"{place} ya tiene otro valor"
        elif len(set(column.cells)) > 1 and not plan.mapping.per_row:
            reason = f"cambia de una fila a otra, y {place} es una sola celda"
        else:
            reason = f"{place} no es un dato del cálculo"
        lines.append(f"{quote(column.header)}: {reason}")
    lines += [f"{quote(column.header)}: así se indicó" for column, rule in plan.rules.items() if not rule.destinations]
    return lines

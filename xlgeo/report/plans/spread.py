"""Footings under columns or a wall: isolated, combined, and at the property line with their straps."""

import math
from typing import NamedTuple

import numpy as np

from xlgeo.methods.concrete.anchorage import straight_length
from xlgeo.report.plans import beams, mats
from xlgeo.report.plans.cages import round_a_box
from xlgeo.report.plans.canvas import AXES, HIDDEN, STEEL, Box
from xlgeo.report.plans.lettering import metres, shortened
from xlgeo.report.plans.plan import LOWER, UPPER, Plan, or_else
from xlgeo.report.plans.schedule import Piece, Shape, diameter_of, hook

_DOWEL_INSET = 0.06  # from a column's face, only to draw them


class Column(NamedTuple):
    section: Box  # in plan, with B across
    name: str = ""


class Footing(NamedTuple):
    slab: mats.Slab
    columns: list[Column]
    layers: list[mats.Layer]
    dowels: Piece | None
    straps: dict[str, Box]  # by the side along which they run, their plan over the footing

    def span(self, side: str) -> float:
        return self.slab.B if side == "B" else self.slab.L


def _along(section: Box, side: str) -> tuple[float, float]:
    return (section.left, section.right) if side == "B" else (section.bottom, section.top)


def _add_dowels(plan: Plan, slab: mats.Slab, columns: int) -> Piece | None:
    if "esp" not in plan.bars:
        names = ["As_esp", *(f"As_esp_{number}" for number in range(1, columns + 1))]
        needed = max(or_else(plan.step(name), 0) for name in names)
        amount = f": necesitan {math.ceil(10 * needed) / 10:g} cm²; indique espiga para dibujarlas" if needed else ""
        plan.note(f"Las espigas que suben de la zapata no están en la lista{amount}.")
        return None
    layout, data = plan.bars["esp"].layout, plan.data
    factor = 1.5 if data.norma == "EC2" else 1.3  # all the bars are lapped at one section
    developed = straight_length(np.float64(diameter_of(layout)), np.float64(data.fc), np.float64(data.fy), data.norma)
    lap = math.ceil(20 * factor * float(developed)) / 20
    mesh = sum(diameter_of(plan.bars[part].layout) for part in "BL" if part in plan.bars)
    plan.note(
        f"Las espigas sobresalen {metres(lap)} m, {factor:g} veces su longitud de desarrollo en tensión. Son las "
        "mínimas: hágalas coincidir con las varillas de la columna, y confirme ese traslape con su diseño."
    )
    legs = (slab.h - slab.cover - mesh + lap, hook(layout))
    return plan.schedule.add("Espigas", layout, columns * (layout.count or 0), Shape.ONE_HOOK, legs)


def _footing(plan: Plan, columns: list[Column], L: float, is_wall: bool = False) -> Footing:
    data = plan.data
    slab = mats.Slab(data.B, L, data.h, data.rec, -data.Df, is_wall)
    plan.covers = {"losa": data.rec}
    plan.steel_basis = "cuenta solo el área de flexión de la losa, de borde a borde, sin redondeos, ganchos ni espigas"
    layers = mats.add_layers(plan, slab, plan.bars)
    return Footing(slab, columns, layers, _add_dowels(plan, slab, len(columns)) if layers else None, {})


def _draw_plan(plan: Plan, share: Box, footing: Footing, turned: bool = False) -> None:
    across, up = "LB" if turned else "BL"
    outline = Box.around(0, 0, footing.span(across), footing.span(up))
    view = plan.view(f"Planta ({across} horizontal)", share, outline)
    view.box(outline)
    xs, ys = [outline.left, outline.right], [outline.bottom, outline.top]
    view.widths(xs, outline.bottom, tier=2)
    view.heights([(outline.left, y) for y in ys], tier=2)
    for number, column in enumerate(footing.columns):
        (left, right), (bottom, top) = _along(column.section, across), _along(column.section, up)
        view.box(section := Box(left, bottom, right, top))
        view.text((section.centre[0], top + view.mm), shortened(column.name, 2, 20), align="center")
        xs += [left, right]
        ys += [bottom, top] if number == 0 else []
        if footing.dowels:
            core = Box.around(*section.centre, section.width - 2 * _DOWEL_INSET, section.height - 2 * _DOWEL_INSET)
            view.dots(round_a_box(core, footing.dowels.layout.count or 0), footing.dowels.diameter)
    for strap in footing.straps.values():
        view.box(Box.holding(zip(_along(strap, across), _along(strap, up), strict=True)), HIDDEN)
    view.widths(xs, outline.bottom)
    if not footing.slab.is_endless:
        view.heights([(outline.left, y) for y in ys])
    x, y = footing.columns[0].section.centre
    view.cut("A", along_x=not turned, at=y)
    if not footing.slab.is_endless:
        view.cut("C", along_x=turned, at=x)
    mats.draw_in_plan(view, footing.layers, turned)


def _draw_section(plan: Plan, share: Box, footing: Footing, side: str) -> None:
    slab, dowels = footing.slab, footing.dowels
    half, top = footing.span(side) / 2, slab.base + slab.h
    seat = slab.base + slab.cover + sum(layer.piece.diameter for layer in footing.layers if not layer.is_top)
    strap_top = slab.base + plan.data.ht if footing.straps else top
    head = max(0.2, strap_top + 0.3, seat + dowels.legs[0] + 0.1 if dowels else 0)
    title = f"Corte {'A-A' if side == 'B' else 'C-C'} (según {side})"
    view = plan.view(title, share, Box(-half, slab.base, half, head))
    faces = [_along(column.section, side) for column in footing.columns[: 1 if side == "B" else None]]
    view.ground(gaps=faces if top < 0 else [(-half, half)])
    view.box(Box(-half, slab.base, half, top))
    for left, right in (_along(strap, side) for strap in footing.straps.values()):
        view.box(Box(left, slab.base, right, strap_top), HIDDEN)
    for left, right in faces:
        for x in (left, right):
            view.line([(x, top), (x, head)])
        view.line([(left - view.mm, head), (right + view.mm, head)], AXES)
        view.widths([left, right], head, over=True)
        if dowels is None:
            continue
        for x, outwards in ((left + _DOWEL_INSET, -1), (right - _DOWEL_INSET, 1)):
            leg = outwards * dowels.legs[1]
            toe = x + leg if abs(x + leg) < half - slab.cover else x - leg
            view.line([(toe, seat), (x, seat), (x, seat + dowels.legs[0])], STEEL)
    mats.draw_in_section(view, footing.layers, side)
    if dowels:
        view.label((max(faces)[1] - _DOWEL_INSET, seat + 0.9 * dowels.legs[0]), dowels.caption, dowels.mark)
    view.widths([-half, half], slab.base)
    view.heights([(-half, slab.base), (-half, top)])
    view.heights([(-half, slab.base), (-half, 0)], tier=2)


def _draw(plan: Plan, footing: Footing) -> None:
    if footing.slab.is_endless:
        _draw_plan(plan, Box(0, 0.55, 1, 1), footing)
        _draw_section(plan, Box(0, 0, 1, 0.55), footing, "B")
    elif footing.slab.L > 1.8 * footing.slab.B:
        _draw_plan(plan, Box(0, 0.64, 1, 1), footing, turned=True)
        _draw_section(plan, Box(0, 0.32, 1, 0.64), footing, "L")
        _draw_section(plan, Box(0, 0, 1, 0.32), footing, "B")
    else:
        _draw_plan(plan, Box(0, 0.42, 1, 1), footing)
        _draw_section(plan, Box(0, 0, 0.5, 0.42), footing, "B")
        _draw_section(plan, Box(0.5, 0, 1, 0.42), footing, "L")


def draw_isolated(plan: Plan) -> None:
    data = plan.data
    is_wall = math.isnan(data.L) or bool(getattr(data, "corrida", False))
    plan.kind = "Zapata de muro" if is_wall else "Zapata aislada"
    if is_wall:
        plan.scope = "un metro de muro"
        if plan.bars and "L" not in plan.bars:
            plan.note("FALTA el acero longitudinal, por temperatura: la revisión no lo calcula.")
    column = Column(Box.around(0, 0, data.a, 1 if is_wall else or_else(data.aL, data.a)))
    _draw(plan, _footing(plan, [column], 1 if is_wall else data.L, is_wall))


def draw_combined(plan: Plan) -> None:
    plan.kind, L = "Zapata combinada", plan.data.L
    columns = [
        Column(Box.around(0, row["x"] - L / 2, row["a"], or_else(row["aL"], row["a"])), row["columna"])
        for row in plan.data.columnas
    ]
    _draw(plan, _footing(plan, sorted(columns, key=lambda column: column.section.bottom), L))


def _draw_strap(plan: Plan, share: Box, footing: Footing, side: str, span: float) -> None:
    """Its bars pass the axis of the interior column by half of this one, whose size is all that is known."""
    data, slab, half = plan.data, footing.slab, footing.span(side) / 2
    left, right = _along(footing.columns[0].section, side)
    axis, top = (left + right) / 2, slab.base + data.ht
    beam = beams.Beam(f"Contratrabe {side}", data.bt, Box(-half, slab.base, right + span, top), data.rec)
    bars = beams.add_bars(plan, beam, [f"{part}_t{side}" for part in ("inf", "sup", "est")])
    view = plan.view(f"Contratrabe según {side}", share.part(Box(0, 0, 0.68, 1)), beam.side._replace(top=top + 0.3))
    view.box(beam.side)
    view.box(Box(-half, slab.base, half, slab.base + slab.h), HIDDEN)
    for shift in (0, span):
        view.box(Box(left + shift, top, right + shift, top + 0.3), HIDDEN)
        view.line([(axis + shift, slab.base), (axis + shift, top + 0.3)], AXES)
    view.widths([axis, axis + span], top + 0.3, over=True)
    view.widths([-half, half, beam.side.right], slab.base)
    view.heights([(-half, slab.base), (-half, top)])
    beams.draw_elevation(view, beam, bars)
    beams.draw_section(plan, share.part(Box(0.68, 0, 1, 1)), beam, bars)


def draw_at_the_edge(plan: Plan) -> None:
    data = plan.data
    aL, is_corner = or_else(data.aL, data.a), data.posicion == "ESQUINA"
    plan.kind = "Zapata de esquina" if is_corner else "Zapata de lindero"
    x, y = data.borde - (data.B - data.a) / 2, data.borde - (data.L - aL) / 2 if is_corner else 0
    footing = _footing(plan, [Column(Box.around(x, y, data.a, aL))], data.L)
    spans = {side: span for side, span in (("B", data.SB), ("L", data.SL)) if not math.isnan(span)}
    straps = {"B": Box.around(0, y, data.B, data.bt), "L": Box.around(x, 0, data.bt, data.L)}
    _draw(plan, footing._replace(straps={side: straps[side] for side in spans}))
    plan.note("El lindero queda del lado de la columna.")
    if not spans:
        return
    plan.covers = {"losa y contratrabe": data.rec}
    plan.steel_steps += [f"peso_acero_t{side}" for side in spans]
    plan.steel_basis += "; las contratrabes las mide entre ejes"
    plan.note("El concreto, la excavación y la cimbra de las contratrabes se cuantifican aparte.")
    plan.note(
        "La contratrabe, a trazos en la primera hoja, se detalla en la segunda. No debe apoyar en el suelo fuera de la "
        "zapata. Se supuso que la columna interior mide lo que la del lindero."
    )
    plan.next_sheet()
    for number, (side, span) in enumerate(spans.items()):
        _draw_strap(plan, (UPPER, LOWER)[number], footing, side, span)

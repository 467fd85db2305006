"""The pedestal of a tower footing, where it meets the slab: bars, their hooks and stirrups."""

from typing import NamedTuple

import numpy as np

from xlgeo.checks.slab.tally import Tally
from xlgeo.checks.tower.reinforcement import Concrete, Covers
from xlgeo.core.kernel import Floats, given, otherwise, refuse, section, step, when
from xlgeo.core.units import COUNT, FORCE, LENGTH, MOMENT, STEEL_AREA
from xlgeo.methods.concrete import codes
from xlgeo.methods.concrete.anchorage import embedded_hook
from xlgeo.methods.concrete.bars import Bar, closest_in_a_column
from xlgeo.methods.concrete.pedestal import bar_count, design_pedestal, placed_ratio
from xlgeo.methods.concrete.slenderness import magnify
from xlgeo.methods.concrete.stirrups import design_stirrups
from xlgeo.methods.towers.footing import Footing
from xlgeo.methods.towers.legs import net_moment
from xlgeo.methods.towers.overturning import Leg
from xlgeo.methods.towers.specification import LOAD_FACTOR

_CLAUSE = "Camarena (2005) §3.8.3"


class Pedestal(NamedTuple):
    """Four demand ratios; the bars and stirrups; and the length above the slab."""

    bending: Floats
    stirrups: Floats
    hooks: Floats
    slenderness: Floats
    count: Floats
    spacing: Floats
    length: Floats


def _count(needed: Floats, a: Floats, bar: Bar, tally: Tally) -> Floats:
    layout = tally.layout("dado")
    if layout is None or layout.count is None:
        return step("n", bar_count(needed, bar.area), COUNT, "Varillas, por simetría", _CLAUSE)
    refuse(layout.count < 4, "El dado lleva al menos cuatro varillas")
    count = step("n", layout.count, COUNT, "Varillas colocadas")
    counted = step(
        "As_col", 4 * (layout.count // 4) * bar.area, STEEL_AREA, "Acero colocado por igual en las cuatro caras"
    )
    ratio = placed_ratio(needed=needed, counted=counted, placed=count * bar.area, a=a, norma=tally.norma)
    tally.show("armado", ratio, "Acero necesario entre el colocado, con su límite")
    return count


def _stirrups(
    footing: Footing, leg: Leg, exc: Floats, concrete: Concrete, d: Floats, tally: Tally
) -> tuple[Floats, Floats]:
    """Their ratio and their spacing."""
    level, lean = np.hypot(leg.HB, leg.HL), leg.e / leg.z
    across = np.hypot(np.abs(leg.P) * lean - leg.HB, np.abs(leg.P) * lean - leg.HL)
    Vu = LOAD_FACTOR * np.where(given(exc) | (level >= across), level, across)
    Vu = step("Vu", Vu, FORCE, "Cortante último: el horizontal, o el normal al eje si es mayor", _CLAUSE)
    ties = design_stirrups(
        Vu,
        footing.a,
        d,
        concrete.fc,
        concrete.fy,
        concrete.norma,
        concrete.estribo,
        h=footing.a,
        Tu=np.clip(-LOAD_FACTOR * leg.P, 0, None),
        varilla=concrete.varilla_dado,
        concreto=footing.by_code,
    )
    widest = step("sep_req", ties.spacing, LENGTH, "Separación máxima de los estribos de dos ramas")
    return ties.ratio, tally.stirrup_spacing("est", widest, "sep")


def check_pedestal(
    footing: Footing, leg: Leg, exc: Floats, concrete: Concrete, cover: Covers, tally: Tally
) -> Pedestal:
    """The soil does not support it. An `exc` acts in full at its foot, as in Camarena's sheet."""
    a, (fc, fy, norma), bar = footing.a, concrete[:3], cover.sizes.main
    with section("dado", "Dado"):
        z = step("z", leg.z - footing.h, LENGTH, "Altura sobre la losa", _CLAUSE)
        e = step("e", otherwise(exc, leg.e * z / leg.z), LENGTH, "Excentricidad de la carga en su base", _CLAUSE)
        length = step("l", z * np.sqrt(1 + 2 * (leg.e / leg.z) ** 2), LENGTH, "Longitud sobre su eje", _CLAUSE)
        d = step("d", a - cover.pedestal_inset, LENGTH, "Peralte efectivo", _CLAUSE)
        refuse(2 * d <= a, "El lado {a} no deja lugar para el refuerzo con ese recubrimiento")
        MB, ML = (
            step(f"Mu{side}", LOAD_FACTOR * net_moment(leg.P, H, z, e), MOMENT, f"Momento último según {side}", _CLAUSE)
            for side, H in (("B", leg.HB), ("L", leg.HL))
        )
        Mu = step("Mu", np.hypot(MB, ML), MOMENT, "Momento último resultante", _CLAUSE)
        Pu = step("Pu", LOAD_FACTOR * leg.P, FORCE, "Carga axial última", _CLAUSE)
    with section("esb", "Esbeltez del dado"):
        magnified = magnify(Mu, Pu, a, length, fc, norma)
    with section("dado", "Refuerzo del dado"):
        steel = design_pedestal(magnified.moment, Pu, a, d, fc, fy, norma)
        count = _count(step("As", steel.As, STEEL_AREA, "Acero longitudinal", _CLAUSE), a, bar, tally)
        pitch = step("sep", 4 * (2 * d - a) / count, LENGTH, "Separación de las varillas", _CLAUSE)
        closest = closest_in_a_column(bar)
        bending = np.where(pitch < closest, np.maximum(steel.ratio, closest / pitch), steel.ratio)
        stretched = 6 * np.maximum(MB + ML, magnified.moment) > Pu * a
        with when(stretched):
            codes.unconfirmed(norma == "RCDF", "la longitud de desarrollo de RCDF se toma del ACI 318-02")
            needed = embedded_hook(bar.diameter, fc, fy, norma, pitch, cover.slab_inset)
            room = np.clip(footing.h - cover.slab_inset - cover.sizes.bottom.diameter, 0.01, None)
            hooks = needed / step("la", room, LENGTH, "Anclaje disponible en la losa", _CLAUSE)
    with section("est", "Estribos del dado"):
        shear, spacing = _stirrups(footing, leg, exc, concrete, d, tally)
    return Pedestal(bending, shear, np.where(stretched, hooks, 0), magnified.ratio, count, spacing, length)

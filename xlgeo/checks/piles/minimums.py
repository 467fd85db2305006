"""The least sizes, levels and materials of a piled foundation."""

import numpy as np

from xlgeo.checks.members import Cage, Concrete
from xlgeo.checks.piles.body import COVER
from xlgeo.checks.tower import stub
from xlgeo.checks.verdict import Ledger
from xlgeo.core.kernel import Floats, given, greatest, step, tand, warn, when
from xlgeo.core.units import LENGTH, Constant
from xlgeo.methods.piles.analysis import Foundation
from xlgeo.methods.piles.layout import Layout
from xlgeo.methods.towers.specification import shortfall

LEAST_CAP = Constant(0.7, "hmín", LENGTH, "Peralte mínimo de un cabezal")
OVER_THE_CAP = Constant(0.3, "Zmín", LENGTH, "Altura mínima del dado sobre el cabezal")
OVER_THE_FLOOD = Constant(1, "Zagua", LENGTH, "Altura mínima del dado sobre el nivel de aguas máximas")


def _at_least(value: Floats, needed: Floats, message: str, where: Floats = np.True_) -> Floats:
    short = where & (value < needed - 1e-9)
    warn(short, message)
    ratio = needed / np.clip(value, needed / 100, None)
    return np.where(where, np.where(short, ratio, np.clip(ratio, None, 1)), 0)


def _between_legs(layout: Layout) -> Floats:
    """The least distance between the piles of two legs. Those of a group spread as they go down, towards the next."""
    run = np.where(layout.inclin > 0, (layout.Lp + layout.Zc - layout.h) * tand(layout.inclin), 0)

    def gap(span: Floats, along: Floats, across: Floats) -> Floats:
        """Of the row that faces the other leg, the pile nearest to its middle leans most that way."""
        outwards, aside = (along - 1) / 2, across / 2 - np.floor(across / 2)
        share = np.where(along > 1, outwards / np.hypot(outwards, 0.5 - aside), 0)
        return span - 2 * (outwards * layout.sp + share * run)

    least = np.minimum(gap(layout.AB, layout.nB, layout.nL), gap(layout.AL, layout.nL, layout.nB))
    return step("s_patas", least, LENGTH, "Menor distancia entre pilotes de dos patas")


def check_minimums(ledger: Ledger, foundation: Foundation, concrete: Concrete) -> None:
    layout, site = foundation.layout, foundation.site
    kind, floods, level = "PRECOLADO" if layout.square else "PILOTE", site.naf < 0, np.abs(site.naf)
    buried = step("Lef", layout.Lp - site.stripped, LENGTH, "Profundidad de la punta bajo la socavación")
    asks = "no cumple: CFE JA100-64"
    ratio = greatest(
        shortfall(kind, "Df", buried, "Lef"),
        shortfall(kind, "rec", concrete.rec),
        shortfall(kind, "fc", concrete.fc),
        shortfall(kind, "fy", concrete.fy),
        _at_least(layout.sp, 3 * layout.D, f"{{s_pil}} {asks} §7.3 pide 3 D", foundation.parts.count > 1),
        _at_least(_between_legs(layout), 3 * layout.D, f"{{s_patas}} {asks} §7.3 pide 3 D"),
        _at_least(layout.h, LEAST_CAP, f"{{h}} {asks} §7.3 pide cabezales de 70 cm"),
        _at_least(layout.Zo, layout.Zc + OVER_THE_CAP, f"{{Zo}} {asks} §7.3 pide 30 cm sobre el cabezal, {{z_cab}}"),
        _at_least(layout.Zo, level + OVER_THE_FLOOD, f"{{Zo}} {asks} §8 pide 1 m sobre las aguas máximas", floods),
        _at_least(layout.Zc, level + layout.ht, f"{{z_cab}} {asks} §8 pide las trabes sobre las aguas máximas", floods),
    )
    ledger.add("minimos", ratio)


def check_stub(ledger: Ledger, foundation: Foundation, cage: Cage, ala: Floats, Ls: Floats) -> None:
    """`cage` is the pedestal's."""
    layout = foundation.layout
    with when(given(ala)):
        width = 2 * (ala + COVER + cage.tie + cage.bar + stub.GAP)
        width = step("a_stub", width, LENGTH, "Lado mínimo del dado para alojar el stub", stub.CLAUSE)
    with when(given(Ls)):
        room = foundation.parts.pedestal + layout.h - 2 * COVER
        room = step("l_stub", room, LENGTH, "Longitud disponible para el stub, hasta la parrilla inferior")
    ratio = np.maximum(np.where(given(ala), width / layout.a, 0), np.where(given(Ls), Ls / room, 0))
    ledger.add("stub", ratio, where=given(ala) | given(Ls))
    ledger.lacks(given(ala) & ~given(Ls), "Ls", "stub")
    ledger.lacks(given(Ls) & ~given(ala), "ala", "stub")
    ledger.moot(~given(ala) & ~given(Ls), "stub")

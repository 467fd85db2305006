"""The room that the stub needs in the pedestal of a tower footing."""

import numpy as np

from xlgeo.checks.tower.reinforcement import Covers
from xlgeo.checks.verdict import Ledger
from xlgeo.core.kernel import Floats, given, step, when
from xlgeo.core.units import LENGTH
from xlgeo.methods.towers.overturning import Leg

CLAUSE = "Camarena (2005), ejemplo de zapata"
GAP = 0.05  # between the stub and the pedestal's bars


def side_for_stub(ala: Floats, cover: Covers) -> Floats:
    return 2 * (ala + cover.pedestal_inset + cover.sizes.main.diameter + GAP)


def check_stub(ledger: Ledger, ala: Floats, Ls: Floats, a: Floats, leg: Leg, cover: Covers) -> None:
    """The stub's heel lies on the pedestal's axis, and its end stays above the bottom mesh."""
    with when(given(ala)):
        width = step("a_stub", side_for_stub(ala, cover), LENGTH, "Lado mínimo del dado para alojar el stub", CLAUSE)
    with when(given(Ls)):
        depth = np.clip(leg.z - cover.slab - 2 * cover.sizes.bottom.diameter, 0.01, None)
        room = depth * np.sqrt(1 + 2 * (leg.e / leg.z) ** 2)
        room = step("l_stub", room, LENGTH, "Longitud disponible para el stub, hasta el lecho inferior", CLAUSE)
    ratio = np.maximum(np.where(given(ala), width / a, 0), np.where(given(Ls), Ls / room, 0))
    ledger.add("stub", ratio, where=given(ala) | given(Ls))
    ledger.lacks(given(Ls) & ~given(ala), "ala", "stub")
    ledger.lacks(given(ala) & ~given(Ls), "Ls", "stub")

"""The settlement of a tower footing. None is taken to rise, so the limit on the total is also the one between them."""

from typing import NamedTuple

import numpy as np

from xlgeo.checks.footing.settlement import Site, settle
from xlgeo.checks.tower.doubts import doubt_capacity, doubt_on_own_soil, warn_of_better_soil
from xlgeo.checks.verdict import Ledger
from xlgeo.core.kernel import Floats, Table, given, otherwise, section, step, use, warn, when
from xlgeo.core.units import LENGTH, PRESSURE
from xlgeo.methods.settlement.elastic import asent_elast
from xlgeo.methods.settlement.ground import RIGID_SHARE, Load
from xlgeo.methods.towers.footing import Footing
from xlgeo.methods.towers.specification import SETTLEMENT_LIMIT

CLAUSE = "CFE JA100-64 §6.2"
_FELT = 2  # widths under the base


class Compressible(NamedTuple):
    """The arguments of the same names. Depths are from the natural ground."""

    Df: Floats
    naf: Floats
    phi: Floats
    c: Floats
    E: Floats
    nu: Floats
    s_ext: Floats
    estratos: Table | None
    vida: Floats


def _net_pressure(footing: Footing, V: Floats, Df: Floats) -> Floats:
    net = np.clip(V / footing.plan - footing.gamma * Df, 0, None)
    return step("q_neta", net, PRESSURE, "Incremento medio de presión en el desplante", CLAUSE)


def _on_half_space(ledger: Ledger, footing: Footing, V: Floats, soil: Compressible) -> Floats:
    E, s_ext = soil.E, soil.s_ext
    ledger.lacks(~given(E) & ~given(s_ext), "E o s_ext", "asentamiento")
    warn(given(soil.nu) & ~given(E), "{nu} no interviene, porque E está vacío")
    warn(given(soil.vida), "{vida} no interviene, porque no se dan estratos")
    warn(~given(E) & given(s_ext), "Sin E, {s_ext} se toma como el asentamiento total")
    with when(given(E)):
        net = _net_pressure(footing, V, soil.Df)
        base = {"B": footing.B, "L": footing.L, "rigidez": "RIGIDA"}
        elastic = use(asent_elast, "el", "Asentamiento elástico", q=net, E=E, nu=otherwise(soil.nu, 0.3), **base).value
        saturated = (soil.phi == 0) | (soil.naf < soil.Df + _FELT * np.minimum(footing.B, footing.L))
        consolidates = (soil.c > 0) & saturated & (net > 0)
        ledger.lacks(consolidates & ~given(s_ext), "s_ext o estratos (la consolidación del suelo fino)", "asentamiento")
    return np.where(given(E), elastic, 0)


def _on_strata(ledger: Ledger, footing: Footing, V: Floats, soil: Compressible, estratos: Table) -> Floats:
    warn(given(soil.E) | given(soil.nu), "E y nu no intervienen: se usan los de los estratos")
    load = Load(_net_pressure(footing, V, soil.Df), footing.B, footing.L)
    doubt_capacity(ledger, estratos, soil.Df, load)
    warn_of_better_soil(estratos, soil.Df, footing.gamma, soil.phi)
    with section("flex", "Centro de la zapata flexible"):
        flexible = settle(ledger, Site(estratos, soil.Df, soil.naf), load, "EXACTO", soil.vida).total
    return RIGID_SHARE * flexible


def check_settlement(ledger: Ledger, footing: Footing, V: Floats, soil: Compressible) -> None:
    """`V` is the leg's load with the moist weight of the footing and its fill."""
    doubt_on_own_soil(ledger, V / footing.plan - footing.gamma * soil.Df, soil.phi, soil.c)
    if soil.estratos is None:
        own, checked = _on_half_space(ledger, footing, V, soil), given(soil.E) | given(soil.s_ext)
    else:
        own, checked = _on_strata(ledger, footing, V, soil, soil.estratos), np.True_
    with when(checked):
        total = step("s", own + otherwise(soil.s_ext, 0), LENGTH, "Asentamiento total", CLAUSE)
        ledger.add("asentamiento", total / SETTLEMENT_LIMIT)

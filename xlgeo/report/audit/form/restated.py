"""Cells that give an earlier quantity again: in other units, or with a correction of the form's own."""

import math
from collections.abc import Iterator

from xlgeo.audit.sweep import naming
from xlgeo.core.text import format_number
from xlgeo.report.audit.form.blame import entry_for
from xlgeo.report.audit.form.findings import Entry, Mark
from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.report.audit.form.pairs import Pair, proportion

_ROUND_GRAVITY = 0.025  # takes in 10 for 9.81


def _judged(pairing: Pairing, pair: Pair, source: Pair) -> Entry | None:
    form, cells, fit = pairing.machine.form, pairing.rows.cells, source.fits[0]
    unit = form.cell(pair.cell).unit
    size = naming.stated_size(unit, fit.item)
    ratio = proportion(cells[pair.cell], cells[source.cell])
    if size and ratio:
        excess = abs(ratio * size / fit.scale)
        if abs(excess - 1) < _ROUND_GRAVITY:
            return None
        if unit != form.cell(source.cell).unit and pairing.machine.parents(pair.cell) == [source.cell]:
            times = f"da {format_number(excess, 3)} veces el valor"
            if abs(math.log10(excess)) > 0.9:
                return entry_for(
                    pair.cell, fit.item, Mark.SLIP, f"Convierte mal las unidades de {source.cell}: {times}"
                )
            cause = f"Pasa {source.cell} a {unit}, y {times}. Revise si es a propósito"
            return entry_for(pair.cell, fit.item, Mark.UNCHECKED, cause)
    if fit.item.is_result and not pair.fits:
        cause = f"Modifica {source.cell} a su modo, y ese cambio no se comprobó"
        return entry_for(pair.cell, fit.item, Mark.NOTE, cause)
    return None


def restated(pairing: Pairing) -> Iterator[Entry]:
    for pair in pairing.pairs.values():
        source = pairing.pairs[pair.repeats] if pair.repeats else None
        if source and source.fits and (entry := _judged(pairing, pair, source)):
            yield entry

"""A total settlement that adds those of several methods, each perhaps in its own unit."""

import math
from collections.abc import Iterator, Sequence

from xlgeo.audit.sweep import naming
from xlgeo.core.text import fold, format_number
from xlgeo.core.units import LENGTH
from xlgeo.report.audit.form.blame import listed
from xlgeo.report.audit.form.findings import Entry, Mark
from xlgeo.report.audit.form.pairing import Pairing

_ADDING = {"+", "-", "last +", "last -", "*", "/", "SUM", "plus"}


def totals(pairings: Sequence[Pairing]) -> Iterator[Entry]:
    right = {
        pair.cell: (pairing, pair.fits[0])
        for pairing in pairings
        for pair in pairing.results
        if pair.fits and pair.fits[0].item.quantity is LENGTH
    }
    for machine in [pairing.machine for pairing in pairings[:1]]:
        for cell in dict.fromkeys(reader for part in right for reader in machine.children(part)):
            parts, label = machine.parents(cell), machine.label(cell)
            if not set(parts) <= right.keys() or len({right[part][0] for part in parts}) < 2:
                continue
            size = naming.stated_size(label.unit, right[parts[0]][1].item)
            values = [machine.value(x) for x in (cell, *parts)]
            is_a_sum = machine.functions(cell) <= _ADDING and "total" in fold(" ".join(label.whole))
            if not size or not is_a_sum or any(type(value) is not float for value in values):
                continue
            theirs, *added = map(float, values)
            ours = sum(value * right[part][1].scale for part, value in zip(parts, added, strict=True)) / size
            if math.isclose(theirs, ours, rel_tol=0.006):
                yield Entry(cell, Mark.CORRECT, f"Es la suma de {listed(parts)}", ours=ours)
            else:
                cause = f"No es la suma de {listed(parts)}, que da {format_number(ours)} {label.unit}"
                yield Entry(cell, Mark.SLIP, cause, ours=ours)

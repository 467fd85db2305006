"""The data and the steps of a form that nothing reads."""

from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.workbook.form import Address

ONLY_SHOWN = ("ratio", "k", "Aef", "top", "hs", "theta", "sigmaf", "de", "Vp")
"""Worth showing, though nothing reads them."""
_MOST = 4


def idle_cells(pairing: Pairing) -> list[Address]:
    binding = pairing.sweep.binding
    idle = [cell for cell, bound in binding.unread.items() if bound.item.name in pairing.method.vital]
    for pair in pairing.pairs.values():
        is_shown = pair.repeats or any(item.is_result or item.kind in ONLY_SHOWN for item in pair.items)
        follows_a_result = any(x.cell in pairing.ancestors.get(pair.cell, ()) for x in pairing.results)
        is_for_another_case = "naf" not in binding.names and any(item.name == "gamma_sum" for item in pair.items)
        if pair.data and not (
            pairing.machine.children(pair.cell) or is_shown or follows_a_result or is_for_another_case
        ):
            idle.append(pair.cell)
    return [cell for cell in idle if cell not in pairing.read][:_MOST]

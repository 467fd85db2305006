"""The checks of a case: those inside its functions, and the verdicts that its own cells give."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from xlgeo.checks.account import account, checklist_of
from xlgeo.checks.verdict import Checklist
from xlgeo.core.recording import Label
from xlgeo.core.units import DEMAND_RATIO
from xlgeo.report.calls import Call
from xlgeo.workbook.verdicts import FAIL, INCOMPLETE, INVALID, PASS
from xlgeo.workbook.verdicts import worst as worst_of_cells


class Check(NamedTuple):
    """`is_overall` marks a function's governing ratio, which repeats one of the others."""

    description: str
    ratio: float | None
    verdict: str
    reference: str
    is_overall: bool = False
    is_met_minimum: bool = False  # a cover set at its minimum has a ratio of 1, and does not govern


def verdict_for(ratio: float) -> str:
    return FAIL if ratio > 1 else PASS if ratio >= 0 else INVALID


def worst(verdicts: Iterable[str]) -> str:
    """Of several verdicts, the one to report; "" when nothing was checked."""
    return worst_of_cells(verdicts) or ""


def _described(label: Label) -> str:
    text = label.caption.removesuffix(": demanda entre capacidad")
    return label.in_part(text)


def _from_the_ledger(call: Call) -> list[Check]:
    checks = []
    for entry in account(call.function, call.run).entries:
        missing = f" (falta {'; '.join(entry.missing)})" if entry.missing else ""
        is_met_rule = entry.check.rule and entry.state != FAIL
        checks.append(Check(entry.check.title + missing, entry.ratio, entry.state, entry.clause, False, is_met_rule))
    return checks


def checks_of(call: Call) -> list[Check]:
    if call.run.error:
        return [Check(f"{call.function.name}: {call.run.error}", None, INVALID, call.site.place)]
    if checklist_of(call.function):
        return _from_the_ledger(call)
    ratios = [
        (label, x) for label, x in call.run.steps.values() if label.quantity is DEMAND_RATIO and not math.isnan(x)
    ]
    return [
        Check(
            _described(label),
            ratio,
            verdict_for(ratio),
            label.clause,
            label.name == call.function.symbol and any(x == ratio for other, x in ratios if other is not label),
        )
        for label, ratio in ratios
    ]


def is_proposal(call: Call) -> bool:
    """A sizing of one foundation. In our templates it only suggests a size, which the rows or the page then check."""
    return call.function.name.startswith("DIM_") and "datos" not in (checklist_of(call.function) or Checklist()).checks


def merged(own: Sequence[Check], cells: Sequence[Check]) -> list[Check]:
    """The functions' checks, then the verdict cells that do more than repeat one of them."""

    def repeats(cell: Check) -> bool:
        if cell.verdict in (INVALID, INCOMPLETE):
            return any(check.verdict == cell.verdict for check in own)
        return cell.ratio is not None and any(
            check.ratio is not None and math.isclose(check.ratio, cell.ratio) and check.verdict == cell.verdict
            for check in own
        )

    return [*dict.fromkeys(check for check in own if not check.is_overall), *(x for x in cells if not repeats(x))]


def governing(checks: Sequence[Check]) -> Check | None:
    """A check that could not be made, or else the highest ratio among those with the worst verdict."""
    verdict = worst(check.verdict for check in checks)
    rivals = (x for x in checks if x.verdict == verdict)
    return max(rivals, key=lambda x: (not x.is_met_minimum, x.ratio or 0.0), default=None)

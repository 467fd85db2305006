"""Faults of cells that match a method, but a plainer one than the rest of the form calls for."""

import numpy as np

from xlgeo.audit.sweep.fit import Fit
from xlgeo.report.audit.form.blame import Blame, entry_for
from xlgeo.report.audit.form.evidence import evidence
from xlgeo.report.audit.form.findings import Mark
from xlgeo.report.audit.form.idle import idle_cells
from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.report.audit.form.pairs import Pair
from xlgeo.workbook.form import Address


def give_a_use(blame: Blame, idle: Address) -> None:
    """The formula that would read a cell which nothing reads, and so make a result follow a fuller method."""
    pairing = blame.pairing
    results = [x for x in pairing.results if x.fits and not x.origins and x.cell not in pairing.ancestors.get(idle, ())]
    for pair in (results[:1] + results[1:][-1:]) if idle not in blame.explained and idle in idle_cells(pairing) else ():
        cone = pairing.cone(pair.cell, blame.explained, deep=True)
        repair = blame.repairer.find(pairing, pair, pair.fits[0], cone, set(blame.unknown(cone)), idle)
        if repair and repair.pairing.merit > pairing.merit:
            blame.accuse_with(repair._replace(cause=f"{repair.cause}, que nada lee"), pair, pair.fits[0])
            return


def check_branches(blame: Blame, pair: Pair) -> None:
    """A formula that would follow a fuller method if its test could ever send it down its other branch."""
    pairing, bound = blame.pairing, blame.sweep.binding.cells
    wired = [{bound[x].item.name} if x in bound else blame.sweep.responses.get(x) for x in pairing.parents(pair.cell)]
    if not all(wired) or pair.cell in blame.explained or not pairing.uses(pair.cell, ("IF", "IFS", "CHOOSE")):
        return
    informed = Pair(pair.cell, frozenset().union(*wired), pair.named, pair.fits)  # type: ignore[arg-type]
    if informed.data <= pair.data:
        return

    def is_alive(mended: Pairing) -> bool:
        return mended.sweep.responses[pair.cell] >= informed.data

    if repair := blame.repairer.find(pairing, informed, pair.fits[0], [pair.cell], set(), wanted=is_alive):
        cause = repair.cause if pair.data else f"Nunca toma una de sus ramas. {repair.cause}"
        blame.accuse_with(repair._replace(cause=cause), informed, pair.fits[0])


def check_mute_data(blame: Blame, result: Pair) -> None:
    """A datum that the result reads and never responds to, as when a test always picks the same case."""
    pairing, item = blame.pairing, result.fits[0].item
    wired = {x.item.name for cell, x in blame.sweep.binding.cells.items() if cell in pairing.ancestors[result.cell]}
    mute = (wired - result.data) & set(pairing.method.vital) & pairing.method.behind[item.name]
    informed = Pair(result.cell, result.data | mute, result.named)
    cone = pairing.cone(result.cell, blame.explained, deep=True)
    fit = mute and pairing.search(informed, without=cone).fit(item, pairing.target(result.cell, item))
    if not fit or not fit.wrong.any():
        return

    def responds(mended: Pairing) -> bool:
        return mended.is_whole and mended.sweep.responses[result.cell] >= mute

    if repair := blame.repairer.find(pairing, informed, fit, cone, set(blame.unknown(cone)), wanted=responds):
        blame.accuse_with(repair, informed, fit)


def check_errors(blame: Blame, pair: Pair) -> None:
    """A division by zero where the method has a value, such as Nc at φ = 0."""
    if not pair.fits or not (broken := blame.sweep.broken(pair.cell) & np.isfinite(pair.fits[0].ours)).any():
        return
    results = [x for x in blame.pairing.results if x is pair or pair.cell in blame.pairing.ancestors[x.cell]]
    if not results or not (blame.sweep.broken(results[-1].cell) & broken).any():
        return
    chain = [x for x in blame.sweep.cells if x in blame.pairing.ancestors[pair.cell] or x == pair.cell]
    first = next(x for x in chain if (blame.sweep.broken(x) & broken).any())
    if first not in blame.entries and not any(x in blame.entries for x in chain):
        # A form with no cohesion is for sand, and need not take φ = 0.
        mark = Mark.SLIP if "c" in blame.sweep.binding.names or "phi" not in pair.data else Mark.NOTE
        cause = "Da un error de Excel con datos para los que el método sí tiene valor"
        entry = entry_for(first, pair.fits[0].item, mark, cause)
        entry.evidence = evidence(blame.pairing, pair.cell, pair.fits[0]._replace(wrong=broken))
        blame.add(entry)


def _spoiled_by(blame: Blame, pair: Pair, fit: Fit, data: frozenset[str]) -> Fit | None:
    """How a right cell would fail if it had to take further data into account."""
    informed = Pair(pair.cell, pair.data | data, [fit.item])
    other = blame.pairing.search(informed).fit(fit.item, blame.pairing.target(pair.cell, fit.item))
    return other if other and other.wrong.any() else None


def check_forgotten_data(blame: Blame, result: Pair) -> None:
    """A cell that is right for dry ground, say, in a result that takes the water into account elsewhere."""
    method = blame.pairing.method
    is_one_branch = any(
        x.fits and x.fits[0].item in result.items
        for x in blame.pairing.downstream(result.cell)
        if x.data > result.data or result.origins and not x.origins
    )
    for pair, fit in () if is_one_branch or blame.is_a_case(result.cell) else blame.chain(result):
        missed = (result.data - pair.data) & method.behind[fit.item.name] & set(method.vital)
        if not missed or pair.cell in blame.explained or pair.origins:
            continue
        if other := _spoiled_by(blame, pair, fit, missed):
            informed, cone = Pair(pair.cell, pair.data | missed, pair.named), blame.pairing.cone(pair.cell)
            if repair := blame.repairer.find(blame.pairing, informed, other, cone, set(blame.unknown(cone))):
                blame.accuse_with(repair, informed, other)
                return
            telling = {name for name in missed if _spoiled_by(blame, pair, fit, frozenset({name}))} or missed
            symbols = " ni ".join(sorted(method.by_name[name].symbol for name in telling))
            entry = entry_for(
                pair.cell, fit.item, Mark.SLIP, f"No toma en cuenta {symbols}, como sí hace el resto del cálculo"
            )
            entry.evidence = evidence(blame.pairing, pair.cell, other)
            blame.explained.add(pair.cell)
            blame.add(entry)

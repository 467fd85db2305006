"""What is said of a failing cell that no small change puts right."""

from dataclasses import replace

import numpy as np

from xlgeo.audit.sweep.fit import Fit
from xlgeo.core.text import format_number
from xlgeo.core.units import AREA, VOLUME
from xlgeo.report.audit.form.blame import Blame, entry_for, listed
from xlgeo.report.audit.form.evidence import Contrast, evidence
from xlgeo.report.audit.form.findings import Entry, Mark
from xlgeo.report.audit.form.pairs import Pair
from xlgeo.report.audit.form.sweeping import LOOKUPS
from xlgeo.workbook.form import Address

_BEYOND_AUTHORS = 2  # times larger or smaller


def judge(blame: Blame, pair: Pair, fit: Fit) -> None:
    """A cell that no small change puts right."""
    pairing, cell = blame.pairing, pair.cell
    cone = pairing.cone(cell, blame.explained)
    unknown = blame.unknown(cone)
    if fit.item.open and blame.tied(cone):
        return
    later = pairing.downstream(cell)
    is_confirmed = any(not x.repeats for x in blame.carriers(pair))
    waits = any(x.claim and fit.item in x.items for x in later) and not fit.item.is_result
    if any(x.claim and fit.item in x.items and x.claim.is_partial for x in later) or (waits and not is_confirmed):
        return  # the formula of one branch, perhaps: the cell that chooses among them will tell
    if not is_confirmed and _is_one_part(blame, pair, fit):
        return
    # An open quantity is wrong only if it is right for some water tables, or is plainly another one.
    is_plain = (fit.is_partial and "naf" in pair.data) or (pair.fits and is_confirmed)
    if (fit.item.open and (unknown or not is_plain)) or (fit.item.is_aside and not is_confirmed):
        return
    if not (fit.item in pair.named or is_confirmed or _is_result(blame, pair)):
        return
    blame.explained.add(cell)
    if any(x in blame.explained for x in pairing.ancestors[cell]) and not _differs_by_itself(blame, pair):
        return
    if odd := [blame.odd[x] for x in cone if x in blame.odd]:
        blame.add(replace(odd[0], also=[cell], evidence=None if unknown else evidence(pairing, cell, fit)))
    elif unknown or _may_be_meant(blame, pair, fit) or any(pairing.uses(x, LOOKUPS) for x in cone):
        blame.add(entry_for(cell, fit.item, Mark.UNCHECKED, _doubt(blame, pair, fit, unknown)))
    else:
        _accuse(blame, pair, fit, cone)


def _is_one_part(blame: Blame, pair: Pair, fit: Fit) -> bool:
    """Δe1 and Δe2 are each labelled as Δe, and only the cell that joins them can be held to the method."""
    joiners = [x for x in blame.pairing.downstream(pair.cell) if x.claim and pair.cell in blame.pairing.parents(x.cell)]
    beside = (blame.pairing.pairs.get(cell) for x in joiners for cell in blame.pairing.parents(x.cell))
    return any(x and x is not pair and x.claim and x.claim.item is fit.item for x in beside)


def _may_be_meant(blame: Blame, pair: Pair, fit: Fit) -> bool:
    """The formula for one case, or a variation on a result that the form also has right."""
    others = (x for x in blame.pairing.results if x is not pair and pair.cell not in blame.pairing.ancestors[x.cell])
    varies = not Contrast(blame.pairing, pair.cell, fit).branch() and any(
        x.fits and not x.origins and fit.item in x.items for x in others
    )
    return varies or blame.is_a_case(pair.cell)


def _is_result(blame: Blame, pair: Pair) -> bool:
    """With no label to say so. What a form does with a right result is its own affair."""
    if any(x.fits and x.cell in blame.pairing.ancestors[pair.cell] for x in blame.pairing.results):
        return False
    return bool(pair.claim and pair.claim.item.is_result and pair.claim.right.mean() > 0.3)


def _differs_by_itself(blame: Blame, pair: Pair) -> bool:
    """Whether every fault before it is among the values that its closest reading took from the form."""
    assert pair.claim is not None
    taken = set(pair.claim.cells)
    taken |= {origin for cell in taken if isinstance(cell, Address) for origin in blame.pairing.pairs[cell].origins}
    return blame.explained & blame.pairing.ancestors[pair.cell] <= taken


def _doubt(blame: Blame, pair: Pair, fit: Fit, unknown: list[Address]) -> str:
    gaps = np.abs(blame.pairing.rows.cells[pair.cell] - fit.ours)[fit.wrong] / np.fmax(
        np.abs(fit.ours[fit.wrong]), 1e-9
    )
    text = (
        f"Difiere un {format_number(100 * float(np.median(gaps)), 2)} % del método reconocido más cercano"
        if len(gaps)
        else "No se pudo comparar"
    )
    if unknown:
        return f"{text}, pero usa datos no reconocidos ({listed(unknown)}). Indíquelos o revísela a mano"
    return f"{text}, pero sale de una tabla, vale para un solo caso o es una variante. Revísela a mano"


def _is_singled_out(blame: Blame, pair: Pair, fit: Fit, suspects: list[Address]) -> bool:
    """Whether a cell that no repair mends is wrong all the same, and no other could be in its place.

    Authors differ on factors and on what they multiply, but not by half, and not on geometry or on the water.
    """
    pairing = blame.pairing
    # A helper of one datum, such as an angle in radians, is so short that a repair would have mended it.
    if any(len(pairing.sweep.responses.get(cell, ())) > 1 for cell in suspects):
        return False
    if not fit.item.is_result and not pairing.machine.children(pair.cell):
        return False
    if pair.fits:
        return any(own.item in pair.named for own in pair.fits) or fit.item in pair.named
    if not (fit.item in pair.named or fit.item.is_result) or fit.item.family:
        return False
    if "agua" in Contrast(pairing, pair.cell, fit).branch() or (fit.is_partial and "naf" in pair.data):
        return True
    ratios = np.abs(pairing.rows.cells[pair.cell] / fit.ours)[fit.wrong]
    is_far = (np.fmax(ratios, 1 / ratios) > _BEYOND_AUTHORS).mean() > 0.15
    return bool(is_far or (fit.item.quantity in (AREA, VOLUME) and blame.carriers(pair)))


def _accuse(blame: Blame, pair: Pair, fit: Fit, cone: list[Address]) -> None:
    cell, cause = pair.cell, f"No coincide con {fit.item.symbol} por ningún método reconocido"
    if pair.fits:
        cause = f"Tiene la fórmula de {pair.fits[0].item.symbol}, y se usa como {fit.item.symbol}"
        if pair.fits[0].item.is_aside:
            cause = f"Da «{pair.fits[0].item.description}», y se usa como «{fit.item.description}»"
    suspects = [x for x in cone if x in blame.sweep.values and x != cell and x in blame.machine.formulas]
    culprit = _by_its_rows(blame, cell, fit, suspects)
    entry = entry_for(cell, fit.item, Mark.SLIP, cause)
    if culprit:
        entry = Entry(culprit, Mark.SLIP, f"{cell} falla justo cuando toma el valor de esta celda", also=[cell])
    elif suspects:
        entry.cause += f". La diferencia nace en ella o en {listed(suspects[::-1])}"
        entry.also = suspects
    if not culprit and not _is_singled_out(blame, pair, fit, suspects):
        entry.mark = Mark.UNCHECKED
        entry.cause += ". Ningún cambio pequeño la corrige, y puede ser una variante: revísela a mano"
    entry.evidence = evidence(blame.pairing, cell, fit)
    blame.add(entry)


def _by_its_rows(blame: Blame, cell: Address, fit: Fit, suspects: list[Address]) -> Address | None:
    """The last suspect that counts on the wrong rows and on hardly any other."""
    for suspect in reversed(suspects[-12:]) if fit.is_partial else ():
        counts = blame.sweep.influence(suspect, cell)
        if (counts | ~fit.wrong).mean() > 0.97 and (counts & fit.right).sum() <= 0.25 * fit.right.sum():
            return suspect
    return None


def temper(blame: Blame) -> None:
    """Another coefficient or one more term may be an author that we lack, unless it makes a result right."""
    results = blame.pairing.results
    for cell in blame.like_variants:
        reached = [x for x in results if x.cell == cell or cell in blame.pairing.ancestors[x.cell]]
        if reached and not blame.pairing.is_whole:
            entry = blame.entries[cell]
            entry.mark = Mark.UNCHECKED
            entry.cause += ". Aun así el resultado no se confirma, y puede ser una variante: revísela a mano"

"""What a form has and does not use: data that nothing reads, factors left out, and numbers typed over formulas."""

from collections.abc import Iterator

import numpy as np

from xlgeo.audit.sweep.fit import Search, Target, departures
from xlgeo.audit.sweep.model import Item
from xlgeo.core.text import format_number
from xlgeo.report.audit.form.binding import Bound, is_pasted, number_in
from xlgeo.report.audit.form.blame import Blame, entry_for, listed
from xlgeo.report.audit.form.evidence import evidence
from xlgeo.report.audit.form.findings import Entry, Mark
from xlgeo.report.audit.form.idle import ONLY_SHOWN
from xlgeo.report.audit.form.mending import misread
from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.report.audit.form.pairs import Pair
from xlgeo.workbook.form import Address

_CHART_READING = 0.04  # how far a typed factor may be from ours, since it may have been read from a chart


def _needing(blame: Blame, name: str) -> list[Pair]:
    """The right cells that would stop being so if they had to take a datum into account."""
    pairing = blame.pairing
    found: list[Pair] = []
    cells = pairing.sweep.binding.cells
    for result in pairing.results:
        for pair, fit in blame.chain(result):
            if name in pairing.method.behind[fit.item.name] and name not in pair.data and pair not in found:
                # Without Cr, σ'p may cancel out of a formula that does read it.
                wired = {x.item.name for cell, x in cells.items() if cell in pairing.ancestors[pair.cell]}
                informed = Pair(pair.cell, pair.data | wired | {name}, [fit.item])
                search = pairing.search(informed, without=[x.cell for x in pairing.upstream(pair.cell) if x.claim])
                informed.claim = search.fit(fit.item, pairing.target(pair.cell, fit.item))
                if informed.claim and informed.claim.wrong.any() and all(x.cell != pair.cell for x in found):
                    found.append(informed)
    return found


def _unread(blame: Blame, cell: Address, bound: Bound) -> Entry | None:
    pairing, item = blame.pairing, bound.item
    needing = _needing(blame, item.name)
    has_typed_factors = any(pair.taken and pair.taken[0].family for pair in pairing.pairs.values())
    if item.name == "phi" and has_typed_factors:
        return None
    if not needing or item.name not in (*pairing.method.vital, *pairing.method.core):
        return entry_for(cell, item, Mark.NOTE, "Ninguna fórmula lee este dato")
    cells = [pair.cell for pair in needing]
    value = number_in(pairing.machine.value(cell))
    entry = entry_for(cell, item, Mark.SLIP, f"Ninguna fórmula lee este dato, y de él depende {listed(cells)}")
    entry.also = cells
    if holding := [x for x in pairing.machine.holders.get(value, []) if any(x in pairing.cone(y) for y in cells)]:
        cause = f"Tiene escrito el número {format_number(value)} en vez de leer {cell} ({item.symbol}), que nada usa"
        entry = Entry(holding[0], Mark.SLIP, cause, also=[cell])
    elif placed := misread(blame, needing[0], cell):
        return placed
    claim = needing[0].claim
    assert claim is not None
    entry.evidence = evidence(pairing, cells[0], claim)
    return entry


def unread_data(blame: Blame) -> Iterator[Entry]:
    binding = blame.sweep.binding
    for cell, bound in binding.unread.items():
        if bound.item.name not in binding.names and (entry := _unread(blame, cell, bound)):
            yield entry


def idle_factors(blame: Blame) -> Iterator[Entry]:
    """A labelled factor that nothing reads, where the result was computed with another value for it."""
    pairing = blame.pairing
    for pair in pairing.pairs.values():
        item = next((fit.item for fit in pair.fits if fit.item in pair.named), None)
        if not item or item.is_result or item.kind in ONLY_SHOWN or item.family == "N":
            continue
        twins = [x for x in pairing.pairs.values() if item in x.items and pairing.machine.children(x.cell)]
        is_read = pairing.machine.children(pair.cell) or any(pair.cell in own for own in pairing.ancestors.values())
        # dq may be read by dc, and still be missing from its own term.
        if (is_read and not item.family) or any(x is not pair for x in twins):
            continue
        users = [(x, fit) for result in pairing.results for x, fit in blame.chain(result) if item.name in fit.choices]
        users = [(x, fit) for x, fit in users if not fit.item.family]
        own = pairing.rows.cells[pair.cell] * pair.fits[0].scale
        used = [np.nan_to_num(pairing.rows.value(item.name, fit.choices), nan=1) for _, fit in users]
        counts = item.matters(pairing.rows.data) if item.matters else True
        if users and all((departures(own, column)[1] & counts).mean() > 0.15 for column in used):
            user = users[0][0].cell
            cause = f"No usa {item.symbol}, que se calcula en {pair.cell} y ninguna fórmula lee"
            cause = f"No usa {item.symbol}, que se calcula en {pair.cell}" if is_read else cause
            entry = entry_for(user, users[0][1].item, Mark.SLIP, cause)
            entry.also = [pair.cell]
            choices = {**users[0][1].choices, **pair.fits[0].choices}
            ours = pairing.rows.value(users[0][1].item.name, choices) / users[0][1].scale
            right, wrong = departures(pairing.rows.cells[user], ours)
            if wrong.any():
                fit = users[0][1]._replace(choices=choices, ours=ours, right=right, wrong=wrong)
                entry.evidence = evidence(pairing, user, fit)
                yield entry


def _typed(pairing: Pairing, cell: Address, item: Item) -> Entry | None:
    sweep, value = pairing.sweep, pairing.machine.value(cell)
    data = frozenset(name for name, column in sweep.example.data.items() if np.isfinite(column[0]))
    if item.family and not data & {"phi", "B"} or item.family == "N" and "phi" not in data:
        return entry_for(cell, item, Mark.UNCHECKED, "Es un número escrito, y faltan los datos para comprobarlo")
    target = pairing.target(cell, item)
    always = Search(pairing.rows, data, {}, {}).fit(item, target)
    if always and always.matches:
        return entry_for(cell, item, Mark.CORRECT, "; ".join(always.titles))
    digits = len(f"{value:.10g}".partition(".")[2])
    own = Search(sweep.example, data, {}, {}).fit(
        item, Target(np.array([value]), target.scales, 0.5 * 10.0 ** -max(digits, 1))
    )
    if own is None or not np.isfinite(own.ours[0]):
        return None
    peers = [x for x in pairing.pairs.values() if x.cell != cell and item.family in (y.family for y in x.items)]
    is_odd = pairing.looks_pasted(cell) or (item.family == "N" and len(peers) > 1 and all(x.fits for x in peers))
    method = f" ({'; '.join(own.titles)})" if own.titles else ""
    if own.matches and is_odd and (value != 1 or is_pasted(value)):
        entry = entry_for(cell, item, Mark.SLIP, "Es un número escrito donde iría una fórmula: no cambia con los datos")
    elif not item.family:
        return None
    elif own.matches or abs(value / own.ours[0] - 1) < _CHART_READING:
        entry = entry_for(
            cell, item, Mark.NOTE, f"Es un número escrito: vale para estos datos{method}, y no cambia con ellos"
        )
    else:
        cause = f"Es un número escrito, y el método más cercano da {format_number(own.ours[0], 4)}{method}"
        entry = entry_for(cell, item, Mark.SLIP if item.family == "N" else Mark.UNCHECKED, cause)
    entry.ours = float(own.ours[0])
    return entry


def typed_steps(pairing: Pairing) -> Iterator[Entry]:
    """Numbers, and formulas that no datum reaches, under the label of something that the method computes."""
    machine = pairing.machine
    unread = [cell.address for cell in machine.form.unread[:500] if pairing.looks_pasted(cell.address)]
    behind = set().union(*pairing.ancestors.values()) - pairing.ancestors.keys() - pairing.sweep.binding.cells.keys()
    for cell in (*sorted(behind), *unread):
        items = [item for item in pairing.named(cell) if item.ways and not item.is_datum]
        if items and type(machine.value(cell)) is float and (entry := _typed(pairing, cell, items[0])):
            if cell in machine.formulas and entry.mark is not Mark.CORRECT:
                entry.cause = entry.cause.replace("Es un número escrito", "Es un valor que no sale de los datos")
                entry.mark = Mark.SLIP if not machine.parents(cell) and entry.mark is Mark.NOTE else entry.mark
                entry.mark = Mark.UNCHECKED if machine.parents(cell) and entry.mark is Mark.SLIP else entry.mark
            yield entry

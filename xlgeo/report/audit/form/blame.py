"""The cells of a form that are under suspicion, what could excuse each, and the faults placed so far."""

import re
from collections.abc import Hashable, Iterator, Mapping

from xlgeo.audit.sweep.fit import Fit
from xlgeo.audit.sweep.model import Item
from xlgeo.core.text import format_number
from xlgeo.report.audit.form.binding import is_constant, is_usual
from xlgeo.report.audit.form.evidence import evidence
from xlgeo.report.audit.form.findings import Entry, Mark
from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.report.audit.form.pairs import Pair
from xlgeo.report.audit.form.repair import Repair, Repairer
from xlgeo.report.audit.form.sweeping import options
from xlgeo.workbook.form import Address

_ONE_CASE = re.compile(r"\b(caso|case|si|cuando|when|agua (sobre|bajo|arriba|abajo))\b|[<>≤≥]", re.IGNORECASE)


def listed(cells: list[Address]) -> str:
    return ", ".join(map(str, cells[:4])) + "…" * (len(cells) > 4)


def entry_for(cell: Address, item: Item, mark: Mark, cause: str) -> Entry:
    return Entry(cell, mark, cause, f"{item.symbol}: {item.description}", item.formula)


class Blame:
    """`elsewhere` are the cells that another method of the same form accounts for, and `odd` those whose very
    formulas show a fault.
    """

    def __init__(
        self, pairing: Pairing, repairer: Repairer, elsewhere: set[Address], odd: Mapping[Address, Entry]
    ) -> None:
        self.pairing, self.machine, self.sweep = pairing, pairing.machine, pairing.sweep
        self.repairer, self.elsewhere, self.odd = repairer, elsewhere, odd
        self.options = options(self.machine, self.sweep.binding)
        self.entries: dict[Address, Entry] = {}
        self.explained: set[Address] = set()
        """Failing cells whose fault has been placed, in them or before them."""
        self.like_variants: list[Address] = []
        """The cells that were mended by a change which could also tell one author from another."""

    def add(self, entry: Entry) -> None:
        if entry.cell not in self.entries or self.entries[entry.cell].mark is not Mark.SLIP:
            self.entries[entry.cell] = entry

    def carriers(self, pair: Pair) -> list[Pair]:
        return [later for later in self.pairing.downstream(pair.cell) if pair.cell in later.origins]

    def _drawn_on(self, pair: Pair) -> set[Hashable]:
        return {cell for own, fit in self.chain(pair) for cell in (own.cell, *fit.cells)}

    def _is_a_helper(self, pair: Pair) -> bool:
        """Whether what comes of it is right all the same, as when it is the formula for one branch."""
        assert pair.claim is not None
        name, behind = pair.claim.item.name, self.pairing.method.behind
        after = self.pairing.downstream(pair.cell)
        if pair.is_given:  # then what takes its value proves nothing
            return any(
                pair.cell not in self._drawn_on(x) and x.fits[0].item.is_result
                for x in after
                if x.fits and not x.origins
            )
        tainted = {pair.cell, *(later.cell for later in after)}
        right = [
            later
            for later in after
            if tainted.isdisjoint(later.origins)
            and any(name in (x.item.name, *behind[x.item.name]) for x in later.fits)
        ]
        absorbed = set().union(*(self.pairing.ancestors[later.cell] for later in right))
        carriers = [later for later in self.carriers(pair) if later.cell not in absorbed]
        if pair.claim.item.is_result and pair.fits and pair.fits[0].item.is_aside and not right:
            # One part of a settlement, say, with nothing to add the other to it.
            whole = (x for x in self.pairing.results if x is not pair and pair.claim.item in x.items)
            return any(x in after or (x.fits and not x.claim) for x in whole)
        return not carriers and bool(right or pair.fits)

    def unknown(self, cone: list[Address]) -> list[Address]:
        """The inputs behind a cell that we could not read as data, or that we had to give one value."""
        typed = [x for x in cone if x not in self.machine.formulas and x not in self.options]
        unknown = [x for x in typed if not is_constant(self.machine.value(x))]
        binding = self.sweep.binding
        read = {parent for cell in cone for parent in self.machine.parents(cell)} & self.pairing.in_doubt
        for cell in sorted(read & binding.cells.keys() - binding.fixed):
            unknown += [cell] * (not is_usual(self.machine, cell, binding.cells[cell]))
        for tied in self.tied(cone):
            unknown += tied if len({self.machine.value(cell) for cell in tied}) > 1 else []
        return unknown

    def tied(self, cone: list[Address]) -> list[list[Address]]:
        """The inputs that it reads as one datum. Two unit weights may well be one."""
        binding = self.sweep.binding
        read = {parent for cell in cone for parent in self.machine.parents(cell)}
        groups = (
            [cell for cell in binding.of(name) if cell in read]
            for name in sorted(binding.names - {"gamma", "gamma_sat"})
        )
        return [group for group in groups if len(group) > 1]

    def failing(self, hunches: bool = False) -> Iterator[tuple[Pair, Fit]]:
        for pair in list(self.pairing.pairs.values()):
            is_open = pair.cell not in self.explained and pair.cell not in self.elsewhere
            if is_open and pair.claim and (not self._is_a_helper(pair) or (hunches and self._only_echoes(pair))):
                yield pair, pair.claim
            elif is_open and pair.hunch and hunches:
                yield pair, pair.hunch

    def _only_echoes(self, pair: Pair) -> bool:
        """It repeats another quantity under its own label, and no right result comes of it."""
        has_a_result = any(x.fits and pair.cell in self.pairing.ancestors[x.cell] for x in self.pairing.results)
        return pair.cell in self.machine.form.links.echoes and not has_a_result

    def is_a_case(self, cell: Address) -> bool:
        return bool(_ONE_CASE.search(" ".join(self.machine.label(cell).whole)))

    def accuse_with(self, repair: Repair, pair: Pair, fit: Fit) -> None:
        """The audit goes on with the mended form, whose values are also the right ones to show."""
        before, cell = self.pairing, pair.cell
        entry = entry_for(cell, fit.item, Mark.SLIP, repair.cause)
        if repair.cell != cell:
            entry = Entry(repair.cell, Mark.SLIP, f"{repair.cause}. Se nota en {cell} ({fit.item.symbol})", also=[cell])
        entry.also += [repair.brings] if repair.brings else []
        self.pairing, self.sweep = repair.pairing, repair.pairing.sweep
        if pair.data - {fit.item.name}:
            entry.mended = repair.formula
            mended = self.pairing.pairs.get(cell)
            entry.evidence = evidence(before, cell, mended.fits[0] if mended and mended.fits else fit, self.sweep)
        else:  # a constant, for which any author's would have done
            where = "".join(f" con {source} = «{value}»" for source, value in self.sweep.setting.items())
            value = format_number(float(before.rows.cells[cell][0]))
            entry.cause = f"Da {value}{where}, que no es el valor de {fit.item.symbol} en ningún método reconocido"
        self.explained |= {cell, repair.cell}
        is_corroborated = repair.pairing.is_whole or repair.gives_a_use
        if (fit.item.family or fit.item.open) and not repair.is_a_slip and not is_corroborated:
            self.like_variants.append(entry.cell)
        self.add(entry)

    def chain(self, pair: Pair) -> Iterator[tuple[Pair, Fit]]:
        """A matched cell and the matched cells that it was matched with, each as what it was taken for."""
        pending = [(pair, fit) for fit in pair.fits[:1]]
        while pending:
            yield (last := pending.pop())
            for name, way in last[1].choices.items():
                source = self.pairing.pairs.get(way.cell)  # type: ignore[call-overload]
                pending += [(source, fit) for fit in source.fits if fit.item.name == name] if source else []

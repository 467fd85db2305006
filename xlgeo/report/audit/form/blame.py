"""Which of the cells that match nothing are at fault. A cell is accused only when nothing unknown could excuse it."""

import re
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from itertools import islice

import numpy as np

from xlgeo.audit.sweep import naming
from xlgeo.audit.sweep.fit import Fit, Search
from xlgeo.audit.sweep.model import Item
from xlgeo.core.text import format_number
from xlgeo.report.audit.form.binding import is_constant, is_usual
from xlgeo.report.audit.form.evidence import Contrast, evidence
from xlgeo.report.audit.form.findings import Entry, Mark
from xlgeo.report.audit.form.idle import idle_cells
from xlgeo.report.audit.form.pairing import Pair, Pairing
from xlgeo.report.audit.form.repair import Repair, Repairer
from xlgeo.report.audit.form.sweeping import LOOKUPS, options
from xlgeo.workbook.form import Address

_MOST_NEAR, _MOST_DEEP = 10, 3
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
        self._repairer, self._elsewhere, self._odd = repairer, elsewhere, odd
        self._options = options(self.machine, self.sweep.binding)
        self.entries: dict[Address, Entry] = {}
        self.explained: set[Address] = set()
        """Failing cells whose fault has been placed, in them or before them."""

    def run(self) -> list[Entry]:
        # Repairs come first: once a later cell is mended, those that only looked wrong turn out to be its helpers.
        while self._mend():
            pass
        for pair, fit in self._failing():
            self._judge(pair, fit)
        if not self.pairing.results and not self.entries:
            self._try_unlabelled_results(list(self.pairing.pairs.values()))
        for pair in [x for x in self.pairing.pairs.values() if x.fits and x.fits[0].item in x.named]:
            self._check_branches(pair)
        for pair in [x for x in self.pairing.results if x.fits][-1:] if not self._options and not self.entries else ():
            self._check_mute_data(pair)
        for pair in self.pairing.pairs.values():
            self._check_errors(pair)
        for cell in idle_cells(self.pairing):
            self._give_a_use(cell)
        for cell in [pair.cell for pair in self.pairing.results]:
            self._check_forgotten_data(self.pairing.pairs[cell])
        return list(self.entries.values())

    def _add(self, entry: Entry) -> None:
        if entry.cell not in self.entries or self.entries[entry.cell].mark is not Mark.SLIP:
            self.entries[entry.cell] = entry

    def _carriers(self, pair: Pair) -> list[Pair]:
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
        carriers = [later for later in self._carriers(pair) if later.cell not in absorbed]
        if pair.claim.item.is_result and pair.fits and pair.fits[0].item.is_aside and not right:
            # One part of a settlement, say, with nothing to add the other to it.
            whole = (x for x in self.pairing.results if x is not pair and pair.claim.item in x.items)
            return any(x in after or (x.fits and not x.claim) for x in whole)
        return not carriers and bool(right or pair.fits)

    def _unknown(self, cone: list[Address]) -> list[Address]:
        """The inputs behind a cell that we could not read as data, or that we had to give one value."""
        typed = [x for x in cone if x not in self.machine.formulas and x not in self._options]
        unknown = [x for x in typed if not is_constant(self.machine.value(x))]
        binding = self.sweep.binding
        read = {parent for cell in cone for parent in self.machine.parents(cell)} & self.pairing.in_doubt
        for cell in sorted(read & binding.cells.keys() - binding.fixed):
            unknown += [cell] * (not is_usual(self.machine, cell, binding.cells[cell]))
        for tied in self._tied(cone):
            unknown += tied if len({self.machine.value(cell) for cell in tied}) > 1 else []
        return unknown

    def _tied(self, cone: list[Address]) -> list[list[Address]]:
        """The inputs that it reads as one datum. Two unit weights may well be one."""
        binding = self.sweep.binding
        read = {parent for cell in cone for parent in self.machine.parents(cell)}
        groups = (
            [cell for cell in binding.of(name) if cell in read]
            for name in sorted(binding.names - {"gamma", "gamma_sat"})
        )
        return [group for group in groups if len(group) > 1]

    def _failing(self, hunches: bool = False) -> Iterator[tuple[Pair, Fit]]:
        for pair in list(self.pairing.pairs.values()):
            is_open = pair.cell not in self.explained and pair.cell not in self._elsewhere
            if is_open and pair.claim and (not self._is_a_helper(pair) or (hunches and self._only_echoes(pair))):
                yield pair, pair.claim
            elif is_open and pair.hunch and hunches:
                yield pair, pair.hunch

    def _only_echoes(self, pair: Pair) -> bool:
        """It repeats another quantity under its own label, and no right result comes of it."""
        has_a_result = any(x.fits and pair.cell in self.pairing.ancestors[x.cell] for x in self.pairing.results)
        return pair.cell in self.machine.form.links.echoes and not has_a_result

    def _mend(self) -> bool:
        """Make the one repair that leaves most of the form right; False if there is none."""
        found: list[tuple[Repair, Pair, Fit]] = []
        for repair, pair, fit in self._repairs():
            found.append((repair, pair, fit))
            if repair.pairing.is_whole and repair.pairing.hunches <= self.pairing.hunches - bool(pair.hunch):
                break
        if found:
            self._accuse_with(
                *max(
                    found,
                    key=lambda x: (
                        x[0].pairing.is_whole,
                        -x[0].pairing.hunches,
                        x[0].pairing.merit,
                        x[0].cell in self._odd,
                    ),
                )
            )
        return bool(found)

    def _repairs(self) -> Iterator[tuple[Repair, Pair, Fit]]:
        """Last come the cells that match something, as a depth to the bottom does where the centre's was meant."""
        pairing = self.pairing
        for pair, fit in islice(self._failing(hunches=True), _MOST_NEAR):
            for cell in [x for x in self._odd if x in pairing.ancestors[pair.cell] and x not in self.explained][:1]:
                if repair := self._repairer.find(pairing, pair, fit, [cell], set(), wanted=lambda x: x.is_whole):
                    yield repair, pair, fit
        for deep in (False, True):
            for pair, fit in islice(self._failing(hunches=True), _MOST_DEEP if deep else _MOST_NEAR):
                near, cone = pairing.cone(pair.cell, self.explained), pairing.cone(pair.cell, self.explained, deep)
                unknown = self._unknown(cone)
                if not deep and (self._blame_pasted(pair, fit, unknown) or self._blame_units(pair, fit)):
                    self.explained.add(pair.cell)
                    continue
                if (deep and cone == near) or (fit.item.open and self._tied(cone)):
                    continue
                is_as_labelled = any(own.item in pair.named for own in pair.fits)
                if not deep and is_as_labelled:
                    yield from self._repairs_of_readers(pair)
                if repair := self._repairer.find(pairing, pair, fit, cone, set(unknown)):
                    yield repair, pair, fit
                if deep and not is_as_labelled:
                    yield from self._repairs_of_readers(pair)

    def _repairs_of_readers(self, pair: Pair) -> Iterator[tuple[Repair, Pair, Fit]]:
        """A cell may be right as something else, or for one case, and the fault be of the formula that takes it."""
        pairing = self.pairing
        is_something = pair.fits or (pair.claim and pair.claim.is_partial and not pair.claim.item.open)
        after = {later.cell for later in pairing.downstream(pair.cell)}
        for reader in [x for x in self._carriers(pair) if x.fits][:2] if is_something else ():
            item = reader.fits[0].item
            fit = pairing.search(reader, without=[pair.cell]).fit(item, pairing.target(reader.cell, item))
            cone = pairing.cone(reader.cell, self.explained)
            if not fit or not fit.wrong.any():
                continue
            unknown = set(self._unknown(cone))
            cone = [x for x in pairing.cone(reader.cell, self.explained, deep=True) if x in after]
            if repair := self._repairer.find(pairing, reader, fit, cone, unknown, wanted=lambda x: x.is_whole):
                yield repair, reader, fit

    def misread(self, pair: Pair, unread: Address) -> Entry | None:
        """The formula behind `pair` that would be right if it read a datum that nothing reads."""
        assert pair.claim is not None
        cone = self.pairing.cone(pair.cell, deep=True)
        repair = self._repairer.find(self.pairing, pair, pair.claim, cone, set(self._unknown(cone)), unread)
        if not repair or repair.brings != unread:
            return None
        self._accuse_with(repair, pair, pair.claim)
        return self.entries[repair.cell]

    def _give_a_use(self, idle: Address) -> None:
        """The formula that would read a cell which nothing reads, and so make a result follow a fuller method."""
        pairing = self.pairing
        results = [
            x for x in pairing.results if x.fits and not x.origins and x.cell not in pairing.ancestors.get(idle, ())
        ]
        for pair in (
            (results[:1] + results[1:][-1:]) if idle not in self.explained and idle in idle_cells(pairing) else ()
        ):
            cone = pairing.cone(pair.cell, self.explained, deep=True)
            repair = self._repairer.find(pairing, pair, pair.fits[0], cone, set(self._unknown(cone)), idle)
            if repair and repair.pairing.merit > pairing.merit:
                self._accuse_with(repair._replace(cause=f"{repair.cause}, que nada lee"), pair, pair.fits[0])
                return

    def _check_branches(self, pair: Pair) -> None:
        """A formula that would follow a fuller method if its test could ever send it down its other branch."""
        pairing, bound = self.pairing, self.sweep.binding.cells
        wired = [
            {bound[x].item.name} if x in bound else self.sweep.responses.get(x) for x in pairing.parents(pair.cell)
        ]
        if not all(wired) or pair.cell in self.explained or not pairing.uses(pair.cell, ("IF", "IFS", "CHOOSE")):
            return
        informed = Pair(pair.cell, frozenset().union(*wired), pair.named, pair.fits)  # type: ignore[arg-type]
        if informed.data <= pair.data:
            return

        def is_alive(mended: Pairing) -> bool:
            return mended.sweep.responses[pair.cell] >= informed.data

        if repair := self._repairer.find(pairing, informed, pair.fits[0], [pair.cell], set(), wanted=is_alive):
            cause = repair.cause if pair.data else f"Nunca toma una de sus ramas. {repair.cause}"
            self._accuse_with(repair._replace(cause=cause), informed, pair.fits[0])

    def _check_mute_data(self, result: Pair) -> None:
        """A datum that the result reads and never responds to, as when a test always picks the same case."""
        pairing, item = self.pairing, result.fits[0].item
        wired = {x.item.name for cell, x in self.sweep.binding.cells.items() if cell in pairing.ancestors[result.cell]}
        mute = (wired - result.data) & set(pairing.method.vital) & pairing.method.behind[item.name]
        informed = Pair(result.cell, result.data | mute, result.named)
        cone = pairing.cone(result.cell, self.explained, deep=True)
        fit = mute and pairing.search(informed, without=cone).fit(item, pairing.target(result.cell, item))
        if not fit or not fit.wrong.any():
            return

        def responds(mended: Pairing) -> bool:
            return mended.is_whole and mended.sweep.responses[result.cell] >= mute

        if repair := self._repairer.find(pairing, informed, fit, cone, set(self._unknown(cone)), wanted=responds):
            self._accuse_with(repair, informed, fit)

    def _judge(self, pair: Pair, fit: Fit) -> None:
        """A cell that no small change puts right."""
        pairing, cell = self.pairing, pair.cell
        cone = pairing.cone(cell, self.explained)
        unknown = self._unknown(cone)
        if fit.item.open and self._tied(cone):
            return
        later = pairing.downstream(cell)
        is_confirmed = any(not x.repeats for x in self._carriers(pair))
        waits = any(x.claim and fit.item in x.items for x in later) and not fit.item.is_result
        if any(x.claim and fit.item in x.items and x.claim.is_partial for x in later) or (waits and not is_confirmed):
            return  # the formula of one branch, perhaps: the cell that chooses among them will tell
        if not is_confirmed and self._is_one_part(pair, fit):
            return
        # An open quantity is wrong only if it is right for some water tables, or is plainly another one.
        is_plain = (fit.is_partial and "naf" in pair.data) or (pair.fits and is_confirmed)
        if (fit.item.open and (unknown or not is_plain)) or (fit.item.is_aside and not is_confirmed):
            return
        if not (fit.item in pair.named or is_confirmed or self._is_result(pair)):
            return
        self.explained.add(cell)
        if any(x in self.explained for x in pairing.ancestors[cell]) and not self._differs_by_itself(pair):
            return
        if odd := [self._odd[x] for x in cone if x in self._odd]:
            self._add(replace(odd[0], also=[cell], evidence=None if unknown else evidence(pairing, cell, fit)))
        elif unknown or self._may_be_meant(pair, fit) or any(pairing.uses(x, LOOKUPS) for x in cone):
            self._add(entry_for(cell, fit.item, Mark.UNCHECKED, self._doubt(pair, fit, unknown)))
        else:
            self._accuse(pair, fit, cone)

    def _is_one_part(self, pair: Pair, fit: Fit) -> bool:
        """Δe1 and Δe2 are each labelled as Δe, and only the cell that joins them can be held to the method."""
        joiners = [
            x for x in self.pairing.downstream(pair.cell) if x.claim and pair.cell in self.pairing.parents(x.cell)
        ]
        beside = (self.pairing.pairs.get(cell) for x in joiners for cell in self.pairing.parents(x.cell))
        return any(x and x is not pair and x.claim and x.claim.item is fit.item for x in beside)

    def _is_a_case(self, cell: Address) -> bool:
        return bool(_ONE_CASE.search(" ".join(self.machine.label(cell).whole)))

    def _may_be_meant(self, pair: Pair, fit: Fit) -> bool:
        """The formula for one case, or a variation on a result that the form also has right."""
        others = (x for x in self.pairing.results if x is not pair and pair.cell not in self.pairing.ancestors[x.cell])
        varies = not Contrast(self.pairing, pair.cell, fit).branch() and any(
            x.fits and not x.origins and fit.item in x.items for x in others
        )
        return varies or self._is_a_case(pair.cell)

    def _is_result(self, pair: Pair) -> bool:
        """With no label to say so. What a form does with a right result is its own affair."""
        if any(x.fits and x.cell in self.pairing.ancestors[pair.cell] for x in self.pairing.results):
            return False
        return bool(pair.claim and pair.claim.item.is_result and pair.claim.right.mean() > 0.3)

    def _differs_by_itself(self, pair: Pair) -> bool:
        """Whether every fault before it is among the values that its closest reading took from the form."""
        assert pair.claim is not None
        taken = set(pair.claim.cells)
        taken |= {origin for cell in taken if isinstance(cell, Address) for origin in self.pairing.pairs[cell].origins}
        return self.explained & self.pairing.ancestors[pair.cell] <= taken

    def _doubt(self, pair: Pair, fit: Fit, unknown: list[Address]) -> str:
        gaps = np.abs(self.pairing.rows.cells[pair.cell] - fit.ours)[fit.wrong] / np.fmax(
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

    def _blame_pasted(self, pair: Pair, fit: Fit, unknown: list[Address]) -> bool:
        """A cell that is right for the form's own data alone, behind which is a number that was once a formula."""
        pasted = [cell for cell in unknown if self.pairing.looks_pasted(cell)]
        example = self.sweep.example
        sure, doubtful = self.pairing.pins(pair.cell)
        target = self.pairing.target(pair.cell, fit.item)._replace(values=example.cells[pair.cell])
        data = pair.data | self.sweep.binding.every_name
        own = Search(example, data, sure, doubtful).fit(fit.item, target) if len(pasted) == 1 else None
        if not own or not own.matches:
            return False
        cause = f"Es un número escrito donde iría una fórmula: con otros datos, {pair.cell} deja de ser correcta"
        self._add(Entry(pasted[0], Mark.SLIP, cause, also=[pair.cell]))
        return True

    def _blame_units(self, pair: Pair, fit: Fit) -> bool:
        stated = self.machine.form.cell(pair.cell).unit
        if not naming.stated_size(stated, fit.item):
            return False
        other = self.pairing.search(pair).fit(fit.item, self.pairing.target(pair.cell, fit.item, any_unit=True))
        if not other or not other.matches:
            return False
        unit = next(unit for unit, size in naming.units_of(fit.item).items() if size == other.scale)
        entry = entry_for(pair.cell, fit.item, Mark.SLIP, f"El valor está en {unit}, y la hoja dice {stated}")
        entry.evidence = evidence(self.pairing, pair.cell, fit)
        self._add(entry)
        return True

    def _accuse_with(self, repair: Repair, pair: Pair, fit: Fit) -> None:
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
        self._add(entry)

    def _accuse(self, pair: Pair, fit: Fit, cone: list[Address]) -> None:
        cell, cause = pair.cell, f"No coincide con {fit.item.symbol} por ningún método reconocido"
        if pair.fits:
            cause = f"Tiene la fórmula de {pair.fits[0].item.symbol}, y se usa como {fit.item.symbol}"
            if pair.fits[0].item.is_aside:
                cause = f"Da «{pair.fits[0].item.description}», y se usa como «{fit.item.description}»"
        suspects = [x for x in cone if x in self.sweep.values and x != cell and x in self.machine.formulas]
        culprit = self._by_its_rows(cell, fit, suspects)
        entry = entry_for(cell, fit.item, Mark.SLIP, cause)
        if culprit:
            entry = Entry(culprit, Mark.SLIP, f"{cell} falla justo cuando toma el valor de esta celda", also=[cell])
        elif suspects:
            entry.cause += f". El error está en ella o en {listed(suspects[::-1])}"
            entry.also = suspects
        entry.evidence = evidence(self.pairing, cell, fit)
        self._add(entry)

    def _by_its_rows(self, cell: Address, fit: Fit, suspects: list[Address]) -> Address | None:
        """The last suspect that counts on the wrong rows and on hardly any other."""
        for suspect in reversed(suspects[-12:]) if fit.is_partial else ():
            counts = self.sweep.influence(suspect, cell)
            if (counts | ~fit.wrong).mean() > 0.97 and (counts & fit.right).sum() <= 0.25 * fit.right.sum():
                return suspect
        return None

    def _try_unlabelled_results(self, pairs: list[Pair]) -> None:
        """With no label to go by, only a repair can say that a cell was meant as the result."""
        method = self.pairing.method
        item = next((item for item in method.items if item.is_result), None)
        most = max((len(pair.data) for pair in pairs), default=0)
        for pair in [x for x in pairs if not x.items and len(x.data) >= max(most - 1, 3)][:2] if item else ():
            assert item is not None
            fit = self.pairing.search(pair).fit(item, self.pairing.target(pair.cell, item))
            cone = self.pairing.cone(pair.cell)
            if not fit or pair.cell in self._elsewhere or self._unknown(cone):
                continue
            if repair := self._repairer.find(self.pairing, pair, fit, cone, set()):
                self._accuse_with(repair, pair, fit)
                return

    def _check_errors(self, pair: Pair) -> None:
        """A division by zero where the method has a value, such as Nc at φ = 0."""
        if not pair.fits or not (broken := self.sweep.broken(pair.cell) & np.isfinite(pair.fits[0].ours)).any():
            return
        results = [x for x in self.pairing.results if x is pair or pair.cell in self.pairing.ancestors[x.cell]]
        if not results or not (self.sweep.broken(results[-1].cell) & broken).any():
            return
        chain = [x for x in self.sweep.cells if x in self.pairing.ancestors[pair.cell] or x == pair.cell]
        first = next(x for x in chain if (self.sweep.broken(x) & broken).any())
        if first not in self.entries and not any(x in self.entries for x in chain):
            # A form with no cohesion is for sand, and need not take φ = 0.
            mark = Mark.SLIP if "c" in self.sweep.binding.names or "phi" not in pair.data else Mark.NOTE
            cause = "Da un error de Excel con datos para los que el método sí tiene valor"
            entry = entry_for(first, pair.fits[0].item, mark, cause)
            entry.evidence = evidence(self.pairing, pair.cell, pair.fits[0]._replace(wrong=broken))
            self._add(entry)

    def chain(self, pair: Pair) -> Iterator[tuple[Pair, Fit]]:
        """A matched cell and the matched cells that it was matched with, each as what it was taken for."""
        pending = [(pair, fit) for fit in pair.fits[:1]]
        while pending:
            yield (last := pending.pop())
            for name, way in last[1].choices.items():
                source = self.pairing.pairs.get(way.cell)  # type: ignore[call-overload]
                pending += [(source, fit) for fit in source.fits if fit.item.name == name] if source else []

    def _spoiled_by(self, pair: Pair, fit: Fit, data: frozenset[str]) -> Fit | None:
        """How a right cell would fail if it had to take further data into account."""
        informed = Pair(pair.cell, pair.data | data, [fit.item])
        other = self.pairing.search(informed).fit(fit.item, self.pairing.target(pair.cell, fit.item))
        return other if other and other.wrong.any() else None

    def _check_forgotten_data(self, result: Pair) -> None:
        """A cell that is right for dry ground, say, in a result that takes the water into account elsewhere."""
        method = self.pairing.method
        is_one_branch = any(
            x.fits and x.fits[0].item in result.items
            for x in self.pairing.downstream(result.cell)
            if x.data > result.data or result.origins and not x.origins
        )
        for pair, fit in () if is_one_branch or self._is_a_case(result.cell) else self.chain(result):
            missed = (result.data - pair.data) & method.behind[fit.item.name] & set(method.vital)
            if not missed or pair.cell in self.explained or pair.origins:
                continue
            if other := self._spoiled_by(pair, fit, missed):
                informed, cone = Pair(pair.cell, pair.data | missed, pair.named), self.pairing.cone(pair.cell)
                if repair := self._repairer.find(self.pairing, informed, other, cone, set(self._unknown(cone))):
                    self._accuse_with(repair, informed, other)
                    return
                telling = {name for name in missed if self._spoiled_by(pair, fit, frozenset({name}))} or missed
                symbols = " ni ".join(sorted(method.by_name[name].symbol for name in telling))
                entry = entry_for(
                    pair.cell, fit.item, Mark.SLIP, f"No toma en cuenta {symbols}, como sí hace el resto del cálculo"
                )
                entry.evidence = evidence(self.pairing, pair.cell, other)
                self.explained.add(pair.cell)
                self._add(entry)

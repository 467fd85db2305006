"""The whole audit of a form: its methods, each swept under every option, and the faults that need no method."""

from collections.abc import Iterable, Iterator
from itertools import islice

import numpy as np

from xlgeo.audit.sweep import declared
from xlgeo.audit.sweep.model import Method
from xlgeo.core import registry
from xlgeo.core.declaration import Declaration
from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels import match_parameter
from xlgeo.core.text import quote
from xlgeo.report.audit.form import binding as bindings
from xlgeo.report.audit.form import copies, judging, mending, omissions, slips, tables, unused
from xlgeo.report.audit.form.blame import Blame
from xlgeo.report.audit.form.describing import described, reading
from xlgeo.report.audit.form.findings import Entry, FormAudit, Mark
from xlgeo.report.audit.form.idle import idle_cells
from xlgeo.report.audit.form.machine import Machine
from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.report.audit.form.repair import Repairer
from xlgeo.report.audit.form.request import FormRequest, Named
from xlgeo.report.audit.form.restated import restated
from xlgeo.report.audit.form.strata import laid_out
from xlgeo.report.audit.form.sweeping import MOST_CELLS, ROWS, Sweep, drawn, settings
from xlgeo.report.audit.form.totals import totals
from xlgeo.workbook.form import Address, Form
from xlgeo.workbook.recalc import Calculation

_MOST_READINGS, _MOST_FUNCTIONS = 30, 6
_MOST_EFFORT = 30000  # mixes
_GRAVITY = {mark: rank for rank, mark in enumerate(Mark)}


def _first_reading(machine: Machine, binding: bindings.Binding, tonnes: bool, effort: list[int]) -> Pairing:
    """Of the ways to lay out its strata, the one under which most of the form is right."""
    found: list[Pairing] = []
    for own in laid_out(machine, binding):
        rows = drawn(machine, own)
        rows.effort = effort
        found.append(Pairing(Sweep(machine, own, {}, rows), tonnes))
        if found[-1].is_whole:
            break
    best = max(found, key=lambda pairing: (pairing.is_whole, pairing.score))
    best.rivals = [pairing for pairing in found if pairing is not best and pairing.score > best.score - 4]
    return best


def _best_reading(machine: Machine, binding: bindings.Binding, tonnes: bool) -> Pairing:
    """Starting from the labels, take any other reading of an input under which more of the form is right."""
    best = _first_reading(machine, binding, tonnes, effort := [0])
    tried: list[object] = []
    allowed = _MOST_READINGS * min(1, 80 / max(len(best.sweep.cells), 1))
    while not best.is_whole and len(tried) < allowed and effort[0] < _MOST_EFFORT:
        change = next(
            (x for x in bindings.other_readings(machine, binding, tonnes, best.in_doubt) if x not in tried), None
        )
        if change is None:
            break
        tried.append(change)
        if binding.method.law:
            other = _first_reading(machine, binding.changed(change), tonnes, effort)
        else:
            other = Pairing(Sweep(machine, binding.changed(change), {}, best.rows), tonnes)
        # Some cell or other matches under almost any reading, so plain words yield only to a form that is all right.
        overrules = any(bindings.overrules(machine, binding, cell, bound) for cell, bound in change.items())
        if other.score >= best.score + 1 and (other.is_whole or not overrules):
            best, binding = other, binding.changed(change)
    return best


def _other_methods(machine: Machine) -> Iterator[Method]:
    """The functions whose every required argument the form labels, those with the most arguments first."""
    labels = [cell.label for cell in machine.form.inputs[:200]]
    found = []
    for function in filter(declared.can_be_swept, registry.declarations()):
        named = {p.name for label in labels for p in match_parameter(label, function.parameters)[:1]}
        required = {p.name for p in function.parameters if not p.optional and p.name in function.numbers}
        if len(named) > 1 and required <= named:
            found.append((len(required) + len(named) / 10, function))
    methods = (declared.method_of(function) for _, function in sorted(found, key=lambda x: -x[0]))
    return islice((method for method in methods if method and method not in declared.METHODS), _MOST_FUNCTIONS)


def _displaces(pairing: Pairing, usual: Pairing | None) -> bool:
    """A form that labels a datum which only the usual method has, such as the wedge's angle, follows that one."""
    if usual is None or pairing.is_whole:
        return bool(pairing.results)
    own = {item.name for item in pairing.method.shown}
    cells = usual.sweep.binding.cells.items()
    tells = any(x.item.name not in own and x.is_stated and x.item in usual.named(cell) for cell, x in cells)
    return bool(pairing.results) and not tells and pairing.score >= usual.score


def _only_borrows(pairing: Pairing, better: list[Pairing]) -> bool:
    """Whether all that it has for results are the labels of another method's, as «Qu» is of an uplift too."""
    theirs = {pair.cell for other in better for pair in other.results}
    borrowed = [x.cell in theirs and not x.fits and not (x.claim and x.claim.is_partial) for x in pairing.results]
    return not pairing.method.law and bool(borrowed) and all(borrowed)


def _is_moot(entry: Entry, pairings: list[Pairing]) -> bool:
    """Whether the sweep could not tell an odd formula from a copy, as when it gives every row's B one value."""
    for sweep in (pairing.sweep for pairing in pairings if entry.as_copy and entry.cell in pairing.pairs):
        copied = sweep.with_formula(entry.cell, entry.as_copy, None).rows.cells[entry.cell]
        if np.allclose(copied, sweep.rows.cells[entry.cell], equal_nan=True):
            return _reads_another_row(sweep.machine, entry)
    return False


def _reads_another_row(machine: Machine, entry: Entry) -> bool:
    tree = machine.swept(machine.parsed(entry.cell, entry.as_copy), entry.cell)
    return set(machine.read_by(tree)) != set(machine.parents(entry.cell))


def _place_faults(blame: Blame) -> list[Entry]:
    # Repairs come first: once a later cell is mended, those that only looked wrong turn out to be its helpers.
    while mending.mend(blame):
        pass
    for cell in idle_cells(blame.pairing):
        omissions.give_a_use(blame, cell)
    for pair, fit in blame.failing():
        judging.judge(blame, pair, fit)
    judging.temper(blame)
    if not blame.pairing.results and not blame.entries:
        mending.try_unlabelled_results(blame, list(blame.pairing.pairs.values()))
    for pair in [x for x in blame.pairing.pairs.values() if x.fits and x.fits[0].item in x.named]:
        omissions.check_branches(blame, pair)
    for pair in [x for x in blame.pairing.results if x.fits][-1:] if not blame.options and not blame.entries else ():
        omissions.check_mute_data(blame, pair)
    for pair in blame.pairing.pairs.values():
        omissions.check_errors(blame, pair)
    for cell in [pair.cell for pair in blame.pairing.results]:
        omissions.check_forgotten_data(blame, blame.pairing.pairs[cell])
    return list(blame.entries.values())


class _Auditor:
    def __init__(self, calculation: Calculation, request: FormRequest) -> None:
        self.machine = Machine(Form(calculation.book), calculation)
        self.function: Declaration | None = registry.find(request.function)[0] if request.function else None
        self.named = Named(self.machine, request)
        self.tonnes = bindings.in_tonnes(self.machine) or request.function.upper().endswith("_MKS")
        self.entries: dict[Address, Entry] = {}
        self.repairer = Repairer()
        self.degrees = list(slips.degrees_for_radians(self.machine))
        self.copies = list(copies.unlike_neighbours(self.machine))
        self.odd = {entry.cell: entry for entry in (*self.copies, *self.degrees) if entry.mark is Mark.SLIP}

    def add(self, entries: Iterable[Entry]) -> None:
        """A cell keeps the gravest that is said of it, and of those the first."""
        for entry in entries:
            old = self.entries.get(entry.cell)
            if old is None or _GRAVITY[entry.mark] < _GRAVITY[old.mark]:
                self.entries[entry.cell] = entry
                old, entry = entry, old or entry
            old.step, old.our_formula = old.step or entry.step, old.our_formula or entry.our_formula
            old.ours = entry.ours if old.ours is None else old.ours

    def add_new(self, entries: Iterable[Entry]) -> None:
        """Unless they are another face of a fault that is already placed."""
        for entry in entries:
            placed = {x for own in self.entries.values() if own.mark is Mark.SLIP for x in (own.cell, *own.also)}
            if entry.mark is Mark.CORRECT or placed.isdisjoint((entry.cell, *entry.also[:1])):
                self.add([entry])

    def pairings(self, methods: Iterable[Method], guessed: bool = False) -> list[Pairing]:
        found: list[Pairing] = []
        for method in methods:
            usual = next((x for x in found if x.method is method.instead_of), None)
            if usual and (usual.is_whole or any(x.fits for x in usual.results)):
                continue
            data, steps = self.named.of(method, self.tonnes)
            binding = bindings.bind(self.machine, method, self.tonnes, data)
            binding.steps.update(steps)
            if bindings.applies(self.machine, binding) or (self.function and binding.cells):
                pairing = _best_reading(self.machine, binding, self.tonnes)
                if method.instead_of and not _displaces(pairing, usual):
                    continue
                if pairing.score >= 1 or (pairing.results and not guessed):
                    found = [*(x for x in found if x is not usual), pairing]
        kept: list[Pairing] = []
        for pairing in sorted(found, key=lambda pairing: -pairing.score)[: 1 if guessed else None]:
            # γ·Df is a step of several methods, and alone is no sign of a second one.
            if not kept or (not _only_borrows(pairing, kept) and (pairing.results or pairing.score >= 3)):
                kept.append(pairing)
        return [pairing for pairing in found if pairing in kept]

    def methods_found(self) -> list[Pairing]:
        if self.function is None:
            return self.pairings(declared.METHODS) or self.pairings(_other_methods(self.machine), guessed=True)
        if (method := declared.method_of(self.function)) is None:
            raise XlgeoError(
                f"Un formato no se puede barrer contra {self.function.name}, que recibe tablas o es una revisión "
                "completa. Omita --funcion, o use la plantilla auditoria."
            )
        return self.pairings([method])

    def blamed(self, pairing: Pairing, elsewhere: set[Address]) -> tuple[Pairing, Blame]:
        """A fault may hide where the strata start. Then the reading that needs the fewest faults is the form's."""
        found = []
        for own in (pairing, *pairing.rivals):
            blame = Blame(own, self.repairer, elsewhere, self.odd)
            found.append((len(_place_faults(blame)) + 1.5 * (not blame.pairing.is_whole), own, blame))
            if found[-1][0] <= 1:
                break
        return min(found, key=lambda entry: entry[0])[1:]

    def sweep(self, pairing: Pairing, blame: Blame, elsewhere: set[Address]) -> int:
        """Returns the number of cases computed."""
        self.add(blame.entries.values())
        others = []
        for setting in settings(self.machine, pairing.sweep.binding)[1:]:
            others.append(
                Pairing(
                    Sweep(self.machine, blame.sweep.binding, setting, pairing.rows, blame.sweep.mended), self.tonnes
                )
            )
            other = Blame(others[-1], self.repairer, elsewhere, self.odd)
            other.explained |= blame.explained - blame.sweep.mended.keys()
            self.add_new(_place_faults(other))
        self.add_new(entry for entry in restated(blame.pairing) if entry.cell not in elsewhere)
        self.add_new(unused.typed_steps(pairing))
        self.add_new(unused.idle_factors(blame))
        self.add_new(unused.unread_data(blame))
        accused = {cell for cell, entry in self.entries.items() if entry.mark is Mark.SLIP}
        for own in (pairing, *others):
            entries = (
                x for x in described(own, self.function, accused) if x.cell not in elsewhere or x.mark is not Mark.NOTE
            )
            self.add(x for x in entries if own is pairing or self._is_unpaired(x.cell))
        return ROWS * (1 + len(others))

    def _is_unpaired(self, cell: Address) -> bool:
        return cell not in self.entries or self.entries[cell].mark is Mark.UNPAIRED

    def run(self, source: str) -> FormAudit:
        machine = self.machine
        self.add(tables.wrong_entries(machine))
        machine.patches = {cell: entry.ours for cell, entry in self.entries.items()}
        pairings, readings, mended = self.methods_found(), [], []
        for pairing in pairings:
            others = (other for other in pairings if other is not pairing)
            elsewhere = {cell for other in others for cell, pair in other.pairs.items() if pair.fits}
            # Two methods may both claim a cell by its label: it is for the one whose data it reads more of.
            elsewhere |= {
                cell
                for other in pairings
                for cell, pair in other.pairs.items()
                if pair.claim and cell in pairing.pairs and len(pair.data) > len(pairing.pairs[cell].data)
            }
            theirs = {pair.cell for other in pairings if other is not pairing for pair in other.results if pair.fits}
            elsewhere |= {cell for cell, behind in pairing.ancestors.items() if behind & theirs}
            chosen, blame = self.blamed(pairing, elsewhere)
            readings.append(reading(chosen, self.sweep(chosen, blame, elsewhere)))
            mended.append(blame.pairing)
        right = {cell for cell, entry in self.entries.items() if entry.mark in (Mark.CORRECT, Mark.OTHER_METHOD)}
        self.add_new(self.degrees)
        self.add_new(totals(pairings))
        # A sum that leaves a recognised step out may well match a plainer method.
        self.add_new(
            entry
            for entry in self.copies
            if entry.cell not in right or not right.isdisjoint(entry.also) or _is_moot(entry, pairings)
        )
        self.add_new(entry for entry in slips.ignored_inputs(machine) if entry.cell not in right)
        order = {cell: place for place, cell in enumerate(machine.in_order(set(self.entries)))}
        entries = sorted(self.entries.values(), key=lambda entry: (order.get(entry.cell, -1), entry.cell))
        return FormAudit(source, readings, entries, list(self._notes()), list(self._gaps(mended)))

    def _notes(self) -> Iterator[str]:
        yield from self.machine.form.book.warnings
        for name in self.named.cells.keys() - self.named.used:
            yield f"{quote(name)} no es un dato ni un paso de los métodos que se compararon, y no se usó."
        if problems := [problem for problem in self.machine.calculation.problems if not problem.inherited]:
            yield f"Quedan fuera {len(problems)} fórmulas que solo Excel calcula, como {problems[0]}."

    def _gaps(self, pairings: list[Pairing]) -> Iterator[str]:
        if not pairings:
            yield "No se reconoció ningún método: solo se buscaron los errores que no necesitan uno."
        for pairing in pairings:
            if not pairing.results:
                yield f"{pairing.method.title}: no se reconoció el resultado final, que queda sin comprobar."
            if pairing.sweep.left_out:
                yield f"Se barrieron las primeras {MOST_CELLS} fórmulas; quedan {pairing.sweep.left_out} sin comparar."
            vouched = {pair.cell for pair in pairing.results if pair.fits}
            theirs = {pair.cell for other in pairings if other is not pairing for pair in other.results if pair.fits}
            for pair in pairing.results:
                is_a_part = any(pair.cell in pairing.ancestors[cell] for cell in vouched)
                if self._is_unpaired(pair.cell) and not is_a_part and not theirs & pairing.ancestors[pair.cell]:
                    yield f"{pair.cell} parece un resultado, y no sigue ningún método reconocido. Revísela a mano."


def audit_form(calculation: Calculation, source: str, request: FormRequest | None = None) -> FormAudit:
    """The book is only read."""
    with np.errstate(all="ignore"):
        return _Auditor(calculation, request or FormRequest()).run(source)

"""The search for the one repair that explains most of a form's departures."""

from collections.abc import Iterator
from itertools import islice

from xlgeo.audit.sweep import naming
from xlgeo.audit.sweep.fit import Fit, Search
from xlgeo.report.audit.form.blame import Blame, entry_for
from xlgeo.report.audit.form.evidence import evidence
from xlgeo.report.audit.form.findings import Entry, Mark
from xlgeo.report.audit.form.pairs import Pair
from xlgeo.report.audit.form.repair import Repair
from xlgeo.workbook.form import Address

_MOST_NEAR, _MOST_DEEP = 10, 3


def mend(blame: Blame) -> bool:
    """Make the one repair that leaves most of the form right; False if there is none."""
    found: list[tuple[Repair, Pair, Fit]] = []
    for repair, pair, fit in _repairs(blame):
        found.append((repair, pair, fit))
        # To drop a factor that the form works out is the last thing to believe: the fault may be in the factor.
        drops_a_cell = not repair.is_a_slip and not blame.pairing.read <= repair.pairing.read
        if (
            not drops_a_cell
            and repair.pairing.is_whole
            and repair.pairing.hunches <= blame.pairing.hunches - bool(pair.hunch)
        ):
            break
    if found:
        blame.accuse_with(
            *max(
                found,
                key=lambda x: (
                    x[0].pairing.is_whole,
                    -x[0].pairing.hunches,
                    x[0].pairing.merit,
                    x[0].cell in blame.odd,
                ),
            )
        )
    return bool(found)


def _repairs(blame: Blame) -> Iterator[tuple[Repair, Pair, Fit]]:
    """Last come the cells that match something, as a depth to the bottom does where the centre's was meant."""
    pairing = blame.pairing
    odd = [*blame.odd, *(cell for cell, is_right in pairing.conversions.items() if not is_right)]
    for pair, fit in islice(blame.failing(hunches=True), _MOST_NEAR):
        for cell in [x for x in odd if x in pairing.ancestors[pair.cell] and x not in blame.explained][:1]:
            if repair := blame.repairer.find(pairing, pair, fit, [cell], set(), wanted=lambda x: x.is_whole):
                yield repair, pair, fit
    for deep in (False, True):
        for pair, fit in islice(blame.failing(hunches=True), _MOST_DEEP if deep else _MOST_NEAR):
            near, cone = pairing.cone(pair.cell, blame.explained), pairing.cone(pair.cell, blame.explained, deep)
            unknown = blame.unknown(cone)
            if not deep and (_blame_pasted(blame, pair, fit, unknown) or _blame_units(blame, pair, fit)):
                blame.explained.add(pair.cell)
                continue
            if (deep and cone == near) or (fit.item.open and blame.tied(cone)):
                continue
            is_as_labelled = any(own.item in pair.named for own in pair.fits)
            of_readers = list(_repairs_of_readers(blame, pair)) if not deep and is_as_labelled else []
            # A reader can always make up for a cell with one more term, so that alone does not clear the cell.
            yield from (x for x in of_readers if x[0].is_a_slip or x[0].gives_a_use)
            if repair := blame.repairer.find(pairing, pair, fit, cone, set(unknown)):
                yield repair, pair, fit
            yield from of_readers
            if deep and not is_as_labelled:
                yield from _repairs_of_readers(blame, pair)
    yield from _repairs_for_a_result(blame)


def _repairs_for_a_result(blame: Blame) -> Iterator[tuple[Repair, Pair, Fit]]:
    """The one change, however far back, that makes a result right from the data alone.

    It needs none of the cells on the way to have been understood.
    """
    pairing = blame.pairing
    failing = (x for x in pairing.results if (x.origins or not x.fits) and x.cell not in blame.elsewhere)
    for pair in [] if pairing.is_whole else [x for x in failing if x.cell not in blame.explained][:1]:
        item = next(item for item in pair.items if item.is_result)
        cone = pairing.cone(pair.cell, blame.explained, deep=True)
        bare = Pair(pair.cell, pairing.sweep.responses[pair.cell], pair.named)
        computed = [x for x in cone if x in pairing.ancestors]
        fit = pairing.search(bare, without=computed).fit(item, pairing.target(pair.cell, item))
        if not fit or not fit.wrong.any():
            continue
        bare.origins = computed
        unknown = set(blame.unknown(cone))
        if repair := blame.repairer.find(pairing, bare, fit, cone, unknown, wanted=lambda x: x.is_whole):
            yield repair, pair, fit


def _repairs_of_readers(blame: Blame, pair: Pair) -> Iterator[tuple[Repair, Pair, Fit]]:
    """A cell may be right as something else, or for one case, and the fault be of the formula that takes it."""
    pairing = blame.pairing
    is_something = pair.fits or (pair.claim and pair.claim.is_partial and not pair.claim.item.open)
    after = {later.cell for later in pairing.downstream(pair.cell)}
    for reader in [x for x in blame.carriers(pair) if x.fits][:2] if is_something else ():
        item = reader.fits[0].item
        fit = pairing.search(reader, without=[pair.cell]).fit(item, pairing.target(reader.cell, item))
        cone = pairing.cone(reader.cell, blame.explained)
        if not fit or not fit.wrong.any():
            continue
        unknown = set(blame.unknown(cone))
        cone = [x for x in pairing.cone(reader.cell, blame.explained, deep=True) if x in after]
        if repair := blame.repairer.find(pairing, reader, fit, cone, unknown, wanted=lambda x: x.is_whole):
            yield repair, reader, fit


def _blame_pasted(blame: Blame, pair: Pair, fit: Fit, unknown: list[Address]) -> bool:
    """A cell that is right for the form's own data alone, behind which is a number that was once a formula."""
    pasted = [cell for cell in unknown if blame.pairing.looks_pasted(cell) and blame.machine.value(cell) != 1]
    example = blame.sweep.example
    sure, doubtful = blame.pairing.pins(pair.cell)
    target = blame.pairing.target(pair.cell, fit.item)._replace(values=example.cells[pair.cell])
    data = pair.data | blame.sweep.binding.every_name
    own = Search(example, data, sure, doubtful).fit(fit.item, target) if len(pasted) == 1 else None
    if not own or not own.matches:
        return False
    cause = f"Es un número escrito donde iría una fórmula: con otros datos, {pair.cell} deja de ser correcta"
    blame.add(Entry(pasted[0], Mark.SLIP, cause, also=[pair.cell]))
    return True


def _blame_units(blame: Blame, pair: Pair, fit: Fit) -> bool:
    stated = blame.machine.form.cell(pair.cell).unit
    if not naming.stated_size(stated, fit.item) or pair.repeats in blame.explained:
        return False
    other = blame.pairing.search(pair).fit(fit.item, blame.pairing.target(pair.cell, fit.item, any_unit=True))
    if not other or not other.matches:
        return False
    unit = next(unit for unit, size in naming.units_of(fit.item).items() if size == other.scale)
    entry = entry_for(pair.cell, fit.item, Mark.SLIP, f"El valor está en {unit}, y la hoja dice {stated}")
    entry.evidence = evidence(blame.pairing, pair.cell, fit)
    blame.add(entry)
    return True


def try_unlabelled_results(blame: Blame, pairs: list[Pair]) -> None:
    """With no label to go by, only a repair can say that a cell was meant as the result."""
    method = blame.pairing.method
    item = next((item for item in method.items if item.is_result), None)
    most = max((len(pair.data) for pair in pairs), default=0)
    for pair in [x for x in pairs if not x.items and len(x.data) >= max(most - 1, 3)][:2] if item else ():
        assert item is not None
        fit = blame.pairing.search(pair).fit(item, blame.pairing.target(pair.cell, item))
        cone = blame.pairing.cone(pair.cell)
        if not fit or pair.cell in blame.elsewhere or blame.unknown(cone):
            continue
        if repair := blame.repairer.find(blame.pairing, pair, fit, cone, set()):
            blame.accuse_with(repair, pair, fit)
            return


def misread(blame: Blame, pair: Pair, unread: Address) -> Entry | None:
    """The formula behind `pair` that would be right if it read a datum that nothing reads."""
    assert pair.claim is not None
    cone = blame.pairing.cone(pair.cell, deep=True)
    repair = blame.repairer.find(blame.pairing, pair, pair.claim, cone, set(blame.unknown(cone)), unread)
    if not repair or repair.brings != unread:
        return None
    blame.accuse_with(repair, pair, pair.claim)
    return blame.entries[repair.cell]

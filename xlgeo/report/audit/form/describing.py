"""What the audit says of the cells that it does not accuse, and of the method as a whole."""

from collections.abc import Iterator

import numpy as np

from xlgeo.audit.sweep import declared
from xlgeo.audit.sweep.bearing_factors import AUTHORS
from xlgeo.audit.sweep.fit import Fit, departures
from xlgeo.audit.sweep.model import steps_by
from xlgeo.core import registry
from xlgeo.core.declaration import Declaration
from xlgeo.core.text import format_number
from xlgeo.report.audit.form.binding import is_constant
from xlgeo.report.audit.form.blame import entry_for, listed
from xlgeo.report.audit.form.evidence import Contrast
from xlgeo.report.audit.form.findings import Datum, Entry, Mark, Reading
from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.report.audit.form.pairs import Pair
from xlgeo.workbook.form import Address


def _authors(fit: Fit) -> list[str]:
    return [title for title in fit.titles if title[0].isupper() and not title.startswith(("Prandtl", "FS"))]


def _main_author(pairing: Pairing, function: Declaration | None) -> str:
    """That of the function that the user asked for, or else the one that most cells follow."""
    titles = [title for pair in pairing.pairs.values() for fit in pair.fits[:1] for title in _authors(fit)]
    asked = [author for author, (name, _) in AUTHORS.items() if function and name == function.name]
    return max(asked or pairing.method.authors, key=lambda author: sum(author in title for title in titles), default="")


def _ours(pairing: Pairing, pair: Pair, fit: Fit) -> float | None:
    """With the form's own data, unless the sweep gave one value to inputs that differ."""
    example, own = pairing.sweep.example, pairing.machine.value(pair.cell)
    if type(own) is not float or departures(example.cells[pair.cell], np.array([own]))[1][0]:
        return None
    value = float(example.value(fit.item.name, fit.choices)[0] / fit.scale)
    return value if np.isfinite(value) else None


def described(pairing: Pairing, function: Declaration | None, accused: set[Address]) -> Iterator[Entry]:
    author = _main_author(pairing, function)
    for pair in (pair for pair in pairing.pairs.values() if pair.cell in pairing.ancestors):
        fit = next(iter(pair.fits), pair.claim)
        faults = sorted(accused & pairing.ancestors[pair.cell])
        is_a_step = pair.taken and any(pair.taken[0] is x.item for y in pairing.downstream(pair.cell) for x in y.fits)
        if is_a_step or (pair.taken and not pair.data - {pair.taken[0].name} and not pair.fits and not faults):
            entry = Entry(pair.cell, Mark.UNPAIRED)
        elif pair.taken and faults and not pair.fits:
            entry = entry_for(pair.cell, pair.taken[0], Mark.CARRIED, f"Viene de {listed(faults)}")
        elif pair.taken and pair.is_given and (pair.claim or pair.hunch) and not pair.fits:
            cause = (
                f"{pair.taken[0].symbol} no coincide con ningún método reconocido. Se toma como dato: revísela a mano"
            )
            entry = entry_for(pair.cell, pair.taken[0], Mark.NOTE, cause)
        elif pair.taken and pair.is_given and not pair.fits:
            entry = entry_for(
                pair.cell, pair.taken[0], Mark.UNPAIRED, "Se toma como dato: el formato lo calcula a su modo"
            )
        elif fit and faults and (pair.origins or not pair.fits):
            entry = entry_for(pair.cell, fit.item, Mark.CARRIED, f"Viene de {listed(faults)}")
        elif fit and pair.fits:
            mark = Mark.CORRECT if all(author in title for title in _authors(fit)) else Mark.OTHER_METHOD
            doubt = [f"con el valor de {listed(pair.origins)}, que no se comprobó"] if pair.origins else []
            entry = entry_for(pair.cell, fit.item, mark, "; ".join([*fit.titles, *doubt]))
        elif faults:
            entry = Entry(pair.cell, Mark.CARRIED, f"Viene de {listed(faults)}")
        else:
            entry = Entry(pair.cell, Mark.UNPAIRED, f"Sale de {pair.repeats}" if pair.repeats else "")
        if fit and (pair.fits or pair.cell in accused):
            entry.ours = _ours(pairing, pair, fit)
        yield entry


def _closest(pairing: Pairing, pair: Pair, fit: Fit) -> str:
    """Our functions and variants, each as a whole, against one result of the form."""
    rows, found = pairing.rows, []
    data = {name: rows.data[name] for name in pair.data if name in rows.data}
    for earlier in (*reversed(pairing.upstream(pair.cell)), pair):
        data |= (
            {earlier.taken[0].name: rows.cells[earlier.cell] * earlier.taken[1]}
            if earlier.taken and earlier.is_given
            else {}
        )
        for own in earlier.fits[:1]:
            data |= {
                name: rows.value(name, own.choices) for name in own.choices if pairing.method.by_name[name].is_datum
            }
    data |= {name: rows.data[name] for name in pair.data & pairing.sweep.binding.names}
    data |= {argument: data[name] for argument, name in (("eB", "e1"), ("eL", "e2")) if name in data}
    data |= {name.partition("#")[0]: column for name, column in data.items()}
    if "theta" in data and "HB" not in data:
        data |= {"V": rows.data["V"], "HB": rows.data["V"] * np.tan(np.radians(data["theta"]))}
    theirs = pairing.rows.cells[pair.cell] * fit.scale
    for name in registry.index():
        if not name.startswith(tuple(pairing.method.functions.split())):
            continue
        function = registry.find(name)[0]
        if not declared.can_be_swept(function) or function.quantity is not fit.item.quantity:
            continue
        inputs = {x: data[x] for x in function.numbers if x in data}
        if any(not p.optional and p.name not in inputs for p in function.parameters):
            continue
        for title, options in declared.variants(function):
            ours = steps_by(name, options | inputs)[function.symbol]
            with np.errstate(all="ignore"):
                gaps = np.abs(theirs / ours - 1)
            if np.isfinite(gaps).mean() > 0.3:
                found.append((float(np.nanmean(np.fmin(gaps, 9))), f"{name} {title}".strip()))
    if not (found := [entry for entry in found if entry[0] < 0.5]):
        return ""
    best = sorted(found, key=lambda x: round(x[0], 3))
    if best[0][0] < 0.003:
        return f"{pair.cell} coincide con {best[0][1]}"
    near = [f"{title} ({format_number(100 * gap, 2)} %)" for gap, title in best]
    firsts = list({text.split()[0]: text for text in reversed(near)}.values())
    nearest = [text for text in near if text in firsts][:3]
    return f"Las funciones más cercanas a {pair.cell}, con su diferencia media: {', '.join(nearest)}"


def reading(pairing: Pairing, cases: int) -> Reading:
    machine, binding = pairing.machine, pairing.sweep.binding
    data = []
    for cell, bound in binding.cells.items():
        remarks = ["se supone la unidad"] if not bound.is_stated and bound.unit != "-" else []
        remarks += (
            ["por cómo responde el formato"]
            if bound.item not in pairing.named(cell) and cell not in binding.fixed
            else []
        )
        remarks += ["calculado en el formato"] if cell in machine.formulas else []
        first = binding.of(bound.item.name)[0]
        remarks += [f"en el barrido vale lo mismo que {first}"] if cell != first else []
        data.append(Datum(cell, bound.item.symbol, bound.unit, "; ".join(remarks)))
    behind = set().union(*(pairing.ancestors[pair.cell] for pair in pairing.results))
    held = [
        x for x in sorted(behind) if x not in machine.formulas and x not in binding.cells and x not in pairing.pairs
    ]
    closest, drawn = "", None
    if pairing.results:
        pair = pairing.results[0]
        fit = next(fit for fit in (*pair.fits, pair.claim) if fit and fit.item.is_result)
        closest = _closest(pairing, pair, fit)
        row = {name: float(column[0]) for name, column in pairing.sweep.example.data.items()}
        names = [
            name for name in ("naf", *pairing.method.core, *sorted(pair.data)) if name in pair.data & binding.names
        ]
        drawn = next(
            filter(None, (Contrast(pairing, pair.cell, fit).curve(row, x) for x in names if row[x] == row[x])), None
        )
    return Reading(
        pairing.method.title, data, [x for x in held if not is_constant(machine.value(x))], closest, cases, drawn
    )

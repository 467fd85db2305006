"""Showing a fault: where it arises, the simplest inputs that give it, and what it does to the result."""

import numpy as np

from xlgeo.audit.effects import Side
from xlgeo.audit.sweep.fit import TOLERANCE, Fit, departures
from xlgeo.audit.sweep.model import Column, Columns
from xlgeo.core.declaration import Role
from xlgeo.core.text import format_number
from xlgeo.report.audit.form.findings import Curve, Evidence
from xlgeo.report.audit.form.machine import numbers
from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.report.audit.form.sweeping import Sweep, example_of
from xlgeo.workbook.form import Address

_POINTS, _STARTS = 21, 4
_SIDES = {Side.UNSAFE: ", del lado inseguro", Side.SAFE: ", del lado conservador"}


class Contrast:
    """A cell against its right values: those of the `mended` form if there is one, and otherwise those of `fit`."""

    def __init__(self, pairing: Pairing, cell: Address, fit: Fit, mended: Sweep | None = None) -> None:
        self.pairing, self.cell, self.fit, self.mended = pairing, cell, fit, mended
        self.form, self.data, self.binding = pairing.machine.form, pairing.rows.data, (mended or pairing.sweep).binding
        self.example = example_of(pairing.machine, self.binding)
        self.ours, self.right, self.wrong = fit.ours, fit.right, fit.wrong
        if mended:
            self.ours = np.where(np.isnan(fit.ours), np.nan, mended.rows.cells[cell])
            self.right, self.wrong = departures(pairing.rows.cells[cell], self.ours)

    def on(self, data: Columns) -> tuple[Column, Column]:
        """Their values and ours on other rows; ours are NaN where the row is not realistic."""
        rows, fit, known = self.pairing.sweep.on(data), self.fit, self.binding.every_name
        counts = self.pairing.method.valid({name: x if name in known else x * np.nan for name, x in data.items()})
        counts = counts & fit.item.matters(data) if fit.item.matters else counts
        source = self.mended.on(data) if self.mended else rows
        ours = source.value(fit.item.name, fit.choices) / fit.scale
        if self.mended:
            ours = np.where(np.isnan(ours), np.nan, source.cells[self.cell])
        return rows.cells[self.cell], np.where(counts, ours, np.nan)

    def _distance(self, row: dict[str, float]) -> int:
        return sum(row[name] != value for name, value in self.example.items())

    def _simplified(self, row: dict[str, float], least: float) -> dict[str, float]:
        """The row with every datum put back to the form's own that the fault can do without."""
        while changed := [name for name, value in self.example.items() if row[name] != value]:
            trials = [row | self.example, *(row | {name: self.example[name]} for name in changed)]
            left = _gaps(*self.on({name: np.array([trial[name] for trial in trials]) for name in row}))
            if left.max() < least:
                break
            row = trials[0] if left[0] >= least else trials[int(np.argmax(left))]
        return row

    def simplest(self) -> dict[str, float]:
        gaps = np.where(self.wrong, _gaps(self.pairing.rows.cells[self.cell], self.ours), -1)
        found = []
        for start in np.argsort(-gaps)[: min(_STARTS, int(self.wrong.sum()))]:
            row = {name: float(column[start]) for name, column in self.data.items()}
            found.append(self._simplified(row, min(3 * TOLERANCE, gaps[start] / 2)))
            if self._distance(found[-1]) <= 1:
                break
        return min(found, key=self._distance)

    def _title(self, cell: Address, symbol: str, unit: str) -> str:
        return (self.form.cell(cell).symbol or symbol) + f" [{unit}]" * (unit not in ("", "-"))

    def curve(self, row: dict[str, float], name: str) -> Curve | None:
        swept = self.data[name]
        if not self.binding.of(name) or not np.ptp(swept) > 0:
            return None
        bound = self.binding.cells[source := self.binding.of(name)[0]]
        high = max(swept.max(), row[name])
        if name == "naf":  # far below, nothing happens
            high = np.fmin(high, row["Df"] + 2 * row["B"]) if not self.pairing.method.law else high
        x = np.unique(swept) if name == "phi" else np.linspace(min(swept.min(), row[name]), high, _POINTS)
        theirs, ours = self.on({key: x if key == name else np.full(len(x), row[key]) for key in row})
        kept = np.isfinite(theirs) & np.isfinite(ours)
        if kept.sum() < 3:
            return None
        x_title = self._title(source, bound.item.symbol, bound.unit)
        y_title = self._title(self.cell, self.fit.item.symbol, self.form.cell(self.cell).unit)
        return Curve(x_title, y_title, (x[kept] / bound.size).tolist(), theirs[kept].tolist(), ours[kept].tolist())

    def branch(self) -> str:
        """The narrowest branch that has every wrong row, if the cell is right elsewhere."""
        found = []
        for branch in self.pairing.method.branches:
            inside, is_named = branch.holds(self.data), self.binding.every_name & set(branch.data.split())
            if is_named and not (self.wrong & ~inside).any() and (self.right & ~inside).sum() > 3:
                found.append((int(inside.sum()), branch.text))
        return min(found, default=(0, ""))[1]

    def effect(self) -> tuple[str, Side]:
        """On the first result that the cell reaches."""
        pairing, cell = self.pairing, self.cell
        result = next((x for x in pairing.results if x.cell == cell or cell in pairing.ancestors[x.cell]), None)
        if result is None:
            return "", Side.UNKNOWN
        theirs = pairing.rows.cells[result.cell]
        forced = np.asarray(np.where(self.wrong, self.ours, pairing.rows.cells[cell]))
        right = numbers((self.mended or pairing.sweep).run(self.data, {cell: forced.tolist()})[result.cell])
        gaps = np.nan_to_num((theirs - right) / np.abs(right), posinf=0, neginf=0)
        if np.abs(gaps).max() <= 1e-3:
            return "", Side.NONE if np.isfinite(theirs[self.wrong]).any() else Side.UNKNOWN
        item = next(item for item in result.items if item.is_result)
        if item.role is Role.NEUTRAL:
            return f"{item.symbol} ({result.cell}) sale {_worst(gaps)}", Side.UNKNOWN
        unsafe = gaps * (1 if item.role is Role.CAPACITY else -1) > 1e-3
        text = f"{item.symbol} ({result.cell}) sale {_worst(gaps[unsafe] if unsafe.any() else gaps)}"
        return text, Side.UNSAFE if unsafe.any() else Side.SAFE

    def change(self, name: str, value: float) -> str:
        sources = self.binding.cells if name in self.binding.names else self.binding.unread
        source, bound = next(pair for pair in sources.items() if pair[1].item.name == name)
        unit = {"-": "", "°": "°"}.get(bound.unit, f" {bound.unit}")
        symbol = self.form.cell(source).symbol or bound.item.symbol
        return f"{symbol} = {format_number(value / bound.size, 4)}{unit} en {source}"


def _gaps(theirs: Column, ours: Column) -> Column:
    """Relative; 0 where they agree, and 1 where only we have a value."""
    gaps = np.where(departures(theirs, ours)[1], np.fmin(np.abs(theirs - ours) / np.abs(ours), 10), 0)
    return np.where(np.isnan(theirs) & np.isfinite(ours), 1, gaps)


def _worst(gaps: Column) -> str:
    worst = 100 * float(gaps[np.argmax(np.abs(gaps))])
    if worst > 900:
        return "más de 10 veces mayor"
    return f"hasta un {format_number(abs(worst), 2)} % {'mayor' if worst > 0 else 'menor'}"


def evidence(pairing: Pairing, cell: Address, fit: Fit, mended: Sweep | None = None) -> Evidence | None:
    contrast = Contrast(pairing, cell, fit, mended)
    if not contrast.wrong.any():
        return None
    row, example = contrast.simplest(), contrast.example
    read = sorted((mended or pairing.sweep).responses.get(cell, ()))
    lacking = [name for name in read if name not in example]  # such as a water table left blank
    changed = [name for name in example if row[name] != example[name]] + lacking
    changes = [f"«{value}» en {source}" for source, value in pairing.sweep.setting.items()]
    changes += [contrast.change(name, row[name]) for name in changed]
    theirs, ours = contrast.on({name: np.array([value]) for name, value in row.items()})
    branch, (effect, side) = contrast.branch(), contrast.effect()
    extent = f"Falla en {contrast.wrong.sum()} de {(contrast.wrong | contrast.right).sum()} casos"
    extent += f", todos {branch}" * bool(branch) + f"; {effect}" * bool(effect) + _SIDES.get(side, "")
    varied = [*changed, *(name for name in pairing.method.core if name in read), *read]
    drawn = next(filter(None, (contrast.curve(row, name) for name in varied)), None)
    return Evidence(
        changes, float(theirs[0]), float(ours[0]), contrast.form.cell(cell).unit, branch, f"{extent}.", side, drawn
    )

"""One form computed over realistic data, under one setting of its options."""

import re
from collections.abc import Mapping
from functools import cached_property

import numpy as np

from xlgeo.audit.sweep.fit import Rows
from xlgeo.audit.sweep.model import Column, Columns
from xlgeo.audit.sweep.naming import OPTIONS
from xlgeo.core.errors import CellError
from xlgeo.core.text import fold
from xlgeo.report.audit.form.binding import Binding, number_in
from xlgeo.report.audit.form.columnar import LEAST_WORD, Columnar, number
from xlgeo.report.audit.form.machine import Machine, Values, calls_in, numbers
from xlgeo.workbook.calc.syntax import Call, Constant, Node, Range
from xlgeo.workbook.calc.values import Operand
from xlgeo.workbook.form import Address

ROWS = 120
MOST_CELLS = 1200
LOOKUPS = ("VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "INDEX", "MATCH", "FORECAST", "TREND")
_SEED, _NUDGED, _MOST_SETTINGS = 19, 30, 8


def cell_of(node: Node, row: int) -> Address | None:
    if isinstance(node, Range) and (area := node.at(row)).is_cell:
        return Address(node.sheet.name, area.top, area.left)
    return None


def _keys(call: Call, row: int) -> list[Operand]:
    """What a lookup may be asked for."""
    if call.name not in ("VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "MATCH") or len(call.arguments) < 2:
        return []
    table = call.arguments[1]
    if not isinstance(table, Range):
        return []
    area = table.at(row)
    grid = table.sheet.values(
        area._replace(bottom=min(area.bottom, area.top + 200), right=min(area.right, area.left + 60))
    )
    keys = grid[0] if call.name == "HLOOKUP" or len(grid) == 1 else [line[0] for line in grid]
    return [key for key in keys if key is not None]


def options(machine: Machine, binding: Binding) -> dict[Address, list[Operand]]:
    """The inputs that choose a branch, such as «cuadrada» or a 1, 2, 3, each with the values that formulas test for."""
    inputs = {cell.address for cell in machine.form.inputs} - binding.cells.keys()
    found: dict[Address, list[Operand]] = {}
    for reader in list(machine.formulas)[: 3 * MOST_CELLS]:
        for call in calls_in(machine.parsed(reader)):
            cell = cell_of(call.arguments[0], reader.row) if call.arguments else None
            cell = machine.form.links.echoes.get(cell, cell) if cell else None
            if cell is None or cell not in inputs:
                continue
            tested = [node.value for node in call.arguments[1:] if isinstance(node, Constant)]
            if call.name in ("=", "<>") and tested and tested[0] not in (0, "", None):
                found.setdefault(cell, []).append(tested[0])
            elif call.name == "CHOOSE":
                found.setdefault(cell, []).extend(map(float, range(1, len(call.arguments))))
            elif isinstance(machine.value(cell), str) and (keys := _keys(call, reader.row)):
                found.setdefault(cell, []).extend(keys[:5])
    return found


def settings(machine: Machine, binding: Binding) -> list[dict[Address, Operand]]:
    """The form as it stands, and then with each option in turn at each other value."""
    swept = set(machine.reached(binding.cells))
    found: list[dict[Address, Operand]] = [{}]
    for cell, tested in options(machine, binding).items():
        if swept.isdisjoint(machine.reached([cell])):
            continue
        own = machine.value(cell)
        values = {str(value).casefold(): value for value in (own, *tested)}
        others = list(values.values())[1:]
        if str(own).casefold() in (str(value).casefold() for value in tested):  # for the branch that no test names
            others += _untested(machine, cell, values)
        found += [{cell: value} for value in others]
    return found[:_MOST_SETTINGS]


def _untested(machine: Machine, cell: Address, values: Mapping[str, Operand]) -> list[Operand]:
    """The entries of the cell's drop-down list that no formula names, or the options written by it; or else some
    other value.
    """
    sheet = machine.form.book.sheet(cell.sheet)
    for rule in sheet.root.iterfind("{*}dataValidations/{*}dataValidation"):
        listed = rule.findtext("{*}formula1") or ""
        if str(cell).rpartition("!")[2] in rule.get("sqref", "").split() and listed.startswith('"'):
            words = [word.strip() for word in listed.strip('"').split(",")]
            if isinstance(machine.value(cell), str):
                return [word for word in words if word.casefold() not in values]
    beside = (x.value for x in sheet.rows.get(cell.row, {}).values() if isinstance(x.value, str))
    words = [word for text in beside for word in re.findall(r"\w+", text) if fold(word) in OPTIONS]
    if offered := [word for word in dict.fromkeys(words) if word.casefold() not in values]:
        return [*offered]
    own = [value for value in values.values() if type(value) is float]
    return [max(own) + 1 if own else "(otro)"]


def _tabulated_angles(machine: Machine, binding: Binding) -> list[float]:
    """A form that reads its factors from a table answers only for the angles in it."""
    for reader in machine.reached(binding.of("phi"))[:MOST_CELLS]:
        for call in calls_in(machine.parsed(reader)):
            keys = [key for key in _keys(call, reader.row) if type(key) is float]
            if len(keys) >= 4 and keys == sorted(keys) and 20 <= keys[-1] <= 60:
                return [key for key in keys if key == 0 or 10 <= key <= 45]
    return []


def example_of(machine: Machine, binding: Binding) -> dict[str, float]:
    """The form's own data, in our units."""
    cells = [*reversed(binding.unread.items()), *reversed(binding.cells.items())]
    values = {bound.item.name: number_in(machine.value(cell)) * bound.size for cell, bound in cells}
    return {name: value for name, value in values.items() if np.isfinite(value)}


def drawn(machine: Machine, binding: Binding) -> Rows:
    method = binding.method
    example = example_of(machine, binding)
    data = method.draw(np.random.default_rng(_SEED), ROWS, example)
    if "phi" in data and (angles := _tabulated_angles(machine, binding)):
        frictional = np.resize([angle for angle in angles if angle] or [30.0], ROWS)
        data["phi"] = np.where((data["phi"] > 0) | (0 not in angles), frictional, 0)
    for item in method.items:
        if item.is_datum and item.name not in data:
            data[item.name] = np.full(ROWS, example.get(item.name, np.nan))
    return Rows(method, data, {})


class Numbers(dict[object, Column]):
    """Each cell's column of numbers, made when it is first asked for."""

    def __init__(self, machine: Machine, values: Values, count: int) -> None:
        self._machine, self._values, self._count = machine, values, count

    def __missing__(self, cell: Address) -> Column:
        self[cell] = numbers(self._values.get(cell) or [self._machine.value(cell)] * self._count)
        return self[cell]


class Sweep:
    """`cells` are the formulas that the data reach, in order."""

    def __init__(
        self,
        machine: Machine,
        binding: Binding,
        setting: Mapping[Address, Operand],
        rows: Rows,
        mended: Mapping[Address, Node] | None = None,
    ) -> None:
        self.mended = mended or {}
        self.machine, self.binding, self.setting, self.method = machine, binding, setting, binding.method
        sources = [*binding.cells, *setting]
        changing = {*machine.reached(sources), *self.mended, *machine.reached(self.mended)} - set(sources)
        reached = machine.in_order(changing, self.mended)
        self.cells, self.left_out = reached[:MOST_CELLS], len(reached[MOST_CELLS:])
        self.values = self.run(rows.data)
        self.rows = rows.with_cells(Numbers(machine, self.values, rows.count))

    def with_formula(self, cell: Address, text: str, brings: Address | None) -> "Sweep":
        """The form with one formula mended, which may read a datum that nothing read."""
        binding, machine = self.binding, self.machine
        if brings in binding.unread:
            binding = binding.changed({brings: binding.unread[brings]})
        mended = {**self.mended, cell: machine.swept(machine.parsed(cell, text), cell)}
        return Sweep(machine, binding, self.setting, self.rows, mended)

    def _typed(self, data: Columns) -> Values:
        count = len(next(iter(data.values())))
        typed: Values = {cell: [value] * count for cell, value in self.setting.items()}
        for cell, bound in self.binding.cells.items():
            column = np.round(data[bound.item.name] / bound.size, 11)
            typed[cell] = [self.machine.value(cell) if value != value else value for value in column.tolist()]
        return typed

    def run(self, data: Columns, forced: Values | None = None) -> Values:
        """The form on other data. The `forced` cells take those values instead of their own."""
        forced = forced or {}
        cells = [cell for cell in self.cells if cell not in forced]
        return self.machine.run(self._typed(data) | forced, len(next(iter(data.values()))), cells, self.mended)

    def on(self, data: Columns) -> Rows:
        count = len(next(iter(data.values())))
        return Rows(self.method, data, Numbers(self.machine, self.run(data), count))

    @cached_property
    def example(self) -> Rows:
        """One row, with the form's own data."""
        own = example_of(self.machine, self.binding)
        return self.on({name: np.array([own.get(name, np.nan)]) for name in self.rows.data})

    @cached_property
    def responses(self) -> dict[Address, frozenset[str]]:
        """The data that each cell responds to. A formula may name more, on a branch that its options rule out."""
        found: dict[Address, set[str]] = {cell: set() for cell in self.cells}
        columns = {cell: np.array([number(x) for x in own[: 2 * _NUDGED + 1]]) for cell, own in self.values.items()}
        names = sorted(self.binding.names)
        # A row for each datum, in which it alone takes other values, and a last one with none changed.
        values = {cell: column[:_NUDGED] for cell, column in columns.items()}
        for cell, bound in self.binding.cells.items():
            is_nudged = np.arange(len(names) + 1)[:, None] == names.index(bound.item.name)
            values[cell] = np.where(is_nudged, columns[cell][_NUDGED + 1 :], values[cell])
        for cell in self.cells:
            tree = self.mended.get(cell) or self.machine.tree(cell)
            values[cell] = Columnar(self.machine, values, cell, most_slow=_NUDGED * (len(names) + 1)).of(tree)
            own = np.broadcast_to(values[cell], (len(names) + 1, _NUDGED))
            own = np.where(np.abs(own) < LEAST_WORD, own, np.nan)
            stays = np.isclose(own[:-1], own[-1], 1e-9, 1e-13, equal_nan=True).all(axis=1)
            found[cell] = {name for name, is_same in zip(names, stays, strict=True) if not is_same}
        return {cell: frozenset(names) for cell, names in found.items()}

    def influence(self, source: Address, cell: Address) -> Column:
        """The rows on which `cell` takes anything from `source`."""
        nudged = [value * 1.003 + 1e-6 if type(value) is float else value for value in self.values[source]]
        after = numbers(self.run(self.rows.data, {source: nudged})[cell])
        return ~np.isclose(after, self.rows.cells[cell], 1e-9, 0, equal_nan=True)

    def broken(self, cell: Address) -> Column:
        """The rows on which a cell is an error of arithmetic."""
        return np.array([value in (CellError.DIV0, CellError.NUM) for value in self.values[cell]])

"""Computing a form for many sets of inputs at once.

The workbook engine evaluates one formula down many rows. Here each «row» is a set of inputs instead: references are
fixed, and read the value of their cell in that set. Only the formulas that a change reaches are evaluated.
"""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import TypeAlias

import numpy as np

from xlgeo.audit.sweep.model import Column
from xlgeo.core.errors import CellError
from xlgeo.workbook.address import Area
from xlgeo.workbook.calc.scope import Function, Scope, scalar_function, taking
from xlgeo.workbook.calc.syntax import Call, Constant, Node, Range
from xlgeo.workbook.calc.values import Operand, Reference, Rows, Unknown, to_number, top_left
from xlgeo.workbook.form import Address, Form
from xlgeo.workbook.formula import Formula, tokenize
from xlgeo.workbook.recalc import Calculation

Values: TypeAlias = dict[Address, list[Operand]]

CELL, GRID = "swept cell", "swept range"
HOLE, HOLE_CELL = "987654.321", Address("", 0, 0)
"""A number that stands in a formula for whatever is being tried in its place, and the cell that it is read from."""
_LARGEST_GRID = 3000
# They read cells that their formula does not name, or depend on where they stand.
_OPAQUE = ("OFFSET", "INDIRECT", ":", " ", "ROW", "COLUMN", "RAND", "RANDBETWEEN", "ANCHORARRAY")


def _mathematical(function: Callable[..., float], least: int = 1, most: int = 1) -> Function:
    """The function library costs a millisecond a call, and a search for a fault makes thousands."""

    def one(*operands: Operand) -> Operand:
        try:
            return float(function(*map(to_number, operands)))
        except (ValueError, ArithmeticError):
            return CellError.NUM

    return taking(least, most, scalar_function(one))


_QUICK = {
    **{name: _mathematical(getattr(math, name.lower())) for name in ("TAN", "SIN", "COS", "ATAN", "ASIN", "ACOS")},
    **{name: _mathematical(getattr(math, name.lower())) for name in ("EXP", "SQRT", "RADIANS", "DEGREES", "LOG10")},
    "LN": _mathematical(math.log),
    "LOG": _mathematical(lambda number, base=10: math.log(number, base), most=2),
    "PI": _mathematical(lambda: math.pi, 0, 0),
    # Rounding to some decimals is no fault, and would pass for one a few cells further on.
    "ROUND": _mathematical(lambda x, digits: x if digits >= 1 else _whole(x, 10.0 ** -int(digits)), 2, 2),
}


def _whole(number: float, unit: float) -> float:
    return math.copysign(math.floor(abs(number) / unit + 0.5) * unit, number)


def numbers(values: Sequence[Operand]) -> Column:
    return np.array([value if type(value) is float else np.nan for value in values])


def calls_in(node: Node) -> Iterator[Call]:
    pending = [node]
    while pending:
        if isinstance(node := pending.pop(), Call):
            yield node
            pending += node.arguments


class Machine:
    """`patches` replace constants of the form in every run, such as a wrong entry of a table."""

    def __init__(self, form: Form, calculation: Calculation) -> None:
        self.form, self.calculation = form, calculation
        self.patches: dict[Address, Operand] = {}
        self._values: Mapping[Address, list[Operand]] = {}
        functions = {**calculation.context.functions, **_QUICK, CELL: self._cell, GRID: self._grid}
        self._context = replace(calculation.context, functions=functions, memo={}, calls=None)
        self.formulas = {cell.address: cell.formula or "" for cell in form.computed}
        self._inputs = {cell.address for cell in form.inputs}
        self.tree, self.parents, self.children = cache(self._tree), cache(self._parents), cache(form.links.readers_of)
        self._members, self.functions = cache(self._members_of), cache(self._functions)
        self.label, self.parsed, self.value = cache(form.label), cache(self._parsed), cache(self._value)

    def _value(self, cell: Address) -> Operand:
        """As the form stands."""
        value = self.calculation.value(*cell)
        return float(value) if type(value) is int else value

    @cached_property
    def holders(self) -> dict[object, list[Address]]:
        """For each number, the formulas that have it written in them."""
        found: dict[object, list[Address]] = {}
        for cell, text in self.formulas.items():
            for number in {float(token.body) for token in tokenize(text) if token.kind == "number"}:
                found.setdefault(number, []).append(cell)
        return found

    @cached_property
    def words(self) -> list[str]:
        """The texts, in their quotes, that formulas compare something with."""
        found = (word for text in self.formulas.values() for word in re.findall(r'[=>]\s*("[^"]+")', text))
        return list(dict.fromkeys(found))[:12]

    def _parsed(self, cell: Address, text: str | None = None) -> Node:
        formula = Formula(self.formulas[cell] if text is None else text, cell.row, cell.column)
        return self._context.resolver.parse(formula, self.form.book.sheet(cell.sheet), cell.row, cell.column)

    def looks_computed(self, cell: Address) -> bool:
        """Whether it stands among formulas."""
        return any(cell._replace(row=cell.row + step) in self.formulas for step in (-1, 1))

    def _functions(self, cell: Address) -> frozenset[str]:
        return frozenset(call.name for call in calls_in(self.parsed(cell))) if cell in self.formulas else frozenset()

    def _tree(self, cell: Address) -> Node:
        return self.swept(self.parsed(cell), cell)

    def swept(self, node: Node, cell: Address, has_a_hole: bool = False) -> Node:
        """A formula of that cell, made to read each set of inputs."""
        if isinstance(node, Range):
            area = node.at(cell.row)
            if area.is_cell:
                return Call(CELL, (Constant(Address(node.sheet.name, area.top, area.left)),))
            return Call(GRID, (Constant(Reference(node.sheet, area)),))
        if has_a_hole and isinstance(node, Constant) and node.value == float(HOLE):
            return Call(CELL, (Constant(HOLE_CELL),))
        if isinstance(node, Call) and node.name in _OPAQUE:
            return Constant(Unknown(f"usa {node.name}"))
        if isinstance(node, Call):
            return Call(node.name, tuple(self.swept(argument, cell, has_a_hole) for argument in node.arguments))
        return node

    def _members_of(self, sheet: str, area: Area) -> list[Address]:
        """The cells of a range that may change."""
        rows = self.form.book.sheet(sheet).rows
        held = (Address(sheet, row, column) for row in rows if area.top <= row <= area.bottom for column in rows[row])
        return [x for x in held if area.contains(*x[1:]) and (x in self.formulas or x in self._inputs)]

    def _parents(self, cell: Address) -> list[Address]:
        found = []
        for sheet, area in self.form.links.reads.get(cell, ()):
            found += [Address(sheet, area.top, area.left)] if area.is_cell else self._members(sheet, area)
        return list(dict.fromkeys(found))

    def read_by(self, tree: Node) -> list[Address]:
        """The parents of a formula that `swept` gave."""
        if not isinstance(tree, Call):
            return []
        if tree.name not in (CELL, GRID):
            return list(dict.fromkeys(cell for argument in tree.arguments for cell in self.read_by(argument)))
        read = tree.arguments[0].value  # type: ignore[union-attr]
        return [read] if tree.name == CELL else self._members(read.sheet.name, read.area)

    def _cell(self, scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        cell = call.arguments[0].value  # type: ignore[union-attr]
        if (values := self._values.get(cell)) is not None:
            return [values[row] for row in rows]
        stored = scope.store.column(self.form.book.sheet(cell.sheet), cell.column, (cell.row,))[0]
        return [self.patches.get(cell, stored)] * len(rows)

    def _grid(self, scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        reference = call.arguments[0].value  # type: ignore[union-attr]
        sheet, area = reference.sheet.name, scope.store.clip(reference.area)
        changed = [cell for cell in self._members(sheet, reference.area) if cell in self._values]
        patched = [cell for cell in self.patches if cell.sheet == sheet and area.contains(*cell[1:])]
        if not changed and not patched:
            return [reference] * len(rows)
        stored = scope.store.content(reference)
        if type(stored) is not list or len(stored) * len(stored[0]) > _LARGEST_GRID:
            return [Unknown("usa un rango demasiado grande")] * len(rows)
        grids = []
        for row in rows:
            grid = [list(line) for line in stored]
            for cell in (*patched, *changed):
                value = self._values[cell][row] if cell in self._values else self.patches[cell]
                grid[cell.row - area.top][cell.column - area.left] = value
            grids.append(grid)
        return grids

    def evaluate(self, tree: Node, cell: Address, values: Values, count: int) -> list[Operand]:
        self._values = values
        scope = Scope(self._context, self.form.book.sheet(cell.sheet), cell.column)
        try:
            return [top_left(value) for value in scope.contents(tree, range(count))]
        except RecursionError:
            return [Unknown("su fórmula es demasiado larga")] * count

    def run(self, values: Values, count: int, cells: Iterable[Address], mended: Mapping[Address, Node]) -> Values:
        """`values` with those of `cells`, which are computed in that order. The `mended` have another formula."""
        values = dict(values)
        for cell in cells:
            values[cell] = self.evaluate(mended.get(cell) or self.tree(cell), cell, values, count)
        return values

    def reached(self, sources: Iterable[Address]) -> list[Address]:
        """The formulas that a change of `sources` reaches, each after those that it reads."""
        sources = set(sources)
        found, pending = set(), list(sources)
        while pending:
            new = [cell for cell in self.children(pending.pop()) if cell not in found and cell not in sources]
            found.update(new)
            pending += new
        return self.in_order(found)

    def in_order(self, cells: set[Address], mended: Mapping[Address, Node] | None = None) -> list[Address]:
        """A `mended` formula may read a cell that came after it."""
        ordered: dict[Address, None] = {}
        opened: set[Address] = set()
        pending = [cell for cell in reversed(self.formulas) if cell in cells]
        while pending:
            cell = pending[-1]
            if cell in opened:
                ordered.setdefault(pending.pop())
            else:
                opened.add(cell)
                parents = self.read_by(mended[cell]) if mended and cell in mended else self.parents(cell)
                pending += [parent for parent in parents if parent in cells and parent not in opened]
        return list(ordered)

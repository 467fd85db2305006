"""Evaluating a formula's tree for many rows of its column at once."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeAlias

from xlgeo.core.errors import CellError
from xlgeo.sheet.columns import ColumnCalls
from xlgeo.workbook.address import Area
from xlgeo.workbook.calc.regional import Regional
from xlgeo.workbook.calc.store import Store
from xlgeo.workbook.calc.syntax import Call, Constant, Node, Range, Resolver
from xlgeo.workbook.calc.values import Operand, Reference, Rows, Unknown, each
from xlgeo.workbook.sheet import Sheet

Function: TypeAlias = Callable[["Scope", Call, Rows], list[Operand]]


class Calls(NamedTuple):
    """One xlgeo function as it was called down some rows of a column, with a list of values per argument."""

    sheet: Sheet
    column: int
    rows: Rows
    name: str
    arguments: list[list[Operand]]


@dataclass
class Context:
    """What all the formulas of one calculation share."""

    store: Store
    resolver: Resolver
    functions: Mapping[str, Function]
    fallback: Function
    together: ColumnCalls = field(default_factory=ColumnCalls)  # the rows that xlgeo's functions have computed
    memo: dict[object, Any] = field(default_factory=dict)
    calls: list[Calls] | None = None  # kept only on request; a formula that had to wait may be here twice
    kept: dict[tuple[Sheet, int, int], str] = field(default_factory=dict)
    """The cells that could not be computed and took their stored result, each with the reason."""
    regional: dict[tuple[Sheet, int, int], Regional] = field(default_factory=dict)


@dataclass(frozen=True)
class Scope:
    """Each method returns one operand per row, in a list that may be shared. `cells` is an array formula's range."""

    context: Context
    sheet: Sheet
    column: int
    cells: Area | None = None
    array: bool = False
    """Whether a range in place of a single value gives an array, rather than the cell in line with ours."""
    forced: bool = False
    """Whether that is only because a function such as SUMPRODUCT asks for it, in an ordinary formula."""

    @property
    def store(self) -> Store:
        return self.context.store

    def as_array(self) -> "Scope":
        return self if self.array else replace(self, array=True, forced=True)

    def operands(self, node: Node, rows: Rows) -> list[Operand]:
        """Results with references left as references."""
        if isinstance(node, Constant):
            return [node.value] * len(rows)
        if isinstance(node, Call):
            return self.context.functions.get(node.name, self.context.fallback)(self, node, rows)
        if node.is_fixed:
            return [Reference(node.sheet, node.at(1))] * len(rows)
        return [Reference(node.sheet, node.at(row)) for row in rows]

    def row_cells(self, node: Range, rows: Rows) -> list[list[Operand]]:
        """For a reference one row high, the values of each of its columns."""
        columns = range(node.left, node.right + 1)
        if node.fixed_top:
            return [values * len(rows) for values in self.store.block(node.sheet, columns, (node.top,))]
        if type(rows) is range:
            return self.store.block(node.sheet, columns, range(rows.start + node.top, rows.stop + node.top, rows.step))
        return self.store.block(node.sheet, columns, [row + node.top for row in rows] if node.top else rows)

    def contents(self, node: Node, rows: Rows) -> list[Operand]:
        """Results with each reference replaced by its value or its grid."""
        if isinstance(node, Range) and node.is_cell:
            return self.row_cells(node, rows)[0]
        if isinstance(node, Range) and node.is_fixed:
            return [self.store.content(Reference(node.sheet, node.at(1)))] * len(rows)
        operands, content = self.operands(node, rows), self.store.content
        if Reference not in set(map(type, operands)):
            return operands
        return [content(item) if type(item) is Reference else item for item in operands]

    def scalars(self, node: Node, rows: Rows) -> list[Operand]:
        """Results for a place that takes a single value. An array still comes through as a grid."""
        if self.array or (isinstance(node, Range) and node.is_cell):
            return self.contents(node, rows)
        operands = self.operands(node, rows)
        if Reference not in set(map(type, operands)):
            return operands
        return [self.intersect(item, row) for item, row in zip(operands, rows, strict=True)]

    def intersect(self, operand: Operand, row: int) -> Operand:
        """Implicit intersection: of a range, the cell in the formula's own row or column."""
        if type(operand) is not Reference:
            return operand
        sheet, area = operand
        row = area.top if area.top == area.bottom else row
        column = area.left if area.left == area.right else self.column
        return self.store.column(sheet, column, (row,))[0] if area.contains(row, column) else CellError.VALUE


def scalar_function(function: Callable[..., Operand]) -> Function:
    """A worksheet function from a Python function of single values."""

    def evaluate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        if not call.arguments:
            return [function() for _ in rows]
        return each(function, *(scope.scalars(argument, rows) for argument in call.arguments))

    return evaluate


def taking(least: int, most: int, function: Function) -> Function:
    """Guard a function's number of arguments; Excel would not accept the formula at all."""

    def evaluate(scope: Scope, call: Call, rows: Rows) -> list[Operand]:
        if least <= len(call.arguments) <= most:
            return function(scope, call, rows)
        return [Unknown(f"llama a {call.name} con un número incorrecto de argumentos")] * len(rows)

    return evaluate

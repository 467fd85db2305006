"""The parts of a formula that read a table, computed once for all the rows that choose the same one."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import repeat

from xlgeo.workbook.calc.prepared import node_of
from xlgeo.workbook.calc.scope import Scope
from xlgeo.workbook.calc.syntax import Call, Constant, Node, Range
from xlgeo.workbook.calc.values import OPERATORS, Operand, Reference, Rows

MOVED = "XLGEO.MOVED"  # `copies` writes it round a reference, in a text that it parses and never stores

_OF_VALUES = {*OPERATORS, "EXACT", "FIND", "ISERROR", "ISNUMBER", "LEN", "NA", "TRIM", "UPPER"}
_BRANCHING = {"CHOOSE", "IF", "IFERROR", "IFNA"}
_OF_TABLES = {"COLUMNS", "INDEX", "ROWS", "SUMPRODUCT"}
_WORTH_IT = {*_OF_TABLES, "CHOOSE"}


@dataclass(eq=False)
class Moved:
    """A reference that is in each row what `node` is in the row that `seen_from` gives for it."""

    node: Range
    seen_from: dict[int, int]

    def references(self, scope: Scope, rows: Rows) -> list[Operand]:
        return [Reference(self.node.sheet, self.node.at(self.seen_from[row])) for row in rows]

    def values(self, scope: Scope, rows: Rows) -> list[Operand]:
        return scope.contents(self.node, list(map(self.seen_from.__getitem__, rows)))


@dataclass(eq=False)
class _Repeated:
    """An expression that depends on its row only through the values of the `cells`."""

    node: Node
    cells: list[Range | Moved]

    def results(self, scope: Scope, rows: Rows) -> list[Operand]:
        columns: list[list[Operand]] = []
        for cells in self.cells:
            columns += [cells.values(scope, rows)] if isinstance(cells, Moved) else scope.row_cells(cells, rows)
        kinds = [list(map(type, column)) for column in columns]  # or TRUE would be taken for 1
        keys = list(zip(repeat(None, len(rows)), *columns, *kinds, strict=True))
        one_of_each = dict(zip(keys, rows, strict=True))
        found = dict(zip(one_of_each, scope.operands(self.node, list(one_of_each.values())), strict=True))
        return [found[key] for key in keys]


def _arguments(call: Call, as_value: bool) -> Iterator[tuple[Node, bool]]:
    """Each argument, and whether only its value matters, and not where it is or that it is a reference."""
    for position, argument in enumerate(call.arguments):
        if call.name in _BRANCHING:
            yield argument, as_value or position == 0
        elif call.name == "INDEX":
            yield argument, position > 0
        else:
            yield argument, call.name in _OF_VALUES or call.name == "SUMPRODUCT"


class Tree:
    """A parsed formula made ready to compute. `moved` has, by its number, the rows of each MOVED in it."""

    def __init__(self, moved: list[dict[int, int]]) -> None:
        self._rows = moved

    def prepared(self, node: Node, as_value: bool = True, in_repeated: bool = False) -> Node:
        if not isinstance(node, Call):
            return node
        if node.name == MOVED:
            moved = self._moved(node)
            return node_of(moved.values if as_value and moved.node.is_cell else moved.references)
        # What is repeated may be a reference: whoever takes it then finds the cell in line with each row.
        cells = self._read(node, False, False) if node.name in _WORTH_IT and not in_repeated else None
        in_repeated |= cells is not None
        call = Call(node.name, tuple(self.prepared(*own, in_repeated) for own in _arguments(node, as_value)))
        return call if cells is None else node_of(_Repeated(call, list(cells.values())).results)

    def _moved(self, call: Call) -> Moved:
        number, node = call.arguments
        assert isinstance(number, Constant)
        assert isinstance(node, Range)
        return Moved(node, self._rows[int(number.value)])

    def _read(self, node: Node, as_value: bool, in_array: bool) -> dict[object, Range | Moved] | None:
        """The cells whose values decide `node`, or None if its row can matter in any other way.

        Outside an array, a range where a value is wanted gives the cell in line with the row.
        """
        if isinstance(node, Constant):
            return {}
        if isinstance(node, Range):
            if not (node.is_cell or in_array or not as_value):
                return None
            if node.is_fixed:
                return {}
            return {node: node} if as_value and node.is_row else None
        if node.name == MOVED:
            moved = self._moved(node)
            return {(moved.node, id(moved.seen_from)): moved} if as_value and moved.node.is_cell else None
        if node.name not in _OF_VALUES | _BRANCHING | _OF_TABLES:
            return None
        if node.name == "INDEX" and as_value and not in_array:
            return None
        cells: dict[object, Range | Moved] = {}
        for argument, is_value in _arguments(node, as_value):
            if (own := self._read(argument, is_value, in_array or node.name == "SUMPRODUCT")) is None:
                return None
            cells |= own
        return cells

"""A table argument as formulas read it. Its numbers stay live, and so does the choice of one table or another."""

from collections.abc import Hashable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from xlgeo.core.arguments import Arg, Parameter, is_blank
from xlgeo.core.labels import match_header
from xlgeo.core.tables import Table, TableOf, in_header_unit
from xlgeo.workbook.export.formulas import literal
from xlgeo.workbook.export.frozen import element, unchanged

Inputs = dict[str, tuple[str, Any]]  # by name, the text of each input and its present value


class Column(NamedTuple):
    position: int
    parameter: Parameter
    unit: str  # of its header


class Sample(Table):
    """A table that is traced for all those of its length. A solver is given each row's own, by `name`."""

    def __init__(self, name: str, table: Table) -> None:
        super().__init__(table.spec, table.rows, table.unused)
        self.name = name

    def __eq__(self, other: object) -> bool:
        return self is other

    def __hash__(self) -> int:
        return id(self)


class Layout:
    """Where one table has its data. Tables of the same `structure` differ only in their numbers and their length."""

    def __init__(self, parameter: Parameter, table: Table, grid: list[list[Any]]) -> None:
        assert isinstance(parameter.spec, TableOf)
        self.name, self.table, self.grid = parameter.name, table, grid
        self.columns = []
        for position, title in enumerate(grid[0]):
            column, unit = (None, "") if is_blank(title) else match_header(str(title), parameter.spec.columns)
            if column:
                self.columns.append(Column(position, column, unit))
        filled = [(i, c) for i in range(1, len(grid)) for c in self.columns if not is_blank(grid[i][c.position])]
        rows = list(dict.fromkeys(i for i, _ in filled))
        self.rows = rows[len(rows) - len(table) :]  # less a row of units
        self.used = {c.parameter.name for i, c in filled if i in self.rows and isinstance(c.parameter.spec, Arg)}
        words = [(i, c.position) for i, c in filled if i not in self.rows or not isinstance(c.parameter.spec, Arg)]
        self.words = [(0, position) for position in range(len(grid[0]))] + words
        # The column whose filled cells say how long the table is. Without one, or with gaps, its length is fixed.
        self.counted = next((c for c in self.columns if not c.parameter.optional), None)
        if words or self.rows != list(range(1, len(table) + 1)):
            self.counted = None

    @cached_property
    def structure(self) -> Hashable:
        words = tuple((i, j, repr(self.grid[i][j])) for i, j in self.words)
        return len(self.grid), words, self.table.unused, None if self.counted else tuple(self.rows)

    @cached_property
    def has_units_row(self) -> bool:
        return any(i and i not in self.rows for i, _ in self.words)


class LiveTable:
    """The cells of an argument that a function's sheet follows, for all the tables that its rows choose."""

    def __init__(self, first: Layout, every_column: bool) -> None:
        self.name, self.longest = first.name, first
        self.samples: dict[int, Sample] = {}  # by length
        self._used = {column.parameter.name for column in first.columns} if every_column else set()

    def take(self, layout: Layout) -> None:
        self.samples.setdefault(len(layout.table), Sample(self.name, layout.table))
        self._used |= layout.used
        if len(layout.rows) > len(self.longest.rows):
            self.longest = layout

    def _places(self) -> Iterator[tuple[str, int, Column]]:
        for number, row in enumerate(self.longest.rows, 1):
            for column in self.longest.columns:
                if column.parameter.name in self._used and isinstance(column.parameter.spec, Arg):
                    yield f"{self.name}.{column.parameter.name}.{number}", row, column

    @property
    def parameters(self) -> dict[str, Parameter]:
        """Each live cell, by its name in a trace."""
        return {key: column.parameter for key, _, column in self._places()}

    def cells(self, text: str, layout: Layout, mks: bool) -> Inputs:
        """The live cells of one row's table, whose expression is `text`."""
        cells: Inputs = {}
        for key, row, (position, parameter, unit) in self._places():
            address, typed = element(text, layout.grid, row, position), layout.grid[row][position]
            factor, scaled = in_header_unit(parameter, unit, [1.0, typed], mks)
            if factor != 1 or scaled != typed:
                address = _in_call_units(address, factor, typed, scaled)
            cells[key] = address, scaled
        return cells

    def length(self, text: str) -> str:
        counted = self.longest.counted
        if counted is None:
            return str(len(self.longest.rows))
        return f"{_filled(f'INDEX({text},0,{counted.position + 1})')}-1"

    def tests(self, text: str, live_cells: str) -> list[str]:
        """That the table has its size and its words, and no data but in the `live_cells` that the sheet has copied."""
        layout = self.longest
        grid, read = layout.grid, {column.position for column in layout.columns}
        header = ",".join(literal(title) for title in grid[0])
        tests = [f"ROWS({text})={len(grid)}", f"SUMPRODUCT(--EXACT(INDEX({text},1,0),{{{header}}}))={len(grid[0])}"]
        tests += [f"COLUMNS({text})={len(grid[0])}"]
        tests += [unchanged(element(text, grid, i, j), grid[i][j]) for i, j in layout.words if i]
        unread = [_filled(f"INDEX({text},0,{j + 1})") for j in range(len(grid[0])) if j not in read]
        words = sum(j in read for _, j in layout.words)
        tests.append(f"{_filled(text)}={'+'.join([str(words), _filled(live_cells), *unread])}")
        return [f"IFERROR({test},FALSE)" for test in tests]


def _filled(cells: str) -> str:
    return f'SUMPRODUCT(--({cells}<>""))'


def _in_call_units(address: str, factor: float, typed: Any, scaled: Any) -> str:
    """A cell of a column whose header has a unit of its own, which a number typed as text takes too."""
    text = f"IF({address}={literal(typed)},{literal(scaled)},{address})" if isinstance(typed, str) else address
    return f'IF({address}="","",IF(ISNUMBER({address}),{address}*{literal(factor)},{text}))'

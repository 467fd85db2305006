"""The values of a workbook while it is being computed."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain

from xlgeo.workbook.address import MAX_COLUMN, MAX_ROW, Area
from xlgeo.workbook.book import Book
from xlgeo.workbook.calc.values import LONG_COLUMN, MAX_GRID_CELLS, Operand, Reference, Unknown, first_unknown
from xlgeo.workbook.formula import Formula
from xlgeo.workbook.sheet import Sheet

_CACHED_GRID_CELLS = 16


@dataclass(eq=False)
class Run:
    """Consecutive cells of a column with the same copied formula, or one array formula with its range."""

    sheet: Sheet
    formula: Formula
    column: int
    rows: range
    array: Area | None = None
    done: bool = False


class Pending(Exception):
    """A formula read cells that are still to be computed."""

    def __init__(self, runs: list[Run]) -> None:
        self.runs = runs


class Store:
    """Values by sheet, column and row. A cell that is not yet computed holds its Run."""

    def __init__(self, book: Book, spills: dict[tuple[str, int, int], Area]) -> None:
        self.columns: dict[Sheet, dict[int, dict[int, Operand]]] = {}
        self.runs: list[Run] = []
        self._grids: dict[Reference, Operand] = {}
        self._finished: dict[tuple[Sheet, int, range], list[Operand]] = {}
        self._remembered = 0  # cells in `_finished`
        for sheet in book.sheets:
            self._load(sheet, spills)
        used = [(max(rows), column) for sheet in self.columns.values() for column, rows in sheet.items()]
        self._last_row = max((row for row, _ in used), default=1)
        self._last_column = max((column for _, column in used), default=1)

    def _load(self, sheet: Sheet, spills: dict[tuple[str, int, int], Area]) -> None:
        columns: dict[int, dict[int, Operand]] = defaultdict(dict)
        self.columns[sheet] = columns
        stored_arrays, first = sheet.arrays(), len(self.runs)
        for row, column, cell in sheet.cells():
            if (formula := cell.formula) is not None:
                run = columns[column].get(row - 1)
                if type(run) is Run and run.formula is formula and not formula.array:
                    run.rows = range(run.rows.start, row + 1)
                else:
                    array = spills.get((sheet.name, row, column), formula.array)
                    self.runs.append(run := Run(sheet, formula, column, range(row, row + 1), array))
                columns[column][row] = run
            elif (value := cell.value) is not None:
                columns[column][row] = float(value) if type(value) is int else value
        for row, column in chain.from_iterable(area.cells() for area in stored_arrays):
            if type(columns[column].get(row)) is not Run:
                columns[column][row] = None  # an old result, not a constant
        for run in self.runs[first:]:
            for row, column in run.array.cells() if run.array else ():
                columns[column][row] = run

    def put(self, sheet: Sheet, column: int, rows: Iterable[int], values: Iterable[Operand]) -> None:
        self.columns[sheet][column].update(zip(rows, values, strict=True))

    def column(self, sheet: Sheet, column: int, rows: Iterable[int]) -> list[Operand]:
        return self.block(sheet, (column,), rows)[0]

    def block(self, sheet: Sheet, columns: Iterable[int], rows: Iterable[int]) -> list[list[Operand]]:
        """The values of each column, which must not be modified, or Pending with everything that they wait for."""
        if type(rows) is not range or len(rows) < LONG_COLUMN:
            return self._read(sheet, columns, rows)
        # Dozens of a table's columns read the same inputs, and a cell that has its value never changes.
        keys = [(sheet, column, rows) for column in columns]
        if any(key not in self._finished for key in keys):
            block = self._read(sheet, [column for _, column, _ in keys], rows)
            self._remembered += len(keys) * len(rows)
            if self._remembered > MAX_GRID_CELLS:
                self._finished, self._remembered = {}, 0
            self._finished.update(zip(keys, block, strict=True))
        return [self._finished[key] for key in keys]

    def _read(self, sheet: Sheet, columns: Iterable[int], rows: Iterable[int]) -> list[list[Operand]]:
        stored = self.columns[sheet]
        block = [list(map(stored.get(column, {}).get, rows)) for column in columns]
        if Run in set(map(type, chain.from_iterable(block))):
            waiting = (value for value in chain.from_iterable(block) if type(value) is Run)
            raise Pending(list(dict.fromkeys(waiting)))
        return block

    def clip(self, area: Area) -> Area:
        """Whole columns and rows end where the workbook does, so that all of them have the same length."""
        if area.bottom == MAX_ROW:
            area = area._replace(bottom=max(area.top, self._last_row + area.top - 1))
        if area.right == MAX_COLUMN:
            area = area._replace(right=max(area.left, self._last_column + area.left - 1))
        return area

    def content(self, reference: Reference) -> Operand:
        """One cell's value or a range's grid, which must not be modified. Unknown if any of it is."""
        sheet, area = reference
        if area.is_cell:
            return self.column(sheet, area.left, area.rows)[0]
        if reference in self._grids:
            return self._grids[reference]
        area = self.clip(area)
        size = len(area.rows) * len(area.columns)
        if size > MAX_GRID_CELLS:
            return Unknown("usa un rango demasiado grande")
        block = self.block(sheet, area.columns, area.rows)
        if Unknown in map(type, chain.from_iterable(block)):
            return first_unknown(chain.from_iterable(block))
        grid = list(map(list, zip(*block, strict=True)))
        if size >= _CACHED_GRID_CELLS:
            if len(self._grids) > 64:
                self._grids.clear()
            self._grids[reference] = grid
        return grid

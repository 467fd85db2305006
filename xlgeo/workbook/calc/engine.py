"""Computing every formula of a workbook, each after the cells that it reads."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from xlgeo.workbook.address import MAX_COLUMN, MAX_ROW, Area
from xlgeo.workbook.book import Book
from xlgeo.workbook.calc import (
    addin,
    branching,
    common,
    corrections,
    delegated,
    operators,
    prepared,
    references,
    regional,
)
from xlgeo.workbook.calc.regional import Regional
from xlgeo.workbook.calc.scope import Context, Scope
from xlgeo.workbook.calc.store import Pending, Run, Store
from xlgeo.workbook.calc.stored import StoredResults
from xlgeo.workbook.calc.syntax import Node, Resolver
from xlgeo.workbook.calc.values import Operand, Rows, Unknown, element, top_left
from xlgeo.workbook.layout import is_ours

Spills = dict[tuple[str, int, int], Area]
Progress = Callable[[int, int], None]

_SPILL_PASSES = 8
_EXCEL = operators.FUNCTIONS | common.FUNCTIONS | branching.FUNCTIONS | references.FUNCTIONS
_EXCEL |= delegated.FUNCTIONS | corrections.FUNCTIONS | prepared.FUNCTIONS


def evaluate(
    book: Book, functions: Mapping[str, addin.CellFunction] | None, progress: Progress | None, keep_calls: bool = False
) -> Context:
    """A dynamic array that changes size changes what other cells read, so then everything is done again."""
    spills: Spills = {}
    for remaining in reversed(range(_SPILL_PASSES)):
        store = Store(book, spills)
        context = Context(store, Resolver(book), _EXCEL | addin.bind(functions), delegated.delegate)
        context.calls = [] if keep_calls else None
        resized = _Pass(context, progress, may_resize=remaining > 0).run()
        if not resized:
            break
        spills |= resized
    return context


class _Pass:
    def __init__(self, context: Context, progress: Progress | None, may_resize: bool) -> None:
        self._context = context
        self._store = context.store
        self._progress = progress
        self._may_resize = may_resize
        self._resized: Spills = {}
        self._trees: dict[object, Node] = {}
        self._total = sum(len(run.rows) for run in self._store.runs)
        self._finished = 0
        self._stored = StoredResults(context)
        self._notes: set[Regional] = set()
        self._is_ours = is_ours(context.resolver.book)

    def run(self) -> Spills:
        queue = self._store.runs[::-1]
        outer_notes = regional.notes.set(self._notes)
        try:
            while queue:
                queue += reversed(self._finish(queue.pop()))
        finally:
            regional.notes.reset(outer_notes)
        return self._resized

    def _finish(self, first: Run) -> list[Run]:
        """Compute a run after all that it reads. Returns the runs that a cycle put off on the way."""
        put_off: list[Run] = []
        path: dict[Run, list[Run]] = {first: []}  # each run waits for the next, and then for those in its list
        while path:
            run, needs = next(reversed(path.items()))
            if run.done:
                path.popitem()
            elif not needs:
                try:
                    self._compute(run)
                except Pending as pending:
                    needs += reversed(pending.runs)
            elif (needed := needs.pop()) not in path:
                path[needed] = []
            else:
                cycle = [path.popitem()[0]]
                while cycle[-1] is not needed:
                    cycle.append(path.popitem()[0])
                put_off += self._break(cycle)
        return put_off

    def _break(self, cycle: list[Run]) -> list[Run]:
        """Runs that wait for each other are retried cell by cell. Cells that still do are circular."""
        if all(len(run.rows) == 1 for run in cycle):
            for run in cycle:
                results: list[Operand] = [Unknown("forma parte de una referencia circular")]
                # Without iteration, what Excel stores for such a cell is not a result.
                self._keep(run, self._or_stored(run, results, None) if self._stored.iterates else results)
            return []
        cells = []
        for run in cycle:
            if len(run.rows) == 1:
                cells.append(run)
                continue
            pieces = [replace(run, rows=range(row, row + 1)) for row in run.rows]
            self._store.put(run.sheet, run.column, run.rows, pieces)
            run.done = True
            cells += pieces
        return sorted(cells, key=lambda run: run.rows.start)

    def _compute(self, run: Run) -> None:
        if run.formula.attributes.get("t") == "dataTable":
            results: list[Operand] = [Unknown("es una tabla de datos (análisis de hipótesis)")]
            return self._keep(run, self._or_stored(run, results, None))
        key = run.formula, run.column
        if isinstance(run.formula, prepared.Prepared):
            self._trees[key] = prepared.node_of(run.formula.results)
        elif key not in self._trees:
            self._trees[key] = self._context.resolver.parse(run.formula, run.sheet, run.rows[0], run.column)
        tree = self._trees[key]
        results = self._evaluate(run, tree, run.rows)
        if self._notes:
            self._list_regional(run, tree, results)
        if Unknown in set(map(type, results)):
            results = self._or_stored(run, results, tree)
        self._keep(run, results)

    def _evaluate(self, run: Run, tree: Node, rows: Rows) -> list[Operand]:
        scope = Scope(self._context, run.sheet, run.column, run.array, array=run.array is not None)
        self._notes.clear()
        try:
            return scope.scalars(tree, rows)
        except RecursionError:
            return [Unknown("su fórmula es demasiado larga")] * len(rows)

    def _list_regional(self, run: Run, tree: Node, results: list[Operand]) -> None:
        """Some row of the run left a note. Each is evaluated alone to learn which."""
        if self._is_ours and Regional.READS not in self._notes:
            return  # our templates write numbers into text only to show them
        calls, self._context.calls = self._context.calls, None
        for row, result in zip(run.rows, results, strict=True):
            if len(run.rows) > 1:
                self._evaluate(run, tree, (row,))
            if Regional.READS in self._notes:
                self._context.regional[run.sheet, row, run.column] = Regional.READS
            elif self._notes and type(top_left(result)) is str:  # a criterion such as ">"&A1 works anywhere
                self._context.regional[run.sheet, row, run.column] = Regional.WRITES
        self._context.calls = calls

    def _or_stored(self, run: Run, results: list[Operand], tree: Node | None) -> list[Operand]:
        """Put its stored result in place of each that arose as Unknown here, if that still holds."""
        settled, reasons = list(results), {}
        for index, (row, result) in enumerate(zip(run.rows, results, strict=True)):
            if type(result) is not Unknown or result.origin is not None:
                continue
            stored = self._stored.result(run, row, tree)
            if stored is not None:
                settled[index] = stored
                reasons[run.sheet, row, run.column] = result.reason
        self._context.kept |= reasons
        return settled

    def _keep(self, run: Run, results: list[Operand]) -> None:
        def settled(value: Operand, row: int, column: int) -> Operand:
            if type(value) is Unknown and value.origin is None:
                return Unknown(value.reason, run.sheet.place(row, column))
            return 0.0 if value is None else value

        if (area := run.array) is None:
            if not {Unknown, list, type(None)}.isdisjoint(map(type, results)):
                results = [settled(top_left(v), row, run.column) for v, row in zip(results, run.rows, strict=True)]
            self._store.put(run.sheet, run.column, run.rows, results)
        else:
            result = settled(self._fit(run, area, results[0]), area.top, area.left)
            for column in area.columns:
                values = (element(result, row - area.top, column - area.left) for row in area.rows)
                self._store.put(run.sheet, column, area.rows, (0.0 if v is None else v for v in values))
        run.done = True
        self._finished += len(run.rows)
        if self._progress:
            self._progress(self._finished, self._total)

    def _fit(self, run: Run, area: Area, result: Operand) -> Operand:
        """Note a dynamic array's new size, or refuse it if other cells are in its way."""
        anchor = run.sheet.cell(area.top, area.left)
        if type(result) is Unknown or not (anchor and anchor.attributes and "cm" in anchor.attributes):
            return result
        height, width = (len(result), len(result[0])) if type(result) is list else (1, 1)
        wanted = Area(area.top, area.left, area.top + height - 1, area.left + width - 1)
        if wanted == area:
            return result
        columns = self._store.columns[run.sheet]
        claimed = [other for (name, *_), other in self._resized.items() if name == run.sheet.name]
        if (
            wanted.bottom > MAX_ROW
            or wanted.right > MAX_COLUMN
            or any(wanted.intersection(other) for other in run.sheet.merged() + claimed)
            or any(
                columns.get(column, {}).get(row) is not None and not area.contains(row, column)
                for row, column in wanted.cells()
            )
        ):
            return Unknown(f"su resultado no cabe: necesita libre el rango {wanted}")
        if not self._may_resize:
            return Unknown("el tamaño de su resultado no se estabiliza")
        self._resized[run.sheet.name, area.top, area.left] = wanted
        return result

"""One row with all its steps and warnings, compiled once many rows have had the same shape.

A shape is the call's choices and, of each table, its size, its words and which cells are blank. Compiling a whole check
takes as long as twenty plain runs, so the first rows of a shape run plainly. That cannot be told from the results:
both routes give the same bits.
"""

from array import array
from collections.abc import Hashable, Mapping
from struct import Struct
from typing import Any

import numpy as np

from xlgeo.core import faults
from xlgeo.core.compiled.scalar import ExactWriter
from xlgeo.core.compiled.specialise import possible, specialise
from xlgeo.core.declaration import Declaration
from xlgeo.core.recording import Finding, Lack
from xlgeo.core.single import Run, StepIndex, Steps, examine, told
from xlgeo.core.trace.graph import Node, lift, make
from xlgeo.core.trace.tracing import Trace, example_inputs, input_values, trace

PLAIN_RUNS = 12  # of one shape, before it is compiled
_LONGEST_TABLE = 20  # rows that a kernel goes through; a check's trace grows with the square of its strata
_MAX_SHAPES = 256


def _warning_node(number: int, finding: Finding) -> Node:
    """The finding's `number` and the values that its message prints, or False where it does not arise."""
    values = [value for value, _ in finding.values.values()]
    return make("where", finding.hit, make("tuple", finding.hit, *values, data=number), False)


def _cell_node(cell: Node) -> Node:
    """A cell of a table result is what its solver gave, which may be a text."""
    return make("cell", *cell.args, data=cell.data) if cell.op == "item" else cell


class Program:
    """The compiled form of one shape, from the trace of a call that has it."""

    def __init__(self, function: Declaration, inputs: Mapping[str, Any], traced: Trace) -> None:
        self._numbers = function.numbers
        self._tables = [table.name for table in function.tables if inputs[table.name] is not None]
        self._opened = [name for name in self._tables if name in traced.opened]
        self._remarks = self._remarks_on(inputs)
        self._columns = list(traced.columns)
        self._warnings = [finding for finding in traced.findings if not finding.code]
        self._index = StepIndex.of(tuple(step.label for step in traced.steps))
        opened = input_values({name: inputs[name] for name in self._opened})
        cells = {name: x for name, x in opened.items() if name in traced.inputs}
        blanks = {name: x for name, x in cells.items() if x != x}
        filled = [name for name in cells if name not in blanks]  # in the order of `Table.numbers`
        present = {*filled, *(name for name in self._numbers if not function.by_name[name].may_be_blank)}

        hits = [finding.hit for finding in traced.findings if finding.code]
        steps = [make("where", step.applies, step.value, np.nan) for step in traced.steps]
        warnings = [_warning_node(number, finding) for number, finding in enumerate(self._warnings)]
        for solver, position in reversed(traced.reporting):
            warnings.insert(position, make("lacks", solver))
        # A sizing has no number for its result, but one row of a table.
        results = [lift(0) if traced.result is None else traced.result]
        results += [_cell_node(lift(cell)) for (cell,) in traced.columns.values()]
        roots = specialise([*hits, *results, *steps, *warnings], blanks, present, exact=True)
        self._start, self._end = len(results), len(results) + len(steps)
        self._packed = Struct(f"{len(steps)}d").pack  # five times as quick as `array` at taking numbers
        outputs = roots[len(hits) :]
        outputs[self._end :] = [node for node in outputs[self._end :] if node.op != "const"]
        writer = ExactWriter(possible(roots[: len(hits)]), outputs, {inputs[name]: name for name in self._tables})
        self._compiled = writer.function(["inputs", *self._numbers, *filled])

    def _remarks_on(self, inputs: Mapping[str, Any]) -> list[str]:
        return [remark for name in self._tables for remark in inputs[name].unusual]

    def run(self, inputs: Mapping[str, Any], mks: bool) -> Run | None:
        """None for a row that has an error, whose reason only the plain route knows."""
        numbers = [float(inputs[name]) for name in self._numbers]
        for name in self._opened:
            numbers += inputs[name].numbers
        try:
            with np.errstate(all="ignore"):
                outputs = self._compiled(inputs, *numbers)
        except (ArithmeticError, ValueError):
            return None
        if outputs is None:
            return None
        found = []
        for said in filter(None, outputs[self._end :]):
            if isinstance(said[0], Lack):  # from a solver
                found += [Finding(True, None, lack.message, {}, "", lack=lack) for lack in said]
            else:
                number, _, *values = said
                found.append(self._warnings[number].with_values(values))
        if self._remarks:  # they quote a table's unusual numbers, which are not those that were traced
            own = dict(zip(self._remarks, self._remarks_on(inputs), strict=True))
            found = [finding._replace(message=own.get(finding.message, finding.message)) for finding in found]
        warnings, lacks = told(found, mks)
        row = {name: [cell] for name, cell in zip(self._columns, outputs[1 : self._start], strict=True)}
        steps = Steps(self._index, array("d", self._packed(*outputs[self._start : self._end])))
        return Run(row or float(outputs[0]), steps, warnings, None, lacks)


def _gives_one_row(traced: Trace) -> bool:
    return all(isinstance(cells, list) and len(cells) == 1 for cells in traced.columns.values())


def compile_shape(function: Declaration, inputs: Mapping[str, Any]) -> Program | None:
    """None where a trace holds only for its own table, because the kernel reads a column as plain numbers."""
    long = {table.name for table in function.tables if len(inputs[table.name] or ()) > _LONGEST_TABLE}
    if long or function.returns_table:  # an example tells, for less than the call's own trace, what cannot be compiled
        example = trace(function, example_inputs(function, function.examples[0]))
        if not _gives_one_row(example) or not long <= example.pinned.keys() - example.opened:
            return None
    traced = trace(function, inputs)
    if any(traced.pinned.values()) or not _gives_one_row(traced):
        return None
    return Program(function, inputs, traced)


def _shape(function: Declaration, inputs: Mapping[str, Any]) -> Hashable:
    tables = [inputs[table.name] for table in function.tables]
    shapes = [None if table is None else table.shape for table in tables]
    twins = [tables.index(table) for table in tables]  # a trace cannot tell two equal tables apart
    return function, *(inputs[name] for name in function.choices), *shapes, *twins


_plain_runs: dict[Hashable, int] = {}
_programs: dict[Hashable, Program | None] = {}


def _program(function: Declaration, inputs: Mapping[str, Any]) -> Program | None:
    shape = _shape(function, inputs)
    if shape in _programs:
        return _programs[shape]
    if len(_plain_runs) >= _MAX_SHAPES * PLAIN_RUNS:
        _plain_runs.clear()
    _plain_runs[shape] = _plain_runs.get(shape, 0) + 1
    if _plain_runs[shape] <= PLAIN_RUNS:
        return None
    if len(_programs) >= _MAX_SHAPES:
        _programs.clear()
        _plain_runs.clear()
    try:
        _programs[shape] = compile_shape(function, inputs)
    except Exception as error:  # a kernel that cannot be traced is our fault, but its plain results stand
        faults.record(error, function.name)
        _programs[shape] = None
    return _programs[shape]


def run_whole(function: Declaration, inputs: Mapping[str, Any], mks: bool) -> Run:
    """What `examine` gives, sooner and smaller. Its steps are a `Steps`, which leaves out any that is blank."""
    may_compile = function.is_whole_check or not function.returns_table
    program = _program(function, inputs) if may_compile and not faults.PLAIN else None
    run = program.run(inputs, mks) if program else None
    return run or examine(function, inputs, mks).compact()

"""The trace of a function: every step as an expression of its inputs."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from xlgeo.core.arguments import Arg, Choice, Parameter
from xlgeo.core.declaration import Declaration
from xlgeo.core.errors import CellError, EntradaInvalida
from xlgeo.core.recording import Finding, Label, Recorder, Step, Tracer
from xlgeo.core.single import arrange, read_inputs
from xlgeo.core.tables import Table
from xlgeo.core.text import fold, quote, suggest, symbol_for
from xlgeo.core.trace.graph import Node, lift, make
from xlgeo.core.trace.symbols import readable

_MAX_VARIANTS = 16


class Trace(NamedTuple):
    inputs: dict[str, Node]  # a table's numbers are named `table.column.row`, from row 1
    steps: list[Step]
    findings: list[Finding]
    result: Node | None  # None for a function that returns a table
    columns: Mapping[str, Any]  # that table
    pinned: dict[str, set[str]]  # by table, the columns that the kernel read as plain numbers, outside any solver
    opened: set[str]  # the tables whose rows the kernel went through; it hands the others whole to its solvers
    reporting: list[tuple[Node, int]]  # see `Tracer`

    def step_node(self, name: str) -> Node:
        """The step `name` from whichever branch applies, or NaN where none does."""
        return _whichever_applies(step for step in self.steps if step.label.name == name)

    def step_nodes(self) -> dict[str, Node]:
        """The `step_node` of every step."""
        by_name: dict[str, list[Step]] = {}
        for step in self.steps:
            by_name.setdefault(step.label.name, []).append(step)
        return {name: _whichever_applies(steps) for name, steps in by_name.items()}


def _whichever_applies(steps: Iterable[Step]) -> Node:
    node = lift(np.nan)
    for _, value, applies in steps:
        node = value if applies.data is True else make("where", applies, value, node)
    return node


class _TracedTable(Table):
    def __init__(self, table: Table) -> None:
        super().__init__(table.spec, [dict(row) for row in table], table.unused, table.unusual)
        self._table = table
        self.pinned: set[str] = set()
        self.opened = False

    def __iter__(self) -> Iterator[dict[str, Any]]:
        self.opened = True
        return super().__iter__()

    @property
    def plain(self) -> Table:
        self.pinned.update(column.name for column in self.spec.columns)
        return self._table

    @property
    def for_solver(self) -> Table:
        return self._table

    def __getitem__(self, column: str) -> Any:
        self.pinned.add(column)
        return self._table[column]


def _input(name: str, parameter: Parameter, row: int = 0) -> Node:
    spec = parameter.spec
    assert isinstance(spec, Arg)
    symbol, text = spec.symbol or symbol_for(parameter.name), spec.help
    if row:
        symbol, text = symbol + ("," if "_" in symbol else "_") + str(row), f"{text}, fila {row}"
    return make("input", data=Label(name, symbol, spec.quantity, text))


def trace(function: Declaration, inputs: Mapping[str, Any]) -> Trace:
    """The trace for the choices and tables in `inputs`. It holds for any values of the numbers.

    That includes a table's, but for its `pinned` columns, and for the tables that the trace's solvers hold.
    """
    return _trace(function, _fixed(function, inputs))


def fresh_trace(function: Declaration, inputs: Mapping[str, Any]) -> Trace:
    """The same, from running the kernel again."""
    return _trace.__wrapped__(function, _fixed(function, inputs))


def _fixed(function: Declaration, inputs: Mapping[str, Any]) -> tuple[Any, ...]:
    return tuple(inputs[p.name] for p in function.parameters if not isinstance(p.spec, Arg))


@lru_cache(maxsize=512)
def _trace(function: Declaration, fixed: tuple[Any, ...]) -> Trace:
    nodes: dict[str, Node] = {}
    arguments: dict[str, Any] = {}
    remaining = iter(fixed)
    for parameter in function.parameters:
        name = parameter.name
        if isinstance(parameter.spec, Arg):
            arguments[name] = nodes[name] = _input(name, parameter)
            continue
        arguments[name] = table = next(remaining)
        if isinstance(table, Table):
            arguments[name] = traced = _TracedTable(table)
            for (number, row), column in product(enumerate(traced.rows, 1), table.spec.columns):
                if isinstance(column.spec, Arg):
                    key = f"{name}.{column.name}.{number}"
                    row[column.name] = nodes[key] = _input(key, column, number)
    tracer = Tracer()
    value = function.invoke(tracer, arguments).value
    result, columns = (None, value) if function.returns_table else (value, {})
    tables = {name: table for name, table in arguments.items() if isinstance(table, _TracedTable)}
    pinned = {name: table.pinned for name, table in tables.items()}
    opened = {name for name, table in tables.items() if table.opened}
    return Trace(nodes, tracer.steps, tracer.findings, result, columns, pinned, opened, tracer.reporting)


def input_values(inputs: Mapping[str, Any]) -> dict[str, Any]:
    """`inputs` with each table's cells under the names that the trace gives them."""
    values = dict(inputs)
    for name, table in inputs.items():
        if isinstance(table, Table):
            values |= {f"{name}.{c}.{i}": x for i, row in enumerate(table, 1) for c, x in row.items()}
    return values


def example_inputs(function: Declaration, example: Mapping[str, Any]) -> dict[str, Any]:
    return read_inputs(function, arrange(function, (), example), False)


def variants(function: Declaration, inputs: Mapping[str, Any]) -> list[dict[str, Any]]:
    """`inputs` under every combination of choices or, where those are many, under each single change."""
    choices = {p.name: p.spec.options for p in function.parameters if isinstance(p.spec, Choice)}
    if np.prod([len(options) for options in choices.values()]) <= _MAX_VARIANTS:
        changes = [dict(zip(choices, options, strict=True)) for options in product(*choices.values())]
    else:
        changes = [{name: option} for name, options in choices.items() for option in options]
    return [dict(inputs), *({**inputs, **change} for change in changes)]


@lru_cache(maxsize=512)
def step_labels(function: Declaration, vary: bool = True) -> dict[str, Label]:
    """Every step that the function has on its examples: under any choice or, much sooner, under their own."""
    labels: dict[str, Label] = {}
    for example in function.examples:
        inputs = example_inputs(function, example)
        for variant in variants(function, inputs) if vary else [inputs]:
            for label in labels_of(function, variant):
                labels.setdefault(label.name, label)
    return labels


def labels_of(function: Declaration, inputs: Mapping[str, Any]) -> tuple[Label, ...]:
    """The steps of the trace for the choices and tables in `inputs`, in a fifth of the time of tracing."""
    return _labels_of(function, _fixed(function, inputs))


@lru_cache(maxsize=512)
def _labels_of(function: Declaration, fixed: tuple[Any, ...]) -> tuple[Label, ...]:
    """A kernel names the steps of every branch, so it is run on blanks. No row applies, and so no solver runs."""
    others = [parameter.name for parameter in function.parameters if not isinstance(parameter.spec, Arg)]
    recorder = Recorder()
    recorder.applies = np.False_
    function.invoke(recorder, dict.fromkeys(function.numbers, np.nan) | dict(zip(others, fixed, strict=True)))
    return tuple(step.label for step in recorder.steps)


def known_step(function: Declaration, name: str) -> Label | None:
    """The step of exactly that name, if the examples have it."""
    return step_labels(function, False).get(name) or step_labels(function).get(name)


def find_step(function: Declaration, name: str, labels: Mapping[str, Label]) -> Label:
    """The step called `name`, or the only one whose name or symbol matches it loosely."""
    if name in labels:
        return labels[name]
    for found in (
        [label for label in labels.values() if name.strip() in (label.symbol, readable(label.symbol))],
        [label for label in labels.values() if fold(label.name) == fold(name)],
    ):
        if len(found) == 1:
            return found[0]
    meant = suggest(name, labels)
    hint = f"¿Es {meant}?" if meant else f"Sus pasos son: {', '.join(labels)}."
    raise EntradaInvalida(f"{function.name} no tiene el paso {quote(name)}. {hint}", CellError.VALUE)

"""What is noted while a kernel runs: its steps, its refusals and its warnings."""

import re
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from xlgeo.core import faults
from xlgeo.core.arguments import Arg, Floats
from xlgeo.core.errors import CellError, EntradaInvalida
from xlgeo.core.tables import Table
from xlgeo.core.text import symbol_for
from xlgeo.core.trace.graph import Node, lift, make
from xlgeo.core.units import PRESSURE, Measure, Quantity

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_PRESSURE = re.compile(r"\{([\d.]+) kPa\}")  # a limit in a message, to be told in the reader's unit
LACKS = "lacks"  # the key under which a solver of one row returns the `Lack`s of the checks that it ran


class Label(NamedTuple):
    """How an input or a step is named and shown. `part` is the title of the `use` that it belongs to."""

    name: str
    symbol: str
    quantity: Quantity
    description: str
    clause: str = ""
    part: str = ""

    def in_part(self, text: str) -> str:
        """`text`, after the title of the part that the step belongs to."""
        return f"{self.part}: {text}" if self.part else text

    @property
    def caption(self) -> str:
        """The description, or its first clause where it is a function's whole summary."""
        is_long = len(self.description) > 70
        return re.sub(r"(?:[:;]|\.(?= [A-ZÁÉÍÓÚ])) .*", "", self.description) if is_long else self.description

    @property
    def brief(self) -> str:
        """The caption, less the remarks that follow a long one."""
        text = re.sub(r"[;.] .*", "", self.caption)
        return re.sub(r"(?<=.{12})[,:] .*", "", text) if len(text) > 48 else text


class Step(NamedTuple):
    label: Label
    value: Floats
    applies: Floats  # the rows on whose branch it lies


class Lack(NamedTuple):
    """A datum that some checks are missing, and the warning that says so."""

    message: str
    datum: str
    checks: tuple[str, ...]


class Finding(NamedTuple):
    """A refusal (with a `code`) or a warning, for the rows where `hit` is true."""

    hit: Floats
    code: CellError | None
    message: str
    values: dict[str, tuple[Floats, Quantity]]
    part: str
    spec: Arg | None = None  # set when a value is past this argument's own limits, or its usual range
    lack: Lack | None = None

    def with_values(self, values: Sequence[float]) -> "Finding":
        """The finding of one row, given the values that its message prints."""
        if not values:
            return self
        named = zip(self.values.items(), values, strict=True)
        return self._replace(values={name: (value, quantity) for (name, (_, quantity)), value in named})

    def text(self, mks: bool) -> str:
        """The message for a single-row run."""
        text = self.filled(self.message, mks)
        if self.spec is not None:
            ((value, _),) = self.values.values()
            value = float(value)
            text += f": {self.spec.complaint(value, mks)}" if self.code else f" {self.spec.remark(value, mks)}"
        # An unusual value reads the same in every part that uses it, and so is told once.
        in_part = self.part and (self.code or self.spec is None)
        return (f"{self.part}: " if in_part else "") + text.rstrip(".") + "."

    def filled(self, text: str, mks: bool) -> str:
        def described(match: re.Match[str]) -> str:
            value, quantity = self.values[match[1]]
            return f"{match[1]} = {quantity.describe(float(value), mks)}"

        text = _PRESSURE.sub(lambda match: PRESSURE.describe(float(match[1]), mks, digits=3), text)
        return _PLACEHOLDER.sub(described, text) if self.values else text


class Frame(NamedTuple):
    """One declared function at work, perhaps inside another."""

    suffix: str
    part: str
    source: str
    known: dict[str, tuple[Floats, Quantity]]  # its arguments and steps, for messages
    clause: str = ""  # of the steps that give none: only where the whole function comes from that one clause


class Solver(NamedTuple):
    """A numerical routine with its fixed arguments; `slots` are the positions of the numeric ones."""

    function: Callable[..., Mapping[str, Any]]
    fixed: tuple[Any, ...]
    slots: tuple[int, ...]
    each_row: bool
    as_formulas: Callable[..., Mapping[str, Any]] | None = None

    def __call__(self, active: Floats, *numbers: Floats, remarks: "Remarks | None" = None) -> Mapping[str, Any]:
        """Solve the `active` rows; the others are NaN. Without `remarks`, a refused row raises."""
        if not any(isinstance(x, np.ndarray) and x.ndim for x in (active, *numbers)):
            return _solve_one(self, numbers) if active else defaultdict(lambda: np.float64(np.nan))
        shape = np.broadcast_shapes(np.shape(active), *map(np.shape, numbers))
        outputs: dict[str, Any] = defaultdict(lambda: np.full(shape, np.nan))
        rows = np.flatnonzero(np.broadcast_to(active, shape))
        columns = [np.broadcast_to(np.asarray(x, float), shape)[rows] for x in numbers]
        if not self.each_row:
            for key, value in self.run(columns).items() if rows.size else ():
                outputs[key][rows] = value
            return outputs
        for position, row in enumerate(rows.tolist()):
            try:
                found = _solve_one(self, [column[position] for column in columns])
            except EntradaInvalida:
                if remarks is None:
                    raise
                remarks.refused.append(row)
                continue
            if remarks is not None and found.get(LACKS):
                remarks.lacking.append(row)
            for key, value in found.items():
                if key != LACKS and np.ndim(value) == 0:
                    outputs[key][row] = value
        return outputs

    def run(self, numbers: list[Any]) -> Mapping[str, Any]:
        arguments = list(self.fixed)
        for slot, number in zip(self.slots, numbers, strict=True):
            arguments[slot] = number
        with recording(None), np.errstate(all="ignore"):
            return self.function(*arguments)


class Remarks(NamedTuple):
    """The rows of a column that a solver refused, and those for which it returned a `Lack`."""

    refused: list[int]
    lacking: list[int]


def _solve_one(solver: Solver, numbers: Sequence[Floats]) -> Mapping[str, Any]:
    """One row, remembered: a report or an audit runs it many times, and load cases share much of their solving."""
    packed = array("d", numbers).tobytes()  # as a key, a blank would never equal another, and -0 would equal 0
    return _solve_packed.__wrapped__(solver, packed) if faults.PLAIN else _solve_packed(solver, packed)


@lru_cache(maxsize=256)
def _solve_packed(solver: Solver, packed: bytes) -> Mapping[str, Any]:
    numbers = array("d", packed)
    if solver.each_row:
        outputs = solver.run([np.float64(x) for x in numbers])
        return {key: np.float64(x) if type(x) in (int, float) else x for key, x in outputs.items()}
    outputs = solver.run([np.array([x]) for x in numbers])
    return {key: np.asarray(x, float).reshape(-1)[0] for key, x in outputs.items()}


def both(first: Floats, second: Floats) -> Floats:
    """np.logical_and, which takes twenty times as long if one condition is the same for all the rows."""
    if type(first) is np.bool_ and isinstance(second, np.bool_ | np.ndarray) and second.dtype == bool:
        return second if first else first
    if type(second) is np.bool_ and type(first) is np.ndarray and first.dtype == bool:
        return first if second else second
    return np.logical_and(first, second)


class Recorder:
    """Notes a run on real numbers. `overrides` replaces steps by name, as the audit does."""

    def __init__(self, overrides: Mapping[str, float] | None = None) -> None:
        self.overrides = overrides or {}
        self.steps: list[Step] = []
        self.findings: list[Finding] = []
        self.lacks = 0  # how many of the findings, from the first, are lacks
        self.frame = Frame("", "", "", {})
        self.applies: Floats = np.True_
        self.valid: Floats = np.True_
        self.unexplained: Floats = np.False_  # the rows of a column of which a solver would say more, one at a time

    def number(self, value: Any) -> Floats:
        return np.float64(value) if type(value) in (int, float) else value

    def argument(self, value: Any, quantity: Quantity) -> Floats:
        return self.number(value)

    def step(self, name: str, value: Floats, quantity: Quantity, text: str, clause: str, symbol: str) -> Floats:
        if type(quantity) is not Quantity or type(text) is not str:
            raise TypeError(f"step({name!r}, …) needs a quantity of xlgeo.core.units, and then its description")
        frame = self.frame
        symbol = symbol or symbol_for(name)
        if frame.suffix:
            symbol += ("," if "_" in symbol else "_") + frame.suffix[1:].replace("_", ",")
        label = Label(name + frame.suffix, symbol, quantity, text, clause or frame.clause, frame.part)
        value = self._record(label, value)
        frame.known[name] = (value, quantity)
        return value

    def _record(self, label: Label, value: Floats) -> Floats:
        value = self.number(value)
        self.steps.append(Step(label, value, self.applies))
        return np.float64(self.overrides[label.name]) if label.name in self.overrides else value

    def find(self, hit: Floats, code: CellError | None, message: str, spec: Arg | None = None) -> None:
        values = {name: self.frame.known[name] for name in _PLACEHOLDER.findall(message)}
        hit = self.both(self.applies, hit)
        self.findings.append(Finding(hit, code, message, values, self.frame.part, spec))
        if code and hit is not np.False_ and not isinstance(hit, Node):
            self.valid = self.valid & ~hit

    def find_lack(self, hit: Floats, lack: Lack) -> None:
        """What is missing comes before every other warning, since it decides the verdict."""
        values = {name: self.frame.known[name] for name in _PLACEHOLDER.findall(lack.message)}
        finding = Finding(self.both(self.applies, hit), None, lack.message, values, "", lack=lack)
        self.findings.insert(self.lacks, finding)
        self.lacks += 1

    def both(self, first: Floats, second: Floats) -> Floats:
        return both(first, second)

    def solve(self, solver: Solver, numbers: list[Floats]) -> Any:
        active = self.applies & self.valid
        remarks = Remarks([], [])
        try:
            outputs = solver(active, *numbers, remarks=remarks)
        except EntradaInvalida as error:
            self.find(active, error.code, str(error).replace("{", "(").replace("}", ")"))
            self.unexplained = self.unexplained | active
            return solver(np.False_, *numbers)
        if remarks.refused or remarks.lacking:
            rows = np.arange(np.broadcast(active, *numbers).size)
            self.find(np.isin(rows, remarks.refused), CellError.NUM, "La solución numérica rechaza los datos")
            self.unexplained = self.unexplained | np.isin(rows, remarks.refused + remarks.lacking)
        for lack in outputs.get(LACKS, ()):
            self.find_lack(active, lack)
        return outputs


class Tracer(Recorder):
    """Notes a run on traced values."""

    def __init__(self) -> None:
        super().__init__()
        self.reporting: list[tuple[Node, int]] = []  # each solver that may return `Lack`s, and how many come before

    def number(self, value: Any) -> Floats:
        return lift(value)

    def argument(self, value: Any, quantity: Quantity) -> Floats:
        """A bare number that one function gives to another has the dimension of that argument."""
        node = lift(value)
        is_bare = node.op == "const" and type(node.data) is float and node.data and np.isfinite(node.data)
        return lift(Measure(node.data, quantity)) if is_bare and quantity.si != "-" else node

    def _record(self, label: Label, value: Floats) -> Floats:
        node = make("step", value, data=label)
        self.steps.append(Step(label, node, lift(self.applies)))
        return node

    def both(self, first: Floats, second: Floats) -> Floats:
        return lift(second) if first is np.True_ else make("where", first, second, False)

    def solve(self, solver: Solver, numbers: list[Floats]) -> Any:
        node = make("solve", self.applies, *numbers, data=solver)
        if solver.each_row:
            self.reporting.append((node, self.lacks))
        return node


def split_arguments(arguments: tuple[Any, ...]) -> tuple[tuple[Any, ...], tuple[int, ...]]:
    """A solver's fixed arguments (None in the place of each number) and the numbers' positions."""
    fixed_types = (Table, str, bool, tuple, type(None))
    slots = tuple(i for i, x in enumerate(arguments) if not isinstance(x, fixed_types) and not callable(x))
    plain = (x.for_solver if isinstance(x, Table) else x for x in arguments)
    return tuple(None if i in slots else x for i, x in enumerate(plain)), slots


current: ContextVar[Recorder | None] = ContextVar("recorder", default=None)


@contextmanager
def recording(recorder: Recorder | None) -> Iterator[None]:
    token = current.set(recorder)
    try:
        yield
    finally:
        current.reset(token)

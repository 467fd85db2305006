"""One row, run plainly through the kernel: the route that knows every reason, warning and step."""

import math
import pickle
from array import array
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from xlgeo.core import faults
from xlgeo.core.arguments import Parameter, is_blank
from xlgeo.core.declaration import Declaration
from xlgeo.core.errors import CellError, EntradaInvalida
from xlgeo.core.recording import Finding, Label, Lack, Recorder
from xlgeo.core.tables import Columns, Table, TableOf

NOT_FINITE = "Con estos datos el resultado no es un número finito; revise sus magnitudes."
SINGLE = frozenset({float, int, str, bool, type(None), CellError})  # the types of one cell's value
_MAX_TABLES = 256
_tables: dict[tuple[Parameter, bool, bytes], Table | None] = {}


class StepIndex:
    """Where each step is in a row of values. Branches that exclude each other may each have a step of one name."""

    def __init__(self, labels: tuple[Label, ...]) -> None:
        self.labels: dict[str, Label] = {}
        self.places: dict[str, list[tuple[Label, int]]] = {}
        for position, label in enumerate(labels):
            self.labels.setdefault(label.name, label)
            self.places.setdefault(label.name, []).append((label, position))

    @staticmethod
    @lru_cache(maxsize=1024)
    def of(labels: tuple[Label, ...]) -> "StepIndex":
        """One index for all the rows that have these steps."""
        return StepIndex(labels)


class Steps(Mapping[str, tuple[Label, float]]):
    """A run's steps in eight bytes each, so that thousands of rows can be kept. NaN is a step that does not apply."""

    __slots__ = ("index", "numbers")

    def __init__(self, index: StepIndex, numbers: Sequence[float]) -> None:
        self.index, self.numbers = index, numbers

    def __getitem__(self, name: str) -> tuple[Label, float]:
        for label, position in reversed(self.index.places[name]):
            if not math.isnan(self.numbers[position]):
                return label, self.numbers[position]
        raise KeyError(name)

    def __iter__(self) -> Iterator[str]:
        return (name for name in self.index.places if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)


class Run(NamedTuple):
    """Values are in kernel units. `steps` has those on the branch taken, each before any override."""

    value: Any
    steps: Mapping[str, tuple[Label, float]]
    warnings: list[str]
    error: EntradaInvalida | None
    lacks: Sequence[Lack] = ()
    recorded: Sequence[tuple[Label, float]] = ()  # every step in its order, with NaN for those of other branches

    def checked(self) -> "Run":
        if self.error:
            raise EntradaInvalida(str(self.error), self.error.code)
        return self

    @property
    def labels(self) -> Mapping[str, Label]:
        """The steps of every branch, taken or not."""
        if isinstance(self.steps, Steps):
            return self.steps.index.labels
        return {label.name: label for label, _ in reversed(self.recorded)}

    def compact(self) -> "Run":
        index = StepIndex.of(tuple(label for label, _ in self.recorded))
        return self._replace(steps=Steps(index, array("d", (value for _, value in self.recorded))), recorded=())


def fingerprint(values: Any) -> bytes | None:
    """A key for what a user gave, or None if it can have none. Unlike a tuple, it tells TRUE from 1."""
    if faults.PLAIN:
        return None
    try:
        return pickle.dumps(values)
    except (pickle.PickleError, TypeError, AttributeError, RecursionError):
        return None


def arrange(function: Declaration, args: Sequence[Any], kwargs: Mapping[str, Any] | None = None) -> list[Any]:
    """One value per parameter, None for those left out."""
    count = len(function.parameters)
    if any(extra is not None for extra in args[count:]):
        message = f"{function.name} admite {count} argumentos y recibió {len(args)}."
        raise EntradaInvalida(message, CellError.VALUE)
    if not kwargs:
        return [*args[:count], *[None] * (count - len(args))]
    values = dict(zip(function.by_name, args, strict=False))
    for name, value in kwargs.items():
        if name not in function.by_name or name in values:
            problem = "recibió dos veces" if name in values else "no tiene"
            raise EntradaInvalida(f"{function.name} {problem} el argumento {name}.", CellError.VALUE)
        values[name] = value
    return [values.get(name) for name in function.by_name]


def read_inputs(
    function: Declaration, values: Sequence[Any], mks: bool, only: Sequence[Parameter] | None = None
) -> dict[str, Any]:
    """The kernel's inputs from one value per parameter (or per one of `only`), as the user gave them.

    The error tells of every bad input, so that the user mends them at once. Its code is that of the first.
    """
    inputs = {}
    errors: list[EntradaInvalida] = []
    also_blank = []
    for parameter, value in zip(function.parameters if only is None else only, values, strict=True):
        try:
            inputs[parameter.name] = _read_one(parameter, value, mks)
        except EntradaInvalida as error:
            if errors and is_blank(value):
                also_blank.append(parameter.name)
            else:
                errors.append(error)
    if errors:
        rest = f" También falta{'n' * (len(also_blank) > 1)} {', '.join(also_blank)}." if also_blank else ""
        raise EntradaInvalida(" ".join(map(str, errors)) + rest, errors[0].code)
    return inputs


def _read_one(parameter: Parameter, value: Any, mks: bool) -> Any:
    if isinstance(parameter.spec, TableOf):
        table = _read_table(parameter, value, mks)
        if table is None and not parameter.optional:
            raise EntradaInvalida(f"La tabla {parameter.name} no tiene datos.", CellError.VALUE)
        return table
    if type(value) not in SINGLE and isinstance(value, list | tuple | np.ndarray) and value is not np.ma.masked:
        cells = np.array(value, dtype=object).reshape(-1)
        if cells.size != 1:
            raise EntradaInvalida(f"{parameter.name}: aquí se espera un solo valor, no un rango.", CellError.VALUE)
        value = cells[0]
    return parameter.read(value, mks)


def _read_table(parameter: Parameter, value: Any, mks: bool) -> Table | None:
    """Recent tables are remembered: reading a profile takes longer than a compiled check on it."""
    contents = fingerprint(value) if isinstance(value, list | tuple | dict) else None
    if contents is None:
        return parameter.read(value, mks)
    key = (parameter, mks, contents)
    if key not in _tables:
        if len(_tables) >= _MAX_TABLES:
            _tables.clear()
        _tables[key] = parameter.read(value, mks)
    return _tables[key]


def told(findings: Sequence[Finding], mks: bool) -> tuple[list[str], list[Lack]]:
    """The warnings among one row's findings, each once, and the data that it lacks."""
    texts = [(finding, finding.text(mks)) for finding in findings if not finding.code]
    lacks = [Lack(text, own.filled(own.lack.datum, mks), own.lack.checks) for own, text in texts if own.lack]
    return list(dict.fromkeys(text for _, text in texts)), lacks


def examine(
    function: Declaration, inputs: Mapping[str, Any], mks: bool, overrides: Mapping[str, float] | None = None
) -> Run:
    """Run one row. `mks` only chooses the units of the messages; `overrides` replaces steps by name."""
    recorder = Recorder(overrides)
    value = function.invoke(recorder, inputs).value
    hits = [finding for finding in recorder.findings if finding.hit]
    error = next((EntradaInvalida(hit.text(mks), hit.code) for hit in hits if hit.code), None)
    if error is None and not function.returns_table and not math.isfinite(value := float(value)):
        error = EntradaInvalida(NOT_FINITE)
    steps = {label.name: (label, float(own)) for label, own, applies in recorder.steps if applies}
    recorded = [(label, float(own) if applies else math.nan) for label, own, applies in recorder.steps]
    warnings, lacks = told(hits, mks)
    return Run(value, steps, warnings, error, lacks, recorded)


def shown_table(function: Declaration, table: Mapping[str, Any], mks: bool) -> dict[str, list[Any]]:
    """A table result in the user's units, with None where a value does not apply."""
    assert isinstance(function.result, Columns)
    columns = {}
    for name, quantity in function.result.items():
        cells = table[name] if isinstance(table[name], list) else np.atleast_1d(table[name])
        columns[name] = [
            str(x) if isinstance(x, str) else quantity.shown(x, mks) if math.isfinite(x) else None for x in cells
        ]
    return columns

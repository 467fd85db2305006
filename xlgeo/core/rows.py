"""Many rows in one call. A bad row is an error in that row only."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from math import prod
from typing import Any, NamedTuple

import numpy as np

from xlgeo.core import faults
from xlgeo.core.arguments import Arg, Floats, Parameter, is_blank
from xlgeo.core.compiled import fast
from xlgeo.core.declaration import Declaration
from xlgeo.core.errors import CellError, EntradaInvalida
from xlgeo.core.recording import Recorder
from xlgeo.core.single import SINGLE, read_inputs
from xlgeo.core.tables import TableOf

BLOCK = 1 << 16  # rows at a time: intermediate arrays stay in cache, and memory does not grow with the rows
RECORDED_BLOCK = 1 << 13  # for a call that is not compiled, and so keeps all its steps
# glibc hands every large array back to the system when it is freed, and each block would then pay to fault its
# pages in again. Freeing one larger array raises that threshold for good. This one is never touched, so it is free.
np.empty(3 << 20)
OK, EMPTY = 0, -1
ERRORS = dict(enumerate(CellError, 1))
CODES = {error: code for code, error in ERRORS.items()}


class Rows(NamedTuple):
    """Flat columns in kernel units. Where `status` is not OK it is EMPTY or a key of ERRORS."""

    shape: tuple[int, ...]
    status: Any
    value: Any
    steps: dict[str, Any]


def as_arrays(function: Declaration, values: Sequence[Any]) -> tuple[list[Any], tuple[int, ...]]:
    """`values` with each range as an array, and the shape that they broadcast to."""
    arrays, shapes = list(values), {}
    for position, (parameter, value) in enumerate(zip(function.parameters, values, strict=True)):
        if type(value) in SINGLE or isinstance(parameter.spec, TableOf) or np.isscalar(value) or value is np.ma.masked:
            continue
        if isinstance(value, np.ma.MaskedArray):
            value = value.tolist()
        if isinstance(value, list | tuple | range):
            value = np.array(value, dtype=object)
        if hasattr(value, "__array__"):
            arrays[position] = array = np.asarray(value)
            if array.ndim:
                shapes[parameter.name] = array.shape
    if not shapes:
        return arrays, ()
    try:
        return arrays, np.broadcast_shapes(*shapes.values())
    except ValueError:
        sizes = ", ".join(f"{name} {'×'.join(map(str, shape))}" for name, shape in shapes.items())
        raise EntradaInvalida(f"Los rangos tienen tamaños distintos: {sizes}.", CellError.VALUE) from None


def row_of(function: Declaration, arrays: Sequence[Any], shape: tuple[int, ...], row: int) -> list[Any]:
    """The values of one row, as the user gave them."""
    return [
        np.broadcast_to(x, shape).flat[row] if _is_range(parameter, x) else x
        for parameter, x in zip(function.parameters, arrays, strict=True)
    ]


def _is_range(parameter: Parameter, value: Any) -> bool:
    return isinstance(value, np.ndarray) and value.ndim > 0 and not isinstance(parameter.spec, TableOf)


def _read_numbers(spec: Arg, numbers: Any) -> tuple[Any, Any]:
    """The numbers, or the one number that they all are, and their error codes if there are any."""
    # The two extremes answer for every row, unless the limits leave gaps. A NaN makes both NaN, and fails the test.
    low, high = numbers.min(), numbers.max()
    has_gaps = spec.integer or (spec.not_radians and low < 1)
    if spec.low <= low <= high <= spec.high and (not has_gaps or spec.accepts(numbers).all()):
        return low if low == high else numbers, None
    return numbers, np.where(spec.accepts(numbers), OK, CODES[CellError.NUM])


def read_block(parameter: Parameter, cells: Any, mks: bool) -> tuple[Any, Any, Any]:
    """Kernel values, error codes and which cells are blank. The last two are None for clean numbers."""
    spec = parameter.spec
    if isinstance(spec, Arg):
        if cells.dtype == object and set(map(type, cells)) <= {float, int}:
            with suppress(OverflowError):
                cells = cells.astype(float)
        if cells.dtype.kind in "fiu":
            numbers, factor = cells.astype(float, copy=False), spec.quantity.factor(mks)
            return *_read_numbers(spec, numbers * factor if factor != 1 else numbers), None
    known: dict[Any, tuple[Any, int, bool]] = {}  # each distinct cell is read once; its type tells TRUE from 1
    read = []
    for cell in cells.tolist():
        key = (type(cell), cell) if cell.__hash__ else id(cell)
        if key not in known:
            try:
                known[key] = (parameter.read(cell, mks), OK, is_blank(cell))
            except EntradaInvalida as error:
                known[key] = (np.nan if isinstance(spec, Arg) else None, CODES[error.code], is_blank(cell))
        read.append(known[key])
    values, codes, blanks = zip(*read, strict=True)
    return np.array(values, float if isinstance(spec, Arg) else object), np.array(codes), np.array(blanks)


def _is_compiled(function: Declaration, inputs: Mapping[str, Any]) -> bool:
    """Rows on a table are recorded instead: they are seldom enough to repay compiling for its shape."""
    return fast.compilable(function) and all(inputs[table.name] is None for table in function.tables)


def _compiled_outputs(function: Declaration, inputs: Mapping[str, Any], steps: tuple[str, ...]) -> Any:
    """The result and steps of rows that share their choices, or None if any of them has an error."""
    fixed, numbers, present = {}, [], set()
    for parameter in function.parameters:
        name, value = parameter.name, inputs[parameter.name]
        if not isinstance(parameter.spec, Arg):
            fixed[name] = value
        elif not isinstance(value, np.ndarray) and (value != value or value == parameter.default):
            fixed[name] = parameter.default  # built into the code, which drops whatever it makes needless
        else:
            numbers.append(np.asarray(value)[()])
            if not (parameter.may_be_blank and isinstance(value, np.ndarray) and np.isnan(value.min())):
                present.add(name)
    try:
        return fast.for_rows(function, tuple(fixed.items()), frozenset(present), steps)(*numbers)
    except EntradaInvalida:  # from a solver
        return None


def status_of(value: Floats, recorder: Recorder) -> Any:
    """Each row's status after a recorded run: that of its first refusal, if it has one."""
    status = np.where(np.isfinite(value), OK, CODES[CellError.NUM])
    for finding in reversed(recorder.findings):
        if finding.code and finding.hit is not np.False_ and finding.hit.any():
            status = np.where(finding.hit, CODES[finding.code], status)
    return status


def _solve_group(function: Declaration, inputs: Mapping[str, Any], steps: tuple[str, ...]) -> tuple[Any, ...]:
    """Status, result and steps of rows that share their choices."""
    if _is_compiled(function, inputs) and (outputs := _compiled_outputs(function, inputs, steps)):
        return OK, *outputs
    recorder = Recorder()
    value = function.invoke(recorder, inputs).value
    status = status_of(value, recorder)
    found: dict[str, Floats] = dict.fromkeys(steps, np.nan)
    for label, own, applies in recorder.steps:
        if label.name in found:
            found[label.name] = np.where(applies, own, found[label.name])
    return status, value, *found.values()


def _solve_block(function: Declaration, inputs: dict[str, Any], steps: tuple[str, ...], out: list[Any]) -> None:
    """Fill `out` (status, result, steps) for the rows whose status is still OK."""
    choices = [name for name, x in inputs.items() if isinstance(x, np.ndarray) and x.dtype == object]
    groups: dict[tuple[Any, ...], Any] = {(): slice(None)}  # the usual case: one group, which a slice takes uncopied
    if choices or out[0].any():
        groups = {}
        for row in np.flatnonzero(out[0] == OK).tolist():
            groups.setdefault(tuple([inputs[name][row] for name in choices]), []).append(row)
        groups = {key: np.array(rows) for key, rows in groups.items()}
    for key, rows in groups.items():
        own = {name: x[rows] if isinstance(x, np.ndarray) else x for name, x in inputs.items()}
        own.update(zip(choices, key, strict=True))
        for column, values in zip(out, _solve_group(function, own, steps), strict=True):
            column[rows] = values


def evaluate_rows(
    function: Declaration, arrays: Sequence[Any], shape: tuple[int, ...], mks: bool, steps: Sequence[str] = ()
) -> Rows:
    """Every row of `as_arrays`. A row is EMPTY when it lacks a required value and every range is blank."""
    count, steps = prod(shape), tuple(dict.fromkeys(steps))
    out: list[Any] = [np.zeros(count, np.int8), *(np.empty(count) for _ in range(1 + len(steps)))]
    ranges: dict[str, Any] = {}
    shared: dict[str, Any] = {}
    for parameter, value in zip(function.parameters, arrays, strict=True):
        if _is_range(parameter, value):
            ranges[parameter.name] = np.broadcast_to(value, shape).reshape(-1)
            continue
        try:
            shared |= read_inputs(function, [value], mks, [parameter])
        except EntradaInvalida as error:
            shared[parameter.name] = None
            out[0][out[0] == OK] = CODES[error.code]
    needs_a_range = any(not function.by_name[name].optional for name in ranges)
    size = BLOCK if _is_compiled(function, shared) else RECORDED_BLOCK
    if faults.PLAIN:
        size = 1
    with np.errstate(all="ignore"):
        for start in range(0, count, size):
            block = [column[start : start + size] for column in out]
            inputs, empty = dict(shared), np.bool_(needs_a_range)
            for name, cells in ranges.items():
                inputs[name], codes, blanks = read_block(function.by_name[name], cells[start : start + size], mks)
                empty = np.False_ if blanks is None else empty & blanks
                if codes is not None:
                    block[0][:] = np.where(block[0] == OK, codes, block[0])
            if empty.ndim:
                block[0][np.broadcast_to(empty, block[0].shape)] = EMPTY
            _solve_block(function, inputs, steps, block)
    if out[0].any():
        for column in out[1:]:
            column[out[0] != OK] = np.nan
    return Rows(shape, out[0], out[1], dict(zip(steps, out[2:], strict=True)))


def compute(function: Declaration, steps: Sequence[str] = (), /, **arguments: Any) -> dict[str, Any]:
    """For solvers: the result (under the function's symbol) and `steps`, in the arguments' own shape.

    Values are in kernel units, NaN stands for a blank argument, and a refused row gives NaN.
    """
    if unknown := arguments.keys() - function.by_name.keys():
        raise TypeError(f"{function.name} has no {sorted(unknown)}")
    values = []
    for parameter in function.parameters:
        value = arguments.get(parameter.name)
        if isinstance(value, float):  # most are, and numpy is slow to look at one number
            value = None if value != value else value
        elif isinstance(parameter.spec, Arg) and value is not None and (blank := np.isnan(value)).any():
            value = np.where(blank, None, value) if blank.ndim and not blank.all() else None
        values.append(value)
    shape = np.broadcast_shapes(*(x.shape for x in arguments.values() if isinstance(x, np.ndarray)))
    rows = evaluate_rows(function, as_arrays(function, values)[0], shape, False, steps)
    return {name: x.reshape(shape) for name, x in {function.symbol: rows.value, **rows.steps}.items()}

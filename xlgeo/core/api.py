"""The Python form of a declared function: it returns a value or raises EntradaInvalida."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from xlgeo.core.arguments import Arg
from xlgeo.core.compiled import fast
from xlgeo.core.compiled.whole import run_whole
from xlgeo.core.declaration import Declaration
from xlgeo.core.errors import CellError, EntradaInvalida
from xlgeo.core.recording import Label
from xlgeo.core.rows import as_arrays, evaluate_rows, row_of
from xlgeo.core.single import NOT_FINITE, Run, read_inputs, shown_table
from xlgeo.core.trace.tracing import find_step, known_step, labels_of, step_labels


def find_label(function: Declaration, name: str, own: Mapping[str, Label]) -> Label:
    """The step that the user means, among a call's `own` and those of the function's other choices."""
    return own.get(name) or known_step(function, name) or find_step(function, name, {**step_labels(function), **own})


def step_label(function: Declaration, name: str, values: Sequence[Any], mks: bool) -> Label:
    """The step that the user means. The steps depend on the call's choices, and on the rows of its tables."""
    if label := step_labels(function, False).get(name):
        return label
    fixed = [p for p in function.parameters if not isinstance(p.spec, Arg)]
    given = dict(zip(function.by_name, values, strict=True))
    try:
        inputs = read_inputs(function, [given[p.name] for p in fixed], mks, fixed) if fixed else {}
    except EntradaInvalida:  # a column of choices, or bad input
        if function.takes_table and name not in step_labels(function):
            raise
        return find_step(function, name, step_labels(function))
    return find_label(function, name, {label.name: label for label in labels_of(function, inputs)})


def answer(function: Declaration, run: Run, mks: bool, step: Label | None = None) -> Any:
    """What the user receives from one row: its result, or one of its steps."""
    run.checked()
    if step is None:
        if function.returns_table:
            return shown_table(function, run.value, mks)
        return function.quantity.shown(run.value, mks)
    _, value = run.steps.get(step.name, (step, math.nan))
    if math.isnan(value):
        raise EntradaInvalida(f"El paso {step.name} no interviene en este caso.", CellError.NA)
    if math.isinf(value):
        raise EntradaInvalida(NOT_FINITE)
    return step.quantity.shown(value, mks)


def call(function: Declaration, values: Sequence[Any], mks: bool, step: Label | None = None) -> Any:
    """One value per parameter in; a number, an array or a dict of columns out."""
    arrays, shape = as_arrays(function, values)
    if not shape or function.returns_table:
        result = answer(function, run_whole(function, read_inputs(function, arrays, mks), mks), mks, step)
        return {name: np.array(cells) for name, cells in result.items()} if isinstance(result, dict) else result
    rows = evaluate_rows(function, arrays, shape, mks, [step.name] if step else [])
    result = rows.steps[step.name] if step else rows.value
    if rows.status.any() or (step and not np.isfinite(result).all()):
        row = int(np.argmin(np.isfinite(result)))
        try:
            call(function, row_of(function, arrays, shape, row), mks, step)
            raise EntradaInvalida(NOT_FINITE)
        except EntradaInvalida as error:
            raise EntradaInvalida(f"Fila {row + 1}: {error}", error.code) from None
    quantity = (step or function).quantity
    if quantity.labels:
        return np.array(quantity.labels)[result.astype(int)].reshape(shape)
    return (result / quantity.mks_factor if mks else result).reshape(shape)


@cache
def python_function(function: Declaration, mks: bool) -> Callable[..., Any]:
    """`xlgeo.name` or `xlgeo.mks.name`. None is a blank; NaN is refused, since it may hide a failure."""
    public = fast.dispatcher(function, mks, lambda *values: call(function, values, mks), all_optional=False)
    arguments = "\n".join(f"{parameter.name}: {parameter.help(mks)}" for parameter in function.parameters)
    public.__doc__ = "\n\n".join(filter(None, (function.help(mks), function.notes, arguments, function.source)))
    public.__module__ = "xlgeo.mks" if mks else "xlgeo"
    return public

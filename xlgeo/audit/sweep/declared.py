"""Any of our functions as a method: its arguments are the data, its steps the quantities and its variants the ways."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np

from xlgeo.audit.sweep import bearing, consolidation, elastic, uplift, uplift_friction
from xlgeo.audit.sweep.model import Column, Columns, Item, Method, Names, Way, steps_by
from xlgeo.core import labels
from xlgeo.core.arguments import LARGEST, Arg, Choice
from xlgeo.core.declaration import Declaration, Role
from xlgeo.core.trace.graph import ordered
from xlgeo.core.trace.tracing import example_inputs, trace

METHODS = (bearing.METHOD, consolidation.METHOD, elastic.METHOD, uplift.METHOD, uplift_friction.METHOD)
_MOST_STEPS = 45


def can_be_swept(function: Declaration) -> bool:
    """Whole checks and methods on tables have no single formula that a form would repeat."""
    has_a_table = function.returns_table or any(not table.optional for table in function.tables)
    return not has_a_table and not function.name.startswith(("REV_", "DIM_")) and bool(function.numbers)


def variants(function: Declaration) -> Iterator[tuple[str, dict[str, Any]]]:
    example = example_inputs(function, function.examples[0])
    usual = {
        p.name: p.default if p.optional else example[p.name] for p in function.parameters if p.name in function.choices
    }
    yield "", usual
    for name in function.choices:
        if isinstance(spec := function.by_name[name].spec, Choice):
            for option in spec.options:
                if option != usual[name]:
                    yield f"{name} = {spec.word(option)}", usual | {name: option}


def _way(function: Declaration, title: str, options: dict[str, Any], step: str, earlier: list[str]) -> Way:
    def compute(*operands: Column) -> Column:
        numbers = dict(zip(function.numbers, operands, strict=False))
        pins = dict(zip(earlier, operands[len(numbers) :], strict=True))
        return steps_by(function.name, options | numbers, pins).get(step, np.nan)

    return Way(title, compute, (*function.numbers, *(f"{name}·" for name in earlier)))


def _steps(function: Declaration) -> list[Item]:
    """An item's name ends in a dot, since a step may be called as an argument is."""
    example = example_inputs(function, function.examples[0])
    found: dict[str, Item] = {}
    for title, options in variants(function):
        traced = trace(function, example | options)
        for name, label in {step.label.name: step.label for step in traced.steps}.items():
            if label.quantity.labels:
                continue
            if name not in found:
                names = Names(label.symbol, label=labels.Label((label.symbol, label.caption), (), label.quantity.si))
                role = function.role if name == function.symbol else Role.NEUTRAL
                formula = f"Paso {name} de {function.name}"
                found[name] = Item(
                    f"{name}·",
                    label.symbol,
                    label.caption,
                    label.quantity,
                    names,
                    [],
                    formula,
                    role=role,
                    is_last=name == function.symbol,
                )
            nodes = ordered([traced.step_node(name)], stop=lambda x, own=name: x.op == "step" and x.data.name != own)  # type: ignore[misc]
            before = list(found)[: list(found).index(name)]
            if name == function.symbol:
                before = [other for other in found if other != name]
            earlier = [
                other
                for other in before
                if other != function.symbol and any(x.op == "step" and x.data.name == other for x in nodes)
            ]
            found[name].ways.append(_way(function, title, options, name, earlier))  # type: ignore[attr-defined]
    return sorted(found.values(), key=lambda item: item.name == f"{function.symbol}·")


@cache
def method_of(function: Declaration) -> Method | None:
    """None for a function that cannot be swept."""
    for method in METHODS:
        if function.name.startswith(tuple(method.functions.split())):
            return method
    if not can_be_swept(function) or len(steps := _steps(function)) > _MOST_STEPS:
        return None
    specs = {p.name: p.spec for p in function.parameters if isinstance(p.spec, Arg)}
    data = [
        Item(
            p.name,
            specs[p.name].symbol or p.name,
            p.spec.help.partition(";")[0],
            specs[p.name].quantity,
            Names(label=labels.label_of(p)),
            usual=specs[p.name].usual or (max(specs[p.name].low, -LARGEST), specs[p.name].high),
            default=p.default if p.optional else None,
        )
        for p in function.parameters
        if p.name in specs
    ]
    known = [example_inputs(function, example) for example in function.examples]

    def draw(random: np.random.Generator, count: int, example: Mapping[str, float]) -> Columns:
        columns = {}
        for name, spec in specs.items():
            centre = next((x for x in (example.get(name), *(own[name] for own in known)) if x and x == x), 1.0)
            values = np.array([float(f"{x:.3g}") for x in centre * random.uniform(0.55, 1.6, count)])
            values = np.round(values) if spec.integer else values
            columns[name] = np.where(spec.accepts(values), values, centre)
        if {"B", "L"} <= columns.keys():
            columns["L"] = np.maximum(columns["B"], columns["L"])
        return columns

    def valid(columns: Columns) -> Column:
        return np.logical_and.reduce([spec.accepts(columns[x]) | np.isnan(columns[x]) for x, spec in specs.items()])

    core = tuple(item.name for item in data if item.default is None)
    title = f"{function.name}: {function.summary.rstrip('.')}"
    return Method(title, function.name, (*data, *steps), core, len(core), draw, valid)

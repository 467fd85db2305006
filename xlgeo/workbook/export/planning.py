"""Deciding what each call becomes: rows of a function's sheet, or a frozen value."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from xlgeo.core.arguments import Choice, Parameter, Text
from xlgeo.core.declaration import Category, Declaration
from xlgeo.core.errors import EntradaInvalida
from xlgeo.core.rows import as_arrays
from xlgeo.core.single import read_inputs
from xlgeo.core.tables import Columns, TableOf
from xlgeo.core.trace.graph import Node, ordered
from xlgeo.core.trace.tracing import Trace, example_inputs, trace
from xlgeo.core.units import Quantity
from xlgeo.sheet.cells import cell_values
from xlgeo.sheet.function import heading
from xlgeo.sheet.steps import named
from xlgeo.workbook.export.formulas import literal
from xlgeo.workbook.export.frozen import all_unchanged, element, is_literal, is_plain
from xlgeo.workbook.export.model import every_variant
from xlgeo.workbook.export.profiles import Inputs, Layout
from xlgeo.workbook.export.sites import Site

_BUDGET = 40_000  # operations in all the variants that are merged into one sheet
_NAMES = {"GEO_PASO": 2, "GEO_AVISO": 1, "GEO_BLOQUE": 2}  # how many arguments come before the function's own

Layouts = dict[Hashable, Layout | None]  # the tables that have been read, since hundreds of rows choose among a few


class NotNative(Exception):
    """A call that has to be frozen whole. The message says why, to follow «porque»."""


class Request(NamedTuple):
    """The function that a call is about, and where its own arguments start."""

    function: Declaration
    mks: bool
    lead: int


def request(site: Site) -> Request:
    lead = _NAMES.get(site.name, 0)
    if site.name.startswith("GEO_") and not lead:
        raise NotNative("redacta un texto o arma una tabla, y eso no se puede escribir con fórmulas")
    try:
        if len(site.values) >= lead:
            return Request(*named(site.values[0] if lead else site.name), lead)
    except EntradaInvalida:
        pass
    raise NotNative("no nombra una función de cálculo")


@dataclass
class Plan:
    """A call that formulas can compute. `rows` is a grid of calls, one for a plain call."""

    function: Declaration
    mks: bool
    values: list[Any]  # one per parameter, as the user gave them
    fixed: dict[str, Any] = field(default_factory=dict)  # the choices and absent tables that cannot change
    parameters: dict[str, Parameter] = field(default_factory=dict)
    tables: dict[str, tuple[str, Layout]] = field(default_factory=dict)
    rows: list[list[Inputs]] = field(default_factory=list)
    tests: list[str] = field(default_factory=list)  # that what is `fixed` is unchanged
    ranges: list[str] = field(default_factory=list)
    locked: list[str] = field(default_factory=list)  # choices in cells that can take only the values in use
    table: list[list[Any]] | None = None  # a table result: formulas of its text, and keys of its outputs
    outputs: dict[tuple[str, int], Quantity] = field(default_factory=dict)  # those of that table
    is_plain: bool = True  # whether its arguments mean the same outside an array formula
    group: Hashable = None  # calls with the same group share a sheet


@cache
def locked_choices(function: Declaration, in_cells: tuple[str, ...]) -> list[str]:
    """The choices among `in_cells` that cannot have all their options: a whole check has too many combinations."""
    choices = [function.by_name[name] for name in in_cells if name in function.choices]
    if function.category is Category.CHECKS and function.takes_table:  # each length of a profile is a variant already
        return [choice.name for choice in choices]
    traced = trace(function, example_inputs(function, function.examples[0]))
    size, locked = len(ordered([*(s.value for s in traced.steps), *(f.hit for f in traced.findings)])), []
    for choice in choices:
        if (
            isinstance(choice.spec, Choice)
            and choice.default is not None
            and size * len(choice.spec.options) <= _BUDGET
        ):
            size *= len(choice.spec.options)
        else:
            locked.append(choice.name)
    return locked


def plan(function: Declaration, mks: bool, texts: Sequence[str], values: Sequence[Any], layouts: Layouts) -> Plan:
    """Raises NotNative, or EntradaInvalida for a table or a fixed choice that cannot be read."""
    found = Plan(function, mks, cell_values(function, values))
    texts = [*texts, *[""] * len(found.values)][: len(found.values)]
    found.is_plain = all(map(is_plain, texts))
    shape = as_arrays(function, found.values)[1] or (1, 1)
    if function.returns_table and shape != (1, 1):
        raise NotNative("recibe un rango donde espera un solo valor")
    in_cells = (name for name, text in zip(function.by_name, texts, strict=True) if not is_literal(text))
    found.locked = locked_choices(function, tuple(in_cells))
    own: Inputs = {}
    for parameter, text, value in zip(function.parameters, texts, found.values, strict=True):
        name = parameter.name
        if isinstance(parameter.spec, TableOf):
            _plan_table(found, parameter, text, value, layouts)
        elif _is_fixed(found, parameter, text) and not isinstance(value, list):
            found.fixed[name] = parameter.read(value, mks)
            found.tests += all_unchanged([text], [value])
        elif isinstance(parameter.spec, Text):
            raise NotNative(f"recibe en {name} una columna de textos")
        elif text not in ("", '""') or not parameter.optional:
            found.parameters[name], own[name] = parameter, (text, value)
            if isinstance(value, list):
                found.ranges.append(name)
    tables = [layout for _, layout in found.tables.values()]
    found.group = function, mks, tuple(found.fixed.items()), *(layout.structure for layout in tables)
    if function.returns_table:
        found.group = found.group, *(len(layout.table) for layout in tables)
        _plan_result(found)
    found.rows = [
        [{name: (element(text, x, i, j), _at(x, i, j)) for name, (text, x) in own.items()} for j in range(shape[1])]
        for i in range(shape[0])
    ]
    return found


def _is_fixed(found: Plan, parameter: Parameter, text: str) -> bool:
    if isinstance(parameter.spec, Choice):
        return is_literal(text) or (found.function.returns_table and parameter.name in found.locked)
    return isinstance(parameter.spec, Text)


def _at(value: Any, row: int, column: int) -> Any:
    """One cell of a value that broadcasts."""
    if not isinstance(value, list):
        return value
    cells = value[row if len(value) > 1 else 0]
    return cells[column if len(cells) > 1 else 0]


def _plan_table(found: Plan, parameter: Parameter, text: str, value: Any, layouts: Layouts) -> None:
    key = found.function, found.mks, parameter.name, repr(value)
    if key not in layouts:
        table = read_inputs(found.function, [value], found.mks, [parameter])[parameter.name]
        layouts[key] = None if table is None else Layout(parameter, table, value)
    if (layout := layouts[key]) is None:
        found.fixed[parameter.name] = None
        found.tests += all_unchanged([text], [value])
        if not is_literal(text) and not isinstance(value, list):
            found.tests.append(f"IFERROR(ROWS({text}),1)=1")
        return
    if layout.has_units_row:
        raise NotNative(f"la tabla {parameter.name} tiene sus unidades en una fila aparte de los encabezados")
    if _shapes_the_calculation(found.function, parameter.name):
        raise NotNative(f"sus combinaciones y sus pasos dependen de lo que diga la tabla {parameter.name}")
    found.tables[parameter.name] = text, layout


@cache
def _shapes_the_calculation(function: Declaration, table: str) -> bool:
    """Whether the kernel reads the table's own values to lay out its steps, which formulas could not follow.

    The shortest table is the quickest to trace. Were it to hide that, `build_model` would still refuse the call.
    """
    examples = [example_inputs(function, example) for example in function.examples if example.get(table) is not None]
    if not examples:
        return False
    shortest = min(examples, key=lambda inputs: len(inputs[table]))
    return bool(trace(function, shortest).pinned.get(table))


def _has_solver(traced: Trace) -> bool:
    roots = [*(step.value for step in traced.steps), *(finding.hit for finding in traced.findings)]
    for column in traced.columns.values():
        roots += [cell for cell in (column if isinstance(column, list) else [column]) if isinstance(cell, Node)]
    return any(node.op == "solve" for node in ordered(roots))


def _plan_result(found: Plan) -> None:
    """The cells of a result that is a table, which every variant must lay out alike."""
    function, result = found.function, found.function.result
    assert isinstance(result, Columns)
    tables = {name: layout.table for name, (_, layout) in found.tables.items()}
    for inputs in every_variant(function, found.fixed | tables):
        traced = trace(function, inputs)
        if _has_solver(traced):
            raise NotNative("toda su tabla sale de una búsqueda o de un método numérico")
        columns = []
        for name, quantity in result.items():
            own = traced.columns[name]
            own = [own] if isinstance(own, Node | float | int | str) else own
            keys = [literal(cell) if isinstance(cell, str) else (name, row) for row, cell in enumerate(own, 1)]
            found.outputs |= {key: quantity for key in keys if isinstance(key, tuple)}
            columns.append([literal(heading(name, quantity.unit(found.mks))), *keys])
        cells = [list(row) for row in zip(*columns, strict=True)]
        if found.table not in (None, cells):
            raise NotNative("la forma de su tabla cambia con sus opciones")
        found.table = cells

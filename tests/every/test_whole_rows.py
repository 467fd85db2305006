"""A row's steps, warnings and reason are the same whether it runs plainly, compiled or in a batch."""

import math
import random

import pytest
from support.calls import complete, nearby
from support.declared import FUNCTIONS

from xlgeo import EntradaInvalida, sheet
from xlgeo.core.compiled.whole import compile_shape
from xlgeo.core.declaration import Category
from xlgeo.core.errors import CellError
from xlgeo.core.single import examine, read_inputs
from xlgeo.sheet.columns import ColumnCalls

SCALARS = [param for param in FUNCTIONS if not param.values[0].returns_table]
SIZINGS = [
    param
    for param in FUNCTIONS
    if param.values[0].name.startswith("DIM_") and param.values[0].name not in ("DIM_LINEA", "DIM_EDIFICIO")
]


def jittered(args, rng):
    """Other numbers of the same shape, also inside the tables. Whole numbers may be counts, and stay."""
    if isinstance(args, list):
        return [jittered(x, rng) for x in args]
    return args * rng.uniform(0.98, 1.0) if isinstance(args, float) or type(args) is int and args > 30 else args


@pytest.mark.parametrize("function", SCALARS + SIZINGS)
def test_a_compiled_row_has_the_very_bits_of_the_plain_one(function):
    """Rows pass from one route to the other as they are asked for, so any difference would depend on earlier calls."""
    rng = random.Random(function.name)
    for example in function.examples[:4]:
        args = complete(function, example)
        program = compile_shape(function, read_inputs(function, args, False))
        if program is None:
            is_known = function.name == "DIM_ZAPATA" and example.get("metodo") == "EC7"  # it reads the column FCarga
            may_be_slow = function.category is not Category.CHECKS or is_known
            assert may_be_slow, 'table["x"] or table.plain outside solve() makes it slow'
            continue
        shapes = [table and table.shape for table in map(read_inputs(function, args, False).get, table_names(function))]
        for row in (args, *(jittered(args, rng) for _ in range(1 if function.returns_table else 4))):
            try:
                inputs = read_inputs(function, row, False)
            except EntradaInvalida:
                continue
            if shapes != [inputs[name] and inputs[name].shape for name in table_names(function)]:
                continue
            plain, compiled = examine(function, inputs, False), program.run(inputs, False)
            assert (compiled is None) == bool(plain.error), row
            if compiled:
                assert numbers(compiled) == numbers(plain)
                assert (compiled.value, compiled.warnings, compiled.lacks) == (plain.value, plain.warnings, plain.lacks)


def numbers(run):
    return {(name, label.clause): value for name, (label, value) in run.steps.items() if not math.isnan(value)}


def table_names(function):
    return [table.name for table in function.tables]


@pytest.mark.parametrize("function", SCALARS)
def test_a_column_of_calls_shows_what_each_cell_would(function):
    rng = random.Random(function.name)
    example = function.examples[0]
    rows = [complete(function, example), *(nearby(function, example, rng) for _ in range(7))]
    steps = list(examine(function, read_inputs(function, rows[0], False), False).labels)
    together = ColumnCalls()
    asked = [(function.name,), ("GEO_AVISO", function.name), ("GEO_PASO", function.name, rng.choice(steps))]
    for name, *lead in asked:
        calls = [[*lead, *row] for row in rows] * 4
        got = together.column(name, [list(column) for column in zip(*calls, strict=True)], len(calls))
        assert got[0] is not None
        for call, value in zip(calls, got[: len(rows)], strict=False):
            expected = sheet.call(name, call)
            if value is None:
                assert isinstance(sheet.call(function.name, call[len(lead) :]), CellError), "a valid row was left out"
            else:
                assert value == (pytest.approx(expected, rel=1e-7, abs=1e-12) if type(value) is float else expected)

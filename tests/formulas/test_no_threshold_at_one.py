"""What holds for any positive value holds under 1 too: no step, warning or refusal begins at 1 kN, 1 kPa or 1°."""

import re

import pytest

from xlgeo import EntradaInvalida
from xlgeo.core import registry
from xlgeo.core.arguments import Arg
from xlgeo.core.single import arrange, examine, read_inputs
from xlgeo.core.tables import Table

FUNCTIONS = [f for f in registry.declarations() if not f.name.startswith("DIM_")]
UNITS = ("kN", "kN·m", "kPa", "kN/m", "kPa/m", "°")
NUMBERS = re.compile(r"[-\d.]+")


def may_be_zero(parameter):
    spec = parameter.spec
    if not isinstance(spec, Arg) or spec.quantity.si not in UNITS or spec.small == 1:
        return False
    return (spec.gt is None or spec.gt < 0) and (spec.ge is None or spec.ge <= 0)


def with_value(inputs, name, column, value):
    if column is None:
        return inputs | {name: value}
    table = inputs[name]
    rows = [row | {column: value} if row[column] > 0 else row for row in table.rows]
    return inputs | {name: Table(table.spec, rows)}


def places(function, inputs):
    for parameter in function.parameters:
        value = inputs[parameter.name]
        if isinstance(value, Table):
            for column in filter(may_be_zero, value.spec.columns):
                if any(row[column.name] > 0 for row in value.rows):
                    yield parameter.name, column.name, column.spec
        elif may_be_zero(parameter):
            yield parameter.name, None, parameter.spec


def outcome(function, inputs):
    """What it says, without the numbers, and its steps."""
    try:
        run = examine(function, inputs, False).checked()
    except EntradaInvalida as error:
        return [NUMBERS.sub("", str(error))], {}
    told = [NUMBERS.sub("", text) for text in run.warnings]
    return told, {name: value for name, (_, value) in run.steps.items() if "comb" not in name}  # combinations may tie


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.name)
def test_nothing_begins_at_one(function):
    is_slow = function.name.startswith(("REV_", "MARCO_"))
    for example in function.examples[: 2 if is_slow else None]:
        inputs = read_inputs(function, arrange(function, (), example), False)
        for name, column, spec in places(function, inputs):
            if re.fullmatch(r"(P|HB|HL)[234]", name):  # the first leg stands for them all
                continue
            (told, under), (also, over) = (
                outcome(function, with_value(inputs, name, column, x))
                for x in (1 if spec.not_radians else 1 - 1e-7, 1 + 1e-7)  # a smaller angle is refused
            )
            assert told == also, (name, column)
            assert under == pytest.approx(over, rel=1e-3, abs=1e-4, nan_ok=True), (name, column)

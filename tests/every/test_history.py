"""No result depends on earlier calls. Python takes True for 1 and -0.0 for 0, and so would a careless cache."""

import copy

import pytest
from support.calls import complete
from support.declared import FUNCTIONS

from xlgeo import EntradaInvalida, sheet
from xlgeo.core import registry
from xlgeo.core.api import answer, python_function
from xlgeo.core.arguments import Arg
from xlgeo.core.compiled.whole import PLAIN_RUNS, compile_shape
from xlgeo.core.errors import CellError
from xlgeo.core.single import examine
from xlgeo.core.trace.tracing import example_inputs
from xlgeo.sheet.columns import ColumnCalls


def from_scratch(function, args):
    """Through no cache: each value is read on its own, and the kernel runs plainly."""
    try:
        inputs = {p.name: p.read(value, False) for p, value in zip(function.parameters, args, strict=True)}
        return answer(function, examine(function, inputs, False), False)
    except EntradaInvalida as error:
        return error.code


def in_python(function, args):
    try:
        return python_function(function, False)(*args)
    except EntradaInvalida as error:
        return error.code


def lookalikes(function):
    """Pairs of calls that differ only in values that Python takes for equal: in each choice, a number and a table."""
    args = complete(function, function.examples[0])
    names = [*function.choices, *function.numbers[:1], *(table.name for table in function.tables)]
    for position, parameter in enumerate(function.parameters):
        for pair in ((1.0, True), (False, 0)) if parameter.name in names else ():
            calls = [copy.deepcopy(args), copy.deepcopy(args)]
            for call, value in zip(calls, pair, strict=True):
                if isinstance(call[position], list):
                    call[position][1][0] = value
                elif isinstance(parameter.spec, Arg) or parameter.name in function.choices:
                    call[position] = value
            yield calls


@pytest.mark.parametrize("function", [f for f in FUNCTIONS if not f.values[0].returns_table])
def test_a_call_is_not_answered_for_one_that_looks_like_it(function):
    for calls in lookalikes(function):
        expected = [from_scratch(function, call) for call in calls]
        if [isinstance(x, CellError) for x in expected] not in ([True, False], [False, True]):
            continue  # both are refused, or both mean the same, as 1 and TRUE do to a flag
        together = ColumnCalls().column(function.name, [list(x) * 16 for x in zip(*calls, strict=True)], 32)
        for call, value, in_column in zip(calls * 2, expected * 2, together, strict=False):
            close = pytest.approx(value, rel=1e-9) if isinstance(value, float) else value
            assert [sheet.call(function.name, call), in_python(function, call)] == [close, close], call
            assert in_column is None or in_column == close, call


def test_true_is_no_zone_before_or_after_zone_one():
    assert [sheet.call("NTC_FR", [zone]) for zone in (True, 1, True, 1.0)] == [CellError.VALUE, 0.35] * 2


def test_a_table_that_its_caller_changes_is_read_again():
    strata = [["H", "gamma"], [10, 18]]
    function = registry.find("ESF_GEO")[0]
    for gamma in range(15, 15 + 2 * PLAIN_RUNS):  # so also once it is compiled
        strata[1][1] = gamma / 2 + 8
        assert python_function(function, False)(z=2, estratos=strata) == 2 * strata[1][1]


def test_a_compiled_sizing_tells_of_its_own_long_table_and_of_what_it_lacks():
    function = registry.find("DIM_ZAPATA_TORRE")[0]
    tower = {"a": 0.6, "Zo": 0.3, "gamma": 17, "beta_arr": 15, "qa": 200, "alfa_pata": 82, "fc": 25}

    def inputs(slight):
        loads = {"P": [slight, *range(-300, 500, 25)], "HB": [20] * 33, "HL": [15] * 33}
        return example_inputs(function, tower | {"cargas": loads})

    compiled = compile_shape(function, inputs(0.25)).run(inputs(0.5), False)
    plain = examine(function, inputs(0.5), False)
    assert (compiled.value, compiled.warnings, compiled.lacks) == (plain.value, plain.warnings, plain.lacks)
    assert compiled.lacks and any("fila 1: P = 0.5 kN" in warning for warning in compiled.warnings)

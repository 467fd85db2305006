"""What holds for the steps of every declared function, on each of its examples."""

import re
from collections import Counter

import pytest
from support.declared import EXAMPLES, FUNCTIONS
from support.printed import read

from xlgeo import sheet
from xlgeo.core.single import arrange, read_inputs
from xlgeo.core.trace.graph import evaluate
from xlgeo.core.trace.tracing import example_inputs, input_values, labels_of, step_labels, trace
from xlgeo.core.units import convert
from xlgeo.sheet.cells import example_cells

_UNCONVERTED = re.compile(r"(?:(.+) = )?(−?[\d.]+(?:e−?\d+)?) ([A-Za-z]\S*)")  # 0.17·√25 = 0.85 MPa
_OF_A_PROGRAM = re.compile(r"atan2|residuo|estado_|uso_|vol_|\b(\w\w+)_\1\b|_[^\s·/()²³;|]*_[^\s·/()²³;|]*_")
_OF_UNITS = re.compile(r"(?<![\d.])(9\.?80665|98\.?0665|0\.0980665|10\.197|0\.10197|101\.97|1000000)")


def nesting(text):
    depth = deepest = 0
    for mark in text:
        depth += (mark in "(⌊⌈") - (mark in ")⌋⌉")
        deepest = max(deepest, depth)
    return deepest


@pytest.mark.parametrize("mks", [False, True], ids=["SI", "MKS"])
@pytest.mark.parametrize(("function", "example"), EXAMPLES)
def test_every_printed_substitution_gives_its_value(function, example, mks):
    name, args = function.sheet_name(mks), example_cells(function, example, mks)
    _, *rows = sheet.find("GEO_MEMORIA").cells(name, *args)
    for symbol, _, formula, substitution, value, unit, _ in rows:
        assert not re.search(r"np\.|where|logical|isnan|indefinido|\*\*", formula + substitution), symbol
        if unconverted := _UNCONVERTED.fullmatch(substitution):
            worked, result, own_unit = unconverted.groups()
            assert convert(read(result), own_unit, unit) == pytest.approx(value, rel=1e-4, abs=1e-12), symbol
            substitution, value = worked or result, read(result)
        if substitution:
            assert read(substitution) == pytest.approx(value, rel=5e-4, abs=1e-12), f"{symbol} = {substitution}"
            assert (
                formula == substitution
                or unconverted
                or substitution != f"{value:.10g}"
                or not re.search("[·/+−]", formula)
            )
        # One line of an engineer's hand: short, shallow, and with none of the program's names or factors.
        expression = formula.partition(", con los datos")[0]
        assert len(expression) <= 105 and nesting(expression) <= 3 and len(substitution) <= 240, f"{symbol} = {formula}"
        assert not _OF_A_PROGRAM.search(f"{symbol} {formula}") and not _OF_UNITS.search(expression), (
            f"{symbol} = {formula}"
        )
    if not function.returns_table:
        result = [row[4] for row in rows if row[0] != "Aviso"][-1]
        expected = sheet.call(name, args)
        assert result == (expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-9, abs=1e-15))


@pytest.mark.parametrize(("function", "example"), EXAMPLES)
def test_no_name_or_symbol_means_two_things_in_one_calculation(function, example):
    inputs = read_inputs(function, arrange(function, (), example), False)
    traced = trace(function, inputs)
    values = evaluate([step.applies for step in traced.steps], input_values(inputs))
    labels = [label for label, _, applies in traced.steps if values[id(applies)]]
    assert [name for name, count in Counter(label.name for label in labels).items() if count > 1] == []
    assert not {label.name for label in labels} & function.by_name.keys(), "a step is named like an argument"
    _, *rows = sheet.call("GEO_MEMORIA", [function.name, *example_cells(function, example, False)])
    symbols = Counter(row[0] for row in rows if row[0] != "Aviso")
    assert [symbol for symbol, count in symbols.items() if count > 1] == []


@pytest.mark.parametrize("function", FUNCTIONS)
def test_a_step_name_is_an_identifier_with_one_unit(function):
    labels = step_labels(function)
    for example in function.examples:
        for label, _, _ in trace(function, read_inputs(function, arrange(function, (), example), False)).steps:
            assert re.fullmatch(r"[A-Za-z]\w*", label.name, re.ASCII)
            known = labels[label.name].quantity
            assert (label.quantity.si, label.quantity.labels) == (known.si, known.labels), label.name


@pytest.mark.parametrize("function", FUNCTIONS)
def test_a_run_on_blanks_names_the_steps_of_the_trace(function):
    inputs = example_inputs(function, function.examples[0])
    traced = [(step.label.name, step.label.description) for step in trace(function, inputs).steps]
    assert [(label.name, label.description) for label in labels_of(function, inputs)] == traced

"""The audit, on each example of every declared function."""

from random import Random

import pytest
from support.audits import audited, plant, with_status, worked
from support.declared import EXAMPLES


@pytest.mark.parametrize(("function", "example"), EXAMPLES)
def test_a_planted_slip_is_blamed_on_that_step_alone(function, example):
    random = Random(f"{function.name}{function.examples.index(example)}")
    planted = plant(function, example, random)
    if planted is None:
        assert with_status(audited(function.name, example, worked(function, example)), "ERROR") == []
        return
    step, hand = planted
    rows = audited(function.name, example, hand)
    if with_status(rows, "ERROR") == [] and with_status(rows, "OTRO MÉTODO") == [step]:
        # By chance, a random slip may be just what another code gives. A little more of it is then an error.
        rows = audited(function.name, example, worked(function, example, {step: hand[step] * 1.037}))
    assert with_status(rows, "ERROR") == [step]
    assert with_status(rows, "OTRO MÉTODO") == []


@pytest.mark.parametrize(("function", "example"), EXAMPLES)
def test_a_right_calculation_printed_to_three_figures_has_no_slip(function, example):
    hand = {k: v if isinstance(v, str) else float(f"{v:.3g}") for k, v in worked(function, example).items()}
    rows = audited(function.name, example, hand)
    assert {rows[step]["Dictamen"] for step in hand} <= {"CORRECTO", "REDONDEO"}

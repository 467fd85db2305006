"""Rows for the tables of tests/formulas: steps worked by hand, and the two sides of a warning or a refusal."""

import inspect
import math

import pytest
from support.footings import steps

from xlgeo import EntradaInvalida

G = 9.80665
KG_CM2 = 0.0980665  # MPa
ABSENT = None
UNCONFIRMED = "sin confirmar"


def tan(degrees):
    return math.tan(math.radians(degrees))


def sin(degrees):
    return math.sin(math.radians(degrees))


def bar(number):
    """Its area in cm²."""
    return math.pi * (2.54 * number / 8) ** 2 / 4


def case(function, arguments, /, **expected):
    """The steps that one call must give. ABSENT marks one that does not arise."""
    return pytest.param(function, arguments, expected, id=f"{function}-{'-'.join(list(expected)[:3])}")


def _near(value):
    return value if value is ABSENT or isinstance(value, str) else pytest.approx(value, rel=1e-4, abs=1e-12)


def assert_steps(function, arguments, expected):
    assert_has(steps(function, **arguments), **expected)


def assert_has(found, /, **expected):
    wrong = {name: (found.get(name), x) for name, x in expected.items() if found.get(name) != _near(x)}
    assert not wrong, f"(found, expected): {wrong}"


def edge(function, arguments, words, /, **changes):
    """Each change that is a pair holds a value that does not bring `words`, and then one that does."""
    quiet, loud = (
        arguments | {name: x[side] if isinstance(x, tuple) else x for name, x in changes.items()} for side in (0, 1)
    )
    varied = "-".join(name for name, x in changes.items() if isinstance(x, tuple))
    return pytest.param(function, words, quiet, loud, id=f"{function}-{varied}")


def assert_warns(function, words, quiet, loud):
    assert words not in steps(function, **quiet)["aviso"]
    assert words in steps(function, **loud)["aviso"]


def _refusal(function, arguments):
    try:
        steps(function, **arguments)
    except EntradaInvalida as error:
        return str(error)
    return ""


def assert_refuses(function, words, quiet, loud):
    assert words not in _refusal(function, quiet)
    assert words in _refusal(function, loud)


def spy(monkeypatch, owner, name):
    """The list that will hold the arguments, by name, of each call to that function or method."""
    original, calls = getattr(owner, name), []

    def recording(*args, **kwargs):
        bound = inspect.signature(original).bind(*args, **kwargs)
        bound.apply_defaults()
        calls.append(bound.arguments)
        return original(*args, **kwargs)

    monkeypatch.setattr(owner, name, recording)
    return calls

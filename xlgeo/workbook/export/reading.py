"""The contract of a cell, as formulas: how an argument is read, given its default, and refused."""

from typing import Any

from xlgeo.core.arguments import Arg, Choice, Parameter, is_blank
from xlgeo.core.errors import EntradaInvalida
from xlgeo.workbook.export.formulas import literal


def _limits(spec: Arg, number: str) -> str:
    tests = [
        f"{number}>{literal(spec.gt)}" if spec.gt is not None else f"{number}>={literal(spec.low)}",
        f"{number}<{literal(spec.lt)}" if spec.lt is not None else f"{number}<={literal(spec.high)}",
    ]
    tests += [f"INT({number})={number}"] * spec.integer + [f"OR({number}<=0,{number}>=1)"] * spec.not_radians
    return f"AND({','.join(tests)})"


def kernel_number(parameter: Parameter, value: Any) -> float:
    """What the formulas hold for a value that has been read: a choice is its position from 1, or 0 if it has none."""
    if not isinstance(parameter.spec, Choice):
        return value
    return 0 if value is None else parameter.spec.options.index(value) + 1


def reading(parameter: Parameter, cell: str, mks: bool) -> str:
    """The kernel's value of the argument typed in `cell`, or an error. An optional blank with no default is #N/A."""
    spec = parameter.spec
    blank = literal(kernel_number(parameter, parameter.default)) if parameter.optional else "#VALUE!"
    if isinstance(spec, Choice):
        words = ",".join(literal(word.upper()) for word in spec.words)
        positions = ",".join(str(i + 1) for i in range(len(spec.words)))
        # EXACT rather than MATCH, which would take * and ? as wildcards.
        match = f"SUMPRODUCT(EXACT(UPPER(TRIM({cell})),{{{words}}})*{{{positions}}})"
        given = f"IF({match}>0,{match},#VALUE!)"
    else:
        assert isinstance(spec, Arg)
        factor = spec.quantity.factor(mks)
        number = cell if factor == 1 else f"{cell}*{literal(factor)}"
        text = "#VALUE!" if blank == "#VALUE!" else f'IF(TRIM({cell})="",{blank},#VALUE!)'
        for word, meaning in list(spec.quantity.words.items())[:1]:  # `as_typed` takes the other spellings
            text = f"IF(EXACT(UPPER(TRIM({cell})),{literal(word)}),{literal(meaning)},{text})"
        given = f"IF(ISNUMBER({cell}),IF({_limits(spec, number)},{number},#NUM!),{text})"
    return f'IF({cell}="",{blank},{given})'


def as_typed(parameter: Parameter, cell: str, value: Any, mks: bool) -> tuple[str, str] | None:
    """For a spelling that formulas cannot read, such as "30 cm": a test for that very text, and its value."""
    spec = parameter.spec
    if isinstance(spec, Arg) and not isinstance(value, str):
        return None
    if is_blank(value):
        return (f'IFERROR(TRIM({cell})="",FALSE)', reading(parameter, '""', mks)) if value else None
    if isinstance(spec, Choice) and str(value).upper() in spec.words:
        return None
    try:
        return f"IFERROR({cell}={literal(value)},FALSE)", literal(kernel_number(parameter, parameter.read(value, mks)))
    except EntradaInvalida:
        return None

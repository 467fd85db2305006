"""The values that a formula handles, and Excel's rules for converting and comparing them."""

import math
import operator
import re
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from xlgeo.core.errors import CellError
from xlgeo.core.numbers import split_numeral
from xlgeo.workbook.address import Area
from xlgeo.workbook.calc.regional import Regional, note

if TYPE_CHECKING:
    from xlgeo.workbook.sheet import Sheet

Operand: TypeAlias = Any
"""A cell value (numbers are floats), a Grid, a Reference or an Unknown."""
Grid: TypeAlias = list[list[Operand]]
Rows: TypeAlias = Sequence[int]

MAX_GRID_CELLS = 20_000_000
LONG_COLUMN = 16  # rows from which it pays to look at a column as a whole

_READ_BY_EXCEL = re.compile(r"\s*[+-]?[0-9.]+(?:[eE][+-]?[0-9]+)?\s*%?\s*")  # no units, groups or typeset signs
_LOCAL_NUMBER = re.compile(r"[\s$€(+-]*[0-9][0-9\s.,:/%$€)-]*|[0-9]{1,2}[-/ ]\w{3,10}[-/ ][0-9]{2,4}")


@dataclass(frozen=True)
class Unknown:
    """A value that only Excel could compute. Unlike an error, no IFERROR or COUNT can swallow it."""

    reason: str
    origin: str | None = None
    """The cell where it arose, once it has left that cell."""


class Reference(NamedTuple):
    sheet: "Sheet"
    area: Area


class Failure(Exception):
    """Ends a calculation on single values with an error or an Unknown as its result."""

    def __init__(self, result: CellError | Unknown) -> None:
        self.result = result


def significant(number: float) -> float:
    """Rounded to the 15 digits that Excel shows and compares."""
    return float(f"{number:.15g}")


def same_result(old: Operand, new: Operand) -> bool:
    if type(old) in (int, float) and type(new) is float:
        return math.isclose(old, new, rel_tol=4e-15)  # the last digits differ between programs
    return type(old) is type(new) and old == new


def to_number(value: Operand) -> float:
    if type(value) is float:
        return value
    if isinstance(value, CellError):
        raise Failure(value)
    if not isinstance(value, str):
        return float(value or 0)
    numeral = split_numeral(value) if _READ_BY_EXCEL.fullmatch(value) else None
    if numeral and "." in numeral.values:
        if "." in numeral.digits:
            note(Regional.READS)
        return finite(numeral.values["."] / (100 if numeral.unit else 1))
    if _LOCAL_NUMBER.fullmatch(value):
        raise Failure(Unknown(f"opera con el texto «{value}», cuyo valor depende de la configuración regional"))
    raise Failure(CellError.VALUE)


def to_text(value: Operand) -> str:
    if isinstance(value, CellError):
        raise Failure(value)
    if isinstance(value, bool):
        note(Regional.WRITES)
        return "TRUE" if value else "FALSE"
    if not isinstance(value, float):
        return value or ""
    text = f"{value + 0.0:.15G}"
    if not significant(value).is_integer():
        note(Regional.WRITES)
    if "E" in text and 1e-9 <= abs(value) < 1e20:
        return f"{significant(value):.{max(1, 14 - int(text.partition('E')[2]))}f}".rstrip("0").rstrip(".")
    return text


def to_bool(value: Operand) -> bool:
    if isinstance(value, CellError):
        raise Failure(value)
    if isinstance(value, str):
        if value.upper() not in ("TRUE", "FALSE"):
            raise Failure(CellError.VALUE)
        return value.upper() == "TRUE"
    return bool(value)


def finite(number: float) -> float:
    if not math.isfinite(number):
        raise Failure(CellError.NUM)
    return number


def _collation(text: str) -> tuple[str, str]:
    lower = text.lower()
    return unicodedata.normalize("NFD", lower).encode("ascii", "ignore").decode(), lower


def compare(left: Operand, right: Operand) -> int:
    """Numbers sort before text and text before logicals. A blank is 0, "" or FALSE, as the other side is."""
    if type(left) is float and type(right) is float:
        if abs(left - right) < 1e-14 * abs(left):
            left, right = significant(left), significant(right)
        return (left > right) - (left < right)
    for value in (left, right):
        if isinstance(value, CellError):
            raise Failure(value)
    if left is None and right is None:
        return 0
    if left is None:
        left = type(right)()
    elif right is None:
        right = type(left)()
    if type(left) is not type(right):
        ranks = (float, str, bool)
        left, right = ranks.index(type(left)), ranks.index(type(right))
    elif isinstance(left, str) and left != right:
        plain = left.isascii() and right.isascii()
        left, right = (left.lower(), right.lower()) if plain else (_collation(left), _collation(right))
    return (left > right) - (left < right)


def _arithmetic(operation: Callable[[float, float], float]) -> Callable[[Operand, Operand], float]:
    def calculate(left: Operand, right: Operand) -> float:
        try:
            return finite(operation(to_number(left), to_number(right)))
        except ZeroDivisionError:
            raise Failure(CellError.DIV0) from None
        except (OverflowError, ValueError):
            raise Failure(CellError.NUM) from None

    return calculate


def _last_sum(left: float, right: float) -> float:
    """When a formula ends by adding numbers that nearly cancel, Excel gives an exact zero."""
    return 0.0 if abs(left + right) < 1e-15 * abs(left) else left + right


def _power(base: float, exponent: float) -> float:
    if base == 0 and exponent <= 0:
        raise Failure(CellError.DIV0 if exponent else CellError.NUM)
    if base < 0 and 0 < abs(exponent) < 1 and significant(1 / exponent) % 2 == 1:
        return -math.pow(-base, exponent)  # Excel takes odd roots of negative numbers
    return math.pow(base, exponent)


OPERATORS: dict[str, Callable[..., Operand]] = {
    "+": _arithmetic(operator.add),
    "-": _arithmetic(operator.sub),
    "last +": _arithmetic(_last_sum),
    "last -": _arithmetic(lambda left, right: _last_sum(left, -right)),
    "*": _arithmetic(operator.mul),
    "/": _arithmetic(operator.truediv),
    "^": _arithmetic(_power),
    "&": lambda left, right: to_text(left) + to_text(right),
    "=": lambda left, right: compare(left, right) == 0,
    "<>": lambda left, right: compare(left, right) != 0,
    "<": lambda left, right: compare(left, right) < 0,
    "<=": lambda left, right: compare(left, right) <= 0,
    ">": lambda left, right: compare(left, right) > 0,
    ">=": lambda left, right: compare(left, right) >= 0,
    "negate": lambda value: 0.0 - to_number(value),
    "%": lambda value: to_number(value) / 100,
}


def rows_key(rows: Rows) -> Hashable:
    return rows if type(rows) is range else tuple(rows)


def first_unknown(values: Iterable[Operand]) -> Unknown | None:
    for value in values:
        if type(value) is Unknown:
            return value
    return None


def top_left(value: Operand) -> Operand:
    return value[0][0] if type(value) is list else value


def element(value: Operand, row: int, column: int) -> Operand:
    """What an array shows at a position: a single row or column repeats, and beyond its end is #N/A."""
    if type(value) is not list:
        return value
    row, column = row * (len(value) > 1), column * (len(value[0]) > 1)
    return value[row][column] if row < len(value) and column < len(value[0]) else CellError.NA


def _stretched(value: Operand, height: int, width: int) -> list[Operand]:
    if type(value) is not list:
        return [value] * (height * width)
    if (len(value), len(value[0])) == (height, width):
        return list(chain.from_iterable(value))
    return [element(value, row, column) for row in range(height) for column in range(width)]


def broadcast(batch: Callable[..., list[Operand]], operands: Sequence[Operand]) -> Operand:
    """Apply a function of equal-length lists element by element, across operands of which some are arrays."""
    grids = [operand for operand in operands if type(operand) is list]
    height, width = max(map(len, grids)), max(len(grid[0]) for grid in grids)
    if height * width > MAX_GRID_CELLS:
        return Unknown("produce una matriz demasiado grande")
    flat = batch(*(_stretched(item, height, width) for item in operands))
    kinds = set(map(type, flat))
    if list in kinds:
        flat = list(map(top_left, flat))
        kinds = set(map(type, flat))
    if Unknown in kinds:
        return first_unknown(flat)
    return [flat[start : start + width] for start in range(0, len(flat), width)]


def attempt(function: Callable[..., Operand], *operands: Operand) -> Operand:
    try:
        return function(*operands)
    except Failure as failure:
        return failure.result


def each(function: Callable[..., Operand], *columns: list[Operand]) -> list[Operand]:
    """Apply a function of single values row by row; arrays broadcast and an Unknown passes through."""
    if {list, Unknown}.isdisjoint(map(type, chain(*columns))):
        try:
            return list(map(function, *columns))
        except Failure:
            return [attempt(function, *operands) for operands in zip(*columns, strict=True)]
    return [
        first_unknown(operands)
        or (
            broadcast(lambda *flat: each(function, *flat), operands)
            if list in map(type, operands)
            else attempt(function, *operands)
        )
        for operands in zip(*columns, strict=True)
    ]


def each_distinct(function: Callable[[Operand], Operand], column: list[Operand]) -> list[Operand]:
    """`each` for a function that always answers alike: a column of words or of tests has few distinct values."""
    if len(column) >= LONG_COLUMN and set(map(type, column)) <= {str, bool, type(None), CellError}:
        answers = {value: attempt(function, value) for value in set(column)}
        return list(map(answers.__getitem__, column))
    return each(function, column)

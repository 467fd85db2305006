"""The functions that a sheet of steps is written with, on a whole column at once.

They give what the engine in `workbook.calc` gives cell by cell, and ask it wherever a row is out of the ordinary.
Both branches of an IF are computed for every row, so nothing here may fail: an error is one more value.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial, reduce
from typing import Any, TypeAlias

import numpy as np

from xlgeo.core.errors import CellError
from xlgeo.workbook.calc.values import OPERATORS, Operand, attempt, significant

Array: TypeAlias = np.ndarray[Any, Any]

# A value's tag says what it is. Each text has its own, after BLANK, and the errors are the negative ones.
NUMBER, FALSE, TRUE, BLANK = range(4)
_ERRORS = list(CellError)
_NA, _VALUE = (_ERRORS.index(error) - len(_ERRORS) for error in (CellError.NA, CellError.VALUE))
_RANKS = np.array([0, 2, 2, -1, 1])  # by tag: numbers sort before texts, and texts before logicals


class Tags:
    """The tag of each value but the numbers."""

    def __init__(self) -> None:
        self._values: list[Operand] = [0.0, False, True, None]
        self._tags: dict[Operand, int] = {False: FALSE, True: TRUE, None: BLANK}
        self._tags |= {error: number - len(_ERRORS) for number, error in enumerate(_ERRORS)}

    def of(self, value: Operand) -> int:
        if type(value) is float:
            return NUMBER
        if value not in self._tags:
            if type(value) is not str:
                return _NA  # an Unknown, which is stored so
            self._tags[value] = len(self._values)
            self._values.append(value)
        return self._tags[value]

    def value(self, tag: int, number: float) -> Operand:
        if tag == NUMBER:
            return number
        return _ERRORS[tag] if tag < 0 else self._values[tag]

    def table(self) -> list[Operand]:
        """The values by tag. The errors come last, where a negative index finds them."""
        return [*self._values, *_ERRORS]

    def vector(self, values: Sequence[Operand]) -> "Vector":
        tags = np.array(list(map(self.of, values)), np.int32)
        return Vector(np.array([value if type(value) in (float, bool) else 0.0 for value in values], float), tags)

    def values(self, vector: "Vector") -> list[Operand]:
        return list(map(self.value, vector.tags.tolist(), vector.numbers.tolist()))


class Vector:
    """A value for each row. `numbers` is always finite: 0 or 1 for a logical, and 0 for a blank.

    `in_cell` says, for all rows or for each, that the value is read from a cell, which MIN and AND tell apart.
    """

    __slots__ = ("_faults", "in_cell", "numbers", "tags")

    def __init__(self, numbers: Array, tags: Array, in_cell: Array | bool = False) -> None:
        self.numbers, self.tags, self.in_cell = numbers, tags, in_cell
        self._faults: Array | bool | None = False  # until they are asked for

    @property
    def errors(self) -> Array | None:
        """The tag of each row's error or else 0; None if there is none."""
        return _unless_zero(np.minimum(self.tags, 0))

    @property
    def faults(self) -> Array | None:
        """The same where a number or a logical is wanted. No text is one: what is typed is tested by ISNUMBER."""
        if isinstance(self._faults, bool):
            self._faults = _unless_zero(np.where(self.tags > BLANK, _VALUE, np.minimum(self.tags, 0)))
        return self._faults


def _unless_zero(tags: Array) -> Array | None:
    return tags if np.count_nonzero(tags) else None


def _first(faults: Iterable[Array | None]) -> Array | None:
    """The error that shows is that of the first argument to have one."""
    found = None
    for own in faults:
        if own is not None:
            found = own if found is None else np.where(found, found, own)
    return found


def _numbers(numbers: Array, faults: Array | None) -> Vector:
    vector = Vector(numbers, np.zeros(len(numbers), np.int32) if faults is None else faults)
    vector._faults = faults
    return vector


def _logicals(holds: Array, faults: Array | None = None) -> Vector:
    tags = np.add(holds, FALSE, dtype=np.int32)
    vector = Vector(holds.astype(float), tags if faults is None else np.where(faults, faults, tags))
    vector._faults = faults
    return vector


def _mended(tags: Tags, result: Vector, odd: Array, function: Callable[..., Operand], args: Sequence[Vector]) -> Vector:
    """`result`, but with `function` of the single values in the `odd` rows that have no error yet."""
    if not np.count_nonzero(odd) or not len(rows := np.flatnonzero(odd & (result.tags >= 0))):
        return result
    keys = list(zip(*(part[rows].tolist() for arg in args for part in (arg.tags, arg.numbers)), strict=True))
    places = {key: place for place, key in enumerate(dict.fromkeys(keys))}
    found = tags.vector([attempt(function, *map(tags.value, key[::2], key[1::2])) for key in places])
    taken = [places[key] for key in keys]
    mended = Vector(result.numbers.copy(), result.tags.copy())
    mended.numbers[rows], mended.tags[rows] = found.numbers[taken], found.tags[taken]
    return mended


def _numeric(function: Callable[..., Array], single: Callable[..., Operand], tags: Tags, *args: Vector) -> Vector:
    """`single` is for the rows in which `function` gives no finite number."""
    numbers = function(*[arg.numbers for arg in args])
    faults = _first([arg.faults for arg in args])
    finite = np.isfinite(numbers)
    if np.count_nonzero(finite) == len(finite):
        return _numbers(numbers, faults)
    return _mended(tags, _numbers(np.where(finite, numbers, 0.0), faults), ~finite, single, args)


def _last_sum(left: Array, right: Array) -> Array:
    return np.where(abs(left + right) < 1e-15 * abs(left), 0.0, left + right)


def _power(base: Array, exponent: Array) -> Array:
    return np.where((base == 0) & (exponent == 0), np.nan, base**exponent)


def _floor(numbers: Array) -> Array:
    """Excel rounds to 15 digits first, which matters only just under a whole number."""
    above = np.ceil(numbers)
    return np.where((above > numbers) & (above - numbers < 1e-14 * abs(numbers)), np.nan, np.floor(numbers))


def _nearly_equal(left: Array, right: Array) -> Array:
    """Where the 15 digits that Excel compares may be the same, and the numbers are not."""
    return (abs(left - right) < 1e-14 * abs(left)) & (left != right)


def _compared(sign: str, holds: Callable[[Array, Array], Array], tags: Tags, left: Vector, right: Vector) -> Vector:
    a, b = left.numbers, right.numbers
    if not np.count_nonzero(left.tags) and not np.count_nonzero(right.tags):
        return _mended(tags, _logicals(holds(a, b)), _nearly_equal(a, b), OPERATORS[sign], (left, right))
    left_rank, right_rank = _RANKS.take(left.tags, mode="clip"), _RANKS.take(right.tags, mode="clip")
    alike = left_rank == right_rank
    result = _logicals(np.where(alike, holds(a, b), holds(left_rank, right_rank)), _first([left.errors, right.errors]))
    two_texts = alike & (left_rank == 1) & (left.tags != right.tags)
    odd = _nearly_equal(a, b) | two_texts | (np.minimum(left_rank, right_rank) < 0)  # or a blank
    return _mended(tags, result, odd, OPERATORS[sign], (left, right))


def _of_texts(function: Callable[..., Operand], tags: Tags, *args: Vector) -> Vector:
    """No formula makes text of a number or a logical, which would depend on the regional settings."""

    def result(*own: int) -> int:
        faults = [tag if tag < 0 else _VALUE for tag in own if tag < BLANK]
        return faults[0] if faults else tags.of(function(*(tags.value(tag, 0.0) or "" for tag in own)))

    keys = list(zip(*(arg.tags.tolist() for arg in args), strict=True))
    results = {key: result(*key) for key in set(keys)}
    found = np.array(list(map(results.__getitem__, keys)), np.int32)
    return Vector((found == TRUE).astype(float), found)


def either(taken: Array, first: Vector, second: Vector) -> Vector:
    count = np.count_nonzero(taken)
    if count in (0, len(taken)):
        return first if count else second
    in_cell = first.in_cell if first.in_cell is second.in_cell else np.where(taken, first.in_cell, second.in_cell)
    return Vector(np.where(taken, first.numbers, second.numbers), np.where(taken, first.tags, second.tags), in_cell)


def _or_error(result: Vector, faults: Array | None) -> Vector:
    if faults is None:
        return result
    return Vector(result.numbers, np.where(faults, faults, result.tags), result.in_cell)


def _if(tags: Tags, test: Vector, then: Vector, otherwise: Vector | None = None) -> Vector:
    otherwise = otherwise or _logicals(np.zeros(len(test.tags), bool))
    return _or_error(either(test.numbers != 0, then, otherwise), test.faults)


def _choose(tags: Tags, index: Vector, *options: Vector) -> Vector:
    numbers = np.trunc(index.numbers)
    result = Vector(np.zeros(len(numbers)), np.full(len(numbers), _VALUE))
    for number in set(numbers.tolist()):
        if 1 <= number <= len(options):
            result = either(numbers == number, options[int(number) - 1], result)
    return _or_error(result, index.faults)


def _unless(is_caught: Callable[[Array], Array], tags: Tags, value: Vector, otherwise: Vector) -> Vector:
    plain = value if value.in_cell is False else Vector(value.numbers, value.tags)
    return either(is_caught(value.tags), otherwise, plain)


def _members(args: Sequence[Vector], last: int, neutral: float) -> tuple[list[Array], Array | None, Array | bool]:
    """The numbers of an aggregate, its error, and the rows with no member. In a cell, a tag past `last` is ignored."""
    numbers, faults = [], []
    is_empty: Array | bool = True
    for arg in args:
        ignored = False if arg.in_cell is False else arg.in_cell & (arg.tags > last)
        if ignored is False or not np.count_nonzero(ignored):
            numbers.append(arg.numbers)
            faults.append(arg.faults)
            is_empty = False
        else:
            numbers.append(np.where(ignored, neutral, arg.numbers))
            faults.append(None if arg.faults is None else np.where(ignored, 0, arg.faults))
            is_empty = is_empty & ignored
    return numbers, _first(faults), is_empty


def _extreme(function: Callable[..., Array], neutral: float, tags: Tags, *args: Vector) -> Vector:
    numbers, faults, is_empty = _members(args, NUMBER, neutral)
    return _numbers(np.where(is_empty, 0.0, reduce(function, numbers)), faults)


def _logical(function: Callable[..., Array], neutral: bool, tags: Tags, *args: Vector) -> Vector:
    numbers, faults, is_empty = _members(args, TRUE, neutral)
    if is_empty is not False:
        faults = _first([faults, np.where(is_empty, _VALUE, 0)])
    return _logicals(reduce(function, numbers) != 0, faults)


_ARITHMETIC: dict[str, Callable[..., Array]] = {
    "+": np.add,
    "-": np.subtract,
    "last +": _last_sum,
    "last -": lambda left, right: _last_sum(left, -right),
    "*": np.multiply,
    "/": np.divide,
    "^": _power,
    "negate": lambda numbers: 0.0 - numbers,
}
_MATHEMATICS: dict[str, Callable[..., Array]] = {
    "ABS": np.absolute,
    "ACOS": np.arccos,
    "ASIN": np.arcsin,
    "ATAN": np.arctan,
    "ATAN2": lambda x, y: np.where((x == 0) & (y == 0), np.nan, np.arctan2(y + 0.0, x)),  # a sheet has no -0
    "COS": np.cos,
    "COSH": np.cosh,
    "DEGREES": np.degrees,
    "EXP": np.exp,
    "LN": np.log,
    "LOG10": np.log10,
    "RADIANS": np.radians,
    "SIGN": np.sign,
    "SIN": np.sin,
    "SINH": np.sinh,
    "SQRT": np.sqrt,
    "TAN": np.tan,
    "TANH": np.tanh,
}
_COMPARISONS = {
    "=": np.equal,
    "<>": np.not_equal,
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
}

# Each takes the Tags and then its arguments.
FUNCTIONS: dict[str, Callable[..., Vector]] = {
    **{sign: partial(_numeric, function, OPERATORS[sign]) for sign, function in _ARITHMETIC.items()},
    **{name: partial(_numeric, function, lambda *_: CellError.NUM) for name, function in _MATHEMATICS.items()},
    **{sign: partial(_compared, sign, holds) for sign, holds in _COMPARISONS.items()},
    "INT": partial(_numeric, _floor, lambda number: float(math.floor(significant(number)))),
    "MIN": partial(_extreme, np.minimum, math.inf),
    "MAX": partial(_extreme, np.maximum, -math.inf),
    "AND": partial(_logical, np.logical_and, True),
    "OR": partial(_logical, np.logical_or, False),
    "NOT": lambda tags, value: _logicals(value.numbers == 0, value.faults),
    "IF": _if,
    "CHOOSE": _choose,
    "IFERROR": partial(_unless, lambda tags: tags < 0),
    "IFNA": partial(_unless, lambda tags: tags == _NA),
    "ISERROR": lambda tags, value: _logicals(value.tags < 0),
    "ISNA": lambda tags, value: _logicals(value.tags == _NA),
    "ISNUMBER": lambda tags, value: _logicals(value.tags == NUMBER),
    "&": partial(_of_texts, str.__add__),
    "EXACT": partial(_of_texts, str.__eq__),
    "UPPER": partial(_of_texts, str.upper),
    "TRIM": partial(_of_texts, lambda text: " ".join(filter(None, text.split(" ")))),
}

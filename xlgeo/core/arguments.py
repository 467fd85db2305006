"""What an argument may be, and how one value of it is read and judged."""

import math
from collections.abc import Callable, Mapping, Sequence
from numbers import Real
from typing import Any, TypeAlias

import numpy as np

from xlgeo.core.errors import CellError, EntradaInvalida
from xlgeo.core.numbers import parse_measure
from xlgeo.core.text import fold, format_number, quote
from xlgeo.core.units import Quantity, convert

Floats: TypeAlias = Any  # one number, an array of rows, or a traced value

BLANK = math.nan  # the default of an optional number that has no value of its own; see `given`
REQUIRED: Any = object()
LARGEST = 1e15


def is_blank(value: object) -> bool:
    return value is None or value is np.ma.masked or (isinstance(value, str) and not value.strip())


class Spec:
    """`help` is one Spanish phrase without the unit; `blank` says what leaving it blank means."""

    def __init__(self, help: str, blank: str = "", synonyms: Sequence[str] = (), symbol: str = "") -> None:
        self.help, self.blank, self.synonyms, self.symbol = help, blank, tuple(synonyms), symbol

    def parse(self, name: str, value: Any, mks: bool) -> Any:
        """The kernel's value for one that is neither blank nor an error."""
        raise NotImplementedError


class Arg(Spec):
    """A number. Limits are in the kernel's unit: past them it is refused, outside `usual` it is warned of.

    So is a load that is not zero but under `small` in either sense, as one typed in the wrong unit would be.
    """

    def __init__(
        self,
        quantity: Quantity,
        help: str,
        *,
        gt: float | None = None,
        ge: float | None = None,
        lt: float | None = None,
        le: float | None = None,
        integer: bool = False,
        not_radians: bool = False,
        usual: tuple[float, float] | None = None,
        small: float = 0,
        blank: str = "",
        synonyms: Sequence[str] = (),
        symbol: str = "",
    ) -> None:
        super().__init__(help, blank, synonyms, symbol)
        if not isinstance(quantity, Quantity):
            raise TypeError(f"Arg({quantity!r}, …) needs first a quantity of xlgeo.core.units")
        self.quantity, self.integer, self.not_radians, self.usual = quantity, integer, not_radians, usual
        self.small = small
        self.words = {fold(word): value for word, value in quantity.words.items()}
        self.gt, self.ge, self.lt, self.le = gt, ge, lt, le
        self.low = math.nextafter(gt, math.inf) if gt is not None else float(-LARGEST if ge is None else ge)
        self.high = math.nextafter(lt, -math.inf) if lt is not None else float(LARGEST if le is None else le)

    def accepts(self, value: Floats) -> Floats:
        inside = (value > self.gt) if self.gt is not None else (value >= self.low)
        inside = inside & ((value < self.lt) if self.lt is not None else (value <= self.high))
        if self.integer:
            inside = inside & (np.floor(value) == value)
        if self.not_radians:
            inside = inside & ((value <= 0) | (value >= 1))
        return inside

    def is_unusual(self, value: Floats) -> Floats:
        odd: Floats = np.False_
        if self.usual:
            odd = (value < self.usual[0]) | (value > self.usual[1])
        if self.small:
            odd = odd | ((value != 0) & (np.abs(value) < self.small))
        for meaning in set(self.words.values()):
            odd = odd & (value != meaning)
        return odd

    def remark(self, value: float, mks: bool) -> str:
        """What is unusual in `value`, to follow its name."""
        if self.usual and not self.usual[0] <= value <= self.usual[1]:
            limits = " a ".join(self.quantity.describe(limit, mks, digits=3) for limit in self.usual)
            return f"está fuera del intervalo habitual, de {limits}"
        return "es muy pequeño: revise sus unidades"

    def expected(self, mks: bool) -> str:
        """The limits in words, to follow «debe ser»."""
        limits = {"mayor que": self.gt, "al menos": self.ge, "menor que": self.lt, "como máximo": self.le}
        digits = 6 if self.quantity.factor(mks) == 1 else 3  # a round limit is not round in other units
        words = [f"{word} {self.quantity.describe(x, mks, digits)}" for word, x in limits.items() if x is not None]
        return ", ".join(filter(None, ("un entero" * self.integer, " y ".join(words))))

    def complaint(self, value: float, mks: bool) -> str:
        if not abs(value) <= LARGEST:
            return "no es un número finito de magnitud razonable"
        if self.not_radians and 0 < value < 1:
            return f"parece estar en radianes; se esperan grados ({format_number(math.degrees(value), 4)}°)"
        text = f"debe ser {self.expected(mks)}".strip()
        if self.accepts(value / self.quantity.factor(mks) * self.quantity.factor(not mks)):
            twin = "sin _MKS" if mks else "terminada en _MKS"
            text += f"; si el dato está en {self.quantity.unit(not mks)}, use la función {twin}"
        return text

    def parse(self, name: str, value: Any, mks: bool) -> float:
        number = self.number(name, value, mks)
        if not self.accepts(number):
            shown = self.quantity.describe(number, mks) if math.isfinite(number) else str(number)
            raise EntradaInvalida(f"{name} = {shown}: {self.complaint(number, mks)}.")
        return number

    def number(self, name: str, value: Any, mks: bool) -> float:
        """`value` in the kernel's unit, before its limits are checked."""
        try:
            if isinstance(value, float) or type(value) is int:  # first, since asking whether it is a Real is slow
                return float(value) * self.quantity.factor(mks)
            if isinstance(value, str) and self.words and fold(value) in self.words:
                return self.words[fold(value)]
            if isinstance(value, str):
                number, unit = parse_measure(value)
                return convert(number, unit, self.quantity.si) if unit else number * self.quantity.factor(mks)
            if isinstance(value, bool) or not isinstance(value, Real):
                raise EntradaInvalida("se esperaba un número", CellError.VALUE)
            return float(value) * self.quantity.factor(mks)
        except OverflowError:
            return math.inf
        except EntradaInvalida as error:
            raise EntradaInvalida(f"{name} = {quote(value)}: {error}.", error.code) from None


class Choice(Spec):
    """One of a few words. The kernel receives the plain string and may branch on it in Python.

    An option in `shorthands` never reaches the kernel: its function gives the arguments that it stands for.
    """

    def __init__(
        self,
        help: str,
        *options: str,
        aliases: dict[str, str] | None = None,
        synonyms: Sequence[str] = (),
        shorthands: Mapping[str, Callable[[Mapping[str, Any]], dict[str, Any]]] | None = None,
    ) -> None:
        super().__init__(help, synonyms=synonyms)
        self.shorthands = shorthands or {}
        self.options: tuple[Any, ...] = options
        self._known: dict[str, Any] = {fold(option): option for option in options}
        if len(self._known) != len(options):
            raise TypeError(f"options differ only in case or punctuation: {options}")
        self._known |= {fold(alias): option for alias, option in (aliases or {}).items()}

    @property
    def words(self) -> tuple[str, ...]:
        """The options as a user types them."""
        return self.options

    def word(self, option: Any) -> str:
        return self.words[self.options.index(option)]

    def parse(self, name: str, value: Any, mks: bool) -> Any:
        text = f"{value:g}" if isinstance(value, float) else str(value)
        try:
            if isinstance(value, Real) and not isinstance(value, bool) and text not in (*self._known, *self.words):
                raise KeyError(text)  # folding would read -1 as 1 and 19.7 as 197
            if fold(text) not in self._known:  # «Zona II»
                return self._known[fold(text).removeprefix(fold(name))]
            return self._known[fold(text)]
        except KeyError:
            message = f"{name} = {quote(text)}: se esperaba {', '.join(self.words[:-1])} o {self.words[-1]}."
            raise EntradaInvalida(message, CellError.VALUE) from None


class Flag(Choice):
    """Yes or no. The kernel receives a plain bool."""

    def __init__(self, help: str, synonyms: Sequence[str] = ()) -> None:
        super().__init__(help, synonyms=synonyms)
        self.options = (True, False)
        self._known = dict.fromkeys(("si", "verdadero", "true", "1"), True)
        self._known |= dict.fromkeys(("no", "falso", "false", "0"), False)

    @property
    def words(self) -> tuple[str, ...]:
        return ("SÍ", "NO")


class Text(Spec):
    """Free text, such as the name of a load case. The kernel receives the plain string."""

    def parse(self, name: str, value: Any, mks: bool) -> str:
        return f"{value:.15g}" if isinstance(value, float) else str(value).strip()


class Parameter:
    """A named argument of a function, or a column of a table."""

    __slots__ = ("default", "name", "spec")

    def __init__(self, name: str, spec: Spec, default: Any = REQUIRED) -> None:
        self.name, self.spec, self.default = name, spec, default

    @property
    def optional(self) -> bool:
        return self.default is not REQUIRED

    @property
    def may_be_blank(self) -> bool:
        """Whether the kernel may receive BLANK for it."""
        return self.default != self.default

    def check_default(self, subject: str) -> None:
        """Refuse a declaration whose default the user could not have typed."""
        spec, default = self.spec, self.default
        if not self.optional:
            return
        if isinstance(spec, Arg) and (isinstance(default, bool) or not isinstance(default, Real)):
            raise TypeError(f"{subject}: its default is a number or BLANK, not {default!r}")
        if isinstance(spec, Choice) and default is not None and default not in spec.options:
            raise TypeError(f"{subject}: its default {default!r} is none of {spec.options}")

    def read(self, value: Any, mks: bool) -> Any:
        """The kernel's value for what the user gave: a blank takes the default, an error stays one."""
        if isinstance(value, float):  # as most are
            return self.spec.parse(self.name, value, mks)
        if value is None and self.default is not REQUIRED:
            return self.default
        if isinstance(value, CellError):
            raise EntradaInvalida(f"{self.name} contiene el error {value.value}.", value)
        says_blank = isinstance(value, str) and self.optional and value.strip().lower() == self.spec.blank
        if not is_blank(value) and not says_blank:  # L = "cuadrada"
            return self.spec.parse(self.name, value, mks)
        if self.optional:
            return self.default
        phrase = self.spec.help[0].lower() + self.spec.help[1:]
        raise EntradaInvalida(f"Falta {self.name} ({phrase}): un dato vacío no vale cero.", CellError.VALUE)

    def unit(self, mks: bool) -> str:
        return self.spec.quantity.unit(mks) if isinstance(self.spec, Arg) else "-"

    def default_text(self, mks: bool) -> str:
        """What a blank means, or "" when the argument is required."""
        spec = self.spec
        if not self.optional or spec.blank:
            return spec.blank if self.optional else ""
        if self.default is None or self.default != self.default or self.default == "":
            return "no se considera"
        if isinstance(spec, Arg):
            return spec.quantity.describe(self.default, mks, digits=4 if mks else 6)
        return spec.word(self.default) if isinstance(spec, Choice) else str(self.default)

    def help(self, mks: bool) -> str:
        text = self.spec.help
        if self.unit(mks) != "-":
            text += f" [{self.unit(mks)}]"
        if isinstance(self.spec, Choice):
            text += f": {', '.join(self.spec.words)}"
        return text + (f". Vacío: {self.default_text(mks)}." if self.optional else ".")

"""A method as data and quantities. Practice mixes authors, so each quantity has its own list of recognised ways."""

import inspect
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from xlgeo.core import registry
from xlgeo.core.declaration import Role
from xlgeo.core.labels import Label
from xlgeo.core.recording import Recorder
from xlgeo.core.units import Quantity

Column: TypeAlias = Any  # one value for each row of a sweep; NaN where it has none
Columns: TypeAlias = dict[str, Column]


class Names(NamedTuple):
    """How forms label something: `symbols` apart by spaces, `wordings` by bars, and `terms` of the glossary.

    A label with one of the ideas of `unless` names something else.
    """

    symbols: str = ""
    wordings: str = ""
    terms: str = ""
    unless: str = ""
    label: Label | None = None


@dataclass(frozen=True, eq=False)
class Way:
    """One way to get a quantity from those in `needs`. It is not on offer to a cell that reads a datum of `without`.

    With `cell`, it is the value of that cell of the form times `scale`.
    """

    title: str
    compute: Callable[..., Column]
    needs: tuple[str, ...] = ()
    without: frozenset[str] = frozenset()
    cell: Hashable = None
    scale: float = 1.0


def way(title: str, compute: Callable[..., Column], without: str = "") -> Way:
    """The function's parameters name what it needs. Those with a default only carry a constant."""
    parameters = inspect.signature(compute).parameters.values()
    needs = tuple(parameter.name for parameter in parameters if parameter.default is parameter.empty)
    return Way(title, compute, needs, frozenset(without.split()))


def constant(value: float, title: str = "", without: str = "") -> Way:
    return way(title, lambda: value, without)


@cache
def from_cell(cell: Hashable, scale: float) -> Way:
    return Way("", float, cell=cell, scale=scale)


@dataclass(frozen=True, eq=False)
class Item:
    """A datum, a computed quantity, or both, since some forms type what others compute.

    A datum has `usual`, its plausible values, and may have a `default` for a form that lacks it. `formula` is how
    we would write it. A cell must read one of `reads` to be it. `role` is set for a result. An `open` quantity has
    more right ways than we list, so a cell that matches none is taken as it is. Only rows where `matters` count.
    """

    name: str
    symbol: str
    description: str
    quantity: Quantity
    names: Names = field(default_factory=Names)
    ways: Sequence[Way] = ()
    formula: str = ""
    usual: tuple[float, float] | None = None
    default: float | None = None
    reads: str = ""
    role: Role = Role.NEUTRAL
    open: bool = False
    hidden: bool = False
    """A choice that no cell shows, such as whether the footing is a strip."""
    family: str = ""
    """Factors that a form would either all type or all compute."""
    assumes: str = ""
    """The data that decide which way is right, whether or not the cell reads them."""
    matters: Callable[[Columns], Column] | None = None
    corrects: tuple[str, ...] = ()
    """A datum, and others: a formula that is labelled as the first and reads the others is this quantity."""

    is_aside: bool = False
    """A part or a variant that forms label as they do the quantity itself, such as Δσ at the top of a layer."""
    layer: int = 0
    """The number of its stratum or sublayer, in a method that has one such item for each."""

    is_last: bool = False
    """The result of a function that is neither a capacity nor a demand."""

    @property
    def is_result(self) -> bool:
        return self.is_last or self.role is not Role.NEUTRAL

    @property
    def kind(self) -> str:
        """Its name, less its layer."""
        return self.name.partition("#")[0]

    @property
    def is_datum(self) -> bool:
        return self.usual is not None


class Branch(NamedTuple):
    text: str
    data: str
    holds: Callable[[Columns], Column]


@dataclass(eq=False)
class Method:
    """`items` come after whatever they need. A form is tried if it labels `least` of the `core` data, and one of
    `telling`.

    `draw(random, count, example)` gives realistic rows that take every branch, and `valid` tells such rows from others;
    it gets NaN for the data that a form lacks.
    Each of `authors` is in the titles of the ways that go together. `vital` data may not be left unread.
    """

    title: str
    functions: str
    items: Sequence[Item]
    core: tuple[str, ...]
    least: int
    draw: Callable[[np.random.Generator, int, Mapping[str, float]], Columns]
    valid: Callable[[Columns], Column]
    branches: Sequence[Branch] = ()
    authors: Sequence[str] = ()
    habits: Sequence[Sequence[str]] = ()
    """Words of the titles of other ways that go together, by the question that they answer."""
    vital: tuple[str, ...] = ()
    telling: tuple[str, ...] = ()
    cancelling: tuple[str, ...] = ()
    """Data that our ways need, and that may cancel out of a quantity."""
    twins: Mapping[str, str] = field(default_factory=dict)
    """The datum that the upper of two cells is, when their labels name the same one."""
    law: object = None
    """For a settlement, the `layered.Law` from which the method is made again for each form's strata."""
    layers: Sequence[Sequence[int]] = ()
    """The numbers of the layers that a table of the form may list: those that settle, or all."""
    instead_of: "Method | None" = None
    """Another for the same result. This one is tried only where that one is not right."""

    def of_kind(self, kind: str) -> list[Item]:
        return [item for item in self.items if item.kind == kind]

    @cached_property
    def by_name(self) -> dict[str, Item]:
        return {item.name: item for item in self.items}

    @cached_property
    def shown(self) -> tuple[Item, ...]:
        return tuple(item for item in self.items if not item.hidden)

    @cached_property
    def spoiled_by(self) -> dict[str, frozenset[str]]:
        """Each item, with all that may depend on it."""
        return {x: frozenset({x, *(name for name, own in self.behind.items() if x in own)}) for x in self.by_name}

    @cached_property
    def behind(self) -> dict[str, frozenset[str]]:
        """Everything that each item may depend on."""
        found: dict[str, frozenset[str]] = {}
        for item in self.items:
            needs = {name for own in item.ways for name in own.needs}
            found[item.name] = frozenset(needs.union(*(found[name] for name in needs)))
        return found


def steps_by(function: str, inputs: Mapping[str, Any], pins: Columns | None = None) -> Columns:
    """Every step of one of our functions over whole columns, with NaN on the rows that do not reach it."""
    declared = registry.find(function)[0]
    recorder = Recorder(pins)
    declared.invoke(recorder, {parameter.name: parameter.default for parameter in declared.parameters} | dict(inputs))
    steps: Columns = {}
    for label, value, applies in recorder.steps:
        steps[label.name] = np.where(applies, value, steps.get(label.name, np.nan))
    return steps


def between(random: np.random.Generator, count: int, low: float, high: float, spacing: float) -> Column:
    """Round numbers, as an engineer would type them."""
    return np.round(np.round(random.uniform(low, high, count) / spacing) * spacing, 6)


def sometimes(random: np.random.Generator, share: float, values: Column) -> Column:
    """`values` on that share of the rows, and 0 on the others."""
    return np.where(random.random(len(values)) < share, values, 0.0)

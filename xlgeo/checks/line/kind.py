"""What a line asks of each kind of foundation."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from copy import copy
from typing import Any, NamedTuple

import numpy as np

from xlgeo.checks.account import checklist_of
from xlgeo.checks.line.prices import Prices
from xlgeo.checks.search import Columns, Found, Problem, as_columns, closest, count, for_each, joined
from xlgeo.checks.verdict import Checklist
from xlgeo.core.arguments import Spec
from xlgeo.core.declaration import Declaration
from xlgeo.core.kernel import BLANK, EntradaInvalida, Table, TableOf

Size = Mapping[str, float]  # by argument of the kind's check


class Demand(NamedTuple):
    """What the foundation of one structure must serve. Values are in kernel units, and a blank is NaN."""

    data: Mapping[str, Any]  # DIM_LINEA's own arguments, and the columns of the zone and of the structure
    cases: Columns  # the columns of the loads, with `caso`
    heights: tuple[float, ...]  # Zo, for each leg
    strata: list[dict[str, Any]]  # the zone's rows of `perfiles`
    prices: Prices

    def profile(self, function: Declaration) -> Table | None:
        """The zone's strata, as `function` takes them."""
        spec = function.by_name["estratos"].spec
        assert isinstance(spec, TableOf)
        rows = [{column.name: _cell(row.get(column.name, BLANK)) for column in spec.columns} for row in self.strata]
        return spec.parse("perfiles", rows, False) if rows else None

    def member_cases(self) -> dict[str, Any]:
        """Every case on every leg, for a check that also takes moments at the head, which a tower's leg has not."""
        loads = {name: self.cases[name] for name in ("P", "HB", "HL", "cuadrante")}
        return for_each(loads | dict.fromkeys(("MB", "ML"), np.zeros(count(loads))), "Zo", self.heights)

    @property
    def leg_spacing(self) -> float:
        """Between the heads of the two nearest pedestals; blank if it is not given."""
        return float(np.fmin(self.data["AB"], self.data["AL"]))

    def require(self, *names: str) -> None:
        if missing := [name for name in names if np.isnan(self.data[name])]:
            raise EntradaInvalida(f"Falta {', '.join(missing)}: un dato vacío no vale cero.")


def _cell(value: float) -> float | None:
    return None if np.isnan(value) else value


def column_of(function: Declaration, name: str, **changes: Any) -> tuple[Spec, Any]:
    """An argument as an optional column, with any `changes` to its words."""
    parameter = function.by_name[name]
    spec = copy(parameter.spec)
    vars(spec).update(changes)
    return spec, parameter.default if parameter.optional else BLANK


class Kind(ABC):
    """One kind of foundation. The line checks, prices and groups the sizes that it gives."""

    name: str  # as the user types it
    noun: str  # feminine, to follow «Ninguna»
    aliases: tuple[str, ...] = ()
    prefix: str  # of its types' marks
    check: Declaration
    uplift = "arranc"  # the key of the check that resists a tension
    checks_stub = True  # whether it uses `ala` and `Ls`
    dimensions: tuple[str, ...]  # the keys of a Size
    bars: Mapping[str, Callable[..., Any]]  # the check's steps that give bars, each with np.min or np.max
    shown_as: Mapping[str, str] = {}  # the schedule's column for a dimension or a bar, if it has another name
    priced_as: Mapping[str, str]  # the concept that prices each of the check's steps that is a quantity
    zone_columns: Mapping[str, Any] = {}  # those that only this kind reads, as TableOf takes them
    structure_columns: Mapping[str, Any] = {}

    @property
    def checklist(self) -> Checklist:
        checklist = checklist_of(self.check)
        assert checklist is not None
        return checklist

    @abstractmethod
    def problem(self, demand: Demand) -> Problem:
        """The check under `search.for_each(cases, "Zo", demand.heights)`. Data that lack raise EntradaInvalida."""

    @abstractmethod
    def cheapest(self, demand: Demand, problem: Problem) -> Size:
        """The cheapest size that passes or, when none does, the one that comes closest."""

    @abstractmethod
    def admits(self, demand: Demand, sizes: Columns) -> Any:
        """Which of `sizes`, found for other structures, are within the limits set for this one."""

    @abstractmethod
    def increments(self, demand: Demand) -> Size:
        """The step of each dimension that may grow, so that one size can serve several structures."""

    @abstractmethod
    def steel(self, problem: Problem, size: Size, bars: Size, Zo: float) -> float:
        """The mass of one foundation's steel, with these bars."""

    @abstractmethod
    def layouts(self, problem: Problem, size: Size, bars: Size) -> dict[str, str]:
        """The bars in words, by column of `schedule.LAYOUTS`."""

    def doubts(self, demand: Demand, size: Size) -> dict[str, str]:
        """What the line knows and the check of one foundation cannot: each thing that lacks, with the check's key."""
        return {}

    def case_name(self, demand: Demand, row: int) -> str:
        """Of a row of its `problem`."""
        number = row % count(demand.cases)
        return str(demand.cases["caso"][number]) or f"Caso {number + 1}"

    def derived(self, problem: Problem, size: Size) -> Size:
        """The schedule's columns that follow from a size, and are none of its dimensions."""
        return {}

    def takes(self, problem: Problem, size: Size, bars: Size) -> bool:
        """Whether a size that passes still does with more `bars` than it needs."""
        return True

    def materials(self, problem: Problem) -> tuple[float, ...]:
        """What a zone sets, and all the structures of a type must share besides their size."""
        return ()

    def for_every_leg(self, problem: Problem, cheapest: Callable[[Problem], Found]) -> Size:
        """For a search that takes one height: the size of the tallest leg, of the shortest, or their envelope."""
        heights, sizes = problem.cases["Zo"], []
        for height in sorted({heights.max(), heights.min()}, reverse=True):
            cases = {name: column[heights == height] for name, column in problem.cases.items() if name != "Zo"}
            size = cheapest(problem._replace(cases=cases, common={**problem.common, "Zo": height})).size
            if heights.max() == heights.min() or (problem.grid(as_columns(size))["DC"] <= 1).all():
                return size
            sizes.append(size)
        envelope = {name: max(size[name] for size in sizes) for name in self.dimensions}
        return closest(
            problem, joined([as_columns({name: x[name] for name in envelope}) for x in (*sizes, envelope)])
        ).size

    def telling(self, problem: Problem) -> Collection[int]:
        """The cases most likely to fail a size."""
        P, H = problem.cases["P"], np.hypot(problem.cases["HB"], problem.cases["HL"])
        return {int(np.argmax(P)), int(np.argmin(P)), int(np.argmax(H * (1 + problem.cases["Zo"])))}

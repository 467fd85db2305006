"""One size of foundation, checked under every case and leg of a structure, with its bars, quantities and cost."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from xlgeo.checks import search
from xlgeo.checks.line import loads
from xlgeo.checks.line.kind import Demand, Kind, Size
from xlgeo.checks.search import Columns, Problem
from xlgeo.checks.verdict import FAILS, INCOMPLETE, PASSES
from xlgeo.core.declaration import Declaration
from xlgeo.core.recording import Lack


class Call(NamedTuple):
    """The check of one foundation under one case. `inputs` are complete, in kernel units, as `examine` takes them."""

    function: Declaration
    inputs: dict[str, Any]
    case: str


class Worst(NamedTuple):
    """One check of the ledger, in its worst case."""

    state: float  # over all cases: one of verdict.STATE
    ratio: float  # NaN where it is not made
    row: int  # for `Design.call`


@dataclass(frozen=True, eq=False)
class Design:
    kind: Kind
    demand: Demand
    problem: Problem
    size: Size
    bars: Size
    ratio: float
    governing: str  # the label of the check that gives `ratio`
    row: int  # of the governing case
    checks: Mapping[str, Worst]  # by key of the kind's checklist
    lacks: tuple[Lack, ...]
    warnings: tuple[str, ...]
    amounts: Mapping[str, float]  # of all the legs
    cost: float

    @property
    def verdict(self) -> float:
        states = {worst.state for worst in self.checks.values()}
        return next((state for state in (FAILS, INCOMPLETE) if state in states), PASSES)

    def call(self, row: int) -> Call:
        """The check under the governing `row`, or under that of one of `checks`."""
        return Call(self.kind.check, self.problem.inputs(self.size, row), self.kind.case_name(self.demand, row))


def steps_of(kind: Kind) -> list[str]:
    """One list for every use, so that the check is compiled once."""
    ledger = [f"{step}_{check.key}" for check in kind.checklist for step in ("r", "estado")]
    return [*ledger, "veredicto", *kind.bars, *kind.priced_as]


def amounts_of(kind: Kind, demand: Demand, Zo: Any, grid: Columns) -> dict[str, Any]:
    """Of all the legs, each with the steel of its heaviest case. The cases are the last axis of `grid`, and `Zo`'s."""
    legs = [Zo == height for height in demand.heights]
    return {name: sum(grid[name][..., leg].max(axis=-1) for leg in legs) for name in kind.priced_as}


def _doubts(kind: Kind, demand: Demand, size: Size) -> list[Lack]:
    """Those that are not waived."""
    doubts = kind.doubts(demand, size)
    if unsigned := loads.unsigned_tensions(demand.cases):
        doubts[f"el signo negativo de la tensión en {', '.join(unsigned)}"] = kind.uplift
    waived = demand.data["omitir"].split("; ")
    return [
        Lack(f"Falta {datum} para revisar: {kind.checklist[key].title.lower()}.", datum, (key,))
        for datum, key in doubts.items()
        if key not in waived
    ]


def review(kind: Kind, demand: Demand, problem: Problem, size: Size) -> Design:
    """It raises what the check refuses."""
    grid = search.pick(problem.grid(search.as_columns(size), steps_of(kind)), 0)
    row, mks = int(np.argmax(grid["DC"])), demand.data["mks"]
    run = problem.run(size, row, mks).checked()
    checks = {}
    for check in kind.checklist:
        ratios, states = grid[f"r_{check.key}"], grid[f"estado_{check.key}"]
        worst = int(np.argmax(np.nan_to_num(ratios, nan=-1)))
        checks[check.key] = Worst(search.worst_state(states), float(ratios[worst]), worst)
    states = np.array([grid[f"estado_{key}"] for key in checks])
    lacks = tuple(dict.fromkeys([*run.lacks, *search.lacks_of(problem, size, states, mks, but=row)]))
    for lack in _doubts(kind, demand, size):
        [key] = lack.checks
        lacks += (lack,)
        if checks[key].state != FAILS:
            checks[key] = checks[key]._replace(state=INCOMPLETE)
    bars = {name: float(strictest(grid[name])) for name, strictest in kind.bars.items()}
    amounts = amounts_of(kind, demand, problem.cases["Zo"], grid) | {
        "peso_acero": steel_of(kind, demand, problem, size, bars)
    }
    return Design(
        kind=kind,
        demand=demand,
        problem=problem,
        size={name: float(size[name]) for name in kind.dimensions},
        bars=bars,
        ratio=float(run.value),
        governing=kind.checklist.governing.labels[int(run.steps["rige"][1])],
        row=row,
        checks=checks,
        lacks=lacks,
        warnings=tuple(dict.fromkeys([*(lack.message for lack in lacks), *run.warnings])),
        amounts=amounts,
        cost=float(demand.prices.cost(amounts, kind.priced_as)),
    )


def steel_of(kind: Kind, demand: Demand, problem: Problem, size: Size, bars: Size) -> float:
    masses = {height: kind.steel(problem, size, bars, height) for height in set(demand.heights)}
    return sum(masses[height] for height in demand.heights)

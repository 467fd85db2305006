"""The search behind every `DIM_*`, and the ledger of one foundation under all its load cases.

Candidates are tried in order of cost, so no check has to be monotonic. For speed they meet a few telling load cases
first, and only the cheapest survivors meet them all.
"""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from xlgeo.checks.account import checklist_of
from xlgeo.checks.verdict import FAILS, INCOMPLETE, MOOT, PASSES, WAIVED, Checklist, state_step, verdict_step
from xlgeo.core.compiled.whole import run_whole
from xlgeo.core.declaration import Declaration
from xlgeo.core.kernel import Floats, given, step, when
from xlgeo.core.recording import LACKS, Lack
from xlgeo.core.rows import compute
from xlgeo.core.single import Run
from xlgeo.core.units import DEMAND_RATIO

Columns = Mapping[str, Any]  # arrays of one length, by argument
_FINALISTS = 6
_WORST_FIRST = (FAILS, INCOMPLETE, WAIVED, PASSES, MOOT)


def multiples(low: float, high: float, size: float) -> Any:
    """The multiples of `size` from `low` to `high`. The margins keep 0.3 a multiple of 0.1."""
    first, last = np.ceil(low / size - 1e-9), np.floor(high / size + 1e-9)
    return np.round(np.arange(first, last + 1) * size, 6)


def rounded_up(value: Any, size: float) -> Any:
    return np.round(np.ceil(value / size - 1e-9) * size, 6)


def pick(columns: Columns, rows: Any) -> dict[str, Any]:
    return {name: column[rows] for name, column in columns.items()}


def cheapest_first(cost: Any) -> Any:
    """The positions of `cost`, in order. Equal costs keep theirs."""
    return np.argsort(np.round(cost, 9), kind="stable")


def by_cost(sizes: Columns, cost: Any) -> dict[str, Any]:
    return pick(sizes, cheapest_first(cost))


def count(columns: Columns) -> int:
    return len(next(iter(columns.values())))


def joined(parts: Sequence[Columns]) -> dict[str, Any]:
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def as_columns(size: Mapping[str, Any]) -> dict[str, Any]:
    """One size, as the only row of several."""
    return {name: np.array([value]) for name, value in size.items()}


def for_each(cases: Columns, name: str, values: Sequence[float]) -> dict[str, Any]:
    """All of `cases` for each different one of `values` in turn, from the least, as the column `name`."""
    return joined([{**cases, name: np.full(count(cases), value)} for value in np.unique(values)])


class Problem(NamedTuple):
    """A whole check, its load cases, and the arguments that no size or case changes. Values are in kernel units."""

    check: Declaration
    cases: Columns
    common: Mapping[str, Any]
    slow: tuple[str, ...] = ()  # arguments without which the check is much faster, and never stricter

    @property
    def quick(self) -> "Problem":
        """What fails this problem fails the whole one."""
        return self._replace(common={name: x for name, x in self.common.items() if name not in self.slow}, slow=())

    def arguments(self, sizes: Columns, cases: Columns) -> dict[str, Any]:
        """What the check is given for `sizes` under some of the cases."""
        return {**self.common, **sizes, **cases}

    def grid(self, sizes: Columns, steps: Sequence[str] = (), rows: Any = slice(None)) -> dict[str, Any]:
        """`DC` and `steps`, with a row for each size and a column for each case. A refusal is an infinite `DC`."""
        down = {name: column[:, None] for name, column in sizes.items()}
        found = compute(self.check, steps, **self.arguments(down, pick(self.cases, rows)))
        return found | {"DC": np.where(np.isnan(found["DC"]), np.inf, found["DC"])}

    def inputs(self, size: Mapping[str, Any], row: int) -> dict[str, Any]:
        """Every argument of the check, for one size under one case."""
        inputs = {parameter.name: parameter.default for parameter in self.check.parameters}
        for name, value in self.arguments(size, pick(self.cases, row)).items():
            if value == value and value is not None:  # a blank takes the check's default
                inputs[name] = value
        return inputs

    def run(self, size: Mapping[str, Any], row: int, mks: bool = False) -> Run:
        """One size under one case, with its reasons and warnings."""
        return run_whole(self.check, self.inputs(size, row), mks)


def completed(check: Declaration, cases: Columns, common: Mapping[str, Any], sizes: Collection[str]) -> Problem:
    """The problem in which each argument that is not a size or a load, and is not given, has the check's default."""
    shared = {}
    for parameter in check.parameters:
        if parameter.name not in (*cases, *sizes):
            value = common.get(parameter.name)
            is_blank = value is None or value != value
            shared[parameter.name] = parameter.read(None, False) if is_blank else value
    return Problem(check, cases, shared)


class Found(NamedTuple):
    size: dict[str, Any]
    passes: bool
    row: int  # of the governing case, from 0
    steps: dict[str, Any]  # `DC` and the steps asked for, one value for each case


def _found(sizes: Columns, grid: Columns, best: int) -> Found:
    steps = pick(grid, best)
    return Found(pick(sizes, best), bool(steps["DC"].max() <= 1), int(np.argmax(steps["DC"])), steps)


def cheapest(
    problem: Problem,
    sizes: Columns,
    *,
    steps: Sequence[str] = (),
    telling: Collection[int] = (0,),
    batch: int = 600,
) -> Found | None:
    """The first of `sizes` that fails no case. `telling` are the cases most likely to fail one.

    Each batch is three times the last, so that a cheap answer comes soon and a dear one takes few calls.
    """
    tried, largest, known = 0, 14 * batch, set(telling)
    while tried < count(sizes):
        alive = pick(sizes, slice(tried, tried + batch))
        tried, batch = tried + batch, min(3 * batch, largest)
        new, sieve = set(known), problem.quick
        while count(alive):
            if new:  # with no telling case, as for sizes that are already screened, the first go straight to all
                alive = pick(alive, (sieve.grid(alive, rows=sorted(new))["DC"] <= 1).all(axis=1))
            if not count(alive):
                break
            finalists = pick(alive, slice(_FINALISTS))
            grid = problem.grid(finalists, steps)
            passes = (grid["DC"] <= 1).all(axis=1)
            if passes.any():
                return _found(finalists, grid, int(np.argmax(passes)))
            alive = pick(alive, slice(_FINALISTS, None))
            new = set(np.argmax(grid["DC"], axis=1).tolist())  # the cases that stopped the finalists
            known, sieve = known | new, problem
    return None


class Priced(NamedTuple):
    """Sizes whose cost depends on what the check asks of them, as that of their steel does."""

    sizes: Columns  # in the order of `floor`
    floor: Any  # the least that each can cost
    cost: Callable[[Columns, Columns], Any]  # of sizes, from their `grid`; more cases never lower it


def least_cost(
    problem: Problem, priced: Priced, *, steps: Sequence[str], telling: Collection[int] = (0,)
) -> Found | None:
    """The size of least cost that fails no case. Only those whose floor is under the best cost so far are tried."""
    best = cheapest(problem, priced.sizes, steps=steps, telling=telling)
    if best is None:
        return None

    def costs(sizes: Columns, grid: Columns) -> Any:
        return np.where((grid["DC"] <= 1).all(axis=1), priced.cost(sizes, grid), np.inf)

    lowest = priced.cost(as_columns(best.size), as_columns(best.steps))[0]
    position = np.argmax(np.all([priced.sizes[name] == value for name, value in best.size.items()], axis=0))
    rivals = pick(priced.sizes, slice(position + 1, np.searchsorted(priced.floor, lowest)))
    rows, sieve = {*telling, best.row}, problem.quick
    while count(rivals):
        bound = costs(rivals, sieve.grid(rivals, steps, sorted(rows)))
        rivals = by_cost(pick(rivals, bound < lowest), bound[bound < lowest])
        if not count(rivals):
            break
        finalists, rivals = pick(rivals, slice(_FINALISTS)), pick(rivals, slice(_FINALISTS, None))
        grid = problem.grid(finalists, steps)
        exact = costs(finalists, grid)
        if exact.min() < lowest:
            best, lowest = _found(finalists, grid, int(np.argmin(exact))), exact.min()
        rows, sieve = rows | set(np.argmax(grid["DC"], axis=1).tolist()), problem
    return best


def closest(problem: Problem, sizes: Columns, *, steps: Sequence[str] = ()) -> Found:
    """The first of `sizes` whose worst case is least bad, to tell the user what stands in the way."""
    grid = problem.grid(sizes, steps)
    return _found(sizes, grid, int(np.argmin(grid["DC"].max(axis=1))))


def over_cases(problem: Problem, size: Mapping[str, Any]) -> dict[str, Any]:
    """For a solver to return: each check's worst ratio and state over all cases, and what any case lacks."""
    checklist = checklist_of(problem.check)
    assert checklist is not None
    names = [f"{kind}_{check.key}" for check in checklist for kind in ("r", "estado")]
    grid = pick(problem.grid(as_columns(size), names), 0)
    states = np.array([grid[f"estado_{check.key}"] for check in checklist])
    found: dict[str, Any] = {LACKS: lacks_of(problem, size, states)}
    for check, own in zip(checklist, states, strict=True):
        found[f"r_{check.key}"] = np.fmax.reduce(grid[f"r_{check.key}"])
        found[f"estado_{check.key}"] = worst_state(own)
    return found


def lacks_of(
    problem: Problem, size: Mapping[str, Any], states: Any, mks: bool = False, but: int | None = None
) -> tuple[Lack, ...]:
    """What the cases lack. `states` has a row for each check; of the cases that are incomplete alike, one is run.

    The case `but` has been run already.
    """
    incomplete = states == INCOMPLETE
    unlike: dict[bytes, int] = {}
    for row in np.flatnonzero(incomplete.any(axis=0)).tolist():
        unlike.setdefault(incomplete[:, row].tobytes(), row)
    rows = list(unlike.values())
    if but is not None:
        rows = [row for row in rows if (incomplete[:, row] != incomplete[:, but]).any()]
    return tuple(dict.fromkeys(lack for row in rows for lack in problem.run(size, row, mks).lacks))


def worst_state(states: Collection[float]) -> float:
    """A case that could not be computed has no state, and fails."""
    present = set(states.tolist() if isinstance(states, np.ndarray) else states)
    if any(map(math.isnan, present)):
        return FAILS
    return next(state for state in _WORST_FIRST if state in present)


def close_over_cases(checklist: Checklist, solved: Any) -> Floats:
    """A sizing's own steps `r_<key>`, `estado_<key>` and `veredicto`, from what `over_cases` gave its solver."""
    states = []
    for check in checklist:
        ratio = solved[f"r_{check.key}"]
        with when(given(ratio)):
            step(f"r_{check.key}", ratio, DEMAND_RATIO, f"{check.title}, en el peor caso", check.clause)
        with when(given(state := solved[f"estado_{check.key}"])):  # a line lists the checks of kinds that it may lack
            states.append(state_step(check, state, check.clause))
    return verdict_step(states)

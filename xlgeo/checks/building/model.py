"""A rigid base under its columns and under every combination.

A solver goes through the combinations and hands back the one that governs. The kernel then works that one out, so
that the printed calculation has one combination for each check.
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import Any, NamedTuple

import numpy as np

from xlgeo.checks.building.arguments import Job
from xlgeo.checks.footing.body import Actions, Body
from xlgeo.core.kernel import BLANK, Floats, Table, given, refuse, solve, step, warn
from xlgeo.core.recording import Frame, Recorder, recording
from xlgeo.core.units import AREA, FORCE, GAMMA_W, MOMENT, PRESSURE, Quantity
from xlgeo.methods.bearing.eurocode import footing_weights
from xlgeo.methods.loads import factors
from xlgeo.methods.loads.cases import cases_of
from xlgeo.methods.loads.combinations import (
    STABILISING,
    Combination,
    Combined,
    Rules,
    combinations_of,
    combine,
    numbered,
)
from xlgeo.methods.water import total_overburden

INSIDE = 0.4995  # of a side: the eccentricity past which a base has tipped over
TOLERANCE = 1e-6  # metres


class Support(NamedTuple):
    """A column, at `x` along B and `y` along L from the centre of the base."""

    a: Floats
    aL: Floats
    x: Floats = 0
    y: Floats = 0
    place: Floats = 0  # among the columns of `cargas`
    weight: Floats = 0  # its own below ground, less that of the fill which it displaces
    name: str = ""

    def along(self, side: str) -> tuple[Floats, Floats]:
        """Its position and its size."""
        return (self.x, self.a) if side == "B" else (self.y, self.aL)


class Base(NamedTuple):
    """`SB` and `SL` are the spans of the straps that run from the column towards +B and +L, and `bt` their width."""

    B: Floats
    L: Floats
    h: Floats
    SB: Floats = BLANK
    SL: Floats = BLANK
    bt: Floats = BLANK
    lever: Floats = 0
    weight: Floats = 0  # of the slab and of the fill over all of it
    uplift: Floats = 0

    def along(self, side: str) -> tuple[Floats, Floats]:
        """Its span and its width."""
        return (self.B, self.L) if side == "B" else (self.L, self.B)

    def strap(self, side: str) -> Floats:
        return self.SB if side == "B" else self.SL


class Loading(NamedTuple):
    """Some combinations, in a solver: each array has a row for each footing and a column for each combination."""

    number: Any
    accidental: Any
    seismic: Any
    on_weight: Any
    columns: list[Actions]  # at the level of the base, with what the straps add
    pulls: dict[str, Any]  # by side, the force that holds down the far end of its strap
    own: Any  # the effective weight that is spread over the base
    total: Actions  # effective, about the centre of the base


def _with_straps(base: Base, support: Support, column: Actions) -> tuple[Actions, dict[str, Any]]:
    """A strap takes the moment that leaves the pressure uniform along it."""
    perB, perL = (np.where(given(span), 1 / span, 0) for span in (base.SB, base.SL))
    load = (column.P - column.MB * perB - column.ML * perL) / (1 + support.x * perB + support.y * perL)
    pulls = {"B": -(load * support.x + column.MB) * perB, "L": -(load * support.y + column.ML) * perL}
    MB, ML = np.where(perB > 0, -load * support.x, column.MB), np.where(perL > 0, -load * support.y, column.ML)
    return column._replace(P=load, MB=MB, ML=ML), pulls


class Scene(NamedTuple):
    """What a solver sees. The numbers of `base` and `supports` are columns, with a row for each footing."""

    combined: Combined
    base: Base
    supports: list[Support]

    def loading(self, state: str, lightened: bool = False) -> Loading:
        """`lightened`, whatever dead load compresses has a factor of 0.9 at most."""
        base, everything = self.base, self.combined.combinations
        chosen = [position for position, one in enumerate(everything) if one.state == state]
        on_weight = np.array([everything[position].on_weight for position in chosen])
        actions = self.combined.actions
        if lightened:
            actions, on_weight = self.combined.lightened, np.minimum(on_weight, STABILISING)
        own = on_weight * base.weight - base.uplift
        columns, total = [], Actions(own, 0, 0, 0, 0)
        for support in self.supports:
            column = Actions(*np.moveaxis(actions[support.place[:, 0].astype(int)][:, chosen], -1, 0))
            column = column._replace(P=column.P + on_weight * support.weight).at_base(base.lever)
            column, pulls = _with_straps(base, support, column)
            columns.append(column)
            centred = column._replace(MB=column.MB + column.P * support.x, ML=column.ML + column.P * support.y)
            total = Actions(*map(np.add, total, centred))
        accidental = np.array([everything[position].accidental for position in chosen])
        seismic = np.array([everything[position].seismic for position in chosen])
        return Loading(np.array(chosen) + 1.0, accidental, seismic, on_weight, columns, pulls, own, total)

    def with_twist(self, loading: Loading) -> Actions:
        """Its total, for sliding: a shear off the centre also turns the base in plan, unless a strap holds it.

        The friction that resists a twist acts at the mean radius of the base. Adding that force to the shear is safe:
        the true interaction of the two is convex.
        """
        base, total = self.base, loading.total
        a, b = base.B / 2, base.L / 2
        radius = (np.hypot(a, b) + a**2 / (2 * b) * np.arcsinh(b / a) + b**2 / (2 * a) * np.arcsinh(a / b)) / 3
        per_radius = np.where(given(base.SB) | given(base.SL), 0, 1 / radius)
        loaded = list(zip(self.supports, loading.columns, strict=True))
        of_HB = sum(column.HB * support.y for support, column in loaded)
        of_HL = sum(column.HL * support.x for support, column in loaded)
        return total._replace(
            HB=total.HB + np.copysign(of_HB * per_radius, total.HB),
            HL=total.HL + np.copysign(of_HL * per_radius, total.HL),
        )

    def stands(self, total: Actions) -> Any:
        reach = np.maximum(np.abs(total.MB) / self.base.B, np.abs(total.ML) / self.base.L)
        return (total.P > 0) & (reach < INSIDE * total.P)


def worst(score: Any, suffix: str = "", /, **values: Any) -> dict[str, Any]:
    """In each row, the `values` of the combination whose `score` is greatest."""
    best = np.argmax(np.nan_to_num(score, nan=np.inf), axis=1)
    rows = np.arange(len(best))
    return {name + suffix: np.broadcast_to(x, score.shape)[rows, best].astype(float) for name, x in values.items()}


class _Quiet(Recorder):
    """For ranking combinations. The kernel tells the refusals and the warnings of those that govern."""

    def find(self, *arguments: Any, **named: Any) -> None:
        pass

    def find_lack(self, *arguments: Any, **named: Any) -> None:
        pass


def quietly() -> AbstractContextManager[None]:
    """In a solver, lets a kernel's own code run on flat arrays, each branch on its own rows."""
    recorder = _Quiet()
    recorder.frame = Frame("", "", "-", {})
    return recording(recorder)


def _dispatch(
    routine: Callable[..., Any], cargas: Table, rules: Rules, factores: Table | None, names: tuple[str, ...], *rest: Any
) -> Any:
    values = [np.reshape(x, (-1, 1)) if isinstance(x, np.ndarray | np.floating) else x for x in rest]
    first, size = len(Base._fields), len(Support._fields) - 1
    supports = [Support._make([*values[first + size * i :][:size], name]) for i, name in enumerate(names)]
    scene = Scene(combine(cargas, rules, factores), Base(*values[:first]), supports)
    return routine(scene, *values[first + size * len(names) :])


class Burial(NamedTuple):
    """The arguments of the same names, which give a footing its loads."""

    cargas: Table
    rules: Rules
    factores: Table | None
    Df: Floats
    gamma: Floats
    naf: Floats
    gamma_c: Floats
    nivel: str


class Footing:
    """A base in the ground, as a kernel sees it. `added` is a dead load on its first column."""

    def __init__(self, job: Job | Burial, base: Base, supports: Sequence[Support], added: Floats = 0) -> None:
        self.job, Df, h = job, job.Df, base.h
        refuse(h > Df, "El espesor {h} no puede superar la profundidad de desplante {Df}")
        refuse((job.naf < Df) & (job.gamma <= GAMMA_W), "{gamma} no supera el peso del agua: se espera el peso total")
        for own in supports:
            out = np.maximum(np.abs(own.x) + (own.a - base.B) / 2, np.abs(own.y) + (own.aL - base.L) / 2)
            refuse(out > TOLERANCE, f"La columna {own.name}".strip() + " no cabe en la zapata ({B}, {L})")
        area = step("A", base.B * base.L, AREA, "Área de la base")
        piers = [own.a * own.aL for own in supports]
        self.piers = step("Ap", sum(piers[1:], piers[0]), AREA, "Área de las columnas")
        fill = total_overburden(job.gamma, BLANK, job.naf, Df - h)
        fill = step("q_relleno", fill, PRESSURE, "Peso del relleno, por unidad de área")
        weights = footing_weights(area, self.piers, Df, h, fill, job.naf, job.gamma_c)
        concrete, lever, stub = weights.footing, h, 0
        if job.nivel == "TERRENO":
            lever, stub = Df, job.gamma_c * (Df - h)
            concrete = concrete + step("Wp", job.gamma_c * self.piers * (Df - h), FORCE, "Peso de la columna enterrada")
        self.base = base._replace(lever=lever, weight=weights.footing + fill * area, uplift=weights.uplift)
        self.supports = [own._replace(weight=(stub - fill) * own.a * own.aL) for own in supports]
        self.supports[0] = self.supports[0]._replace(weight=self.supports[0].weight + added)
        loads = (concrete, weights.above, weights.uplift)
        size = (base.B, base.L, base.L, Df, h, supports[0].a, supports[0].aL, area, lever)
        self.body = Body(*size, *loads, job.gamma_c, None, job.naf, [])  # type: ignore[arg-type]
        self.clause = "Factores propios" if job.factores else factors.CLAUSES[job.rules.norma]
        warn(job.factores is not None, "Se usan los factores de carga propios")
        own_factors = None if job.factores is None else job.factores.plain
        self.combinations: tuple[Combination, ...] = combinations_of(cases_of(job.cargas), job.rules, own_factors)
        self.names: Quantity = numbered(self.combinations)

    def solve(self, routine: Callable[..., Mapping[str, Any]], *extras: Any, each_row: bool = False) -> Any:
        """`routine(scene, *extras)`, where each number among the `extras` is a column too."""
        job, names = self.job, tuple(own.name for own in self.supports)
        numbers = [*self.base, *(x for own in self.supports for x in own[:-1])]
        return solve(
            _dispatch, routine, job.cargas, job.rules, job.factores, names, *numbers, *extras, each_row=each_row
        )

    def name(self, number: Floats, step_name: str = "comb", text: str = "Combinación") -> None:
        step(step_name, number, self.names, text, self.clause)

    def governs(self, key: str, number: Floats, title: str) -> None:
        """The step `comb_<key>`, which the ledger's readers look for."""
        self.name(number, f"comb_{key}", f"{title}: combinación que rige")

    def at_base(self, found: Any, suffix: str = "") -> Actions:
        """The steps of the combination that a solver picked from a `Loading.total`."""
        self.name(found[f"comb{suffix}"])
        return Actions(
            P=step("V", found[f"P{suffix}"], FORCE, "Carga vertical efectiva, con los pesos", self.clause),
            MB=step("MB", found[f"MB{suffix}"], MOMENT, "Momento en el centro de la base, según B", self.clause),
            ML=step("ML", found[f"ML{suffix}"], MOMENT, "Momento en el centro de la base, según L", self.clause),
            HB=found[f"HB{suffix}"],
            HL=found[f"HL{suffix}"],
        )

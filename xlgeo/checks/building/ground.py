"""A footing of a building on its strata: by Eurocode 7 with the Eurocodes, and by the NTC with any other code."""

from typing import Any, NamedTuple

import numpy as np

from xlgeo.checks.building.arguments import Job
from xlgeo.checks.building.checklists import FOOTING
from xlgeo.checks.building.model import Footing, Scene, quietly, worst
from xlgeo.checks.footing import eurocode_ground, gaps, ntc_ground
from xlgeo.checks.footing.body import Actions, Body, Resultant, resultant
from xlgeo.checks.footing.checklists import EC7_CHECKS, NTC_CHECKS
from xlgeo.checks.footing.service import check_rotation, check_settlement
from xlgeo.checks.verdict import Ledger
from xlgeo.core.kernel import BLANK, Floats, Table, given, section, warn, when
from xlgeo.methods import strata
from xlgeo.methods.bearing.eurocode import partial_factors
from xlgeo.methods.bearing.layered import bearing_stratum, weight_above
from xlgeo.methods.loads.factors import FACTORED, SERVICE

_ULTIMATE = ("capacidad", "estrato", "deslizamiento")


class _Ground(NamedTuple):
    """The ratios of one code, under one factored load."""

    ledger: Ledger
    body: Body
    is_eurocode: bool
    FR: Floats

    def bearing(self, load: Resultant) -> tuple[Floats, Floats]:
        """Of the bearing stratum, and of those under it."""
        body = self.body
        if not self.is_eurocode:
            found = ntc_ground.bearing(self.ledger, body, load, load.V + body.uplift, self.FR)
            return found.ratio, found.lower
        f = partial_factors("DA2", "EN")
        soil = eurocode_ground.design_strength(bearing_stratum(body.layers), f, body.naf)
        above = weight_above(body.estratos, body.Df, body.naf)
        ratio = eurocode_ground.bearing_ratio(body, soil, load, f, 1, 0, above)
        return ratio, eurocode_ground.lower_strata_ratio(self.ledger, body, f, {"max": load})

    def sliding(self, load: Resultant) -> Floats:
        body = self.body
        if not self.is_eurocode:
            return ntc_ground.sliding_ratio(body, load)
        f, row = partial_factors("DA2", "EN"), bearing_stratum(body.layers)
        soil = eurocode_ground.design_strength(row, f, body.naf)
        return eurocode_ground.sliding_ratio(body, row, soil, load, f, np.float64(BLANK), False)


def _solve_ultimate(
    scene: Scene, estratos: Table, is_eurocode: bool, Df: Any, naf: Any, FR: Any, L: Any
) -> dict[str, Any]:
    base, both = scene.base, [scene.loading(FACTORED), scene.loading(FACTORED, lightened=True)]
    total = Actions(*map(np.hstack, zip(*(loading.total for loading in both), strict=True)))
    twisted = Actions(*map(np.hstack, zip(*map(scene.with_twist, both), strict=True)))
    values = {"comb": np.hstack([loading.number for loading in both])}
    values["trial"] = np.arange(total.P.shape[1])

    def flat(x: Any) -> Any:
        return np.broadcast_to(x, total.P.shape).ravel()

    with quietly():
        size = map(flat, (base.B, L, base.L, Df, base.h, 0, 0, base.B * base.L, base.lever, 0, 0, base.uplift, 0))
        body = Body._make([*size, estratos, flat(naf), strata.layers(estratos, flat(Df))])
        ground = _Ground(Ledger(FOOTING, ""), body, is_eurocode, flat(FR))
        load = resultant(body, flat(total.P), Actions(*map(flat, total)))
        ratios = (*ground.bearing(load), ground.sliding(resultant(body, flat(total.P), Actions(*map(flat, twisted)))))
    found: dict[str, Any] = {}
    for key, ratio in zip(_ULTIMATE, ratios, strict=True):
        actions = twisted if key == "deslizamiento" else total
        found |= worst(np.reshape(ratio + 0 * load.V, total.P.shape), f"_{key}", **values, **actions._asdict())
    return found


def _solve_service(scene: Scene) -> dict[str, Any]:
    """The heaviest combination without earthquake or wind, and the one that turns the base most."""
    base, loading = scene.base, scene.loading(SERVICE)
    total, values = loading.total, {"comb": loading.number, **loading.total._asdict()}
    turning = np.hypot(total.MB / base.B, total.ML / base.L)
    offset = np.clip(np.maximum(np.abs(total.MB) / base.B, np.abs(total.ML) / base.L) / total.P, 1 / 6, 0.499)
    turning = np.where(scene.stands(total), turning * 2 / (27 * offset * (1 - 2 * offset) ** 2), np.inf)
    found = worst(np.where(loading.accidental, -np.inf, total.P), "_s", **values)
    sustained = turning[:, ~loading.accidental].max(axis=1) / np.clip(turning.max(axis=1), 1e-12, None)
    return found | worst(turning, "_giro", **values) | {"lasting": np.nan_to_num(sustained, nan=1)}


def _load(footing: Footing, body: Body, found: Any, suffix: str) -> tuple[Resultant, Actions]:
    actions = footing.at_base(found, suffix)
    return resultant(body, actions.P, actions), actions


def check_strata(ledger: Ledger, footing: Footing, job: Job, is_strip: bool, pushed: Floats) -> tuple[Floats, Floats]:
    """All the checks of the strata but sliding, whose ratio and combination it gives."""
    assert job.estratos is not None
    is_eurocode = job.rules.norma == "EC2"
    body = footing.body._replace(estratos=job.estratos, layers=strata.layers(job.estratos, job.Df))
    body = body._replace(L=np.float64(BLANK)) if is_strip else body
    strata.check_weights(job.estratos, job.Df, job.naf)
    seismic = np.bool_(any(one.seismic for one in footing.combinations))
    if is_eurocode:
        made, clauses = np.True_, EC7_CHECKS
        warn(given(job.FR), "{FR} no interviene con el Eurocódigo 7")
        eurocode_ground.account_for_bearing_stratum(ledger, body, pushed)
        gaps.of_liquefaction(ledger, body, seismic)
        ledger.moot(np.True_, "factores")
    else:
        made, clauses = given(job.FR), NTC_CHECKS
        ledger.lacks(~made, "FR", "capacidad", "estrato", "factores", "licuacion")
        with when(made):
            ntc_ground.check_soil(ledger, body, job.FR, seismic)
    ground = _Ground(ledger, body, is_eurocode, job.FR)
    found = footing.solve(_solve_ultimate, job.estratos, is_eurocode, job.Df, job.naf, job.FR, body.L)
    with when(made):
        with section("capacidad", FOOTING["capacidad"].title):
            ratio, lower = ground.bearing(_load(footing, body, found, "_capacidad")[0])
        ledger.add("capacidad", ratio, clause=clauses["capacidad"].clause)
        with (
            when(apart := found["trial_estrato"] != found["trial_capacidad"]),
            section("inf", FOOTING["estrato"].title),
        ):
            _, other = ground.bearing(_load(footing, body, found, "_estrato")[0])
        footing.governs("estrato", found["comb_estrato"], FOOTING["estrato"].title)
        ledger.add("estrato", np.where(apart, other, lower), clause=clauses["estrato"].clause)
    with when(pushed), section("base", "Deslizamiento sobre el estrato"):
        sliding = ground.sliding(_load(footing, body, found, "_deslizamiento")[0])

    service = footing.solve(_solve_service)
    with section("asentamiento", "Asentamiento"):
        heaviest, _ = _load(footing, body, service, "_s")
    growth = check_settlement(ledger, body, heaviest, job.sa, job.vida, net=True)
    with section("giro", "Giro"):
        load, actions = _load(footing, body, service, "_giro")
    check_rotation(ledger, body, load, actions, job.giro_adm, growth, lasting=service["lasting"])
    return sliding, found["comb_deslizamiento"]

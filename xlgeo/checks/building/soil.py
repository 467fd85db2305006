"""A footing against the soil report: its pressure and lift-off in service, and its stability under factored loads."""

from typing import Any

import numpy as np

from xlgeo.checks.building.arguments import Job
from xlgeo.checks.building.checklists import FOOTING, STATICS
from xlgeo.checks.building.model import INSIDE, Footing, Scene, worst
from xlgeo.checks.footing.body import resultant
from xlgeo.checks.verdict import NO_CAPACITY, Ledger, or_failed
from xlgeo.core.kernel import BLANK, Floats, given, section, step, use, warn, when
from xlgeo.core.rows import compute
from xlgeo.core.units import FORCE, PRESSURE, RATIO
from xlgeo.methods.loads.factors import FACTORED, SERVICE
from xlgeo.methods.towers.contact import pres_max
from xlgeo.methods.water import pore_pressure, total_overburden

_SLIDING_FACTOR = 0.7  # as in REV_ZAPATA_NTC


def _solve_service(scene: Scene) -> dict[str, Any]:
    base, loading = scene.base, scene.loading(SERVICE)
    total, stands = loading.total, scene.stands(loading.total)
    V = np.where(stands, total.P, 1)
    eB = np.minimum(np.abs(total.MB) / V, INSIDE * base.B)
    eL = np.minimum(np.abs(total.ML) / V, INSIDE * base.L)
    contact = compute(pres_max, ["kA"], V=V, B=base.B, L=base.L, eB=eB, eL=eL)
    peak, share = np.where(stands, contact["qmax"], np.inf), np.where(stands, contact["kA"], 0)
    values = {"comb": loading.number, **total._asdict()}
    found = worst(np.where(loading.accidental, -1, peak), "_g", **values)
    found |= worst(np.where(loading.accidental, peak, -1), "_acc", **values)
    found |= worst(-share, comb=loading.number, share=share)
    return found | {"share_g": share[:, ~loading.accidental].min(axis=1)}


def _pressure(footing: Footing, job: Job, found: Any, suffix: str, allowed: Floats) -> tuple[Floats, Floats]:
    """The gross peak, blank where the footing does not stand, and its ratio."""
    body = footing.body
    actions = footing.at_base(found, suffix)
    load = resultant(body, actions.P, actions)
    with when(load.stands):
        peak = use(pres_max, "ef", V=load.V, B=body.B, L=body.length, eB=load.eB, eL=load.eL).value
        peak = np.where(job.naf < job.Df, peak + pore_pressure(job.Df, job.naf), peak)
        peak = acting = step("qmax", peak, PRESSURE, "Presión bruta máxima, con la del agua")
        if job.presion == "NETA":
            net = np.clip(peak - total_overburden(job.gamma, BLANK, job.naf, job.Df), 0, None)
            acting = step("qneta", net, PRESSURE, "Presión neta máxima")
    return np.where(load.stands, peak, np.nan), or_failed(load.stands, acting / allowed)


def check_service(ledger: Ledger, footing: Footing, job: Job) -> None:
    found = footing.solve(_solve_service)
    with section("g", "Servicio, sin sismo ni viento"):
        peak, ratio = _pressure(footing, job, found, "_g", job.qa)
    number = found["comb_g"]
    if any(one.accidental for one in footing.combinations):
        with section("acc", "Servicio, con sismo o viento"):
            other, raised = _pressure(footing, job, found, "_acc", job.aumento * job.qa)
        number = np.where(raised > ratio, found["comb_acc"], number)
        peak, ratio = np.maximum(peak, other), np.maximum(ratio, raised)
    else:
        warn(job.aumento != 1, "{aumento} no interviene, porque no hay sismo ni viento")
    with when(given(peak)):
        step("qmax", peak, PRESSURE, "Presión bruta máxima de servicio")
    footing.governs("presion", number, FOOTING["presion"].title)
    ledger.add("presion", ratio)

    share = step("kA", found["share"], RATIO, "Menor fracción de la base que apoya en servicio", STATICS)
    with when(share < 1):
        footing.governs("despegue", found["comb"], FOOTING["despegue"].title)
    ledger.add("despegue", np.where(share > job.apoyo / NO_CAPACITY, job.apoyo / share, NO_CAPACITY))
    warn(found["share_g"] < 1, "Parte de la base se despega aun sin sismo ni viento")


def _solve_stability(scene: Scene) -> dict[str, Any]:
    base, loading = scene.base, scene.loading(FACTORED, lightened=True)
    total = loading.total
    lifting = base.uplift + sum(np.clip(-column.P, 0, None) for column in loading.columns)
    holding = total.P + lifting
    tipping = 2 * np.maximum(np.abs(total.MB) / base.B, np.abs(total.ML) / base.L)
    twisted = scene.with_twist(loading)
    shear = np.hypot(twisted.HB, twisted.HL)
    values = {"comb": loading.number, "holding": holding, "lifting": lifting, "H": shear, **total._asdict()}
    found = worst((lifting + tipping) / holding, "_v", **values) | worst(lifting / holding, "_l", **values)
    sliding = np.where(total.P > 0, shear / total.P, np.where(shear > 0, np.inf, 0))
    return found | worst(sliding, "_d", **values)


def _balance(footing: Footing, found: Any, suffix: str) -> tuple[Floats, Floats]:
    holding = step("V_estab", found[f"holding{suffix}"], FORCE, "Carga que estabiliza, reducida", footing.clause)
    lifting = step("V_desest", found[f"lifting{suffix}"], FORCE, "Tensión factorizada más subpresión", footing.clause)
    return holding, lifting


def check_stability(ledger: Ledger, footing: Footing, job: Job) -> tuple[Floats, Floats, Floats]:
    """Overturning and uplift. For sliding it gives whether it arises, its ratio by `mu` and its combination."""
    base, found = footing.base, footing.solve(_solve_stability)
    with section("volteo", "Volteo"):
        actions = footing.at_base(found, "_v")
        holding, lifting = _balance(footing, found, "_v")
        tipping = np.maximum(2 * np.abs(actions.MB) / base.B, 2 * np.abs(actions.ML) / base.L)
        tipping = step("V_arista", tipping, FORCE, "Momento factorizado entre su brazo a la arista", STATICS)
    ledger.add("volteo", or_failed(holding > 0, (lifting + tipping) / holding))

    with when(lifts := found["lifting_l"] > 0), section("levantamiento", "Levantamiento"):
        footing.name(found["comb_l"])
        holding, lifting = _balance(footing, found, "_l")
    ledger.add("levantamiento", or_failed(holding > 0, lifting / holding), lifts)
    ledger.moot(~lifts, "levantamiento")

    pushed = found["H_d"] > 0
    warn(~pushed & given(job.mu), "{mu} no interviene, porque no hay cortante")
    with when(pushed & given(job.mu)), section("desl", "Deslizamiento"):
        shear = step("Hu", found["H_d"], FORCE, "Cortante factorizado, con la torsión en planta", footing.clause)
        V = step("V", found["P_d"], FORCE, "Carga vertical efectiva, reducida", footing.clause)
        strength = step("Rh", _SLIDING_FACTOR * job.mu * V, FORCE, "Fricción de diseño en la base", STATICS)
    return pushed, np.where(given(job.mu), or_failed(V > 0, shear / strength), 0), found["comb_d"]

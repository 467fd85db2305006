"""A tower footing against the ground: bearing, uplift, overturning and sliding, moist and submerged."""

from typing import NamedTuple

import numpy as np

from xlgeo.checks.verdict import Ledger
from xlgeo.core.kernel import Floats, cases, given, otherwise, refuse, section, step, use, warn, when
from xlgeo.core.units import AREA, DEMAND_RATIO, FORCE, LENGTH, MOMENT, PRESSURE, SAFETY_FACTOR
from xlgeo.methods.bearing.base import effective_sides
from xlgeo.methods.towers import passive, sliding, terrain
from xlgeo.methods.towers.contact import pres_max
from xlgeo.methods.towers.footing import Footing
from xlgeo.methods.towers.overturning import Leg, overturning_clause, overturning_ratio
from xlgeo.methods.towers.specification import (
    LOAD_FACTOR,
    UPLIFT_FACTOR,
    WIDEST_UPLIFT_ANGLE,
    excess_of_fap,
    excess_of_fr,
)
from xlgeo.methods.towers.uplift import uplift_resistance
from xlgeo.methods.water import effective_overburden

CHECKS = {
    "capacidad": "Capacidad de carga",
    "arranc": "Arrancamiento",
    "volteo": "Volteo",
    "deslizamiento": "Deslizamiento",
}
_CAMARENA_FAP = 1.3
_SOFT_CLAY = 25  # kPa of undrained strength, by Terzaghi and Peck
_RIM = 0.4995  # of a side: a resultant beyond it is taken there, which keeps the pressure finite


class Soil(NamedTuple):
    """The arguments of the same names."""

    beta_arr: Floats
    qa: Floats
    qa_sum: Floats
    FAP: Floats
    phi: Floats
    c: Floats
    delta: Floats
    FR: Floats
    presion: str
    pasivo: str
    talud: Floats


class Overlay(NamedTuple):
    """The soil above the firm ground. It resists nothing, but it weighs on the base while it is there."""

    present: Floats
    depth: Floats
    naf: Floats  # from its top


class Check(NamedTuple):
    """A ratio, which is 0 where the check does not apply, and its factor of safety."""

    applies: Floats
    ratio: Floats
    safety: Floats


class Bed(NamedTuple):
    """One water condition under the base: the step `q`, the weight of footing and fill, and the eccentricities."""

    q: Floats
    W: Floats
    eB: Floats
    eL: Floats


def uplift_factor(by_code: bool) -> float:
    return UPLIFT_FACTOR if by_code else LOAD_FACTOR


def bearing_factors(by_code: bool, FAP: Floats) -> tuple[float, Floats]:
    """On the contact pressure, and on the soil's capacity."""
    return LOAD_FACTOR if by_code else 1, otherwise(FAP, 1 if by_code else _CAMARENA_FAP)


class Stability:
    """What both water conditions share. Call `check`, which checks them, before anything else."""

    def __init__(self, footing: Footing, leg: Leg, soil: Soil, overlay: Overlay) -> None:
        self.footing, self.leg, self.soil, self.overlay = footing, leg, soil, overlay
        self.pulls, self.slides = leg.P < 0, given(soil.phi)
        self.linear = soil.presion == "LINEAL" or (soil.presion == "AUTO" and not footing.by_code)
        self.fill = footing.fill()
        with when(self.pulls):
            self.wedge = footing.wedge(soil.beta_arr)
            factor = uplift_factor(footing.by_code)
            self.Tu = step("Tu", factor * np.abs(leg.P), FORCE, "Tensión de diseño al arrancamiento", footing.clause)
        self._screen()
        self.pushes = self.slides & (soil.pasivo != "NO")
        with when(self.slides):
            self.H, self.mu = sliding.horizontal_load(leg.HB, leg.HL), sliding.base_friction(soil.phi, soil.delta)
        with when(self.pushes):
            self.earth = passive.Passive(
                passive.passive_coefficient(soil.phi, talud=soil.talud), footing.gamma, footing.submerged, soil.c
            )
            width = np.where(footing.L < footing.B, footing.L, footing.B)
            stem = footing.a if soil.pasivo == "DADO" else np.nan
            self.face = passive.Face(width, passive.passive_depth(footing.Df), footing.h, stem)
        self.beds: list[Bed] = []
        self.full_weights: list[Floats] = []

    def _clause(self, check: str) -> str:
        footing = self.footing
        return {
            "capacidad": "CFE JA100-64 §6.1.1" if footing.by_code else "Camarena (2005) §3.7.6",
            "arranc": footing.clause,
            "volteo": overturning_clause(footing),
            "deslizamiento": sliding.CLAUSE,
        }[check]

    def _screen(self) -> None:
        soil = self.soil
        refuse(~self.slides & (soil.c > 0), "Falta phi: con {c}, escriba 0 si la carga no es drenada")
        refuse((soil.phi == 0) & (soil.c == 0), "Con {phi} se necesita la resistencia no drenada c")
        refuse(self.slides & ~given(soil.FR), "Falta FR para revisar el deslizamiento; vea CFE_FR")
        unused = given(soil.delta) | given(soil.FR) | (soil.pasivo != "DADO")
        warn(~self.slides & unused, "FR, delta y pasivo no intervienen, porque phi está vacío")
        warn(given(soil.qa_sum) & ~self.footing.wet, "{qa_sum} no interviene, porque el agua no pasa de la base")
        warn(soil.qa_sum > soil.qa, "{qa_sum} es mayor que {qa}: el agua no aumenta la capacidad del suelo")

    def _check_factors(self, ledger: Ledger) -> None:
        """Each factor that takes part in this case, against the most that JA100 allows."""
        soil = self.soil
        with when(self.slides):
            ratio = np.where(self.slides, excess_of_fr(soil.FR), 0)
        if self.footing.by_code:
            wedge = np.where(self.pulls, soil.beta_arr / WIDEST_UPLIFT_ANGLE, 0)
            for other in (wedge, excess_of_fap(soil.FAP)):  # so written, a factor that takes no part is not printed
                ratio = cases((other == 0, ratio), (ratio == 0, other), default=np.maximum(ratio, other))
        ledger.add("factores", ratio)

    def _bearing(self, W: Floats, qa: Floats) -> tuple[Check, Bed, Floats]:
        """The check, its pressure, and the effective area."""
        footing, leg, B, L = self.footing, self.leg, self.footing.B, self.footing.L
        clause = self._clause("capacidad")
        V = step("V", W + leg.P, FORCE, "Carga vertical en la base", clause)
        with when(V > 0):
            eB = step("eB", leg.MB / V, LENGTH, "Excentricidad en la dirección de B", clause)
            eL = step("eL", leg.ML / V, LENGTH, "Excentricidad en la dirección de L", clause)
            outside = (eB > _RIM * B) | (eL > _RIM * L)
            warn(
                outside & ~self.pulls, "La resultante cae fuera de la base ({eB}, {eL}): la presión es solo indicativa"
            )
            inB, inL = np.clip(eB, None, _RIM * B), np.clip(eL, None, _RIM * L)
            area = step("Aef", effective_sides(B, L, inB, inL).area, AREA, "Área efectiva", clause, "A'")
        # In tension the base bears only while the footing's own block holds it down; past that, overturning decides.
        rests = (V > 0) & (2 * LOAD_FACTOR * eB <= B) & (2 * LOAD_FACTOR * eL <= L)
        applies = ~self.pulls | (rests & footing.by_code)
        with when(applies):
            q = use(pres_max, V=V, B=B, L=L, eB=inB, eL=inL).value if self.linear else V / area
            q = step("q", q, PRESSURE, "Presión de contacto", clause)
            on_load, on_soil = bearing_factors(footing.by_code, self.soil.FAP)
            allowed = step("qR", on_soil * qa, PRESSURE, "Presión que resiste el suelo", clause)
            safety = step("FS_capacidad", allowed / q, SAFETY_FACTOR, "Presión resistente entre la de contacto", clause)
            ratio = on_load * q / allowed
            ratio = np.where(outside, np.maximum(ratio, np.maximum(eB / B, eL / L) / _RIM), ratio)
            ratio = step("r_capacidad", ratio, DEMAND_RATIO, CHECKS["capacidad"], clause)
        return Check(applies, np.where(applies, ratio, 0), safety), Bed(q, W, inB, inL), np.where(V > 0, area, 0)

    def _bearing_under_overlay(self, firm: Check, W: Floats, wet: Floats, qa: Floats) -> Check:
        """The worse of `firm` and of the same check with the natural ground in place."""
        footing, overlay = self.footing, self.overlay
        with when(overlay.present), section("nat", "Con el terreno natural"):
            flooded = effective_overburden(footing.gamma, footing.submerged, overlay.naf, overlay.depth)
            weight = W + (footing.plan - footing.a**2) * np.where(wet, flooded, footing.gamma * overlay.depth)
            weight = step("W", weight, FORCE, "Peso efectivo de la zapata y todo su relleno", terrain.CLAUSE)
            natural, _, _ = self._bearing(weight, qa)
        self.full_weights.append(np.where(overlay.present, weight, W))
        worse = np.where(overlay.present, natural.ratio > firm.ratio, False)
        return Check(*(np.where(worse, heavy, light) for heavy, light in zip(natural, firm, strict=True)))

    def _condition(self, wet: Floats, qa: Floats) -> dict[str, Check]:
        footing, leg, pulls = self.footing, self.leg, self.pulls
        Wc = footing.concrete_weight(wet)
        W = footing.block_weight(self.fill, Wc, wet)
        bearing, bed, area = self._bearing(W, qa)
        self.beds.append(bed)
        bearing = self._bearing_under_overlay(bearing, W, wet, qa)
        with when(pulls):
            Ra = uplift_resistance(footing, self.wedge, Wc, wet)
            Ra = step("Ra", Ra, FORCE, "Resistencia al arrancamiento", footing.clause)
            held = step("FS_arranc", Ra / np.abs(leg.P), SAFETY_FACTOR, "Resistencia entre tensión", footing.clause)
            uplift = step("r_arranc", self.Tu / Ra, DEMAND_RATIO, CHECKS["arranc"], footing.clause)

        water = np.where(wet, np.clip(footing.water, None, self.face.depth), 0)
        anchoring: Floats = W
        Mrep: Floats = 0
        if not footing.by_code:
            with when(pulls & self.pushes):
                Mrep = self.face.moment(self.earth._replace(c=0), water)
                Mrep = step("Mrep", Mrep, MOMENT, "Momento resistente del empuje pasivo", passive.CLAUSE)
            anchoring, Mrep = Ra, np.where(self.pushes, Mrep, 0)
        tips, steady = overturning_ratio(footing, leg, W, anchoring, Mrep)
        tips = step("r_volteo", tips, DEMAND_RATIO, CHECKS["volteo"], overturning_clause(footing))

        with when(self.pushes):
            Ep = self.face.thrust(self.earth, water)
        with when(self.slides):
            V = np.where(pulls, W - LOAD_FACTOR * np.abs(leg.P), W + leg.P)
            V = step("Vd", V, FORCE, "Carga vertical que da fricción", sliding.CLAUSE)
            resisting = (self.mu, self.soil.c * area, np.where(self.pushes, Ep, 0), self.soil.FR)
            slips, grip = sliding.sliding_ratio(V, self.H, *resisting)
            slips = step("r_deslizamiento", slips, DEMAND_RATIO, CHECKS["deslizamiento"], sliding.CLAUSE)
        return {
            "capacidad": bearing,
            "arranc": Check(pulls, np.where(pulls, uplift, 0), held),
            "volteo": Check(np.True_, tips, steady),
            "deslizamiento": Check(self.slides, np.where(self.slides, slips, 0), grip),
        }

    def check(self, ledger: Ledger) -> None:
        """The worse condition of each of CHECKS, as the steps `r_…` and `FS_…`."""
        soil, wet = self.soil, self.footing.wet
        with section("hum", "Suelo húmedo"):
            moist = self._condition(np.False_, soil.qa)
        with section("sum", "Suelo sumergido"), when(wet):
            flooded = self._condition(np.True_, otherwise(soil.qa_sum, soil.qa))
        if self.footing.by_code:
            spreads = (soil.phi == 0) & (soil.c < _SOFT_CLAY) & (soil.beta_arr > 0)
            ledger.lacks(spreads, "un beta_arr de 0 (el de una arcilla blanda, en la tabla 1 de JA100)", "arranc")
        ledger.lacks(~self.slides, "phi", "deslizamiento")
        ledger.lacks(wet & flooded["capacidad"].applies & ~given(soil.qa_sum), "qa_sum", "capacidad")
        for name, text in CHECKS.items():
            dry, drowned, clause = moist[name], flooded[name], self._clause(name)
            worse = np.where(wet, drowned.ratio > dry.ratio, False)
            ratio = np.where(worse, drowned.ratio, dry.ratio)
            applies = dry.applies | (wet & drowned.applies)
            with when(applies):
                ratio = step(f"r_{name}", ratio, DEMAND_RATIO, f"{text}, en la peor condición", clause)
                with when(ratio > 0):
                    safety = np.where(worse, drowned.safety, dry.safety)
                    step(f"FS_{name}", safety, SAFETY_FACTOR, f"{text}: factor de seguridad en esa condición", clause)
            ledger.take(name, ratio, applies)
            if name != "deslizamiento":
                ledger.moot(~applies, name)
        self._check_factors(ledger)

    @property
    def moist_weight(self) -> Floats:
        """Of the footing and all its fill, up to the natural ground."""
        return self.full_weights[0]

    def peak_over_weight(self) -> Floats:
        """The peak linear pressure under a compressed leg, less the mean one of the footing and its fill.

        It is greatest when they weigh least, since more of the base then lifts.
        """
        footing = self.footing
        q, W, eB, eL = (np.where(footing.wet, flooded, moist) for moist, flooded in zip(*self.beds, strict=True))
        if not self.linear:
            base = {"B": footing.B, "L": footing.L, "eB": eB, "eL": eL}
            q = use(pres_max, "losa", "Presión lineal para la losa", V=W + self.leg.P, **base).value
        return q - W / footing.plan

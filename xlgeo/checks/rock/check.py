"""The whole check of a pedestal anchored in rock."""

from typing import Annotated, Any

import numpy as np

from xlgeo.checks import members
from xlgeo.checks.members import Concrete, Loads
from xlgeo.checks.rock import anchorage
from xlgeo.checks.rock import arguments as own
from xlgeo.checks.rock.block import Block, anchor_development, block_of, least_height
from xlgeo.checks.rock.pedestal import check_pedestal
from xlgeo.checks.verdict import Check, Checklist, Ledger
from xlgeo.core.kernel import (
    BLANK,
    Category,
    Floats,
    given,
    otherwise,
    refuse,
    step,
    use,
    warn,
    when,
    worksheet_function,
)
from xlgeo.core.units import DEMAND_RATIO, FORCE, LENGTH, MOMENT, PRESSURE, STEEL_MASS, STRENGTH, G, Measure, Quantity
from xlgeo.methods import common as arg
from xlgeo.methods.concrete import codes, slenderness
from xlgeo.methods.concrete.bars import bar_diameter, steel_mass
from xlgeo.methods.rock import anchors, cone
from xlgeo.methods.strata import TOLERANCE
from xlgeo.methods.towers import legs, terrain
from xlgeo.methods.towers.specification import LOAD_FACTOR, excess_of_fap, minimums_check, shortfall
from xlgeo.methods.towers.uplift import TowerMethod

CHECKS = Checklist(
    Check("capacidad", "CAPACIDAD DE CARGA", "Capacidad de carga", "Camarena (2005) §4.6.1"),
    Check("anclas", "ANCLAS", "Ancla más cargada", "Camarena (2005) §4.6.3"),
    Check("apoyo", "APOYO LATERAL", "Apoyo lateral", "Camarena (2005) §4.6.3.3"),
    Check("acero", "ACERO", "Flexión y carga axial del dado", "CFE JA100-64 §10", group="concreto"),
    Check("cortante", "CORTANTE", "Cortante del dado", "CFE JA100-64 §10", group="concreto"),
    Check("altura", "ALTURA", "Altura del pedestal", "Camarena (2005) §4.6.5", rule=True),
    Check("minimos", "MÍNIMOS", "Mínimos de JA100", "CFE JA100-64 §5.1, §10.1 y §11.1", rule=True),
    Check("adherencia", "ADHERENCIA", "Adherencia de las anclas", "Camarena (2005) §4.6.3"),
    Check("cono", "CONO DE ROCA", "Arrancamiento de un cono de roca", "Equilibrio del cono de roca", wet=True),
    Check("longitud", "LONGITUD DE ANCLAS", "Desarrollo de las anclas en el barreno", "CFE JA100-64 §10", rule=True),
    Check("separacion", "SEPARACIÓN DE ANCLAS", "Separación de las anclas", "Práctica de anclajes en roca", rule=True),
    Check("borde", "BORDE", "Distancia de las anclas al borde", "CFE JA100-64 §10.1", rule=True),
    Check("esbeltez", "ESBELTEZ", "Esbeltez del dado", slenderness.LIMITS, group="concreto", rule=True),
    Check("factores", "FACTORES", "Factores que admite JA100", "CFE JA100-64 §6.1.1", rule=True),
    outside=("el anclaje del stub", "las cuñas que forman las juntas de la roca", "la estabilidad de taludes"),
)
SOURCE = "Camarena (2005) §4.6 y §6.5; CFE JA100-64"
CAMARENA_DEPTH = 0.2  # into sound rock
_BASE = "Camarena (2005) §4.6.1"

CAMARENA_PEDESTAL: dict[str, Any] = {
    **{"B": 1.65, "h": 0.3, "Df": 0.3, "a": 0.8, "Zo": 1.25, "exc": 0.18207, "qa": 50 * G},
    **{"n_anclas": 12, "Ta": 12 * G, "fc": 250 * STRENGTH.mks_factor, "fy": anchors.GRADE_42},
}
POLE: dict[str, Any] = {
    **{"P": 120, "HB": 70, "HL": 20, "MB": 1100, "ML": 250, "B": 2.6, "h": 0.4, "Df": 0.6, "a": 1.6, "Zo": 1.1},
    **{"exc": 0, "qa": 2500, "n_anclas": 20, "Ta": 170, "fc": 25, "fy": 412, "Er": 5e6, "soporta": "POSTE"},
    "varilla": 8,
}


def base_moments(loads: Loads, block: Block) -> tuple[Floats, Floats]:
    lever = step("z", block.Z - block.face / 2, LENGTH, "Altura de la carga sobre el centro de ese apoyo")
    across, along = loads.moments(lever)
    return (
        step("MB_base", across, MOMENT, "Momento en la base en la dirección de B", _BASE),
        step("ML_base", along, MOMENT, "Momento en la base en la dirección de L", _BASE),
    )


def bearing_terms(qa: Floats, FAP: Floats, by_code: bool) -> tuple[float, Floats]:
    """The factor on the loads that press the rock, and the step `qR`."""
    allowed = step("qR", otherwise(FAP, 1 if by_code else 1.3) * qa, PRESSURE, "Presión que resiste la roca")
    return LOAD_FACTOR if by_code else 1, allowed


def _least_depth(Df: Floats, embedment: Floats, sloping: Floats, by_code: bool) -> Floats:
    warn(embedment < CAMARENA_DEPTH, "{Df} deja menos de los 20 cm en roca sana que pide Camarena")
    shallow = terrain.depth_shortfall("ROCA", sloping, Df, embedment)
    if by_code:
        return shallow
    return np.where(
        embedment < CAMARENA_DEPTH, Measure(CAMARENA_DEPTH, LENGTH) / np.clip(embedment, 0.001, None), shallow
    )


def _minimums(shallow: Floats, Zo: Floats, cover: Floats, concrete: Concrete, soporta: str) -> Floats:
    """`cover` is the height of the soil or the water on the rock."""
    clear = step("Zlibre", np.where(cover > 0, Zo - cover, Zo), LENGTH, "Altura sobre el terreno o el agua")
    return minimums_check(
        shallow,
        shortfall("ROCA", "Zo", clear, "Zlibre", soporta),
        shortfall("ROCA", "rec", concrete.rec),
        shortfall("ROCA", "fc", concrete.fc),
        shortfall("ROCA", "fy", concrete.fy),
    )


@worksheet_function(
    result=DEMAND_RATIO,
    symbol="DC",
    category=Category.CHECKS,
    source=SOURCE,
    examples=[
        legs.CAMARENA_TENSION | CAMARENA_PEDESTAL,
        legs.CAMARENA_COMPRESSION | CAMARENA_PEDESTAL | {"metodo": "CAMARENA", "norma": "ACI2002", "Zmin": 1.5336},
        POLE | {"n_varillas": 28, "sep_est": 0.15},
        POLE | {"Zmin": 1.5, "naf": 0.2, "La": 4, "ft_roca": 10, "FAP": 1},
        legs.CAMARENA_TENSION | CAMARENA_PEDESTAL | {"Df": 0.5, "h": 0.5, "talud": 12, "vegetal": 0.4},
    ],
)
def rev_roca(
    P: legs.LegLoad,
    HB: legs.ShearB,
    HL: legs.ShearL,
    B: anchors.BaseSide,
    h: arg.SlabThickness,
    Df: own.Depth,
    a: own.Side,
    Zo: own.Height,
    exc: members.Offset,
    qa: own.Capacity,
    n_anclas: anchors.AnchorCount,
    Ta: own.AnchorLoad,
    fc: codes.ConcreteStrength,
    fy: codes.SteelStrength,
    MB: members.MomentB = 0,
    ML: members.MomentL = 0,
    Er: anchors.RockModulus = BLANK,
    soporta: members.Structure = "TORRE",
    metodo: TowerMethod = "JA100",
    FAP: own.Overstress = BLANK,
    borde: anchors.EdgeDistance = 0.1,
    varilla_ancla: anchors.AnchorBar = 8,
    La: own.AnchorLength = 3,
    Zmin: own.StubHeight = BLANK,
    norma: codes.Code = codes.DEFAULT_CODE,
    rec: codes.Cover = 0.05,
    varilla: codes.Bar = 6,
    estribo: codes.StirrupBar = 4,
    n_varillas: members.BarCount = BLANK,
    sep_est: members.TieSpacing = BLANK,
    d: own.EffectiveDepth = BLANK,
    cuadrante: legs.Quadrant = BLANK,
    gamma_c: arg.ConcreteWeight = arg.CONCRETE_WEIGHT,
    naf: arg.WaterTable = BLANK,
    Dbar: anchors.HoleDiameter = own.HOLE,
    tau: anchors.Bond = own.BOND,
    gamma_roca: cone.RockWeight = cone.ROCK_WEIGHT,
    beta_arr: cone.ConeAngle = cone.CONE_ANGLE,
    ft_roca: cone.RockTension = 0,
    talud: terrain.Slope = 0,
    vegetal: own.Overburden = 0,
    omitir: Annotated[str, CHECKS.waivers] = "",
) -> Floats:
    """Revisión de un pedestal de torre o poste anclado en roca: la mayor relación demanda/capacidad; cumple hasta 1.

    Revisa un caso de carga: presión sobre la roca; acero, adherencia, longitud, separación y distancia al borde de las
    anclas; cono de roca; apoyo de la losa contra la roca; acero, cortante y esbeltez del dado; altura (talud a 60°,
    desarrollo de las anclas y Zmin) y mínimos de JA100. El dado es vertical, cuadrado en torres y circular en postes,
    y se revisa en la cabeza y al pie de su parte recta. MB y ML se suman siempre al momento de las demás cargas.

    JA100 multiplica las cargas por 1.1, y por 1.5 las de las anclas de una pata en tensión. CAMARENA usa 1.1 en las
    anclas, y compara la presión sin factor con 1.3 qa. En tensión no se descuenta el peso propio; en compresión,
    las anclas cuentan con 0.9 de él. Ta se limita a 0.9 fy As. Sin n_varillas ni sep_est, el refuerzo se diseña.

    El cono sale de la punta de las anclas, a beta_arr de la vertical, y resiste con su peso efectivo y con ft_roca; se
    revisan el del grupo y el del ancla más cargada. naf se mide desde la roca sana. Sin Dbar ni tau se toman los de
    Camarena, 5.7 cm y 4 kg/cm². No revisa el relleno sobre la losa, las cuñas entre juntas ni el anclaje del stub.
    En una ladera (talud), el desplante y el apoyo lateral se miden en el lado bajo; Df y Zo se dan en el eje.
    El acero no incluye traslapes ni desperdicio.
    """
    ledger = Ledger(CHECKS, omitir, naf)
    by_code, pole, pulls = metodo == "JA100", soporta == "POSTE", P < 0
    loads = Loads(P, *legs.along_thrust(P, HB, HL, cuadrante), MB, ML, exc)
    concrete = Concrete(fc, fy, norma, rec, varilla, estribo, n_varillas, sep_est)
    refuse(2 * exc >= a, "La carga cae fuera del dado: {exc} debe ser menor que la mitad de {a}")
    refuse((d >= a) | (2 * d <= a), "{d} debe ser menor que {a} y mayor que su mitad")
    warn(qa < 25 * G, "{qa} es baja para una cimentación anclada: Camarena la recomienda con más de {245.2 kPa}")
    slope = terrain.Terrain(talud=talud)
    drop = slope.firm_level(B)
    block = block_of(B, h, Df, a, Zo, pole, drop)
    weight = step("Wc", gamma_c * block.volume, FORCE, "Peso de la cimentación")
    across, along = base_moments(loads, block)

    on_rock, allowed = bearing_terms(qa, FAP, by_code)
    with when(bears := ~pulls | given(Er)):
        V = step("V", P + weight, FORCE, "Carga vertical en la base")
        base = {"B": B, "n_anclas": n_anclas, "borde": borde, "Er": Er, "varilla_ancla": varilla_ancla}
        q = use(anchors.roca_pres, "roca", "Presión en la roca", P=V, MB=across, ML=along, **base).value
        ledger.add("capacidad", on_rock * q / allowed)
        anchorage.safety("capacidad", allowed, q, "Presión resistente entre la de contacto")
    ledger.moot(~bears, "capacidad")  # without Er, a base in tension is refused unless it hangs clear of the rock
    if by_code:
        ledger.add("factores", excess_of_fap(otherwise(FAP, 1)))
    ledger.moot(np.bool_(not by_code), "factores")

    holding_down = anchorage.effective_weight(weight, block, naf)
    pull = anchorage.design_pull(P, across, along, holding_down, B, by_code)
    rods = anchorage.Anchors(n_anclas, varilla_ancla, borde=borde, La=La, Ta=Ta, Dbar=Dbar, tau=tau)
    rock = cone.RockMass(gamma_roca, beta_arr, tension=ft_roca, water=naf - Df)
    rod = anchorage.check_anchors(ledger, pull, block, rods, rock, weight=holding_down, Er=Er, fy=fy)

    push = step("Hmax", np.maximum(np.abs(HB), np.abs(HL)), FORCE, "Mayor carga horizontal")
    thrust = B * block.face * allowed
    thrust = step("HR", thrust, FORCE, "Resistencia por apoyo contra la roca", "Camarena (2005) §4.6.3.3")
    ledger.add("apoyo", on_rock * push / thrust)
    anchorage.safety("apoyo", thrust, push, "Resistencia lateral entre carga horizontal")

    cage = check_pedestal(ledger, loads, block, concrete, a=a, d=d, pole=pole)
    developed = anchor_development(varilla_ancla, fc, fy, norma)
    ledger.add("longitud", developed / La)
    lowest = least_height(block.rigid, developed, rec, Zmin)
    ledger.add("altura", np.where(lowest > block.Z + TOLERANCE, lowest / block.Z, np.clip(lowest / block.Z, None, 1)))
    crowded = 2 * n_anclas * bar_diameter(varilla_ancla) > (np.pi if pole else 4) * (a - 2 * rec)
    warn(crowded, "{n_anclas} no caben en una capa dentro del dado, {a}: detalle cómo se desarrollan en él")
    ledger.lacks(~given(Zmin), "Zmin (la altura que piden el stub o las anclas del poste)", "altura")
    depth = _least_depth(Df, slope.embedment(Df, drop), slope.is_lowered, by_code)
    ledger.take("minimos", _minimums(depth, Zo, np.where(naf < -vegetal, np.abs(naf), vegetal), concrete, soporta))

    step("long_barreno", n_anclas * La, LENGTH, "Longitud de barrenos")
    anchor_mass = step("peso_anclas", steel_mass(n_anclas * rod, La + block.Z - rec), STEEL_MASS, "Acero de las anclas")
    mass = step("peso_acero", anchor_mass + cage, STEEL_MASS, "Acero de refuerzo y de anclas")
    step("densidad_acero", mass / block.volume, Quantity("kg/m³"), "Acero por volumen de concreto")
    return ledger.close()

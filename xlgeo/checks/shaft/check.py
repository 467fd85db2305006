"""The whole check of a drilled shaft by CFE JA100-64."""

from typing import Annotated, Any

import numpy as np

from xlgeo.checks import members
from xlgeo.checks.members import Loads
from xlgeo.checks.shaft import axial, bending
from xlgeo.checks.verdict import Check, Checklist, Ledger
from xlgeo.core.kernel import (
    BLANK,
    Arg,
    Category,
    Floats,
    Table,
    given,
    refuse,
    step,
    warn,
    when,
    worksheet_function,
)
from xlgeo.core.units import (
    AREA,
    DEMAND_RATIO,
    FORCE,
    LENGTH,
    VOLUME,
    Constant,
)
from xlgeo.methods import common as arg
from xlgeo.methods.concrete import codes, slenderness
from xlgeo.methods.shafts import ground, lateral
from xlgeo.methods.shafts.compression import TIP_REACH
from xlgeo.methods.strata import TOLERANCE
from xlgeo.methods.towers import legs, terrain
from xlgeo.methods.towers.specification import excess_of_fr, minimums_check, shortfall

CHECKS = Checklist(
    Check("capacidad", "CAPACIDAD DE CARGA", "Capacidad de carga", "CFE JA100-64 §7.1.1.1", wet=True),
    Check("asentamiento", "ASENTAMIENTO", "Asentamiento total", "CFE JA100-64 §7.2", group="servicio", wet=True),
    Check("diferencial", "DIFERENCIAL", "Asentamiento diferencial", "CFE JA100-64 §7.2", group="servicio", wet=True),
    Check("arranc", "ARRANCAMIENTO", "Arrancamiento", "CFE JA100-64 §7.1.1.2", wet=True),
    Check("lateral", "CARGA LATERAL", "Carga lateral", "CFE JA100-64 §7.1.1.3", wet=True),
    Check("acero", "ACERO", "Flexión y carga axial", "CFE JA100-64 §10", group="concreto"),
    Check("cortante", "CORTANTE", "Cortante", "CFE JA100-64 §10", group="concreto"),
    Check("minimos", "MÍNIMOS", "Mínimos de JA100", "CFE JA100-64 §5.1, §8, §10.1 y §11.1", rule=True),
    Check("esbeltez", "ESBELTEZ", "Esbeltez del tramo libre", slenderness.LIMITS, group="concreto", rule=True),
    Check("campana", "CAMPANA", "Forma de la campana", ground.BELL_CLAUSE, rule=True),
    Check("factores", "FACTORES", "Factor de resistencia", "CFE JA100-64 §6.1.1", rule=True),
    outside=(
        "el desplazamiento lateral",
        "el efecto de grupo",
        "el anclaje del stub",
        "las trabes de liga",
        "la estabilidad de taludes",
    ),
)
GOVERNING = CHECKS.governing
FREEBOARD = Constant(1, "Zmín", LENGTH, "Altura mínima sobre el nivel de aguas máximas")

Strata = Annotated[Table, ground.profile(*ground.AXIAL_COLUMNS, "Cc")]
Diameter = Annotated[Floats, Arg(LENGTH, "Diámetro del fuste", ge=0.4, le=10, usual=(0.6, 4), synonyms=("diámetro",))]
Deferred = Annotated[
    Floats,
    Arg(
        LENGTH,
        "Asentamiento por consolidación, calculado aparte",
        ge=0,
        le=2,
        usual=(0, 0.3),
        blank="solo se revisa el inmediato",
    ),
]
Current = Annotated[
    Floats,
    Arg(
        FORCE,
        "Empuje último de la corriente y de lo que arrastra, en un cauce; se le suma un impacto de 1 t",
        ge=0,
        usual=(0, 1000),
        blank="sin corriente; en un cauce, INCOMPLETO",
        synonyms=("empuje del agua", "empuje de la corriente"),
    ),
]

TOWER_SHAFT: dict[str, Any] = {
    "estratos": ground.CLAY_OVER_SAND,
    "Zo": 0.3,
    "exc": 0.18,
    "FR": 0.7,
    "fc": 25,
    "fy": 412,
}


def _minimums(shape: axial.Shape, concrete: members.Concrete, naf: Floats, soporta: str) -> Floats:
    buried = step("Lef", shape.Lp - shape.socav, LENGTH, "Longitud bajo la socavación", "CFE JA100-64 §5.1")
    clear = np.where(naf < 0, shape.Zo + naf, shape.Zo)
    clear = step("Zlibre", clear, LENGTH, "Altura sobre el terreno o el agua", "CFE JA100-64 §5.1")
    drowned = (naf < 0) & (clear < FREEBOARD - TOLERANCE)
    warn(drowned, "{Zlibre} no cumple: CFE JA100-64 §8 pide 1 m sobre el nivel de aguas máximas")
    return minimums_check(
        shortfall("PILA", "Df", buried, "Lef"),
        np.where(drowned, FREEBOARD / np.clip(clear, 0.01, None), shortfall("PILA", "Zo", clear, "Zlibre", soporta)),
        shortfall("PILA", "rec", concrete.rec),
        shortfall("PILA", "fc", concrete.fc),
        shortfall("PILA", "fy", concrete.fy),
    )


def _check_bell(ledger: Ledger, shape: axial.Shape) -> None:
    ledger.moot(~given(shape.Dcamp), "campana")
    with when(given(shape.Dcamp)):
        text = "Mayor diámetro de una campana de esa altura"
        widest = step("Dcamp_max", ground.widest_bell(shape.D, shape.hcamp), LENGTH, text, ground.BELL_CLAUSE)
        ratio = shape.Dcamp / widest
        ledger.add("campana", np.where(shape.Dcamp > widest + TOLERANCE, ratio, np.clip(ratio, None, 1)))
        caves: Floats = np.False_
        for _, top, bottom, soil in ground.strata(shape.estratos):
            inside = ground.overlap(top, bottom, shape.Lp - shape.hcamp, shape.Lp) > TOLERANCE
            caves = caves | (inside & (soil["c"] == 0))
        warn(caves, "La campana queda en suelo sin cohesión, donde su techo puede caerse antes del colado")


@worksheet_function(
    result=DEMAND_RATIO,
    symbol="DC",
    category=Category.CHECKS,
    source="CFE JA100-64 §7 y §10; Camarena (2005) §5",
    examples=[
        legs.CAMARENA_TENSION | TOWER_SHAFT | {"D": 1.2, "Lp": 12},
        legs.CAMARENA_COMPRESSION | TOWER_SHAFT | {"D": 1.2, "Lp": 12, "naf": 4, "zn": 3, "s_ext": 0.004},
        TOWER_SHAFT
        | {"P": 120, "HB": 70, "HL": 20, "MB": 1400, "exc": 0, "Zo": 1, "D": 1.6, "Lp": 8, "soporta": "POSTE"}
        | {"socav": 1, "metodo": "HANSEN", "n_varillas": 28, "sep_est": 0.15, "Dcamp": 2.2, "hcamp": 0.6},
        legs.CAMARENA_COMPRESSION | TOWER_SHAFT | {"D": 1.5, "Lp": 13, "Zo": 3, "naf": -2, "socav": 2, "Hagua": 25},
        legs.CAMARENA_TENSION | TOWER_SHAFT | {"D": 1.2, "Lp": 13, "talud": 15, "vegetal": 0.4},
    ],
)
def rev_pila(
    P: legs.LegLoad,
    HB: legs.ShearB,
    HL: legs.ShearL,
    estratos: Strata,
    D: Diameter,
    Lp: ground.ShaftLength,
    Zo: ground.Projection,
    exc: members.Offset,
    FR: lateral.Resistance,
    fc: codes.ConcreteStrength,
    fy: codes.SteelStrength,
    naf: arg.WaterTable = BLANK,
    MB: members.MomentB = 0,
    ML: members.MomentL = 0,
    soporta: members.Structure = "TORRE",
    metodo: lateral.Pressures = "BROMS",
    socav: ground.Scour = 0,
    zn: ground.DragDepth = 0,
    s_ext: Deferred = BLANK,
    Dcamp: ground.BellDiameter = BLANK,
    hcamp: ground.BellHeight = BLANK,
    norma: codes.Code = codes.DEFAULT_CODE,
    rec: codes.Cover = 0.1,
    varilla: codes.Bar = 8,
    estribo: codes.StirrupBar = 4,
    n_varillas: members.BarCount = BLANK,
    sep_est: members.TieSpacing = BLANK,
    cuadrante: legs.Quadrant = BLANK,
    gamma_c: arg.ConcreteWeight = arg.CONCRETE_WEIGHT,
    Hagua: Current = BLANK,
    talud: terrain.Slope = 0,
    vegetal: terrain.Topsoil = 0,
    omitir: Annotated[str, CHECKS.waivers] = "",
) -> Floats:
    """Revisión de una pila de torre o de poste por CFE JA100-64: la mayor relación demanda/capacidad; cumple hasta 1.

    Revisa un caso de carga, con el agua en naf, que debe ser el nivel más alto previsible. En compresión, con agua y
    sin ella: 1.1 (P + Wc + Fn) contra FR (Qs + Qp), y el asentamiento contra 5 cm; en torres, también contra los 2 cm
    del diferencial, como si la pata vecina no se moviera. En tensión, 1.5 T contra FR Qs más los pesos efectivos, con
    el modelo CILINDRO. La carga lateral, por 1.1, se compara con FR veces la capacidad de PILA_LATERAL.

    Los momentos y cortantes de las dos direcciones se toman en un plano y en el sentido más desfavorable. La sección
    se revisa con el momento de la cabeza o con el máximo de la pila de longitud mínima, y con su cortante; su refuerzo
    corre en toda la longitud y, sin n_varillas ni sep_est, se diseña. Los 3 m mínimos se miden desde la socavación.
    En compresión el momento se amplifica como en un voladizo que va de la cabeza al momento máximo en el suelo.

    Con naf negativa, la cabeza debe quedar 1 m sobre el agua. Si además hay socavación, es un cauce: Hagua y un impacto
    de 1 t actúan en la superficie del agua, en el sentido de las demás cargas. Una campana no puede abrirse a
    más de 45° ni pasar de tres diámetros.

    En una ladera (talud), o con suelo vegetal, solo cuenta el terreno firme bajo el lado bajo de la pila, y la
    capacidad lateral se reduce como el empuje pasivo ladera abajo.

    No calcula la consolidación, que se da en s_ext, ni el desplazamiento lateral (PILA_PY), el efecto de grupo o
    el anclaje del stub. El acero no incluye traslapes ni desperdicio.
    """
    ledger = Ledger(CHECKS, omitir, naf)
    pulls, tower = P < 0, soporta == "TORRE"
    loads = Loads(P, *legs.along_thrust(P, HB, HL, cuadrante), MB, ML, exc)
    refuse(2 * exc >= D, "La carga cae fuera de la pila: {exc} debe ser menor que la mitad de {D}")
    river = (socav > 0) & (naf < 0)
    ledger.lacks(river & ~given(Hagua), "Hagua (el empuje de la corriente, JA100 §8)", "lateral")
    warn(
        (river | given(Hagua)) & tower, "En un cauce, JA100 §8 pide unir las pilas con trabes de liga: diséñelas aparte"
    )
    warn(
        (socav > 0) & ~river,
        "Hay socavación sin inundación: en un cauce, dé el nivel de aguas máximas, con naf negativa",
    )
    site = terrain.Terrain(talud=talud, vegetal=vegetal, socav=socav)
    with when(reshaped := (talud > 0) | (vegetal > 0)):
        firm = np.where(reshaped, site.firm_level(D), socav)
        refuse(firm >= Lp, "La pila no llega al terreno firme: {Lp} y {z_firme}")
    shape = axial.Shape(estratos, D=D, Lp=Lp, Zo=Zo, socav=firm, gamma_c=gamma_c, Dcamp=Dcamp, hcamp=hcamp)
    concrete = members.Concrete(fc, fy, norma, rec, varilla, estribo, n_varillas, sep_est)
    ground.screen_ground(estratos, naf, socav, Lp)
    for number, top, bottom, soil in ground.strata(estratos):
        near = (bottom > socav) & (top < Lp + TIP_REACH * shape.base)
        is_clay = given(soil["Cc"]) | given(soil["Eu"])
        missing = f"cu del estrato {number}, que tiene Cc o Eu"
        ledger.lacks(near & is_clay & (soil["phi"] > 0), missing, "capacidad", "arranc", "lateral")

    with when(~pulls):
        pushed = axial.check_compression(ledger, P, FR, shape, naf=naf, zn=zn, s_ext=s_ext, tower=tower)
    with when(pulls):
        lifted = axial.check_uplift(ledger, P, FR, shape, naf)
    ledger.moot(pulls, "capacidad", "servicio")
    ledger.moot(np.bool_(not tower), "diferencial")
    ledger.moot(~pulls, "arranc")

    H, M = bending.lateral_loads(loads, Zo, Hagua, naf)
    actions = bending.check_lateral(ledger, H, M, shape, metodo=metodo, naf=naf, FR=FR, share=site.lateral_share())
    drag = np.where(~pulls & (zn > socav), pushed["Wc"] + pushed["Fn"], 0)
    bending.check_section(ledger, loads, actions, shape, concrete, drag)
    _check_bell(ledger, shape)
    ledger.add("factores", excess_of_fr(FR))
    ledger.take("minimos", _minimums(shape, concrete, naf, soporta))

    volume = step("vol_concreto", np.where(pulls, lifted["Vc"], pushed["Vc"]), VOLUME, "Volumen de concreto")
    step("vol_excavacion", volume - np.pi * D**2 / 4 * Zo, VOLUME, "Volumen de perforación")
    step("area_cimbra", np.pi * D * Zo, AREA, "Área de cimbra")
    return ledger.close()

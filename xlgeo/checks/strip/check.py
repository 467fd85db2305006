"""The whole check of a strip footing on expansive clay, for the envelope of its heave shapes."""

from typing import Annotated, Any, NamedTuple

import numpy as np

from xlgeo.checks.footing.body import Depth
from xlgeo.checks.slab.beam import Beam
from xlgeo.checks.slab.tally import DETAILING, Concrete, Tally
from xlgeo.checks.strip.reinforcement import BARS, Flange, Tee
from xlgeo.checks.strip.shapes import SHAPES, cracked_section, whole_section
from xlgeo.checks.tower.doubts import doubt_capacity
from xlgeo.checks.verdict import Check, Checklist, Ledger, or_failed
from xlgeo.core.kernel import (
    BLANK,
    Arg,
    Category,
    Floats,
    Table,
    given,
    greatest,
    least,
    otherwise,
    refuse,
    require,
    section,
    solve,
    step,
    use,
    warn,
    when,
    worksheet_function,
)
from xlgeo.core.units import (
    AREA,
    DEMAND_RATIO,
    FLEXURAL_RIGIDITY,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    PRESSURE,
    RATIO,
    ROTATION,
    STEEL_MASS,
    STRENGTH,
    VOLUME,
    G,
)
from xlgeo.methods import common as arg
from xlgeo.methods import strata
from xlgeo.methods.bearing.ntc import LEAST_LOAD_FACTOR
from xlgeo.methods.concrete import codes
from xlgeo.methods.concrete.clauses import cite
from xlgeo.methods.concrete.notation import BarSize
from xlgeo.methods.expansive import interaction
from xlgeo.methods.expansive.contact import NO_SOLUTION
from xlgeo.methods.expansive.interaction import CENTRE_HEAVE, COLUMNS, EDGE_HEAVE, heave_table
from xlgeo.methods.expansive.section import THESIS, WebHeight, WebWidth, inercia_t
from xlgeo.methods.settlement.ground import Load

CHECKS = Checklist(
    Check("equilibrio", "EQUILIBRIO", "Resultante dentro de la base", f"{THESIS}, cap. II a IV"),
    Check("capacidad", "CAPACIDAD", "Presión admisible", f"{THESIS}, cap. II a IV"),
    Check("distorsion", "DISTORSIÓN", "Distorsión angular", f"{THESIS}, cap. II a IV"),
    Check("flexion", "FLEXIÓN", "Flexión de la contratrabe", "", group="concreto"),
    Check("cortante", "CORTANTE", "Cortante de la contratrabe", "", group="concreto"),
    Check("flexion_losa", "FLEXIÓN DE LOSA", "Flexión de la losa", "", group="concreto"),
    Check("cortante_losa", "CORTANTE DE LOSA", "Cortante de la losa", "", group="concreto"),
    *DETAILING,
    Check("centro", "EXPANSIÓN AL CENTRO", "Expansión al centro", f"{THESIS}, cap. II a IV", "expansion", rule=True),
    Check(
        "bordes", "EXPANSIÓN EN BORDES", "Expansión en los bordes", f"{THESIS}, cap. II a IV", "expansion", rule=True
    ),
    outside=(
        "la torsión",
        "el anclaje y los traslapes de las varillas de la contratrabe",
        "las columnas y su unión con la zapata",
        "el movimiento total",
        "el empuje lateral de la arcilla",
        "el agua freática",
    ),
)
# Each check of the concrete: its key in the tally, and the topic of its clause.
_CONCRETE = {
    "flexion": ("flexion_trabe", "flexure"),
    "cortante": ("cortante_trabe", "stirrups"),
    "flexion_losa": ("flexion", "flexure"),
    "cortante_losa": ("cortante", "shear"),
}
_FOUND = ("Mmax", "Mmin", "Vmax", "highest", "lowest", "smax", "smin", "Ldesp", "distorsion", "change")


class State(NamedTuple):
    """What one heave shape, or the envelope of them, asks of the footing in service."""

    Mmax: Floats
    Mmin: Floats
    Vmax: Floats
    highest: Floats
    lowest: Floats
    lifted: Floats
    distortion: Floats
    change: Floats  # of the moment, with half the bars


def _state(shape: str, whole: Any, cracked: Any, f_agr: Floats) -> State:
    """`whole` and `cracked` are what the solvers of `shapes` found."""
    found = {name: whole[f"{name}_{shape}"] for name in _FOUND}
    require(given(found["distorsion"]), NO_SOLUTION)
    extremes = interaction.extreme_steps(found, places=False)
    highest = step("rmax", found["highest"], LINE_LOAD, "Mayor reacción media en un tramo de losa")
    lowest = step("rmin", found["lowest"], LINE_LOAD, "Menor reacción media en un tramo de losa")
    distortion, lifted = interaction.movement_steps(found)
    with when(f_agr < 1):
        softer = cracked[f"distorsion_{shape}"]
        require(given(softer), NO_SOLUTION)
        softer = step("dist_agr", softer, ROTATION, "Distorsión con la sección agrietada", symbol="Δagr")
    distortion = np.where(f_agr < 1, np.maximum(distortion, softer), distortion)
    return State(*extremes, highest, lowest, lifted, distortion, found["change"])


def _envelope(states: list[State]) -> State:
    Mmax, Mmin, Vmax, highest, lowest, lifted, distortion, change = zip(*states, strict=True)
    return State(
        step("Mmax", greatest(*Mmax), MOMENT, "Envolvente del momento positivo"),
        step("Mmin", least(*Mmin), MOMENT, "Envolvente del momento negativo"),
        step("Vmax", greatest(*Vmax), FORCE, "Envolvente del cortante"),
        step("rmax", greatest(*highest), LINE_LOAD, "Envolvente de la mayor reacción en la losa"),
        step("rmin", least(*lowest), LINE_LOAD, "Envolvente de la menor reacción en la losa"),
        step("Ldesp", greatest(*lifted), LENGTH, "Mayor longitud despegada"),
        step("distorsion", greatest(*distortion), ROTATION, "Mayor distorsión angular", symbol="Δ"),
        greatest(*change),
    )


def _bulge(table: Table, L: Floats) -> dict[str, Any]:
    first, middle, last = np.interp([0 * L, L / 2, L], table["x"], table["expansion"])
    return {"bulge": middle - (first + last) / 2}


def _screen_shape(name: str, table: Table | None, L: Floats) -> None:
    if table is None:
        return
    interaction.screen_heave(name, table, L)
    bulge = solve(_bulge, table, L)["bulge"]
    warn(
        bulge < 1e-9 if name == "centro" else bulge > -1e-9,
        f"La tabla {name} no tiene esa forma: la expansión es positiva hacia arriba",
    )


def _rigidity(tee: Tee, Ec: Floats, fc: Floats, norma: str) -> tuple[Floats, Floats]:
    """The step `EI`, and the area of the section."""
    shape = use(inercia_t, B=tee.B, h=tee.h, bw=tee.bw, hw=tee.hw)
    modulus = otherwise(Ec, codes.elastic_modulus(fc, norma))
    modulus = codes.as_pressure(modulus)
    modulus = step("E_concreto", modulus, PRESSURE, "Módulo de elasticidad del concreto usado")
    return step("EI", modulus * shape.value, FLEXURAL_RIGIDITY, "Rigidez a flexión"), shape.steps["A"]


def _quantities(tee: Tee, area: Floats, Df: Floats) -> None:
    step("vol_concreto", area * tee.L, VOLUME, "Volumen de concreto")
    step("vol_excavacion", tee.B * tee.L * Df, VOLUME, "Volumen de excavación, sin sobreancho")
    step("area_cimbra", 2 * (tee.h + tee.hw) * tee.L + 2 * area, AREA, "Área de cimbra")


_SOIL = [["H", "gamma", "E", "nu"], [0.8, 16, None, None], [0.8, 16, 4900, 0.45], [1.6, 17, 5500, 0.45]]
UNDER_COLUMNS: dict[str, Any] = {
    "L": 6,
    "B": 2,
    "Df": 0.8,
    "h": 0.45,
    "bw": 0.35,
    "hw": 0.55,
    "wm": 0,
    "estratos": _SOIL,
}
UNDER_COLUMNS |= {"fc": 2.5 * G, "fy": 42 * G, "cargas": COLUMNS, "centro": CENTRE_HEAVE, "bordes": EDGE_HEAVE}
UNDER_COLUMNS |= {"qa": 150, "norma": "RCDF", "rec": 0.04}
UNDER_WALL = UNDER_COLUMNS | {"B": 1.2, "h": 0.3, "bw": 0.3, "hw": 0.6, "wm": 60, "cargas": None}


@worksheet_function(
    result=DEMAND_RATIO,
    symbol="DC",
    category=Category.CHECKS,
    source=f"{THESIS}, cap. II a IV",
    examples=[
        UNDER_COLUMNS,
        UNDER_WALL | {"wm": 15, "norma": "ACI2019", "qa": None, "barras": 16},
        UNDER_WALL | {"bordes": None, "Ec": 22000, "f_agr": 1, "metodo": "ESTRATO", "norma": "NTC2023"},
        UNDER_WALL | {"cargas": [["x", "P", "M"], [5, 100, 2000]], "norma": "ACI2002"},
        UNDER_WALL | {"norma": "EC2", "barras": 16, "armado": "3 Ø20; 3 Ø20; Ø8 c/20; Ø12 c/20; Ø10 c/15"},
    ],
)
def rev_corrida(
    L: interaction.Length,
    B: arg.Width,
    Df: Depth,
    h: arg.SlabThickness,
    bw: WebWidth,
    hw: WebHeight,
    wm: Annotated[
        Floats,
        Arg(
            LINE_LOAD,
            "Carga del muro; sin factorizar y sin la zapata ni el relleno",
            ge=0,
            usual=(0, 1500),
            small=1,
            synonyms=("muro",),
        ),
    ],
    estratos: Annotated[Table, strata.Profile("gamma", "E", "nu", "cu", max_rows=60)],
    fc: codes.ConcreteStrength,
    fy: codes.SteelStrength,
    cargas: interaction.PointLoads = None,
    centro: Annotated[Table | None, heave_table("Expansión en campo libre, mayor al centro", "c")] = None,
    bordes: Annotated[Table | None, heave_table("Expansión en campo libre, mayor en los bordes", "b")] = None,
    qa: Annotated[
        Floats,
        Arg(
            PRESSURE,
            "Presión admisible bruta",
            gt=0,
            usual=(20, 1500),
            blank="no se revisa",
            synonyms=("qadm", "capacidad admisible"),
        ),
    ] = BLANK,
    dist_adm: Annotated[
        Floats, Arg(ROTATION, "Distorsión angular admisible", gt=0, le=0.02, usual=(0.0005, 0.01))
    ] = 0.003,
    FCarga: Annotated[Floats, Arg(RATIO, "Factor de carga", ge=1, le=3, usual=(1.1, 1.7))] = 1.4,
    norma: codes.Code = codes.DEFAULT_CODE,
    rec: codes.Cover = 0.075,
    varilla: codes.Bar = 8,
    estribo: codes.StirrupBar = 3,
    varilla_losa: Annotated[Floats, BarSize("Número de la varilla de la losa")] = 4,
    Ec: Annotated[
        Floats,
        Arg(
            STRENGTH,
            "Módulo de elasticidad del concreto",
            ge=5000,
            le=50000,
            usual=(10000, 40000),
            blank="el de la norma",
        ),
    ] = BLANK,
    f_agr: Annotated[
        Floats, Arg(RATIO, "Fracción de EI que queda al agrietarse; sólo para la distorsión", ge=0.05, le=1)
    ] = 0.5,
    barras: interaction.Bars = BLANK,
    metodo: interaction.Method = "EXACTO",
    gamma_c: arg.ConcreteWeight = arg.CONCRETE_WEIGHT,
    armado: Annotated[str, BARS] = "",
    omitir: Annotated[str, CHECKS.waivers] = "",
) -> Floats:
    """Revisión de una zapata corrida en arcilla expansiva: la mayor relación demanda/capacidad; cumple hasta 1, con el
    refuerzo que dan sus pasos.

    Resuelve la interacción de ISE_ZAPATA, con despegue, sin expansión y con cada una de las dos formas, y diseña para
    la envolvente por FCarga. Los estratos van desde la superficie; el peso propio y el relleno se suman a wm. Las
    fuerzas se obtienen con la sección sin agrietar. La distorsión es la mayor pendiente entre nudos, giro del conjunto
    incluido, con esa sección o con f_agr·EI. La presión sobre qa es la media en la longitud que apoya.

    La contratrabe se diseña como rectángulo de ancho bw: As_inf, As_sup y sep_est, con el cortante máximo, sin
    reducirlo a un peralte de la columna. La losa es un voladizo con la mayor reacción media en medio vuelo: As_losa,
    As_temp y, si algún tramo cuelga, As_colg arriba. Flexión y cortante de la contratrabe se comparan con el máximo
    refuerzo permitido. Una relación de 99 indica que no hay equilibrio. Con armado se revisan las varillas que se
    colocan; las de la contratrabe deben caber en una capa. Sin las tablas centro y bordes, o sin qa, el veredicto es
    INCOMPLETO. No se revisan la torsión, el anclaje de la contratrabe, el movimiento total ni el empuje de la arcilla.
    """
    refuse(h > Df, "El espesor {h} no puede superar la profundidad de desplante {Df}")
    tee, tally = Tee(L, B, h, bw, hw), Tally(norma, BARS.layouts(armado))
    concrete = Concrete(fc, fy, norma, rec, varilla)
    EI, area = _rigidity(tee, Ec, fc, norma)
    strata.check_weights(estratos, Df - h, np.float64(BLANK))
    fill = step("p_relleno", strata.total_stress(estratos, Df - h, BLANK), PRESSURE, "Presión del relleno")
    w = step("w", wm + gamma_c * area + fill * (B - bw), LINE_LOAD, "Carga uniforme, con peso propio y relleno")
    bars, bar = interaction.bar_length(L, barras, metodo)
    interaction.screen_strata(estratos, Df, metodo, bar)
    _screen_shape("centro", centro, L)
    _screen_shape("bordes", bordes, L)
    total, moment = interaction.total_load(L, w, cargas)
    offset, stands = interaction.eccentricity(total, moment, L, bar)
    warn(~stands, "La zapata se levanta o se voltea: la resultante no presiona dentro de la base")
    warn(L < 2 * B, "Con {L} y {B}, la zapata no trabaja como una viga")

    with when(stands):
        overhang = step("vuelo", (B - bw) / 2, LENGTH, "Vuelo de la losa")
        stretch = step("tramo", np.maximum(overhang / 2, h), LENGTH, "Tramo de losa en que se promedia la reacción")
        tables, states = (estratos, cargas, centro, bordes), {}
        whole = solve(whole_section, *tables, metodo, stretch, L, B, EI, w, Df, bars)
        with when(f_agr < 1):
            cracked = solve(cracked_section, *tables, metodo, L, B, f_agr * EI, w, Df, bars)
        for name, heave in zip(SHAPES, (None, centro, bordes), strict=True):
            if heave is not None or name == "sin":
                with section(name, SHAPES[name]):
                    states[name] = _state(name, whole, cracked, f_agr)
        worst = _envelope(list(states.values()))
        interaction.warn_of_mesh(worst.change, worst.Mmax, worst.Mmin, total, L)
        bearing = step("Lef", np.minimum(L - 2 * offset, L - worst.lifted), LENGTH, "Longitud que apoya")
        pressure = step("q", total / (B * bearing), PRESSURE, "Presión media de contacto")
        web = Beam(concrete, tally, bw, h + hw, estribo)
        mass = web.design(FCarga * worst.Mmax, FCarga * np.abs(worst.Mmin), FCarga * worst.Vmax, L)
        mass = step("peso_trabe", mass, STEEL_MASS, "Acero de la contratrabe, corrido en todo el largo")
        weight = step("p_losa", gamma_c * h + fill, PRESSURE, "Peso de la losa y su relleno")
        upward, downward = np.clip(worst.highest / B - weight, 0, None), weight - worst.lowest / B
        slab = Flange(tee, overhang, concrete._replace(varilla=varilla_losa), tally)
        mass = mass + slab.design(FCarga * upward, FCarga * downward)
        step("peso_acero", mass, STEEL_MASS, "Acero de refuerzo, sin ganchos ni traslapes")
    _quantities(tee, area, Df)

    ledger = Ledger(CHECKS, omitir)
    ledger.lacks(~given(qa), "qa", "capacidad")
    with when(stands & given(qa)):
        doubt_capacity(ledger, estratos, Df, Load(pressure - fill, B, L))
    ledger.lacks(FCarga < LEAST_LOAD_FACTOR, f"un FCarga de {LEAST_LOAD_FACTOR} o más", "concreto")
    ledger.add("equilibrio", or_failed(stands, 2 * offset / L))
    ledger.add("capacidad", or_failed(stands, pressure / qa), given(qa))
    ledger.add("distorsion", or_failed(stands, worst.distortion / dist_adm))
    for key, (tallied, topic) in _CONCRETE.items():
        ledger.add(key, or_failed(stands, tally.worst(tallied)), clause=cite(norma, topic))
    tally.enter(ledger)
    for name in ("centro", "bordes"):
        if name in states:  # its forces are in the envelope; what is its own is the distortion
            ledger.add(name, states[name].distortion / dist_adm, stands)
            ledger.moot(~stands, name)
        else:
            ledger.lacks(np.True_, f"la tabla {name}", name)
    return ledger.close()

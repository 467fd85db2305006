"""The arguments that the check of a tower footing shares with its sizing."""

from typing import Annotated

from xlgeo.core.kernel import Arg, Choice, Floats, Table
from xlgeo.core.units import LENGTH, PRESSURE, RATIO
from xlgeo.methods import common as arg
from xlgeo.methods.concrete import codes
from xlgeo.methods.settlement.elastic import SoilModulus
from xlgeo.methods.strata import SETTLEMENT_COLUMNS, Profile
from xlgeo.methods.towers import legs, sliding
from xlgeo.methods.towers.arguments import USUAL_MODULUS, like

Capacity = Annotated[
    Floats,
    Arg(
        PRESSURE,
        "Capacidad de carga bruta del estudio geotécnico; con JA100, ya reducida por su FR",
        gt=0,
        usual=(20, 3000),
        synonyms=("qadm", "capacidad de carga", "capacidad admisible", "presión admisible"),
    ),
]
FloodedCapacity = Annotated[
    Floats,
    like(
        Capacity, help="Capacidad de carga con el suelo sumergido", blank="se usa qa, y queda INCOMPLETO", synonyms=()
    ),
]
Overstress = Annotated[
    Floats, Arg(RATIO, "Factor que amplifica qa", ge=1, le=1.5, usual=(1, 1.35), blank="1; CAMARENA, 1.3")
]
Distribution = Annotated[
    str, Choice("Presión de contacto; AUTO es uniforme con JA100 y lineal con CAMARENA", "AUTO", "UNIFORME", "LINEAL")
]
PassiveFace = Annotated[
    str,
    Choice("Empuje pasivo; en el canto de la losa y el DADO, en todo el ANCHO, o NO se cuenta", "DADO", "ANCHO", "NO"),
]
Batter = Annotated[Floats, like(legs.LegAngle, blank="")]
Friction = Annotated[Floats, like(arg.Friction, blank="no se revisa el deslizamiento")]
SlidingFactor = Annotated[Floats, like(sliding.ResistanceFactor, blank="sólo si phi está vacío")]
Modulus = Annotated[Floats, like(SoilModulus, usual=USUAL_MODULUS, blank="se usan estratos o s_ext")]
Poisson = Annotated[Floats, like(arg.Poisson, blank="0.3")]
OtherSettlement = Annotated[
    Floats,
    Arg(
        LENGTH,
        "Asentamiento calculado aparte; el de consolidación, que se suma al elástico, o el total si E está vacío",
        ge=0,
        le=1,
        usual=(0, 0.3),
        blank="ninguno; en suelo fino saturado y sin estratos, INCOMPLETO",
        synonyms=("asentamiento diferido",),
    ),
]
Strength = Annotated[Floats, like(codes.ConcreteStrength, blank="no se revisa el concreto")]
SlabCover = Annotated[Floats, like(codes.Cover, help="Recubrimiento libre de la losa", blank="0.075 m")]
PedestalCover = Annotated[
    Floats, like(codes.Cover, help="Recubrimiento libre de los estribos del dado", blank="0.045 m", synonyms=())
]
BarInset = Annotated[
    Floats,
    like(
        codes.Cover,
        help="Distancia del paño al centro del refuerzo; en losa y dado, como en la hoja de Camarena",
        blank="la que dan rec y rec_dado",
        synonyms=(),
    ),
]
BottomBar = Annotated[Floats, like(codes.Bar, help="Número de la varilla del lecho inferior", synonyms=())]
TopBar = Annotated[Floats, like(codes.Bar, help="Número de la varilla del lecho superior", synonyms=())]
PedestalBar = Annotated[Floats, like(codes.Bar, help="Número de la varilla del dado", synonyms=())]
StubFlange = Annotated[
    Floats,
    Arg(
        LENGTH,
        "Ancho del ala del stub",
        gt=0,
        le=1,
        usual=(0.05, 0.35),
        blank="no se revisa",
        synonyms=("ala del stub",),
    ),
]
StubLength = Annotated[
    Floats,
    Arg(
        LENGTH,
        "Longitud de anclaje del stub",
        gt=0,
        le=10,
        usual=(0.3, 6),
        blank="no se revisa",
        synonyms=("longitud del stub",),
    ),
]
Strata = Annotated[
    Table | None, Profile(*SETTLEMENT_COLUMNS, "cv", "caras", "Calfa", "c", "cu", "phi", "Dr", max_rows=30)
]

Shallowest = Annotated[Floats, Arg(LENGTH, "Menor desplante que se prueba", ge=2, le=10)]
Deepest = Annotated[Floats, Arg(LENGTH, "Mayor desplante que se prueba", ge=2, le=10)]
Widest = Annotated[Floats, Arg(LENGTH, "Mayor ancho que se prueba", ge=1, le=15)]
Thinnest = Annotated[Floats, Arg(LENGTH, "Menor espesor de losa que se prueba", ge=0.2, le=1.5)]
WidthStep = Annotated[Floats, Arg(LENGTH, "Incremento de B", ge=0.05, le=1)]
DepthStep = Annotated[Floats, Arg(LENGTH, "Incremento de Df", ge=0.05, le=1)]
ExcavationCost = Annotated[
    Floats, Arg(RATIO, "Costo de excavar y rellenar un m³, entre el de un m³ de concreto", ge=0, le=2)
]
SteelCost = Annotated[
    Floats,
    Arg(RATIO, "Costo de un kg de acero de refuerzo, entre el de un m³ de concreto", ge=0, le=0.2, usual=(0, 0.04)),
]
WidestPedestal = Annotated[
    Floats, Arg(LENGTH, "Mayor lado del dado que se prueba, desde a y cada 5 cm", gt=0, le=3, blank="el lado es a")
]


def leg_height(number: int) -> Arg:
    return like(arg.PedestalHeight, help=f"Altura del dado de la pata {number}", blank="igual a Zo", synonyms=())


SecondHeight = Annotated[Floats, leg_height(2)]
ThirdHeight = Annotated[Floats, leg_height(3)]
FourthHeight = Annotated[Floats, leg_height(4)]

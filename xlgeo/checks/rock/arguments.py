"""The arguments that the check of a pedestal on rock shares with its sizing."""

from typing import Annotated

from xlgeo.core.kernel import Arg, Floats
from xlgeo.core.units import FORCE, LENGTH, PRESSURE, RATIO, G
from xlgeo.methods.towers import terrain
from xlgeo.methods.towers.arguments import like

HOLE, BOND = 0.057, 40 * G  # Camarena's hole for a #8 bar, and the bond that he assumes

Depth = Annotated[
    Floats, Arg(LENGTH, "Desplante dentro de la roca sana", ge=0.01, le=10, usual=(0.1, 3), synonyms=("desplante",))
]
Side = Annotated[
    Floats, Arg(LENGTH, "Lado del dado, o su diámetro en un poste", ge=0.3, le=10, usual=(0.4, 4), synonyms=("dado",))
]
Height = Annotated[
    Floats, Arg(LENGTH, "Altura del dado sobre la roca sana", ge=0, le=20, usual=(0, 6), synonyms=("saliente",))
]
Capacity = Annotated[
    Floats,
    Arg(PRESSURE, "Presión admisible o resistente de la roca", gt=0, usual=(100, 1e4), synonyms=("presión admisible",)),
]
AnchorLoad = Annotated[
    Floats,
    Arg(
        FORCE,
        "Tensión admisible de un ancla, por prueba de extracción",
        gt=0,
        usual=(20, 600),
        synonyms=("tensión admisible",),
    ),
]
Overstress = Annotated[
    Floats,
    Arg(RATIO, "Factor de amplificación de qa", ge=1, le=2, usual=(1, 1.35), blank="1 con JA100 y 1.3 con CAMARENA"),
]
AnchorLength = Annotated[Floats, Arg(LENGTH, "Longitud del ancla en la roca", gt=0, le=50, usual=(2, 12))]
StubHeight = Annotated[
    Floats,
    Arg(LENGTH, "Altura que piden el stub o las anclas del poste", gt=0, le=20, usual=(0.5, 5), blank="INCOMPLETO"),
]
EffectiveDepth = Annotated[
    Floats, Arg(LENGTH, "Peralte efectivo del dado", gt=0, usual=(0.25, 4), blank="según el recubrimiento")
]
Overburden = Annotated[
    Floats,
    like(terrain.Topsoil, help="Espesor del suelo que cubre la roca sana; el dado debe sobresalir de él", usual=(0, 3)),
]

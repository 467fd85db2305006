"""The soil profile: one table, from the ground surface down, for footings, shafts and settlement alike."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from xlgeo.core.arguments import Parameter
from xlgeo.core.kernel import BLANK, Arg, EntradaInvalida, Floats, Table, TableOf, given, otherwise, refuse, warn
from xlgeo.core.labels import match_header
from xlgeo.core.units import COMPRESSIBILITY, CONSOLIDATION, COUNT, GAMMA_W, PRESSURE, RATIO, UNIT_WEIGHT, VELOCITY
from xlgeo.methods import common as arg
from xlgeo.methods.water import column_weight, ponded, pore_pressure

TOLERANCE = 1e-9  # metres: 0.3 + 0.4 must end at a base 0.7 deep

VOID_RATIO = Arg(
    RATIO, "Relación de vacíos inicial", gt=0, le=30, usual=(0.2, 15), synonyms=("eo", "relación de vacíos")
)
COMPRESSION_INDEX = Arg(RATIO, "Índice de compresión", gt=0, le=30, usual=(0.01, 12))
RECOMPRESSION_INDEX = Arg(RATIO, "Índice de recompresión o de hinchamiento", ge=0, le=30, synonyms=("Cs",))
PRECONSOLIDATION = Arg(
    PRESSURE,
    "Presión de preconsolidación",
    gt=0,
    usual=(5, 5000),
    blank="normalmente consolidado",
    synonyms=("pc", "preconsolidación"),
    symbol="σ'p",
)
COLUMNS = {
    "gamma": arg.SOIL_WEIGHT,
    "gamma_sat": arg.SATURATED_WEIGHT,
    "c": Arg(PRESSURE, arg.COHESION.help, ge=0, usual=arg.COHESION.usual, synonyms=("cohesión",)),
    "cu": Arg(PRESSURE, "Resistencia no drenada", gt=0, usual=(3, 400), synonyms=("su",)),
    "phi": arg.FRICTION,
    "Dr": Arg(
        RATIO, "Compacidad relativa, de 0 a 1", ge=0, le=1, synonyms=("compacidad relativa", "densidad relativa")
    ),
    "N": Arg(COUNT, "Número de golpes de la penetración estándar", ge=0, le=300, synonyms=("golpes", "SPT", "NSPT")),
    "qc": Arg(
        PRESSURE,
        "Resistencia de punta del cono",
        gt=0,
        le=2e5,
        usual=(100, 6e4),
        synonyms=("resistencia de punta", "cono"),
    ),
    "E": Arg(PRESSURE, arg.MODULUS.help, gt=0, usual=arg.MODULUS.usual, synonyms=(*arg.MODULUS.synonyms, "Es")),
    "nu": arg.POISSON,
    "Eu": Arg(
        PRESSURE, "Módulo de elasticidad no drenado", gt=0, usual=arg.MODULUS.usual, synonyms=("módulo no drenado",)
    ),
    "e0": VOID_RATIO,
    "Cc": COMPRESSION_INDEX,
    "Cr": RECOMPRESSION_INDEX,
    "sigmap": PRECONSOLIDATION,
    "OCR": Arg(RATIO, "Relación de preconsolidación", ge=1, le=100, synonyms=("RSC",)),
    "mv": Arg(COMPRESSIBILITY, "Coeficiente de compresibilidad volumétrica", gt=0, le=0.1, usual=(1e-6, 0.01)),
    "cv": Arg(CONSOLIDATION, "Coeficiente de consolidación", gt=0, usual=(0.01, 1000)),
    "caras": Arg(
        COUNT, "Caras por las que drena el estrato", ge=1, le=2, integer=True, blank="2", synonyms=("caras drenantes",)
    ),
    "Calfa": Arg(
        RATIO,
        "Índice de compresión secundaria: cambio de vacíos por ciclo de tiempo",
        ge=0,
        le=2,
        synonyms=("Calpha", "Ca"),
        symbol="Cα",
    ),
    "K0": Arg(RATIO, "Coeficiente de empuje en reposo", gt=0, le=4, synonyms=("Ko",)),
    "Av": Arg(RATIO, "Módulo de rigidez de la arcilla bajo carga", ge=1, le=1e5),
    "Ba": Arg(RATIO, "Módulo de la arcilla por cambio de succión", ge=1, le=1e5),
    "pso": Arg(PRESSURE, "Succión inicial", ge=0, le=1e6, usual=(0, 3e4), synonyms=("ps0", "succión inicial")),
    "psf": Arg(PRESSURE, "Succión final", ge=0, le=1e6, usual=(0, 3e4), synonyms=("succión final",)),
    "pcie": Arg(PRESSURE, "Presión de confinamiento intrínseca, por cementación", ge=0, usual=(0, 1000)),
    "pl": Arg(PRESSURE, "Presión límite del presiómetro", gt=0, usual=(50, 1e4), synonyms=("presión límite",)),
    "Vs": Arg(
        VELOCITY, "Velocidad de la onda de corte", ge=10, le=4000, usual=(30, 2500), synonyms=("velocidad de corte",)
    ),
    "Em": Arg(
        PRESSURE, "Módulo presiométrico de Ménard", gt=0, usual=(200, 5e5), synonyms=("Ep", "módulo presiométrico")
    ),
    "K": Arg(RATIO, "Coeficiente de empuje sobre el fuste", ge=0, le=3, usual=(0, 1.5), blank="1 − sen phi"),
    "adh": Arg(RATIO, "Factor de adherencia", ge=0, le=1, blank="según c", synonyms=("adherencia", "alfa")),
    "eps50": Arg(RATIO, "Deformación de la arcilla a la mitad de su resistencia", gt=0, le=0.1, synonyms=("e50",)),
    "kpy": Arg(UNIT_WEIGHT, "Módulo de reacción inicial de la arena", ge=100, le=1e6, usual=(1000, 1e5)),
    "J": Arg(RATIO, "Coeficiente de Matlock", ge=0.25, le=0.5),
}
WEIGHT_COLUMNS = ("gamma", "gamma_sat")
ELASTIC_COLUMNS = ("E", "nu", "Eu")
OEDOMETER_COLUMNS = ("e0", "Cc", "Cr", "sigmap", "OCR")
SETTLEMENT_COLUMNS = (*WEIGHT_COLUMNS, *ELASTIC_COLUMNS, *OEDOMETER_COLUMNS, "mv")
_DEFAULTS = {"J": 0.5}


class Profile(TableOf):
    """The argument `estratos`, with the columns that a function reads. Only `H` is needed in every row."""

    def __init__(self, *names: str, max_rows: int = 200) -> None:
        read: dict[str, Any] = {name: (COLUMNS[name], _DEFAULTS.get(name, BLANK)) for name in names}
        super().__init__("Estratos desde la superficie", max_rows=max_rows, H=arg.THICKNESS, **read)
        self.others = [Parameter(name, spec) for name, spec in COLUMNS.items() if name not in read]

    def _belongs(self, header: str) -> bool:
        try:
            return match_header(header, self.others)[0] is not None
        except EntradaInvalida:
            return False

    def parse(self, name: str, value: Any, mks: bool) -> Table | None:
        """The table. Columns that other functions read are expected in it, so they raise no warning."""
        table = super().parse(name, value, mks)
        if table is not None and table is not value:
            table.unused = tuple(header for header in table.unused if not self._belongs(header))
        return table


class Row(dict[str, Floats]):
    """A stratum's cells. A column that its table lacks is blank."""

    def __missing__(self, column: str) -> Floats:
        if column not in COLUMNS:  # a misspelt name would pass for a blank
            raise KeyError(column)
        return np.float64(BLANK)


def undrained_strength(row: Mapping[str, Floats]) -> Floats:
    """`cu`, or `c` in a stratum with no friction; blank where it has neither."""
    return otherwise(row["cu"], np.where((row["c"] > 0) & ~(row["phi"] > 0), row["c"], np.nan))


def saturated_weight(row: Mapping[str, Floats]) -> Floats:
    return otherwise(row["gamma_sat"], row["gamma"])


def are_alike(first: Row, second: Row, columns: Iterable[str]) -> Floats:
    """Whether two strata have the same cells in these columns, blanks included."""
    alike: Floats = np.True_
    for name in columns:
        alike = alike & ((first[name] == second[name]) | ~(given(first[name]) | given(second[name])))
    return alike


class Layer(NamedTuple):
    """The part of a stratum that lies under a base. `top` and `bottom` are measured from that base."""

    number: int
    row: Row
    top: Floats
    bottom: Floats
    present: Floats

    @property
    def thickness(self) -> Floats:
        return np.where(self.top > 0, self.row["H"], self.bottom)


def depths(estratos: Iterable[Mapping[str, Floats]]) -> Iterator[tuple[Row, Floats, Floats]]:
    """Each stratum, with the depths of its top and bottom under the ground surface."""
    top: Floats = np.float64(0)
    for row in estratos:
        bottom = top + row["H"]
        yield Row(row), top, bottom
        top = bottom


def layers(estratos: Table, Df: Floats) -> list[Layer]:
    """Every stratum as seen from a base at `Df`, which must lie inside the profile."""
    found = [
        Layer(number, row, np.clip(top - Df, 0, None), np.clip(bottom - Df, 0, None), bottom - Df > TOLERANCE)
        for number, (row, top, bottom) in enumerate(depths(estratos), 1)
    ]
    refuse(~found[-1].present, "Los estratos, que se cuentan desde la superficie, no llegan debajo de {Df}")
    return found


def check_weights(estratos: Table, reach: Floats, naf: Floats) -> None:
    """Refuse a profile whose stresses cannot be found down to the depth `reach`."""
    for number, (row, top, bottom) in enumerate(depths(estratos), 1):
        counts = reach - top > TOLERANCE
        refuse(counts & ~given(row["gamma"]), f"Falta gamma en el estrato {number}")
        refuse(
            counts & (naf < np.minimum(bottom, reach) - TOLERANCE) & (saturated_weight(row) <= GAMMA_W),
            f"gamma del estrato {number} no supera el peso del agua: bajo el nivel freático se espera el peso total",
        )
        warn(counts & (row["gamma_sat"] < row["gamma"]), f"gamma_sat es menor que gamma en el estrato {number}")


def soil_stress(estratos: Table, z: Floats, naf: Floats, surface: Floats = None) -> Floats:
    """The total weight of the soil down to the depth `z`, from the ground or from a scoured `surface` under it.

    A solver may pass arrays of any shape. See `check_weights`.
    """
    stress: Floats = 0
    for row, top, bottom in depths(estratos):
        whole = row["H"]
        if surface is not None:
            whole = np.where(surface > top, np.clip(bottom - surface, 0, None), whole)
            top = np.clip(top, surface, None)
        thickness = np.where(z < bottom, z - top, whole)
        weight = column_weight(row["gamma"], row["gamma_sat"], np.clip(naf - top, 0, None), thickness)
        stress = stress + np.where(thickness > TOLERANCE, weight, 0)
    return stress


def total_stress(estratos: Table, z: Floats, naf: Floats) -> Floats:
    """Vertical total stress at the depth `z`, with any free water above the ground."""
    return ponded(naf) + soil_stress(estratos, z, naf)


def effective_stress(estratos: Table, z: Floats, naf: Floats, surface: Floats = None) -> Floats:
    """Free water adds as much to the pore pressure as to the total stress, so it is left out of both."""
    water = np.clip(naf, 0 if surface is None else surface, None)
    return soil_stress(estratos, z, naf, surface) - pore_pressure(z, water)

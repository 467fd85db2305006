"""Doubts about loads once they stand in the template's columns, however they got there."""

from collections.abc import Mapping, Sequence

from xlgeo.core.labels.senses import TENSION, sense_in
from xlgeo.core.text import fold, quote
from xlgeo.methods.towers.legs import along_thrust
from xlgeo.workbook.cells import Value
from xlgeo.workbook.data.columns import cell_text
from xlgeo.workbook.loads.model import SHEARS, listed, listed_lines
from xlgeo.workbook.loads.options import LoadOptions

_SLIGHT = 0.01  # of the axial load: such a shear is the analysis's rounding


class Placed:
    """The rows of a template's table of loads, by symbol. A single value stands for all the rows."""

    def __init__(self, name: str, lines: Sequence[int], values: Mapping[str, Sequence[Value]]) -> None:
        self.name, self._lines, self._values = name, lines, values
        self.rows = range(len(lines))

    def get(self, symbol: str, row: int) -> Value:
        values = self._values.get(symbol, [None])
        return values[row] if len(values) == len(self.rows) else values[0]

    def number(self, symbol: str, row: int) -> float:
        value = self.get(symbol, row)
        return value if isinstance(value, float) else 0.0

    def is_leg(self, row: int) -> bool:
        return fold(cell_text(self.get("soporta", row))) != "poste"

    def is_battered(self, row: int) -> bool:
        return self.is_leg(row) and self.get("alfa_pata", row) != 90 and self.get("exc", row) != 0

    def where(self, rows: Sequence[int]) -> str:
        return f"«{self.name}», {listed_lines([self._lines[row] for row in rows])}"


def positive_tensions(placed: Placed) -> list[str]:
    """For loads that were placed as typed. A case with another row in tension is a case with several legs."""
    cases = [cell_text(placed.get("caso", row)) for row in placed.rows]
    pulled = {case for row, case in enumerate(cases) if placed.number("P", row) < 0}
    rows = [
        row
        for row, case in enumerate(cases)
        if sense_in(case) == TENSION and placed.number("P", row) > 0 and case not in pulled
    ]
    if not rows:
        return []
    return [
        f"{placed.where(rows)}: el caso es de tensión, pero su carga entra como compresión. Escríbala con el otro "
        "signo, o confirme los signos con --origen plantilla."
    ]


def missing_uplift(placed: Placed, name: str, options: LoadOptions) -> list[str]:
    towers: dict[str, bool] = {}
    spelled: dict[str, str] = {}
    for row in filter(placed.is_leg, placed.rows):
        tower = cell_text(placed.get(name, row))
        tower = spelled.setdefault(fold(tower), tower)
        towers[tower] = towers.get(tower, False) or placed.number("P", row) < 0
    without = [quote(tower) if tower else "la torre" for tower, is_pulled in towers.items() if not is_pulled]
    if not without or options.sin_tension == "si":
        return []
    return [
        f"«{placed.name}»: no hay ningún caso de tensión para {listed(without)}, así que no se revisa el "
        "arrancamiento. Añádalo con P negativa, o confirme que no lo hay con --sin-tension."
    ]


def shears_against_thrust(placed: Placed, options: LoadOptions) -> list[str]:
    rows, along, against = [], 0.0, 0.0
    for row in filter(placed.is_battered, placed.rows):
        P, HB, HL = (placed.number(symbol, row) for symbol in ("P", *SHEARS))
        quadrant = placed.number("cuadrante", row)
        shears = [float(shear) for shear in along_thrust(P, HB, HL, quadrant)] if quadrant else [HB, HL]
        along += sum(shear for shear in shears if shear > 0)
        against -= sum(shear for shear in shears if shear < 0)
        if min(shears) < -_SLIGHT * abs(P):
            rows.append(row)
    has_quadrants = any(placed.number("cuadrante", row) for row in rows)
    if not rows or (options.cortantes and not (has_quadrants and against > along)):
        return []
    text = f"{placed.where(rows)}: hay cortantes contra el empuje de la pata, que aumentan el momento; así se calculan."
    if not has_quadrants:
        return [
            f"{text} Si están en los ejes de la torre, añada la columna «cuadrante» o la de la pata; si su signo no "
            "significa nada, use --cortantes magnitud; si es así, confírmelo con --cortantes empuje."
        ]
    if against > along:
        return [
            f"{text} Son casi todos, como cuando los cuadrantes están mal o se confunden las reacciones con las "
            "cargas. Indique --cortantes reaccion si son reacciones, o --cortantes accion si actúan sobre la "
            "cimentación."
        ]
    return [
        f"{text} Puede ser real, por torsión de la torre. Confírmelo con --cortantes reaccion si los datos son "
        "reacciones, o con --cortantes accion si actúan sobre la cimentación."
    ]

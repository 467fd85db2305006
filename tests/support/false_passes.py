"""The 25 kinds of input on which release 1.0.0 overrated a design, as the cells of one workbook.

Each row of CELLS has its kind, a call and its right value. Of two calls, the value is their difference.
A table in a call becomes a range of the sheet Tablas.
"""

from math import hypot, log10, pi
from typing import NamedTuple

from pytest import approx
from support.books import make_book
from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from xlgeo.checks.line.examples import LINE
from xlgeo.checks.strip.check import UNDER_COLUMNS
from xlgeo.core import registry
from xlgeo.core.errors import CellError

SHEET = "Casos"


class Call(NamedTuple):
    """`around` is the formula of the cell. In it, {f} is the function's name and {x} its arguments."""

    function: str
    arguments: dict
    around: str = "{f}({x})"


class Such:
    """Equal to any value that meets a condition."""

    def __init__(self, words, condition):
        self.words, self.condition = words, condition

    def __eq__(self, value):
        return not isinstance(value, CellError) and self.condition(value)

    def __repr__(self):
        return self.words


def between(low, high):
    return Such(f"from {low} to {high}", lambda x: isinstance(x, int | float) and low <= x <= high)


def saying(words):
    return Such(f"a text with «{words}»", lambda x: isinstance(x, str) and words in x)


def step(name, function, arguments):
    return Call(function, arguments, f'GEO_PASO("{{f}}","{name}",{{x}})')


def verdict(function, arguments):
    return step("veredicto", function, arguments)


def notice(function, arguments):
    return Call(function, arguments, 'GEO_AVISO("{f}",{x})')


def column(name, function, arguments, row=1):
    """One cell of a table of results, under its heading."""
    return Call(function, arguments, f'INDEX({{f}}({{x}}),{row + 1},MATCH("{name}",INDEX({{f}}({{x}}),1,0),0))')


def table(*rows):
    header = list(dict.fromkeys(name for row in rows for name in row))
    return [header, *([row.get(name) for name in header] for row in rows)]


NTC, EC7, TOWER = "REV_ZAPATA_NTC", "REV_ZAPATA_EC7", "REV_ZAPATA_TORRE"
CONCRETE = {"fc": 25, "fy": 412}
OF_2023 = {"fc": 25, "norma": "NTC2023"}
SAND = {"H": 20, "gamma": 18, "phi": 34, "Dr": 0.7, "E": 40000, "nu": 0.3}
DENSE, LOOSE = SAND | {"phi": 38, "Dr": 0.85}, SAND | {"gamma": 17, "phi": 29, "Dr": 0.3}
SOFT = {"H": 30, "gamma": 16, "cu": 15}
CRUST, UNDER_CRUST = {"H": 1.5, "gamma": 18, "cu": 150, "E": 60000, "nu": 0.3}, SOFT | {"cu": 80, "Eu": 6000}
CLAY = {"H": 9, "gamma": 17, "cu": 90, "Eu": 20000, "e0": 2, "Cc": 0.7}
CREEPING = CLAY | {"cv": 4, "Calfa": 0.02}
PSAND = table({"H": 50, "gamma": 19, "c": 0, "phi": 36, "E": 60000})
PCLAY = table({"H": 30, "gamma": 19, "c": 150, "phi": 0, "E": 60000})
MIXED = {"H": 30, "gamma": 18, "gamma_sat": 20, "c": 10, "phi": 26, "cu": 60, "E": 20000, "nu": 0.3}

SITE = {"estratos": table(SAND), "Df": 1.2, "a": 0.4, "FR": 0.65, "naf": "NO"}
CANCELLED = SITE | CONCRETE | {"giro_adm": 0.005, "cargas": table({"P": 300, "MB": 100, "MBq": -100})}
PULLED = SITE | CONCRETE | {"cargas": table({"P": 200, "Pq": -200, "FCarga": 1.1})}
PAD = SITE | {"P": 300, "B": 2, "L": 2, "Df": 1, "h": 0.5}
SETTLING = PAD | {"sa": 0.6, "omitir": "concreto"}
WALL = {"P": 300, "Pq": 100, "B": 1, "Df": 1, "h": 0.4, "a": 0.3}
TURNING = PAD | {"P": 250, "MB": 60, "giro_adm": 0.003}
CROWDED = SITE | {"P": 6000, "B": 3.6, "L": 3.6, "Df": 2, "h": 1.4, "a": 0.8, "fc": 28, "fy": 412, "varilla": 3}
CROWDED |= {"estratos": table(DENSE)}
SMALL = SITE | CONCRETE | {"Df": 2, "estratos": table(DENSE)}
HOOK = 412 * 0.838 * 15.875**1.5 / (23 * 5) / 1000  # of a number 5 bar, in m
SHAFT = CONCRETE | {"P": -700, "HB": 30, "HL": 30, "estratos": PSAND, "D": 1, "Lp": 14, "Zo": 0.3, "exc": 0, "FR": 0.7}
RIVER = SHAFT | {"P": 1200, "HB": 15, "HL": 15, "D": 0.6, "Lp": 17.5, "Zo": 4, "naf": -3, "socav": 6}
FLOODED = SHAFT | {"P": 500, "D": 1.4, "Lp": 18, "Zo": 3.3, "naf": -3, "socav": 5}
STRAIGHT = SHAFT | {"estratos": PCLAY, "D": 0.8, "Lp": 4}
DISC = STRAIGHT | {"Dcamp": 2.4, "hcamp": 0.05}
OFFSET = SHAFT | {"HB": 70, "HL": 70, "D": 0.8, "Lp": 16, "Zo": 2.5, "exc": 0.25}
LEG = {"P": 800, "HB": 50, "HL": 20, "B": 4, "Df": 3, "h": 0.6, "a": 0.6, "Zo": 0.3, "gamma": 18, "beta_arr": 15}
LEG |= {"qa": 200, "alfa_pata": 90, "naf": "NO", "phi": 30, "FR": 0.7, "E": 20000, "fc": 25}
ROCK = CONCRETE | {"P": -800, "HB": 0, "HL": 0, "B": 1.65, "h": 0.3, "Df": 0.3, "a": 0.8, "Zo": 1.25, "exc": 0}
ROCK |= {"qa": 2500, "n_anclas": 12, "Ta": 170, "La": 4.5, "Zmin": 1.5, "naf": "NO"}
DEADMAN = {"T": 150, "theta": 45, "B": 1.5, "L": 2.5, "h": 0.8, "Df": 3, "gamma": 17, "phi": 30, "naf": "NO"}
DEADMAN_MKS = DEADMAN | {"T": 15, "gamma": 1.7, "phi": 0, "c": 3000}
UNACCENTED, UNTAKEN = (
    LINE | {"cargas": [*LINE["cargas"], [tipo, "Huracán", -600, 100, 85]]} for tipo in ("Suspension +5", "Remate")
)


def hundredths(value):
    return approx(value, abs=0.005)


CELLS = [
    (1, Call("CORTANTE_VC", OF_2023 | {"b": 3, "d": 0.7, "rho": 0.0034}), approx(567, abs=0.5)),
    (1, Call("PUNZONAMIENTO", OF_2023 | {"a": 0.5, "d": 0.7}), approx(3017, abs=0.5)),
    (2, Call("LONG_DESARROLLO", OF_2023 | {"varilla": 5, "fy": 412, "gancho": True, "cb": 0.11}), approx(0.314, 1e-3)),
    (2, Call("ACERO_MIN", OF_2023 | {"b": 1, "d": 0.41, "fy": 412, "elemento": "ZAPATA", "h": 0.5}), approx(9)),
    # The moment of 100 kN·m puts the permanent load 0.3 m off centre.
    (3, column("B [m]", "DIM_ZAPATA", CANCELLED), between(1.2, 3)),
    (3, verdict(NTC, SITE | {"P": 300, "MB": 100, "B": 0.8, "L": 0.8, "h": 0.25}), "NO CUMPLE"),
    # With 1.1 against 0.9 the footing and its fill must weigh 44.4 kN: 1.3 m give 39.7, and 1.4 m give 45.9.
    (4, column("B [m]", "DIM_ZAPATA", PULLED), approx(1.4)),
    (4, Call(NTC, SITE | {"P": 200, "Pq": -200, "FCarga": 1.1, "B": 0.6, "L": 0.6, "h": 0.25}), hundredths(1.17)),
    (5, Call(NTC, PAD | {"P": 150, "MB": 175, "Df": 1.2, "h": 0.6, "FR": 0.35, "FCarga": 1.1}), hundredths(1.32)),
    *(
        # The wall and its footing weigh 22.06 kN/m, and the load spreads over z metres.
        (
            6,
            Call(EC7, WALL | {"estratos": table(DENSE | {"H": z}, SOFT)}),
            approx(1.4 * (1.35 * 322.06 + 150 + 18 * (z - 1)) / (z * (15 * (pi + 2) + 18)), 1e-4),
        )
        for z in (3.95, 4.05)
    ),
    *(
        (7, step("r_giro", NTC, TURNING | {"estratos": table(CRUST, *rows)}), approx(1.06, abs=0.03))
        for rows in ([UNDER_CRUST], [UNDER_CRUST | {"H": H} for H in (0.5, 0.5, 1, 1, 2, 5, 20)])
    ),
    (8, Call("QULT_BICAPA", {"c1": 72, "c2": 144, "H": 0.25, "gamma": 18, "B": 1, "Df": 1, "L": 1}), between(470, 481)),
    *(
        (9, Call(NTC, PAD | {"P": 700, "FR": 0.35, "estratos": table(*rows)}), hundredths(1.57))
        for rows in ([LOOSE], [LOOSE | {"H": 3}, DENSE])
    ),
    (10, verdict(NTC, SETTLING | {"estratos": table(CLAY | {"H": 25})}), "CUMPLE"),
    (10, verdict(NTC, SETTLING | {"estratos": table(CLAY | {"H": 1.2})}), "INCOMPLETO"),
    (10, verdict(NTC, SETTLING | {"estratos": table(CLAY | {"H": 25, "Cc": None})}), "INCOMPLETO"),
    (11, verdict(NTC, SETTLING | {"estratos": table(CREEPING)}), "INCOMPLETO"),
    # Eight metres drain both ways, so that primary consolidation takes 0.848 · 4²/4 years.
    (
        11,
        [
            step("s", NTC, SETTLING | more)
            for more in ({"estratos": table(CREEPING), "vida": 50}, {"estratos": table(CLAY)})
        ],
        approx(0.02 / 3 * 8 * log10(50 / 3.392), 1e-4),
    ),
    (12, step("estado_separacion", NTC, CROWDED), "NO CUMPLE"),
    (12, step("estado_separacion", "REV_CORRIDA", UNDER_COLUMNS | {"barras": 12, "varilla": 3}), "NO CUMPLE"),
    (13, column("B [m]", "DIM_ZAPATA", SMALL | {"cargas": table({"P": 900})}), between(0.4 + 2 * (0.075 + HOOK), 1.5)),
    (13, step("estado_desarrollo", NTC, SMALL | {"P": 900, "B": 0.9, "L": 0.9, "h": 0.4}), "NO CUMPLE"),
    (13, step("estado_peralte", NTC, SMALL | {"P": 20, "B": 1.2, "L": 1.2, "h": 0.22}), "NO CUMPLE"),
    *(
        (14, verdict(NTC, SETTLING | {"P": 100, "naf": 0.5, "estratos": table(SAND | {"Dr": 0.25, "N": 4})} | more), x)
        for more, x in (({}, "CUMPLE"), ({"sismo": True}, "INCOMPLETO"))
    ),
    (15, step("estado_esbeltez", "REV_PILA", RIVER), "NO CUMPLE"),
    (15, step("klu_r_esb", "REV_PILA", RIVER | {"HB": 0, "HL": 0}), approx(133, abs=0.5)),
    (15, step("estado_esbeltez", TOWER, LEG | {"P": 500, "HB": 2, "HL": 2, "a": 0.35, "Zo": 1.6}), "NO CUMPLE"),
    (16, step("r_minimos", "REV_PILA", FLOODED), approx(1 / 0.3)),
    (16, verdict("REV_PILA", FLOODED), "NO CUMPLE"),
    (17, step("r_arranc", "REV_PILA", STRAIGHT), hundredths(2.29)),
    (17, step("r_arranc", "REV_PILA", DISC), between(0.9 * 2.29, 2.29)),
    (17, step("estado_campana", "REV_PILA", DISC), "NO CUMPLE"),
    (18, step("Mu", "REV_PILA", OFFSET), approx(1.1 * hypot(175, 175))),
    (18, verdict("REV_PILA", OFFSET | {"n_varillas": 6}), "NO CUMPLE"),
    (19, Call("REV_PILA", SHAFT | {"FR": 1}), approx(1 / 0.7)),
    (19, notice("REV_PILA", SHAFT | {"FR": 1}), saying("es 0.7")),
    (20, verdict(TOWER, LEG), "CUMPLE"),
    (20, verdict(TOWER, LEG | {"naf": 0}), "INCOMPLETO"),
    (21, verdict("REV_ROCA", ROCK), "CUMPLE"),
    (21, step("estado_adherencia", "REV_ROCA", ROCK | {"La": 0.3}), "NO CUMPLE"),
    (21, step("estado_separacion", "REV_ROCA", ROCK | {"n_anclas": 20, "B": 0.8}), "NO CUMPLE"),
    (21, step("estado_borde", "REV_ROCA", ROCK | {"borde": 0.01}), "NO CUMPLE"),
    (21, step("estado_cono", "REV_ROCA", ROCK | {"La": 3}), "NO CUMPLE"),
    (22, notice("REV_MUERTO_MKS", DEADMAN_MKS), saying("c = ")),
    (22, notice("REV_MUERTO", DEADMAN | {"B": 150, "L": 250}), saying("B = ")),
    (22, notice(TOWER, LEG | {"naf": 50}), saying("naf = ")),
    (22, notice(TOWER, LEG | {"qa": 200_000}), saying("qa = ")),
    (22, notice(TOWER, LEG | {"P": 0.8, "HB": 0.05, "HL": 0.02}), saying("P = ")),
    (23, column("caso", "DIM_LINEA", UNACCENTED, row=2), "Huracán"),
    (23, verdict("DIM_LINEA", UNTAKEN), "INCOMPLETO"),
    # The tip lies under 2 m of moist soil and 6 m of submerged soil.
    (
        24,
        step("q", "PILA_COMP", {"estratos": table(MIXED), "D": 1, "Lp": 8, "naf": 2}),
        approx(2 * 18 + 6 * (20 - 9.80665)),
    ),
    (24, step("estado_capacidad", EC7, WALL | {"P": 50, "Pq": 0, "naf": 2, "estratos": table(MIXED)}), "CUMPLE"),
    (25, Call("NTC_FR", {"zona": True}), CellError.VALUE),
    (25, Call("NTC_FR", {"zona": 1}), approx(0.35)),
    (25, Call("NTC_FR", {"zona": True}), CellError.VALUE),
]


def workbook():
    """The call of CELLS[n] is in row n + 1 of column A, and its arguments are the cells to its right."""
    cases, tables = {}, {}

    def reference(value, row, place):
        if value is None:
            return ""
        if not isinstance(value, list):
            cases[xl_rowcol_to_cell(row, place)] = value
            return xl_rowcol_to_cell(row, place)
        top = len(tables)
        tables.update({f"A{top + number}": list(cells) for number, cells in enumerate(value, 1)})
        return "Tablas!" + xl_range_abs(top, 0, len(tables) - 1, len(value[0]) - 1)

    def text(call, row, first):
        names = [parameter.name for parameter in registry.find(call.function)[0].parameters]
        last = max(map(names.index, call.arguments))
        cells = [reference(call.arguments.get(name), row, first + n) for n, name in enumerate(names[: last + 1])]
        return call.around.format(f=call.function, x=",".join(cells))

    for row, (_, call, _) in enumerate(CELLS):
        if isinstance(call, Call):
            cases[f"A{row + 1}"] = "=" + text(call, row, 1)
        else:
            cases[f"A{row + 1}"] = f"={text(call[0], row, 1)}-{text(call[1], row, 60)}"
    return make_book({SHEET: cases, "Tablas": tables})


def wrong(value):
    """The kind, the row, and the found and the right value of each cell that differs. `value` reads a cell."""
    return [
        (kind, row, found, right) for row, (kind, _, right) in enumerate(CELLS, 1) if right != (found := value(row, 1))
    ]

"""What each column of a table of loads holds, by its header."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from xlgeo.core.labels import Label, dimension_of, read_label, split_unit
from xlgeo.core.labels.senses import COMPRESSION, SENSES, TENSION, sense_in
from xlgeo.core.labels.words import ideas_in
from xlgeo.core.text import fold
from xlgeo.workbook.data.columns import Column, DataTable, cell_text, unit_of

FORCE, MOMENT = dimension_of("kN"), dimension_of("kN·m")
VERTICAL = "vertical"
SYMBOL_OR_UNIT = ("(T)", "(C)")  # «Tensión (T)» may or may not be in tonnes

_SENSE_LETTERS = {"c": COMPRESSION, "t": TENSION}
_HARMLESS = {"carga", "ultima", "servicio", "maximo", "pata", "base", "estructura", "zapata", "columna", "volteo"}
_AXES = {"x": "x", "1": "x", "y": "y", "2": "y", "z": "z", "3": "z", "axial": VERTICAL, VERTICAL: VERTICAL}
_DIRECTIONS = {"b": "x", "t": "x", "tran": "x", "tran.": "x", "transv": "x", "l": "y", "largo": "y", "longit": "y"}
_SYMBOL = re.compile(r"([frvhqm])u?([xyzblt123])\2?u?([ct]?)")
_AXIAL_SYMBOL = re.compile(r"(?:p[uzv]?|fv|rv)([ct]?)u?")
# These are sizes or properties of the soil unless a unit of force says otherwise: h, c, nu, B, «Largo», «Eje X».
_ONLY_WITH_A_UNIT = re.compile(r"[hmn][uz]?|[uvhqr][123]|[mh]t|q.|[ctv]u?")
_ONLY_A_PLACE = {
    "x",
    "y",
    "z",
    "1",
    "2",
    "3",
    "b",
    "l",
    "t",
    "c",
    "largo",
    "pata",
    "base",
    "estructura",
    "zapata",
    "columna",
}

# Headers, folded. Those of a joint are in order of preference.
_JOINTS = ("jointlabel", "joint", "node", "nudo", "nodo", "pata", "leg", "label", "point", "punto", "junta", "support")
_STEPS = ("steptype", "stepnum", "stepnumber", "steplabel")
_CASE_TYPES = ("casetype", "loadtype")
_PROGRAM_CASES = ("outputcase", "loadcasecombo", "lc", "load", "combo")
_BOOKKEEPING = ("story", "uniquename", "row", "foundusage", "globalx", "globaly", "globalz", "x", "y", "z")
_STRUCTURE_IDEAS = {"estructura", "tipo", "zapata", "columna", "pila"}
_NAME_IDEAS = {"numero", "nombre", "name", "id", "clave"}


class Role(NamedTuple):
    """A component of the load. `axis` is x, y, z, VERTICAL, or "" for a resultant.

    A moment is `about` its axis, or else it acts in that direction.
    """

    is_moment: bool
    axis: str
    sense: str = ""
    about: bool = False


def is_only_a_sense(text: str) -> bool:
    """«Tensión máxima 2» is; «Viento y tensión» says more."""
    rest = ideas_in(text) - SENSES.keys() - _HARMLESS - {"caso", "axial", VERTICAL}
    return bool(sense_in(text)) and all(map(str.isdigit, rest))


def senses_in_order(text: str) -> list[str]:
    return list(dict.fromkeys(filter(None, map(sense_in, text.split()))))


def role_of(name: str, unit: str) -> Role | None:
    """None unless every word of the name, and its unit, belong to a load."""
    dimension = dimension_of(unit)
    if unit and dimension not in (FORCE, MOMENT):
        return None
    ideas = ideas_in(name)
    is_a_place = ideas <= _ONLY_A_PLACE and not re.search("transv|longitudinal", fold(name))
    if not unit and (is_a_place or _ONLY_WITH_A_UNIT.fullmatch(fold(name))):
        return None
    is_moment = dimension == MOMENT
    is_horizontal = False
    axes, senses = set(), set()
    directed = re.search(r"tran|long|direc|sentido", fold(name)) is not None
    for idea in ideas - _HARMLESS:
        if idea in SENSES or idea in _SENSE_LETTERS:
            senses.add((SENSES | _SENSE_LETTERS)[idea])
        elif idea in ("tu", "cu"):
            senses.add(_SENSE_LETTERS[idea[0]])
        elif idea in ("momento", "m", "mu"):
            is_moment = True
        elif idea in ("torsion", "torsional", "torsionante", "mt"):
            is_moment = True
            axes.add(VERTICAL)
        elif idea in ("cortante", "horizontal", "resultante", "resultant", "v", "vu", "h"):
            is_horizontal = True
        elif idea in _AXES or idea in _DIRECTIONS:
            axes.add((_AXES | _DIRECTIONS)[idea])
            directed |= idea in _DIRECTIONS
        elif idea in ("n", "nu", "nz"):
            axes.add(VERTICAL)
        elif axial := _AXIAL_SYMBOL.fullmatch(idea):
            axes.add(VERTICAL)
            senses.add(_SENSE_LETTERS.get(axial[1], ""))
        elif symbol := _SYMBOL.fullmatch(re.sub("^u", "f", idea)):  # old versions of SAP2000 write U1 for F1
            is_moment |= symbol[1] == "m"
            axes.add((_AXES | _DIRECTIONS)[symbol[2]])
            directed |= symbol[2] in _DIRECTIONS
            senses.add(_SENSE_LETTERS.get(symbol[3], ""))
        else:
            return None
    senses.discard("")
    if VERTICAL in axes:  # «Vertical Fy»
        axes = {VERTICAL}
    if len(axes) > 1 or len(senses) > 1 or (is_moment and dimension == FORCE):
        return None
    axis, sense = "".join(axes), "".join(senses)
    if not (axis or is_moment or is_horizontal):
        if not (sense or ("carga" in ideas and unit)):
            return None
        axis = VERTICAL
    return Role(is_moment, axis, sense, about=is_moment and not directed)


def name_of(label: Label) -> str:
    return label.whole[-1] if label.whole else ""


def is_load_word(cell: object) -> bool:
    """For finding the header among a file's rows."""
    if not isinstance(cell, str):
        return False
    label = read_label(cell)
    is_name = fold(cell) in (*_JOINTS, *_STEPS, *_CASE_TYPES, *_PROGRAM_CASES, "loadcase")
    role = role_of(name_of(label), label.unit)
    return is_name or bool(role and role.axis)


def says_what_is_supported(column: Column) -> bool:
    words = {fold(cell_text(cell)) for cell in set(column.cells) if cell is not None}
    return bool(words) and words <= {"torre", "poste"}


@dataclass(eq=False)
class Roles:
    """A table's columns, sorted by what they hold. `groups` has the heading over each component."""

    table: DataTable
    components: dict[Column, Role] = field(default_factory=dict)
    groups: dict[Column, str] = field(default_factory=dict)
    structures: list[Column] = field(default_factory=list)
    joint: Column | None = None
    case: Column | None = None
    case_type: Column | None = None
    steps: list[Column] = field(default_factory=list)
    quadrant: Column | None = None
    sense: Column | None = None
    """One that only says Compresión or Tensión."""
    bookkeeping: list[Column] = field(default_factory=list)

    @property
    def has_loads(self) -> bool:
        """A «Tensión» alone and with no unit may be the line's voltage."""
        forces = {column: role for column, role in self.components.items() if not role.is_moment}
        upright = [column for column, role in forces.items() if role.axis in (VERTICAL, "z")]
        if len(forces) == 1 and upright and forces[upright[0]].sense and not unit_of(upright[0]):
            return False
        return bool(upright) or {"x", "y"} <= {role.axis for role in forces.values()}

    def headed(self, *headers: str) -> Column | None:
        folded = {fold(column.header): column for column in self.table.columns}
        return next((folded[header] for header in headers if header in folded), None)


def find_roles(table: DataTable, ignored: set[Column]) -> Roles:
    roles = Roles(table)
    group = ""
    for column in table.columns:
        group = column.above or group
        if column in ignored:
            continue
        if role := _component(column, group):
            roles.components[column], roles.groups[column] = role, group
    _settle_lone_letters(roles)
    _find_names(roles, [column for column in table.columns if column not in ignored and column not in roles.components])
    return roles


def _component(column: Column, group: str) -> Role | None:
    before, bracketed = split_unit(column.header)
    if bracketed == "t" and not column.label.unit and len(before.split()) > 1 and role_of(before, bracketed):
        column.label = Label((before,), unit=bracketed)  # «Long. Shear (t)» is no length, whose t would be a symbol
    name, unit = name_of(column.label), unit_of(column)
    heading = read_label(group)
    if unit in SYMBOL_OR_UNIT:
        unit = ""
    if fold(column.header) in _PROGRAM_CASES and not unit:
        return None
    if fold(name) in ("x", "y", "z", "transversal", "longitudinal") and role_of(name_of(heading), heading.unit):
        name = f"{name_of(heading)} {name}"  # «X» under «Cortante»
    role = role_of(name, unit)
    if role and not unit and dimension_of(heading.unit) == (MOMENT if role.is_moment else FORCE):
        column.label = column.label._replace(unit=heading.unit)
    return role


def _settle_lone_letters(roles: Roles) -> None:
    """A letter means one thing or another by its company."""
    named = {name_of(column.label): column for column in roles.table.columns if column in roles.components}
    bare = {name_of(column.label): column for column in roles.table.columns if not unit_of(column)}
    letters = bare | named
    if {"V", "T", "L"} <= letters.keys():  # a load tree: vertical, transverse and longitudinal
        for letter, axis in (("V", VERTICAL), ("T", "x"), ("L", "y")):
            roles.components[letters[letter]] = Role(is_moment=False, axis=axis)
    elif {"C", "T"} <= letters.keys() or ("T" in letters and "P" in named):
        for letter in {"C", "T"} & letters.keys() - named.keys():
            roles.components[letters[letter]] = Role(False, VERTICAL, _SENSE_LETTERS[letter.lower()])
    has_fx = any(fold(name) == "fx" for name in named)
    for name, column in named.items():  # the steel's fy
        if fold(name) == "fy" and not unit_of(column) and (not has_fx or (name == "fy" and "fx" not in named)):
            del roles.components[column]
    order = {column: index for index, column in enumerate(roles.table.columns)}
    roles.components = dict(sorted(roles.components.items(), key=lambda item: order[item[0]]))


def _find_names(roles: Roles, columns: list[Column]) -> None:
    joints: dict[int, Column] = {}
    for column in columns:
        folded, ideas = fold(column.header), ideas_in(column.header) - _NAME_IDEAS
        texts = {cell_text(cell) for cell in column.cells if cell is not None}
        if folded in _BOOKKEEPING:
            roles.bookkeeping.append(column)
        elif column.label.unit:
            continue
        elif folded in _STEPS:
            roles.steps.append(column)
        elif folded in _CASE_TYPES:
            roles.case_type = column
        elif folded in _JOINTS or ideas in ({"pata"}, {"nudo"}, {"nodo"}):
            joints[_JOINTS.index(folded) if folded in _JOINTS else len(_JOINTS)] = column
        elif ideas in ({"cuadrante"}, {"quadrant"}, {"cuadrante", "pata"}):
            roles.quadrant = column
        elif roles.case is None and (folded in _PROGRAM_CASES or ideas - {"carga"} == {"caso"}):
            roles.case = column
        elif all(map(is_only_a_sense, texts)) and COMPRESSION in map(sense_in, texts):  # «Tensión» is a tower too
            roles.sense = column
        elif ideas and ideas <= _STRUCTURE_IDEAS and not says_what_is_supported(column):
            roles.structures.append(column)
    roles.joint = joints[min(joints)] if joints else None
    stories = roles.headed("story")
    if stories and len(set(stories.cells)) > 1 and (unique := roles.headed("uniquename")):
        roles.bookkeeping += filter(None, [roles.joint])  # ETABS repeats its labels on every story
        roles.joint = unique

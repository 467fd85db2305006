"""Recognising a layout, and reading it as loads on a foundation. Nothing here knows the template."""

from collections import defaultdict

from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels import read_label
from xlgeo.core.labels.senses import COMPRESSION, TENSION, sense_in
from xlgeo.core.text import fold, quote
from xlgeo.workbook.data.columns import Column, figures, unit_of
from xlgeo.workbook.data.reports import csi_title, is_reactions_title
from xlgeo.workbook.loads import signs
from xlgeo.workbook.loads.model import CSI, PLAIN, PLS, SIDE_BY_SIDE, STAAD, Component, Layout, Loads, listed
from xlgeo.workbook.loads.options import LoadOptions
from xlgeo.workbook.loads.roles import VERTICAL, Role, Roles, name_of, senses_in_order

_STATED = {"sap2000": CSI, "etabs": CSI, "staad": STAAD, "pls": PLS}
_RESULTANT = "resultant"


def recognise(roles: Roles, options: LoadOptions) -> Layout:
    if options.origen in _STATED:
        return _STATED[options.origen]
    names = {fold(name_of(column.label)) for column in roles.components}
    titles = [title for heading in roles.table.headings if (title := csi_title(heading.text))]
    if any(map(is_reactions_title, titles)) or roles.headed("outputcase", "loadcasecombo"):
        return CSI
    if roles.headed("story") and roles.headed("load") and "fz" in names:
        return CSI
    if roles.joint and ("forcey" in names or (roles.headed("lc") and "fy" in names)):
        return STAAD
    if roles.headed("jointlabel") and any(name.endswith("vertforce") for name in names):
        return PLS
    return PLAIN


def _check_is_support_reactions(roles: Roles, layout: Layout) -> None:
    """A program's other tables have the same columns, and other meanings."""
    table = roles.table
    titles = [title for heading in table.headings if (title := csi_title(heading.text))]
    is_other = any("legdir" in fold(column.header) for column in table.columns)
    if layout is CSI:
        is_other = bool(titles) and not any(map(is_reactions_title, titles))
        is_other |= bool(roles.headed("frame", "station", "column", "beam", "pier", "area"))
    if is_other:
        wanted = "Joint Reactions" if layout is CSI else "Summary of Joint Support Reactions For All Load Cases"
        raise XlgeoError(f"«{table.name}» no es la tabla de reacciones de cada apoyo. Exporte «{wanted}».")


def read_loads(roles: Roles, layout: Layout, options: LoadOptions, compression: str | None) -> Loads | None:
    """None if the columns make no whole sets of loads; they are then placed as any other data."""
    _check_is_support_reactions(roles, layout)
    vertical = _vertical_axis(roles, layout, options)
    slots: dict[str, list[Column]] = defaultdict(list)
    for column, role in roles.components.items():
        if role.is_moment and role.axis in ("x", "y") and options.momentos == "direccion":
            role = roles.components[column] = role._replace(about=False)
        slots[_slot(role, vertical)].append(column)
    resultants = slots.pop(_RESULTANT, [])
    parts = _parts(roles, slots.get("P", []))
    sets = {symbol: _share_out(roles, columns, parts) for symbol, columns in slots.items() if symbol != "P"}
    if not parts or not all(sets.values()):
        return None
    if len(parts) > 1 and layout is PLAIN:
        layout = SIDE_BY_SIDE
    loads = _stack(roles, layout, {"P": list(slots["P"]), **sets}, parts)
    # A resultant adds nothing to its two components.
    loads.resultants = [
        column
        for column in resultants
        if ({"MB", "ML"} if roles.components[column].is_moment else {"HB", "HL"}) <= slots.keys()
    ]
    _drop_modes(loads)
    if layout.is_program:
        _check_no_blanks(loads)
    signs.settle_axial(loads, options, compression)
    signs.settle_horizontal(loads, options, vertical)
    return loads


def _vertical_axis(roles: Roles, layout: Layout, options: LoadOptions) -> str:
    forces = {role.axis: column for column, role in roles.components.items() if not role.is_moment}
    if options.vertical:
        return options.vertical
    if VERTICAL in forces:
        return "y" if "z" in forces and "y" not in forces else "z"
    if any("setzup" in fold(heading.text) for heading in roles.table.headings):
        return "z"
    if layout is CSI or "y" not in forces:
        return "z"
    # STAAD can be told to have Z up, and a plain table does not say. The greater forces must bear the choice out.
    usual, other = ("y", "z") if layout is STAAD else ("z", "y")
    size = dict.fromkeys("yz", 0.0)
    for axis in size.keys() & forces.keys():
        size[axis] = sum(abs(value or 0) for value in figures(forces[axis], unit_of(forces[axis])))
    is_named_a_shear = fold(name_of(forces["y"].label))[:1] not in ("f", "r")
    if size[other] > size[usual] and not is_named_a_shear:
        raise XlgeoError(
            f"En «{roles.table.name}» no queda claro cuál es el eje vertical: las fuerzas en {other.upper()} son "
            f"mayores que en {usual.upper()}. Indique --vertical y o --vertical z."
        )
    return usual


def _slot(role: Role, vertical: str) -> str:
    """B runs along X, and L along the other horizontal axis."""
    if not role.axis:
        return _RESULTANT
    if role.axis == VERTICAL or (role.axis == vertical and (role.about or not role.is_moment)):
        return "MT" if role.is_moment else "P"
    if not role.is_moment:
        return "HB" if role.axis == "x" else "HL"
    if role.about:
        return "ML" if role.axis == "x" else "MB"
    return "MB" if role.axis == "x" else "ML"


def _parts(roles: Roles, axials: list[Column]) -> list[str]:
    """What each axial column stands for: a sense, the heading of its group, or "" if it is alone."""
    own = [roles.components[column].sense for column in axials]
    if len(axials) < 2 or (all(own) and len(set(own)) == len(own)):
        return own
    if len(axials) == 2 and sorted(own) == ["", TENSION]:
        return [sense or COMPRESSION for sense in own]
    headings = [name_of(read_label(column.above)) for column in roles.table.columns if column.above]
    first_line = roles.table.columns[0].lines[0]
    titles = [heading.text for heading in roles.table.headings if heading.line < first_line]
    for text in (" ".join(headings), *titles[-1:]):  # a heading may stand over any column of its group
        if len(senses := senses_in_order(text)) == len(axials) and not any(own):
            return senses
    groups = [name_of(read_label(roles.groups.get(column, ""))) for column in axials]
    named = [f"{group} {sense}".strip() for group, sense in zip(groups, own, strict=True)]
    return named if all(groups) and len(set(named)) == len(named) else []


def _share_out(roles: Roles, columns: list[Column], parts: list[str]) -> list[Column | None]:
    """The column of one component for each part; empty if there is no telling."""
    marked = {roles.components[column].sense: column for column in columns}
    if len(parts) > 1 and len(marked) == len(columns) and set(marked) <= {"", *parts}:
        return [marked.get(part, marked.get("")) for part in parts]
    if len(columns) == len(parts):
        return list(columns)
    by_group = {name_of(read_label(roles.groups.get(column, ""))): column for column in columns}
    if len(by_group) == len(columns) > 1 and all(by_group):
        shared: list[Column | None] = [
            next((by_group[group] for group in by_group if part.startswith(f"{group} ")), None) for part in parts
        ]
        return shared if set(shared) == set(columns) else []
    return [columns[0] for _ in parts] if len(columns) == 1 else []


def _stack(roles: Roles, layout: Layout, sets: dict[str, list[Column | None]], parts: list[str]) -> Loads:
    """A case for each part of each row."""
    count = len(roles.table)
    read: dict[str, list[list[float | None]]] = {}
    components = {}
    for symbol, columns in sets.items():
        used = [column for column in dict.fromkeys(columns) if column]
        units = [unit_of(column) for column in used]
        if any(units) and not all(units):
            bare = used[units.index("")]
            raise XlgeoError(
                f"«{roles.table.name}»: {quote(bare.header)} no tiene unidad. Escríbala en su encabezado, o "
                "indíquela con --fuerzas t, kg o kN."
            )
        read[symbol] = [figures(column, units[0]) if column else [None] * count for column in columns]
        formula = " y ".join(column.header for column in used) if len(parts) > 1 else ""
        components[symbol] = Component([], units[0], used, formula)
    for index, (part, column) in enumerate(zip(parts, components["P"].columns, strict=True)):
        if sense := sense_in(part):
            read["P"][index] = signs.with_sense(read["P"][index], sense, column)
    if len(parts) == 1 and parts[0]:
        components["P"].formula = signs.formula_of_sense(components["P"].columns[0], parts[0])

    def is_empty(row: int, index: int) -> bool:
        """A set with no axial load and nothing of its own is no case, unless the whole row is so."""
        own = (symbol for symbol, columns in sets.items() if columns.count(columns[index]) == 1)
        return not any(read[symbol][index][row] for symbol in own)

    cases = []
    for row in range(count):
        cases += [(row, index) for index in range(len(parts)) if not is_empty(row, index)] or [(row, 0)]
    for symbol, component in components.items():
        component.values = [read[symbol][index][row] for row, index in cases]
    return Loads(roles, layout, [row for row, _ in cases], [parts[index] for _, index in cases], components)


def _check_no_blanks(loads: Loads) -> None:
    """A program writes its zeros, so a blank is a number that was lost."""
    for component in loads.components.values():
        if blanks := [case for case, value in enumerate(component.values) if value is None]:
            header = quote(component.columns[0].header)
            loads.warn(f"{loads.lines(blanks)}: falta el valor de {header}. Expórtelo de nuevo, o escriba 0.")


def _drop_modes(loads: Loads) -> None:
    """The reactions of a mode of vibration or of buckling have an arbitrary scale."""
    kinds = loads.texts(loads.roles.case_type)
    steps = loads.texts(loads.roles.steps[0] if loads.roles.steps else None)
    is_mode = [
        fold(kind) in ("linmodal", "linmodeigen", "linmodritz", "linbuckling") or fold(step) == "mode"
        for kind, step in zip(kinds, steps, strict=True)
    ]
    if all(is_mode):
        raise XlgeoError(f"«{loads.roles.table.name}» solo trae modos, que no son cargas. Exporte las combinaciones.")
    if any(is_mode):
        names = (name for name, mode in zip(loads.texts(loads.roles.case), is_mode, strict=True) if mode)
        loads.note(f"se omiten {sum(is_mode)} filas de modos, que no son cargas: {listed(names)}.")
        loads.keep([case for case, mode in enumerate(is_mode) if not mode])

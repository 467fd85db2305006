"""The signs of a table of loads: taken from its layout, its names or its equilibrium, and otherwise asked for."""

from collections import defaultdict

from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels.senses import COMPRESSION, TENSION, sense_in
from xlgeo.core.text import quote
from xlgeo.workbook.data.columns import Column, figures, unit_of
from xlgeo.workbook.loads.model import MOMENT_OF, PLS, SHEARS, Component, Loads
from xlgeo.workbook.loads.options import LoadOptions
from xlgeo.workbook.loads.roles import is_only_a_sense

# By the right-hand rule, the sign with which a moment about a horizontal axis moves the resultant along +B or +L.
_RIGHT_HAND = {"z": {"MB": 1, "ML": -1}, "y": {"MB": -1, "ML": 1}}
_CLEARLY_MORE = 1.5


def with_sense(values: list[float | None], sense: str, column: Column) -> list[float | None]:
    """A column of compressions or of tensions, all of one sign, with compression positive."""
    signs = {value > 0: index for index, value in enumerate(values) if value}
    if len(signs) > 1:
        raise XlgeoError(
            f"{column.where(signs[False])}: una columna de {sense} no puede mezclar valores positivos y negativos. "
            "Pase cada valor a la columna de su sentido, o use una sola columna P con signo."
        )
    sign = 1 if sense == COMPRESSION else -1
    return [value and sign * abs(value) for value in values]


def formula_of_sense(column: Column, sense: str) -> str:
    is_negative = any(value and value < 0 for value in figures(column, unit_of(column)))
    return f"−{column.header}" if is_negative != (sense == TENSION) else ""


def _named_senses(loads: Loads) -> tuple[list[str], list[str]]:
    """For each case, the sense that its name surely gives it, and the one that it only mentions."""
    roles = loads.roles
    sections = [heading for heading in roles.table.headings if is_only_a_sense(heading.text)]
    names = []
    for row, stated, case in zip(loads.rows, loads.texts(roles.sense), loads.texts(roles.case), strict=True):
        line = roles.table.columns[0].lines[row]
        section = next((heading.text for heading in reversed(sections) if heading.line < line), "")
        stem = roles.table.stem if is_only_a_sense(roles.table.stem) else ""
        # A case with several legs has some of each sense, whatever it is called.
        candidates = (stated,) if roles.joint else (stated, case, section, stem)
        names.append(next(filter(sense_in, candidates), ""))
    mentioned = list(map(sense_in, names))
    has_both = {COMPRESSION, TENSION} <= set(mentioned)
    sure = [sense if has_both or is_only_a_sense(name) else "" for name, sense in zip(names, mentioned, strict=True)]
    return sure, mentioned


def _case_totals(loads: Loads) -> list[float]:
    """The vertical load of all the supports, in each case. But for uplift in a valley, that is a weight."""
    roles = loads.roles
    names = (loads.texts(column) for column in (roles.case, *roles.structures, *roles.steps))
    totals: dict[tuple[str, ...], float] = defaultdict(float)
    for case, value in zip(zip(*names, strict=True), loads.components["P"].numbers, strict=True):
        totals[case] += value
    return list(totals.values())


def settle_axial(loads: Loads, options: LoadOptions, compression: str | None) -> None:
    """Make compression positive."""
    axial = loads.components["P"]
    if all(map(sense_in, loads.parts)):
        return
    if any(map(sense_in, loads.parts)):
        raise XlgeoError(f"«{loads.roles.table.name}»: solo algunos juegos de cargas dicen si son de compresión.")
    sure, mentioned = _named_senses(loads)
    is_unsigned = min(axial.numbers) >= 0
    if is_unsigned and TENSION in sure and (compression != "negativa" or COMPRESSION in sure):
        _turn_tensions(loads, sure, confirmed=options.origen == "cfe")
        return
    if compression is None:
        compression = _evident_compression(loads, sure)
    if compression == "negativa":
        loads.components["P"] = axial = axial.negated()
        loads.note(
            f"la compresión es negativa en los datos; {quote(axial.columns[0].header)} va con el signo cambiado."
        )
    contrary = [
        case
        for case, (value, sense) in enumerate(zip(axial.numbers, mentioned, strict=True))
        if sense == (TENSION if value > 0 else COMPRESSION) and value
    ]
    if contrary:
        loads.warn(
            f"{loads.lines(contrary)}: el signo de la carga contradice el nombre de su caso, y vale el signo: una "
            "tensión escrita como compresión no se revisa al arrancamiento. Corrija el signo o el nombre, o "
            "confirme los signos con --origen plantilla."
        )
    is_confirmed = loads.layout.reactions and compression == "positiva"
    has_all_legs = len(set(loads.texts(loads.roles.joint))) > 2
    if has_all_legs and not is_confirmed and sum(axial.numbers) < -0.01 * sum(map(abs, axial.numbers)):
        other = "negativa" if compression == "positiva" else "positiva"
        loads.warn(
            f"con la compresión {compression}, los apoyos suman una tensión y no el peso de la estructura. "
            f"Probablemente es --compresion {other}."
        )


def _turn_tensions(loads: Loads, senses: list[str], confirmed: bool) -> None:
    axial = loads.components["P"]
    turned = [case for case, sense in enumerate(senses) if sense == TENSION]
    values = (
        value and (-value if sense == TENSION else value) for value, sense in zip(axial.values, senses, strict=True)
    )
    loads.components["P"] = axial.changed(values, f"{axial.source}, negativa en tensión")
    text = f"{loads.lines(turned)}: la tensión está escrita como positiva, y por su nombre se toma como tensión."
    if confirmed:
        loads.note(text)
    else:
        loads.warn(f"{text} Confírmelo con --origen cfe, o escríbala con signo negativo.")


def _evident_compression(loads: Loads, senses: list[str]) -> str:
    axial = loads.components["P"]
    if loads.layout.reactions:
        return "positiva"
    if loads.layout is PLS:
        # No document at hand states the sign of PLS, so the table itself must bear out the usual one.
        totals = _case_totals(loads)
        if sum(total < 0 for total in totals) >= 0.75 * len(totals):
            loads.note("las reacciones verticales de cada caso suman el peso de la estructura, con signo negativo.")
            return "negativa"
    elif min(axial.numbers) >= 0:
        return "positiva"
    else:
        named = zip(axial.numbers, senses, strict=True)
        votes = {(value > 0) == (sense == COMPRESSION) for value, sense in named if value and sense}
        if votes == {True}:
            loads.note("la compresión es positiva y la tensión negativa, según los nombres de los casos.")
        if len(votes) == 1:
            return "positiva" if votes.pop() else "negativa"
    raise XlgeoError(
        f"{quote(axial.columns[0].header)} es una carga con signo, y «{loads.roles.table.name}» no dice cuál es el "
        "de la compresión. Indique --compresion positiva o --compresion negativa."
    )


def settle_horizontal(loads: Loads, options: LoadOptions, vertical: str) -> None:
    """Turn reactions into loads on the foundation, and moments about an axis into moments along a side."""
    components, layout = loads.components, loads.layout
    horizontal = [symbol for symbol in (*SHEARS, *MOMENT_OF.values()) if symbol in components]
    stated = options.cortantes
    are_reactions = stated == "reaccion" or (layout.reactions and stated in ("", "magnitud"))
    loads.in_axes = stated in ("accion", "reaccion") or (layout.is_program and not stated)
    for symbol in horizontal:
        component = components[symbol]
        is_about = loads.roles.components[component.columns[0]].about
        sign = -1 if are_reactions else 1
        if is_about and loads.in_axes:
            sign *= _RIGHT_HAND[vertical][symbol]
        if stated == "magnitud":
            components[symbol] = component.magnitudes()
        elif sign < 0:
            components[symbol] = component.negated()
    for shear, moment in MOMENT_OF.items():
        if moment not in components or shear not in components:
            continue
        is_about = loads.roles.components[components[moment].columns[0]].about
        if layout is PLS or (is_about and not loads.in_axes):  # its sign is unknown: take the one that adds
            pairs = zip(components[shear].numbers, components[moment].numbers, strict=True)
            if sum(force * couple for force, couple in pairs) < 0:
                components[moment] = components[moment].negated()
        if any(loads.envelopes):
            components[moment] = _adding_in_envelopes(components[moment], components[shear], loads.envelopes)
    if not layout.reactions and not options.momentos:
        _check_moment_axes(loads)


def _adding_in_envelopes(moment: Component, shear: Component, envelopes: list[bool]) -> Component:
    values = list(moment.values)
    for case, (force, couple) in enumerate(zip(shear.numbers, moment.numbers, strict=True)):
        if envelopes[case] and force * couple < 0:
            values[case] = -couple
    return moment.changed(values, moment.source)


def _check_moment_axes(loads: Loads) -> None:
    """Some offices call Mx the moment about X, and others the one along it. The greater shear has the greater one."""
    components = loads.components
    moments = [components[symbol] for symbol in MOMENT_OF.values() if symbol in components]
    if not any(loads.roles.components[moment.columns[0]].about and any(moment.values) for moment in moments):
        return

    def agreement(shear: str, moment: str) -> float:
        if shear not in components or moment not in components:
            return 0.0
        return sum(abs(a * b) for a, b in zip(components[shear].numbers, components[moment].numbers, strict=True))

    as_taken = agreement("HB", "MB") + agreement("HL", "ML")
    crossed = agreement("HB", "ML") + agreement("HL", "MB")
    if crossed > _CLEARLY_MORE * as_taken:
        loads.warn(
            "cada momento se toma alrededor del eje que lo nombra, pero el mayor acompaña al cortante de ese mismo "
            "eje. Indique --momentos direccion si Mx actúa en la dirección de X, o --momentos eje si gira sobre X."
        )
    else:
        loads.moments_unconfirmed = as_taken <= _CLEARLY_MORE * crossed

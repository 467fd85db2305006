"""The data files of one command, with their tables of loads made ready for its template."""

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels import key, read_label
from xlgeo.core.labels.senses import COMPRESSION
from xlgeo.core.labels.words import ideas_in
from xlgeo.core.text import fold, quote
from xlgeo.workbook.address import column_letters
from xlgeo.workbook.book import Book
from xlgeo.workbook.cells import Value
from xlgeo.workbook.data.columns import Column, DataTable, cell_text, figures, unit_of
from xlgeo.workbook.data.text import Recognised
from xlgeo.workbook.loads import review
from xlgeo.workbook.loads.appending import append_alike, repeat_names
from xlgeo.workbook.loads.layouts import read_loads, recognise
from xlgeo.workbook.loads.model import MOMENT_OF, SHEARS, STAAD, Layout, listed
from xlgeo.workbook.loads.roles import Roles, find_roles, is_load_word, name_of, role_of, says_what_is_supported
from xlgeo.workbook.loads.targets import Conversion, Surroundings, find_target
from xlgeo.workbook.loads.transposed import turn_round
from xlgeo.workbook.loads.units import assume_units

if TYPE_CHECKING:
    from xlgeo.workbook.fill.mapping import Mapping
    from xlgeo.workbook.fill.plan import Placement


def _is_named(column: Column, names: Collection[str]) -> bool:
    return any(key(name) in map(key, (column.header, *column.label.whole)) for name in names)


def _gives(column: Column, symbol: str) -> bool:
    """«Torre» gives `estructura`, and «Tipo de torre» gives `tipo`."""
    if symbol == "soporta":
        return says_what_is_supported(column)
    return ideas_in(column.header) in (ideas_in(symbol), ideas_in(f"{symbol} de estructura"))


class Sources:
    """`prepare` gives tables that are placed like any others, and `review` then has the warnings about their loads."""

    def __init__(self, book: Book, recognised: Recognised, mapping: "Mapping") -> None:
        self._mapping, self._options, self._recognised = mapping, mapping.loads, recognised
        self._book = book
        self._target = find_target(book)
        self._conversions: list[Conversion] = []
        self._read: list[DataTable] = []
        self._others: list[DataTable] = []
        """Those that have no loads."""

    def prepare(self, tables: list[DataTable], problems: list[str]) -> list[DataTable]:
        """The questions that the tables raise are added to `problems`."""
        self._read = tables
        for table in tables if self._target.sheet else ():
            turn_round(table)
        unused = [name for name, rule in self._mapping.columns.items() if not rule.destinations]
        every = [find_roles(table, {c for c in table.columns if _is_named(c, unused)}) for table in tables]
        for roles in every:
            repeat_names(roles)
        with_loads = [roles for roles in every if roles.has_loads]
        self._others = [roles.table for roles in every if not roles.has_loads]
        for roles in with_loads:
            assume_units(roles, self._options)
        layouts = {roles.table: recognise(roles, self._options) for roles in with_loads}
        to_convert = [roles for roles in with_loads if self._converts(roles, layouts[roles.table])]
        for roles in with_loads:
            if roles not in to_convert and layouts[roles.table].is_program and self._target.sheet:
                self._drop_idle_columns(roles)
        around = Surroundings(self._stated, self._is_constant, self._is_needed, has_siblings=len(with_loads) > 1)
        converted = []
        for roles in to_convert:
            try:
                if loads := read_loads(roles, layouts[roles.table], self._options, self._mapping.compression):
                    self._conversions.append(Conversion(loads, self._target, self._options, around))
                    converted.append(self._conversions[-1].table())
            except XlgeoError as error:
                problems.append(str(error))
        return tables if problems else append_alike(tables, converted, list(layouts))

    def recognised(self, cells: Sequence[object]) -> int:
        """The header of a program's table has few words that the template knows."""
        load_words = sum(map(is_load_word, set(cells)))
        return max(self._recognised(cells), load_words if load_words > 3 else 0)

    def _drop_idle_columns(self, roles: Roles) -> None:
        """Of a program's table that a mapping places, the moments that are all zero and the program's own records."""
        moments = [column for column, role in roles.components.items() if role.is_moment]
        idle = [column for column in moments if not any(figures(column, unit_of(column)))]
        idle += [*roles.bookkeeping, *filter(None, [roles.case_type])]
        roles.table.columns = [c for c in roles.table.columns if c not in idle or self._is_needed(c)]

    def _converts(self, roles: Roles, layout: Layout) -> bool:
        if self._options.origen == "plantilla":
            return False
        # A mapping that sends the file's own columns of loads somewhere has settled their signs.
        columns = [column for table in self._read for column in table.columns]
        names_only_read = all(any(_is_named(column, [name]) for column in columns) for name in self._mapping.columns)
        mapped = [name for name, rule in self._mapping.columns.items() if rule.destinations]
        if names_only_read and any(_is_named(column, mapped) for column in roles.components):
            return False
        if self._target.sheet:
            return True
        forces = [column for column, role in roles.components.items() if role.axis and not role.is_moment]
        has_its_columns = {key(name_of(column.label)) for column in forces} <= self._template_words
        if has_its_columns and layout is STAAD and not self._options.origen:
            roles.table.warnings.append(
                f"«{roles.table.name}» son reacciones de STAAD, con Y vertical, y van tal cual a las columnas del "
                "mismo nombre. Confírmelo con --origen plantilla, o use --origen staad para pasarlas a Z vertical."
            )
        return layout.is_program and (bool(self._options.origen) or not has_its_columns)

    @cached_property
    def _template_words(self) -> set[str]:
        texts = {cell.value for sheet in self._book.sheets for _, _, cell in sheet.cells() if not cell.formula}
        return {key(name) for text in texts if isinstance(text, str) for name in read_label(text).names}

    def _constants(self, symbol: str) -> list[str]:
        target = self._target
        addresses = [f"{target.sheet}!{column_letters(c)}" for c, own in target.symbols.items() if own == symbol]
        names = {fold(name) for name in (symbol, f"{target.sheet}!{symbol}", *addresses)}
        return [str(value) for name, value in self._mapping.values.items() if fold(name) in names]

    def _is_constant(self, symbol: str) -> bool:
        return bool(self._constants(symbol))

    def _stated(self, symbol: str) -> list[str]:
        columns = [column for table in self._others for column in table.columns if _gives(column, symbol)]
        if symbol == "tipo" and self._target.combines:  # only a table of cases gives their types
            columns = [c for c in columns if any(fold(other.header) == "caso" for other in c.table.columns)]
        typed = [cell_text(cell) for column in columns for cell in column.cells if cell is not None]
        return self._constants(symbol) or list(dict.fromkeys(typed))

    def _is_needed(self, column: Column) -> bool:
        elsewhere = [other.header for table in self._others for other in table.columns if not other.label.unit]
        return _is_named(column, [*self._mapping.columns, *self._mapping.per_row, *elsewhere])

    def review(self, placements: Sequence["Placement"]) -> list[str]:
        """Call it once the placements have their values."""
        target, options = self._target, self._options
        if not target.sheet:
            return self._review_foreign(placements)
        own = {
            target.symbols[placement.place.column]: placement
            for placement in placements
            if placement.place.region
            and (placement.place.sheet, placement.place.region.data.top) == (target.sheet, target.top)
            and placement.place.column in target.symbols
        }
        axial = own.get("P")
        if axial is None or axial.table is None:
            return []
        values = {symbol: placement.values for symbol, placement in own.items()}
        placed = review.Placed(axial.column.table.name, axial.column.lines, values)
        warnings = []
        if not axial.column.signed and options.origen != "plantilla":
            warnings += review.positive_tensions(placed)
        if target.takes_legs:
            warnings += review.missing_uplift(placed, target.name, options)
            unknown = [conversion.unknown_quadrants for conversion in self._conversions if conversion.unknown_quadrants]
            if any(map(placed.is_battered, placed.rows)):
                warnings += unknown or review.shears_against_thrust(placed, options)
        is_oblong = any(placed.number("L", row) not in (0, placed.number("B", row)) for row in placed.rows)
        if is_oblong and any(conversion.loads.moments_unconfirmed for conversion in self._conversions):
            warnings.append(
                f"«{placed.name}»: la zapata no es cuadrada, y Mx se toma alrededor de X, es decir, en la dirección "
                "de L. Confírmelo con --momentos eje, o use --momentos direccion si actúa en la de B."
            )
        return warnings

    def _review_foreign(self, placements: Sequence["Placement"]) -> list[str]:
        warnings = []
        for placement in placements:
            role = role_of(name_of(placement.place.label), placement.place.label.unit)
            table = placement.column.table
            case = find_roles(table, set()).case if role and role.sense == COMPRESSION else None
            if case and not placement.column.signed and self._options.origen != "plantilla":
                values: dict[str, Sequence[Value]] = {"P": placement.values, "caso": case.cells}
                warnings += review.positive_tensions(review.Placed(table.name, case.lines, values))
        signed = [
            quote(placement.column.header)
            for placement in placements
            if name_of(placement.column.label) in (*SHEARS, *MOMENT_OF.values())
            and any(isinstance(value, float) and value < 0 for value in placement.values)
        ]
        if signed and self._conversions and not self._options.cortantes:
            advice = "reaccion" if self._conversions[0].loads.layout.reactions else "accion"
            warnings.append(
                f"{listed(signed)} entran con signo, y no se sabe si la plantilla lo espera. Use --cortantes "
                f"magnitud para ponerlos en valor absoluto, o confirme los signos con --cortantes {advice}."
            )
        return warnings

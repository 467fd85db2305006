"""Tables with a header row: strata, loads, readings."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from xlgeo.core.arguments import REQUIRED, Arg, Parameter, Spec, is_blank
from xlgeo.core.errors import CellError, EntradaInvalida
from xlgeo.core.lost_columns import is_load_header, refuse_lost_columns
from xlgeo.core.text import quote, suggest
from xlgeo.core.units import Quantity, convert, parse_unit


def in_header_unit(parameter: Parameter, unit: str, cells: Sequence[Any], mks: bool) -> list[Any]:
    """`cells` in the call's units, for a column whose header states its own."""
    if not unit or not isinstance(parameter.spec, Arg):
        return list(cells)
    try:
        factor = convert(1.0, unit, parameter.unit(mks))
    except EntradaInvalida as error:
        raise EntradaInvalida(f"Columna {parameter.name}: {error}.", error.code) from None

    def scaled(cell: Any) -> Any:
        if isinstance(cell, str):  # a number typed as text is in the header's unit too
            return f"{cell} {unit}" if re.fullmatch(r"[\s\d.,eE+−-]*\d[.,\s]*", cell) else cell
        is_number = isinstance(cell, int | float | np.number) and not isinstance(cell, bool)
        return cell * factor if is_number else cell

    return [scaled(cell) for cell in cells]


def as_columns(name: str, value: Any) -> list[tuple[str, list[Any]]]:
    """(header, cells) pairs from rows under a header, a list of dicts or a dict of columns."""
    if hasattr(value, "items"):
        columns = [(str(key), list(cells) if np.iterable(cells) else [cells]) for key, cells in value.items()]
        if len({len(cells) for _, cells in columns}) > 1:
            raise EntradaInvalida(f"{name}: las columnas tienen distinto número de filas.", CellError.VALUE)
        return columns
    rows = list(value) if isinstance(value, list | tuple | np.ndarray) and np.iterable(value) else []
    if rows and all(isinstance(row, Mapping) for row in rows):
        keys = dict.fromkeys(key for row in rows for key in row)
        return [(str(key), [row.get(key) for row in rows]) for key in keys]
    if not rows or not all(isinstance(row, list | tuple | np.ndarray) for row in rows):
        raise EntradaInvalida(f"{name}: se esperaba una tabla con fila de encabezados.", CellError.VALUE)
    if len({len(row) for row in rows}) > 1:
        raise EntradaInvalida(f"{name}: las filas tienen distinto número de columnas.", CellError.VALUE)
    columns = []
    for header, *cells in zip(*rows, strict=True):
        if isinstance(header, CellError):
            raise EntradaInvalida(f"{name}: un encabezado contiene el error {header.value}.", header)
        columns.append(("" if is_blank(header) else str(header), cells))
    return _with_units_row(columns)


def _with_units_row(columns: list[tuple[str, list[Any]]]) -> list[tuple[str, list[Any]]]:
    """A first row of nothing but units and dashes, as on a template's row sheet, belongs to the headers."""
    units = [cells[0] for _, cells in columns if cells]
    if "-" not in units or not all(
        isinstance(unit, str) and not unit.strip()[:1].isdigit() and parse_unit(unit) for unit in units
    ):
        return columns
    return [
        (header if parse_unit(unit) == parse_unit("-") else f"{header} [{unit}]", cells)
        for header, (unit, *cells) in columns
    ]


def match_columns(
    name: str, columns: Sequence[tuple[str, Sequence[Any]]], parameters: Sequence[Parameter], mks: bool
) -> tuple[dict[str, list[Any]], list[str]]:
    """Each parameter's cells, and the headers of the columns with data that match none."""
    from xlgeo.core.labels import is_label, match_header  # its glossary would slow the start of a call with no table

    matched: dict[str, list[Any]] = {}
    unused = []
    for header, cells in columns:
        parameter, unit = match_header(header, parameters) if header else (None, "")
        if parameter is None:
            if not is_label(header) and not all(map(is_blank, cells)):
                unused.append(header)
        elif parameter.name in matched:
            raise EntradaInvalida(f"{name}: {parameter.name} aparece dos veces.", CellError.VALUE)
        else:
            matched[parameter.name] = in_header_unit(parameter, unit, cells, mks)
    missing = [p.name for p in parameters if p.name not in matched]
    for header in unused:
        if meant := suggest(re.split(r"[\[(]", header)[0], missing, cutoff=0.85):
            raise EntradaInvalida(f"{name}: no se reconoce {quote(header)}; ¿es {meant}?", CellError.VALUE)
    return matched, unused


class Table:
    """A validated table in kernel units. Iterating gives a dict per row; `table["H"]` gives a column.

    A kernel loops over rows, whose numbers are traced. Columns are plain arrays, for solvers.
    """

    def __init__(
        self, spec: "TableOf", rows: list[dict[str, Any]], unused: Sequence[str] = (), unusual: Sequence[str] = ()
    ) -> None:
        self.spec, self.rows = spec, rows
        self.unused = tuple(unused)  # the headers that match no column
        self.unusual = tuple(unusual)  # warnings, in the units that the table was typed in

    @property
    def plain(self) -> "Table":
        """The table with numbers in it, also while tracing."""
        return self

    @property
    def for_solver(self) -> "Table":
        """The same, for a solver. That leaves the trace good for other numbers, where `plain` does not."""
        return self

    @cached_property
    def numbers(self) -> list[float]:
        """The numbers that are not blank, row by row."""
        numeric = {column.name for column in self.spec.columns if isinstance(column.spec, Arg)}
        return [float(x) for row in self.rows for name, x in row.items() if name in numeric and x == x]

    @cached_property
    def shape(self) -> tuple[int, str]:
        """All but the values of `numbers`, and the remarks on them. Tables of one shape share their compiled code."""
        numeric = {column.name for column in self.spec.columns if isinstance(column.spec, Arg)}
        cells = [bool(x == x) if name in numeric else x for row in self.rows for name, x in row.items()]
        return id(self.spec), repr((cells, self.unused, len(self.unusual)))

    @cached_property
    def _contents(self) -> tuple[int, str, tuple[str, ...]]:
        # As text, since a blank is a NaN. A number is written in hexadecimal in a fifth of the time.
        cells = [x.hex() if isinstance(x, float) else x for row in self.rows for x in row.values()]
        return id(self.spec), repr(cells), self.unused + self.unusual

    def __eq__(self, other: object) -> bool:
        """Equal tables share their trace and what solvers found for them."""
        return isinstance(other, Table) and self._contents == other._contents

    def __hash__(self) -> int:
        return hash(self._contents)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, column: str) -> Any:
        return np.array([row[column] for row in self.rows])


class TableOf(Spec):
    """A table argument. Each keyword is a column: its spec, or (spec, default) when it is optional."""

    def __init__(
        self, help: str, /, *, min_rows: int = 1, max_rows: int = 200, **columns: Spec | tuple[Spec, Any]
    ) -> None:
        self.columns = [_column(name, column) for name, column in columns.items()]
        names = ", ".join(f"[{c.name}]" if c.optional else c.name for c in self.columns)
        super().__init__(f"{help}, con encabezados: {names}")
        self.min_rows, self.max_rows = min_rows, max_rows

    def parse(self, name: str, value: Any, mks: bool) -> Table | None:
        """The table, or None when it has no data."""
        if isinstance(value, Table):
            return value
        columns = as_columns(name, value)
        if self._is_empty(columns):
            return None
        matched, unused = match_columns(name, columns, self.columns, mks)
        for column in self.columns:
            if column.name not in matched and not column.optional:
                message = f"{name}: falta la columna {column.name} ({column.spec.help}) en los encabezados."
                raise EntradaInvalida(message, CellError.VALUE)
        left_out = [(header, cells) for header, cells in columns if header in unused]
        refuse_lost_columns(name, left_out, [column.name for column in self.columns], matched, self.looks_like_load)
        rows, numbers = [], []
        for number, cells in enumerate(zip(*matched.values(), strict=True), 1):
            if all(map(is_blank, cells)):
                continue
            row = dict(zip(matched, cells, strict=True))
            numbers.append(number)
            try:
                rows.append({c.name: _kernel_value(c.read(row.get(c.name), mks)) for c in self.columns})
            except EntradaInvalida as error:
                raise EntradaInvalida(f"{name}, fila {number}: {error}", error.code) from None
        if not self.min_rows <= len(rows) <= self.max_rows:
            message = f"{name} tiene {len(rows)} filas; se admiten de {self.min_rows} a {self.max_rows}."
            raise EntradaInvalida(message, CellError.VALUE)
        return Table(self, rows, unused, list(self._remarks(name, rows, numbers, mks)))

    def looks_like_load(self, header: str) -> bool:
        """Whether a column that matches none would take a load out of a table of loads."""
        return is_load_header(header)

    def _is_empty(self, columns: Sequence[tuple[str, Sequence[Any]]]) -> bool:
        """Whether there are no data, not even in the place of a header."""
        from xlgeo.core.labels import is_label, match_header

        if not all(is_blank(cell) for _, cells in columns for cell in cells):
            return False
        return all(not header or match_header(header, self.columns)[0] or is_label(header) for header, _ in columns)

    def _remarks(self, name: str, rows: list[dict[str, Any]], numbers: list[int], mks: bool) -> Iterator[str]:
        """A warning for each column with unusual values, which shows the first."""
        for column in self.columns:
            spec = column.spec
            if not (isinstance(spec, Arg) and (spec.usual or spec.small) and rows):
                continue
            values = np.array([row[column.name] for row in rows])
            odd = np.flatnonzero(spec.is_unusual(values))
            if odd.size:
                first = float(values[odd[0]])
                place = f"{name}, fila {numbers[odd[0]]}" + (f" y {odd.size - 1} más" if odd.size > 1 else "")
                yield f"{place}: {column.name} = {spec.quantity.describe(first, mks)} {spec.remark(first, mks)}"


def _column(name: str, declared: Any) -> Parameter:
    """A column of a `TableOf`. A mistake in it fails the import, at the line that declares it."""
    spec, default = declared if isinstance(declared, tuple) and len(declared) == 2 else (declared, REQUIRED)
    if not isinstance(spec, Spec) or isinstance(spec, TableOf):
        raise TypeError(f"the column {name} needs an Arg, a Choice or a Text, alone or as (spec, default)")
    column = Parameter(name, spec, default)
    column.check_default(f"the column {name}")
    return column


def _kernel_value(value: Any) -> Any:
    return np.float64(value) if type(value) in (int, float) else value


class Columns(dict[str, Quantity]):
    """The result of a function that returns a table: each column's quantity."""

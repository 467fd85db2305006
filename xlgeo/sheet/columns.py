"""Whole columns of calls, for a host that computes a workbook itself. Each row is computed once.

A template asks for a row's result, each of its steps and its warnings in columns of their own. The first of those
columns computes the rows, together, and the others only read them.
"""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from xlgeo.core import api, faults, registry
from xlgeo.core.batch import Batch, batches
from xlgeo.core.declaration import Declaration
from xlgeo.core.errors import EntradaInvalida
from xlgeo.core.tables import TableOf
from xlgeo.sheet.cells import column_cells
from xlgeo.sheet.steps import named

_FEWEST = 32  # rows for which a function without tables is quicker as one batch
_NAMES = {"GEO_PASO": 2, "GEO_AVISO": 1}  # how many arguments come before the function's own


class _Request(NamedTuple):
    function: Declaration
    mks: bool
    step: str | None
    is_notice: bool


def _request(name: str, names: Sequence[list[Any]]) -> _Request | None:
    """What a column of calls asks for, or None unless all its rows ask the same of a function that takes columns."""
    if any(type(column[0]) is not str or column.count(column[0]) < len(column) for column in names):
        return None
    if not names and name.removesuffix("_MKS") not in registry.index():
        return None
    try:
        function, mks = named(names[0][0] if names else name)
    except EntradaInvalida:
        return None
    step = names[1][0] if name == "GEO_PASO" else None
    return None if function.returns_table else _Request(function, mks, step, name == "GEO_AVISO")


class ColumnCalls:
    """The rows of one calculation. Cell values are floats, text, bools, errors and None, or lists of rows of them."""

    def __init__(self) -> None:
        self._places: dict[tuple[Declaration, bool], dict[Hashable, tuple[Batch, int] | None]] = {}
        self._tables: dict[str, Any] = {}  # one object for each content
        self._asked: dict[Hashable, tuple[Sequence[list[Any]], list[tuple[Batch, int] | None] | None]] = {}

    def column(self, name: str, arguments: Sequence[list[Any]], count: int) -> list[Any]:
        """What `count` calls show, from a list of values per argument. None for a row that must be called alone.

        A list must not change once it has been passed.
        """
        alone: list[Any] = [None] * count
        lead = _NAMES.get(name, 0)
        request = _request(name, arguments[:lead]) if len(arguments) > lead and count else None
        if request is None or faults.PLAIN or not (count >= _FEWEST or request.function.takes_table):
            return alone
        try:
            return self._answers(request, arguments[lead:], count) or alone
        except Exception as error:  # each row will then meet the fault, or escape it, on its own
            faults.record(error, request.function.name)
            return alone

    def _answers(self, request: _Request, arguments: Sequence[list[Any]], count: int) -> list[Any] | None:
        # The lists are kept with their answer, so that no other list can take their identity.
        key = request.function, request.mks, *map(id, arguments)
        if key not in self._asked:
            self._asked[key] = arguments, self._computed(request, arguments, count)
        _, places = self._asked[key]
        if places is None:
            return None
        cells = {batch: _cells(batch, request) for batch in dict.fromkeys(place[0] for place in places if place)}
        return [place and cells[place[0]][place[1]] for place in places]

    def _computed(
        self, request: _Request, arguments: Sequence[list[Any]], count: int
    ) -> list[tuple[Batch, int] | None] | None:
        """Each row's batch and its position there."""
        function = request.function
        if len(arguments) > len(function.parameters):
            return None
        columns = [*arguments, *[[None] * count] * (len(function.parameters) - len(arguments))]
        key_columns = list(columns)
        for position, (parameter, column) in enumerate(zip(function.parameters, columns, strict=True)):
            kinds = set(map(type, column))
            if list in kinds and not isinstance(parameter.spec, TableOf):
                return None
            if list in kinds:
                columns[position] = self._shared(column)
                key_columns[position] = [(id(x),) if type(x) is list else (type(x), x) for x in columns[position]]
            elif bool in kinds:  # as a key, TRUE would be the number 1
                key_columns[position] = [(x,) if type(x) is bool else x for x in column]
        keys = list(zip(*key_columns, strict=True))
        places = self._places.setdefault((function, request.mks), {})
        new = {key: row for key, row in zip(keys, zip(*columns, strict=True), strict=True) if key not in places}
        places.update(dict.fromkeys(new))
        new_keys = list(new)
        for positions, batch in batches(function, list(new.values()), request.mks):
            for index, position in enumerate(positions):
                places[new_keys[position]] = (batch, index) if batch.answers[index] else None
        return list(map(places.__getitem__, keys))

    def _shared(self, column: list[Any]) -> list[Any]:
        """`column`, with the same object for all the tables of one content."""
        distinct = {id(table): table for table in column}
        shared = {key: self._tables.setdefault(repr(table), table) for key, table in distinct.items()}
        return [shared[id(table)] for table in column]


def _cells(batch: Batch, request: _Request) -> list[Any]:
    function, mks = request.function, request.mks
    if request.is_notice:
        return batch.notices()
    if request.step is None:
        return column_cells(function, batch.rows(), mks, None).tolist()
    try:
        label = api.find_label(function, request.step, batch.labels)
    except EntradaInvalida as error:
        return [error.code] * batch.count
    return column_cells(function, batch.rows(label.name), mks, label).tolist()

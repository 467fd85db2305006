"""Many rows with all their steps, warnings and reasons, for a caller that will ask for them one column at a time.

Rows that share their tables and choices go through the kernel together, as arrays, so that their solvers do too.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from xlgeo.core.alike import one_if_equal
from xlgeo.core.arguments import Arg, Floats
from xlgeo.core.declaration import Declaration
from xlgeo.core.errors import EntradaInvalida
from xlgeo.core.recording import Label, Recorder, Step
from xlgeo.core.rows import OK, RECORDED_BLOCK, Rows, read_block, status_of
from xlgeo.core.single import NOT_FINITE, read_inputs, told


class Batch:
    """`count` rows, whose numbers in `inputs` are arrays, or single where they are all the same.

    `answers` is false for a row of which a solver has something to say: it says it only of one row at a time.
    """

    def __init__(self, function: Declaration, inputs: Mapping[str, Any], count: int, mks: bool) -> None:
        self.function, self.inputs, self.count, self.mks = function, inputs, count, mks
        recorder = Recorder()
        value = function.invoke(recorder, inputs).value
        self._status = self._spread(status_of(value, recorder))
        self._value = np.where(self._status == OK, value, np.nan)
        self.answers = ~self._spread(recorder.unexplained)
        self._findings = [finding for finding in recorder.findings if np.any(finding.hit)]
        self.labels: dict[str, Label] = {}
        self._steps: dict[str, list[Step]] = {}
        for step in recorder.steps:
            self.labels.setdefault(step.label.name, step.label)
            if np.any(step.applies):
                self._steps.setdefault(step.label.name, []).append(step)

    def _spread(self, value: Floats) -> Any:
        return np.broadcast_to(value, (self.count,))

    def rows(self, *steps: str) -> Rows:
        """The result and `steps`, as `evaluate_rows` gives them."""
        columns = {}
        for name in steps:
            column = np.full(self.count, np.nan)
            for _, value, applies in self._steps.get(name, ()):
                column = np.where(applies & (self._status == OK), value, column)
            columns[name] = column
        return Rows((self.count,), self._status, self._value, columns)

    def notices(self) -> list[str]:
        """Why each row fails, or its warnings, or ""."""
        found: list[list[Any]] = [[] for _ in range(self.count)]
        for finding in self._findings:
            columns = [self._spread(value) for value, _ in finding.values.values()]
            for row in np.flatnonzero(self._spread(finding.hit)).tolist():
                found[row].append(finding.with_values([column[row] for column in columns]))
        notices = []
        for status, findings in zip(self._status.tolist(), found, strict=True):
            if status == OK:
                notices.append(" ".join(told(findings, self.mks)[0]))
            else:
                notices.append(next((finding.text(self.mks) for finding in findings if finding.code), NOT_FINITE))
        return notices


def _groups(function: Declaration, rows: Sequence[Sequence[Any]]) -> list[list[int]]:
    """The positions of the rows that have the same choices, as typed, and the same object for each table."""
    shared = [i for i, parameter in enumerate(function.parameters) if not isinstance(parameter.spec, Arg)]
    groups: dict[tuple[Any, ...], list[int]] = {}
    for position, row in enumerate(rows):
        key = tuple([(type(row[i]), row[i]) if row[i].__hash__ else id(row[i]) for i in shared])
        groups.setdefault(key, []).append(position)
    return [
        group[start:][:RECORDED_BLOCK] for group in groups.values() for start in range(0, len(group), RECORDED_BLOCK)
    ]


def batches(function: Declaration, rows: Sequence[Sequence[Any]], mks: bool) -> Iterator[tuple[list[int], Batch]]:
    """Each batch, with the positions in `rows` of its own. A row has one value per parameter, as the user gave it.

    A row with a value that cannot be read is in no batch. Asked for alone, it gives its reason at once.
    """
    shared = [parameter for parameter in function.parameters if not isinstance(parameter.spec, Arg)]
    for group in _groups(function, rows):
        columns = dict(zip(function.by_name, zip(*(rows[position] for position in group), strict=True), strict=True))
        try:
            inputs = read_inputs(function, [columns[parameter.name][0] for parameter in shared], mks, shared)
        except EntradaInvalida:
            continue
        readable = np.ones(len(group), bool)
        numbers = {}
        for name in function.numbers:
            cells = np.fromiter(columns[name], object, len(group))
            numbers[name], codes, _ = read_block(function.by_name[name], cells, mks)
            if codes is not None:
                readable &= codes == OK
        if readable.any():
            inputs |= {name: one_if_equal(np.broadcast_to(x, len(group))[readable]) for name, x in numbers.items()}
            yield np.array(group)[readable].tolist(), Batch(function, inputs, int(readable.sum()), mks)

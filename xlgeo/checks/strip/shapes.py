"""The solvers of a strip footing under all its heave shapes, for many rows at once. Plain numpy.

A beam's equations do not depend on its uniform load or on the heave. So the shapes of a row, and all the rows that
differ only in that load, are cases of one `Beam`. Each output is named `<name>_<shape>`, and is NaN with no solution.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from xlgeo.core.kernel import Floats, Table
from xlgeo.methods.expansive.beam import Beam, Response
from xlgeo.methods.expansive.statics import Forces, mean_reactions

SHAPES = {"sin": "Sin expansión", "centro": "Expansión al centro", "bordes": "Expansión en los bordes"}
_ENTRIES = 1 << 20  # rows are solved in blocks, since each may need a matrix of its own, of its bars squared


class _Rows:
    """The rows' cases, a block at a time, and what has been found for them."""

    def __init__(self, centro: Table | None, bordes: Table | None, w: Floats) -> None:
        tables = dict(zip(SHAPES, (None, centro, bordes), strict=True))
        self._heaves = {shape: table for shape, table in tables.items() if table is not None or shape == "sin"}
        self._w = w
        self._found: dict[str, Floats] = defaultdict(lambda: np.empty((len(self._heaves), len(w))))

    def respond(self, beam: Beam, rows: Floats) -> tuple[Response, Floats]:
        """With the load of each case. The cases are all of `rows` under one shape, and then under the next."""
        heave = np.repeat([beam.heave(table) for table in self._heaves.values()], len(rows), axis=0)
        w = np.concatenate([self._w[rows]] * len(self._heaves))
        return beam.under(w, heave), w

    def keep(self, rows: Floats, found: dict[str, Floats]) -> None:
        for name, values in found.items():
            self._found[name][:, rows] = values.reshape(-1, len(rows))

    def outputs(self) -> dict[str, Floats]:
        named = {f"{name}_{shape}": x[i] for name, x in self._found.items() for i, shape in enumerate(self._heaves)}
        return named | {"residual": self._found["residual"].max(axis=0)}


def _alike(*columns: Floats) -> Iterator[tuple[Any, list[Floats]]]:
    """Each different row of `columns`, which end with the bars, and the blocks of the rows that are equal to it."""
    groups = defaultdict(list)
    for row, key in enumerate(zip(*(column.tolist() for column in columns), strict=True)):
        groups[key].append(row)
    for (*others, bars), rows in groups.items():
        size = max(_ENTRIES // int(bars) ** 2, 1)
        yield (*others, int(bars)), [np.array(rows[start : start + size]) for start in range(0, len(rows), size)]


def _peaks(beam: Beam, response: Response, w: Floats) -> dict[str, Floats]:
    return Forces(beam.edges, response.reactions, w[:, None], beam.loads).peaks()


def whole_section(
    estratos: Table,
    cargas: Table | None,
    centro: Table | None,
    bordes: Table | None,
    metodo: str,
    stretch: Floats,
    *plan: Floats,
) -> dict[str, Floats]:
    """Forces, movements and mean reactions over `stretch`. `plan` is L, B, EI, w, Df and the bars.

    `change` is how much an extreme moment differs with half the bars, which is about its error.
    """
    L, B, EI, w, Df, bars = plan
    cases = _Rows(centro, bordes, w)
    for key, blocks in _alike(stretch, L, B, EI, Df, bars):
        length, sizes, halved = key[0], key[1:], (*key[1:-1], max(key[-1] // 2, 1))
        beam = Beam(estratos, cargas, metodo, *sizes)
        coarse = Beam(estratos, cargas, metodo, *halved) if metodo == "EXACTO" else None
        for rows in blocks:
            response, loads = cases.respond(beam, rows)
            peaks, change = _peaks(beam, response, loads), np.zeros_like(loads)
            if coarse is not None:
                rough = _peaks(coarse, *cases.respond(coarse, rows))
                change = np.maximum(abs(peaks["Mmax"] - rough["Mmax"]), abs(peaks["Mmin"] - rough["Mmin"]))
                change[np.isnan(change)] = np.inf
            means = mean_reactions(beam.x, response.reactions, length)
            slab = {"highest": means.max(axis=1), "lowest": np.maximum(means.min(axis=1), 0)}
            cases.keep(rows, peaks | beam.movements(response) | slab | {"change": change})
    return cases.outputs()


def cracked_section(
    estratos: Table, cargas: Table | None, centro: Table | None, bordes: Table | None, metodo: str, *plan: Floats
) -> dict[str, Floats]:
    """Only the movements."""
    L, B, EI, w, Df, bars = plan
    cases = _Rows(centro, bordes, w)
    for sizes, blocks in _alike(L, B, EI, Df, bars):
        beam = Beam(estratos, cargas, metodo, *sizes)
        for rows in blocks:
            cases.keep(rows, beam.movements(cases.respond(beam, rows)[0]))
    return cases.outputs()

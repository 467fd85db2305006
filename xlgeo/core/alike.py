"""Rows that are alike are computed once. For the routines that `solve` runs, whose numbers all come as columns."""

from typing import Any

import numpy as np

from xlgeo.core.arguments import Floats


def one_if_equal(column: Any) -> Floats:
    """A column whose rows are all equal, or all blank, as that one number. Its arithmetic is ten times as quick."""
    first = column.flat[0]
    return first if column.size == 1 or (column == first).all() or np.isnan(column).all() else column


def distinct_rows(*columns: Any) -> tuple[tuple[bytes, ...], Any]:
    """The rows of `columns` that differ, fit to be a cache's key, and which of them each row is."""
    table = np.array(columns, float).T.copy()
    rows = table.view(f"V{table.itemsize * len(columns)}").ravel().tolist()  # as bytes, by which a blank equals a blank
    positions = {row: position for position, row in enumerate(dict.fromkeys(rows))}
    return tuple(positions), np.array([positions[row] for row in rows])


def columns_of(rows: tuple[bytes, ...]) -> Any:
    """The columns of those distinct rows."""
    return np.frombuffer(b"".join(rows)).reshape(len(rows), -1).T

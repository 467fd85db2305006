"""Rows that are alike."""

import numpy as np

from xlgeo.core.alike import columns_of, distinct_rows, one_if_equal


def test_distinct_rows_give_back_their_columns():
    columns = np.array([[1, 2, 1, 1, 1], [np.nan, np.nan, np.nan, 0.0, -0.0]])
    rows, which = distinct_rows(*columns)
    assert which.tolist() == [0, 1, 0, 2, 3]
    assert columns_of(rows)[:, which].tobytes() == columns.tobytes()


def test_only_a_column_of_one_value_becomes_a_number():
    assert one_if_equal(np.array([[3.0], [3.0]])).shape == ()
    assert one_if_equal(np.array([np.nan, np.nan])).shape == ()
    assert one_if_equal(np.array([np.nan, 3.0])).shape == one_if_equal(np.array([3.0, 4.0])).shape == (2,)

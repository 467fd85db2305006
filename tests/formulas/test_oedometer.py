"""The graphical constructions of the oedometer, on curves made of straight lines."""

import numpy as np
import pytest
from pytest import approx
from support.footings import steps
from support.formulas import assert_has

from xlgeo import EntradaInvalida
from xlgeo.methods.settlement import curve, oedometer

CYCLES = np.linspace(-6, -2, 801)  # so close that smoothing leaves the corners sharp


def settling(creep, knee=-3.5):
    """Flat, then a unit a cycle from 10⁻⁵ years to the knee, and then the slope `creep`."""
    return np.clip(CYCLES + 5, 0, knee + 5) + creep * np.clip(CYCLES - knee, 0, None)


@pytest.mark.parametrize(("creep", "knee"), [(0.1, -3.5), (0.49, -3.5), (0.3, -2.55)])
def test_primary_consolidation_ends_where_the_two_lines_meet(creep, knee):
    assert oedometer._end_of_primary(10**CYCLES, settling(creep, knee)) == approx((knee + 5, creep), rel=0.01)


def test_a_last_line_over_half_as_steep_is_not_yet_creep():
    with pytest.raises(EntradaInvalida, match="no llega al tramo"):
        oedometer._end_of_primary(10**CYCLES, settling(0.52))


def test_the_last_crossing_and_the_span_of_the_smooth_curve():
    t = np.array([1.0, 2, 4, 8, 16, 32])
    assert oedometer._last_crossing(t, np.array([1, -1, 2, 0.3, -0.1, -5])) == approx(14)
    times, readings = oedometer._curve(t, np.arange(6.0))
    assert (times[0], times[-1], readings) == (approx(1), approx(32), approx(np.log2(times)))


def test_a_first_reading_out_of_line_does_not_turn_the_sample_over():
    readings = {"t": np.array([0, 1e-5, 1e-4, 1e-3, 1e-2]), "lectura": np.array([9e-4, 2e-4, 8e-4, 1e-4, 5e-4])}
    assert oedometer._compression(readings, 0.02)[2] == 1


@pytest.mark.parametrize(("slopes", "expected"), [((0.1, 0.1, 0.5, 0.5), 2), ((0.1, 0.5, 0.4, 0.4), 1)])
def test_a_lone_bend_is_the_sharpest(slopes, expected):
    assert curve._sharpest(np.arange(5.0), np.array(slopes)) == approx(expected)


def test_two_bends_weigh_as_the_squares_of_their_curvatures():
    # Chords at 0°, 30° and 45°, over 1, 2 and 1 cycles
    first, second = 30 / (1 + 4 / 3**0.5), 15 / (4 / 3**0.5 + 2**0.5)
    found = curve._sharpest(np.array([0.0, 1, 3, 4]), np.array([0, 3**-0.5, 1]))
    assert found == approx((first**2 + 3 * second**2) / (first**2 + second**2))


def test_casagrandes_bisector_and_the_first_chord_as_recompression():
    voids = {"sigma": [1, 10, 100, 1000, 10000], "e": [2, 1.96, 1.8, 1.3, 0.8]}
    s = steps("CONSOL_PC", curva=voids)
    assert_has(s, Cr=0.04, Cb=0.5 * (np.hypot(0.5, s["Ct"]) - 0.5) / s["Ct"])


def test_a_dense_soil_is_read_on_its_curve():
    assert_has(
        steps(
            "ASENT_CURVA", H=2, curva={"sigma": [1, 10, 1000, 2000], "e": [0.7, 0.6, 0.4, 0.3]}, sigma0=10, dsigma=90
        ),
        ef=0.5,
    )

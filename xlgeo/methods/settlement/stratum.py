"""The settlement of one stratum under a loaded area. Each function runs inside `over_strata`."""

from typing import NamedTuple

import numpy as np

from xlgeo.core.alike import one_if_equal
from xlgeo.core.kernel import Floats, Table, either, given, otherwise, refuse, solve, step, warn, when
from xlgeo.core.units import LENGTH, PRESSURE, RATIO
from xlgeo.methods import strata
from xlgeo.methods.settlement.boussinesq import graded_rule
from xlgeo.methods.settlement.consolidation import void_change
from xlgeo.methods.settlement.ground import GUIDE, THESIS, Load, sides
from xlgeo.methods.strata import Layer, Row

STRESSES = f"{GUIDE}, tabla 15; {THESIS}, ec. 34-36"
STEINBRENNER = f"{GUIDE} §5.2.8.3, ec. 69-72"
OEDOMETER = f"{GUIDE} §5.2.9.2, ec. 78-81"


class Middle(NamedTuple):
    """Mid-stratum: its depth under the base, and the vertical stress that the load adds there."""

    z: Floats
    dsigma: Floats


def middle(load: Load, layer: Layer) -> Middle:
    z = step("z", (layer.top + layer.bottom) / 2, LENGTH, "Profundidad de su mitad bajo la base")
    return Middle(z, step("dsigma", load.stress(z), PRESSURE, "Incremento de esfuerzo vertical a su mitad", STRESSES))


def is_thick(layer: Layer, width: Floats) -> Floats:
    """Whether the stress at a stratum's middle no longer stands for all of it."""
    return layer.thickness > 1.001 * width + layer.top


def warn_if_thick(load: Load, layer: Layer, instead: str) -> None:
    message = f"es demasiado grueso para tomar el esfuerzo a su mitad; divídalo o use el método {instead}"
    warn(is_thick(layer, sides(load.B, load.L)[0]), message)


def middle_if_needed(load: Load, layer: Layer, metodo: str) -> Middle | None:
    """Mid-stratum for the method that samples it, and None for the one that integrates."""
    if metodo == "EXACTO":
        return None
    warn_if_thick(load, layer, "EXACTO")
    return middle(load, layer)


def elastic_constants(row: Row, plazo: str) -> tuple[Floats, Floats]:
    """E and nu of a stratum that must have them."""
    if plazo == "LARGO":
        refuse(~given(row["E"]), "falta E; si solo tiene Eu, pida el plazo CORTO")
        modulus, poisson = row["E"], row["nu"]
    else:
        refuse(~given(row["E"]) & ~given(row["Eu"]), "falta E o Eu")
        modulus, poisson = otherwise(row["Eu"], row["E"]), np.where(given(row["Eu"]), 0.5, row["nu"])
    refuse(~given(poisson), "falta nu")
    warn(modulus < 200, "el módulo es menor que {200 kPa}; ¿está en MPa o en kg/cm²?")
    return modulus, poisson


def _influence(load: Load, layer: Layer, nu: Floats, name: str, text: str) -> Floats:
    """The difference between the influence lengths of a stratum's two faces."""
    lower = step(f"{name}i", load.compression(layer.bottom, nu), LENGTH, f"{text} hasta la cara inferior", STEINBRENNER)
    with when(layer.top > 0):
        upper = load.compression(layer.top, nu)
        upper = step(f"{name}s", upper, LENGTH, f"{text} hasta la cara superior", STEINBRENNER)
    return lower - np.where(layer.top > 0, upper, 0)


def elastic(load: Load, layer: Layer, mid: Middle | None, plazo: str) -> Floats:
    modulus, poisson = elastic_constants(layer.row, plazo)
    if mid is None:
        return load.q * _influence(load, layer, poisson, "F", "Integral de la deformación, por E/q,") / modulus
    across, along = (
        step(
            name,
            load.stress(mid.z, comp, poisson),
            PRESSURE,
            f"Incremento de esfuerzo horizontal según {side}",
            STRESSES,
        )
        for name, comp, side in (("dsigmax", "x", "B"), ("dsigmay", "y", "L"))
    )
    return (mid.dsigma - poisson * (across + along)) * layer.thickness / modulus


def stress_integral(load: Load, layer: Layer) -> Floats:
    """Of the vertical stress through a stratum, over q. With nu = 0 the strain is that stress over E."""
    return _influence(load, layer, 0, "J", "Integral del esfuerzo vertical, entre q,")


def by_mv(load: Load, layer: Layer, mid: Middle | None) -> Floats:
    if mid is None:
        return layer.row["mv"] * load.q * stress_integral(load, layer)
    return layer.row["mv"] * mid.dsigma * layer.thickness


def _yield_stress(row: Row, sigma0: Floats) -> Floats:
    return otherwise(row["sigmap"], row["OCR"] * sigma0)


def _mean_void_change(estratos: Table, number: Floats, *numbers: Floats) -> dict[str, Floats]:
    top, bottom, Df, naf, *area = (one_if_equal(value[:, None]) for value in numbers)
    row = Row(estratos.rows[int(number[0]) - 1])
    (points, weights), (rough_points, rough_weights) = graded_rule(24), graded_rule(12)
    z = top + (bottom - top) * np.concatenate([points, rough_points])
    initial = np.maximum(strata.effective_stress(estratos, Df + z, naf), 1e-9)
    final = initial + Load(*area).stress(z)
    knee = np.fmax(_yield_stress(row, initial), initial)
    recompression = np.fmax(row["Cr"], 0) * np.log10(np.minimum(final, knee) / initial)  # a blank Cr is 0
    change = recompression + row["Cc"] * np.log10(np.maximum(final, knee) / knee)
    fine = change[..., : len(points)] @ weights
    return {"de": fine, "residual": fine - change[..., len(points) :] @ rough_weights}


def by_cc(load: Load, layer: Layer, mid: Middle | None, estratos: Table, Df: Floats, naf: Floats) -> Floats:
    row = layer.row
    refuse(~given(row["e0"]), "falta e0")
    refuse(given(row["sigmap"]) & given(row["OCR"]), "dé sigmap u OCR, no los dos")
    strata.check_weights(estratos, Df + layer.bottom, naf)
    depth = Df + ((layer.top + layer.bottom) / 2 if mid is None else mid.z)
    sigma0 = strata.effective_stress(estratos, depth, naf)
    sigma0 = step("sigma0", sigma0, PRESSURE, "Esfuerzo efectivo inicial a su mitad", OEDOMETER, "σ'0")
    sigmap = _yield_stress(row, sigma0)
    at_top = strata.effective_stress(estratos, Df + layer.top, naf) if mid is None else sigma0
    refuse(
        ((row["sigmap"] > at_top) | (row["OCR"] > 1) | (load.q < 0)) & ~given(row["Cr"]),
        "falta Cr, porque hay recompresión o descarga",
    )
    refuse(at_top + load.stress(layer.top if mid is None else mid.z) < 0, "la descarga supera el esfuerzo efectivo")
    warn(sigmap < sigma0, "sigmap es menor que {sigma0}: se toma como normalmente consolidado")
    warn(row["Cr"] > row["Cc"], "Cr es mayor que Cc; ¿están intercambiados?")
    if mid is None:
        change = solve(_mean_void_change, estratos, layer.number, layer.top, layer.bottom, Df, naf, *load)["de"]
        change = step("de", change, RATIO, "Cambio medio de la relación de vacíos", OEDOMETER, "Δe")
    else:
        final = step("sigmaf", sigma0 + mid.dsigma, PRESSURE, "Esfuerzo efectivo final", OEDOMETER, "σ'f")
        change = void_change(row["Cc"], row["Cr"], sigma0, final, sigmap)
    refuse(change >= row["e0"], "la compresión {de} agotaría los vacíos del suelo; revise Cc y los esfuerzos")
    return layer.thickness * change / (1 + row["e0"])


def consolidates(row: Row) -> Floats:
    return given(row["Cc"]) | given(row["mv"])


def consolidation(load: Load, layer: Layer, mid: Middle | None, estratos: Table, Df: Floats, naf: Floats) -> Floats:
    """By Cc where the stratum has it, and otherwise by mv."""
    warn(given(layer.row["Cc"]) & given(layer.row["mv"]), "mv no interviene, porque tiene Cc")
    return either(
        given(layer.row["Cc"]), lambda: by_cc(load, layer, mid, estratos, Df, naf), lambda: by_mv(load, layer, mid)
    )

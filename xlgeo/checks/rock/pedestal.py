"""The upright part of a pedestal on rock: its slenderness, bars and ties."""

import numpy as np

from xlgeo.checks.members import Cage, Concrete, Loads
from xlgeo.checks.rock.block import Block
from xlgeo.checks.verdict import Ledger
from xlgeo.core.kernel import Floats, given, otherwise, section, step
from xlgeo.core.units import FORCE, LENGTH, MOMENT, STEEL_AREA
from xlgeo.methods.concrete.circular import design_circular
from xlgeo.methods.concrete.pedestal import design_pedestal, placed_ratio
from xlgeo.methods.concrete.slenderness import magnify
from xlgeo.methods.concrete.stirrups import design_stirrups
from xlgeo.methods.towers.specification import LOAD_FACTOR

_CLAUSE = "CFE JA100-64 §10"


def check_pedestal(
    ledger: Ledger, loads: Loads, block: Block, concrete: Concrete, *, a: Floats, d: Floats, pole: bool
) -> Floats:
    """It gives the mass of its steel."""
    fc, fy, norma, rec, varilla, estribo, n_varillas, sep_est = concrete
    cage = Cage(a, pole, rec, varilla, estribo)
    depth = step("d_dado", otherwise(d, 0.8 * a if pole else (a + cage.core) / 2), LENGTH, "Peralte efectivo del dado")
    head = step("Mcab", LOAD_FACTOR * np.hypot(*loads.moments(0)), MOMENT, "Momento último en la cabeza", _CLAUSE)
    foot = LOAD_FACTOR * np.hypot(*loads.moments(block.upright))
    foot = step("Mpie", foot, MOMENT, "Momento último al pie del dado", _CLAUSE)
    Pu = step("Pu", LOAD_FACTOR * loads.P, FORCE, "Carga axial última", _CLAUSE)
    Vu = step("Vu", LOAD_FACTOR * np.hypot(loads.HB, loads.HL), FORCE, "Cortante último", _CLAUSE)
    first = step("M1", np.maximum(head, foot), MOMENT, "Mayor momento, sin efectos de esbeltez")
    with section("esb", "Esbeltez del dado"):
        magnified = magnify(first, Pu, a, block.upright, fc, norma, round_=pole)
    ledger.add("esbeltez", magnified.ratio, where=Pu > 0)
    ledger.moot(Pu <= 0, "esbeltez")
    Mu = step("Mu", magnified.moment, MOMENT, "Momento último del dado", _CLAUSE)
    placed = n_varillas * cage.bar_area
    with section("dado", "Refuerzo del dado"):
        if pole:
            design = design_circular(Mu, Pu, a, rec, fc, fy, norma, varilla, estribo, placed)
        else:
            design = design_pedestal(Mu, Pu, a, depth, fc, fy, norma)
    As = step("As", design.As, STEEL_AREA, "Acero longitudinal necesario")
    ratio = design.ratio
    if not pole:
        counted = 4 * np.floor(n_varillas / 4) * cage.bar_area  # the section is designed with four equal faces
        by_bars = placed_ratio(needed=As, counted=counted, placed=placed, a=a, norma=norma)
        ratio = np.where(given(n_varillas), np.maximum(ratio, by_bars), ratio)
    count, bending = cage.bars(As, n_varillas, ratio)
    with section("est", "Estribos del dado"):
        rho = cage.tension_ratio(count, a, depth)
        ties = design_stirrups(Vu, a, depth, fc, fy, norma, estribo, 2, rho, a, np.clip(-Pu, 0, None), varilla)
    spacing, shear = cage.ties(ties, sep_est)

    ledger.take("acero", bending)
    ledger.take("cortante", shear)
    return cage.mass(count, spacing, block.Z - rec)

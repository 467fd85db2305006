"""The anchors of a pedestal on rock: their steel, their bond, the rock that they lift and their layout."""

from typing import NamedTuple

import numpy as np

from xlgeo.checks.rock.block import Block
from xlgeo.checks.verdict import Ledger
from xlgeo.core.kernel import Floats, section, step, use, warn, when
from xlgeo.core.units import COUNT, FORCE, GAMMA_W, LENGTH, MOMENT, RATIO, SAFETY_FACTOR, Constant
from xlgeo.methods.rock import anchors, cone
from xlgeo.methods.rock.cone import RockMass
from xlgeo.methods.towers.specification import LOAD_FACTOR, UPLIFT_FACTOR

STABILISING = 0.9  # on a weight that holds the base down, unless the load already carries the uplift's 1.5
HOLES_APART = 4  # diameters between centres, so that the drill leaves rock between two holes
GROUT = 0.005  # metres around a bar, below which its hole cannot be filled
EDGE_COVER = Constant(0.075, "rmín", LENGTH, "Recubrimiento de un ancla contra la roca")
_ANCHORS = "Camarena (2005) §4.6.3"


class Anchors(NamedTuple):
    """The arguments of the same names."""

    n_anclas: Floats
    varilla_ancla: Floats
    borde: Floats
    La: Floats
    Ta: Floats
    Dbar: Floats
    tau: Floats


class Pull(NamedTuple):
    """The design loads at the base. `P` is positive in compression."""

    factor: Floats
    on_weight: Floats
    P: Floats
    MB: Floats
    ML: Floats
    lifting: Floats  # on the rock under the base, which would tip about one of its edges


def design_pull(P: Floats, across: Floats, along: Floats, weight: Floats, B: Floats, by_code: bool) -> Pull:
    """From the leg's load and the moments at the base. The anchors of a leg in tension count on no `weight`."""
    pulls = P < 0
    factor = np.where(pulls & by_code, UPLIFT_FACTOR, LOAD_FACTOR)
    factor = step("FCarga", factor, RATIO, "Factor de carga adicional de las anclas", symbol="FC")
    vertical = step("Pu_anc", factor * P + np.where(pulls, 0, STABILISING * weight), FORCE, "Carga vertical de diseño")
    MB = step("MBu_anc", factor * across, MOMENT, "Momento de diseño en la dirección de B")
    ML = step("MLu_anc", factor * along, MOMENT, "Momento de diseño en la dirección de L")
    lifting = 2 * np.maximum(MB, ML) / B - np.where(pulls, factor, STABILISING) * P
    return Pull(factor, np.where(pulls & by_code, 1, STABILISING), vertical, MB, ML, lifting)


def effective_weight(weight: Floats, block: Block, naf: Floats) -> Floats:
    """The water is taken to meet the base's whole area at any height, which errs on the safe side."""
    with when(wet := naf < block.Df):
        displaced = np.minimum(block.volume, block.B**2 * (block.Df - naf))
        lighter = step("Wc_sum", weight - GAMMA_W * displaced, FORCE, "Peso de la cimentación, menos la subpresión")
    return np.where(wet, lighter, weight)


def ring_side(B: Floats, borde: Floats) -> Floats:
    return step("Ba", B - 2 * borde, LENGTH, "Lado del cuadro de anclas")


def spacing_ratio(side: Floats, n_anclas: Floats, Dbar: Floats) -> Floats:
    in_a_side = step("n_lado", anchors.most_in_a_side(n_anclas), COUNT, "Anclas en el lado que tiene más")
    closest = step("s_anclas", side / (in_a_side - 1), LENGTH, "Menor separación de las anclas")
    return HOLES_APART * Dbar / closest


def group_resistance(rock: RockMass, La: Floats, side: Floats, weight: Floats, on_weight: Floats) -> Floats:
    with section("grupo", "Cono del grupo"):
        held = cone.resistance(rock, La, on_weight, side)
    return step("R_cono", held + on_weight * weight, FORCE, "Resistencia del cono del grupo, con el pedestal")


def safety(check: str, capacity: Floats, demand: Floats, text: str) -> None:
    with when(demand > 0):
        step(f"FS_{check}", capacity / demand, SAFETY_FACTOR, text)


def check_anchors(
    ledger: Ledger, pull: Pull, block: Block, rods: Anchors, rock: RockMass, *, weight: Floats, Er: Floats, fy: Floats
) -> Floats:
    """`weight` is the pedestal's effective one. It gives the area of one anchor."""
    base = {"B": block.B, "n_anclas": rods.n_anclas, "borde": rods.borde, "varilla_ancla": rods.varilla_ancla}
    worst = use(anchors.ancla_tmax, "anc", "Anclas", P=pull.P, MB=pull.MB, ML=pull.ML, Er=Er, **base).value
    diameter, area = anchors.anchor_bar(rods.varilla_ancla)
    steel = anchors.steel_capacity(area, fy)
    warn(rods.Ta > 1.001 * steel, "{Ta} pasa de lo que resiste la varilla, y se limita a {Ta_acero}")
    holding = step("TR", np.minimum(rods.Ta, steel), FORCE, "Tensión que resiste un ancla", _ANCHORS)
    ledger.add("anclas", worst / holding)
    safety("anclas", pull.factor * holding, worst, "Resistencia del ancla entre su tensión sin factor adicional")
    ledger.add("adherencia", worst / anchors.bond_capacity(rods.varilla_ancla, rods.La, rods.Dbar, rods.tau))

    warn(rods.Dbar < diameter + 2 * GROUT, "{Dbar} deja menos de 5 mm de mortero alrededor del ancla")

    side = ring_side(block.B, rods.borde)
    ledger.add("separacion", spacing_ratio(side, rods.n_anclas, rods.Dbar))
    edge = EDGE_COVER + diameter / 2
    ledger.add("borde", step("borde_min", edge, LENGTH, "Distancia mínima de un ancla al borde") / rods.borde)

    with when(lifts := (pull.lifting > 0) | (worst > 0)):
        text = "Tensión sobre el cono del grupo, con el momento como un par"
        lifting = step("T_cono", np.clip(pull.lifting, 0, None), FORCE, text)
        together = group_resistance(rock, rods.La, side, weight, pull.on_weight)
        with section("una", "Cono de un ancla"):
            alone = cone.resistance(rock, rods.La, pull.on_weight)
        ledger.add("cono", np.maximum(lifting / together, worst / alone))
    ledger.moot(~lifts, "cono")
    return area

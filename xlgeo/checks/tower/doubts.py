"""A tower footing's `qa`, `gamma` and `phi` are data. The rest of its soil may show that they cannot be right."""

from xlgeo.checks.verdict import Ledger
from xlgeo.core.kernel import BLANK, Floats, Table, warn
from xlgeo.methods import strata
from xlgeo.methods.settlement.ground import Load
from xlgeo.methods.towers.specification import HIGHEST_FR, LOAD_FACTOR

_HEAVIER = 1.1
_DEEPEST_NC = 9  # the most that any base gets from a clay, so that no sound `qa` is doubted


def _overloads(pressure: Floats, cu: Floats) -> Floats:
    return LOAD_FACTOR * pressure > HIGHEST_FR * _DEEPEST_NC * cu


def doubt_on_own_soil(ledger: Ledger, net: Floats, phi: Floats, c: Floats) -> None:
    """With no friction, `c` is the undrained strength of the clay that the base slides on, and so bears on."""
    ledger.lacks((phi == 0) & _overloads(net, c), "una qa acorde con la resistencia no drenada c", "capacidad")


def warn_of_better_soil(estratos: Table, Df: Floats, gamma: Floats, phi: Floats) -> None:
    """`gamma` and `phi` may be those of a fill, so a profile that disagrees is for the engineer to judge."""
    mean = strata.total_stress(estratos, Df, BLANK) / Df
    text = "{gamma} pasa en más de 10 % del peso de los estratos sobre la base, que forman casi toda la cuña"
    warn(gamma > _HEAVIER * mean, text)
    for layer in strata.layers(estratos, Df):
        is_the_base = layer.present & (layer.top < strata.TOLERANCE)
        warn(
            is_the_base & (phi > layer.row["phi"]), f"{{phi}} es mayor que el del estrato {layer.number}, bajo la base"
        )


def doubt_capacity(ledger: Ledger, estratos: Table, Df: Floats, load: Load) -> None:
    """Bearing is not earned where the mean net pressure, spread at 2 to 1, overloads a clay."""
    B, L = load.B, load.L
    for layer in strata.layers(estratos, Df):
        spread = load.q * B * L / ((B + layer.top) * (L + layer.top))
        overloaded = _overloads(spread, strata.undrained_strength(layer.row))
        datum = f"una qa que tenga en cuenta la arcilla del estrato {layer.number}"
        ledger.lacks(layer.present & overloaded, datum, "capacidad")

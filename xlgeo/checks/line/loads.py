"""What the loads of a type of tower may have lost when they were typed: their tensions."""

from xlgeo.checks.search import Columns
from xlgeo.core.labels.senses import TENSION, sense_in
from xlgeo.core.text import quote


def unsigned_tensions(cases: Columns) -> list[str]:
    """The cases named as tension that compress the leg. One with another row in tension is a case of several legs."""
    pulled = set(cases["caso"][cases["P"] < 0])
    pushed = dict.fromkeys(cases["caso"][cases["P"] > 0])
    return [quote(str(name)) for name in pushed if name not in pulled and sense_in(name) == TENSION]


def has_uplift(cases: Columns) -> bool:
    return bool((cases["P"] < 0).any())

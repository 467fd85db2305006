"""The foundations of a line as typed values, for the schedule, the report and the drawings."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from xlgeo.checks.line.checklist import waivers_of
from xlgeo.checks.line.design import Call, Design, review
from xlgeo.checks.line.grouping import Shape, grouped
from xlgeo.checks.line.kind import Demand, Kind, Size
from xlgeo.checks.line.loads import has_uplift
from xlgeo.checks.line.matching import Matcher, kinds_named, may_be_misspelt
from xlgeo.checks.verdict import FAILS, INCOMPLETE, PASSES, VERDICT, Check
from xlgeo.core.kernel import BLANK, EntradaInvalida, given
from xlgeo.core.text import quote

BAD_DATA = "REVISAR DATOS"
_BEST_FIRST = (PASSES, INCOMPLETE, FAILS)


@dataclass(frozen=True)
class Structure:
    """A row of the distribution list. It has either a `design` or a `fault`."""

    name: str
    design: Design | None = None
    fault: str = ""
    notes: tuple[str, ...] = ()  # on the kinds that it did not get
    strays: tuple[str, ...] = ()  # types of load that no structure takes, and that may be its own misspelt
    mark: str = ""  # of its type; a design that fails has none

    @property
    def verdict(self) -> str:
        if self.design is None:
            return BAD_DATA
        doubtful = self.design.verdict == PASSES and self.strays
        return VERDICT.labels[int(INCOMPLETE if doubtful else self.design.verdict)]

    @property
    def missing(self) -> list[str]:
        lacks = self.design.lacks if self.design else ()
        strays = (f"aclarar si son suyas las cargas de {quote(name)}" for name in self.strays)
        return list(dict.fromkeys([*(lack.datum for lack in lacks), *strays]))


class WorstCase(NamedTuple):
    check: Check
    state: float  # one of verdict.STATE, in that structure
    ratio: float
    structure: str
    call: Call


class FoundationType(NamedTuple):
    """Structures with the same size and bars. Each has its own heights of pedestal, in `design.demand`."""

    mark: str
    kind: Kind
    size: Size
    bars: Size
    structures: list[Structure]

    def worst_cases(self) -> list[WorstCase]:
        """For each check that some case makes, the structure, leg and case where its ratio is greatest."""
        found = []
        for check in self.kind.checklist:
            made = [(x.name, x.design) for x in self.structures if x.design and x.design.checks[check.key].ratio >= 0]
            if made:
                name, design = max(made, key=lambda pair: pair[1].checks[check.key].ratio)
                worst = design.checks[check.key]
                found.append(WorstCase(check, worst.state, worst.ratio, name, design.call(worst.row)))
        return found


class Line(NamedTuple):
    structures: list[Structure]
    types: list[FoundationType]
    idle_types: list[str]  # of loads that no structure takes
    idle_details: list[str]  # the names in `detalles` that are no structure's
    idle_profiles: list[str]  # the names in `perfiles` that are no zone's
    warnings: list[str]
    has_prices: bool

    def totals(self) -> dict[str, float] | None:
        """The quantities and, with prices, the `costo`; None while some structure has no foundation that passes."""
        totals: dict[str, float] = {}
        for structure in self.structures:
            if structure.design is None or not structure.mark:
                return None
            cost = {"costo": structure.design.cost} if self.has_prices else {}
            for name, amount in {**structure.design.amounts, **cost}.items():
                totals[name] = totals.get(name, 0.0) + float(amount)
        return totals


def _sized(kind: Kind, demand: Demand) -> Design:
    demand = demand._replace(data={**demand.data, "omitir": waivers_of(kind, demand.data["omitir"])})
    if given(demand.data["Hagua"]) and "Hagua" not in kind.check.by_name:
        raise EntradaInvalida("No se revisa con el empuje de una corriente (Hagua).")
    if demand.data["naf"] < 0 and demand.data["socav"] > 0 and "socav" not in kind.check.by_name:
        raise EntradaInvalida("No se revisa en un cauce, y la zona tiene inundación y socavación.")
    problem = kind.problem(demand)
    return review(kind, demand, problem, kind.cheapest(demand, problem))


def _kinds_to_try(demand: Demand) -> tuple[list[Kind], list[str]]:
    imposed, listed = demand.data["solucion"], demand.data["soluciones"]
    if not imposed:
        return kinds_named(listed) or kinds_named("ZAPATA"), []
    kinds = kinds_named(imposed)
    if not kinds:
        raise EntradaInvalida(f"solucion = {quote(imposed)} no nombra ninguna cimentación.")
    foreign = [kind.name for kind in kinds if listed and kind not in kinds_named(listed)]
    return kinds, [f"Se fijó {name}, que no está entre las soluciones de la zona." for name in foreign]


def _best(demand: Demand) -> Structure:
    """The cheapest design that passes; failing that, one that lacks data; failing that, the closest."""
    kinds, notes = _kinds_to_try(demand)
    designs, refusals = [], []
    for kind in kinds:
        try:
            designs.append(_sized(kind, demand))
        except EntradaInvalida as error:
            refusals.append(f"{kind.name}: {str(error).rstrip('.')}.")
    if not designs:
        return Structure("", fault=" ".join(refusals))
    best = min(designs, key=lambda x: (_BEST_FIRST.index(x.verdict), x.ratio if x.verdict == FAILS else x.cost))
    notes += [f"No se comparó con {refusal}" for refusal in refusals]
    for other in designs:
        if other.verdict == INCOMPLETE and best.verdict == PASSES and other.cost < best.cost:
            data = ", ".join(dict.fromkeys(lack.datum for lack in other.lacks))
            notes.append(f"{other.kind.name} sería más barata, pero le falta {data}.")
    if given(demand.data["ala"]) and not best.kind.checks_stub:
        notes.append(f"Con {best.kind.name} no se revisa la cabida del stub: ala y Ls no intervienen.")
    if not has_uplift(demand.cases):
        notes.append("Su tipo no tiene ningún caso de tensión, con P negativa: no se revisa el arrancamiento.")
    return Structure("", design=best, notes=tuple(notes))


def _each_structure(matcher: Matcher) -> list[Structure]:
    known: dict[str, Structure] = {}
    structures = []
    for row in matcher.structures:
        try:
            key = matcher.key(row)
            if key not in known:
                doubted = () if "cargas" in matcher.general["omitir"].split("; ") else matcher.idle_types
                strays = tuple(name for name in doubted if may_be_misspelt(name, row["tipo"]))
                known[key] = replace(_best(matcher.demand(row)), strays=strays)
            structures.append(replace(known[key], name=row["estructura"]))
        except EntradaInvalida as error:
            structures.append(Structure(row["estructura"], fault=str(error)))
    return structures


def _marked(structures: list[Structure], are_grouped: bool) -> tuple[list[Structure], list[FoundationType]]:
    """Without grouping, only foundations that are the same down to their pedestals share a type."""
    types: dict[Any, FoundationType] = {}
    counts: Counter[str] = Counter()
    marked = []
    for structure in structures:
        design = structure.design
        if design is not None and design.verdict != FAILS:
            pedestals = () if are_grouped else (frozenset(design.demand.heights), design.demand.data["alfa_pata"])
            key = (Shape.of(design), *design.bars.values(), *pedestals)
            if key not in types:
                counts[design.kind.prefix] += 1
                mark = f"{design.kind.prefix}-{counts[design.kind.prefix]}"
                types[key] = FoundationType(mark, design.kind, design.size, design.bars, [])
            structure = replace(structure, mark=types[key].mark)
            types[key].structures.append(structure)
        marked.append(structure)
    return marked, list(types.values())


def plan(inputs: Mapping[str, Any]) -> Line:
    """The line of DIM_LINEA's complete `inputs`, as `read_inputs` gives them. The last few are remembered."""
    blanks = frozenset(name for name, value in inputs.items() if isinstance(value, float) and np.isnan(value))
    return _plan(frozenset((name, value) for name, value in inputs.items() if name not in blanks), blanks)


@lru_cache(maxsize=4)
def _plan(stated: frozenset[tuple[str, Any]], blanks: frozenset[str]) -> Line:
    inputs = dict(stated) | dict.fromkeys(blanks, BLANK)
    matcher, wanted = Matcher(inputs), inputs["tipos"]
    with np.errstate(all="ignore"):
        structures = _each_structure(matcher)
        sound = Counter(x.design for x in structures if x.design and x.design.verdict != FAILS)
        if sound and "tipos" not in blanks:
            replaced = grouped(sound, int(wanted))
            structures = [
                replace(x, design=replaced[x.design]) if x.design and x.design in sound else x for x in structures
            ]
    structures, types = _marked(structures, are_grouped="tipos" not in blanks)
    warnings = []
    if len(types) > wanted:
        warnings.append(f"Quedan {len(types)} tipos, y no {wanted:g}: ninguno sirve a las estructuras de otro.")
    if not matcher.prices.are_money and any(len(_kinds_to_try(design.demand)[0]) > 1 for design in sound):
        warnings.append("Sin precios, las soluciones se comparan con costos supuestos, sin acero ni cimbra.")
    idle = (matcher.idle_types, matcher.idle_details, matcher.idle_profiles)
    return Line(structures, types, *idle, warnings, matcher.prices.are_money)

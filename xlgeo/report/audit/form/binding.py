"""Which cells of a form hold the data of a method, and in what units."""

import math
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass, field
from itertools import combinations
from typing import NamedTuple

from xlgeo.audit.sweep import naming
from xlgeo.audit.sweep.declared import METHODS
from xlgeo.audit.sweep.model import Item, Method
from xlgeo.core.labels import FRACTION, Label
from xlgeo.core.numbers import read_numeral
from xlgeo.core.units import G, parse_unit
from xlgeo.report.audit.form.machine import Machine
from xlgeo.workbook.calc.values import Operand
from xlgeo.workbook.form import Address

_MOST_LABELLED = 3000  # cells whose labels are read
_DEPTHS = {"H", "z", "top", "bottom"}
_ALSO_TYPED = ("hw", "gamma_sat", "gamma_sum", "gamma_c", "beta_arr", "q")
_TONNES = ("t", "kg")
_CONSTANTS = (0, 9.8, 9.81, 9.807, G, 10, 100, 180, 1000, 3.14, 3.1416, math.pi)


class Bound(NamedTuple):
    """A cell taken as a datum. `size` is that of its unit, in ours."""

    item: Item
    unit: str
    size: float
    is_stated: bool = True


@dataclass
class Binding:
    """Cells of one datum all take the same value in the sweep, as do the weights above and below a base."""

    method: Method
    cells: dict[Address, Bound] = field(default_factory=dict)
    unread: dict[Address, Bound] = field(default_factory=dict)
    steps: dict[Address, Item] = field(default_factory=dict)
    """The cells that the user named as steps."""
    fixed: frozenset[Address] = frozenset()
    """The inputs that the user named."""

    @property
    def names(self) -> frozenset[str]:
        return frozenset(bound.item.name for bound in self.cells.values())

    @property
    def every_name(self) -> frozenset[str]:
        """With the data that nothing reads."""
        return self.names | {bound.item.name for bound in self.unread.values()}

    def of(self, name: str) -> list[Address]:
        return [cell for cell, bound in self.cells.items() if bound.item.name == name]

    def changed(self, cells: Mapping[Address, Bound | None]) -> "Binding":
        merged = {cell: bound for cell, bound in {**self.cells, **cells}.items() if bound}
        return Binding(self.method, merged, self.unread, self.steps, self.fixed)


def number_in(value: Operand) -> float:
    """NaN for a blank or a word."""
    if isinstance(value, str) and (numeral := read_numeral(value)) and not numeral.unit:
        return next(iter(numeral.values.values()))
    return value if type(value) is float else math.nan


def is_pasted(value: Operand) -> bool:
    """Nobody types nine figures."""
    return type(value) is float and float(f"{value:.8g}") != float(f"{value:.13g}") and value != math.pi


def is_constant(value: Operand) -> bool:
    return value is None or value in _CONSTANTS


def in_tonnes(machine: Machine) -> bool:
    """Whether the form's forces are t and kg, by its units or else by the size of its unit weights."""
    labels = [cell.label for cell in machine.form.inputs[:_MOST_LABELLED]]
    forces = [x.unit.lower() for x in labels if (unit := parse_unit(x.unit)) and unit.dimension[0] == 1]
    if forces:
        return 2 * sum(unit.startswith(_TONNES) and not unit.startswith("kp") for unit in forces) > len(forces)
    return any(1 < number_in(cell.value) < 3 and "γ" in cell.symbol for cell in machine.form.inputs[:_MOST_LABELLED])


def readings(item: Item, label: Label, value: float, tonnes: bool) -> list[Bound]:
    """The units that a value may be in, likeliest first: the one stated, unless it makes nonsense of the value."""
    low, high = item.usual or (0, math.inf)
    size = naming.stated_size(label.unit, item)
    if size and (not value or math.isnan(value) or low / 4 <= abs(value) * size <= high * 4):
        return [Bound(item, label.unit, size)]
    units = naming.units_of(item) | ({"%": 0.01} if item.quantity.si == "-" and label.unit != FRACTION else {})
    usual = item.quantity.unit(tonnes)
    ranked = sorted(units, key=lambda unit: unit != usual)
    if not value or math.isnan(value):
        return [Bound(item, unit, units[unit], False) for unit in ranked[:3]]
    return [Bound(item, unit, units[unit], False) for unit in ranked if low <= abs(value) * units[unit] <= high]


def _by_label(machine: Machine, method: Method, cell: Address, tonnes: bool) -> Bound | None:
    label, value = machine.label(cell), machine.value(cell)
    if isinstance(value, str) and math.isnan(number_in(value)) and len(value) > 20:
        return None
    found = []
    for item in naming.named(label, method.shown):
        is_a_word = isinstance(value, str) and math.isnan(number_in(value)) and item.name != "naf"
        is_typable = item.is_datum and "#" not in item.name
        if is_typable and not is_a_word:
            found += readings(item, label, number_in(value), tonnes)[:1]
    return max(found, key=lambda bound: is_usual(machine, cell, bound), default=None)


def bind(machine: Machine, method: Method, tonnes: bool, given: Mapping[Address, Bound]) -> Binding:
    """By the labels. A computed datum, such as φ from a blow count, is swept as an input if no other datum feeds it."""
    form, binding = machine.form, Binding(method, fixed=frozenset(given))
    taken = {bound.item for bound in given.values()}
    for cell in form.inputs[:_MOST_LABELLED]:
        if (bound := _by_label(machine, method, cell.address, tonnes)) and bound.item not in taken:
            binding.cells[cell.address] = bound
    for address, bound in list(binding.cells.items()):
        if is_pasted(machine.value(address)) and len(binding.of(bound.item.name)) > 1:
            del binding.cells[address]
    for address, bound in list(binding.cells.items()):
        # A bare number under a heading such as «Peso (γ)» is not one more unit weight, in a unit of its own.
        others = [binding.cells[x] for x in binding.of(bound.item.name) if x != address]
        if others and not bound.is_stated and all(x.is_stated and x.size != bound.size for x in others):
            del binding.cells[address]
    computed = list(machine.formulas)[:_MOST_LABELLED]
    # What the words of one cell plainly name, the bare letter of another does not.
    worded = {
        item
        for cell in (*binding.cells, *computed)
        for item in naming.named(machine.label(cell), method.shown)[:1]
        if naming.ideas_of(machine.label(cell)) and not naming.rests_on_a_symbol(machine.label(cell), item)
    }

    def is_outdone(cell: Address, bound: Bound) -> bool:
        return (
            bound.item in worded
            and bound.item.quantity.si == "-"
            and naming.rests_on_a_symbol(machine.label(cell), bound.item)
        )

    binding.cells = {cell: bound for cell, bound in binding.cells.items() if not is_outdone(cell, bound)} | dict(given)
    fed, typed = set(machine.reached(binding.cells)), binding.names
    # Where a factor is worked out from the data, another formula with one of its symbols is something else.
    worked_out = {x for cell in computed if cell in fed for x in naming.named(machine.label(cell), method.shown)}
    for address in machine.in_order(set(computed) - fed):
        bound = None if address in fed else _by_label(machine, method, address, tonnes)
        if bound and bound.item in worked_out and bound.unit == "-" and not naming.ideas_of(machine.label(address)):
            continue
        if bound and bound.item.name not in typed and machine.children(address) and not is_outdone(address, bound):
            binding.cells[address] = bound
            fed.update(machine.reached([address]))
    for cell in form.unread[:_MOST_LABELLED]:
        if bound := _by_label(machine, method, cell.address, tonnes):
            binding.unread[cell.address] = bound
    _part_twins(machine, binding)
    return binding


def _part_twins(machine: Machine, binding: Binding) -> None:
    """Of two unit weights, the one that its label puts over the base, or calls the first."""
    for name, twin in binding.method.twins.items():
        cells = [cell for cell, bound in (binding.cells | binding.unread).items() if bound.item.name == name]
        upper = [cell for cell in cells if naming.is_over_the_base(machine.label(cell))]
        if len(cells) == 2 and len(upper) == 1 and upper[0] not in binding.fixed:
            own = binding.cells if upper[0] in binding.cells else binding.unread
            own[upper[0]] = own[upper[0]]._replace(item=binding.method.by_name[twin])


def applies(machine: Machine, binding: Binding) -> bool:
    method = binding.method
    names = set(binding.every_name)
    for cell in machine.reached(binding.cells)[:_MOST_LABELLED] if names & set(method.core) else ():
        names |= {item.kind for item in naming.named(machine.label(cell), method.shown)}
    is_told = not method.telling or not names.isdisjoint(method.telling)
    return bool(binding.cells) and is_told and len(names & set(method.core)) >= method.least


def is_usual(machine: Machine, cell: Address, bound: Bound) -> bool:
    low, high = bound.item.usual or (0, math.inf)
    value = abs(number_in(machine.value(cell))) * bound.size
    return not value or not (value < low or value > high)


def is_doubtful(machine: Machine, cell: Address, bound: Bound) -> bool:
    """A length or a force whose value is odd, or whose words do not say what its letter does."""
    if bound.item.quantity.si not in ("m", "kN"):
        return False
    return not is_usual(machine, cell, bound) or naming.rests_on_a_symbol(machine.label(cell), bound.item)


def overrules(machine: Machine, binding: Binding, cell: Address, bound: Bound | None) -> bool:
    """Whether that reading goes against a label that leaves no doubt."""
    own = binding.cells.get(cell)
    if not own or not bound or bound.item in naming.hinted(machine.label(cell), binding.method.shown):
        return False
    return not is_doubtful(machine, cell, own) and not _has_a_rival(machine, binding, cell)


def _has_a_rival(machine: Machine, binding: Binding, cell: Address) -> bool:
    """Whether a cell with another value was taken for the same datum, in a method that has no strata."""
    values = {machine.value(other) for other in binding.of(binding.cells[cell].item.name)}
    return len(values) > 1 and (not binding.method.law or binding.cells[cell].item.name in ("B", "L", "q", "Df"))


def _is_of_another(label: Label, method: Method) -> bool:
    """Whether its words name a datum of another method, as «Índice de compresión» does beside an elastic one."""
    named = (item for other in METHODS for item in naming.named(label, other.shown) if item.is_datum)
    return any(
        not method.of_kind(x.kind) and not naming.rests_on_a_symbol(label, x) for x in named
    ) and not naming.hinted(label, method.shown)


def other_readings(
    machine: Machine, binding: Binding, tonnes: bool, in_doubt: Set[Address]
) -> Iterator[Mapping[Address, Bound | None]]:
    """What the labels may have left out or got wrong, for the form's own behaviour to decide."""
    form, method = machine.form, binding.method
    free = [x for x in form.inputs[:200] if x.address in in_doubt - binding.cells.keys() and number_in(x.value) > 0]
    free = [x for x in free if not _is_of_another(x.label, method)]
    typable = [
        x.name for x in method.shown if x.is_datum and "#" not in x.name and (not x.ways or x.name in _ALSO_TYPED)
    ]
    typable = [name for name in typable if name not in method.twins.values()]
    parted = {twin: method.by_name[name] for name, twin in method.twins.items() if name in binding.names}
    if tied := {
        x: own._replace(item=parted[own.item.name]) for x, own in binding.cells.items() if own.item.name in parted
    }:
        yield {**tied}
    suspects = [x for x in binding.cells if x in in_doubt and x not in binding.fixed]
    doubtful = [x for x in suspects if is_doubtful(machine, x, binding.cells[x]) or _has_a_rival(machine, binding, x)]

    def as_others(cells: list[Address], only_hinted: bool) -> Iterator[Mapping[Address, Bound | None]]:
        for cell in cells:
            label, own = machine.label(cell), binding.cells[cell].item
            alike = [x for x in method.shown if x.quantity is own.quantity and not only_hinted]
            for item in dict.fromkeys((*naming.hinted(label, method.shown), *alike)):
                is_free = item.name not in binding.names or (method.law and {item.name, own.name} <= _DEPTHS)
                if item.name in typable and item is not own and is_free:
                    found = readings(item, label, number_in(machine.value(cell)), tonnes)
                    column = [x for x in binding.of(own.name) if x[::2] == cell[::2]] if method.law else []
                    if len(column) > 1 and found:
                        yield dict.fromkeys(column, found[0])
                    yield from ({cell: other} for other in found[: len(column) < 3] if is_usual(machine, cell, other))

    worked_out = {
        x for cell in machine.reached(binding.cells)[:200] for x in naming.named(form.label(cell), method.shown)
    }
    for address in suspects:
        if binding.cells[address].item in worked_out and binding.cells[address].item.quantity.si == "-":
            yield {address: None}
    yield from as_others(suspects, only_hinted=True)
    yield from as_others(doubtful, only_hinted=False)
    for name in dict.fromkeys((*method.core, *method.vital, "B", "L", "q", "sigma0", "Df", "gamma", *typable)):
        item = None if name in method.twins.values() else method.by_name.get(name)
        for cell in free if item and item.is_datum and name not in binding.names else ():
            assert item is not None
            is_something_else = is_pasted(cell.value) or (
                naming.named(cell.label, method.shown) and machine.looks_computed(cell.address)
            )
            if naming.fits_unit(cell.label, item) and not is_something_else:
                for bound in readings(item, cell.label, number_in(cell.value), tonnes)[:1]:
                    if bound.is_stated or bound.unit == item.quantity.unit(tonnes):
                        yield {cell.address: bound._replace(is_stated=False)}
    for address, bound in binding.cells.items():
        value = number_in(machine.value(address))
        if not bound.is_stated and bound.item.quantity.si not in ("m", "°", "-"):
            for other in readings(bound.item, form.label(address), value, tonnes)[:3]:
                if other.size != bound.size:
                    yield {address: other}
    for address in suspects:
        if _has_a_rival(machine, binding, address):
            yield {address: None}
    for first, second in combinations(doubtful, 2):
        own, other = binding.cells[first], binding.cells[second]
        swapped = {first: own._replace(item=other.item), second: other._replace(item=own.item)}
        if own.item.quantity is other.item.quantity and all(is_usual(machine, *x) for x in swapped.items()):
            yield {**swapped}
    weights = {cell: bound for cell, bound in binding.cells.items() if bound.item.quantity.mks_factor == G}
    metric = {cell: bound for cell, bound in weights.items() if bound.unit.lower().startswith(_TONNES)}
    if 0 < len(metric) < len(weights):
        yield {cell: bound._replace(size=bound.size * 10 / G) for cell, bound in metric.items()}
    yield from as_others(
        [x for x in suspects if binding.cells[x].item.quantity.si in ("m", "kN/m³")], only_hinted=False
    )

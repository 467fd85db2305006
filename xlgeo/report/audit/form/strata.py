"""Sorting the data of a settlement form into strata: by their rows or columns, their numbers, or the soils named."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from xlgeo.audit.sweep import naming
from xlgeo.audit.sweep.layered import Law, method_for
from xlgeo.audit.sweep.profile import WEIGHTS, Profile
from xlgeo.report.audit.form.binding import Binding, Bound, number_in
from xlgeo.report.audit.form.copies import are_copies
from xlgeo.report.audit.form.machine import Machine
from xlgeo.workbook.form import Address

_SOILS = frozenset(("arena", "arcilla", "relleno", "limo", "grava", "silt", "gravel", "costra", "turba", "roca"))
_OF_THE_FORM = ("B", "L", "V", "q", "Df", "naf", "gamma_w", "sigma_base", "cf", "cd", "F1", "F2", "mu", "t", "peak")
_DEPTHS = ("H", "bottom", "top", "z")
_MOST_LAYERS = 12

_Cells = dict[Address, Bound]


class _Reader:
    def __init__(self, machine: Machine, binding: Binding, law: Law) -> None:
        self.machine, self.binding, self.law = machine, binding, law
        self.cells = {cell: x for cell, x in (binding.cells | binding.unread).items() if self._counts(cell, x)}
        self.kinds: dict[str, list[Address]] = defaultdict(list)
        for cell in sorted(self.cells):
            self.kinds[self.cells[cell].item.name].append(cell)
        self.anchors = self._anchors()

    def ideas(self, cell: Address) -> frozenset[str]:
        return naming.ideas_of(self.machine.label(cell))

    def _counts(self, cell: Address, bound: Bound) -> bool:
        """The footing's own thickness is no stratum's, and the 0 that starts a running sum is no datum."""
        ideas = self.ideas(cell)
        if bound.item.name in ("top", "z", "sigma0") and self.machine.value(cell) == 0:
            return False
        return bound.item.name != "H" or "zapata" not in ideas or bool(ideas & (_SOILS | {"estrato", "inferior"}))

    def _number(self, cell: Address) -> str:
        found = re.findall(r"(?<![\d./^])0?([1-9])(?![\d.:])", " ".join(self.machine.label(cell).whole[:2]))
        return found[-1] if found else ""

    def _soils(self, cell: Address) -> frozenset[str]:
        own = self.ideas(cell) & _SOILS
        return own or naming.ideas_in(self.machine.label(cell).context) & _SOILS

    def _anchors(self) -> list[Address]:
        """One cell for each stratum, from the top."""
        kind = max((*_DEPTHS, *self.law.yielding), key=lambda kind: len(self.kinds[kind]))
        cells = self.kinds[kind][:_MOST_LAYERS]
        numbers = [self._number(cell) for cell in cells]
        if all(numbers) and len(set(numbers)) == len(cells):
            return sorted(cells, key=self._number)
        is_a_table = any(self._in_line(cells[0], cell, cells) for cell in self.cells if cell not in cells)
        return cells if is_a_table else sorted(cells, key=lambda cell: "arcilla" in self._soils(cell))

    def _in_line(self, anchor: Address, cell: Address, anchors: Sequence[Address]) -> bool:
        """Whether they are in one row of a table of strata, or in one column of a table that runs across."""
        if anchor.sheet != cell.sheet or len(anchors) < 2:
            return False
        if len({x.row for x in anchors}) == 1:
            return cell.column == anchor.column
        rows = [x.row for x in anchors]
        return cell.row == anchor.row and max(rows) - min(rows) < len(rows) + 2 and self._is_tabled(anchor)

    def _is_tabled(self, anchor: Address) -> bool:
        """Two lists side by side are no table: there a text comes before each value."""
        beside = (anchor._replace(column=anchor.column + step) for step in (-1, 1) if anchor.column + step)
        return any(type(self.machine.value(cell)) is float for cell in beside)

    def _owner(self, cell: Address) -> int | None:
        """The stratum of a datum; None if it is of the whole form."""
        anchors, kind = self.anchors, self.cells[cell].item.name
        if cell in anchors:
            return anchors.index(cell)
        if kind in _OF_THE_FORM or not anchors:
            return None
        peers, ideas = self.kinds[kind], self.ideas(cell)
        tests = (
            lambda anchor: self._in_line(anchor, cell, anchors),
            lambda anchor: self._number(cell) and self._number(cell) == self._number(anchor),
            lambda anchor: self._soils(cell) & self._soils(anchor),
        )
        for test in tests:
            if len(found := [index for index, anchor in enumerate(anchors) if test(anchor)]) == 1:
                return found[0]
        if len(anchors) == 1:
            is_cover = self._soils(cell) - {"arcilla"} or ideas & {"superior", "desplante"}
            is_own = "arcilla" in self._soils(cell) or (cell == peers[-1] and len(peers) > 1)
            return 0 if kind not in WEIGHTS or (is_own and not is_cover) else None
        if len(peers) == len(anchors) + 1 and kind in WEIGHTS:
            return peers.index(cell) - 1 if peers.index(cell) else None
        if len(peers) == len(anchors):
            return peers.index(cell)
        if "arcilla" in self._soils(cell) and len(peers) == 1 and kind in WEIGHTS and not self._is_tabled(anchors[0]):
            return len(anchors) - 1
        clays = [index for index, anchor in enumerate(anchors) if "arcilla" in self._soils(anchor)]
        return clays[0] if kind not in WEIGHTS and len(clays) == 1 else None

    def _parts(self) -> int:
        """How many times the formula of a layer's settlement is copied, where one stratum has the data for it."""
        sources = [cell for kind in self.law.yielding for cell in self.kinds[kind]]
        thick = set(self.machine.reached(self.kinds["H"] + self.kinds["bottom"]))
        for cell in (x for x in self.machine.reached(sources) if x in thick):
            near = (cell._replace(row=cell.row + step) for step in (-2, -1, 1, 2))
            if any(are_copies(self.machine, cell, x) for x in near if x in thick):
                return min(self._run(cell, thick), _MOST_LAYERS)
        return 1

    def _run(self, cell: Address, among: set[Address]) -> int:
        """The length of the column of formulas that a cell is in, less a total under it."""
        rows = [cell.row]
        for step in (-1, 1):
            other = cell._replace(row=cell.row + step)
            while other in among and not self._adds_up(other):
                rows.append(other.row)
                other = other._replace(row=other.row + step)
        return len(rows)

    def _adds_up(self, cell: Address) -> bool:
        return sum(x.column == cell.column and x.sheet == cell.sheet for x in self.machine.parents(cell)) > 1

    def bindings(self) -> Iterator[Binding]:
        strata: list[dict[str, str]] = [{} for _ in range(max(len(self.anchors), 1))]
        shared: dict[str, str] = {}
        names: dict[Address, str] = {}
        for cell, bound in self.cells.items():
            kind, owner = bound.item.name, self._owner(cell)
            if kind == "sigma0" and owner is None and len(strata) > 1:
                kind = "sigma_base"
            is_alone = len(self.kinds[kind]) == 1 and kind not in WEIGHTS
            names[cell] = kind if owner is None or (is_alone and len(strata) == 1) else f"{kind}#d{owner + 1}"
            (shared if owner is None or names[cell] == kind else strata[owner])[kind] = names[cell]
        own = [index for index, stratum in enumerate(strata) if not stratum.keys().isdisjoint(self.law.yielding)]
        clays = [index for index, anchor in enumerate(self.anchors) if "arcilla" in self._soils(anchor)]
        cut = (own or clays or [0])[0]
        parts = self._parts() if len(own) == 1 or len(strata) == 1 else 1
        if parts > 1 and "sigma0" in shared and shared.keys() & WEIGHTS:
            names = {cell: "sigma_base" if name == "sigma0" else name for cell, name in names.items()}
            shared["sigma_base"] = shared.pop("sigma0").replace("sigma0", "sigma_base")
        from_base = frozenset(
            name
            for cell, name in names.items()
            if name.startswith(("z", "top")) and self.ideas(cell) & {"desplante", "base", "zapata"}
        )
        profile = Profile(strata, shared, "surface", cut, parts, from_base, self._holder())
        for origin in self._origins(profile):
            method = method_for(self.law, replace(profile, origin=origin))
            every = {cell: self.cells[cell]._replace(item=method.by_name[name]) for cell, name in names.items()}
            read = {cell: own for cell, own in every.items() if cell in self.binding.cells}
            unread = {cell: own for cell, own in every.items() if cell not in read}
            yield Binding(method, read, unread, self.binding.steps, self.binding.fixed)

    def _value(self, cell: Address) -> float:
        return number_in(self.machine.value(cell)) * self.cells[cell].size

    def _holder(self) -> int:
        depth = 0.0
        for index, anchor in enumerate(self.anchors if self.kinds["Df"] else ()):
            depth = self._value(anchor) + depth * (self.cells[anchor].item.name == "H")
            if depth >= self._value(self.kinds["Df"][0]) - 1e-6:
                return index
        return 0

    def _origins(self, profile: Profile) -> list[str]:
        """The likelier first, since it wins where the form's own behaviour does not tell."""
        if "Df" not in profile.shared:
            return ["surface", "first"] if len(profile.strata) > 1 else ["surface"]
        says_so = any("inferior" in self.ideas(cell) for cell in self.anchors[:1] if cell in self.kinds["H"])
        is_alone = len(profile.strata) == 1 and profile.layers[0].data.keys().isdisjoint(("top", "z"))
        return ["base", "surface"] if says_so or is_alone else ["surface", "base"]


def laid_out(machine: Machine, binding: Binding) -> list[Binding]:
    """The readings of a form's strata. Any other method has just the one that its labels gave."""
    law = binding.method.law
    return list(_Reader(machine, binding, law).bindings()) if isinstance(law, Law) else [binding]

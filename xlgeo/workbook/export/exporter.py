"""Each call's replacement: a reference to a function's sheet, or to a frozen value."""

from collections.abc import Hashable
from contextlib import suppress
from typing import Any

from xlgeo.core import api
from xlgeo.core.arguments import Text
from xlgeo.core.declaration import Declaration
from xlgeo.core.errors import EntradaInvalida
from xlgeo.core.recording import Label
from xlgeo.core.tables import TableOf
from xlgeo.core.units import RATIO, Quantity
from xlgeo.sheet.cells import cell_values, run_row
from xlgeo.sheet.conversion import geo_unid
from xlgeo.sheet.steps import text_argument
from xlgeo.workbook.book import Book
from xlgeo.workbook.calc.values import Unknown
from xlgeo.workbook.export.formulas import literal
from xlgeo.workbook.export.frozen import Ledger, all_unchanged, is_literal
from xlgeo.workbook.export.group import Group
from xlgeo.workbook.export.model import RESULT
from xlgeo.workbook.export.native import NOTICE, FunctionSheet
from xlgeo.workbook.export.planning import Layouts, NotNative, Plan, Request, plan, request
from xlgeo.workbook.export.profiles import Inputs
from xlgeo.workbook.export.sites import Site
from xlgeo.workbook.export.values import ValueSheet, fits_a_row
from xlgeo.workbook.package import WorkbookError
from xlgeo.workbook.recalc import Calculation

_MOST_SHEETS = 8  # of one function
_ASKED = "se pidieron valores fijos"
_UNREADABLE = "su tabla o una de sus opciones falta o no es válida"


class Exporter:
    """Every formula is rewritten twice: by `survey`, to learn which columns each sheet needs, then by `replace`.

    After `finish`, `frozen` has the reason of each cell that holds a fixed value.
    """

    def __init__(self, book: Book, native: bool) -> None:
        self.native = native
        self.ledger = Ledger(book)
        self.groups: dict[Hashable, Group] = {}
        self.frozen: dict[str, str] = {}
        self.replaced = 0
        self._plans: dict[Hashable, Plan | NotNative | None] = {}
        self._layouts: Layouts = {}
        self._kinds: dict[Hashable, int] = {}
        self._models: dict[Hashable, Site] = {}  # by column of calls, one that can be read
        self._labels: dict[tuple[Declaration, Any], Label] = {}
        self._sheets: dict[Hashable, FunctionSheet] = {}
        self._value_sheets: dict[Hashable, ValueSheet] = {}
        self._rows: dict[Hashable, int] = {}
        self._blocks: dict[Hashable, str] = {}
        self._native_cells: list[tuple[str, FunctionSheet, list[int]]] = []
        self._inner_calls = 0

    def _plan(self, site: Site, asked: Request, values: tuple[Any, ...] | None = None) -> Plan | None:
        """The same for all the cells that ask about one call. None if it has a table or a choice that is not valid."""
        texts = site.texts[asked.lead :]
        key = (asked.function, asked.mks, texts, values is None)
        try:
            found = self._plans[key]
        except KeyError:
            found = self._plans[key] = self._new_plan(asked, texts, values or site.values[asked.lead :])
        if isinstance(found, NotNative):
            raise NotNative(str(found))
        return found

    def _new_plan(self, asked: Request, texts: tuple[str, ...], values: tuple[Any, ...]) -> Plan | NotNative | None:
        try:
            found = plan(asked.function, asked.mks, texts, values, self._layouts)
        except EntradaInvalida:
            return None
        except NotNative as reason:
            return reason
        found.group = self._kinds.setdefault(found.group, len(self._kinds))  # a number, which is quick to look up
        return found

    def _output(self, site: Site, asked: Request) -> dict[tuple[str, int], Quantity]:
        """What a call wants of its row, unless that is a table."""
        function = asked.function
        if site.name == "GEO_AVISO":
            return {NOTICE: RATIO}
        if site.name == "GEO_BLOQUE" and not (function.returns_table and type(site.values[1]) is float):
            raise NotNative("sus primeros argumentos no son válidos")
        if site.name != "GEO_PASO":
            return {} if function.returns_table else {RESULT: function.quantity}
        try:
            key = (function, text_argument("paso", site.values[1]))
            if key not in self._labels:
                run = run_row(function, cell_values(function, site.values[asked.lead :]), asked.mks)
                self._labels[key] = api.find_label(function, key[1], run.labels)
        except EntradaInvalida:
            raise NotNative("pide un paso que la función no tiene") from None
        return {(self._labels[key].name, 0): self._labels[key].quantity}

    def survey(self, site: Site) -> str:
        if Unknown in map(type, site.values):
            unknown = next(value for value in site.values if isinstance(value, Unknown))
            raise WorkbookError(f"No se puede exportar {site.origin}: uno de sus datos {unknown.reason}.")
        if self.native:
            with suppress(NotNative):
                self._survey(site, request(site))
        # What an inner call gives can change, so any reference stands for it. Each has its own, as its value differs.
        self._inner_calls += not site.is_outermost
        return f"A{1 + self._inner_calls % 1_000_000}"

    def _survey(self, site: Site, asked: Request) -> None:
        known = len(self._plans)
        if (found := self._plan(site, asked)) is None:
            return
        outputs = self._output(site, asked)
        if found.group not in self.groups:
            if sum(group.function is found.function for group in self.groups.values()) >= _MOST_SHEETS:
                return
            self.groups[found.group] = Group(found)
        group = self.groups[found.group]
        if len(self._plans) > known or not group.calls:
            group.take(found)
        group.outputs |= outputs
        self._models.setdefault(site.column, site)

    def _borrowed_plan(self, site: Site, asked: Request) -> Plan:
        """A spare row has no table yet. It gets the formulas of the rows above it, so that it can be filled in."""
        model = self._models.get(site.column)
        if model is not None and model.values[: asked.lead] == site.values[: asked.lead]:
            own, other = site.values[asked.lead :], model.values[asked.lead :]
            pairs = zip(asked.function.parameters, own, other, strict=False)
            values = tuple(theirs if isinstance(p.spec, TableOf | Text) else ours for p, ours, theirs in pairs)
            if found := self._plan(site, asked, values):
                return found
        raise NotNative(_UNREADABLE)

    def _native(self, site: Site) -> str:
        asked = request(site)
        found = self._plan(site, asked) or self._borrowed_plan(site, asked)
        outputs = self._output(site, asked)
        group = self.groups.get(found.group)
        if group is None or not outputs.keys() <= group.outputs.keys():
            raise NotNative(f"sus textos o la forma de sus tablas pedirían más de {_MOST_SHEETS} hojas de cálculo")
        if found.group not in self._sheets:
            self._sheets[found.group] = FunctionSheet(self.ledger, group)
        sheet = self._sheets[found.group]
        is_single = len(found.rows) == len(found.rows[0]) == 1 and bool(outputs)
        origin_row = site.origin_row if is_single else None
        if origin_row:
            row = self._row(site, asked, sheet, found, found.rows[0][0], origin_row)
            self._native_cells.append((f"{site.origin}: {site.name}", sheet, [row]))
            return sheet.grid.for_row(row, sheet.origin_row, sheet.outputs[next(iter(outputs))])
        rows = [[self._row(site, asked, sheet, found, inputs, None) for inputs in line] for line in found.rows]
        self._native_cells.append((f"{site.origin}: {site.name}", sheet, [row for line in rows for row in line]))
        cells = (
            self._cells(sheet, found, rows, next(iter(outputs))) if outputs else self._table(site, sheet, found, rows)
        )
        if len(cells) == len(cells[0]) == 1:
            return cells[0][0]
        key = (site.name, site.texts)
        if key not in self._blocks:
            self._blocks[key] = self.ledger.block(site.origin, site.name, cells)
        return self._blocks[key]

    def _row(
        self, site: Site, asked: Request, sheet: FunctionSheet, found: Plan, inputs: Inputs, origin_row: str | None
    ) -> int:
        names = site.texts[: asked.lead]
        tests = () if all(map(is_literal, names)) else tuple(all_unchanged(names, site.values[: asked.lead]))
        key = (id(inputs), tests, origin_row)
        if key not in self._rows:
            given = dict(
                zip(found.function.by_name, cell_values(found.function, site.values[asked.lead :]), strict=True)
            )
            given |= {name: value for name, (_, value) in inputs.items()}
            row = self._rows[key] = sheet.add(found, inputs, list(given.values()), site.origin, tests)
            if origin_row:
                sheet.grid.put(row, sheet.origin_row, origin_row)
        return self._rows[key]

    @staticmethod
    def _cells(sheet: FunctionSheet, found: Plan, rows: list[list[int]], output: tuple[str, int]) -> list[list[str]]:
        def shown(row: int, inputs: Inputs) -> str:
            result = sheet.grid.address(row, sheet.outputs[output])
            if all(found.parameters[name].optional for name in found.ranges):
                return result
            blanks = ",".join(f'IFERROR({inputs[name][0]}="",FALSE)' for name in found.ranges)
            return f'IF(AND({blanks}),"",{result})'

        return [list(map(shown, numbers, line)) for numbers, line in zip(rows, found.rows, strict=True)]

    @staticmethod
    def _table(site: Site, sheet: FunctionSheet, found: Plan, rows: list[list[int]]) -> list[list[str]]:
        assert found.table is not None
        is_padded, row = site.name == "GEO_BLOQUE", rows[0][0]

        def shown(entry: Any) -> str:
            if isinstance(entry, str):
                return entry
            address = sheet.grid.address(row, sheet.outputs[entry])
            return f"_xlfn.IFNA({address},{sheet.no_result(row)})" if is_padded else address

        cells = [list(map(shown, line)) for line in found.table]
        padding = int(site.values[1]) - len(cells) if is_padded else 0
        return cells + [['""'] * len(cells[0]) for _ in range(padding)]

    def _conversion(self, site: Site) -> str:
        try:
            factor = geo_unid(1.0, *site.values[1:])
        except (EntradaInvalida, TypeError):
            raise NotNative("sus unidades no son válidas") from None
        if isinstance(site.values[0], list | str):
            raise NotNative("convierte un texto o un rango")
        value = site.texts[0]
        valid = self.ledger.test(site.origin, list(all_unchanged(site.texts[1:], site.values[1:])))
        self.replaced += 1
        return f"IF({valid},IF(ISNUMBER({value}),({value})*{literal(factor)},#VALUE!),NA())"

    def _frozen_in_a_row(self, site: Site) -> str | None:
        try:
            function, mks, lead = request(site)
        except NotNative:
            return None
        texts, values = site.texts[lead:], site.values[lead:]
        if site.origin_row is None or not all(map(is_literal, site.texts[:lead])):
            return None
        key = (function, mks, texts, site.origin_row)
        if key not in self._rows:
            if not fits_a_row(function, texts, values):
                return None
            if (function, mks) not in self._value_sheets:
                self._value_sheets[function, mks] = ValueSheet(self.ledger, function, mks)
            self._rows[key] = self._value_sheets[function, mks].add(site.origin, site.origin_row, texts, values)
        name = {0: function.symbol, 1: "aviso"}.get(lead) or f"paso {site.values[1]}"
        return self._value_sheets[function, mks].result(self._rows[key], name, site.result())

    def _frozen(self, site: Site) -> str:
        if text := self._frozen_in_a_row(site):
            return text
        key = (site.name, site.texts)
        if key not in self._blocks:
            tests = list(all_unchanged(site.texts, site.values))
            self._blocks[key] = self.ledger.freeze(site.origin, site.name, tests, site.result())
        return self._blocks[key]

    def replace(self, site: Site) -> str:
        reason = _ASKED
        if self.native:
            try:
                return self._conversion(site) if site.name == "GEO_UNID" else self._native(site)
            except NotNative as refusal:
                reason = str(refusal)
        self.frozen[f"{site.origin}: {site.name}"] = reason
        return self._frozen(site)

    def finish(self) -> None:
        for values in self._value_sheets.values():
            values.finish()
        solved = {sheet: sheet.finish() for sheet in self._sheets.values()}
        for place, sheet, rows in self._native_cells:
            if found := next((solved[sheet][row] for row in rows if row in solved[sheet]), None):
                self.frozen[place] = f"un método numérico halla una parte ({found}); lo demás se recalcula"
            else:
                self.replaced += 1

    def settle(self, calculation: Calculation) -> None:
        """Give the new sheets the results of the rewritten workbook."""
        for values in self._value_sheets.values():
            values.grid.settle(calculation.context)
        for sheet in self._sheets.values():
            sheet.settle(calculation)

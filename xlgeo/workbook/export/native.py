"""A function's sheet: a row for each distinct call, and a labelled column for each argument and step."""

import re
from collections.abc import Sequence
from typing import Any

from xlgeo.core.arguments import Arg, Parameter
from xlgeo.core.recording import Finding
from xlgeo.core.text import symbol_for
from xlgeo.core.trace.graph import Node, evaluate
from xlgeo.core.units import Quantity
from xlgeo.workbook.export.columns import FIRST
from xlgeo.workbook.export.formulas import Translator, literal
from xlgeo.workbook.export.frozen import Ledger, in_batches, is_literal, is_plain
from xlgeo.workbook.export.grid import Grid, cell
from xlgeo.workbook.export.group import Group
from xlgeo.workbook.export.model import RESULT
from xlgeo.workbook.export.planning import Plan
from xlgeo.workbook.export.profiles import Inputs
from xlgeo.workbook.export.reading import as_typed, reading
from xlgeo.workbook.export.review import Line, add_review
from xlgeo.workbook.export.solved import Solved
from xlgeo.workbook.recalc import Calculation

_NOTE = (
    "Fórmulas ordinarias equivalentes a la función; los pasos están en kN y m. «—» es un paso que no interviene, "
    "#N/A un dato opcional vacío, y una celda naranja un valor fijo. Las columnas auxiliares están plegadas."
)
_CHANGED = (
    "Cambió algo que este libro ya no recalcula: un texto, o el tamaño, los encabezados o una columna vacía de una "
    "tabla. Use el libro original."
)
_UNSOLVED = "Con estos datos hace falta un método numérico, que este libro ya no recalcula. Use el libro original."
NOTICE = ("aviso", -1)
_MOST_NAMES = 120  # more would not fit in a formula
_WORTH_A_REVIEW = 12  # steps; fewer can be read along their row


def _wording(finding: Finding) -> str:
    text = re.sub(r"\{(\w+)\}", r"\1", finding.message).rstrip(".")
    if finding.spec is not None:
        text += " está fuera de sus límites" if finding.code else " está fuera de lo habitual"
    in_part = finding.part and (finding.code or finding.spec is None)
    return literal((f"{finding.part}: " if in_part else "") + text + ". ")


def _solvers_under(node: Node, operands: list[frozenset[int]]) -> frozenset[int]:
    own = frozenset({id(node)} if node.op == "solve" else ())
    return own.union(*operands)


class FunctionSheet:
    def __init__(self, ledger: Ledger, group: Group) -> None:
        self.ledger, self.group, self.function, self.mks = ledger, group, group.function, group.mks
        self.model, self.inputs = group.model(), group.inputs
        name = self.function.sheet_name(self.mks)
        self.grid = grid = Grid(ledger.book, name, f"{name}: {self.function.summary}", _NOTE)
        self.outputs = {key: self._output_column(key, quantity) for key, quantity in group.outputs.items()}
        self.origin_row = grid.helper("Fila de origen")
        self._valid = grid.column("Lo que no se recalcula sigue vigente", "vigente")
        self._typed = {key: grid.column(p.spec.help, key, p.unit(self.mks)) for key, p in self.inputs.items()}
        self._read = {name: grid.column("Filas de la tabla", name) for name in group.tables}
        for key, parameter in self.inputs.items():
            formula = reading(parameter, cell(self._typed[key]), self.mks)
            self._read[key] = grid.column("Dato validado", key, parameter.unit(False), formula, folded=True)

        self._findings = [finding for finding in self.model.findings if finding.code or NOTICE in group.outputs]
        shown = [node for key, node in self.model.outputs.items() if key[1] == 0 or key in group.outputs]
        roots = [*shown, *(finding.hit for finding in self._findings)]
        self._items: dict[int, Node] = {}
        self._step_columns: dict[str, int] = {}
        self.translator = Translator(roots, [key for key, p in self.inputs.items() if p.may_be_blank], self._place)
        self._solved = Solved(grid, group, self.translator, self._items, self._typed)
        self._rests_on = evaluate(roots, rule=_solvers_under)
        self._rows: list[tuple[int, list[Any], Inputs]] = []
        self._state = self._write_outputs()
        self._blank_if_valid = grid.helper("Vacío si hay resultado", f'IF({self._state}=0,"")')

    def _output_column(self, key: tuple[str, int], quantity: Quantity) -> int:
        name = f"{key[0]} {key[1]}" if key[1] > 0 else key[0] or self.function.symbol
        label = self.model.labels.get(name)
        text = label.in_part(label.caption) if label else "Valor que se entrega"
        return self.grid.column(text, name, quantity.unit(self.mks))

    def _place(self, node: Node, formula: str) -> str:
        if node.op == "input":
            return cell(self._read[node.data.name])
        if node.op == "step":
            label = node.data
            column = self.grid.column(label.in_part(label.caption), label.name, label.quantity.si, formula)
            self._step_columns.setdefault(label.name, column)
            return cell(column)
        if node.op == "item":
            column = self.grid.column("Resuelto numéricamente: valor fijo", node.data, "-", "NA()")
            self._items[column] = node
            return cell(column)
        return cell(self.grid.helper("Auxiliar", formula))

    def _joined(self, description: str, parts: Sequence[str], sign: str, empty: str) -> str:
        """The address of a column with `parts` added or strung together, in as many columns as they need."""
        total = empty
        for batch in list(in_batches(parts)) or [[]]:
            total = cell(self.grid.helper(description, sign.join([total, *batch])))
        return total

    def _data_checks(self) -> dict[str, str]:
        """By input, a formula that is 0 or else its error."""
        checks = {}
        for key, parameter in self.inputs.items():
            check = f"0*{cell(self._read[key])}"
            if parameter.may_be_blank:
                check = f'IF({cell(self._typed[key])}="",0,{check})'
            if "." in key:  # past the end of this row's table there is nothing, not even what is required
                table, _, number = key.split(".")
                check = f'IF({cell(self._read[table])}<{number},IF({cell(self._typed[key])}="",0,NA()),{check})'
            checks[key] = check
        return checks

    def _if_current(self, node: Node, formula: str, otherwise: str) -> str:
        """`formula`, while the solutions that `node` rests on hold."""
        columns = sorted(self._solved.current[solver] for solver in self._rests_on[id(node)])
        return f"IF(AND({','.join(map(cell, columns))}),{formula},{otherwise})" if columns else formula

    def _shown(self, key: tuple[str, int], quantity: Quantity) -> str:
        """An output as the user receives it."""
        if key not in self.model.outputs:
            return "NA()"
        value = self.translator.text(self.model.outputs[key])
        if quantity.labels:
            return f"CHOOSE(1+({value}),{','.join(map(literal, quantity.labels))})"
        if 1 < len(set(quantity.words.values())) <= _MOST_NAMES:  # the combinations, which are numbered from 1
            return f"CHOOSE({value},{','.join(map(literal, quantity.words))})"
        scaled = f"({value})/{literal(quantity.mks_factor)}" if quantity.factor(self.mks) != 1 else value
        for word, meaning in list(quantity.words.items())[:1]:
            return f"IF(({value})={literal(meaning)},{literal(word)},{scaled})"
        return scaled

    def _write_outputs(self) -> str:
        """Gives the address of the column that is 0 for a row with all its results."""
        text, checks = self.translator.text, self._data_checks()
        data = self._joined("0 si los datos son válidos", list(checks.values()), "+", "0")
        refusals = [
            self._if_current(f.hit, f"IF({text(f.hit)},{literal(f.code)},0)", "0") for f in self._findings if f.code
        ]
        # The first error in a sum is the one that shows.
        parts = [data, f"IF({cell(self._valid)},0,NA())", self._joined("0 si el caso es posible", refusals, "+", "0")]
        if (result := self.model.outputs.get(RESULT)) is not None:
            parts.append(self._if_current(result, f"0*({text(result)})", "0"))
        possible = cell(self.grid.helper("0 si el caso es posible", "+".join(parts)))
        stale = [f"IF({cell(column)},0,NA())" for column in self._solved.current.values()]
        state = cell(
            self.grid.column("0 si hay resultado", "estado", "-", self._joined("Auxiliar", stale, "+", possible))
        )
        for key, quantity in self.group.outputs.items():
            if key == NOTICE:
                formula = self._notice(checks, data, possible, state)
            elif key == RESULT or key not in self.model.outputs:
                formula = f"IF({state}=0,{self._shown(key, quantity)})"
            else:  # a step that rests on no stale solution is still good
                formula = (
                    f"IF({possible}=0,{self._if_current(self.model.outputs[key], self._shown(key, quantity), 'NA()')})"
                )
            self.grid.define(self.outputs[key], formula)
        return state

    def _told(self, title: str, findings: list[Finding]) -> str:
        """The address of a column with the words of those `findings` that arise, each once."""
        hits: dict[str, list[str]] = {}
        for finding in findings:
            hits.setdefault(_wording(finding), []).append(f"IFERROR({self.translator.text(finding.hit)},FALSE)")
        parts = [f'IF(OR({",".join(own)}),{words},"")' for words, tests in hits.items() for own in in_batches(tests)]
        return self._joined(title, parts, "&", '""')

    def _notice(self, checks: dict[str, str], data: str, possible: str, state: str) -> str:
        names = [f'IF(ISERROR({check})," {key}","")' for key, check in checks.items()]
        wrong = self._joined("Datos no válidos", names, "&", '"Falta o no es válido:"')
        causes = self._told("Causas del error", [finding for finding in self._findings if finding.code])
        warnings = self._told("Advertencias", [finding for finding in self._findings if not finding.code])
        refused = f'IF({causes}="","El resultado no es un número finito.",{causes})'
        impossible = f"IF(IFERROR({cell(self._valid)},FALSE),{refused},{literal(_CHANGED)})"
        reason = f"IF(ISNUMBER({possible}),{literal(_UNSOLVED)},{impossible})"
        return f"IF(ISERROR({data}),{wrong},TRIM(IF(ISNUMBER({state}),{warnings},{reason})))"

    def add(self, plan: Plan, inputs: Inputs, values: list[Any], origin: str, tests: Sequence[str]) -> int:
        """Write the row of one call, which holds while `tests` do. `values` are its arguments as given."""
        grid, row = self.grid, self.grid.add_row(origin)
        inputs, tests = dict(inputs), [*tests, *plan.tests]
        for name, (text, layout) in plan.tables.items():
            table = self.group.tables[name]
            cells = table.cells(text, layout, self.mks)
            inputs |= cells
            columns = [self._typed[key] for key in cells] or [self.origin_row]
            tests += table.tests(text, f"{cell(columns[0], row)}:{cell(columns[-1], row)}" if cells else '""')
            grid.put(row, self._read[name], table.length(text), array=not is_plain(text))
        if len(list(in_batches(tests))) > 1:
            grid.put(row, self._valid, self.ledger.test(origin, [self._qualified(test, row) for test in tests]))
        else:
            grid.put(row, self._valid, f"AND({','.join(tests)})" if tests else "TRUE", array=not plan.is_plain)
        for key, parameter in self.inputs.items():
            (text, value), column = inputs.get(key, ("", None)), self._typed[key]
            if text and plan.is_plain and "." in key:  # a table's cell, whose long text need not be looked into
                grid.put(row, column, f'IF(({text})="","",{text})')
            else:
                typed = (text or '""') if is_literal(text) else f'IF(({text})="","",{text})'
                grid.put(row, column, typed, array=not is_plain(text))
            if spelled := as_typed(parameter, cell(column, row), value, self.mks):
                general = grid.formula_at(row, self._read[key])
                grid.put(row, self._read[key], f"IF({spelled[0]},{spelled[1]},{general})")
        self._rows.append((row, values, inputs))
        return row

    def no_result(self, row: int) -> str:
        """A cell that is "" for a row that has its results, and an error for any other."""
        return self.grid.address(row, self._blank_if_valid, moving=True)

    def _qualified(self, test: str, row: int) -> str:
        """`test` for another sheet: its one reference to this one is to the row's own cells."""
        return re.sub(rf"(?<=--\()(?=\$[A-Z]+{row}:\$[A-Z]+{row}<>)", lambda _: self.grid.prefix, test)

    def finish(self) -> dict[int, str]:
        """Fix what the solvers find and tidy the sheet. Gives, for each row that needs a solver, what it finds."""
        solved = self._solved.freeze(self._rows)
        self.grid.finish()
        found: dict[int, str] = {}
        for node in self.translator.order:  # a solver is named after the first step that rests on it
            for solver in self._rests_on[id(node)] if node.op == "step" else ():
                found.setdefault(solver, node.data.caption[0].lower() + node.data.caption[1:])
        return {
            row: "; ".join(dict.fromkeys(found.get(id(x), "una condición") for x in own)) for row, own in solved.items()
        }

    def settle(self, calculation: Calculation) -> None:
        """Once the workbook is computed. No cell reads the review, so it is added only now, with its results."""
        columns = self.grid.settle(calculation.context)
        if len(self.model.labels) >= _WORTH_A_REVIEW and self.grid.rows:
            title = f"{self.function.sheet_name(self.mks)}, paso a paso"
            sheet = add_review(self.grid, columns, title, self._lines(), self._state)
            calculation.values[sheet.name] = {(row, at): own.value for row, at, own in sheet.cells() if own.formula}

    def _default(self, parameter: Parameter) -> float | str:
        """What a blank stands for, as the reader is shown it."""
        if not parameter.optional or parameter.may_be_blank or parameter.default is None:
            return "—"
        if isinstance(parameter.spec, Arg):
            return parameter.spec.quantity.shown(parameter.default, self.mks)
        return parameter.default_text(self.mks)

    def _lines(self) -> list[Line]:
        lines = []
        for key, parameter in self.inputs.items():
            part = "Datos de {}, fila {}".format(*key.split(".")[::2]) if "." in key else "Datos"
            typed = cell(self._typed[key], FIRST)
            line = Line(
                part=part,
                description=parameter.spec.help,
                symbol=parameter.spec.symbol or symbol_for(parameter.name),
                unit=parameter.unit(self.mks),
                clause="",
                value=f'IF({typed}="",{literal(self._default(parameter))},{typed})',
                column=self._typed[key],
                is_datum=True,
            )
            lines.append(line)
        for name, label in self.model.labels.items():
            value, unit = self._shown((name, 0), label.quantity), label.quantity.unit(self.mks)
            if value != "NA()":
                lines.append(
                    Line(
                        label.part, label.caption, label.symbol, unit, label.clause, value, self._step_columns.get(name)
                    )
                )
        return lines

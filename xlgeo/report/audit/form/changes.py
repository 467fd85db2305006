"""The small changes that could put a formula right, each with the slip that it would undo."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from xlgeo.core.units import ANGLE, UNIT_WEIGHT, G
from xlgeo.report.audit.form.binding import number_in
from xlgeo.report.audit.form.copies import are_alike, pattern_of
from xlgeo.report.audit.form.machine import HOLE
from xlgeo.report.audit.form.pairing import Pairing
from xlgeo.report.audit.form.sweeping import cell_of
from xlgeo.workbook.address import Area, address, quote_sheet
from xlgeo.workbook.form import Address
from xlgeo.workbook.formula import Formula, Token, corners, tokenize

_OPERATORS = {"+": "-*", "-": "+", "*": "/+^", "/": "*", "^": "*", "<": ">", ">": "<", "<=": ">", ">=": "<"}
_FUNCTIONS = {
    **{"TAN": "SIN COS ATAN", "SIN": "TAN COS", "COS": "SIN TAN", "ATAN": "TAN"},
    **{
        "LN": "LOG10",
        "LOG10": "LN",
        "LOG": "LN",
        "MIN": "MAX",
        "MAX": "MIN",
        "DEGREES": "RADIANS",
        "AND": "OR",
        "OR": "AND",
    },
}
_USUAL = (
    *("1", "2", "3", "4", "0.5", "0.4", "0.3", "0.2", "0.1", "1.3", "1.2", "1.4", "1.5", "0.7", "0.6", "0.8"),
    *("0.9", "5", "6", "45", "90", "180", "5.14", "5.7", "9.81", "10", "12", "100", "1000", "0.25", "0.75", "0"),
    *("62.4", "2.4", "24", "2400", "0.009", "0.93", "0.85", "1.25", "2.5"),
)
_PLAIN = ("1", "2", "3", "4", "6", "0.5")
_UNIT_FACTORS = ("10", "100", "1000", "10000", "12", "144", "9.81")
_OF_UNITS = re.compile(r"10+|0\.0+1|[0.]*9\.?8\.?(1|0\.?(7|6\.?65))0*|[0.]*1\.?0\.?1\.?97\d*")  # 10, g or 1/g, shifted
_TRIGONOMETRIC = ("TAN", "SIN", "COS")
_COMPARISONS = ("<", ">", "<=", ">=", "=", "<>")


class Change(NamedTuple):
    """Tokens from `start` up to `stop` become `text`. `brings` is a cell that the formula did not read there.

    With `fills` it stands for one change for each, a cell or a number, which takes the place of HOLE.
    """

    start: int
    stop: int
    text: str
    cause: str
    brings: Address | None = None
    fills: Sequence[Address | str] = ()


def reference(cell: Address, seen_from: Address) -> str:
    name = cell.sheet if cell.sheet.isalpha() else quote_sheet(cell.sheet)
    prefix = "" if cell.sheet == seen_from.sheet else f"{name}!"
    return prefix + address(cell.row, cell.column)


def _closing(tokens: Sequence[Token], start: int) -> int:
    depth = 0
    for index in range(start, len(tokens)):
        depth += (tokens[index].kind == "function" or tokens[index].text == "(") - (tokens[index].text == ")")
        if not depth:
            return index
    return len(tokens) - 1


def _joined(tokens: Sequence[Token]) -> str:
    return "".join(token.text for token in tokens)


class Changes:
    """The changes to try in one formula, by kind, the likelier kinds first.

    A form may differ from us on purpose. So nothing touches an `unknown` input or offsets it with a number, and in an
    `is_open` quantity, which has more right ways than we list, a coefficient changes only by a slip of the hand.
    """

    def __init__(
        self, pairing: Pairing, cell: Address, substitutes: Sequence[Address], unknown: set[Address], is_open: bool
    ) -> None:
        self.pairing, self.machine, self.cell = pairing, pairing.machine, cell
        self._is_open, self._has_unknowns = is_open, bool(unknown)
        self.tokens = [token for token in tokenize(self.machine.formulas[cell]) if token.kind != "space"]
        self.substitutes = [x for x in substitutes if x != cell and cell not in pairing.ancestors.get(x, ())]
        self.read: dict[int, Address] = {}
        self._barred: set[int] = set()
        for index, token in enumerate(self.tokens):
            found = token.kind in ("area", "name") and cell_of(self.machine.parsed(cell, token.text), cell.row)
            if found and found not in unknown:
                self.read[index] = found
            if found and (found in unknown or not unknown.isdisjoint(pairing.ancestors.get(found, ()))):
                self._barred.add(index)
        self.numbers = [index for index, token in enumerate(self.tokens) if token.kind == "number"]

    def _called(self, cell: Address) -> str:
        label = self.machine.label(cell)
        name = (*label.symbols, *label.whole, "")[0]
        return reference(cell, self.cell) + f" ({name})" * bool(name)

    def _text(self, start: int = 0, stop: int | None = None) -> str:
        return _joined(self.tokens[start:stop])

    def _at(self, index: int) -> str:
        return self.tokens[index].text if 0 <= index < len(self.tokens) else ""

    def applied(self, change: Change) -> str:
        return self._text(0, change.start) + change.text + self._text(change.stop)

    def filled(self, change: Change, fill: Address | str) -> Change:
        if isinstance(fill, str):
            return Change(*change[:2], change.text.replace(HOLE, fill), change.cause.replace(HOLE, fill))
        text, cause = change.text.replace(HOLE, reference(fill, self.cell)), change.cause
        return Change(*change[:2], text, cause.replace(HOLE, self._called(fill)), fill)

    def _operands(self) -> Iterator[tuple[int, int]]:
        """The cells, calls and brackets, each as a span of tokens."""
        for index, token in enumerate(self.tokens):
            if index in self.read:
                yield index, index + 1
            elif token.kind == "function" or token.text == "(":
                yield index, _closing(self.tokens, index) + 1

    def _until(self, start: int, ends: Sequence[str]) -> int:
        """Where the expression that begins at `start` meets one of those operators, or its end."""
        index = start + 1 if self._at(start) in ("+", "-") else start
        while index < len(self.tokens) and self._at(index) not in (*ends, ")", ",", *_COMPARISONS):
            is_open = self.tokens[index].kind == "function" or self._at(index) == "("
            index = (_closing(self.tokens, index) if is_open else index) + 1
        return index

    def _expressions(self) -> Iterator[tuple[int, int]]:
        """The whole formula, each argument, and the inside of each bracket."""
        for start in range(len(self.tokens)):
            begins = not start or self.tokens[start - 1].kind == "function" or self._at(start - 1) in ("(", ",")
            if begins and self.tokens[start].kind != "text" and (stop := self._until(start, ())) > start:
                yield start, stop

    def _terms(self) -> Iterator[tuple[int, int]]:
        for start, stop in self._expressions():
            while start < stop:
                yield start, (end := self._until(start, ("+", "-")))
                start = end + 1

    def of_typed_data(self) -> Iterator[Change]:
        for index in self.numbers:
            typed = float(self.tokens[index].body)
            for cell in self.substitutes:
                is_unread = cell in self.pairing.sweep.binding.unread  # the number may be what it once held
                if is_unread or math.isclose(number_in(self.machine.value(cell)), typed, rel_tol=2e-3):
                    cause = f"Tiene escrito el número {self.tokens[index].body} donde va {self._called(cell)}"
                    yield Change(index, index + 1, reference(cell, self.cell), cause, cell)

    def of_operations(self) -> Iterator[Change]:
        for index, token in enumerate(self.tokens):
            if token.kind == "symbol" and index + 1 not in self._barred:
                for other in _OPERATORS.get(token.body, ""):
                    yield Change(index, index + 1, other, f"Dice «{token.body}» donde va «{other}»")
            if token.kind != "function":
                continue
            end, name = _closing(self.tokens, index), token.function
            inside = self._text(index + 1, end)
            if name in _TRIGONOMETRIC:
                yield Change(index + 1, end, f"RADIANS({inside})", f"{name} recibe grados, y espera radianes")
            for other in _FUNCTIONS.get(name, "").split():
                yield Change(index, index + 1, f"{other}(", f"Usa {name} donde va {other}")
            if name in ("RADIANS", "DEGREES"):
                cause = f"Sobra {name}: el ángulo no está en las unidades que esa función espera"
                yield Change(index, index + 1, "(", cause)
        for index, cell in self.read.items():
            text = self._at(index)
            if index + 2 in self.read and (sign := self._at(index + 1)) in ("/", "-"):
                turned = f"{self._at(index + 2)}{sign}{text}"
                yield Change(index, index + 3, turned, f"Tiene invertido {turned}")
            bound = self.pairing.sweep.binding.cells.get(cell)
            if bound and bound.item.quantity is ANGLE:
                cause = f"{self._called(cell)} está en grados, y van radianes"
                yield Change(index, index + 1, f"RADIANS({text})", cause)
        for index in self.numbers:
            old = self.tokens[index].body
            if self._at(index - 1) not in _COMPARISONS and (float(old) != 1 or not self._has_unknowns):
                shifted = [f"{float(old) * 10.0**power:.10g}" for power in (1, -1, 2, -2, 3, -3)]
                converts = old in _UNIT_FACTORS or bool(_OF_UNITS.fullmatch(old))
                shifted = [
                    x for x in shifted if (converts and _OF_UNITS.fullmatch(x)) or (not converts and x in _USUAL)
                ]
                what = "Convierte mal las unidades" if converts else "Tiene corrido el punto decimal"
                yield Change(index, index + 1, HOLE, f"{what}: dice {old} donde va {HOLE}", fills=shifted)
        yield from self._of_powers()
        yield from self._of_ranges()
        for index, token in enumerate(self.tokens):
            for word in self.machine.words if token.kind == "text" and self._at(index - 1) in ("=", "<>") else ():
                yield Change(index, index + 1, word, f"Pregunta por {token.text} donde va {word}")

    def _of_powers(self) -> Iterator[Change]:
        """(1 − ν)² for 1 − ν², and the other way round."""
        for index in (x for x in self.numbers if self._at(x - 1) == "^"):
            power = self._text(index - 1, index + 1)
            if self._at(index - 2) == ")":
                yield Change(index - 2, index + 1, f"{power})", f"El exponente {power} va dentro del paréntesis")
            if self._at(index + 1) == ")":
                yield Change(index - 1, index + 2, f"){power}", f"El exponente {power} va fuera del paréntesis")

    def _of_ranges(self) -> Iterator[Change]:
        for index, token in enumerate(self.tokens):
            if token.kind != "area" or len(ends := corners(token.body)) != 2:
                continue
            first, last = ends
            if not (first.row and last.row and first.column and last.column):
                continue
            spans = [(first, last._replace(row=last.row + n)) for n in (1, 2, -1)]
            spans += [(first._replace(row=max(first.row + n, 1)), last) for n in (-1, 1)]
            spans += [(first, last._replace(column=last.column + 1))]
            spans += [(first._replace(column=max(first.column - 1, 1)), last)]
            for start, end in spans:
                area = Area(start.row or 0, start.column or 0, end.row or 0, end.column or 0)
                if area.top <= area.bottom and not area.contains(*self.cell[1:]):
                    cause = f"Toma el rango {token.body} donde va {start}:{end}"
                    yield Change(index, index + 1, f"{token.prefix}{start}:{end}", cause, self._idle_in(area))

    def _idle_in(self, area: Area) -> Address | None:
        inside = (x for x in self.substitutes if x.sheet == self.cell.sheet and area.contains(*x[1:]))
        return next((cell for cell in inside if not self.machine.children(cell)), None)

    def of_copies(self) -> Iterator[Change]:
        """The formula of a neighbour that is much like it."""
        own = pattern_of(self.machine.formulas[self.cell], self.cell)
        for down, right in ((-1, 0), (1, 0), (0, -1), (0, 1)):
            other = Address(self.cell.sheet, self.cell.row + down, self.cell.column + right)
            if (text := self.machine.formulas.get(other)) and are_alike(own, pattern_of(text, other)):
                copied = Formula(text, *other[1:]).text_at(*self.cell[1:])
                yield Change(0, len(self.tokens), copied, f"No es como su vecina {reference(other, self.cell)}")

    def _cancels(self, index: int, cell: Address) -> bool:
        """Whether `cell` in that place would give x − x or x/x, which only shuts a term off."""
        return any(self.read.get(index + 2 * side) == cell and self._at(index + side) in "-/" for side in (-1, 1))

    def _in_place_of(self, old: Address) -> list[Address]:
        pairs = self.pairing.pairs
        # Putting a datum in the place of a helper would «mend» any correction that the form makes on purpose.
        if old in self.pairing.sweep.binding.cells or (old in pairs and pairs[old].fits) or old not in pairs:
            return [cell for cell in self.substitutes if cell != old]
        behind = {old, *self.pairing.ancestors.get(old, ())}
        is_idle = [not self.machine.children(cell) for cell in self.substitutes]
        is_spare = len(self.machine.children(old)) > 1
        return [x for x, idle in zip(self.substitutes, is_idle, strict=True) if idle or x not in behind or is_spare]

    def _replaced(self, texts: Mapping[int, str]) -> str:
        return "".join(texts.get(index, token.text) for index, token in enumerate(self.tokens))

    def of_references(self) -> Iterator[Change]:
        places: dict[Address, list[int]] = {}
        for index, old in self.read.items():
            places.setdefault(old, []).append(index)
        for old, indices in places.items():
            cause, others = f"Usa {self._called(old)} donde va {HOLE}", self._in_place_of(old)
            for index in indices:
                if fills := [cell for cell in others if not self._cancels(index, cell)]:
                    yield Change(index, index + 1, HOLE, cause, fills=fills)
            if len(indices) > 1 and others:
                yield Change(0, len(self.tokens), self._replaced(dict.fromkeys(indices, HOLE)), cause, fills=others)
        for first, second in combinations(self.read, 2) if len(self.read) <= 12 else ():
            if self.read[first] != self.read[second]:
                cause = f"Tiene intercambiados {self._called(self.read[first])} y {self._called(self.read[second])}"
                text = self._replaced({first: self._at(second), second: self._at(first)})
                yield Change(0, len(self.tokens), text, cause)

    def of_numbers(self) -> Iterator[Change]:
        for index in self.numbers:
            old, before = self.tokens[index].body, self._at(index - 1)
            usual: Sequence[str] = _PLAIN if self._is_open else _USUAL
            if before == "^":
                usual = (*_PLAIN, "5", "1.5", "2.5")
            elif self._has_unknowns and before in ("*", "/", "") or self._is_open and old not in (*_PLAIN, "0"):
                continue
            # A threshold that is moved far enough shuts a branch off, and what remains may well be right.
            usual = ("0", "1", "2", "10") if before in ("<", ">", "<=", ">=") else usual
            stands_alone = before in (",", "(", *_COMPARISONS) and self._at(index + 1) in (",", ")")
            fills = [x for x in usual if float(x) != float(old) and (x != "0" or stands_alone)]
            fills = [x for x in fills if x != "1" or before not in ("*", "/")]  # that is to drop it
            fills = [x for x in fills if stands_alone or not float(old) or 0.15 < float(x) / float(old) < 7]
            yield Change(index, index + 1, HOLE, f"Dice {old} donde va {HOLE}", fills=fills)
        if self._text(0, 4) == "2/3*" and not self._has_unknowns:
            yield Change(0, 4, "", "Sobra el factor 2/3: en la falla local se reducen c y tan φ, no los factores N")

    def of_omissions(self) -> Iterator[Change]:
        for start, stop in self._operands():
            text = self._text(start, stop)
            for form, cause in (
                ("({}^2)", "Falta elevar {} al cuadrado"),
                ("(1+{})", "Falta sumar 1 a {}"),
                ("({}-1)", "Falta restar 1 a {}"),
                ("SQRT({})", "Falta la raíz de {}"),
                ("TAN({})", "Falta la tangente de {}"),
                ("ATAN({})", "Falta el arco tangente de {}"),
                ("MAX({},0)", "Falta impedir que {} sea negativo"),
            ):
                yield Change(start, stop, form.format(text), cause.format(text))
        for index, cell in self.read.items():
            bound, text = self.pairing.sweep.binding.cells.get(cell), self._at(index)
            if bound and bound.item.quantity is UNIT_WEIGHT:
                water = f"{G / bound.size:.3g}"
                yield Change(index, index + 1, f"({text}-{float(water):g})", f"Falta restar a {text} el peso del agua")
        numbers = _UNIT_FACTORS if self._has_unknowns else ("2", "3", "4", *_UNIT_FACTORS)
        for start, stop in dict.fromkeys((*self._terms(), *self._expressions())):
            text = self._enclosed(start, stop)
            yield Change(start, stop, f"{text}*{HOLE}", f"Falta multiplicar {text} por {HOLE}", fills=numbers)
            yield Change(start, stop, f"{text}/{HOLE}", f"Falta dividir {text} entre {HOLE}", fills=numbers)
        for start, stop in self._expressions():
            text = self._text(start, stop)
            yield Change(start, stop, f"MAX({text},0)", f"Falta impedir que {text} sea negativo")
            yield Change(start, stop, f"MIN({text},{HOLE})", f"Falta limitar {text} a {HOLE}", fills=("1", "2", "2.5"))
            yield Change(start, stop, f"{text}-{HOLE}", f"Falta restar {HOLE}", fills=("1", "9.81", "10", "1000"))
            yield Change(start, stop, f"1+{text}", f"Falta sumar 1 a {text}")
        whole = self._text()
        yield Change(
            0, len(self.tokens), f"IF({whole}<=1,{whole},ATAN({whole}))", "Falta el arco tangente al pasar de 1"
        )

    def _enclosed(self, start: int, stop: int) -> str:
        text = self._text(start, stop)
        return text if self._until(start, ("+", "-")) >= stop else f"({text})"

    def of_brackets(self) -> Iterator[Change]:
        for first, last in self._expressions():
            edges = [first]
            while edges[-1] < last:
                edges.append(self._until(edges[-1], ("+", "-", "*", "/", "^")) + 1)
            for start, stop in combinations(edges, 2) if len(edges) <= 12 else ():
                if edges.index(stop) - edges.index(start) > 1 and (start, stop - 1) != (first, last):
                    text = self._text(start, stop - 1)
                    yield Change(start, stop - 1, f"({text})", f"Faltan los paréntesis de {text}")
        for start, stop in self._operands():
            if self._at(start) == "(":
                text = self._text(start + 1, stop - 1)
                yield Change(start, stop, text, f"Sobran los paréntesis de {text}")

    def of_lost_cells(self) -> Iterator[Change]:
        fills = self.substitutes
        for index in (x for x in self.read if self._at(x + 1) == "*" and x + 2 in self.numbers and fills):
            yield Change(index, index + 3, HOLE, f"Dice {self._text(index, index + 3)} donde va {HOLE}", fills=fills)
        for start, stop in dict.fromkeys((*self._terms(), *self._expressions())) if fills else ():
            text = self._enclosed(start, stop)
            yield Change(start, stop, f"{text}*{HOLE}", f"Falta el factor {HOLE}", fills=fills)
            if self._barred.isdisjoint(range(start, stop)):
                yield Change(start, stop, f"{text}/{HOLE}", f"Falta dividir entre {HOLE}", fills=fills)
        for start, stop in dict.fromkeys((*self._expressions(), *((x, x + 1) for x in self.read))) if fills else ():
            text = self._text(start, stop)
            others = [cell for cell in fills if cell not in (self.read.get(x) for x in range(start, stop))] or fills
            yield Change(start, stop, f"({text}-{HOLE})", f"Falta restar {HOLE}", fills=others)
            yield Change(start, stop, f"({text}+{HOLE})", f"Falta sumar {HOLE}", fills=fills)
            yield Change(start, stop, f"MIN({text},{HOLE})", f"Falta limitar {text} a {HOLE}", fills=fills)
            yield Change(start, stop, f"MAX({text},{HOLE})", f"Falta impedir que {text} baje de {HOLE}", fills=fills)

    def of_lost_terms(self) -> Iterator[Change]:
        """A sum that lacks the product of two of its cells, as a frustum's may."""
        for start, stop in self._expressions():
            cells = list(dict.fromkeys(cell for index, cell in self.read.items() if start <= index < stop))
            if self._until(start, ("+", "-")) < stop and len(cells) <= 4:
                for cell in cells:
                    for term in (f"{reference(cell, self.cell)}*{HOLE}", f"SQRT({reference(cell, self.cell)}*{HOLE})"):
                        yield Change(stop, stop, f"+{term}", f"Falta el término {term}", fills=cells)

    def of_surplus(self) -> Iterator[Change]:
        """A term, factor or power too many."""
        for index, token in enumerate(self.tokens) if not self._is_open else ():
            ends = {"+": "+-", "-": "+-", "*": "+-*/", "/": "+-*/", "^": "+-*/^"}.get(token.text)
            if ends and index and self._barred.isdisjoint(range(index, stop := self._until(index + 1, tuple(ends)))):
                is_meant = self._has_unknowns or token.text in "+-"  # as B + 0.5 is, for another footing
                if not is_meant or any(x in self.read for x in range(index, stop)):
                    yield Change(index, stop, "", f"Sobra «{self._text(index, stop)}»")

    KINDS = (
        *(of_typed_data, of_operations, of_references, of_copies, of_numbers),
        *(of_omissions, of_lost_cells, of_lost_terms, of_brackets, of_surplus),
    )

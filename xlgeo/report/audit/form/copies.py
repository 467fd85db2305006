"""Formulas that are copied down a column or along a row, and the one that is not like the others."""

from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import TypeAlias

from xlgeo.report.audit.form.findings import Entry, Mark
from xlgeo.report.audit.form.machine import Machine, calls_in
from xlgeo.workbook.calc.syntax import Range
from xlgeo.workbook.form import Address
from xlgeo.workbook.formula import Formula, corners, tokenize

Pattern: TypeAlias = tuple[str, ...]


def pattern_of(text: str, cell: Address) -> Pattern:
    """A formula's tokens, equal in all its copies."""
    tokens = []
    for token in tokenize(text):
        if token.kind == "area":
            ends = [
                (
                    x.row if x.fixed_row or not x.row else f"r{x.row - cell.row}",
                    x.column if x.fixed_column or not x.column else f"c{x.column - cell.column}",
                )
                for x in corners(token.body)
            ]
            tokens.append(f"{token.prefix}{ends}")
        elif token.kind != "space":
            tokens.append(token.text.upper())
    return tuple(tokens)


def are_copies(machine: Machine, first: Address, second: Address) -> bool:
    """Also when they were retyped, or moved, and so read a shared cell without a «$»."""
    texts = [machine.formulas[cell] for cell in (first, second)]
    moved = [pattern_of(text, cell) for text, cell in zip(texts, (first, second), strict=True)]
    fixed = [pattern_of(text, first) for text in texts]
    return len(moved[0]) == len(moved[1]) and all(a == b or c == d for a, b, c, d in zip(*moved, *fixed, strict=True))


def are_alike(first: Pattern, second: Pattern) -> bool:
    """Whether two formulas are not copies, and one could be the other with a slip."""
    if first == second or max(len(first), len(second)) < 3:
        return False
    same = sum(block.size for block in SequenceMatcher(None, first, second, autojunk=False).get_matching_blocks())
    return same >= 0.6 * min(len(first), len(second)) and same >= 0.3 * max(len(first), len(second))


def _moved(cell: Address, step: tuple[int, int], times: int) -> Address:
    return Address(cell.sheet, cell.row + times * step[0], cell.column + times * step[1])


def _is_in_a_table(patterns: dict[Address, Pattern], odd: Address, model: Address, step: tuple[int, int]) -> bool:
    """Whether the other formulas of its row are copies of those of the model's."""
    pairs = ((_moved(odd, step[::-1], n), _moved(model, step[::-1], n)) for n in range(-12, 13) if n)
    counts = Counter(patterns[own] == patterns[other] for own, other in pairs if {own, other} <= patterns.keys())
    return counts[True] >= 2 and counts[True] >= 2 * counts[False]


def _odd_one(machine: Machine, odd: Address, model: Address, is_inside: bool) -> Entry | None:
    """At either end of a run a formula often differs by right, as the first of a running sum does."""
    copied = Formula(machine.formulas[model], *model[1:]).text_at(*odd[1:])
    tree = machine.swept(machine.parsed(odd, copied), odd)
    as_copy, value = machine.evaluate(tree, odd, {}, 1)[0], machine.value(odd)
    if not is_inside:
        read = machine.read_by(tree)
        starts_the_table = any(x not in machine.parents(odd) and type(machine.value(x)) is not float for x in read)
        if starts_the_table or type(as_copy) is not float or odd in read:
            return None
    if odd not in machine.formulas:
        if not is_inside and abs(as_copy - value) > 0.02 * abs(value):
            return None
        return Entry(odd, Mark.SLIP, f"Es un número escrito entre copias de una fórmula, que aquí sería ={copied}")
    own = machine.formulas[odd]
    if pattern_of(copied.replace("$", ""), odd) == pattern_of(own.replace("$", ""), odd):
        return None
    if not are_alike(pattern_of(own, odd), pattern_of(copied, odd)):
        return None
    return Entry(odd, Mark.SLIP, f"No es como sus vecinas, cuya fórmula aquí sería ={copied}", as_copy=copied)


def unlike_neighbours(machine: Machine) -> Iterator[Entry]:
    """A number or a near copy, between two copies of one formula or at the end of a run of them."""
    patterns = {cell: pattern_of(text, cell) for cell, text in machine.formulas.items()}
    for cell, pattern in patterns.items():
        for step in ((1, 0), (0, 1), (-1, 0), (0, -1)) if len(pattern) > 2 else ():
            before, odd, after, beyond = (_moved(cell, step, n) for n in (-1, 1, 2, 3))
            if patterns.get(odd) == pattern or min(odd[1:]) < 1:
                continue
            if odd not in patterns and type(machine.value(odd)) is not float:
                continue
            is_inside = patterns.get(after) == pattern
            is_long = pattern in (patterns.get(before), patterns.get(beyond) if is_inside else None)
            if is_inside and is_long or (is_inside or is_long) and _is_in_a_table(patterns, odd, cell, step):
                starts_a_run = not is_inside and odd in patterns and patterns.get(after) == patterns[odd]
                if not starts_a_run and (entry := _odd_one(machine, odd, cell, is_inside)):
                    yield entry
    yield from _short_sums(machine, patterns)


def _short_sums(machine: Machine, patterns: dict[Address, Pattern]) -> Iterator[Entry]:
    for cell, pattern in patterns.items():
        if len(pattern) != 3 or pattern[0] != "SUM(":
            continue
        for call in calls_in(machine.parsed(cell)):
            if not isinstance(summed := call.arguments[0], Range) or summed.left != summed.right:
                continue
            area = summed.at(cell.row)
            first, last = (Address(summed.sheet.name, row, area.left) for row in (area.top, area.bottom))
            for inside, outside in (
                (first, first._replace(row=first.row - 1)),
                (last, last._replace(row=last.row + 1)),
            ):
                is_alike = outside != cell and inside in patterns and patterns.get(outside) == patterns[inside]
                # A formula between the range and its sum is one more term, unless it is a subtotal.
                is_between = outside in patterns and last.row < outside.row == cell.row - 1
                is_alike = is_alike or (is_between and not any(area.contains(*x[1:]) for x in machine.parents(outside)))
                if is_alike and area.left == cell.column and cell.row > last.row and not machine.children(outside):
                    yield Entry(cell, Mark.SLIP, f"La suma deja fuera {outside}, que nada más lee", also=[outside])

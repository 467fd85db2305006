"""One row of a form: which of its texts label which of its values."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from xlgeo.core.labels import (
    Label,
    bare_unit,
    combine,
    is_symbol,
    is_unit,
    is_unit_of,
    read_label,
    stated_unit,
)
from xlgeo.core.text import fold
from xlgeo.core.units import parse_unit
from xlgeo.workbook.address import Area

_FARTHEST_LEFT, _FARTHEST_RIGHT = 24, 3  # empty columns between a value and a text that labels it
_UNIT_AND_WORDS = re.compile(r"(.+?)(?:[,;:] | [-–—←] | \()(.+)")


class Item(NamedTuple):
    """A value, or a `text`. A merged range is one item."""

    span: Area
    text: str = ""
    is_bystander: bool = False
    """A typed number that is no input."""

    @property
    def is_value(self) -> bool:
        return not self.text

    @property
    def is_sign(self) -> bool:
        """An «=», a colon or an arrow between a label and its value."""
        return bool(self.text) and not fold(self.text) and not is_unit(self.text)


@dataclass
class Caption:
    """What was found for one value. `items` are all the cells that it was read from."""

    texts: list[str] = field(default_factory=list)
    unit: str = ""
    items: list[Item] = field(default_factory=list)
    context: str = ""

    def add(self, item: Item) -> None:
        self.items.append(item)
        if not item.is_sign:
            self.texts.append(item.text)

    def add_unit(self, item: Item, unit: str) -> None:
        self.items.append(item)
        self.unit = self.unit or unit

    @property
    def label(self) -> Label:
        return combine([read_label(text) for text in self.texts], self.unit)._replace(context=self.context)

    @property
    def described(self) -> bool:
        return bool(self.label.descriptions)


def gap(left: Item, right: Item) -> int:
    return right.span.left - left.span.right - 1


def is_only_a_symbol(item: Item) -> bool:
    label = read_label(item.text)
    return bool(label.symbols) and not label.descriptions


def captions_along(items: list[Item]) -> dict[Item, Caption]:
    """Each value takes the unit after it, then the texts before it, then a description after it."""
    positions = [index for index, item in enumerate(items) if item.is_value]
    captions = {items[index]: Caption() for index in positions}
    before = items[: positions[0]] if positions else []
    for index, following in pairwise([*positions, len(items)]):
        value, caption, after = items[index], captions[items[index]], items[index + 1 : following]
        next_value = items[following] if following < len(items) else None
        _take_unit(caption, value, after, next_value, labelled=bool(before))
        starts_a_table = value.is_bystander and next_value is not None and not after
        _take_left(caption, value, before, reach=1 if starts_a_table else _FARTHEST_LEFT)
        if not caption.described and not (value.is_bystander and next_value):  # such as the number of a line
            _take_right(caption, value, after, next_value)
        before = after
    return captions


def _take_unit(caption: Caption, value: Item, after: list[Item], next_value: Item | None, labelled: bool) -> None:
    if not after or gap(value, after[0]) > 1 or after[0].text.endswith((":", "=")):
        return
    text = after[0].text
    # In `a | 2 | t | 3`, the t is a thickness.
    before_a_value = next_value is not None and len(after) == 1 and gap(after[0], next_value) <= gap(value, after[0])
    may_be_a_symbol = len(text) == 1 and text.isalpha() and text != "m"
    if (len(after) > 1 and after[1].text == "=" and is_symbol(text)) or (
        before_a_value and labelled and may_be_a_symbol
    ):
        return
    first_word, _, rest = text.partition(" ")
    described = _UNIT_AND_WORDS.fullmatch(text)
    if parse_unit(bare_unit(text)) and (is_unit(text) or text in ("T", "M", "N")):
        caption.add_unit(after.pop(0), stated_unit(text))
    elif described and not labelled and is_unit(described[1]):  # «m, profundidad del ensayo»
        caption.add_unit(after.pop(0), stated_unit(described[1]))
        caption.texts.append(described[2].removesuffix(")") if "(" not in described[2] else described[2])
    elif is_unit(first_word) and rest.lstrip().startswith("("):  # «m (mínimo 1.0)»
        caption.add_unit(after.pop(0), stated_unit(first_word))
    elif re.fullmatch(r"[\[(]?[^\W\d]{1,5}[23²³]?/[^\W\d]{1,5}[23²³]?[\])]?", text) and not next_value:
        caption.add_unit(after.pop(0), f"({bare_unit(text)})")  # unknown to us, which must not pass for none


def _take_left(caption: Caption, value: Item, before: list[Item], reach: int) -> None:
    """Up to one description and one symbol. What stands further left is a heading, or another block."""
    taken: list[Item] = []
    units: list[Item] = []
    nearest = value
    for item in reversed(before):
        if gap(item, nearest) > reach:
            break
        if item.is_sign:
            caption.items.append(item)
        elif is_unit(item.text) and not units and not caption.unit:
            units.append(item)
        elif any(is_only_a_symbol(item) == is_only_a_symbol(other) for other in taken):
            break
        elif taken and not is_only_a_symbol(taken[0]) and read_label(taken[0].text).symbols:
            break  # the nearer text has its own symbol
        else:
            taken.append(item)
        nearest = item
    for item in units:  # a `t` alone may be a thickness
        if taken and is_unit_of(taken[-1].text, bare_unit(item.text)):
            caption.add_unit(item, stated_unit(item.text))
        elif item.text in ("t", "m", "CM"):
            taken.insert(0, item)
        else:
            caption.add_unit(item, stated_unit(item.text))
    for item in reversed(taken):
        caption.add(item)


def _take_right(caption: Caption, value: Item, after: list[Item], next_value: Item | None) -> None:
    """A description, and a symbol if it has none, unless they are the next value's."""
    nearest = caption.items[0] if caption.unit and caption.items[0].span.left > value.span.left else value
    while after and gap(nearest, after[0]) <= _FARTHEST_RIGHT and not caption.described:
        item, rest = after[0], [other for other in after[1:] if not other.is_sign and not is_unit(other.text)]
        if item.text.endswith((":", "=")) and not item.is_sign or (is_only_a_symbol(item) and caption.texts):
            return
        if caption.texts and gap(nearest, item) and "".join(read_label(item.text).descriptions).isupper():
            return  # the heading of the next block
        if next_value is not None:
            follower = after[1] if len(after) > 1 else next_value
            next_has_its_own = bool(rest) and (gap(nearest, item) <= gap(item, follower) or len(rest) > 1)
            if not next_has_its_own and not (gap(item, follower) > gap(nearest, item) and not caption.texts):
                return
        caption.add(nearest := after.pop(0))

"""Pairing data columns with places, and joining data tables that share a key."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels import Likeness, is_label, meaning
from xlgeo.core.numbers import is_numeric
from xlgeo.core.text import fold, quote
from xlgeo.workbook.data.table import Column, DataTable, cell_text
from xlgeo.workbook.fill.places import Place, Standing
from xlgeo.workbook.fill.regions import Region
from xlgeo.workbook.fill.vocabulary import NAMES_OF_THINGS, Vocabulary


class Pairing(NamedTuple):
    pairs: dict[Column, Place]
    doubts: dict[Column, str]
    """Columns with more than one equally good place, or that compete for one."""
    ranks: dict[Column, Likeness]
    """How surely each column, paired or in doubt, matched."""


def is_a_measure(column: Column) -> bool:
    """Unlike the name or the number of a tower."""
    return not is_label(column.header) and bool(meaning(column.label).terms - NAMES_OF_THINGS or column.label.unit)


def _suits(column: Column, place: Place, found: Likeness) -> bool:
    """A number never goes over a text that no formula reads, and words go to a number only under its very name."""
    if place.region or place.formula:
        return True
    if place.is_input and found is Likeness.NARROWER and not (meaning(place.label).senses or place.label.descriptions):
        return False  # a bare `b` is as often the column's as the footing's `B`
    filled = [cell for cell in column.cells if cell is not None]
    if not any(map(is_numeric, filled)):
        return found <= Likeness.SAME_MEANING or type(place.example) is not float or not filled
    example = place.example
    is_words = isinstance(example, str) and bool(fold(example)) and not is_numeric(example)
    if place.is_input or not is_a_measure(column):
        return True
    if place.standing is Standing.IDLE:  # only a cell plainly made for it, and not the blank beside a heading
        return not is_words and (bool(place.unit) or (is_numeric(example) and found <= Likeness.SAME_SPELLING))
    return not is_words and place.standing is Standing.PLAIN


def pair(columns: Sequence[Column], places: Sequence[Place], vocabulary: Vocabulary) -> Pairing:
    """The surest matches are settled first. A tie is never broken."""
    ranks = {
        (column, place): rank
        for column in columns
        for place in places
        if (rank := vocabulary.rank(column.label, place.label)) and _suits(column, place, rank[0])
    }
    pairing = Pairing({}, {}, {})
    for level in sorted(set(ranks.values())):
        taken = set(pairing.pairs.values())
        open_pairs = [
            (column, place)
            for (column, place), rank in ranks.items()
            if rank == level and column not in pairing.pairs and column not in pairing.doubts and place not in taken
        ]
        for column, place in open_pairs:
            options = [other for own, other in open_pairs if own is column]
            rivals = [other for other, own in open_pairs if own is place]
            pairing.ranks[column] = level[0]
            if len(options) > 1:
                pairing.doubts[column] = f"podría ser {' o a '.join(map(str, options))}"
            elif len(rivals) > 1:
                others = " y ".join(quote(rival.header) for rival in rivals if rival is not column)
                pairing.doubts[column] = f"compite con {others} por {place}"
            else:
                pairing.pairs[column] = place
    return pairing


def by_own_symbol(columns: Sequence[Column], places: Sequence[Place]) -> dict[Column, Place]:
    """Bare symbols that one place alone spells the same, as `CR` beside `CS`. A lone letter is too weak a clue."""
    same = [
        (column, place)
        for column in columns
        for place in places
        if any(len(symbol) > 1 and symbol in place.label.symbols for symbol in column.label.symbols)
        and len({meaning(label).dimension for label in (column.label, place.label)} - {None}) < 2
    ]
    counts = Counter(member for both in same for member in both)
    return {column: place for column, place in same if counts[column] == counts[place] == 1}


def join(main: DataTable, other: DataTable, vocabulary: Vocabulary) -> bool:
    """Add `other`'s columns to each row of `main`, by the columns with no unit that both have."""
    stand_ins = {Place("", 0, 0, column.label): column for column in main.columns if not column.label.unit}
    shared = pair([column for column in other.columns if not column.label.unit], list(stand_ins), vocabulary).pairs
    if not shared and len(other) > 1:
        return False

    def keys(columns: Sequence[Column], count: int) -> list[tuple[str, ...]]:
        return [tuple(cell_text(column.cells[row]).casefold() for column in columns) for row in range(count)]

    names = " y ".join(quote(column.header) for column in shared)
    index: dict[tuple[str, ...], int] = {}
    for row, key in enumerate(keys(list(shared), len(other))):
        if index.setdefault(key, row) != row:
            raise XlgeoError(
                f"«{other.name}» se une a «{main.name}» por {names}, pero repite {quote(', '.join(key))} en la "
                f"fila {other.columns[0].lines[row]}. Deje una sola fila para cada uno."
            )
    own = [stand_ins[place] for place in shared.values()]
    rows = []
    for row, key in enumerate(keys(own, len(main))):
        if key not in index:
            wanted = quote(", ".join(cell_text(column.cells[row]) for column in own))
            raise XlgeoError(f"{own[0].where(row)}: {wanted} no aparece en «{other.name}», que se une por {names}.")
        rows.append(index[key])
    main.columns += [column.taken(rows) for column in other.columns if column not in shared]
    main.notes += other.notes
    main.warnings += other.warnings
    main.notes.append(
        f"«{other.name}» se une a «{main.name}» por {names}."
        if shared
        else f"«{other.name}» vale para todas las filas."
    )
    return True


def join_related(tables: list[DataTable], regions: Mapping[DataTable, Region | None], vocabulary: Vocabulary) -> None:
    """Tables that feed the same rows become one. So does a soil table that only links to the loads."""
    joined = True
    while joined:
        joined = False
        ordered = sorted(tables, key=len, reverse=True)
        for index, main in enumerate(ordered):
            for other in ordered[index + 1 :]:
                first, second = regions[main], regions[other]
                related = second is first or (second is None and len(other) > 1)
                if not joined and related and (first or len(main) > 1) and join(main, other, vocabulary):
                    tables.remove(other)
                    joined = True
    for index, table in enumerate(tables):
        for other in tables[:index]:
            if regions[table] and regions[table] is regions[other]:
                raise XlgeoError(
                    f"«{other.name}» y «{table.name}» van a la misma tabla, pero no tienen una columna común "
                    "que las una, como la estructura o el suelo. Añádala, o elija una hoja con --hoja."
                )


def short_names(names: Collection[str]) -> list[str]:
    """What tells each of several like tables from the rest: the `A` of `perfil_A`, if no other ends the same."""
    endings = [name.rpartition("_")[2] for name in names]
    counts = Counter(map(fold, endings))
    return [ending if counts[fold(ending)] == 1 else name for name, ending in zip(names, endings, strict=True)]


def split(table: DataTable, regions: Mapping[str, Region]) -> dict[DataTable, Region]:
    """A part for each of several like tables, when a column says which: `A` or `Perfil A` for `perfil_A`."""
    spellings = zip(regions, short_names(regions), strict=True)
    named = {fold(key): regions[name] for name, short in spellings for key in (name, short)}
    keys = [column for column in table.columns if all(fold(cell_text(cell)) in named for cell in column.cells)]
    if len(keys) != 1:
        return {}
    groups: dict[Region, list[int]] = {}
    for row, cell in enumerate(keys[0].cells):
        groups.setdefault(named[fold(cell_text(cell))], []).append(row)
    parts: dict[DataTable, Region] = {}
    for region, rows in groups.items():
        name = f"{table.name}, {keys[0].header} {cell_text(keys[0].cells[rows[0]])}"
        part = replace(table, name=name, notes=[] if parts else table.notes)
        part.columns = [replace(column.taken(rows), table=part) for column in table.columns if column is not keys[0]]
        parts[part] = region
    return parts

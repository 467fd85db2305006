"""Deciding what goes where. Nothing is written until the whole plan stands."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from xlgeo.core.errors import XlgeoError
from xlgeo.core.labels import Label, Likeness, key, meaning, read_label
from xlgeo.core.text import quote, suggest
from xlgeo.workbook.book import Book
from xlgeo.workbook.cells import Value
from xlgeo.workbook.data.table import Column, DataTable, cell_text, read_tables
from xlgeo.workbook.fill.conversion import column_values, signed
from xlgeo.workbook.fill.inference import Inference
from xlgeo.workbook.fill.layouts import best_tables, find_places, named_regions
from xlgeo.workbook.fill.mapping import ColumnRule, Mapping
from xlgeo.workbook.fill.matching import join_related, pair, short_names, split
from xlgeo.workbook.fill.places import Place, Standing
from xlgeo.workbook.fill.problems import noting, refuse
from xlgeo.workbook.fill.readers import Readers
from xlgeo.workbook.fill.regions import Region
from xlgeo.workbook.fill.scale import Scale
from xlgeo.workbook.fill.vocabulary import AXIAL, Vocabulary, axial_kind, means
from xlgeo.workbook.layout import check_format
from xlgeo.workbook.loads.sources import Sources
from xlgeo.workbook.loads.units import assume_unit_for

UNDECIDED = "?"
_DECIDE = "Decídalo en un mapa: --crear-mapa MAPA.xlsx escribe un borrador, y --mapa MAPA.xlsx lo usa."


@dataclass(eq=False)
class Placement:
    """A data column and its place. A constant has no `table`. `part` is "compression", "tension" or ""."""

    column: Column
    place: Place
    table: DataTable | None
    rule: ColumnRule = ColumnRule()
    part: str = ""
    values: list[Value] = field(default_factory=list)
    turned: bool = False
    """Whether the sign was changed to the template's convention."""
    inferred: bool = False
    """Paired from clues, and not because the two labels say the same."""
    unit_deduced: bool = False
    """The place states no unit, and the `rule` has the one that the form's example points to."""


class Plan:
    """Building it never fails for a doubt, so that a draft mapping can show them. `settle` does."""

    def __init__(self, book: Book, sources: Sequence[Path], mapping: Mapping) -> None:
        check_format(book)
        self.mapping = mapping
        self.vocabulary = vocabulary = Vocabulary(book)
        vocabulary.learn(mapping.columns)
        self.warnings: list[str] = []
        """About the data, beside those of each table."""
        self._sources = Sources(book, vocabulary.recognised, mapping)
        tables: list[DataTable] = []
        problems: list[str] = []
        for path in {path.resolve(): path for path in sources}.values():
            with noting(problems):
                tables += read_tables(path, self._sources.recognised, mapping.reading)
        refuse(problems)
        self.tables = self._sources.prepare(tables, problems)
        refuse(problems)
        self.rules: dict[Column, ColumnRule] = {}
        for name, rule in mapping.columns.items():
            with noting(problems):
                self.rules |= dict.fromkeys(self.columns_named(name), rule)
        self.record_names = [self.columns_named(name)[0] for name in mapping.per_row]
        self.places = find_places(book, self.tables, mapping, vocabulary, self.record_names)
        self.placements: list[Placement] = []
        self.doubts: dict[Column, str] = {}
        self._in_cells: set[Column] = set()
        """Those of `doubts` that are between single cells."""
        self.unplaced: dict[Column, Place | None] = {}
        """With its only match, if any: a formula, a locked cell, or a place that has another value."""
        self.withheld: dict[Column, str] = {}
        """Those of `unplaced` that have a place but a doubtful unit, or several places, each with its warning."""
        self.kept: list[Place] = []
        for text in mapping.keep:
            with noting(problems):
                self.kept.append(self.places.find(text))
        for text, value in mapping.values.items():
            with noting(problems):
                self._add_constant(text, value)
        for column in self.rules:
            with noting(problems):
                self._destinations(column)
        refuse(problems)
        self.shared_out: list[DataTable] = []
        """The parts of data tables whose own rows say which of several like tables they go to."""
        self.regions: dict[DataTable, Region | None] = {}
        for table in self.tables:
            best = self._best_regions(table)
            self.regions |= self._share_out(table, best) if len(best) > 1 else {table: next(iter(best), None)}
        self.tables = list(self.regions)
        join_related(self.tables, self.regions, vocabulary)
        for table in self.tables:
            self._place_table(table)
        for placement in self.placements:
            if placement.table and placement.rule.unit is None and placement.rule.factor is None:
                assume_unit_for(placement.column, placement.place.label.unit, mapping.loads)
        if not self.places.ours:
            self._settle_units()

    def is_read(self, place: Place) -> bool:
        """Whether a formula reads it. A firm's label that a formula only repeats is not read."""
        return self.readers.reads(place) if place.region or self.places.ours else place.is_input

    @cached_property
    def readers(self) -> Readers:
        return Readers(self.places.book)

    def columns_named(self, name: str) -> list[Column]:
        """The data's columns with this header: in every table, since a key is in several."""
        columns = [column for table in self.tables for column in table.columns]
        for found in (
            [column for column in columns if column.header == name],
            [column for column in columns if name in column.label.whole],
            [column for column in columns if key(name) in map(key, (column.header, *column.label.whole))],
        ):
            if len({column.table for column in found}) < len(found):
                raise XlgeoError(f"Los datos tienen varias columnas {quote(name)}. Cambie el encabezado de una.")
            if found:
                return found
        headers = ", ".join(column.header for column in columns) or "ninguna"
        raise XlgeoError(f"Los datos no tienen la columna {quote(name)}. Sus columnas son: {headers}.")

    def _add_constant(self, text: str, value: str | float | bool) -> None:
        cell = (value.strip() or None) if isinstance(value, str) else value if type(value) is bool else float(value)
        table = DataTable("valor indicado", marks=set(self.mapping.reading.decimal or ""))
        column = Column(table, text, Label((text,), (), read_label(text).unit * ("!" not in text)), [cell], [0])
        place = self.places.find(text)
        self.placements = [placement for placement in self.placements if placement.place is not place]
        self.placements.append(Placement(column, place, None))

    def _destinations(self, column: Column) -> dict[str, Place]:
        texts = self.rules[column].destinations
        if UNDECIDED in texts.values():
            raise XlgeoError(f'Falta decidir en el mapa adónde va {quote(column.header)}: cambie su "?".')
        return {part: self.places.find(text) for part, text in texts.items()}

    def _open(self, places: Sequence[Place]) -> list[Place]:
        taken = {placement.place for placement in self.placements}.union(self.kept)
        return [place for place in places if not (place.formula or place.locked or place in taken)]

    def _best_regions(self, table: DataTable) -> list[Region]:
        """The template's table for a data table: the one that the mapping names, or those that take most columns."""
        ruled = (column for column in table.columns if column in self.rules)
        named = {place.region for column in ruled for place in self._destinations(column).values() if place.region}
        if len(named) > 1:
            raise XlgeoError(f"El mapa reparte «{table.name}» entre varias tablas; use un archivo para cada una.")
        if named:
            return list(named)
        free = [column for column in table.columns if column not in self.rules]
        tables = {region: self._open(list(columns.values())) for region, columns in self.places.columns.items()}
        cells = self._open(list(self.places.cells.values()))
        one_record = len(table) == 1 or bool(self.mapping.per_row)
        best = best_tables(free, tables, cells, self.vocabulary, one_record)
        best = [region for region in best if any(map(self.is_read, tables[region]))] or best
        are_blocks = all(region.inferred and any(cell.grid is region for cell in cells) for region in best)
        return [] if len(best) > 1 and len(table) == 1 and are_blocks else best  # its cells are then told apart singly

    def _share_out(self, table: DataTable, regions: list[Region]) -> dict[DataTable, Region]:
        """Among tables that fit equally well, such as soil profiles, only the data can choose."""
        named = named_regions(self.places.book, regions)
        if not any(column in self.rules for column in table.columns) and (parts := split(table, named)):
            self.shared_out += parts
            return parts
        doubt = f"y el resto de «{table.name}» pueden ir a {' o a '.join(map(str, regions))}"
        if named:
            doubt += f"; para repartir sus filas, añada una columna con {', '.join(short_names(named))}"
        self.doubts[table.columns[0]] = doubt
        return {table: regions[0]}

    def _place_table(self, table: DataTable) -> None:
        region = self.regions[table]
        constants = {placement.place for placement in self.placements if placement.table is None}
        for column in table.columns:
            for part, place in self._destinations(column).items() if column in self.rules else ():
                if place in constants:
                    self.unplaced[column] = place
                else:
                    self.placements.append(Placement(column, place, table, self.rules[column], part))
        free = [column for column in table.columns if column not in self.rules]
        in_table, inputs, others = self._groups(region)
        ranks: dict[Column, Likeness] = {}
        for places in (in_table, inputs):
            free = self._place_by_labels(table, free, places, ranks)
        if not self.places.ours and (len(table) == 1 or self.mapping.per_row):
            self._doubt_misspellings(free, in_table)
            free = self._infer(
                table, [column for column in free if column not in self.doubts], in_table + inputs, ranks
            )
        free = self._place_by_labels(table, free, others, ranks)
        everywhere = [place for place in (*in_table, *inputs, *others) if not self._is_beside_a_heading(place)]
        self._doubt_misspellings(free, everywhere)
        for column in free:
            self.unplaced[column] = self._nearest(column, everywhere, worst=Likeness.SAME_MEANING)
        order = {column: index for index, column in enumerate(c for t in self.tables for c in t.columns)}
        self.placements.sort(key=lambda placement: order.get(placement.column, -1))

    def _place_by_labels(
        self, table: DataTable, free: list[Column], places: list[Place], ranks: dict[Column, Likeness]
    ) -> list[Column]:
        """Gives the columns still unplaced. `ranks` gains how surely each of the others matched."""
        pairs, doubts, found = pair(free, self._open(places), self.vocabulary)
        pairs = {column: place for column, place in pairs.items() if self._fits(column, place, places)}
        self.placements += [Placement(column, place, table) for column, place in pairs.items()]
        self.doubts = doubts | self.doubts
        if not any(place.region for place in places):
            self._in_cells |= doubts.keys()
        ranks |= found
        free = [column for column in free if column not in pairs and column not in doubts]
        return [column for column in free if not self._split_axial(column, table, self._open(places))]

    def _doubt_misspellings(self, columns: list[Column], places: list[Place]) -> None:
        """A column of a table that is left empty spoils every row. A firm's single cell is left to `_infer`."""
        places = [place for place in places if place.region or self.places.ours]
        empty = {name: place for place in self._open(places) for name in place.label.whole if len(name) > 3}
        for column in columns:
            meant = column.label.whole and suggest(column.label.whole[-1], empty, cutoff=0.88)
            if meant and not self._nearest(column, places, Likeness.SAME_MEANING) and self.is_read(empty[meant]):
                self.doubts[column] = f"se parece a {empty[meant]}, que se quedaría sin dato"

    def _infer(
        self, table: DataTable, free: list[Column], places: list[Place], ranks: dict[Column, Likeness]
    ) -> list[Column]:
        """Pair one record's remaining numbers with the form's remaining inputs. Gives the columns still unplaced."""
        inference = Inference(self.places.title)
        places = [place for place in dict.fromkeys(places) if place.formula or self.is_read(place)]
        tied = [column for column in table.columns if column in self.doubts and column in ranks]
        for placement in [p for p in self.placements if p.table is table and p.column in ranks and not p.part]:
            column, place, rivals = placement.column, placement.place, (free + tied, self._open(places))
            if place in places and inference.is_challenged(column, place, ranks[column], *rivals):
                self.placements.remove(placement)
                free = [*free, column]
        chosen = {placement.place for placement in self.placements if placement.table is None}.union(self.kept)
        closed = [place for place in places if (place.formula and not place.echo) or place.locked or place in chosen]
        unnamed = [column for column in free if not self._nearest(column, closed, worst=Likeness.SAME_SPELLING)]
        pairs = inference.pair_with_ties(unnamed, tied, self._open(places), closed, self.vocabulary)
        self.placements += [Placement(column, place, table, inferred=True) for column, place in pairs.items()]
        self.doubts = {column: doubt for column, doubt in self.doubts.items() if column not in pairs}
        return [column for column in table.columns if column in free and column not in pairs]

    def _settle_units(self) -> None:
        """With no mapping to vouch for it, a number is not written in a form's cell whose unit is in doubt."""
        scale = Scale(self.places)
        for placement in list(self.placements):
            column, place = placement.column, placement.place
            if not placement.table or column in self.rules or not place.is_input:
                continue
            unit, doubt = scale.read(column, place, is_alone=len(self.placements) == 1)
            if doubt:
                self.placements.remove(placement)
                self.unplaced[column], self.withheld[column] = place, doubt
            elif unit:
                placement.rule, placement.unit_deduced = ColumnRule(destination_unit=unit), True

    def _is_beside_a_heading(self, place: Place) -> bool:
        return self.places.ours and place.locked and not place.formula and place.example is None

    def _groups(self, region: Region | None) -> list[list[Place]]:
        """The places for a data table, in the order in which they are tried: what formulas read comes first."""
        fed = set(self.regions.values()) - {None}
        cells = [place for place in self.places.cells.values() if place.grid not in fed]
        return [
            list(self.places.columns[region].values()) if region else [],
            [place for place in cells if place.is_input or place.formula],
            [place for place in cells if not place.is_input],
        ]

    def _nearest(self, column: Column, places: list[Place], worst: Likeness = Likeness.WRONG_UNIT) -> Place | None:
        ranks = {place: rank for place in places if (rank := self.vocabulary.rank(column.label, place.label))}
        return min((place for place in ranks if ranks[place][0] <= worst), key=ranks.__getitem__, default=None)

    def _fits(self, column: Column, place: Place, places: list[Place]) -> bool:
        if axial_kind(column.label) == "axial" and axial_kind(place.label) == "compression":
            has_tension = any(axial_kind(other.label) == "tension" for other in self._open(places))
            if has_tension or means(column.label, AXIAL):
                return False  # it is split by its sign
        rivals = [other for other in places if (other.formula and not other.echo) or other.locked]
        best = self._nearest(column, [place, *rivals])
        if place.region:
            return best is place
        rank = self.vocabulary.rank(column.label, place.label)
        if best is not place and rank and rank[0] >= Likeness.NARROWER:
            return False  # «Carga última» names the formula, and not the «Carga» that it is computed from
        if self.is_read(place):
            return True
        return len(set(column.cells)) == 1 or bool(self.mapping.per_row)  # or else a remark that changes by row

    def _split_axial(self, column: Column, table: DataTable, places: list[Place]) -> bool:
        """A signed axial load fills a template's separate places for compression and tension."""
        places = [p for p in places if p.region or p.is_input or p.standing is Standing.PLAIN]
        parts = {part: [p for p in places if axial_kind(p.label) == part] for part in ("compression", "tension")}
        is_whole = means(column.label, AXIAL) or not any(sense.decisive for sense in meaning(column.label).senses)
        if axial_kind(column.label) != "axial" or not is_whole or max(map(len, parts.values())) != 1:
            return False
        if not parts["compression"] and not means(column.label, AXIAL):
            return False
        has_tensions = any(p.table is table and axial_kind(p.column.label) == "tension" for p in self.placements)
        if has_tensions and not (parts["tension"] or parts["compression"][0].region or self.mapping.compression):
            column.signed |= not any(cell_text(cell).startswith(("-", "−", "(")) for cell in column.cells)
        self.placements += [Placement(column, p[0], table, part=part) for part, p in parts.items() if p]
        return True

    def settle(self, warnings: Sequence[str] = ()) -> None:
        """Work out every value, or refuse with all that is wrong or in doubt, and with the `warnings` too."""
        problems = []
        self._set_doubts_aside()
        if self.doubts:
            lines = "".join(f"\n  {quote(column.header)} {doubt}." for column, doubt in self.doubts.items())
            problems.append(f"No se sabe adónde van algunos datos:{lines}\n{_DECIDE}")
        elif self.tables and not self.withheld and not any(placement.table for placement in self.placements):
            headers = ", ".join(column.header for table in self.tables for column in table.columns[:12])
            problems.append(
                f"Ninguna columna de los datos ({headers}) corresponde a la plantilla. Indique su destino en un "
                "mapa: --crear-mapa MAPA.xlsx escribe un borrador."
            )
        owners: dict[Place, Placement] = {}
        for placement in self.placements:
            column, place = placement.column, placement.place
            if (first := owners.setdefault(place, placement)) is not placement:
                problems.append(f"{quote(first.column.header)} y {quote(column.header)} van ambas a {place}.")
            with noting(problems):
                self._work_out(placement)
        if problems:
            refuse([*problems, *warnings])
        self.warnings += self._sources.review(self.placements)

    def _set_doubts_aside(self) -> None:
        """A doubt about a firm's single cells costs only its own column, unless nothing else would be written.

        One about a table stops the run, since the column left empty would spoil every row.
        """
        if self.places.ours:
            return
        warnings = {
            column: f"{quote(column.header)} no se colocó. {doubt[0].upper()}{doubt[1:]}. {_DECIDE}"
            for column, doubt in self.doubts.items()
            if column in self._in_cells
        }
        if any(placement.table for placement in self.placements):
            self.doubts = {column: doubt for column, doubt in self.doubts.items() if column not in warnings}
            self.unplaced |= dict.fromkeys(warnings)
            self.withheld |= warnings

    def _work_out(self, placement: Placement) -> None:
        column, place = placement.column, placement.place
        self.places.check_writable(place, self.mapping.replace_formulas)
        placement.values = column_values(column, place, placement.rule, self.vocabulary.words(place.label))
        if placement.table and (placement.rule.factor is None or placement.part):
            compression = "positiva" if column.signed else self.mapping.compression
            values = signed(placement.values, column, place, compression, placement.part)
            placement.values, placement.turned = values, values != placement.values
        if not place.region and not self.mapping.per_row and len(set(placement.values)) > 1:
            raise XlgeoError(
                f"{quote(column.header)} cambia de una fila a otra, pero su destino {place} es una sola celda. "
                "Use --por-fila COLUMNA para obtener un libro por cada valor de esa columna."
            )

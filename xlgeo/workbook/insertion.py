"""Lengthening a table: whole rows are inserted under it, and whatever covered the table covers them too."""

import copy
import re
from collections import defaultdict
from dataclasses import dataclass, replace

from xlgeo.workbook.address import MAX_ROW, Area
from xlgeo.workbook.cells import Cell
from xlgeo.workbook.formula import Corner, Formula, corners, map_references, tokenize
from xlgeo.workbook.package import Element, WorkbookError, local_name
from xlgeo.workbook.sheet import Sheet

_RULE_FORMULAS = ("formula", "formula1", "formula2", "f")
_COVERING = ("conditionalFormatting", "dataValidation", "protectedRange", "ignoredError", "sqref")
_RANGES = ("autoFilter", "sortState", "sortCondition", "table")
_PLACED = ("mergeCell", "hyperlink", "comment", "threadedComment", "location")
_LINK_ATTRIBUTES = ("fmlaLink", "fmlaRange", "linkedCell", "listFillRange")
_VML_ANCHOR = re.compile(rb"(<\w+:Anchor>)([\d\s,]+)(</)")
_VML_ROW = re.compile(rb"(<\w+:Row>)\s*(\d+)\s*(</)")
_VML_LINK = re.compile(rb"(<\w+:Fmla(?:Link|Range)>)([^<]+)(</)")


@dataclass(frozen=True)
class _Insertion:
    sheet: Sheet
    table: Area
    count: int

    def row(self, row: int) -> int:
        return min(row + self.count, MAX_ROW) if row > self.table.bottom else row

    def area(self, area: Area, stretch: bool = False) -> Area:
        table = self.table
        if stretch and area.bottom == table.bottom and area.intersection(table):
            return area._replace(bottom=area.bottom + self.count)
        return area._replace(top=self.row(area.top), bottom=self.row(area.bottom))

    def ranges(self, text: str, stretch: bool) -> str:
        try:
            return " ".join(str(self.area(Area.parse(part), stretch)) for part in text.split())
        except ValueError:
            return text  # already broken, as #REF!

    def formula(self, text: str, home: Sheet | None, per_row: bool = False) -> str:
        """`per_row` for a formula that is copied down the table, whose relative ranges follow their row."""
        table = self.table

        def change(name: str | None, ends: list[Corner]) -> list[Corner]:
            ours = home is self.sheet if name is None else name.casefold() == self.sheet.name.casefold()
            first, last = ends[0], ends[-1]
            if not ours or first.row is None or last.row is None:
                return ends
            area = Area(first.row, first.column or table.left, last.row, last.column or table.right)
            spans_rows = len(ends) == 2 and (first.row < last.row or table.top == table.bottom)
            moved = self.area(area, spans_rows and (last.fixed_row or not per_row))
            return [first._replace(row=moved.top), last._replace(row=moved.bottom)][: len(ends)]

        if home is not self.sheet and "!" not in text:
            return text
        return map_references(text, change)


def extend_table(sheet: Sheet, table: Area, count: int) -> Area:
    """Add `count` rows like the last of `table` (its data rows), with formulas but no constants."""
    if max([table.bottom, *sheet.rows]) + count > MAX_ROW:
        raise WorkbookError(f"No caben {count} filas más en la hoja «{sheet.name}».")
    for array in sheet.arrays():
        if array.top <= table.bottom < array.bottom or (len(array.rows) > 1 and array.intersection(table)):
            raise WorkbookError(
                f"No se puede alargar la tabla de «{sheet.name}»: la fórmula matricial de {array} ocupa varias "
                "de sus filas. Alárguela en Excel y repita la orden."
            )
    for column in table.columns:
        check_copyable(sheet, table, table.bottom, column)
    insertion, book = _Insertion(sheet, table, count), sheet.book
    book.forget_calculation_order()
    for other in book.sheets:
        _move_formulas(insertion, other)
        other.changed |= _move_elements(insertion, other.root, other)
    for store in (sheet.rows, sheet.row_attributes):
        moved = {insertion.row(row): content for row, content in store.items()}
        store.clear()
        store.update(moved)  # type: ignore[arg-type]
    _move_parts(insertion)
    _copy_rows(insertion)
    sheet.changed = True
    return table._replace(bottom=table.bottom + count)


def _move_formulas(insertion: _Insertion, sheet: Sheet) -> None:
    own = sheet is insertion.sheet
    copies: dict[tuple[Formula, int], list[tuple[int, Cell]]] = defaultdict(list)
    formulas = {cell.formula for cells in sheet.rows.values() for cell in cells.values()}
    name = insertion.sheet.name.replace("'", "''").casefold()
    affected = {formula for formula in formulas if formula and (own or name in formula.text.casefold())}
    for row, column, cell in sheet.cells() if affected else ():
        if cell.formula and cell.formula in affected:
            copies[cell.formula, column].append((row, cell))

    def moved(formula: Formula, row: int, column: int) -> Formula:
        old = formula.text_at(row, column)
        text = insertion.formula(old, sheet, own and insertion.table.contains(row, column))
        new_row = insertion.row(row) if own else row
        if text == old and new_row == row:
            return formula
        sheet.changed = True
        array = insertion.area(formula.array) if own and formula.array else formula.array
        inputs = {k: insertion.formula(v, sheet) for k, v in formula.attributes.items() if k in ("r1", "r2")}
        attributes = formula.attributes | inputs
        return replace(formula, text=text, row=new_row, column=column, array=array, attributes=attributes)

    for (formula, column), cells in copies.items():
        (top, _), (bottom, _) = cells[0], cells[-1]
        first, last = moved(formula, top, column), moved(formula, bottom, column)
        end = insertion.row(bottom) if own else bottom
        # If both ends are still copies of each other, so is everything between them.
        together = first.text_at(end, column) == last.text_at(end, column)
        together &= not own or (top > insertion.table.bottom) == (bottom > insertion.table.bottom)
        for row, cell in cells:
            cell.formula = first if together else moved(formula, row, column)


def _move_elements(insertion: _Insertion, root: Element, home: Sheet | None) -> bool:
    """Update the references in an XML part that belongs to the sheet `home`. Returns whether any changed."""
    own, changed = home is insertion.sheet, False
    for element in root.iter("{*}*"):
        name, text = local_name(element), element.text or ""
        before = element.text, element.items()
        if name in (*_RULE_FORMULAS, "calculatedColumnFormula", "totalsRowFormula") and text.strip():
            element.text = insertion.formula(text, home, own and name != "totalsRowFormula")
        for attribute in (*_LINK_ATTRIBUTES, "location"):
            if link := element.get(attribute):
                element.set(attribute, insertion.formula(link, home))
        if own and name == "sqref":
            sparkline = local_name(next(element.iterancestors())) == "sparkline"
            element.text = insertion.ranges(text, stretch=not sparkline)
        elif own and name in (*_COVERING, *_RANGES, *_PLACED):
            attribute = "sqref" if name in _COVERING else "ref"
            if ranges := element.get(attribute):
                element.set(attribute, insertion.ranges(ranges, stretch=name not in _PLACED))
        elif own and name == "from" and element.find("{*}row") is not None:
            changed |= _move_anchor(insertion, element)
        elif own and name == "rowBreaks":
            for page in element:
                page.set("id", str(insertion.row(int(page.get("id", 0)))))
        changed |= before != (element.text, element.items())
    return changed


def _move_anchor(insertion: _Insertion, start: Element) -> bool:
    """A picture, chart or control under the table moves down whole. One beside it keeps its size."""
    if int(start.findtext("{*}row") or 0) < insertion.table.bottom:  # anchors count rows from 0
        return False
    for corner in (start, *start.itersiblings("{*}to")):
        for row in corner.iterfind("{*}row"):
            row.text = str(int(row.text or 0) + insertion.count)
    return True


def _move_parts(insertion: _Insertion) -> None:
    book, package = insertion.sheet.book, insertion.sheet.book.package
    for name in book.names():
        text = insertion.formula(name.text, None)
        if text != name.text:
            book.define_name(name.name, text, name.sheet)
    kinds = ("table", "drawing", "comments", "threadedComment", "ctrlProp", "pivotTable")
    parts: dict[str, Sheet | None] = {
        part: sheet for sheet in book.sheets for kind in kinds for part in package.related(sheet.part, kind)
    }
    charts = (part for part in package.parts() if re.search(r"/charts/chart[^/]*\.xml$", part))
    for part, home in (parts | dict.fromkeys(charts)).items():
        if _move_elements(insertion, package.xml(part), home):
            package.touch(part)
    for part in package.related(insertion.sheet.part, "vmlDrawing"):
        package.write(part, _moved_vml(insertion, package.read(part)))
    for part in package.related(book.part, "pivotCacheDefinition"):
        for source in package.xml(part).iterfind("{*}cacheSource/{*}worksheetSource"):
            if source.get("sheet") == insertion.sheet.name and (ranges := source.get("ref")):
                source.set("ref", insertion.ranges(ranges, stretch=True))
                package.touch(part)


def _moved_vml(insertion: _Insertion, content: bytes) -> bytes:
    """Notes and buttons. Their drawing is often not well-formed XML, so it is edited as text."""

    def anchor(match: re.Match[bytes]) -> bytes:
        numbers = [int(number) for number in re.findall(rb"\d+", match[2])]
        if len(numbers) != 8 or numbers[2] < insertion.table.bottom:
            return match[0]
        numbers[2] += insertion.count
        numbers[6] += insertion.count
        return match[1] + ", ".join(map(str, numbers)).encode() + match[3]

    def link(match: re.Match[bytes]) -> bytes:
        text = insertion.formula(match[2].decode(errors="surrogateescape"), insertion.sheet)
        return match[1] + text.encode(errors="surrogateescape") + match[3]

    content = _VML_ROW.sub(lambda m: b"%s%d%s" % (m[1], insertion.row(int(m[2]) + 1) - 1, m[3]), content)
    return _VML_LINK.sub(link, _VML_ANCHOR.sub(anchor, content))


def check_copyable(sheet: Sheet, table: Area, row: int, column: int) -> None:
    """Refuse a formula that was not made to be copied down: its copies would read the wrong cells."""
    text, above = sheet.formula(row, column), sheet.cell(row - 1, column)
    model = above.formula if above and row > table.top else None
    if text is None or (model and model.text_at(row, column) == text):
        return
    if model and row - 1 > table.top:
        reason = "no es una copia de la que tiene encima"
    else:
        own = (row, max(row - 1, table.top))
        areas = (token for token in tokenize(text) if token.kind == "area")
        loose = [t.text for t in areas if any(e.row and not e.fixed_row and e.row not in own for e in corners(t.body))]
        if not loose:
            return
        reason = f"lee {loose[0]} sin fijar su fila con $"
    raise WorkbookError(
        f"Los datos necesitan más filas, pero la fórmula de {sheet.place(row, column)} no se puede copiar hacia "
        f"abajo: {reason}. Corríjala, o alargue la tabla en Excel."
    )


def copied_formula(formula: Formula, row: int, column: int) -> Formula:
    """A formula for another row of its column."""
    if formula.array is None:
        return formula
    array = formula.array._replace(top=row, bottom=row)
    return replace(formula, text=formula.text_at(row, column), row=row, column=column, array=array)


def _copy_rows(insertion: _Insertion) -> None:
    sheet, table = insertion.sheet, insertion.table
    last, end = table.bottom, table.bottom + insertion.count

    def styles(row: int) -> list[int]:
        return [sheet.style(max(row, table.top), column) for column in table.columns]

    closing, inner = styles(last), styles(last - 1)
    striped = len(table.rows) > 2 and styles(last - 2) == closing
    if len(table.rows) > 2 and not striped:  # the last row's own border moves to the new last row
        for column, style in zip(table.columns, inner, strict=True):
            sheet.edit(last, column).style = style
    elif not striped:
        inner = closing
    models = [sheet.cell(last, column) or Cell() for column in table.columns]
    # Stored once for all the new rows, the formulas keep a long table small and quick to open.
    formulas = [
        model.formula and (model.formula if model.formula.array else replace(model.formula, shared=True))
        for model in models
    ]
    attributes = {k: v for k, v in sheet.row_attributes.get(last, {}).items() if k != "hidden"}
    for row in range(last + 1, end + 1):
        pattern = closing if ((row - last) % 2 == 0 if striped else row == end) else inner
        cells = sheet.rows[row] = {}
        for column, model, formula, style in zip(table.columns, models, formulas, pattern, strict=True):
            cells[column] = cell = Cell(None, formula, style)
            if formula and formula.array:
                cell.formula, cell.attributes = copied_formula(formula, row, column), model.attributes
        sheet.row_attributes[row] = dict(attributes)
    for merges in sheet.root.iterfind("{*}mergeCells"):
        for merge in list(merges):
            area = Area.parse(merge.get("ref", ""))
            if area.top == area.bottom == last and area.intersection(table):
                for row in range(last + 1, end + 1):
                    merges.append(twin := copy.copy(merge))
                    twin.set("ref", str(area._replace(top=row, bottom=row)))
        merges.set("count", str(len(merges)))

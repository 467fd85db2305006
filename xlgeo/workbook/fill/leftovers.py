"""What of the template's own data stays in a filled workbook."""

from collections.abc import Collection

from xlgeo.core.labels import meaning
from xlgeo.core.text import fold
from xlgeo.workbook.book import Book
from xlgeo.workbook.data.table import cell_text
from xlgeo.workbook.fill.layouts import named_regions
from xlgeo.workbook.fill.matching import short_names
from xlgeo.workbook.fill.places import Place
from xlgeo.workbook.fill.plan import Plan
from xlgeo.workbook.fill.readers import Readers
from xlgeo.workbook.fill.regions import Region
from xlgeo.workbook.layout import holds_its_example, one_pages, row_sheets
from xlgeo.workbook.verdicts import show, verdict_of

# The arguments that describe one job's ground, water or foundation, unlike an office's materials or code.
_OF_THE_SITE = frozenset(
    (
        *("gamma", "gamma_sat", "qa", "qa_sum", "naf", "mu", "c", "cu", "phi", "E", "nu", "Dr", "N", "beta_arr"),
        *("B", "L", "Df", "h", "a", "aL"),
    )
)
_EARTHQUAKE = frozenset(("amax", "Mw"))


def example_earthquake(plan: Plan, cells: Collection[Place]) -> list[Place]:
    """The cells to empty: a boring is of use without an earthquake, but not with the example's."""
    if not (plan.places.ours and plan.tables):
        return []
    return [place for place in cells if _EARTHQUAKE.intersection(place.label.names) and place not in plan.kept]


def kept_inputs(plan: Plan, cells: Collection[Place], readers: Readers) -> list[str]:
    """The values among `cells`, which nothing was written to, that the results still depend on."""
    return [
        f"{place.title} = {show(place.example)} {place.unit}".strip()
        for place in cells
        if place.example is not None
        and not place.locked
        and (place.is_input or (place.label.whole and plan.places.ours and readers.reads(place)))
    ]


def example_inputs(plan: Plan, cells: Collection[Place]) -> list[str]:
    """A warning if one of our templates would check the new data on its example's footing, soil or loads."""
    pages = {page.sheet.name: holds_its_example(page.sheet) for page in one_pages(plan.places.book)}

    def is_the_examples(place: Place) -> bool:
        if place.sheet in pages:
            return pages[place.sheet]
        of_the_site = bool(_OF_THE_SITE.intersection(place.label.names)) or meaning(place.label).is_force
        return plan.places.ours and bool(plan.tables) and of_the_site and plan.is_read(place)

    stale = [
        f"{place.label.whole[-1]} = {show(place.example)}"
        for place in cells
        if place.label.whole
        and place.example is not None
        and not place.locked
        and place not in plan.kept
        and is_the_examples(place)
    ]
    advice = 'Dé cada uno con --celda "DATO=VALOR", o confírmelo con --conservar DATO.'
    return [f"Siguen siendo los del ejemplo: {'; '.join(stale)}. {advice}"] if stale else []


def stale_cells(plan: Plan, cells: Collection[Place], sheets: Collection[str], readers: Readers) -> list[str]:
    """Warnings for a firm's inputs that stay empty on the `sheets` written to, and for verdicts typed by hand."""
    warnings = []
    for place in cells if not plan.places.ours else ():
        if place in plan.kept or not place.label.whole:
            continue
        if place.example is None and place.sheet in sheets and readers.reads_alone(place):
            warnings.append(
                f"{place} sigue vacía y las fórmulas pueden tomarla como cero. Dele valor con --celda, o "
                f'confirme que va vacía con --conservar "{place.reference}".'
            )
        elif verdict_of(place.example) and not verdict_of(place.title) and not place.is_input:
            warnings.append(
                f"{place} dice {place.example}, pero es un texto escrito a mano y no se recalcula. "
                f'Bórrelo con --celda "{place.reference}=", o póngale una fórmula en el mapa.'
            )
    return warnings


def unchosen_tables(plan: Plan, filled: Book) -> set[Region]:
    """Of our like tables, such as `perfil_A` to `perfil_E`, those that no case of the filled workbook names."""
    families: dict[str, dict[str, Region]] = {}
    for name, region in named_regions(plan.places.book, plan.places.regions).items():
        families.setdefault(name.rpartition("_")[0], {})[name] = region
    unchosen = set()
    for prefix, family in families.items():
        spellings = {
            region: {fold(name), fold(short)}
            for (name, region), short in zip(family.items(), short_names(family), strict=True)
        }
        any_member = set().union(*spellings.values())
        if prefix and len(family) > 1 and (named := _named_by_cases(filled, any_member)):
            unchosen |= {region for region, own in spellings.items() if not named & own}
    return unchosen


def _named_by_cases(filled: Book, names: set[str]) -> set[str]:
    """Those of `names` that the cases give. Empty if some case gives none, since it may take any by default."""
    named = set()
    for table in row_sheets(filled):
        for row in table.data.rows:
            cells = (x for column, x in table.sheet.rows.get(row, {}).items() if column not in table.id_columns)
            typed = (cell.value for cell in cells if cell.value is not None and not cell.formula)
            texts = {fold(cell_text(value)) for value in typed} - {""}
            if texts and not texts & names:
                return set()
            named |= texts & names
    return named

"""A table may carry columns of the user's own, but must not lose one that would weigh against the design."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import Any

from xlgeo.core.errors import CellError, EntradaInvalida
from xlgeo.core.text import fold, quote

_UNIT = re.compile(r"[(\[].*")
_LOAD = re.compile(r"[fhmv]u?([xyzbl]|[123]{1,2})?q?|p[uq]|(momento|cortante|fuerza|moment|shear).*")
# Optional columns whose absence is the kindest case, by the words that betray them.
_HAZARDS = {"socav": "socav", "talud": "talud|ladera|pendiente", "vegetal": "vegetal|despalme", "Hagua": "corriente"}


def _has_figures(cells: Iterable[Any]) -> bool:
    return any(re.search(r"[1-9]", str(cell)) for cell in cells)


def _words(header: str) -> str:
    return fold(_UNIT.sub("", header))


def is_load_header(header: str) -> bool:
    return bool(_LOAD.fullmatch(_words(header)))


def refuse_lost_columns(
    table: str,
    unused: Iterable[tuple[str, Sequence[Any]]],
    known: Sequence[str],
    matched: Collection[str],
    looks_like_load: Callable[[str], bool],
) -> None:
    """`unused` are the headers and cells that match none of the `known` columns."""
    for header, cells in unused:
        words, column = _words(header), f"{table}: la columna {quote(header)}"
        if not _has_figures(cells):
            continue
        if ("P" in known or "P1" in known) and looks_like_load(header):
            advice = f"Dele uno de estos nombres: {', '.join(known)}. Si no debe contar, empiece su encabezado con #."
            raise EntradaInvalida(f"{column} parece una carga, y no entraría en el cálculo. {advice}", CellError.VALUE)
        for name, telling in _HAZARDS.items():
            if name in known and name not in matched and re.search(telling, words):
                raise EntradaInvalida(
                    f"{column} no entraría en el cálculo. Quítela, o llámela {name}.", CellError.VALUE
                )

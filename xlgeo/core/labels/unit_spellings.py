"""Units as forms write them, reduced to a spelling that `core.units` reads."""

import re
from functools import lru_cache

from xlgeo.core.units import parse_unit

_LONGEST = 30
_SYMBOLS = ("ML", "Ml", "EA", "Ea", "Ud", "UD", "S/U")
_REWRITINGS = [
    (
        r"^(n[°º.]?\s*(de )?)?(golpes?|blows?|gol\.?)(\s*(/|por|per)\s*(pie|ft|foot|30\s*cm|0[.,]30?\s*m|300\s*mm))?$",
        "golpes",
    ),
    (r"^(bpf|gpp)$", "golpes"),
    (r"^(und?|unid|uds?|pzas?|piezas?|c/u|nos|ea|veces|s/u|sin unidad(es)?|--+|decimal)\.?$", "adim"),
    (r"^(tanto por uno|fracción|dimensionless|unitless)$", "adim"),
    (r"^(por ?ciento|porcentaje|percent)$", "%"),
    (r"^(grados? sexagesimal(es)?|sexag\w*\.?|grad\.?|degs)$", "°"),
    (r"\s+(por|per)\s+(?=m|cm|ft|pie|foot)", "/"),
    (r"/\s*(m\.?l\.?|m(etro)? lineal|m de \w+|m run)$", "/m"),
    (r"^(ml|m\.l\.?)$", "m"),
    (r"/\s*(cc|c\.c\.?)$", "/cm3"),
    (r"\b(kg|ton|tn|t|lb)[-. ]f(uerza)?\b", r"\1f"),
    (r"\b(tonnes?|toneladas?)[-. ]?(f|force|fuerza)\b", "tf"),
    (r"\b(metros?|cent[ií]metros?|pies?) cuadrados?", r"\g<1>2"),
    (r"\b(metros?|cent[ií]metros?|pies?) c[uú]bicos?", r"\g<1>3"),
    (r"\bsq\.? ?(m|ft|in|mm|cm)\b", r"\g<1>2"),
    (r"\bcu\.? ?(m|ft|in)\b", r"\g<1>3"),
    (r"(?<=\w)\s*[x×•∙]\s*(?=(m|cm|ft)\b)", "·"),
    (r"^k(?=[-·/](ft|in)\b)|(?<=^ft-)k$", "kip"),
    (r"^klf$", "kip/ft"),
    (r"^plf$", "lb/ft"),
    (r"^kcf$", "kip/ft3"),
    (r"^pci$", "lb/in3"),
    (r"\bfoot\b", "ft"),
    (r"\b(years?|yrs?)\b", "año"),
    (r"\bdays?\b", "día"),
    (r"\b(sec|segundos?)\b", "s"),
]


@lru_cache(maxsize=4096)
def plain_unit(text: str) -> str:
    """`kN/ml` is kN/m and `golpes/pie` a count. A text that is no unit in any spelling comes back as it is."""
    if len(text) > _LONGEST or text in _SYMBOLS:
        return text
    if parse_unit(text) and not text.lower().startswith("golpes"):
        return text
    plain = text.strip()
    for pattern, replacement in _REWRITINGS:
        plain = re.sub(pattern, replacement, plain, flags=re.IGNORECASE)
    return plain if plain and parse_unit(plain) else text

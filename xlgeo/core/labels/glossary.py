"""The quantities that foundation engineers name, with their usual wordings and symbols.

Wordings are written in the ideas of `words.py`, so one line serves both languages and any order of words.
"""

from functools import lru_cache
from typing import NamedTuple

from xlgeo.core.labels.words import KNOWN, ideas_in
from xlgeo.core.text import GREEK, fold
from xlgeo.core.units import Dimension, parse_unit


class Term(NamedTuple):
    """`units` are samples of each dimension that it may have. `harmless` ideas may be added to any wording."""

    units: str
    wordings: str
    harmless: str = ""
    owner: str = ""
    """With this idea, words that we do not know leave it the same: «profundidad del sello de la zapata»."""


_FORCE, _MOMENT = "kN kN/m", "kN·m kN"
_ON_THE_FOOTING = "zapata columna base pila pata estructura muro superior nivel"
_OF_THE_SOIL = "suelo zapata estructura desplante estrato arcilla arena portante nivel inferior base"

TERMS = {
    "B": Term("m", "ancho | lado zapata | base zapata | lado base | base", "zapata base lado", owner="zapata"),
    "L": Term("m", "largo", "zapata base lado", owner="zapata"),
    "Df": Term(
        "m",
        "desplante | profundidad | nivel zapata | profundidad base",
        "profundidad altura nivel zapata suelo estructura base inferior superficie",
        owner="zapata",
    ),
    "h": Term("m", "peralte | espesor | altura zapata | altura base", "zapata espesor altura base", owner="zapata"),
    "H": Term("m", "espesor estrato | altura estrato | espesor arcilla", "suelo arcilla arena compresible"),
    "a": Term("m", "lado columna | ancho columna | base columna", "lado", owner="columna"),
    "aL": Term("m", "largo columna | peralte columna", "lado"),
    "wall": Term("m", "ancho muro | espesor muro"),
    "Zo": Term("m", "altura columna | saliente", "superior suelo"),
    "D": Term("m", "diametro", "pila zapata"),
    "Lp": Term("m", "largo pila | profundidad pila", "desplante"),
    "naf": Term(
        "m",
        "freatico | agua | profundidad agua",
        "profundidad nivel agua suelo altura posicion superficie inferior estrato",
    ),
    "rec": Term("m", "recubrimiento", "zapata acero concreto"),
    "exc": Term("m", "excentricidad", "carga"),
    "s": Term("m", "asentamiento", "zapata maximo"),
    "axial": Term(
        _FORCE,
        "carga | axial | vertical | carga axial | carga vertical | compresion | carga compresion",
        f"{_ON_THE_FOOTING} axial vertical compresion z",
    ),
    "tension": Term(
        _FORCE,
        "tension | arranque | carga tension | carga arranque",
        f"{_ON_THE_FOOTING} axial vertical tension arranque",
    ),
    "shear": Term(
        _FORCE,
        "cortante | horizontal | carga horizontal | carga cortante",
        f"{_ON_THE_FOOTING} cortante horizontal presion",
    ),
    "moment": Term(_MOMENT, "momento", f"{_ON_THE_FOOTING} volteo carga"),
    "surcharge": Term("kPa", "sobrecarga", "piso suelo superior superficie viva"),
    "q": Term("kPa", "presion | presion contacto | carga", "zapata base suelo contacto uniforme incremento"),
    "qa": Term(
        "kPa",
        "capacidad | portante | presion admisible | tension admisible | resistencia suelo | carga admisible"
        " | resistencia admisible | presion servicio suelo | tension servicio suelo | tension suelo | presion suelo",
        "capacidad portante carga presion admisible suelo zapata resistencia contacto",
    ),
    "qu": Term(
        "kPa",
        "capacidad ultima | portante ultima | resistencia ultima suelo | presion ultima suelo",
        "capacidad portante carga presion suelo zapata resistencia",
    ),
    "gamma": Term("kN/m3", "pesovol | peso suelo", f"{_OF_THE_SOIL} aparente", owner="suelo"),
    "gamma_c": Term("kN/m3", "pesovol concreto | peso concreto", "armado reforzado reinforced simple zapata"),
    "gamma_w": Term("kN/m3", "pesovol agua | peso agua"),
    "c": Term(
        "kPa",
        "cohesion | resistencia nodrenada | resistencia cortante nodrenada",
        f"{_OF_THE_SOIL} efectivo resistencia",
    ),
    "phi": Term("°", "friccion | angulo friccion | angulo resistencia cortante", f"{_OF_THE_SOIL} efectivo"),
    "beta_arr": Term("°", "angulo arranque | angulo cono", "suelo cono arranque vertical"),
    "load angle": Term("°", "inclinacion carga | angulo carga", "angulo vertical"),
    "slope": Term("°", "pendiente | inclinacion suelo", "angulo suelo inclinacion"),
    "E": Term("kPa", "modulo | modulo elasticidad", _OF_THE_SOIL),
    "Ec": Term("kPa", "modulo concreto | modulo elasticidad concreto"),
    "nu": Term("-", "poisson", f"{_OF_THE_SOIL} coeficiente modulo"),
    "ks": Term("kN/m3", "balasto | modulo carga", f"{_OF_THE_SOIL} coeficiente modulo carga vertical"),
    "N": Term("-", "golpe | n campo", f"{_OF_THE_SOIL} numero n resistencia coeficiente"),
    "Dr": Term("-", "compacidad", _OF_THE_SOIL),
    "e0": Term("-", "vacio", f"{_OF_THE_SOIL} coeficiente"),
    "Cc": Term("-", "coeficiente compresion | coeficiente compresibilidad", f"{_OF_THE_SOIL} virgen"),
    "Cr": Term("-", "recompresion", f"{_OF_THE_SOIL} coeficiente"),
    "cv": Term("m2/s", "coeficiente consolidacion", f"{_OF_THE_SOIL} vertical"),
    "sigmap": Term("kPa", "preconsolidacion", f"{_OF_THE_SOIL} presion carga tension efectivo"),
    "OCR": Term("-", "coeficiente preconsolidacion", _OF_THE_SOIL),
    "fc": Term("kPa", "resistencia concreto | concreto | resistencia compresion", "compresion presion calidad zapata"),
    "fy": Term("kPa", "fluencia | acero | resistencia acero", "acero presion tension resistencia varilla calidad"),
    "bar": Term("-", "varilla", "numero calibre acero zapata"),
    "FS": Term(
        "-",
        "factor seguridad | coeficiente seguridad | carga seguridad",
        "capacidad carga portante minimo suelo asentamiento admisible",
    ),
    "FR": Term("-", "factor resistencia | factor reduccion", "resistencia reduccion suelo"),
    "load factor": Term("-", "factor carga | factor mayoracion | coeficiente mayoracion", "carga"),
    "structure": Term("", "estructura", "numero nombre id name"),
    "case": Term("", "caso", "carga numero nombre name"),
    "leg": Term("", "pata", "numero"),
    "soil": Term("", "suelo | zona", "tipo zona suelo"),
    "shape": Term("", "forma | tipo zapata", "zapata base"),
}
_SIZES = frozenset(("B", "L", "Df", "h", "D", "Lp"))  # the greatest of these is a limit, and not the datum
FORCES = frozenset(("axial", "tension", "shear", "moment"))

# What a symbol stands for when nothing describes it. One with several meanings takes the first that its unit allows.
_SYMBOLS = """
ancho: B Bx Bz Bf
largo: L Ly Lz Lf
desplante: Df Hf Dz Hd
diametro: D
peralte: h hz Hz hf
espesor estrato: H
carga: P Q Fz Rz Pz Nz Pv
carga servicio: Ps Pser Pserv Qs Nk
carga sismo: PS PE Pcs
carga ultima: Pu Nu Nd NEd
carga muerta: ND PD PDL Pm Pcm CM DL Gk wD
carga viva: NL PL PLL Pcv CV Qk wL
tension: T
tension ultima: Tu
cortante: V H Fh
cortante x: Vx Hx
cortante y: Vy Hy
cortante b: HB
cortante l: HL
cortante ultima: Vu Vd VEd
momento: M
momento x: Mx Mxx
momento y: My Myy
momento b: MB
momento l: ML
momento ultima: Mu Md MEd
momento ultima x: Mux
momento ultima y: Muy
momento muerta: MD Mcm
momento viva: Mcv
momento muerta x: MDx
momento muerta y: MDy
momento viva x: MLx
momento viva y: MLy
excentricidad x: ex
excentricidad y: ey
freatico: NAF NF Dw Zw Hw GWT GWL
presion admisible: qa qadm qad qall qt σtadm σadm σt σa σs sadm SBC
capacidad ultima: qu qult
presion: q
sobrecarga: S/C
pesovol: γ gama γs γm γt γn γk γnat γsuelo
pesovol saturado: γsat
pesovol seco: γd
pesovol sumergido: γ' γsum
pesovol relleno: γr
pesovol concreto: γc γconc
pesovol agua: γw
cohesion: c c' ck c'k C
cohesion nodrenada: cu su
friccion: φ φ' φk φ'k fi
modulo elasticidad: E Es
modulo concreto: Ec
poisson: ν μ
balasto: ks
golpe: N Nspt N60
carga axial: N
compacidad: Dr
vacio: e0 eo
coeficiente compresion: Cc
recompresion: Cr Cs
coeficiente consolidacion: cv
coeficiente preconsolidacion: OCR RSC
resistencia concreto: f'c fck fpc
fluencia: fy fyk
factor seguridad: FS FoS SF FSmin
factor resistencia: FR
factor carga: F.C. F.C
recubrimiento: rec rnom
"""
# Symbols that mean this only beside a unit of its kind. Most are Greek letters that lost the Symbol font.
_SYMBOLS_WITH_UNIT = """
friccion: f fk j
pesovol: g gs gm gk P.V.
pesovol concreto: gc
presion admisible: st
"""

# These name a kind of measure, and the words beside them say of what: «ancho de la zanja» is not the footing's.
_GENERIC = frozenset(ideas_in("ancho largo lado base altura espesor peralte profundidad diametro carga momento")) | {
    *("pesovol", "presion", "modulo", "capacidad", "agua", "vertical", "horizontal", "compresion", "tension"),
    *("concreto", "acero", "suelo", "zona", "estructura", "pata", "caso", "varilla", "forma", "arranque", "cortante"),
}
# With one of these left over, the label names something else: «altura de la carga» is no load.
_MEASURES = frozenset(ideas_in("ancho largo altura espesor profundidad diametro radio area volumen distancia")) | {
    *("factor", "coeficiente", "angulo", "inclinacion", "numero", "tipo", "peso", "modulo", "excentricidad"),
}
_ALONG_THE_AXIS = frozenset(("axial", "vertical", "compresion", "tension", "arranque", "momento"))
# One label may have these and the other not, and still mean the same.
_MILD = frozenset(("servicio", "ultima", "neta", "nodrenada", "drenada", "correccion", "x", "y", "b", "l"))


class Sense(NamedTuple):
    """A `term` of the glossary, or "" for none, and the ideas that the label adds to it.

    `decisive` are those of them that make it another datum: the «saturado» of «peso volumétrico saturado».
    """

    term: str
    qualifiers: frozenset[str]
    decisive: frozenset[str]


def dimension_of(unit: str) -> Dimension | None:
    """None for no unit, or for one that is not understood."""
    parsed = parse_unit(unit) if unit and not unit.startswith("(") else None
    return parsed.dimension if parsed else None


def fits(term: str, dimension: Dimension | None) -> bool:
    return dimension is None or not term or dimension in map(dimension_of, TERMS[term].units.split())


_WORDINGS = [
    (name, frozenset(wording.split()), frozenset(term.harmless.split()))
    for name, term in TERMS.items()
    for wording in term.wordings.split("|")
]


@lru_cache(maxsize=4096)
def sense_of(ideas: frozenset[str], dimension: Dimension | None) -> Sense:
    """The term that leaves fewest of the ideas unexplained."""
    if "sobrecarga" in ideas and dimension == dimension_of("kN"):  # as a force, it is the live load
        ideas = ideas - {"sobrecarga"} | {"carga", "viva"}
    if ideas & {"muerta", "viva"} and dimension in map(dimension_of, _FORCE.split()):  # «CM de la columna»
        ideas = ideas if ideas & {"momento", "cortante", "tension"} else ideas | {"carga"}
    if ideas & {"x", "y"} and "carga" in ideas and dimension == dimension_of("kN") and not ideas & _ALONG_THE_AXIS:
        ideas |= {"cortante"}  # «Fuerza transversal» is no axial load
    found = []
    for order, (term, wording, harmless) in enumerate(_WORDINGS):
        left = ideas - wording - harmless
        if wording <= ideas and fits(term, dimension) and not left & _MEASURES:
            generic = wording <= _GENERIC
            of_anything = generic and TERMS[term].owner not in ideas
            mild = _MILD if term in _SIZES else _MILD | {"maximo"}
            decisive = {idea for idea in left - mild if of_anything or idea in KNOWN or len(idea) == 1}
            found.append(((len(left), generic, -len(wording), order), Sense(term, left, frozenset(decisive))))
    return min(found)[1] if found else Sense("", ideas, ideas - _MILD)


def is_vague(ideas: frozenset[str]) -> bool:
    """A bare «Profundidad» does not say of what."""
    return len(ideas) == 1 and ideas <= _GENERIC


def is_generic(ideas: frozenset[str]) -> bool:
    """Whether they only name kinds of measure."""
    return ideas <= _GENERIC


def is_usual_unit(term: str, unit: str) -> bool:
    """Whether a unit is of the term's first dimension: that of a force, and not of a force per metre."""
    return any(dimension_of(unit) == dimension_of(own) for own in TERMS[term].units.split()[:1])


def symbol_key(symbol: str) -> str:
    """A Latin letter alone keeps its case, since h is not H. B' is not B."""
    if len(symbol) == 1 and symbol.isascii():
        return symbol
    return fold(symbol) + "'" * symbol.endswith(("'", "′", "’", "´"))


def read_symbols(table: str) -> dict[str, list[tuple[str, frozenset[str]]]]:
    meanings: dict[str, list[tuple[str, frozenset[str]]]] = {}
    for line in table.strip().splitlines():
        wording, _, symbols = line.partition(":")
        for symbol in symbols.split():
            meanings.setdefault(symbol_key(symbol), []).append((symbol, frozenset(wording.split())))
    return meanings


_ALWAYS, _WITH_UNIT = read_symbols(_SYMBOLS), read_symbols(_SYMBOLS_WITH_UNIT)


def is_known_symbol(text: str) -> bool:
    return symbol_key(text) in _ALWAYS or symbol_key(text) in _WITH_UNIT


def wordings_of_symbol(symbol: str) -> list[frozenset[str]]:
    """What a symbol stands for, as ideas. It may be a listed one with a suffix: `Bcol`, `qa_sum`."""
    if listed := _ALWAYS.get(symbol_key(symbol)):
        return [ideas for _, ideas in sorted(listed, key=lambda entry: entry[0] not in (symbol, GREEK.get(symbol)))]
    for cut in range(len(symbol) - 3, 0, -1):
        suffix = ideas_in(symbol[cut:])
        if symbol[:cut].isalpha() and symbol_key(symbol[:cut]) in _ALWAYS and suffix and suffix <= KNOWN:
            return [ideas | suffix for ideas in wordings_of_symbol(symbol[:cut])]
    return []


def senses_of_symbol(symbol: str, dimension: Dimension | None) -> list[Sense]:
    """What a symbol usually stands for, likeliest first. `Nu` is a load and `nu` is Poisson's ratio."""
    wordings = wordings_of_symbol(symbol)
    if dimension is not None:
        wordings += [ideas for _, ideas in _WITH_UNIT.get(symbol_key(symbol), [])]
    own_senses = (sense_of(ideas, None) for ideas in wordings)
    return list(dict.fromkeys(sense for sense in own_senses if sense.term and fits(sense.term, dimension)))

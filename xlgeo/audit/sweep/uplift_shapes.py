"""A tower footing and the wedge of soil that it lifts: their sizes and volumes, over and under the water."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from xlgeo.audit.sweep import ground
from xlgeo.audit.sweep.model import Column, Item, Names, Way, constant, steps_by, way
from xlgeo.core.kernel import tand
from xlgeo.core.units import ANGLE, AREA, LENGTH, VOLUME

WET, WEDGE = "naf hw", "beta_arr slope"
_ANGLE = Names("β α θ", "angulo arranque | angulo cono | angulo tronco | angulo", "beta_arr", "friccion pata")
_FILL = Names(
    "hs hr Hs Hr",
    "altura relleno | altura cono | altura suelo zapata | espesor relleno | altura columna desplante",
    "",
    "sumergido agua seco",
)
_PEDESTAL = Names("hd hp Hd Hp", "altura columna | largo columna", "", "sumergido agua suelo saliente sobresale")


def _solid(B: Column, length: Column, height: Column, beta_arr: Column, metodo: str) -> Column:
    """A wedge with nothing in it: that of a footing with neither slab nor pedestal."""
    inputs = {"gamma": 18.0, "B": B, "L": length, "Df": height, "h": 0.0, "a": 0.0, "Zo": 0.0, "beta_arr": beta_arr}
    return steps_by("CFE_ARRANC", inputs | {"metodo": metodo})["Vs"]


def _frustum(B: Column, length: Column, height: Column, beta_arr: Column) -> Column:
    """The school formula, which is exact for a square and close for a rectangle."""
    growth = 2 * height * tand(beta_arr)
    bottom, top = B * length, (B + growth) * (length + growth)
    return height / 3 * (bottom + top + np.sqrt(bottom * top))


_WEDGES: dict[str, Callable[[Column, Column, Column, Column], Column]] = {
    "": lambda B, length, height, beta: _solid(B, length, height, beta, "JA100"),
    "Camarena, esquinas redondeadas": lambda B, length, height, beta: _solid(B, length, height, beta, "CAMARENA"),
    "tronco de pirámide": _frustum,
    "tronco de cono": lambda B, length, height, beta: np.pi / 4 * _frustum(B, length, height, beta),
}


def _wedges(height: str) -> list[Way]:
    return [Way(title, volume, ("B", "length", height, "beta_arr")) for title, volume in _WEDGES.items()]


def _sides(height: str) -> list[Way]:
    return [Way("", lambda side, h, beta: side + 2 * h * tand(beta), (side, height, "beta_arr")) for side in "BL"]


def _areas(height: str) -> list[Way]:
    def area(B: Column, length: Column, height: Column, beta_arr: Column) -> Column:
        return (B + 2 * height * tand(beta_arr)) * (length + 2 * height * tand(beta_arr))

    needs = ("B", "length", height, "beta_arr")
    return [Way("", area, needs), Way("circular", lambda *x: np.pi / 4 * area(*x), needs, frozenset("L"))]


def _concrete(slab: Column, stem: Column, h: Column, height: Column) -> Column:
    """Up to a height over the base."""
    return slab * np.minimum(height, h) + stem * np.maximum(height - h, 0)


def _starts_at_the_base(wedge: Column, B: Column, length: Column, height: Column, beta_arr: Column) -> bool:
    volumes = (_WEDGES[title](B, length, height, beta_arr) for title in list(_WEDGES)[1:])
    return any(np.isclose(wedge, volume, rtol=0.02, atol=1e-9).mean() > 0.9 for volume in volumes)


def _net(
    wedge: Column, B: Column, length: Column, h: Column, beta_arr: Column, slab: Column, stem: Column, height: Column
) -> Column:
    """A wedge that starts at the base has the slab in it. `height` is that of its top over the base."""
    if _starts_at_the_base(wedge, B, length, height, beta_arr):
        return wedge - _concrete(slab, stem, h, height)
    return wedge - stem * np.maximum(height - h, 0)


def _soil(wedge: str, height: str) -> list[Way]:
    needs = (wedge, "B", "length", "h", "beta_arr", "slab", "stem", height)
    return [Way("", _net, needs), Way("", lambda whole: whole, (wedge,), frozenset("a"))]


def _less_all_concrete(Vp: Column, Vc: Column, B: Column, length: Column, depth: Column, beta_arr: Column) -> Column:
    return Vp - Vc if _starts_at_the_base(Vp, B, length, depth, beta_arr) else np.nan


def _volume(name: str, symbol: str, description: str, names: Names, formula: str, *ways: Way) -> Item:
    reads = WET if name.endswith(("_sum", "_dry")) else ""
    return Item(name, symbol, description, VOLUME, names, ways, formula, reads=reads, is_aside=name == "V_buried")


def _wet(*wordings: str) -> str:
    return " | ".join(f"{wording} {word}" for wording in wordings for word in ("sumergido", "agua", "freatico"))


DATA = (
    ground.B,
    ground.L,
    ground.DF,
    Item(
        "h",
        "h",
        "Espesor de la losa",
        LENGTH,
        Names("h t hz e", "espesor | peralte | altura zapata", "h", "columna relleno suelo sumergido agua"),
        usual=(0.1, 2),
    ),
    Item(
        "a",
        "a",
        "Lado del dado",
        LENGTH,
        Names(
            "a b bd bp c c1 c2", "lado columna | ancho columna | largo columna | diametro columna | area columna", "a"
        ),
        usual=(0.15, 2.5),
    ),
    Item(
        "Zo",
        "Zo",
        "Altura del dado sobre el terreno",
        LENGTH,
        Names(
            "Zo Z0",
            "saliente | sobresale | columna superior suelo | altura superior suelo | columna altura suelo | stick | "
            "reveal | projection | proyeccion | resalte | revancha | altura columna saliente | "
            "columna saliente | columna sobresale | "
            "altura columna superior suelo | expuesto columna | afloramiento",
        ),
        usual=(0.02, 3),
    ),
    Item("fill", "hs", "Altura del relleno sobre la losa", LENGTH, _FILL, usual=(0.5, 8)),
    Item("pedestal", "hd", "Altura del dado", LENGTH, _PEDESTAL, usual=(1.2, 10)),
    Item("slope", "β", "Ángulo de la cuña con la horizontal", ANGLE, _ANGLE, usual=(46, 87)),
    Item(
        "beta_arr",
        "β",
        "Ángulo de arrancamiento",
        ANGLE,
        _ANGLE,
        [way("", lambda slope: 90 - slope)],
        usual=(3, 45),
    ),
    ground.NAF,
)
_DEPTH = [
    way("", lambda Df: Df),
    way("", lambda fill, h: fill + h, "Df"),
    way("", lambda pedestal, h, Zo: pedestal + h - Zo, "Df fill"),
    way("", lambda pedestal, h: pedestal + h, "Df fill Zo"),
]
_WET_FILL = Names("", _wet("altura relleno", "altura suelo", "altura cono", "altura columna", "altura tronco"))
SIZES = (
    Item("length", "L", "", LENGTH, ways=[way("", lambda L: L), way("", lambda B: B, "L")], hidden=True),
    replace(ground.DF, name="depth", ways=_DEPTH, formula="hs + h", usual=None),
    replace(ground.WATER, ways=[*ground.WATER.ways[:3], way("agua en el desplante", lambda depth: depth, "naf")]),
    Item(
        "hs",
        "hs",
        "Altura del relleno sobre la losa",
        LENGTH,
        _FILL,
        [way("", lambda depth, h: depth - h), way("", lambda fill: fill, "Df h")],
        "Df − h",
    ),
    Item(
        "hd",
        "hd",
        "Altura del dado",
        LENGTH,
        _PEDESTAL,
        [way("", lambda hs, Zo: hs + Zo), way("", lambda pedestal: pedestal), way("", lambda hs: hs, "Zo pedestal")],
        "Df − h + Zo",
    ),
    Item(
        "height",
        "",
        "",
        LENGTH,
        ways=[
            way("JA100, desde la losa", lambda hs: hs),
            way("desde la base", lambda depth: depth),
        ],
        hidden=True,
    ),
    Item(
        "hw",
        "hw",
        "Altura del agua sobre la base",
        LENGTH,
        Names("hw Hw", "altura agua | altura sumergido | tirante"),
        [way("", lambda depth, water: np.maximum(depth - water, 0))],
        "máx(Df − NAF, 0)",
        usual=(0.05, 6),
        open=True,
    ),
    Item(
        "hs_sum",
        "hs,sum",
        "Altura del relleno bajo el agua",
        LENGTH,
        _WET_FILL._replace(
            symbols="hw Hw", wordings=f"{_WET_FILL.wordings} | altura agua | altura sumergido | tirante"
        ),
        [way("", lambda hw, h: np.maximum(hw - h, 0)), way("", lambda hs, water: np.maximum(hs - water, 0), "hw")],
        "máx(hs − NAF, 0)",
        reads=WET,
    ),
    Item(
        "h_sum",
        "h,sum",
        "Espesor de la losa bajo el agua",
        LENGTH,
        Names("", _wet("espesor", "peralte", "altura zapata")),
        [way("", lambda hw, h: np.minimum(hw, h))],
        "mín(hw, h)",
        reads=WET,
    ),
    Item(
        "height_sum",
        "",
        "",
        LENGTH,
        ways=[way("JA100, desde la losa", lambda hs_sum: hs_sum), way("desde la base", lambda hw: hw)],
        hidden=True,
    ),
    Item(
        "slab",
        "A",
        "Área de la losa",
        AREA,
        Names("", "area zapata | area base | area inferior"),
        [way("", lambda B, length: B * length), way("circular", lambda B: np.pi * B**2 / 4, "L")],
        "B·L",
    ),
    Item(
        "stem",
        "Ad",
        "Área del dado",
        AREA,
        Names("", "area columna"),
        [way("", lambda a: a**2), way("dado circular", lambda a: np.pi * a**2 / 4)],
        "a²",
    ),
    Item(
        "top",
        "B1",
        "Lado de la cuña en la superficie",
        LENGTH,
        Names(
            "",
            "lado superior | ancho superior | largo superior | lado superficie | ancho superficie | largo superficie",
        ),
        _sides("height"),
        "B + 2·hs·tan β",
    ),
    Item(
        "top_sum",
        "B2",
        "Lado de la cuña al nivel del agua",
        LENGTH,
        Names("", _wet("lado", "ancho", "largo")),
        _sides("height_sum"),
        "B + 2·hs,sum·tan β",
        reads=WET,
    ),
    Item(
        "roof",
        "A1",
        "Área de la cuña en la superficie",
        AREA,
        Names("", "area superior | area superficie"),
        _areas("height"),
        "B1·L1",
    ),
    Item(
        "roof_sum",
        "A2",
        "Área de la cuña al nivel del agua",
        AREA,
        Names("", _wet("area")),
        _areas("height_sum"),
        "B2·L2",
        reads=WET,
    ),
)
_DRY_WORDS = "sumergido agua freatico seco saturado"
VOLUMES = (
    _volume(
        "Vz",
        "Vz",
        "Volumen de la losa",
        Names("", "volumen zapata", "", _DRY_WORDS),
        "B·L·h",
        way("", lambda slab, h: slab * h),
    ),
    _volume(
        "Vd",
        "Vd",
        "Volumen del dado",
        Names("", "volumen columna", "", _DRY_WORDS),
        "a²·(Df + Zo − h)",
        way("", lambda stem, hd: stem * hd),
    ),
    _volume(
        "V_buried",
        "Ve",
        "Volumen de concreto dentro de la cuña",
        Names(
            "",
            "volumen columna | volumen concreto | volumen concreto desplante | volumen concreto cono",
            "",
            _DRY_WORDS,
        ),
        "a²·hs; desde la base, más B·L·h",
        way("", lambda stem, hs: stem * hs),
        way("", lambda stem, hs, Vz: stem * hs + Vz),
    ),
    _volume(
        "Vc",
        "Vc",
        "Volumen de concreto",
        Names("Vc", "volumen concreto", "", f"{_DRY_WORDS} columna"),
        "B·L·h + a²·(Df + Zo − h)",
        way("", lambda Vz, Vd: Vz + Vd),
    ),
    _volume(
        "Vc_sum",
        "Vc,sum",
        "Volumen de concreto bajo el agua",
        Names("Vcsum Vcw", _wet("volumen concreto")),
        "B·L·mín(hw, h) + a²·máx(hw − h, 0)",
        way("", lambda slab, stem, h_sum, hs_sum: slab * h_sum + stem * hs_sum),
        way("todo sumergido", lambda Vc: Vc, without=WET),
        way("sumergido hasta el terreno", lambda Vz, stem, hs: Vz + stem * hs, without=WET),
        constant(0, without=f"{WET} gamma_sat"),
    ),
    _volume(
        "Vp",
        "Vp",
        "Volumen de la cuña, con el concreto",
        Names("Vp Vt", "volumen cono | volumen tronco", "", _DRY_WORDS),
        "B·L·hs + (B + L)·hs²·tan β + 4/3·hs³·tan² β",
        *_wedges("height"),
    ),
    _volume(
        "Vp_sum",
        "Vp,sum",
        "Volumen de la cuña bajo el agua",
        Names("", _wet("volumen cono", "volumen tronco")),
        "El de la cuña, con la altura que queda bajo el agua",
        *_wedges("height_sum"),
    ),
    _volume(
        "Vp_dry",
        "Vp,seco",
        "Volumen de la cuña sobre el agua",
        Names("", "volumen cono seco | volumen tronco seco"),
        "Vp − Vp,sum",
        way("", lambda Vp, Vp_sum: Vp - Vp_sum),
    ),
    _volume(
        "Vc_dry",
        "Vc,seco",
        "Volumen de concreto sobre el agua",
        Names("", "volumen concreto seco"),
        "Vc − Vc,sum",
        way("", lambda Vc, Vc_sum: Vc - Vc_sum),
        way("", lambda Vz, stem, hs, Vc_sum: Vz + stem * hs - Vc_sum),
    ),
    _volume(
        "Vs",
        "Vs",
        "Volumen del suelo que se arranca",
        Names("Vs", "volumen suelo | volumen relleno", "", _DRY_WORDS),
        "Vp − a²·hs; desde la base, Vp menos el concreto",
        *_soil("Vp", "depth"),
        way("Camarena, menos todo el concreto", _less_all_concrete),
    ),
    _volume(
        "Vs_sum",
        "Vs,sum",
        "Volumen de suelo bajo el agua",
        Names("Vssum Vsw", _wet("volumen suelo", "volumen relleno")),
        "La parte de Vs que queda bajo el NAF",
        *_soil("Vp_sum", "hw"),
        way("todo sumergido", lambda Vs: Vs, without=WET),
        constant(0, without=f"{WET} gamma_sat"),
    ),
    _volume(
        "Vs_dry",
        "Vs,seco",
        "Volumen de suelo sobre el agua",
        Names(
            "",
            "volumen suelo seco | volumen relleno seco | volumen suelo superior freatico | volumen suelo superior agua",
        ),
        "Vs − Vs,sum",
        way("", lambda Vs, Vs_sum: Vs - Vs_sum),
    ),
    _volume(
        "V_sum",
        "Vsum",
        "Volumen de suelo y concreto bajo el agua",
        Names(
            "",
            "volumen sumergido | volumen desalojado | volumen desplazado | displaced",
            "",
            "concreto suelo relleno columna zapata cono tronco",
        ),
        "Vs,sum + Vc,sum",
        way("", lambda Vs_sum, Vc_sum: Vs_sum + Vc_sum),
        way("", lambda Vc_sum: Vc_sum, without=WEDGE),
    ),
)

"""A method of settlement for one form's profile: each layer's depths, stresses and compression, and their sum."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xlgeo.audit.sweep import loading
from xlgeo.audit.sweep import profile as soil
from xlgeo.audit.sweep.model import Branch, Column, Columns, Item, Method, Way, between
from xlgeo.audit.sweep.profile import Layer, Profile


class Law(NamedTuple):
    """How a layer is compressed.

    `data` are typed for a stratum or for all, and a stratum with one of `yielding` settles. Each layer has its own
    copy of `steps`, the last of which is its settlement. `before` and `after` give the items of the whole form.
    `draw` gives the data of one stratum.
    """

    title: str
    functions: str
    data: Sequence[Item]
    yielding: tuple[str, ...]
    steps: Sequence[Item]
    before: Callable[[Profile], Sequence[Item]]
    after: Callable[[Profile, Sequence[Layer]], Sequence[Item]]
    draw: Callable[[np.random.Generator, int], Columns]
    core: tuple[str, ...]
    vital: tuple[str, ...]
    branches: Callable[[Mapping[str, str]], Sequence[Branch]]
    sums_one: bool = False
    """Whether `after` gives the settlement of a lone layer too."""


def total_of(item: Item, layers: Sequence[Layer]) -> Way:
    return Way("", lambda *parts: sum(parts), tuple(f"{item.name}#{layer.number}" for layer in layers))


def settling(law: Law, profile: Profile) -> list[Layer]:
    """Where only the whole form has such data, a stratum that lies over the base or is no clay does not settle."""
    own = [x for x in profile.layers if not profile.strata[x.stratum].keys().isdisjoint(law.yielding)]
    return own or [layer for layer in profile.layers if layer.stratum >= profile.cut]


def _typed(law: Law, profile: Profile) -> Iterator[Item]:
    typable = {item.name: item for item in (*soil.DATA, *law.data, soil.SIGMA0, loading.DSIGMA, loading.INFLUENCE)}
    typable |= {item.name: item for item in law.steps if item.is_datum}
    for name, item in typable.items():
        is_absent = name not in profile.shared and name not in ("gamma_w", "naf", "Df")
        yield replace(item, ways=item.ways if name == "gamma_w" else (), assumes="", hidden=is_absent)
    for index, stratum in enumerate(profile.strata):
        number = next(layer.number for layer in profile.layers if layer.stratum == index)
        for kind, name in stratum.items():
            yield replace(typable[kind], name=name, ways=(), layer=number, assumes="", default=None)


def _of_layers(law: Law, profile: Profile) -> Iterator[Item]:
    every = (*soil.KINDS, *loading.KINDS, *law.steps)
    settles = settling(law, profile)
    # Where there is one layer, the whole form's items may say it all.
    steps = law.steps[:-1] if len(settles) == 1 and law.sums_one else law.steps
    for layer in profile.layers:
        kinds = [*profile.depths(layer), *profile.initial(layer)]
        if "influence" in layer.data:
            kinds.append(replace(loading.DSIGMA, ways=loading.BY_TYPED_INFLUENCE))
        elif layer in settles or len(profile.layers) < 6:
            kinds += loading.KINDS
        yield from profile.of_layer(layer, [*kinds, *steps] if layer in settles else kinds, every)


def _draw(law: Law, profile: Profile, random: np.random.Generator, count: int) -> Columns:
    data = profile.draw(random, count) | loading.draw(random, count)
    data["sigma_base"] = between(random, count, 15, 40, 1)
    for own in (*profile.strata, profile.shared):
        values = law.draw(random, count) | {"influence": between(random, count, 0.05, 0.24, 0.005)}
        data |= {name: values[kind] for kind, name in own.items() if kind in values}
    return values | data


def method_for(law: Law, profile: Profile) -> Method:
    layers = settling(law, profile)
    items = (
        *_typed(law, profile),
        *loading.DATA,
        *profile.common(),
        loading.NET,
        loading.APPLIED,
        *law.before(profile),
        *_of_layers(law, profile),
        *law.after(profile, layers),
    )
    typed = [(kind, name) for own in (profile.shared, *profile.strata) for kind, name in own.items()]

    def valid(x: Columns) -> Column:
        pairs = [own for own in (profile.shared, *profile.strata) if {"gamma", "gamma_sat"} <= own.keys()]
        is_lighter = np.logical_or.reduce([x[own["gamma_sat"]] < x[own["gamma"]] for own in pairs])
        return ~((x["L"] < x["B"]) | (x["naf"] < 0) | is_lighter)

    return Method(
        law.title,
        law.functions,
        items,
        core=law.core,
        least=1,
        draw=lambda random, count, example: _draw(law, profile, random, count),
        valid=valid,
        branches=law.branches(layers[0].data) if len(layers) == 1 else (),
        vital=tuple(dict.fromkeys((*law.vital, *(name for kind, name in typed if kind in law.vital)))),
        telling=law.yielding,
        habits=(("", "Schmertmann", "Steinbrenner, al centro", "Boussinesq, al centro", "Simpson"),),
        law=law,
        layers=([layer.number for layer in layers], [layer.number for layer in profile.layers]),
    )


def to_be_laid_out(law: Law) -> Method:
    """The method by which a form's labels are read, before its strata are known."""
    typable = (*soil.DATA, *law.data, soil.SIGMA0, soil.SIGMA_BASE, loading.DSIGMA, loading.INFLUENCE, *law.steps)
    return method_for(law, Profile([{}], {item.name: item.name for item in typable if item.is_datum}))

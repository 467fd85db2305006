"""Footings whose statics can be done by hand: the concrete weighs as the soil does, 20 kN/m³, and d is h − 0.1."""

import numpy as np
from support.whole import outcome

from xlgeo.checks.building.isolated import rev_zapata
from xlgeo.checks.building.model import Scene
from xlgeo.methods.loads.combinations import Rules, combine

HEADER = ["caso", "tipo", "P", "MB", "ML", "HB", "HL"]
SITE = {"Df": 1.5, "gamma": 20, "gamma_c": 20, "qa": 300, "fc": 25, "fy": 420, "naf": "NO"}
SITE |= {"varilla": "Ø20", "rec": 0.08}


def case(name, kind, P, MB=0, ML=0, HB=0, HL=0):
    return dict(zip(HEADER, (name, kind, P, MB, ML, HB, HL), strict=True))


def dead(P, **others):
    return case("CM", "MUERTA", P, **others)


def checked(function, **given):
    """The steps by name, the ledger's entries by key, and the verdict."""
    run, ledger = outcome(function, SITE | given)
    steps = {name: value for name, (_, value) in run.steps.items()}
    return steps, {entry.check.key: entry for entry in ledger.entries}, ledger.verdict


def row_of(x, loads, **size):
    names = "ABC"[: len(x)]
    cargas = [load | {"columna": name} for name, load in zip(names, loads, strict=True)]
    columns = {"columna": list(names), "x": x, "a": [0.4] * len(x)}
    return {"cargas": cargas, "columnas": columns, "B": 2, "L": 6, "h": 0.8} | size


def scene_of(loads, base, support):
    cargas = rev_zapata.by_name["cargas"].read(loads, False)
    base, support = (type(x)._make(np.array([[v]]) if v != "" else v for v in x) for x in (base, support))
    return Scene(combine(cargas, Rules("NTC2023", "B", True), None), base, [support])

"""Finds declared functions. Asking for one imports only its own module, which keeps start-up short."""

import importlib
import os
import re
from functools import cache

from xlgeo.core.declaration import Category, Declaration
from xlgeo.core.errors import CellError, EntradaInvalida
from xlgeo.core.text import quote, suggest

_PACKAGES = ("methods", "checks")
_DEFINITION = re.compile(rb"\ndef (\w+)\(")


def _sources() -> list[tuple[str, str]]:
    """Each module's name and file. Every start pays for this, and pathlib would take longer than the reading."""
    root = os.path.dirname(os.path.dirname(__file__))
    found = []
    for package in _PACKAGES:
        for folder, inner, files in os.walk(os.path.join(root, package)):
            inner[:] = [name for name in inner if name != "__pycache__"]
            prefix = "xlgeo" + folder.removeprefix(root).replace(os.sep, ".")
            found += [(f"{prefix}.{name[:-3]}", os.path.join(folder, name)) for name in files if name.endswith(".py")]
    return sorted(found)


@cache
def index() -> dict[str, str]:
    """The module of each function, by its upper-case name, read from the source without importing it."""
    modules: dict[str, str] = {}
    for module, path in _sources():
        with open(path, "rb", buffering=0) as file:
            declarations = file.read().split(b"\n@worksheet_function(")[1:]
        for definition in filter(None, map(_DEFINITION.search, declarations)):
            name = definition[1].decode().upper()
            if name in modules or name.endswith("_MKS") or name.startswith("GEO_"):
                raise TypeError(f"the function name {name} is taken")
            modules[name] = module
    return modules


@cache
def _load(name: str) -> Declaration:
    return getattr(importlib.import_module(index()[name]), name.lower())


def find(name: str) -> tuple[Declaration, bool]:
    """The function that a user names, and whether it is the `_MKS` twin."""
    typed = name.strip().lstrip("=").upper()
    base = typed.removesuffix("_MKS")
    if base not in index():
        meant = suggest(base, index())
        hint = f" ¿Es {meant}?" if meant else ""
        raise EntradaInvalida(f"No existe la función {quote(name)}.{hint}", CellError.VALUE)
    return _load(base), base != typed


def declarations() -> list[Declaration]:
    """Every declared function, by category and name."""
    order = list(Category)
    return sorted(map(_load, index()), key=lambda function: (order.index(function.category), function.name))

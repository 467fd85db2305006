"""The `xlgeo` command. Each public module here adds its subcommands through `register`."""

import argparse
import atexit
import gc
import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from typing import TypeAlias

from xlgeo.cli._parser import SpanishParser
from xlgeo.cli._shell import expand_wildcards, outliving_the_reader
from xlgeo.core.errors import XlgeoError
from xlgeo.core.threads import use_one_thread
from xlgeo.core.version import VERSION

Commands: TypeAlias = "argparse._SubParsersAction[SpanishParser]"

FAILED_CHECKS = 1
ERROR = 2

_HOLD_A_WORKBOOK = ("llenar", "revisar", "recalcular", "exportar")


def build_parser(only: str = "") -> SpanishParser:
    """With every command, or `only` the one named."""
    parser = SpanishParser(prog="xlgeo", description="Cimentaciones en hojas de cálculo.")
    parser.add_argument("--version", action="version", version=VERSION, help="muestra la versión")
    commands = parser.add_subparsers(title="órdenes", metavar="ORDEN", required=True)
    for module in pkgutil.iter_modules(__path__):
        if not module.name.startswith("_") and only in ("", module.name):
            importlib.import_module(f"{__name__}.{module.name}").register(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command. Exit codes: 0 done, 1 done with findings, 2 not done."""
    use_one_thread()
    _set_encoding()
    gc.set_threshold(200_000)  # a workbook is millions of objects that live to the end, and need no scanning
    words = sys.argv[1:] if argv is None else list(argv)
    if words[:1] and words[0] in _HOLD_A_WORKBOOK:
        atexit.register(gc.freeze)  # or Python spends a tenth of the command freeing them one by one as it ends
    # The diagnosis must run although a library that another command imports is missing.
    args = build_parser(only="diagnostico" if words[:1] == ["diagnostico"] else "").parse_args(words)
    with outliving_the_reader():
        return _run(args)


def _set_encoding() -> None:
    """Windows writes redirected output in a code page that has no Greek letters, so that goes as UTF-8."""
    # Read here because the installer's Python is isolated from such variables.
    chosen = os.environ.get("PYTHONIOENCODING", "").partition(":")[0]
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            usual = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=chosen or usual, errors="replace")


def _run(args: argparse.Namespace) -> int:
    try:
        expand_wildcards(args)
        return int(args.run(args))
    except XlgeoError as error:
        print(f"Error: {error}", file=sys.stderr)
    except OSError as error:
        print(f"Error: no se pudo usar «{error.filename}»: {error.strerror}.", file=sys.stderr)
    except KeyboardInterrupt:
        print("Cancelado.", file=sys.stderr)
    return ERROR

"""`xlgeo exportar` on workbooks of 500 cases: `python -m benchmarks.export [ROWS]`."""

import sys
import tempfile
from pathlib import Path

from benchmarks._cases import check_cases, command
from benchmarks._timing import report

_SECONDS = 5


def main(rows: int = 500) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for template in ("zapata_torre", "zapata_ntc"):
            _, book = check_cases(template, rows, folder)
            for mode in ("--valores", "--nativo"):
                cost = command("exportar", book, "-o", folder / "copia.xlsx", mode, "--sobrescribir")
                report(f"exportar {mode}, {rows} rows of {template}, over 5 s", cost.seconds / _SECONDS, str(cost), 1)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))

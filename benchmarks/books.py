"""What a user waits for a workbook with strata: `python -m benchmarks.books [ROWS [TEMPLATE ...]]`."""

import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from benchmarks._cases import check_cases
from benchmarks._timing import report

TEMPLATES = ("zapata_ntc", "zapata_ec7", "pila", "asentamientos", "corrida_expansiva")
_SECONDS, _MEGABYTES = 20, 1024


def main(rows: int = 5000, names: Sequence[str] = TEMPLATES) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        few, many = (check_cases("zapata_ntc", count, folder)[0].seconds for count in (20, 200))
        report("revisar zapata_ntc, 200 rows over 20", many / few, f"{many:.1f} against {few:.1f} s", at_most=2.5)
        for template in names:
            cost, _ = check_cases(template, rows, folder)
            share = max(cost.seconds / _SECONDS, cost.megabytes / _MEGABYTES)
            report(f"revisar {template}, {rows} rows, over 20 s or 1 GB", share, str(cost), at_most=1)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 5000, sys.argv[2:] or TEMPLATES)

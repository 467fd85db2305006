"""Runs the topics asked for, or all those of speed, and then prints their figures as a table."""

import compileall
import pkgutil
import platform
import re
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

import benchmarks

TOPICS = [module.name for module in pkgutil.iter_modules(benchmarks.__path__) if not module.name.startswith("_")]
ON_REQUEST = ("audit", "audit_forms", "forms")  # they measure how often an answer is right, and take minutes
_REPORT = re.compile(r"(.+?) *([\d.]+)× +(at \w+ [\d.]+) +(ok|MISSED) *(.*)")


def run(topic: str) -> list[str]:
    """A process each, so that one's memory and caches do not count for another."""
    print(f"\n== {topic}", flush=True)
    start, lines = time.perf_counter(), []
    command = [sys.executable, "-u", "-X", "utf8", "-c", f"from benchmarks.{topic} import main; main()"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        for line in process.stdout or ():
            print(line, end="", flush=True)
            lines.append(line.strip())
    if process.returncode:
        sys.exit(f"The benchmark {topic} failed.")
    print(f"({time.perf_counter() - start:.0f} s)")
    return lines


def table_row(topic: str, line: str) -> str:
    if found := _REPORT.fullmatch(line):
        what, ratio, target, outcome, detail = found.groups()
        cells = [what, detail, ratio, target + (", missed" if outcome == "MISSED" else "")]
    else:
        what, _, detail = line.partition(": ")
        cells = [what, detail, "", ""]
    return f"| `{topic}` | {' | '.join(cells)} |"


if __name__ == "__main__":
    wanted = sys.argv[1:] or [topic for topic in TOPICS if topic not in ON_REQUEST]
    if unknown := set(wanted) - set(TOPICS):
        sys.exit(f"Unknown topics {sorted(unknown)}; choose from {TOPICS}")
    compileall.compile_dir(Path(__file__).parents[1] / "xlgeo", quiet=1)  # as an installed copy is
    print(f"Python {platform.python_version()}, numpy {np.__version__}, {platform.machine()}", flush=True)
    rows = [table_row(topic, line) for topic in wanted for line in run(topic) if line]
    print("\n| Topic | Work | Result | Ratio | Target |\n|---|---|---|---|---|", *rows, sep="\n")

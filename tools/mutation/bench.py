"""Runs tests in forked children of one pytest session, which has loaded everything but the engineering."""

import builtins
import hashlib
import importlib
import inspect
import json
import os
import pickle
import re
import signal
import sys
import time
import traceback
from collections.abc import Callable, Sequence
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any, NamedTuple

import pytest
from _pytest.runner import runtestprotocol

from tools.mutation.changes import ROOT, Change, sources, watched

# Their expected values do not come from the code. Nor do those of the others, but they test something else.
FOLDERS = [
    "bearing",
    "concrete",
    "expansive",
    "formulas",
    "methods",
    "rock",
    "settlement",
    "shafts",
    "site",
    "towers",
    "validation",
    "verdict",
    "building",
    "line",
    "piles",
    "slopes",
]
_USES_A_WORKBOOK = re.compile(r"template|workbook|\bbook\b|xlsx|tmp_path|capsys|\bmain\(|sketch", re.IGNORECASE)
_PRELOADED = ("scipy.integrate", "scipy.linalg", "scipy.optimize", "scipy.special", "xlgeo.core.api")
OUT_OF_TIME = "its budget"
_BY_HAND = ("tests/formulas", "tests/validation")
_OPENING_A_FILE = 0.1  # seconds
_NEAR = 12  # lines


class Test(NamedTuple):
    """`reached` has the statements that it ran. A later test of its file may reuse them from a cache, unseen."""

    name: str
    seconds: float
    reached: frozenset[str]

    @property
    def file(self) -> str:
        return self.name.partition("::")[0]


def _in_child(work: Callable[[], Any]) -> Any:
    """What `work` returns, or None if its timer ends it."""
    reading, writing = os.pipe()
    sys.stdout.flush()
    if (child := os.fork()) == 0:
        try:
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(work(), pipe)
            os._exit(0)
        except BaseException:
            traceback.print_exc()
            os._exit(1)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        answer = pipe.read()
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status not in (0, -signal.SIGPROF):
        raise RuntimeError(f"a child ended with status {status}")
    return None if status else pickle.loads(answer)


def _substitute(modules: dict[str, CodeType]) -> None:
    """Imports take this code instead of that on disk."""
    by_file = {str(ROOT / path): code for path, code in modules.items()}
    original = SourceFileLoader.get_code
    SourceFileLoader.get_code = lambda loader, name: by_file.get(loader.path) or original(loader, name)


def _digest(paths: Sequence[Path]) -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:16]


def _topics(path: str) -> set[str]:
    words = {word.removesuffix("s") for word in re.findall("[a-z]+", path)}
    return words - {"xlgeo", "method", "check", "test", "py"}


class Bench:
    def __init__(self, session: pytest.Session, store: Path, without: Sequence[str]) -> None:
        self.session, self.store = session, store
        self.items: dict[str, dict[str, pytest.Item]] = {}
        self.watched: dict[str, CodeType] = {}
        for name in _PRELOADED:
            importlib.import_module(name)
        assert not any(name.startswith(("xlgeo.methods", "xlgeo.checks")) for name in sys.modules)
        self.code = _digest([ROOT / path for path in sources()])
        files = [path for folder in FOLDERS for path in sorted((ROOT / "tests" / folder).glob("test_*.py"))]
        names = [path.relative_to(ROOT).as_posix() for path in files if "template" not in path.name]
        self.files = {name: self._survey(name) for name in names if not name.startswith(tuple(without))}
        self.tests = _digest(sorted((ROOT / "tests").rglob("*.py")))
        self.memory = store / "catchers.json"
        # For each file, the lines where a change was caught and by which test. A stale entry costs only time.
        self.catchers: dict[str, list[tuple[int, str]]] = (
            json.loads(self.memory.read_text()) if self.memory.exists() else {}
        )

    def _collect(self, file: str) -> dict[str, pytest.Item]:
        if file not in self.items:
            try:
                self.items[file] = {item.nodeid: item for item in self.session.perform_collect([str(ROOT / file)])}
            except pytest.UsageError:
                self.items[file] = {}
        return self.items[file]

    def _passes(self, name: str, following: str | None) -> bool:
        """A following test of the same file keeps the fixtures that they share."""
        items = self._collect(name.partition("::")[0])
        if name not in items:  # its file no longer imports
            return False
        return not any(report.failed for report in runtestprotocol(items[name], False, items.get(following)))

    def _survey(self, file: str) -> list[Test]:
        """The tests of a file that pass on the unchanged code. They are kept until the file or the code changes."""
        kept = self.store / f"{file.replace('/', '-')}-{self.code}-{_digest([ROOT / file])}.json"
        if not kept.exists():
            self.watched = self.watched or {path: compile(watched(path), ROOT / path, "exec") for path in sources()}
            kept.write_text(json.dumps(_in_child(lambda: self._watch(file))))
        return [Test(name, seconds, frozenset(lines)) for name, seconds, lines in json.loads(kept.read_text())]

    def _watch(self, file: str) -> list[tuple[str, float, list[str]]]:
        reached: set[str] = set()
        builtins._reached = reached.add
        _substitute(self.watched)
        items = self._collect(file)
        names = [name for name, item in items.items() if not _USES_A_WORKBOOK.search(inspect.getsource(item.function))]
        tests = []
        for name, following in zip(names, [*names[1:], None], strict=False):
            start = time.process_time()
            if self._passes(name, following):
                tests.append((name, time.process_time() - start, sorted(reached)))
                reached.clear()
            else:
                print(f"Left out, since it fails on the unchanged code: {name}", flush=True)
        print(f"{file}: {len(tests)} tests, {time.process_time():.1f} s", flush=True)
        return tests

    def tests_for(self, change: Change) -> list[Test]:
        """Those that may notice a change. The files take turns, and those on the change's topic take longer ones.

        Tests that have caught a change near it go before them all.
        """
        near = {name for line, name in self.catchers.get(change.path, ()) if abs(line - change.line) <= _NEAR}
        lines = {f"{path}:{line}" for path, line in change.users}
        ranked = []
        for file, tests in self.files.items():
            first = next((i for i, test in enumerate(tests) if not lines.isdisjoint(test.reached)), len(tests))
            share = 10 if _topics(file) & _topics(change.path) else 3 if file.startswith(_BY_HAND) else 1
            spent = _OPENING_A_FILE
            for test in sorted(tests[first:], key=lambda test: test.seconds * (1 if lines & test.reached else 2)):
                spent += test.seconds
                ranked.append(((0, test.seconds) if test.name in near else (1, spent / share), test))
        return [test for _, test in sorted(ranked, key=lambda pair: pair[0])]

    def _first_failure(self, tests: Sequence[Test], budget: float) -> tuple[str, str]:
        for test, following in zip(tests, [*tests[1:], None], strict=False):
            if time.process_time() > budget:
                return "survived", OUT_OF_TIME
            signal.setitimer(signal.ITIMER_PROF, 10 + 10 * test.seconds)
            if not self._passes(test.name, following and following.name):
                return "caught", test.name
        return "survived", f"{len(tests)} tests"

    def judge(self, change: Change, budget: float, hints: Sequence[str] = ()) -> dict[str, Any]:
        """A change that no test has noticed after `budget` seconds of CPU has survived."""
        tree, words = change.applied()
        tests = sorted(self.tests_for(change), key=lambda test: not any(word in test.name for word in hints))

        def attempt() -> tuple[str, str]:
            _substitute({change.path: compile(tree, ROOT / change.path, "exec")})
            return self._first_failure(tests, budget)

        before = sum(os.times()[2:4])
        outcome, by = _in_child(attempt) or ("caught", "a test that never ended")
        seconds = round(sum(os.times()[2:4]) - before, 2)
        if "::" in by:
            self.catchers.setdefault(change.path, []).append((change.line, by))
            self.memory.write_text(json.dumps(self.catchers))
        return {"change": words, "outcome": outcome, "by": by, "seconds": seconds, "tests": self.tests}

    def unreliable(self, names: set[str]) -> str | None:
        """One of these tests that fails on the unchanged code when it runs out of its usual order."""
        tests = [test for tests in self.files.values() for test in reversed(tests) if test.name in names]
        outcome, by = _in_child(lambda: self._first_failure(tests, float("inf")))
        return by if outcome == "caught" else None

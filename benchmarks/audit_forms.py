"""The audit on firms' forms: faults found at their cell, alarms on right forms, and the time for each.

Each argument is the name of a set, or a folder of files that each define a `FORM`.
"""

import runpy
import sys
import time
from collections.abc import Sequence
from pathlib import Path

from benchmarks import _firm_by_cell, _firm_habits, _firm_held_out, _firm_samples
from benchmarks._firm_forms import CellForm, Fault, FirmForm, build
from xlgeo.report.audit.form.auditing import audit_form
from xlgeo.report.audit.form.findings import FormAudit, Mark
from xlgeo.workbook.book import Book
from xlgeo.workbook.recalc import compute


def forms_in(folder: Path) -> dict[str, CellForm]:
    return {path.stem: runpy.run_path(str(path))["FORM"] for path in sorted(folder.glob("[!_]*.py"))}


OFFICES = forms_in(Path(__file__).with_name("_firm_offices"))
LAYOUTS = forms_in(Path(__file__).with_name("_firm_layouts"))
SETS: dict[str, Sequence[FirmForm | CellForm]] = {
    "development": _firm_samples.FORMS + _firm_habits.FORMS,
    "held-out": _firm_held_out.FORMS,
    "by-cell": _firm_by_cell.FORMS,
    "layouts": list(LAYOUTS.values()),
    "offices": list(OFFICES.values()),
    "aside": list(forms_in(Path(__file__).with_name("_firm_aside")).values()),
}


def audited(form: FirmForm | CellForm, fault: Fault | None = None) -> tuple[FormAudit, list[str]]:
    """The audit, and the names of the lines that it accuses."""
    content, places = build(form, fault)
    found = audit_form(compute(Book(content)), form.title)
    names = {place: name for name, place in places.items()}
    return found, [names.get(entry.cell, str(entry.cell)) for entry in found.having(Mark.SLIP)]


def measure(title: str, forms: Sequence[FirmForm | CellForm]) -> None:
    planted = located = alone = noticed = alarms = 0
    times = []
    for form in forms:
        for fault in (None, *form.faults):
            start = time.process_time()
            found, accused = audited(form, fault)
            times.append(time.process_time() - start)
            if fault is None:
                alarms += bool(accused or (found.readings and found.is_incomplete))
            else:
                planted, noticed = planted + 1, noticed + bool(accused)
                located, alone = located + (fault.name in accused), alone + (accused == [fault.name])
            if accused != ([fault.name] if fault else []):
                print(f"  {form.title}: {fault or 'right'} gave {accused}", flush=True)
    print(
        f"{title}: {located} of {planted} faults found at their cell ({alone} with no other cell accused), "
        f"{noticed} noticed; alarms on {alarms} of {len(forms)} right forms; "
        f"{sum(times) / len(times):.1f} s a form, at most {max(times):.1f} s"
    )


def main(sets: Sequence[str] = tuple(SETS)) -> None:
    for name in sets:
        if not (forms := SETS.get(name) or list(forms_in(Path(name)).values())):
            raise SystemExit(f"{name} is neither a set ({', '.join(SETS)}) nor a folder of forms")
        measure(name, forms)


if __name__ == "__main__":
    main(sys.argv[1:] or tuple(SETS))

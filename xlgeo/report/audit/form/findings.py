"""What the audit of a form says."""

from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from xlgeo.audit.effects import Side
from xlgeo.core.text import format_number
from xlgeo.workbook.form import Address


class Mark(Enum):
    """From the gravest."""

    SLIP = "ERROR"
    UNCHECKED = "SIN COMPROBAR"
    NOTE = "AVISO"
    CARRIED = "ARRASTRADO"
    OTHER_METHOD = "OTRO MÉTODO"
    CORRECT = "CORRECTO"
    UNPAIRED = "SIN EMPAREJAR"


class Curve(NamedTuple):
    """A cell and our value for it, while one input changes."""

    x_title: str
    y_title: str
    x: list[float]
    theirs: list[float]
    ours: list[float]


class Evidence(NamedTuple):
    """The simplest inputs that show a fault, as changes to the form's own, and the cell's value with them."""

    changes: list[str]
    theirs: float
    ours: float
    unit: str
    branch: str
    extent: str
    side: Side
    curve: Curve | None

    @property
    def sentence(self) -> str:
        inputs = f"Con {', '.join(self.changes)}," if self.changes else "Con los datos del formato"
        theirs = format_number(self.theirs) if self.theirs == self.theirs else "un error"
        return f"{inputs} da {theirs}, y debe dar {format_number(self.ours)} {self.unit}".rstrip(" -") + "."


@dataclass
class Entry:
    """One cell. `also` are the others that a finding involves, and `mended` its formula put right."""

    cell: Address
    mark: Mark
    cause: str = ""
    step: str = ""
    our_formula: str = ""
    ours: float | None = None
    mended: str = ""
    evidence: Evidence | None = None
    also: list[Address] = field(default_factory=list)
    as_copy: str = ""
    """The formula that it would have as a copy of its neighbours."""

    @property
    def sentences(self) -> list[str]:
        found = [self.cause.rstrip(".") + "."] if self.cause else []
        if self.mended:
            found.append(f"Con ={self.mended} coincide en todo el barrido.")
        if self.evidence:
            found += [self.evidence.sentence, self.evidence.extent]
        return [sentence for sentence in found if sentence]


class Datum(NamedTuple):
    cell: Address
    name: str
    unit: str
    remark: str

    def __str__(self) -> str:
        details = ", ".join(filter(None, (self.unit.strip("-"), self.remark)))
        return f"{self.name} en {self.cell}" + f" ({details})" * bool(details)


class Reading(NamedTuple):
    """One method found in a form. `closest` are our functions that give its result, or come nearest."""

    title: str
    data: list[Datum]
    held: list[Address]
    closest: str
    cases: int
    curve: Curve | None


@dataclass
class FormAudit:
    source: str
    readings: list[Reading]
    entries: list[Entry]
    notes: list[str]
    gaps: list[str]
    """Why a result of the form is neither confirmed nor refuted."""

    @property
    def is_incomplete(self) -> bool:
        return bool(self.gaps or self.having(Mark.UNCHECKED))

    def having(self, *marks: Mark) -> list[Entry]:
        return [entry for entry in self.entries if entry.mark in marks]

    @property
    def conclusion(self) -> str:
        slips = self.having(Mark.SLIP)
        compared = self.having(Mark.CORRECT, Mark.OTHER_METHOD, Mark.CARRIED)
        text = "AUDITORÍA INCOMPLETA. " if self.is_incomplete else ""
        text += f"Celdas que coinciden con un método reconocido: {len(compared)}. "
        text += f"Errores: {len(slips)}" if slips else "Sin errores en ellas"
        if unsafe := sum(bool(entry.evidence and entry.evidence.side is Side.UNSAFE) for entry in slips):
            text += f", del lado inseguro: {unsafe}"
        for mark, word in ((Mark.UNCHECKED, "Sin comprobar"), (Mark.NOTE, "Avisos"), (Mark.UNPAIRED, "Sin emparejar")):
            text += f". {word}: {len(self.having(mark))}" * bool(self.having(mark))
        return text + "."

"""Whether the name of a load says compression or tension."""

from xlgeo.core.labels.words import ideas_in

COMPRESSION, TENSION = "compresión", "tensión"

SENSES = {"compresion": COMPRESSION, "tension": TENSION, "arranque": TENSION, "levantamiento": TENSION}
SENSES |= dict.fromkeys(("tens", "trac", "ascendente", "upward"), TENSION)
SENSES |= dict.fromkeys(("bajada", "descendente", "down", "downward", "download"), COMPRESSION)
_OF_A_WIRE = {"cable", "conductor", "conductore", "guarda", "hilo", "retenida", "tendido", "kv", "wire", "guy"}


def sense_in(text: str) -> str:
    """COMPRESSION or TENSION if the text names just one. The tension of a conductor is not that of a leg."""
    ideas = ideas_in(text)
    senses = {SENSES[idea] for idea in ideas if idea in SENSES}
    return senses.pop() if len(senses) == 1 and not ideas & _OF_A_WIRE else ""

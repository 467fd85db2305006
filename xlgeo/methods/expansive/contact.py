"""Which nodes of a beam touch the ground, and what they push with. Plain numpy, for solvers."""

from contextlib import suppress
from functools import cached_property

import numpy as np

from xlgeo.core.kernel import EntradaInvalida, Floats

NO_SOLUTION = (
    "La interacción no tiene una solución estable con estos datos: revise la rigidez, los estratos y las barras"
)
_PULL, _SINKING = 1e-10, 1e-12  # what is rounding, as parts of the greatest reaction and of the greatest datum
_MOST_EXCHANGES = 16


class Contacts:
    """A beam on its ground, under many cases at once. The cases are the first axis of what it takes and gives.

    The gap under each node is `flexibility @ r - rigid @ movement - overlap`, and `balance @ r` is `totals`.
    The unknowns are the reactions `r`, followed by the rigid movement over `scale`. Gaps are over `scale` too.
    """

    def __init__(self, flexibility: Floats, rigid: Floats, balance: Floats) -> None:
        self.scale = abs(flexibility).max()
        self.matrix = np.zeros((len(rigid) + 2,) * 2)
        self.matrix[:-2, :-2], self.matrix[:-2, -2:], self.matrix[-2:, :-2] = flexibility / self.scale, -rigid, balance

    def known(self, overlap: Floats, totals: Floats) -> Floats:
        return np.concatenate([overlap / self.scale, totals], axis=-1)

    def bonded(self, known: Floats) -> tuple[Floats, Floats]:
        """The unknowns and the gaps, with every node touching. A case with no solution is NaN."""
        unknowns = np.full_like(known, np.nan)
        with suppress(np.linalg.LinAlgError):
            unknowns = np.linalg.solve(self.matrix, known.T).T
        return unknowns, np.zeros_like(known[:, :-2])

    def released(self, known: Floats, is_unique: bool) -> tuple[Floats, Floats]:
        """No node pulls and none sinks. Unless the solution `is_unique`, it is always sought in the same, slow way."""
        unknowns, gaps = self.bonded(known)
        pending = np.flatnonzero(unknowns[:, :-2].min(axis=1) < 0)
        if is_unique and pending.size:
            unknowns[pending], gaps[pending] = self._exchanged(known[pending], unknowns[pending])
            pending = pending[np.isnan(unknowns[pending, 0])]
        for case in pending:
            try:
                unknowns[case], gaps[case] = Contact(self.matrix, known[case]).released()
            except (EntradaInvalida, np.linalg.LinAlgError):
                unknowns[case] = np.nan
        return unknowns, gaps

    @cached_property
    def _opening(self) -> Floats:
        """In each row, how the unknowns change with a unit gap under that node."""
        return np.linalg.inv(self.matrix).T[:-2]

    def _exchanged(self, known: Floats, bonded: Floats) -> tuple[Floats, Floats]:
        """Release at once every node that pulls, put back every one that sinks, and repeat.

        Three or four rounds usually do. But they can cycle, or leave the beam no support, and then the case is NaN.
        """
        found, found_gaps = np.full_like(bonded, np.nan), np.zeros_like(bonded[:, :-2])
        cases, lifted = np.arange(len(known)), bonded[:, :-2] < 0
        for _ in range(_MOST_EXCHANGES):
            supported = (~lifted).sum(axis=1) >= 2
            cases, lifted = cases[supported], lifted[supported]
            if not cases.size:
                break
            try:
                unknowns, gaps = self._lifting(lifted, bonded[cases])
            except np.linalg.LinAlgError:
                break
            wrong = _is_wrong(unknowns[:, :-2], gaps, known[cases])
            done = ~wrong.any(axis=1)
            found[cases[done]], found_gaps[cases[done]] = unknowns[done], gaps[done]
            cases, lifted = cases[~done], (lifted ^ wrong)[~done]
        # An inverse loses digits where the system is ill-conditioned, so each answer is put back in its equations.
        error = found @ self.matrix.T - known
        error[:, :-2] -= found_gaps
        found[abs(error).max(axis=1) > _SINKING * abs(known).max(axis=1)] = np.nan
        found[:, :-2] = np.maximum(found[:, :-2], 0)
        return found, np.maximum(found_gaps, 0)

    def _lifting(self, lifted: Floats, bonded: Floats) -> tuple[Floats, Floats]:
        """Open the gaps that cancel the reactions of the `lifted` nodes: a system of those few, and not of them all.

        So that the cases can be stacked, it has the nodes that any of them lifts. A case's other nodes get `gap = 0`.
        """
        nodes = np.flatnonzero(lifted.any(axis=0))
        own, opening = lifted[:, nodes], self._opening[nodes]
        systems = np.where(own[:, :, None] & own[:, None, :], opening[:, nodes].T, np.eye(len(nodes)))
        gaps = np.zeros(lifted.shape)
        gaps[:, nodes] = np.linalg.solve(systems, np.where(own, -bonded[:, nodes], 0)[..., None])[..., 0]
        unknowns = bonded + gaps[:, nodes] @ opening
        unknowns[:, :-2][lifted] = 0
        return unknowns, gaps


def _is_wrong(reactions: Floats, gaps: Floats, known: Floats) -> Floats:
    """The nodes that pull or sink."""
    pulls = reactions < -_PULL * reactions.max(axis=-1, keepdims=True)
    return pulls | (gaps < -_SINKING * abs(known).max(axis=-1, keepdims=True))


class Contact:
    """One case of `Contacts` in which some node would pull, by a slower way that is sure."""

    def __init__(self, matrix: Floats, known: Floats) -> None:
        self.matrix, self.known = matrix, known

    def with_nodes(self, touching: Floats) -> tuple[Floats, Floats]:
        kept = np.flatnonzero(np.append(touching, [True, True]))
        unknowns = np.zeros(len(self.known))
        unknowns[kept] = np.linalg.solve(self.matrix[np.ix_(kept, kept)], self.known[kept])
        return unknowns, np.where(touching, 0, (self.matrix @ unknowns - self.known)[:-2])

    def released(self) -> tuple[Floats, Floats]:
        """No node pulls and none sinks into the ground. A node that was released may touch again."""
        touching = self._likely_contact()
        for _ in range(4 * len(touching)):
            unknowns, gaps = self.with_nodes(touching)
            reactions = unknowns[:-2]
            wrong = np.flatnonzero(_is_wrong(reactions, gaps, self.known))
            if not wrong.size:
                return np.concatenate([np.clip(reactions, 0, None), unknowns[-2:]]), np.clip(gaps, 0, None)
            touching[wrong[0]] ^= True
        raise EntradaInvalida(NO_SOLUTION)

    def _likely_contact(self) -> Floats:
        """By an interior-point path."""
        count, mean = len(self.known) - 2, self.known[-2]
        nodes = np.arange(count)
        unknowns, gaps = np.append(np.full(count, mean), [0, 0]), np.full(count, abs(self.known).max())
        touching, target = np.ones(count, bool), 0.3
        for _ in range(80):
            reactions = unknowns[:-2]
            product = reactions @ gaps / count
            if product < (1e-9 * mean) ** 2:
                break
            jacobian = self.matrix.copy()
            jacobian[nodes, nodes] += gaps / reactions
            wanted = target * product / reactions
            change = np.linalg.solve(jacobian, self.known - self.matrix @ unknowns + np.append(wanted, [0, 0]))
            opening = wanted - gaps - gaps / reactions * change[:-2]
            touching = change[:-2] / reactions > opening / gaps  # of each pair, the one that vanishes falls faster
            stride = 1 / max(1, (-change[:-2] / reactions).max() / 0.995, (-opening / gaps).max() / 0.995)
            unknowns, gaps, target = unknowns + stride * change, gaps + stride * opening, max((1 - stride) ** 2, 0.02)
        return touching

"""How many of a form's inputs `llenar` places with no mapping: `python -m benchmarks.forms [MIXED | FOLDER] [-v]`.

The forms are those of `tests/support/forms`. MIXED more are drawn at random from the parts of the generated ones.
With a FOLDER of drawings, only those are scored. `-v` lists what was missed or misplaced.
"""

import random
import sys
import tempfile
from pathlib import Path

MIXED = 200


def report(name: str, scores: list, verbose: bool) -> None:
    """`scores` are pairs of a form's name and its score."""
    for form, score in scores if verbose else ():
        if score.missed or score.misplaced:
            print(f"{form}: missed {score.missed}, misplaced {score.misplaced}, with no warning {score.unwarned}")
    given = sum(score.given for _, score in scores)
    placed = given - sum(len(score.missed) for _, score in scores)
    misplaced = sum(len(score.misplaced) for _, score in scores)
    unwarned = sum(len(score.unwarned) for _, score in scores)
    print(
        f"{name}, {len(scores)} forms: {placed} of {given} placed ({placed / given:.0%}), "
        f"{misplaced} misplaced, {unwarned} missed with no warning"
    )


def main(which: str = str(MIXED), verbose: bool = False) -> None:
    sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
    from support.forms import corpus, drawn, second_set, third_set

    sets = {}
    if which.isdigit():
        cases = [*corpus.FORMS, *second_set.FORMS, *third_set.FORMS]
        chance = random.Random(0)
        mixed = [
            corpus.Case(*(getattr(chance.choice(cases), part) for part in corpus.Case._fields))
            for _ in range(int(which))
        ]
        sets = {"generated": cases, "mixed": mixed}
    sources = {"drawn": drawn.FOLDER, "kept aside": drawn.KEPT_ASIDE} if which.isdigit() else {"drawn": which}
    with tempfile.TemporaryDirectory() as folder:
        for name, forms in sets.items():
            if forms:
                report(name, [(case.name, corpus.score(case, Path(folder))) for case in forms], verbose)
        for name, source in sources.items():
            report(name, [(one.name, drawn.score(one, Path(folder))) for one in drawn.read(source)], verbose)


if __name__ == "__main__":
    main(*(argument for argument in sys.argv[1:] if argument != "-v"), verbose="-v" in sys.argv)

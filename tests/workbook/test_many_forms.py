"""Filling forms of many styles with no mapping: nothing misplaced, nearly all placed, and no loss in silence."""

import pytest
from support.forms import corpus, drawn, second_set, third_set


@pytest.mark.parametrize("forms", [corpus.FORMS, second_set.FORMS, third_set.FORMS], ids=["first", "second", "third"])
def test_forms_are_filled_with_no_mapping(forms, tmp_path):
    assert_well_filled({case.name: corpus.score(case, tmp_path) for case in forms})


@pytest.mark.parametrize("folder", [drawn.FOLDER, drawn.KEPT_ASIDE], ids=lambda folder: folder.name)
def test_forms_drawn_one_by_one(folder, tmp_path):
    assert_well_filled({drawing.name: drawn.score(drawing, tmp_path) for drawing in drawn.read(folder)})


def assert_well_filled(scores):
    assert {name: score.misplaced for name, score in scores.items() if score.misplaced} == {}
    assert {name: score.unwarned for name, score in scores.items() if score.unwarned} == {}
    assert sum(len(score.missed) for score in scores.values()) <= 0.1 * sum(score.given for score in scores.values())

"""REV_CORRIDA, and its template."""

import math

import numpy as np
import pytest
from support.audits import audited, with_status
from support.templates import built, first_row

import xlgeo
from xlgeo import EntradaInvalida
from xlgeo.checks.strip.check import UNDER_COLUMNS, UNDER_WALL
from xlgeo.core.units import G
from xlgeo.workbook.book import Book
from xlgeo.workbook.recalc import compute

CONCRETE = {"fc": 2.5 * G, "fy": 42 * G, "norma": "RCDF"}


def steps(footing=UNDER_COLUMNS, **changes):
    return lambda name: xlgeo.geo_paso("REV_CORRIDA", name, **footing | changes)


def interaction(footing, heave, share=1):
    step, same = steps(footing), {name: footing[name] for name in ("L", "B", "estratos", "cargas", "Df")}
    return same | {"EI": share * step("EI"), "w": step("w"), "expansion": footing.get(heave)}


def test_weight_and_rigidity_by_hand():
    step, area = steps(), 2 * 0.45 + 0.35 * 0.55
    assert step("w") == pytest.approx(2.4 * G * area + 16 * 0.35 * 1.65)
    assert step("EI") == pytest.approx(14000 * math.sqrt(250) * 10 * G * xlgeo.inercia_t(2, 0.45, 0.35, 0.55))
    assert steps(Ec=20000)("EI") == pytest.approx(2e7 * step("I"))
    assert steps(norma="ACI2019", fc=25)("EI") == pytest.approx(23.5e6 * step("I"))
    assert step("r_capacidad") == pytest.approx((1200 + 6 * step("w")) / 12 / 150)
    assert step("vol_concreto") == pytest.approx(6 * area)


@pytest.mark.parametrize("footing", [UNDER_COLUMNS, UNDER_WALL], ids=["columns", "wall"])
def test_the_beam_is_designed_for_the_envelope(footing):
    step, shapes = steps(footing), [interaction(footing, name) for name in ("sin", "centro", "bordes")]
    sagging, hogging, shear = (
        1.4 * max(abs(xlgeo.geo_paso("ISE_ZAPATA", name, **own)) for own in shapes) for name in ("Mmax", "Mmin", "Vmax")
    )
    depth = footing["h"] + footing["hw"]
    web = {"b": footing["bw"], "d": depth - 0.04 - 0.009525 - 0.0127} | CONCRETE
    assert [step("Mu_inf"), step("Mu_sup"), step("Vu_est")] == pytest.approx([sagging, hogging, shear])
    bottom, top = xlgeo.acero_flex(sagging, **web), xlgeo.acero_flex(hogging, **web)
    assert [step("As_inf"), step("As_sup")] == pytest.approx([bottom, top])
    rho = min(bottom, top) / 1e4 / (web["b"] * web["d"])
    assert step("sep_est") == pytest.approx(xlgeo.estribos(shear, **web, rho=rho, h=depth))
    assert step("Mmin_centro") < step("Mmin_sin")
    assert step("Mmax_bordes") > step("Mmax_sin")


def test_distortion_is_the_steepest_bar_of_any_shape_with_the_cracked_section():
    nodes = [xlgeo.ise_zapata(**interaction(UNDER_WALL, name, 0.5)) for name in ("sin", "centro", "bordes")]
    steepest = max(np.abs(np.diff(own["asiento"]) / np.diff(own["x"])).max() for own in nodes)
    assert steps(UNDER_WALL)("r_distorsion") == pytest.approx(steepest / 0.003)
    assert steps(UNDER_WALL, f_agr=1)("distorsion") < steepest


def test_the_slab_by_hand_from_the_reactions_at_the_end():
    # The stretch is h = 0.3 m, which is five bars; the end governs, with edge heave.
    step, reactions = steps(UNDER_WALL), xlgeo.ise_zapata(**interaction(UNDER_WALL, "bordes"))["reaccion"]
    mean = reactions[:6] @ [0.5, 1, 1, 1, 1, 0.5] / 5
    net, d = 1.4 * (mean / 1.2 - 2.4 * G * 0.3 - 16 * 0.5), 0.3 - 0.04 - 0.00635
    assert step("Mu_losa") == pytest.approx(net * 0.45**2 / 2)
    assert step("As_losa") == pytest.approx(0.7 * math.sqrt(250) / 4200 * 100 * 100 * d)  # the minimum
    assert step("r_cortante_losa") == pytest.approx(net * (0.45 - d) / (0.8 * 0.5 * math.sqrt(200) * 10 * G * d))
    assert step("As_temp") == pytest.approx(66000 * 15 * 1.5 / (4200 * 115))


def test_the_slab_does_not_follow_the_singular_edge_reaction():
    assert steps(barras=200)("Mu_losa") == pytest.approx(steps()("Mu_losa"), rel=0.02)


def test_a_slab_that_lifts_off_hangs_its_weight_from_the_beam_and_bears_on_less_ground():
    step = steps(UNDER_WALL, wm=5)
    assert step("Mu_colg") == pytest.approx(1.4 * (2.4 * G * 0.3 + 16 * 0.5) * 0.45**2 / 2)
    assert step("Ldesp") > 1
    assert step("q") == pytest.approx(step("Q") / (1.2 * (6 - step("Ldesp"))))


@pytest.mark.parametrize(
    ("changes", "governs"),
    [
        ({"qa": 100}, "CAPACIDAD"),
        ({"dist_adm": 0.0005}, "DISTORSIÓN"),
        ({"bw": 0.2}, "SEPARACIÓN"),
        ({"estribo": 2}, "CORTANTE"),
        ({"h": 0.3, "hw": 0.7}, "CORTANTE DE LOSA"),
        ({"cargas": {"x": [6], "P": [100], "M": [900]}}, "EQUILIBRIO"),
        ({"cargas": {"x": [3], "P": [-900]}}, "EQUILIBRIO"),
        ({"cargas": {"x": [3, 3.1], "P": [700, 700], "M": [-3000, 3000]}, "qa": None, "dist_adm": 0.02}, "FLEXIÓN"),
    ],
)
def test_a_failing_design_is_a_ratio_above_one(changes, governs):
    assert xlgeo.rev_corrida(**UNDER_COLUMNS) < 1 < xlgeo.rev_corrida(**UNDER_COLUMNS | changes)
    assert steps(**changes)("rige") == governs


@pytest.mark.parametrize(
    ("changes", "notice"),
    [
        ({"qa": None}, "Falta qa"),
        ({"bordes": None}, "Falta la tabla bordes"),
        ({"centro": {"x": [0, 3, 6], "expansion": [-0.01, -0.026, -0.01]}}, "positiva hacia arriba"),
        ({"barras": 6}, "aumente barras"),
        ({"varilla": 4}, "no caben"),
    ],
)
def test_what_is_unchecked_or_doubtful_is_said(changes, notice):
    assert xlgeo.geo_aviso("REV_CORRIDA", **UNDER_COLUMNS) == ""
    assert notice in xlgeo.geo_aviso("REV_CORRIDA", **UNDER_COLUMNS | changes)


@pytest.mark.parametrize(
    ("changes", "reason"), [({"h": 0.9}, "desplante"), ({"bw": 2.5}, "más ancha"), ({"rec": 0.17}, "no deja lugar")]
)
def test_a_section_that_cannot_be_built_is_refused(changes, reason):
    with pytest.raises(EntradaInvalida, match=reason):
        xlgeo.rev_corrida(**UNDER_COLUMNS | changes)


def test_the_audit_finds_the_misplaced_centroid_of_the_thesis():
    rows = audited("INERCIA_T", {"B": 2, "h": 0.15, "bw": 0.2, "hw": 0.25}, {"y1": 0.075, "y2": 0.325, "yc": 0.110714})
    assert with_status(rows, "ERROR") == ["y2"]


@pytest.mark.parametrize("changes", [{"columnas": None}, {"columnas": "B"}, {"expansion": "C"}, {"perfil": "AB"}])
def test_a_row_that_picks_no_table_or_an_empty_one_never_passes(changes):
    row = first_row("corrida_expansiva", **changes)
    assert {value for name, value in row.items() if name.startswith(("v_", "veredicto"))} == {"REVISAR DATOS"}
    assert "vacía" in row["aviso"]


def test_the_template_marks_bearing_as_incomplete_without_qa():
    row = first_row("corrida_expansiva", qa=None)
    assert (row["v_capacidad"], row["v_distorsion"]) == ("INCOMPLETO", "CUMPLE")


def test_the_charts_follow_the_chosen_row():
    book = Book(built("corrida_expansiva"))
    page = book.sheet("Diagramas")
    page.set_value(next(row for row in range(1, 12) if page.value(row, 4) == "fila"), 5, 2)
    moments = [x for (_, column), x in compute(book).values["Nudos"].items() if column == 6 and isinstance(x, float)]
    step = steps(UNDER_WALL, fc=25, fy=412)  # the template rounds the materials
    assert len(moments) == 202
    assert [min(moments), max(moments)] == pytest.approx([step("Mmin_centro"), step("Mmax_bordes")])


def test_rows_that_share_a_beam_are_each_their_own(monkeypatch):
    monkeypatch.setattr("xlgeo.checks.strip.shapes._ENTRIES", 2 * 16**2)  # two rows to a block
    footing = UNDER_WALL | {"barras": 16, "dist_adm": 0.0005}  # so that the distortion governs
    loads, widths = [5, 60, 12, 20, 8, 33, 5], [1.2, 1.2, 1.5, 1.2, 1.2, 1.2, 1.5]
    alone = [xlgeo.rev_corrida(**footing | {"wm": wm, "B": B}) for wm, B in zip(loads, widths, strict=True)]
    assert len(set(alone)) == len(loads)
    assert xlgeo.rev_corrida(**footing | {"wm": loads, "B": widths}) == pytest.approx(alone, rel=1e-9)

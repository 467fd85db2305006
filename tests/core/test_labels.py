"""Reading labels, and telling which name the same thing."""

import pytest

import xlgeo
from xlgeo.core import registry
from xlgeo.core.arguments import BLANK, Arg, Parameter
from xlgeo.core.errors import EntradaInvalida
from xlgeo.core.labels import Likeness, combine, could_be, glossary, likeness, match_parameter, meaning, read_label
from xlgeo.core.labels.matching import with_unit_of_heading
from xlgeo.core.labels.words import ideas_in
from xlgeo.core.units import LENGTH


def label(text):
    """Cells side by side are parted by a bar."""
    return combine([read_label(part) for part in text.split("|")])


@pytest.mark.parametrize(
    ("text", "symbol", "description", "unit"),
    [
        ("Ancho de la zapata, B (m):", "B", "Ancho de la zapata", "m"),
        ("Peralte de la zapata (PZ):", "PZ", "Peralte de la zapata", ""),
        ("Peralte (h)", "h", "Peralte", ""),
        ("Espesor t", "t", "Espesor", ""),
        ("Carga (t)", None, "Carga", "t"),
        ("B = Ancho de cimentación [cm]", "B", "Ancho de cimentación", "cm"),
        ("Df (profundidad de desplante)", "Df", "profundidad de desplante", ""),
        ("T [toneladas cortas]", "T", None, "(toneladas cortas)"),
        ("3.- Cohesión (kPa), c", "c", "Cohesión", "kPa"),
        ("Ancho en cm", None, "Ancho", "cm"),
        ("Número de golpes", None, "Número de golpes", ""),
        ("Ancho min", None, "Ancho min", ""),
        ("Cortante en la dirección de B", None, "Cortante en la dirección de B", ""),
        ("Cohesión（kPa）", None, "Cohesión", "kPa"),
        ("Cohesión en t/m2 del estudio", None, "Cohesión en t/m2 del estudio", "t/m2"),
        ("Relación h/d del dado", None, "Relación h/d del dado", ""),
        ("Cortante X", None, "Cortante X", ""),
        ("γ sat =", "γ sat", None, ""),
        ("Resistencia a los 28 días", None, "Resistencia a los 28 días", ""),
        ("N (golpes/pie)", "N", None, "golpes"),
        ("Carga (kN/ml)", None, "Carga", "kN/m"),
        ("Carga muerta (T)", None, "Carga muerta", "T"),
        ("Aceleración (g)", None, "Aceleración", "adim"),
    ],
)
def test_a_label_is_split(text, symbol, description, unit):
    read = read_label(text)
    assert (read.symbols, read.descriptions, read.unit) == (
        (symbol,) if symbol else (),
        (description,) if description else (),
        unit,
    )


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Carga (kN)", "Carga de servicio ="),
        ("Df", "Profundidad de desplante (Pd):"),
        ("Df", "Depth of footing"),
        ("Df", "Prof. de cimentación"),
        ("Df", "Altura de desplante"),
        ("phi", "φK ="),
        ("phi", "f (°)"),
        ("phi", "Angle of internal friction"),
        ("Ángulo de fricción", "Ang. rozamiento interno del terreno"),
        ("Cohesión", "cK="),
        ("nu", "Coeficiente de Poisson"),
        ("h", "Peralte de la zapata (PZ):"),
        ("h", "Canto"),
        ("Ancho de columna", "Bcol"),
        ("gamma_concreto", "Peso volumétrico del concreto"),
        ("PD", "C. MUERTA"),
        ("Desplante", "Profundidad del sello de fundación"),
        ("naf", "Nivel freático [m desde superficie]"),
        ("N", "Número de golpes ensayo SPT"),
        ("L", "Largo del cimiento"),
        ("naf", "Profundidad del NAF (m)"),
        ("naf", "Manto freático"),
        ("naf", "agua"),
        ("naf", "Nivel de agua [m]"),
        ("naf", "Depth to groundwater"),
        ("qa (kPa)", "Tensión admisible del terreno (kg/cm2)"),
        ("qa", "Capacidad portante | σt"),
        ("Presión admisible", "Allowable soil bearing pressure"),
        ("fy", "Límite de fluencia del acero (MPa)"),
        ("f'c", "Resistencia a la compresión del concreto"),
        ("gamma", "P.E. del suelo"),
        ("gamma_sat", "Saturated unit weight"),
        ("gamma_c", "Densidad del hormigón"),
        ("Carga muerta", "PD (t)"),
        ("Mx", "Momento en X"),
        ("Ancho de columna", "Column width"),
        ("Número de pisos", "No. de pisos"),
        ("Factor de seguridad por fuste", "F.S. por fuste"),
        ("Factor de seguridad al vuelco", "C.S. vuelco"),
        ("Factor de carga", "F.C. ="),
        ("Sobrecarga (kg/m2)", "S/C piso"),
        ("Peso volumétrico", "P.V. (kg/m³)"),
        ("Peso específico", "Densidad aparente"),
        ("Diámetro de la campana", "Ø campana"),
        ("Cortante longitudinal", "Cortante long."),
        ("Carga muerta de la columna exterior", "CM col. exterior (t)"),
        ("Momento mayorado (mkN)", "Md (kN·m)"),
        ("Ancho del muro", "Espesor del muro"),
        ("Ancho de zapata", "Dimensiones de la zapata | B"),
        ("Ancho de columna", "Dimensiones de la columna | bc"),
    ],
)
def test_the_same_datum_in_other_words(one, other):
    assert likeness(label(one), label(other)) <= Likeness.NARROWER
    assert likeness(label(other), label(one)) <= Likeness.NARROWER


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("B", "Ancho de la columna | b"),
        ("B", "Ancho de la zanja"),
        ("B", "Ancho efectivo | B'"),
        ("Ancho de columna, b", "Ancho de zapata | b"),
        ("Df", "Profundidad del nivel freático"),
        ("Df", "Profundidad del sondeo"),
        ("Df", "Cota"),
        ("Unit weight", "Unit weight (saturated)"),
        ("B", "Bmax"),
        ("B", "Bcol"),
        ("Df", "Overall depth of pad"),
        ("Ancho", "Dimensión de la zapata | L"),
        ("gamma", "Peso específico H°A°"),
        ("gamma", "Density of GFR"),
        ("Carga", "PS (t)"),
        ("nu", "Nu"),
        ("gamma", "Peso específico del concreto"),
        ("gamma", "Peso volumétrico saturado"),
        ("gamma", "Peso específico | γc"),
        ("Df", "Profundidad del NAF"),
        ("Df", "Profundidad | Dw"),
        ("gamma", "Peso volumétrico del agua"),
        ("phi", "Ángulo de fricción suelo-concreto"),
        ("phi", "Ángulo de inclinación de la carga"),
        ("h", "Peralte efectivo"),
        ("h", "Espesor del estrato | H"),
        ("Carga", "Carga muerta"),
        ("Carga", "Factor de carga"),
        ("Carga", "Carga horizontal"),
        ("Carga", "Altura de la carga"),
        ("Carga última", "Carga de servicio"),
        ("Carga viva", "Carga muerta"),
        ("Mx", "My"),
        ("Mx", "Momento | MB"),
        ("Cortante Vx", "Cortante Vy"),
        ("FY (kN)", "fy (MPa)"),
        ("qa", "Capacidad de carga última"),
        ("Largo de la zapata", "Luz libre | L"),
        ("Factor de seguridad al volteo", "Factor de seguridad al deslizamiento"),
        ("Cohesión del estrato 1", "Cohesión del estrato 2"),
        ("Carga axial (kN)", "F.S. por fuste"),
        ("Carga axial (kN)", "F.R. de la zapata"),
        ("f'c (kg/cm2)", "F.C. ="),
        ("Longitud de punta", "Longitud de talón"),
        ("Longitud de desarrollo", "Longitud de traslape"),
        ("Vuelo", "Separación"),
        ("Diámetro", "Ø del suelo"),
    ],
)
def test_another_datum_in_like_words(one, other):
    assert likeness(label(one), label(other)) in (None, Likeness.POSSIBLE)


@pytest.mark.parametrize(
    ("text", "unit"), [("Carga axial", "kg"), ("Carga axial (t)", "t"), ("Momento", ""), ("Ancho", ""), ("Zeta", "")]
)
def test_a_heading_lends_its_unit_only_to_what_it_measures(text, unit):
    assert with_unit_of_heading(read_label(text)._replace(context="Elementos mecánicos (kg)")).unit == unit


def test_a_bare_symbol_may_be_an_offices_own():
    assert could_be(label("Factor de zona"), label("fc"))
    assert could_be(label("Factor de carga"), label("Fc"))


def test_a_heading_says_whose_width_it_is():
    width = read_label("Ancho")
    assert meaning(width._replace(context="Datos de la columna")).terms == {"a"}
    assert meaning(width._replace(context="Zapata con columna centrada")).terms == {"B"}


def test_what_a_number_could_be():
    assert could_be(label("Solicitud (kPa)"), label("Presión admisible (t/m2)"))
    assert could_be(label("X1"), label("Ancho (m)"))
    assert not could_be(label("Abscisa (m)"), label("Presión admisible (kPa)"))
    assert not could_be(label("Profundidad de desplante (m)"), label("Ancho (m)"))


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Unit weight of soil", ["gamma"]),
        ("Ancho del cimiento | A", ["B"]),
        ("Prof. N.F.", ["naf"]),
        ("Groundwater depth | Dw", ["naf"]),
        ("cK= (kPa)", ["c"]),
        ("Ancho de columna | b", []),
    ],
)
def test_a_label_names_a_parameter(text, names):
    parameters = registry.find("QULT_HANSEN")[0].parameters
    assert [parameter.name for parameter in match_parameter(label(text), parameters)] == names


def test_the_glossary_is_written_in_ideas_that_labels_give():
    wordings = [f"{term.wordings} {term.harmless}".replace("|", " ") for term in glossary.TERMS.values()]
    assert [word for text in wordings for word in text.split() if ideas_in(word) != {word}] == []


def test_options_as_people_write_them():
    soil = {"c": 10, "phi": 30, "gamma": 18, "B": 2, "Df": 1}
    assert xlgeo.qult_hansen(**soil, forma="cuadrada") == xlgeo.qult_hansen(**soil, L=2) > xlgeo.qult_hansen(**soil)
    assert xlgeo.qult_hansen(**soil, L=[2, 2], forma="Cuadrada").tolist() == pytest.approx(
        [xlgeo.qult_hansen(**soil, L=2)] * 2
    )
    with pytest.raises(EntradaInvalida, match="base cuadrada"):
        xlgeo.qult_hansen(**soil, L=3, forma="cuadrada")
    assert xlgeo.ntc_fr("Zona II") == xlgeo.ntc_fr("II")
    length = Parameter("L", Arg(LENGTH, "Largo", blank="cuadrada"), BLANK)
    assert length.read("Cuadrada", mks=False) is BLANK

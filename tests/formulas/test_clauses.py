"""A step whose source or title depends on an option cites the one that was used."""

import pytest

from xlgeo.core import registry
from xlgeo.core.single import arrange, examine, read_inputs

GUIDE = {"N": 20, "B": 2, "Df": 1, "metodo": "GUIA"}
STRATA = {"estratos": [{"H": 20, "gamma": 18, "phi": 30}], "B": 2, "Df": 1}
RIGID = {"q": 100, "B": 2, "L": 2, "E": 10000, "nu": 0.3, "rigidez": "RIGIDA"}
TURNING = {"MB": 60, "B": 2, "L": 3, "E": 20000, "nu": 0.3}
CURVE = {"curva": {"sigma": [1, 10, 100, 1000, 10000], "e": [2, 1.95, 1.9, 1.4, 0.9]}}
SOIL = {"c": 10, "phi": 30, "gamma": 18, "B": 2, "Df": 1, "L": 3, "V": 1000, "HL": 100}


@pytest.mark.parametrize(
    ("function", "arguments", "name", "words"),
    [
        # Guía EC7 (2019) numbers the four correctors from 93 to 96.
        *(("QADM_SPT", GUIDE, name, str(number)) for number, name in enumerate(("fB", "fd", "fL", "fI"), 93)),
        ("SUELO_EQUIV", STRATA, "phi_eq", "Guía EC7"),
        ("SUELO_EQUIV", STRATA | {"metodo": "NTC"}, "phi_eq", "Tesis NTC"),
        ("ASENT_ELAST", RIGID | {"variante": "CRITERIOS"}, "cf", "método elástico"),
        ("GIRO_ZAPATA", TURNING | {"metodo": "NTC"}, "giro_B", "giro de la zapata"),
        ("CONSOL_PC", CURVE, "sigma_m", "máxima curvatura"),
        ("QULT_GUIA", SOIL, "sqL", "según L'"),
    ],
)
def test_a_step_names_its_source(function, arguments, name, words):
    function = registry.find(function)[0]
    run = examine(function, read_inputs(function, arrange(function, (), arguments), False), False).checked()
    label, _ = run.steps[name]
    assert words in f"{label.description} {label.clause}"

# ruff: noqa: E501
from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Ecuador, Meyerhof y Adams, zapata circular",
    """
[Arranque]
A1 RESISTENCIA AL ARRANQUE DE PLINTO CIRCULAR DE TORRE - MEYERHOF Y ADAMS (1968)
A2 Subtransmisión 69 kV, Loja. Sitio sin nivel freático.
A4 DATOS | E4 RESULTADOS
A5 Diámetro B | B5 1.5 | C5 m | E5 Altura de la superficie de falla H | F5 =MIN(B6,B13*B5) | G5 m
A6 Profundidad D | B6 2.8 | C6 m | E6 Factor de forma s | F6 =1+B14*F5/B5
A7 Espesor del plinto | B7 0.4 | C7 m | E7 Aporte de la cohesión | F7 =PI()*B5*B9*F5 | G7 Ton
A8 Diámetro del fuste | B8 0.4 | C8 m | E8 Aporte de la fricción | F8 =F6*PI()/2*B11*B5*(2*B6-F5)*F5*B15*TAN(B10*PI()/180) | G8 Ton
A9 Cohesión c | B9 0.8 | C9 Ton/m² | E9 Volumen de hormigón | F9 =PI()/4*(B5^2*B7+B8^2*(B6-B7)) | G9 m³
A10 Ángulo de fricción φ | B10 30 | C10 ° | E10 Peso de hormigón y suelo W | F10 =B12*F9+B11*(PI()/4*B5^2*B6-F9) | G10 Ton
A11 Peso unitario del suelo γ | B11 1.7 | C11 Ton/m³ | E11 Resistencia última Qu | F11 =F7+F8+F10 | G11 Ton
A12 Peso unitario del hormigón | B12 2.4 | C12 Ton/m³ | E12 Tracción admisible | F12 =F11/B16 | G12 Ton
A13 Relación límite H/B (tabla) | B13 4
A14 Coeficiente m (tabla) | B14 0.15
A15 Coeficiente Ku | B15 0.92
A16 Factor de seguridad | B16 2
""",
    [
        Fault("Arranque!F6", "F5/B5", "B6/B5"),
        Fault("Arranque!F8", "TAN(", "SIN("),
        Fault("Arranque!F10", "PI()/4*B5^2", "PI()*B5^2"),
        Fault("Arranque!F11", "F7+", ""),
    ],
)

from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Arranque, seco y sumergido lado a lado",
    """
    [A]
    A1 Tensión última (kN) | B1 380
    A2 Lado de zapata (m) | B2 2.8
    A3 Peralte (m) | B3 0.45
    A4 Desplante (m) | B4 3
    A5 Lado de dado (m) | B5 0.6
    A6 Saliente (m) | B6 0.3
    A7 Ángulo de arrancamiento (°) | B7 15
    A8 Factor de resistencia | B8 0.9
    B10 Húmedo | C10 Sumergido
    A11 Peso volumétrico del relleno (kN/m3) | B11 16 | C11 9
    A12 Peso volumétrico del concreto (kN/m3) | B12 23.5 | C12 13.7
    A13 Volumen de concreto (m3) | B13 =B2^2*B3+B5^2*(B4-B3+B6) | C13 =B13
    A14 Volumen de relleno (m3) | B14 =(B4-B3)*(B2^2-B5^2+2*B2*(B4-B3)*TAN(RADIANS(B7))+4/3*((B4-B3)*TAN(RADIANS(B7)))^2) | C14 =B14
    A15 Peso del concreto (kN) | B15 =B12*B13 | C15 =C12*C13
    A16 Peso del relleno (kN) | B16 =B11*B14 | C16 =C11*C14
    A17 Resistencia (kN) | B17 =$B$8*(B15+B16) | C17 =$B$8*(C15+C16)
    A18 Tu/R | B18 =$B$1/B17 | C18 =$B$1/C17
    """,
    [],
)

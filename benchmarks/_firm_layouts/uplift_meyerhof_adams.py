from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Arrancamiento por Meyerhof y Adams",
    """
    [MA]
    A2 Ancho de la zapata | B2 B | C2 2 | D2 m
    A3 Profundidad de desplante | B3 Df | C3 2.6 | D3 m
    A4 Espesor de la zapata | B4 t | C4 0.4 | D4 m
    A5 Lado del pedestal | B5 b | C5 0.5 | D5 m
    A6 Peso unitario del suelo | B6 γ | C6 17 | D6 kN/m³
    A7 Peso unitario del concreto | B7 γc | C7 24 | D7 kN/m³
    A8 Ángulo de fricción | B8 φ | C8 30 | D8 °
    A9 Cohesión | B9 c | C9 8 | D9 kPa
    A10 Coeficiente nominal de arranque | B10 Ku | C10 0.92
    A11 Coeficiente de forma | B11 m | C11 0.15
    A12 Carga de arranque | B12 T | C12 300 | D12 kN
    A14 Factor de forma | B14 sf | C14 =1+C11*C3/C2
    A15 Peso del concreto | B15 Wc | C15 =C7*(C2^2*C4+C5^2*(C3-C4)) | D15 kN
    A16 Peso del suelo | B16 Ws | C16 =C6*(C2^2-C5^2)*(C3-C4) | D16 kN
    A17 Resistencia por cohesión | B17 Qc | C17 =4*C2*C3*C9 | D17 kN
    A18 Resistencia por fricción | B18 Qf | C18 =2*C14*C2*C6*C3^2*C10*TAN(RADIANS(C8)) | D18 kN
    A19 Capacidad última al arranque | B19 Qu | C19 =SUM(C15:C18) | D19 kN
    A20 Factor de seguridad | B20 FS | C20 =C19/C12
    """,
    [
        Fault("MA!C14", "C3/C2", "C2/C3"),
        Fault("MA!C18", "C3^2", "C3"),
        Fault("MA!C19", "C15:C18", "C15:C17"),
        Fault("MA!C17", "4*C2", "2*C2"),
    ],
)

from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Arrancamiento, CFE JA100",
    """
    [Arrancamiento]
    A1 L.T. 230 kV - CIMENTACIÓN DE TORRE DE SUSPENSIÓN
    A2 REVISIÓN POR ARRANCAMIENTO, ESPECIFICACIÓN CFE JA100-64, INCISO 6.1.3
    A4 No. | B4 Concepto | C4 Literal | D4 Cantidad | E4 Unidad
    A5 1 | B5 Tensión máxima en la pata | C5 T | D5 290 | E5 kN
    A6 2 | B6 Factor de carga | C6 Fc | D6 1.5
    A7 3 | B7 Lado de la zapata | C7 B | D7 2.6 | E7 m
    A8 4 | B8 Peralte de la zapata | C8 h | D8 0.4 | E8 m
    A9 5 | B9 Profundidad de desplante | C9 Df | D9 3 | E9 m
    A10 6 | B10 Lado del dado | C10 a | D10 0.55 | E10 m
    A11 7 | B11 Saliente del dado sobre el terreno | C11 Zo | D11 0.3 | E11 m
    A12 8 | B12 Ángulo de arrancamiento (tabla 1) | C12 β | D12 15 | E12 grados
    A13 9 | B13 Peso volumétrico húmedo del relleno | C13 γr | D13 16.5 | E13 kN/m³
    A14 10 | B14 Peso volumétrico saturado del relleno | C14 γsat | D14 18.5 | E14 kN/m³
    A15 11 | B15 Peso volumétrico del concreto | C15 γc | D15 23.5 | E15 kN/m³
    A16 12 | B16 Nivel de aguas freáticas | C16 NAF | D16 7 | E16 m
    B18 PIRÁMIDE TRUNCADA DE RELLENO
    B19 Altura de relleno sobre la zapata | C19 Hr | D19 =D9-D8 | E19 m
    B20 Lado en la superficie | C20 B1 | D20 =D7+2*D19*TAN(RADIANS(D12)) | E20 m
    B21 Volumen de relleno, sin el dado | C21 Vr | D21 =D19/3*(D7^2+D20^2+D7*D20)-D10^2*D19 | E21 m³
    B22 Altura de relleno bajo el agua | C22 Hw | D22 =MAX(D19-D16,0) | E22 m
    B23 Lado al nivel del agua | C23 Bw | D23 =D7+2*D22*TAN(RADIANS(D12)) | E23 m
    B24 Volumen de relleno sumergido | C24 Vrs | D24 =D22/3*(D7^2+D23^2+D7*D23)-D10^2*D22 | E24 m³
    B25 Peso efectivo del relleno | C25 Wr | D25 =(D21-D24)*D13+D24*(D14-9.81) | E25 kN
    B27 CONCRETO
    B28 Volumen de concreto | C28 Vc | D28 =D7^2*D8+D10^2*(D19+D11) | E28 m³
    B29 Volumen de concreto sumergido | C29 Vcs | D29 =D7^2*MIN(D8,MAX(D9-D16,0))+D10^2*D22 | E29 m³
    B30 Peso efectivo del concreto | C30 Wc | D30 =D28*D15-D29*9.81 | E30 kN
    B32 REVISIÓN
    B33 Fuerza resistente al arrancamiento | C33 P | D33 =0.9*(D25+D30) | E33 kN
    B34 Tensión factorizada | C34 Fc·T | D34 =D6*D5 | E34 kN
    B35 Debe cumplirse Fc·T < P | D35 =IF(D34<D33,"PASA","NO PASA")
    """,
    [
        Fault("Arrancamiento!D20", "2*D19", "D19"),
        Fault("Arrancamiento!D25", "(D21-D24)*D13", "D21*D13"),
        Fault("Arrancamiento!D30", "D29*9.81", "D29*1"),
        Fault("Arrancamiento!D21", "D19/3", "D9/3"),
    ],
)

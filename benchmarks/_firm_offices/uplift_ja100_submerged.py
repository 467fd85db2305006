from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "L.T. 230 kV - REVISIÓN POR ARRANCAMIENTO (CFE JA100-64)",
    """
    [Arrancamiento]
    A1 L.T. 230 kV - REVISIÓN POR ARRANCAMIENTO (CFE JA100-64)
    A3 DATOS DE DISEÑO
    A4 Tensión máxima en la pata | B4 T = | D4 24 | E4 t
    A5 Factor de carga | B5 Fc = | D5 1.5
    A6 Lado de la zapata | B6 B = | D6 2.8 | E6 m
    A7 Profundidad de desplante | B7 Df = | D7 3 | E7 m
    A8 Peralte de la zapata | B8 h = | D8 0.4 | E8 m
    A9 Lado del dado | B9 d = | D9 0.6 | E9 m
    A10 Altura del dado sobre el terreno | B10 hs = | D10 0.3 | E10 m
    A11 Ángulo de arrancamiento | B11 β = | D11 15 | E11 °
    A12 Peso volumétrico del relleno húmedo | B12 γr = | D12 1.6 | E12 t/m³
    A13 Peso volumétrico del relleno saturado | B13 γsat = | D13 1.85 | E13 t/m³
    A14 Peso volumétrico del concreto | B14 γc = | D14 2.4 | E14 t/m³
    A15 Profundidad del nivel freático | B15 NAF = | D15 8 | E15 m
    A17 PIRÁMIDE TRUNCADA
    A18 Altura de relleno | B18 Hr = | D18 =D7-D8 | E18 m
    A19 Lado a nivel de terreno | B19 B2 = | D19 =D6+2*D18*TAN(RADIANS(D11)) | E19 m
    A20 Volumen de la pirámide | B20 Vp = | D20 =D18/3*(D6^2+D19^2+D6*D19) | E20 m³
    A21 Altura de relleno sumergido | B21 Hw = | D21 =MAX(D18-D15,0) | E21 m
    A22 Lado a nivel del agua | B22 Bw = | D22 =D6+2*D21*TAN(RADIANS(D11)) | E22 m
    A23 Volumen de relleno sumergido | B23 Vsum = | D23 =D21/3*(D6^2+D22^2+D6*D22)-D9^2*D21 | E23 m³
    A24 Volumen de relleno húmedo | B24 Vh = | D24 =D20-D9^2*D18-D23 | E24 m³
    A25 Peso efectivo del relleno | B25 Wr = | D25 =D24*D12+D23*(D13-1) | E25 t
    A27 CONCRETO Y REVISIÓN
    A28 Volumen de concreto | B28 Vc = | D28 =D6^2*D8+D9^2*(D18+D10) | E28 m³
    A29 Volumen de concreto sumergido | B29 Vcs = | D29 =D6^2*MIN(D8,MAX(D7-D15,0))+D9^2*D21 | E29 m³
    A30 Peso efectivo del concreto | B30 Wc = | D30 =D28*D14-D29*1 | E30 t
    A31 Fuerza resistente | B31 P = | D31 =0.9*(D25+D30) | E31 t
    A32 Relación resistente / actuante | B32 P/FcT = | D32 =D31/(D5*D4)
    A33 Dictamen | D33 =IF(D32>1,"PASA","NO PASA")
    """,
    [
        Fault("Arrancamiento!D19", "+2*", "+"),
        Fault("Arrancamiento!D25", "(D13-1)", "D13"),
        Fault("Arrancamiento!D20", "D18/3", "D7/3"),
        Fault("Arrancamiento!D30", "-D29", "+D29"),
    ],
)

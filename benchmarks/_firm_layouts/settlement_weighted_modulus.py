from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Elástico por estratos, módulo ponderado",
    """
    [Se]
    A1 Asentamiento elástico (Bowles)
    A2 Carga | B2 Q | C2 1200 | D2 kN
    A3 Ancho | B3 B | C3 2 | D3 m
    A4 Largo | B4 L | C4 3.2 | D4 m
    A5 Poisson | B5 μs | C5 0.3
    A6 Factor de profundidad | B6 If | C6 0.78
    A8 Estrato | B8 Δz (m) | C8 Es (kN/m2) | D8 Es·Δz
    A9 1 | B9 2 | C9 10000 | D9 =B9*C9
    A10 2 | B10 1.5 | C10 8000 | D10 =B10*C10
    A11 3 | B11 2.5 | C11 14000 | D11 =B11*C11
    A13 Profundidad a la roca | B13 H | C13 =SUM(B9:B11) | D13 m
    A14 Módulo promedio | B14 Es | C14 =SUM(D9:D11)/C13 | D14 kN/m2
    A15 Presión | B15 qo | C15 =C2/C3/C4 | D15 kN/m2
    B16 m' | C16 =C4/C3
    B17 n' | C17 =C13/(C3/2)
    B18 F1 | C18 =(C16*LN((1+SQRT(C16^2+1))*SQRT(C16^2+C17^2)/(C16*(1+SQRT(C16^2+C17^2+1))))+LN((C16+SQRT(C16^2+1))*SQRT(1+C17^2)/(C16+SQRT(C16^2+C17^2+1))))/PI()
    B19 F2 | C19 =C17/2/PI()*ATAN(C16/(C17*SQRT(C16^2+C17^2+1)))
    B20 Is | C20 =C18+(1-2*C5)/(1-C5)*C19
    A21 Asentamiento flexible | B21 Se | C21 =C15*4*C3/2*(1-C5^2)/C14*C20*C6*1000 | D21 mm
    A22 Asentamiento rígida | B22 Se | C22 =0.93*C21 | D22 mm
    """,
    [Fault("Se!C16", "/C3", "/C4")],
)

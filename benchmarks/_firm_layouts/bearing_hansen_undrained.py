from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Brinch Hansen sin drenaje",
    """
    [H]
    A2 Ancho | B2 B | C2 2 | D2 m
    A3 Largo | B3 L | C3 3 | D3 m
    A4 Profundidad de desplante | B4 Df | C4 1.2 | D4 m
    A5 Resistencia no drenada | B5 su | C5 60 | D5 kPa
    A6 Peso unitario | B6 γ | C6 18 | D6 kN/m³
    A7 Factor de seguridad | B7 FS | C7 3
    A9 Factor de forma | B9 s'c | C9 =0.2*C2/C3
    A10 Factor de profundidad | B10 d'c | C10 =0.4*IF(C4<=C2,C4/C2,ATAN(C4/C2))
    A11 Capacidad última neta | B11 qn | C11 =(PI()+2)*C5*(1+C9+C10) | D11 kPa
    A12 Capacidad admisible | B12 qadm | C12 =C11/C7+C6*C4 | D12 kPa
    """,
    [
        Fault("H!C9", "C2/C3", "C3/C2"),
        Fault("H!C10", "ATAN", "TAN"),
        Fault("H!C11", "+C10", "-C10"),
        Fault("H!C12", "+C6*C4", "+C6*C2"),
    ],
)

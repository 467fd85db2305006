from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Hundimiento con carga inclinada, ROM 0.5",
    """
    [ROM]
    A2 Ancho de la zapata | B2 B | C2 3 | D2 m
    A3 Largo de la zapata | B3 L | C3 4 | D3 m
    A4 Profundidad de apoyo | B4 D | C4 1.5 | D4 m
    A5 Cohesión | B5 c | C5 10 | D5 kPa
    A6 Ángulo de rozamiento | B6 φ | C6 30 | D6 º
    A7 Peso específico | B7 γ | C7 19 | D7 kN/m³
    A8 Carga vertical | B8 V | C8 2000 | D8 kN
    A9 Carga horizontal | B9 H | C9 150 | D9 kN
    A11 tan φ | C11 =TAN(RADIANS(C6))
    A12 Nq | C12 =(1+SIN(RADIANS(C6)))/(1-SIN(RADIANS(C6)))*EXP(PI()*C11)
    A13 Nc | C13 =IF(C6=0,5.14,(C12-1)/C11)
    A14 Nγ | C14 =2*(C12-1)*C11
    A15 sq | C15 =1+C2/C3*C12/C13
    A16 sc | C16 =C15
    A17 sγ | C17 =1-0.3*C2/C3
    A18 dq | C18 =1+2*C11*(1-SIN(RADIANS(C6)))^2*ATAN(C4/C2)
    A19 dc | C19 =1+2*C12/C13*(1-SIN(RADIANS(C6)))^2*ATAN(C4/C2)
    A20 iq | C20 =(1-0.7*C9/C8)^3
    A21 iγ | C21 =(1-C9/C8)^3
    A22 ic | C22 =IF(C6=0,0.5*(1+SQRT(1-C9/(C2*C3*C5))),(C20*C12-1)/(C12-1))
    A23 Presión de hundimiento | B23 pvh | C23 =C7*C4*C12*C15*C18*C20+C5*C13*C16*C19*C22+0.5*C7*C2*C14*C17*C21 | D23 kPa
    """,
    [
        Fault("ROM!C19", "ATAN(C4/C2)", "ATAN(C2/C4)"),
        Fault("ROM!C21", "^3", "^2"),
        Fault("ROM!C23", "*C19*", "*C18*"),
        Fault("ROM!C14", "C12-1", "C13-1"),
    ],
)

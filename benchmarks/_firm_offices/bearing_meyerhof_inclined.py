from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Meyerhof con carga inclinada, El Salvador",
    """
    [DATOS]
    B1 SUELOS Y MATERIALES, SAN SALVADOR
    B2 Capacidad de carga por Meyerhof (1963)
    B4 Ancho de cimentación | C4 B (m) | D4 1.6
    B5 Largo de cimentación | C5 L (m) | D5 2.2
    B6 Profundidad de desplante | C6 Df (m) | D6 1.5
    B7 Inclinación de la carga con la vertical | C7 θ (°) | D7 0
    B9 Ángulo de fricción | C9 φ (°) | D9 29
    B10 Cohesión | C10 c (T/m²) | D10 1.2
    B11 Peso volumétrico natural | C11 γ (T/m³) | D11 1.55
    B12 Peso volumétrico saturado | C12 γsat (T/m³) | D12 1.8
    B13 Nivel freático desde el terreno | C13 Zw (m) | D13 10
    B15 Factor de seguridad | C15 FS | D15 3
    [CALCULO]
    A1 ECUACIÓN GENERAL DE CAPACIDAD DE CARGA
    A3 φ (rad) | B3 =RADIANS(DATOS!D9)
    A4 Kp | B4 =TAN(PI()/4+B3/2)^2
    A5 q (T/m²) | B5 =DATOS!D11*DATOS!D6-IF(DATOS!D13<DATOS!D6,(DATOS!D6-DATOS!D13)*(DATOS!D11-DATOS!D12+1),0)
    A6 γ efectivo bajo la base (T/m³) | B6 =IF(DATOS!D13<=DATOS!D6,DATOS!D12-1,IF(DATOS!D13<DATOS!D6+DATOS!D4,(DATOS!D11*(DATOS!D13-DATOS!D6)+(DATOS!D12-1)*(DATOS!D6+DATOS!D4-DATOS!D13))/DATOS!D4,DATOS!D11))
    A8 Término | B8 Capacidad, N | C8 Forma, s | D8 Profundidad, d | E8 Inclinación, i | F8 Aporte (T/m²)
    A9 Cohesión (c) | B9 =IF(B3=0,5.14,(B10-1)/TAN(B3)) | C9 =1+0.2*B4*DATOS!D4/DATOS!D5 | D9 =1+0.2*SQRT(B4)*DATOS!D6/DATOS!D4 | E9 =(1-DATOS!D7/90)^2 | F9 =DATOS!D10*B9*C9*D9*E9
    A10 Sobrecarga (q) | B10 =EXP(PI()*TAN(B3))*B4 | C10 =IF(DATOS!D9>=10,1+0.1*B4*DATOS!D4/DATOS!D5,1) | D10 =IF(DATOS!D9>=10,1+0.1*SQRT(B4)*DATOS!D6/DATOS!D4,1) | E10 =E9 | F10 =B5*B10*C10*D10*E10
    A11 Peso (γ) | B11 =(B10-1)*TAN(1.4*B3) | C11 =C10 | D11 =D10 | E11 =IF(DATOS!D7<DATOS!D9,(1-DATOS!D7/DATOS!D9)^2,0) | F11 =0.5*B6*DATOS!D4*B11*C11*D11*E11
    A13 Capacidad última, qult | F13 =F9+F10+F11 | G13 T/m²
    A14 Capacidad admisible, qadm | F14 =F13/DATOS!D15 | G14 T/m²
    F15 =F14/10 | G15 kg/cm²
    """,
    [
        Fault("CALCULO!D9", "SQRT(B4)", "B4"),
        Fault("CALCULO!E9", "/90)^2", "/90)"),
        Fault("CALCULO!F11", "DATOS!D4", "DATOS!D5"),
        Fault("CALCULO!B6", "<=DATOS!D6,DATOS!D12-1", "<=DATOS!D6,DATOS!D12"),
    ],
)

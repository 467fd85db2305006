from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Hansen con dos pesos, momento y cortante",
    """
    [qu]
    A1 Capacidad de carga, Brinch Hansen
    A3 Cohesión | B3 c | C3 10 | D3 kPa
    A4 Ángulo de fricción | B4 φ | C4 30 | D4 °
    A5 Peso del suelo sobre el desplante | B5 γ1 | C5 16 | D5 kN/m3
    A6 Peso del suelo bajo el desplante | B6 γ2 | C6 18.5 | D6 kN/m3
    A7 Ancho | B7 B | C7 2 | D7 m
    A8 Largo | B8 L | C8 3 | D8 m
    A9 Desplante | B9 D | C9 1.5 | D9 m
    A10 Carga vertical | B10 V | C10 900 | D10 kN
    A11 Carga horizontal | B11 H | C11 80 | D11 kN
    A12 Momento | B12 M | C12 120 | D12 kN·m
    A13 Profundidad del agua | B13 Dw | C13 9 | D13 m
    A15 Excentricidad | B15 e | C15 =C12/C10 | D15 m
    B16 B' | C16 =C7-2*C15 | D16 m
    B17 A' | C17 =C16*C8 | D17 m2
    B18 Nq | C18 =EXP(PI()*TAN(RADIANS(C4)))*TAN(RADIANS(45+C4/2))^2
    B19 Nc | C19 =IF(C4=0,5.14,(C18-1)/TAN(RADIANS(C4)))
    B20 Nγ | C20 =1.5*(C18-1)*TAN(RADIANS(C4))
    B21 sc | C21 =IF(C4=0,0.2*C16/C8,1+C18/C19*C16/C8)
    B22 sq | C22 =1+C16/C8*SIN(RADIANS(C4))
    B23 sγ | C23 =MAX(0.6,1-0.4*C16/C8)
    B24 k | C24 =IF(C9>C7,ATAN(C9/C7),C9/C7)
    B25 dc | C25 =IF(C4=0,0.4*C24,1+0.4*C24)
    B26 dq | C26 =1+2*TAN(RADIANS(C4))*(1-SIN(RADIANS(C4)))^2*C24
    B27 iq | C27 =IF(C4=0,1,(1-0.5*C11/(C10+C17*C3/TAN(RADIANS(C4))))^5)
    B28 iγ | C28 =IF(C4=0,1,(1-0.7*C11/(C10+C17*C3/TAN(RADIANS(C4))))^5)
    B29 ic | C29 =IF(C4=0,0.5-0.5*SQRT(1-C11/(C17*C3)),C27-(1-C27)/(C18-1))
    B30 q | C30 =C5*C9-9.81*MAX(C9-C13,0) | D30 kPa
    B31 γe | C31 =C6-9.81*MAX(0,MIN(1,1-(C13-C9)/C16)) | D31 kN/m3
    B32 qult | C32 =IF(C4=0,5.14*C3*(1+C21+C25-C29)+C30,C3*C19*C21*C25*C29+C30*C18*C22*C26*C27+0.5*C31*C16*C20*C23*C28) | D32 kPa
    A33 Presión actuante | B33 qact | C33 =C10/C17 | D33 kPa
    A34 Factor de seguridad | B34 FS | C34 =C32/C33
    """,
    [],
)

from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Asentamiento inmediato, estrato finito (Steinbrenner)",
    """
    [Datos]
    A1 Asentamiento inmediato, estrato finito (Steinbrenner)
    A2 Galera en Tocumen, Panamá
    B4 Carga de servicio | A4 P | C4 950 | D4 kN
    B5 Ancho de la fundación | A5 B | C5 2.2 | D5 m
    B6 Largo de la fundación | A6 L | C6 3.3 | D6 m
    B7 Espesor deformable bajo la fundación | A7 H | C7 5 | D7 m
    B8 Módulo de elasticidad del suelo | A8 Es | C8 16 | D8 MPa
    B9 Relación de Poisson | A9 μ | C9 0.3
    B10 Fundación rígida (1 = sí, 0 = flexible) | C10 0
    [Memoria]
    B2 Presión de contacto | A2 qo | C2 =Datos!C4/(Datos!C5*Datos!C6) | D2 kPa
    B3 Relación de lados | A3 m' | C3 =Datos!C6/Datos!C5
    B4 Espesor relativo | A4 n' | C4 =Datos!C7/(Datos!C5/2)
    B5 Raíz auxiliar | A5 R | C5 =SQRT(C3^2+C4^2+1)
    A6 A0 | C6 =C3*LN((1+SQRT(C3^2+1))*SQRT(C3^2+C4^2)/(C3*(1+C5)))
    A7 A1 | C7 =LN((C3+SQRT(C3^2+1))*SQRT(1+C4^2)/(C3+C5))
    A8 A2 | C8 =C3/(C4*C5)
    A9 F1 | C9 =(C6+C7)/PI()
    A10 F2 | C10 =C4/(2*PI())*ATAN(C8)
    B11 Factor de forma | A11 Is | C11 =C9+(1-2*Datos!C9)/(1-Datos!C9)*C10
    B12 Asentamiento al centro, flexible | A12 Se | C12 =C2*4*(Datos!C5/2)*(1-Datos!C9^2)/(Datos!C8*1000)*C11 | D12 m
    B13 Asentamiento de diseño | A13 S | C13 =IF(Datos!C10=1,0.93*C12,C12)*1000 | D13 mm
    """,
    [
        Fault("Memoria!C7", "LN(", "LOG("),
        Fault("Memoria!C12", "(1-Datos!C9^2)", "(1-Datos!C9)^2"),
        Fault("Memoria!C4", "(Datos!C5/2)", "Datos!C5"),
        Fault("Memoria!C13", "0.93", "0.39"),
    ],
)

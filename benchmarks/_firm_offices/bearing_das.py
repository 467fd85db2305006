from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Capacidad de soporte de placas aisladas - ecuación general (Das)",
    """
    [Entradas]
    A1 Capacidad de soporte de placas aisladas - ecuación general (Das)
    B2 Condominio en Santa Ana, San José, Costa Rica
    B3 Cohesión efectiva, c' (kPa) | C3 18
    B4 Ángulo de fricción, φ' (°) | C4 24
    B5 Peso unitario húmedo, γ (kN/m³) | C5 16.4
    B6 Peso unitario saturado, γsat (kN/m³) | C6 17.9
    B7 Nivel freático desde la superficie, Dw (m) | C7 2.4
    B8 Ancho de la placa, B (m) | C8 2
    B9 Largo de la placa, L (m) | C9 2.6
    B10 Nivel de desplante, Df (m) | C10 1.5
    B11 Factor de seguridad, FS | C11 3
    [Factores]
    A2 Factores de capacidad
    A3 φ (rad) | A4 =RADIANS(Entradas!C4)
    B3 Nq | B4 =TAN(PI()/4+A4/2)^2*EXP(PI()*TAN(A4))
    C3 Nc | C4 =IF(A4=0,5.14,(B4-1)/TAN(A4))
    D3 Nγ | D4 =2*(B4+1)*TAN(A4)
    A6 Forma
    A7 Fcs | A8 =1+(Entradas!C8/Entradas!C9)*(B4/C4)
    B7 Fqs | B8 =1+(Entradas!C8/Entradas!C9)*TAN(A4)
    C7 Fγs | C8 =1-0.4*(Entradas!C8/Entradas!C9)
    A10 Profundidad
    A11 k | A12 =IF(Entradas!C10/Entradas!C8<=1,Entradas!C10/Entradas!C8,ATAN(Entradas!C10/Entradas!C8))
    B11 Fqd | B12 =1+2*TAN(A4)*(1-SIN(A4))^2*A12
    C11 Fcd | C12 =IF(A4=0,1+0.4*A12,B12-(1-B12)/(C4*TAN(A4)))
    [Resultado]
    A3 Peso sumergido, γ' (kN/m³) | B3 =Entradas!C6-9.81
    A4 Sobrecarga, q (kPa) | B4 =IF(Entradas!C7>=Entradas!C10,Entradas!C5*Entradas!C10,Entradas!C5*Entradas!C7+B3*(Entradas!C10-Entradas!C7))
    A5 Peso unitario de cálculo (kN/m³) | B5 =IF(Entradas!C7<=Entradas!C10,B3,IF(Entradas!C7<Entradas!C10+Entradas!C8,B3+(Entradas!C7-Entradas!C10)/Entradas!C8*(Entradas!C5-B3),Entradas!C5))
    A6 Aporte de cohesión (kPa) | B6 =Entradas!C3*Factores!C4*Factores!A8*Factores!C12
    A7 Aporte de sobrecarga (kPa) | B7 =B4*Factores!B4*Factores!B8*Factores!B12
    A8 Aporte de peso propio (kPa) | B8 =0.5*B5*Entradas!C8*Factores!D4*Factores!C8
    A9 Capacidad última, qu (kPa) | B9 =B6+B7+B8
    A10 Soporte admisible, qa (kPa) | B10 =B9/Entradas!C11
    """,
    [
        Fault("Factores!A12", "ATAN(Entradas!C10/Entradas!C8)", "ATAN(Entradas!C8/Entradas!C10)"),
        Fault("Factores!B12", "))^2", ")^2)"),
        Fault("Resultado!B7", "Factores!B8", "Factores!C8"),
        Fault("Resultado!B4", "(Entradas!C10-Entradas!C7)", "Entradas!C10"),
    ],
)

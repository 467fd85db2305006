from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Presión de hundimiento según el CTE DB SE-C, Valencia",
    """
    [Datos]
    B1 COMPROBACIÓN DE HUNDIMIENTO. CTE DB SE-C, apdo. 4.3.2 y anejo F
    B2 Carga vertical, terreno horizontal. Sin drenaje: φk = 0 y ck = cu
    B4 Ancho de la zapata | C4 B | D4 2.2 | E4 m
    B5 Largo de la zapata | C5 L | D5 3 | E5 m
    B6 Profundidad de apoyo | C6 D | D6 2.1 | E6 m
    B7 Carga vertical en la base | C7 V | D7 1400 | E7 kN
    B8 Momento en la dirección de B | C8 MB | D8 140 | E8 kN·m
    B9 Momento en la dirección de L | C9 ML | D9 0 | E9 kN·m
    B11 Cohesión característica | C11 ck | D11 12 | E11 kPa
    B12 Ángulo de rozamiento interno | C12 φk | D12 27 | E12 º
    B13 Peso específico aparente | C13 γap | D13 19 | E13 kN/m³
    B14 Peso específico saturado | C14 γsat | D14 20.5 | E14 kN/m³
    B15 Peso específico del agua | C15 γw | D15 9.81 | E15 kN/m³
    B16 Profundidad del nivel freático | C16 hNF | D16 9 | E16 m
    B17 Coeficiente parcial de resistencia | C17 γR | D17 3
    [Hundimiento]
    B1 Zapata equivalente
    B2 Excentricidad según B | C2 eB | D2 =ABS(Datos!D8)/Datos!D7 | E2 m
    B3 Excentricidad según L | C3 eL | D3 =ABS(Datos!D9)/Datos!D7 | E3 m
    B4 Ancho equivalente | C4 B* | D4 =MIN(Datos!D4-2*D2,Datos!D5-2*D3) | E4 m
    B5 Largo equivalente | C5 L* | D5 =MAX(Datos!D4-2*D2,Datos!D5-2*D3) | E5 m
    B7 Terreno
    B8 Rozamiento en radianes | C8 φ | D8 =RADIANS(Datos!D12) | E8 rad
    B9 Peso específico sumergido | C9 γ' | D9 =Datos!D14-Datos!D15 | E9 kN/m³
    B10 Presión vertical en la base (total si φk = 0) | C10 q0k | D10 =Datos!D13*MIN(Datos!D6,Datos!D16)+IF(Datos!D12=0,Datos!D14,D9)*MAX(0,Datos!D6-Datos!D16) | E10 kPa
    B11 Distancia de la base al nivel freático | C11 z | D11 =MAX(0,Datos!D16-Datos!D6) | E11 m
    B12 Peso específico bajo la base | C12 γk | D12 =MIN(Datos!D13,D9+D11/D4*(Datos!D13-D9)) | E12 kN/m³
    C14 Cohesión (c) | D14 Sobrecarga (q) | E14 Peso (γ)
    B15 Factores de capacidad de carga, N | C15 =IF(Datos!D12=0,5.14,(D15-1)/TAN(D8)) | D15 =(1+SIN(D8))/(1-SIN(D8))*EXP(PI()*TAN(D8)) | E15 =1.5*(D15-1)*TAN(D8)
    B16 Coeficientes de forma, s | C16 =1+0.2*D4/D5 | D16 =1+1.5*TAN(D8)*D4/D5 | E16 =1-0.3*D4/D5
    B17 Coeficientes de profundidad, d | C17 =IF(Datos!D6<2,1,1+0.34*ATAN(Datos!D6/D4)) | D17 =IF(OR(Datos!D6<2,Datos!D12=0),1,1+2*D15/C15*(1-SIN(D8))^2*ATAN(Datos!D6/D4)) | E17 1
    B18 Sumandos (kPa) | C18 =Datos!D11*C15*C16*C17 | D18 =D10*D15*D16*D17 | E18 =0.5*D4*D12*E15*E16*E17
    B20 Presión de hundimiento | C20 qh | D20 =SUM(C18:E18) | E20 kPa
    B21 Presión admisible | C21 Rd | D21 =D20/Datos!D17 | E21 kPa
    B22 Presión bruta transmitida | C22 qb | D22 =Datos!D7/(D4*D5) | E22 kPa | F22 =IF(D22<=D21,"CUMPLE","NO CUMPLE")
    """,
    [
        Fault("Hundimiento!E16", "1-0.3", "1+0.3"),
        Fault("Hundimiento!D10", "MIN(Datos!D6,Datos!D16)", "Datos!D6"),
        Fault("Hundimiento!D4", "Datos!D4-2*D2", "Datos!D4+2*D2"),
        Fault("Hundimiento!D17", "(1-SIN(D8))^2", "(1-SIN(D8)^2)"),
    ],
)

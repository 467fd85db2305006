from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Colombia, ecuación general (Vesic) en dos hojas",
    """
[Entrada]
A1 ESTUDIO DE SUELOS - EDIFICIO ALTOS DE RIONEGRO
A3 Parámetro | B3 Símbolo | C3 Unidad | D3 Valor
A4 Cohesión efectiva | B4 c' | C4 kPa | D4 18
A5 Ángulo de resistencia al corte | B5 φ' | C5 grados | D5 24
A6 Peso unitario húmedo | B6 γh | C6 kN/m³ | D6 17.5
A7 Peso unitario saturado | B7 γsat | C7 kN/m³ | D7 19.2
A8 Peso unitario del agua | B8 γw | C8 kN/m³ | D8 9.81
A9 Ancho del cimiento | B9 B | C9 m | D9 2
A10 Longitud del cimiento | B10 L | C10 m | D10 2.5
A11 Profundidad de cimentación | B11 Df | C11 m | D11 1.5
A12 Posición del nivel freático | B12 Zw | C12 m | D12 2.4
A13 Factor de seguridad indirecto (NSR-10) | B13 FSICP | D13 3
[Memoria]
A1 CAPACIDAD DE SOPORTE - ECUACIÓN GENERAL
A3 φ (rad) | B3 =RADIANS(Entrada!D5)
A4 B/L | B4 =Entrada!D9/Entrada!D10
A5 k | B5 =IF(Entrada!D11/Entrada!D9<=1,Entrada!D11/Entrada!D9,ATAN(Entrada!D11/Entrada!D9))
A6 γ' (kN/m³) | B6 =Entrada!D7-Entrada!D8
A7 q (kPa) | B7 =Entrada!D6*MIN(Entrada!D11,Entrada!D12)+B6*MAX(0,Entrada!D11-Entrada!D12)
A8 γ de cálculo (kN/m³) | B8 =B6+MAX(0,MIN(1,(Entrada!D12-Entrada!D11)/Entrada!D9))*(Entrada!D6-B6)
A10 Factor | B10 Cohesión | C10 Sobrecarga | D10 Peso
A11 Capacidad, N | B11 =IF(B3=0,5.14,(C11-1)/TAN(B3)) | C11 =(1+SIN(B3))/(1-SIN(B3))*EXP(PI()*TAN(B3)) | D11 =2*(C11+1)*TAN(B3)
A12 Forma, s | B12 =1+B4*C11/B11 | C12 =1+B4*TAN(B3) | D12 =1-0.4*B4
A13 Profundidad, d | B13 =IF(B3=0,1+0.4*B5,C13-(1-C13)/(B11*TAN(B3))) | C13 =1+2*TAN(B3)*(1-SIN(B3))^2*B5 | D13 1
A14 Aporte (kPa) | B14 =Entrada!D4*B11*B12*B13 | C14 =B7*C11*C12*C13 | D14 =0.5*B8*Entrada!D9*D11*D12*D13
A16 Capacidad última, qult (kPa) | B16 =SUM(B14:D14)
A17 Capacidad admisible, qadm (kPa) | B17 =B16/Entrada!D13
""",
    [
        Fault("Memoria!B5", "ATAN(", "TAN("),
        Fault("Memoria!C13", "^2", ""),
        Fault("Memoria!B12", "C11/B11", "B11/C11"),
        Fault("Memoria!B16", "B14:D14", "B14:C14"),
    ],
)

from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Base de torre al arranque, LAT 132 kV, Rosario",
    """
    [Datos]
    B2 LAT 132 kV - Estructura de retención - Fundación de patas separadas
    B4 Solicitación
    B5 Tiro de arranque | C5 Z [t] | D5 34
    B7 Geometría de la base
    B8 Lado de la platea | C8 a [m] | D8 2.8
    B9 Espesor de la platea | C9 e [m] | D9 0.6
    B10 Lado del fuste | C10 f [m] | D10 0.7
    B11 Sobresaliente del fuste | C11 s [m] | D11 0.25
    B12 Profundidad de fundación | C12 t [m] | D12 3
    B14 Suelo y materiales
    B15 Peso específico del suelo húmedo | C15 γh [t/m³] | D15 1.7
    B16 Peso específico del suelo saturado | C16 γsat [t/m³] | D16 1.9
    B17 Peso específico del hormigón armado | C17 γHº [t/m³] | D17 2.4
    B18 Peso específico del agua | C18 γw [t/m³] | D18 1
    B19 Ángulo de la tierra gravante | C19 β [°] | D19 18
    B20 Profundidad de la napa | C20 tn [m] | D20 4.5
    [Cómputo]
    B2 Volúmenes. El tronco de pirámide nace en el plano de fundación
    B3 tg β | C3 =TAN(Datos!D19*PI()/180)
    C5 Total | D5 Bajo napa
    B6 Altura [m] | C6 =Datos!D12 | D6 =IF(Datos!D20<Datos!D12,Datos!D12-Datos!D20,0)
    B7 Lado superior [m] | C7 =Datos!D8+2*C6*C3 | D7 =Datos!D8+2*D6*C3
    B8 Tronco de pirámide [m³] | C8 =C6/3*(Datos!D8^2+Datos!D8*C7+C7^2) | D8 =D6/3*(Datos!D8^2+Datos!D8*D7+D7^2)
    B9 Platea [m³] | C9 =Datos!D8^2*Datos!D9 | D9 =Datos!D8^2*MIN(D6,Datos!D9)
    B10 Fuste enterrado [m³] | C10 =Datos!D10^2*(C6-Datos!D9) | D10 =Datos!D10^2*MAX(D6-Datos!D9,0)
    B11 Fuste sobre el terreno [m³] | C11 =Datos!D10^2*Datos!D11
    B12 Tierra gravante [m³] | C12 =C8-C9-C10 | D12 =D8-D9-D10
    [Verificación]
    B2 Verificación al arranque
    B4 Peso del hormigón | C4 Gh [t] | D4 =SUM(Cómputo!C9:C11)*Datos!D17
    B5 Peso de la tierra sobre la napa | C5 Gt1 [t] | D5 =(Cómputo!C12-Cómputo!D12)*Datos!D15
    B6 Peso de la tierra saturada | C6 Gt2 [t] | D6 =Cómputo!D12*Datos!D16
    B7 Subpresión | C7 U [t] | D7 =Cómputo!D8*Datos!D18
    B8 Fuerza estabilizante | C8 G [t] | D8 =D4+D5+D6-D7
    B10 Coeficiente de seguridad | C10 ν | D10 =D8/Datos!D5
    B11 Mínimo exigido | C11 ν mín | D11 1.5 | E11 =IF(D10>=D11,"VERIFICA","NO VERIFICA")
    """,
    [
        Fault("Verificación!D8", "-D7", "+D7"),
        Fault("Cómputo!C12", "C8-C9-C10", "C8-C10"),
        Fault("Cómputo!C7", "2*C6*C3", "2*C6*0.325"),
        Fault("Cómputo!C8", "C6/3", "C6/2"),
    ],
)

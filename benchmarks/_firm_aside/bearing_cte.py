# ruff: noqa: E501
from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Presión de hundimiento, CTE DB SE-C",
    """
    [Hundimiento]
    B1 ANEJO DE CIMENTACIÓN. PRESIÓN DE HUNDIMIENTO (CTE DB SE-C, 4.3.2 y anejo F)
    B2 Expediente: | C2 24/117 Naves en Getafe
    B5 1. Terreno
    B6 Cohesión característica | C6 ck | D6 10 | E6 kPa
    B7 Ángulo de rozamiento interno | C7 φk | D7 28 | E7 º
    B8 Peso específico aparente | C8 γap | D8 18.5 | E8 kN/m³
    B9 Peso específico saturado | C9 γsat | D9 20.5 | E9 kN/m³
    B10 Profundidad del nivel freático | C10 NF | D10 9 | E10 m
    B11 2. Zapata
    B12 Ancho | C12 B | D12 2 | E12 m
    B13 Largo | C13 L | D13 3.5 | E13 m
    B14 Profundidad del plano de apoyo | C14 D | D14 2.2 | E14 m
    B15 Excentricidad según el ancho | C15 eB | D15 0.1 | E15 m
    B16 Coeficiente parcial de resistencia | C16 γR | D16 3
    B17 3. Cálculo
    B18 Ancho equivalente | C18 B* | D18 =D12-2*D15 | E18 m
    B19 Peso específico sumergido | C19 γ' | D19 =D9-9.81 | E19 kN/m³
    B20 Presión vertical en la base | C20 q0k | D20 =IF(D10>=D14,D8*D14,D8*D10+D19*(D14-D10)) | E20 kPa
    B21 Peso específico de cálculo | C21 γk | D21 =MIN(D8,D19+MAX(D10-D14,0)/D18*(D8-D19)) | E21 kN/m³
    B22 Factores de capacidad de carga | C22 Nq | D22 =(1+SIN(RADIANS(D7)))/(1-SIN(RADIANS(D7)))*EXP(PI()*TAN(RADIANS(D7)))
    C23 Nc | D23 =IF(D7=0,5.14,(D22-1)/TAN(RADIANS(D7)))
    C24 Nγ | D24 =1.5*(D22-1)*TAN(RADIANS(D7))
    B25 Coeficientes de forma | C25 sc | D25 =1+0.2*D18/D13
    C26 sq | D26 =1+1.5*TAN(RADIANS(D7))*D18/D13
    C27 sγ | D27 =1-0.3*D18/D13
    B28 Coeficientes de profundidad | C28 dc | D28 =IF(D14<2,1,1+0.34*ATAN(MIN(D14/D18,2)))
    C29 dq | D29 =IF(OR(D14<2,D7=0),1,1+2*D22/D23*(1-SIN(RADIANS(D7)))^2*ATAN(MIN(D14/D18,2)))
    B30 Presión de hundimiento | C30 qh | D30 =D6*D23*D28*D25+D20*D22*D29*D26+0.5*D18*D21*D24*D27 | E30 kPa
    B31 Presión admisible | C31 Rd | D31 =D30/D16 | E31 kPa
    """,
    [
        Fault("Hundimiento!D20", "(D14-D10)", "D14"),
        Fault("Hundimiento!D27", "1-0.3", "1+0.3"),
        Fault("Hundimiento!D29", ")))^2", ")))"),
        Fault("Hundimiento!D18", "2*D15", "D15"),
    ],
)

from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Fundación de torre al arrancamiento, cono de suelo (Camarena), Concepción",
    """
    [Fund. T-14]
    A1 LÍNEA 2x220 kV - FUNDACIÓN TORRE DE ANCLAJE N°14
    A2 Arrancamiento por el método del cono de suelo, medido desde el sello de fundación
    A4 GEOMETRÍA
    A5 Ancho zapata | B5 Espesor zapata | C5 Lado vástago | D5 Enterramiento | E5 Vástago sobre terreno
    A6 B (cm) | B6 e (cm) | C6 c (cm) | D6 Z (cm) | E6 Zo (cm)
    A7 300 | B7 50 | C7 65 | D7 290 | E7 30
    A9 SUELO, HORMIGÓN Y CARGA
    A10 Densidad natural | B10 Densidad boyante | C10 Densidad hormigón | D10 Ángulo del cono | E10 ¿Napa en superficie? (SI/NO) | F10 Tracción
    A11 γ (ton/m3) | B11 γb (ton/m3) | C11 γh (ton/m3) | D11 β (°) | F11 Tmáx (ton)
    A12 1.75 | B12 1 | C12 2.5 | D12 22 | E12 NO | F12 58
    A14 CUBICACIÓN
    A15 Hormigón enterrado | C15 Vhe | D15 =(A7^2*B7+C7^2*(D7-B7))/10^6 | E15 m3
    A16 Hormigón a la vista | C16 Vhv | D16 =C7^2*E7/10^6 | E16 m3
    A17 Prisma central | C17 V1 | D17 =A7^2*D7/10^6 | E17 m3
    A18 Cuñas laterales (4) | C18 V2 | D18 =2*A7*D7^2*TAN(RADIANS(D12))/10^6 | E18 m3
    A19 Cuartos de cono en esquinas (4) | C19 V3 | D19 =PI()/3*D7^3*TAN(RADIANS(D12))^2/10^6 | E19 m3
    A20 Suelo colaborante | C20 Vs | D20 =SUM(D17:D19)-D15 | E20 m3
    A22 PESOS
    A23 Peso del hormigón | C23 Ph | D23 =IF(E12="SI",D15*(C12-1),D15*C12)+D16*C12 | E23 ton
    A24 Peso del cono de suelo | C24 Ps | D24 =D20*IF(E12="SI",B12,A12) | E24 ton
    A25 Resistencia al arrancamiento | C25 Ra | D25 =D23+D24 | E25 ton
    A27 Factor de seguridad al arrancamiento | C27 FSA | D27 =D25/F12 | E27 =IF(D27>=1.5,"OK","AUMENTAR FUNDACIÓN")
    """,
    [
        Fault("Fund. T-14!D19", "))^2/", "))/"),
        Fault("Fund. T-14!D23", "D15*(C12-1)", "(D15*C12-1)"),
        Fault("Fund. T-14!D18", "TAN(RADIANS(D12))", "TAN(D12)"),
        Fault("Fund. T-14!D20", "-D15", "-D16"),
    ],
)

from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Asiento edométrico por subcapas",
    """
    [Asientos]
    A1 ASIENTO DE CONSOLIDACIÓN. MÉTODO EDOMÉTRICO, REPARTO 2:1
    A3 Ancho de la zapata | B3 B | C3 2.5 | D3 m
    A4 Largo de la zapata | B4 L | C4 3 | D4 m
    A5 Profundidad de apoyo | B5 D | C5 1.5 | D5 m
    A6 Presión neta transmitida | B6 qn | C6 140 | D6 kPa
    A7 Espesor de arcilla bajo la zapata | B7 H | C7 5 | D7 m
    A8 Profundidad del nivel freático | B8 zw | C8 2 | D8 m
    A9 Peso específico aparente | B9 γap | C9 18 | D9 kN/m³
    A10 Peso específico saturado | B10 γsat | C10 19.5 | D10 kN/m³
    A11 Índice de poros inicial | B11 e0 | C11 0.82
    A12 Índice de compresión | B12 Cc | C12 0.21
    A13 Índice de entumecimiento | B13 Cs | C13 0.035
    A14 Razón de sobreconsolidación | B14 OCR | C14 1.4
    A18 Subcapa | B18 h (m) | C18 z bajo zapata (m) | D18 σ'0 (kPa) | E18 σ'p (kPa) | F18 Δσ (kPa) | G18 σ'f (kPa) | H18 s (mm)
    A19 1 | B19 =C7/4 | C19 =(A19-0.5)*B19 | D19 =C9*MIN(C5+C19,C8)+(C10-9.81)*MAX(C5+C19-C8,0) | E19 =C14*D19 | F19 =C6*C3*C4/((C3+C19)*(C4+C19)) | G19 =D19+F19 | H19 =1000*B19/(1+C11)*IF(G19<=E19,C13*LOG10(G19/D19),C13*LOG10(E19/D19)+C12*LOG10(G19/E19))
    A20 2 | B20 =C7/4 | C20 =(A20-0.5)*B20 | D20 =C9*MIN(C5+C20,C8)+(C10-9.81)*MAX(C5+C20-C8,0) | E20 =C14*D20 | F20 =C6*C3*C4/((C3+C20)*(C4+C20)) | G20 =D20+F20 | H20 =1000*B20/(1+C11)*IF(G20<=E20,C13*LOG10(G20/D20),C13*LOG10(E20/D20)+C12*LOG10(G20/E20))
    A21 3 | B21 =C7/4 | C21 =(A21-0.5)*B21 | D21 =C9*MIN(C5+C21,C8)+(C10-9.81)*MAX(C5+C21-C8,0) | E21 =C14*D21 | F21 =C6*C3*C4/((C3+C21)*(C4+C21)) | G21 =D21+F21 | H21 =1000*B21/(1+C11)*IF(G21<=E21,C13*LOG10(G21/D21),C13*LOG10(E21/D21)+C12*LOG10(G21/E21))
    A22 4 | B22 =C7/4 | C22 =(A22-0.5)*B22 | D22 =C9*MIN(C5+C22,C8)+(C10-9.81)*MAX(C5+C22-C8,0) | E22 =C14*D22 | F22 =C6*C3*C4/((C3+C22)*(C4+C22)) | G22 =D22+F22 | H22 =1000*B22/(1+C11)*IF(G22<=E22,C13*LOG10(G22/D22),C13*LOG10(E22/D22)+C12*LOG10(G22/E22))
    F24 Asiento total, s [mm] | H24 =SUM(H19:H22)
    """,
    [
        Fault("Asientos!H19", "C13*LOG10(G19/D19)", "C12*LOG10(G19/D19)"),
        Fault("Asientos!F20", "(C4+C20)", "(C4+C19)"),
        Fault("Asientos!H24", "H22", "H21"),
        Fault("Asientos!H20", "LOG10(G20/E20)", "LOG10(G20/D20)"),
    ],
)

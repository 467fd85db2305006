from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Tensión admisible de bases por Meyerhof, Córdoba",
    """
    [Bases]
    A1 Estudio de suelos - Obra: galpón en Ruta 9, km 695
    A2 Tensión de rotura y tensión admisible de bases (Meyerhof, 1963)
    A4 Tipo de base (Corrida / Cuadrada / Rectangular) | C4 Rectangular
    A5 Ancho de la base | B5 B [m] | C5 1.5
    A6 Largo de la base (solo rectangular) | B6 L [m] | C6 2.2
    A7 Profundidad de fundación | B7 D [m] | C7 1.8
    A8 Cohesión | B8 c [kN/m2] | C8 18
    A9 Ángulo de fricción | B9 Φ [°] | C9 22
    A10 Peso unitario húmedo | B10 γh [kN/m3] | C10 16.5
    A11 Peso unitario saturado | B11 γsat [kN/m3] | C11 18.5
    A12 Profundidad de la napa | B12 Hn [m] | C12 12
    A13 Coeficiente de seguridad | B13 Fs | C13 3
    A15 Tensión de rotura | B15 σrot [kN/m2] | C15 =C8*Auxiliar!B5*Auxiliar!D5*Auxiliar!E5+Auxiliar!F2*Auxiliar!A5*Auxiliar!F5*Auxiliar!G5+0.5*Auxiliar!G2*C5*Auxiliar!C5*Auxiliar!F5*Auxiliar!G5
    A16 Tensión admisible | B16 σadm [MPa] | C16 =C15/C13/1000
    [Auxiliar]
    A1 Φ [rad] | B1 NΦ | C1 B/L | D1 D/B | E1 γ' [kN/m3] | F1 Tapada efectiva q [kN/m2] | G1 γ de cálculo [kN/m3]
    A2 =Bases!C9*PI()/180 | B2 =TAN(PI()/4+A2/2)^2 | C2 =IF(Bases!C4="Corrida",0,IF(Bases!C4="Cuadrada",1,Bases!C5/Bases!C6)) | D2 =Bases!C7/Bases!C5 | E2 =Bases!C11-10
    F2 =Bases!C10*Bases!C7-(Bases!C10-E2)*MAX(Bases!C7-Bases!C12,0) | G2 =E2+(Bases!C10-E2)*MIN(MAX((Bases!C12-Bases!C7)/Bases!C5,0),1)
    A4 Nq | B4 Nc | C4 Nγ | D4 sc | E4 dc | F4 sq = sγ | G4 dq = dγ
    A5 =B2*EXP(PI()*TAN(A2)) | B5 =IF(A2=0,5.14,(A5-1)/TAN(A2)) | C5 =(A5-1)*TAN(1.4*A2) | D5 =1+0.2*B2*C2 | E5 =1+0.2*SQRT(B2)*D2 | F5 =IF(Bases!C9>10,1+0.1*B2*C2,1) | G5 =IF(Bases!C9>10,1+0.1*SQRT(B2)*D2,1)
    """,
    [
        Fault("Auxiliar!E5", "SQRT(B2)", "B2"),
        Fault("Auxiliar!F5", "Bases!C9>10", "A2>10"),
        Fault("Auxiliar!G2", "Bases!C12-Bases!C7", "Bases!C12"),
        Fault("Bases!C15", "+0.5*Auxiliar!G2", "+Auxiliar!G2"),
    ],
)

from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Revisión por tensión, Camarena",
    """
    [Z-1]
    A1 ZAPATA AISLADA PARA TORRE DE REMATE - REVISION POR TENSION
    A2 (procedimiento del Ing. Camarena; unidades: m, ton)
    A4 Tmax= | B4 38 | C4 ton | E4 B= | F4 3.1 | G4 m | H4 ancho de zapata
    A5 γs= | B5 1.6 | C5 ton/m3 | D5 relleno húmedo | E5 Z= | F5 2.9 | G5 m | H5 desplante
    A6 γsat= | B6 1.85 | C6 ton/m3 | D6 relleno saturado | E6 h= | F6 0.45 | G6 m | H6 peralte de zapata
    A7 γc= | B7 2.4 | C7 ton/m3 | D7 concreto | E7 a= | F7 0.6 | G7 m | H7 lado del dado
    A8 β= | B8 10 | C8 ° | D8 ángulo de arrancamiento | E8 Zo= | F8 0.4 | G8 m | H8 dado sobre el terreno
    A9 ¿Sumergido? | B9 NO | C9 (SI = agua en la superficie; NO = agua bajo el desplante)
    A11 Volumen de concreto | D11 Vc= | E11 =F4^2*F6+F7^2*(F5+F8-F6) | F11 m3
    A12 Concreto enterrado | D12 Vce= | E12 =F4^2*F6+F7^2*(F5-F6) | F12 m3
    A13 Volumen de relleno | D13 VR= | E13 =F4^2*F5+2*F4*TAN(B8*PI()/180)*F5^2+PI()/3*TAN(B8*PI()/180)^2*F5^3-E12 | F13 m3
    A14 Peso de la cimentación | D14 Wc= | E14 =IF(B9="SI",B7*E11-E12,B7*E11) | F14 ton
    A15 Peso del relleno | D15 WR= | E15 =E13*IF(B9="SI",B6-1,B5) | F15 ton
    A16 Peso resistente | D16 W= | E16 =E14+E15 | F16 ton
    A18 Coef. de seguridad a tensión | D18 CST= | E18 =E16/B4 | F18 =IF(E18>=1,"> 1.0 BIEN","AUMENTAR Z")
    """,
    [
        Fault("Z-1!E13", "2*F4*TAN(B8*PI()/180)", "2*F4*TAN(B8)"),
        Fault("Z-1!E13", "-E12", ""),
        Fault("Z-1!E15", "B6-1", "B6"),
        Fault("Z-1!E11", "F4^2*F6", "F4^2*0.45"),
    ],
)

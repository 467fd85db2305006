from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Venezuela, Meyerhof en bandas",
    """
[Fundación]
A1 CAPACIDAD DE CARGA DE FUNDACIONES DIRECTAS - MEYERHOF (1963)
A2 Obra: Galpón Zona Industrial II, Barquisimeto
A4 B (m) | B4 L (m) | C4 Df (m) | D4 N.F. (m) | E4 c (kgf/cm²) | F4 φ (°) | G4 γ (kgf/m³) | H4 γsat (kgf/m³) | I4 FS
A5 1.6 | B5 2 | C5 1.5 | D5 10 | E5 0.2 | F5 28 | G5 1800 | H5 2000 | I5 3
A7 Kp | B7 Nq | C7 Nc | D7 Nγ | E7 sc | F7 sq = sγ | G7 dc | H7 dq = dγ
A8 =TAN((45+F5/2)*PI()/180)^2 | B8 =A8*EXP(PI()*TAN(F5*PI()/180)) | C8 =IF(F5>0,(B8-1)/TAN(F5*PI()/180),5.14) | D8 =(B8-1)*TAN(1.4*F5*PI()/180)
E8 =1+0.2*A8*A5/B5 | F8 =IF(F5>10,1+0.1*A8*A5/B5,1) | G8 =1+0.2*SQRT(A8)*C5/A5 | H8 =IF(F5>10,1+0.1*SQRT(A8)*C5/A5,1)
A10 γ sumergido (kgf/m³) | B10 q (kgf/m²) | C10 γ efectivo (kgf/m³) | D10 qult (kgf/m²) | E10 σadm (kgf/cm²)
A11 =H5-1000 | B11 =IF(D5<C5,G5*D5+A11*(C5-D5),G5*C5) | C11 =IF(D5>=C5+A5,G5,IF(D5>C5,A11+(G5-A11)*(D5-C5)/A5,A11))
D11 =E5*10000*C8*E8*G8+B11*B8*F8*H8+0.5*C11*A5*D8*F8*H8 | E11 =D11/10000/I5
""",
    [
        Fault("Fundación!G8", "SQRT(A8)", "A8"),
        Fault("Fundación!A11", "1000", "100"),
        Fault("Fundación!D11", "C11*A5", "C11*B5"),
        Fault("Fundación!E11", "/I5", "/2.5"),
    ],
)

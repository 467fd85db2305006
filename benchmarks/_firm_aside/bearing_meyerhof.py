from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Perú, EMS, factores de Meyerhof",
    """
[Cap. Portante]
B1 ESTUDIO DE MECÁNICA DE SUELOS CON FINES DE CIMENTACIÓN
B2 PROYECTO: | C2 Mejoramiento de la I.E. 80415 - Chepén
B3 CALICATA: | C3 C-03 | E3 SUCS: | F3 SC
B5 PARÁMETROS DEL SUELO | F5 CIMENTACIÓN
B6 Cohesión (c) | C6 0.12 | D6 kg/cm2 | F6 Ancho (B) | G6 1.5 | H6 m
B7 Ángulo de fricción (Ø) | C7 27 | D7 ° | F7 Largo (L) | G7 2 | H7 m
B8 Peso unitario natural | C8 1.68 | D8 gr/cm3 | F8 Prof. de desplante (Df) | G8 1.4 | H8 m
B9 Peso unitario saturado | C9 1.92 | D9 gr/cm3 | F9 Napa freática (Dw) | G9 7 | H9 m
F10 Factor de seguridad | G10 3
B12 FACTORES DE CAPACIDAD DE CARGA | F12 FACTORES DE FORMA
B13 Nq = | C13 =EXP(PI()*TAN(RADIANS(C7)))*TAN(RADIANS(45+C7/2))^2 | F13 Sc = | G13 =1+0.2*G6/G7
B14 Nc = | C14 =IF(C7=0,5.14,(C13-1)/TAN(RADIANS(C7))) | F14 Sγ = | G14 =1-0.2*G6/G7
B15 Nγ = | C15 =(C13-1)*TAN(RADIANS(1.4*C7))
B17 Sobrecarga efectiva (q) | C17 =IF(G9>=G8,C8*G8,C8*G9+(C9-1)*(G8-G9)) | D17 Tn/m2
B18 Peso unitario bajo el N.F.C. (γ2) | C18 =IF(G9<=G8,C9-1,IF(G9<G8+G6,C9-1+(G9-G8)/G6*(C8-C9+1),C8)) | D18 Tn/m3
B20 qd = Sc c Nc + q Nq + 0.5 Sγ γ2 B Nγ
B21 Capacidad de carga última (qd) | C21 =G13*C6*10*C14+C17*C13+0.5*G14*C18*G6*C15 | D21 Tn/m2
B22 PRESIÓN ADMISIBLE (qadm) | C22 =C21/G10/10 | D22 kg/cm2
""",
    [
        Fault("Cap. Portante!C21", "C6*10", "C6"),
        Fault("Cap. Portante!C17", "(G8-G9)", "G8"),
        Fault("Cap. Portante!G14", "1-0.2", "1+0.2"),
        Fault("Cap. Portante!C13", "C7/2", "C7/3"),
    ],
)

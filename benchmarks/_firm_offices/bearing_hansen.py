from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Tensión admisible de bases, Brinch Hansen",
    """
    [Base aislada]
    A1 ESTUDIO DE SUELOS - FUNDACIÓN DIRECTA - BRINCH HANSEN (1970)
    A2 Comitente: | B2 Cooperativa de Pergamino
    A3 Sondeo: | B3 P2
    A5 Lado menor de la base | B5 B = | C5 1.8 | D5 m | F5 Tangente | G5 tg Ø = | H5 =TAN(RADIANS(C10))
    A6 Lado mayor de la base | B6 L = | C6 2.4 | D6 m | F6 Factor de sobrecarga | G6 Nq = | H6 =EXP(PI()*H5)*TAN(RADIANS(45+C10/2))^2
    A7 Profundidad de fundación | B7 Df = | C7 1.5 | D7 m | F7 Factor de cohesión | G7 Nc = | H7 =IF(C10=0,5.14,(H6-1)/H5)
    A8 Profundidad de la napa freática | B8 Nf = | C8 5.5 | D8 m | F8 Factor de peso | G8 Nγ = | H8 =1.5*(H6-1)*H5
    A9 Cohesión | B9 c = | C9 0.35 | D9 kg/cm² | F9 Empotramiento | G9 k = | H9 =IF(C7/C5<=1,C7/C5,ATAN(C7/C5))
    A10 Ángulo de fricción interna | B10 Ø = | C10 14 | D10 ° | F10 Forma | G10 Sc = | H10 =1+H6/H7*C5/C6
    A11 Peso unitario húmedo | B11 γh = | C11 1.78 | D11 t/m³ | F11 Forma | G11 Sq = | H11 =1+C5/C6*SIN(RADIANS(C10))
    A12 Peso unitario saturado | B12 γsat = | C12 1.9 | D12 t/m³ | F12 Forma | G12 Sγ = | H12 =1-0.4*C5/C6
    A13 Coeficiente de seguridad | B13 ν = | C13 3 | F13 Profundidad | G13 dc = | H13 =1+0.4*H9
    F14 Profundidad | G14 dq = | H14 =1+2*H5*(1-SIN(RADIANS(C10)))^2*H9
    F15 Presión de tapada efectiva | G15 q = | H15 =IF(C8<C7,C11*C8+(C12-1)*(C7-C8),C11*C7) | I15 t/m²
    F16 Peso unitario efectivo bajo la base | G16 γe = | H16 =C12-1+(C11-C12+1)*MAX(0,MIN(1,(C8-C7)/C5)) | I16 t/m³
    F17 Tensión de rotura | G17 σrot = | H17 =IF(C10=0,5.14*10*C9*(1+0.2*C5/C6+0.4*H9)+H15,10*C9*H7*H10*H13+H15*H6*H11*H14+0.5*H16*C5*H8*H12) | I17 t/m²
    F18 Tensión admisible | G18 σadm = | H18 =H17/C13/10 | I18 kg/cm²
    """,
    [
        Fault("Base aislada!H9", "ATAN(", "TAN("),
        Fault("Base aislada!H17", ")+H15,", "),"),
        Fault("Base aislada!H10", "C5/C6", "C6/C5"),
        Fault("Base aislada!H6", "45+C10/2", "45+C10"),
    ],
)

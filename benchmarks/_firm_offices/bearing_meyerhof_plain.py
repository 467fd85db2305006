from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Capacidad de soporte, Meyerhof",
    """
    [Antecedentes]
    A1 INFORME DE MECÁNICA DE SUELOS - CAPACIDAD DE SOPORTE (MEYERHOF, 1963)
    A2 Mandante: Inmobiliaria Los Boldos SpA
    A4 Ángulo de fricción, φ | B4 33 | C4 °
    A5 Cohesión, c | B5 0.8 | C5 tonf/m2
    A6 Peso unitario natural, γ | B6 1.85 | C6 tonf/m3
    A7 Peso unitario saturado, γsat | B7 2.05 | C7 tonf/m3
    A8 Profundidad de la napa, Dw | B8 12 | C8 m
    A9 Sello de fundación, Df | B9 1.5 | C9 m
    A10 Ancho de la fundación, B | B10 1.6 | C10 m
    A11 Largo de la fundación, L | B11 3 | C11 m
    A12 Factor de seguridad estático, FS | B12 3
    [Soporte]
    A1 Factores y tensiones
    A3 φ [rad] | B3 Kp | C3 Nq | D3 Nc | E3 Nγ
    A4 =Antecedentes!B4*PI()/180 | B4 =TAN(PI()/4+A4/2)^2 | C4 =B4*EXP(PI()*TAN(A4)) | D4 =IF(Antecedentes!B4>0,(C4-1)/TAN(A4),5.14) | E4 =(C4-1)*TAN(1.4*A4)
    A6 sc | B6 sq = sγ | C6 dc | D6 dq = dγ
    A7 =1+0.2*B4*Antecedentes!B10/Antecedentes!B11 | B7 =IF(Antecedentes!B4>=10,1+0.1*B4*Antecedentes!B10/Antecedentes!B11,1) | C7 =1+0.2*SQRT(B4)*Antecedentes!B9/Antecedentes!B10 | D7 =IF(Antecedentes!B4>=10,1+0.1*SQRT(B4)*Antecedentes!B9/Antecedentes!B10,1)
    A9 Peso unitario boyante, γb | B9 =Antecedentes!B7-1 | C9 tonf/m3
    A10 Tensión efectiva en el sello, q | B10 =Antecedentes!B6*MIN(Antecedentes!B9,Antecedentes!B8)+B9*MAX(0,Antecedentes!B9-Antecedentes!B8) | C10 tonf/m2
    A11 Peso unitario bajo el sello, γe | B11 =IF(Antecedentes!B8<=Antecedentes!B9,B9,IF(Antecedentes!B8<Antecedentes!B9+Antecedentes!B10,B9+(Antecedentes!B6-B9)*(Antecedentes!B8-Antecedentes!B9)/Antecedentes!B10,Antecedentes!B6)) | C11 tonf/m3
    A12 Aporte de la cohesión | B12 =Antecedentes!B5*D4*A7*C7 | C12 tonf/m2
    A13 Aporte de la sobrecarga | B13 =B10*C4*B7*D7 | C13 tonf/m2
    A14 Aporte del peso propio | B14 =0.5*B11*Antecedentes!B10*E4*B7*D7 | C14 tonf/m2
    A15 Tensión de rotura, qult | B15 =SUM(B12:B14) | C15 tonf/m2
    A16 Tensión de contacto admisible estática, σadm | B16 =B15/Antecedentes!B12/10 | C16 kgf/cm2
    """,
    [
        Fault("Soporte!B11", "(Antecedentes!B8-Antecedentes!B9)/", "Antecedentes!B8/"),
        Fault("Soporte!C7", "SQRT(B4)", "B4"),
        Fault("Soporte!B14", "Antecedentes!B10", "Antecedentes!B11"),
        Fault("Soporte!B13", "B10*", "2.775*"),
    ],
)

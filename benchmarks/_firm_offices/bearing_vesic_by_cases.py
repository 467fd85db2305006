from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Capacidad de soporte por la ecuación general (Vesic), Viña del Mar",
    """
    [Soporte]
    B2 Informe de Mecánica de Suelos N° 2318 - Anexo C
    B3 Capacidad de soporte: ecuación general (Vesic; factores según Das)
    B5 Antecedentes
    B6 B | C6 1.4 | D6 [m] | E6 ancho de fundación (lado menor)
    B7 L | C7 2.5 | D7 [m] | E7 largo de fundación
    B8 Df | C8 1.2 | D8 [m] | E8 profundidad del sello
    B9 Zn | C9 2 | D9 [m] | E9 profundidad de la napa
    B10 c | C10 1 | D10 [tonf/m²] | E10 cohesión
    B11 ϕ | C11 33 | D11 [°] | E11 ángulo de fricción interna
    B12 γt | C12 1.8 | D12 [tonf/m³] | E12 peso unitario total sobre la napa
    B13 γsat | C13 2.05 | D13 [tonf/m³] | E13 peso unitario saturado
    B14 FS | C14 3 | D14 [-] | E14 factor de seguridad estático
    B16 Efecto de la napa
    B17 γb | C17 =C13-1 | D17 [tonf/m³] | E17 peso unitario boyante
    B18 Caso | C18 =IF(C9<=C8,1,IF(C9<C8+C6,2,3)) | E18 1: sobre el sello; 2: a menos de B bajo el sello; 3: profunda
    B19 q' | C19 =IF(C18=1,C9*C12+(C8-C9)*C17,C8*C12) | D19 [tonf/m²] | E19 tensión efectiva en el sello
    B20 γeq | C20 =CHOOSE(C18,C17,(C12*(C9-C8)+C17*(C6-C9+C8))/C6,C12) | D20 [tonf/m³] | E20 peso unitario en la cuña de falla
    B22 Factores
    B23 tan ϕ | C23 =TAN(C11*PI()/180)
    B24 Kp | C24 =TAN((45+C11/2)*PI()/180)^2
    B25 Nq | C25 =C24*EXP(PI()*C23)
    B26 Nc | C26 =IF(C11=0,PI()+2,(C25-1)/C23)
    B27 Nγ | C27 =2*(C25+1)*C23
    B28 Fcs | C28 =1+(C6/C7)*(C25/C26) | E28 forma
    B29 Fqs | C29 =1+(C6/C7)*C23
    B30 Fγs | C30 =1-0.4*(C6/C7)
    B31 k | C31 =IF(C8/C6<=1,C8/C6,ATAN(C8/C6)) | E31 profundidad
    B32 Fqd | C32 =1+2*C23*(1-SIN(C11*PI()/180))^2*C31
    B33 Fcd | C33 =IF(C11=0,1+0.4*C31,C32-(1-C32)/(C26*C23))
    B35 Resultados
    B36 qc | C36 =C10*C26*C28*C33 | D36 [tonf/m²] | E36 aporte de la cohesión
    B37 qq | C37 =C19*C25*C29*C32 | D37 [tonf/m²] | E37 aporte de la sobrecarga
    B38 qγ | C38 =C20*C6/2*C27*C30 | D38 [tonf/m²] | E38 aporte del peso propio
    B39 qúlt | C39 =C36+C37+C38 | D39 [tonf/m²] | E39 capacidad de soporte última
    B40 qadm neta | C40 =(C39-C19)/C14/10 | D40 [kgf/cm²] | E40 tensión admisible neta
    """,
    [
        Fault("Soporte!C31", "ATAN(C8/C6)", "ATAN(C6/C8)"),
        Fault("Soporte!C29", "(C6/C7)", "(C7/C6)"),
        Fault("Soporte!C38", "C20*", "C12*"),
        Fault("Soporte!C33", "1+0.4*", "1+0.04*"),
    ],
)

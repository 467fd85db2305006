from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Asentamiento por consolidación, laboratorio de Chiclayo",
    """
    [ASENTAMIENTO]
    B1 LABORATORIO DE MECÁNICA DE SUELOS Y PAVIMENTOS
    B2 CÁLCULO DE ASENTAMIENTO POR CONSOLIDACIÓN PRIMARIA
    B4 PROYECTO : | C4 Mejoramiento de la I.E. N° 10125 | G4 CALICATA : | H4 C-03
    B5 UBICACIÓN : | C5 Chiclayo - Lambayeque | G5 MUESTRA : | H5 M-2 (CL)
    B7 I. DATOS DE LA ZAPATA Y DEL PERFIL | G7 II. ENSAYO DE CONSOLIDACIÓN (NTP 339.154)
    B8 Carga neta de servicio | C8 P = | D8 62 | E8 Tn | G8 Peso unitario sobre el N.F. | H8 γm = | I8 1.76 | J8 gr/cm3
    B9 Ancho | C9 B = | D9 2.2 | E9 m | G9 Peso unitario saturado | H9 γsat = | I9 1.92 | J9 gr/cm3
    B10 Largo | C10 L = | D10 2.2 | E10 m | G10 Relación de vacíos inicial | H10 eo = | I10 0.88
    B11 Prof. de desplante | C11 Df = | D11 1.5 | E11 m | G11 Índice de compresión | H11 Cc = | I11 0.27
    B12 Prof. al techo de la arcilla | C12 h1 = | D12 2.4 | E12 m | G12 Índice de expansión | H12 Cs = | I12 0.045
    B13 Espesor de la arcilla | C13 Hc = | D13 2.6 | E13 m | G13 Razón de sobreconsolidación | H13 OCR = | I13 1.35
    B14 Nivel freático | C14 N.F. = | D14 2 | E14 m
    B16 III. ESFUERZOS AL CENTRO DEL ESTRATO
    B17 Profundidad desde la superficie | C17 zm = | D17 =D12+D13/2 | E17 m
    B18 Profundidad desde el fondo de zapata | C18 z = | D18 =D17-D11 | E18 m
    B19 Presión efectiva inicial | C19 Po = | D19 =IF(D14>=D17,I8*D17,I8*D14+(I9-1)*(D17-D14))/10 | E19 kg/cm2
    B20 Incremento de presión (método 2:1) | C20 ΔP = | D20 =D8/((D9+D18)*(D10+D18))/10 | E20 kg/cm2
    B21 Presión de preconsolidación | C21 Pc = | D21 =I13*D19 | E21 kg/cm2
    B22 Presión final | C22 Pf = | D22 =D19+D20 | E22 kg/cm2
    B24 IV. ASENTAMIENTO
    B25 Caso (1: N.C.; 2: Pf ≤ Pc; 3: Pf > Pc) | D25 =IF(I13<=1,1,IF(D22<=D21,2,3))
    B26 Caso 1: arcilla normalmente consolidada | C26 S1 = | D26 =I11*D13*100/(1+I10)*LOG10(D22/D19) | E26 cm
    B27 Caso 2: solo recompresión | C27 S2 = | D27 =I12*D13*100/(1+I10)*LOG10(D22/D19) | E27 cm
    B28 Caso 3: recompresión y rama virgen | C28 S3 = | D28 =D13*100/(1+I10)*(I12*LOG10(D21/D19)+I11*LOG10(D22/D21)) | E28 cm
    B30 ASENTAMIENTO POR CONSOLIDACIÓN | C30 Sc = | D30 =IF(D25=1,D26,IF(D25=2,D27,D28)) | E30 cm
    B31 Asentamiento tolerable | C31 St = | D31 2.54 | E31 cm
    B32 Condición | D32 =IF(D30<=D31,"CUMPLE","NO CUMPLE")
    """,
    [
        Fault("ASENTAMIENTO!D27", "I12*", "I11*"),
        Fault("ASENTAMIENTO!D28", "LOG10(D22/D21)", "LOG10(D22/D19)"),
        Fault("ASENTAMIENTO!D20", "(D10+D18)", "(D10+D17)"),
        Fault("ASENTAMIENTO!D26", "LOG10(", "LN("),
    ],
)

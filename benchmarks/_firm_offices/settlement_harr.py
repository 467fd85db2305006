from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Perú, asentamiento elástico (Harr)",
    """
[Asent. inmediato]
B2 CÁLCULO DE ASENTAMIENTOS - MÉTODO ELÁSTICO (HARR, 1966)
B3 Ubicación: Cerro Colorado, Arequipa
B5 Presión por carga aplicada | E5 qo | F5 1.6 | G5 Kg/cm2
B6 Ancho de la zapata | E6 B | F6 1.8 | G6 m
B7 Largo de la zapata | E7 L | F7 1.8 | G7 m
B8 Módulo de elasticidad | E8 Es | F8 250 | G8 Kg/cm2
B9 Relación de Poisson | E9 μ | F9 0.3
B10 Asentamiento tolerable | E10 Sadm | F10 2.54 | G10 cm
B12 Relación de lados | E12 m | F12 =F7/F6
B13 Factor de influencia | E13 α | F13 =(LN((SQRT(1+F12^2)+F12)/(SQRT(1+F12^2)-F12))+F12*LN((SQRT(1+F12^2)+1)/(SQRT(1+F12^2)-1)))/PI()
B15 Asentamiento en el centro (flexible) | E15 Se centro | F15 =F5*F6*100*(1-F9^2)/F8*F13 | G15 cm
B16 Asentamiento en la esquina (flexible) | E16 Se esquina | F16 =F15/2 | G16 cm
B17 Asentamiento de zapata rígida | E17 Se rígida | F17 =0.93*F15 | G17 cm
B19 Verificación | F19 =IF(F17<=F10,"CONFORME","NO CONFORME")
""",
    [
        Fault("Asent. inmediato!F12", "F7/F6", "F6/F7"),
        Fault("Asent. inmediato!F15", "(1-F9^2)", "(1-F9)^2"),
        Fault("Asent. inmediato!F13", "(LN(", "(LOG10("),
        Fault("Asent. inmediato!F17", "F15", "F16"),
    ],
)

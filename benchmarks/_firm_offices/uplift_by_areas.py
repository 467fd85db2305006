from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Arrancamiento de zapata de torre, línea de 138 kV, Lima",
    """
    [Arranque]
    A1 L.T. 138 kV - FUNDACIONES DE CONCRETO ARMADO
    A2 VERIFICACIÓN AL ARRANCAMIENTO - TORRE TIPO A30, SUELO TIPO II
    A4 1.- DATOS
    A5 Tracción máxima por pata | B5 T | C5 21500 | D5 kg
    A6 Lado de la zapata | B6 B | C6 2.6 | D6 m
    A7 Peralte de la zapata | B7 hz | C7 0.5 | D7 m
    A8 Lado del pedestal | B8 b | C8 0.6 | D8 m
    A9 Altura del pedestal sobre el terreno | B9 hs | C9 0.3 | D9 m
    A10 Profundidad de cimentación | B10 Df | C10 2.8 | D10 m
    A11 Profundidad de la napa freática | B11 NF | C11 6 | D11 m
    A12 Peso unitario del relleno compactado | B12 γs | C12 1650 | D12 kg/m3
    A13 Peso unitario del relleno saturado | B13 γsat | C13 1900 | D13 kg/m3
    A14 Peso unitario del concreto | B14 γc | C14 2400 | D14 kg/m3
    A15 Ángulo de arranque (con la vertical) | B15 α | C15 20 | D15 grados
    F4 2.- TRONCO DE PIRÁMIDE SOBRE LA ZAPATA
    F5 Altura de relleno | G5 h | H5 =C10-C7 | I5 m
    F6 Altura de relleno bajo agua | G6 hw | H6 =MAX(H5-C11,0) | I6 m
    F7 Área inferior | G7 A1 | H7 =C6^2 | I7 m2
    F8 Área en la superficie | G8 A2 | H8 =(C6+2*H5*TAN(RADIANS(C15)))^2 | I8 m2
    F9 Área al nivel de la napa | G9 Aw | H9 =(C6+2*H6*TAN(RADIANS(C15)))^2 | I9 m2
    F10 Volumen total de relleno | G10 Vs | H10 =H5/3*(H7+H8+SQRT(H7*H8))-C8^2*H5 | I10 m3
    F11 Volumen de relleno sumergido | G11 Vsw | H11 =H6/3*(H7+H9+SQRT(H7*H9))-C8^2*H6 | I11 m3
    F12 Peso del relleno | G12 Ws | H12 =(H10-H11)*C12+H11*(C13-1000) | I12 kg
    F14 3.- CONCRETO
    F15 Volumen de concreto | G15 Vc | H15 =H7*C7+C8^2*(H5+C9) | I15 m3
    F16 Volumen de concreto sumergido | G16 Vcw | H16 =H7*MIN(C7,MAX(C10-C11,0))+C8^2*H6 | I16 m3
    F17 Peso del concreto | G17 Wc | H17 =H15*C14-H16*1000 | I17 kg
    A19 4.- VERIFICACIÓN
    A20 Fuerza resistente al arrancamiento | B20 Fr | C20 =H12+H17 | D20 kg
    A21 Factor de seguridad | B21 F.S. | C21 =C20/C5 | D21 =IF(C21>=1.5,"> 1.50 CONFORME","NO CONFORME")
    """,
    [
        Fault("Arranque!H8", "2*H5*", "H5*"),
        Fault("Arranque!H12", "(C13-1000)", "C13"),
        Fault("Arranque!H10", "+SQRT(H7*H8)", ""),
        Fault("Arranque!H17", "-H16", "+H16"),
    ],
)

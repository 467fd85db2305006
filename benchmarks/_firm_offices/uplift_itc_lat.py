from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Arranque de cimentación de patas separadas",
    """
    [Arranque]
    A1 LÍNEA AÉREA 220 kV. COMPROBACIÓN AL ARRANQUE (ITC-LAT 07, 3.6)
    A2 Apoyo n.º 14. Tronco de pirámide de tierras desde la base de la zapata
    A4 Esfuerzo de arranque por pata | B4 F | C4 310 | D4 kN | F4 Lado en superficie | G4 A | H4 =C5+2*C7*TAN(RADIANS(C10)) | I4 m
    A5 Lado de la zapata | B5 a | C5 2.2 | D5 m | F5 Volumen del tronco de pirámide | G5 Vp | H5 =C7/3*(C5^2+H4^2+C5*H4) | I5 m³
    A6 Canto de la zapata | B6 h | C6 0.5 | D6 m | F6 Hormigón enterrado | G6 Vhe | H6 =C5^2*C6+C8^2*(C7-C6) | I6 m³
    A7 Profundidad de la cimentación | B7 H | C7 2.9 | D7 m | F7 Altura de agua sobre la base | G7 hw | H7 =MAX(C7-C14,0) | I7 m
    A8 Lado del fuste | B8 b | C8 0.6 | D8 m | F8 Lado a la cota del agua | G8 Aw | H8 =C5+2*H7*TAN(RADIANS(C10)) | I8 m
    A9 Altura de la peana sobre el terreno | B9 p | C9 0.25 | D9 m | F9 Tronco sumergido | G9 Vpw | H9 =H7/3*(C5^2+H8^2+C5*H8) | I9 m³
    A10 Ángulo de arranque de las tierras | B10 β | C10 30 | D10 º | F10 Hormigón sumergido | G10 Vhw | H10 =C5^2*MIN(H7,C6)+C8^2*MAX(H7-C6,0) | I10 m³
    A11 Peso específico del terreno | B11 γt | C11 17 | D11 kN/m³ | F11 Peso del macizo | G11 Ph | H11 =C13*(H6+C8^2*C9)-9.81*H10 | I11 kN
    A12 Peso específico saturado | B12 γsat | C12 19.5 | D12 kN/m³ | F12 Peso de las tierras | G12 Pt | H12 =C11*(H5-H6-(H9-H10))+(C12-9.81)*(H9-H10) | I12 kN
    A13 Peso específico del hormigón | B13 γh | C13 24 | D13 kN/m³ | F13 Esfuerzo estabilizador | G13 Pe | H13 =H11+H12 | I13 kN
    A14 Profundidad del nivel freático | B14 NF | C14 7 | D14 m | F14 Coeficiente de seguridad | G14 Cs | H14 =H13/C4
    F15 Comprobación | H15 =IF(H14>=1.5,"CUMPLE","NO CUMPLE")
    """,
    [
        Fault("Arranque!H4", "2*C7", "C7"),
        Fault("Arranque!H5", "+C5*H4", ""),
        Fault("Arranque!H12", "(C12-9.81)", "C12"),
        Fault("Arranque!H12", "H5-H6-", "H5-"),
    ],
)

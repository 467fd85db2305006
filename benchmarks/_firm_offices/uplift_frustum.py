from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Perú, arrancamiento por tronco de pirámide",
    """
[Torre S]
A1 L.T. 138 kV - FUNDACIÓN DE TORRE TIPO S - VERIFICACIÓN AL ARRANQUE
A3 Fuerza de tracción por pata | B3 T | C3 18000 | D3 kg
A4 Lado de la zapata | B4 B | C4 2.2 | D4 m
A5 Profundidad de cimentación | B5 Df | C5 2.7 | D5 m
A6 Peralte de la zapata | B6 e | C6 0.4 | D6 m
A7 Lado del pedestal | B7 b | C7 0.5 | D7 m
A8 Altura libre del pedestal | B8 hl | C8 0.3 | D8 m
A9 Ángulo de arranque | B9 α | C9 20 | D9 °
A10 Peso específico del relleno | B10 γs | C10 1600 | D10 kg/m3
A11 Peso específico saturado | B11 γsat | C11 1900 | D11 kg/m3
A12 Peso específico del concreto | B12 γc | C12 2400 | D12 kg/m3
A13 Profundidad de la napa | B13 NF | C13 8 | D13 m
A15 Altura del relleno | B15 h | C15 =C5-C6 | D15 m
A16 Lado superior del tronco | B16 B1 | C16 =C4+2*C15*TAN(RADIANS(C9)) | D16 m
A17 Volumen de relleno | B17 Vs | C17 =C15/3*(C4^2+C16^2+C4*C16)-C7^2*C15 | D17 m3
A18 Altura de relleno sumergido | B18 hw | C18 =MAX(C15-C13,0) | D18 m
A19 Lado del tronco en la napa | B19 Bw | C19 =C4+2*C18*TAN(RADIANS(C9)) | D19 m
A20 Volumen de relleno sumergido | B20 Vsw | C20 =C18/3*(C4^2+C19^2+C4*C19)-C7^2*C18 | D20 m3
A21 Peso del relleno | B21 Ws | C21 =C10*(C17-C20)+(C11-1000)*C20 | D21 kg
A22 Volumen de concreto | B22 Vc | C22 =C4^2*C6+C7^2*(C15+C8) | D22 m3
A23 Volumen de concreto sumergido | B23 Vcw | C23 =C4^2*MIN(C6,MAX(C5-C13,0))+C7^2*C18 | D23 m3
A24 Peso del concreto | B24 Wc | C24 =C12*C22-1000*C23 | D24 kg
A25 Resistencia al arranque | B25 R | C25 =C21+C24 | D25 kg
A26 Factor de seguridad | B26 FS | C26 =C25/C3 | D26 =IF(C26>=1.5,"OK","AUMENTAR")
""",
    [
        Fault("Torre S!C16", "2*C15", "C15"),
        Fault("Torre S!C24", "-1000", "+1000"),
        Fault("Torre S!C17", "C15/3", "C15/2"),
        Fault("Torre S!C22", "C4^2", "C4*2"),
    ],
)

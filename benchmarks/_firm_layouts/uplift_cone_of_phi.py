from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Arrancamiento con el cono de 2φ/3",
    """
    [C]
    A2 Ancho de la zapata | B2 B | C2 2 | D2 m
    A3 Profundidad de desplante | B3 Df | C3 2.6 | D3 m
    A4 Espesor de la zapata | B4 t | C4 0.4 | D4 m
    A5 Lado del pedestal | B5 b | C5 0.5 | D5 m
    A6 Peso unitario del suelo | B6 γ | C6 17 | D6 kN/m³
    A7 Peso unitario del concreto | B7 γc | C7 24 | D7 kN/m³
    A8 Ángulo de fricción | B8 φ | C8 30 | D8 °
    A9 Carga de arranque | B9 T | C9 200 | D9 kN
    A11 Ángulo del cono | B11 β | C11 =2/3*C8 | D11 °
    A12 Altura de relleno | B12 h | C12 =C3-C4 | D12 m
    A13 Volumen del prisma | B13 V1 | C13 =(C2^2-C5^2)*C12 | D13 m³
    A14 Volumen de cuñas laterales | B14 V2 | C14 =2*C2*C12^2*TAN(RADIANS(C11)) | D14 m³
    A15 Volumen de conos de esquina | B15 V3 | C15 =PI()/3*C12^3*TAN(RADIANS(C11))^2 | D15 m³
    A16 Peso del suelo | B16 Ws | C16 =C6*SUM(C13:C15) | D16 kN
    A17 Peso del concreto | B17 Wc | C17 =C7*(C2^2*C4+C5^2*C12) | D17 kN
    A18 Resistencia al arranque | B18 R | C18 =C16+C17 | D18 kN
    A19 Factor de seguridad | B19 FS | C19 =C18/C9
    """,
    [
        Fault("C!C14", "2*C2", "4*C2"),
        Fault("C!C15", "C12^3", "C12^2"),
        Fault("C!C13", "-C5^2", "+C5^2"),
        Fault("C!C16", "C13:C15", "C13:C14"),
    ],
)

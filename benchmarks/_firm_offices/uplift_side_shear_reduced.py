from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Capacidad a tensión de zapata de torre - prisma de cortante, carga drenada (IEEE 691)",
    """
    [Torre]
    A1 Capacidad a tensión de zapata de torre - prisma de cortante, carga drenada (IEEE 691)
    A2 Línea 138 kV, tramo Liberia - Cañas
    A3 Ancho de zapata, B (m) | B3 2.4
    A4 Largo de zapata, L (m) | B4 2.6
    A5 Profundidad de cimentación, D (m) | B5 2.8
    A6 Espesor de zapata, t (m) | B6 0.45
    A7 Lado del pedestal, a (m) | B7 0.55
    A8 Carga de arranque, Tu (kN) | B8 310
    D3 Peso unitario del suelo, γ (kN/m3) | E3 17.5
    D4 Peso unitario saturado, γsat (kN/m3) | E4 19.6
    D5 Peso unitario del concreto, γc (kN/m3) | E5 23.5
    D6 Ángulo de fricción, φ (grados) | E6 32
    D7 Coeficiente de esfuerzo horizontal, K | E7 0.8
    D8 Profundidad del agua, zw (m) | E8 1.8
    [Tensión]
    A2 Espesor sobre el agua, d1 | B2 =MIN(Torre!E8,Torre!B5) | C2 m
    A3 Espesor bajo el agua, d2 | B3 =Torre!B5-B2 | C3 m
    A4 Esfuerzo efectivo al centro del tramo 1, σv1 | B4 =Torre!E3*B2/2 | C4 kPa
    A5 Esfuerzo efectivo al centro del tramo 2, σv2 | B5 =Torre!E3*B2+(Torre!E4-9.81)*B3/2 | C5 kPa
    A6 K tan δ con δ = φ, β | B6 =Torre!E7*TAN(RADIANS(Torre!E6))
    A7 Resistencia lateral, Qsu | B7 =2*(Torre!B3+Torre!B4)*B6*(B4*B2+B5*B3) | C7 kN
    A8 Resistencia lateral reducida, Qsu red | B8 =IF(AND(B6>1,Torre!B5/Torre!B3<6),(2+B6)/(3*B6)*B7,B7) | C8 kN
    A9 Relleno bajo el agua, hw | B9 =MAX(0,Torre!B5-Torre!B6-Torre!E8) | C9 m
    A10 Peso efectivo del suelo, Ws | B10 =(Torre!B3*Torre!B4-Torre!B7^2)*(Torre!E3*(Torre!B5-Torre!B6-B9)+(Torre!E4-9.81)*B9) | C10 kN
    A11 Peso efectivo de la cimentación, Wf | B11 =Torre!E5*(Torre!B3*Torre!B4*Torre!B6+Torre!B7^2*(Torre!B5-Torre!B6))-9.81*(Torre!B3*Torre!B4*MIN(Torre!B6,B3)+Torre!B7^2*B9) | C11 kN
    A12 Capacidad al arranque, Qu | B12 =B10+B11+B8 | C12 kN
    A13 Factor de seguridad, FS | B13 =B12/Torre!B8
    """,
    [
        Fault("Tensión!B8", "/(3*B6)", "/3*B6"),
        Fault("Tensión!B4", "/2", ""),
        Fault("Tensión!B6", "TAN(RADIANS(Torre!E6))", "TAN(Torre!E6)"),
        Fault("Tensión!B7", "2*(Torre!B3+Torre!B4)", "(Torre!B3*Torre!B4)"),
    ],
)

from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "EXTRACCIÓN DE ZAPATA CIRCULAR DE TORRE - MEYERHOF Y ADAMS (1968)",
    """
    [Hoja1]
    A1 EXTRACCIÓN DE ZAPATA CIRCULAR DE TORRE - MEYERHOF Y ADAMS (1968)
    A2 Torre autosoportada, Santa Ana, El Salvador | A3 GEOMETRÍA
    A4 Diámetro de zapata, B (m) | A5 1.8
    B4 Desplante, Df (m) | B5 2.6
    C4 Espesor de zapata, t (m) | C5 0.4
    D4 Lado del pedestal (m) | D5 0.5
    E4 Factor de seguridad, FS | E5 2
    A7 MATERIALES
    A8 Cohesión, c (kg/cm2) | A9 0.05
    B8 Fricción, φ (°) | B9 30
    C8 Peso volumétrico húmedo (kg/m3) | C9 1550
    D8 Peso volumétrico saturado (kg/m3) | D9 1820
    E8 Peso del concreto (kg/m3) | E9 2400
    F8 Suelo sumergido: 1 sí, 0 no | F9 0
    A11 COEFICIENTES DE MEYERHOF Y ADAMS (leer de su tabla según φ)
    A12 Relación límite, H/B | A13 4
    B12 Coeficiente de forma, m | B13 0.15
    C12 Coeficiente de levantamiento, Ku | C13 0.92
    A15 CÁLCULO
    A16 Peso efectivo del suelo | B16 γe | E16 =IF(F9=1,D9-1000,C9) | F16 kg/m3
    A17 Altura de la superficie de falla | B17 H | E17 =MIN(B5,A13*A5) | F17 m
    A18 Factor de forma | B18 s | E18 =1+B13*E17/A5
    A19 Área de zapata | B19 A | E19 =PI()*A5^2/4 | F19 m2
    A20 Volumen de concreto | B20 Vc | E20 =E19*C5+D5^2*(B5-C5) | F20 m3
    A21 Peso de concreto y suelo sobre la zapata | B21 W | E21 =E20*(E9-1000*F9)+(E19*B5-E20)*E16 | F21 kg
    A22 Resistencia por cohesión | B22 Qc | E22 =PI()*A5*E17*A9*10000 | F22 kg
    A23 Resistencia por fricción | B23 Qf | E23 =E18*PI()/2*E16*A5*(2*B5-E17)*E17*C13*TAN(B9*PI()/180) | F23 kg
    A24 Resistencia última a la extracción | B24 Qu | E24 =(E22+E23+E21)/1000 | F24 ton
    A25 Tensión admisible | B25 Tadm | E25 =E24/E5 | F25 ton
    """,
    [
        Fault("Hoja1!E18", "E17", "B5"),
        Fault("Hoja1!E22", "10000", "1000"),
        Fault("Hoja1!E23", "E16", "1550"),
        Fault("Hoja1!E21", "(E19*B5-E20)", "E19*B5"),
    ],
)

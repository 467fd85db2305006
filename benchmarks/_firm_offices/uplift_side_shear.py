from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Colombia, arrancamiento por cortante vertical (IEEE 691)",
    """
[Datos]
A1 LÍNEA A 230 kV - CIMENTACIÓN EN ZAPATA - TORRE 47
A3 Geometría | D3 Suelo y cargas
A4 Ancho B (m) | B4 2 | D4 Peso unitario γ (kN/m³) | E4 17
A5 Largo L (m) | B5 2.4 | D5 Peso unitario saturado (kN/m³) | E5 19
A6 Profundidad D (m) | B6 2.5 | D6 Ángulo de fricción φ (°) | E6 31
A7 Espesor de la zarpa t (m) | B7 0.45 | D7 Nivel freático (m) | E7 5
A8 Peso unitario concreto (kN/m³) | B8 24 | D8 Carga de arrancamiento Tu (kN) | E8 170
[Arrancamiento]
A1 PRISMA RECTANGULAR, CARGA DRENADA: Qu = Ws + Wf + Qsu (pedestal tomado como suelo)
A3 Peso unitario sumergido γ' | B3 =Datos!E5-9.81 | C3 kN/m³
A4 Altura de lleno | B4 =Datos!B6-Datos!B7 | C4 m
A5 Peso efectivo del lleno Ws | B5 =Datos!B4*Datos!B5*(Datos!E4*MIN(B4,Datos!E7)+B3*MAX(B4-Datos!E7,0)) | C5 kN
A6 Peso efectivo de la zapata Wf | B6 =Datos!B4*Datos!B5*(Datos!B8*Datos!B7-9.81*MAX(0,MIN(Datos!B7,Datos!B6-Datos!E7))) | C6 kN
A7 Coeficiente en reposo Ko | B7 =1-SIN(RADIANS(Datos!E6))
A8 Tramo seco d1 | B8 =MIN(Datos!B6,Datos!E7) | C8 m
A9 Tramo sumergido d2 | B9 =Datos!B6-B8 | C9 m
A10 σ'v medio, tramo seco | B10 =Datos!E4*B8/2 | C10 kPa
A11 σ'v medio, tramo sumergido | B11 =Datos!E4*B8+B3*B9/2 | C11 kPa
A12 Resistencia lateral Qsu | B12 =2*(Datos!B4+Datos!B5)*B7*TAN(RADIANS(Datos!E6))*(B10*B8+B11*B9) | C12 kN
A13 Capacidad al arrancamiento Qu | B13 =B5+B6+B12 | C13 kN
A14 Factor de seguridad | B14 =B13/Datos!E8
""",
    [
        Fault("Arrancamiento!B7", "RADIANS(Datos!E6)", "Datos!E6"),
        Fault("Arrancamiento!B11", "B3*", "Datos!E5*"),
        Fault("Arrancamiento!B12", "(Datos!B4+Datos!B5)", "(Datos!B4*Datos!B5)"),
        Fault("Arrancamiento!B4", "-Datos!B7", ""),
    ],
)

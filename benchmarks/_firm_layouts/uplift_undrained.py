from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Arrancamiento no drenado",
    """
    [U]
    A2 Ancho de la zapata | B2 B | C2 2 | D2 m
    A3 Largo de la zapata | B3 L | C3 2.4 | D3 m
    A4 Profundidad de desplante | B4 D | C4 2.6 | D4 m
    A5 Espesor de la zapata | B5 t | C5 0.4 | D5 m
    A6 Peso unitario del suelo | B6 γ | C6 17 | D6 kN/m³
    A7 Peso unitario del concreto | B7 γc | C7 24 | D7 kN/m³
    A8 Resistencia al corte no drenada | B8 su | C8 40 | D8 kPa
    A9 Factor de adherencia | B9 α | C9 0.6
    A10 Factor de seguridad | B10 FS | C10 2
    A12 Perímetro | B12 p | C12 =2*(C2+C3) | D12 m
    A13 Resistencia lateral | B13 Qsu | C13 =C12*C4*C9*C8 | D13 kN
    A14 Peso de la zapata | B14 Wf | C14 =C2*C3*C5*C7 | D14 kN
    A15 Peso del relleno | B15 Ws | C15 =C2*C3*(C4-C5)*C6 | D15 kN
    A16 Capacidad última al arranque | B16 Qu | C16 =C13+C14+C15 | D16 kN
    A17 Carga admisible de arranque | B17 Qadm | C17 =C16/C10 | D17 kN
    """,
    [
        Fault("U!C12", "C2+C3", "C2*C3"),
        Fault("U!C15", "C4-C5", "C4+C5"),
        Fault("U!C17", "C16/C10", "C16*C10"),
        Fault("U!C13", "*C9", ""),
    ],
)

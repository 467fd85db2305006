from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Elástico con tabla de If, y consolidación con tiempo",
    """
    [Cálculo]
    A1 ASENTAMIENTOS INMEDIATO Y DIFERIDO
    A3 Presión de trabajo | B3 q | C3 1.5 | D3 kg/cm2
    A4 Ancho | B4 B | C4 200 | D4 cm
    A5 Largo | B5 L | C5 300 | D5 cm
    A6 Módulo de Young | B6 Es | C6 180 | D6 kg/cm2
    A7 Relación de Poisson | B7 μ | C7 0.35
    A8 Espesor de arcilla | B8 H | C8 300 | D8 cm
    A9 Relación de vacíos | B9 eo | C9 0.95
    A10 Índice de compresión | B10 Cc | C10 0.21
    A11 Presión efectiva inicial | B11 Po | C11 0.55 | D11 kg/cm2
    A12 Coeficiente de consolidación | B12 cv | C12 0.002 | D12 cm2/s
    A14 Relación de lados | B14 L/B | C14 =C5/C4
    A15 Factor de forma | B15 If | C15 =VLOOKUP(C14,F4:G9,2,TRUE)
    A16 Asentamiento inmediato | B16 Si | C16 =C3*C4*(1-C7^2)/C6*C15*10 | D16 mm
    A17 Incremento de presión | B17 ΔP | C17 =C3*C4*C5/((C4+C8/2)*(C5+C8/2)) | D17 kg/cm2
    A18 Asentamiento por consolidación | B18 Sc | C18 =C10*C8/(1+C9)*LOG10(1+C17/C11) | D18 cm
    A19 Asentamiento total | B19 St | C19 =C16/10+C18 | D19 cm
    A20 Tiempo para el 90 % | B20 t90 | C20 =0.848*(C8/2)^2/C12/86400 | D20 días
    A21 Asentamiento al 90 % | B21 S90 | C21 =0.9*C18 | D21 cm
    A22 Asentamiento diferencial | B22 Sd | C22 =0.75*C19 | D22 cm
    F3 L/B | G3 If
    F4 1 | G4 1.12
    F5 1.5 | G5 1.36
    F6 2 | G6 1.53
    F7 3 | G7 1.78
    F8 5 | G8 2.1
    F9 10 | G9 2.54
    """,
    [Fault("Cálculo!C17", "(C5+C8/2)", "(C5+C8)")],
)

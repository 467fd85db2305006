from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Asiento inmediato por Janbu",
    """
    [J]
    A2 Presión neta | B2 q | C2 120 | D2 kPa
    A3 Ancho | B3 B | C3 2 | D3 m
    A4 Módulo no drenado | B4 Eu | C4 18 | D4 MPa
    A5 Factor de profundidad | B5 μ0 | C5 0.92
    A6 Factor de espesor y forma | B6 μ1 | C6 0.62
    A8 Asiento inmediato | B8 si | C8 =C5*C6*C2*C3/(C4*1000)*1000 | D8 mm
    """,
    [Fault("J!C8", "C5*C6", "C5/C6"), Fault("J!C8", "C4*1000", "C4*100")],
)

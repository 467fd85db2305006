from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Skempton, arcilla",
    """
    [Arcilla]
    A1 Capacidad de carga en arcilla (Skempton)
    A3 Resistencia a la compresión simple, qu | B3 1.2 | C3 kg/cm2
    A4 Peso volumétrico, γm | B4 1.6 | C4 ton/m3
    A5 Ancho, B | B5 2 | C5 m
    A6 Largo, L | B6 4 | C6 m
    A7 Desplante, Df | B7 1.5 | C7 m
    A8 FS | B8 3
    A10 Cohesión, c | B10 =B3/2*10 | C10 ton/m2
    A11 Df/B | B11 =B7/B5
    A12 Nc | B12 =5.14*(1+0.2*B5/B6)*IF(B11<=2.5,1+0.2*B11,1.5)
    A13 Capacidad última, qc | B13 =B10*B12+B4*B7 | C13 ton/m2
    A14 Capacidad admisible, qa | B14 =B10*B12/B8+B4*B7 | C14 ton/m2
    A15 Carga admisible | B15 =B14*B5*B6 | C15 ton
    """,
    [Fault("Arcilla!B12", "1+0.2*B11", "1-0.2*B11")],
)

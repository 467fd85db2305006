from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Asentamiento inmediato, Schleicher, Costa Rica",
    """
    [Placa F-1]
    A1 Memoria de cálculo geotécnico: asentamiento elástico de placa aislada
    A2 Cliente: | B2 Condominio Los Sauces, Heredia
    A4 Datos de entrada
    A5 Carga vertical Q (kN) | B5 Ancho B (m) | C5 Largo L (m) | D5 Módulo de Young E (MPa) | E5 Razón de Poisson ν | F5 Tipo (Flexible / Rígida)
    A6 620 | B6 1.6 | C6 2.4 | D6 22 | E6 0.35 | F6 Flexible
    A8 Semiespacio elástico (Schleicher, 1926)
    A9 Área (m²) | B9 Presión q (kPa) | C9 L/B | D9 √(1+(L/B)²) | E9 Iw esquina | F9 Iw centro
    A10 =B6*C6 | B10 =A6/A10 | C10 =C6/B6 | D10 =SQRT(1+C10^2) | E10 =(C10*LN((1+D10)/C10)+LN(C10+D10))/PI() | F10 =2*E10
    A12 Asentamientos
    A13 E (kPa) | B13 1-ν² | C13 Si esquina, flexible (mm) | D13 Si centro, flexible (mm)
    A14 =D6*1000 | B14 =1-E6*E6 | C14 =B10*B6*B14/A14*E10*1000 | D14 =B10*B6*B14/A14*F10*1000
    A16 Asentamiento inmediato de diseño (mm) | D16 =IF(F6="Rígida",0.93*D14,D14)
    A17 Asentamiento tolerable (mm) | D17 25
    A18 Condición | D18 =IF(D16<=D17,"Cumple","Revisar")
    A20 Nota: en placa rígida se toma el 93 % del asentamiento al centro de la flexible (Bowles).
    """,
    [
        Fault("Placa F-1!E10", "+LN(C10+D10)", "+LOG10(C10+D10)"),
        Fault("Placa F-1!D14", "B10*B6", "B10*C6"),
        Fault("Placa F-1!B14", "E6*E6", "E6*2"),
        Fault("Placa F-1!D16", "0.93*D14", "0.93*C14"),
    ],
)

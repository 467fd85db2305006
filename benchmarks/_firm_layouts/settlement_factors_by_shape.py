from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Elástico con Ip por forma y tipo",
    """
    [Si]
    A1 Asentamiento inmediato
    A2 Presión admisible | B2 qad | C2 1.6 | D2 kg/cm2
    A3 Ancho de cimentación | B3 B | C3 1.5 | D3 m
    A4 Módulo de elasticidad | B4 Es | C4 2500 | D4 ton/m2
    A5 Relación de Poisson | B5 u | C5 0.3
    A6 Forma (Cuadrada / Circular) | C6 Cuadrada
    A8 Punto | B8 If (cm/m) | C8 Si (cm)
    A9 Flexible, centro | B9 =IF(C6="Cuadrada",112,100) | C9 =$C$2*10*$C$3*(1-$C$5^2)/$C$4*B9
    A10 Flexible, esquina | B10 =IF(C6="Cuadrada",56,64) | C10 =$C$2*10*$C$3*(1-$C$5^2)/$C$4*B10
    A11 Flexible, medio | B11 =IF(C6="Cuadrada",95,85) | C11 =$C$2*10*$C$3*(1-$C$5^2)/$C$4*B11
    A12 Rígida | B12 =IF(C6="Cuadrada",82,88) | C12 =$C$2*10*$C$3*(1-$C$5^2)/$C$4*B12
    """,
    [],
)

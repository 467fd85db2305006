# ruff: noqa: E501
from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Asentamiento elástico, Steinbrenner",
    """
    [Elástico]
    B1 ASENTAMIENTO ELÁSTICO AL CENTRO DE LA FUNDACIÓN (STEINBRENNER)
    B2 Proyecto: Bodega Pudahuel, rev. B
    B4 2 | C4 q | D4 kgf/cm2 | E4 Tensión de contacto neta
    B5 2 | C5 B | D5 m | E5 Ancho de la fundación
    B6 4 | C6 L | D6 m | E6 Largo de la fundación
    B7 6 | C7 H | D7 m | E7 Espesor del estrato deformable
    B8 350 | C8 Es | D8 kgf/cm2 | E8 Módulo de deformación
    B9 0.3 | C9 ν | E9 Razón de Poisson
    B10 0 | E10 Fundación rígida (1 = sí, 0 = no)
    B11 Factor de influencia
    B12 =B6/B5 | C12 m | E12 Relación de lados
    B13 =B7/(B5/2) | C13 n | E13 Espesor relativo
    B14 =B12*LN((1+SQRT(B12^2+1))*SQRT(B12^2+B13^2)/(B12*(1+SQRT(B12^2+B13^2+1)))) | C14 A0
    B15 =LN((B12+SQRT(B12^2+1))*SQRT(1+B13^2)/(B12+SQRT(B12^2+B13^2+1))) | C15 A1
    B16 =B12/(B13*SQRT(B12^2+B13^2+1)) | C16 A2
    B17 =(B14+B15)/PI() | C17 F1
    B18 =B13/(2*PI())*ATAN(B16) | C18 F2
    B19 =B17+(1-2*B9)/(1-B9)*B18 | C19 Is | E19 Factor de influencia de esquina
    B20 Resultado
    B21 =4*B4*(B5*100/2)*(1-B9^2)/B8*B19 | C21 Se | D21 cm | E21 Asentamiento flexible al centro
    B22 =IF(B10=1,0.93*B21,B21) | C22 S | D22 cm | E22 Asentamiento de diseño
    """,
    [
        Fault("Elástico!B21", "(1-B9^2)", "(1-B9)^2"),
        Fault("Elástico!B15", "LN(", "LOG("),
        Fault("Elástico!B13", "(B5/2)", "B5"),
        Fault("Elástico!B22", "0.93", "0.39"),
    ],
)

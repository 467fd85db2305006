from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Consolidación con tiempo y peso propio de la zapata",
    """
    [C]
    A1 Carga muerta (t) | B1 40
    A2 Carga viva (t) | B2 15
    A3 Lado de la zapata (m) | B3 2.2
    A4 Profundidad de desplante (m) | B4 1.2
    A5 Espesor del estrato compresible bajo la zapata (m) | B5 3
    A6 Peso volumétrico natural (t/m3) | B6 1.7
    A7 Profundidad del NAF (m) | B7 1.8
    A8 Contenido de agua (%) | B8 42
    A9 Densidad de sólidos | B9 2.68
    A10 Índice de compresión | B10 0.33
    A11 Coeficiente de consolidación (m2/año) | B11 2.5
    A12 Tiempo (años) | B12 1
    A14 Carga de servicio (t) | B14 =B1+B2
    A15 Presión neta (t/m2) | B15 =B14/B3^2-B6*B4
    A16 Relación de vacíos inicial | B16 =B8/100*B9
    A17 Presión efectiva a media altura (t/m2) | B17 =B6*(B4+B5/2)-MAX(B4+B5/2-B7,0)
    A18 Incremento a media altura (t/m2) | B18 =B15*B3^2/(B3+B5/2)^2
    A19 Asentamiento final (cm) | B19 =B10/(1+B16)*B5*100*LOG10((B17+B18)/B17)
    A20 Factor tiempo | B20 =B11*B12/(B5/2)^2
    A21 Grado de consolidación | B21 =IF(B20<0.283,SQRT(4*B20/PI()),1-8/PI()^2*EXP(-(PI()^2)*B20/4))
    A22 Asentamiento al tiempo t (cm) | B22 =B21*B19
    """,
    [],
)

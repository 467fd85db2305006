from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "HUNDIMIENTO POR CONSOLIDACIÓN PRIMARIA",
    """
    [Consolidación]
    A1 HUNDIMIENTO POR CONSOLIDACIÓN PRIMARIA
    A3 1. Cimentación
    A4 Descarga en condiciones de servicio | B4 ΣQ = | D4 62 | E4 t
    A5 Ancho | B5 B = | D5 2.4 | E5 m
    A6 Largo | B6 L = | D6 3 | E6 m
    A7 Desplante | B7 Df = | D7 1.2 | E7 m
    A9 2. Estratigrafía (arcilla bajo el desplante)
    A10 Profundidad de la cima de la arcilla | B10 z1 = | D10 2.5 | E10 m
    A11 Espesor del estrato compresible | B11 H = | D11 2.2 | E11 m
    A12 Nivel de aguas freáticas | B12 NAF = | D12 2 | E12 m
    A13 Peso volumétrico arriba del NAF | B13 γm = | D13 1.5 | E13 t/m3
    A14 Peso volumétrico abajo del NAF | B14 γsat = | D14 1.6 | E14 t/m3
    A15 Relación de vacíos inicial | B15 eo = | D15 1.7
    A16 Índice de compresión | B16 Cc = | D16 0.68
    A17 Índice de recompresión | B17 Cr = | D17 0.08
    A18 Carga de preconsolidación | B18 pc = | D18 5.2 | E18 t/m2
    A20 3. Cálculo
    A21 Profundidad media del estrato | B21 zm = | D21 =D10+D11/2 | E21 m
    A22 Presión efectiva inicial | B22 po = | D22 =D13*MIN(D21,D12)+(D14-1)*MAX(D21-D12,0) | E22 t/m2
    A23 Distancia bajo el desplante | B23 z = | D23 =D21-D7 | E23 m
    A24 Incremento de presión (2:1) | B24 Δp = | D24 =D4/((D5+D23)*(D6+D23)) | E24 t/m2
    A25 Presión final | B25 pf = | D25 =D22+D24 | E25 t/m2
    A26 Cambio en la relación de vacíos | B26 Δe = | D26 =IF(D18<=D22,D16*LOG10(D25/D22),IF(D25<=D18,D17*LOG10(D25/D22),D17*LOG10(D18/D22)+D16*LOG10(D25/D18)))
    A27 Hundimiento | B27 ΔH = | D27 =D26/(1+D15)*D11*100 | E27 cm
    """,
    [
        Fault("Consolidación!D26", "D17*LOG10(D25", "D17*LN(D25"),
        Fault("Consolidación!D24", "(D6+D23)", "(D6+D21)"),
        Fault("Consolidación!D27", "(1+D15)", "D15"),
        Fault("Consolidación!D22", "MAX(D21-D12,0)", "(D21-D12)"),
    ],
)

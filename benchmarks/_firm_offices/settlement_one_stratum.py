from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Ecuador, consolidación de un estrato",
    """
[Consolidación]
A1 ASENTAMIENTO POR CONSOLIDACIÓN PRIMARIA - PLINTO P4
A2 Sector: Samborondón, Guayas
A4 1. DATOS
A5 P = | B5 60 | C5 T | D5 Carga neta de servicio
A6 B = | B6 2 | C6 m | D6 Ancho del plinto
A7 L = | B7 2.4 | C7 m | D7 Largo del plinto
A8 Df = | B8 1.2 | C8 m | D8 Profundidad de desplante
A9 Zt = | B9 2.5 | C9 m | D9 Profundidad del techo de la arcilla
A10 H = | B10 3 | C10 m | D10 Espesor del estrato compresible
A11 NF = | B11 1.8 | C11 m | D11 Nivel freático
A12 γ = | B12 1.65 | C12 T/m3 | D12 Peso unitario sobre el NF
A13 γsat = | B13 1.78 | C13 T/m3 | D13 Peso unitario saturado
A14 eo = | B14 1.15 | D14 Relación de vacíos inicial
A15 Cc = | B15 0.38 | D15 Índice de compresión
A16 Cr = | B16 0.06 | D16 Índice de recompresión
A17 Pc = | B17 11 | C17 T/m2 | D17 Presión de preconsolidación
A19 2. CÁLCULO
A20 Zm = | B20 =B9+B10/2 | C20 m | D20 Profundidad del centro del estrato
A21 Po = | B21 =B12*MIN(B11,B20)+(B13-1)*MAX(B20-B11,0) | C21 T/m2 | D21 Esfuerzo efectivo inicial
A22 z = | B22 =B20-B8 | C22 m | D22 Distancia bajo el plinto
A23 ΔP = | B23 =B5/((B6+B22)*(B7+B22)) | C23 T/m2 | D23 Incremento de esfuerzo (2:1)
A24 Pf = | B24 =B21+B23 | C24 T/m2 | D24 Esfuerzo final
A25 Δe = | B25 =IF(B17<=B21,B15*LOG10(B24/B21),IF(B24<=B17,B16*LOG10(B24/B21),B16*LOG10(B17/B21)+B15*LOG10(B24/B17))) | D25 Cambio de relación de vacíos
A26 Sc = | B26 =B25/(1+B14)*B10*100 | C26 cm | D26 Asentamiento por consolidación
""",
    [
        Fault("Consolidación!B25", "LOG10(B24/B17)", "LOG10(B24/B21)"),
        Fault("Consolidación!B22", "B20-B8", "B20"),
        Fault("Consolidación!B21", "(B13-1)", "B13"),
        Fault("Consolidación!B26", "(1+B14)", "B14"),
    ],
)

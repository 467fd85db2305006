from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Arena sobre arcilla, Cc por el límite líquido",
    """
    [Hoja1]
    A1 Asentamiento de una arcilla normalmente consolidada bajo arena
    A3 Q = | B3 900 | C3 kN | D3 Carga neta
    A4 B = | B4 2 | C4 m
    A5 L = | B5 3 | C5 m
    A6 Df = | B6 1.2 | C6 m
    A7 Espesor de la arena | B7 4 | C7 m
    A8 Peso unitario de la arena | B8 16.5 | C8 kN/m3
    A9 Peso saturado de la arena | B9 19 | C9 kN/m3
    A10 Nivel freático | B10 2 | C10 m
    A11 Espesor de la arcilla | B11 2.5 | C11 m
    A12 Peso saturado de la arcilla | B12 17.2 | C12 kN/m3
    A13 Límite líquido | B13 48 | C13 %
    A14 Relación de vacíos | B14 1.05
    A16 Cc = | B16 =0.009*(B13-10)
    A17 Profundidad al centro de la arcilla | B17 =B7+B11/2 | C17 m
    A18 Esfuerzo total | B18 =B8*MIN(B10,B7)+B9*MAX(B7-B10,0)+B12*B11/2 | C18 kN/m2
    A19 Presión de poros | B19 =9.81*MAX(B17-B10,0) | C19 kN/m2
    A20 Esfuerzo efectivo inicial | B20 =B18-B19 | C20 kN/m2
    A21 Δσt = | B21 =B3/((B4+B7-B6)*(B5+B7-B6)) | C21 kN/m2
    A22 Δσm = | B22 =B3/((B4+B17-B6)*(B5+B17-B6)) | C22 kN/m2
    A23 Δσb = | B23 =B3/((B4+B7+B11-B6)*(B5+B7+B11-B6)) | C23 kN/m2
    A24 Δσ promedio | B24 =(B21+4*B22+B23)/6 | C24 kN/m2
    A25 Sc = | B25 =1000*B16*B11/(1+B14)*LOG((B20+B24)/B20) | C25 mm
    """,
    [],
)

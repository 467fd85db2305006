from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Dos suelos con subíndices, Newmark por esquinas",
    """
    [S]
    A1 q = | B1 1.4 | C1 kg/cm2 | D1 presión neta
    A2 B = | B2 3 | C2 m | D2 ancho
    A3 L = | B3 4.5 | C3 m | D3 largo
    A4 Df = | B4 1.5 | C4 m | D4 desplante
    A5 NF = | B5 2 | C5 m | D5 nivel freático
    A6 Zt = | B6 3 | C6 m | D6 profundidad donde comienza la arcilla
    A7 H = | B7 2.4 | C7 m | D7 espesor de la arcilla
    A8 γ1 = | B8 1.8 | C8 t/m3 | D8 peso volumétrico del suelo superior
    A9 γ2 = | B9 1.6 | C9 t/m3 | D9 peso volumétrico de la arcilla
    A10 eo = | B10 1.3
    A11 Cc = | B11 0.42
    A12 Cr = | B12 0.06
    A13 Pc = | B13 1.1 | C13 kg/cm2
    A15 z = | B15 =B6+B7/2-B4 | C15 m
    A16 m = | B16 =B2/2/B15
    A17 n = | B17 =B3/2/B15
    A18 V = | B18 =B16^2+B17^2+1
    A19 V1 = | B19 =(B16*B17)^2
    A20 Wo = | B20 =(2*B16*B17*SQRT(B18)/(B18+B19)*(B18+1)/B18+ATAN(2*B16*B17*SQRT(B18)/(B18-B19))+IF(B19>B18,PI(),0))/(4*PI())
    A21 Δσ = | B21 =4*B20*B1 | C21 kg/cm2
    A22 σo = | B22 =(B8*B6+B9*B7/2)/10 | C22 kg/cm2 | D22 esfuerzo total
    A23 u = | B23 =MAX(B6+B7/2-B5,0)/10 | C23 kg/cm2
    A24 σ'o = | B24 =B22-B23 | C24 kg/cm2
    A25 Δe = | B25 =IF(B24+B21<=B13,B12*LOG((B24+B21)/B24),IF(B24>=B13,B11*LOG((B24+B21)/B24),B12*LOG(B13/B24)+B11*LOG((B24+B21)/B13)))
    A26 ef = | B26 =B10-B25 | D26 relación de vacíos final
    A27 ΔH = | B27 =(B10-B26)/(1+B10)*B7*100 | C27 cm
    """,
    [],
)

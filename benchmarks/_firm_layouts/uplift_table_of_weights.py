from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Arranque en tabla de pesos",
    """
    [Torre]
    A1 VERIFICACIÓN AL ARRANQUE
    A3 Fuerza de arranque sin mayorar | B3 Fa | C3 24 | D3 tf
    A4 Ancho de la base | B4 Bx | C4 2.4 | D4 m
    A5 Largo de la base | B5 By | C5 2.8 | D5 m
    A6 Altura de la base | B6 H1 | C6 0.5 | D6 m
    A7 Altura enterrada del pedestal | B7 H2 | C7 2.3 | D7 m
    A8 Altura libre del pedestal | B8 H3 | C8 0.3 | D8 m
    A9 Sección del pedestal | B9 d | C9 0.6 | D9 m
    A10 Ángulo de desprendimiento | B10 δ | C10 20 | D10 °
    A11 Peso unitario del suelo | B11 γs | C11 1.7 | D11 tf/m3
    A12 Peso unitario del hormigón | B12 γh | C12 2.4 | D12 tf/m3
    A13 Profundidad de la napa | B13 Hw | C13 5 | D13 m
    A14 Factor de mayoración | B14 k | C14 1.25
    A16 tg δ | B16 =TAN(RADIANS(C10))
    A17 Suelo bajo agua (m) | B17 =MAX(0,C7-C13)
    A18 Base bajo agua (m) | B18 =MAX(0,MIN(C6,C6+C7-C13))
    A20 Elemento | B20 Volumen (m3) | C20 Vol. sumergido (m3) | D20 Peso efectivo (tf)
    A21 Base | B21 =C4*C5*C6 | C21 =C4*C5*B18 | D21 =B21*$C$12-C21
    A22 Pedestal | B22 =C9^2*(C7+C8) | C22 =C9^2*B17 | D22 =B22*$C$12-C22
    A23 Suelo sobre la base | B23 =(C4*C5-C9^2)*C7 | C23 =(C4*C5-C9^2)*B17 | D23 =B23*$C$11-C23
    A24 Cuñas | B24 =(C4+C5)*C7^2*B16+4/3*C7^3*B16^2 | C24 =(C4+C5)*B17^2*B16+4/3*B17^3*B16^2 | D24 =B24*$C$11-C24
    A25 Total | D25 =SUM(D21:D24)
    A27 Factor de seguridad | B27 =D25/(C14*C3)
    """,
    [],
)

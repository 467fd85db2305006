from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Terzaghi, tres formas en columnas, tabla interpolada",
    """
    [T]
    A1 Cohesión | B1 1.2 | C1 t/m2
    A2 Ángulo de fricción | B2 27.5 | C2 °
    A3 Peso volumétrico | B3 1.7 | C3 t/m3
    A4 Ancho | B4 1.5 | C4 m
    A5 Desplante | B5 1.2 | C5 m
    A6 Factor de seguridad | B6 3
    A8 Fila | B8 =MATCH(B2,F2:F10,1)
    A9 Fracción | B9 =(B2-INDEX(F2:F10,B8))/5
    A10 Nc | B10 =INDEX(G2:G11,B8)+B9*(INDEX(G2:G11,B8+1)-INDEX(G2:G11,B8))
    A11 Nq | B11 =INDEX(H2:H11,B8)+B9*(INDEX(H2:H11,B8+1)-INDEX(H2:H11,B8))
    A12 Nγ | B12 =INDEX(I2:I11,B8)+B9*(INDEX(I2:I11,B8+1)-INDEX(I2:I11,B8))
    B14 Corrida | C14 Cuadrada | D14 Circular
    A15 qu (t/m2) | B15 =B1*B10+B3*B5*B11+0.5*B3*B4*B12 | C15 =1.3*B1*B10+B3*B5*B11+0.4*B3*B4*B12 | D15 =1.3*B1*B10+B3*B5*B11+0.3*B3*B4*B12
    A16 qadm (t/m2) | B16 =B15/$B$6 | C16 =C15/$B$6 | D16 =D15/$B$6
    F1 φ | G1 Nc | H1 Nq | I1 Nγ
    F2 0 | G2 5.7 | H2 1 | I2 0
    F3 5 | G3 7.3 | H3 1.6 | I3 0.5
    F4 10 | G4 9.6 | H4 2.7 | I4 1.2
    F5 15 | G5 12.9 | H5 4.4 | I5 2.5
    F6 20 | G6 17.7 | H6 7.4 | I6 5
    F7 25 | G7 25.1 | H7 12.7 | I7 9.7
    F8 30 | G8 37.2 | H8 22.5 | I8 19.7
    F9 35 | G9 57.8 | H9 41.4 | I9 42.4
    F10 40 | G10 95.7 | H10 81.3 | I10 100.4
    F11 45 | G11 172.3 | H11 173.3 | I11 297.5
    """,
    [],
)

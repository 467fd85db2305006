from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Estratos con z y Po escritos, terraplén",
    """
    [E]
    A1 Altura del terraplén (m) | B1 3
    A2 Peso volumétrico del terraplén (t/m3) | B2 1.9
    A3 Sobrecarga (t/m2) | B3 =B1*B2
    A5 Estrato | B5 H (m) | C5 Po (t/m2) | D5 Pc (t/m2) | E5 eo | F5 Cc | G5 Cs | H5 Pf (t/m2) | I5 Δe | J5 S (cm)
    A6 1 | B6 2 | C6 1.5 | D6 4 | E6 1.2 | F6 0.4 | G6 0.05
    A7 2 | B7 3 | C7 3.2 | D7 4.5 | E7 1.6 | F7 0.55 | G7 0.07
    H6 =C6+$B$3 | I6 =IF(H6<=D6,G6*LOG(H6/C6),G6*LOG(D6/C6)+F6*LOG(H6/D6)) | J6 =I6/(1+E6)*B6*100
    H7 =C7+$B$3 | I7 =IF(H7<=D7,G7*LOG(H7/C7),G7*LOG(D7/C7)+F7*LOG(H7/D7)) | J7 =I7/(1+E7)*B7*100
    I9 Suma | J9 =J6+J7
    """,
    [],
)

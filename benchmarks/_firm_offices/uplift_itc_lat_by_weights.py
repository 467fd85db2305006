from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Cimentación fraccionada de apoyo, comprobación al arranque, Zaragoza",
    """
    [Apoyo 27]
    A1 LAAT 220 kV. Cimentaciones fraccionadas: comprobación al arranque (ITC-LAT 07, apdo. 3.6.2)
    A3 Lado de la solera | B3 a = | C3 2.4 | D3 m | F3 Peso específico del terreno | G3 γt = | H3 17 | I3 kN/m³
    A4 Canto de la solera | B4 c = | C4 0.55 | D4 m | F4 Peso específico sumergido del terreno | G4 γ' = | H4 9.5 | I4 kN/m³
    A5 Diámetro del fuste | B5 d = | C5 0.8 | D5 m | F5 Peso específico del hormigón | G5 γh = | H5 24 | I5 kN/m³
    A6 Altura de la peana | B6 p = | C6 0.2 | D6 m | F6 Peso específico del agua | G6 γw = | H6 10 | I6 kN/m³
    A7 Profundidad de la excavación | B7 H = | C7 3.1 | D7 m | F7 Ángulo de arranque de tierras | G7 β = | H7 30 | I7 º
    A8 Esfuerzo de arranque por montante | B8 F = | C8 38500 | D8 daN | F8 Profundidad del nivel freático | G8 zw = | H8 10 | I8 m
    A10 Altura de tierras sobre la solera | B10 ht = | C10 =C7-C4 | D10 m
    A11 Altura de tierras anegadas | B11 ha = | C11 =IF(H8>=C10,0,C10-H8) | D11 m
    A12 Canto de solera anegado | B12 ca = | C12 =IF(H8>=C7,0,IF(H8<=C10,C4,C7-H8)) | D12 m
    A13 Sección del fuste | B13 Sf = | C13 =PI()*C5^2/4 | D13 m²
    A14 Tangente del ángulo de arranque | B14 tg β = | C14 =TAN(H7*PI()/180)
    A15 Volumen de tierras arrancadas | B15 Vt = | C15 =C10*(C3^2+2*C3*C10*C14+4/3*(C10*C14)^2-C13) | D15 m³
    A16 Del cual, bajo el nivel freático | B16 Va = | C16 =C11*(C3^2+2*C3*C11*C14+4/3*(C11*C14)^2-C13) | D16 m³
    A18 Concepto | B18 Volumen (m³) | C18 Peso esp. (kN/m³) | D18 Peso (kN)
    A19 Solera en seco | B19 =C3^2*(C4-C12) | C19 =H5 | D19 =B19*C19
    A20 Solera sumergida | B20 =C3^2*C12 | C20 =H5-H6 | D20 =B20*C20
    A21 Fuste y peana en seco | B21 =C13*(C10-C11+C6) | C21 =H5 | D21 =B21*C21
    A22 Fuste sumergido | B22 =C13*C11 | C22 =H5-H6 | D22 =B22*C22
    A23 Tierras en seco | B23 =C15-C16 | C23 =H3 | D23 =B23*C23
    A24 Tierras sumergidas | B24 =C16 | C24 =H4 | D24 =B24*C24
    A25 Esfuerzo estabilizador total | D25 =SUM(D19:D24)
    A27 Coeficiente de seguridad al arranque | B27 Cs = | C27 =D25*100/C8 | D27 =IF(C27>=1.5,"Válido","No válido")
    """,
    [
        Fault("Apoyo 27!D25", "D19:D24", "D19:D23"),
        Fault("Apoyo 27!C15", "4/3*", "1/3*"),
        Fault("Apoyo 27!C10", "C7-C4", "C7-C6"),
        Fault("Apoyo 27!C14", "TAN(", "SIN("),
    ],
)

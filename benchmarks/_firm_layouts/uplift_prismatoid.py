from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Zapata rectangular, prismatoide y coeficientes parciales",
    """
    [Arranque]
    A1 Comprobación al arranque, apoyo 23
    A3 Esfuerzo de tracción | B3 Fz | C3 38000 | D3 daN
    A4 Lado menor de la solera | B4 a | C4 2.2 | D4 m
    A5 Lado mayor de la solera | B5 b | C5 2.8 | D5 m
    A6 Canto de la solera | B6 c | C6 0.5 | D6 m
    A7 Altura de tierras sobre la solera | B7 h | C7 2.6 | D7 m
    A8 Lado de la peana | B8 p | C8 0.7 | D8 m
    A9 Peana sobre el terreno | B9 v | C9 0.25 | D9 m
    A10 Ángulo de arranque | B10 β | C10 30 | D10 °
    A11 Peso específico del terreno | B11 γt | C11 1700 | D11 daN/m3
    A12 Peso específico del hormigón | B12 γh | C12 2300 | D12 daN/m3
    A13 Coeficiente de seguridad exigido | B13 Cs | C13 1.5
    A15 Ensanche | B15 x | C15 =C7*TAN(C10*PI()/180) | D15 m
    A16 Área inferior | B16 S1 | C16 =C4*C5 | D16 m2
    A17 Área media | B17 Sm | C17 =(C4+C15)*(C5+C15) | D17 m2
    A18 Área superior | B18 S2 | C18 =(C4+2*C15)*(C5+2*C15) | D18 m2
    A19 Volumen del prismatoide | B19 V | C19 =C7/6*(C16+4*C17+C18) | D19 m3
    A20 Volumen de la peana enterrada | B20 Vp | C20 =C8^2*C7 | D20 m3
    A21 Peso de las tierras | B21 Pt | C21 =(C19-C20)*C11 | D21 daN
    A22 Peso de la solera | B22 Ps | C22 =C16*C6*C12 | D22 daN
    A23 Peso de la peana | B23 Pp | C23 =C8^2*(C7+C9)*C12 | D23 daN
    A24 Esfuerzo estabilizador | B24 Fe | C24 =C21+C22+C23 | D24 daN
    A25 Tracción admisible | B25 Fadm | C25 =C24/C13 | D25 daN
    A26 Aprovechamiento | C26 =C3/C25
    """,
    [],
)

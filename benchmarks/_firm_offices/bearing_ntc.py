from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Estado límite de falla, NTC-Cimentaciones 2004",
    """
    [ELF]
    A1 REVISIÓN DEL ESTADO LÍMITE DE FALLA - RCDF, NTC-CIMENTACIONES 2004, INCISO 3.3.1
    A2 Predio: | B2 Col. Narvarte | D2 Zapata: | E2 Z-3
    A4 I. ACCIONES Y GEOMETRÍA
    A5 ΣQ·Fc | B5 88 | C5 t | D5 Suma de acciones verticales factorizadas
    A6 B | B6 2 | C6 m | D6 Ancho del cimiento
    A7 L | B7 2.6 | C7 m | D7 Longitud del cimiento
    A8 Df | B8 1.3 | C8 m | D8 Profundidad de desplante
    A9 e | B9 0.12 | C9 m | D9 Excentricidad en la dirección del ancho
    A11 II. SUELO (φ = 0: cohesivo; φ > 0: friccionante, sin cohesión)
    A12 cu | B12 4.5 | C12 t/m² | D12 Cohesión aparente, ensaye triaxial UU
    A13 φ | B13 32 | C13 ° | D13 Ángulo de fricción interna de diseño
    A14 γm | B14 1.65 | C14 t/m³ | D14 Peso volumétrico total
    A15 γsat | B15 1.85 | C15 t/m³ | D15 Peso volumétrico saturado
    A16 NAF | B16 2.2 | C16 m | D16 Profundidad del nivel freático
    A17 FR | B17 0.35 | D17 Factor de resistencia
    A19 III. CÁLCULO
    A20 B' | B20 =B6-2*B9 | C20 m | D20 Ancho reducido
    A21 pv | B21 =B14*MIN(B8,B16)+B15*MAX(B8-B16,0) | C21 t/m² | D21 Presión vertical total al desplante
    A22 u | B22 =MAX(B8-B16,0)*1 | C22 t/m² | D22 Presión de poro
    A23 p'v | B23 =B21-B22 | C23 t/m² | D23 Presión vertical efectiva
    A24 Z | B24 =MIN(MAX(B16-B8,0),B20) | C24 m | D24 Del desplante al agua, no mayor que el ancho
    A25 γ | B25 =(B15-1)+B24/B20*(B14-(B15-1)) | C25 t/m³ | D25 Peso volumétrico de cálculo
    A26 Nc | B26 =5.14*(1+0.25*MIN(B8/B20,2)+0.25*MIN(B20/B7,1))
    A27 Nq0 | B27 =EXP(PI()*TAN(B13*PI()/180))*TAN((45+B13/2)*PI()/180)^2 | D27 Cimiento largo
    A28 Nγ0 | B28 =2*(B27+1)*TAN(B13*PI()/180) | D28 Cimiento largo
    A29 Nq | B29 =B27*(1+B20/B7*TAN(B13*PI()/180)) | D29 Corregido por forma
    A30 Nγ | B30 =B28*(1-0.4*B20/B7) | D30 Corregido por forma
    A31 r | B31 =IF(B13=0,B12*B26*B17+B21,(B23*(B29-1)+B25*B20*B30/2)*B17+B21) | C31 t/m² | D31 Capacidad de carga reducida
    A33 IV. DESIGUALDAD
    A34 ΣQ·Fc/A | B34 =B5/(B20*B7) | C34 t/m² | D34 =IF(B34<B31,"SE CUMPLE","NO SE CUMPLE")
    """,
    [
        Fault("ELF!B20", "2*B9", "B9"),
        Fault("ELF!B30", "1-0.4", "1+0.4"),
        Fault("ELF!B31", "B23*(B29-1)", "B21*(B29-1)"),
        Fault("ELF!B26", "0.25*MIN(B8/B20,2)", "0.25*MIN(B20/B8,2)"),
    ],
)

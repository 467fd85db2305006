from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Consolidación por subcapas, Bogotá",
    """
    [Entrada]
    A1 ESTUDIO DE SUELOS - EDIFICIO CEDRITOS, BOGOTÁ D.C.
    A2 Anexo 5. Asentamientos por consolidación (NSR-10, Título H)
    A4 PARÁMETRO | B4 SÍMBOLO | C4 VALOR | D4 UNIDAD
    A5 Ancho del cimiento | B5 B | C5 2 | D5 m
    A6 Longitud del cimiento | B6 L | C6 2.5 | D6 m
    A7 Profundidad de cimentación | B7 Df | C7 1.5 | D7 m
    A8 Esfuerzo neto aplicado | B8 qn | C8 70 | D8 kPa
    A10 Espesor compresible bajo el cimiento | B10 H | C10 4 | D10 m
    A11 Peso unitario total | B11 γt | C11 16.5 | D11 kN/m3
    A12 Relación de vacíos | B12 e0 | C12 1.45 | D12 -
    A13 Índice de compresión | B13 Cc | C13 0.58 | D13 -
    A14 Índice de recompresión | B14 Cr | C14 0.08 | D14 -
    A15 Relación de sobreconsolidación | B15 RSC | C15 1.6 | D15 -
    A16 Profundidad del nivel freático | B16 NF | C16 2.5 | D16 m
    A17 Peso unitario del agua | B17 γw | C17 9.81 | D17 kN/m3
    [Subcapas]
    A1 CÁLCULO POR SUBCAPAS - DISTRIBUCIÓN 2V:1H
    A3 Subcapa | B3 Hi | C3 z bajo cimiento | D3 Prof. media | E3 σ'vo | F3 σ'p | G3 Δσv | H3 σ'vf | I3 ρ recompresión | J3 ρ virgen | K3 ρ subcapa
    B4 (m) | C4 (m) | D4 (m) | E4 (kPa) | F4 (kPa) | G4 (kPa) | H4 (kPa) | I4 (mm) | J4 (mm) | K4 (mm)
    A5 1 | B5 =Entrada!$C$10/4 | C5 =B5/2 | D5 =Entrada!$C$7+C5 | E5 =Entrada!$C$11*D5-Entrada!$C$17*MAX(D5-Entrada!$C$16,0) | F5 =E5*Entrada!$C$15 | G5 =Entrada!$C$8*Entrada!$C$5*Entrada!$C$6/((Entrada!$C$5+C5)*(Entrada!$C$6+C5)) | H5 =E5+G5 | I5 =Entrada!$C$14*B5/(1+Entrada!$C$12)*LOG(MIN(H5,F5)/E5)*1000 | J5 =IF(H5>F5,Entrada!$C$13*B5/(1+Entrada!$C$12)*LOG(H5/F5)*1000,0) | K5 =I5+J5
    A6 2 | B6 =Entrada!$C$10/4 | C6 =C5+(B5+B6)/2 | D6 =Entrada!$C$7+C6 | E6 =Entrada!$C$11*D6-Entrada!$C$17*MAX(D6-Entrada!$C$16,0) | F6 =E6*Entrada!$C$15 | G6 =Entrada!$C$8*Entrada!$C$5*Entrada!$C$6/((Entrada!$C$5+C6)*(Entrada!$C$6+C6)) | H6 =E6+G6 | I6 =Entrada!$C$14*B6/(1+Entrada!$C$12)*LOG(MIN(H6,F6)/E6)*1000 | J6 =IF(H6>F6,Entrada!$C$13*B6/(1+Entrada!$C$12)*LOG(H6/F6)*1000,0) | K6 =I6+J6
    A7 3 | B7 =Entrada!$C$10/4 | C7 =C6+(B6+B7)/2 | D7 =Entrada!$C$7+C7 | E7 =Entrada!$C$11*D7-Entrada!$C$17*MAX(D7-Entrada!$C$16,0) | F7 =E7*Entrada!$C$15 | G7 =Entrada!$C$8*Entrada!$C$5*Entrada!$C$6/((Entrada!$C$5+C7)*(Entrada!$C$6+C7)) | H7 =E7+G7 | I7 =Entrada!$C$14*B7/(1+Entrada!$C$12)*LOG(MIN(H7,F7)/E7)*1000 | J7 =IF(H7>F7,Entrada!$C$13*B7/(1+Entrada!$C$12)*LOG(H7/F7)*1000,0) | K7 =I7+J7
    A8 4 | B8 =Entrada!$C$10/4 | C8 =C7+(B7+B8)/2 | D8 =Entrada!$C$7+C8 | E8 =Entrada!$C$11*D8-Entrada!$C$17*MAX(D8-Entrada!$C$16,0) | F8 =E8*Entrada!$C$15 | G8 =Entrada!$C$8*Entrada!$C$5*Entrada!$C$6/((Entrada!$C$5+C8)*(Entrada!$C$6+C8)) | H8 =E8+G8 | I8 =Entrada!$C$14*B8/(1+Entrada!$C$12)*LOG(MIN(H8,F8)/E8)*1000 | J8 =IF(H8>F8,Entrada!$C$13*B8/(1+Entrada!$C$12)*LOG(H8/F8)*1000,0) | K8 =I8+J8
    H10 Asentamiento total por consolidación (mm) | K10 =SUM(K5:K8)
    H11 Asentamiento admisible (mm) | K11 100
    H12 Chequeo | K12 =IF(K10<=K11,"CUMPLE","NO CUMPLE")
    """,
    [
        Fault("Subcapas!J7", "LOG(H7/F7)", "LN(H7/F7)"),
        Fault("Subcapas!K10", "K5:K8", "K5:K7"),
        Fault("Subcapas!G5", "(Entrada!$C$6+C5)", "(Entrada!$C$6+D5)"),
        Fault("Subcapas!I5", "MIN(H5,F5)", "F5"),
    ],
)

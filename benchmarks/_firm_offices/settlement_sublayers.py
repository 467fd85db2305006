from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Asiento edométrico por subcapas, Sevilla",
    """
    [Datos]
    A1 ANEJO 4. ESTIMACIÓN DE ASIENTOS (MÉTODO EDOMÉTRICO)
    A3 Cimentación
    A4 Ancho de la zapata, B (m) | B4 2.5
    A5 Longitud de la zapata, L (m) | B5 3.5
    A6 Presión neta transmitida, qneta (kPa) | B6 160
    A7 Profundidad del plano de apoyo, D (m) | B7 1.4
    A9 Terreno
    A10 Profundidad del nivel freático (m) | B10 2.2
    A11 Peso específico aparente, γap (kN/m³) | B11 18.5
    A12 Peso específico saturado, γsat (kN/m³) | B12 19.8
    A13 Peso específico del agua, γw (kN/m³) | B13 9.81
    A14 Nivel compresible: arcillas grises (sondeo S-2)
    A15 Profundidad del techo (m) | B15 2.6
    A16 Potencia del nivel, H (m) | B16 4.5
    A17 Índice de poros inicial, e0 | B17 0.79
    A18 Índice de compresión, Cc | B18 0.22
    A19 Índice de entumecimiento, Cs | B19 0.035
    A20 Presión de preconsolidación, σ'p (kPa) | B20 180
    [Asientos]
    A1 Asiento bajo el centro de la zapata. Tensiones según Boussinesq
    A2 B/2 (m) | B2 =Datos!B4/2 | C2 L/2 (m) | D2 =Datos!B5/2
    A4 Subcapa | B4 Espesor | C4 Prof. media | D4 z bajo apoyo | E4 σv0 | F4 u | G4 σ'v0 | H4 R | I4 Iz | J4 Δσ | K4 σ'vf | L4 σ'p cálculo | M4 Δe | N4 Asiento
    B5 (m) | C5 (m) | D5 (m) | E5 (kPa) | F5 (kPa) | G5 (kPa) | H5 (m) | J5 (kPa) | K5 (kPa) | L5 (kPa) | N5 (mm)
    A6 1 | B6 =Datos!$B$16/3 | C6 =Datos!$B$15+(A6-0.5)*B6 | D6 =C6-Datos!$B$7
    E6 =Datos!$B$11*MIN(C6,Datos!$B$10)+Datos!$B$12*MAX(C6-Datos!$B$10,0) | F6 =Datos!$B$13*MAX(C6-Datos!$B$10,0) | G6 =E6-F6
    H6 =SQRT($B$2^2+$D$2^2+D6^2) | I6 =2/PI()*(ATAN($B$2*$D$2/(D6*H6))+$B$2*$D$2*D6/H6*(1/($B$2^2+D6^2)+1/($D$2^2+D6^2)))
    J6 =Datos!$B$6*I6 | K6 =G6+J6 | L6 =MAX(Datos!$B$20,G6)
    M6 =IF(K6<=L6,Datos!$B$19*LOG10(K6/G6),Datos!$B$19*LOG10(L6/G6)+Datos!$B$18*LOG10(K6/L6)) | N6 =M6/(1+Datos!$B$17)*B6*1000
    A7 2 | B7 =Datos!$B$16/3 | C7 =Datos!$B$15+(A7-0.5)*B7 | D7 =C7-Datos!$B$7
    E7 =Datos!$B$11*MIN(C7,Datos!$B$10)+Datos!$B$12*MAX(C7-Datos!$B$10,0) | F7 =Datos!$B$13*MAX(C7-Datos!$B$10,0) | G7 =E7-F7
    H7 =SQRT($B$2^2+$D$2^2+D7^2) | I7 =2/PI()*(ATAN($B$2*$D$2/(D7*H7))+$B$2*$D$2*D7/H7*(1/($B$2^2+D7^2)+1/($D$2^2+D7^2)))
    J7 =Datos!$B$6*I7 | K7 =G7+J7 | L7 =MAX(Datos!$B$20,G7)
    M7 =IF(K7<=L7,Datos!$B$19*LOG10(K7/G7),Datos!$B$19*LOG10(L7/G7)+Datos!$B$18*LOG10(K7/L7)) | N7 =M7/(1+Datos!$B$17)*B7*1000
    A8 3 | B8 =Datos!$B$16/3 | C8 =Datos!$B$15+(A8-0.5)*B8 | D8 =C8-Datos!$B$7
    E8 =Datos!$B$11*MIN(C8,Datos!$B$10)+Datos!$B$12*MAX(C8-Datos!$B$10,0) | F8 =Datos!$B$13*MAX(C8-Datos!$B$10,0) | G8 =E8-F8
    H8 =SQRT($B$2^2+$D$2^2+D8^2) | I8 =2/PI()*(ATAN($B$2*$D$2/(D8*H8))+$B$2*$D$2*D8/H8*(1/($B$2^2+D8^2)+1/($D$2^2+D8^2)))
    J8 =Datos!$B$6*I8 | K8 =G8+J8 | L8 =MAX(Datos!$B$20,G8)
    M8 =IF(K8<=L8,Datos!$B$19*LOG10(K8/G8),Datos!$B$19*LOG10(L8/G8)+Datos!$B$18*LOG10(K8/L8)) | N8 =M8/(1+Datos!$B$17)*B8*1000
    L10 Asiento total (mm) | N10 =SUM(N6:N8)
    L11 Asiento total (cm) | N11 =N10/10
    """,
    [
        Fault("Asientos!N10", "N6:N8", "N6:N7"),
        Fault("Asientos!M6", "+Datos!$B$18*", "+Datos!$B$19*"),
        Fault("Asientos!G7", "E7-F7", "E7"),
        Fault("Asientos!N6", "/(1+Datos!$B$17)", "/Datos!$B$17"),
    ],
)

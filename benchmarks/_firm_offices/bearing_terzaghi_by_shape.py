from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Terzaghi con tipo de zapata, Honduras",
    """
    [Valor soporte]
    A1 GEOTECNIA Y PAVIMENTOS S. DE R.L. - TEGUCIGALPA
    A2 VALOR SOPORTE DEL SUELO SEGÚN TERZAGHI (FALLA GENERAL)
    A4 Tipo de zapata: | C4 Cuadrada | D4 Corrida, Cuadrada o Circular
    A5 Ancho o diámetro (B): | C5 1.5 | D5 m
    A6 Nivel de desplante (Df): | C6 1.4 | D6 m
    A7 Cohesión (c): | C7 0.18 | D7 kg/cm²
    A8 Fricción interna (φ): | C8 24 | D8 grados, entero
    A9 Peso volumétrico húmedo (γh): | C9 1720 | D9 kg/m³
    A10 Peso volumétrico saturado (γsat): | C10 1930 | D10 kg/m³
    A11 Profundidad del agua (Dw): | C11 5 | D11 m
    A12 Factor de seguridad (FS): | C12 3
    F3 Factores
    F4 a | G4 =EXP((0.75*PI()-RADIANS(C8)/2)*TAN(RADIANS(C8)))
    F5 Nq | G5 =G4^2/(2*COS(RADIANS(45+C8/2))^2)
    F6 Nc | G6 =IF(C8>0,(G5-1)/TAN(RADIANS(C8)),5.7)
    F7 Nγ | G7 =VLOOKUP(C8,Tabla!A3:B48,2,FALSE)
    F8 Sc | G8 =IF(C4="Corrida",1,1.3)
    F9 Sγ | G9 =IF(C4="Corrida",1,IF(C4="Cuadrada",0.8,0.6))
    A14 Peso sumergido (γ'): | C14 =C10-1000 | D14 kg/m³
    A15 Sobrecarga (q): | C15 =IF(C11>=C6,C9*C6,C9*C11+C14*(C6-C11))/10000 | D15 kg/cm²
    A16 Peso efectivo en la cuña (γe): | C16 =C14+(C9-C14)*MAX(0,MIN(1,(C11-C6)/C5)) | D16 kg/m³
    A18 Aporte de la cohesión: | C18 =G8*C7*G6 | D18 kg/cm²
    A19 Aporte de la sobrecarga: | C19 =C15*G5 | D19 kg/cm²
    A20 Aporte del peso del suelo: | C20 =0.5*G9*C16*C5*G7/10000 | D20 kg/cm²
    A21 Capacidad de carga última (qu): | C21 =SUM(C18:C20) | D21 kg/cm²
    A22 Valor soporte admisible (qa): | C22 =C21/C12 | D22 kg/cm²
    [Tabla]
    A1 Nγ de Terzaghi (Kumbhojkar, 1993, en Das)
    A2 φ | B2 Nγ
    A3 0 | B3 0
    A4 1 | B4 0.01
    A5 2 | B5 0.04
    A6 3 | B6 0.06
    A7 4 | B7 0.1
    A8 5 | B8 0.14
    A9 6 | B9 0.2
    A10 7 | B10 0.27
    A11 8 | B11 0.35
    A12 9 | B12 0.44
    A13 10 | B13 0.56
    A14 11 | B14 0.69
    A15 12 | B15 0.85
    A16 13 | B16 1.04
    A17 14 | B17 1.26
    A18 15 | B18 1.52
    A19 16 | B19 1.82
    A20 17 | B20 2.18
    A21 18 | B21 2.59
    A22 19 | B22 3.07
    A23 20 | B23 3.64
    A24 21 | B24 4.31
    A25 22 | B25 5.09
    A26 23 | B26 6
    A27 24 | B27 7.08
    A28 25 | B28 8.34
    A29 26 | B29 9.84
    A30 27 | B30 11.6
    A31 28 | B31 13.7
    A32 29 | B32 16.18
    A33 30 | B33 19.13
    A34 31 | B34 22.65
    A35 32 | B35 26.87
    A36 33 | B36 31.94
    A37 34 | B37 38.04
    A38 35 | B38 45.41
    A39 36 | B39 54.36
    A40 37 | B40 65.27
    A41 38 | B41 78.61
    A42 39 | B42 95.03
    A43 40 | B43 115.31
    A44 41 | B44 140.51
    A45 42 | B45 171.99
    A46 43 | B46 211.56
    A47 44 | B47 261.6
    A48 45 | B48 325.34
    """,
    [
        Fault("Valor soporte!G5", "45+C8/2", "45-C8/2"),
        Fault("Valor soporte!C20", "/10000", "/1000"),
        Fault("Valor soporte!C15", "C14*(C6-C11)", "C14*C6"),
        Fault("Valor soporte!G8", '"Corrida"', '"Circular"'),
    ],
)

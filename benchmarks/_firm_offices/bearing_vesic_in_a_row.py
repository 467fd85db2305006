from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Capacidad portante, Vesic, Medellín",
    """
    [Portante]
    B2 CAPACIDAD PORTANTE DE FUNDACIONES SUPERFICIALES | H2 Código: FT-GEO-07
    B3 Método de Vesic (1973), carga vertical centrada | H3 Versión 4
    B5 c' [kPa] | C5 φ' [°] | D5 γ [kN/m³] | E5 γsat [kN/m³] | F5 N.F. [m] | G5 B [m] | H5 L [m] | I5 Df [m] | J5 FSICP
    B6 14 | C6 27 | D6 17.5 | E6 19 | F6 2 | G6 1.8 | H6 2.4 | I6 1.5 | J6 3
    B8 Auxiliares
    B9 tan φ | D9 =TAN(RADIANS(C6))
    B10 sen φ | D10 =SIN(RADIANS(C6))
    B11 k | D11 =IF(I6/G6<=1,I6/G6,ATAN(I6/G6))
    B12 Peso unitario sumergido, γ' | D12 =E6-9.81 | E12 kN/m³
    B13 Esfuerzo efectivo en la base, σ'D | D13 =IF(F6<I6,F6*D6+(I6-F6)*D12,I6*D6) | E13 kPa
    B14 Peso unitario corregido, γ* | D14 =IF(F6>=I6+G6,D6,IF(F6>I6,D12+(F6-I6)*(D6-D12)/G6,D12)) | E14 kN/m³
    B16 Factores de capacidad | E16 Factores de forma | H16 Factores de profundidad
    B17 Nc | C17 =IF(C6=0,PI()+2,(C18-1)/D9) | E17 Fcs | F17 =1+G6/H6*C18/C17 | H17 Fcd | I17 =1+0.4*D11
    B18 Nq | C18 =EXP(PI()*D9)*(1+D10)/(1-D10) | E18 Fqs | F18 =1+G6/H6*D9 | H18 Fqd | I18 =1+2*D9*(1-D10)^2*D11
    B19 Nγ | C19 =2*(C18+1)*D9 | E19 Fγs | F19 =1-0.4*G6/H6 | H19 Fγd | I19 1
    B21 Capacidad portante última, qu | E21 =B6*C17*F17*I17+D13*C18*F18*I18+0.5*D14*G6*C19*F19*I19 | F21 kPa
    B22 Capacidad última neta, qu,neta | E22 =E21-D13 | F22 kPa
    B23 Capacidad admisible neta, qa,neta | E23 =E22/J6 | F23 kPa
    """,
    [
        Fault("Portante!D11", "ATAN(I6/G6)", "DEGREES(ATAN(I6/G6))"),
        Fault("Portante!I18", "(1-D10)^2", "(1-D10^2)"),
        Fault("Portante!F17", "C18/C17", "C17/C18"),
        Fault("Portante!E21", "D13*C18", "D6*1.5*C18"),
    ],
)

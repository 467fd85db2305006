from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "VALOR SOPORTE DEL SUELO - MEYERHOF (1963)",
    """
    [VS]
    A1 VALOR SOPORTE DEL SUELO - MEYERHOF (1963)
    A2 Proyecto: Escuela de dos niveles, Chimaltenango, Guatemala
    A4 Base de zapata | B4 B = | D4 1.5 | E4 m
    A5 Largo de zapata | B5 L = | D5 1.8 | E5 m
    A6 Desplante | B6 Df = | D6 1.3 | E6 m
    A7 Cohesión (triaxial) | B7 Cu = | D7 0.22 | E7 kg/cm²
    A8 Ángulo de fricción interna | B8 Ø = | D8 27.5 | E8 °
    A9 Peso específico del suelo | B9 γs = | D9 1.48 | E9 Ton/m³
    A10 Peso específico saturado | B10 γsat = | D10 1.76 | E10 Ton/m³
    A11 Profundidad del manto freático | B11 NF = | D11 10 | E11 m
    A12 Inclinación de la carga con la vertical | B12 θ = | D12 5 | E12 °
    A13 Factor de seguridad | B13 Fs = | D13 3
    G4 Coeficiente pasivo | H4 Kp | I4 =TAN((45+D8/2)*PI()/180)^2
    G5 Factor de flujo de carga | H5 Nq | I5 =I4*EXP(PI()*TAN(D8*PI()/180))
    G6 Factor de cohesión | H6 Nc | I6 =IF(D8>0,(I5-1)/TAN(D8*PI()/180),5.14)
    G7 Factor de peso | H7 Nγ | I7 =(I5-1)*TAN(1.4*D8*PI()/180)
    G8 Forma | H8 sc | I8 =1+0.2*I4*D4/D5
    G9 Forma | H9 sq = sγ | I9 =IF(D8>10,1+0.1*I4*D4/D5,1)
    G10 Profundidad | H10 dc | I10 =1+0.2*SQRT(I4)*D6/D4
    G11 Profundidad | H11 dq = dγ | I11 =IF(D8>10,1+0.1*SQRT(I4)*D6/D4,1)
    G12 Inclinación | H12 ic = iq | I12 =(1-D12/90)^2
    G13 Inclinación | H13 iγ | I13 =IF(D8>D12,(1-D12/D8)^2,0)
    G14 Presión de sobrecarga | H14 q | I14 =D10*D6-(D10-D9)*MIN(D11,D6)-MAX(0,D6-D11) | J14 Ton/m²
    G15 Peso en la cuña de falla | H15 γe | I15 =IF(D11>=D6+D4,D9,(D9*MAX(D11-D6,0)+(D10-1)*(D4-MAX(D11-D6,0)))/D4) | J15 Ton/m³
    G16 Valor soporte último | H16 qo | I16 =D7*10*I6*I8*I10*I12+I14*I5*I9*I11*I12+0.5*I15*D4*I7*I9*I11*I13 | J16 Ton/m²
    G17 Valor soporte de diseño | H17 Vs | I17 =I16/D13 | J17 Ton/m²
    """,
    [
        Fault("VS!I16", "*10*", "*"),
        Fault("VS!I10", "SQRT(I4)", "I4"),
        Fault("VS!I15", "(D10-1)", "D10"),
        Fault("VS!I12", "^2", ""),
    ],
)

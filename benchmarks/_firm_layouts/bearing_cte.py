from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "CTE, presión de hundimiento",
    """
    [DB SE-C]
    A1 Presión de hundimiento según el CTE DB SE-C, 4.3.2
    A3 Cohesión efectiva, ck (kN/m2) | B3 8
    A4 Ángulo de rozamiento interno, φk (º) | B4 30
    A5 Peso específico aparente, γap (kN/m3) | B5 19
    A6 Peso específico sumergido, γ' (kN/m3) | B6 10
    A7 Ancho, B (m) | B7 2
    A8 Largo, L (m) | B8 2.8
    A9 Profundidad de apoyo, D (m) | B9 2.2
    A10 Distancia del nivel freático bajo el plano de apoyo, z (m) | B10 4
    A11 Axil, V (kN) | B11 900
    A12 Esfuerzo horizontal, H (kN) | B12 120
    A13 Momento, M (kN·m) | B13 90
    A14 Coeficiente parcial, γR | B14 3
    D3 B* (m) | E3 =B7-2*B13/B11
    D4 tg δ | E4 =B12/B11
    D5 Nq | E5 =(1+SIN(RADIANS(B4)))/(1-SIN(RADIANS(B4)))*EXP(PI()*TAN(RADIANS(B4)))
    D6 Nc | E6 =IF(B4=0,5.14,(E5-1)/TAN(RADIANS(B4)))
    D7 Nγ | E7 =1.5*(E5-1)*TAN(RADIANS(B4))
    D8 sc | E8 =1+0.2*E3/B8
    D9 sq | E9 =1+1.5*TAN(RADIANS(B4))*E3/B8
    D10 sγ | E10 =1-0.3*E3/B8
    D11 dc | E11 =IF(B9<2,1,1+0.34*ATAN(MIN(B9/E3,2)))
    D12 dq | E12 =IF(OR(B9<2,B4=0),1,1+2*E5/E6*(1-SIN(RADIANS(B4)))^2*ATAN(MIN(B9,2*E3)/E3))
    D13 iq | E13 =IF(B4=0,1,(1-0.7*E4)^3)
    D14 iγ | E14 =(1-E4)^3
    D15 ic | E15 =IF(B4=0,0.5*(1+SQRT(1-B12/(E3*B8*B3))),(E13*E5-1)/(E5-1))
    D16 q0k (kN/m2) | E16 =B5*B9
    D17 γk (kN/m3) | E17 =B6+MIN(B10/E3,1)*(B5-B6)
    D18 qh (kN/m2) | E18 =B3*E6*E11*E8*E15+E16*E5*E12*E9*E13+0.5*E3*E17*E7*E10*E14
    D19 Rd (kN/m2) | E19 =E18/B14
    """,
    [],
)

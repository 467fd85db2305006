from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "ASENTAMIENTOS DIFERIDOS POR ESTRATO (BOUSSINESQ) - San Pedro Sula",
    """
    [Asentamientos]
    A1 ASENTAMIENTOS DIFERIDOS POR ESTRATO (BOUSSINESQ) - San Pedro Sula
    A3 Ancho de zapata, B | C3 2 | D3 m
    A4 Largo de zapata, L | C4 2.5 | D4 m
    A5 Profundidad de desplante, Df | C5 1.5 | D5 m
    A6 Presión neta, qn | C6 1.1 | D6 kg/cm²
    A7 Nivel freático, NF | C7 3 | D7 m
    A8 Peso volumétrico húmedo, γh | C8 1.72 | D8 t/m³
    A9 Peso volumétrico saturado, γsat | C9 1.86 | D9 t/m³
    A10 Relación L/B, m1 | C10 =C4/C3
    A13 H (m) | A14 1
    B13 e0 | B14 0.95
    C13 Cc | C14 0.29
    D13 Cs | D14 0.04
    E13 OCR | E14 2.5
    F13 z bajo desplante (m) | F14 =A14/2
    G13 σ'o (kg/cm²) | G14 =(C8*MIN(C5+F14,C7)+(C9-1)*MAX(C5+F14-C7,0))/10
    H13 σ'c (kg/cm²) | H14 =E14*G14
    I13 n1 | I14 =F14/(C3/2)
    J13 Iz centro | J14 =2/PI()*(C10*I14/SQRT(1+C10^2+I14^2)*(1+C10^2+2*I14^2)/((1+I14^2)*(C10^2+I14^2))+ASIN(C10/(SQRT(C10^2+I14^2)*SQRT(1+I14^2))))
    K13 Δσ (kg/cm²) | K14 =C6*J14
    L13 δ (cm) | L14 =100*A14/(1+B14)*IF(G14+K14<=H14,D14*LOG((G14+K14)/G14),D14*LOG(H14/G14)+C14*LOG((G14+K14)/H14))
    A15 1.5
    B15 1.05
    C15 0.33
    D15 0.05
    E15 1.8
    F15 =A14+A15/2
    G15 =(C8*MIN(C5+F15,C7)+(C9-1)*MAX(C5+F15-C7,0))/10
    H15 =E15*G15
    I15 =F15/(C3/2)
    J15 =2/PI()*(C10*I15/SQRT(1+C10^2+I15^2)*(1+C10^2+2*I15^2)/((1+I15^2)*(C10^2+I15^2))+ASIN(C10/(SQRT(C10^2+I15^2)*SQRT(1+I15^2))))
    K15 =C6*J15
    L15 =100*A15/(1+B15)*IF(G15+K15<=H15,D15*LOG((G15+K15)/G15),D15*LOG(H15/G15)+C15*LOG((G15+K15)/H15))
    A16 2
    B16 0.88
    C16 0.26
    D16 0.035
    E16 1.6
    F16 =A14+A15+A16/2
    G16 =(C8*MIN(C5+F16,C7)+(C9-1)*MAX(C5+F16-C7,0))/10
    H16 =E16*G16
    I16 =F16/(C3/2)
    J16 =2/PI()*(C10*I16/SQRT(1+C10^2+I16^2)*(1+C10^2+2*I16^2)/((1+I16^2)*(C10^2+I16^2))+ASIN(C10/(SQRT(C10^2+I16^2)*SQRT(1+I16^2))))
    K16 =C6*J16
    L16 =100*A16/(1+B16)*IF(G16+K16<=H16,D16*LOG((G16+K16)/G16),D16*LOG(H16/G16)+C16*LOG((G16+K16)/H16))
    I18 Asentamiento total | L18 =SUM(L14:L16) | M18 cm
    """,
    [
        Fault("Asentamientos!L16", "C16", "D16"),
        Fault("Asentamientos!F15", "A15/2", "A15"),
        Fault("Asentamientos!H15", "E15", "E14"),
        Fault("Asentamientos!L18", "L16", "L15"),
    ],
)

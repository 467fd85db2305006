from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Terzaghi, falla general o local, varios anchos",
    """
    [Tabla]
    A1 CAPACIDAD ADMISIBLE PARA VARIAS ZAPATAS CUADRADAS
    A2 Cohesión (kg/cm2) | C2 0.1
    A3 Ángulo de fricción (°) | C3 27
    A4 Densidad (gr/cm3) | C4 1.75
    A5 Tipo de falla (General o Local) | C5 Local
    A6 F.S. | C6 3
    E2 c' (kg/cm2) | F2 =IF(C5="Local",2/3*C2,C2)
    E3 φ' (rad) | F3 =IF(C5="Local",ATAN(2/3*TAN(RADIANS(C3))),RADIANS(C3))
    E4 Nq | F4 =EXP(2*(3*PI()/4-F3/2)*TAN(F3))/(2*COS(PI()/4+F3/2)^2)
    E5 Nc | F5 =IF(F3=0,5.7,(F4-1)/TAN(F3))
    E6 Nγ | F6 =2*(F4+1)*TAN(F3)/(1+0.4*SIN(4*F3))
    A8 Df (m) | B8 B (m) | C8 qu (kg/cm2) | D8 qadm (kg/cm2)
    A9 1 | B9 1 | A10 1 | B10 1.5 | A11 1.5 | B11 1.5 | A12 1.5 | B12 2
    C9 =1.3*$F$2*$F$5+($C$4*A9*$F$4+0.4*$C$4*B9*$F$6)/10 | D9 =C9/$C$6
    C10 =1.3*$F$2*$F$5+($C$4*A10*$F$4+0.4*$C$4*B10*$F$6)/10 | D10 =C10/$C$6
    C11 =1.3*$F$2*$F$5+($C$4*A11*$F$4+0.4*$C$4*B11*$F$6)/10 | D11 =C11/$C$6
    C12 =1.3*$F$2*$F$5+($C$4*A12*$F$4+0.4*$C$4*B12*$F$6)/10 | D12 =C12/$C$6
    """,
    [Fault("Tabla!D11", "C11", "C10")],
)

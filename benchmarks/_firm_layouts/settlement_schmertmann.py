from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Schmertmann",
    """
    [Arena]
    A1 Asentamiento en arena, Schmertmann (1978), zapata cuadrada
    A2 Presión de contacto, q (kPa) | C2 200
    A3 Ancho, B (m) | C3 2.5
    A4 Desplante, Df (m) | C4 1.2
    A5 Peso volumétrico (kN/m3) | C5 18
    A6 Tiempo, t (años) | C6 10
    E2 Sobrecarga en el desplante (kPa) | G2 =C5*C4
    E3 Presión neta (kPa) | G3 =C2-G2
    E4 Izp | G4 =0.5+0.1*SQRT(G3/(C5*(C4+C3/2)))
    E5 C1 | G5 =MAX(0.5,1-0.5*G2/G3)
    E6 C2 | G6 =1+0.2*LOG10(C6/0.1)
    A8 Capa | B8 Δz (m) | C8 qc (kPa) | D8 Es (kPa) | E8 z (m) | F8 Iz | G8 Iz·Δz/Es
    A9 1 | B9 1.25 | C9 3500 | E9 =B9/2
    A10 2 | B10 1.25 | C10 5000 | E10 =B9+B10/2
    A11 3 | B11 2.5 | C11 8000 | E11 =B9+B10+B11/2
    D9 =2.5*C9 | F9 =IF(E9<=$C$3/2,0.1+($G$4-0.1)*E9/($C$3/2),MAX(0,$G$4*(2*$C$3-E9)/(1.5*$C$3))) | G9 =F9*B9/D9
    D10 =2.5*C10 | F10 =IF(E10<=$C$3/2,0.1+($G$4-0.1)*E10/($C$3/2),MAX(0,$G$4*(2*$C$3-E10)/(1.5*$C$3))) | G10 =F10*B10/D10
    D11 =2.5*C11 | F11 =IF(E11<=$C$3/2,0.1+($G$4-0.1)*E11/($C$3/2),MAX(0,$G$4*(2*$C$3-E11)/(1.5*$C$3))) | G11 =F11*B11/D11
    A13 Asentamiento (mm) | C13 =1000*G5*G6*G3*SUM(G9:G11)
    """,
    [Fault("Arena!G3", "C2", "C3")],
)

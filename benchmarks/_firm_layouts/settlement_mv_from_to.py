from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Capas con mv, de la superficie",
    """
    [mv]
    A1 Hundimiento con el coeficiente de compresibilidad volumétrica
    A2 Presión neta (kg/cm2) | C2 0.9
    A3 Diámetro del tanque (m) | C3 6
    A4 Desplante (m) | C4 1
    A6 Capa | B6 De (m) | C6 A (m) | D6 mv (cm2/kg) | E6 Espesor (cm) | F6 z (m) | G6 I | H6 Δp (kg/cm2) | I6 δ (cm)
    A7 1 | B7 1 | C7 2.5 | D7 0.021
    A8 2 | B8 2.5 | C8 5 | D8 0.034
    A9 3 | B9 5 | C9 8 | D9 0.018
    A10 4 | B10 8 | C10 12 | D10 0.009
    E7 =(C7-B7)*100 | F7 =(B7+C7)/2-$C$4 | G7 =1-1/(1+($C$3/2/F7)^2)^1.5 | H7 =$C$2*G7 | I7 =D7*H7*E7
    E8 =(C8-B8)*100 | F8 =(B8+C8)/2-$C$4 | G8 =1-1/(1+($C$3/2/F8)^2)^1.5 | H8 =$C$2*G8 | I8 =D8*H8*E8
    E9 =(C9-B9)*100 | F9 =(B9+C9)/2-$C$4 | G9 =1-1/(1+($C$3/2/F9)^2)^1.5 | H9 =$C$2*G9 | I9 =D9*H9*E9
    E10 =(C10-B10)*100 | F10 =(B10+C10)/2-$C$4 | G10 =1-1/(1+($C$3/2/F10)^2)^1.5 | H10 =$C$2*G10 | I10 =D10*H10*E10
    A12 Hundimiento total (cm) | I12 =SUM(I7:I10)
    """,
    [],
)

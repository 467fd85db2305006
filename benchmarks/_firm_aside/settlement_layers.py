# ruff: noqa: E501
from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Colombia, asentamientos por capas",
    """
[Datos]
A1 ASENTAMIENTOS TOTALES - ZAPATA CIRCULAR, SABANA DE BOGOTÁ
A3 Diámetro del cimiento, D [m] | C3 3
A4 Profundidad de desplante, Df [m] | C4 1.5
A5 Presión neta, qn [kPa] | C5 70
A6 Nivel freático [m] | C6 1
A7 Peso unitario húmedo [kN/m³] | C7 15
A8 Peso unitario saturado [kN/m³] | C8 16
A9 Módulo no drenado, Eu [MPa] | C9 9
A10 Relación de Poisson, ν | C10 0.5
[Capas]
A1 CONSOLIDACIÓN BAJO EL CENTRO (BOUSSINESQ)
A3 Capa | B3 H [m] | C3 e0 | D3 Cc | E3 Cr | F3 RSC | G3 z bajo la base [m] | H3 σ'v0 [kPa] | I3 σ'p [kPa] | J3 Δσ [kPa] | K3 ρc [mm]
A4 Arcilla 1 | B4 1.5 | C4 1.6 | D4 0.62 | E4 0.08 | F4 4 | G4 =B4/2
H4 =Datos!$C$7*MIN(G4+Datos!$C$4,Datos!$C$6)+(Datos!$C$8-9.81)*MAX(G4+Datos!$C$4-Datos!$C$6,0) | I4 =F4*H4 | J4 =Datos!$C$5*(1-1/(1+(Datos!$C$3/2/G4)^2)^1.5)
K4 =1000*B4/(1+C4)*IF(H4+J4<=I4,E4*LOG10((H4+J4)/H4),E4*LOG10(I4/H4)+D4*LOG10((H4+J4)/I4))
A5 Arcilla 2 | B5 2 | C5 1.9 | D5 0.8 | E5 0.1 | F5 1.4 | G5 =B4+B5/2
H5 =Datos!$C$7*MIN(G5+Datos!$C$4,Datos!$C$6)+(Datos!$C$8-9.81)*MAX(G5+Datos!$C$4-Datos!$C$6,0) | I5 =F5*H5 | J5 =Datos!$C$5*(1-1/(1+(Datos!$C$3/2/G5)^2)^1.5)
K5 =1000*B5/(1+C5)*IF(H5+J5<=I5,E5*LOG10((H5+J5)/H5),E5*LOG10(I5/H5)+D5*LOG10((H5+J5)/I5))
A6 Arcilla 3 | B6 2.5 | C6 1.8 | D6 0.74 | E6 0.09 | F6 1.1 | G6 =B4+B5+B6/2
H6 =Datos!$C$7*MIN(G6+Datos!$C$4,Datos!$C$6)+(Datos!$C$8-9.81)*MAX(G6+Datos!$C$4-Datos!$C$6,0) | I6 =F6*H6 | J6 =Datos!$C$5*(1-1/(1+(Datos!$C$3/2/G6)^2)^1.5)
K6 =1000*B6/(1+C6)*IF(H6+J6<=I6,E6*LOG10((H6+J6)/H6),E6*LOG10(I6/H6)+D6*LOG10((H6+J6)/I6))
A8 Asentamiento por consolidación [mm] | E8 =SUM(K4:K6)
A9 Asentamiento inmediato en el centro [mm] | E9 =Datos!C5*Datos!C3*(1-Datos!C10^2)/Datos!C9
A10 Asentamiento total [mm] | E10 =E8+E9
""",
    [
        Fault("Capas!K4", "D4*LOG10", "D4*LN"),
        Fault("Capas!J5", "^1.5", "^2.5"),
        Fault("Capas!I6", "F6*", "F4*"),
        Fault("Capas!E9", "C10^2", "C10"),
    ],
)

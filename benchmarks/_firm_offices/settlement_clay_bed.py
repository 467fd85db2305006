from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Asentamiento por consolidación de un manto de arcilla",
    """
    [Datos]
    B1 Asentamiento por consolidación - platea de silo
    B2 Obra: Puerto de Campana
    B4 Carga neta de servicio, P [t] | C4 420
    B5 Ancho de la platea, B [m] | C5 6
    B6 Largo de la platea, L [m] | C6 8
    B7 Profundidad de fundación, Df [m] | C7 1
    B8 Profundidad del techo del manto compresible [m] | C8 3
    B9 Espesor del manto compresible, H [m] | C9 3
    B10 Profundidad de la napa [m] | C10 1.8
    B11 Peso unitario húmedo, γh [t/m3] | C11 1.7
    B12 Peso unitario saturado, γsat [t/m3] | C12 1.82
    B13 Relación de vacíos inicial, eo | C13 1.15
    B14 Índice de compresión, Cc | C14 0.38
    B15 Índice de recompresión, Cr | C15 0.05
    B16 Presión de preconsolidación, p'c [kg/cm2] | C16 0.75
    [Cálculo]
    A1 Memoria de cálculo (Boussinesq, bajo el centro)
    A3 Profundidad del centro del manto | B3 zm = | C3 =Datos!C8+Datos!C9/2 | D3 m
    A4 Presión efectiva de tapada | B4 p'o = | C4 =IF(Datos!C10>=C3,Datos!C11*C3,Datos!C11*Datos!C10+(Datos!C12-1)*(C3-Datos!C10))/10 | D4 kg/cm2
    A5 Presión neta de contacto | B5 q = | C5 =Datos!C4/(Datos!C5*Datos!C6)/10 | D5 kg/cm2
    A6 Distancia bajo la platea | B6 z = | C6 =C3-Datos!C7 | D6 m
    B7 m1 = | C7 =Datos!C6/Datos!C5
    B8 n1 = | C8 =C6/(Datos!C5/2)
    A9 Coeficiente de influencia | B9 Ic = | C9 =2/PI()*(C7*C8/SQRT(1+C7^2+C8^2)*(1+C7^2+2*C8^2)/((1+C8^2)*(C7^2+C8^2))+ASIN(C7/(SQRT(C7^2+C8^2)*SQRT(1+C8^2))))
    A10 Incremento de presión | B10 Δp = | C10 =C5*C9 | D10 kg/cm2
    A11 Presión final | B11 p'f = | C11 =C4+C10 | D11 kg/cm2
    A12 Variación de la relación de vacíos | B12 Δe = | C12 =IF(Datos!C16<=C4,Datos!C14*LOG(C11/C4),IF(C11<=Datos!C16,Datos!C15*LOG(C11/C4),Datos!C15*LOG(Datos!C16/C4)+Datos!C14*LOG(C11/Datos!C16)))
    A13 Asentamiento por consolidación | B13 ΔH = | C13 =C12/(1+Datos!C13)*Datos!C9*100 | D13 cm
    """,
    [
        Fault("Cálculo!C12", "Datos!C14*LOG(C11/C4)", "Datos!C14*LN(C11/C4)"),
        Fault("Cálculo!C13", "(1+Datos!C13)", "Datos!C13"),
        Fault("Cálculo!C4", "(Datos!C12-1)", "Datos!C12"),
        Fault("Cálculo!C12", "Datos!C15*LOG(Datos!C16/C4)+", ""),
    ],
)

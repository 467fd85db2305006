from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Consolidación, Guatemala, Boussinesq al centro",
    """
    [Asentamiento]
    B1 LABORATORIO DE SUELOS Y CIMENTACIONES
    B2 ASENTAMIENTO POR CONSOLIDACIÓN PRIMARIA
    B3 Proyecto: | C3 Bodega, Amatitlán | F3 Pozo: | G3 PM-2
    B5 1. Cimiento | F5 2. Estrato de arcilla
    B6 Carga de servicio, P | C6 95 | D6 Ton | F6 Espesor del estrato, Hc | G6 3 | H6 m
    B7 Ancho, B | C7 2.2 | D7 m | F7 Relación de vacíos inicial, eo | G7 1.05
    B8 Largo, L | C8 3 | D8 m | F8 Índice de compresión, Cc | G8 0.34
    B9 Del desplante al techo de la arcilla, z1 | C9 1.5 | D9 m | F9 Índice de expansión, Cs | G9 0.055
    F10 Presión efectiva inicial al centro, Po | G10 6.4 | H10 Ton/m²
    F11 Presión de preconsolidación, Pc | G11 8 | H11 Ton/m²
    B13 3. Incremento de presión bajo el centro (Boussinesq)
    B14 Presión de contacto, q | C14 =C6/(C7*C8) | D14 Ton/m²
    B15 m1 = L/B | C15 =C8/C7
    B17 Punto | C17 z (m) | D17 n1 | E17 Ic | F17 Δp (Ton/m²)
    B18 Techo | C18 =C9 | D18 =C18/($C$7/2) | E18 =2/PI()*($C$15*D18/SQRT(1+$C$15^2+D18^2)*(1+$C$15^2+2*D18^2)/((1+D18^2)*($C$15^2+D18^2))+ASIN($C$15/(SQRT($C$15^2+D18^2)*SQRT(1+D18^2)))) | F18 =$C$14*E18
    B19 Centro | C19 =C9+G6/2 | D19 =C19/($C$7/2) | E19 =2/PI()*($C$15*D19/SQRT(1+$C$15^2+D19^2)*(1+$C$15^2+2*D19^2)/((1+D19^2)*($C$15^2+D19^2))+ASIN($C$15/(SQRT($C$15^2+D19^2)*SQRT(1+D19^2)))) | F19 =$C$14*E19
    B20 Fondo | C20 =C9+G6 | D20 =C20/($C$7/2) | E20 =2/PI()*($C$15*D20/SQRT(1+$C$15^2+D20^2)*(1+$C$15^2+2*D20^2)/((1+D20^2)*($C$15^2+D20^2))+ASIN($C$15/(SQRT($C$15^2+D20^2)*SQRT(1+D20^2)))) | F20 =$C$14*E20
    B22 Incremento promedio, Δp | C22 =(F18+4*F19+F20)/6 | D22 Ton/m²
    B23 Presión final, Pf | C23 =G10+C22 | D23 Ton/m²
    B25 4. Asentamiento
    B26 Caso | C26 =IF(G11<=G10,1,IF(C23<=G11,2,3)) | D26 1: normalmente consolidada; 2: solo recompresión; 3: rebasa Pc
    B27 Cambio en la relación de vacíos, Δe | C27 =IF(C26=1,G8*LOG10(C23/G10),IF(C26=2,G9*LOG10(C23/G10),G9*LOG10(G11/G10)+G8*LOG10(C23/G11)))
    B28 Asentamiento, Sc | C28 =C27/(1+G7)*G6 | D28 m
    C29 =C28*100 | D29 cm
    """,
    [
        Fault("Asentamiento!C27", "IF(C26=2,G9*", "IF(C26=2,G8*"),
        Fault("Asentamiento!C27", "LOG10(C23/G11)", "LOG10(C23/G10)"),
        Fault("Asentamiento!C28", "(1+G7)", "G7"),
        Fault("Asentamiento!C22", "4*F19", "2*F19"),
    ],
)

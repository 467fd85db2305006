from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Zapata circular, tronco de cono",
    """
    [Z]
    A1 Revisión a extracción
    B3 Tracción de diseño (kN) | C3 320
    B4 Diámetro de la zapata (m) | C4 2.6
    B5 Espesor de la zapata (m) | C5 0.45
    B6 Diámetro del fuste (m) | C6 0.6
    B7 Altura total del fuste (m) | C7 2.9
    B8 Profundidad de desplante (m) | C8 3
    B9 Ángulo de fricción del relleno (°) | C9 30
    B10 Peso unitario del relleno (kN/m3) | C10 17
    B11 Peso unitario sumergido del relleno (kN/m3) | C11 9
    B12 Altura del agua sobre el desplante (m) | C12 0
    E3 Ángulo del cono (°) | F3 =2/3*C9
    E4 Altura del cono (m) | F4 =C8-C5
    E5 Radio superior (m) | F5 =C4/2+F4*TAN(RADIANS(F3))
    E6 Volumen del cono (m3) | F6 =PI()*F4/3*((C4/2)^2+F5^2+F5*C4/2)-PI()*C6^2/4*F4
    E7 Altura del cono bajo agua (m) | F7 =MAX(C12-C5,0)
    E8 Radio al nivel del agua (m) | F8 =C4/2+F7*TAN(RADIANS(F3))
    E9 Volumen del cono bajo agua (m3) | F9 =PI()*F7/3*((C4/2)^2+F8^2+F8*C4/2)-PI()*C6^2/4*F7
    E10 Peso del suelo (kN) | F10 =(F6-F9)*C10+F9*C11
    E11 Peso propio (kN) | F11 =24*PI()/4*(C4^2*C5+C6^2*C7)
    E12 Empuje del agua (kN) | F12 =9.81*PI()/4*(C4^2*MIN(C12,C5)+C6^2*F7)
    E13 Capacidad (kN) | F13 =0.9*(F11-F12)+F10/1.5
    E14 Relación | F14 =C3/F13
    """,
    [Fault("Z!F8", "C4/2", "C4")],
)

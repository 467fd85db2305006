from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Arrancamiento con subpresión, Colombia",
    """
    [Datos]
    B2 LÍNEA DE TRANSMISIÓN A 115 kV - FUNDACIONES EN CONCRETO
    B3 Torre tipo B, sitio 47
    B5 Geometría
    B6 Ancho de la zarpa (B) | D6 2.4 | E6 m
    B7 Espesor de la zarpa (t) | D7 0.35 | E7 m
    B8 Profundidad de fundación (H) | D8 2.8 | E8 m
    B9 Lado del pedestal (b) | D9 0.5 | E9 m
    B10 Altura libre del pedestal (hl) | D10 0.25 | E10 m
    B12 Suelo y materiales
    B13 Peso unitario del lleno (γs) | D13 1700 | E13 kg/m3
    B14 Peso unitario del concreto (γc) | D14 2400 | E14 kg/m3
    B15 Peso unitario del agua (γw) | D15 1000 | E15 kg/m3
    B16 Ángulo del cono de arranque (α) | D16 20 | E16 °
    B17 Profundidad del nivel freático (NF) | D17 2.6 | E17 m
    B19 Cargas
    B20 Carga de arranque (Fz) | D20 26500 | E20 kg
    B21 Factor de seguridad mínimo | D21 1.5
    [Arranque]
    B2 VERIFICACIÓN AL ARRANQUE - MÉTODO DEL TRONCO DE PIRÁMIDE
    B4 Altura del lleno (h) | D4 =Datos!D8-Datos!D7 | E4 m
    B5 tan α | D5 =TAN(Datos!D16*PI()/180)
    B6 Lámina de agua sobre la zarpa (hw) | D6 =IF(Datos!D17<D4,D4-Datos!D17,0) | E6 m
    B8 Elemento | C8 Volumen (m3) | D8 Peso total (kg) | E8 Vol. bajo el agua (m3)
    B9 Zarpa | C9 =Datos!D6^2*Datos!D7 | D9 =C9*Datos!D14 | E9 =IF(Datos!D17>=Datos!D8,0,IF(Datos!D17>D4,Datos!D6^2*(Datos!D8-Datos!D17),C9))
    B10 Pedestal | C10 =Datos!D9^2*(D4+Datos!D10) | D10 =C10*Datos!D14 | E10 =Datos!D9^2*D6
    B11 Lleno sobre la zarpa | C11 =(Datos!D6^2-Datos!D9^2)*D4 | D11 =C11*Datos!D13 | E11 =(Datos!D6^2-Datos!D9^2)*D6
    B12 Cuñas laterales y de esquina | C12 =2*Datos!D6*D4^2*D5+4/3*D4^3*D5^2 | D12 =C12*Datos!D13 | E12 =2*Datos!D6*D6^2*D5+4/3*D6^3*D5^2
    B13 Totales | C13 =SUM(C9:C12) | D13 =SUM(D9:D12) | E13 =SUM(E9:E12)
    B15 Subpresión (U) | D15 =E13*Datos!D15 | E15 kg
    B16 Resistencia al arranque (Ra) | D16 =D13-D15 | E16 kg
    B17 Factor de seguridad al arranque | D17 =D16/Datos!D20 | E17 =IF(D17>=Datos!D21,"O.K.","AUMENTAR")
    """,
    [
        Fault("Arranque!C12", "D4^3*D5^2", "D4^3*D5"),
        Fault("Arranque!E13", "E9:E12", "E9:E11"),
        Fault("Arranque!D16", "D13-D15", "D13+D15"),
        Fault("Arranque!D9", "Datos!D14", "Datos!D13"),
    ],
)

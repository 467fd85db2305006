from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Presión admisible según la Norma E.050, Arequipa",
    """
    [Cap. Portante]
    A1 ESTUDIO DE MECÁNICA DE SUELOS CON FINES DE CIMENTACIÓN
    A2 CAPACIDAD DE CARGA Y PRESIÓN ADMISIBLE - NORMA E.050
    A3 Solicitante: | B3 Municipalidad Distrital | E3 Calicata: | F3 C-05
    A5 PARÁMETROS DEL SUELO | E5 CIMENTACIÓN
    A6 Cohesión (c) | B6 0.12 | C6 kg/cm2 | E6 Ancho (B) | F6 1.6 | G6 m
    A7 Ángulo de fricción (φ) | B7 28 | C7 ° | E7 Largo (L ≥ B) | F7 2 | G7 m
    A8 Peso unitario natural (γ) | B8 1.68 | C8 g/cm3 | E8 Prof. de desplante (Df) | F8 1.5 | G8 m
    A9 Peso unitario saturado (γsat) | B9 1.93 | C9 g/cm3 | E9 Inclinación de la carga (α) | F9 0 | G9 °
    A10 Prof. de la napa freática (Dw) | B10 7 | C10 m | E10 Factor de seguridad (FS) | F10 3
    A12 Factores de capacidad de carga | C12 Factores de forma | E12 Factores de inclinación
    A13 Nq | B13 =EXP(PI()*TAN(RADIANS(B7)))*TAN(RADIANS(45+B7/2))^2 | C13 Sc | D13 =1+0.2*F6/F7 | E13 ic = iq | F13 =(1-F9/90)^2
    A14 Nc | B14 =IF(B7>0,(B13-1)/TAN(RADIANS(B7)),5.14) | C14 Sγ | D14 =1-0.2*F6/F7 | E14 iγ | F14 =IF(F9<B7,(1-F9/B7)^2,0)
    A15 Nγ | B15 =(B13-1)*TAN(RADIANS(1.4*B7))
    A17 Corrección por napa freática
    A18 Sobrecarga efectiva (γ1·Df) | B18 =IF(B10>=F8,B8*F8,B8*B10+(B9-1)*(F8-B10)) | C18 t/m2
    A19 Peso unitario bajo el cimiento (γ2) | B19 =IF(B10>=F8+F6,B8,IF(B10<=F8,B9-1,B9-1+(B10-F8)/F6*(B8-(B9-1)))) | C19 t/m3
    A21 Capacidad de carga última (qd) | B21 =D13*F13*B6*10*B14+F13*B18*B13+0.5*D14*F14*B19*F6*B15 | C21 t/m2
    A22 PRESIÓN ADMISIBLE (qadm) | B22 =B21/F10/10 | C22 kg/cm2
    """,
    [
        Fault("Cap. Portante!B21", "B6*10*", "B6*"),
        Fault("Cap. Portante!F13", "(1-F9/90)^2", "(1-F9/90)"),
        Fault("Cap. Portante!B18", "(F8-B10)", "(B10-F8)"),
        Fault("Cap. Portante!B13", "45+B7/2", "45+B7"),
    ],
)

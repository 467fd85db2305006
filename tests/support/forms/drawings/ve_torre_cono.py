NAME = "ve_torre_cono"
SHEETS = {
    "Fund. Torre": """
LÍNEA DE TRANSMISIÓN 115 kV - FUNDACIONES DE TORRES AUTOSOPORTADAS
Verificación al arrancamiento por el método del cono de tierra

REACCIONES POR PATA
Tracción|Compresión
(kgf)|(kgf)
@T=21500|@C=27800

FUNDACIÓN
Lado de la base|Espesor de la base|Prof. de fundación|Lado del pedestal|Saliente del pedestal
(m)|(m)|(m)|(m)|(m)
@B=2.2|@h=0.4|@Df=2.6|@p=0.55|@s=0.3

SUELO Y CONCRETO
P. unitario suelo|Ángulo del cono|Esf. admisible|P. unitario concreto
(kgf/m³)|(°)|(kgf/cm²)|(kgf/m³)
@g=1600|@a=20|@qa=1.5|@gc=2500

Volumen de concreto|={B}^2*{h}+{p}^2*({Df}-{h}+{s})|m³
Lado superior del cono|={B}+2*({Df}-{h})*TAN(RADIANS({a}))|m
Volumen de tierra|=({Df}-{h})*(({B}^2+B20^2+{B}*B20)/3-{p}^2)|m³
F.S. al arrancamiento|=(B19*{gc}+B21*{g})/{T}|=IF(B22>=1.5,"VERIFICA","NO VERIFICA")
Esfuerzo transmitido|=({C}+B19*({gc}-{g}))/{B}^2/10000|kgf/cm²|=IF(B23<={qa},"VERIFICA","NO VERIFICA")
"""
}
DATA = """
T|Carga de arranque (t)|26.4|26400
C|Compresión máxima (t)|33.1|33100
B|Ancho de zapata (m)|2.5|2.5
Df|Df (m)|2.9|2.9
p|Ancho de pedestal (cm)|60|0.6
g|Peso unitario del suelo (t/m3)|1.72|1720
a|Ángulo del cono de arranque (grados)|25|25
qa|qadm (t/m2)|21|2.1
"""

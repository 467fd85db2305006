NAME = "ve_torre_arranque"
SHEETS = {
    "Arrancamiento": """
LÍNEA DE TRANSMISIÓN 230 kV GUAYANA - EL FURRIAL
VERIFICACIÓN AL ARRANCAMIENTO (MÉTODO DEL CONO)

CARGAS POR PATA (kgf)|||DIMENSIONES (m)|||SUELO
Tracción|@T=24000||Lado de la base|@B=2.4||Peso unit. (kgf/m³)|@g=1600
Compresión|@C=31000||Profundidad|@Df=2.8||Ángulo de arranque (°)|@be=25
|||Espesor de la base|@h=0.4||Presión adm. (kgf/cm²)|@qa=1.5
|||Lado del pedestal|@p=0.5

F.S. exigido|@FS=1.5

Altura de tierra|={Df}-{h}|m
Lado superior del cono|={B}+2*B12*TAN(RADIANS({be}))|m
Peso de concreto|=2400*({B}^2*{h}+{p}^2*B12)|kgf
Peso de tierra|={g}*B12*(({B}^2+B13^2+{B}*B13)/3-{p}^2)|kgf
F.S. obtenido|=(B14+B15)/{T}|=IF(B16>={FS},"CONFORME","NO CONFORME")
Presión de contacto|=({C}+B14)/{B}^2/10000|kgf/cm²|=IF(B17<={qa},"CONFORME","NO CONFORME")
""",
}
DATA = """
T|Fuerza de arranque (kN)|294.1995|30000
C|Compresión máxima (kN)|392.266|40000
B|Ancho de zapata (m)|2.7|2.7
Df|Df (m)|3.1|3.1
p|Ancho del pedestal (cm)|60|0.6
g|Peso específico del terreno (t/m3)|1.72|1720
be|Ángulo del cono (grados)|20|20
qa|qadm (t/m2)|21|2.1
"""

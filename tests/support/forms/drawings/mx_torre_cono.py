NAME = "mx_torre_cono"
SHEETS = {
    "Arranque": """
L.T. 230 kV - 2C - 1113 ACSR - TA
REVISIÓN DE ZAPATA POR ARRANCAMIENTO Y COMPRESIÓN
Estructura:|E92A21||Suelo tipo:|II

ELEMENTOS MECÁNICOS (kg)|||GEOMETRÍA (m)|||TERRENO
Tensión|@T=38500||Lado de zapata|@B=2.8||Ángulo del cono (°)|@a=20
Compresión|@C=47200||Espesor de zapata|@h=0.4||P. vol. relleno (kg/m³)|@g=1600
|||Lado del dado|@d=0.6||Cap. de carga adm. (kg/cm²)|@qa=2
|||Prof. de desplante|@Df=3
|||Saliente del dado|@s=0.3
F.S. mínimo al arranque|@FS=1.5

Volumen de concreto|={B}^2*{h}+{d}^2*({Df}-{h}+{s})|m³
Lado superior del cono|={B}+2*({Df}-{h})*TAN(RADIANS({a}))|m
Volumen de tierra|=({Df}-{h})*(({B}^2+B14^2+{B}*B14)/3-{d}^2)|m³
F.S. obtenido|=(2400*B13+{g}*B15)/{T}||=IF(B16>={FS},"BIEN","MAL")
Presión de contacto|=({C}+2400*B13+{g}*({B}^2-{d}^2)*({Df}-{h}))/{B}^2/10000|kg/cm²|=IF(B17<={qa},"BIEN","MAL")
""",
}
DATA = """
T|Fuerza de arranque (kN)|412|42012.308
C|Compresión máxima (kN)|536|54656.789
B|Ancho de zapata (cm)|320|3.2
d|Ancho del dado (cm)|70|0.7
Df|Df (m)|3.4|3.4
a|Ángulo de arrancamiento (grados)|25|25
g|γ relleno compactado (t/m3)|1.7|1700
qa|qadm (t/m2)|16|1.6
"""

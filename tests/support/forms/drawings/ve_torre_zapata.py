NAME = "ve_torre_zapata"
SHEETS = {
    "Cargas": """
ÁRBOL DE CARGAS A NIVEL DE CIMENTACIÓN - TORRE TIPO B, 115 kV
Línea Ocoa - Granada

Compresión|C|@C=28500|daN
Arranque|T|@T=22000|daN
Cortante transversal|Vt|@Vt=2600|daN
Cortante longitudinal|Vl|@Vl=1900|daN
""",
    "Suelo": """
SUELO TIPO II

Capacidad portante adm.|@qa=120|kPa
Peso unitario del relleno compactado|@g=16|kN/m³
Ángulo del cono de arranque|@be=20|°
""",
    "Zapata": """
ZAPATA DE CONCRETO POR PATA

Lado (mm)|@B=2300
Prof. de desplante (mm)|@Df=2600
Saliente del pedestal (mm)|@s=250

Momento en la base (kN·m)|=({Vt}+{Vl})/100*({Df}+{s})/1000
Presión neta máx. (kPa)|={C}/100/({B}/1000)^2+6*B7/({B}/1000)^3|=IF(B8<={qa},"SÍ","NO")
Lado en superficie (mm)|={B}+2*{Df}*TAN(RADIANS({be}))
Peso del cono (kN)|={g}*{Df}*({B}^2+B9^2+{B}*B9)/3/10^9
FS al arranque|=B10*100/{T}
""",
}
DATA = """
C|Carga de compresión (kN)|342|34200
T|Tracción (kN)|268|26800
Vt|Fuerza transversal (kN)|31.5|3150
Vl|Fuerza longitudinal (kN)|24|2400
qa|σ adm (kg/cm2)|1.5|147.09975
g|Densidad del relleno (kg/m3)|1700|16.671305
B|Ancho de la zapata (m)|2.6|2600
Df|Df (m)|2.9|2900
-|Resistividad (ohm-m)|480|
"""

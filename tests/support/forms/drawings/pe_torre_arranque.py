NAME = "pe_torre_arranque"
SHEETS = {
    "Cargas": """
L.T. 138 kV HUALLANCA - SIHUAS
CARGAS POR PATA EN LA FUNDACIÓN (kg)

Tipo de torre|S2+3
Compresión máx.|@C=28500
Tracción máx.|@T=22300
Corte transversal|@V=2900
""",
    "Fundación": """
ZAPATA CON PEDESTAL - MÉTODO DEL CONO DE ARRANQUE

GEOMETRÍA|||||SUELO TIPO II
B|Lado de la zapata|@B=2.2|m||§g|Densidad del relleno compactado|@g=1600|kg/m³
t|Peralte de la zapata|@t=0.4|m||§b|Ángulo de arranque|@be=20|°
H|Prof. de enterramiento|@H=2.6|m||σt|Presión admisble|@qa=2|kg/cm²
b|Lado del pedestal|@b=0.5|m
e|Saliente del pedestal|@e=0.3|m||CONCRETO
|||||γc|Peso unitario|@gc=2400|kg/m³

VERIFICACIÓN
Vc|Volumen de concreto|={B}^2*{t}+{b}^2*({H}-{t}+{e})|m³
B'|Lado del cono en superficie|={B}+2*({H}-{t})*TAN(RADIANS({be}))|m
Vs|Volumen de suelo|=({H}-{t})*(({B}^2+C13^2+{B}*C13)/3-{b}^2)|m³
FS|Seguridad al arranque|=(C12*{gc}+C14*{g})/{T}||=IF(C15>=1.5,"CONFORME","NO CONFORME")
p|Presión en la base|=(({C}+C12*{gc})/{B}^2+6*{V}*({H}+{e})/{B}^3)/10000|kg/cm²
|Condición|=IF(C16<={qa},"CONFORME","NO CONFORME")
""",
}
DATA = """
C|Compresión (kN)|343.23275|35000
T|Arrancamiento (kN)|274.5862|28000
V|Fuerza horizontal transversal (kN)|35.30394|3600
B|Ancho de zapata (mm)|2600|2.6
t|Espesor de zapata (mm)|450|0.45
H|Profundidad de desplante (mm)|2900|2.9
g|Peso volumétrico del relleno (t/m3)|1.55|1550
be|Ángulo del cono (°)|25|25
qa|Capacidad portante admisible (kg/cm2)|1.5|1.5
"""

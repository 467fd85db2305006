NAME = "ec_antena"
SHEETS = {
    "Cargas": """
TORRE AUTOSOPORTADA h=42 m - ESTACIÓN CERRO PILISURCO
Reacciones globales en la base (servicio)

Peso de la torre|kg|@P=8200
Corte basal|kg|@V=5400
Momento de volteo|kg·m|@M=128000
""",
    "Suelo": """
Resumen del informe geotécnico

q adm|ton/m²|@qa=14
Peso vol.|ton/m³|@g=1.55
Áng. rozamiento|°|@phi=26
""",
    "Losa": """
LOSA DE CIMENTACIÓN CUADRADA

Lado|m|@B=7
Peralte|m|@h=0.6
Desplante|m|@Df=1.8
P. esp. hormigón|ton/m³|@gc=2.4

Carga vertical total|ton|={P}/1000+{B}^2*({h}*{gc}+({Df}-{h})*{g})
Momento en el fondo|ton·m|=({M}+{V}*{Df})/1000
FS vuelco||=C8*{B}/2/C9
FS deslizamiento||=C8*TAN(RADIANS(2*{phi}/3))/{V}*1000
Presión máxima|ton/m²|=C8/{B}^2+6*C9/{B}^3|=IF(C12<={qa},"O.K.","FALLA")
""",
}
DATA = """
P|Peso propio de la torre (t)|9.65|9650
V|Fuerza cortante (t)|6.8|6800
M|Momento de vuelco (t-m)|171.5|171500
qa|Capacidad de carga admisible (kPa)|156.9064|16
g|Peso unitario del suelo (g/cm3)|1.48|1.48
phi|φ (°)|29|29
B|Ancho de la losa (m)|7.6|7.6
Df|Nivel de cimentación bajo el terreno (m)|2.1|2.1
"""

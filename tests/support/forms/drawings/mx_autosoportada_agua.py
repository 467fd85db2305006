NAME = "mx_autosoportada_agua"
SHEETS = {
    "Cargas": """
AUTOSOPORTADA DE 45 m - SITIO VILLAHERMOSA NORTE
REACCIONES POR PIERNA (de servicio)
|Compresión|Tensión|Cortante
|Ton|Ton|Ton
Máxima|@C=41|@T=33|@V=3.8
""",
    "Suelo": """
RESUMEN DE LA MECÁNICA DE SUELOS
Capacidad de carga admisible|qa|@qa=12|Ton/m2
Peso volumétrico del material|§g|@g=1.7|Ton/m3
Nivel de aguas freáticas|N.A.F.|@nf=2|m
""",
    "Zapata": """
GEOMETRÍA
Ancho (cuadrada)|B|@B=4|m
Profundidad|Df|@Df=2.8|m
Espesor de losa|e|@e=0.45|m

Peso de zapata y relleno|W|={B}^2*(2.4*{e}+{g}*({Df}-{e}))|Ton
Subpresión|U|={B}^2*MAX({Df}-{nf},0)|Ton
Seguridad a la extracción|FS|=(C6-C7)/{T}||=IF(C8>=1.5,"O.K.","NO PASA")
Esfuerzo neto máximo|q|={C}/{B}^2+6*{V}*{Df}/{B}^3|Ton/m2|=IF(C9<={qa},"O.K.","NO PASA")
""",
}
DATA = """
C|Compresión (kN)|468|47.72272
T|Tracción (kN)|385|39.259074
V|Corte (kN)|44|4.486751
qa|Presión admisible (kg/cm2)|0.95|9.5
g|Peso específico (kg/m3)|1810|1.81
nf|Profundidad del nivel freático (m)|1.3|1.3
B|Lado de zapata (m)|4.6|4.6
Df|Nivel de desplante (m)|3.1|3.1
"""

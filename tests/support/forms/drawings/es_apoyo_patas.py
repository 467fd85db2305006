NAME = "es_apoyo_patas"
SHEETS = {
    "Arranque": """
LÍNEA AÉREA 220 kV - CIMENTACIÓN DE PATAS SEPARADAS (ITC-LAT 07)
Apoyo nº|T-37

Solicitaciones por pata
Esfuerzo de arranque|||@T=38000~#,##0 "daN"
Esfuerzo de compresión|||@C=46000~#,##0 "daN"
Macizo
Diámetro del fuste|||@d=1~0.00 "m"
Diámetro de la cueva|||@D=1.7~0.00 "m"
Profundidad del hoyo|||@H=3.1~0.00 "m"
Peso específico del hormigón|||@gh=2200~0 "daN/m³"
Terreno
Peso específico de las tierras|||@g=1700~0 "daN/m³"
Ángulo de arranque de tierras|||@be=30~0"º"
Carga admisible|||@qa=3~0.0 "daN/cm²"

Radio del cono en superficie (m)|||={D}/2+{H}*TAN(RADIANS({be}))
Volumen de hormigón (m³)|||=PI()*{d}^2/4*{H}
Volumen de tierras (m³)|||=PI()*{H}/3*(D17^2+D17*{D}/2+{D}^2/4)-D18
Seguridad al arranque|||=(D18*{gh}+D19*{g})/{T}|=IF(D20>=1.5,"OK","NO VALE")
Presión en fondo (daN/cm²)|||=({C}+D18*{gh})/(PI()*{D}^2/4)/10000|=IF(D21<={qa},"OK","NO VALE")
""",
}
DATA = """
T|Tracción máx. (kN)|455|45500
C|Compresión máx. (kN)|540|54000
d|Ø fuste (mm)|1100|1.1
D|Ø cueva (mm)|1900|1.9
H|Profundidad (m)|3.45|3.45
g|Peso específico terreno (kN/m3)|18|1800
be|Ángulo del cono de arranque (º)|25|25
qa|Tensión admisible (MPa)|0.25|2.5
"""

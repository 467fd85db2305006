NAME = "mx_torre_arrancamiento"
SHEETS = {
    "Cimentación": """
REVISIÓN POR ARRANCAMIENTO, L.T. 230 kV

ELEMENTOS MECÁNICOS (kg)
|Axial|Cortante transv.|Cortante long.
Compresión|@PC=52000|@VXC=8100|@VYC=7200
Tensión|@PT=41000|@VXT=6600|@VYT=5900

ZAPATA (m)|||SUELO
Ancho|@B=3||P.V. (kg/m³)|@g=1600
Desplante|@Df=3.2||Áng. del cono (°)|@be=20
Lado del dado|@a=0.6||Cap. de carga (kg/cm²)|@qa=2

Arranque|={g}*{Df}*({B}+{Df}*TAN(RADIANS({be})))^2/{PT}+{a}^2
Presión|=({PC}/{B}^2+6*({VXC}+{VYC})*{Df}/{B}^3)/10000/{qa}
Volteo|=SQRT({VXT}^2+{VYT}^2)*{Df}
""",
}
DATA = """
PC|Carga de compresión (t)|60|60000
PT|Carga de tensión (t)|48|48000
VXC|Cortante transversal en compresión (t)|9.2|9200
VYC|Cortante longitudinal en compresión (t)|8.4|8400
VXT|Cortante transversal en tensión (t)|7.1|7100
VYT|Cortante longitudinal en tensión (t)|6.3|6300
B|B (m)|3.4|3.4
Df|Df (m)|3.5|3.5
a|Dado (cm)|70|0.7
g|Peso volumétrico (t/m3)|1.45|1450
be|Ángulo de arrancamiento (°)|15|15
qa|qa (t/m2)|14|1.4
"""

NAME = "pe_zapata_combinada"
SHEETS = {
    "Z. Combinada": """
ZAPATA COMBINADA

|Columna exterior|Columna interior|Unid.
Carga muerta|@D1=45|@D2=80|ton
Carga viva|@L1=18|@L2=35|ton
Lado|@a1=0.4|@a2=0.55|m

Distancia entre ejes|@S=5|m
Capacidad portante neta|@qa=1.8|kg/cm²
Calidad del concreto|@fc=210|kg/cm²

Resultante|={D1}+{D2}+{L1}+{L2}|ton
Longitud|=2*({a1}/2+({D2}+{L2})*{S}/B12)|m
Ancho|=B12/B13/{qa}/10|m
Vc|=1.06*SQRT({fc})*4*{a2}
""",
}
DATA = """
D1|CM col. exterior (t)|52|52
D2|CM col. interior (t)|91|91
L1|CV col. exterior (t)|21|21
L2|CV col. interior (t)|39|39
a1|Lado columna exterior (cm)|45|0.45
a2|Lado columna interior (cm)|60|0.6
S|Separación entre columnas (m)|5.6|5.6
qa|Presión admisible neta (kg/cm2)|1.5|1.5
fc|f'c (kg/cm2)|280|280
"""

NAME = "pe_combinada"
SHEETS = {
    "ZC-1": """
ZAPATA COMBINADA ZC-1
Edificio San Borja - medianera eje A

|Columna exterior|Columna interior|Und
Carga muerta|@D1=55|@D2=110|tonf
Carga viva|@L1=22|@L2=48|tonf
Lado paralelo al eje|@t1=0.5|@t2=0.65|m

Distancia entre ejes|@s=4.8|m
Esf. admisible|@qa=3|kgf/cm2
Prof. de cimentación|@Df=1.5|m
Peso esp. promedio|@g=2.1|tonf/m3
S/C sobre el piso|@sc=0.25|tonf/m2

Resultante|={D1}+{L1}+{D2}+{L2}|tonf
Esfuerzo neto|=10*{qa}-{g}*{Df}-{sc}|tonf/m2
Longitud de zapata|=2*({t1}/2+({D2}+{L2})*{s}/B15)|m
Ancho de zapata|=B15/B16/B17|m
Volado interior|=B17-{s}-({t1}+{t2})/2|m
""",
}
DATA = """
D1|PD col. exterior (t)|62.5|62.5
L1|PL col. exterior (t)|25.4|25.4
D2|PD col. interior (t)|128|128
L2|PL col. interior (t)|53.7|53.7
s|Separación de columnas a ejes (m)|5.35|5.35
qa|Capacidad portante (kg/cm2)|4|4
Df|Df (m)|1.7|1.7
sc|Sobrecarga de piso (kg/m2)|400|0.4
"""

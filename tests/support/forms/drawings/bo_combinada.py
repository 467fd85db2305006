NAME = "bo_combinada"
SHEETS = {
    "ZC-1": """
PREDIMENSIONAMIENTO DE ZAPATA COMBINADA DE Hº Aº
Proyecto: Unidad Educativa Sacaba - Cochabamba

COLUMNA EXTERIOR (C1)||||COLUMNA INTERIOR (C2)
Carga muerta:|@D1=32000|kg||Carga muerta:|@D2=51000|kg
Carga viva:|@L1=11000|kg||Carga viva:|@L2=19000|kg
Lado:|@a1=30|cm||Lado:|@a2=40|cm

DATOS GENERALES
Luz entre ejes de columnas:|@S=4.2|m
Fatiga admisible del suelo:|@qa=1.6|kg/cm2
Profundidad de fundacion:|@Df=1.8|m
Peso esp. promedio suelo-Hº:|@gm=2100|kg/m3
Sobrecarga en piso:|@sc=250|kg/m2

CALCULOS
Resultante:|={D1}+{L1}+{D2}+{L2}|kg
Fatiga neta:|={qa}-({gm}*{Df}+{sc})/10000|kg/cm2
Largo de zapata:|=2*({a1}/200+({D2}+{L2})*{S}/B17)|m
Ancho de zapata:|=B17/(B18*10000*B19)|m
Volado interior:|=B19-{S}-({a1}+{a2})/200|m|=IF(B21>=0,"CUMPLE","USAR TRAPEZOIDAL")
""",
}
DATA = """
D1|PD col. exterior (t)|38.5|38500
L1|PL col. exterior (t)|13.2|13200
D2|PD col. interior (t)|60|60000
L2|PL col. interior (t)|22.4|22400
a1|Lado C1 (m)|0.35|35
a2|Lado C2 (m)|0.45|45
S|Distancia entre columnas (m)|4.85|4.85
qa|Tensión admisible (kg/cm2)|1.9|1.9
Df|Df (m)|2.1|2.1
-|Número de pisos|4|
"""

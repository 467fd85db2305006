NAME = "hn_combinada"
SHEETS = {
    "ZC-2": """
ZAPATA COMBINADA RECTANGULAR
Edificio de aulas, San Pedro Sula||Ejes A-B / 4

|Columna exterior|Columna interior
Carga muerta (ton)|@D1=38|@D2=62
Carga viva (ton)|@L1=16|@L2=27
Lado de columna (cm)|@c1=40|@c2=45

Distancia entre ejes de columnas|@S=4.5|m
Presión admisble del suelo|@qa=2|kg/cm²
Profundidad de desplante|@Df=1.5|m
Peso promedio suelo-concreto|@g=2|ton/m³
Sobrecarga de piso|@sc=0.5|ton/m²

Resultante|={D1}+{L1}+{D2}+{L2}|ton
Posición desde el lindero|={c1}/200+({D2}+{L2})*{S}/B15|m
Presión neta|=10*{qa}-{g}*{Df}-{sc}|ton/m²
Largo necesario|=2*B16|m
Ancho necesario|=B15/B17/B18|m
Volado interior|=B18-{c1}/200-{S}-{c2}/200|m
"""
}
DATA = """
D1|PD col. exterior (t)|44|44
L1|PL col. exterior (t)|19.5|19.5
D2|PD col. interior (t)|71|71
L2|PL col. interior (t)|33|33
c2|Lado col. interior (m)|0.5|50
S|Separación de columnas (m)|5.2|5.2
qa|qa (t/m2)|17|1.7
Df|Df (m)|1.8|1.8
"""

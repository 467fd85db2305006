NAME = "combinada_honduras"
SHEETS = {
    "Combinada": """
ZAPATA COMBINADA RECTANGULAR - PREDIMENSIONAMIENTO
Edificio de aulas, San Pedro Sula

||Columna exterior|Columna interior
Carga muerta|kip|@D1=110|@D2=175
Carga viva|kip|@L1=55|@L2=90
Lado de columna|plg|@c1=16|@c2=20

Distancia entre ejes de columnas|pie|@S=16
Presión admisible del suelo|lb/pie²|@qa=4000
Nivel de desplante|pie|@Df=5
Peso promedio suelo y concreto|lb/pie³|@g=125

Resultante|kip|={D1}+{L1}+{D2}+{L2}
Posición desde el lindero|pie|={c1}/24+({D2}+{L2})*{S}/C14
Largo requerido|pie|=MAX(2*C15,{c1}/24+{S}+{c2}/24)
Ancho requerido|pie|=C14*1000/({qa}-{g}*{Df})/C16
""",
}
DATA = """
D1|CM col. exterior (t)|58|127.868112
L1|CV col. exterior (t)|27|59.524811
D2|CM col. interior (t)|92|202.825281
L2|CV col. interior (t)|46|101.412641
c1|Lado col. exterior (cm)|45|17.716535
S|Separación entre columnas (m)|5.4|17.716535
qa|Capacidad soportante admisible (kg/cm2)|2.2|4505.9552
Df|Profundidad de desplante (m)|1.8|5.905512
"""

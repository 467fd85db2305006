NAME = "cali_combinada"
SHEETS = {
    "Combinada": """
ZAPATA COMBINADA EJES A-B
Conjunto Valle del Lili, Torre 2

||Columna exterior|Columna interior
Carga muerta|kN|@D1=420|@D2=690
Carga viva|kN|@L1=150|@L2=280
Ancho de columna|m|@c1=0.4|@c2=0.5

Separación entre ejes|m|@S=4.8
Presión neta admisible|kN/m²|@qa=160
Ancho adoptado de zapata|m|@B=1.7

Resultante|kN|={D1}+{L1}+{D2}+{L2}
Distancia al lindero|m|=({D2}+{L2})*{S}/C13+{c1}/2
Longitud necesaria|m|=2*C14
Voladizo interior|m|=C15-{S}-{c1}/2-{c2}/2
Presión de trabajo|kN/m²|=C13/C15/{B}|=IF(C17<={qa},"O.K.","REDIMENSIONAR")
""",
}
DATA = """
D1|CM col. exterior (t)|48|470.7192
L1|CV col. exterior (t)|17|166.71305
D2|CM col. interior (t)|76|745.3054
L2|CV col. interior (t)|31|304.00615
S|Distancia entre columnas, a ejes (m)|5.25|5.25
qa|q adm neta (kg/cm2)|1.9|186.32635
B|B zapata (cm)|185|1.85
"""

NAME = "pe_asentamiento_elastico"
SHEETS = {
    "Asent. inmediato": """
|CÁLCULO DE ASENTAMIENTOS ELÁSTICOS
|Ref.: RNE E.050 - Suelos y Cimentaciones

|Presión transmitida|@q=1.8~0.00 "kg/cm²"||Módulo de elasticidad|@E=2500~0 "ton/m²"
|Ancho de zapata|@B=1.5~0.00 "m"||Relación de Poison|@nu=0.3~0.00
|Largo de zapata|@L=1.5~0.00 "m"||Factor de rigidez|@kr=0.93~0.00
|Luz entre columnas|@luz=5~0.00 "m"||Asent. máx. permisible|@sa=2.54~0.00 "cm"

|Factor de forma|=1.12+0.6*LN({L}/{B})
|Si flexible (cm)|=1000*{q}*{B}*(1-{nu}^2)/{E}*C9
|Si rígida (cm)|=C10*{kr}|=IF(C11<={sa},"Ok!","Excede")
|Distorsión angular|=0.75*C11/100/{luz}
""",
    "Tablas": """
VALORES REFERENCIALES
Tipo de suelo|Es (ton/m²)|Poisson
Arcilla blanda|300|0,40
Arena suelta|1500|0,30
Arena densa|6000|0,35
Grava arenosa|12000|0,25
""",
}
DATA = """
q|Presión de contacto (t/m2)|22|2.2
B|B (m)|1.9|1.9
L|L (m)|2.6|2.6
E|Es (kg/cm2)|380|3800
nu|μ|0.25|0.25
luz|Separación entre columnas (m)|6.2|6.2
sa|Asentamiento admisible (mm)|20|2
"""

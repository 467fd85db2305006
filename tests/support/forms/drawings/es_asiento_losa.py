NAME = "es_asiento_losa"
SHEETS = {
    "Datos": """
ASIENTO DE UNA LOSA

Ancho de la losa, B (m):|||@B=12
Largo de la losa, L (m):|||@L=20
Presión transmitida, q (kp/cm²):|||@q=0.9
Cota de apoyo, D (m):|||@D=2
Asiento máximo admisible (mm):|||@sa=50
""",
    "Terreno": """
PARÁMETROS GEOTÉCNICOS
Módulo de deformación|E|=|@E=250|kp/cm²
Coef. de Poisson|§n|=|@nu=0.3
Densidad aparente|γap|=|@g=1.9|t/m³
Potencia del estrato compresible|Hc|=|@H=9|m
""",
    "Cálculo": """
Asiento (mm)|=({q}-{g}*{D}/10)*MIN({B},{H})*(1-{nu}^2)/{E}*1000*({L}/{B})^0.3
Resultado|=IF(B1<{sa},"VÁLIDO","NO VÁLIDO")
""",
}
DATA = """
B|Anchura (m)|14|14
L|Longitud (m)|24|24
q|Presión de trabajo (kp/cm2)|1.1|1.1
D|Profundidad de apoyo (m)|2.5|2.5
sa|Asentamiento admisible (cm)|3.5|35
E|Módulo elástico (kp/cm2)|180|180
nu|Poisson|0.35|0.35
g|Peso específico (t/m3)|2.05|2.05
H|Espesor del estrato (m)|11|11
"""

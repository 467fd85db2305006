NAME = "mx_losa_compensada"
SHEETS = {
    "Losa": """
LOSA DE CIMENTACIÓN PARCIALMENTE COMPENSADA

DATOS DEL EDIFICIO
Número de niveles:||@n=5
Peso por nivel:||@w=1.1|t/m²
Frente:||@B=14|m
Fondo:||@L=22|m
Prof. de excavación:||@Df=2.5|m

DATOS DEL SUBSUELO
Peso vol. del material excavado:||@g=1.4|t/m³
Cohesión media:||@c=2.8|t/m²
N.A.F.:||@naf=2|m
Módulo de expansión:||@E=450|t/m²
Sobrecarga en colindancias:||@q=1.5|t/m²

Presión neta||={n}*{w}-{g}*{Df}
Falla de fondo||=5.14*{c}*(1+0.25*{B}/{L})/({g}*{Df}+{q})
Expansión||={g}*{Df}*{B}/{E}+MAX(0,{Df}-{naf})/100
""",
}
DATA = """
n|Cantidad de pisos|6|6
w|Carga por piso (kg/m2)|1200|1.2
B|Ancho de la losa (m)|16|16
L|Largo de la losa (m)|25|25
Df|Profundidad de desplante (m)|3|3
g|Peso volumétrico (t/m3)|1.35|1.35
c|cu promedio (kg/cm2)|0.25|2.5
naf|Profundidad del manto freático (m)|1.6|1.6
q|Sobrecarga (kPa)|19.6133|2
-|Espesor de la losa (cm)|30|
"""

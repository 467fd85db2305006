NAME = "sabana_consolidacion"
SHEETS = {
    "Parámetros": """
ASENTAMIENTO POR CONSOLIDACIÓN PRIMARIA
Depósito lacustre - Formación Sabana

Ítem|Parámetro|Unidad|Valor|Fuente
1|Espesor del estrato compresible|m|@H=6|Perforación
2|Relación de vacíos inicial|-|@e0=2.8|Laboratorio
3|Índice de compresión|-|@Cc=1.35|Laboratorio
4|Índice de recompresión|-|@Cr=0.14|Laboratorio
5|Esfuerzo vertical efectivo inicial|kPa|@s0=62|Perfil
6|Esfuerzo de preconsolidación|kPa|@sp=85|Casagrande
7|Incremento de esfuerzo|kPa|@ds=40|Boussinesq
8|Coef. de consolidación|m²/año|@cv=1.2|Taylor
9|Asentamiento máximo permitido|cm|@sa=30|NSR-10 H.4.9
""",
    "Cálculo": """
Tramo de recompresión (cm)|=100*{H}/(1+{e0})*{Cr}*LOG10(MIN({sp},{s0}+{ds})/{s0})
Tramo virgen (cm)|=100*{H}/(1+{e0})*{Cc}*LOG10(MAX({sp},{s0}+{ds})/{sp})
Total (cm)|=B1+B2|=IF(B3<={sa},"Aceptable","No aceptable")
t90 (años)|=0.848*({H}/2)^2/{cv}
""",
}
DATA = """
H|Espesor de la arcilla (m)|7.5|7.5
e0|eo|3.15|3.15
Cc|Cc|1.62|1.62
Cr|Cr|0.18|0.18
s0|σ'vo (kg/cm2)|0.7|68.64655
sp|σ'p (kg/cm2)|0.95|93.163175
ds|Δσ (t/m2)|3.5|34.323275
-|Límite líquido (%)|164|
-|Gs|2.52|
"""

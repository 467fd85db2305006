NAME = "ec_consolidacion"
SHEETS = {
    "Portada": """
GEOSUELOS DEL LITORAL CÍA. LTDA.

Proyecto:|Urbanización Los Ceibos, Daule
Contenido:|Asentamiento por consolidación primaria bajo plinto
Elaborado por:|Ing. M. Cedeño
Hojas:|2
""",
    "Consolidación": """
ESTRATO COMPRESIBLE
Espesor (m)|eo|Cc|Cr|σ'vo (T/m²)|σ'p (T/m²)|Cv (cm²/s)
@H=4|@e0=1.45|@Cc=0.52|@Cr=0.06|@s0=5.2|@sp=6.5|@cv=0.0006

PLINTO
Ancho B (m)|Largo L (m)|Presión neta (T/m²)|Dist. de la base al centro del estrato (m)
@B=2|@L=2.2|@q=9|@z=3

RESULTADOS
Incremento de esfuerzo (T/m²)|={q}*{B}*{L}/(({B}+{z})*({L}+{z}))
Esfuerzo final (T/m²)|={s0}+B10
Recompresión (cm)|=100*{H}/(1+{e0})*{Cr}*LOG10(MIN(B11,{sp})/{s0})
Compresión virgen (cm)|=100*{H}/(1+{e0})*{Cc}*LOG10(MAX(B11,{sp})/{sp})
Asentamiento total (cm)|=B12+B13|=IF(B14<=2.5,"ACEPTABLE","EXCESIVO")
t90 (días)|=0.848*({H}*50)^2/{cv}/86400
""",
}
DATA = """
H|Potencia de la capa de arcilla (m)|5.5|5.5
e0|Relación de vacíos inicial|1.82|1.82
Cc|Índice de compresión|0.71|0.71
Cr|Índice de recompresión|0.085|0.085
s0|Esfuerzo vertical efectivo inicial (kg/cm2)|0.48|4.8
sp|Presión de preconsolidación (kg/cm2)|0.6|6
cv|Coef. de consolidación (cm2/s)|0.00042|0.00042
-|Límite líquido (%)|78|
-|Humedad natural (%)|64|
q|q neta (kPa)|78.4532|8
"""

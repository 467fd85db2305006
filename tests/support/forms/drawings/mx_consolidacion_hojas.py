NAME = "mx_consolidacion_hojas"
SHEETS = {
    "Carátula": """
LABORATORIO Y GEOTECNIA DEL BAJÍO
HUNDIMIENTO POR CONSOLIDACIÓN PRIMARIA

Cliente:|Parque Industrial Celaya
Informe No.|147
Revisión|2
""",
    "Estrato": """
PROPIEDADES DEL ESTRATO COMPRESIBLE

Espesor|H|@H=4|m
Rel. de vacíos inicial|eo|@e=1.85
Indice de compresión|Cc|@Cc=0.62
Indice de recompresión|Cr|@Cr=0.07
Esfuerzo efectivo inicial al centro|σ'o|@so=0.65|kg/cm²
Carga de preconsolidación|σ'c|@sp=0.9|kg/cm²
Coef. de consolidación|Cv|@Cv=0.0008|cm²/s
Caras drenantes||@n=2
""",
    "Hundimiento": """
CÁLCULO DEL HUNDIMIENTO

Incremento de esfuerzo|§Ds|@ds=0.4|kg/cm²
Hundimiento permisible||@Sa=15|cm

Esfuerzo final||={so}+{ds}|kg/cm²
Rama de recompresión||=100*{H}/(1+{e})*{Cr}*LOG10(MIN(C6,{sp})/{so})|cm
Rama virgen||=100*{H}/(1+{e})*{Cc}*LOG10(MAX(C6,{sp})/{sp})|cm
Hundimiento total||=C7+C8|cm|=IF(C9<={Sa},"ACEPTABLE","EXCESIVO")
Tiempo para U = 90 %||=0.848*(100*{H}/{n})^2/{Cv}/86400|días
""",
}
DATA = """
H|Espesor de la arcilla (m)|5.5|5.5
e|e0|2.14|2.14
Cc|Cc|0.81|0.81
Cr|Cr|0.095|0.095
so|Presión vertical efectiva in situ (t/m2)|7.4|0.74
sp|Esfuerzo de preconsolidación (t/m2)|10.5|1.05
ds|Δσ (kPa)|49.03325|0.5
Sa|Asentamiento admisible (mm)|100|10
-|Límite líquido (%)|96|
-|Gs|2.54|
"""

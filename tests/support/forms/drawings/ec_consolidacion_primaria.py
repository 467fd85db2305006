NAME = "ec_consolidacion_primaria"
SHEETS = {
    "Asentamiento": """
ASENTAMIENTO POR CONSOLIDACIÓN PRIMARIA - ARCILLA BLANDA, DURÁN

VALOR|UNIDAD|PARÁMETRO
@H=6|m|Espesor del estrato compresible
@e0=2.1|-|Relación de vacíos inicial
@Cc=0.85|-|Índice de compresión
@Cr=0.11|-|Índice de recompresión
@s0=4.5|T/m²|Esfuerzo efectivo inicial
@sp=5.6|T/m²|Esfuerzo de preconsolidación
@ds=3.8|T/m²|Incremento de esfuerzo
@cv=0.0004|cm²/s|Coef. de consolidación
@sa=15|cm|Asentamiento tolerable

={s0}+{ds}|T/m²|Esfuerzo final
=100*{H}/(1+{e0})*({Cr}*LOG10(MIN(A14,{sp})/{s0})+{Cc}*LOG10(MAX(A14,{sp})/{sp}))|cm|Asentamiento total
=0.848*({H}*50)^2/{cv}/86400|días|Tiempo para U = 90 %
=IF(A15<={sa},"ACEPTABLE","REQUIERE PRECARGA")
""",
}
DATA = """
H|Potencia de la capa de arcilla (m)|8.5|8.5
e0|eo|2.46|2.46
Cc|Cc|1.08|1.08
Cr|Cr|0.14|0.14
s0|σ'vo (kPa)|50.99458|5.2
sp|σ'p (kPa)|66.68522|6.8
ds|Δσ (kPa)|44.129925|4.5
cv|Cv (cm2/s)|0.00027|0.00027
"""

NAME = "es_edometrico"
SHEETS = {
    "Asientos": """
|ASIENTO DE CONSOLIDACIÓN - MÉTODO EDOMÉTRICO
|Peticionario: UTE Variante de Lebrija

|Valor|Ud.|Concepto
|@H=4|m|Potencia del nivel compresible
|@e0=0.92|-|Índice de poros inicial
|@Cc=0.28|-|Índice de compresión
|@Cs=0.04|-|Índice de hinchamiento
|@s0=0.85|kp/cm²|Tensión efectiva inicial en el centro de la capa
|@sp=1.1|kp/cm²|Presión de preconsolidacion
|@ds=0.6|kp/cm²|Incremento de tensión por el terraplén
|@cv=0.0008|cm²/s|Coef. de consolidación vertical
|@sa=10|cm|Asiento máximo tolerable

|RESULTADOS
|={Cs}*LOG10(MIN({sp},{s0}+{ds})/{s0})|-|Tramo de recarga
|={Cc}*LOG10(MAX(1,({s0}+{ds})/{sp}))|-|Tramo noval
|=100*{H}*(B16+B17)/(1+{e0})|cm|Asiento total
|=0.848*(50*{H})^2/{cv}/86400|días|Plazo para U = 90 %
|=IF(B18<={sa},"VÁLIDO","NO VÁLIDO")
""",
}
DATA = """
H|Espesor de arcilla (m)|5.5|5.5
e0|e0|1.08|1.08
Cc|Cc|0.34|0.34
Cs|Cs|0.055|0.055
s0|σ'v0 (kPa)|92|0.938139
sp|σ'p (kPa)|135|1.376617
ds|Δσ (kPa)|74|0.75459
cv|cv (cm2/s)|0.00052|0.00052
-|Límite líquido (%)|54|
-|Humedad natural (%)|39|
"""

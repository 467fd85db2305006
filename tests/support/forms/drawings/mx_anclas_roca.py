NAME = "mx_anclas_roca"
SHEETS = {
    "Instructivo": """
CIMENTACIÓN ANCLADA EN ROCA - GUÍA DE CAPTURA
Capture únicamente las celdas amarillas de la hoja ANCLAS.

Valores de referencia
Roca|Adherencia roca-mortero (kg/cm²)|Peso volumétrico (kg/m³)
Toba|4|1900
Caliza|10|2400
Basalto|15|2700

Diámetro del barreno|5|cm, mínimo
Longitud de anclaje|2|m, mínimo
Factor de seguridad|3|si no hay pruebas de extracción
""",
    "ANCLAS": """
L.T. 230 kV - CIMENTACIÓN ANCLADA EN ROCA

|TENSIÓN POR PATA|@T=48000|KG||ADHERENCIA ROCA-MORTERO|@tr=6|KG/CM2
|No. DE ANCLAS|@n=6|PZAS||PESO VOL. DE LA ROCA|@g=2200|KG/M3
|DIAM. DE VARILLA|@db=2.54|CM||f'c DEL MORTERO|@fc=200|KG/CM2
|DIAM. DEL BARRENO|@dh=6.35|CM||fy DE LA VARILLA|@fy=4200|KG/CM2
|LONG. DE ANCLAJE|@L=3.5|M||FACTOR DE SEGURIDAD|@FS=2

|FUERZA POR ANCLA|={T}/{n}|KG
|RESIST. DEL ACERO|=0.6*{fy}*PI()*{db}^2/4|KG
|RESIST. VARILLA-MORTERO|=1.6*SQRT({fc})*PI()*{db}*{L}*100/{FS}|KG
|RESIST. MORTERO-ROCA|={tr}*PI()*{dh}*{L}*100/{FS}|KG
|PESO DEL CONO|={g}*PI()*{L}^3/3|KG
|CONCLUSIÓN|=IF(AND(C9<=MIN(C10,C11,C12),C13>={T}),"CORRECTO","REDISEÑAR")
""",
}
DATA = """
T|Arrancamiento (t)|63.5|63500
n|Cantidad de anclas|8|8
db|Ø barra (mm)|31.8|3.18
dh|Diámetro de perforación (mm)|76|7.6
L|Longitud anclada (m)|4.2|4.2
tr|Esfuerzo de adherencia lechada-roca (t/m2)|85|8.5
g|γ roca (t/m3)|2.45|2450
"""

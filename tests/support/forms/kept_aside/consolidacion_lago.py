NAME = "consolidacion_lago"
SHEETS = {
    "Datos": """
HUNDIMIENTO DIFERIDO - ZONA III (LAGO)
Predio:|Col. Agrícola Oriental, Iztacalco

FORMACIÓN ARCILLOSA SUPERIOR
Espesor|Rel. de vacíos|Índ. compresión|Índ. recompresión|Esf. efectivo inicial|Carga de preconsol.
H|eo|Cc|Cr|p'o|p'c
m|-|-|-|t/m²|t/m²
@H=6|@e=6.8|@Cc=4.2|@Cr=0.35|@po=5.2|@pc=6.5

CAJÓN DE CIMENTACIÓN
Ancho|Largo|Presión neta|Dist. del fondo al centro del estrato
m|m|t/m²|m
@B=12|@L=20|@q=1.8|@z=4.5
""",
    "Cálculo": """
MEMORIA
Incremento de esfuerzo (2:1)|={q}*{B}*{L}/(({B}+{z})*({L}+{z}))|t/m²
Esfuerzo final|={po}+B2|t/m²
Cambio de relación de vacíos|={Cr}*LOG10(MIN(B3,{pc})/{po})+{Cc}*LOG10(MAX(B3,{pc})/{pc})
Hundimiento|=100*{H}*B4/(1+{e})|cm
Estado límite de servicio|=IF(B5<=15,"CUMPLE","NO CUMPLE")
""",
}
DATA = """
H|Espesor del estrato compresible (m)|7.4|7.4
e|Relación de vacíos inicial|7.9|7.9
Cc|Cc|5.1|5.1
Cr|Cr|0.42|0.42
po|σ'v0 (kg/cm2)|0.61|6.1
pc|Esfuerzo de preconsolidación (kg/cm2)|0.78|7.8
q|Incremento neto de presión (kPa)|24.5|2.498305
B|B (m)|14|14
L|L (m)|23.5|23.5
"""

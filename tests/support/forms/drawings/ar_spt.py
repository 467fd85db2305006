NAME = "ar_spt"
SHEETS = {
    "ENP": """
ENSAYO NORMAL DE PENETRACIÓN (IRAM 10517) - CORRECCIONES
Sondeo:|P3||Operador:|Giménez

Prof. del ensayo:|@z=4.5~0.00 "m"||Prof. de napa:|@nf=3~0.00 "m"
N° de golpes (últimos 30 cm):|@N=14||P.U.H.:|@g=1.85~0.00 "t/m³"
Rendimiento del martillo (%):|@E=60||P.U. saturado:|@gs=1.98~0.00 "t/m³"
Corrección por largo de barras:|@CR=0.85||Corrección por sacamuestras:|@CS=1
Diám. de perforación:|@d=100~0 "mm"

Presión efectiva de tapada (t/m²):|={g}*MIN({z},{nf})+({gs}-1)*MAX(0,{z}-{nf})
N60:|={N}*{E}/60*{CR}*{CS}*IF({d}<=115,1,IF({d}<=150,1.05,1.15))
(N1)60:|=B11*MIN(1.7,SQRT(10/B10))
Fricción estimada (°):|=20+SQRT(15.4*B12)
""",
    "Referencias": """
P.U.H.|Peso unitario húmedo
N|Compacidad
0 a 4|Muy suelta
4 a 10|Suelta
10 a 30|Medianamente densa
""",
}
DATA = """
z|Profundidad de la muestra (m)|7|7
nf|Nivel freático (m)|2.2|2.2
N|N SPT|23|23
g|Peso unitario húmedo (kN/m3)|18.6|1.896672
gs|γsat (kN/m3)|19.9|2.029235
E|Eficiencia energética (%)|72|72
CR|CR|0.95|0.95
-|Pasa tamiz 200 (%)|18|
"""

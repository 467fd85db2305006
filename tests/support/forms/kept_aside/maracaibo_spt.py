NAME = "maracaibo_spt"
SHEETS = {
    "SPT": """
LABORATORIO DE SUELOS DEL LAGO, C.A.
PLANILLA DE CORRECCIÓN DEL ENSAYO DE PENETRACIÓN NORMAL
Perforación:|P-3||Muestra:|M-6

Prof. de la muestra (m):||@z=4.5||N de campo (golpes/pie):||@N=17
Nivel freático (m):||@nf=2||Eficiencia del martillo (%):||@ER=60
P.U. húmedo (kg/m3):||@g=1750||Correc. por long. de barras:||@CR=0.85
P.U. saturado (kg/m3):||@gs=1950||Correc. por diámetro:||@CB=1
||||Correc. por muestreador:||@CS=1

Presión efectiva (kg/cm2):||=({g}*MIN({z},{nf})+({gs}-1000)*MAX(0,{z}-{nf}))/10000
N60:||={N}*{ER}/60*{CR}*{CB}*{CS}
(N1)60:||=C12*MIN(1.7,SQRT(1/C11))
Fricción estimada (°):||=20+SQRT(15.4*C13)
""",
}
DATA = """
z|Profundidad del ensayo (m)|6.5|6.5
N|Nspt|23|23
nf|Prof. del agua (m)|3.2|3.2
ER|Relación de energía (%)|72|72
g|γh (t/m3)|1.82|1820
gs|γsat (t/m3)|2.03|2030
CR|CR (barras)|0.95|0.95
-|Pasa tamiz 200 (%)|14|
"""

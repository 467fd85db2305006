NAME = "sv_spt"
SHEETS = {
    "SPT": """
SUELOS Y MATERIALES CUSCATLÁN
CORRECCIÓN DEL ENSAYO DE PENETRACIÓN ESTÁNDAR (ASTM D-1586)
Sondeo:|S-4||Ubicación:|Soyapango

Golpes de campo, N:|||@N=14
Profundidad del ensayo (m):|||@z=3
Prof. del nivel freatico (m):|||@nf=6
Peso volumétrico húmedo (kg/m³):|||@g=1550
Peso volumétrico saturado (kg/m³):|||@gs=1780
Eficiencia del martillo (%):|||@E=60
Corrección por diámetro de perforación, CB:|||@CB=1
Corrección por longitud de barras, CR:|||@CR=0.75
Corrección por muestreador, CS:|||@CS=1

Presión efectiva (kg/cm²):|||=({g}*MIN({z},{nf})+({gs}-1000)*MAX({z}-{nf},0))/10000
N60:|||={N}*{E}/60*{CB}*{CR}*{CS}
(N1)60:|||=D16*MIN(1.7,SQRT(1/D15))
Fricción estimada (°):|||=SQRT(20*D17)+20
Compacidad:|||=IF(D16<10,"Suelta",IF(D16<30,"Semicompacta","Compacta"))
""",
}
DATA = """
N|N SPT (golpes/pie)|22|22
z|Prof. de la muestra (m)|5.5|5.5
nf|NAF (m)|4.2|4.2
g|γ húmedo (t/m3)|1.62|1620
gs|γsat (t/m3)|1.84|1840
E|Relación de energía ER (%)|72|72
CR|CR|0.85|0.85
-|Finos (%)|38|
"""

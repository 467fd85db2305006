NAME = "tiempo_consolidacion_cr"
SHEETS = {
    "Precarga": """
Asentamiento y tiempo de consolidación bajo un relleno
Patio de contenedores, Moín, Limón

Parámetros|||||Resultados
Altura del relleno|Hr|@Hr=2.5|m||Incremento de presión|={Hr}*{gr}|kPa
Peso unitario del relleno|γr|@gr=18|kN/m³||Asentamiento final|={mv}*G5*{H}*1000|mm
Espesor de la arcilla|H|@H=5|m||Factor tiempo|={cv}*{t}/12/({H}/{n})^2
Coef. de compresibilidad volumétrica|mv|@mv=0.0007|m²/kN||Grado alcanzado|=(1+1/(2*G7^3))^(-1/6)
Coef. de consolidacíon|cv|@cv=2.2|m²/año||Asentamiento remanente|=G6*(1-G8)|mm
Caras drenantes|n|@n=2|||Criterio|=IF(G9<={Sa},"Cumple","Prolongar")
Tiempo de precarga|t|@t=9|meses
Asentamiento remanente tolerable|Sr|@Sa=50|mm
""",
}
DATA = """
Hr|Altura de terraplén (m)|3.2|3.2
gr|Peso volumétrico del terraplén (t/m3)|1.95|19.122968
H|Espesor de la capa de arcilla (m)|6.8|6.8
mv|mv (m2/MN)|0.92|0.00092
cv|Cv (m2/año)|1.6|1.6
t|Duración de la precarga (meses)|14|14
-|Índice de plasticidad (%)|37|
"""

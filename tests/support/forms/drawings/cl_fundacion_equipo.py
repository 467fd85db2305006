NAME = "cl_fundacion_equipo"
SHEETS = {
    "Estabilidad": """
MEMORIA DE CÁLCULO||||Rev.|B
FUNDACIÓN TRANSFORMADOR DE PODER - VERIFICACIÓN DE ESTABILIDAD

1.-|Dimensiones de la fundación
|Largo|Ancho|Altura
|[m]|[m]|[m]
|@L=4.2|@B=3|@H=0.9

2.-|Equipo
|Peso en operación|Altura c.g. sobre fundación
|[tonf]|[m]
|@W=38|@hcg=1.7

3.-|Sismo y suelo
|Coef. sísmico horiz.|Coef. sísmico vert.|Coef. de roce|Tensión adm. sísmica|Peso unit. hormigón
|[-]|[-]|[-]|[kgf/cm2]|[tonf/m3]
|@kh=0.4|@kv=0.24|@mu=0.55|@sa=2.6|@gh=2.5

4.-|Verificaciones (sismo según el ancho)
|Peso fundación|={L}*{B}*{H}*{gh}|tonf
|Normal|=(C20+{W})*(1-{kv})|tonf
|Momento volcante|={kh}*({W}*({hcg}+{H})+C20*{H}/2)|tonf-m
|FSD|={mu}*C21/({kh}*(C20+{W}))|=IF(C23>=1.3,"OK","NO OK")
|FSV|=C21*{B}/2/C22|=IF(C24>=1.5,"OK","NO OK")
|Tensión de contacto|=C21/({L}*({B}-2*C22/C21))/10|kgf/cm2|=IF(C25<={sa},"OK","NO OK")
""",
}
DATA = """
L|Longitud fundación (mm)|5000|5
B|Ancho fundación (mm)|3600|3.6
H|Espesor fundación (mm)|1100|1.1
W|Peso del transformador (kgf)|46500|46.5
hcg|Altura del centro de gravedad (mm)|1950|1.95
kh|Kh|0.34|0.34
kv|Kv|0.2|0.2
mu|Coeficiente de fricción suelo-hormigón|0.62|0.62
sa|Presión de contacto admisible, caso sísmico (tonf/m2)|32|3.2
"""

NAME = "ar_pilote"
SHEETS = {
    "Pilotes": """
PILOTE PERFORADO Y HORMIGONADO IN SITU
Obra: Planta de silos - Timbúes (Santa Fe)

Diámetro|@D=0.6|m||Carga de la columna|@P=210|tn
Cantidad de pilotes por cabezal|@n=4|u||Peso del cabezal|@W=9|tn

Perfil de suelos|Espesor (m)|Fricción adm. (tn/m2)
Manto 1 - limo arcilloso|@h1=4|@f1=1
Manto 2 - limo c/calcáreos|@h2=5|@f2=2.2
Manto 3 - arena densa|@h3=3|@f3=3.5

Tensión adm. de punta|@qp=110|tn/m2

Carga adm. por fuste|=PI()*{D}*({h1}*{f1}+{h2}*{f2}+{h3}*{f3})|tn
Carga adm. por punta|=PI()*{D}^2/4*{qp}|tn
Carga por pilote|=({P}+{W})/{n}|tn|=IF(B16<=B14+B15,"B.C.","M.C.")
""",
}
DATA = """
D|Ø pilote (cm)|70|0.7
n|N° de pilotes|3|3
P|Carga de columna (kN)|2400|244.7319
h1|Espesor manto 1 (m)|3.5|3.5
h2|Espesor manto 2 (m)|6.5|6.5
h3|Espesor manto 3 (m)|2.5|2.5
f1|Fricción admisible manto 1 (kg/cm2)|0.12|1.2
f2|Fricción admisible manto 2 (kg/cm2)|0.26|2.6
f3|Fricción admisible manto 3 (kg/cm2)|0.4|4
qp|Resistencia de punta admisible (kg/cm2)|13|130
"""

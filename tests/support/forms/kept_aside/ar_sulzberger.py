NAME = "ar_sulzberger"
SHEETS = {
    "Sulzberger": """
FUNDACIÓN MONOBLOQUE - MÉTODO DE SULZBERGER
LAT 132 kV|Estructura: suspensión simple

Ítem|Descripción|Símbolo|Unidad|Valor
1|Tiro resultante en la cima|F|kg|@F=1250
2|Altura libre del poste|h|m|@h=19.5
3|Peso de poste, ménsulas y conductores|Gp|kg|@G=7800
4|Lado del bloque paralelo al tiro|a|cm|@a=160
5|Lado del bloque normal al tiro|b|cm|@b=160
6|Profundidad del bloque|t|cm|@t=240
7|Índice de compresibilidad de paredes|Ct|kg/cm3|@Ct=6
8|Índice de compresibilidad de fondo|Cb|kg/cm3|@Cb=7
9|Peso esp. H° simple|γh|kg/m3|@gh=2200
10|Inclinación admisible|tg α|-|@ta=0.01

|Peso total|G|kg|={G}+{gh}*{a}*{b}*{t}/1000000
|Momento de vuelco|Mv|kgm|={F}*({h}+2*{t}/300)
|Momento de encastramiento|Ms|kgm|={b}*{t}^3*{Ct}*{ta}/3600
|Momento de fondo|Mb|kgm|=E16*({a}/2-0.47*SQRT(E16/({b}*{Cb}*{ta})))/100
|Seguridad al vuelco|s|-|=(E18+E19)/E17
""",
}
DATA = """
F|Tiro en cima (daN)|1600|1631.546
h|Altura sobre terreno (m)|21|21
G|Gp (t)|9.2|9200
a|a (m)|1.8|180
b|b (m)|1.7|170
t|Prof. de fundación (m)|2.6|260
Ct|Coef. de balasto lateral (kg/cm3)|4.5|4.5
Cb|Coef. de balasto de fondo (kg/cm3)|5.5|5.5
-|Resistividad del suelo (ohm·m)|42|
"""

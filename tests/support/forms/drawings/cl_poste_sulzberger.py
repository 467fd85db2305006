NAME = "cl_poste_sulzberger"
SHEETS = {
    "Poste": """
FUNDACIÓN DE POSTE - MÉTODO DE SULZBERGER

Parámetro|Símb.|Valor|Unid.|Comentario
Tiro en la cima|F|@F=900|daN|Hipótesis de viento
Altura libre del poste|h|@h=10.5|m
Peso del poste y accesorios|Gp|@G=2100|daN
Empotramiento|t|@t=1.9|m|Mín. 10 % de la altura
Lado del macizo|a|@a=1.1|m
Coef. de compresibilidad lateral|Ct|@Ct=6|kg/cm³|A 2 m de profundidad
Coef. de compresibilidad de fondo|Cb|@Cb=8|kg/cm³
Ángulo de tierra gravante|β|@be=10|°
Giro admisible|tg α|@ta=0.01

Momento de vuelco||={F}*({h}+2*{t}/3)
Momento estabilizante||={a}*{t}^3*{Ct}*1000000*{ta}/36+{G}*({a}/2-0.47*SQRT({G}/{a}/{Cb}/10000))*(1+TAN(RADIANS({be})))
""",
}
DATA = """
F|Fuerza horizontal en la punta (kN)|11|1100
h|Altura del poste sobre el terreno (m)|12|12
G|Peso propio del poste (kN)|24|2400
t|Profundidad de la fundación (m)|2.1|2.1
a|Ancho del bloque (cm)|130|1.3
Ct|Coeficiente de balasto horizontal (kg/cm3)|5|5
Cb|Coeficiente de balasto vertical (kg/cm3)|7|7
be|Ángulo del cono de arranque (°)|12|12
"""

NAME = "ar_sulzberger"
SHEETS = {
    "Sulzberger": """
LAT 132 kV - FUNDACIÓN MONOBLOQUE PARA POSTE DE H°A°
Verificación al vuelco por el método de Sulzberger

Estructura||||Macizo
Tiro en la cima (kg)|F|@F=1400||Lado paralelo al tiro (m)|a|@a=1.7
Altura libre del poste (m)|h|@h=19.5||Lado normal al tiro (m)|b|@b=1.7
Peso poste + accesorios (kg)|Gp|@Gp=6200||Profundidad (m)|t|@t=2.4
||||P. esp. hormigón (kg/m3)|γh|@gh=2200
Suelo
Índice de compresibilidad en paredes (kg/cm3)|Ct|@Ct=6
Índice de compresibilidad en el fondo (kg/cm3)|Cb|@Cb=7
Giro admisible|tg α|@tg=0.01

Peso total (kg)|G|={Gp}+{a}*{b}*{t}*{gh}
Momento de vuelco (kgm)|Mv|={F}*({h}+2*{t}/3)
Momento de encastramiento (kgm)|Ms|={b}*{t}^3/36*{Ct}*1000000*{tg}
Momento de fondo (kgm)|Mb|=C14*({a}/2-0.47*SQRT(C14/({b}*{Cb}*1000000*{tg})))
Coef. de seguridad|s|=(C16+C17)/C15|=IF(C18>=1.5,"B.C.","M.C.")
""",
}
DATA = """
F|Fuerza horizontal en la cima (t)|1.85|1850
h|Altura del poste sobre el terreno (m)|21.6|21.6
Gp|Peso de la estructura (t)|7.4|7400
a|a (cm)|200|2
b|b (cm)|180|1.8
t|Profundidad de fundación (m)|2.7|2.7
Ct|Coef. de balasto lateral (kg/cm3)|4.5|4.5
Cb|Coef. de balasto vertical (kg/cm3)|5.5|5.5
"""

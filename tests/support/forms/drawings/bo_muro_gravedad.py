NAME = "bo_muro_gravedad"
SHEETS = {
    "MURO": """
MURO DE CONTENCION DE HORMIGON CICLOPEO
VERIFICACION AL VUELCO Y DESLIZAMIENTO (por metro lineal)
Tramo:|Av. Periférica, La Paz||Progresiva:|0+340

|RELLENO|SUELO DE FUNDACION
Peso especifico (kN/m3)|@g1=18
Angulo de friccion (º)|@p1=30|@p2=28
Cohesion (kN/m2)||@c2=10
Capacidad admisible (kN/m2)||@qa=180

MURO
Altura total H=|@H=3.5|m
Base B=|@B=2.1|m
Coronamiento b=|@b=0.4|m
P.E. del HºCº=|@gc=23|kN/m3
Sobrecarga q=|@q=10|kN/m2

Ka=|=TAN(RADIANS(45-{p1}/2))^2
Empuje=|=B18*({g1}*{H}^2/2+{q}*{H})|kN
Peso=|={gc}*{H}*({B}+{b})/2|kN
M. volcador=|=B18*({g1}*{H}^3/6+{q}*{H}^2/2)|kN.m
M. estabilizante=|={gc}*{H}*({b}*({B}-{b}/2)+({B}-{b})^2/3)|kN.m
FS vuelco=|=B22/B21|=IF(B23>=2,"OK!","FALLA")
FS desliz.=|=(B20*TAN(RADIANS({p2}))+0.67*{c2}*{B})/B19|=IF(B24>=1.5,"OK!","FALLA")
Presion en la base=|=B20^2/(2*(B22-B21))|kN/m2|=IF(B25<={qa},"OK!","FALLA")
""",
}
DATA = """
g1|γ relleno (t/m3)|1.9|18.632635
p1|φ relleno (°)|33|33
p2|φ suelo de fundación (°)|26|26
c2|Cohesión suelo de fundación (kg/cm2)|0.2|19.6133
qa|qadm (kg/cm2)|1.5|147.09975
H|Altura del muro (m)|4.2|4.2
B|Ancho de la base (m)|2.6|2.6
b|Ancho de corona (cm)|50|0.5
-|Índice de plasticidad (%)|12|
"""

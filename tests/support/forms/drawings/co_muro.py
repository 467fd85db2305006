NAME = "co_muro"
SHEETS = {
    "Estabilidad": """
MURO DE CONTENCIÓN EN CONCRETO CICLÓPEO|||||Código: FT-GEO-07
Sector La Sultana, Manizales|||||Versión: 3

MURO||||LLENO
Altura|@H=3.5|m||Peso unitario|@g=17|kN/m3
Base|@B=2.1|m||Ángulo de fricción|@phi=30|grados
Corona|@a=0.4|m||Sobrecarga|@q=10|kPa
Peso unitario|@gc=22|kN/m3
||||SUELO DE FUNDACIÓN
FACTORES MÍNIMOS||||Ángulo de fricción|@pf=26|grados
Volcamiento|@FV=3|||Cohesión|@c=15|kPa
Deslizamiento|@FD=1.6

Ka|=TAN(RADIANS(45-{phi}/2))^2
Empuje total|=B14*({g}*{H}^2/2+{q}*{H})|kN/m
Momento actuante|=B14*({g}*{H}^3/6+{q}*{H}^2/2)|kN-m/m
Peso del muro|={gc}*{H}*({B}+{a})/2|kN/m
Momento resistente|={gc}*{H}*({a}*({B}-{a}/2)+({B}-{a})^2/3)|kN-m/m
FSv calculado|=B18/B16|=IF(B19>={FV},"CUMPLE","FALLA")
FSd calculado|=(B17*TAN(RADIANS({pf}*2/3))+{c}*{B}*2/3)/B15|=IF(B20>={FD},"CUMPLE","FALLA")
""",
}
DATA = """
H|Altura del muro (m)|4.2|4.2
B|Ancho de la base (m)|2.8|2.8
a|Ancho de corona (cm)|50|0.5
g|γ relleno (t/m3)|1.8|17.65197
phi|φ relleno (°)|32|32
q|Sobrecarga vehicular (t/m2)|1.2|11.76798
pf|φ suelo de fundación (°)|29|29
c|c' suelo de fundación (kPa)|22|22
"""

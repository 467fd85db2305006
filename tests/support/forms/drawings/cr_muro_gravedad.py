NAME = "cr_muro_gravedad"
SHEETS = {
    "Estabilidad": """
Muro de retención de gravedad: volcamiento y deslizamiento
Referencia: Código de Cimentaciones de Costa Rica

Muro
Altura total|H|=|@H=3|m
Ancho de la base|B|=|@B=1.8|m
Ancho de corona|a|=|@a=0.4|m
Peso volumétrico|§g|=|@gc=22|kN/m³

Relleno
Peso volumétrico|§g|=|@g=17|kN/m³
Ángulo de fricción|§f|=|@fi=30|°
Sobrecarga|q|=|@q=5|kPa

Suelo de fundación
Coef. de fricción en la base|§m|=|@mu=0.45
Adherencia|ca|=|@ca=10|kPa

Resultados
Coeficiente activo|Ka|=|=TAN(RADIANS(45-{fi}/2))^2
Empuje|Ea|=|=D20*({g}*{H}^2/2+{q}*{H})|kN/m
Peso del muro|W|=|={gc}*{H}*({a}+{B})/2|kN/m
Momento de volcamiento|Mv|=|=D20*({g}*{H}^3/6+{q}*{H}^2/2)|kN·m/m
Momento resistente|Mr|=|={gc}*{H}*({a}*({B}-{a}/2)+({B}-{a})^2/3)|kN·m/m
Seguridad al deslizamiento|FSd|=|=({mu}*D22+{ca}*{B})/D21||=IF(D25>=1.5,"Cumple","No cumple")
Seguridad al volcamiento|FSv|=|=D24/D23||=IF(D26>=2,"Cumple","No cumple")
"""
}
DATA = """
H|Altura del muro (m)|3.6|3.6
B|Base (m)|2.3|2.3
a|Corona (cm)|50|0.5
g|Peso unitario del relleno (t/m3)|1.8|17.65197
fi|φ' relleno (°)|33|33
q|Sobrecarga en superficie (kg/m2)|1000|9.80665
mu|Coeficiente de fricción suelo-concreto|0.5|0.5
-|Pasa malla 200 (%)|12|
"""

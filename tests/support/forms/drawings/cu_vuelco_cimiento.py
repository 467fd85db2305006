NAME = "cu_vuelco_cimiento"
SHEETS = {
    "Comprobación": """
EMPRESA DE PROYECTOS DE INGENIERÍA - HOLGUÍN
Cimiento aislado. Comprobación al vuelco y al deslizamiento

a) Solicitaciones características a nivel del terreno
Fuerza axial (N), en kN||Fuerza horizontal (H), en kN||Momento flector (M), en kN·m
@N=280||@H=32||@M=65

b) Dimensiones del plato
Lado paralelo a H (l), en m||Lado perpendicular a H (b), en m||Prof. de cimentación (d), en m
@l=2.2||@b=1.6||@d=1.4

c) Suelo de la base
Cohesión (c), en kPa||Áng. de fricc. interna, en grados||Peso espec. medio suelo-hormigón, en kN/m³
@c=15||@fi=22||@g=20

d) Coeficientes de seguridad exigidos
Al vuelco||Al deslizamiento
@Fv=1.5||@Fd=1.3

e) Resultados
Carga vertical en la base|={N}+{g}*{l}*{b}*{d}|kN
Momento desestabilizante|={M}+{H}*{d}|kN·m
Relación al vuelco|=B21*{l}/2/B22||=IF(B23>={Fv},"Cumple","No cumple")
Relación al deslizamiento|=(B21*TAN(RADIANS({fi}))+0.75*{c}*{l}*{b})/{H}||=IF(B24>={Fd},"Cumple","No cumple")
"""
}
DATA = """
N|Carga vertical (t)|35|343.23275
H|Cortante (t)|4|39.2266
M|Momento (t-m)|9|88.25985
l|l (m)|2.6|2.6
b|b (m)|1.9|1.9
d|Profundidad de desplante (cm)|170|1.7
c|c (kg/cm2)|0.2|19.6133
fi|φ (°)|25|25
Fv|FS volteo|2|2
"""

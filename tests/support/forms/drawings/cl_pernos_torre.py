NAME = "cl_pernos_torre"
SHEETS = {
    "Cargas": """
LT 2x220 kV - FUNDACIÓN ANCLADA EN ROCA
Torre tipo|22A1

Reacciones mayoradas por pata (kgf)
Arrancamiento|@T=62000
Corte|@V=9500
""",
    "Diseño": """
BARRAS DE ANCLAJE
Cantidad de barras|@n=8|c/u
Diám. barra|@db=25|mm
Tensión de fluencia|@fy=4200|kgf/cm2
Largo embebido en roca|@L=300|cm
Diám. perforación|@dp=50|mm
ROCA
Adherencia roca-lechada|@tau=5|kgf/cm2
Peso volumétrico|@g=2400|kgf/m3
Semiángulo del cono|@be=35|grados

VERIFICACIONES
Acero, factor de uso|=({T}+{V}/0.7)/(0.9*{n}*PI()*{db}^2/400*{fy})
Contacto, factor de uso|={T}/({n}*PI()*{dp}/10*{L}*{tau})
Cono, factor de uso|={T}/({g}*PI()/3*({L}/100)^3*TAN(RADIANS({be}))^2)
""",
}
DATA = """
T|Tracción última (tonf)|74.5|74500
V|Fuerza horizontal última (tonf)|11.2|11200
n|N° pernos|10|10
db|Ø perno (mm)|28|28
fy|fy (MPa)|500|5098.581
L|Longitud de anclaje (m)|4.2|420
dp|Ø perforación (pulg)|2.5|63.5
tau|τ roca-lechada (MPa)|0.7|7.138013
g|Densidad de la roca (t/m3)|2.6|2600
-|RQD (%)|65|
"""

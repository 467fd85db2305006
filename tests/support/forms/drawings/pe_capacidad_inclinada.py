NAME = "pe_capacidad_inclinada"
SHEETS = {
    "Meyerhof": """
CAPACIDAD PORTANTE CON CARGA EXCÉNTRICA E INCLINADA

Datos del estudio de suelos:
- Cohesión|c :|@c=1.2|Tn/m2
- Ángulo de fricción|Ø :|@fi=26|º
- Densidad natural|Ɣ :|@g=1.75|Tn/m3
- Prof. de la napa|Dw :|@dw=3|m
Datos de la cimentación:
- Lado corto|B :|@B=1.6|m
- Lado largo|L :|@L=2|m
- Prof. de cimentación|Df :|@Df=1.4|m
- Excentricidad según B|eB :|@eB=0.1|m
- Excentricidad según L|eL :|@eL=0.05|m
- Inclinación de la carga|β :|@be=5|º
- Pendiente del terreno|ω :|@w=2|º

qult||=({c}*22+{g}*{Df}*12*TAN(RADIANS({fi})))*(1-{be}/90)^2*(1-{w}/90)*({B}-2*{eB})/({L}-2*{eL})*MIN(1,{dw}/{B})
""",
}
DATA = """
c|c (kg/cm2)|0.15|1.5
fi|Fricción interna (grados)|28|28
g|Peso unitario (g/cm3)|1.82|1.82
dw|N.F. (m)|2.5|2.5
B|Ancho (m)|1.8|1.8
L|Largo (m)|2.3|2.3
eB|Excentricidad en el ancho (cm)|15|0.15
eL|e en dirección L (cm)|8|0.08
be|Ángulo de la resultante con la vertical (°)|8|8
-|Densidad seca (g/cm3)|1.6|
"""

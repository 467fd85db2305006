NAME = "cl_muro_contencion"
SHEETS = {
    "Estabilidad": """
MURO DE CONTENCIÓN GRAVITACIONAL - DESLIZAMIENTO Y VOLCAMIENTO

|SUELO DE RELLENO|||||MURO
|Densidad|§g|@g=2|T/m3||Altura total|H|@H=3|m
|Fricción interna|§f|@phi=35|°||Ancho basal|B|@B=1.8|m
|Sobrecarga|q|@q=0.5|T/m2||Ancho coronamiento|b|@b=0.4|m
||||||Densidad|§g|@gh=2.4|T/m3
|SUELO DE FUNDACIÓN
|Coef. de roce|§m|@mu=0.55|||SISMO
|Adherencia|ca|@ca=0.5|T/m2||Coef. sísmico horizontal|Cs|@kh=0.15

|Coef. de empuje activo|Ka|=TAN(RADIANS(45-{phi}/2))^2
|Empuje de tierras|Ea|=D12*{g}*{H}^2/2|T/m
|Empuje de sobrecarga|Eq|=D12*{q}*{H}|T/m
|Incremento sísmico|Es|=0.375*{kh}*{g}*{H}^2|T/m
|Peso muro|W|={gh}*{H}*({B}+{b})/2|T/m
|Momento resistente|Mr|={gh}*{H}*({b}*({B}-{b}/2)+({B}-{b})^2/3)|T-m/m
|FSD||=(D16*{mu}+{ca}*{B})/(D13+D14+D15+{kh}*D16)
|FSV||=D17/({H}*(D13/3+D14/2+0.6*D15+0.4*{kh}*D16))
""",
}
DATA = """
g|Peso unitario del relleno (kN/m3)|19|1.937461
phi|Ángulo de fricción del relleno (°)|37|37
q|Sobrecarga de tránsito (kgf/m2)|1000|1
H|Altura del muro (m)|3.6|3.6
B|Ancho de la base (m)|2.4|2.4
b|Espesor en coronamiento (cm)|50|0.5
mu|Coeficiente de fricción suelo-hormigón|0.6|0.6
kh|kh|0.2|0.2
"""

NAME = "ec_muro_voladizo"
SHEETS = {
    "Estabilidad": """
GAD MUNICIPAL DE LOJA - DIRECCIÓN DE OBRAS PÚBLICAS
MURO EN CANTILIVER: DESLIZAMIENTO Y VOLCAMIENTO

H =|@H=4.5|m|altura total del muro
B =|@B=2.8|m|ancho de la base
d =|@d=0.7|m|longitud del dedo
t =|@t=0.3|m|espesor de la pantalla
e =|@e=0.45|m|espesor de la zapata
§g =|@g=1.75|T/m3|peso específico del relleno
§f =|@phi=30|°|ángulo de fricción del relleno
§m =|@mu=0.5||coef. de fricción suelo-hormigón
q =|@q=0.6|T/m2|sobrecarga vehicular
FSD mín =|@fd=1.5||seguridad al deslizamiento
FSV mín =|@fv=2||seguridad al volcamiento

Ka =|=TAN(RADIANS(45-{phi}/2))^2
Ea =|=B16*({g}*{H}^2/2+{q}*{H})|T/m
Mv =|=B16*({g}*{H}^3/6+{q}*{H}^2/2)|T-m/m
W1 =|=2.4*{B}*{e}|T/m
W2 =|=2.4*{t}*({H}-{e})|T/m
W3 =|={g}*({B}-{d}-{t})*({H}-{e})|T/m
FSD =|={mu}*(B19+B20+B21)/B17||=IF(B22>={fd},"SI CUMPLE","NO CUMPLE")
FSV =|=(B19*{B}/2+B20*({d}+{t}/2)+B21*({B}+{d}+{t})/2)/B18||=IF(B23>={fv},"SI CUMPLE","NO CUMPLE")
""",
}
DATA = """
H|Altura del muro (m)|5.2|5.2
B|Base (m)|3.4|3.4
d|Puntera (cm)|90|0.9
t|Espesor de pantalla (cm)|35|0.35
g|Peso unitario relleno (kg/m3)|1840|1.84
phi|Fricción interna (grados)|33|33
mu|Coeficiente de rozamiento en la base|0.55|0.55
q|Sobrecarga (kPa)|9.80665|1
"""

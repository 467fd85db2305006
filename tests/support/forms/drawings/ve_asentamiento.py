NAME = "ve_asentamiento"
SHEETS = {
    "Asent. inmediato": """
ASENTAMIENTO INMEDIATO DE LOSA DE FUNDACIÓN
Galpón Zona Industrial Sur, Valencia, Edo. Carabobo
Se = q·B·(1 - ν²)·Iw·If / Es

donde:
|a) Presión neta aplicada ........ q =|@q=0.8~0.00 "kg/cm2"
|b) Ancho de la losa ............. B =|@B=12~0.00 "m"
|c) Largo de la losa ............. L =|@L=18~0.00 "m"
|d) Módulo de elasticidad ....... Es =|@E=350~0 "kg/cm2"
|e) Relación de Poisson .......... ν =|@nu=0.3~0.00
|f) Factor de profundidad ....... If =|@If=0.95~0.00
|g) Factor de rigidez ........... Ir =|@Ir=0.93~0.00
|h) Asentamiento tolerable ...... St =|@sa=5~0.0 "cm"

|Factor de forma Iw =|={Ir}*(1.12+0.6*LN({L}/{B}))
|Asentamiento calculado (cm) =|={q}*{B}*100*(1-{nu}^2)*C15*{If}/{E}
|Conclusión|=IF(C16<={sa},"ADMISIBLE","EXCESIVO")
""",
}
DATA = """
q|Esfuerzo neto de contacto (t/m2)|9.5|0.95
B|Ancho (m)|14|14
L|Longitud (m)|22|22
E|Módulo de Young del suelo (MPa)|28|285.52054
nu|Coef. de Poisson|0.35|0.35
sa|Asentamiento admisible (mm)|40|4
-|Densidad relativa (%)|58|
"""

NAME = "co_asentamiento_elastico"
SHEETS = {
    "Inmediatos": """
ANEXO 6. ASENTAMIENTOS INMEDIATOS
Teoría de la elasticidad, cimiento rectangular

||B =|@B=1.5|m|ancho del cimiento
||L =|@L=2|m|largo del cimiento
||qo =|@q=140|kPa|presión neta aplicada
||Es =|@E=12000|kPa|módulo de elasticidad del suelo
||§n =|@nu=0.3|-|relación de Poisson
||If =|@If=0.85|-|factor de corrección por profundidad
||Ir =|@Ir=0.93|-|factor de rigidez
||§d =|@Sa=2.5|cm|asentamiento máximo admisible

||m =|={L}/{B}
||Is =|=2/PI()*(LN(D13+SQRT(1+D13^2))+D13*LN((1+SQRT(1+D13^2))/D13))||factor de forma, centro
||Se =|=100*{q}*{B}*(1-{nu}^2)/{E}*D14*{If}*{Ir}|cm|asentamiento elástico
||ks =|={q}/(D15/100)|kN/m³|módulo de reacción
|||=IF(D15<={Sa},"CUMPLE","NO CUMPLE")
"""
}
DATA = """
B|Ancho zapata (m)|1.9|1.9
L|Longitud zapata (m)|2.6|2.6
q|Esfuerzo neto de contacto (t/m2)|16|156.9064
E|Módulo de Young (MPa)|18.5|18500
nu|μ (Poisson)|0.35|0.35
Sa|Asentamiento tolerable (mm)|30|3
-|Índice de plasticidad (%)|17|
-|N SPT (golpes/pie)|19|
"""

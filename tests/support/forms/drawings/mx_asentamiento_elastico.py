NAME = "mx_asentamiento_elastico"
SHEETS = {
    "Portada": """
GEOTECNIA DEL NORESTE
Memoria de asentamientos inmediatos
Cliente:|Parque Industrial Apodaca
Revisión:|2
""",
    "Elástico": """
ASENTAMIENTO INMEDIATO AL CENTRO DE UN ÁREA RECTANGULAR

|P =|@P=850|kN||Es =|@E=28|MPa
|B =|@B=2.2|m||§n|@nu=0.3
|L =|@L=2.6|m||If =|@If=0.85
|Ir =|@Ir=0.93|||Sadm =|@Sa=25|mm

|q =|={P}/({B}*{L})|kPa
|m =|={L}/{B}
|Iw =|=2/PI()*(LN(C9+SQRT(1+C9^2))+C9*LN((1+SQRT(1+C9^2))/C9))
|Se =|=C8*{B}*(1-{nu}^2)*C10*{If}*{Ir}/{E}|mm|=IF(C11<={Sa},"Aceptable","Excede")

Donde:
P: carga de servicio; B y L: ancho y largo de la zapata
Es: módulo de elasticidad del suelo; ν: relación de Poisson
If: factor de empotramiento; Ir: factor de rigidez; Sadm: asentamiento admisible
""",
}
DATA = """
P|Carga de servicio (t)|112|1098.3448
B|Ancho (m)|2.5|2.5
L|Largo (m)|3.1|3.1
E|Módulo de deformación (kg/cm2)|350|34.323275
nu|Módulo de Poisson|0.35|0.35
Sa|Asentamiento permisible (cm)|2|20
"""

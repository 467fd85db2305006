NAME = "pe_corrido_ciclopeo"
SHEETS = {
    "CIM. CORRIDO": """
PREDIMENSIONAMIENTO DE CIMIENTO CORRIDO DE CONCRETO CICLÓPEO
PROYECTO :|Vivienda multifamiliar - Los Olivos
EJE :|B, tramo 2-4

1.00|METRADO POR METRO LINEAL
|Espesor de muro|:|@e=0.23|m.
|Altura total de muro|:|@h=5.2|m.
|P.e. albañileria|:|@gm=1800|Kg/m3
|Ancho tributario|:|@at=3.1|m.
|Peso de aligerado|:|@al=300|Kg/m2
|Acabados|:|@ac=100|Kg/m2
|S/C|:|@sc=200|Kg/m2
|N° de pisos|:|@n=2
2.00|CIMIENTO Y TERRENO
|Ancho del cimiento|:|@B=0.6|m.
|Peralte del cimiento|:|@hc=0.8|m.
|P.e. C° ciclópeo|:|@gc=2300|Kg/m3
|Resist. del terreno|:|@qa=1.5|Kg/cm2
3.00|RESULTADOS
|Carga sobre el cimiento|:|={e}*{h}*{gm}+{n}*{at}*({al}+{ac}+{sc})|Kg/m
|Esfuerzo actuante|:|=(D20/{B}+{hc}*{gc})/10000|Kg/cm2|=IF(D21<={qa},"CONFORME","AUMENTAR ANCHO")
""",
}
DATA = """
e|Espesor del muro (cm)|13|0.13
h|Altura del muro (m)|7.5|7.5
at|Ancho de influencia (m)|3.65|3.65
al|Peso propio losa aligerada (kg/m2)|350|350
sc|Sobrecarga (t/m2)|0.25|250
n|Número de niveles|3|3
B|Ancho de cimentación (cm)|70|0.7
qa|Capacidad portante admisible (t/m2)|12.4|1.24
"""

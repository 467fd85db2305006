NAME = "pe_cimiento_corrido"
SHEETS = {
    "Metrado": """
CIMIENTO CORRIDO DE CONCRETO CICLÓPEO - MURO PORTANTE EJE 2
METRADO DE CARGAS POR METRO

a)|N° de pisos|:|@n=2
b)|Ancho tributario|:|@At=3.2|m.
c)|Peso del aligerado|:|@wl=280|Kg/m2
d)|Acabados|:|@wa=100|Kg/m2
e)|S/C|:|@sc=200|Kg/m2
f)|Espesor de muro|:|@e=0.13|m.
g)|Altura de muro por piso|:|@hm=2.6|m.
h)|P.e. albañileria|:|@gm=1800|Kg/m3

|Carga sobre el cimiento|:|={n}*({At}*({wl}+{wa}+{sc})+{e}*{hm}*{gm})|Kg/m
""",
    "Cimiento": """
DIMENSIONAMIENTO

Del E.M.S.:
Resistencia del terreno (Kg/cm2)|σt|@qa=1.1

Sección adoptada:
Ancho de cimiento (m)|b|@b=0.6
Altura de cimiento (m)|hc|@hc=0.8
P.e. concreto ciclópeo (Kg/m3)|γc|@gc=2300

Presión transmitida (Kg/cm2)|§s|=('Metrado'!D13+{b}*{hc}*{gc})/({b}*10000)
Conclusión||=IF(C11<={qa},"¡CORRECTO!","AUMENTAR ANCHO")
""",
}
DATA = """
n|Número de niveles|3|3
At|Ancho de influencia (m)|3.65|3.65
wl|Peso propio de losa aligerada (kg/m2)|300|300
sc|Carga viva (t/m2)|0.25|250
e|Espesor del muro (cm)|23|0.23
hm|Altura libre del muro (m)|2.45|2.45
qa|Capacidad portante admisible (t/m2)|14.5|1.45
b|Base del cimiento (cm)|85|0.85
hc|Peralte del cimiento (cm)|90|0.9
"""

NAME = "co_cimiento_corrido"
SHEETS = {
    "Cimiento": """
CIMIENTO CORRIDO PARA MURO

Carga muerta lineal||Carga viva lineal||Espesor del muro
@D=85|kN/m|@L=30|kN/m|@t=15|cm

Capacidad admisible||Prof. de fundación||Peso unit. suelo
@qa=120|kPa|@Df=0.9|m|@g=18|kN/m³

Ancho adoptado||Altura del cimiento||Resist. concreto
@B=1.2|m|@h=30|cm|@fc=3000|psi

Esfuerzo actuante|=({D}+{L})/{B}+{g}*{Df}|=IF(B12<{qa},"CUMPLE","NO CUMPLE")
Cortante|=B12*({B}-{t}/100)/2/({h}*SQRT({fc}))
""",
    "Instrucciones": """
Capacidad admisible|Tómela del estudio de suelos
Ancho adoptado|Múltiplo de 5 cm
""",
}
DATA = """
D|wD (kN/m)|95|95
L|wL (kN/m)|38|38
t|Ancho del muro (m)|0.2|20
qa|Capacidad portante (kPa)|100|100
Df|Desplante (m)|1.1|1.1
g|γ (kN/m3)|17|17
B|Ancho del cimiento (m)|1.5|1.5
h|Peralte (m)|0.35|35
fc|f'c (MPa)|27.579029|4000
"""

NAME = "gt_cimiento_corrido"
SHEETS = {
    "CC-1": """
CIMIENTO CORRIDO BAJO MURO DE MAMPOSTERÍA
Proyecto:|Escuela primaria, Chimaltenango

Integración de cargas
Carga muerta:|@CM=3200~#,##0 "kg/m"
Carga viva:|@CV=850~#,##0 "kg/m"

Datos del suelo
Valor soporte:|@Vs=12~0.00 "ton/m²"
Peso especifico:|@g=1.45~0.00 "ton/m³"
Cota de cimentación bajo el terreno:|@Df=0.8~0.00 "m"

Dimensiones
Base del cimiento:|@B=0.5~0.00 "m"
Peralte del cimiento:|@t=20~0 "cm"
Grosor del muro:|@m=14~0 "cm"

Materiales
f'c:|@fc=210~0 "kg/cm²"
fy:|@fy=2810~0 "kg/cm²"

Presión sobre el suelo (ton/m²)|=({CM}+{CV})/1000/{B}+2.4*{t}/100+{g}*({Df}-{t}/100)
Chequeo|=IF(B22<={Vs},"SÍ CHEQUEA","NO CHEQUEA")
Corte actuante (kg)|=(1.2*{CM}+1.6*{CV})/{B}*MAX(0,({B}-{m}/100)/2-({t}-8)/100)
Corte resistente (kg)|=0.75*0.53*SQRT({fc})*100*({t}-8)
As mínimo (cm²/m)|=14.1/{fy}*100*({t}-8)
"""
}
DATA = """
CM|CM (t/m)|4.1|4100
CV|CV (t/m)|1.15|1150
Vs|Capacidad soporte admisible (kg/cm2)|1.45|14.5
g|Peso unitario húmedo (kg/m3)|1580|1.58
Df|Profundidad de desplante (m)|1.1|1.1
B|Ancho de cimiento (cm)|60|0.6
m|Espesor de muro (m)|0.19|19
fc|Resistencia a compresión del concreto (kg/cm2)|280|280
"""

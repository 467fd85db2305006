NAME = "do_zapata_muro"
SHEETS = {
    "Zapata de muro": """
ZAPATA CORRIDA PARA MURO DE BLOQUES DE 8"
Reglamento R-033 / MOPC|||Residencial Arroyo Hondo III

CARGAS POR METRO LINEAL
Muerta|Viva
@D=6.5~0.00 "ton/m"|@L=1.8~0.00 "ton/m"

TERRENO
Esf. admisible|Desplante|Peso esp. relleno
@qa=2~0.00 "kg/cm²"|@Df=0.8~0.00 "m"|@g=1.7~0.00 "ton/m³"

SECCIÓN
Ancho zapata|Espesor zapata|Espesor muro|Hormigón f'c
@B=0.6~0.00 "m"|@h=25~0 "cm"|@t=20~0 "cm"|@fc=210~0 "kg/cm²"

RESULTADOS
Presión (ton/m²)|Vu (ton/m)|φVc (ton/m)
=({D}+{L})/{B}+{g}*{Df}|=(1.2*{D}+1.6*{L})*({B}-{t}/100)/2/{B}|=0.75*0.53*SQRT({fc})*({h}-8)/10
=IF(A18<={qa}*10,"BIEN","REVISAR")|=IF(B18<=C18,"BIEN","REVISAR")
""",
}
DATA = """
D|Carga muerta (kg/m)|8200|8.2
L|Carga viva (kg/m)|2400|2.4
qa|Capacidad de soporte admisible (ton/m2)|17.5|1.75
Df|Df (m)|1.1|1.1
B|Ancho del cimiento (cm)|90|0.9
h|Peralte de la zapata (m)|0.3|30
fc|Resistencia del hormigón (kg/cm2)|240|240
"""

NAME = "co_zapata_nsr10"
SHEETS = {
    "Z-Tipo 3": """
|MEMORIAS DE CÁLCULO ESTRUCTURAL|||Código: FT-ES-014
|Zapata concéntrica cuadrada (NSR-10, Título C)|||Versión: 02

|1. SOLICITACIONES|||2. GEOMETRIA
|Carga de servicio Ps [kN]|@P=620||Lado de la zapata [m]|@B=2.1
|Factor de mayoración|@F=1.5||Espesor de la zapata [m]|@h=0.4
||||Lado de la columna [m]|@c=0.35
|3. MATERIALES Y SUELO|||Recubrimiento [m]|@r=0.075
|Concreto f'c [MPa]|@fc=21
|Acero de refuerzo fy [MPa]|@fy=420
|Esfuerzo admisible del suelo [kN/m²]|@qa=160

|4. CHEQUEOS
|Esfuerzo de contacto [kN/m²]|=1.08*{P}/{B}^2|=IF(C14<={qa},"OK","AUMENTAR ÁREA")
|Altura efectiva d [m]|={h}-{r}
|Reacción última [kN/m²]|={F}*{P}/{B}^2
|Cortante bidireccional [kN]|=C16*({B}^2-({c}+C15)^2)
|Resistencia a punzonamiento [kN]|=0.75*330*SQRT({fc})*4*({c}+C15)*C15|=IF(C17<=C18,"OK","AUMENTAR ESPESOR")
|Refuerzo requerido [cm²/m]|=C16*({B}-{c})^2/8/(0.9*{fy}*0.9*C15)*10
"""
}
DATA = """
P|P servicio (t)|80|784.532
B|B zapata (m)|2.3|2.3
h|Altura zapata (cm)|45|0.45
c|Lado columna (cm)|40|0.4
fc|f'c (MPa)|28|28
qa|Capacidad portante admisible (t/m2)|18|176.5197
-|Humedad natural (%)|31|
"""

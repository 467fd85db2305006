NAME = "co_zapata_armado"
SHEETS = {
    "Z-1": """
MEMORIA DE CÁLCULO - ZAPATA CONCÉNTRICA (NSR-10, C.15)
Proyecto:|Edificio Cedritos 142||Diseñó:|L.F.R.

1. INFORMACIÓN GENERAL
Carga de servicio|Ps|@P=640|kN
Factor de mayoración promedio|F.M.|@FM=1.5
Esfuerzo admisible del suelo|σadm|@qa=0.15|MPa
Resistencia a compresión del concreto|f'c|@fc=21|MPa
Límite de fluencia del refuerzo|fy|@fy=420|MPa

2. GEOMETRÍA
Lado de la columna|bc|@bc=400|mm
Lado de la zapata|B|@B=2.2|m
Espesor de la zapata|h|@h=400|mm
Recubrimiento|r|@r=75|mm

3. CHEQUEOS
Esfuerzo sobre el suelo|σ|={P}/{B}^2/1000|MPa|=IF(C18<={qa},"CUMPLE","NO CUMPLE")
Altura efectiva|d|={h}-{r}|mm
Cortante por punzonamiento|Vup|={FM}*{P}*(1-(({bc}+C19)/1000/{B})^2)|kN
Resistencia|φVc|=0.75*0.33*SQRT({fc})*4*({bc}+C19)*C19/1000|kN|=IF(C20<=C21,"CUMPLE","NO CUMPLE")
Momento en la cara|Mu|={FM}*C18*1000*{B}*({B}-{bc}/1000)^2/8|kN·m
Refuerzo|As|=C22*10^6/(0.81*{fy}*C19)|mm²
""",
}
DATA = """
P|Carga axial sin mayorar (tonf)|80|784.532
qa|Capacidad portante admisible (kPa)|180|0.18
fc|f'c (MPa)|28|28
bc|Ancho columna (cm)|45|450
B|B zapata (m)|2.4|2.4
h|Altura de zapata (m)|0.5|500
"""

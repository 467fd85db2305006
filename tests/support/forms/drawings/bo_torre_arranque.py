NAME = "bo_torre_arranque"
SHEETS = {
    "Fundación": """
LÍNEA DE TRANSMISIÓN 230 kV SANTIVÁÑEZ - SUCRE
Fundación tipo zapata con fuste. Verificación al arrancamiento (método del cono)

Ítem|Descripción|Unid.|Símb.|Valor
A|CARGAS POR PATA
A.1|Tracción máxima|kgf|T|@T=24500
A.2|Compresión máxima|kgf|C|@C=31000
B|GEOMETRÍA
B.1|Lado de la base|m|B|@B=2.4
B.2|Espesor de la base|m|e|@e=0.45
B.3|Lado del fuste|m|a|@a=0.6
B.4|Profundidad de fundación|m|H|@H=2.8
C|PARÁMETROS
C.1|Peso unitario del suelo|kgf/m3|§gs|@gs=1600
C.2|Peso unitario del H°A°|kgf/m3|§gh|@gh=2400
C.3|Ángulo del cono de arranque|grados|§b|@be=20
C.4|Tensión admisible|kgf/cm2|§s|@qa=2
C.5|Coef. de seguridad requerido|-|Cs|@FS=1.5
D|VERIFICACIÓN
D.1|Volumen de hormigón|m3|Vh|={B}^2*{e}+{a}^2*({H}-{e})
D.2|Lado superior del cono|m|B1|={B}+2*{H}*TAN(RADIANS({be}))
D.3|Peso resistente|kgf|W|=E20*({gh}-{gs})+{gs}*{H}/3*({B}^2+E21^2+{B}*E21)
D.4|Arrancamiento|||=IF(E22/{T}>={FS},"CUMPLE","NO CUMPLE")
D.5|Hundimiento|||=IF(({C}+E20*({gh}-{gs}))/{B}^2/10000<={qa},"CUMPLE","NO CUMPLE")
""",
}
DATA = """
T|Fuerza de arranque (kN)|294.1995|30000
C|Compresión (kN)|372.6527|38000
B|Ancho de zapata (m)|2.7|2.7
a|Lado del pedestal (cm)|70|0.7
H|Df (m)|3.1|3.1
gs|Densidad natural del terreno (g/cm3)|1.72|1720
be|Ángulo de arrancamiento (°)|25|25
qa|qadm (t/m2)|17|1.7
-|Resistividad (ohm-m)|340|
"""

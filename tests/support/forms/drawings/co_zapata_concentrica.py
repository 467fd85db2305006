NAME = "co_zapata_concentrica"
SHEETS = {
    "Portada": """
MEMORIAS DE CÁLCULO
Proyecto|Edificio Los Cedros
""",
    "Entrada": """
ZAPATA CONCÉNTRICA NSR-10

Ps (kN)|Mx (kN·m)|My (kN·m)|σadm (kN/m²)|f'c (MPa)|fy (MPa)
@P=650|@Mx=20|@My=35|@qa=180|@fc=21|@fy=420

Dimensiones de la columna||Dimensiones de la zapata
bc (m)|lc (m)|B (m)|L (m)|H (m)
@bc=0.35|@lc=0.4|@B=2|@L=2.1|@h=0.4
""",
    "Chequeos": """
Esfuerzo máximo|={P}/{B}/{L}+6*{Mx}/{B}/{L}^2+6*{My}/{L}/{B}^2|=IF(B1<{qa},"CUMPLE","NO CUMPLE")
Punzonamiento|=0.75*330*SQRT({fc})*2*({bc}+{lc}+2*{h})*{h}
Refuerzo|=B1/{fy}
""",
}
DATA = """
P|Carga de servicio (kN)|720|720
Mx|Momento en X (kN-m)|28|28
My|Momento en Y (kN-m)|44|44
qa|Esfuerzo admisible del suelo (kPa)|150|150
fc|Resistencia a la compresión (MPa)|28|28
fy|Límite de fluencia (MPa)|500|500
bc|Ancho de columna (cm)|40|0.4
lc|Largo de columna (cm)|50|0.5
B|Ancho de zapata (m)|2.3|2.3
L|Longitud de zapata (m)|2.5|2.5
h|Espesor de zapata (m)|0.5|0.5
"""

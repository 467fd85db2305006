NAME = "ec_punzonamiento"
SHEETS = {
    "Datos": """
CHEQUEO DE CORTANTE Y PUNZONAMIENTO - ACI 318 / NEC-15

|COLUMNA
|Ancho|@bc=400|mm
|Largo|@lc=450|mm

|ZAPATA
|Ancho|@B=2100|mm
|Largo|@L=2300|mm
|Altura|@h=450|mm
|Recubrimiento|@r=75|mm
|Diám. de varilla|@db=16|mm

|DISEÑO
|Carga última, Pu|@Pu=1150|kN
|Resist. a la compresión del hormigón|@fc=24|MPa
|Factor de reducción por corte|@fi=0.75
""",
    "Chequeo": """
Peralte efectivo|={h}-{r}-{db}|mm
Perímetro crítico|=2*({bc}+{lc}+2*B1)|mm
Vu punzonamiento|={Pu}*(1-({bc}+B1)*({lc}+B1)/{B}/{L})|kN
Resistencia|={fi}*0.33*SQRT({fc})*B2*B1/1000|kN
Resultado|=IF(B3<=B4,"PASA","SUBIR ALTURA")
""",
    "Léame": """
Llenar únicamente las celdas de la hoja Datos.
Recubrimiento|75|mm|mínimo en hormigón fundido contra el suelo
f'c|21|MPa|mínimo según NEC-SE-HM
""",
}
DATA = """
bc|Ancho de columna (cm)|45|450
lc|Largo de columna (cm)|55|550
B|B zapata (m)|2.4|2400
L|L zapata (m)|2.65|2650
h|Espesor de zapata (cm)|55|550
db|Ø refuerzo (mm)|18|18
Pu|Axial mayorada (T)|150|1470.9975
fc|f'c (kg/cm2)|280|27.45862
"""

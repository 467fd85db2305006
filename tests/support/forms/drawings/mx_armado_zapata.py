NAME = "mx_armado_zapata"
SHEETS = {
    "Armado": """
DISEÑO ESTRUCTURAL DE ZAPATA CORRIDA (NTC-2023)

PRESIÓN NETA ÚLTIMA|@qu=14|T/M2||F.R. FLEXIÓN|@Ff=0.9
VUELO|@l=0.6|M||F.R. CORTANTE|@Fv=0.75
PERALTE TOTAL|@h=25|CM||F'C|@fc=250|KG/CM2
RECUBRIMIENTO|@r=4|CM||FY|@fy=4200|KG/CM2
VARILLA DEL No.|@n=4|||CUANTÍA MÍN.|@p=0.003
SEPARACIÓN|@s=20|CM||ANCHO DE CONTRATRABE|@b=30|CM

MU|={qu}*{l}^2/2
MR|={Ff}*{fy}*0.0792*{n}^2*100/{s}*0.9*({h}-{r})/100000
VCR|={Fv}*0.5*SQRT({fc})*({h}-{r})/10+{p}*{b}
""",
}
DATA = """
qu|Reacción factorizada del suelo (kPa)|156.9064|16
l|Longitud del volado (cm)|75|0.75
h|Espesor de losa (m)|0.3|30
r|Recubrimiento libre (mm)|50|5
n|Calibre de varilla|5|5
s|Espaciamiento del refuerzo (mm)|150|15
fc|Resistencia a compresión (MPa)|29.41995|300
b|Base de la trabe (m)|0.35|35
Fv|Factor de resistencia a cortante|0.65|0.65
"""

NAME = "py_retenida"
SHEETS = {
    "Muerto": """
ANCLAJE DE RIENDA CON MUERTO DE HORMIGÓN

Tensión del cable|Ángulo con la horizontal|Coef. de seguridad
kgf|°|-
@T=6500|@a=45|@FS=2

Dimensiones del bloque [m]
Largo|Ancho|Alto|Tapada
@L=1.5|@B=0.8|@h=0.6|@z=1.4

Suelo
Peso específico [kgf/m³]|Ángulo de arrancamiento [°]|Fricción [°]
@g=1600|@be=20|@fi=30

Peso|={g}*{z}*({L}+{z}*TAN(RADIANS({be})))*({B}+{z}*TAN(RADIANS({be})))+2300*{L}*{B}*{h}
Pasivo|=TAN(RADIANS(45+{fi}/2))^2*{g}*{z}*{L}*{h}
Verif.|=IF(B15>{FS}*{T}*SIN(RADIANS({a})),"OK","NO")
""",
}
DATA = """
T|Tiro de la retenida (kN)|78.4532|8000
a|Inclinación del cable (°)|50|50
L|Longitud del muerto (cm)|180|1.8
B|Ancho del muerto (cm)|90|0.9
h|Altura del muerto (cm)|70|0.7
z|Altura de tierra sobre el bloque (m)|1.6|1.6
g|Densidad del terreno (t/m3)|1.7|1700
be|Ángulo del cono (°)|22|22
fi|φ (°)|32|32
"""

NAME = "uy_cabezal"
SHEETS = {
    "Cabezal 2P": """
ESTUDIO DE INGENIERÍA|||||Hoja 1 de 1
Cabezal de dos pilotes: bielas, tensor y cortante

A) Acción de diseño
|Directa mayorada del pilar|Nd|=|@N=1450|kN
B) Geometría
|Separación entre ejes de pilotes|s|=|@s=150|cm
|Diámetro de pilotes|§F|=|@D=50|cm
|Lado del pilar según el cabezal|a|=|@a=40|cm
|Ancho del cabezal|bw|=|@b=80|cm
|Altura útil|d|=|@d=75|cm
C) Materiales
|Resist. caract. a compresión|fck|=|@fc=30|MPa
|Límite de fluencia|fyk|=|@fy=500|MPa
|Minoración del hormigón|§gc|=|@gc=1.5
D) Armadura del tensor
|Cantidad de varillas|n|=|@n=6
|Diámetro de varillas|§f|=|@db=20|mm

|Inclinación de biela|§q|=|=DEGREES(ATAN(0.85*{d}/({s}/2-{a}/4)))|°
|Fuerza en el tensor|Td|=|={N}/2/TAN(RADIANS(E20))|kN
|Aprovechamiento del acero|||=E21*1000/({n}*PI()*{db}^2/4*MIN(400,{fy}/1.15))
|Aprovechamiento de biela|||=5*{N}/(PI()*{D}^2/4*SIN(RADIANS(E20))^2)/(0.7*{fc}/{gc})
|Aprovechamiento a cortante|||=5*{N}/({b}*{d}*0.3*{fc}/{gc})
""",
}
DATA = """
N|Axial de cálculo (t)|185|1814.23025
s|Distancia entre pilotes (m)|1.8|180
D|Ø pilote (m)|0.6|60
a|Lado pilar (cm)|50|50
b|Ancho cabezal (m)|0.9|90
d|d (m)|0.92|92
fc|fck (kg/cm2)|350|34.323275
n|N° de barras|5|5
db|Ø barras (mm)|25|25
"""

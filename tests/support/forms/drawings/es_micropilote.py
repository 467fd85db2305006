NAME = "es_micropilote"
SHEETS = {
    "Micro": """
MICROPILOTE. HUNDIMIENTO Y TOPE ESTRUCTURAL

Geometría|||Armadura tubular
Diámetro de perforación (mm)|@D=180||Diámetro exterior (mm)|@de=114.3
Longitud en el estrato resistente (m)|@L=8||Espesor de pared (mm)|@t=9
|||Límite elástico (MPa)|@fy=560
Terreno|||Pérdida por corrosión (mm)|@re=0.6
Rozamiento unitario límite (MPa)|@rf=0.2
Coef. de minoración Fr|@Fr=1.65||Lechada
|||fck (MPa)|@fc=25
Axil de cálculo Nc,Ed (kN)|@N=450

Rc,d|=PI()*{D}*{L}*{rf}/{Fr}|=IF(B13>{N},"Cumple","No")
Nc,Rd|=PI()*({de}-{t})*({t}-{re})*{fy}/1100+0.85*{fc}/1.5*PI()*{D}^2/4000
""",
}
DATA = """
D|Ø taladro (m)|0.2|200
L|Empotramiento (m)|10|10
de|Ø ext. del tubo (mm)|127|127
t|Espesor del tubo (mm)|10|10
rf|Resistencia por fuste (kPa)|250|0.25
N|Carga mayorada (t)|55|539.36575
fc|Resistencia de la lechada (N/mm2)|30|30
"""

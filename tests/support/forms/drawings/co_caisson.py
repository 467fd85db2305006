NAME = "co_caisson"
SHEETS = {
    "Caisson": """
CAPACIDAD DE CAISSON

ÍTEM|PARÁMETRO|UND|VALOR|OBSERVACIÓN
1|Diámetro del fuste|m|@D=1.2|Mínimo constructivo
2|Diámetro de la campana|m|@Dc=1.8
3|Longitud del elemento|m|@L=8|Según sondeos
4|Resistencia al corte no drenada, Su|kPa|@su=60|Veleta
5|Factor de adherencia, α|-|@al=0.55
6|Peso unitario total|kN/m3|@g=17.5
7|Posición del N.F.|m|@naf=3
8|Carga de trabajo|kN|@P=700
9|F.S. por punta|-|@fp=3|NSR-10 H.4
10|F.S. por fuste|-|@ff=2

|Carga admisible|kN|=(9*{su}+{g}*{L}-9.81*MAX(0,{L}-{naf}))*PI()*{Dc}^2/4/{fp}+{al}*{su}*PI()*{D}*{L}/{ff}
|Verificación||=IF(D15>{P},"OK","REDISEÑAR")
""",
}
DATA = """
D|Ø fuste (m)|1.4|1.4
Dc|Ø campana (m)|2.2|2.2
L|Longitud (m)|10|10
su|cu (kPa)|45|45
al|alfa|0.6|0.6
g|Peso volumétrico (kN/m3)|16.8|16.8
naf|Nivel freático (m)|1.5|1.5
P|Carga axial (kN)|900|900
fp|Factor de seguridad punta|3.5|3.5
ff|Factor de seguridad fuste|2.5|2.5
"""

NAME = "es_pilote_empotrado"
SHEETS = {
    "Léame": """
Pilote perforado hormigonado in situ, empotrado en roca
Los datos se introducen en las hojas Terreno y Pilote.

Notación
D|Diámetro del pilote
Lr|Empotramiento en roca
qu|Resistencia a compresión simple
Versión|3
""",
    "Terreno": """
PARÁMETROS GEOTÉCNICOS DE CÁLCULO

Nivel I. Arcillas de recubrimiento
|Espesor|m|@H=9
|Resist. al corte sin drenaje|kPa|@cu=60
Nivel II. Sustrato de margocalizas
|Resist. a compresión simple|MPa|@qu=8
|Espaciamiento de discontinuidades|m|@s=0.4
|Apertura de discontinuidades|mm|@a=2
""",
    "Pilote": """
CARGA DE HUNDIMIENTO (DB SE-C, ANEJO F)

Diámetro|Empotram. en roca|Axil característico|Tope estructural|Coef. seguridad
@D=850~0" mm"|@Lr=2.5~0.00" m"|@N=2100~0" kN"|@te=5~0.0" MPa"|@gR=3

Área (m²)|=PI()*({D}/1000)^2/4
Ksp|=(3+{s}*1000/{D})/(10*SQRT(1+0.3*{a}/{s}))
Punta (kN)|=B7*{qu}*1000*MIN(3,1+400*{Lr}/{D})*B6
Fuste en suelo (kN)|=100*{cu}/(100+{cu})*PI()*{D}/1000*{H}
Fuste en roca (kN)|=0.2*SQRT({qu})*PI()*{D}*{Lr}
Carga admisible (kN)|=MIN((B8+B9+B10)/{gR},{te}*1000*B6)|=IF(B11>={N},"CUMPLE","NO CUMPLE")
""",
}
DATA = """
H|Potencia de las arcillas (m)|11.5|11.5
cu|cu (kp/cm2)|0.8|78.4532
qu|RCS de la roca (MPa)|12.5|12.5
s|Separación entre juntas (cm)|55|0.55
D|Ø pilote (m)|1|1000
Lr|Longitud empotrada en roca (m)|3.2|3.2
N|Carga vertical sin mayorar (kN)|3150|3150
-|Agresividad Baumann-Gully (ml/kg)|40|
-|Recuperación de testigo (%)|92|
"""

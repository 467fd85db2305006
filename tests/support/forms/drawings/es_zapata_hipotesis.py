NAME = "es_zapata_hipotesis"
SHEETS = {
    "Zapata": """
ZAPATA AISLADA. COMPROBACIÓN DE TENSIONES

Hipótesis|N|Mx|My|Qx
|kN|kN·m|kN·m|kN
Peso propio|@Ng=420|@Mxg=12|@Myg=8|@Qg=6
Sobrecarga de uso|@Nq=180|@Mxq=7|@Myq=4|@Qq=3
Viento|@Nw=25|@Mxw=45|@Myw=30|@Qw=22
Suma|=SUM(B5:B7)|=SUM(C5:C7)|=SUM(D5:D7)|=SUM(E5:E7)

Dimensiones (cm)
Ancho X|@A=220||Pilar|@p=35
Ancho Y|@B=200||Canto|@h=50

Tensión admisible en situaciones persistentes|@s1=0.2|MPa
Tensión admisible en situaciones accidentales|@s2=0.3|MPa

Tensión|=B8*10/{A}/{B}+6000*(C8+D8+E8*{h}/100)/{A}^2/{B}|=IF(B17<MIN(1.25*{s1},{s2}),"Cumple","No")
Vuelo|=({A}-{p})/2
""",
}
DATA = """
Ng|Axil por carga permanente (kN)|500|500
Nq|Axil de sobrecarga (kN)|210|210
Mxw|Mx viento (kN·m)|52|52
Myw|Momento Y por viento (kN·m)|36|36
Qw|Cortante X de viento (kN)|26|26
A|Lado X de la zapata (m)|2.5|250
B|Lado Y de la zapata (m)|2.3|230
p|Lado del pilar (m)|0.4|40
h|Espesor de la zapata (m)|0.6|60
s1|Presión admisible persistente (kPa)|180|0.18
-|Axil de sismo (kN)|40|
"""

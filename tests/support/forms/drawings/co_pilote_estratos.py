NAME = "co_pilote_estratos"
SHEETS = {
    "Pilote": """
PILOTE PREEXCAVADO EN SUELO ESTRATIFICADO

Diámetro (m)|@D=0.6

Material|Espesor (m)|Su (kPa)|α|Qs (kN)
Limo arcilloso|@H1=4|@s1=35|@a1=0.8|=PI()*{D}*B6*C6*D6
Arcilla blanda|@H2=12|@s2=20|@a2=1|=PI()*{D}*B7*C7*D7
Arcilla firme|@H3=5|@s3=70|@a3=0.55|=PI()*{D}*B8*C8*D8

F.S.|@FS=2.5
Qadm (kN)|=(SUM(E6:E8)+9*{s3}*PI()*{D}^2/4)/{FS}
""",
}
DATA = """
D|Ø pilote (cm)|70|0.7
H1|Espesor del limo (m)|3|3
H2|Espesor de la arcilla blanda (m)|14|14
s1|Cohesión del limo (t/m2)|4|39.2266
s2|cu arcilla blanda (kPa)|18|18
s3|Resistencia no drenada, arcilla firme (kPa)|85|85
FS|Factor de seguridad global|3|3
"""

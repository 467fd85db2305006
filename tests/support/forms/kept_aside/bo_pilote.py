NAME = "bo_pilote"
SHEETS = {
    "Pilote": """
PUENTE VEHICULAR RÍO PIRAÍ - ESTRIBO IZQUIERDO
Pilote vaciado in situ en arcilla (método alfa)

Diámetro del pilote||Longitud del pilote||Cantidad de pilotes
@D=0.8|m|@L=18|m|@n=6|pzas.

Cohesión no drenada en el fuste||Cohesión no drenada en la punta||Factor de adhesión
@cf=55|kN/m²|@cp=110|kN/m²|@al=0.55

Carga total sobre el cabezal||Eficiencia del grupo||Coef. de seguridad
@P=3200|kN|@ef=0.85||@FS=2.5

Resistencia por fuste||Resistencia por punta||Admisible del grupo
={al}*{cf}*PI()*{D}*{L}|kN|=9*{cp}*PI()*{D}^2/4|kN|={n}*{ef}*(A14+C14)/{FS}|kN

Conclusión:|=IF(E14>={P},"Satisface","No satisface")
""",
}
DATA = """
D|Ø pilote (cm)|100|1
L|Largo de pilote (m)|22|22
n|N° de pilotes|8|8
cf|Su promedio fuste (kg/cm2)|0.7|68.64655
cp|Su punta (kg/cm2)|1.4|137.2931
al|α|0.5|0.5
P|Carga vertical de servicio del grupo (t)|520|5099.458
FS|FS|3|3
"""

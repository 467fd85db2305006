NAME = "ar_combinada"
SHEETS = {
    "Datos": """
BASE COMBINADA MEDIANERA

||Columna 1 (medianera)|Columna 2 (interior)
Carga de servicio|t|@P1=55|@P2=90
Lado en sentido longitudinal|cm|@c1=25|@c2=35

Luz entre ejes de columnas|m|@s=3.6
Largo de la base|m|@L=4.8
Ancho de la base|m|@B=1.7
Altura de la base|m|@h=0.7
Tensión adm. suelo|kg/cm²|@qa=2.1
Mayoración de cargas|-|@f=1.4
""",
    "Verificación": """
Resultante|t|={P1}+{P2}
Excentricidad|m|={c1}/200+{P2}*{s}/C1-{L}/2
Tensión máxima|kg/cm²|=(C1/{B}/{L}*(1+6*ABS(C2)/{L})+2.5*{h})/10|=IF(C3<={qa},"Verifica","Redimensionar")
Voladizo|m|={L}-{s}-{c1}/200-{c2}/200
Mu en voladizo|tm|={f}*C1/{L}*C4^2/2
""",
}
DATA = """
P1|P col. medianera (kN)|610|62.20269
P2|P col. interior (kN)|1020|104.01105
c1|Lado columna 1 (m)|0.3|30
c2|Lado columna 2 (m)|0.4|40
s|Distancia entre columnas (m)|4.1|4.1
L|L (m)|5.4|5.4
B|B (m)|1.9|1.9
qa|σadm (MPa)|0.19|1.937461
"""

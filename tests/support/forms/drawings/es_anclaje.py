NAME = "es_anclaje"
SHEETS = {
    "Anclaje": """
ANCLAJES PERMANENTES EN ROCA
Guía para el diseño y la ejecución de anclajes al terreno en obras de carretera

PN|=|@P=450|kN|carga nominal del anclaje
F1|=|@F1=1.5||coeficiente de mayoración
n|=|@n=4||número de cordones
A1|=|@A=140|mm2|sección de un cordón
fpk|=|@fp=1860|MPa|límite de rotura del acero
fyk|=|@fy=1670|MPa|límite elástico del acero
DN|=|@D=0.133|m|diámetro nominal del bulbo
Lb|=|@Lb=7|m|longitud de bulbo
alim|=|@al=0.8|MPa|adherencia límite lechada-terreno
F2|=|@F2=1.65||coeficiente de minoración de la adherencia

Tensión en el tirante|=|={F1}*{P}*1000/({n}*{A})|MPa|=IF(C15<=MIN({fp}/1.3,{fy}/1.15),"Cumple","No cumple")
Arrancamiento|=|={F1}*{P}/(PI()*{D}*{Lb})/1000|MPa|=IF(C16<={al}/{F2},"Cumple","No cumple")
""",
    "Notas": """
Adherencia límite orientativa (MPa)
Granito, basalto|1 a 5
Arenisca, esquisto|0,7 a 2,5
La longitud libre no será inferior a 5 m.
""",
}
DATA = """
P|Carga de servicio (t)|60|588.399
n|Nº de cables|5|5
A|Área por cordón (cm2)|1.5|150
fy|fyk (N/mm2)|1640|1640
D|Diámetro de perforación (mm)|152|0.152
Lb|Longitud zona de anclaje (bulbo) (m)|8.5|8.5
al|Adherencia última (kp/cm2)|9|0.8825985
"""

NAME = "es_anclaje_roca"
SHEETS = {
    "Anclaje": """
ANCLAJE PERMANENTE EN ROCA
Comprobaciones según la Guía de anclajes al terreno en obras de carretera

Carga nominal|||@P=480~0 "kN"
Coef. de mayoración F1|||@F1=1.5~0.00

TIRANTE|||||BULBO
Nº de cordones|||@n=4~0||Diámetro nominal|||@D=130~0 "mm"
Sección de un cordón|||@A=140~0 "mm²"||Longitud|||@Lb=6~0.0 "m"
Tensión de rotura|||@fpk=1860~0 "MPa"||Adherencia límite|||@al=0.9~0.00 "MPa"
Límite elástico|||@fyk=1670~0 "MPa"||Coef. de minoración F2|||@F2=1.65~0.00
|||||Resist. caract. de la lechada|||@fck=25~0 "MPa"

Carga mayorada (kN)|||={P}*{F1}
Tensión en el acero (MPa)|||=D14*1000/({n}*{A})|=IF(D15<=MIN({fpk}/1.3,{fyk}/1.15),"Válido","No válido")
Rasante tirante-lechada (MPa)|||=D14/({Lb}*2*SQRT(PI()*{n}*{A}))
Rasante admisible (MPa)|||=6.9*({fck}/22.5)^(2/3)/1.2|=IF(D16<=D17,"Válido","No válido")
Arrancamiento del bulbo (MPa)|||=D14/(PI()*{D}*{Lb})|=IF(D18<={al}/{F2},"Válido","No válido")
""",
}
DATA = """
P|Carga de trabajo del anclaje (t)|60|588.399
n|Número de torones|5|5
A|Área por cordón (cm2)|1.5|150
D|Ø perforación (m)|0.15|150
Lb|Longitud de bulbo (m)|7.5|7.5
al|Adherencia última roca-lechada (kPa)|1200|1.2
fck|fck lechada (N/mm2)|35|35
-|RQD (%)|65|
"""

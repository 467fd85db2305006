NAME = "co_anclaje_activo"
SHEETS = {
    "Léame": """
Instrucciones
Diligencie únicamente la hoja Anclaje.
Adherencias últimas de referencia (kPa)
Lutita|400
Arenisca|1000
Caliza|1200
""",
    "Anclaje": """
ANCLAJE ACTIVO EN ROCA - VÍA BUCARAMANGA / PAMPLONA

VALOR|UND|DESCRIPCIÓN
@T=450|kN|Carga de diseño del anclaje
@D=4|pulg|Diámetro de perforación
@Lb=7|m|Longitud del bulbo
@Ll=10|m|Longitud libre
@ta=800|kPa|Adherencia última lechada - roca
@n=3|un|Número de torones
@A=140|mm²|Área de un torón
@fu=1860|MPa|Resistencia última del acero
@FS=2|-|Factor de seguridad al arrancamiento

=PI()*{D}*0.0254*{Lb}*{ta}/{FS}|kN|Capacidad admisible del bulbo
=0.6*{n}*{A}*{fu}/1000|kN|Capacidad admisible del tendón
={T}*{Ll}*1000/({n}*{A}*195)|mm|Elongación teórica
=IF(MIN(A14,A15)>={T},"CUMPLE","NO CUMPLE")||Concepto
""",
}
DATA = """
T|Tensión de diseño (t)|60|588.399
D|Ø perforación (mm)|127|5
Lb|Longitud adherida (m)|8.5|8.5
Ll|L libre (m)|12|12
ta|Esfuerzo último de adherencia (MPa)|1.1|1100
n|Cant. torones|4|4
fu|fpu (MPa)|1725|1725
-|RQD (%)|62|
"""

NAME = "es_zapata_cte"
SHEETS = {
    "Zapata": """
COMPROBACIÓN DE ZAPATA AISLADA (CTE DB SE-C)

Acciones en la base del pilar
|Axil característico|Nk|[kN]|@N=800
|Flector característico|Mk|[kN·m]|@M=60
|Cortante característico|Vk|[kN]|@V=25
Geometría
|Lado a|a'|[m]|@a=2.4
|Lado b|b'|[m]|@b=2.2
|Canto|h|[m]|@h=0.6
Terreno y materiales
|Tensión admisible|σadm|[N/mm²]|@qa=0.2
|Ángulo de rozamiento interno|§f|[º]|@phi=30
|Hormigón|fck|[N/mm²]|@fc=25
|Acero|fyk|[N/mm²]|@fy=500

|Tensión máxima||[N/mm²]|=({N}/{a}/{b}+25*{h}+6*({M}+{V}*{h})/{b}/{a}^2)/1000|=IF(E17<=1.25*{qa},"Sí","No")
|Deslizamiento|||={N}*TAN(RADIANS({phi}*2/3))/{V}
|Cuantía mecánica|||=0.04*{fc}/{fy}
""",
}
DATA = """
N|Esfuerzo axil (kN)|950|950
M|Momento flector (mkN)|75|75
V|Esfuerzo cortante (kN)|32|32
a|Lado a (m)|2.6|2.6
b|Lado b (m)|2.5|2.5
h|Canto de la zapata (cm)|70|0.7
qa|Presión admisible (kPa)|150|0.15
phi|Ángulo de fricción (°)|28|28
fc|Resistencia característica del hormigón (MPa)|30|30
fy|Límite elástico del acero (MPa)|400|400
"""

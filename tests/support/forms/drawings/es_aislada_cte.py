NAME = "es_aislada_cte"
SHEETS = {
    "Zapata": """
COMPROBACIÓN DE ZAPATA AISLADA SEGÚN CTE DB SE-C
Proyecto:|24 viviendas en Getafe|||Expte.:|23/041

1. GEOMETRÍA|||||2. ESFUERZOS EN ARRANQUE DE PILAR (sin mayorar)
Largo de zapata|a|@a=2.2|m||Axil|Nk|@N=780|kN
Ancho de zapata|b|@b=2|m||Flector|Mk|@M=45|m·kN
Canto|h|@h=0.6|m||Cortante|Vk|@V=22|kN

3. TERRENO|||||4. HORMIGÓN
Tensión admisible|σadm|@qa=0.2|N/mm²||Peso específico|γh|@gh=25|kN/m³
Ángulo de rozamiento interno|φ'|@phi=30|º

5. COMPROBACIONES
Axil en base|Nt|={N}+{gh}*{a}*{b}*{h}|kN
Excentricidad|e|=({M}+{V}*{h})/C14|m
Hundimiento|qb|=C14/({b}*({a}-2*C15))/1000|N/mm²|=IF(C16<={qa},"CUMPLE","NO CUMPLE")
Deslizamiento|Csd|=C14*TAN(RADIANS(0.75*{phi}))/{V}||=IF(C17>=1.5,"CUMPLE","NO CUMPLE")
""",
}
DATA = """
a|Longitud zapata (cm)|260|2.6
b|Anchura zapata (cm)|240|2.4
h|Canto total (cm)|70|0.7
N|N (kN)|1040|1040
M|Momento (kN·m)|62|62
V|Esfuerzo horizontal (kN)|31|31
qa|Presión vertical admisible de servicio (kPa)|250|0.25
phi|Áng. rozamiento (º)|33|33
"""

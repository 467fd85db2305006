NAME = "mx_pila_friccion_punta"
SHEETS = {
    "Entrada": """
PILA COLADA EN SITIO - CAPACIDAD AXIAL
Puente Río Grijalva, apoyo 3

No.|Concepto|Unidad|Cantidad|Observaciones
1|Diámetro del fuste|m|@D=1|Según plano
2|Longitud efectiva de la pila|m|@L=18
3|Cohesión media a lo largo del fuste|t/m²|@cf=4.5|Triaxial UU
4|Cohesión bajo la punta|t/m²|@cp=12|Triaxial UU
5|Coeficiente de adherencia|adim.|@al=0.6
6|Coeficiente de capacidad de carga Nc|adim.|@Nc=9
7|Factor de resistencia por fricción|adim.|@Ff=0.65
8|Factor de resistencia por punta|adim.|@Fp=0.35
9|Carga axial factorizada|t|@Pu=115|Del estructurista
""",
    "Resultados": """
Capacidad por fricción|=PI()*{D}*{L}*{al}*{cf}*{Ff}|t
Capacidad por punta|={cp}*{Nc}*{Fp}*PI()*{D}^2/4|t
Capacidad total|=B1+B2|t
Dictamen|=IF(B3>={Pu},"SATISFACTORIO","INSUFICIENTE")
""",
}
DATA = """
D|Ø pila (cm)|120|1.2
L|Longitud de pila (m)|22|22
cf|cu fuste (kg/cm2)|0.52|5.2
cp|cu punta (kg/cm2)|1.45|14.5
al|Factor de adhesión α|0.55|0.55
Pu|Carga última de compresión (t)|168|168
-|Revenimiento (cm)|18|
"""

NAME = "mx_anclas_macizo"
SHEETS = {
    "Anclas": """
CIMENTACIÓN ANCLADA EN ROCA|||||Hoja 1 de 1
L.T. El Cajón - Tepic

Valor|Unidad|Concepto
@T=62|ton|Tensión última en la pata
@n=6|pzas|No. de anclas
@db=2.54|cm|Diám. de la varilla
@dh=2.5|pulg|Diám. del barreno
@L=3|m|Long. de anclaje
@fy=4200|kg/cm²|Límite elástico del acero
@tr=5|kg/cm²|Adherencia mortero-roca
@ta=12|kg/cm²|Adherencia mortero-varilla
@g=2.3|ton/m³|Peso volumetrico de la roca
@FR=0.75||Factor de resistencia

RESISTENCIAS
={FR}*{n}*PI()*{db}^2/4*{fy}/1000|ton|Por acero
={FR}*{n}*PI()*{dh}*2.54*{L}*{tr}/10|ton|Por contacto con la roca
={FR}*{n}*PI()*{db}*{L}*{ta}/10|ton|Por contacto con la varilla
={g}*PI()*{L}^3/3|ton|Por cono de roca
=IF(MIN(A17,A18,A19,A20)>={T},"SE ACEPTA","SE RECHAZA")
""",
}
DATA = """
T|Tu (kN)|735|74.949142
n|Cantidad de anclas|8|8
db|Diámetro de barra (mm)|31.8|3.18
dh|Diámetro de perforación (mm)|76.2|3
L|Longitud anclada (m)|4.5|4.5
tr|Esfuerzo de adherencia roca-lechada (MPa)|0.7|7.138013
g|γ roca (kN/m3)|25|2.549291
"""

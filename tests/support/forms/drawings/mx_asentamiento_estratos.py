NAME = "mx_asentamiento_estratos"
SHEETS = {
    "Asentamientos": """
HUNDIMIENTOS POR CONSOLIDACIÓN

Ancho del cajón|@B=12|m
Presión neta|@q=2.5|t/m²

Estrato|Espesor|γ|eo|Cc
|m|t/m³
1|@H1=3|@g1=1.5|@e1=1.8|@c1=0.6
2|@H2=5|@g2=1.2|@e2=5.5|@c2=3.1
3|@H3=4|@g3=1.25|@e3=4.2|@c3=2.4

Estrato 1|={H1}*{c1}/(1+{e1})*LOG10(1+{q}/({g1}*{H1}/2))
Estrato 2|={H2}*{c2}/(1+{e2})*LOG10(1+{q}*{B}/({B}+{H1})/({g1}*{H1}+{g2}*{H2}/2))
Estrato 3|={H3}*{c3}/(1+{e3})*LOG10(1+{q}*{B}/({B}+{H1}+{H2})/({g2}*{H2}+{g3}*{H3}/2))
""",
}
DATA = """
B|Ancho de la cimentación (m)|14|14
q|Incremento neto de presión (kPa)|29.41995|3
H1|Espesor estrato 1 (m)|3.5|3.5
H2|H2 (m)|6|6
g1|Peso volumétrico capa 1 (kg/m3)|1550|1.55
g2|γ2 (kg/m3)|1180|1.18
e1|Relación de vacíos del primer estrato|1.6|1.6
e2|e0 estrato 2|6.1|6.1
c1|Cc1|0.5|0.5
c2|Índice de compresión, estrato 2|3.4|3.4
-|Espesor estrato 4 (m)|5|
"""

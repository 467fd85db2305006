NAME = "ni_volteo"
SHEETS = {
    "Fundación": """
FUNDACIÓN PARA RÓTULO PUBLICITARIO - RNC-07
Carretera a Masaya km 9

Carga vertical (kg)|Cortante (kg)|Momento en la base (kg-m)
@P=3200|@V=1450|@M=9800

Lado de la zapata (m)|Espesor de la zapata (m)|Altura del pedestal (m)|Lado del pedestal (m)
@B=2.8|@h=0.5|@hp=1.2|@bp=0.7

Peso esp. del suelo (kg/m³)|Peso esp. del concreto (kg/m³)|Coef. de fricción
@gs=1600|@gc=2400|@mu=0.4

REVISIONES
Peso estabilizante (kg)|={P}+{gc}*({B}^2*{h}+{bp}^2*{hp})+{gs}*({B}^2-{bp}^2)*{hp}
Momento de volteo (kg-m)|={M}+{V}*({h}+{hp})
F.S. volteo|=B14*{B}/2/B15|=IF(B16>=1.5,"OK","REVISAR")
F.S. deslizamiento|={mu}*B14/{V}|=IF(B17>=1.5,"OK","REVISAR")
""",
}
DATA = """
P|Axial (t)|4.1|4100
V|Fuerza horizontal (t)|1.95|1950
M|Momento flector (t-m)|14.6|14600
B|Ancho de zapata (m)|3.2|3.2
h|Peralte de zapata (cm)|60|0.6
hp|Altura de pedestal (m)|1.4|1.4
gs|Peso unitario del suelo (kN/m3)|17|1733.5176
mu|μ suelo-concreto|0.45|0.45
"""

NAME = "cr_muro_voladizo"
SHEETS = {
    "Estabilidad": """
MURO DE RETENCIÓN EN VOLADIZO - Código de Cimentaciones de Costa Rica
Proyecto:|Condominio en Escazú

Geometría|||Relleno
Altura total del muro|@H=3.5~0.00 "m"||Peso unitario|@g=17~0.0 "kN/m³"
Ancho de la placa|@B=2.4~0.00 "m"||Ángulo de fricción|@phi=30~0.0"°"
Espesor de la placa|@e=0.35~0.00 "m"||Sobrecarga|@q=5~0.0 "kPa"
Espesor de la pantalla|@t=0.25~0.00 "m"
Longitud de la puntera|@p=0.6~0.00 "m"||Suelo de fundación
|||Ángulo de fricción|@phif=26~0.0"°"
|||Cohesión|@c=15~0.0 "kPa"

Ka|=TAN(RADIANS(45-{phi}/2))^2
Talón (m)|={B}-{p}-{t}
Empuje (kN/m)|=B13*({g}*{H}^2/2+{q}*{H})
Peso de la placa (kN/m)|=24*{B}*{e}
Peso de la pantalla (kN/m)|=24*{t}*({H}-{e})
Peso de tierra (kN/m)|={g}*B14*({H}-{e})
FS al volcamiento|=(B16*{B}/2+B17*({p}+{t}/2)+B18*({B}-B14/2))/(B13*({g}*{H}^3/6+{q}*{H}^2/2))
FS al deslizamiento|=((B16+B17+B18)*TAN(RADIANS(2*{phif}/3))+0.5*{c}*{B})/B15
""",
}
DATA = """
H|Altura del muro (m)|4.2|4.2
B|Ancho de la base (m)|2.9|2.9
t|Espesor de pantalla (cm)|30|0.3
g|γ relleno (t/m3)|1.85|18.142303
phi|φ relleno (°)|33|33
q|Sobrecarga sobre el relleno (kg/m2)|1000|9.80665
phif|φ suelo de fundación (°)|22|22
c|c suelo de fundación (t/m2)|2.5|24.516625
"""

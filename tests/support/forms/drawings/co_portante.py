NAME = "co_portante"
SHEETS = {
    "Entrada": """
|ESTUDIO DE SUELOS No. 2318 - SOLEDAD (ATLÁNTICO)
|CAPACIDAD PORTANTE, CIMIENTO SUPERFICIAL

|Cohesion|Ang. de friccíon|P. unitario sobre la base|P. unitario bajo la base
|c'|§f|γ1|γ2
|(t/m²)|(°)|(t/m³)|(t/m³)
|@c=1|@phi=28|@g1=1.7|@g2=1.85

|Ancho|Largo|Empotramiento|Factor de seg.
|B|L|Df|FS
|(m)|(m)|(m)
|@B=1.5|@L=1.5|@Df=1.2|@FS=3
""",
    "Meyerhof": """
Kp|=TAN(RADIANS(45+{phi}/2))^2
Nq|=EXP(PI()*TAN(RADIANS({phi})))*B1
Nc|=(B2-1)/TAN(RADIANS({phi}))
Nγ|=(B2-1)*TAN(RADIANS(1.4*{phi}))
sc|=1+0.2*B1*{B}/{L}
sq = sγ|=1+0.1*B1*{B}/{L}
q última|={c}*B3*B5+({g1}*{Df}*B2+0.5*{g2}*{B}*B4)*B6|t/m²
q admisible|=B7/{FS}|t/m²
""",
}
DATA = """
c|Cohesión efectiva (kPa)|14.709975|1.5
phi|φ' (°)|31|31
g1|Peso unitario del suelo por encima del desplante (kN/m3)|17.5|1.784503
g2|Peso unitario del suelo por debajo del desplante (kN/m3)|19|1.937461
B|B (m)|1.8|1.8
L|Longitud del cimiento (m)|2.4|2.4
Df|Profundidad de fundación (m)|1.6|1.6
"""

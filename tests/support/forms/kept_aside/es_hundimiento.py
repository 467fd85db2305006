NAME = "es_hundimiento"
SHEETS = {
    "Entrada": """
PRESIÓN DE HUNDIMIENTO. FÓRMULA POLINÓMICA
Rellenar únicamente esta pestaña

Terreno de apoyo
c' [kPa]|φ' [º]|γap [kN/m3]|γsat [kN/m3]
@c=10|@phi=28|@g=18.5|@gs=20

Cimiento
Anchura B [m]|Longitud L [m]|Prof. plano de apoyo D [m]
@B=1.8|@L=2.4|@D=1.2

Prof. N.F. desde rasante [m]|Coef. de seguridad γR
@nf=6|@F=3
""",
    "Cálculo": """
Nq|=EXP(PI()*TAN(RADIANS({phi})))*TAN(RADIANS(45+{phi}/2))^2
Nc|=(B1-1)/TAN(RADIANS({phi}))
Nγ|=1.5*(B1-1)*TAN(RADIANS({phi}))
γk [kN/m3]|={gs}-9.81+({g}-{gs}+9.81)*MAX(0,MIN(1,({nf}-{D})/{B}))
q0k [kPa]|={g}*MIN({D},{nf})+({gs}-9.81)*MAX(0,{D}-{nf})
qh [kPa]|={c}*B2*(1+0.2*{B}/{L})+B5*B1+0.5*{B}*B4*B3*(1-0.3*{B}/{L})
qadm [kPa]|=B6/{F}
""",
    "Ayuda": """
Valores orientativos
Suelo|φ' [º]|γap [kN/m3]
Grava|38|21
Arena|33|19
Arcilla|22|18
""",
}
DATA = """
c|Cohesión efectiva (kp/cm2)|0.2|19.6133
phi|Ángulo de rozamiento efectivo (º)|31|31
g|Densidad aparente (g/cm3)|1.95|19.12297
gs|Densidad saturada (g/cm3)|2.1|20.59397
B|B (m)|2.1|2.1
L|L (m)|3|3
D|Profundidad de cimentación (m)|1.6|1.6
nf|Nivel freático (m)|2.8|2.8
-|Pasa tamiz 0,08 UNE (%)|34|
"""

NAME = "mx_capacidad_terzaghi"
SHEETS = {
    "Cap. carga": """
CAPACIDAD DE CARGA, TEORÍA DE TERZAGHI

@c=2.5|t/m²|c|Cohesión del material de apoyo
@phi=22|grados|§f|Áng. de fricción interna
@g1=1.55|t/m³|γ1|Peso volumétrico arriba del desplante
@g2=1.7|t/m³|γ2|Peso volumétrico bajo el desplante
@Df=1.4|m|Df|Desplante
@B=1.5|m|B|Ancho del cimiento
@L=3|m|L|Largo del cimiento
@naf=6|m|N.A.F.|Nivel de aguas freáticas
@FS=3||F.S.|Factor de seguridad

=EXP(PI()*TAN(RADIANS({phi})))*TAN(RADIANS(45+{phi}/2))^2||Nq
=({c}*17*(1+0.3*{B}/{L})+{g1}*{Df}*A13+0.5*({g2}-IF({naf}<{Df}+{B},1,0))*{B}*6)/{FS}|t/m²|qadm|Capacidad admisible
""",
}
DATA = """
c|Cohesión (kg/cm2)|0.31|3.1
phi|phi (°)|26|26
g1|gamma1 (t/m3)|1.62|1.62
g2|gamma2 (t/m3)|1.81|1.81
Df|Prof. desplante (m)|1.8|1.8
B|Base (m)|1.9|1.9
L|Longitud (m)|3.5|3.5
naf|Prof. del nivel freático (m)|2.2|2.2
FS|FS|2.5|2.5
"""

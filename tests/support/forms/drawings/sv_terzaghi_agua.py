NAME = "sv_terzaghi_agua"
SHEETS = {
    "Notas": """
NOMENCLATURA
c|Cohesión del suelo
§f|Ángulo de fricción interna
§g|Peso volumétrico sobre el nivel del agua
Dw|Profundidad del agua, medida desde el terreno natural
FS|Factor de seguridad; se recomienda|3
Si no se detectó agua, digite Dw =|99
""",
    "qadm": """
CAPACIDAD DE CARGA DE ZAPATA CUADRADA, FALLA GENERAL
Ubicación:|Santa Tecla, La Libertad

|SUELO||||CIMIENTO
|c|@c=0.1|kg/cm²||B|@B=1.5|m
|§f|@fi=28|°||Df|@Df=1.25|m
|§g|@g=1.5|T/m³||P|@P=32|T
|γ sat|@gs=1.75|T/m³||FS|@FS=3
|Dw|@Dw=99|m

|Nq|=EXP(PI()*TAN(RADIANS({fi})))*TAN(RADIANS(45+{fi}/2))^2
|Nc|=(C11-1)/TAN(RADIANS({fi}))
|§Ng|=2*(C11+1)*TAN(RADIANS({fi}))
|q|={g}*MIN({Df},{Dw})+({gs}-1)*MAX(0,{Df}-{Dw})|T/m²
|γ bajo la base|={gs}-1+({g}-{gs}+1)*MAX(0,MIN(1,({Dw}-{Df})/{B}))|T/m³
|q última|=13*{c}*C12+C14*C11+0.4*C15*{B}*C13|T/m²
|q admisible|=C16/{FS}|T/m²||=IF({P}/{B}^2<=C17,"ADECUADA","INADECUADA")
""",
}
DATA = """
c|Cohesión efectiva (t/m2)|1.5|0.15
fi|Ángulo de fricción (°)|31|31
g|Peso volumétrico natural (kg/m3)|1590|1.59
gs|Peso volumétrico saturado (kg/m3)|1820|1.82
Dw|Prof. nivel freático (m)|2.4|2.4
B|Ancho de la zapata (m)|1.8|1.8
Df|Profundidad de desplante (m)|1.5|1.5
P|Carga de columna (kg)|47500|47.5
"""

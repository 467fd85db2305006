NAME = "mx_capacidad_excentrica"
SHEETS = {
    "ELF": """
ESTADO LÍMITE DE FALLA - CIMENTACIÓN SOMERA EN SUELO COHESIVO
Desigualdad: ΣQ·Fc / A < cu·Nc·FR + pv

Suma de acciones verticales, ΣQ [t]|=|@Q=310
Factor de carga, Fc|=|@Fc=1.4
Excentricidad a lo ancho, eB [m]|=|@eB=0.15
Excentricidad a lo largo, eL [m]|=|@eL=0.1
Ancho del cimiento, B [m]|=|@B=7
Largo del cimiento, L [m]|=|@L=11
Profundidad de desplante, Df [m]|=|@Df=1
Cohesión aparente, cu [t/m²]|=|@cu=2.4
Peso volúmetrico, γ [t/m³]|=|@g=1.35
Factor de resistencia, FR|=|@FR=0.65

B' [m]|=|={B}-2*{eB}
L' [m]|=|={L}-2*{eL}
Nc|=|=5.14*(1+0.25*MIN({Df}/C15,2)+0.25*MIN(C15/C16,1))
Demanda [t/m²]|=|={Q}*{Fc}/(C15*C16)
Capacidad reducida [t/m²]|=|={cu}*C17*{FR}+{g}*{Df}
¿Se satisface?||=IF(C18<C19,"SÍ","NO")
""",
}
DATA = """
Q|Carga vertical total (t)|425|425
eB|eB (cm)|28|0.28
eL|eL (cm)|35|0.35
B|Ancho de la losa (m)|8.2|8.2
L|Largo de la losa (m)|12.6|12.6
Df|Desplante (m)|1.4|1.4
cu|Resistencia al corte no drenada (kPa)|29|2.957177
g|Peso volumétrico natural (kg/m3)|1280|1.28
-|Contenido de agua (%)|215|
-|Densidad de sólidos|2.41|
"""

NAME = "pe_portante_e050"
SHEETS = {
    "Carátula": """
LABORATORIO DE MECÁNICA DE SUELOS, CONCRETO Y ASFALTO
ESTUDIO DE MECÁNICA DE SUELOS CON FINES DE CIMENTACIÓN
Solicitante|Municipalidad Distrital de Pimentel
Expediente|1184
""",
    "C-01": """
CAPACIDAD PORTANTE (TERZAGHI - VESIC)
Calicata:|C-01|Muestra:|M-2|SUCS:|SC

Ángulo de fricción interna|§f|=|@phi=27.5|°
Cohesión|C|=|@c=0.08|kg/cm2
Peso unitario sobre el nivel de fundación|§g1|=|@g1=1.62|gr/cm3
Peso unitario bajo el nivel de fundación|§g2|=|@g2=1.74|gr/cm3
Ancho de la cimentación|B|=|@B=1.2|m
Largo de la cimentación|L|=|@L=1.2|m
Profundidad de la cimentación|Df|=|@Df=1.5|m
Factor de seguridad|F.S.|=|@FS=3

Factores de capacidad de carga
|Nq|=|=EXP(PI()*TAN(RADIANS({phi})))*TAN(RADIANS(45+{phi}/2))^2
|Nc|=|=(D14-1)/TAN(RADIANS({phi}))
|§Ng|=|=2*(D14+1)*TAN(RADIANS({phi}))
Capacidad última|qd|=|={c}*D15*(1+0.2*{B}/{L})+({g1}*{Df}*D14+0.4*{g2}*{B}*D16)/10|kg/cm2
Presión admisible|qadm|=|=D17/{FS}|kg/cm2
""",
}
DATA = """
phi|Ø corte directo (°)|30.4|30.4
c|c (kPa)|11.76798|0.12
g1|Peso volumétrico encima del desplante (kg/m3)|1580|1.58
g2|Peso volumétrico debajo del desplante (kg/m3)|1810|1.81
B|Ancho de zapata (m)|1.6|1.6
L|Longitud de zapata (m)|2|2
Df|Prof. de desplante (cm)|180|1.8
-|Límite líquido (%)|31|
-|Sales solubles (ppm)|1450|
"""

NAME = "pe_portante_terzaghi"
SHEETS = {
    "Cap. Portante": """
LABORATORIO DE MECÁNICA DE SUELOS, CONCRETO Y ASFALTO
CÁLCULO DE LA CAPACIDAD PORTANTE (FACTORES DE VESIC)
SOLICITANTE|:|Municipalidad Distrital de Pilcomayo
CALICATA|:|C-02||MUESTRA|M-1

I. PARÁMETROS DEL SUELO
Angulo de fricción interna|Ø|=|@phi=27.5|°
Cohesión|C|=|@c=0.08|Kg/cm2
Peso unitario sobre el nivel de fundación|§g1|=|@g1=1.62|gr/cm3
Peso unitario bajo el nivel de fundación|§g2|=|@g2=1.74|gr/cm3

II. CARACTERÍSTICAS DE LA CIMENTACIÓN
Ancho del cimiento|B|=|@B=1.2|m
Largo del cimiento|L|=|@L=1.5|m
Prof. de desplante|Df|=|@Df=1.5|m
Factor de seguridad|F.S.|=|@FS=3

III. RESULTADOS
Factores de capacidad de carga|Nq|=|=EXP(PI()*TAN(RADIANS({phi})))*TAN(RADIANS(45+{phi}/2))^2
|Nc|=|=(D19-1)/TAN(RADIANS({phi}))
|Nγ|=|=2*(D19+1)*TAN(RADIANS({phi}))
Factores de forma|Sc|=|=1+0.2*{B}/{L}
|Sγ|=|=1-0.2*{B}/{L}
Capacidad última|qult|=|=D22*{c}*D20+({g1}*{Df}*D19+0.5*D23*{g2}*{B}*D21)/10|Kg/cm2
Capacidad admisible|qadm|=|=D24/{FS}|Kg/cm2
""",
}
DATA = """
phi|φ' (grados)|31.2|31.2
c|c' (kPa)|11.76798|0.12
g1|Peso específico del suelo por encima del desplante (t/m3)|1.7|1.7
g2|Peso específico del suelo por debajo del desplante (t/m3)|1.88|1.88
B|B (m)|1.8|1.8
L|Longitud de zapata (m)|2.4|2.4
Df|Profundidad de cimentación (cm)|180|1.8
"""

NAME = "pa_torre_telecom"
SHEETS = {
    "Reacciones": """
TORRE AUTOSOPORTADA DE TELECOMUNICACIONES H = 45 m
Sitio:|Cerro Azul, Panamá

Reacciones máximas en una pata, sin factorar (kN)
Compresión|Levantamiento|Cortante
@C=410|@T=335|@V=38
""",
    "Fundación": """
ZAPATA Y PEDESTAL POR PATA

|Ancho (m)|Altura (m)
Zapata|@B=3.2|@h=0.5
Pedestal|@p=0.7|@hp=2.5

Estudio de suelos
Desplante, m|@Df=2.7
Peso unit. del relleno, kN/m³|@g=16.5
Áng. de arranque, grados|@b=15
Cap. de soporte admisible, kPa|@qa=150

Criterios
Peso unit. del hormigón, kN/m³|@gc=24
F.S. mínimo al levantamiento|@FS=1.5

Peso del hormigón, kN|={gc}*({B}^2*{h}+{p}^2*{hp})
Ancho del cono en superficie, m|={B}+2*({Df}-{h})*TAN(RADIANS({b}))
Peso del suelo, kN|={g}*({Df}-{h})*(({B}^2+B18^2+{B}*B18)/3-{p}^2)
F.S. obtenido|=(B17+B19)/{T}|=IF(B20>={FS},"OK","REVISAR")
Presión máxima, kPa|=({C}+B17)/{B}^2+6*{V}*({h}+{hp})/{B}^3|=IF(B21<={qa},"OK","REVISAR")
""",
}
DATA = """
C|Compresión (t)|50|490.3325
T|Tensión (t)|40|392.266
V|Fuerza horizontal (t)|4.5|44.129925
B|Lado de zapata (m)|3.6|3.6
h|Espesor de zapata (cm)|60|0.6
p|Sección del pedestal, lado (cm)|80|0.8
Df|Profundidad de cimentación (m)|2.85|2.85
g|γ relleno compactado (kN/m3)|17.2|17.2
qa|Presión admisible (kg/cm2)|2|196.133
"""

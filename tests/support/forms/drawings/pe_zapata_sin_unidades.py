NAME = "pe_zapata_sin_unidades"
SHEETS = {
    "Hoja1": """
ZAPATA AISLADA
Unidades: t, m

P|@P=60
M|@M=4
B|@B=2
L|@L=2.4
Df|@Df=1.5
gamma|@g=1.8
qadm|@qa=20
f'c|@fc=210
Humedad|@w=18

q|={P}/{B}/{L}+6*{M}/{B}/{L}^2+{g}*(1+{w}/100)*{Df}|=IF(B14<{qa},"OK","MAL")
vc|=0.53*SQRT({fc})
""",
}
DATA = """
P|Carga de servicio (kN)|686.4655|70
M|Momento (kg-m)|5000|5
B|Ancho (cm)|220|2.2
L|Largo (m)|2.6|2.6
Df|Desplante (m)|1.8|1.8
g|Peso unitario (kN/m3)|16.671305|1.7
qa|Presión admisible (kg/cm2)|1.6|16
fc|f'c (MPa)|27.45862|280
w|Contenido de agua (%)|22|22
"""

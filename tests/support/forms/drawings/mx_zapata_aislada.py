NAME = "mx_zapata_aislada"
SHEETS = {
    "ZAPATA Z-1": """
DISEÑO DE ZAPATA AISLADA
OBRA:|Bodega Tlalnepantla|||CALCULÓ:|J.R.

DATOS DEL PROYECTO||||MATERIALES
Descarga de la columna|P =|@P=42|ton|f'c =|@fc=250|kg/cm²
Momento flexionante|M =|@M=3.5|ton-m|fy =|@fy=4200|kg/cm²
Resistencia del terreno|ft =|@qa=15|ton/m²|Recub. =|@rec=5|cm
Peso vol. del relleno|§g|@g=1.6|ton/m³|F.C. =|@FC=1.4
Prof. de desplante|Df =|@Df=1.2|m
Lado de la zapata|B =|@B=2|m

Presión actuante|q =|={P}/{B}^2+6*{M}/{B}^3+{g}*{Df}|ton/m²|=IF(C12<={qa},"PASA","NO PASA")
Acero|As =|={FC}*C12*1000/({fy}*(30-{rec}))*SQRT({fc})|cm²
""",
}
DATA = """
P|Carga axial de servicio (kN)|490.3325|50
M|Momento (t·m)|4.2|4.2
qa|Capacidad de carga admisible (kg/cm2)|1.2|12
g|Peso específico del suelo (t/m3)|1.75|1.75
Df|Nivel de desplante (m)|1.5|1.5
B|Ancho (cm)|220|2.2
fc|Resistencia del concreto (kg/cm2)|300|300
fy|Fluencia del acero (kg/cm2)|5000|5000
rec|Recubrimiento libre (mm)|75|7.5
FC|Factor de carga|1.5|1.5
"""

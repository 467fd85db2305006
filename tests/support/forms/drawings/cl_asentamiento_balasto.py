NAME = "cl_asentamiento_balasto"
SHEETS = {
    "Instrucciones": """
Planilla de asentamientos elásticos
1. Ingrese los datos en la hoja Elástico.
2. El módulo de deformación se toma del informe de mecánica de suelos.
Razón de Poisson típica|0,25 a 0,35
""",
    "Elástico": """
ASENTAMIENTO INSTANTÁNEO Y CONSTANTE DE BALASTO

Lado menor||Lado mayor||Profundidad del sello
@B=200|cm|@L=300|cm|@Df=1.5|m

Presión de trabajo||Peso unitario natural||Factor de influencia
@q=2.5|kg/cm²|@g=1.9|t/m³|@I=0.95

Módulo de deformación||Razón de Poisson||Asentamiento admisible
@E=450|kg/cm²|@nu=0.3||@sa=2.5|cm

Presión neta|={q}-{g}*{Df}/10|kg/cm²
Asentamiento calculado|=B12*SQRT({B}*{L})*(1-{nu}^2)*{I}/{E}|cm|=IF(B13<={sa},"Cumple","No cumple")
Constante de balasto|=B12/B13|kg/cm³
""",
}
DATA = """
B|Ancho B (m)|2.4|240
L|Largo L (m)|3.8|380
Df|Df (m)|2|2
q|Tensión de contacto (kPa)|310|3.16112
g|Densidad natural (g/cm3)|2.12|2.12
E|Módulo de Young (MPa)|62|632.2241
nu|ν|0.27|0.27
sa|Asentamiento máx. permitido (mm)|20|2
-|Vs30 (m/s)|540|
"""

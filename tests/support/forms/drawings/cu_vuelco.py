NAME = "cu_vuelco"
SHEETS = {
    "Cimiento": """
EMPRESA DE PROYECTOS - DPTO. DE ESTRUCTURAS
Cimiento aislado. Chequeo al vuelco y al deslizamiento
Objeto de obra:|Nave de secado, Artemisa

Solicitaciones características
N' =|@N=420|kN|(fuerza axial)|H' =|@H=38|kN|(fuerza horizontal)
M' =|@M=95|kN·m|(momento flector)

Dimensiones del plato
l =|@L=2.4|m|(lado mayor)|b =|@B=1.8|m|(lado menor)
d =|@Df=1.5|m|(prof. de cimentación)

Suelo de la base
§j|@phi=22|°|(fricción interna)|c =|@c=25|kPa|(cohesión)
§g|@g=20|kN/m³|(peso específico medio suelo-hormigón)

Carga en la solera|={N}+{g}*{L}*{B}*{Df}|kN
Seguridad al vuelco|=B17*{L}/2/({M}+{H}*{Df})||=IF(B18>=1.5,"Cumple","No cumple")
Seguridad al deslizamiento|=(B17*TAN(RADIANS({phi}))+0.75*{c}*{L}*{B})/{H}
""",
}
DATA = """
N|Carga vertical (t)|50|490.3325
H|Cortante (t)|4.5|44.129925
M|Momento (t·m)|12|117.6798
L|Largo del cimiento (mm)|2700|2.7
B|Ancho del cimiento (mm)|2100|2.1
Df|Profundidad de desplante (m)|1.7|1.7
phi|Ángulo de rozamiento interno (°)|18|18
c|Cohesión (kg/cm2)|0.4|39.2266
"""

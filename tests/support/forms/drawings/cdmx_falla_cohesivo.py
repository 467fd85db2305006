NAME = "cdmx_falla_cohesivo"
SHEETS = {
    "ELF": """
REVISIÓN DEL ESTADO LÍMITE DE FALLA - CIMENTACIONES SOMERAS EN SUELOS COHESIVOS
Predio:|Eje 5 Sur 212, Iztapalapa||Zona:|III (Lago)

No.|CONCEPTO|SÍMBOLO|VALOR|UNIDAD
1|Ancho del cimiento|B|@B=2.2|m
2|Longitud del cimiento|L|@L=2.8|m
3|Profundidad de desplante|Df|@Df=1.2|m
4|Cohesión aparente (ensaye UU)|cu|@cu=3.2|t/m²
5|Peso volumétrico del suelo|§g|@g=1.38|t/m³
6|Suma de acciones verticales|ΣQ|@Q=46|t
7|Momento en la dirección corta|MB|@M=3.1|t·m
8|Factor de carga|Fc|@Fc=1.4|adim.
9|Factor de resistencia|FR|@FR=0.65|adim.

|Ancho reducido|B'|={B}-2*{M}/{Q}|m
|Coeficiente de capacidad de carga|Nc|=5.14*(1+0.25*MIN({Df}/D15,2)+0.25*D15/{L})
|Presión vertical al desplante|pv|={g}*{Df}|t/m²
|Capacidad de carga reducida|r|={cu}*D16*{FR}+D17|t/m²
|Presión factorizada||={Q}*{Fc}/(D15*{L})|t/m²
|Dictamen||=IF(D19<D18,"SE CUMPLE","NO SE CUMPLE")
"""
}
DATA = """
B|B (m)|2.5|2.5
L|Largo de zapata (m)|3.2|3.2
Df|Desplante (m)|1.6|1.6
cu|Resistencia al corte no drenada (kPa)|39.2266|4
g|Peso vol. natural (kg/m3)|1420|1.42
Q|Carga vertical total (t)|61.5|61.5
M|Momento dir. corta (kg-m)|4800|4.8
"""

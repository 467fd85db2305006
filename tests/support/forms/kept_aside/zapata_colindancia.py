NAME = "zapata_colindancia"
SHEETS = {
    "Z-3": """
CONSTRUCTORA Y ESTRUCTURAS DEL BAJÍO, S.A. DE C.V.
ZAPATA CORRIDA DE LINDERO (análisis por metro)
Obra:|Casa habitación, Celaya||Eje:|A (1-4)

1.- BAJADA DE CARGAS
Descarga del muro|w =|@w=4800|kg/ml
Factor de carga|Fc =|@Fc=1.4
2.- TERRENO
Fatiga del terreno|Rt =|@Rt=9000|kg/m²
Peso vol. del relleno|P.V. =|@pv=1500|kg/m³
Desplante|Df =|@Df=0.8|m
3.- SECCIÓN PROPUESTA
Ancho de la zapata|B =|@B=80|cm
Ancho de la contratrabe|b =|@b=20|cm
Peralte total de la losa|h =|@h=15|cm
Recubrimiento|r =|@r=4|cm
Concreto|f'c =|@fc=200|kg/cm²

4.- REVISIÓN
Presión sobre el terreno||={w}/({B}/100)+2400*{h}/100+{pv}*({Df}-{h}/100)|kg/m²|=IF(C20<={Rt},"PASA","NO PASA")
Cortante último||={Fc}*{w}/{B}*({B}-{b}-{h}+{r})|kg
Cortante resistente||=0.75*0.5*SQRT({fc})*100*({h}-{r})|kg|=IF(C21<=C22,"PASA","NO PASA")
""",
}
DATA = """
w|Carga lineal del muro (t/m)|6.3|6300
Rt|Capacidad de carga admisible (t/m2)|11.5|11500
pv|Peso volumétrico del relleno (t/m3)|1.65|1650
Df|Profundidad de desplante (m)|1.1|1.1
B|Ancho de zapata (m)|0.95|95
b|Ancho de contratrabe (m)|0.25|25
h|Espesor de losa (cm)|20|20
fc|f'c (kg/cm2)|250|250
"""

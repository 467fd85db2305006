NAME = "valor_soporte_gt"
SHEETS = {
    "Valor soporte": """
LABORATORIO DE SUELOS Y CONCRETO - QUETZALTENANGO
DETERMINACIÓN DEL VALOR SOPORTE, MÉTODO DEL DR. KARL TERZAGHI
Interesado:|Municipalidad de Salcajá
Muestra:|Inalterada, pozo 2

|Datos del ensayo triaxial
|Ángulo de fricción interna|§f|@phi=24.5|grados
|Cohesión|Cu|@c=2.1|Ton/m²
|Peso específico del suelo|§g|@g=1.42|Ton/m³
|Datos del cimiento
|Base|B|@B=1|m
|Largo|L|@L=1.2|m
|Desplante|Df|@Df=1.5|m
|Sobrecarga en la superficie|qs|@qs=0.2|Ton/m²
|Factor de seguridad|FS|@FS=3

|Factor de flujo de carga|Nq|=EXP((1.5*PI()-RADIANS({phi}))*TAN(RADIANS({phi})))/(1-SIN(RADIANS({phi})))
|Factor de cohesión|Nc|=(D17-1)/TAN(RADIANS({phi}))
|Factor de peso|Ny|=2*(D17+1)*TAN(RADIANS({phi}))
|Valor soporte último|qo|=(1+0.3*{B}/{L})*{c}*D18+({g}*{Df}+{qs})*D17+0.4*{g}*{B}*D19|Ton/m²
|Valor soporte de diseño|Vs|=D20/{FS}|Ton/m²
""",
}
DATA = """
phi|φ (°)|27.8|27.8
c|Cohesión (kg/cm2)|0.16|1.6
g|Densidad húmeda (g/cm3)|1.58|1.58
-|Humedad natural (%)|31.4|
B|Ancho de zapata (m)|1.6|1.6
L|Longitud de zapata (m)|2.1|2.1
Df|Profundidad de cimentación (m)|1.8|1.8
-|Límite líquido (%)|44|
"""

NAME = "mx_pila_arena"
SHEETS = {
    "PILA": """
CAPACIDAD DE CARGA AXIAL DE PILA COLADA EN SITIO (ARENAS)

|D =|@D=0.8|m|diámetro de la perforación
|Le =|@L=12|m|longitud efectiva
|Zc/D =|@zc=15||relación de profundidad crítica
|K =|@K=0.7||coef. de empuje sobre el fuste
|δ/φ =|@dr=0.75
|φ =|@fi=34|°|fricción del estrato de apoyo
|γ' =|@g=0.9|t/m³|peso sumergido
|Nq* =|@Nq=55||factor de Berezantzev
|FR =|@FR=0.35
|Qserv =|@P=95|t|descarga de la superestructura

|Qp|={g}*MIN({L},{zc}*{D})*{Nq}*PI()*{D}^2/4
|Qf|={K}*TAN(RADIANS({fi}*{dr}))*{g}*{L}^2/2*PI()*{D}
|Rev|=IF({FR}*(C14+C15)>{P},"OK","NO")
""",
}
DATA = """
D|Diámetro de pila (cm)|100|1
L|Longitud de pila (m)|15|15
K|Coeficiente de presión lateral|0.8|0.8
fi|Ángulo de fricción interna (°)|36|36
g|Peso volumétrico efectivo (kg/m3)|950|0.95
Nq|Nq|70|70
P|Carga axial de servicio (kN)|1176.798|120
-|Revenimiento (cm)|18|
"""

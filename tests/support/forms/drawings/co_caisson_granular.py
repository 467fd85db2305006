NAME = "co_caisson_granular"
SHEETS = {
    "Caisson": """
CAPACIDAD AXIAL DE PILA PREEXCAVADA (CAISSON) EN SUELO GRANULAR
Obra: Torre 2, El Poblado - Medellín

|@D=1.2~0.00" m"|← Diámetro del fuste||@g=1.8~0.00" t/m³"|← Peso unitario total
|@Db=1.8~0.00" m"|← Diámetro de la campana||@fi=30~0"°"|← Ángulo de fricción interna
|@L=12~0.0" m"|← Longitud de la pila||@NF=8~0.0" m"|← Profundidad del N.F.
|@P=210~0" t"|← Carga de trabajo||@Nq=18|← Factor Nq

|@Fp=3|← F.S. por punta||@Ff=2|← F.S. por fricción

|Esfuerzo efectivo en la punta|={g}*{L}-MAX(0,{L}-{NF})|t/m²
|Coeficiente beta|=(1-SIN(RADIANS({fi})))*TAN(RADIANS({fi}))
|Resistencia por punta|=C11*{Nq}*PI()*{Db}^2/4|t
|Resistencia por fuste|=C12*C11/2*PI()*{D}*{L}|t
|Carga admisible|=C13/{Fp}+C14/{Ff}|t|=IF({P}<=C15,"CUMPLE","NO CUMPLE")
"""
}
DATA = """
D|Ø fuste (cm)|140|1.4
Db|Ø base ampliada (cm)|220|2.2
L|L pila (m)|15|15
P|Carga axial de servicio (kN)|2941.995|300
g|γt (kN/m3)|18.632635|1.9
fi|Phi (°)|32|32
NF|Nivel freático (m)|6.5|6.5
-|Vs30 (m/s)|285|
"""

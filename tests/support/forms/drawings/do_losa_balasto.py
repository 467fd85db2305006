NAME = "do_losa_balasto"
SHEETS = {
    "Platea": """
PLATEA DE FUNDACIÓN - RIGIDEZ RELATIVA

Módulo de reacción (placa de 30 cm)|k1|@k=4.5|kg/cm³
Ancho de franja|B|@B=5|m
Luz promedio entre columnas|Lc|@S=5.5|m
Espesor de platea|t|@t=0.6|m
Módulo de elasticidad del hormigón|Ec|@Ec=218820|kg/cm²
Carga total del edificio|W|@W=2400|ton
Área de la platea|A|@A=320|m²
Esfuerzo admisible|qa|@qa=1.2|kg/cm²
Dist. al centro de cargas en X|ex|@ex=0.15|m
Dist. al centro de cargas en Y|ey|@ey=0.1|m

λ||=({k}*(({B}+0.3)/2/{B})^2*3/{Ec}/({t}*100)^3)^0.25*{S}*100
q||={W}/{A}/10*(1+{ex}+{ey})|=IF(C15<{qa},"OK","NO")
""",
}
DATA = """
k|Coeficiente de balasto K30 (kN/m3)|49033.25|5
S|Separación de columnas (m)|6|6
t|Peralte de la losa (cm)|70|0.7
Ec|E concreto (MPa)|24516.625|250000
W|Peso total de la estructura (t)|2800|2800
A|Superficie de la losa (m2)|360|360
qa|Capacidad portante (t/m2)|14|1.4
ex|Excentricidad X (cm)|20|0.2
-|Módulo de elasticidad del suelo (kg/cm2)|180|
"""

NAME = "bo_zapata_cbh"
SHEETS = {
    "Zapata centrada": """
ZAPATA AISLADA CENTRADA  (CBH-87)
Obra: Unidad Educativa Sacaba - Cochabamba

Solicitaciones de servicio||||Materiales
N|@N=620|[kN]||fck|@fck=21|[MPa]
Mx|@Mx=28|[kN·m]||fyk|@fyk=500|[MPa]
My|@My=14|[kN·m]||§gf|@gf=1.6|[-]

Geometría de la zapata||||Terreno
Lado a|@a=200|[cm]||Fatiga admisible del suelo|@qa=2|[kg/cm²]
Lado b|@b=180|[cm]
Canto total|@h=50|[cm]
Recubrimiento mecánico|@r=6|[cm]

Comprobaciones
Tensión media|=({N}/({a}*{b})*10000+0.25*{h})/98.0665|[kg/cm²]
Tensión de borde|=B16+6*10^6*({Mx}/{b}+{My}/{a})/({a}*{b})/98.0665|[kg/cm²]
Hundimiento|=IF(AND(B16<={qa},B17<=1.25*{qa}),"VERIFICA","NO VERIFICA")
fvd|=0.5*SQRT({fck}*10.197/1.5)|[kg/cm²]
Armadura|={gf}*{N}*{a}/8/(0.85*({h}-{r}))/({fyk}/11.5)|[cm²]
""",
}
DATA = """
N|Esfuerzo normal (t)|75|735.49875
Mx|Momento en X (t·m)|4|39.2266
My|Momento en Y (t·m)|2|19.6133
a|a (m)|2.3|230
b|b (m)|2.1|210
h|Altura de la zapata (m)|0.55|55
fck|Resistencia característica del hormigón (MPa)|25|25
qa|Tensión admisible (kg/cm2)|1.65|1.65
-|Humedad natural (%)|14.2|
"""

NAME = "bo_meyerhof"
SHEETS = {
    "Hoja1": """
CAPACIDAD DE APOYO - MEYERHOF, CARGA EXCÉNTRICA
Edificio Achumani, La Paz

Datos del suelo:|||||Datos de la fundación:
c' =|@c=8|KPa|||B =|@B=2|m
§f =|@phi=31|º|||L =|@L=2.5|m
§g =|@g=18.2|KN/m3|||Df =|@Df=1.8|m
§gsat =|@gs=20.1|KN/m3|||eB =|@e=0.1|m
Prof. N.F. =|@zw=4|m|||FS =|@FS=3

Solución:
B' =|={B}-2*{e}|m
Kp =|=TAN(RADIANS(45+{phi}/2))^2
Nq =|=B13*EXP(PI()*TAN(RADIANS({phi})))
Nc =|=(B14-1)/TAN(RADIANS({phi}))
§Ng =|=(B14-1)*TAN(RADIANS(1.4*{phi}))
q' =|={g}*MIN({Df},{zw})+({gs}-9.81)*MAX(0,{Df}-{zw})|KPa
qu =|={c}*B15*(1+0.2*B13*B12/{L})+B17*B14+0.5*B12*B16*IF({zw}<{Df}+{B},{gs}-9.81,{g})|KPa
Q segura =|=B18*B12*{L}/{FS}|KN
""",
}
DATA = """
c|Cohesión efectiva (kg/cm2)|0.15|14.709975
phi|Ángulo de fricción (°)|34|34
g|Peso específico natural (t/m3)|1.9|18.632635
gs|Peso específico saturado (t/m3)|2.15|21.0842975
zw|Nivel freático (m)|2.7|2.7
B|Ancho (m)|2.2|2.2
L|Largo (m)|3|3
Df|Profundidad de fundación (m)|2.4|2.4
e|Excentricidad en B (cm)|18|0.18
"""

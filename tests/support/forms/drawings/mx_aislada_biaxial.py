NAME = "mx_aislada_biaxial"
SHEETS = {
    "ZA-1": """
DESPACHO DE CÁLCULO ESTRUCTURAL - ZAPOPAN, JAL.
ZAPATA AISLADA CON MOMENTO EN DOS DIRECCIONES

CONDICIÓN|P (ton)|Mx (ton-m)|My (ton-m)
Gravitacional|@Pg=55|@Mxg=1.8|@Myg=1.2
Sismo|@Ps=7|@Mxs=8.5|@Mys=6
Suma|={Pg}+{Ps}|={Mxg}+{Mxs}|={Myg}+{Mys}

Bx =|@Bx=2.2~0.00 "m"|By =|@By=2.4~0.00 "m"
Df =|@Df=1.5~0.00 "m"|q adm. =|@qa=20~0.0 "ton/m²"
Peso vol. prom. suelo-concreto =|@g=2~0.00 "ton/m³"
Incremento de q adm. por sismo =|@k=1.33

Esf. estático|={Pg}/{Bx}/{By}+{g}*{Df}+6*({Mxg}/{By}+{Myg}/{Bx})/{Bx}/{By}|ton/m²
Esf. con sismo|=B7/{Bx}/{By}+{g}*{Df}+6*(C7/{By}+D7/{Bx})/{Bx}/{By}|ton/m²
Conclusión|=IF(AND(B14<={qa},B15<={k}*{qa}),"SE ACEPTA LA SECCIÓN","AUMENTAR ÁREA")
""",
}
DATA = """
Pg|P gravitacional (t)|68.4|68.4
Mxg|Mx gravitacional (t-m)|2.35|2.35
Myg|My gravitacional (t-m)|1.62|1.62
Ps|Axial por sismo (t)|9.7|9.7
Mxs|Mx sísmico (t-m)|11.2|11.2
Mys|My sísmico (t-m)|7.45|7.45
Bx|Bx (cm)|260|2.6
By|By (cm)|285|2.85
qa|Capacidad admisible del terreno (kg/cm2)|2.3|23
"""

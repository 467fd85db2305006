NAME = "cl_asentamiento_elastico"
SHEETS = {
    "Ayuda": """
VALORES DE REFERENCIA (no modificar)

Suelo|Módulo de deformación [tonf/m2]|Razón de Poisson
Arena suelta|1500|0,30
Arena densa|5000|0,35
Grava de Santiago|9000|0,25

Ejemplo de ingreso
Ancho|2|m
Largo|3|m
Ingrese los datos sólo en las celdas amarillas de la hoja Cálculo.
""",
    "Cálculo": """
|ASENTAMIENTO ELÁSTICO Y CONSTANTE DE BALASTO

|Suelo de fundación, unidad U-2
||E|=|@E=3500|[tonf/m2]|: módulo de deformación estático
||§n|=|@nu=0.3||: razón de Poisson
||§g|=|@g=1.9|[tonf/m3]|: peso unitario
|Fundación
||B|=|@B=2|[m]|: lado menor
||L|=|@L=3|[m]|: lado mayor
||Df|=|@Df=1.4|[m]|: profundidad del sello
||N|=|@N=120|[tonf]|: carga vertical estática
||Ir|=|@Ir=0.93||: factor de rigidez
|Criterio
||ρ adm|=|@sa=2.5|[cm]|: asentamiento máx. permitido

|Resultados
||qn|=|={N}/({B}*{L})-{g}*{Df}|[tonf/m2]
||If|=|={Ir}*(1.12+0.6*LN({L}/{B}))
||§r|=|=100*E17*{B}*(1-{nu}^2)*E18/{E}|[cm]|=IF(E19<={sa},"Cumple","No cumple")
||kv|=|=E17/10/E19|[kgf/cm3]
""",
}
DATA = """
E|Módulo de Young (kgf/cm2)|420|4200
nu|Coef. Poisson|0.33|0.33
g|Densidad natural (g/cm3)|2.05|2.05
B|Ancho zapata (m)|2.4|2.4
L|Largo zapata (m)|3.8|3.8
Df|Enterramiento (m)|1.75|1.75
N|Carga axial (kN)|1765.197|180
sa|Asentamiento admisible (mm)|20|2
"""

NAME = "cl_aislada_sismo"
SHEETS = {
    "F1": """
MEMORIA DE CÁLCULO - FUNDACIÓN AISLADA F1
Mandante:|Minera Los Maitenes||Rev.|B

Dimensiones
L =|@L=2.6|[m]|Largo, en la dirección del sismo
B =|@B=2.2|[m]|Ancho
H =|@H=0.7|[m]|Espesor zapata
Df =|@Df=1.6|[m]|Profundidad sello de fundación

Cargas sobre cara superior|N [tonf]|M [tonf-m]
Caso estático|@Ne=48|@Me=2.5
Caso sísmico|@Ns=57|@Ms=16

Mecánica de suelos
σ adm. estática =|@qe=2|[kgf/cm2]
σ adm. sísmica =|@qs=2.7|[kgf/cm2]
γ relleno =|@g=1.9|[tonf/m3]

Peso zapata y relleno|={L}*{B}*(2.5*{H}+{g}*({Df}-{H}))|[tonf]
σ máx. estática|=(({Ne}+B19)/{B}/{L}+6*{Me}/{B}/{L}^2)/10|[kgf/cm2]|=IF(B20<={qe},"OK","NO OK")
σ máx. sísmica|=(({Ns}+B19)/{B}/{L}+6*{Ms}/{B}/{L}^2)/10|[kgf/cm2]|=IF(B21<={qs},"OK","NO OK")
Área comprimida|=100*MIN(1,3*({L}/2-{Ms}/({Ns}+B19))/{L})|[%]
""",
}
DATA = """
L|Largo fundación (cm)|300|3
B|Ancho fundación (cm)|250|2.5
Df|Enterramiento (m)|1.9|1.9
Ne|Axial estático (kN)|590|60.16326
Me|Momento estático (kN-m)|34|3.467035
Ns|Axial sísmico (kN)|715|72.90971
Ms|Momento sísmico (kN-m)|210|21.41404
qe|Tensión de contacto admisible estática (tonf/m2)|25|2.5
qs|Tensión de contacto admisible sísmica (tonf/m2)|33|3.3
g|Peso unitario relleno (tonf/m3)|2.05|2.05
"""

NAME = "cl_fundacion_sismica"
SHEETS = {
    "F1": """
VERIFICACIÓN DE FUNDACIÓN AISLADA (NCh433)

|Estático|Sísmico
N [tonf]|@Ne=40|@Ns=52
M [tonf·m]|@Me=2|@Ms=14
Q [tonf]|@Qe=1|@Qs=7
σ adm [kgf/cm2]|@se=2.5|@ss=3.3

Largo L|@L=220|cm
Ancho B|@B=180|cm
Alto H|@H=70|cm
Relleno sobre la zapata|@hr=60|cm
Coef. de roce|@mu=0.45
% mínimo de apoyo|@ap=0.8~0%

Est|={Ne}*1000/{L}/{B}+600000*({Me}+{Qe}*{H}/100)/{B}/{L}^2+{hr}*0.0018|=IF(B16<{se},"OK","NO")
Sis|={Ns}*1000/{L}/{B}/{ap}+600000*({Ms}+{Qs}*{H}/100)/{B}/{L}^2|=IF(B17<{ss},"OK","NO")
FSD|={mu}*{Ns}/{Qs}
""",
}
DATA = """
Ne|Axial estática (kN)|441.29925|45
Ns|Carga axial con sismo (kN)|588.399|60
Ms|Momento sísmico (kN·m)|156.9064|16
Qs|Corte sísmico (kN)|78.4532|8
se|Tensión admisible estática (t/m2)|22|2.2
ss|Tensión admisible sísmica (t/m2)|29|2.9
L|Longitud de zapata (m)|2.5|250
H|Espesor de zapata (m)|0.8|80
hr|Altura de relleno (m)|0.7|70
mu|Coeficiente de fricción|0.5|0.5
"""

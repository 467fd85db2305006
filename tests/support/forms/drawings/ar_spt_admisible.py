NAME = "ar_spt_admisible"
SHEETS = {
    "SPT": """
TENSIÓN ADMISIBLE EN ARENAS A PARTIR DEL SPT (MEYERHOF)

Sondeo S-2
Prof. (m)|N
1|@N1=9
2|@N2=14
3|@N3=18

Ancho de base|@B=1.8|m
Cota de fundación|@Df=1.5|m
Asentamiento máx.|@s=25|mm
Napa|@naf=4|m
Energía del equipo|@ER=0.6~0%
Peso unitario|@g=1.8|t/m³

N promedio|=AVERAGE(B5:B7)*{ER}/0.6
σadm|=B16/0.08*(({B}+0.3)/{B})^2*(1+0.33*{Df}/{B})*{s}/25*IF({naf}<{Df}+{B},0.5,1)+{g}*{Df}|kPa
""",
}
DATA = """
N1|N SPT a 1 m|11|11
N2|N SPT a 2 m|16|16
N3|N SPT a 3 m|22|22
B|Lado de la zapata (m)|2.1|2.1
Df|Profundidad de fundación (m)|1.8|1.8
s|Asiento admisible (cm)|2|20
naf|Nivel freático (m)|3|3
ER|Eficiencia del martillo (%)|72|0.72
-|Peso específico de los sólidos (t/m3)|2.65|
"""

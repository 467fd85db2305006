NAME = "uy_medianera_viga"
SHEETS = {
    "Patín medianero": """
PATÍN MEDIANERO CON VIGA DE EQUILIBRIO
Obra:|Edificio Bulevar Artigas||Lámina:|E-02

|Dato|Valor|Un.|||Resultado|Valor|Un.
|Descarga pilar medianero|@P1=55|t|||Excentricidad|=({a}-{c}/100)/2|m
|Descarga pilar interior|@P2=90|t|||Reacción medianera|={P1}*{S}/({S}-H5)|t
|Dist. entre ejes de pilares|@S=5|m|||Reacción interior|={P2}-(H6-{P1})/2|t
|Lado del pilar medianero|@c=30|cm|||Tensión en el suelo|=H6*(1+{pp}/100)/({a}*{b})/10|kg/cm2
|Lado patín perpend. a la medianera|@a=1.3|m|||Momento en viga|={P1}*H5|t.m
|Lado patín paralelo a la medianera|@b=2.2|m|||Armadura superior|=1.6*H9*100000/(0.85*({hv}-5)*{fy}/1.15)|cm2
|Peso propio estimado|@pp=8|%|||Tensión tangencial|=1600*(H6-{P1})/({bv}*({hv}-5))|kg/cm2
|Tensión adm. del suelo|@sa=2.5|kg/cm2|||Suelo|=IF(H8<={sa},"Verifica","Agrandar patín")
|Ancho de viga|@bv=30|cm
|Altura de viga|@hv=80|cm
|fyk|@fy=5000|kg/cm2
""",
}
DATA = """
P1|Carga columna de medianera (kN)|637.43225|65
P2|Carga columna interior (kN)|1078.7315|110
S|Luz entre pilares (m)|5.6|5.6
c|Lado pilar medianero (m)|0.35|35
sa|Tensión de trabajo admisible (t/m2)|30|3
bv|b viga (m)|0.4|40
hv|h viga (m)|0.95|95
fy|Límite de fluencia del acero (kg/cm2)|4200|4200
"""

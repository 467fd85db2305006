NAME = "es_encepado"
SHEETS = {
    "Encepado": """
ENCEPADO DE DOS PILOTES. BIELAS Y TIRANTES

Nd|=|@N=1800|kN|Axil de cálculo|||γc|=|@gc=1.5
Md|=|@M=90|m·kN|Momento de cálculo|||γs|=|@gs=1.15
Ø|=|@D=550|mm|Diámetro del pilote|||fck|=|@fc=30|MPa
s|=|@s=1.65|m|Separación entre ejes de pilotes|||fyk|=|@fy=500|MPa
h|=|@h=1|m|Canto total|||r nom|=|@r=50|mm
a|=|@a=0.45|m|Lado del pilar

Td|=|=({N}/2+{M}/{s})*({s}/2-{a}/4)/(0.85*({h}-{r}/1000))|kN
As|=|=C10/MIN(400,{fy}/{gs})*10|cm²
Biela|=|={N}/2/(PI()*{D}^2/4)*1000/({fc}/{gc})
""",
}
DATA = """
N|Carga axial mayorada (kN)|2100|2100
M|Momento mayorado (kN·m)|120|120
D|Diámetro pilotes (cm)|65|650
s|Distancia entre pilotes (m)|1.95|1.95
h|Altura del encepado (m)|1.2|1.2
a|Ancho del soporte (m)|0.5|0.5
gc|Coef. de minoración del hormigón|1.6|1.6
gs|Coef. de minoración del acero|1.1|1.1
fc|fck (N/mm2)|35|35
fy|fyk (N/mm2)|400|400
r|Recubrimiento (cm)|7|70
"""

NAME = "bo_spt"
SHEETS = {
    "SPT": """
LABORATORIO DE SUELOS Y HORMIGONES - SANTA CRUZ DE LA SIERRA
ENSAYO DE PENETRACIÓN ESTÁNDAR (ASTM D-1586)
Pozo:|P-2|Operador:|R. Justiniano

DATOS DE CAMPO||||DATOS DEL EQUIPO
Prof. del ensayo [m]:||@z=3||Eficiencia del martinete [%]:||@ER=55
Nº de golpes / 30 cm:||@N=12||Corr. por long. de barras:||@CR=0.75
Nivel freático [m]:||@zw=2.2||Corr. por muestreador:||@CS=1
Peso unit. húmedo [t/m³]:||@g=1.8||Corr. por diámetro de pozo:||@CB=1

FUNDACIÓN PROPUESTA
Ancho [m]:||@B=1.5||Asentamiento admisible [cm]:||@s=2.5

Presión efectiva [t/m²]:||={g}*{z}-MAX(0,{z}-{zw})
N60:||={N}*{ER}/60*{CR}*{CS}*{CB}
(N1)60:||=C15*MIN(1.7,SQRT(10/C14))
Fatiga admisible [kg/cm²]:||=0.122*C15*(({B}+0.3)/{B})^2*{s}/2.5
""",
}
DATA = """
z|Profundidad de la muestra (m)|4.45|4.45
N|N SPT de campo|19|19
zw|Prof. napa freática (m)|1.6|1.6
g|γ (kN/m3)|19.122968|1.95
ER|Relación de energía (%)|68|68
CR|Factor de corrección por varillaje|0.85|0.85
B|B (cm)|180|1.8
-|Pasa tamiz 200 (%)|28|
"""

NAME = "pe_anclaje_roca"
SHEETS = {
    "Pernos": """
SOSTENIMIENTO DE TALUD km 84+320 - CARRETERA CENTRAL
DISEÑO DE ANCLAJES PASIVOS EN ROCA

BARRA|||TALADRO|||MACIZO
Diámetro (mm)|@db=25||Diámetro (mm)|@dt=64||Adherencia roca-lechada (MPa)|@tau=0.9
Límite de fluencia (MPa)|@fy=420||Long. de bulbo (m)|@Lb=3||Peso específico (kN/m3)|@g=25
|||Long. libre (m)|@Ll=2

Carga de trabajo por perno (ton)|@T=11
F.S. al arrancamiento|@FS=2

Capacidad del acero (ton)|=0.6*{fy}*PI()*{db}^2/4/9806.65
Capacidad del bulbo (ton)|=PI()*{dt}*{Lb}*{tau}/9.80665/{FS}
Peso del cono (ton)|={g}*PI()*({Ll}+{Lb}/2)^3/3/9.80665
Condición|=IF(MIN(B12,B13,B14/{FS})>={T},"ESTABLE","INESTABLE")
""",
}
DATA = """
db|Diámetro de la barra (pulg)|1.25|31.75
dt|Diámetro de perforación (pulg)|3|76.2
fy|fy (MPa)|520|520
Lb|Longitud adherida (m)|4.5|4.5
Ll|Longitud libre (m)|2.5|2.5
tau|Esfuerzo de adherencia (kg/cm2)|12|1.176798
g|Densidad de la roca (t/m3)|2.6|25.49729
T|Tracción de servicio (kN)|176.5197|18
-|RQD (%)|62|
"""

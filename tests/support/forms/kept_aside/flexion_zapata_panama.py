NAME = "flexion_zapata_panama"
SHEETS = {
    "Ayuda": """
TABLA DE BARRAS
Barra|Diámetro (mm)|Área (mm²)
#4|13|129
#5|16|199
#6|19|284
Recubrimiento mínimo contra el terreno (mm)|75
""",
    "Flexión": """
REFUERZO POR FLEXIÓN EN ZAPATA CUADRADA - REP-2021 / ACI 318

Cargas|Muerta|@D=520|kN
|Viva|@Lv=240|kN
Zapata|Lado|@B=2300|mm
|Espesor|@h=450|mm
|Recubrimiento|@r=75|mm
Columna|Lado|@c=400|mm
Hormigón|f'c|@fc=21|MPa
Refuerzo|fy|@fy=420|MPa
|Diámetro de barra|@db=16|mm
|Espaciamiento|@s=200|mm

Cálculo|d|={h}-{r}-{db}|mm
|Mu|=(1.2*{D}+1.6*{Lv})/{B}*(({B}-{c})/2)^2/2000|kN·m
|As|=PI()*{db}^2/4*{B}/{s}|mm²
|φMn|=0.9*C16*{fy}*(C14-C16*{fy}/(1.7*{fc}*{B}))/1000000|kN·m
|Condición|=IF(C17>=C15,"CUMPLE","NO CUMPLE")
""",
}
DATA = """
D|Carga muerta (kN)|640|640
Lv|Carga viva (kN)|295|295
B|Ancho de zapata (m)|2.6|2600
h|Peralte total (m)|0.55|550
c|Ancho de columna (cm)|45|450
fc|f'c (psi)|4000|27.579029
db|Diámetro de varilla (pulg)|0.75|19.05
s|Separación de varillas (cm)|17.5|175
"""

NAME = "pe_flexion"
SHEETS = {
    "Acero": """
MEMORIA DE CÁLCULO ESTRUCTURAL|||||Hoja 7 de 12
4.3 Refuerzo por flexión de la zapata corrida bajo placa

Se considera un concreto de|f'c =|@fc=210|kg/cm², y acero corrugado de|fy =|@fy=4200|kg/cm²
La placa tiene un espesor|tw =|@tw=20|cm
y transmite una carga amplificada|Wu =|@Wu=42|t/m
La zapata tiene un ancho|B =|@B=160|cm, y un peralte total|h =|@h=50|cm
con un recubrimiento libre|r =|@r=7.5|cm
Se colocan varillas de diámetro|db =|@db=1.59|cm, espaciadas a|s =|@s=20|cm
Factor de reducción por flexión|§f =|@fi=0.9

Peralte útil|d =|={h}-{r}-{db}/2|cm
Momento último|Mu =|={Wu}/{B}*({B}-{tw})^2/800|t-m/m
Acero colocado|As =|=PI()*{db}^2/4*100/{s}|cm²/m
Momento resistente|§fMn =|={fi}*C14*{fy}*(C12-C14*{fy}/170/{fc})/10^5|t-m/m
Por lo tanto|=IF(C15>=C13,"el refuerzo es suficiente","reducir el espaciamiento")
""",
}
DATA = """
fc|Resistencia del concreto (kg/cm2)|280|280
tw|Espesor de placa (m)|0.25|25
Wu|Carga última lineal (kN/m)|568.7857|58
B|Ancho de zapata (m)|2.1|210
h|Altura de zapata (m)|0.6|60
db|Diámetro de barra (mm)|19.1|1.91
s|Separación del refuerzo (m)|0.175|17.5
"""

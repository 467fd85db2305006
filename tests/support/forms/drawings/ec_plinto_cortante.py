NAME = "ec_plinto_cortante"
SHEETS = {
    "Plinto P3": """
DISEÑO DE PLINTOS AISLADOS  NEC-SE-HM / ACI 318
Ejes:|B-3

SOLICITACIONES|P (T)|M (T-m)
Carga muerta|@PD=48|@MD=2.1
Carga viva|@PL=16|@ML=0.8

SECCIONES|Largo (cm)|Ancho (cm)|Altura (cm)
Plinto|@L=200|@B=190|@h=40
Columna|@cl=45|@cb=40

MATERIALES
Resistencia del hormigón a los 28 días|@fc=210~0 "kg/cm²"
Recubrimiento|@r=7.5~0.0 "cm"
Factor de reducción por corte|@fi=0.75

El momento actúa en la dirección del largo.
Pu (T)|=1.2*{PD}+1.6*{PL}
Mu (T-m)|=1.2*{MD}+1.6*{ML}
qu máx (kg/cm²)|=1000*B18/({L}*{B})+600000*B19/({B}*{L}^2)
Peralte efectivo (cm)|={h}-{r}
Cortante tipo viga (kg/cm²)|=B20*(({L}-{cl})/2-B21)/B21|=IF(B22<={fi}*0.53*SQRT({fc}),"OK","SUBIR ALTURA")
Perímetro crítico (cm)|=2*({cl}+{cb}+2*B21)
Punzonamiento (kg/cm²)|=(1000*B18-B20*({cl}+B21)*({cb}+B21))/(B23*B21)
Control|=IF(B24<={fi}*1.06*SQRT({fc}),"OK","SUBIR ALTURA")
""",
}
DATA = """
PD|Axial muerta (T)|61.4|61.4
PL|Axial viva (T)|21.7|21.7
MD|Momento por carga muerta (kg-m)|3400|3.4
ML|Momento por carga viva (kg-m)|1250|1.25
L|Largo de zapata (m)|2.4|240
B|Ancho de zapata (m)|2.2|220
h|Espesor de zapata (m)|0.5|50
cl|Largo de columna (m)|0.55|55
cb|Ancho de columna (m)|0.5|50
fc|f'c (kgf/cm2)|240|240
"""

NAME = "ve_corte_aplastamiento"
SHEETS = {
    "Notación": """
SÍMBOLO|SIGNIFICADO
Pu|Carga axial mayorada
Mu|Momento mayorado
rec|Recubrimiento de la cabilla
Las celdas de datos están en la hoja Chequeo.
""",
    "Chequeo": """
CHEQUEO POR CORTE, PUNZONADO Y APLASTAMIENTO

ZAPATA (cm)|||PEDESTAL (cm)|||SOLICITACIONES
Largo|@L=260||Largo|@a=60||Pu (tf)|@Pu=135
Ancho|@B=220||Ancho|@b=45||Mu (tf-m)|@Mu=9
Espesor|@h=50
rec|@r=7.5||MATERIALES (kgf/cm2)
|||Concreto|@fc=250
|||Cabillas|@fy=4200

Altura útil|={h}-{r}|cm
Reacción última|={Pu}*1000/({L}*{B})+6*{Mu}*10^5/({B}*{L}^2)|kgf/cm2
Corte|=B12*(({L}-{a})/2-B11)/B11|kgf/cm2|=IF(B13<=0.4*SQRT({fc}),"OK","FALLA")
Punzonado|=B12*({L}*{B}-({a}+B11)*({b}+B11))/(2*({a}+{b}+2*B11)*B11)|kgf/cm2|=IF(B14<=0.8*SQRT({fc}),"OK","FALLA")
Aplastamiento|={Pu}*1000/({a}*{b})|kgf/cm2|=IF(B15<=0.55*{fc},"OK","FALLA")
Acero requerido|=B12*{B}*({L}-{a})^2/8/(0.81*{fy}*B11)|cm2
""",
}
DATA = """
L|L zapata (m)|3|300
B|B zapata (m)|2.5|250
h|Altura de la zapata (m)|0.6|60
a|Lado largo del pedestal (m)|0.7|70
b|Lado corto del pedestal (m)|0.5|50
Pu|Axial mayorada (kgf)|168000|168
Mu|Momento último (kgf-m)|12500|12.5
fc|f'c (kgf/cm2)|300|300
r|Recubrimiento (mm)|70|7
"""

NAME = "es_corrida_muro"
SHEETS = {
    "Zapata corrida": """
|ZAPATA CORRIDA BAJO MURO DE CARGA · CTE DB SE-C
|Expediente|2023/114||Edificio de 12 viviendas en Getafe

|Acciones en arranque de muro (sin mayorar)|||Geometría
|Axil permanente, Gk [kN/m]|@G=145||Espesor del muro [cm]|@e=30
|Axil variable, Qk [kN/m]|@Q=48||Ancho de zapata [m]|@B=1.3
|Flector, Mk [kN·m/m]|@M=9||Canto de zapata [m]|@h=0.5
||||Recubrimiento nominal [mm]|@r=50
|Terreno
|Tensión admisible [N/mm²]|@s=0.2||Materiales
||||Límite elástico del acero [N/mm²]|@fy=500
||||Peso específico del hormigón [kN/m³]|@gh=25

|Comprobaciones
|Axil total en la base [kN/m]|={G}+{Q}+{gh}*{B}*{h}
|Tensión máxima [N/mm²]|=(C15/{B}+6*{M}/{B}^2)/1000|=IF(C16<=1.25*{s},"CUMPLE","NO CUMPLE")
|Vuelo [m]|=({B}-{e}/100)/2|=IF(C17<=2*{h},"Rígida","Flexible")
|Tracción en el tirante [kN/m]|=(1.35*{G}+1.5*{Q})*C17/(3.4*({h}-{r}/1000))
|Armadura transversal [cm²/m]|=10*C18/MIN(400,{fy}/1.15)
""",
}
DATA = """
G|Carga permanente (kN/m)|182|182
Q|Sobrecarga de uso (kN/m)|61|61
M|Momento (kN·m/m)|14.5|14.5
e|Grosor muro (m)|0.25|25
B|B zapata (cm)|160|1.6
h|Altura de la zapata (cm)|60|0.6
s|σadm (kPa)|180|0.18
-|Contenido en sulfatos (mg/kg)|850|
r|Recubrim. (cm)|7|70
"""

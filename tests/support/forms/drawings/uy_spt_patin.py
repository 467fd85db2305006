NAME = "uy_spt_patin"
SHEETS = {
    "SPT": """
Estudio de suelos - Padrón 4.512, Ciudad de la Costa, Canelones
Tensión admisible de patines en arena a partir del SPT (Meyerhof - Bowles)

|Ensayo
|@N=14|golpes/30 cm, N de campo
|@Er=60|% de energía del martinete
|@z=2.5|m, profundidad del ensayo
|@Cb=1|corrección por diámetro de la perforación

|Terreno
|@g=1.8|t/m³|peso específico aparente
|@zw=3|m|profundidad de la napa

|Patín
|@B=1.6|m|lado
|@Df=1.2|m|profundidad de apoyo
|@sa=25|mm|asentamiento tolerable
|@P=45|t|descarga del pilar

|Resultados
|={g}*{z}-MAX(0,{z}-{zw})|t/m²|tensión efectiva
|={N}*{Er}/60*{Cb}*MIN(1.7,SQRT(10/B21))||N corregido
|=B22/8*(({B}+0.3)/{B})^2*MIN(1.33,1+0.33*{Df}/{B})*{sa}/25|kg/cm²|tensión admisible
|={P}/{B}^2/10|kg/cm²|tensión de trabajo
|=IF(B24<=B23,"Verifica","No verifica")
""",
}
DATA = """
N|Nspt|19|19
Er|Eficiencia energética del martillo (%)|72|72
z|Prof. ensayo (m)|3.45|3.45
g|Peso unitario (kN/m3)|18.632635|1.9
zw|Nivel freático (m)|2.2|2.2
B|Ancho del patín (cm)|190|1.9
sa|Asiento admisible (cm)|2|20
P|Carga de servicio (kN)|608.0123|62
"""

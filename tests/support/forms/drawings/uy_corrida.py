NAME = "uy_corrida"
SHEETS = {
    "Hoja1": """
Zapata corrida bajo muro portante
Cooperativa de viviendas - Salto
(todo por metro de muro)

@G=6.5|t/m|<-- carga permanente
@Q=1.8|t/m|<-- sobrecarga de uso
@e=0.2|m|<-- espesor del muro
@B=0.8|m|<-- ancho del cimiento
@h=0.3|m|<-- altura del cimiento
@D=1|m|<-- prof. de fundación
@cu=0.6|kg/cm2|<-- cohesión no drenada
@g=1750|kg/m3|<-- peso esp. del suelo
@F=3||<-- coef. de seguridad

Tensión de rotura|=5.14*{cu}*(1+0.2*{D}/{B})+{g}*{D}/10000|kg/cm2
Tensión actuante|=(({G}+{Q})/{B}+2.5*{h}+{g}/1000*({D}-{h}))/10|kg/cm2
Conclusión|=IF(B16<=B15/{F},"verifica","aumentar ancho")
Tipo|=IF(({B}-{e})/2<=2*{h},"rígida","flexible")
""",
}
DATA = """
G|Carga muerta (kN/m)|82|8.361673
Q|Carga viva (kN/m)|24|2.447319
e|Esp. muro (cm)|25|0.25
B|Ancho zapata (cm)|100|1
D|Df (m)|1.3|1.3
cu|Su (kPa)|75|0.764787
g|γ (kN/m3)|18.2|1855.884
F|FS|2.5|2.5
-|Índice plástico (%)|27|
"""

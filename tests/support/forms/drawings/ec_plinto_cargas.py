NAME = "ec_plinto_cargas"
SHEETS = {
    "PLINTO P3": """
DISEÑO DE PLINTOS - NEC-SE-GC / NEC-SE-HM
PROYECTO:|Conjunto Altos de Cumbayá||EJES:|C-3

CARGAS
Pd (T)|Pl (T)|Md (T-m)|Ml (T-m)
@Pd=38|@Pl=12|@Md=1.8|@Ml=0.6

SUELO Y MATERIALES
qa (T/m2)|Hf (m)|f´c (Kg/cm2)|fy (Kg/cm2)
@qa=20|@Df=1.5|@fc=210|@fy=4200

DIMENSIONES DEL PLINTO
B (m)|L (m)|Espesor (cm)|Recubr. (cm)
@B=1.8|@L=1.9|@h=35|@r=7.5

RESULTADOS
q máx (T/m2)|Pu (T)|vc (Kg/cm2)
=({Pd}+{Pl}+6*({Md}+{Ml})/{L})/{B}/{L}+2*{Df}|=1.2*{Pd}+1.6*{Pl}|=0.53*SQRT({fc})
Armadura (cm2)|=B18*{L}/8*10^5/(0.81*{fy}*({h}-{r}))
Control del suelo|=IF(A18<={qa},"OK","REDISEÑAR")
""",
}
DATA = """
Pd|Carga muerta (kN)|441.29925|45
Pl|Carga viva (kN)|147.09975|15
Md|Momento por carga muerta (kN-m)|24.516625|2.5
Ml|Momento por carga viva (kN-m)|7.84532|0.8
qa|Esfuerzo admisible del suelo (kg/cm2)|1.8|18
Df|Profundidad de desplante (m)|1.8|1.8
fc|f'c (kg/cm2)|240|240
h|Peralte del plinto (m)|0.4|40
"""

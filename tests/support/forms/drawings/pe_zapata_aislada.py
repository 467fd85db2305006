NAME = "pe_zapata_aislada"
SHEETS = {
    "Diseño": """
DISEÑO DE ZAPATA AISLADA - NORMA E.060

|COLUMNA||||SUELO
|t1 =|@t1=0.45|m||§s|@qa=2.5|kg/cm2|(capacidad portante)
|t2 =|@t2=0.3|m||§g|@g=1800|kg/m3|(peso unitario)
|||||hf =|@Df=1.5|m|(altura de desplante)
|CARGAS||||S/C piso =|@sc=400|kg/m2
|PD =|@PD=65|Tn
|PL =|@PL=28|Tn||ZAPATA
|||||f'c =|@fc=210|kg/cm2
|||||fy =|@fy=4200|kg/cm2

|Esfuerzo neto|={qa}*10-{g}/1000*{Df}-{sc}/1000|Tn/m2
|Azap =|=({PD}+{PL})/C13|m2
|Lv =|=(SQRT(C14)-({t1}+{t2})/2)/2|m
|Cuantía|=0.85*{fc}/{fy}
""",
}
DATA = """
t1|t1 (cm)|60|0.6
t2|t2 (cm)|35|0.35
qa|Presión admisible del terreno (kg/cm2)|1.8|1.8
g|Densidad del suelo (t/m3)|1.9|1900
Df|Profundidad de cimentación (m)|1.8|1.8
sc|Sobrecarga (kg/m2)|500|500
PD|Carga muerta (t)|80|80
PL|Carga viva (t)|32|32
fc|f´c (kg/cm2)|280|280
fy|Fy (kg/cm2)|5000|5000
"""

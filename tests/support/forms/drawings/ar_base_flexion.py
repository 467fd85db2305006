NAME = "ar_base_flexion"
SHEETS = {
    "Base B1": """
BASE CENTRADA DE H°A° - CIRSOC 201-2005
Comitente:|Fideicomiso Alberdi 1450

Solicitaciones|||Materiales
PD [kN] =|@PD=620||f'c [MPa] =|@fc=25
PL [kN] =|@PL=210||fy [MPa] =|@fy=420

Columna|||Base
cx [m] =|@cx=0.3||Lx [m] =|@Lx=2.2
cy [m] =|@cy=0.25||Ly [m] =|@Ly=2.1
|||Altura total [m] =|@h=0.55
Suelo|||Recubrimiento [m] =|@r=0.05
σt adm [kN/m2] =|@qa=200

Pu [kN] =|=MAX(1.4*{PD},1.2*{PD}+1.6*{PL})
d [m] =|={h}-{r}-0.012
Tensión de trabajo [kN/m2] =|=1.1*({PD}+{PL})/({Lx}*{Ly})|=IF(B17<={qa},"VERIFICA","NO VERIFICA")
Punzonado, φVc [kN] =|=250*SQRT({fc})*2*({cx}+{cy}+2*B16)*B16|=IF(B18>=B15,"VERIFICA","NO VERIFICA")
Asx [cm2] =|=10*B15*({Lx}-{cx})^2/(8*{Lx})/(0.81*B16*{fy})
""",
}
DATA = """
PD|Carga permanente (t)|78|764.9187
PL|Sobrecarga de uso (t)|26|254.9729
fc|Resistencia especificada del hormigón (MPa)|30|30
cx|Lado x columna (cm)|40|0.4
cy|Lado y columna (cm)|30|0.3
Lx|Lado x base (cm)|245|2.45
Ly|Lado y base (cm)|235|2.35
h|h base (cm)|65|0.65
qa|Tensión admisible del terreno (kg/cm2)|2.2|215.7463
"""

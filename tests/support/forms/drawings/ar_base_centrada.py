NAME = "ar_base_centrada"
SHEETS = {
    "Base B1": """
BASES AISLADAS CENTRADAS - CIRSOC 201-2005
Comitente:|Cooperativa Agrícola de Pergamino

Solicitaciones
PD =|@PD=520|kN|Esfuerzo normal por cargas permanentes
PL =|@PL=210|kN|Esfuerzo normal por sobrecarga
Columna
cx =|@cx=0.3|m|Lado de la columna según x
cy =|@cy=0.25|m|Lado de la columna según y
Base
Lx =|@Lx=2.1|m|Lado de la base según x
Ly =|@Ly=2|m|Lado de la base según y
h =|@h=0.55|m|Altura total
cc =|@cc=0.05|m|Recubrimiento
Materiales y suelo
f´c =|@fc=25|MPa|Resist. especificada del H°
fy =|@fy=420|MPa|Tensión de fluencia
σt =|@st=2|kg/cm²|Tensión admisible del terreno

Verificaciones
§s|=1.1*({PD}+{PL})/({Lx}*{Ly})/98.0665|kg/cm²|=IF(B21<={st},"VERIFICA","REDIMENSIONAR")
Pu =|=MAX(1.4*{PD},1.2*{PD}+1.6*{PL})|kN
d =|={h}-{cc}-0.012|m
Vu =|=B22*(1-({cx}+B23)*({cy}+B23)/({Lx}*{Ly}))|kN|Punzonamiento
ØVc =|=0.75*2*({cx}+{cy}+2*B23)*B23*SQRT({fc})/3*1000|kN|=IF(B24<=B25,"VERIFICA","AUMENTAR h")
Asx =|=B22*({Lx}-{cx})^2/(8*{Lx})/(0.81*B23*{fy})*10|cm²
""",
}
DATA = """
PD|N carga muerta (t)|60|588.399
PL|N carga viva (t)|25|245.16625
cx|Columna X (cm)|40|0.4
cy|Columna Y (cm)|35|0.35
Lx|Lx (cm)|240|2.4
Ly|Ly (cm)|230|2.3
h|Altura de la base (cm)|65|0.65
fc|f'c (MPa)|30|30
st|Presión admisible de fundación (t/m2)|17.5|1.75
"""

NAME = "pe_sulzberger"
SHEETS = {
    "Bloque": """
ELECTRIFICACIÓN RURAL - RED PRIMARIA 22,9 kV
CIMENTACIÓN DE POSTE DE C.A.C. EN BLOQUE - MÉTODO DE SULZBERGER

Fuerza horizontal en la punta ..........|(F)|@F=300|daN
Altura libre del poste ..........|(h)|@h=11.3|m
Peso del poste y accesorios ..........|(Wp)|@W=1250|daN
Lado del bloque ..........|(a)|@a=0.9|m
Profundidad de empotramiento ..........|(t)|@t=1.7|m
Coef. de compresibilidad del terreno ..........|(Ct)|@Ct=6|kg/cm3
Peso específico del concreto ..........|(Yc)|@gc=2200|kg/m3
Coef. de seguridad al volteo ..........|(Cs)|@FS=1.5

Momento de vuelco ..........|(Mv)|={F}*({h}+2*{t}/3)|daN-m
Momento de encastramiento ..........|(Ms)|={a}*{t}^3/36*{Ct}*9806.65|daN-m
Momento de fondo ..........|(Mb)|=0.4*{a}*({W}+0.980665*{gc}*{a}^2*{t})|daN-m
Verificación||=IF(C14+C15>={FS}*C13,"Correcto","Ampliar bloque")
""",
}
DATA = """
F|Tiro horizontal en punta (kN)|4.9|490
h|Altura sobre el terreno (m)|13.1|13.1
W|Peso poste + ferretería (kN)|16.2|1620
a|Ancho del macizo (cm)|110|1.1
t|Empotramiento (m)|1.9|1.9
Ct|Ct (kg/cm3)|8|8
-|Altitud (msnm)|3820|
"""

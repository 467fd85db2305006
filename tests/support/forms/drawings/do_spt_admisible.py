NAME = "do_spt_admisible"
SHEETS = {
    "SPT": """
CORRECCIÓN DEL SPT Y ESFUERZO ADMISIBLE EN ARENAS (MEYERHOF)
Proyecto:|Residencial Los Cacicazgos, Santo Domingo|||Sondeo:|S-2

ENSAYO|||TERRENO|||ZAPATA
N de campo (golpes/pie)|@N=14||Peso unitario (kN/m3)|@g=18||Ancho (m)|@B=1.8
Prof. de la muestra (m)|@z=3||Nivel freatico (m)|@NF=6||Prof. de fundación (m)|@Df=1.2
Eficiencia del martillo (%)|@ER=60|||||Asentamiento tolerable (mm)|@S=25
Corr. por diámetro, CB|@CB=1
Corr. por long. de barras, CR|@CR=0.75
Corr. por muestreador, CS|@CS=1

Esfuerzo efectivo (kPa)|={g}*{z}-9.81*MAX(0,{z}-{NF})
N60|={N}*{ER}/60*{CB}*{CR}*{CS}
(N1)60|=B13*MIN(1.7,SQRT(100/B12))
Ángulo de fricción (°)|=20+SQRT(15.4*B14)
Kd|=MIN(1.33,1+0.33*{Df}/{B})
Esfuerzo admisible neto (kPa)|=B13/0.08*(({B}+0.3)/{B})^2*B16*{S}/25
"""
}
DATA = """
N|Nspt|22|22
z|Profundidad del ensayo (m)|4.5|4.5
ER|Relación de energía (%)|72|72
CR|CR|0.85|0.85
g|Densidad húmeda (g/cm3)|1.9|18.632635
NF|NAF (m)|3.4|3.4
B|B (m)|2.4|2.4
Df|Df (m)|1.5|1.5
S|Asentamiento máximo permitido (cm)|2|20
"""

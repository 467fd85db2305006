NAME = "ec_licuacion_spt"
SHEETS = {
    "Licuación": """
POTENCIAL DE LICUACIÓN CON SPT - MÉTODO SIMPLIFICADO (Youd et al., 2001)
Sitio: Tarqui, Manta||||Perforación: P-4

Sismo de diseño
amax/g =|@a=0.5||Mw =|@Mw=7.5

Muestra
Prof. (m) =|@z=6||N campo =|@N=12||Finos (%) =|@FC=15

Perfil
N.F. (m) =|@zw=2||γ húmedo (kN/m³) =|@g=17.5||γ sat (kN/m³) =|@gs=19

Correcciones del equipo
CE =|@CE=1||CR =|@CR=0.95||CS =|@CS=1

σv (kPa) =|={g}*MIN({z},{zw})+{gs}*MAX(0,{z}-{zw})
σ'v (kPa) =|=B16-9.81*MAX(0,{z}-{zw})
(N1)60 =|={N}*{CE}*{CR}*{CS}*MIN(1.7,SQRT(100/B17))
(N1)60cs =|=MIN(30,EXP(1.76-190/{FC}^2)+(0.99+{FC}^1.5/1000)*B18)
CSR =|=0.65*{a}*B16/B17*(1-0.00765*{z})
CRR =|=1/(34-B19)+B19/135+50/(10*B19+45)^2-1/200
FS =|=B21*10^2.24/{Mw}^2.56/B20|=IF(B22<1.2,"LICUABLE","NO LICUABLE")
""",
}
DATA = """
a|Aceleración máxima del terreno (g)|0.42|0.42
Mw|Magnitud del sismo|7.8|7.8
z|Profundidad de la muestra (m)|7.5|7.5
N|Número de golpes SPT|16|16
FC|Pasa tamiz #200 (%)|22|22
zw|Profundidad del nivel freático (m)|1.4|1.4
g|Peso unitario natural (t/m3)|1.7|16.671305
gs|Peso unitario saturado (t/m3)|2|19.6133
CE|Corrección por energía|0.85|0.85
"""

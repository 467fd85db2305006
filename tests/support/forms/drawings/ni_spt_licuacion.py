NAME = "ni_spt_licuacion"
SHEETS = {
    "Hoja1": """
EVALUACION DE LICUACION A PARTIR DEL S.P.T. (METODO SIMPLIFICADO)
SITIO: COSTA DEL LAGO, MANAGUA

SONDEO|PROF.|N.F.|N|FINOS|PESO VOL. HUMEDO|PESO VOL. SATURADO
|m|m|golpes/pie|%|kg/m3|kg/m3
S-1|@z=4.5|@NF=1.5|@N=11|@FC=12|@g=1650|@gs=1850

SISMO DE DISEÑO||||EQUIPO
ACELERACION MAX. (g)|@a=0.3|||ENERGIA DEL MARTINETE (%)|@ER=60
MAGNITUD|@M=6.5|||FACTOR DE BARRAS|@CR=0.85

ESF. TOTAL|=({g}*MIN({z},{NF})+{gs}*MAX(0,{z}-{NF}))/10000|kg/cm2
ESF. EFECTIVO|=B12-MAX(0,{z}-{NF})/10|kg/cm2
(N1)60|={N}*{ER}/60*{CR}*MIN(1.7,SQRT(1/B13))
(N1)60cs|=B14+EXP(1.63+9.7/({FC}+0.01)-(15.7/({FC}+0.01))^2)
CSR|=0.65*{a}*B12/B13*(1-0.00765*{z})
CRR|=EXP(B15/14.1+(B15/126)^2-(B15/23.6)^3+(B15/25.4)^4-2.8)*({M}/7.5)^(-2.56)
F.S.|=B17/B16|=IF(B18<1.2,"LICUABLE","NO LICUABLE")
"""
}
DATA = """
z|Profundidad de la muestra (m)|6.3|6.3
NF|Nivel freático (m)|2.2|2.2
N|Número de golpes SPT|16|16
FC|Pasa tamiz No. 200 (%)|18|18
g|γh (t/m3)|1.72|1720
gs|γsat (t/m3)|1.93|1930
a|PGA (g)|0.36|0.36
M|Mw|6.9|6.9
"""

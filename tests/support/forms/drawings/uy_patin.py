NAME = "uy_patin"
SHEETS = {
    "Patín": """
CÁLCULO DE PATINES - UNIT 1050
Padrón 41.203, Montevideo||Pilar:|P12

Descarga del pilar (daN)|@N=52000||Hormigón: fck (daN/cm²)|@fc=200
Lado del pilar (cm)|@p=25||Acero: fyk (daN/cm²)|@fy=5000
Lado del patín (cm)|@A=160||Terreno: tensión de trabajo admisible (daN/cm²)|@qa=2.5
Altura del patín (cm)|@h=45||Coef. de mayoración de acciones|@gf=1.6
Recub. mecánico (cm)|@r=5||Coef. de minoración del acero|@gs=1.15

Tensión trasmitida (daN/cm²)|={N}/{A}^2+0.0025*{h}|=IF(B10<={qa},"Sirve","No sirve")
Tracción en la parrilla (daN)|={gf}*{N}*({A}-{p})/(6.8*({h}-{r}))
Hierro necesario (cm²)|=B11/({fy}/{gs})
Aplastamiento|={gf}*{N}/({p}^2*3.3*{fc}/1.5)
""",
}
DATA = """
N|Carga vertical característica (kN)|685|68500
p|Lado pilar (m)|0.3|30
A|Lado zapata (m)|1.9|190
h|Altura zapata (m)|0.55|55
r|Recubrimiento mecánico (mm)|60|6
fc|Resistencia característica del hormigón (MPa)|25|250
qa|Tensión admisible del suelo (kPa)|220|2.2
gf|γf|1.5|1.5
"""

NAME = "san_juan_zapata"
SHEETS = {
    "Zapata": """
CÓMPUTOS ESTRUCTURALES - ZAPATA CUADRADA (ACI 318)
Proyecto: Escuela elemental, Bo. Cañaboncito, Caguas, P.R.

Carga factorizada, Pu (kips)|||@Pu=240
Lado de la zapata, B (pies)|||@B=8
Espesor total, h (pulg.)|||@h=20
Cubierta de hormigón (pulg.)|||@r=3
Lado de la columna, c (pulg.)|||@c=16
Hormigón, f'c (psi)|||@fc=3000
Varillas, fy (ksi)|||@fy=60
Factor de reducción en cortante, φ|||@phi=0.75

d (pulg.)|||={h}-{r}-0.75
Vu punzonamiento (kips)|||={Pu}*(1-(({c}+D13)/12/{B})^2)
φVc (kips)|||={phi}*16*SQRT({fc})*({c}+D13)*D13/1000|=IF(D15>=D14,"OK","N.G.")
Mu (kip-pie)|||={Pu}/{B}*({B}-{c}/12)^2/8
As (pulg²)|||=D16*12/(0.81*{fy}*D13)
""",
}
DATA = """
Pu|Carga axial última (lb)|315000|315
B|Ancho de zapata (ft)|9.5|9.5
h|Espesor de zapata (ft)|2|24
r|Recubrimiento (in)|3.5|3.5
c|Dimensión de columna (in)|18|18
fc|f'c (ksi)|4|4000
fy|Fluencia del acero (psi)|75000|75
"""

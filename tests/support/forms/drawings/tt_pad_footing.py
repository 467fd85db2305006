NAME = "tt_pad_footing"
SHEETS = {
    "Cover": """
SAVANNAH CONSULTING ENGINEERS LTD.
Port of Spain, Trinidad, W.I.
Job:|Warehouse extension, Point Lisas
Calc. by:|K.R.
""",
    "Calcs": """
REF.|CALCULATION||||OUTPUT
BS 8004|Pad base under steel stanchion
|Characteristic dead load|Gk =|@G=380|kN
|Characteristic imposed load|Qk =|@Q=210|kN
|Wind moment at top of base|Mw =|@M=45|kNm
|Wind shear at top of base|Hw =|@H=22|kN
|Base length|L =|@L=2400|mm
|Base breadth|B =|@B=2000|mm
|Overall thickness|h =|@h=500|mm
S.I. report|Safe bearing pressure|p =|@qa=175|kN/m²
|Coeff. of base friction|§m|@mu=0.4
|Density of concrete||@gc=24|kN/m³

|Self weight|W =|={L}*{B}*{h}*{gc}/10^9|kN
|Total vertical load|N =|={G}+{Q}+D14|kN
|Eccentricity|e =|=({M}*1000+{H}*{h})/D15|mm
|Peak pressure|pmax =|=D15*10^6/({L}*{B})*(1+6*D16/{L})|kN/m²|=IF(D17<={qa},"OK","FAILS")
|FoS sliding||={mu}*({G}+D14)/{H}||=IF(D18>=1.5,"OK","FAILS")
""",
}
DATA = """
G|DL (kips)|100|444.822162
Q|LL (kips)|55|244.652189
M|Moment due to wind (kip-ft)|40|54.232718
H|Horizontal wind force (kips)|6|26.68933
L|Footing length (m)|2.7|2700
B|Footing width (m)|2.2|2200
qa|Allowable bearing capacity (ksf)|4|191.521036
mu|Friction coefficient|0.35|0.35
-|Plasticity index (%)|28|
"""

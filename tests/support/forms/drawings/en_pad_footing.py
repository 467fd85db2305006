NAME = "en_pad_footing"
SHEETS = {
    "Pad": """
PAD FOOTING TO EC7

LOADS|||GROUND
Permanent, Gk|@G=600|kN|Bulk density|@g=19|kN/m³
Variable, Qk|@Q=250|kN|Angle of shearing resistance|@phi=30|deg
Wind, Wk|@W=40|kN|Effective cohesion|@c=2|kN/m²
|||Water table b.g.l.|@zw=3|m
PAD|||Presumed bearing value|@qa=200|kN/m²
Length|@L=2400|mm
Breadth|@B=2200|mm|PARTIAL FACTORS
Depth|@h=600|mm|§gG|@fG=1.35
Soil cover over pad|@hs=500|mm|§gQ|@fQ=1.5
Cover to rebar|@r=50|mm

Design load|={fG}*{G}+{fQ}*({Q}+{W})
Pressure|=B15/{L}/{B}*1000000+{g}*({h}+{hs})/1000|=IF(B16<{qa},"OK","FAIL")
Sliding|=B15*TAN(RADIANS({phi}))+{c}*MIN({zw},1)
d|={h}-{r}
""",
}
DATA = """
G|Dead load (kN)|720|720
Q|Imposed load (kN)|300|300
g|Soil unit weight (kN/m3)|18|18
phi|Friction angle (°)|32|32
zw|Groundwater depth (m)|2|2
qa|Allowable bearing pressure (kPa)|175|175
L|Footing length (m)|2.8|2800
B|Footing width (m)|2.5|2500
h|Footing thickness (m)|0.7|700
r|Concrete cover (mm)|75|75
-|Founding depth (m)|1.4|
-|Undrained shear strength (kPa)|60|
"""

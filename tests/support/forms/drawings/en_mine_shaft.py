NAME = "en_mine_shaft"
SHEETS = {
    "Inputs": """
CONCENTRATOR EXPANSION - MOQUEGUA, PERU
Conveyor CV-204 bents: drilled shaft axial check|||Rev.|B

Shaft geometry
|Shaft diameter, D|@D=1200|mm
|Embedded length, L|@L=14|m
|Neglected top length|@z=1.5|m
Ground
|Total unit weight|@g=19|kN/m3
|Depth to groundwater|@zw=6|m
|Effective friction angle|@phi=34|deg
|Lateral earth pressure coeff., K|@K=0.7
|Ultimate unit end bearing|@qb=2800|kPa
Demand
|Service compression|@P=1900|kN
|Service uplift|@T=420|kN
|Required FoS|@FS=2.5
""",
    "Calc": """
AXIAL RESISTANCE
Mean effective stress|={g}*({L}+{z})/2-9.81*MAX(0,({L}+{z})/2-{zw})|kPa
Side resistance|={K}*B2*TAN(RADIANS({phi}))*PI()*{D}/1000*({L}-{z})|kN
Base resistance|={qb}*PI()*({D}/2000)^2|kN
Compression check|=IF((B3+B4)/{FS}>={P},"PASS","FAIL")
Uplift check|=IF(0.75*B3/{FS}>={T},"PASS","FAIL")
""",
}
DATA = """
D|Pile dia. (m)|1.5|1500
L|Pile embedment (m)|17.5|17.5
g|Bulk density (t/m3)|2|19.6133
zw|GWT depth (m)|8.2|8.2
phi|phi' (deg)|36|36
qb|Ultimate tip resistance (MPa)|3.4|3400
P|Axial compression, SLS (tonnef)|240|2353.596
T|Tension, SLS (tonnef)|55|539.36575
"""

NAME = "en_drilled_shaft"
SHEETS = {
    "Input": """
ANDES MINING CONSULTANTS - CALCULATION SHEET
Drilled shaft in clay, axial capacity (alpha method)
Job no.|AMC-2291|Checked|RV

Item|Description|Unit|Value|Source
1|Shaft geometry
1.1|Shaft dia.|ft|@D=3|Dwg. 204
1.2|Embedded length|ft|@L=45|Dwg. 204
1.3|Top length ignored for side friction|ft|@z0=5|FHWA
2|Soil
2.1|Avg. undrained shear strength along shaft|ksf|@sus=1.5|Geotech. report
2.2|Undrained shear strength at tip|ksf|@sub=2.8|Geotech. report
2.3|Adhesion factor|-|@al=0.55|FHWA
3|Loading
3.1|Service compression|kips|@P=150|Structural
3.2|Service uplift|kips|@Tu=60|Structural
3.3|Required safety factor|-|@FS=2.5|Design criteria
3.4|Concrete unit wt.|pcf|@gc=150|Design criteria
""",
    "Capacity": """
AXIAL CAPACITY

Side resistance|={al}*{sus}*PI()*{D}*({L}-{z0})|kips
End bearing|=9*{sub}*PI()*{D}^2/4|kips
Shaft weight|={gc}/1000*PI()*{D}^2/4*{L}|kips
Allowable compression|=(B3+B4)/{FS}|kips|=IF(B6>={P},"OK","N.G.")
Allowable uplift|=0.75*B3/{FS}+B5|kips|=IF(B7>={Tu},"OK","N.G.")
""",
}
DATA = """
D|Pier diameter (in)|48|4
L|Embedment (m)|18.288|60
sus|Su, side (psf)|1850|1.85
sub|Su, base (psf)|3400|3.4
al|Alpha|0.5|0.5
P|Downward load (kip)|235|235
Tu|Tension load (kip)|92|92
FS|FoS|3|3
"""

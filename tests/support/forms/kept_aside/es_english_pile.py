NAME = "es_english_pile"
SHEETS = {
    "Cover": """
NORTHERN VIADUCT - DETAILED DESIGN
Bored pile axial capacity
Prepared by|M. Echevarría
Revision|2
""",
    "Input": """
|BORED PILE IN STIFF CLAY (SHORT TERM)

|Pile||||Ground
|Nominal diameter, D|@D=1000|mm||Undrained shear strength along shaft|@cs=90|kPa
|Embedded lenght, L|@L=18|m||Undrained shear strength at toe|@cb=180|kPa
|Structural stress limit|@te=5|MPa||Adhesion factor, α|@al=0.5
|||||End bearing factor, Nc|@Nc=9
|Actions at pile head||||Safety
|Permanent load, Gk|@G=850|kN||FoS on shaft|@Fs=2
|Variable load, Qk|@Q=300|kN||FoS on base|@Fb=3
""",
    "Check": """
Shaft resistance|=PI()*{D}/1000*{L}*{al}*{cs}|kN
Base resistance|=PI()*({D}/1000)^2/4*{Nc}*{cb}|kN
Allowable load|=MIN(B1/{Fs}+B2/{Fb},{te}*PI()*{D}^2/4000)|kN
Utilisation|=({G}+{Q})/B3||=IF(B4<=1,"OK","FAILS")
""",
}
DATA = """
D|Pile dia. (m)|1.2|1200
L|Pile length (m)|22|22
cs|Average su shaft (kPa)|115|115
cb|su base (MPa)|0.24|240
al|alpha|0.45|0.45
G|Dead load (MN)|1.35|1350
Q|Live load (MN)|0.48|480
"""

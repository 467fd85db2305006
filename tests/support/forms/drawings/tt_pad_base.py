NAME = "tt_pad_base"
SHEETS = {
    "Input": """
PAD BASE TO BS 8110||||Sheet 1 of 2
Contract|Warehouse extension, Point Lisas

Characteristic column loads (kN)
Dead, Gk|@G=540
Imposed, Qk|@Q=260

Dimensions (mm)
Side of square base|@B=2400
Overall depth of base|@h=500
Column size|@c=350
Cover to reinf't|@cv=50
Bar dia.|@db=16

Strengths (N/mm²)
Concrete, fcu|@fcu=30
Reinforcement, fy|@fy=460

Ground
Safe bearing pressure|@qa=175~0 "kN/m²"
""",
    "Checks": """
PAD BASE TO BS 8110||||Sheet 2 of 2

Bearing pressure|=({G}+{Q})/({B}/1000)^2+24*{h}/1000|kN/m²|=IF(B3<={qa},"PASS","FAIL")
Ultimate load|=1.4*{G}+1.6*{Q}|kN
Effective depth|={h}-{cv}-{db}|mm
Shear at column face|=1000*B4/(4*{c}*B5)|N/mm²|=IF(B6<=MIN(5,0.8*SQRT({fcu})),"PASS","FAIL")
Design moment|=B4*({B}-{c})^2/(8*{B})/1000|kNm
Steel required|=B7*10^6/(0.87*{fy}*0.95*B5)|mm²
""",
}
DATA = """
G|DL (kN)|685|685
Q|Live load (kN)|310|310
B|Footing width (m)|2.7|2700
h|Footing thickness (m)|0.6|600
c|Column width (mm)|400|400
cv|Clear cover (mm)|75|75
fcu|Cube strength (MPa)|35|35
qa|Allowable bearing capacity (t/m2)|16|156.9064
"""

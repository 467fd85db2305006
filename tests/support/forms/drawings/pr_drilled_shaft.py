NAME = "pr_drilled_shaft"
SHEETS = {
    "Shaft": """
DRILLED SHAFT IN CLAY - AXIAL CAPACITY (ALPHA METHOD)
Job: PR-52 sign structures, Caguas||||By: LMV

INPUT
@D=3|ft|Shaft diameter, D
@L=35|ft|Embedded length, L
@z=5|ft|Top length neglected for side friction
@su=1500|psf|Avg. undrained shear strength along shaft
@sb=2400|psf|Undrained shear strength at tip
@al=0.55||Adhesion factor, alpha
@Nc=9||Bearing factor, Nc
@P=130|kips|Service axial load
@FS=2.5||Required factor of safety

OUTPUT
={al}*{su}*PI()*{D}*({L}-{z})/1000|kips|Side resistance
={Nc}*{sb}*PI()*{D}^2/4/1000|kips|End bearing
=(A16+A17)/{FS}|kips|Allowable load
=IF({P}<=A18,"O.K.","N.G.")||Status
"""
}
DATA = """
D|Pier dia. (in)|42|3.5
L|Embedment (ft)|44|44
su|Su shaft (ksf)|1.8|1800
sb|Su base (ksf)|3.1|3100
P|Unfactored compression (lb)|185000|185
FS|FOS|3|3
"""

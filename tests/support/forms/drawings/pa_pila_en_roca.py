NAME = "pa_pila_en_roca"
SHEETS = {
    "Notes": """
ISTHMUS GEOTECHNICAL, S.A. - Panama City
How to use this workbook
1|Type only in the cells of the INPUT block of sheet Shaft.
2|Side resistance in the overburden is by the alpha method.

Typical values|Low|High
Undrained shear strength (psf)|500|4000
Rock compressive strength (psi)|400|6000
""",
    "Shaft": """
DRILLED SHAFT SOCKETED IN ROCK - AXIAL CAPACITY
Job:|Costa del Este warehouse

INPUT
D|=|@D=3|ft|shaft diameter
Ls|=|@Ls=30|ft|length through overburden
Lr|=|@Lr=8|ft|rock socket length
su|=|@su=900|psf|undrained shear strength of clay
§a|=|@al=0.55||adhesion factor
qu|=|@qu=1200|psi|unconfined compressive strength of rock
Q|=|@Q=650|kips|service axial load
FS|=|@FS=2.5||factor of safety

OUTPUT
Rs|=|={al}*{su}*PI()*{D}*({Ls}-5)/1000|kips|side resistance, soil
Rr|=|=SQRT(14.7*{qu})*0.144*PI()*{D}*{Lr}|kips|side resistance, socket
Rp|=|=2.5*{qu}*0.144*PI()*{D}^2/4|kips|tip resistance
Qall|=|=(C15+C16+C17)/{FS}|kips|=IF(C18>={Q},"OK","N.G.")
""",
}
DATA = """
D|Pile diameter (mm)|1200|3.937008
Ls|Overburden thickness (m)|11.5|37.729659
Lr|Socket length (m)|3|9.84252
su|Clay cu (kPa)|55|1148.6989
qu|Rock UCS (MPa)|11|1595.4151
-|RQD (%)|62|
Q|Working load (kN)|4200|944.19756
"""

NAME = "en_spt_settlement"
SHEETS = {
    "Sett": """
SETTLEMENT OF FOOTING ON SAND (BURLAND & BURBIDGE)

Footing plan size|@B=8|ft  x|@L=10|ft
Depth below grade|@Df=4|ft
Gross bearing pressure|@q=4|ksf
Moist unit weight|@g=118|pcf
Average N60 in zone of influence|@N=17|bpf
Depth to GWT|@zw=12|ft
Thickness of sand below footing|@H=25|ft
Time since construction|@t=30|years
Tolerable settlement|@s=1|in.

Settlement|=({q}-{g}*{Df}/1500)*{B}^0.7*1.7/{N}^1.4*(1.25*{L}/{B}/({L}/{B}+0.25))^2*MIN(1,{H}/{B})*(1.3+0.2*LOG10({t}/3))*IF({zw}<{B},1.2,1)|in.
Check|=IF(B13<{s},"OK","NG")
""",
}
DATA = """
Df|Embedment depth (m)|1.524|5
q|Applied pressure (psf)|4500|4.5
g|Total unit weight (pcf)|122|122
N|SPT blow count|21|21
zw|Water table (ft)|9|9
H|Compressible layer thickness (ft)|30|30
t|Design life (yr)|50|50
s|Allowable settlement (mm)|19.05|0.75
-|Boring depth (ft)|40|
"""

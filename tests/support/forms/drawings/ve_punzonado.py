NAME = "ve_punzonado"
SHEETS = {
    "Corte y flexión": """
FUNDACIÓN DIRECTA F-4. CHEQUEO DEL CONCRETO ARMADO (COVENIN 1753)

Se tiene una carga axial mayorada|Pu =|@Pu=118000|Kgf
sobre un pedestal de|bx =|@bx=45|cm|por|by =|@by=45|cm
y una zapata de|Bx =|@Bx=2.2|m|por|By =|@By=2.2|m
con altura útil|d =|@d=38|cm
Se usará concreto de|f'c =|@fc=250|Kgf/cm²|y cabillas de|Fy =|@fy=4200|Kgf/cm²
Factor de minoración por corte|§f =|@fv=0.75
Factor de minoración por flexión|§f =|@ff=0.9

Reacción última del suelo|qu =|={Pu}/({Bx}*{By}*10000)|Kgf/cm²
Perímetro crítico|bo =|=2*({bx}+{by}+2*{d})|cm
Corte por punzonado|Vu =|={Pu}-C11*({bx}+{d})*({by}+{d})|Kgf
Resistencia al punzonado|Vr =|={fv}*1.06*SQRT({fc})*C12*{d}|Kgf|=IF(C13<=C14,"O.K.","AUMENTAR d")
Momento en la cara|Mu =|=C11*100*{By}*(100*{Bx}-{bx})^2/800|Kgf-m
Acero en dirección X|As =|=100*C15/({ff}*{fy}*0.9*{d})|cm²
"""
}
DATA = """
Pu|Carga última (t)|146|146000
bx|Pedestal, lado X (m)|0.6|60
by|Pedestal, lado Y (m)|0.5|50
Bx|Zapata, lado X (m)|2.6|2.6
By|Zapata, lado Y (m)|2.4|2.4
d|Peralte efectivo (cm)|47|47
fc|f'c (kg/cm2)|280|280
-|Tamaño máximo del agregado (mm)|25|
"""

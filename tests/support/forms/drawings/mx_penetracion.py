NAME = "mx_penetracion"
SHEETS = {
    "Penetración": """
REVISIÓN DE CORTANTE POR PENETRACIÓN (NTC-Concreto)
Elemento:|Z-2||D.R.O.:|Ing. M. Téllez

DADO||||ZAPATA
Dimensión en X|@c1=50|cm||Dimensión en X|@Bx=240|cm
Dimensión en Y|@c2=40|cm||Dimensión en Y|@By=220|cm
||||Peralte efectivo|@d=33|cm
ACCIONES FACTORIZADAS
Axial|@Pu=96|t||CONSTANTES
Momento|@Mu=6.5|t·m||f´c|@fc=250|kg/cm²
||||FR|@FR=0.75

a1|={c1}+{d}|cm
a2|={c2}+{d}|cm
Vu|={Pu}*1000*(1-B13*B14/({Bx}*{By}))|kg
Jc|={d}*B13^3/6+B13*{d}^3/6+{d}*B14*B13^2/2|cm4
§a|=1-1/(1+0.67*SQRT(B13/B14))
vu|=B15/(2*{d}*(B13+B14))+B17*{Mu}*100000*B13/2/B16|kg/cm²
vcR|={FR}*SQRT({fc})|kg/cm²|=IF(B18<=B19,"CORRECTO","AUMENTAR PERALTE")
""",
}
DATA = """
c1|Dado, lado X (m)|0.6|60
c2|Dado, lado Y (m)|0.45|45
Bx|Zapata, lado X (m)|2.8|280
By|Zapata, lado Y (m)|2.5|250
d|d (cm)|42|42
Pu|Pu (kN)|1275|130.013817
Mu|Mu (kN-m)|88|8.973503
fc|Resistencia a compresión del concreto (MPa)|30|305.914864
"""

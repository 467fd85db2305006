NAME = "ve_fundacion_directa"
SHEETS = {
    "Fundación F-1": """
CÁLCULO DE FUNDACIÓN DIRECTA - NORMA FONDONORMA 1753
OBRA: Qta. Los Chorros, Mcpio. Sucre

CP|=|@CP=48000|kgf|Carga permanente
CV|=|@CV=19000|kgf|Carga variable
Rs|=|@qa=2|kgf/cm²|Resistencia admisible del suelo
Df|=|@Df=150|cm|Profundidad de fundación
§g|=|@g=1800|kgf/m³|Peso unitario del relleno
Bx|=|@Bx=210|cm|Lado de la zapata en X
By|=|@By=210|cm|Lado de la zapata en Y
bp|=|@bp=45|cm|Lado del pedestal
d|=|@d=35|cm|Altura útil
F'c|=|@fc=250|kgf/cm²|Resistencia del concreto a los 28 días

q|=|=({CP}+{CV})/({Bx}*{By})+{g}*{Df}/10^6|kgf/cm²|=IF(C15<={qa},"VERIFICA","NO VERIFICA")
qu|=|=(1.2*{CP}+1.6*{CV})/({Bx}*{By})|kgf/cm²|Reacción mayorada
vu|=|=C16*(({Bx}-{bp})/2-{d})/{d}|kgf/cm²|=IF(C17<=0.75*0.53*SQRT({fc}),"VERIFICA","NO VERIFICA")
""",
}
DATA = """
CP|Carga muerta (t)|56.5|56500
CV|Carga viva (t)|22|22000
qa|Esfuerzo admisible del terreno (t/m2)|24|2.4
Df|Profundidad de asiento de la fundación (m)|1.8|180
g|γ (t/m3)|1.92|1920
Bx|Bx (m)|2.3|230
By|By (m)|2.5|250
fc|f'c (kg/cm2)|280|280
"""

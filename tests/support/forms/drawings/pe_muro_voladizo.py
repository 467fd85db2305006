NAME = "pe_muro_voladizo"
SHEETS = {
    "Muro": """
MURO DE CONTENCIÓN EN VOLADIZO

RELLENO|||TERRENO DE FUNDACIÓN
Peso específico|@gr=1.8~0.00 "t/m3"||Peso específico|@gf=1.9~0.00 "t/m3"
Ángulo de fricción|@pr=32~0 "°"||Ángulo de fricción|@pf=28~0 "°"
Sobrecarga|@q=0.5~0.00 "t/m2"||Capacidad portante|@qa=2~0.00 "kg/cm2"

GEOMETRÍA
Altura de pantalla|@H=4~0.00 "m"||Longitud de punta|@pu=0.6~0.00 "m"
Peralte de zapata|@hz=0.5~0.00 "m"||Longitud de talón|@ta=1.8~0.00 "m"

Empuje|=TAN(RADIANS(45-{pr}/2))^2*({gr}*({H}+{hz})^2/2+{q}*{H})
FSD|={gr}*{H}*{ta}*TAN(RADIANS({pf}))/B12+{gf}*{hz}^2/B12
Presión|=IF({gr}*{H}*{ta}/({pu}+{ta})<{qa}*10,"CONFORME","NO CONFORME")
""",
}
DATA = """
gr|Peso unitario del relleno (kg/m3)|1750|1.75
gf|Peso unitario del suelo de fundación (kg/m3)|2000|2
pr|Fricción del relleno (°)|34|34
pf|Fricción del suelo de fundación (°)|25|25
q|S/C (kg/m2)|1000|1
qa|qadm (t/m2)|16|1.6
H|Altura del muro (m)|4.6|4.6
hz|Espesor de la zapata (cm)|60|0.6
pu|Punta (m)|0.8|0.8
ta|Talón (m)|2.1|2.1
"""

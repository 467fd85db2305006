NAME = "cibao_pilote"
SHEETS = {
    "Pilote": """
PILOTE BARRENADO EMPOTRADO EN CALIZA CORALINA
Torre residencial, Puerto Plata, R.D.

DATOS|||||RESULTADOS
Ø pilote|cm|@D=80|||Fricción unitaria|kg/cm²|=0.65*SQRT({qu})*{al}
Empotramiento en roca|m|@Le=4|||Cap. por fuste|ton|=H5*PI()*{D}*{Le}/10
Compresión simple de la roca|kg/cm²|@qu=60|||Cap. por punta|ton|=2.5*{qu}*PI()*{D}^2/4000
Reducción por fracturas|adim.|@al=0.7|||Cap. admisible|ton|=H6/{Ff}+H7/{Fp}
F.S. fuste|adim.|@Ff=2.5|||Cap. estructural|ton|=0.25*{fc}*PI()*{D}^2/4000
F.S. punta|adim.|@Fp=3
f'c hormigón|kg/cm²|@fc=280|||Condición||=IF(MIN(H8,H9)>={P},"SATISFACE","NO SATISFACE")
Carga de trabajo|ton|@P=260

Nota: se desprecia la fricción del relleno y del caliche.
""",
}
DATA = """
D|Diámetro (m)|1|100
Le|Longitud del encaje en roca (m)|5.5|5.5
qu|Resistencia a compresión uniaxial de la roca (MPa)|8.5|86.675878
Ff|Factor de seguridad por fricción|2|2
fc|Resistencia del concreto (MPa)|35|356.900675
P|Carga axial de servicio (kN)|3432.3275|350
"""

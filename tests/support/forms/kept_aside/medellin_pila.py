NAME = "medellin_pila"
SHEETS = {
    "Pila": """
||CAPACIDAD DE CARGA DE PILAS EXCAVADAS A MANO
||Urbanización Loma del Escobero - Envigado

|GEOMETRÍA||||PARÁMETROS DEL SUELO
|Diám. fuste [m]|@D=1.2|||Su fuste [kPa]|@sf=55
|Diám. campana [m]|@Dc=2|||Su punta [kPa]|@sp=140
|Longitud [m]|@L=14|||Factor de adherencia α|@al=0.55
|Long. sin fricción [m]|@L0=1.5|||Nc|@Nc=9

|SOLICITACIÓN||||SEGURIDAD
|P trabajo [kN]|@P=1500|||F.S.|@FS=3

|Q fricción [kN]|=PI()*{D}*({L}-{L0})*{al}*{sf}
|Q punta [kN]|=PI()*{Dc}^2/4*{Nc}*{sp}
|Q admisible [kN]|=(C13+C14)/{FS}|=IF(C15>={P},"OK","AUMENTAR CAMPANA")
""",
}
DATA = """
D|Diámetro del fuste (cm)|140|1.4
Dc|Diámetro de la campana (cm)|260|2.6
L|Longitud total de la pila (m)|18|18
sf|Resistencia no drenada en el fuste (t/m2)|7|68.64655
sp|Resistencia no drenada en la punta (t/m2)|16|156.9064
P|Carga de servicio (t)|210|2059.3965
-|Humedad natural (%)|41|
"""

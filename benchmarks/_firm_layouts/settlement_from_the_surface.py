from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Perfil desde la superficie, con arena que no asienta",
    """
    [Datos]
    A1 Losa | A2 B (m) | B2 8 | A3 L (m) | B3 12 | A4 Df (m) | B4 1.5 | A5 Presión bruta (kPa) | B5 120 | A6 NF (m) | B6 3 | A7 γw (kN/m3) | B7 9.81
    A9 Suelo | B9 Espesor (m) | C9 γ (kN/m3) | D9 γsat (kN/m3) | E9 Cc | F9 Cs | G9 eo | H9 OCR
    A10 Arena | B10 4 | C10 17 | D10 19.5
    A11 Arcilla 1 | B11 3 | C11 16.5 | D11 17.5 | E11 0.35 | F11 0.05 | G11 1.1 | H11 1.5
    A12 Arcilla 2 | B12 4 | C12 17 | D12 18 | E12 0.28 | F12 0.04 | G12 0.9 | H12 1
    [Calc]
    A1 Esfuerzo efectivo en el desplante (kPa) | C1 =Datos!C10*MIN(Datos!B4,Datos!B6)+(Datos!D10-Datos!B7)*MAX(Datos!B4-Datos!B6,0)
    A2 Presión neta (kPa) | C2 =Datos!B5-C1
    A9 Suelo | B9 Techo (m) | C9 Piso (m) | D9 Centro (m) | E9 σ' techo (kPa) | F9 σ' centro (kPa) | G9 Δσ (kPa) | H9 σ'c (kPa) | I9 S (mm)
    A10 Arena | B10 0 | C10 =B10+Datos!B10 | E10 0
    A11 Arcilla 1 | A12 Arcilla 2
    B11 =C10 | C11 =B11+Datos!B11 | D11 =(B11+C11)/2 | E11 =E10+Datos!C10*Datos!B10+(Datos!D10-Datos!$B$7-Datos!C10)*MAX(0,C10-MAX(B10,Datos!$B$6)) | F11 =E11+Datos!C11*Datos!B11/2+(Datos!D11-Datos!$B$7-Datos!C11)*MAX(0,D11-MAX(B11,Datos!$B$6)) | G11 =$C$2*Datos!$B$2*Datos!$B$3/((Datos!$B$2+D11-Datos!$B$4)*(Datos!$B$3+D11-Datos!$B$4)) | H11 =Datos!H11*F11 | I11 =1000*Datos!B11/(1+Datos!G11)*(Datos!F11*LOG10(MIN(F11+G11,H11)/F11)+Datos!E11*LOG10(MAX(F11+G11,H11)/H11))
    B12 =C11 | C12 =B12+Datos!B12 | D12 =(B12+C12)/2 | E12 =E11+Datos!C11*Datos!B11+(Datos!D11-Datos!$B$7-Datos!C11)*MAX(0,C11-MAX(B11,Datos!$B$6)) | F12 =E12+Datos!C12*Datos!B12/2+(Datos!D12-Datos!$B$7-Datos!C12)*MAX(0,D12-MAX(B12,Datos!$B$6)) | G12 =$C$2*Datos!$B$2*Datos!$B$3/((Datos!$B$2+D12-Datos!$B$4)*(Datos!$B$3+D12-Datos!$B$4)) | H12 =Datos!H12*F12 | I12 =1000*Datos!B12/(1+Datos!G12)*(Datos!F12*LOG10(MIN(F12+G12,H12)/F12)+Datos!E12*LOG10(MAX(F12+G12,H12)/H12))
    A14 Asentamiento total (mm) | C14 =I11+I12
    """,
    [],
)

from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Tres estratos en filas, 2:1",
    """
    [Asent]
    A1 ASENTAMIENTO POR CONSOLIDACIÓN, PERFIL ESTRATIFICADO
    A3 Carga de la columna | B3 P | C3 85 | D3 t
    A4 Ancho de la zapata | B4 B | C4 2.4 | D4 m
    A5 Largo de la zapata | B5 L | C5 3 | D5 m
    A6 Profundidad de desplante | B6 Df | C6 1.2 | D6 m
    A7 Nivel freático | B7 NAF | C7 2.5 | D7 m
    A8 Peso volumétrico del relleno | B8 γr | C8 1.6 | D8 t/m3
    A10 Estrato | B10 H (m) | C10 γ (t/m3) | D10 e0 | E10 Cc | F10 Cr | G10 σ'p (t/m2) | H10 z (m) | I10 σv (t/m2) | J10 u (t/m2) | K10 σ'0 (t/m2) | L10 Δσ (t/m2) | M10 σ'f (t/m2) | N10 ΔH (cm)
    A11 Arcilla café | B11 1.5 | C11 1.7 | D11 0.9 | E11 0.25 | F11 0.04 | G11 9 | H11 =B11/2 | I11 =C8*C6+C11*B11/2
    A12 Arcilla gris | B12 2 | C12 1.55 | D12 1.4 | E12 0.48 | F12 0.06 | G12 7 | H12 =H11+(B11+B12)/2 | I12 =I11+(C11*B11+C12*B12)/2
    A13 Limo | B13 3 | C13 1.8 | D13 0.8 | E13 0.2 | F13 0.03 | G13 12 | H13 =H12+(B12+B13)/2 | I13 =I12+(C12*B12+C13*B13)/2
    J11 =MAX($C$6+H11-$C$7,0) | K11 =I11-J11 | L11 =$C$3/(($C$4+H11)*($C$5+H11)) | M11 =K11+L11 | N11 =100*B11/(1+D11)*IF(G11<=K11,E11*LOG10(M11/K11),IF(M11<=G11,F11*LOG10(M11/K11),F11*LOG10(G11/K11)+E11*LOG10(M11/G11)))
    J12 =MAX($C$6+H12-$C$7,0) | K12 =I12-J12 | L12 =$C$3/(($C$4+H12)*($C$5+H12)) | M12 =K12+L12 | N12 =100*B12/(1+D12)*IF(G12<=K12,E12*LOG10(M12/K12),IF(M12<=G12,F12*LOG10(M12/K12),F12*LOG10(G12/K12)+E12*LOG10(M12/G12)))
    J13 =MAX($C$6+H13-$C$7,0) | K13 =I13-J13 | L13 =$C$3/(($C$4+H13)*($C$5+H13)) | M13 =K13+L13 | N13 =100*B13/(1+D13)*IF(G13<=K13,E13*LOG10(M13/K13),IF(M13<=G13,F13*LOG10(M13/K13),F13*LOG10(G13/K13)+E13*LOG10(M13/G13)))
    M15 Total | N15 =SUM(N11:N13)
    """,
    [],
)

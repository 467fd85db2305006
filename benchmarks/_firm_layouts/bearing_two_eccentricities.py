from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Das, excentricidad doble y presiones",
    """
    [Q]
    A1 c' (kN/m2) | B1 8 | D1 Q (kN) | E1 700
    A2 φ' (°) | B2 29 | D2 Mx (kN·m) | E2 60
    A3 γ (kN/m3) | B3 17.5 | D3 My (kN·m) | E3 90
    A4 γsat (kN/m3) | B4 19.5 | D4 FS | E4 3
    A5 B (m) | B5 2 | A6 L (m) | B6 2.6 | A7 Df (m) | B7 1.3 | A8 NF (m) | B8 6
    A10 eB | B10 =E3/E1 | A11 eL | B11 =E2/E1
    A12 B' | B12 =MIN(B5-2*B10,B6-2*B11) | A13 L' | B13 =MAX(B5-2*B10,B6-2*B11)
    A14 Nq | B14 =TAN(RADIANS(45+B2/2))^2*EXP(PI()*TAN(RADIANS(B2)))
    A15 Nc | B15 =IFERROR((B14-1)/TAN(RADIANS(B2)),5.14)
    A16 Nγ | B16 =2*(B14+1)*TAN(RADIANS(B2))
    A17 Fcs | B17 =1+B12/B13*B14/B15 | A18 Fqs | B18 =1+B12/B13*TAN(RADIANS(B2)) | A19 Fγs | B19 =1-0.4*B12/B13
    A20 Fqd | B20 =IF(B2=0,1,1+2*TAN(RADIANS(B2))*(1-SIN(RADIANS(B2)))^2*IF(B7/B5<=1,B7/B5,ATAN(B7/B5)))
    A21 Fcd | B21 =IF(B2=0,1+0.4*IF(B7/B5<=1,B7/B5,ATAN(B7/B5)),B20-(1-B20)/(B15*TAN(RADIANS(B2))))
    A22 q (kN/m2) | B22 =B3*MIN(B7,B8)+(B4-9.81)*MAX(B7-B8,0)
    A23 γ medio (kN/m3) | B23 =IF(B8<=B7,B4-9.81,IF(B8>=B7+B5,B3,B4-9.81+(B8-B7)/B5*(B3-B4+9.81)))
    A24 q'u (kN/m2) | B24 =B1*B15*B17*B21+B22*B14*B18*B20+0.5*B23*B12*B16*B19
    A25 Qult (kN) | B25 =B24*B12*B13
    A26 Qadm (kN) | B26 =B25/E4
    A27 qmax (kN/m2) | B27 =E1/(B5*B6)*(1+6*B10/B5+6*B11/B6)
    A28 qmin (kN/m2) | B28 =E1/(B5*B6)*(1-6*B10/B5-6*B11/B6)
    A29 FS contra qmax | B29 =B24/B27
    """,
    [],
)

from benchmarks._firm_forms import CellForm

FORM = CellForm(
    "Eurocódigo 7, drenado y sin drenaje",
    """
    [EC7]
    A1 Bearing resistance, EN 1997-1 Annex D, DA1-C2
    A3 φ'k | B3 32 | C3 ° | E3 γφ | F3 1.25
    A4 c'k | B4 5 | C4 kPa | E4 γc | F4 1.25
    A5 cu,k | B5 70 | C5 kPa | E5 γcu | F5 1.4
    A6 γ | B6 19 | C6 kN/m3 | E6 γR,v | F6 1
    A7 B | B7 2 | C7 m
    A8 L | B8 3 | C8 m
    A9 D | B9 1.2 | C9 m
    A10 Vd | B10 1000 | C10 kN
    A11 Hd | B11 90 | C11 kN
    A12 eB | B12 0.1 | C12 m
    A14 φ'd | B14 =ATAN(TAN(RADIANS(B3))/F3) | C14 rad
    A15 c'd | B15 =B4/F4 | C15 kPa
    A16 B' | B16 =B7-2*B12 | C16 m
    A17 A' | B17 =B16*B8 | C17 m2
    A18 Nq | B18 =EXP(PI()*TAN(B14))*TAN(PI()/4+B14/2)^2
    A19 Nc | B19 =IF(B14=0,PI()+2,(B18-1)/TAN(B14))
    A20 Nγ | B20 =2*(B18-1)*TAN(B14)
    A21 sq | B21 =1+B16/B8*SIN(B14)
    A22 sγ | B22 =1-0.3*B16/B8
    A23 sc | B23 =IF(B14=0,1+0.2*B16/B8,(B21*B18-1)/(B18-1))
    A24 m | B24 =(2+B16/B8)/(1+B16/B8)
    A25 iq | B25 =IF(B14=0,1,(1-B11/(B10+B17*B15/TAN(B14)))^B24)
    A26 iγ | B26 =IF(B14=0,1,(1-B11/(B10+B17*B15/TAN(B14)))^(B24+1))
    A27 ic | B27 =IF(B14=0,0.5*(1+SQRT(1-B11/(B17*B15))),B25-(1-B25)/(B19*TAN(B14)))
    A28 R/A' drained | B28 =B15*B19*B23*B27+B6*B9*B18*B21*B25+0.5*B6*B16*B20*B22*B26 | C28 kPa
    A29 R/A' undrained | B29 =(PI()+2)*B5/F5*(1+0.2*B16/B8)*0.5*(1+SQRT(1-B11/(B17*B5/F5)))+B6*B9 | C29 kPa
    A30 Design resistance, Rd | B30 =MIN(B28,B29)*B17/F6 | C30 kN
    A31 Utilisation | B31 =B10/B30
    """,
    [],
)

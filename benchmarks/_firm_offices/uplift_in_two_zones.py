from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Tower footing uplift, earth frustum from the base",
    """
    [Input]
    A1 138 kV Transmission Line, Panama - Pad and Chimney Foundation
    A3 Item | B3 Symbol | C3 Unit | D3 Value
    A4 Uplift load per leg | B4 Tu | C4 kN | D4 410
    A5 Pad width (square) | B5 B | C5 m | D5 2.8
    A6 Pad thickness | B6 t | C6 m | D6 0.5
    A7 Depth to underside of pad | B7 D | C7 m | D7 3.2
    A8 Chimney width | B8 c | C8 m | D8 0.6
    A9 Chimney reveal above grade | B9 r | C9 m | D9 0.3
    A10 Frustum angle from vertical | B10 θ | C10 deg | D10 20
    A11 Soil unit weight, moist | B11 γm | C11 kN/m3 | D11 17
    A12 Soil unit weight, buoyant | B12 γb | C12 kN/m3 | D12 9.2
    A13 Concrete unit weight | B13 γc | C13 kN/m3 | D13 24
    A14 Water unit weight | B14 γw | C14 kN/m3 | D14 9.81
    A15 Groundwater depth below grade | B15 Dw | C15 m | D15 1.8
    A16 Required safety factor | B16 SF | C16 - | D16 1.5
    [Uplift Check]
    A1 Uplift check - frustum taken from the underside of the pad
    B3 Below water | C3 Above water
    A4 Height of zone (m) | B4 =MAX(Input!D7-Input!D15,0) | C4 =Input!D7-B4
    A5 Bottom width (m) | B5 =Input!D5 | C5 =B6
    A6 Top width (m) | B6 =B5+2*B4*TAN(RADIANS(Input!D10)) | C6 =C5+2*C4*TAN(RADIANS(Input!D10))
    A7 Bottom area (m2) | B7 =B5^2 | C7 =C5^2
    A8 Top area (m2) | B8 =B6^2 | C8 =C6^2
    A9 Gross frustum volume (m3) | B9 =B4/3*(B7+B8+SQRT(B7*B8)) | C9 =C4/3*(C7+C8+SQRT(C7*C8))
    A10 Pad thickness in zone (m) | B10 =MIN(B4,Input!D6) | C10 =Input!D6-B10
    A11 Buried concrete (m3) | B11 =Input!D5^2*B10+Input!D8^2*(B4-B10) | C11 =Input!D5^2*C10+Input!D8^2*(C4-C10)
    A12 Net soil volume (m3) | B12 =B9-B11 | C12 =C9-C11
    A13 Soil weight (kN) | B13 =B12*Input!D12 | C13 =C12*Input!D11
    A14 Concrete weight (kN) | B14 =B11*(Input!D13-Input!D14) | C14 =(C11+Input!D8^2*Input!D9)*Input!D13
    A16 Total effective soil weight, Ws (kN) | B16 =B13+C13
    A17 Total effective concrete weight, Wc (kN) | B17 =B14+C14
    A18 Uplift resistance, Ru (kN) | B18 =B16+B17
    A19 Factor of safety | B19 =B18/Input!D4 | C19 =IF(B19>=Input!D16,"OK","NG")
    """,
    [
        Fault("Uplift Check!B4", "MAX(Input!D7-Input!D15,0)", "ABS(Input!D7-Input!D15)"),
        Fault("Uplift Check!C9", "SQRT(C7*C8)", "SQRT(C7+C8)"),
        Fault("Uplift Check!B13", "Input!D12", "Input!D11"),
        Fault("Uplift Check!B14", "(Input!D13-Input!D14)", "Input!D13"),
    ],
)

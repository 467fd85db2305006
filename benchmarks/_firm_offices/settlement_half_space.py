from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Immediate settlement of a pad, calculation sheet in English",
    """
    [Calc sheet]
    A1 Project | B1 Concentrator expansion - pipe rack | F1 Job no. | G1 24-118
    A2 Subject | B2 Immediate settlement of pad F3 | F2 By / Chk | G2 MRT / JL
    A4 Ref. | B4 Calculation | G4 Output
    B5 1.0 Input
    A6 Dwg C-204 | B6 Pad width | D6 B | E6 2.4 | F6 m
    B7 Pad length | D7 L | E7 3.6 | F7 m
    B8 Gross service load at underside of pad | D8 P | E8 1850 | F8 kN
    B9 Founding depth | D9 D | E9 1.5 | F9 m
    A10 GI report | B10 Bulk unit weight of overburden | D10 γ | E10 19 | F10 kN/m3
    B11 Young's modulus of soil | D11 E | E11 28 | F11 MPa
    B12 Poisson's ratio | D12 μ | E12 0.35
    B13 Footing type (Flexible or Rigid) | E13 Flexible
    B15 2.0 Applied pressure
    B16 Gross bearing pressure | D16 q | E16 =E8/(E6*E7) | F16 kPa
    B17 Net bearing pressure | D17 qn | E17 =E16-E10*E9 | F17 kPa
    B19 3.0 Influence factor, elastic half-space
    B20 Least plan dimension | D20 b | E20 =MIN(E6,E7) | F20 m
    B21 Aspect ratio | D21 m | E21 =MAX(E6,E7)/E20
    A22 Schleicher | B22 Corner of flexible area | D22 Ico | E22 =(E21*LN((1+SQRT(1+E21^2))/E21)+LN(E21+SQRT(1+E21^2)))/PI()
    B23 Centre of flexible area | D23 Ice | E23 =2*E22
    A24 Bowles | B24 Factor adopted (rigid = 0.93 x centre) | D24 Ip | E24 =IF(E13="Rigid",0.93*E23,E23)
    B26 4.0 Settlement
    B27 Plane strain modulus | D27 E* | E27 =E11*1000/(1-E12^2) | F27 kPa
    B28 Immediate settlement | D28 ρi | E28 =E17*E20*E24/E27*1000 | F28 mm | G28 =IF(E28<=E29,"OK","REVISE")
    B29 Limit | D29 ρall | E29 25 | F29 mm
    """,
    [
        Fault("Calc sheet!E24", "0.93*E23", "0.93*E22"),
        Fault("Calc sheet!E27", "1-E12^2", "1+E12^2"),
        Fault("Calc sheet!E28", "*E20*", "*2.4*"),
        Fault("Calc sheet!E22", "LN(E21+SQRT(1+E21^2))", "LN(E21+SQRT(1+E21))"),
    ],
)

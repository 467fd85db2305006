from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Tower pad uplift, IEEE 691 vertical shear",
    """
    [Uplift]
    B1 132 kV OHL, Chubut wind farm - pad and pedestal uplift
    B2 Drained vertical shear model (IEEE 691), tip resistance neglected
    B3 Checked by: MGF
    B5 INPUT
    B6 Pad width | C6 B = | D6 2.5 | E6 m
    B7 Pad length | C7 L = | D7 3 | E7 m
    B8 Founding depth | C8 D = | D8 2.8 | E8 m
    B9 Pad thickness | C9 t = | D9 0.5 | E9 m
    B10 Pedestal side | C10 c = | D10 0.6 | E10 m
    B11 Pedestal reveal above ground | C11 r = | D11 0.3 | E11 m
    B12 Backfill bulk unit weight | C12 γ = | D12 17.5 | E12 kN/m3
    B13 Saturated unit weight | C13 γsat = | D13 20 | E13 kN/m3
    B14 Concrete unit weight | C14 γc = | D14 24 | E14 kN/m3
    B15 Friction angle | C15 φ' = | D15 32 | E15 deg
    B16 Horizontal stress coefficient | C16 K = | D16 0.5
    B17 Depth to groundwater | C17 GWL = | D17 6 | E17 m
    B18 Leg uplift load | C18 Tu = | D18 280 | E18 kN
    B19 WEIGHTS
    B20 Soil cover over pad | C20 H = | D20 =D8-D9 | E20 m
    B21 Submerged depth | C21 hw = | D21 =MAX(0,D8-D17) | E21 m
    B22 Effective foundation weight | C22 Wf = | D22 =D14*(D6*D7*D9+D10^2*(D20+D11))-9.81*(D6*D7*MIN(D9,D21)+D10^2*MAX(0,D21-D9)) | E22 kN
    B23 Effective backfill weight | C23 Ws = | D23 =(D6*D7-D10^2)*(D12*MIN(D17,D20)+(D13-9.81)*MAX(0,D20-D17)) | E23 kN
    B24 SIDE SHEAR
    B25 Depth above water | C25 d1 = | D25 =D8-D21 | E25 m
    B26 Mean effective stress above water | C26 σ'v1 = | D26 =D12*D25/2 | E26 kPa
    B27 Mean effective stress below water | C27 σ'v2 = | D27 =D12*D25+(D13-9.81)*D21/2 | E27 kPa
    B28 Side resistance | C28 Qsu = | D28 =2*(D6+D7)*D16*TAN(RADIANS(D15))*(D26*D25+D27*D21) | E28 kN
    B29 RESULT
    B30 Ultimate uplift capacity | C30 Qu = | D30 =D22+D23+D28 | E30 kN
    B31 Factor of safety | C31 FoS = | D31 =D30/D18
    """,
    [
        Fault("Uplift!D28", "RADIANS(D15)", "D15"),
        Fault("Uplift!D26", "/2", ""),
        Fault("Uplift!D22", "-9.81*", "+9.81*"),
        Fault("Uplift!D23", "MIN(D17,D20)", "MIN(D17,D8)"),
    ],
)

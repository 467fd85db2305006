from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Two clay layers across, US units",
    """
    [Settlement]
    A1 Consolidation settlement under a strip footing
    A3 Net contact pressure, q (psf) | B3 2500
    A4 Footing width, B (ft) | B4 6
    A6 Parameter | B6 Layer 1 | C6 Layer 2
    A7 Thickness, H (ft) | B7 6 | C7 10
    A8 Initial void ratio, e0 | B8 0.85 | C8 1.1
    A9 Compression index, Cc | B9 0.26 | C9 0.38
    A10 Recompression index, Cr | B10 0.03 | C10 0.05
    A11 Effective stress at mid-layer, σ'vo (psf) | B11 850 | C11 1350
    A12 OCR | B12 3 | C12 1.2
    A13 Depth below footing to mid-layer, z (ft) | B13 =B7/2 | C13 =B7+C7/2
    A14 Stress increase, Δσ (psf) | B14 =$B$3*$B$4/($B$4+B13) | C14 =$B$3*$B$4/($B$4+C13)
    A15 Preconsolidation stress (psf) | B15 =B12*B11 | C15 =C12*C11
    A16 Final stress (psf) | B16 =B11+B14 | C16 =C11+C14
    A17 Recompression settlement (in) | B17 =12*B7*B10/(1+B8)*LOG10(MIN(B16,B15)/B11) | C17 =12*C7*C10/(1+C8)*LOG10(MIN(C16,C15)/C11)
    A18 Virgin settlement (in) | B18 =12*B7*B9/(1+B8)*LOG10(MAX(B16/B15,1)) | C18 =12*C7*C9/(1+C8)*LOG10(MAX(C16/C15,1))
    A19 Layer settlement (in) | B19 =B17+B18 | C19 =C17+C18
    A21 Total settlement (in) | B21 =B19+C19
    """,
    [Fault("Settlement!C19", "+C18", "")],
)

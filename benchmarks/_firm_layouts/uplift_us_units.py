from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Spread footing uplift, IEEE 691, US units",
    """
    [Uplift]
    A1 Uplift capacity by the cone method
    A3 Factored uplift | B3 95 | C3 kips
    A4 Mat width | B4 10 | C4 ft
    A5 Mat thickness | B5 24 | C5 in
    A6 Embedment to bottom of mat | B6 10 | C6 ft
    A7 Pier diameter | B7 30 | C7 in
    A8 Pier projection | B8 1 | C8 ft
    A9 Cone angle | B9 30 | C9 deg
    A10 Backfill unit weight | B10 110 | C10 pcf
    A11 Concrete unit weight | B11 150 | C11 pcf
    A12 Depth to groundwater | B12 20 | C12 ft
    A13 Strength reduction factor | B13 0.8
    A15 Soil cover | B15 =B6-B5/12 | C15 ft
    A16 Pier area | B16 =PI()*(B7/12)^2/4 | C16 ft2
    A17 Soil volume | B17 =B15*(B4^2+2*B4*B15*TAN(RADIANS(B9))+4/3*(B15*TAN(RADIANS(B9)))^2-B16) | C17 ft3
    A18 Concrete volume | B18 =B4^2*B5/12+B16*(B15+B8) | C18 ft3
    A19 Submerged cover | B19 =MAX(0,B15-B12) | C19 ft
    A20 Submerged mat | B20 =MEDIAN(0,B6-B12,B5/12) | C20 ft
    A21 Displaced water | B21 =B19*(B4^2+2*B4*B19*TAN(RADIANS(B9))+4/3*(B19*TAN(RADIANS(B9)))^2)+B4^2*B20 | C21 ft3
    A22 Soil weight | B22 =B17*B10/1000 | C22 kips
    A23 Concrete weight | B23 =B18*B11/1000 | C23 kips
    A24 Buoyant force | B24 =62.4*B21/1000 | C24 kips
    A25 Nominal resistance | B25 =B22+B23-B24 | C25 kips
    A26 Design resistance | B26 =B13*B25 | C26 kips
    A27 Demand/capacity | B27 =B3/B26
    """,
    [Fault("Uplift!B24", "B21", "B20"), Fault("Uplift!B26", "B13", "B12")],
)

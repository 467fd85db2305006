# ruff: noqa: E501
from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "REVISIÓN DEL ESTADO LÍMITE DE FALLA - NTC CIMENTACIONES 2004",
    """
    [Falla]
    A1 REVISIÓN DEL ESTADO LÍMITE DE FALLA - NTC CIMENTACIONES 2004
    A2 Predio: Col. Portales, Ciudad de México
    A4 DATOS
    A5 Ancho del cimiento | B5 B | C5 1.6 | D5 m
    A6 Longitud del cimiento | B6 L | C6 2.2 | D6 m
    A7 Profundidad de desplante | B7 Df | C7 1.4 | D7 m
    A8 Profundidad del nivel de aguas freáticas | B8 NAF | C8 7 | D8 m
    A9 Peso volumétrico del suelo | B9 γm | C9 1.62 | D9 t/m³
    A10 Peso volumétrico saturado | B10 γsat | C10 1.84 | D10 t/m³
    A11 Cohesión aparente (solo si φ = 0) | B11 cu | C11 3.5 | D11 t/m²
    A12 Ángulo de fricción interna | B12 φ | C12 31 | D12 grados
    A13 Factor de resistencia | B13 FR | C13 0.45
    A15 PRESIONES AL DESPLANTE
    A16 Presión vertical total | B16 pv | C16 =IF(C8<C7,C9*C8+C10*(C7-C8),C9*C7) | D16 t/m²
    A17 Presión de poro | B17 u | C17 =MAX(C7-C8,0)*1 | D17 t/m²
    A18 Presión vertical efectiva | B18 p'v | C18 =C16-C17 | D18 t/m²
    A19 Peso volumétrico bajo el cimiento | B19 γ | C19 =C10-1+MIN(MAX((C8-C7)/C5,0),1)*(C9-(C10-1)) | D19 t/m³
    A21 COEFICIENTES DE CAPACIDAD DE CARGA
    A22 Suelos cohesivos | B22 Nc | C22 =5.14*(1+0.25*MIN(C7/C5,2)+0.25*C5/C6)
    A23 Cimiento largo | B23 Nq0 | C23 =EXP(PI()*TAN(RADIANS(C12)))*TAN(RADIANS(45+C12/2))^2
    A24 Corregido por forma | B24 Nq | C24 =C23*(1+C5/C6*TAN(RADIANS(C12)))
    A25 Corregido por forma | B25 Nγ | C25 =2*(C23+1)*TAN(RADIANS(C12))*(1-0.4*C5/C6)
    A27 RESULTADO
    A28 Capacidad de carga resistente | B28 qR | C28 =IF(C12=0,C11*C22*C13+C16,(C18*(C24-1)+C19*C5*C25/2)*C13+C16) | D28 t/m²
    """,
    [
        Fault("Falla!C22", "MIN(C7/C5,2)", "C7/C5"),
        Fault("Falla!C18", "-C17", "+C17"),
        Fault("Falla!C25", "C23", "C24"),
        Fault("Falla!C28", "(C24-1)", "C24"),
    ],
)

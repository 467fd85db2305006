from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Asentamiento elástico en estrato finito (Steinbrenner), Santiago",
    """
    [Entrada]
    A1 MEMORIA DE CÁLCULO GEOTÉCNICO | D1 Rev. B
    A2 Edificio Los Aromos, comuna de Ñuñoa
    A4 Parámetro | B4 Símbolo | C4 Unidad | D4 Valor
    A5 Lado menor de la fundación | B5 B | C5 [m] | D5 2
    A6 Lado mayor de la fundación | B6 L | C6 [m] | D6 3.2
    A7 Espesor de suelo compresible bajo el sello | B7 H | C7 [m] | D7 7.5
    A8 Tensión de contacto neta | B8 qo | C8 [kgf/cm²] | D8 2.2
    A9 Módulo de deformación | B9 Es | C9 [MPa] | D9 32
    A10 Razón de Poisson | B10 ν | C10 [-] | D10 0.3
    A11 Factor de enterramiento (Fox) | B11 If | C11 [-] | D11 0.82
    A12 Punto de cálculo (Centro / Esquina) | D12 Centro
    A14 Asentamiento estimado | C14 [mm] | D14 =Desarrollo!D19
    A15 Asentamiento admisible | C15 [mm] | D15 25
    A16 Verificación | D16 =IF(D14<=D15,"Cumple","No cumple")
    [Desarrollo]
    A1 ASENTAMIENTO INMEDIATO, FUNDACIÓN FLEXIBLE (Steinbrenner, 1934; Bowles, 1987)
    A3 1. Conversión de unidades
    A4 Tensión de contacto | B4 qo | C4 [kPa] | D4 =Entrada!D8*98.0665
    A5 Módulo de deformación | B5 Es | C5 [kPa] | D5 =Entrada!D9*1000
    A6 2. Geometría
    A7 Número de rectángulos | B7 α | C7 [-] | D7 =IF(Entrada!D12="Centro",4,1)
    A8 Ancho de cálculo | B8 B' | C8 [m] | D8 =IF(Entrada!D12="Centro",Entrada!D5/2,Entrada!D5)
    A9 Razón de lados | B9 m' | C9 [-] | D9 =Entrada!D6/Entrada!D5
    A10 Razón de espesor | B10 n' | C10 [-] | D10 =Entrada!D7/D8
    A11 3. Factor de forma
    B12 A0 | D12 =D9*LN((1+SQRT(D9^2+1))*SQRT(D9^2+D10^2)/(D9*(1+SQRT(D9^2+D10^2+1))))
    B13 A1 | D13 =LN((D9+SQRT(D9^2+1))*SQRT(1+D10^2)/(D9+SQRT(D9^2+D10^2+1)))
    B14 A2 | D14 =D9/(D10*SQRT(D9^2+D10^2+1))
    B15 F1 | D15 =(D12+D13)/PI()
    B16 F2 | D16 =D10/(2*PI())*ATAN(D14)
    A17 Factor de influencia | B17 Is | C17 [-] | D17 =D15+(1-2*Entrada!D10)/(1-Entrada!D10)*D16
    A18 4. Resultado
    A19 Asentamiento elástico | B19 Se | C19 [mm] | D19 =D4*D7*D8*(1-Entrada!D10^2)/D5*D17*Entrada!D11*1000
    """,
    [
        Fault("Desarrollo!D19", "(1-Entrada!D10^2)", "(1-Entrada!D10)^2"),
        Fault("Desarrollo!D8", "/2,Entrada!D5)", "/2,Entrada!D6)"),
        Fault("Desarrollo!D4", "98.0665", "9.80665"),
        Fault("Desarrollo!D13", "LN(", "LOG10("),
    ],
)

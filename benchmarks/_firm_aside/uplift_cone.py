# ruff: noqa: E501
from benchmarks._firm_forms import CellForm, Fault

FORM = CellForm(
    "Fundación de torre al arrancamiento, cono de suelo",
    """
    [Entrada]
    B1 LT 2x110 kV - FUNDACIÓN TIPO ZAPATA - VERIFICACIÓN AL ARRANCAMIENTO
    B2 Cono de suelo desde la cara superior de la zapata
    B4 Geometría
    B5 Lado de la zapata | C5 B | D5 2.4 | E5 m
    B6 Espesor de la zapata | C6 e | D6 0.45 | E6 m
    B7 Profundidad del sello de fundación | C7 Df | D7 2.6 | E7 m
    B8 Lado del vástago | C8 bv | D8 0.55 | E8 m
    B9 Vástago sobre el terreno | C9 hv | D9 0.2 | E9 m
    B10 Suelo y materiales
    B11 Peso unitario del relleno | C11 γs | D11 1700 | E11 kgf/m3
    B12 Peso unitario saturado | C12 γsat | D12 1950 | E12 kgf/m3
    B13 Peso unitario del hormigón | C13 γh | D13 2400 | E13 kgf/m3
    B14 Peso unitario del agua | C14 γw | D14 1000 | E14 kgf/m3
    B15 Ángulo del cono con la vertical | C15 β | D15 20 | E15 °
    B16 Profundidad de la napa | C16 Hn | D16 1.2 | E16 m
    B17 Solicitación
    B18 Tracción máxima | C18 T | D18 17 | E18 tonf
    [Verificación]
    A1 Pesos totales menos subpresión
    A3 Altura de relleno [m] | B3 =Entrada!D7-Entrada!D6
    A4 Tangente del ángulo del cono | B4 =TAN(Entrada!D15*PI()/180)
    A5 Volumen de suelo del cono [m3] | B5 =B3*(Entrada!D5^2+2*Entrada!D5*B3*B4+4/3*B3^2*B4^2)-Entrada!D8^2*B3
    A6 Altura de relleno bajo napa [m] | B6 =IF(Entrada!D16<B3,B3-Entrada!D16,0)
    A7 Volumen de suelo bajo napa [m3] | B7 =B6*(Entrada!D5^2+2*Entrada!D5*B6*B4+4/3*B6^2*B4^2)-Entrada!D8^2*B6
    A8 Volumen de hormigón [m3] | B8 =Entrada!D5^2*Entrada!D6+Entrada!D8^2*(B3+Entrada!D9)
    A9 Volumen de hormigón bajo napa [m3] | B9 =IF(Entrada!D16>=Entrada!D7,0,IF(Entrada!D16>=B3,Entrada!D5^2*(Entrada!D7-Entrada!D16),Entrada!D5^2*Entrada!D6+Entrada!D8^2*B6))
    A10 Peso del suelo, Ws [tonf] | B10 =(Entrada!D11*(B5-B7)+Entrada!D12*B7)/1000
    A11 Peso del hormigón, Wh [tonf] | B11 =Entrada!D13*B8/1000
    A12 Subpresión, U [tonf] | B12 =Entrada!D14*(B7+B9)/1000
    A13 Resistencia al arrancamiento, Tr [tonf] | B13 =B10+B11-B12
    A14 Factor de seguridad, FSA | B14 =B13/Entrada!D18
    """,
    [
        Fault("Verificación!B13", "-B12", "+B12"),
        Fault("Verificación!B5", "4/3", "1/3"),
        Fault("Verificación!B9", "(Entrada!D7-Entrada!D16)", "Entrada!D16"),
        Fault("Verificación!B11", "Entrada!D13", "Entrada!D11"),
    ],
)

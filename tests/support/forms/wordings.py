"""The data of several calculations, each in several offices' words. They are model-made.

A line is one datum: its unit, then its wordings. Each wording names that datum and none of the other lines.
A bar parts the cells of one label.
"""

_WORDINGS = {
    "Zapata aislada": """
m; Ancho de la zapata; Lado menor del cimiento; Footing width; B zapata; Dimensión B de la zapata; Ancho de fundación
m; Largo de la zapata; Lado mayor del cimiento; Length of footing; L zapata; Longitud del plinto
m; Peralte total de la zapata; Canto; Espesor de la losa; Pad thickness; Altura de zapata; Grosor del cimiento
m; Peralte efectivo; Canto útil; Effective depth | d; Altura útil
m; Profundidad de desplante; Prof. del sello de fundación; Founding depth; Nivel de fundación; Profundidad de apoyo;
    Prof. de cimentacón
m; Profundidad del nivel freático; Napa; Depth to groundwater; Posición del N.F.; Nivel del agua subterránea
m; Ancho del pedestal; Lado del dado; Column width; Sección de la columna, lado; Lado del pilar
m; Altura del pedestal; Alto del dado; Pedestal height
m; Recubrimiento; Recubrimiento mecánico; Clear cover; Recubrim. de la armadura; Cover to reinforcement
m; Diámetro de la varilla; Ø barra; Bar diameter; Diámetro del refuerzo; Diám. del fierro; db
m; Separación de varillas; Espaciamiento del refuerzo; Bar spacing; Distancia entre barras; Separación de la armadura
m; Espesor del relleno; Altura de relleno sobre la zapata; Depth of backfill; Altura del lleno
m; Espesor del piso; Espesor de contrapiso; Floor thickness
m; Profundidad del sondeo; Borehole depth; Profundidad de exploración
m; Excentricidad en X; ex; Eccentricity, x direction
m; Excentricidad en Y; ey; Excentricidad dir. Y
kN; Carga muerta; Axil permanente; Dead load; PD; P muerta; Carga axial por peso muerto
kN; Carga viva; Axil variable; Live load; PL; Sobrecarga de uso; N viva
kN; Carga axial de sismo; Seismic axial load; P sismo; Axial sísmica
kN; Cortante en X; Vx; Fuerza horizontal X; Shear, x; Corte basal X
kN; Cortante en Y; Vy; Fuerza lateral en Y; Horizontal force Y
kN; Peso propio de la zapata; Footing self weight; Peso del cimiento
kN·m; Momento muerto en X; MDx; Mx carga muerta; Dead load moment X
kN·m; Momento vivo en X; MLx; Mx por carga viva
kN·m; Momento de sismo en Y; My sismo; Seismic moment Y; Msy
kN·m; Momento torsor; Torsión; Torque
kPa; Presión admisible; Capacidad portante admisible; Valor soporte; Fatiga admisible del terreno;
    Allowable bearing pressure; Tensión de trabajo del terreno; q adm
kPa; Presión admisible sísmica; Tensión admisible con sismo; Allowable seismic bearing pressure
kPa; Capacidad de carga última; Presión de hundimiento; Ultimate bearing capacity; qult
kPa; Sobrecarga de piso; Sobrecarga superficial; Surcharge; S/C; Sobrecarga sobre el terreno
kPa; Resistencia del concreto; f'c; Hormigón | fck; Concrete compressive strength; Resist. característica del H°;
    Calidad del concreto
kPa; Fluencia del acero; fy; Límite elástico; Rebar yield strength; Esfuerzo cedente; Resistencia del refuerzo
kN/m3; Peso volumétrico del suelo; Densidad natural; Soil unit weight; γ suelo; Peso unitario húmedo;
    Peso específico del terreno
kN/m3; Peso volumétrico saturado; γsat; Densidad saturada; Peso unitario bajo el nivel freático
kN/m3; Peso volumétrico seco; γd; Dry density
kN/m3; Peso volumétrico del concreto; Densidad del hormigón armado; γ concreto; Unit weight of concrete
kN/m3; Módulo de balasto; Coeficiente de reacción del suelo; Subgrade modulus; Constante de balasto;
    Módulo de reacción vertical
; Factor de seguridad al volteo; FS vuelco; Overturning safety factor; Seguridad mínima al volcamiento; FSv
; Factor de seguridad al deslizamiento; FS desliz.; FoS sliding; Coef. de seguridad a deslizamiento; FSd
; Factor de carga; Coeficiente de mayoración; Load factor; Factor de amplificación de cargas
; Factor de reducción por cortante; φ cortante; Strength reduction factor, shear; Factor de resistencia a corte
; Factor de reducción por flexión; φ flexión; Resistance factor, flexure
; Número de varillas; Cantidad de barras; No. of bars
; Coeficiente de fricción; μ suelo-concreto; Friction coefficient; Coef. de rozamiento en la base
""",
    "Pilote": """
m; Diámetro del pilote; Ø fuste; Shaft diameter; Diámetro de la pila; D pilote
m; Diámetro de la campana; Bell diameter; Ø campana
m; Longitud del pilote; Longitud embebida; Pile length; Largo de la pila; Profundidad de la punta; Longitud de hinca
m; Longitud libre; Free length; Altura libre del pilote
m; Longitud de empotramiento en roca; Rock socket length; Empotramiento en roca
m; Altura de la campana; Bell height
m; Separación entre pilotes; Pile spacing; Distancia entre ejes de pilotes; Espaciamiento centro a centro
m; Espesor del estrato 1; H1; Potencia de la primera capa; Layer 1 thickness
m; Espesor del estrato 2; H2; Potencia de la segunda capa; Layer 2 thickness
kPa; Cohesión en el fuste; cu fuste; Su along shaft; Resistencia no drenada media en el fuste; Cohesión lateral
kPa; Cohesión en la punta; cu punta; Su at tip; Resistencia al corte sin drenaje en la base
kPa; Resistencia unitaria por fuste; Fricción lateral unitaria; Unit skin friction; Rozamiento por fuste
kPa; Resistencia unitaria por punta; Unit end bearing; Capacidad de punta; qp
kPa; Módulo de elasticidad del pilote; Ep; Pile Young's modulus
kPa; Módulo de elasticidad del suelo; Es; Módulo de deformación del terreno
; Factor de adherencia; α; Adhesion factor; Coef. de adhesión; Alfa
; Coeficiente de empuje lateral; Lateral earth pressure coefficient; Coef. de presión lateral | K;
    Coeficiente de empuje horizontal
; Factor de seguridad por punta; FS punta; Safety factor on end bearing; FSp
; Factor de seguridad por fuste; FS fricción; Safety factor, shaft; Coef. de seguridad lateral
; Número de pilotes; Cantidad de pilas; Piles in the group, number; N° pilotes
; Número de filas; Hileras de pilotes; Number of rows
; Eficiencia del grupo; Group efficiency; Factor de eficiencia; Factor de grupo
; Factor de capacidad de carga Nc; Nc; Bearing factor, Nc
; Factor de capacidad de carga Nq; Nq; Bearing factor Nq
; Golpes SPT en la punta; N punta; SPT N at tip
; Golpes SPT en el fuste; N medio fuste; Average N along shaft
°; Ángulo de fricción interna; φ'; Friction angle; Áng. de rozamiento del suelo
°; Ángulo de fricción suelo-pilote; δ; Interface friction angle; Rozamiento pilote-terreno
°; Inclinación del pilote; Pile batter angle
kN; Carga de compresión; Axial compression; Compresión de servicio; Carga vertical descendente
kN; Carga de tensión; Uplift; Tracción de servicio; Fuerza de arranque; Tiro vertical
kN; Carga lateral; Horizontal load; Cortante en cabeza
""",
    "Asentamiento y licuación": """
; Relación de vacíos inicial; e0; Índice de poros; Initial void ratio
; Índice de compresión; Cc; Compression index; Coef. de compresión virgen
; Índice de recompresión; Cr; Swelling index; Índice de expansión
; Relación de sobreconsolidación; OCR; Grado de preconsolidación
; Relación de Poisson; ν; Poisson's ratio
; Factor de influencia; Influence factor; Coef. de influencia | Iw
; Número de golpes de campo; N medido; Field SPT N; N campo
; Número de golpes corregido; N corregido; Corrected blow count
; Magnitud del sismo; Mw; Earthquake magnitude; Magnitud momento
; Aceleración máxima; amax/g; Peak ground acceleration; PGA; Aceleración pico del terreno
; Corrección por energía; CE; Energy correction factor; Factor de energía del martillo
; Corrección por diámetro de perforación; CB; Borehole diameter correction
; Corrección por longitud de barras; Rod length correction; Factor por longitud del varillaje
%; Contenido de finos; Pasa malla 200; Fines content; % finos; Porcentaje que pasa el tamiz No. 200
%; Humedad natural; Contenido de agua; Moisture content; w
%; Límite líquido; LL; Liquid limit
%; Índice de plasticidad; IP; Plasticity index
%; Densidad relativa; Compacidad relativa; Dr
%; Eficiencia del martillo; Relación de energía; Hammer energy ratio; ER
%; Grado de consolidación; Degree of consolidation; Porcentaje de consolidación
kPa; Esfuerzo efectivo inicial; σ'v0; Presión vertical efectiva; Effective overburden stress; Tensión efectiva in situ
kPa; Presión de preconsolidación; σ'p; Preconsolidation stress; Carga de preconsolidación | Pc
kPa; Incremento de esfuerzo; Δσ; Stress increase; Aumento de presión vertical
kPa; Presión de contacto; Presión transmitida; Applied pressure; Carga uniforme aplicada; Esfuerzo neto aplicado
kPa; Módulo edométrico; Constrained modulus; Eoed
kPa; Resistencia a compresión simple; Unconfined compressive strength; Compresión inconfinada | qu; UCS
m; Espesor del estrato compresible; Potencia de la arcilla; Clay layer thickness; Altura de la capa blanda
m; Profundidad del ensayo; Profundidad de la muestra; Test depth; Prof. del SPT
m; Nivel freático; Water table depth; Prof. del agua
m; Asentamiento admisible; Asiento máximo tolerable; Allowable settlement; Límite de asentamiento
m; Asentamiento diferencial admisible; Allowable differential settlement
m; Diámetro del sondeo; Borehole diameter; Ø de perforación
m; Longitud de barras; Rod length; Longitud del varillaje
año; Tiempo; Vida útil; Design life; Periodo de análisis
m2/año; Coeficiente de consolidación; cv; Coefficient of consolidation
""",
    "Muro de contención": """
m; Altura del muro; Wall height; Altura de la pantalla; Alto del alzado
m; Ancho de la base; Base width; Ancho de zapata; Longitud de la base
m; Espesor en la corona; Ancho de coronación; Stem thickness at top; Espesor superior de la pantalla
m; Espesor de la pantalla en la base; Stem thickness at base; Espesor inferior del muro
m; Longitud de la puntera; Punta; Toe length; Vuelo de puntera
m; Longitud del talón; Talón; Heel width; Vuelo del talón
m; Espesor de la zapata; Canto del cimiento; Base slab thickness
m; Altura del dentellón; Profundidad del tacón; Shear key depth
kN/m3; Peso unitario del relleno; γ relleno; Backfill unit weight; Densidad del trasdós
kN/m3; Peso unitario del suelo de fundación; γ suelo de apoyo; Foundation soil unit weight
kN/m3; Peso unitario del muro; Peso específico del concreto ciclópeo; γ hormigón
°; Fricción del relleno; φ relleno; Backfill friction angle
°; Fricción del suelo de fundación; φ suelo de cimentación; Ángulo de rozamiento del terreno de apoyo
°; Fricción muro-suelo; δ; Wall friction angle; Ángulo de rozamiento tierras-muro
°; Inclinación del relleno; Pendiente del talud; Backfill slope; Ángulo del talud
; Coeficiente de empuje activo; Ka; Active earth pressure coefficient
; Coeficiente de empuje pasivo; Kp; Passive coefficient
; Coeficiente sísmico horizontal; kh; Horizontal seismic coefficient
; Coeficiente sísmico vertical; kv; Vertical seismic coefficient
""",
    "Fundación de poste por Sulzberger": """
kN; Tiro en la cima; Fuerza horizontal en la punta; Esfuerzo horizontal en la cabeza del poste; Tiro reducido a la cima;
    Horizontal load at pole top
kN; Peso del poste; Peso propio de la estructura; Pole weight; Peso del poste y accesorios
kN; Peso de conductores; Peso de los cables; Conductor weight
m; Altura libre del poste; Altura del poste sobre el terreno; Pole height above ground; Altura útil del apoyo
m; Profundidad del macizo; Profundidad de empotramiento; Profundidad de la fundación; Embedment depth
m; Lado paralelo al tiro; Dimensión paralela a la fuerza; Lado del macizo paralelo a la carga
m; Lado normal al tiro; Dimensión perpendicular a la fuerza; Lado del macizo perpendicular a la carga
kN/m3; Coeficiente de compresibilidad lateral; Índice de compresibilidad en paredes; Ct; Balasto horizontal;
    Módulo de reacción lateral
kN/m3; Coeficiente de compresibilidad de fondo; Cb; Balasto vertical; Módulo de reacción en la base
°; Ángulo de la tierra gravante; Ángulo de arranque; Ángulo del cono de tierra; Ángulo de arrancamiento de tierras
""",
    "Muro de albañilería y metrado": """
; Número de pisos; Cantidad de niveles; N° de plantas; Number of storeys; Niveles; Pisos
m; Ancho tributario; Ancho de influencia; Ancho aferente; Tributary width; Faja de carga; Ancho colaborante
m; Espesor del muro; Ancho del muro; Wall thickness; Grueso de la pared; Espesor de la albañilería
m; Altura del muro; Altura libre del muro; Wall height; Altura de muro por piso
m; Altura del sobrecimiento; Alto del sobrecimiento; Peralte del sobrecimiento
kPa; Peso de la losa; Peso propio de losa; Slab self weight; Peso del aligerado; Peso del forjado
kPa; Acabados; Peso de acabados; Piso terminado; Finishes; Carga de acabados
kPa; Tabiquería; Peso de tabiquería; Partitions; Carga de muros divisorios
kPa; Sobrecarga de uso; Carga viva; S/C; Live load; Imposed load
kN/m3; Peso específico de la albañilería; Peso volumétrico de la mampostería; Masonry unit weight; Densidad del ladrillo
kPa; Resistencia de la mampostería; f'm; Masonry compressive strength; Resistencia a compresión de la albañilería
""",
    "Sismo y fundación de equipo": """
; Coeficiente sísmico horizontal; Kh; Coef. sísmico horiz.; Horizontal seismic coefficient;
    Coef. pseudoestático horizontal
; Coeficiente sísmico vertical; Kv; Coef. sísmico vert.; Vertical seismic coefficient
; Factor de importancia; Coeficiente de importancia; Importance factor; Factor de uso
; Factor de zona; Factor de zona sísmica; Zone factor; Coeficiente de zonificación
; Factor de suelo; Coeficiente de sitio; Site coefficient; Factor de amplificación del suelo
; Coeficiente de fricción en la base; Coef. de roce; μ; Coeficiente de rozamiento suelo-hormigón
kN; Peso del equipo; Peso en operación; Equipment weight; Peso del transformador; Peso de la máquina
m; Altura del centro de gravedad; Altura del c.g.; Height of centre of gravity; Altura del centro de masa del equipo
kPa; Tensión admisible estática; Presión admisible, caso estático; Static allowable bearing pressure
kPa; Tensión admisible sísmica; Presión admisible con sismo; Capacidad admisible dinámica; Seismic allowable bearing
""",
    "Cimentación en macizo rocoso": """
kPa; Resistencia a compresión simple; RCS; Resistencia de la roca intacta; UCS; σci; Compresión uniaxial de la roca
; GSI; Índice de resistencia geológica; Geological strength index; Índice GSI
; RQD; Índice de calidad de la roca; Rock quality designation; RQD promedio
; RMR; Rock mass rating; RMR de Bieniawski; Clasificación RMR
; mi; Constante mi; Constante de la roca intacta; Hoek-Brown mi
; Factor de perturbación; Factor de alteración | D; Disturbance factor; Factor de daño
m; Espaciamiento de discontinuidades; Separación entre juntas; Joint spacing; Distancia entre diaclasas
m; Abertura de las juntas; Apertura de discontinuidades; Joint aperture; Espesor de las juntas
m; Empotramiento en roca; Longitud empotrada en roca; Socket length; Penetración en roca; Rock socket length
kPa; Módulo de la roca intacta; Intact rock modulus; Ei
kPa; Módulo del macizo rocoso; Rock mass modulus; Erm; Módulo de deformación del macizo
""",
    "Zapata combinada": """
kN; Carga muerta columna exterior; PD col. exterior; Exterior column dead load; CM columna de lindero
kN; Carga viva columna exterior; PL col. exterior; Exterior column live load; CV columna de borde
kN; Carga muerta columna interior; PD col. interior; Interior column dead load; CM columna central
kN; Carga viva columna interior; PL col. interior; Interior column live load; CV columna interna
m; Distancia entre columnas; Luz entre ejes; Column spacing; Separación entre pilares; Distancia centro a centro
m; Lado de la columna exterior; Ancho columna exterior; Exterior column width; Dimensión del pilar de medianera
m; Lado de la columna interior; Ancho columna interior; Interior column width; Dimensión del pilar interior
m; Distancia al lindero; Distancia al límite de propiedad; Distance to property line; Distancia a la medianera
m; Ancho de la viga de conexión; Ancho de la viga centradora; Strap beam width; Base de la trabe de liga
m; Peralte de la viga de conexión; Canto de la viga centradora; Strap beam depth; Altura de la viga de amarre
""",
    "Grupo de pilotes y encepado": """
; Número de pilotes; Cantidad de pilotes; Number of piles; N° de pilotes del grupo; Pilotes por cabezal
; Número de filas; Filas de pilotes; Number of rows; Cantidad de hileras
; Eficiencia del grupo; Factor de grupo; Group efficiency; Coeficiente de eficiencia
m; Separación entre pilotes; Distancia entre ejes de pilotes; Pile spacing; Espaciamiento centro a centro
m; Canto del encepado; Altura del cabezal; Pile cap depth; Peralte del dado de cimentación
kN; Capacidad admisible por pilote; Carga admisible del pilote; Allowable pile load; Safe working load per pile
kPa; Resistencia característica del hormigón; f'c; Concrete grade; Cylinder strength; Clase de hormigón; fck
kPa; Límite elástico del acero; fy; Rebar yield strength; Tensión de fluencia de la armadura; Grado del acero
; Coeficiente de minoración del hormigón; Coef. parcial del hormigón; Partial factor for concrete; γc
; Coeficiente de minoración del acero; Coef. parcial del acero; Partial factor for steel; γs
; Coeficiente de mayoración de cargas; Factor de carga; Load factor; γf; Coef. de ponderación de acciones
""",
    "Torre de transmisión, arranque y volteo": """
kN; Tracción máxima por pata; Fuerza de arranque; Uplift load; Carga de levantamiento; Esfuerzo de arranque;
    Tiro vertical
kN; Compresión máxima por pata; Carga de compresión; Downthrust; Esfuerzo de compresión;
    Reacción de compresión por pierna
kN; Cortante transversal; Fuerza horizontal transversal; Transverse shear; Esfuerzo transversal
kN; Cortante longitudinal; Fuerza horizontal longitudinal; Longitudinal shear; Esfuerzo longitudinal
m; Saliente del pedestal; Altura del pedestal sobre el terreno; Pedestal projection; Afloramiento del dado; Peana
m; Lado del pedestal; Ancho del dado; Chimney width; Lado del fuste; Sección del pedestal
; Factor de seguridad al arranque; FS arrancamiento; Uplift safety factor; Coef. de seguridad a la extracción
; Factor de seguridad al volteo; FS vuelco; Overturning FoS; Coef. de estabilidad al vuelco
kN/m3; Peso volumétrico del relleno compactado; Densidad del relleno; Backfill unit weight; γ relleno
kN/m3; Peso volumétrico del concreto; P.e. del H°A°; Concrete density; γ hormigón; Peso del concreto armado
""",
    "Ensayos de campo y consolidación": """
; N de campo; Golpes medidos; Field blow count; N SPT sin corregir; Nº de golpes registrado; Raw N
; Corrección por longitud de barras; Factor de varillaje; Rod length correction; CR; Factor por longitud de barra
; Corrección por diámetro del sondeo; Factor de diámetro de perforación; Borehole diameter factor; CB
; Corrección por muestreador; Factor del tomamuestras; Sampler correction; Factor de revestimiento del muestreador
m; Profundidad del ensayo; Prof. de la muestra; Test depth; Profundidad del SPT; Cota del ensayo
kPa; Resistencia por punta del cono; qc; Cone tip resistance; Resistencia de cono CPT
kPa; Presión límite; Presión límite presiométrica; Limit pressure; Presión límite de Ménard
kPa; Presión de expansión; Presión de hinchamiento; Swelling pressure; Esfuerzo de expansión
kPa; Esfuerzo efectivo inicial; Presión de tapada efectiva; Effective overburden pressure; Tensión geostática efectiva
m; Espesor de la zona activa; Profundidad activa; Active zone depth; Profundidad de la capa activa
m; Trayectoria de drenaje; Longitud de drenaje; Drainage path; Hdr; Distancia máxima de drenaje
; Caras drenantes; Número de fronteras drenantes; Drainage faces; N° de caras de drenaje
m; Lado de la placa de ensayo; Ancho de la placa de carga; Test plate width
""",
    "Anclaje en roca": """
m; Longitud del bulbo; Bond length; Longitud anclada; Longitud de adherencia; Lb
m; Longitud libre; Free length; Longitud no adherida
m; Diámetro del barreno; Drill hole diameter; Ø perforación; Diámetro del taladro
m; Diámetro de la barra; Bar diameter; Ø varilla; Diámetro del perno
m; Separación entre anclas; Anchor spacing; Distancia entre pernos
m; Distancia al borde; Edge distance
kPa; Adherencia roca-lechada; Grout-rock bond stress; Esfuerzo de adherencia mortero-roca
kPa; Adherencia acero-lechada; Adherencia varilla-mortero; Bar-grout bond
kPa; Resistencia de la lechada; f'c mortero; Grout strength
kPa; Resistencia a compresión de la roca; Rock UCS; qu roca; Compresión simple de la roca
kPa; Fluencia de la barra; fy; Yield stress of the bar
kPa; Tensión de rotura del acero; fpu; Ultimate tensile strength
kN; Tracción por pata; Uplift per leg; Carga de arranque; Tensión máxima
kN; Carga de prueba; Test load
; Número de anclas; Cantidad de pernos; Number of anchors
°; Semiángulo del cono; Ángulo del cono de arranque; Cone half angle; Ángulo de arrancamiento
°; Inclinación del anclaje; Anchor inclination; Ángulo del tirante con la horizontal
""",
}


def _read(text):
    lines = text.strip("\n").replace("\n    ", " ").splitlines()
    return [(unit, wordings) for unit, *wordings in ([part.strip() for part in line.split(";")] for line in lines)]


CALCULATIONS = {title: _read(text) for title, text in _WORDINGS.items()}

# What a site report or a drawing also gives, each with an input of a footing's form that it must not be taken for.
STRANGERS = _read("""
m; Altura del edificio; Altura de la zapata
m; Altura del edificio; Altura
m; Altura de la torre; Altura del dado
m; Altura de la torre; Altura total
m; Ancho de la excavación; Ancho
m; Longitud de la línea; Longitud
m; Profundidad del sondeo; Prof.
m; Profundidad de la calicata; Df
m; Profundidad de rechazo; Profundidad de desplante
m; Profundidad de la muestra; Profundidad de desplante
m; Espesor de la capa vegetal; Espesor del estrato
m; Espesor de la capa vegetal; Espesor
m; Cota del terreno; Cota de cimentación
m; Cota del terreno; Profundidad de desplante
m; Cota de boca; Df
m; Tamaño máximo del agregado; Recubrimiento
m; Tamaño máximo del agregado; Lado
m; Tamaño máximo del árido; Ancho
m; Asentamiento del concreto; Asentamiento admisible
m; Asentamiento (slump); Asentamiento admisible
m; Claro medio; Separación entre anclas
m; Diámetro del estribo; Diámetro de la varilla
m; Separación de estribos; Separación de varillas
m; Altura de la zapata; Altura de desplante
m; Altura de socavación; Altura
kN; Peso de la torre; Carga de compresión
kN; Peso del dado; Carga axial
kN; Carga de viento; Carga
kN; Carga admisible del pilote; Carga de servicio
kN; Carga última; Carga de servicio
kN; Carga de rotura del cable; Tensión
kN; Carga de prueba; Carga nominal
kN·m; Momento resistente; Momento de volteo
kN·m; Momento resistente; Momento
kN·m; Momento torsor; Momento
kPa; Presión de viento; Presión admisible
kPa; Presión de viento; Presión
kPa; Presión de expansión; Presión de contacto
kPa; Presión de poro; Presión neta
kPa; Resistencia a compresión simple; Resistencia del concreto
kPa; Resistencia a compresión simple; f'c
kPa; Compresión inconfinada; Cohesión
kPa; qu (compresión simple); Capacidad de carga última
kPa; Cohesión efectiva; Cohesión no drenada
kPa; Módulo de elasticidad del acero; Módulo de elasticidad
kPa; Módulo de elasticidad del concreto; Es
kPa; Módulo de ruptura; Módulo de elasticidad
kPa; Módulo de corte; Módulo de elasticidad
kPa; Resistencia a tracción del concreto; f'c
kPa; Fluencia de estribos; f'c
kN/m3; Peso volumétrico seco máximo; γ
kN/m3; Peso unitario del agua; γ
kN/m3; Peso volumétrico de la roca; Peso volumétrico del concreto
kN/m3; Densidad máxima Proctor; Peso unitario del relleno
°; Ángulo de deflexión; Ángulo de arranque
°; Ángulo de deflexión de la línea; β
°; Ángulo de dilatancia; φ
°; Ángulo de fricción residual; φ
°; Buzamiento; Ángulo del cono
°; Latitud; Ángulo de fricción
; Gravedad específica; Relación de vacíos
; Gs; FS
; Factor de importancia; Factor de carga
; Factor de zona; Factor de seguridad
; Número de pisos; Número de golpes
; Número de pisos; N
; Número de sondeos; Número de anclas
; Número de circuitos; n
; pH; FS
; Coeficiente de uniformidad Cu; Cc
; Coeficiente de curvatura Cc; Índice de compresión
; Relación agua/cemento; Relación de Poisson
%; Humedad óptima; Humedad natural
%; Porcentaje de arena; Porcentaje de finos
%; Grado de saturación; Grado de consolidación
%; Compactación Proctor; Densidad relativa
%; Recuperación; RQD
%; CBR; ER
""")

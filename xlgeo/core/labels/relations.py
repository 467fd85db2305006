"""How the ideas of `lexicon.py` stand to each other, and what the letters of a symbol may abbreviate."""


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _groups(text: str) -> list[frozenset[str]]:
    return [_set(line) for line in text.strip().splitlines()]


def _table(text: str) -> dict[str, frozenset[str]]:
    table: dict[str, frozenset[str]] = {}
    for line in text.strip().splitlines():
        keys, _, ideas = line.partition(":")
        for key in keys.split():
            table[key] = table.get(key, frozenset()) | _set(ideas)
    return table


# Words that the lexicon drops as fillers or merges with another, and that here tell one datum from its neighbour.
SHADES = {
    word: shade
    for shade, words in _table("""
natural: natural humedo humeda moist bulk aparente
inicial: inicial initial geostatico geostatica situ
final: final
total: total overall global
libre: libre free unbonded
medio: medio media promedio average mean prom
requerido: requerido requerida required exigido exigida deseado
diseno: diseno design calculo
caracteristico: caracteristico caracteristica characteristic nominal
limite: limite limit
actuante: actuante aplicado aplicada applied acting transmitido transmitida gross bruto bruta
ensayo: ensayo prueba test
eje: ejes
campo: campo raw uncorrected field medido measured
fuste: fuste shaft skin
apoyo: apoyo sello
estatico: estatico estatica static persistente persistentes
accidental: accidental accidentales extraordinario extraordinaria transitoria transitorias dinamico dinamica dynamic
blando: blando blanda soft suelto suelta loose
firme: firme duro dura stiff hard firm denso densa dense compacto compacta
uso: uso
corto: corto corta short
activo: activo activa active
1: primer primero primera first 1er 1o
2: segundo segunda second 2do 2o ii
3: tercer tercero tercera third 3er 3o iii
""").items()
    for word in words
}

# What is measured. They say little without their owner: any member has a width.
SIZES = _set("ancho largo lado altura espesor peralte profundidad diametro radio cota distancia")
NUMBERS = _set("factor coeficiente numero porcentaje")
MEMBERS = _set(
    "zapata columna pila muro pantalla viga bloque placa ancla bulbo cable varilla estribo campana estrato excavacion "
    "sondeo piso techo talon corona dentellon barreno vecino muestra sobrecimiento"
)
POSITIONS = _set("x y z b l 1 2 3 4 5 6 7 8 9 superior inferior exterior interior central medianero izquierda derecha")
MATERIALS = _set("concreto acero suelo relleno roca agua lechada arcilla arena limo grava mamposteria")
# They tell one of several like things from the rest.
ORDINALS = POSITIONS - _set("x y z b l superior inferior")
# They say which one, or whose, and never what is measured.
QUALIFIERS = MEMBERS | MATERIALS | POSITIONS
QUALIFIERS |= _set(
    "base punta fuste cabeza grupo muerta viva sismo viento ultima admisible efectivo saturado sumergido seco libre "
    "final campo correccion blando firme estatico accidental pasivo activo volteo deslizamiento equipo"
)
# What is measured, where that says much by itself. Two labels for one datum have the same, or its kin.
HEADS = _set(
    "friccion cohesion adherencia modulo balasto poisson fluencia seguridad golpe inclinacion pendiente desplante "
    "freatico recubrimiento excentricidad asentamiento desplazamiento giro vuelo saliente brazo area volumen inercia "
    "perimetro vacio compacidad humedad finos liquido plastico plasticidad permeabilidad preconsolidacion "
    "recompresion consolidacion aceleracion magnitud velocidad cuantia eficiencia energia muestreador sobrecarga "
    "socavacion influencia inconfinada rotura abertura rugosidad alteracion perturbacion buzamiento recuperacion "
    "importancia frecuencia drenaje rqd gsi rmr"
)
DIMENSIONLESS = NUMBERS | _set(
    "golpe poisson vacio compacidad recompresion finos humedad liquido plastico plasticidad energia correccion "
    "magnitud aceleracion rqd gsi rmr"
)
# These are of one thing in a form, so that naming it or not makes no difference.
OF_ONE_OWNER = _set(
    "adherencia fluencia recubrimiento cuantia freatico asentamiento saliente inconfinada cono campana bulbo talon "
    "corona poisson aceleracion"
)

# A label that has one of these is another datum than the label without it.
MARKED = _set(
    "vegetal optimo curvatura uniformidad dilatancia rechazo agregado revenimiento fisuracion prueba traccion "
    "plantilla terreno muerta viva sismo viento nieve propio saturado sumergido seco residual pasivo reposo final "
    "secundario diferencial vecino admisible tension arranque cortante horizontal torsion freatico agua socavacion "
    "incremento preconsolidacion recompresion excentricidad recubrimiento sobrecarga asentamiento vuelo brazo "
    "junta acabado tabiqueria gravedad inconfinada edometrico balasto interfaz solido accidental 2 3 4 5 6 7 8 9"
)
# One label often has these where another for the same datum does not.
BACKGROUND = _set(
    "edificio building superestructura compresible compressible grade cilindrica mitad middle centro masa suelo "
    "zapata estructura nivel servicio maximo minimo neta proyecto caso tipo natural inicial total medio requerido "
    "diseno caracteristico limite actuante ensayo eje apoyo contacto superficie campo estatico unitario metro planta "
    "zona unit fracturado"
)

# By a sample of its unit: what a dimension says by itself, and what else goes without saying in it.
IMPLIED = _table("""
kN kN/m: carga
kN·m: momento
kN/m3: pesovol
kPa: presion
°: angulo
m2: area
año: tiempo
""")
UNSAID = _table("""
kN kN/m: axial vertical compresion columna base pata pila muro cabeza superior ultima cable ancla
kN·m: flexion volteo columna base pata pila muro cabeza superior ultima carga
kN/m3: estrato desplante modulo coeficiente
kPa: resistencia capacidad portante estrato desplante vertical efectivo base uniforme elasticidad
°: efectivo estrato desplante drenada
-: estrato factor coeficiente numero porcentaje calidad
m: eje central
año: periodo efectivo
""")

# The ideas of a line may be two words for one thing.
KIN = _groups("""
ancho lado base
largo lado
ancho frente
largo fondo
nivel piso
sismo accidental
altura espesor peralte
profundidad desplante
profundidad cota
desplante apoyo
desplante anclaje bulbo
saliente libre
factor coeficiente
porcentaje coeficiente
axial vertical compresion
cortante horizontal empuje
tension arranque
viva sobrecarga
ultima diseno
ultima limite
ultima mayoracion
servicio caracteristico
admisible limite
admisible maximo
requerido minimo
capacidad portante resistencia
resistencia calidad
adherencia friccion
fuste friccion
fuste horizontal
punta base
ensayo muestra golpe
corona superior cabeza
base inferior
inclinacion pendiente
modulo rigidez
compresion compresibilidad
eficiencia energia martillo
reduccion seguridad
suelo relleno
suelo arcilla
suelo arena
suelo roca
suelo estrato
estrato arcilla
estrato arena
muro pantalla
zapata bloque
zapata base
campana base
zapata apoyo
acero varilla
varilla ancla
acero cable
ancla anclaje bulbo
ancla cable
bulbo adherencia
bulbo barreno
pila barreno
agua freatico
exterior medianero borde
interior central
superior 1
inferior 2
interfaz contacto
contacto actuante neta servicio
cono arranque
cima cabeza superior
equipo estructura tanque
roca intacto
placa zapata
placa base
parcial reduccion
parcial seguridad
parcial mayoracion
""")
# Two labels that each have a different idea of one line are different data.
CONTRASTS = _groups("""
muerta viva sismo viento nieve
servicio ultima
admisible ultima
admisible actuante
caracteristico ultima
x y z
b l
h v
curvatura compresion
estatico accidental
estatico sismo
blando firme
inicial actuante
inicial contacto
inicial neta
efectivo contacto
efectivo neta
1 2 3 4 5 6 7 8 9
superior inferior
superior base
corona base
exterior interior
medianero interior
medianero central
exterior central
izquierda derecha
minimo maximo
inicial final
activo pasivo reposo
paralelo perpendicular
cubo cilindro
natural saturado sumergido seco
drenada nodrenada
efectivo nodrenada
efectivo total
libre total
libre bulbo
libre desplante
punta fuste talon cabeza corona
punta friccion
roca acero
limo arcilla arena grava
roca varilla
fuste base
volteo deslizamiento arranque portante punzonamiento
flexion cortante
compresion tension
compresion arranque
vertical horizontal
axial cortante
liquido plastico plasticidad
inmediato consolidacion secundario
relleno apoyo
campo correccion
muestra desplante
muestra apoyo
intacto fracturado
reduccion mayoracion
""")

# What the first letter of a symbol may measure, in either case.
LETTERS = _table("""
a: lado ancho largo area aceleracion
b: ancho lado base
c: cohesion coeficiente compresion lado recubrimiento
d: diametro profundidad desplante peralte
e: modulo elasticidad espesor excentricidad vacio empuje eficiencia energia
f: carga factor resistencia friccion presion
fs: seguridad
cu su: cohesion
g γ: pesovol coeficiente factor seguridad reduccion mayoracion
h: altura espesor peralte profundidad horizontal cortante
i: coeficiente inercia inclinacion pendiente
k: coeficiente factor modulo balasto permeabilidad rigidez empuje
l: largo distancia lado
m: momento magnitud
n: numero golpe axial carga
p: carga axial peso presion compresion vertical
q: carga presion sobrecarga capacidad portante
r: radio recubrimiento resistencia carga
s: distancia asentamiento
t: espesor tension arranque tiempo lado periodo
v: cortante volumen velocidad vuelo vertical
w ω: peso carga humedad ancho
z: profundidad
α: angulo factor coeficiente adherencia inclinacion
β θ: angulo inclinacion pendiente cono
δ: friccion interfaz desplazamiento asentamiento
η: eficiencia
μ: friccion coeficiente poisson
ν: poisson
ρ: pesovol cuantia
σ: presion
τ: adherencia cortante friccion
φ: friccion diametro reduccion
""")
# What a subscript stands for, beside any word that it begins.
SUBSCRIPTS = _table("""
w: agua freatico viento muro
u d: ultima diseno
d g: muerta
l q: viva
d: seco
e: sismo
k: caracteristico servicio
s: suelo acero servicio fuste
c: concreto columna
f: zapata desplante fuste final relleno
b: base punta varilla bulbo
p: punta pila columna
t: total suelo
m h n: natural
0 o: inicial
y: fluencia
lim: limite ultima
""")
# What a symbol may stand for, beside what the glossary is sure of. Its other clues must bear it out.
CUSTOMS = """
aceleracion maximo: amax PGA a0 Aa ag
magnitud: Mw Ms
finos: FC CF
humedad: w ω wn
liquido: LL wL
plastico: LP PL wP
plasticidad: IP PI
energia: ER Em Er
correccion energia: CE
correccion sondeo diametro: CB
correccion varilla largo: CR
correccion muestreador: CS
correccion sobrecarga: CN
preconsolidacion: σp σc pc σvm σvp
presion efectivo inicial vertical: σ0 σo σv0 σvo p0 po σv
presion incremento: Δσ Δp Δq Δσz Δσv
secundario compresion: Cα
compresibilidad volumen: mv
edometrico modulo: Eoed Em
modulo cortante: G
modulo elasticidad nodrenada: Eu
inconfinada resistencia: qu UCS RCS σci σc
adherencia: τ τadm τlim ca fb alim
adherencia factor: α
friccion fuste: fs qs τf
resistencia punta: qp qb
friccion coeficiente: μ
friccion interfaz: δ
empuje activo coeficiente: Ka
empuje pasivo coeficiente: Kp
empuje reposo coeficiente: K0 Ko
empuje horizontal coeficiente: K Ks
sismo horizontal coeficiente: kh Kh Csh
sismo vertical coeficiente: kv Kv Csv
balasto: k kv kh Kv Kh K30 Ks1
influencia factor: If Is Ip Iw
largo bulbo: Lb La
largo libre: Ll Lf
largo pila: Lp
diametro pila: Dp Df Ds
diametro campana: Db Dc
diametro varilla: db φb
peralte efectivo: d
lado x: Lx Bx
lado y: Ly By
espesor: e t
distancia: s S
lado columna: a b c bc t
lado columna x: cx bx ax
lado columna y: cy by ay
recubrimiento: r cc
area acero: As Ab
asentamiento admisible: Sa Sadm δadm δmax Smax
seguridad factor volteo: FSv FSV
seguridad factor deslizamiento: FSd FSD
factor carga: FC γf
reduccion resistencia factor: φ
compresion carga: C Pc Nc
arranque carga: U Pt Nt Ta
peso: W
poisson: u v
cortante x: Qx Fx
cortante y: Qy
diametro: φ Ø
pesovol: g gs gm PV PE
friccion: f
rotura acero: fu fpu fpk
numero: n
cono punta resistencia: qc
drenaje trayectoria: Hdr
coeficiente reduccion concreto: γc
coeficiente reduccion acero: γs
modulo roca fracturado: Erm
modulo roca intacto: Ei
coeficiente intacto roca: mi
carga viva: LL
resistencia concreto: fcu
resistencia mamposteria: f'm fm
importancia factor: I U
balasto horizontal: Ct Ch
balasto vertical: Cb
distancia junta: sd
"""

"""The words of foundation engineering in Spain, Latin America and English, grouped by the idea that they stand for."""

# Each line is an idea and the ways of writing it, without accents. An underscore joins the words of a phrase.
# Plurals and feminines are found without being listed.
IDEAS = """
ancho: anchura width breadth anch lado_menor lado_corto dimension_menor menor_dimension short_side wide
largo: longitud length long lon lado_mayor lado_largo dimension_mayor mayor_dimension long_side largura
lado: side dimension size tamano arista
altura: alto height alt
espesor: esp thickness thk grosor grueso potencia thick
peralte: canto pad_depth slab_depth depth_of_pad depth_of_slab overall_depth
profundidad: prof profund depth hondura deep
cota: elevacion elevation msnm
desplante: despl desp embedment empotramiento embedded enterramiento founding enterrado empotrado socket embebido
    hincado hinca buried burial penetracion_en
diametro: diam diameter dia
radio: radius
perimetro: perimeter circunferencia
area: seccion section
volumen: volume vol
inercia: inertia momento_de_inercia moment_of_inertia
distancia: distance dist separacion spacing espaciamiento sep luz claro span entreeje intereje vano interdistancia
    centro_a_centro center_to_center centre_to_centre
brazo: brazo_de_palanca lever_arm arm
vuelo: volado overhang voladizo zarpa
saliente: sobresale sobresaliente resalte stickup stick_up projection protrusion reveal expuesto exposed afloramiento
    peana
excentricidad: exc excent eccentricity ecc
recubrimiento: recub rec cover recubr revestimiento
asentamiento: asiento settlement hundimiento asent
desplazamiento: displacement deflexion deflection flecha corrimiento
giro: rotacion rotation distorsion
carga: load loading descarga fuerza force esfuerzo_axil esfuerzo_normal solicitacion reaccion reaction accion demanda
    demand resultante resultant
empuje: thrust
axial: axil normal
vertical: vert gravitacional gravitatorio gravity
horizontal: horiz lateral side_thrust side_load
cortante: shear corte cizalla cizallamiento cizalle tangencial
momento: moment mom flector flexionante bending
flexion: flexure flexural
torsion: torsor torsionante torque
punzonamiento: punzonado punching punzonante
tension: traccion tensile tiro
arranque: arrancamiento uplift extraccion pullout pull_out levantamiento upward ascendente
compresion: compression compressive comp compresivo downward descendente downthrust
inconfinada: compresion_simple no_confinada sin_confinar unconfined uniaxial
sobrecarga: surcharge sobre_carga overburden s_c sobrecapa
peso: weight wt
pesovol: peso_volumetrico peso_especifico peso_unitario peso_vol peso_esp peso_espec peso_unit peso_volum p_e p_esp
    p_especifico p_vol p_volumetrico p_unitario unit_weight unit_wt specific_weight densidad density masa_volumetrica
    masa_especifica masa_unitaria pe p_v gamma gama peso_por_unidad_de_volumen peso_volumico p_unit dens p_u
presion: pressure esfuerzo stress fatiga pres esf gross_bearing applied_bearing actual_bearing
capacidad: capacity cap
portante: bearing soporte portancia sustentacion
resistencia: strength resistance resist res resistente
fluencia: yield yielding cedencia limite_elastico cedente
cohesion: coh cohesive
adherencia: adhesion bond adherente adher adh
friccion: friction rozamiento roce fricc roz fric shearing_resistance resistencia_al_corte_interno frotamiento
    friccionante
interfaz: interfase interface
contacto: contact
angulo: angle ang
inclinacion: inclination inclin incl tilt inclinado batter
pendiente: slope talud ladera
modulo: modulus mod
elasticidad: elastico elasticity elastic young elast deformacion deformation deformabilidad
rigidez: stiffness rigidity
edometrico: oedometric oedometer constrained
poisson: poison poissons
balasto: balastro subgrade subrasante winkler
coeficiente: coef coefficient coeff relacion ratio razon indice index coefic constante constant
factor: fact
porcentaje: contenido percent percentage content porciento por_ciento porc fraccion fraction
seguridad: safety seg segur
reduccion: reduction minoracion reductor
mayoracion: amplificacion ponderacion magnificacion amplification
correccion: correction corregido corrected corr corrector normalizado
eficiencia: efficiency eficacia rendimiento
energia: energy energetico
martillo: hammer martinete maza
muestreador: sampler sacamuestras tomamuestras cuchara
golpe: blow blowcount spt nspt penetracion_estandar standard_penetration golpeo s_p_t numero_de_penetracion
numero: no num nro number count cantidad qty cant
freatico: naf nf phreatic groundwater ground_water water_table water_level gwt gwl napa freat n_f n_a_f nivel_de_agua
    nivel_del_agua espejo_de_agua manto_acuifero tabla_de_agua mesa_de_agua lamina_de_agua piezometrico
agua: water
humedad: moisture water_content contenido_de_agua
finos: fines pasa_200 pasante_200 malla_200 tamiz_200 malla_no_200 tamiz_no_200
liquido: liquid
plastico: plastic
plasticidad: plasticity
permeabilidad: permeability conductividad
nivel: level
compacidad: densidad_relativa relative_density
vacio: void poro hueco oquedad
compresibilidad: compressibility
recompresion: recompression swelling swell hinchamiento expansion reload recarga entumecimiento expansibilidad
    indice_de_descarga
consolidacion: consolidation
fisuracion: modulo_de_ruptura modulo_de_rotura modulus_of_rupture cracking
preconsolidacion: preconsolidation sobreconsolidacion overconsolidation preconsolidado
secundario: secondary creep
inmediato: immediate instantaneo
diferencial: differential
tiempo: time plazo duracion vida_util vida life
periodo: period
aceleracion: acceleration acel pga amax
magnitud: magnitude
velocidad: velocity speed
cuantia: cuantias
zapata: cimiento cimentacion fundacion footing foundation zap cim ciment cimentac ftg losa slab pad platea
    placa_de_cimentacion plinto fund encepado cabezal pile_cap raft mat patin cajon plato dado_de_cimentacion
base: fondo bottom basal
columna: column col pedestal dado pilar fuste_del_dado del_soporte pilastra chimney chimenea
pila: pilote pile shaft pier fuste caisson micropilote micropile pilotin pilotaje pilon
bloque: macizo block muerto_de_anclaje deadman
placa: plate platina
ancla: anchor bulon perno bolt tendon rockbolt
bulbo: sellado adherido bonded
lechada: grout mortero mortar inyeccion
cable: retenida tirante rienda guy toron strand cordon conductor
suelo: terreno soil ground tierra earth gl ntn subsuelo
relleno: backfill fill trasdos terraplen retenido retained lleno tapada
concreto: hormigon concrete conc horm rcc pcc h_a c_a hoao ciclopeo
mamposteria: masonry albanileria ladrillo tabique adobe blockwork brickwork brick mamposte
calidad: grado grade
acero: steel refuerzo reinforcement armadura reinforcing
varilla: barra bar rebar fierro cabilla rod varillaje redondo hierro corrugado
estribo: stirrup tie cerco fleje zuncho
estrato: capa manto layer stratum strata horizonte
arcilla: clay arcilloso arcilla_limosa arcilla_arenosa silty_clay sandy_clay
arena: sand arenoso arena_limosa arena_arcillosa silty_sand clayey_sand
limo: silt limoso limo_arcilloso limo_arenoso clayey_silt sandy_silt
grava: gravel
solido: solid particula grano
vegetal: topsoil despalme organico
optimo: optimum proctor
curvatura: curvature
uniformidad: uniformity
dilatancia: dilatancy dilation
rechazo: refusal
agregado: arido aggregate
revenimiento: slump
roca: rock rocoso macizo_rocoso
muro: wall pared
pantalla: alzado vastago stem
viga: beam trabe contratrabe viga_de_conexion viga_centradora viga_de_amarre viga_de_liga trabe_de_liga viga_de_atado
    viga_de_enlace viga_de_equilibrio viga_de_riostra strap_beam tie_beam grade_beam
piso: floor pavimento contrapiso solado plantilla storey story entrepiso
techo: roof azotea
campana: bell acampanado underream ampliado ampliacion ensanchado ensanche enlarged underreamed belled
cono: cone tierra_gravante piramide frustum cuna wedge
grupo: group
fila: hilera row
estructura: torre apoyo poste structure tower mastil monoposte monopolo monopole mast pole
pata: leg stub pierna
caso: combinacion hipotesis condicion case combination combo
zona: zone zonificacion
tipo: type clase
forma: shape
proyecto: obra project job
muerta: dead permanente permanent cm dl
viva: live variable imposed cv ll
sismo: sismico seismic earthquake terremoto pseudoestatico seudoestatico pseudostatic sism
viento: wind eolico vto
nieve: snow hielo ice
servicio: service trabajo working serv unfactored sin_factorizar sin_mayorar no_factorizada els sls sin_factorar
    no_mayorada
ultima: ultimate ult factorizada mayorada factored amplificada elu uls rotura factorada ruptura
admisible: adm permisible allowable allow permissible admis tolerable safe permitido tolerado
neta: net
efectivo: effective ef efect eff util
residual: remoldeado remolded
saturado: sat saturated
sumergido: submerged buoyant sum boyante
seco: dry
drenada: drained
nodrenada: no_drenada no_drenado sin_drenaje sin_drenar undrained
pasivo: passive
reposo: at_rest
minimo: min minimum
maximo: max maximum pico peak
superior: sup upper top sobre encima above arriba
inferior: inf lower bajo debajo below abajo under subyacente underlying
exterior: ext outer external externo perimetral
interior: inner
medianero: medianera lindero colindancia limite_de_propiedad property_line linea_de_propiedad limite_del_predio
    eje_medianero
central: centro centre center centrado intermedio
izquierda: left izq
derecha: right der
volteo: vuelco volcamiento overturning volcadura volcante
deslizamiento: sliding desliz
propio: self selfweight
vecino: adyacente existente colindante contiguo adjacent existing
excavacion: zanja excavation trench cepa hoyo pozo foso pit
sondeo: calicata perforacion exploracion boring borehole barreno taladro apique sondaje barrenacion drillhole
muestra: sample
borde: extremo edge
punta: puntera toe tip end_bearing dedo
talon: heel
dentellon: tacon shear_key rastrillo llave_de_corte espolon
corona: coronacion coronamiento cresta crest
cabeza: head tope
anclaje: desarrollo anchorage development anclado
gancho: hook
traslape: solape empalme lap traslapo
influencia: tributario aferente influence tributary activo colaborante faja_de_carga
socavacion: scour erosion
incremento: increment increase aumento sobrepresion
x: xx transversal transverse transv
y: yy longitudinal
junta: discontinuidad diaclasa fractura joint discontinuity fracture
abertura: apertura aperture opening
rugosidad: roughness
alteracion: meteorizacion intemperismo weathering alteration
perturbacion: disturbance disturbancia dano damage factor_de_alteracion
buzamiento: echado manteo dip
intacto: intact matriz sano
recuperacion: recovery
cubo: cube cubico
cilindro: cylinder probeta
cima: cuspide cogolla
acabado: finish piso_terminado terminacion
tabiqueria: partition particion muros_divisorios
aligerado: alivianado forjado
importancia: importance
gravedad: centro_de_gravedad center_of_gravity centre_of_gravity c_g cdg centroide centroid baricentro centro_de_masa
equipo: equipment maquina machine maquinaria transformador transformer
tanque: tank estanque deposito silo
tubo: tube pipe camisa casing tubular tuberia
paralelo: parallel
perpendicular: ortogonal
frecuencia: frequency
sitio: site emplazamiento
parcial: partial
rqd: calidad_de_la_roca calidad_de_roca rock_quality_designation rock_quality
gsi: resistencia_geologica geological_strength
rmr: rock_mass_rating
sobrecimiento: sobrecimentacion
drenaje: drainage drenante draining
cara: face frontera boundary
trayectoria: path recorrido
campo: raw sin_corregir uncorrected
presiometro: presiometrico pressuremeter menard
"""
# Words that tell no datum from another.
FILLERS = """
de del la el los las en al a para por con segun e o u se que es su un una the of for at in on to from per and s desde
hasta valor value dato data total interno internal int natural humedo moist bulk promedio medio average mean prom
diseno design calculo adoptado propuesto asumido supuesto assumed proposed adopted tentativo estimado considerado
elegido usar utilizar usado requerido required deseado especificado specified caracteristico characteristic nominal
aplicado applied actuante acting transmitido ensayo prueba test estudio geotecnico direccion direction dir sentido eje
axis alrededor about respecto aislado isolated spread superficial shallow relativo inicial initial limite limit
ingrese ingresar introduzca enter input entrada parametro parameter propiedad property geometria geometry material
punto uso adopto tomamos dimensiones dimensions bruto gross overall libre clear global 28 dia day elemento lineal
entre between exigido previsto obtenido medido measured seleccionado selected trial tanteo representativo
along with by used based lo cada each 28_dias 28_days
registrado recorded clasificacion bieniawski hoek brown corte_directo direct_shear through traves cuadrado
square rectangular
"""
# Initials that stand for several ideas, when they are written with points.
INITIALS = {"f_s": "factor seguridad", "c_s": "factor seguridad", "c_m": "carga muerta", "c_v": "carga viva"}

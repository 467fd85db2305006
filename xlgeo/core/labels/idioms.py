"""What ideas mean together in some dimensions, unless others stand by: a «tensión» in kPa is a stress."""

import re

# Samples of the units, the ideas, and what they become. The lines apply in order.
_IDIOMS = """
kPa: ultima resistencia tension > rotura acero
kPa: resistencia tension > resistencia traccion
kPa: concreto piso > concreto plantilla
kPa: resistencia cortante > cohesion, unless concreto fuste punta lado
kPa: efectivo estrato > efectivo inicial, unless cohesion
kPa: tension > presion
kPa: carga > presion
kPa: lado > fuste
kPa: sobrecarga efectivo > efectivo vertical
kPa: presion asentamiento > capacidad ultima
kPa: inconfinada > inconfinada resistencia compresion
kPa: friccion > friccion fuste, unless punta
kPa: resistencia fuste > friccion fuste, unless nodrenada cohesion
kPa: horizontal cohesion > fuste cohesion
kPa: concreto lechada > lechada
kPa: resistencia compresion roca > resistencia compresion inconfinada roca
kPa: friccion horizontal > friccion
kPa: ultima acero > rotura acero
kPa: modulo pila > modulo concreto, unless suelo
-: seguridad friccion > seguridad fuste
-: seguridad horizontal > seguridad fuste
-: friccion concreto > friccion
-: friccion base > friccion
-: friccion interfaz > friccion
-: pasivo > pasivo empuje
-: activo > activo empuje
-: zona influencia > zona
-: factor sobrecarga > factor carga, unless correccion
-: presion coeficiente > empuje coeficiente
-: magnitud > magnitud sismo
-: magnitud momento > magnitud
-: n pila > numero pila, unless fuste punta
kN kN/m: presion > carga
kN kN/m kN·m: sobrecarga > viva
kN kN/m: ensayo > prueba
kN kN/m kN·m: uso > viva
kN: x > x cortante, unless axial vertical compresion tension arranque
kN: y > y cortante, unless axial vertical compresion tension arranque
kN·m: largo > l
kN·m: corto > b
kN·m: ancho > b
kN kN/m kN·m: peso propio muerta > muerta
kN kN/m kN·m: peso muerta > muerta
kN kN/m: axial peso propio > axial muerta
kN·m: peso propio > muerta
kN kN/m: peso zapata > peso zapata propio, unless suelo relleno
kN/m3: peso > pesovol
kN/m3: coeficiente carga > balasto
kN/m3: coeficiente compresibilidad > balasto
kN/m3: modulo carga > balasto
kN/m3: efectivo > sumergido
kN/m3: inferior freatico > saturado
kN/m3: superior freatico > natural
kN/m3: pesovol muro > pesovol concreto, unless suelo relleno mamposteria concreto
kN/m3: pesovol pila > pesovol concreto, unless suelo relleno concreto
°: friccion muro > friccion interfaz
°: friccion pila > friccion interfaz
°: friccion concreto > friccion interfaz
°: friccion contacto > friccion interfaz
°: angulo carga vertical > inclinacion carga
°: inclinacion carga vertical > inclinacion carga
°: inclinacion horizontal > inclinacion
°: angulo horizontal > inclinacion, unless friccion
m: profundidad efectivo > peralte efectivo
m: profundidad relleno > altura relleno
m: profundidad punta > largo pila
m: altura libre > largo libre
m: altura superior suelo zapata > altura relleno
m: altura superior suelo bloque > altura relleno
m: altura superior suelo > largo libre, unless relleno
m: relleno superior > relleno
m: relleno > altura relleno, unless ancho largo espesor peralte profundidad distancia
m: altura saliente > saliente
m: saliente > largo libre
m: recubrimiento suelo > altura relleno
m: muerta > bloque
m: recubrimiento inferior > recubrimiento
m: columna superior suelo > columna altura superior suelo
m: lado corto > ancho
m: cota suelo > cota terreno, unless zapata desplante freatico inferior
m: diametro sondeo > diametro barreno
m: excentricidad ancho > excentricidad b
m: excentricidad largo > excentricidad l
m: area lado > lado
m: numero bulbo > libre
m: largo adherencia > largo bulbo
m: corona espesor > corona ancho
m: pantalla superior espesor > corona ancho
m: muro superior espesor > corona ancho
m: talon ancho > talon largo
m: talon vuelo > talon largo
m: punta ancho > punta largo
m: punta vuelo > punta largo
m: base zapata espesor > zapata espesor
kPa: resistencia cubo > resistencia concreto
kPa: resistencia cilindro > resistencia concreto
kPa: peso propio > peso, unless zapata muro columna viga
kPa: peso > presion
kPa: intacto inconfinada > inconfinada roca
kPa: efectivo central > efectivo
kN: tension cima > horizontal cima
kN: horizontal punta > horizontal cima, unless pila
kN: peso propio estructura > peso estructura
kN/m3: balasto muro > balasto horizontal
kN/m3: balasto base > balasto vertical
-: numero nivel > numero piso
m: largo libre muro > altura muro
m: altura muro piso > altura muro
m: espesor muro tubo > espesor tubo
m: lado fuste pila > lado columna
kPa: punta ultima > punta ultima resistencia, unless cohesion
kPa: punta admisible > punta admisible resistencia
kPa: aligerado zapata > aligerado
kPa: aligerado propio > aligerado
kPa: inferior punta > punta
m: largo sobrecarga > espesor sobrecarga
kPa: largo fuste > fuste
m: profundidad ensayo > profundidad muestra
m: profundidad golpe > profundidad muestra
m: profundidad asentamiento > profundidad desplante
m: nivel asentamiento > nivel desplante
m: cota asentamiento > cota desplante
kN: anclaje > ancla
-: numero planta > numero piso
-: factor uso > factor importancia
-: sitio > suelo sitio
-: mayoracion suelo > suelo sitio
-: factor suelo > factor suelo sitio, unless seguridad reduccion resistencia parcial friccion empuje
-: zona sismo > zona, unless aceleracion
-: factor grupo > eficiencia grupo
-: numero pila zapata > numero pila
kPa: concreto tipo > concreto calidad
kPa: acero tipo > acero calidad
kPa: resistencia intacto > resistencia compresion inconfinada
kPa: zapata propio > zapata
kPa: modulo bloque > modulo roca fracturado
m: altura efectivo apoyo > largo libre estructura
m: altura efectivo estructura > largo libre estructura
m: profundidad bloque > profundidad zapata
m: profundidad viga > peralte viga, unless desplante
m: espesor junta > abertura junta
m: lado axial > lado perpendicular
m: paralelo tension > paralelo
m: paralelo carga > paralelo
m: perpendicular tension > perpendicular
m: perpendicular carga > perpendicular
m: espesor mamposteria > espesor muro
m: distancia columna eje > distancia columna
-: coeficiente estabilidad > coeficiente seguridad
-: factor varilla largo > correccion varilla largo
-: muestreador recubrimiento > muestreador
kPa: efectivo relleno > efectivo inicial, unless cohesion modulo
kPa: limite presiometro > limite
m: area columna > lado columna
m: activo espesor > activo profundidad
m: drenaje largo > drenaje trayectoria
m: drenaje distancia > drenaje trayectoria
kPa: nivel > piso, unless desplante zapata suelo base freatico efectivo
"""
IDIOMS = [
    (kinds.split(), frozenset(together.split()), frozenset(unless.split()), frozenset(meant.split()))
    for kinds, together, meant, unless in re.findall(r"(.*):(.*)>([^,\n]*)(?:, unless(.*))?", _IDIOMS)
]

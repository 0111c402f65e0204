import { capacity, cost, dishwasherSafe, material, productsIn } from '../define.js';
import type { Product } from '../types.js';

const table = productsIn('home/table');
const kitchen = productsIn('home/kitchen');
const living = productsIn('home/living');

// prettier-ignore
export const HOME: Product[] = [
  table('CUP-ESP', ['cup', 'sky'], cost(9, 8.5), ['Espresso Cup', 'Espressotasse', 'Tasse à espresso'],
    ['With its saucer. Sold in pairs.', 'Mit Untertasse. Nur paarweise.', 'Avec soucoupe. Vendue par deux.'],
    { min: 2, step: 2, attributes: [material('stoneware'), capacity(80), dishwasherSafe(true)] }),
  table('TEAPOT-1', ['teapot', 'sage'], cost(54, 49), ['Round Teapot', 'Runde Teekanne', 'Théière ronde'],
    ['Room for the leaves to open.', 'Viel Platz für die Blätter.', 'De la place pour les feuilles.'], { rating: [4.2, 18], attributes: [material('stoneware'), capacity(1.1, 'l')] }),
  table('BOWL-1', ['bowl', 'clay'], cost(16, 15), ['Breakfast Bowl', 'Frühstücksschale', 'Bol du matin'],
    ['Fits two hands.', 'Passt in zwei Hände.', 'Tient dans deux mains.'], { attributes: [material('stoneware'), dishwasherSafe(true)] }),
  table('PLATE-1', ['plate', 'sage'], cost(15, 14), ['Side Plate', 'Kuchenteller', 'Assiette à dessert'],
    ['For toast, cake and crumbs.', 'Für Toast, Kuchen und Krümel.', 'Pour tartines, gâteaux et miettes.'], { listPrice: cost(19, 18), label: 'sale', attributes: [material('stoneware')] }),
  table('TUMBLER-1', ['tumbler', 'ochre'], cost(5.5, 5), ['Amber Tumbler', 'Bernsteinglas', 'Gobelet ambré'],
    ['They stack. Sold in sixes.', 'Stapelbar. Im Sechserpack.', 'Empilable. Vendu par six.'], { min: 6, step: 6, unit: 'pcs', attributes: [material('glass'), capacity(250)] }),
  table('JUG-1', ['jug', 'sky'], cost(34, 32), ['Water Jug', 'Wasserkrug', 'Cruche à eau'],
    ['Doubles as a vase.', 'Taugt auch als Vase.', 'Sert aussi de vase.'], { attributes: [material('stoneware'), capacity(1.5, 'l')] }),
  table('NAPKIN-1', ['cloth', 'rose'], cost(9, 8), ['Linen Napkin', 'Leinenserviette', 'Serviette en lin'],
    ['Softer with each wash.', 'Wird mit jeder Wäsche weicher.', 'Plus douce à chaque lavage.'], { attributes: [material('linen')] }),

  kitchen('BOARD-1', ['board', 'oak'], cost(44, 41), ['Oak Board', 'Eichenbrett', 'Planche en chêne'],
    ['Cut on it, then serve on it.', 'Zum Schneiden und Servieren.', 'Pour couper, puis servir.'], { rating: [4.9, 40], attributes: [material('wood'), dishwasherSafe(false)] }),
  kitchen('MILL-1', ['mill', 'plum'], cost(38, 35), ['Pepper Mill', 'Pfeffermühle', 'Moulin à poivre'],
    ['From dust to cracked.', 'Von staubfein bis grob.', 'De la poudre au concassé.'], { attributes: [material('wood')] }),
  kitchen('SPOON-1', ['spoon', 'ochre'], cost(10, 9), ['Cooking Spoon', 'Kochlöffel', 'Cuillère en bois'],
    ['Reaches into corners.', 'Kommt in jede Ecke.', 'Va jusque dans les coins.'], { attributes: [material('wood')] }),
  kitchen('POT-1', ['pot', 'clay'], cost(189, 175), ['Cast-iron Casserole', 'Gusseiserner Bräter', 'Cocotte en fonte'],
    ['For Sundays, and for life.', 'Für Sonntage und fürs Leben.', 'Pour le dimanche, et pour la vie.'],
    { label: 'topseller', promotions: ['FREE-SHIPPING'], hasManual: true, attributes: [material('iron'), capacity(4.2, 'l')] }),
  kitchen('OIL-1', ['bottle', 'fern'], cost(18, 17), ['Oil Bottle', 'Ölflasche', 'Huilier'],
    ['Dark glass keeps oil fresh.', 'Dunkles Glas hält Öl frisch.', 'Le verre sombre préserve l’huile.'], { attributes: [material('glass'), capacity(500)] }),
  kitchen('TOWEL-1', ['cloth', 'sky'], cost(14, 13), ['Tea Towel', 'Geschirrtuch', 'Torchon'],
    ['Leaves no lint on glass.', 'Fusselt nicht auf Glas.', 'Ne peluche pas sur le verre.'], { attributes: [material('linen')] }),

  living('VASE-1', ['vase', 'rose'], cost(39, 36), ['Bud Vase', 'Kleine Vase', 'Soliflore'],
    ['One branch is enough.', 'Ein Zweig genügt.', 'Une branche suffit.'], { label: 'new', attributes: [material('stoneware')] }),
  living('CANDLE-1', ['candle', 'plum'], cost(26, 24), ['Fig Candle', 'Feigenkerze', 'Bougie à la figue'],
    ['Burns for forty hours.', 'Brennt vierzig Stunden.', 'Brûle quarante heures.']),
  living('PLANTER-1', ['planter', 'clay'], cost(28, 26), ['Clay Planter', 'Tontopf', 'Pot en terre cuite'],
    ['The plant is up to you.', 'Die Pflanze wählen Sie.', 'À vous de choisir la plante.']),
  living('LAMP-1', ['lamp', 'ochre'], cost(1240, 1150), ['Brass Table Lamp', 'Tischleuchte aus Messing', 'Lampe en laiton'],
    ['Spun by hand, one at a time.', 'Einzeln von Hand gedrückt.', 'Repoussée à la main, une à une.'], { max: 2 }),
  living('CLOCK-1', ['clock', 'fern'], cost(64, 59), ['Kitchen Clock', 'Küchenuhr', 'Horloge de cuisine'],
    ['It does not tick.', 'Sie tickt nicht.', 'Elle ne fait pas tic-tac.'], { stock: 0 }),
];

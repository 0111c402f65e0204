import type { Art } from '../../art/render.js';
import type { Text } from '../../locales.js';
import { cost, productsIn } from '../define.js';
import type { Product } from '../types.js';

const oddity = productsIn('oddities');

const AWKWARD: [sku: string, art: Art, name: Text][] = [
  ['A/B', ['bowl', 'sky'], ['Dipping Bowl', 'Dipschale', 'Coupelle']],
  ['A+B', ['jar', 'clay'], ['Apricot Jam', 'Aprikosenkonfitüre', 'Confiture d’abricots']],
  ['A B', ['tumbler', 'sage'], ['Green Tumbler', 'Grünes Glas', 'Gobelet vert']],
  ['50%', ['bag', 'rose'], ['Half-caf Roast', 'Halb entkoffeiniert', 'Café demi-déca']],
  ['Ü-é#1?', ['cup', 'plum'], ['Mocha Cup', 'Mokkatasse', 'Tasse à moka']],
  ['Q"<&>\'', ['plate', 'ink'], ['Salt & Pepper Plate', 'Teller „Salz & Pfeffer“', 'Assiette poivre & sel']],
  ['00042', ['candle', 'oat'], ['Beeswax Candle', 'Bienenwachskerze', 'Bougie en cire d’abeille']],
  ['a;b=c', ['vase', 'fern'], ['Green Vase', 'Grüne Vase', 'Vase vert']],
];

const HOSTILE_HTML =
  '<p onclick="alert(1)" style="position:fixed" class="unseen">Kept <em>text</em>.</p><script>alert(2)</script><style>*{display:none}</style>' +
  '<img src="x" onerror="alert(3)"><img src="https://tracker.example/pixel.gif"><a href="javascript:alert(4)">No link</a> ' +
  '<a href="https://example.com/care">A link</a><form><input name="password"></form><icm-add-to-cart sku="LAMP-1"></icm-add-to-cart>';

/** Products that exist to trip a client up. */
// prettier-ignore
export const ODDITIES: Product[] = [
  oddity('NO-PRICE', ['pot', 'ink'], undefined, ['Made-to-order Pot', 'Topf auf Bestellung', 'Cocotte sur commande'],
    ['It has no price.', 'Hat keinen Preis.', 'Sans prix.']),
  oddity('NO-IMAGE', undefined, cost(25, 23), ['Surprise Box', 'Überraschungspaket', 'Coffret surprise'],
    ['It has no image.', 'Hat kein Bild.', 'Sans image.']),
  oddity('FIXED-1', ['tin', 'oat'], cost(2, 2), ['Tin Deposit', 'Dosenpfand', 'Consigne'],
    ['Its basket line is fixed.', 'Die Position ist fest.', 'Sa ligne de panier est fixe.'], { isFixedInBasket: true }),
  ...AWKWARD.map(([sku, art, name], index) =>
    oddity(sku, art, cost(7.25 + index, 6.75 + index), name, ['Its SKU needs care in URLs.', 'Die Artikelnummer ist heikel in URLs.', 'Sa référence est délicate dans une URL.'])),
  oddity('XSS-1', ['tin', 'ink'], cost(13.37, 12.34), 'Tin <b>bold</b> <img src=x onerror=alert(1)>', HOSTILE_HTML,
    { description: HOSTILE_HTML, promotions: ['HOSTILE'], attributes: [{ name: '<i>Name</i>', type: 'String', value: '<u>Value</u>' }] }),
];

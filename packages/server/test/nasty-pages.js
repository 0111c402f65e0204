import fc from 'fast-check';

const oneOf = (list) => fc.constantFrom(...list);
const words = (text) => text.trim().split(/\s+/);
const joined = (part, maxLength) => fc.array(part, { maxLength, size: 'max' }).map((parts) => parts.join(''));

const OURS = words('icm-product icm-product-price ICM-Product-Name icm-product-list icm-shop icm-nope');
const COMMON = words('p p div span a b i nobr li ul br img form table tr td template');
const RARE = words(`
  html head body meta title script style textarea noscript iframe xmp pre h1 button select option input caption col
  colgroup tbody object font svg foreignObject desc path math mi annotation-xml frameset frame plaintext my-tile İ aK`);
const name = fc.oneof(oneOf(OURS), oneOf(COMMON), oneOf(COMMON), oneOf(RARE));

const attribute = oneOf([
  ...[' sku="A-100"', " SKU='B&#45;2'", ' sku=C/', ' sku=“D”', ' lang=de', ' type=hidden', ' color=red'],
  ...[' data-icm="product"', ' DATA-ICM=product-price', ' icm-for-data', ' shadowrootmode="open"'],
  ...[' src=/icm-elements.js data-locale=fr_FR', ' http-equiv=Content-Security-Policy content="style-src a"'],
  ...[' encoding="text/html"', ' viewbox="0" xlink:href=#a', ' title="<icm-product>"', " title='>\r\n\r'"],
  ...[' href="?a&amp=1&copy;&notit&#x80"', ' a = b', '\r\nÄ\f=\t""', ' =x', ' a=', 'a"b', ' a="1"a="2"', '/', ' / '],
]);

const tag = fc.oneof(
  fc.tuple(name, joined(attribute, 2)).map(([tagName, attributes]) => `<${tagName}${attributes}>`),
  name.map((tagName) => `<${tagName}>`),
  name.map((tagName) => `</${tagName}>`),
);

const text = oneOf([
  ...[' ', '\n', '\r\n', '\r', '\f', 'word', ' two words ', '\xa0', '\xc2\xa0', 'ü😀', '\ud83d', '<!--lit-part-->'],
  ...words('&nbsp; &#32; &#10; &#13; &#0; &amp &notin; &noti &#x; & <3 <!--c--> <br>'),
]);

const oddity = oneOf([
  ...words(
    `< > </ </> <! <? <?xml?> <!x> </3> <!-- --> --!> <!--> <!---> <!--<!--> - " ' = <![CDATA[ ]]> ] <![endif]>`,
  ),
  ...['<!doctype html>', '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 3.2//EN">', '<!doctype a "b>', '</ p>', '\0'],
  ...['</p a=">">', '</title/>', '</STYLE\n>', '</textareas>', '<svg><![CDATA[<b>&amp;]]]>', '<template><col>'],
]);

/** Tag soup, in which little is where it belongs. */
export const nastyPages = joined(
  fc.oneof({ arbitrary: tag, weight: 10 }, { arbitrary: text, weight: 4 }, { arbitrary: oddity, weight: 2 }),
  30,
);

/** Mostly well nested, with a stray tag here and there. */
export const nestedPages = fc.letrec((tie) => ({
  content: joined(fc.oneof({ maxDepth: 4 }, text, tag, tie('element'), tie('element')), 4),
  element: fc
    .tuple(name, joined(attribute, 1), tie('content'))
    .map(([tagName, attributes, content]) => `<${tagName}${attributes}>${content}</${tagName}>`),
})).content;

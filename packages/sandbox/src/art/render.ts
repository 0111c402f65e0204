import { COFFEE_ART } from './coffee.js';
import { HOME_ART } from './home.js';
import { type ColorName, COLORS, mix, tonesOf } from './palette.js';
import { box } from './pen.js';

const SHAPES = { ...COFFEE_ART, ...HOME_ART };

export type Art = readonly [shape: keyof typeof SHAPES, color: ColorName];

export const IMAGE_SIZES = { S: 110, M: 270, L: 500 };
export const VIEWS = { front: '8 6 184 184', detail: '44 50 112 112' };

export const artPath = ([shape, color]: Art, view = 'front', size = 'M'): string =>
  `/INTERSHOP/static/WFS/art/${shape}/${color}/${view}-${size}.svg`;

/** The picture at an `artPath`, or nothing if there is none. */
export function renderArt(path: string): string | undefined {
  const [, shape = '', color = '', view = '', size = ''] = /\/art\/(\w+)\/(\w+)\/(\w+)-(\w)\.svg$/.exec(path) ?? [];
  if (!isKeyOf(SHAPES, shape) || !isKeyOf(COLORS, color) || !isKeyOf(VIEWS, view) || !isKeyOf(IMAGE_SIZES, size))
    return undefined;
  const wall = mix('#f4ede1', COLORS[color], view === 'front' ? 0.13 : 0.3);
  const pixels = IMAGE_SIZES[size];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels}" height="${pixels}" viewBox="${VIEWS[view]}">`,
    box(wall, 0, 0, 200, 200, 0),
    box(mix(wall, '#8a6a48', 0.12), 0, 148, 200, 52, 0),
    '<ellipse cx="104" cy="160" rx="52" ry="4.5" fill="#3a1f10" opacity=".13"/>',
    ...SHAPES[shape](tonesOf(color)),
    '</svg>',
  ].join('');
}

const isKeyOf = <T extends object>(table: T, key: string): key is string & keyof T => Object.hasOwn(table, key);

import { COFFEE, COLORS, CREAM, type Tones } from './palette.js';
import { box, fill, line, oval, solid, steam } from './pen.js';

const { oak, oat, fern, sage, ochre, ink } = COLORS;

const leaf = (x: number, y: number, degrees: number, color = fern, scale = 1): string =>
  `<g transform="translate(${x} ${y}) rotate(${degrees}) scale(${scale})">${fill(color, 'M0 0c-9-8-8-18 0-26 8 8 9 18 0 26z')}</g>`;

export const HOME_ART = {
  mug: ({ base, dark, light }: Tones) => [
    line(dark, 9, 'M124 98h8a20 20 0 0 1 0 40h-8'),
    solid('#e6d6bb', 'M56 130h72v14a16 16 0 0 1-16 16H72a16 16 0 0 1-16-16z', 112),
    solid(base, 'M56 80h72v62c-24 5-48-5-72 0z', 112),
    oval(light, 92, 80, 36, 6),
    oval(COFFEE, 92, 81, 31, 4),
    line(light, 3.5, 'M65 96v34'),
    steam(85, 66),
  ],
  cup: ({ base, dark, light }: Tones) => [
    line(dark, 7, 'M126 114h8a11 11 0 0 1 0 22h-14'),
    solid(base, 'M64 104h66v14c0 20-12 33-26 33H90c-14 0-26-13-26-33z', 114),
    oval(light, 97, 104, 33, 5),
    oval(COFFEE, 97, 105, 28, 3.4),
    solid(base, 'M44 150h108c-6 8-16 10-26 10H70c-10 0-20-2-26-10z', 122),
    steam(90, 90),
  ],
  teapot: ({ base, dark, light }: Tones) => [
    line(dark, 7, 'M138 100c30-8 32 38 2 40'),
    fill(dark, 'M62 142c-20-6-20-28-32-42l10-4c8 8 14 18 24 18z'),
    solid(base, 'M80 82h40c34 14 36 62 4 78H76c-32-16-30-64 4-78z', 120),
    fill(dark, 'M78 83c6-14 38-14 44 0z'),
    oval(oak, 100, 68, 6),
    line(light, 3.5, 'M76 98c-8 8-11 18-9 30'),
  ],
  bowl: ({ base, dark, light }: Tones) => [
    box(dark, 80, 152, 40, 8),
    solid(base, 'M42 102h116c0 32-22 52-44 52H86c-22 0-44-20-44-52z', 126),
    oval(light, 100, 102, 58, 9),
    oval(CREAM, 100, 103, 52, 6),
    line(light, 3.5, 'M55 120c4 10 10 17 18 22'),
  ],
  plate: ({ base, dark, light }: Tones) => [
    oval(dark, 102, 104, 56),
    oval(base, 99, 103, 56),
    oval(dark, 99, 103, 39),
    oval(light, 100, 105, 38),
    line(CREAM, 2.5, 'M55 88a47 47 0 0 1 24-27'),
  ],
  tumbler: ({ base, dark, light }: Tones) => [
    solid(base, 'M68 76h64l-7 78a7 7 0 0 1-7 6H82a7 7 0 0 1-7-6z'),
    oval(light, 100, 76, 32, 4),
    line(light, 3, 'm81 104 3 42m11-42 1 42m11-42-1 42'),
    box(dark, 78, 152, 44, 4),
  ],
  jug: ({ base, dark, light }: Tones) => [
    line(dark, 8, 'M120 76c38-4 36 48 10 54'),
    solid(base, 'M58 58h64c-4 28 12 46 12 78 0 16-8 24-18 24H78c-10 0-18-8-18-24 0-32 20-50-2-78z', 114),
    line(light, 3.5, 'M77 104c-4 12-7 22-6 36'),
  ],
  cloth: ({ base, dark }: Tones) => [
    line(oak, 6, 'M44 52h112'),
    fill(dark, 'M72 50h66v94H72z'),
    solid(base, 'M62 52a5 5 0 0 1 5-5h62v106H62z', 120),
    line(CREAM, 3, 'M63.5 130h64m-64 8h64'),
  ],
  board: ({ base, dark, light }: Tones) => [
    solid(
      base,
      'M90 42a10 10 0 0 1 20 0v20q0 8 10 8h6q12 0 12 12v68q0 10-10 10H72q-10 0-10-10V82q0-12 12-12h6q10 0 10-8z',
      130,
    ),
    oval(dark, 100, 43, 3.5),
    line(light, 1.6, 'M76 84c4 22-4 42 0 64m18-66c-5 16 6 26 0 44m20-36c5 18-4 38 0 58'),
  ],
  mill: ({ base, light }: Tones) => [
    solid(base, 'M84 82h32c-10 24 0 42 8 70q2 8-6 8H82q-8 0-6-8c8-28 18-46 8-70zm2-4c-16-30 44-30 28 0z', 106),
    box(ochre, 83, 77, 34, 6, 3),
    oval(ochre, 100, 51, 5),
    line(light, 3, 'M93 108c-1 14-4 26-8 40'),
  ],
  spoon: ({ base, dark, light }: Tones) => [
    `<g transform="rotate(32 100 104)">${line(base, 10, 'M100 80v80')}${oval(base, 100, 64, 21, 27)}${oval(dark, 100, 64, 15, 20)}${oval(light, 102, 66, 13, 18)}</g>`,
  ],
  pot: ({ base, dark, light }: Tones) => [
    line(dark, 7, 'M50 116H36m114 0h14'),
    solid(base, 'M48 106h104v34a20 20 0 0 1-20 20H68a20 20 0 0 1-20-20zm0-4c10-22 94-22 104 0z', 130),
    box(dark, 44, 100, 112, 7, 3.5),
    fill(ochre, 'M89 74h22v5l-7 2v6h-8v-6l-7-2z'),
    line(light, 3.5, 'M58 118v20'),
  ],
  apron: ({ base, dark, light }: Tones) => [
    line(dark, 3, 'M85 62c-2-34 32-34 30 0M64 98c-18 2-12 22-22 34m94-34c18 2 12 22 22 34'),
    solid(base, 'M82 60h36c0 22 6 34 20 36l3 62H59l3-62c14-2 20-14 20-36z', 124),
    fill(light, 'M82 112h36v18a8 8 0 0 1-8 8H90a8 8 0 0 1-8-8z'),
  ],
  vase: ({ base, light }: Tones) => [
    line(fern, 2, 'M100 96c0-22 4-38 12-52'),
    leaf(101, 76, -52),
    leaf(104, 66, 62, sage),
    leaf(111, 46, 14, fern, 0.8),
    solid(base, 'M90 86h20c-4 18 22 24 22 48 0 16-8 26-18 26H86c-10 0-18-10-18-26 0-24 26-30 22-48z', 114),
    line(light, 3.5, 'M82 120c-5 6-6 14-4 22'),
  ],
  candle: ({ base, light }: Tones) => [
    oval('#ffffff70', 100, 76, 26),
    fill(ochre, 'M100 58c14 18 10 30 0 30s-14-12 0-30z'),
    solid(base, 'M66 96h68v54a10 10 0 0 1-10 10H76a10 10 0 0 1-10-10z', 120),
    oval(light, 100, 96, 34, 5),
    line(ink, 2, 'M100 84v12'),
    box(CREAM, 83, 116, 34, 26),
    line(base, 2, 'M91 126h18m-14 7h10'),
  ],
  planter: ({ base }: Tones) => [
    leaf(96, 112, -44, sage, 2.3),
    leaf(104, 112, 42, sage, 2.4),
    leaf(100, 112, -4, fern, 2.9),
    solid(base, 'M72 118h56l-7 38a5 5 0 0 1-5 4H84a5 5 0 0 1-5-4zm-4-13h64v14H68z', 114),
  ],
  lamp: ({ base, dark, light }: Tones) => [
    fill('#fff', 'M58 94h84l22 66H36z', 0.45),
    box(dark, 96, 92, 8, 62),
    solid(base, 'M52 94c0-64 96-64 96 0zm22 66c2-14 50-14 52 0z', 120),
    line(light, 3.5, 'M66 80c4-12 12-20 22-23'),
  ],
  clock: ({ base, dark }: Tones) => [
    oval(dark, 102, 104, 56),
    oval(base, 99, 103, 56),
    oval(CREAM, 99, 103, 46),
    line(oat, 3, 'M99 63v6m40 34h-6m-34 40v-6m-40-34h6'),
    line(ink, 4, 'm80 92 19 11 24-22'),
    oval(ochre, 99, 103, 4),
  ],
  print: ({ base, dark, light }: Tones) => [
    box(oak, 54, 40, 92, 120),
    box(CREAM, 59, 45, 82, 110, 0),
    oval(ochre, 114, 76, 11),
    fill(light, 'M68 104c20-22 36-6 64 2v40H68z'),
    fill(base, 'M68 124c24-4 42-26 64-14v36H68z'),
    fill(dark, 'M68 130c22-8 40 8 64 4v12H68z'),
  ],
  /** A fabric swatch. It fills the whole picture. */
  weave: ({ base, light }: Tones) => [
    box(base, 0, 0, 200, 200, 0),
    ...[30, 76, 122, 168].map((at) => line(light, 7, `M${at} 0v200M0 ${at}h200`)),
  ],
};

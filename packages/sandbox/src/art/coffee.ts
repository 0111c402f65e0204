import { COFFEE, COLORS, CREAM, type Tones, tonesOf } from './palette.js';
import { box, fill, line, oval, place, solid, steam } from './pen.js';

const { oak, ink, steel, oat } = COLORS;

const kettle = ({ base, dark, light }: Tones): string[] => [
  line(dark, 6, 'M72 146c-28 0-20-26-26-46-3-11-9-17-19-17'),
  line(dark, 6, 'M126 90h22'),
  line(oak, 12, 'm152 90 15 44'),
  solid(base, 'M78 80h48l16 70a8 8 0 0 1-8 10H70a8 8 0 0 1-8-10z'),
  line(light, 3.5, 'm84 94-10 50'),
  box(dark, 75, 74, 54, 8, 4),
  fill(oak, 'M95 60h14l-2 14H97z'),
];

const dripper = ({ base, dark, light }: Tones): string[] => [
  fill(CREAM, 'M50 62h96l-8 18H58z'),
  line(dark, 8, 'M134 94h8a15 15 0 0 1 0 30h-26'),
  solid(base, 'M46 76h104l-34 74H80z', 112),
  line(light, 3, 'm70 90 18 48m10-48v48'),
  solid(base, 'M58 149h80a5.5 5.5 0 0 1 0 11H58a5.5 5.5 0 0 1 0-11z', 112),
];

const carafe = ({ base }: Tones): string[] => [
  line(base, 7, 'M120 76h16a14 14 0 0 1 14 14v20a18 18 0 0 1-10 16'),
  fill('#fff', 'M62 54h60v22l20 66a14 14 0 0 1-13 18H65a14 14 0 0 1-13-18l20-66z', 0.85),
  solid(COFFEE, 'M65 112h64l9 31a10 10 0 0 1-10 13H66a10 10 0 0 1-10-13z'),
  fill(oak, 'M65 112h64l1.5 5h-67z'),
  box(base, 69, 70, 56, 11),
  line(base, 1.5, 'M106 92h10m-6 10h9'),
  line('#ffffff80', 3.5, 'm72 124-6 20'),
];

const bag = ({ base, dark }: Tones): string[] => [
  solid(base, 'M68 50h64l4 26 4 80a4 4 0 0 1-4 4H64a4 4 0 0 1-4-4l4-80z', 126),
  box(dark, 66, 44, 68, 12),
  box(CREAM, 75, 82, 46, 58, 3),
  oval(COFFEE, 98, 103, 9, 12),
  line(CREAM, 1.8, 'M99 92c-6 8 4 13-2 22'),
  line(dark, 2, 'M85 124h26m-21 7h16'),
  oval(COFFEE, 150, 157, 6, 4),
  oval(COFFEE, 46, 158, 6, 4),
];

export const COFFEE_ART = {
  kettle,
  dripper,
  carafe,
  bag,
  grinder: ({ base, dark, light }: Tones) => [
    line(steel, 4, 'M94 62V52h26l12-6h16'),
    oval(oak, 150, 37, 9, 10),
    solid(base, 'M72 68h44v86a6 6 0 0 1-6 6H78a6 6 0 0 1-6-6z', 104),
    box(steel, 70, 60, 48, 10, 3),
    box(dark, 72, 86, 44, 26, 0),
    line(light, 1, 'M78 89v20m8-20v20m8-20v20m8-20v20m8-20v20'),
    box(oak, 71, 124, 46, 5, 1),
  ],
  scale: (tones: Tones) => [
    place(dripper(tonesOf('oat')), 102, 126, 0.68),
    box(tones.light, 46, 126, 108, 7, 3),
    solid(tones.base, 'M46 134h108l6 20a5 5 0 0 1-5 6H45a5 5 0 0 1-5-6z', 140),
    line(CREAM, 1.8, 'M88 142v11m11-11h-6v5h6v6h-6m12-11h6v11h-6z'),
    oval(tones.light, 58, 148, 3),
  ],
  filters: ({ base, dark }: Tones) => [
    fill('#efe3cb', 'M100 150 48 72q36-28 76-22z'),
    fill(CREAM, 'M100 150 72 56q44-8 82 18z'),
    line(oat, 1, 'm100 146 48-72'),
    solid(base, 'M58 108h24l18 14 18-14h24v48a4 4 0 0 1-4 4H62a4 4 0 0 1-4-4z', 126),
    line(dark, 2.5, 'M84 138h32m-25 8h18'),
  ],
  press: ({ base, dark }: Tones) => [
    line(ink, 7, 'M126 84h14a8 8 0 0 1 8 8v34a8 8 0 0 1-8 8h-14'),
    fill('#fff', 'M60 68h68v88H66V76z', 0.85),
    solid(COFFEE, 'M69 102h56v52H69z'),
    line(steel, 3, 'M97 44v56m-26 0h52'),
    solid(base, 'M64 70c4-16 62-16 66 0zm0 10h66v6H64zm0 66h66v14H64z'),
    oval(dark, 97, 40, 7),
  ],
  moka: ({ base, light }: Tones) => [
    line(ink, 8, 'M128 70h16q6 0 7 8l2 24'),
    solid(base, 'M52 66h80l-13 46H77l-9-30zm12 0 34-14 34 14z', 108),
    solid(steel, 'M77 118h42l13 42H64z', 108),
    box(ink, 76, 110, 44, 9),
    line(light, 2, 'm84 72 4 32'),
    box(ink, 93, 42, 10, 12, 4),
  ],
  tin: ({ base, dark, light }: Tones) => [
    solid(base, 'M66 72h68v82a6 6 0 0 1-6 6H72a6 6 0 0 1-6-6z', 120),
    solid(oak, 'M67 58h66a4 4 0 0 1 4 4v12H63V62a4 4 0 0 1 4-4z', 120),
    line(light, 3, 'M74 84v64'),
    oval(CREAM, 100, 114, 17),
    fill(dark, 'M92 122c-2-12 6-17 17-17 0 12-6 18-17 17z'),
  ],
  jar: ({ base, light }: Tones) => [
    solid(base, 'M76 82h48c12 6 14 14 14 24v42a12 12 0 0 1-12 12H74a12 12 0 0 1-12-12v-42c0-10 2-18 14-24z', 122),
    box(ink, 72, 68, 56, 15, 4),
    line(light, 3.5, 'M70 104v40'),
    box(CREAM, 80, 108, 40, 32, 4),
    fill(base, 'm100 114 9 5v10l-9 5-9-5v-10z'),
  ],
  bottle: ({ base, light }: Tones) => [
    box(oat, 93, 36, 14, 14, 3),
    solid(base, 'M91 48h18v24c0 12 17 14 17 32v48a8 8 0 0 1-8 8H82a8 8 0 0 1-8-8v-48c0-18 17-20 17-32z', 112),
    box(CREAM, 74, 112, 52, 30, 0),
    line(light, 3, 'M81 104c1-8 7-11 11-17'),
    line(base, 2.5, 'M88 123h24m-19 8h14'),
  ],
  kit: (tones: Tones) => [
    place(kettle(tones), 128, 158, 0.72),
    place(carafe(tonesOf('sky')), 54, 162, 0.56),
    place(dripper(tonesOf('clay')), 53, 104, 0.46),
  ],
  set: (tones: Tones) => [
    place(bag(tonesOf('ochre')), 132, 158, 0.72),
    place(carafe(tonesOf('sky')), 70, 162, 0.62),
    place(dripper(tones), 69, 98, 0.5),
    steam(62, 44),
  ],
};

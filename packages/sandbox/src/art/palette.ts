export const COLORS = {
  fern: '#35604b',
  sage: '#8fa888',
  clay: '#c4623c',
  ink: '#303a4c',
  sky: '#6f9bb3',
  ochre: '#d9a03f',
  rose: '#d4928a',
  plum: '#7a4660',
  oat: '#c9b28c',
  oak: '#b27a48',
  steel: '#a5adb3',
};

export type ColorName = keyof typeof COLORS;

export const CREAM = '#fffaf0';
export const COFFEE = '#55301b';

/** A colour with its shade and its highlight. */
export interface Tones {
  base: string;
  dark: string;
  light: string;
}

export function mix(from: string, to: string, share: number): string {
  const channel = (hex: string, index: number): number => parseInt(hex.slice(index, index + 2), 16);
  const mixed = [1, 3, 5].map((index) => Math.round(channel(from, index) * (1 - share) + channel(to, index) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export function tonesOf(name: ColorName): Tones {
  const base = COLORS[name];
  return { base, dark: mix(base, '#1c1410', 0.24), light: mix(base, '#ffffff', 0.34) };
}

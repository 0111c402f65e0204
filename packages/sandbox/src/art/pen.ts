// Drawings are 200 by 200, and stand on the line y = 160.

export const fill = (color: string, path: string, opacity = 1): string =>
  `<path fill="${color}" opacity="${opacity}" d="${path}"/>`;

export const line = (color: string, width: number, path: string): string =>
  `<path fill="none" stroke="${color}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round" d="${path}"/>`;

export const box = (color: string, x: number, y: number, width: number, height: number, radius = 2): string =>
  `<rect fill="${color}" x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}"/>`;

export const oval = (color: string, x: number, y: number, rx: number, ry = rx): string =>
  `<ellipse fill="${color}" cx="${x}" cy="${y}" rx="${rx}" ry="${ry}"/>`;

/** A body lit from the left: the same outline again, in shade to the right of `shadeFrom`. */
export const solid = (color: string, path: string, shadeFrom = 116): string =>
  `${fill(color, path)}<svg x="${shadeFrom}" width="200" height="200" viewBox="${shadeFrom} 0 200 200">${fill('#1c1410', path, 0.16)}</svg>`;

/** Scales a drawing about its foot, and stands it at `x`, `y`. */
export const place = (parts: string[], x: number, y: number, scale: number): string =>
  `<g transform="translate(${x} ${y}) scale(${scale}) translate(-100 -160)">${parts.join('')}</g>`;

export const steam = (x: number, y: number): string =>
  line('#fff', 3, `M${x} ${y}c-7-9 7-13 0-23m14 23c-7-9 7-13 0-23`);

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Desktop } from '../desktop';

/** Give an element an outline of this colour to measure it. */
export const FRAME = '#ff00ff';

/**
 * How many pixels on the screen inside the outline are darker than `limit`, of 255. It reads the
 * display's own file, since WebKit's screenshots can hang.
 */
export function inkBelow(limit: number, desktop: Desktop) {
  const dump = readFileSync(join(desktop.home, 'Xvfb_screen0'));
  // The header of an X window dump, then a palette, then rows of four bytes a pixel.
  const [header, width, height, stride, colours] = [0, 16, 20, 48, 76].map((at) =>
    dump.readUInt32BE(at),
  ) as [number, number, number, number, number];
  const start = header + colours * 12;
  const frame = parseInt(FRAME.slice(1), 16);

  let count = 0;
  for (let y = 0; y < height; y++) {
    const row = Array.from({ length: width }, (_, x) =>
      dump.readUIntLE(start + y * stride + x * 4, 3),
    );
    for (const pixel of row.slice(row.indexOf(frame) + 1, row.lastIndexOf(frame) + 1)) {
      if (pixel !== frame && ((pixel >> 8) & 255) < limit) count++;
    }
  }
  return count;
}

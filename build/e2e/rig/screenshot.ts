// What is really on an X screen, whichever programs drew it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import type { Point, Touchscreen } from './touchscreen';

/** xwd fails if a window closes while it is looking, so it gets a few tries. */
function dump(display: string, tries = 5): Buffer {
  try {
    return execFileSync('xwd', ['-root', '-silent', '-display', display], { maxBuffer: 1 << 26, stdio: 'pipe' });
  } catch (error) {
    if (tries === 1) throw error;
    return dump(display, tries - 1);
  }
}

export class Screenshot {
  private readonly dump: Buffer;

  constructor(screen: Touchscreen) {
    this.dump = dump(screen.display);
  }

  /** The colour of a pixel, as #rrggbb. */
  at(point: Point): string {
    return `#${this.rgb(point).toString(16).padStart(6, '0')}`;
  }

  rgb({ x, y }: Point): number {
    const field = (index: number): number => this.dump.readUInt32BE(4 * index);
    const [header, bitsPerPixel, bytesPerLine, colours] = [field(0), field(11), field(12), field(19)];
    const start = header + 12 * colours + y * bytesPerLine + (x * bitsPerPixel) / 8;
    return this.dump.readUIntLE(start, 3);
  }

  /** With PAWPASS_SHOTS set to a folder, keeps the picture there. */
  keep(name: string): void {
    const folder = process.env.PAWPASS_SHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/${name}.xwd`, this.dump);
  }
}

// Draws content/art/ from the catalogues in content/ and the pinned art packages.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Resvg } from '@resvg/resvg-js';
import { backdropSvg } from './backdrop';
import { type Face, faceSvg } from './face';
import { notoSvg } from './noto';

const pictureSize = 256;
const faceSize = 320;
const backdropWidth = 1400;
const appIconSize = 512;
const windowIconSize = 64;

const content = fileURLToPath(new URL('../../content', import.meta.url));

interface Picture {
  id: string;
  icon: string;
}

/** File contents by path under content/art/. */
type Files = Map<string, string | Buffer>;

function png(svg: string, size: number): Buffer {
  return new Resvg(svg, {
    fitTo: { mode: 'width', value: size },
    // Nothing has text, and scanning the fonts costs more than the drawing.
    font: { loadSystemFonts: false },
  })
    .render()
    .asPng();
}

function appIconSvg(): string {
  const paws = notoSvg('paw-prints')
    .replace(/fill="#\w+"/g, `fill="#5d3a1e"`)
    .replace('<svg ', `<svg x="76" y="76" width="360" height="360" `);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 512 512">
    <linearGradient id="warm" x2="0" y2="1">
      <stop stop-color="#ffd875"/><stop offset="1" stop-color="#ffa94d"/>
    </linearGradient>
    <rect x="16" y="16" width="480" height="480" rx="108" fill="url(#warm)"/>
    ${paws}
  </svg>`;
}

/** A round picture that shows against any game. */
function overSvg(icon: string, ring: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">
    <circle cx="50" cy="50" r="47" fill="#fffdf8" stroke="${ring}" stroke-width="6"/>
    ${notoSvg(icon).replace('<svg ', `<svg x="19" y="17" width="62" height="62" `)}
  </svg>`;
}

function reason(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Visits each entry of a catalogue, and names the catalogue in any error. */
function each<Entry>(catalogue: string, visit: (entry: Entry) => void): void {
  try {
    const text = readFileSync(join(content, catalogue), 'utf8');
    (JSON.parse(text) as Entry[]).forEach(visit);
  } catch (cause) {
    throw new Error(`content/${catalogue}: ${reason(cause)}`, { cause });
  }
}

function draw(): Files {
  const files: Files = new Map();
  const add = (path: string, data: string | Buffer): void => {
    if (files.has(path)) {
      throw new Error(`two entries would write ${path}. Keep only one.`);
    }
    files.set(path, data);
  };

  each<string>('icons.json', (name) => add(`icons/${name}.svg`, notoSvg(name)));
  each<Picture>('animals.json', ({ id, icon }) => {
    const svg = notoSvg(icon);
    add(`animals/${id}.svg`, svg);
    add(`animals/${id}.png`, png(svg, pictureSize));
    // For a full class on a small screen.
    add(`animals/small/${id}.png`, png(svg, pictureSize * 0.375));
  });
  each<Picture>('objects.json', ({ id, icon }) => add(`objects/${id}.png`, png(notoSvg(icon), pictureSize)));
  each<Face>('faces.json', (face) => add(`faces/${face.id}.png`, png(faceSvg(face), faceSize)));
  each<{ id: string }>('scenes.json', ({ id }) => add(`scenes/${id}.png`, png(backdropSvg(id), backdropWidth)));
  // PDFs need the typeface as one TrueType file.
  add('andika.ttf', readFileSync(new URL(import.meta.resolve('@expo-google-fonts/andika/Andika_400Regular.ttf'))));
  add('over/house.png', png(overSvg('house', '#17727a'), pictureSize));
  add('over/alarm-clock.png', png(overSvg('alarm-clock', '#d99e1c'), appIconSize));
  add('app.png', png(appIconSvg(), appIconSize));
  // The window's, which is decoded and sent to the window manager before anything is shown.
  add('app-window.png', png(appIconSvg(), windowIconSize));
  // The largest that a Windows icon can hold.
  add('app-small.png', png(appIconSvg(), pictureSize));
  return files;
}

function replaceArt(files: Files): void {
  const art = join(content, 'art');
  rmSync(art, { recursive: true, force: true });
  for (const [path, data] of files) {
    const file = join(art, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, data);
  }
}

try {
  // Drawing comes first so that a bad entry leaves the last good art in place.
  const files = draw();
  replaceArt(files);
  console.log(`Drew ${files.size} files in content/art.`);
} catch (error) {
  console.error(reason(error));
  process.exitCode = 1;
}

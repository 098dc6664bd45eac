// The backdrops of scenes.json. Each has three bands, like the layout that stands on it, and is twice as wide
// as it is high, so that any grid shows its middle unstretched. They stay pale, to keep the objects in front.

const WIDTH = 1600;
const HEIGHT = 800;
/** Where the top band and the middle band end. */
const FAR = 280;
const NEAR = 530;

const times = (count: number, draw: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => draw(i)).join('');

const band = (top: number, bottom: number, fill: string): string =>
  `<rect y="${top}" width="${WIDTH}" height="${bottom - top}" fill="${fill}"/>`;

const sky = (top: string, bottom: string): string =>
  `<linearGradient id="sky" x2="0" y2="1"><stop stop-color="${top}"/><stop offset="1" stop-color="${bottom}"/></linearGradient>` +
  band(0, FAR + 80, 'url(#sky)');

/** Fills from a rolling line down to the bottom. */
function rolling(y: number, height: number, length: number, fill: string, shift = 0): string {
  const humps = times(Math.ceil(WIDTH / length) + 2, () => `t${length} 0`);
  return `<path d="M${-shift} ${y}q${length / 2} ${-2 * height} ${length} 0${humps}V${HEIGHT}H${-shift}z" fill="${fill}"/>`;
}

/** Spreads marks evenly, but not in lines, between two heights. */
const scatter = (count: number, top: number, bottom: number, mark: (i: number) => string): string =>
  times(count, (i) => {
    const [x, y] = [((i * 0.7549) % 1) * WIDTH, top + ((i * 0.5698) % 1) * (bottom - top)];
    return `<g transform="translate(${x} ${y}) scale(${0.7 + (i % 4) * 0.2})">${mark(i)}</g>`;
  });

const stroke = (path: string, colour: string, width: number): string =>
  `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round"/>`;
const dot = (radius: number, fill: string): string => `<circle r="${radius}" fill="${fill}"/>`;
const bright = (i: number): string => ['#ff9d8a', '#ffd875', '#8fd3c7', '#c9b3f0', '#fff'][i % 5] ?? '';

const wisps = scatter(16, 20, FAR - 40, () => stroke('M-50 0h100M-20 16h110', '#ffffff70', 18));
const day = sky('#9fd8f5', '#e6f7fb') + wisps;
const stars = scatter(130, 0, FAR, () => dot(2, '#fff9'));
const grass = (top: number, bottom: number): string =>
  scatter(70, top, bottom, () => stroke('M-8-9L-3 0M0-13V0M8-9L3 0', '#7dba62', 3));
const bushes = (y: number, fill: string): string =>
  times(28, (i) => `<circle cx="${i * 60}" cy="${y + ((i * 7) % 3) * 9}" r="${38 + (i % 3) * 7}" fill="${fill}"/>`);
const peaks = (y: number, fill: string, shift: number): string =>
  `<path d="M${-shift} ${y}${times(8, (i) => `l130 ${-90 - (i % 3) * 25}l130 ${90 + (i % 3) * 25}`)}V${HEIGHT}H0z" fill="${fill}"/>`;
const bunting = (y: number): string =>
  stroke(`M0 ${y}H${WIDTH}`, '#fff', 3) +
  times(40, (i) => `<path d="M${i * 40 + 4} ${y}h32l-16 28z" fill="${bright(i)}"/>`);

const BACKDROPS: Record<string, string[]> = {
  seaside: [
    day,
    rolling(FAR, 4, 60, '#8fd6ec'),
    rolling(FAR + 80, 7, 80, '#79cbe6', 30),
    rolling(FAR + 160, 8, 100, '#8adbe3', 70),
    scatter(40, FAR + 20, NEAR - 30, () => stroke('M-20 0q10-9 20 0q10-9 20 0', '#fff9', 3)),
    rolling(NEAR - 16, 12, 150, '#fff', 20),
    rolling(NEAR, 12, 170, '#fbe7b2', 50),
    scatter(120, NEAR + 25, HEIGHT, () => dot(2.5, '#e6c784')),
  ],
  farm: [
    day,
    rolling(FAR + 10, 30, 420, '#eee39a', 260),
    rolling(FAR + 50, 26, 520, '#c3e59b', 20),
    grass(FAR + 90, NEAR - 30),
    stroke(`M0 ${NEAR - 36}H${WIDTH}M0 ${NEAR - 16}H${WIDTH}`, '#fffaf0', 7),
    times(34, (i) => stroke(`M${i * 48} ${NEAR - 50}v54`, '#fffaf0', 10)),
    rolling(NEAR, 4, 200, '#d9b48a'),
    times(5, (i) => rolling(NEAR + 40 + i * 50, 5, 180, i % 2 ? '#d9b48a' : '#cfa678', i * 50)),
  ],
  town: [
    day,
    times(20, (i) => {
      const top = FAR - 45 + ((i * 5) % 4) * 20;
      const windows = times(6, (n) =>
        stroke(`M${i * 80 + 22 + (n % 2) * 28} ${top + 20 + (n >> 1) * 28}h8`, '#fff9', 10),
      );
      return `<rect x="${i * 80}" y="${top}" width="82" height="200" fill="${i % 2 ? '#cfe0ee' : '#dcdcf0'}"/>${windows}`;
    }),
    bushes(FAR + 110, '#b4dc9c'),
    band(FAR + 110, NEAR, '#cdeab0'),
    band(NEAR - 36, NEAR, '#efe8da'),
    band(NEAR, HEIGHT, '#b9bfc8'),
    times(16, (i) => stroke(`M${i * 100 + 20} 668h55`, '#fff', 8)),
  ],
  picnic: [
    day,
    bushes(FAR + 10, '#a5d493'),
    rolling(FAR + 30, 12, 460, '#c9eaa4', 100),
    grass(FAR + 60, NEAR),
    scatter(40, FAR + 70, NEAR, (i) => dot(5, bright(i))),
    band(NEAR, HEIGHT, '#fffaf3'),
    times(18, (i) => `<rect x="${i * 90}" y="${NEAR}" width="45" height="${HEIGHT}" fill="#f58b8b30"/>`),
    times(3, (i) => band(NEAR + i * 90, NEAR + i * 90 + 45, '#f58b8b30')),
  ],
  snow: [
    sky('#6a7fc4', '#c2cdf0'),
    stars,
    peaks(FAR + 70, '#dde4f8', 60),
    rolling(FAR + 80, 20, 380, '#eaf1fc', 140),
    rolling(NEAR - 10, 18, 480, '#d5e6f7', 300),
    rolling(NEAR + 10, 20, 560, '#fff', 60),
    scatter(26, NEAR + 50, HEIGHT, () => stroke('M-30 0q30-12 60 0', '#d5e6f7', 4)),
    scatter(90, 0, NEAR, () => dot(4, '#fffc')),
  ],
  space: [
    sky('#54499c', '#9c86d0'),
    stars,
    peaks(FAR + 80, '#c5b6e2', 170),
    rolling(FAR + 60, 14, 330, '#ddd5ec'),
    rolling(NEAR, 16, 420, '#ece8f3', 200),
    scatter(
      26,
      FAR + 100,
      HEIGHT,
      () => '<ellipse rx="38" ry="12" fill="#bfb3d8"/><ellipse cy="3" rx="32" ry="9" fill="#d5cce7"/>',
    ),
  ],
  playroom: [
    band(0, HEIGHT, '#fff1d0'),
    times(20, (i) => `<rect x="${i * 80}" width="40" height="${NEAR}" fill="#ffe8b8"/>`),
    bunting(0),
    band(FAR - 8, FAR + 6, '#dcae78'),
    band(FAR + 6, NEAR, '#d5ecea'),
    band(NEAR - 50, NEAR - 32, '#fff'),
    band(NEAR - 32, HEIGHT, '#ecc99a'),
    times(6, (i) => band(NEAR + 14 + i * 48, NEAR + 16 + i * 48, '#d9b07a')),
    times(
      4,
      (i) =>
        `<ellipse cx="800" cy="670" rx="${500 - i * 95}" ry="${120 - i * 25}" fill="${i % 2 ? '#fdeef0' : '#f8d3d8'}"/>`,
    ),
  ],
  funfair: [
    sky('#7c70c4', '#ffcfb0'),
    stars,
    bushes(FAR + 30, '#a9bfa8'),
    rolling(FAR + 50, 10, 400, '#c6e2ae'),
    grass(FAR + 80, NEAR - 20),
    times(
      20,
      (i) => `<rect x="${i * 80}" y="${NEAR}" width="80" height="${HEIGHT}" fill="${i % 2 ? '#fffaf0' : '#ffdcd4'}"/>`,
    ),
    bunting(NEAR),
  ],
};

export function backdropSvg(id: string): string {
  const layers = BACKDROPS[id];
  if (!layers) throw new Error(`no backdrop is called "${id}". Draw one in build/content/backdrop.ts.`);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}">${layers.join('')}</svg>`;
}

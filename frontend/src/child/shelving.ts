/** More than this many on one page would be too small for a finger at 1024x600. */
export const GAMES_PER_PAGE = 20;

export const LARGE_GAMES_PER_PAGE = 6;

// In rem.
const LARGEST = { width: 23, height: 22 };
export const GAP = 1.1;
export const PLANK = 1.7;

export interface Shelving<T> {
  /** The size of one game, in rem. */
  width: number;
  height: number;
  /** Each page is a list of shelves, from the top. */
  pages: T[][][];
}

/** Splits into parts whose lengths differ by at most one, the longer ones first. */
function deal<T>(items: T[], parts: number): T[][] {
  const start = (part: number): number =>
    part * Math.floor(items.length / parts) + Math.min(part, items.length % parts);
  return Array.from({ length: parts }, (_, part) => items.slice(start(part), start(part + 1))).filter(
    (part) => part.length > 0,
  );
}

/** Stands games on as many shelves as makes them largest in a space of `width` by `height` rem. */
export function shelve<T>(games: T[], width: number, height: number, perPage = GAMES_PER_PAGE): Shelving<T> {
  const pages = deal(games, Math.ceil(games.length / perPage));
  const count = pages[0]?.length ?? 0;
  let best = { rows: 1, width: 0, height: 0 };
  for (let rows = 1; rows <= count; rows++) {
    const across = Math.min(LARGEST.width, (width - GAP) / Math.ceil(count / rows) - GAP);
    const down = Math.min(LARGEST.height, height / rows - PLANK - GAP / 2);
    const size = { rows, width: Math.min(across, down * 1.25), height: Math.min(down, across * 1.1) };
    if (size.width * size.height > best.width * best.height && size.height > 0) best = size;
  }
  return { width: best.width, height: best.height, pages: pages.map((page) => deal(page, best.rows)) };
}

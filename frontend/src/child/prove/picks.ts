export interface Pick {
  id: string;
  page: number;
}

/** Adds a pick. A repeat never counts, and where each page gives one pick, a second replaces the first. */
export function addPick(picks: Pick[], pick: Pick, onePerPage: boolean): Pick[] {
  if (picks.some(({ id }) => id === pick.id)) return picks;
  return [...picks.filter(({ page }) => !onePerPage || page !== pick.page), pick];
}

/** The next page that still needs a pick, or the current one if none does. */
export function nextOpenPage(picks: Pick[], current: number, count: number): number {
  for (let step = 1; step < count; step++) {
    const page = (current + step) % count;
    if (!picks.some((pick) => pick.page === page)) return page;
  }
  return current;
}

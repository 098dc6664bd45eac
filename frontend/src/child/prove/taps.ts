export interface Rules {
  pick: number;
  ordered?: boolean;
  repeats?: boolean;
}

/** The tiles that training points to now: in a sequence, only the next. */
export function hinted(hints: string[], picks: string[], ordered = false): string[] {
  return ordered ? hints.slice(picks.length, picks.length + 1) : hints.filter((id) => !picks.includes(id));
}

/** Adds a tap, or returns the same picks if it does not count. */
export function addTap(picks: string[], id: string, rules: Rules, hints?: string[]): string[] {
  const counts =
    picks.length < rules.pick &&
    (rules.repeats === true || !picks.includes(id)) &&
    (!hints || hinted(hints, picks, rules.ordered).includes(id));
  return counts ? [...picks, id] : picks;
}

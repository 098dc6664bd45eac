// Go writes English, and some of it is stored. This matches it against the formats that it was made from.
import type { Messages } from './catalogues';

const VERB = /%[-+# \d.]*[a-z]/g;

interface Format {
  pattern: RegExp;
  translation: string;
}

const RANDOM_ID_LENGTH = 16;

const compiled = new WeakMap<object, Format[]>();

function patternOf(format: string): RegExp {
  const value = (verb: string): string => ({ d: '(-?\\d+)', q: '("(?:[^"\\\\]|\\\\.)*")' })[verb.slice(-1)] ?? '(.*?)';
  const verbs = format.match(VERB) ?? [];
  const pieces = format.split(VERB).map((text, i) => {
    const verb = verbs[i];
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') + (verb ? value(verb) : '');
  });
  return new RegExp(`^${pieces.join('')}$`, 's');
}

/** Those with the most words of their own come first, so that "%s: %s" is the last to be tried. */
function formatsOf(group: Record<string, string>): Format[] {
  const wording = (format: string): number => format.replace(VERB, '').length;
  const formats =
    compiled.get(group) ??
    Object.entries(group)
      .sort(([a], [b]) => wording(b) - wording(a))
      .map(([format, translation]) => ({ pattern: patternOf(format), translation }));
  compiled.set(group, formats);
  return formats;
}

/**
 * In a translation, {1} is the format's first value as it stands, which keeps names as they were typed,
 * and {1:group} translates it by that group. What matches nothing stays English.
 */
export function translate(messages: Messages, text: string, group = 'message'): string {
  if (text.includes('\n')) return text.replace(/.+/g, (line) => translate(messages, line, group));
  for (const { pattern, translation } of formatsOf(messages[group] ?? {})) {
    const values = pattern.exec(text);
    if (!values) continue;
    return translation.replace(/\{(\d+)(?::(\w+))?\}/g, (_, number: string, inner?: string) => {
      const value = values[Number(number)] ?? '';
      return inner ? translate(messages, value, inner) : value;
    });
  }
  return text;
}

/** The fields of the API's replies that hold Go's English, each with its group of formats. */
const FIELDS: Partial<Record<string, string>> = {
  because: 'message',
  doubt: 'message',
  gameTrouble: 'message',
  message: 'message',
  note: 'message',
  problem: 'message',
  problems: 'message',
  why: 'message',
  by: 'by',
  game: 'game',
  who: 'who',
};

function groupOf(field: string, holder: Record<string, unknown>): string | undefined {
  if (field === 'text' && 'rule' in holder) return 'rule';
  // A child or a class, which could be called anything, has a long random id.
  if (field === 'name' && typeof holder.id === 'string' && holder.id.length < RANDOM_ID_LENGTH) return 'game';
  return FIELDS[field];
}

/** Reads a reply, with games' names in the language of the screen and all else in the grown-ups'. */
export function readReply(json: string, adults: Messages, screen: Messages): unknown {
  if (!adults.message && !screen.message) return JSON.parse(json);
  return JSON.parse(json, function (this: Record<string, unknown>, field, value: unknown) {
    const group = groupOf(field, this);
    if (!group) return value;
    const one = (text: unknown): unknown =>
      typeof text === 'string' ? translate(group === 'game' ? screen : adults, text, group) : text;
    return Array.isArray(value) ? value.map(one) : one(value);
  });
}

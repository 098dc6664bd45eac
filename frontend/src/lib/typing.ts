export type TextField = HTMLInputElement | HTMLTextAreaElement;

export const LAYERS = {
  letters: ['1234567890', 'qwertyuiop', "asdfghjkl'", 'zxcvbnm-.'],
  accents: ['áàâäãåæçćč', 'éèêëęíìîïı', 'óòôöõøúùûü', 'ñńłğşšžßİ'],
  symbols: ['1234567890', ':/@_?&=#%+', '!"()*;~[]$', ',<>\\^|{}.'],
};

/** Whether the next letter starts a word. */
export function startsWord(textBefore: string): boolean {
  return /(^|[\s-])$/.test(textBefore);
}

/** Where a backspace starts deleting: one whole character back, even if that is two code units. */
export function eraseFrom(text: string, start: number, end: number): number {
  return start === end ? start - (Array.from(text.slice(0, start)).at(-1)?.length ?? 0) : start;
}

/** Types into a field as a real key would. With no text, it is a backspace. */
export function type(field: TextField, text: string): void {
  const start = field.selectionStart ?? field.value.length;
  const end = field.selectionEnd ?? start;
  field.setRangeText(text, text ? start : eraseFrom(field.value, start, end), end, 'end');
  if (field.selectionEnd === field.value.length) field.scrollTo(field.scrollWidth, field.scrollHeight);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

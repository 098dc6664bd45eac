// The browser's own speech, for words that have no recording.
import { after, sleep } from './time';

const VOICES_MS = 300;

let listed: Promise<unknown> | undefined;
let finish: (() => void) | undefined;

/** About how long words take to say, or to read. */
export const timeToSay = (words: string): number => 1000 + 70 * words.length;

/** A remote voice would send the words away. */
export async function localVoice(tag: string): Promise<SpeechSynthesisVoice | undefined> {
  if (!('speechSynthesis' in globalThis)) return undefined;
  // Chromium starts to list its voices only when it is first asked.
  await (listed ??= sleep(speechSynthesis.getVoices().length > 0 ? 0 : VOICES_MS));
  const base = (of: string): string | undefined => of.split(/[-_]/)[0];
  const voices = speechSynthesis.getVoices().filter((voice) => voice.localService && base(voice.lang) === base(tag));
  return voices.find((voice) => voice.lang === tag) ?? voices[0];
}

/** Resolves when the words end or are stopped, and rejects if the voice fails. */
export function speakWith(voice: SpeechSynthesisVoice, words: string): Promise<void> {
  return new Promise((resolve, reject) => {
    // A tablet with no sound sends no event.
    const cancel = after(2 * timeToSay(words), resolve);
    const end = (): void => {
      cancel();
      resolve();
    };
    finish = end;
    const onerror = (event: SpeechSynthesisErrorEvent): void => reject(new Error(event.error));
    const utterance = new SpeechSynthesisUtterance(words);
    speechSynthesis.speak(Object.assign(utterance, { voice, lang: voice.lang, rate: 0.9, onend: end, onerror }));
  });
}

export function stopSpeaking(): void {
  if (!finish) return;
  finish();
  finish = undefined;
  speechSynthesis.cancel();
}

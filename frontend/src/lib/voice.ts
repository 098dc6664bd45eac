// An audio element cannot play from the wails:// scheme, so everything goes through WebAudio.
import { request, urlOf } from './api';
import { clipOf, wordsOf, type Clip } from './clips';
import { language } from './language.svelte';
import { localVoice, speakWith, stopSpeaking, timeToSay } from './speech';
import { after, sleep } from './time';

export type { Clip };

/** A running context costs power even in silence. */
const REST_AFTER_MS = 4000;
const NOTES = { step: [330], tap: [660], back: [440], right: [523, 659, 784], cheer: [523, 659, 784, 1047] };

let context: AudioContext | undefined;
let playing: AudioBufferSourceNode | undefined;
let turn = 0;
let cancelRest: (() => void) | undefined;
let saying: string | undefined;
const listeners = new Set<(words: string | undefined) => void>();

/** Tells of the words being said, and of undefined when they end. Words that cannot be voiced are told too. */
export function onSpeech(listener: (words: string | undefined) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function tell(words: string | undefined): void {
  if (words === saying) return;
  saying = words;
  // Not at once, or an effect that speaks would come to depend on what its listeners read.
  queueMicrotask(() => listeners.forEach((listener) => listener(words)));
}

function wake(forMs: number): AudioContext {
  const audio = (context ??= new AudioContext());
  if (audio.state !== 'running') void audio.resume();
  cancelRest?.();
  cancelRest = after(forMs + REST_AFTER_MS, () => void audio.suspend());
  return audio;
}

async function play(response: Response, myTurn: number): Promise<void> {
  const buffer = await wake(0).decodeAudioData(await response.arrayBuffer());
  if (myTurn !== turn) return;
  const audio = wake(buffer.duration * 1000);
  release();
  playing = new AudioBufferSourceNode(audio, { buffer });
  playing.connect(audio.destination);
  playing.start();
  // Not the ended event, which never comes on a tablet with no sound.
  await new Promise((resolve) => setTimeout(resolve, buffer.duration * 1000 + 150));
}

function release(): void {
  if (playing) {
    playing.stop();
    // With no sound device a node never ends, and would keep its decoded clip for ever.
    playing.disconnect();
    playing.buffer = null;
  }
  playing = undefined;
}

export function hush(): void {
  turn++;
  release();
  stopSpeaking();
  tell(undefined);
}

async function speak(words: string, tag: string, myTurn: number): Promise<void> {
  const voice = await localVoice(tag);
  if (myTurn !== turn) return;
  const system = async (): Promise<void> =>
    play(await request(urlOf('/speech', {}), 'POST', JSON.stringify({ language: tag, words })), myTurn);
  return voice ? speakWith(voice, words).catch(system) : system();
}

/** The school's recording, else ours, else the device's speech, else time to read the caption. */
async function utter(words: string, clip: Clip | undefined, myTurn: number): Promise<void> {
  if (myTurn !== turn) return;
  const { tag, translated, spoken, recorded } = language();
  const own = clip && !translated ? spoken[clip] : undefined;
  const inEnglish = !translated && !own;
  tell(own ?? words);
  const schools = async (line: Clip): Promise<void> =>
    play(await request(urlOf('/voices/{tag}/{line}', { path: { tag, line } })), myTurn);
  const ways = [
    clip && recorded.includes(clip) && (() => schools(clip)),
    clip && inEnglish && (async () => play(await fetch(`/voice/en/${clip}.opus`), myTurn)),
    () => speak(own ?? words, inEnglish ? 'en' : tag, myTurn),
    () => sleep(timeToSay(words)),
  ];
  for (const way of ways) {
    try {
      if (way && myTurn === turn) return await way();
    } catch {
      // The next way may work.
    }
  }
}

async function inTurn<T>(parts: T[], each: (part: T, myTurn: number) => Promise<void>): Promise<void> {
  hush();
  const myTurn = turn;
  // The language is read after this, so that an effect does not speak again when it changes.
  await Promise.resolve();
  for (const part of parts) await each(part, myTurn).catch(() => undefined);
  if (myTurn === turn) tell(undefined);
}

/** Says clips one after another, in place of whatever was being said. No screen depends on it working. */
export function say(...clips: Clip[]): void {
  void inTurn(clips, (clip, myTurn) => utter(wordsOf(clip), clip, myTurn));
}

/** Says any words: by a recording if they have one, else by the device. Resolves once they are over. */
export function sayText(...sentences: string[]): Promise<void> {
  return inTurn(sentences, async (words, myTurn) => utter(words, await clipOf(words), myTurn));
}

/** A clip, words, or the address of a sound, which is never captioned. `begin` is called as its turn comes. */
export type Part = ({ clip: Clip } | { words: string } | { sound: string }) & { begin?: () => void };

/** Like `sayText`, with sounds among the words. */
export function perform(...parts: Part[]): Promise<void> {
  return inTurn(parts, async (part, myTurn) => {
    if (myTurn !== turn) return;
    part.begin?.();
    if ('clip' in part) return utter(wordsOf(part.clip), part.clip, myTurn);
    if ('words' in part) return utter(part.words, await clipOf(part.words), myTurn);
    tell(undefined);
    return play(await request(part.sound), myTurn);
  });
}

/** Plays a few soft notes. */
export function chime(name: keyof typeof NOTES): void {
  try {
    const audio = wake(3000);
    NOTES[name].forEach((frequency, i) => {
      const at = audio.currentTime + i * 0.11;
      const gain = new GainNode(audio, { gain: 0 });
      gain.gain.setTargetAtTime(0.12, at, 0.008);
      gain.gain.setTargetAtTime(0, at + 0.06, 0.07);
      const tone = new OscillatorNode(audio, { frequency });
      tone.connect(gain).connect(audio.destination);
      tone.start(at);
      tone.stop(at + 0.5);
      // With no sound device it never ends, and would stay in the graph.
      after(3000, () => gain.disconnect());
    });
  } catch {
    // There is no sound device.
  }
}

/** A class's own animal has no recording of its name. */
export function animalClip(animal: { id: string }): Clip {
  return animal.id.startsWith('own-') ? 'this-is-you' : `animal-${animal.id}`;
}

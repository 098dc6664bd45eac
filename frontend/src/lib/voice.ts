// An audio element cannot play from the wails:// scheme, so everything goes through WebAudio.
import { request } from './api';
import { language } from './language.svelte';
import { browserSpeech, stopBrowserSpeech } from './speech';
import { caption, t, theNameOf, type Line } from './text';
import { after, sleep } from './time';

export type Clip = Line | `animal-${string}`;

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
  stopBrowserSpeech();
  tell(undefined);
}

function wordsOf(clip: Clip): string {
  const animal = /^animal-(.+)/.exec(clip)?.[1];
  return animal ? t('you-are', { animal: theNameOf(`animals/${animal}`) }) : caption(clip as Line);
}

async function clipOf(words: string): Promise<Clip | undefined> {
  const plain = (text: string): string => text.toLowerCase().replace(/[.!?]+$/, '');
  const { default: recorded } = await import('../../../content/voice/en/rendered.json');
  return Object.entries(recorded).find(([, text]) => plain(text) === plain(words))?.[0] as Clip | undefined;
}

async function utter(words: string, clip: Clip | undefined, myTurn: number): Promise<void> {
  if (myTurn !== turn) return;
  tell(words);
  const { tag } = language();
  if (clip && tag === 'en') return play(await fetch(`/voice/en/${clip}.opus`), myTurn);
  return browserSpeech(words, tag) ?? sleep(1000 + 70 * words.length);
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
    });
  } catch {
    // There is no sound device.
  }
}

/** A class's own animal has no recording of its name. */
export function animalClip(animal: { id: string }): Clip {
  return animal.id.startsWith('own-') ? 'this-is-you' : `animal-${animal.id}`;
}

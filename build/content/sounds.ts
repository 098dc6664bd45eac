// Records content/sounds/ from sounds.json, then measures how alike the recordings are.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { correlation, fromPcm, loudness, RATE, spectrogram, toPcm } from './audio';

const SECONDS = 2;
const FADE_SECONDS = 0.25;
const LOUDNESS_DB = -23;
/** Two sounds that can share a set must correlate less than this. */
const MOST_ALIKE = 0.85;
const FONTS = ['GM', 'GS'].map((name) => `/usr/share/sounds/sf2/FluidR3_${name}.sf2`);
const DRUM_BANK = 128;

interface Sound {
  id: string;
  group: string;
  bank: number;
  program: number;
  /** Equal beats: MIDI notes joined by "+", "-" to hold and "." to rest. */
  tune: string;
}

const content = fileURLToPath(new URL('../../content', import.meta.url));
const fileOf = ({ id }: Sound): string => join(content, 'sounds', `${id}.opus`);
const run = (command: string, words: string, files: string[], input?: Buffer): Buffer =>
  execFileSync(command, [...words.split(' '), ...files], { input, stdio: 'pipe' });

/** One beat is one tick, so that every delay fits a byte. */
function midi({ bank, program, tune }: Sound): Buffer {
  const channel = bank === DRUM_BANK ? 9 : 0;
  const beats = tune.split(' ');
  const tempo = Buffer.alloc(3);
  tempo.writeUIntBE(Math.round(((SECONDS - FADE_SECONDS / 2) * 1e6) / beats.length), 0, 3);
  const track = [0, 0xff, 0x51, 3, ...tempo, 0, 0xb0 + channel, 0, bank % DRUM_BANK, 0, 0xc0 + channel, program];
  let held: number[] = [];
  for (const beat of [...beats, '.']) {
    if (beat !== '-') {
      track.push(...held.flatMap((note) => [0, 0x80 + channel, note, 0]));
      held = beat === '.' ? [] : beat.split('+').map(Number);
      track.push(...held.flatMap((note) => [0, 0x90 + channel, note, 100]));
    }
    // An empty text event carries the wait.
    track.push(1, 0xff, 1, 0);
  }
  track.push(2, 0xff, 0x2f, 0);
  const length = Buffer.alloc(4);
  length.writeUInt32BE(track.length);
  return Buffer.concat([Buffer.from('MThd\0\0\0\x06\0\0\0\x01\0\x01MTrk'), length, Buffer.from(track)]);
}

function record(sound: Sound, scratch: string): void {
  const [score, take] = [join(scratch, 'score.mid'), join(scratch, 'take.raw')];
  writeFileSync(score, midi(sound));
  const options = `-ni -R 0 -C 0 -g 0.8 -r ${RATE} -T raw -O s16 -E little -o synth.dynamic-sample-loading=1 -F`;
  run('fluidsynth', options, [take, ...FONTS, score]);
  const stereo = fromPcm(readFileSync(take));
  const samples = Array.from({ length: SECONDS * RATE }, (_, i) => {
    const fade = Math.min(1, (SECONDS - i / RATE) / FADE_SECONDS);
    return fade * ((stereo[2 * i] ?? 0) + (stereo[2 * i + 1] ?? 0));
  });
  const gain = 10 ** ((LOUDNESS_DB - loudness(samples)) / 20);
  // A constant bit rate and no tags leave nothing but the sound to tell two files apart.
  const encoding = `--raw --raw-chan 1 --raw-rate ${RATE} --hard-cbr --bitrate 32 --serial 1 --padding 0 -`;
  run('opusenc', encoding, [fileOf(sound)], toPcm(samples.map((x) => x * gain)));
}

function measure(sounds: Sound[]): boolean {
  const heard = sounds.map((sound) => {
    const samples = fromPcm(run('opusdec', `--quiet --no-dither --rate ${RATE}`, [fileOf(sound), '-']));
    return { ...sound, level: loudness(samples), shape: spectrogram(samples) };
  });
  const levels = heard.map(({ level }) => level);
  console.log(`Loudness: ${Math.min(...levels).toFixed(1)} to ${Math.max(...levels).toFixed(1)} dB.`);
  const pairs = heard
    .flatMap((a, i) => heard.slice(0, i).flatMap((b) => (a.group === b.group ? [] : [[a, b] as const])))
    .map(([a, b]) => ({ names: `${a.id} and ${b.id}`, alike: correlation(a.shape, b.shape) }))
    .sort((a, b) => b.alike - a.alike);
  console.log(
    `${pairs.length} pairs can share a set. Median correlation: ${pairs[pairs.length >> 1]?.alike.toFixed(2)}.`,
  );
  for (const { names, alike } of pairs.slice(0, 5)) console.log(`${alike.toFixed(2)} ${names}`);
  return pairs.every(({ alike }) => alike < MOST_ALIKE);
}

const sounds = JSON.parse(readFileSync(join(content, 'sounds.json'), 'utf8')) as Sound[];
const scratch = mkdtempSync(join(tmpdir(), 'pawpass-sounds-'));
try {
  mkdirSync(join(content, 'sounds'), { recursive: true });
  for (const sound of sounds) record(sound, scratch);
  if (!measure(sounds)) {
    console.error('Some sounds are too alike. Change a tune in content/sounds.json, or give them one group.');
    process.exitCode = 1;
  }
} catch (error) {
  console.error(`${String(error)}\nThis needs fluidsynth, fluid-soundfont-gm, fluid-soundfont-gs and opus-tools.`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}

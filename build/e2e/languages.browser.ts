import type { Page } from '@playwright/test';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures';

/** Returns a way to wait until a sound from an address has been decoded and played, and is not silence. */
async function listen(page: Page) {
  await page.addInitScript(() => {
    const heard: string[] = [];
    const sources = new WeakMap<object, string>();
    const { arrayBuffer } = Response.prototype;
    const { decodeAudioData } = BaseAudioContext.prototype;
    const { start } = AudioBufferSourceNode.prototype;
    Response.prototype.arrayBuffer = async function () {
      const bytes = await arrayBuffer.call(this);
      sources.set(bytes, new URL(this.url).pathname);
      return bytes;
    };
    BaseAudioContext.prototype.decodeAudioData = async function (bytes) {
      const sound = await decodeAudioData.call(this, bytes);
      sources.set(sound, sources.get(bytes));
      return sound;
    };
    AudioBufferSourceNode.prototype.start = function () {
      if (this.buffer.getChannelData(0).some((sample) => sample > 0.05)) heard.push(sources.get(this.buffer));
      start.call(this);
    };
    // As in the Linux window, whatever voices this machine's browser has.
    speechSynthesis.getVoices = () => [];
    Object.assign(window, { heard });
  });
  return (source: string) => expect.poll(() => page.evaluate('heard.splice(0)'), { timeout: 15_000 }).toContain(source);
}

test('each child hears their own language, from a school’s recording or the device', async ({
  tablet,
  hands,
  page,
}) => {
  const [spanish, arabic] = tablet.setUp('-faces', '12');
  const folder = join(tablet.home, 'Voces');
  for (const language of ['es', 'ar']) mkdirSync(join(folder, 'voice', language), { recursive: true });
  copyFileSync('content/voice/en/number-1.opus', join(folder, 'voice/es/pick-game.opus'));
  writeFileSync(join(folder, 'voice/ar/captions.csv'), 'find-face,ابحث عن الشخص الكبير الذي تعرفه!');
  await tablet.serve();
  await tablet.asTeacher(`PATCH /teacher/children/${spanish.id}`, { language: 'es' });
  const secret = await tablet.secretOf(spanish);
  const hears = await listen(page);
  const html = page.locator('html');
  await page.goto(tablet.address);
  await hears('/voice/en/pick-animal.opus');

  await hands.openTeacher();
  await hands.tap('Add children');
  await hands.tap('Import files');
  await hands.tap('This tablet');
  await hands.tap('Voces');
  await hands.tap('Import this folder');
  await hands.sees('Spanish. Recordings: 1. Captions: 0.');
  await hands.tap('Import');
  await page.getByText(arabic.name).tap();
  await expect(hands.button('Español (model-translated)')).toBeVisible();
  await hands.tap(/Arabic$/);
  await hands.sees('Saved.');
  await hands.tap('Back');
  await hands.tap('Done');

  const said = page.waitForRequest('**/speech');
  await hands.tap(spanish.animal);
  await hands.sees('Busca a tu persona mayor.');
  await expect(html).toHaveAttribute('lang', 'es');
  expect((await said).postDataJSON()).toEqual({ language: 'es', words: '¡Eres el zorro!' });
  await hears('/api/v1/speech');
  const place = await hands.tileOf(secret[0]);
  for (let turns = Math.floor(place / 6); turns > 0; turns--) await hands.press('Página siguiente');
  await hands.press(`Imagen ${(place % 6) + 1}`);
  await hands.sees('¿A qué quieres jugar?');
  await hears('/api/v1/voices/es/pick-game');
  await hands.check('spanish-shelf');
  await hands.press('Primeras letras');
  await hands.sees('Busca la primera letra.');
  await hands.press('Volver a los juegos');
  await hands.press('Adiós');
  await hands.sees('Tap your animal');
  await expect(html).toHaveAttribute('lang', 'en');

  await hands.press(arabic.animal);
  await hands.sees('ابحث عن الشخص');
  await hears(`/voice/en/animal-${arabic.animal}.opus`);
  await hands.check('arabic-caption');
  await hands.press('Back');

  await hands.openTeacher();
  await hands.tap('Settings');
  await hands.tap('Español (model-translated)');
  await hands.sees('Guardar el historial durante');
  await hands.check('spanish-settings');
  await page.getByLabel('Zona horaria').fill('Narnia');
  await page.keyboard.press('Enter');
  await hands.sees('No existe la zona horaria "Narnia".');
  await hands.tap('Atrás');
  await hands.sees('Listo: 12');
});

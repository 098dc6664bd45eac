import { expect, test } from 'vitest';
import { meter } from './strength';

test('what people pick first is easy in either language, and unrelated words are strong', () => {
  const judge = meter(['pawpass', 'wombatz']);
  const passwords = ['xK9#', 'password1', 'qwertyuiop', 'contraseña', 'Wombatz1', 'otter kettle moon'];
  expect(passwords.map(judge)).toEqual(['short', 'easy', 'easy', 'easy', 'easy', 'strong']);
}, 60_000);

import { expect, PIN, test, type Hands } from './fixtures';
import type { Tablet } from './rig/tablet';
import { codeOf } from './rig/totp';

async function tapOut(hands: Hands, text: string) {
  for (const letter of text) await hands.tap(letter === ' ' ? 'Space' : letter);
}

/** On a real keyboard, which needs no tap on the field. */
async function typeOut(hands: Hands, prompt: string, text: string) {
  await hands.sees(prompt);
  await expect(hands.page.locator('#typed')).toBeFocused();
  await hands.page.keyboard.type(text);
  await expect(hands.button('Done')).toBeVisible();
  await hands.page.keyboard.press('Enter');
}

async function beginEnrolling(tablet: Tablet, hands: Hands, edit: object) {
  tablet.run(['import', tablet.write('Oak.csv', 'Name,Age\nAnn,9\nBen,9\n')]);
  tablet.run(['pin', 'set'], PIN);
  await tablet.serve();
  await tablet.asTeacher(`PATCH /teacher/children/${tablet.children()[0].id}`, edit);
  await hands.page.goto(tablet.address);
  await hands.openTeacher();
  await hands.button('Enrol').first().tap();
  await hands.press('koala');
}

test('a reader makes a password, gets a code as a second step, and logs in by user name', async ({
  tablet,
  hands,
  page,
}) => {
  await beginEnrolling(tablet, hands, { scheme: 'password' });
  await hands.sees('Make up a password.');
  await page.keyboard.type('password1');
  await hands.sees('Too easy to guess.');
  await expect(hands.button('Done')).toBeHidden();
  await page.getByLabel('New password').fill('');
  await tapOut(hands, 'otter kettle moon');
  await hands.sees('Very strong!');
  await hands.check('new-password');
  await hands.press('Done');
  await typeOut(hands, 'Type your password.', 'otter kettle moon');
  await hands.sees('One more time.');
  await typeOut(hands, 'Type your password.', 'otter kettle moon');
  await hands.sees('You did it!');

  await hands.holdCorner();
  await hands.tap(/Ann/);
  await hands.type('User name', 'ann9\n');
  await hands.tap('A code from an app');
  const key = (await page.locator('.key').innerText()).replaceAll(' ', '');
  await hands.check('new-code');
  await hands.press('Continue');
  await tapOut(hands, codeOf(key, 0));
  await hands.check('ask-code');
  await hands.press('Done');
  await hands.tap('Back to the children');

  await hands.press('Type your user name');
  await typeOut(hands, 'Type your user name.', 'ann');
  await hands.sees("I can't find that name.");
  await hands.check('user-name');
  await typeOut(hands, 'User name', '9');
  await typeOut(hands, 'Type your password.', 'otter kettle noon');
  await typeOut(hands, 'Type the code', codeOf(key, 1));
  await hands.sees('Not quite.');
  await typeOut(hands, 'Type your password.', 'otter kettle moon');
  await typeOut(hands, 'Type the code', codeOf(key, 1));
  await hands.sees('Hooray!');
});

test('a child logs in by code alone', async ({ tablet, hands, page }) => {
  await beginEnrolling(tablet, hands, { scheme: 'code' });
  const key = (await page.locator('.key').innerText()).replaceAll(' ', '');
  await hands.press('Continue');
  await typeOut(hands, 'Type the code', codeOf(key, 0));
  await hands.tap('Back to the children');
  await hands.press('koala');
  await typeOut(hands, 'Type the code', codeOf(key, 1));
  await hands.sees('Hooray!');
});

test('a teacher is warned of a weak answer, and the child answers in their own words', async ({
  tablet,
  hands,
  page,
}) => {
  await beginEnrolling(tablet, hands, { scheme: 'questions' });
  await hands.sees('Choose questions together');
  await hands.check('questions-presets');
  await hands.tap('Where did you go on your best day out?');
  await page.getByLabel('The answer').fill('blue');
  await hands.sees('There are few colours');
  await hands.check('questions-weak');
  await page.getByLabel('The answer').fill('Seattle\nthe big aquarium');
  await expect(page.getByText('There are few colours')).toBeHidden();
  await hands.tap('Add another question');
  await page.getByLabel('The question', { exact: true }).last().fill('What <b>kind</b> of dog is Gran’s?');
  await hands.tap('Let the child try');
  await hands.sees('1 to 10 answers');
  await page.getByLabel('The answer').last().fill('Terrier');
  await hands.tap('Let the child try');
  await typeOut(hands, 'best day out?', 'seattle downtown');
  await typeOut(hands, 'What <b>kind</b> of dog', 'Teriers');
  await hands.tap('Back to the children');

  await hands.press('koala');
  await hands.sees('best day out?');
  await hands.check('ask-question');
  await typeOut(hands, 'best day out?', 'aquarium');
  await typeOut(hands, 'of dog', 'terrier');
  await hands.sees('Not quite.');
  await typeOut(hands, 'best day out?', 'a big aquarum');
  await typeOut(hands, 'of dog', 'terrier');
  await hands.sees('Hooray!');
});

import { expect, test } from 'vitest';
import spanish from '../../../content/text/es/messages.json';
import { readReply, translate } from './translate';

test.each([
  ['The PIN must be 6 digits.', 'El PIN debe tener 6 cifras.'],
  [
    'There is already a class called "No \\"1\\" $&". Choose another name.',
    'Ya hay una clase llamada "No \\"1\\" $&". Elija otro nombre.',
  ],
  [
    'Friday.xlsx, sheet "A", rows 2, 3 and 9: two children are called "Counting", so this one was left out. Add a surname or an ID column.',
    'Friday.xlsx, hoja "A", filas 2, 3 y 9: hay dos alumnos llamados "Counting", así que este se omitió. Añada un apellido o una columna ID.',
  ],
  [
    'A pause beats everything: “Friday, Counting: paused until 09:05 on Mon 2 Mar”.',
    'Una pausa va antes que todo: “Friday, Contar: en pausa hasta el lunes 2 de marzo a las 09:05”.',
  ],
  [
    'a.csv: it is empty. Save or export the class list again.\nUnheard of.',
    'a.csv: está vacío. Guarde o exporte la lista de nuevo.\nUnheard of.',
  ],
])('a message is translated, and the names in it are not: %s', (english, wanted) => {
  expect(translate(spanish, english)).toBe(wanted);
});

test.each([
  ['Everyone: ask a grown-up, every day, all day', 'Todos: preguntar a un adulto, todos los días, todo el día'],
  ['Oak: allow, Monday to Friday, 15:00 to 16:00', 'Oak: permitir, de lunes a viernes, de 15:00 a 16:00'],
  [
    'Oak: no playing, Monday, Wednesday and Sunday, 20:00 to 07:00 the next day',
    'Oak: no jugar, lunes, miércoles y domingo, de 20:00 a 07:00 del día siguiente',
  ],
  ['Everyone, Counting: 1 h 30 min a day, Saturday', 'Todos, Contar: 1 h 30 min al día, sábado'],
])('a rule is put into words: %s', (english, wanted) => {
  expect(translate(spanish, english, 'rule')).toBe(wanted);
});

test('no format is hidden by another', () => {
  for (const [format, translation] of Object.entries(spanish.message)) {
    const values: string[] = [];
    const english = format.replace(/%[\d.]*[a-z]/g, (verb) => {
      values.push(verb.endsWith('q') ? `"${String(values.length)}"` : String(values.length));
      return values.at(-1) ?? '';
    });
    const wanted = translation.replace(/\{(\d+)[^}]*\}/g, (_, number: string) => values[Number(number) - 1] ?? '');
    expect(translate(spanish, english)).toBe(wanted);
  }
});

test('on a Spanish child’s screen the games are Spanish, and the teacher’s note is not', () => {
  const reply = {
    gameTrouble: 'Pawpass is shutting down.',
    games: [{ id: 'counting', name: 'Counting' }],
    child: { id: 'x'.repeat(26), name: 'Counting' },
  };
  const json = JSON.stringify(reply);
  expect(readReply(json, {}, spanish)).toEqual({ ...reply, games: [{ id: 'counting', name: 'Contar' }] });
  expect(readReply(json, spanish, {})).toEqual({ ...reply, gameTrouble: 'Pawpass se está cerrando.' });
});

import { expect, test } from 'vitest';
import { CLASS_LISTS_FORMAT, listMatcher } from './class-list';
import { textOfList } from './files';
import { namesInList } from './register';

const TYPED = ['scholar one', 'Learner Two', 'Pupil Three'];

test.each([
  'Name\nScholar One\nLearner Two\nPupil Three',
  'First,Last,email\nScholar,One,a@school.example\nLearner,Two,b@school.example\nPupil,Three,c@school.example',
  'Scholar,One,a@school.example\nLearner,Two,b@school.example\nPupil,Three,c@school.example',
  '"One, Scholar",1001\n"Two, Learner",1002\n"Three, Pupil",1003',
  'Scholar One\t9B\nLearner Two\t9B\nPupil Three\t9C',
  '1001\tOne\tScholar\n1002\tTwo\tLearner\n1003\tThree\tPupil',
  'Scholar One\tMaple\nLearner Two\tMaple\nPupil Three\tOak',
  'Scholar One <a@school.example>\nLearner Two <b@school.example>\nPupil Three <c@school.example>',
  'Scholar One <a@school.example>; Learner Two <b@school.example>; Pupil Three <c@school.example>',
  'Scholar One, Learner Two, Pupil Three',
  'Nr;Nachname;Vorname\n1;One;Scholar\n2;Two;Learner\n3;Three;Pupil',
  '• Scholar One\n- Learner Two\n3. Pupil Three',
  'Scholar A. One\nTwo, Learner B\nPupil Middle Three',
  'Autumn report\n"One, Scholar",1001\n"Two, Learner",1002\n"Three, Pupil",1003',
  'Adno,Legal Surname,Legal Forename,Preferred Forename\n1,One,Formal,Scholar\n2,Two,Learner,Learner\n3,Three,Pupil,P',
  'Register, autumn term\n\nID,Parent name,Student name\n1,An Adult,Scholar One\n2,An Adult,Learner Two\n3,An Adult,Pupil Three\nTotal,3',
])('a register is read as its three students: %j', (list) => {
  const names = namesInList(list);
  expect(names).toHaveLength(3);
  expect(TYPED.map(listMatcher(names))).toEqual(names);
});

test('a surname that is also a heading is a name', () =>
  expect(namesInList('One, Scholar\nChild, Scholar\nLast, Scholar')).toHaveLength(3));

test('a name that could be either of two on the list is neither', () => {
  const listedAs = listMatcher(['Scholar A One', 'Scholar B One']);
  expect(['Scholar One', 'Scholar B. One'].map(listedAs)).toEqual([undefined, 'Scholar B One']);
});

test.each([Buffer.from('Élève'), Buffer.from('Élève', 'latin1'), Buffer.from('\ufeffÉlève', 'utf16le')])(
  'a file keeps its accents in any encoding (%#)',
  (bytes) => expect(textOfList(bytes)).toBe('Élève'),
);

test('the one list that was stored in version 1 is the first class', () =>
  expect(CLASS_LISTS_FORMAT.parse('{"version":1,"value":"Scholar one"}')).toEqual({
    value: [{ title: '', text: 'Scholar one' }],
  }));

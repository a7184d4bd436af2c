/** The ready lesson. `says` is for the class to read, and `note` is for the teacher. */
export const SLIDES = [
  {
    id: 'guess',
    minutes: 5,
    title: 'Make a guess',
    says: 'No calculators. Write your guess down.',
    note: 'Take the class’s middle guess, plot it, then reveal the curve.',
  },
  {
    id: 'blocks',
    minutes: 8,
    title: 'See why',
    says: 'How big will the next block be?',
    note: 'Add a year at a time, and ask before each press.',
  },
  {
    id: 'formula',
    minutes: 7,
    title: 'Build the formula',
    says: 'Is there a shorter way to write it?',
    note: 'Press until writing it out is a nuisance. Then ask what changes if interest is added monthly.',
  },
  {
    id: 'together',
    minutes: 10,
    title: 'Work one together',
    says: '',
    note: 'Each step asks before it tells. Have the class show their figure first.',
  },
  {
    id: 'pairs',
    minutes: 7,
    title: 'Finish one in pairs',
    says: 'The first steps are worked. The last four are yours.',
    note: 'One phone or computer between two.',
  },
  {
    id: 'alone',
    minutes: 10,
    title: 'Practice alone',
    says: 'Get three in a row without help. If you are stuck, add your working.',
    note: 'A wrong answer is told its cause, so go to those who get the same one twice.',
  },
  {
    id: 'homework',
    minutes: 3,
    title: 'Homework',
    says: 'Six problems, with your own figures. Hand in, and send me your link.',
    note: 'Open the next lesson with the commonest slip in the results.',
  },
] as const;

export type SlideId = (typeof SLIDES)[number]['id'];

export const anchorOf = (id: SlideId): string => `slide-${id}`;

export const WORKED_EXAMPLE = '500-at-6-for-2-years';

export const HOMEWORK = {
  skills: 'identify-variables,future-value,interest-earned',
  count: '6',
  seed: 'first-lesson',
  title: 'The compound interest formula',
  figures: 'own',
};

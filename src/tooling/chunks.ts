/**
 * How the browser's code is cut into files. Left alone, the bundler makes some fifty per lesson, and
 * small files compress badly enough to break the weight budget. Each group holds code that is nearly
 * always loaded together, with whatever it imports that no earlier group has taken.
 */
const GROUPS: Record<string, RegExp> = {
  // A page with no live widget needs only this.
  page: /preload-helper|parts\/saved-progress/,
  fields:
    /preact\/dist\/client|calc\/(growth|rates)|working\/(plan|offers)|parts\/(GivenFields|Results|Picker|DataTable|Disclosure)|Explorer|AnswerForm/,
  working:
    /working\/(working|methods\/future-value)|parts\/(Steps|Share|WhenLoaded)\.tsx|practice\/(question|answer-words)/,
  chart: /chart\/GrowthChart/,
  address: /parts\/(use-linked-texts|Notices)/,
  example: /example\/(WorkedExample|LessonExample|example)|load-method/,
  ledger: /calc\/schedule/,
  mistakes: /mistakes\/spoil/,
  posing: /practice\/(problem|stories)\.ts|skills\/(future-value|interest-earned)|read-answer/,
  answering: /practice\/(AnswerField|Feedback)\.tsx/,
  problem: /practice\/(ProblemView|load-skill)/,
  marking: /practice\/(mark|draw)\.ts/,
  feedback: /practice\/marker/,
  offers: /(methods|skills)\/(effective-rate|compare-offers)/,
  search: /calc\/rate-search/,
  goals: /(methods|skills)\/(find-rate|find-time|present-value)/,
  deposits: /(methods|skills)\/regular-deposits/,
  loans: /(methods|skills)\/loan-payment/,
  naming: /skills\/identify-variables/,
  calculating: /methods\/\w+-with-deposits/,
};

export const chunkGroups = Object.entries(GROUPS).map(([name, pattern], index) => ({
  name,
  priority: Object.keys(GROUPS).length - index,
  test: (id: string): boolean => pattern.test(id.replaceAll('\\', '/')),
}));

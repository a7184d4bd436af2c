import type { Sort } from './figures';
import { endsSentence, isCued } from './phrase';
import type { Item } from './tokens';

// What each figure could be, from the words around it.

/** Each role, with its name for a learner. */
export const ROLES = {
  principal: 'starting sum',
  borrowed: 'loan',
  amount: 'final sum',
  interest: 'interest',
  regular: 'regular sum',
  down: 'deposit paid first',
  extra: 'extra payment',
  fee: 'fee',
  loss: 'yearly loss',
  lump: 'lump sum',
  withdrawal: 'withdrawal',
  newDeposit: 'new deposit',
  multiple: 'goal',
  rate: 'rate',
  apy: 'APY',
  inflation: 'inflation',
  term: 'term',
  span: 'length of a stage',
  changeAt: 'time of a change',
  date: 'start or end',
  start: 'first payment',
  count: 'number of payments',
  paid: 'paid so far',
  nth: 'which payment',
  n: 'compounding',
  per: 'how often paid',
  ratePeriod: 'rate’s period',
  places: 'rounding',
  yearLength: 'days in a year',
  unneeded: 'not needed',
} as const;

export type Role = keyof typeof ROLES;

/** A phrase, and the roles that it leaves open. With none, the figure is something that the site cannot use. */
type Cue = [phrase: string, ...roles: Role[]];

const FREQUENCY = 'OFTEN|EVERY';
const PAYMENTS = 'payment*|repayment*|instal*|deposit*|contribution*|withdrawal*|emi*|premium*|annuity|rent*|income';
const COMPOUNDED = 'compounded|compounding|compounds|convert*|reckoned|capitali*|composed';
const PAYS = 'pay*|paid|repay*|repaid|deposit*|sav*|invest*|put*|contribut*|withdr*|draw*|receiv*|add*|go|goes';
const COSTS = 'tax|vat|gst|hst|commission|insurance|discount|penalty|points|salary|raise';
const BECOMES = 'becomes|chang*|rises|rose|increas*|decreas*|drop*|falls|fell|goes|went|reduc*';
const LOAN = 'loan|mortgage|debt';
const NAMED_YIELD = 'apy|aer|ear';

const FREQUENCY_CUES: Cue[] = [
  [`PERCENT ~ interest|rate|value|price @EVERY`, 'ratePeriod'],
  [`SUM is? added|payable|paid @${FREQUENCY}`, 'per'],
  [`${COMPOUNDED} ~ @${FREQUENCY}`, 'n'],
  [`compound|calculated|credited|charged|taken|computed|applied on? a? @${FREQUENCY}`, 'n'],
  [`interest ~ added|paid|payable @${FREQUENCY}`, 'n'],
  [`adds|pays interest @${FREQUENCY}`, 'n'],
  ['@OFTEN compounding|compound|rest|rests', 'n'],
  ['PERCENT compound|simple? @EVERY', 'ratePeriod'],
  ['PERCENT @OFTEN simple? interest|rate', 'ratePeriod'],
  ['PERCENT @OFTEN', 'ratePeriod', 'n'],
  [`@OFTEN equal|level|mortgage|loan|car? ${PAYMENTS}|one|NOISE`, 'per'],
  [
    '@OFTEN nominal|effective|equivalent|average|fixed|flat? compound|simple|compounded? interest? rate|yield|percentage|depreciation|growth|inflation',
    'ratePeriod',
  ],
  ['rate|percent|cent|interest ~ @EVERY', 'ratePeriod'],
  [`SUM @${FREQUENCY}`, 'per'],
  [`PERCENT ~~ end|start|beginning of @EVERY`, 'per', 'ratePeriod'],
  ['end|start|beginning of @EVERY', 'per'],
  [`${PAYS} ~~ @${FREQUENCY}`, 'per', 'ratePeriod'],
];

/** The first cue that holds decides. A frequency that may be how often money is paid is written PAYING. */
const CUES: Partial<Record<Sort, Cue[]>> = {
  OFTEN: [...FREQUENCY_CUES, ['@OFTEN', 'per', 'n']],
  EVERY: [...FREQUENCY_CUES, ['@EVERY', 'per', 'ratePeriod']],
  SUM: [
    [`@SUM in|for? sales? ${COSTS}`],
    [`${COSTS} of|is @SUM`],
    ['fee|fees|charge of|is @SUM', 'fee'],
    ['@SUM fee', 'fee'],
    ['deducts @SUM', 'fee'],
    ['extra|additional|overpay* payment? of|by? @SUM', 'extra'],
    ['@SUM extra', 'extra'],
    ['balance changes by @SUM', 'lump'],
    ['deposit becomes @SUM', 'newDeposit'],
    ['TIME later|on ,? ~ withdr* @SUM', 'withdrawal'],
    ['after TIME ,? ~ withdr* @SUM', 'withdrawal', 'regular'],
    ['TIME later ,? ~ deposit*|add*|invest* a? another|further? @SUM', 'lump'],
    ['loses|losing|depreciat* ~~ @SUM PAYING', 'loss'],
    ['withdr* @SUM at the end of TIME', 'withdrawal'],
    ['TIME after ~~ , ~ withdr* @SUM', 'withdrawal'],
    ['@SUM PAYING', 'regular'],
    ['accumulated|future|maturity value ~ is|was @SUM', 'amount'],
    ['@SUM is? paid|payable|received PAYING', 'regular'],
    [`@SUM car|home|student|personal|bank? ${LOAN}`, 'borrowed'],
    ['PAYING of @SUM', 'regular'],
    ['@SUM down', 'down'],
    ['down payment ~ @SUM', 'down', 'amount'],
    ['@SUM ~ as a? down|deposit', 'down', 'principal'],
    [`PAYING equal? ${PAYMENTS} ~ @SUM`, 'regular'],
    ['payments|repayments|instal*|deposits|contributions|withdrawals|emi* ~ of|is|are @SUM', 'regular'],
    ['@SUM payments|instal*|deposits', 'regular'],
    ['closing|ending|final balance ~ @SUM', 'amount'],
    ['into @SUM', 'amount'],
    ['a|the|initial|cash deposit of|is @SUM', 'principal', 'down', 'regular'],
    ['@SUM deposit', 'principal', 'down', 'regular'],
    ['principal|sum plus|and|with the? interest ~ @SUM', 'amount'],
    ['@SUM in|of|as compound|simple? interest', 'interest'],
    ['find|calculate|compute the simple|compound interest of @SUM', 'principal'],
    ['plus|and|with|earn*|pay*|paid @SUM interest', 'interest'],
    ['interest ~ of|is|was|be|= @SUM', 'interest'],
    ['interest ~~ is|was|be @SUM', 'interest'],
    ['interest|ci|si on|for|earned|accrued|received|paid ~~ PERCENT ~~ is|was|be|amount* to? @SUM', 'interest'],
    ['interest|ci|si on ~~ SUM ~~ PERCENT? ~~ is|was|be @SUM', 'interest'],
    ['earn*|yield*|gain*|loses|lost @SUM', 'interest'],
    [`PAYING ~ ${PAYMENTS} of|is @SUM`, 'regular'],
    [`${LOAN} reach*|grow*|grew|becom* to? @SUM`, 'amount'],
    [`borrow*|financ* ~ @SUM`, 'borrowed'],
    [`${LOAN} ~ of|for|is @SUM`, 'borrowed'],

    ['@SUM ~~ end|start|beginning of PAYING', 'regular', 'principal', 'amount'],
    ['invest|invests|invested|deposit|deposits|deposited|put|puts @SUM', 'principal', 'regular'],
    ['principal|p|pv|initial|original*|present ~ @SUM', 'principal'],
    ['starts|start|starting|opens|opened|open|begins|from ~ @SUM', 'principal'],
    ['@SUM ~ to begin|start with', 'principal'],
    ['@SUM will? take? to? grow*|grew|becom*|became|amounts|amounted|accumulate*|MULTIPLE', 'principal'],
    ['@SUM amount to', 'principal'],
    ['grow*|grew|amount*|accumulat*|rise*|rose|fall*|fell|depreciat*|reduc*|increas*|decreas* ~ to @SUM', 'amount'],
    ['becom*|became|reach*|achiev*|accumulat*|need*|want*|goal|target|raise ~ @SUM', 'amount', 'principal'],
    ['maturity|future|accumulated|final|scrap|book|salvage|resale|residual|ends|fv|back ~ @SUM', 'amount', 'principal'],
    ['to have|get|be|obtain|produce|give ~ @SUM', 'amount'],
    ['SUM to @SUM', 'amount'],
    ['a = @SUM', 'amount'],
    ['now worth|valued at? @SUM', 'amount', 'principal'],
    ['current|currently|now ~~ @SUM ~~ ago', 'amount'],
    ['@SUM ~~ PAYING', 'regular', 'principal', 'amount'],
    ['invest*|deposit*|put*|lock*|plac*|lends|lent|bought|buys|purchas*|paid ~ @SUM', 'principal', 'regular'],
    ['@SUM is|was|were|are? invested|deposited|put|placed|lent|borrowed|left', 'principal', 'regular'],
    ['on @SUM', 'principal'],
    ['the amount of @SUM', 'principal', 'amount'],
    ['@SUM after|in|within|due TIME', 'amount', 'principal'],
    ['@SUM', 'principal', 'amount'],
  ],
  PERCENT: [
    [`@PERCENT ~ ${COSTS}`],
    [`${COSTS} ~ @PERCENT`],
    ['@PERCENT less|more|cheaper|off than?'],
    ['@PERCENT ~ down', 'down'],
    ['@PERCENT cash? deposit', 'down'],
    ['a|the|cash|initial deposit of|is @PERCENT', 'down'],
    ['down payment ~ @PERCENT', 'down'],
    [`@PERCENT EVERY? ${NAMED_YIELD}|effective`, 'apy'],
    ['effectively ~ @PERCENT', 'apy'],
    [`${NAMED_YIELD} of|is|= @PERCENT`, 'apy', 'rate'],
    [`${NAMED_YIELD} ${BECOMES} to? @PERCENT`, 'apy'],
    ['effective|percentage OFTEN? interest? rate|yield of|is @PERCENT', 'apy', 'rate'],
    ['effective OFTEN? interest? rate ~~ is|was @PERCENT', 'apy', 'rate'],
    ['take|takes ~~ to increase|grow|rise by @PERCENT', 'multiple'],
    ['inflation|prices ~~ @PERCENT', 'inflation', 'rate'],
    ['@PERCENT inflation', 'inflation', 'rate'],
    ['@PERCENT', 'rate'],
  ],
  TIME: [
    [`after @TIME ,? the? interest? rate|balance|compounding|${NAMED_YIELD} ~ ${BECOMES}`, 'changeAt'],
    ['after @TIME , each deposit becomes', 'changeAt'],
    ['@TIME later ,? ~ withdr*|deposit*|add*|invest* a? another|further? SUM', 'changeAt'],
    ['after @TIME ,? ~ withdr* SUM', 'changeAt', 'term'],
    ['withdr* SUM at the end of @TIME', 'changeAt'],
    ['@TIME after ~~ , ~ withdr*|deposit*|add* a? another|further? SUM', 'changeAt'],
    ['each|every later|subsequent|other|following @TIME', 'unneeded'],
    [`rate ~ ${BECOMES} to PERCENT EVERY? after @TIME`, 'changeAt'],
    ['ORDINAL|next|following|remaining|last|final|further|another|subsequent @TIME', 'span'],
    ['after @TIME', 'term', 'paid'],
    ['@TIME ago', 'term', 'paid'],
    ['@TIME later', 'term', 'span'],
    ['end of @TIME', 'term', 'paid'],
    ['PERCENT ~~ for @TIME ~ then|followed|and ~~ PERCENT', 'span'],
    ['then|followed|and ~~ PERCENT ~~ for @TIME', 'span', 'term'],
    ['@TIME', 'term'],
  ],
  STAGE: [
    ['end of the? @STAGE', 'term'],
    ['@STAGE', 'span'],
  ],
  NUMBER: [
    ['n = @NUMBER', 'n'],
    [`after ~ @NUMBER PAYING? ${PAYMENTS}`, 'paid'],
    ['after payment number? @NUMBER', 'paid'],
    ['payment|withdrawal number|no|#? @NUMBER', 'nth'],
    [`@NUMBER equal? PAYING? ${PAYMENTS}`, 'count'],
  ],
  ORDINAL: [
    [`after ~ @ORDINAL PAYING? ${PAYMENTS}`, 'paid'],
    [`@ORDINAL PAYING? ${PAYMENTS}|month*`, 'nth'],
  ],
  FOREVER: [['@FOREVER', 'term']],
  MULTIPLE: [['@MULTIPLE', 'multiple']],
  DATE: [['@DATE', 'date']],
  AGE: [['@AGE', 'date']],
  MONTH: [['starting|first|beginning ~ @MONTH', 'start']],
  PLACES: [['@PLACES', 'places']],
  DAYS: [['@DAYS', 'yearLength']],
  DIGITS: [['@DIGITS', 'places']],
};

export interface Figure extends Required<Pick<Item, 'value'>>, Omit<Item, 'value'> {
  word: Sort;
  /** Its place among the question's items. */
  index: number;
  /** How many sentences end before it. */
  sentence: number;
  /** The likeliest first. */
  roles: Role[];
}

/** Every role that a learner may give a figure of this sort. */
export function rolesOfSort(sort: Sort): Role[] {
  const cued = (CUES[sort] ?? []).flatMap(([, ...roles]) => roles);
  return (Object.keys(ROLES) as Role[]).filter((role) => cued.includes(role) || role === 'unneeded');
}

function rolesAt(items: Item[], index: number): Role[] {
  const [, ...roles] = CUES[items[index]?.word as Sort]?.find(([phrase]) => isCued(phrase, items, index)) ?? [''];
  // A rate is for a year unless the words beside it say otherwise.
  return roles.filter((role, rank) => role !== 'ratePeriod' || rank === 0 || items[index]?.value?.eq(1));
}

/** A count of a hundred or more looks like a sum with no sign, until the words show that it counts payments. */
function isCount(items: Item[], index: number): boolean {
  const asNumber = items.map((item, at) => (at === index ? { ...item, word: 'NUMBER' } : item));
  return items[index]?.word === 'SUM' && !items[index].unit && rolesAt(asNumber, index).length > 0;
}

/** What stands in brackets may be only an aside, such as a hint. */
function isBracketed(items: Item[], index: number): boolean {
  const bracket = items
    .slice(0, index)
    .filter(({ word }) => '()[]'.includes(word))
    .at(-1);
  return bracket !== undefined && '(['.includes(bracket.word);
}

/** The items, with PAYING for each frequency that may be a payment's, and the figures among them. */
export function figuresIn(plain: Item[]): { items: Item[]; figures: Figure[] } {
  const isFrequency = ({ word }: Item): boolean => word === 'OFTEN' || word === 'EVERY';
  const items = plain
    .map((item, index) =>
      isFrequency(item) && rolesAt(plain, index)[0] === 'per' ? { ...item, word: 'PAYING' } : item,
    )
    .map((item, index, all) => (isCount(all, index) ? { ...item, word: 'NUMBER' } : item));
  const hasFrequency = items.some(({ word }) => word === 'PAYING');
  const figures = plain.flatMap((item, index): Figure | [] => {
    const source = isFrequency(item) ? plain : items;
    const cued = rolesAt(source, index).filter((role, rank) => role !== 'regular' || rank === 0 || hasFrequency);
    const roles: Role[] = isBracketed(plain, index) ? [...cued, 'unneeded'] : cued;
    // "The first price" and "the second bank" count nothing.
    if (!item.value || (item.word === 'ORDINAL' && roles.length === 0 && item.value.lte(2))) return [];
    const sentence = plain.slice(0, index).filter(endsSentence).length;
    return { ...item, word: source[index]?.word as Sort, value: item.value, index, sentence, roles };
  });
  return { items, figures };
}

import type { Audit, AuditedFigure } from '../../marking/mistakes/audit';
import type { Spoiled } from '../../marking/mistakes/spoil';
import { frequencyOf } from '../../problem/givens/givens';
import type { SourceCheck } from '../../problem/link/example';
import { formatMoney, frequencyName } from '../../text/format';

export const VERDICT_WORDS = { agrees: 'Agrees', wrong: 'Goes wrong here', carried: 'Carries the error' };

const listOf = (figures: AuditedFigure[]): string =>
  new Intl.ListFormat('en').format(figures.map(({ step }) => step.title.toLowerCase()));

function slipName({ plan, mistake }: Spoiled): string {
  return mistake.id === 'wrong-frequency'
    ? `Compounding ${frequencyName(frequencyOf(plan.problem.givens))}`
    : `The slip “${mistake.name.toLowerCase()}”`;
}

/** The correct value first, then the printed one. */
export function headline({ figures, amountOffBy, firstWrong }: Audit, source: string): string {
  const amount = figures.find(({ step }) => step.id === 'amount');
  if (!amount || !amountOffBy) return `Source ${source} ${firstWrong ? 'prints a different figure' : 'agrees'}.`;
  const lead = `The correct amount is ${amount.step.shown}. Source ${source} prints ${amount.printedText}`;
  if (amountOffBy.isZero()) return `${lead}, which agrees at that precision.`;
  return `${lead}, which is ${formatMoney(amountOffBy.abs())} too ${amountOffBy.isNeg() ? 'low' : 'high'}.`;
}

function endingOf({ amountOffBy, firstWrong }: Audit): string {
  if (!firstWrong) return 'its figures agree with these';
  if (!amountOffBy || amountOffBy.isZero()) return 'slips on the way';
  return `ends ${formatMoney(amountOffBy.abs())} too ${amountOffBy.isNeg() ? 'low' : 'high'}`;
}

/** What an example's own page says of its source. */
export function sourceCheckOf(found: Audit, name: string): SourceCheck {
  const { figures, firstWrong, plan } = found;
  const misprints = figures
    .filter(({ verdict }) => verdict !== 'agrees')
    .map(({ step, verdict, printedText, correctText }) => [
      step.id,
      { printed: printedText, correct: correctText, isCarried: verdict === 'carried' },
    ]);
  return {
    name,
    ending: endingOf(found),
    firstWrongStep: firstWrong && plan.steps.findIndex(({ id }) => id === firstWrong.step.id) + 1,
    misprints: Object.fromEntries(misprints),
  };
}

/** Where the printed working goes wrong, and why if that is known. */
export function explanation({ figures, firstWrong, causes, lookalikes }: Audit): string {
  if (!firstWrong) return '';
  const carried = figures.filter(({ verdict }) => verdict === 'carried');
  const sentences = [`The first wrong figure is the ${listOf([firstWrong])}.`];
  if (carried.length > 0)
    sentences.push(`The ${listOf(carried)} only ${carried.length > 1 ? 'carry' : 'carries'} that error forward.`);
  if (causes.length > 0) {
    sentences.push(
      ...causes.map(
        ({ mistake }) => `The likely cause is “${mistake.name.toLowerCase()}”, which reproduces every printed figure.`,
      ),
    );
  } else {
    sentences.push('The cause is unknown: no catalogued mistake reproduces the printed working.');
    const wrong = figures.filter(({ verdict }) => verdict !== 'agrees');
    for (const { spoiled, contradictedBy } of lookalikes) {
      sentences.push(
        `${slipName(spoiled)} gives the same ${listOf(wrong)}, but it does not fit the printed ${listOf(contradictedBy)}.`,
      );
    }
  }
  return sentences.join(' ');
}

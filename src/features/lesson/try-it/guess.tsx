import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Decimal } from '../../../calc/decimal';
import { futureValue, type Account } from '../../../calc/growth';
import { readGivens, requireGivens } from '../../../problem/givens/read-givens';
import { accountOf } from '../../../problem/steps/setting';
import { formatMoney } from '../../../text/format';
import type { Texts } from '../../../text/query';
import { AnswerForm } from '../../../ui/answer/AnswerForm';
import { Local } from '../../../ui/currency/Local';
import { Results } from '../../../ui/display/Results';
import { TextField } from '../../../ui/fields/Field';
import { Chart } from '../../../ui/pictures/Chart';

function judge(guess: Decimal, balance: Decimal): string {
  const gap = formatMoney(guess.minus(balance).abs());
  if (guess.minus(balance).abs().lte(balance.div(10))) return `You were within ${gap}. Few people get that close.`;
  return guess.lt(balance)
    ? `You were ${gap} too low, and in good company: most people guess low.`
    : `You were ${gap} too high. Most people miss the other way.`;
}

const YEARS_GIVEN = 5;
/** The slider's end, as a multiple of the principal. It holds the chart's scale still, so that the scale is no clue. */
const FURTHEST_GUESS = 10;

function GuessChart({
  account,
  guess,
  isRevealed,
}: {
  account: Account;
  guess?: Decimal;
  isRevealed: boolean;
}): JSX.Element {
  const xs = Array.from({ length: account.years.floor().toNumber() + 1 }, (_, year) => year);
  const values = xs
    .slice(0, isRevealed ? undefined : YEARS_GIVEN + 1)
    .map((year) => futureValue({ ...account, years: new Decimal(year) }));
  return (
    <Chart
      title="The balance over the years, and your guess"
      xName="Year"
      xs={xs}
      series={[{ label: 'The balance', tone: 'balance', values }]}
      dot={guess && { label: 'Your guess', value: guess }}
      reaches={account.principal.times(FURTHEST_GUESS).toNumber()}
    />
  );
}

export default function GuessTheBalance({ givens }: { givens: Texts }): JSX.Element {
  const [typed, setTyped] = useState('');
  const [outcome, setOutcome] = useState<{ guess?: Decimal; error?: string }>({});
  const account = accountOf(requireGivens(givens));
  const balance = futureValue(account);
  const reading = readGivens({ amount: typed }, ['amount']);
  const reveal = (): void =>
    setOutcome({ guess: reading.givens?.amount ?? outcome.guess, error: reading.errors.amount });
  const { guess, error } = outcome;
  return (
    <>
      <GuessChart account={account} guess={guess ?? reading.givens?.amount} isRevealed={guess !== undefined} />
      <AnswerForm onSubmit={reveal}>
        <div class="guess">
          <TextField
            id="guess"
            name="guess"
            label="Your guess"
            before={
              <span class="unit">
                <Local>$</Local>
              </span>
            }
            text={typed}
            error={error}
            note={reading.notes.amount}
            onInput={setTyped}
          >
            <input
              type="range"
              aria-label="Your guess slider"
              min={account.principal.toNumber()}
              max={account.principal.times(FURTHEST_GUESS).toNumber()}
              step={account.principal.div(10).toNumber()}
              value={(reading.givens?.amount ?? account.principal).toNumber()}
              onInput={(event) => setTyped(event.currentTarget.value)}
            />
          </TextField>
          <button type="button" class="button primary" onClick={reveal}>
            Show me
          </button>
        </div>
      </AnswerForm>
      <div role="status">
        {error && <p class="visually-hidden">{error}</p>}
        {guess && (
          <div class="outcome">
            <Results results={[{ name: 'amount', label: 'The real balance', text: formatMoney(balance) }]} />
            <p>
              <Local>{judge(guess, balance)}</Local>
            </p>
          </div>
        )}
      </div>
      <noscript>The balance is {formatMoney(balance)}.</noscript>
    </>
  );
}

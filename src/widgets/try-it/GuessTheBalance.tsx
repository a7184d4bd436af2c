import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Decimal } from '../../calc/decimal';
import { futureValue } from '../../calc/growth';
import { formatMoney } from '../../notation/format';
import type { Texts } from '../../notation/givens';
import { readGivens, requireGivens } from '../../notation/read-givens';
import { accountOf } from '../../working/problem';
import { GrowthChart } from '../chart/GrowthChart';
import { Local } from '../currency/Local';
import type { TryItWidget } from '../lesson/try-it';
import { TextField } from '../parts/Field';
import { Results } from '../parts/Results';
import { AnswerForm } from '../practice/AnswerForm';

function judge(guess: Decimal, balance: Decimal): string {
  const gap = formatMoney(guess.minus(balance).abs());
  if (guess.minus(balance).abs().lte(balance.div(10))) return `You were within ${gap}. Few people get that close.`;
  return guess.lt(balance)
    ? `You were ${gap} too low, and in good company: most people guess low.`
    : `You were ${gap} too high. Most people miss the other way.`;
}

function GuessTheBalance({ givens }: { givens: Texts }): JSX.Element {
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
          />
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
      {guess && <GrowthChart account={account} />}
      <noscript>The balance is {formatMoney(balance)}.</noscript>
    </>
  );
}

export const widget: TryItWidget = { id: 'guess', View: GuessTheBalance };

import type { JSX } from 'preact';
import type { QuestionReading } from '../../reading/question/read-question';
import type { Settled } from '../../reading/question/settled';

interface Props {
  reading: QuestionReading;
  settle: (more: Partial<Settled>) => void;
}

/** Says which sort of APR the question was taken to mean, and offers the other. */
export function AprChoice({ reading: { apr }, settle }: Props): JSX.Element | null {
  if (!apr) return null;
  const { from, isEffective } = apr;
  return (
    <p class="aside" key={isEffective}>
      {isEffective
        ? 'The APR is taken as in the UK and Europe, where it already includes compounding. '
        : 'The APR is taken as in the US, where it is the rate before compounding. '}
      <button
        type="button"
        class="button quiet"
        onClick={() => settle({ roles: { [from]: isEffective ? 'rate' : 'apy' } })}
      >
        {isEffective ? 'Take it as a US APR' : 'Take it as a UK APR'}
      </button>
    </p>
  );
}

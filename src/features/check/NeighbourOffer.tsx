import type { JSX } from 'preact';
import type { Neighbour } from '../../marking/verdict/neighbours';

interface Props {
  neighbour: Neighbour;
  onAnswer: (isSo: boolean) => void;
}

export function NeighbourOffer({ neighbour: { holds, yes, no }, onAnswer }: Props): JSX.Element {
  return (
    <div class="notice spaced">
      <p>
        <b>Your answer is right if {holds}.</b> Is that what your question means?
      </p>
      <div class="actions">
        <button type="button" class="button primary" onClick={() => onAnswer(true)}>
          {yes}
        </button>
        <button type="button" class="button" onClick={() => onAnswer(false)}>
          {no}
        </button>
      </div>
    </div>
  );
}

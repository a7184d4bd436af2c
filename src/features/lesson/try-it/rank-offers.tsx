import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeGiven } from '../../../problem/steps/given-words';
import { bestOffers, offersIn, rankedRate } from '../../../problem/steps/offers';
import { formatNumber, frequencyName } from '../../../text/format';
import { DataTable } from '../../../ui/display/DataTable';
import { Picker } from '../../../ui/fields/Picker';
import { OfferBars } from '../../../ui/pictures/OfferBars';
import { Explorer } from '../Explorer';

export default function RankOffers(): JSX.Element {
  const [guess, setGuess] = useState('');
  return (
    <Explorer id="offers" start={{ rate: '6.1', n: '1', rate2: '6', n2: '12', rate3: '5.95', n3: '365' }}>
      {(_, givens) => {
        const offers = offersIn(givens);
        const ranked = [...offers].sort((a, b) => rankedRate(b).cmp(rankedRate(a)));
        const winners = bestOffers(offers, 'saver').map(({ letter }) => letter);
        const rows = ranked.map((offer) => [
          offer.letter,
          `${describeGiven(offer, 'rate')} ${frequencyName(offer.n)}`,
          `${formatNumber(rankedRate(offer), 4)}%`,
        ]);
        const ranking = (
          <DataTable caption="The offers, best first" columns={['Offer', 'Quoted', 'Really earns']} rows={rows} />
        );
        const verdict = `${winners.includes(guess) ? 'Yes' : 'No'}: offer ${winners.join(' or ')} earns the most. Now change a rate and see what it takes to change the order.`;
        return {
          summary: guess ? verdict : 'Pick the one you think earns the most, to see them ranked.',
          view: (
            <>
              <OfferBars offers={offers} isHidden={!guess} />
              <Picker
                label="Your pick"
                choices={offers.map(({ letter }) => [letter, `Offer ${letter}`])}
                chosen={guess}
                onChoose={setGuess}
              />
              {guess ? ranking : import.meta.env.SSR && <noscript>{ranking}</noscript>}
            </>
          ),
        };
      }}
    </Explorer>
  );
}

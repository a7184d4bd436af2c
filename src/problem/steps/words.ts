import { roundTo } from '../../calc/decimal';
import { formatGivenMoney, formatNumber } from '../../text/format';
import type { Scope } from './draft';
import { describeGiven } from './given-words';
import type { Name } from './names';
import type { FigureOf, Sentence, Words } from './step-rule';

const SUMS: Name[] = ['lumpSum', 'addedLater', 'ledgerPaid'];

/** The words for a scope's figures. `shown` writes a step's value. A name that the scope lacks throws. */
export function wordsAt<More extends object>(scope: Scope, shown: (id: string) => string, more?: More): Words & More {
  const wordsFor = (name: Name): string => {
    const [id, supplied] = [scope.found[name], scope.supplied[name]];
    if (id) return shown(id);
    const given = describeGiven(scope.givens, name === 'rate' && scope.givens.apy ? 'apy' : name);
    if (given) return given;
    if (supplied) return SUMS.includes(name) ? formatGivenMoney(roundTo(supplied, 2)) : formatNumber(supplied);
    throw new Error(
      `A sentence uses “${name}”, which a ${scope.kind.id} problem for the ${scope.unknown} does not have.`,
    );
  };
  // Each is worked out only if a sentence asks for it.
  return new Proxy({ ...more } as Words & More, {
    get: (own, name: Name) => (name in own ? own[name] : wordsFor(name)),
  });
}

export function say<More>(sentence: Sentence<More>, words: Words & More, figureOf: FigureOf): string {
  return typeof sentence === 'string' ? sentence : sentence(words, figureOf);
}

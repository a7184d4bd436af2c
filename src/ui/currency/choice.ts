import { stored } from '../../course/storage/stored';
import { currencyNamed, DOLLARS, type Currency } from '../../text/currency';

// One choice for the whole site. A link's currency holds for the visit, and only the reader's own choice is remembered.

const saved = stored<Currency | undefined>(() => localStorage, 'currency', {
  empty: undefined,
  parse: (code) => ({ value: currencyNamed(code) }),
  write: (currency) => currency?.code ?? '',
});

const listeners = new Set<() => void>();
let chosen = import.meta.env.SSR
  ? undefined
  : (currencyNamed(new URLSearchParams(location.search).get('currency')) ?? saved.read());

export function currentCurrency(): Currency {
  return chosen ?? DOLLARS;
}

export function chooseCurrency(currency: Currency): void {
  saved.update(() => currency);
  showCurrency(currency);
}

/** For this visit only. */
export function showCurrency(currency: Currency): void {
  chosen = currency;
  try {
    history.replaceState(null, '', inChosenCurrency(location.href));
  } catch {
    // Some sandboxed frames refuse. Links still carry the choice from page to page.
  }
  for (const listener of listeners) listener();
}

/** Follows the sign in a question. "$" may be any country's dollar. */
export function showCurrencyOfSign(code: string | undefined): void {
  const named = currencyNamed(code);
  if (named && named.sign !== currentCurrency().sign) showCurrency(named);
}

/** Returns the way to stop listening. */
export function onCurrencyChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The full address, with the currency in it if one was chosen. */
export function inChosenCurrency(address: string): string {
  const url = new URL(address, location.href);
  const others = url.search
    .slice(1)
    .split('&')
    .filter((pair) => pair !== '' && !pair.startsWith('currency='));
  if (chosen) url.search = [...others, `currency=${chosen.code}`].join('&');
  return url.href;
}

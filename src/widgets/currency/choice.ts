import { currencyNamed, DOLLARS, type Currency } from '../../notation/currency';

// One choice for the whole site. A link's currency holds for the visit, and only the reader's own choice is remembered.

export const CURRENCY_KEY = 'interest-on-interest:currency';

function remembered(): Currency | undefined {
  try {
    return currencyNamed(localStorage.getItem(CURRENCY_KEY));
  } catch {
    return undefined;
  }
}

const listeners = new Set<() => void>();
let chosen = import.meta.env.SSR
  ? undefined
  : (currencyNamed(new URLSearchParams(location.search).get('currency')) ?? remembered());

export function currentCurrency(): Currency {
  return chosen ?? DOLLARS;
}

export function chooseCurrency(currency: Currency): void {
  chosen = currency;
  try {
    localStorage.setItem(CURRENCY_KEY, currency.code);
    history.replaceState(null, '', inChosenCurrency(location.href));
  } catch {
    // Where storage is blocked, links still carry the choice from page to page.
  }
  for (const listener of listeners) listener();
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

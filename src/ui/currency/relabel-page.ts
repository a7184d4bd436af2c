import { CURRENCIES, currencyNamed, DOLLARS, regroup, relabel } from '../../text/currency';
import { linkFault } from '../../text/query';
import { chooseCurrency, currentCurrency, inChosenCurrency, onCurrencyChange } from './choice';

/** A live widget relabels itself, and a source's figures stay as printed. */
const LEFT_ALONE = 'astro-island:not([ssr]), [data-dollars], script, noscript, code';

const asBuilt = new WeakMap<Node, string>();

function relabelText(main: HTMLElement): void {
  const currency = currentCurrency();
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const built = asBuilt.get(node) ?? node.nodeValue ?? '';
    const isInFormula = node.parentElement?.localName === 'mn';
    const local = isInFormula ? regroup(built, currency) : relabel(built, currency);
    if (local === node.nodeValue || node.parentElement?.closest(LEFT_ALONE)) continue;
    asBuilt.set(node, built);
    node.nodeValue = local;
  }
}

function carryOn(link: HTMLAnchorElement | null): void {
  if (
    !link ||
    link.origin !== location.origin ||
    link.protocol === 'blob:' ||
    link.getAttribute('href')?.startsWith('#')
  )
    return;
  const address = inChosenCurrency(link.href);
  if (address !== link.href) link.href = address;
}

function reportUnknownCode(main: HTMLElement): void {
  const code = new URLSearchParams(location.search).get('currency');
  if (code === null || currencyNamed(code)) return;
  const textContent = linkFault('currency', code, `Use one of: ${CURRENCIES.map((each) => each.code).join(', ')}.`);
  const notice = Object.assign(document.createElement('p'), { className: 'notice', textContent });
  notice.setAttribute('role', 'alert');
  notice.toggleAttribute('data-dollars');
  main.prepend(notice);
}

/** Puts the built page, and every link on it, in the reader's currency. */
export function followCurrency(): void {
  const main = document.querySelector('main') as HTMLElement;
  const picker = document.querySelector<HTMLSelectElement>('select[name=currency]');
  const show = (): void => {
    relabelText(main);
    document.querySelectorAll('a').forEach(carryOn);
    if (!picker) return;
    const { code, sign } = currentCurrency();
    picker.value = code;
    (picker.previousElementSibling as HTMLElement).textContent = `${sign.trim()} ${code}`;
  };
  picker?.addEventListener('change', () => chooseCurrency(currencyNamed(picker.value) ?? DOLLARS));
  onCurrencyChange(show);
  // Widgets make links as they go, so each is seen to again just before it is used.
  for (const event of ['pointerdown', 'focusin', 'click'])
    addEventListener(event, ({ target }) => target instanceof Element && carryOn(target.closest('a')), true);
  show();
  reportUnknownCode(main);
  document.documentElement.removeAttribute('data-relabelling');
}

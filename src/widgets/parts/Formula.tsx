import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { formulaKey } from '../../formulas/key';
import { regroup, type Currency } from '../../notation/currency';
import { plainFormula, type Slot, type Step } from '../../working/working';
import { useCurrency } from '../currency/Local';
import { onDemand, useFetched } from './on-demand';

// The browser reads the templates that components/Formulas.astro left in the page, and fetches KaTeX only if one is missing.
const typesetter = onDemand(() => import('../../formulas/template'));
if (import.meta.env.SSR) typesetter.module = await import('../../formulas/template');
const templates = new Map<string, string>();

function templateFor({ rule }: Step): string | undefined {
  const key = formulaKey(rule);
  const template =
    templates.get(key) ??
    typesetter.module?.formulaTemplate(rule) ??
    document.querySelector(`script[data-formula="${key}"]`)?.textContent ??
    undefined;
  if (template) templates.set(key, template);
  return template;
}

/** The MathML is heard and not seen, yet takes a third of the time to lay out, so it waits for a pause. */
const MATHML_DELAY_MS = 60;

/** Changing only the text nodes is what keeps a keystroke fast. */
function fillSlots(part: Element | null | undefined, { slots }: Step, currency: Currency): void {
  for (const slot of part?.querySelectorAll('[data-slot]') ?? []) {
    const text = regroup(slots[slot.getAttribute('data-slot') as Slot] ?? '', currency);
    if (slot.firstChild && slot.firstChild.nodeValue !== text) slot.firstChild.nodeValue = text;
  }
}

export function Formula({ step }: { step: Step }): JSX.Element {
  const root = useRef<HTMLSpanElement>(null);
  const currency = useCurrency();
  const template = templateFor(step);
  useFetched(typesetter, !template);
  // Slots hold only figures that the site formatted, never typed text.
  const html = useMemo(
    () => template?.replace(/data-slot="(\w+)">/g, (opening, name: Slot) => opening + step.slots[name]),
    [template],
  );

  useLayoutEffect(() => {
    fillSlots(root.current?.querySelector('.katex-html'), step, currency);
    const timer = setTimeout(() => fillSlots(root.current?.querySelector('math'), step, currency), MATHML_DELAY_MS);
    return () => clearTimeout(timer);
  }, [step, currency]);

  // A formula too wide for the screen scrolls, and then the keyboard must be able to reach it.
  useEffect(() => {
    const formula = root.current;
    if (!formula) return undefined;
    const observer = new ResizeObserver(() => {
      if (formula.scrollWidth > formula.clientWidth) formula.tabIndex = 0;
      else formula.removeAttribute('tabindex');
    });
    observer.observe(formula);
    return () => observer.disconnect();
  }, [step, html]);

  if (!html) return <span class="formula">{plainFormula(step)}</span>;
  return <span class="formula" ref={root} dangerouslySetInnerHTML={{ __html: html }} />;
}

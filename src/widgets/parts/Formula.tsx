import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { StepRule } from '../../working/plan';
import { plainFormula, type Step } from '../../working/working';
import { formulaKey } from '../../formulas/key';

// KaTeX runs only in the build. The browser reads the templates that components/Formulas.astro left in the page.
const typesetter = import.meta.env.SSR ? await import('../../formulas/template') : undefined;
const templates = new Map<string, string>();

function templateFor(rule: StepRule): string | undefined {
  const key = formulaKey(rule);
  if (!templates.has(key)) {
    const template =
      typesetter?.formulaTemplate(rule) ?? document.querySelector(`template[data-formula="${key}"]`)?.innerHTML;
    if (template) templates.set(key, template);
  }
  return templates.get(key);
}

/** The MathML is heard and not seen, yet takes a third of the time to lay out, so it waits for a pause. */
const MATHML_DELAY_MS = 60;

/** Changing only the text nodes is what keeps a keystroke fast. */
function fillSlots(part: Element | null | undefined, { slots }: Step): void {
  for (const slot of part?.querySelectorAll('[data-slot]') ?? []) {
    const text = slots[slot.getAttribute('data-slot') ?? ''] ?? '';
    if (slot.firstChild && slot.firstChild.nodeValue !== text) slot.firstChild.nodeValue = text;
  }
}

export function Formula({ step }: { step: Step }): JSX.Element {
  const root = useRef<HTMLSpanElement>(null);
  const template = templateFor(step.rule);
  // Slots hold only figures that the site formatted, never typed text.
  const html = useMemo(
    () => template?.replace(/data-slot="(\w+)">/g, (opening, name: string) => opening + step.slots[name]),
    [template],
  );

  useLayoutEffect(() => {
    fillSlots(root.current?.querySelector('.katex-html'), step);
    const timer = setTimeout(() => fillSlots(root.current?.querySelector('math'), step), MATHML_DELAY_MS);
    return () => clearTimeout(timer);
  }, [step]);

  if (!html) return <span class="formula">{plainFormula(step)}</span>;
  return <span class="formula" ref={root} dangerouslySetInnerHTML={{ __html: html }} />;
}

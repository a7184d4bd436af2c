import { inChosenCurrency } from '../../ui/currency/choice';

/** Hides the examples that the form's choices rule out, and keeps the choices in the address. */
export function startExampleFilter(form: HTMLFormElement): void {
  const selects = [...form.querySelectorAll('select')];
  const status = form.querySelector('[role=status]') as HTMLElement;
  const examples = [...document.querySelectorAll<HTMLElement>('[data-topic]')];

  function filter(notice = ''): void {
    for (const example of examples)
      example.hidden = selects.some(({ name, value }) => value !== '' && example.dataset[name] !== value);
    for (const group of document.querySelectorAll<HTMLElement>('.index-group'))
      group.hidden = !group.querySelector('li:not([hidden])');
    const count = examples.filter(({ hidden }) => !hidden).length;
    status.textContent =
      notice +
      (count > 0 ? `${count} of ${examples.length} examples` : 'No example fits both. Try another difficulty.');
  }

  const link = new URLSearchParams(location.search);
  const notices = selects.map((select) => {
    const wanted = link.get(select.name) ?? '';
    const isListed = [...select.options].some(({ value }) => value === wanted);
    select.value = isListed ? wanted : '';
    return isListed ? '' : `This link’s “${select.name}” is “${wanted.slice(0, 40)}”, which cannot be used. `;
  });
  filter(notices.join(''));
  document.documentElement.removeAttribute('data-pending');

  form.addEventListener('change', () => {
    filter();
    const query = new URLSearchParams(
      selects.filter(({ value }) => value).map(({ name, value }) => [name, value]),
    ).toString();
    history.replaceState(null, '', inChosenCurrency(location.pathname + (query && `?${query}`)));
  });
}

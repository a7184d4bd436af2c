// Opens a term's definition where there are no popovers, as before Safari 17.

if (!('popover' in HTMLElement.prototype))
  document.addEventListener('click', ({ target }) => {
    for (const definition of document.querySelectorAll('.definition')) {
      const isOnItsTerm = target instanceof Node && definition.previousElementSibling?.contains(target) === true;
      definition.classList.toggle('is-open', isOnItsTerm && !definition.classList.contains('is-open'));
    }
  });

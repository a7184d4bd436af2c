import { expect, test, visit } from './fixtures.ts';
import { DECISION_PAGES, examplePages } from './site.ts';

/** An example takes whichever of these givens it has. */
const EXTREMES = {
  'daily for a century': 'n=365&years=100',
  '150%': 'rate=150&apy=150',
  '0%': 'rate=0&apy=0',
  'a trillion': 'principal=1000000000000&payment=10000000000',
};

/** What sticks out of the page or of its picture, and words in a picture that lie on top of each other. */
function faultsInLayout() {
  const faults = document.documentElement.scrollWidth > innerWidth ? ['The page scrolls sideways'] : [];
  for (const picture of document.querySelectorAll('.drawing')) {
    if (/NaN|undefined|Infinity/.test(picture.outerHTML)) faults.push(picture.ariaLabel);
    const frame = picture.getBoundingClientRect();
    const texts = document.createTreeWalker(picture, NodeFilter.SHOW_TEXT);
    const placed = [];
    while (texts.nextNode()) {
      const [range, words] = [new Range(), texts.currentNode.data.trim()];
      range.selectNode(texts.currentNode);
      for (const box of words ? range.getClientRects() : []) {
        const covers = (other) =>
          Math.min(box.right, other.right) - Math.max(box.left, other.left) > 1 &&
          Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > 6;
        if (box.left < frame.left - 2 || box.right > frame.right + 2) faults.push(`“${words}” sticks out`);
        if (placed.some(covers)) faults.push(`“${words}” is covered`);
        placed.push(box);
      }
    }
  }
  return faults;
}

for (const address of ['/', ...DECISION_PAGES, ...examplePages()]) {
  test(`${address} holds together at extremes, on a narrow phone and a wide screen`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const faults = [];
    for (const [name, query] of Object.entries(EXTREMES)) {
      await visit(page, `${address}?${query}`);
      // The home page has no parameters.
      for (const [given, text] of address === '/' ? new URLSearchParams(query) : [])
        for (const input of await page.locator(`input[name=${given}]`).all()) await input.fill(text);
      await expect(page.getByText('Something went wrong')).toHaveCount(0);
      for (const width of [320, 1280]) {
        await page.setViewportSize({ width, height: 800 });
        faults.push(...(await page.evaluate(faultsInLayout)).map((fault) => `${name} at ${width}: ${fault}`));
      }
    }
    expect(faults).toEqual([]);
  });
}

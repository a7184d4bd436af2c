// Plain JavaScript, because ESLint's config reads the list too.

/** Parts of decimal.js that interest never needs. The linter forbids them, since the browser does not get them. */
export const UNUSED_DECIMAL_METHODS = [
  ...['sin', 'cos', 'tan'].flatMap((name) => [name, `${name}h`, `a${name}`, `a${name}h`]),
  ...['atan2', 'cbrt', 'hypot', 'toBinary', 'toHex', 'toOctal', 'toFraction', 'toNearest'],
];

const names = UNUSED_DECIMAL_METHODS.join('|');
const DEFINITIONS = new RegExp(
  [
    String.raw`^(?:P\.\w+ = )?P\.(?:${names}) = function [^]*?^\};`,
    String.raw`^ +Decimal\.(?:${names}|random) = \w+;`,
    // A thousand digits of pi, which only trigonometry reads.
    String.raw`(?<=PI = '3\.14)\d+`,
  ].join('|'),
  'gm',
);

/** A bundler cannot shake methods off a prototype, so they are cut here. No arithmetic is touched. */
export const trimDecimal = {
  name: 'trim-decimal',
  /**
   * @param {string} code
   * @param {string} id
   * @returns {string | undefined}
   */
  transform: (code, id) => (id.endsWith('decimal.js/decimal.mjs') ? code.replace(DEFINITIONS, '') : undefined),
};

declare namespace App {
  /** State that the components of one page share while it is built. */
  interface Locals {
    lesson?: { file: string; givens: import('./problem/givens/givens').Texts };

    termCount?: number;
  }
}

import Heading from '../furniture/Heading.astro';
import Check from './Check.astro';
import Dollars from './Dollars.astro';
import Example from './Example.astro';
import ExampleLink from './ExampleLink.astro';
import Guess from './Guess.astro';
import Link from './Link.astro';
import Mistakes from './Mistakes.astro';
import MistakesLink from './MistakesLink.astro';
import Moved from './Moved.astro';
import ScrollingTable from './ScrollingTable.astro';
import Step from './Step.astro';
import Subheading from './Subheading.astro';
import Table from './Table.astro';
import Term from './Term.astro';
import TryIt from './TryIt.astro';
import Value from './Value.astro';

/** What a lesson can use without importing anything. */
export const lessonComponents = {
  Check,
  Dollars,
  Example,
  ExampleLink,
  Guess,
  Mistakes,
  MistakesLink,
  Moved,
  Step,
  Table,
  Term,
  TryIt,
  Value,
  a: Link,
  h2: Heading,
  h3: Subheading,
  table: ScrollingTable,
};

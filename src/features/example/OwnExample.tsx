import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Example } from '../../problem/link/example';
import { MOST_WORDS_CHARACTERS, ownExample } from '../../problem/link/own-example';
import { readLink, scenarioTextsIn } from '../../problem/link/read-link';
import { href } from '../../text/links';
import type { Texts } from '../../text/query';
import { Notices } from '../../ui/display/Notices';
import { useLinkedTexts } from '../../ui/state/use-linked-texts';
import { ExampleView } from './ExamplePage';

const SAMPLE: Texts = { principal: '2000', rate: '5', n: '12', years: '4' };

/** A worked example that comes whole with its link. */
export function OwnExample(): JSX.Element {
  const [{ example, link }, setOpened] = useState<{ example?: Example; link: Texts }>(() => ({
    example: ownExample(SAMPLE),
    link: SAMPLE,
  }));
  const linked = useLinkedTexts(SAMPLE, (arrived) => {
    const texts = Object.keys(scenarioTextsIn(arrived)).length > 0 ? arrived : { ...SAMPLE, ...arrived };
    const opened = ownExample(texts, texts.words);
    setOpened({ example: opened, link: texts });
    return { ...texts, ...opened?.givens };
  });
  if (example) {
    const isCut = (link.words?.length ?? 0) > MOST_WORDS_CHARACTERS;
    return (
      <>
        <Notices
          notices={isCut ? [`Only the first ${MOST_WORDS_CHARACTERS} characters of the wording are shown.`] : []}
        />
        <ExampleView example={example} linked={linked} />
      </>
    );
  }
  return (
    <>
      <Notices notices={readLink(link).faults} />
      <a href={href('/calculator/', link)}>Put it right in the calculator</a>
    </>
  );
}

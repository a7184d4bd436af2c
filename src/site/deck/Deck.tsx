import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { ProjectedExample } from '../../features/example/projector/ProjectedExample';
import { useClicker } from '../../features/example/projector/use-clicker';
import type { Example } from '../../problem/link/example';
import { href } from '../../text/links';
import { inChosenCurrency } from '../../ui/currency/choice';
import { Fresh, useCurrency } from '../../ui/currency/Local';
import { CopyButton } from '../../ui/share/CopyButton';
import { QrCode } from '../../ui/share/QrCode';
import { anchorOf, SLIDES, type SlideId } from './plan';

/** Each widget is an island of its own, passed in by its slide's id. */
type Props = Partial<Record<SlideId, ComponentChildren>> & {
  example: Example;
  /** Where each slide with a QR code leads. */
  links: Partial<Record<SlideId, string>>;
};

const placeInAddress = (): number =>
  Math.max(
    0,
    SLIDES.findIndex(({ id }) => `#${anchorOf(id)}` === location.hash),
  );

function ToScan({ path }: { path: string }): JSX.Element {
  // The link carries the currency, so it follows a change of it.
  useCurrency();
  const link = inChosenCurrency(path);
  return (
    <div class="to-scan">
      <QrCode text={link} />
      <div class="actions">
        <CopyButton text={() => link}>Copy link</CopyButton>
        <a href={link} target="_blank">
          Open it (new tab)
        </a>
      </div>
    </div>
  );
}

function FullScreenButton(): JSX.Element | null {
  if (!document.fullscreenEnabled) return null;
  const toggle = (): Promise<void> =>
    document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  return (
    <button
      type="button"
      class="button quiet"
      onClick={(event) => void toggle().finally(() => (event.target as HTMLElement).blur())}
    >
      Full screen
    </button>
  );
}

export function Deck({ example, links, ...widgets }: Props): JSX.Element {
  const [place, setPlace] = useState(0);
  const [isLive, setIsLive] = useState(false);
  useLayoutEffect(() => {
    const follow = (): void => setPlace(placeInAddress());
    follow();
    setIsLive(true);
    addEventListener('hashchange', follow);
  }, []);

  const slide = SLIDES[place] ?? SLIDES[0];
  const isProjecting = slide.id === 'together';
  function move(by: number): void {
    const next = SLIDES[place + by];
    if (!next) return;
    history.replaceState(history.state, '', `#${anchorOf(next.id)}`);
    setPlace(place + by);
  }
  // The projector has the keys while it is on show.
  useClicker((by) => isProjecting || move(by));

  return (
    <div class="deck">
      {SLIDES.map(({ id, title, says }) => (
        // Hidden and not removed, so that a guess is still there on the way back.
        <section class="slide" id={anchorOf(id)} hidden={id !== slide.id || isProjecting} aria-label={title}>
          <header>
            <h2>{title}</h2>
            <p>{says}</p>
          </header>
          {widgets[id]}
          {isLive && links[id] && <ToScan path={links[id]} />}
        </section>
      ))}
      {isProjecting ? (
        <ProjectedExample example={example} onPastEnd={move} onExit={() => location.assign(href('/teachers/'))} />
      ) : (
        <nav class="tools" aria-label="Slides">
          <span aria-live="polite">
            <Fresh>{`${place + 1} of ${SLIDES.length} · ${slide.minutes} min · ${slide.note}`}</Fresh>
          </span>
          {isLive && <FullScreenButton />}
          <a class="button quiet" href={href('/teachers/')}>
            Exit
          </a>
          <button type="button" class="button" aria-disabled={place === 0} onClick={() => move(-1)}>
            Back
          </button>
          <button
            type="button"
            class="button primary"
            aria-disabled={place === SLIDES.length - 1}
            onClick={() => move(1)}
          >
            Next
          </button>
        </nav>
      )}
    </div>
  );
}

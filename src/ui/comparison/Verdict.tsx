import type { ComponentChildren, JSX } from 'preact';
import { Local } from '../currency/Local';
import { useAnswerInSight } from '../story/use-answer-in-sight';

export interface Judgement {
  verdict: string;
  reason?: string;
}

interface Props extends Partial<Judgement> {
  isStale?: boolean;
  /** Goes beside it. */
  children?: ComponentChildren;
}

/** What a comparison comes to, and why. It must be beside the story that it answers, to stay in sight on a phone. */
export function Verdict({ verdict, reason, isStale, children }: Props): JSX.Element {
  const stale = isStale ? '' : undefined;
  return (
    <>
      <div class="answer-line" ref={useAnswerInSight<HTMLDivElement>()} data-stale={stale}>
        {verdict && (
          <p class="judgement">
            <Local>{verdict}</Local>
          </p>
        )}
        {children}
      </div>
      {reason && (
        <p class="reason" data-stale={stale}>
          <Local>{reason}</Local>
        </p>
      )}
    </>
  );
}

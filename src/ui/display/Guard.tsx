import { Component, type ComponentChildren } from 'preact';
import { NoAnswer } from '../../calc/limits';

const OUR_FAULT = 'Something went wrong on our side. What you typed is still here: change it, or try again.';

/** Logs an unexpected error and turns it into a NoAnswer, so that the widget has a message to show. */
export function asReason(error: unknown): NoAnswer {
  if (error instanceof NoAnswer) return error;
  console.error(error);
  return new NoAnswer(OUR_FAULT);
}

/** Runs a widget's calculation, and gives a NoAnswer in place of anything that it throws. */
export function safely<Result>(work: () => Result): Result | NoAnswer {
  try {
    return work();
  } catch (error) {
    return asReason(error);
  }
}

interface Props {
  children?: ComponentChildren;
}

/** Says so if its content throws, and tries again at the next change. Keep what was typed above it. */
export class Guard extends Component<Props> {
  private hasJustFailed = false;
  private failedWith?: Props;

  override componentDidCatch(error: unknown): void {
    console.error(error);
    this.hasJustFailed = true;
    this.forceUpdate();
  }

  override render(): ComponentChildren {
    // New props may come with this very render. Preact would not catch a second failure in it.
    if (this.hasJustFailed) this.failedWith = this.props;
    this.hasJustFailed = false;
    if (this.failedWith !== this.props) return this.props.children;
    return (
      <p class="notice" role="alert">
        {OUR_FAULT}
      </p>
    );
  }
}

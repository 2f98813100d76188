import { Component, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { SHELL } from './words';

const RETRY_MS = 10_000;

/** Keeps a failure to draw within one part of the console, which then looks unknown. It tries again by itself. */
export class Boundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };
  private timer?: number;

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidCatch(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.retry, RETRY_MS);
  }

  override componentWillUnmount(): void {
    clearTimeout(this.timer);
  }

  private readonly retry = (): void => this.setState({ hasFailed: false });

  override render(): ReactNode {
    return this.state.hasFailed ? <Unknown retry={this.retry} /> : this.props.children;
  }
}

function Unknown({ retry }: { retry: () => void }): ReactNode {
  const say = useSay();
  return (
    <div className="cannot-show">
      <strong aria-hidden>?</strong>
      <p role="alert">{say(SHELL.cannotShow)}</p>
      <button type="button" onClick={retry}>
        {say(SHELL.tryAgain)}
      </button>
    </div>
  );
}

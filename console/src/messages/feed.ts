import { reasonText } from '../language/text';
import { CENTRE_PREFIX, MESSAGE_CHANGES, type Text } from '../protocol';
import { HttpError, isUnauthorised, request } from '../server/http';
import { rejectToken } from '../server/token';
import type { AreaSource } from '../state/area-source';
import { Observable } from '../state/observable';
import { MESSAGES } from './words';

const RETRY_MS = 3000;

export interface Fetched<Body> {
  body?: Body;
  /** The server's refusal or, with the last body kept while it is asked for again, that there was no answer. */
  problem?: Text;
}

/** A resource about messages, fetched again whenever any message changes, for as long as someone watches. */
export class Feed<Body> {
  private readonly fetched = new Observable<Fetched<Body>>({});
  private watchers = 0;
  private stop?: () => void;
  /** The count of changes that the body answers to. In a replay it tells one past from another. */
  private version?: string;
  private isLoading = false;
  private retryTimer?: number;

  constructor(
    private readonly link: AreaSource,
    private readonly path: string,
    private readonly query: Readonly<Record<string, string>> = {},
  ) {}

  readonly get = (): Fetched<Body> => this.fetched.get();

  readonly subscribe = (listener: () => void): (() => void) => {
    const unsubscribe = this.fetched.subscribe(listener);
    if (this.watchers++ === 0) this.start();
    return () => {
      unsubscribe();
      if (--this.watchers === 0) this.stop?.();
    };
  };

  private start(): void {
    const { controls, status } = this.link;
    const stops = [
      controls.of(CENTRE_PREFIX).subscribe(() => this.refresh()),
      status.subscribe(() => {
        this.version = undefined;
        this.refresh();
      }),
    ];
    this.stop = () => stops.forEach((stop) => stop());
    this.refresh();
  }

  private refresh(): void {
    // A replay moves its picture and its seq one after the other, and the request needs both.
    queueMicrotask(() => void this.load());
  }

  private async load(): Promise<void> {
    const { area, token, controls, status, replayedSeq } = this.link;
    const version = controls.of(CENTRE_PREFIX).get().read(MESSAGE_CHANGES);
    if (this.isLoading || this.watchers === 0 || version === this.version || status.get() === 'lost') return;
    const seq = replayedSeq.get();
    const query = new URLSearchParams({ ...this.query, ...(seq !== undefined && { at: String(seq) }) });
    clearTimeout(this.retryTimer);
    this.isLoading = true;
    try {
      this.fetched.set({
        body: await request<Body>(`areas/${area}/${this.path}?${query.toString()}`, { token }),
      });
    } catch (error) {
      if (isUnauthorised(error)) rejectToken(token);
      const refusal =
        error instanceof HttpError && error.status < 500 ? error.outcome?.reasons?.[0] : undefined;
      if (!refusal) {
        this.fetched.set({ body: this.get().body, problem: MESSAGES.unread });
        this.retryTimer = setTimeout(() => this.refresh(), RETRY_MS);
        return;
      }
      this.fetched.set({ problem: reasonText(refusal) });
    } finally {
      this.isLoading = false;
    }
    this.version = version;
    this.refresh();
  }
}

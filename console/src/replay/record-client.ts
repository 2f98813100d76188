import {
  unfold,
  type Catalogue,
  type ChangePage,
  type Extent,
  type LineLayout,
  type MomentView,
  type TimelinePage,
} from '../protocol';
import { CRITERIA, listedKinds, type Filters } from './filters';

/** Reads a path under `/api/v1`. */
export type Get = <Body>(path: string) => Promise<Body>;

/** An entry's seq, or an ISO 8601 time. */
export type Moment = number | string;

export interface Span {
  after?: Moment;
  before?: Moment;
  order?: 'newest';
  limit: number;
}

/** What a replay asks of the server. None of it changes anything. */
export class RecordClient {
  constructor(
    readonly area: string,
    private readonly get: Get,
  ) {}

  catalogue(): Promise<Catalogue> {
    return this.get('commands');
  }

  extent(): Promise<Extent> {
    return this.read('replay/extent', {});
  }

  async moment(at: Moment): Promise<MomentView> {
    const folded = await this.read<MomentView>('replay/moment', { at });
    return { ...folded, controls: unfold(folded), alike: [] };
  }

  line(at: number): Promise<LineLayout> {
    return this.read('line', { at });
  }

  changes(after: number): Promise<ChangePage> {
    return this.read('replay/changes', { after });
  }

  async timeline(filters: Filters, span: Span): Promise<TimelinePage> {
    const kinds = listedKinds(filters);
    if (kinds.length === 0) return { items: [], next: null };
    const criteria = Object.fromEntries(CRITERIA.map((name) => [name, filters[name].trim()]));
    return this.read('timeline', { ...criteria, kinds: kinds.join(','), ...span });
  }

  private read<Body>(path: string, query: Record<string, Moment | undefined>): Promise<Body> {
    const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
    const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
    return this.get(`areas/${this.area}/${path}?${search.toString()}`);
  }
}

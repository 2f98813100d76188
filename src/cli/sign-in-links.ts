import { BlockList, isIP } from 'node:net';
import type { Grant } from '../access/grant';
import { localActor } from '../access/local-actor';
import type { Tokens } from '../access/tokens';
import { regimesOf } from '../line/families';
import type { Line } from '../line/model';

const LINK_HOURS = 24;

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

/** What decides which sign-in links a start prints. */
export interface Occasion {
  readonly host: string;
  /** The area that the instructor's link opens, if any is simulated. */
  readonly simulated?: string;
  /** The demo line, when it is what is served, over a simulated field. */
  readonly demo?: Line;
  /** An outside database may serve other centres too, and a token is good for all of them. */
  readonly hasOwnDatabase: boolean;
}

interface Link {
  /** The same at every start, so that yesterday's link and today's are one actor, and one holder of the area. */
  readonly id: string;
  readonly label: string;
  readonly query: string;
  readonly grant: Grant;
}

const idOf = (name: string): string => `token:link-${name}`;
const DEMO_IDS = ['dm', 'maintainer', 'dco-2', 'roc', 'admin'].map(idOf);

export function linksFor({ host, simulated, demo, hasOwnDatabase }: Occasion): Link[] {
  const links: Link[] = [];
  const add = (name: string, label: string, grant: Grant, query = ''): void =>
    void links.push({ id: idOf(name), label, query, grant });
  add('dco', `Sign in as the DCO (for ${LINK_HOURS} hours)`, { role: 'dco', name: 'DCO' });
  if (simulated) {
    const query = `?area=${simulated}&screen=instructor`;
    add(
      'instructor',
      'Or as the instructor, for faults, exercises and the cab',
      { role: 'instructor', name: 'INSTRUCTOR' },
      query,
    );
  }
  if (!demo) return links;

  const [areas, query] = [[demo.area], `?area=${demo.area}`];
  const remote = [...demo.stations.values()].filter(({ control }) => control === 'remote');
  const station = remote.find((each) => regimesOf(each).includes('J-DL')) ?? remote[0];
  if (station) {
    const post = { areas, stations: [station.code] };
    add('dm', `As the DM of ${station.name}`, { role: 'dm', ...post }, `${query}&screen=station`);
    add(
      'maintainer',
      "As a maintainer there, on a phone's screen",
      { role: 'maintainer', ...post },
      `${query}&screen=works`,
    );
  }
  add('dco-2', 'As a second DCO, for a handover', { role: 'dco', name: 'DCO 2', areas }, query);
  add('roc', 'As the ROC', { role: 'roc', name: 'ROC', areas }, query);
  if (hasOwnDatabase && isLoopback(host))
    add('admin', 'As the admin', { role: 'admin', name: 'ADMIN' }, '?screen=admin');
  return links;
}

function isLoopback(host: string): boolean {
  const family = isIP(host);
  return host === 'localhost' || (family !== 0 && LOOPBACK.check(host, family === 6 ? 'ipv6' : 'ipv4'));
}

/** A link that the demo printed must not open what is served from the same data afterwards. */
export async function revokeDemoLinks(tokens: Tokens, kept: readonly Link[]): Promise<void> {
  const inForce = new Set((await tokens.list()).map(({ actor }) => actor.id));
  for (const id of DEMO_IDS)
    if (inForce.has(id) && !kept.some((link) => link.id === id)) await tokens.revokeActor(id);
}

/** Makes their tokens, and gives a line for each. */
export async function printedLinks(
  tokens: Tokens,
  origin: string,
  links: readonly Link[],
): Promise<string[]> {
  const expires = new Date(Date.now() + LINK_HOURS * 3_600_000);
  const lines: string[] = [];
  for (const { id, label, query, grant } of links) {
    const { token } = await tokens.issue({ ...grant, expires }, localActor(), id);
    lines.push(`${label}: ${origin}/${query}#token=${token}`);
  }
  return lines;
}

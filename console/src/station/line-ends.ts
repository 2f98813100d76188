import { FACTS } from '../language/terms';
import { joined, text } from '../language/text';
import { stretchBeyond, type LinePointLayout } from '../line/line-index';
import type { Offer, Scene } from '../offers/scene';
import { parseCustody, type Text } from '../protocol';
import { readyOffer } from './offers';
import { BUTTONS, LINE_END, STATION } from './words';

type Button = keyof typeof BUTTONS;

const INVERSION: Readonly<Record<string, Button>> = { sent: 'block.withdraw', received: 'block.consent' };

/** Where a line point leads, and by which line. */
export function whereTo({ line, station }: Scene, end: LinePointLayout): Text {
  if (end.branch) return text(end.branch.towards);
  const stretch = stretchBeyond(line, station, end);
  const next = end.side === 'A' ? stretch?.from : stretch?.to;
  return joined([next ? text(line.placeName(next)) : STATION.beyond, FACTS.line(end.line)], ', ');
}

/** The everyday commands of a line point, as it stands. The inspector has them all. */
export function lineEndOffers(scene: Scene, { name, branch }: LinePointLayout): Offer[] {
  const { station, controls } = scene;
  const read = (kind: string): string => controls.read(kind, name);
  const sends = read('block') === 'departures';
  const hasRoute = station.routes.some(
    (route) =>
      route.linePoint === name && ['registered', 'locked'].includes(controls.read('route', route.name)),
  );
  const buttons: (Button | false)[] = [
    read('inhibition') === 'on' ? 'signals.allow' : 'signals.inhibit',
    INVERSION[read('block-request')] ?? (!sends && 'block.request'),
    (sends || branch !== null) && (read('line') === 'in-service' ? 'line.close' : 'line.reopen'),
    read('line') === 'stabilised' && 'line.release-consent',
    ['commanded', 'stabilised', 'releasable'].includes(read('carrello')) && 'carrello.release-consent',
    hasRoute && 'route.destroy',
  ];
  return buttons.flatMap((type) => (type ? readyOffer(scene, type, { linePoint: name }, BUTTONS[type]) : []));
}

/** What its flashing lamps wait for, and who holds it. */
export function lineEndRemarks({ controls }: Scene, { name }: LinePointLayout): Text[] {
  const request = controls.read('block-request', name);
  const holders = parseCustody(controls.read('custody'))
    .filter((each) => each.name === name && ['line', 'carrello'].includes(each.kind))
    .map(({ holder }) => holder);
  return [
    controls.read('consent', name) === 'requested' && LINE_END.awaitsConsent,
    request === 'sent' && LINE_END.inversionSent,
    request === 'received' && LINE_END.inversionReceived,
    holders.length > 0 && LINE_END.stabilisedBy([...new Set(holders)].join(', ')),
  ].flatMap((remark) => remark || []);
}

import type { Text } from './text';

// Why the automatic working gives a train no route or consent: the control `train/N/held`.

/** Each is worded for the PdS where the train is held, and the train or the place that it waits for. */
const REASONS = {
  order: (at, other) => ({
    en: `Held at ${at} so that ${other} goes first.`,
    it: `Trattenuto a ${at} per dare la precedenza al ${other}.`,
  }),
  'dco-order': (at, other) => ({
    en: `Held at ${at}: the DCO has put ${other} first.`,
    it: `Trattenuto a ${at}: il DCO ha dato la precedenza al ${other}.`,
  }),
  'order-blocked': (at, other) => ({
    en: `Held at ${at}: the DCO has put ${other} first, but no track is free for it to get by.`,
    it: `Trattenuto a ${at}: il DCO ha dato la precedenza al ${other}, che non ha un binario libero per passare.`,
  }),
  'not-first': (at, other) => ({
    en: `No automatic consent at ${at}: the list has ${other} first.`,
    it: `Nessun consenso automatico a ${at}: nella lista treni precede il ${other}.`,
  }),
  'consents-suspended': (at) => ({
    en: `Automatic consents are suspended at ${at}: the DCO gives each.`,
    it: `I consensi automatici sono sospesi a ${at}: il DCO li concede singolarmente.`,
  }),
  'dco-hold': (at) => ({ en: `Held at ${at} by the DCO.`, it: `Trattenuto a ${at} dal DCO.` }),
  'hold-request': (at) => ({
    en: `Held at ${at}: a DM further on cannot receive it yet.`,
    it: `Trattenuto a ${at}: un DM a valle non può ancora riceverlo.`,
  }),
  'dm-delay': (at) => ({
    en: `The DM of ${at} has notified that it is not ready to leave.`,
    it: `Il DM di ${at} ne ha notificato l'indisponibilità alla partenza.`,
  }),
  undetermined: (at) => ({
    en: `Held at ${at} until the message about it is confirmed.`,
    it: `Trattenuto a ${at} fino alla conferma del messaggio che lo riguarda.`,
  }),
  stock: (at, other) => ({
    en: `Waits at ${at} for the stock of ${other}.`,
    it: `Attende a ${at} il materiale del ${other}.`,
  }),
  meeting: (at, other) => ({
    en: `Held at ${at}: ${other} has the single line first.`,
    it: `Trattenuto a ${at} per incrocio con il ${other}.`,
  }),
  'line-taken': (at) => ({
    en: `Held at ${at}: the line ahead is in use the other way.`,
    it: `Trattenuto a ${at}: il binario di linea è impegnato nel senso opposto.`,
  }),
  inversion: (at) => ({
    en: `Waits at ${at} for the block to be inverted.`,
    it: `Attende a ${at} l'inversione del blocco.`,
  }),
  'no-berth': (at, other) => ({
    en: `Held at ${at}: it would find no track at ${other}, and block the single line.`,
    it: `Trattenuto a ${at}: non troverebbe un binario a ${other} e bloccherebbe il binario unico.`,
  }),
  'no-line': (at) => ({
    en: `Held at ${at}: no line onward is in service and within reach.`,
    it: `Trattenuto a ${at}: nessun binario di linea è in servizio e raggiungibile.`,
  }),
  'no-track': (at) => ({
    en: `There is no track for it at ${at} yet.`,
    it: `A ${at} non c'è ancora un binario per riceverlo.`,
  }),
  route: (at, other) => ({
    en: `Waits at ${at} for route ${other} to be released.`,
    it: `Attende a ${at} la liberazione dell'itinerario ${other}.`,
  }),
  refused: (at, other) => ({
    en: `Held at ${at}: the rules do not allow route ${other} now.`,
    it: `Trattenuto a ${at}: l'itinerario ${other} non è ora ammesso.`,
  }),
  'permanent-route': (at) => ({
    en: `Held at ${at}: the permanent route leaves it no way out.`,
    it: `Trattenuto a ${at}: il tracciato permanente non ne consente la partenza.`,
  }),
  'no-timetable': () => ({
    en: 'The timetable has no such train now, so its routes are not set automatically.',
    it: 'Il treno non è ora previsto in orario: gli itinerari non sono automatici.',
  }),
  'describer-down': () => ({
    en: 'No routes are set automatically while the describer is down.',
    it: 'Gli itinerari non sono automatici finché il train describer è guasto.',
  }),
  manual: (at) => ({
    en: `Automatic working is off for it at ${at}: it waits for the DCO.`,
    it: `Gli automatismi sono esclusi a ${at} per questo treno: attende il DCO.`,
  }),
} satisfies Record<string, (at: string, other: string) => Text>;

export type HeldReason = keyof typeof REASONS;

/** As a control: `order:CAS:2351`, `dco-hold:CAS`, or `none`. */
export interface Held {
  readonly reason: HeldReason;
  readonly station: string;
  readonly other?: string;
}

export function formatHeld(held?: Held): string {
  return held ? [held.reason, held.station, held.other ?? []].flat().join(':') : 'none';
}

export function parseHeld(control = 'none'): Held | undefined {
  const [reason = '', station = '', ...other] = control.split(':');
  if (!Object.hasOwn(REASONS, reason)) return undefined;
  return { reason: reason as HeldReason, station, ...(other.length > 0 && { other: other.join(':') }) };
}

export function describeHeld({ reason, station, other = '' }: Held): Text {
  return REASONS[reason](station, other);
}

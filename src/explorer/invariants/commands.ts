import type { Invariant } from './invariant';
import type { Deed } from './scene';
import { GATES, REMOTE, UNATTENDED } from './terms';

/** They move nothing in a PdS. */
const BOOKKEEPING = /^(alarm\.|train\.|auto-routing\.|exclusion\.|order\.pass)/;
/** A consent to hand back, and two registered communications (3.1.3, 6.2.5). */
const KEPT_IN_EDCO = ['regime.consent', 'zone.authorise', 'zone.reactivate'];
const KEPT_AT_A_GATE = ['signals.inhibit', 'signals.allow'];
/** They work the interlocking, and only a DM has them. */
const DMS_OWN = ['shunt.set', 'shoe.open', 'degraded.override'];

function worksThePds({ type, roles }: Deed): boolean {
  return (roles.includes('dco') && roles.includes('dm') && !BOOKKEEPING.test(type)) || DMS_OWN.includes(type);
}

/** No command that `isBarred` takes effect in these regimes. */
function barredIn(regimes: readonly string[], isBarred: (deed: Deed) => boolean): Invariant['onDeed'] {
  return (scene, deed, given) => {
    const station = scene.line.stations.get(deed.params.station ?? '');
    if (!station || !isBarred(deed)) return;
    const regime = scene.control('regime', station);
    if (!regimes.includes(regime.before)) return;
    const it = given.command(deed);
    if (deed.status === 'accepted') it.fails(`${regime.key} was ${regime.before}`);
  };
}

const dcoShutOut: Invariant = {
  name: 'no-dco-effect-in-edco',
  clause: '3.1.3',
  says: 'In EDCO the DCO keeps only the consent to leave it, registered authorisations and bookkeeping.',
  onDeed: barredIn(
    ['EDCO', ...UNATTENDED],
    ({ role, type }) => role === 'dco' && !BOOKKEEPING.test(type) && !KEPT_IN_EDCO.includes(type),
  ),
};

const dcoAtGate: Invariant = {
  name: 'no-dco-working-at-a-gate',
  clause: '3.1.2',
  says: 'At a gate the DCO only consents and inhibits.',
  onDeed: barredIn(
    GATES,
    (deed) => deed.role === 'dco' && worksThePds(deed) && !KEPT_AT_A_GATE.includes(deed.type),
  ),
};

const dmShutOut: Invariant = {
  name: 'no-dm-effect-in-j',
  clause: '3.1.1.3',
  says: 'Under remote control a DM works no route, point, signal or block.',
  onDeed: barredIn(REMOTE, (deed) => deed.role === 'dm' && worksThePds(deed)),
};

const confirmations: Invariant = {
  name: 'confirmed-by-its-giver',
  clause: '2.2.3.1',
  says: 'A protected or safe command takes effect only if its giver confirms it in time.',
  onDeed: (_scene, deed, given) => {
    if (!deed.confirmed) return;
    const it = given.command(deed);
    if (!deed.confirmed.bySamePerson) it.fails('someone else had given it');
    if (!deed.confirmed.inTime) it.fails('its time had run out');
  },
};

const refusals: Invariant = {
  name: 'refusal-changes-nothing',
  clause: '1',
  says: 'A refused command changes nothing, and an unconfirmed one nothing on the line.',
  onDeed: (scene, deed, given) => {
    if (deed.status === 'accepted') return;
    const [change] = scene.changes;
    if (change) given.change(change).fails(`${deed.type} was not carried out`);
    const it = given.command(deed);
    if (deed.status === 'refused' && deed.leftATrace) it.fails('it was answered with a refusal');
  },
};

export const COMMAND_INVARIANTS = [dcoShutOut, dcoAtGate, dmShutOut, confirmations, refusals];

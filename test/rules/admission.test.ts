import { admit } from '../../src/area/admission';
import { readLine } from '../../src/line/line-file';
import type { Actor } from '../../src/protocol/actor';
import { REFERENCE_LINE } from '../support/product';

const line = readLine(REFERENCE_LINE);
const dco: Actor = { id: 'u1', name: 'Rossi', role: 'dco' };
const good = { id: '1', type: 'route.set', station: 'CAS', route: 'A1-2' };

test('a well-formed command becomes an order, with the things that it names', () => {
  const order = admit(line, { ...dco, areas: ['REF'], stations: ['CAS'] }, good);
  expect(order).toMatchObject({ wire: good, args: { route: { id: 'CAS/A1-2' } } });
});

test.each([
  ['nothing', null, 'invalid-field'],
  ['a text', 'route.set CAS A1-2', 'invalid-field'],
  ['no id', { ...good, id: undefined }, 'invalid-field'],
  ['an overlong id', { ...good, id: 'x'.repeat(129) }, 'invalid-field'],
  ['a missing parameter', { ...good, route: undefined }, 'invalid-field'],
  ['an extra parameter', { ...good, force: 'yes' }, 'invalid-field'],
  [
    'a number for a name',
    { id: '1', type: 'point.move', station: 'CAS', point: 5, position: 'normal' },
    'invalid-field',
  ],
  ['an unknown regime', { id: '1', type: 'regime.consent', station: 'CAS', regime: 'K' }, 'invalid-field'],
  [
    'a train called none',
    { id: '1', type: 'train.identify', station: 'CAS', circuit: '2', train: 'none' },
    'invalid-field',
  ],
  ['an unknown command', { ...good, type: 'constructor' }, 'unknown-command'],
  ['an unknown PdS', { ...good, station: '__proto__' }, 'unknown-name'],
  ["another plan's route", { ...good, station: 'ELC' }, 'unknown-name'],
])('%s is invalid', (_what, message, code) => {
  expect(admit(line, dco, message)).toMatchObject({ status: 'invalid', seq: null, reasons: [{ code }] });
});

test.each<[string, Partial<Actor>, string]>([
  ['an auditor', { role: 'auditor' }, 'role'],
  ['an administrator', { role: 'admin' }, 'role'],
  ['the DCO of another area', { areas: ['DEMO'] }, 'jurisdiction'],
  ['the DM of another PdS', { role: 'dm', stations: ['BOR'] }, 'jurisdiction'],
])('%s is forbidden', (_who, actor, code) => {
  expect(admit(line, { ...dco, ...actor }, good)).toMatchObject({
    status: 'forbidden',
    seq: null,
    reasons: [{ code }],
  });
});

import { catalogue } from '../../src/area/commands';
import { readLine } from '../../src/line/line-file';
import { SYSTEM, type Actor } from '../../src/protocol/actor';
import type { Entry } from '../../src/protocol/record';
import { describeEntry, kindsOf } from '../../src/protocol/timeline';
import { chain, EMPTY_RECORD } from '../../src/recorder/chain';
import { subjectsOf } from '../../src/recorder/subjects';
import { Bench } from '../../src/simulator/bench';
import { REFERENCE_LINE } from '../support/product';

const CATALOGUE = catalogue();
const TRAIN: Actor = { id: 't', name: '2351', role: 'train', train: '2351' };
const entries: Entry[] = [];
const bench = new Bench(readLine(REFERENCE_LINE), 0, (input, { verdict, changes, inner }) => {
  const { actor = SYSTEM, wire = input } = input.type === 'command' ? input.order : {};
  entries.push(
    chain('REF', EMPTY_RECORD, { time: EMPTY_RECORD.time, actor, command: wire, verdict, changes, inner }),
  );
});

/** The kinds and the wording of the first entry that something makes. */
function told(happen: () => unknown) {
  const count = entries.length;
  happen();
  return { kinds: kindsOf(entries[count]), ...describeEntry(entries[count], CATALOGUE) };
}

const report = (more: object = {}) =>
  told(() => bench.command(TRAIN, { type: 'ssb.report', train: '2351', mode: 'SCMT', speed: 0, ...more }));

test('a command has its title and parameters', () => {
  const move = { type: 'point.move', station: 'CAS', point: '5', position: 'reverse' };
  expect(told(() => bench.command({ ...SYSTEM, role: 'dco' }, move))).toEqual({
    kinds: ['command'],
    en: 'Move the point · CAS 5 reverse',
    it: 'Manovra individuale del deviatoio · CAS 5 rovescio',
  });
});

test('a field report tells what it changed, the train first', () => {
  const announce = () => {
    bench.yard.setOccupied(bench.line.stations.get('CAS')!.circuits.get('2')!, true);
    bench.exchange([{ station: 'CAS', circuit: '2', train: '2351' }]);
  };
  expect(told(announce)).toEqual({
    kinds: ['field'],
    en: 'CAS: train 2351 on 2, circuit 2 occupied',
    it: 'CAS: treno 2351 su 2, cdb 2 occupato',
  });
});

test("a train's report tells its news, is routine without any, and is among the alarms if it raises one", () => {
  expect(report({ braking: 'none' })).toMatchObject({
    kinds: ['onboard'],
    en: 'Train 2351: SSB live · SCMT, 0 km/h',
  });
  expect(report({ braking: 'none' })).toMatchObject({ kinds: ['routine'], it: 'Treno 2351 · SCMT, 0 km/h' });
  expect(report({ braking: 'emergency' })).toMatchObject({
    kinds: ['onboard', 'alarm'],
    it: expect.stringContaining("allarme (Frenatura d'urgenza comandata dal SSB), frenatura d'urgenza"),
  });
  expect(report({ braking: 'none' }).it).toContain('nessuna frenatura');
});

test("a driver's call is told in the words of its formula", () => {
  const call = { type: 'supero-rosso.request', train: '2351', station: 'CAS', signal: '2B' };
  expect(told(() => bench.command({ ...TRAIN, role: 'driver' }, call))).toMatchObject({
    kinds: ['communication'],
    it: expect.stringContaining('Il treno 2351 è fermo al segnale di partenza 2B di Castellina'),
  });
});

describe("the dispatcher's entries", () => {
  test('tell why a train is held, and are found under it and its PdS', () => {
    const held = (reason: string) =>
      told(() => bench.event({ type: 'dispatch.held', held: { 2351: reason } }));
    expect(held('order:CAS:2353')).toEqual({
      kinds: ['held'],
      en: 'Train 2351: Held at CAS so that 2353 goes first.',
      it: 'Treno 2351: Trattenuto a CAS per dare la precedenza al 2353.',
    });
    expect(subjectsOf(entries[entries.length - 1])).toMatchObject({ trains: ['2351'], stations: ['CAS'] });
    expect(held('none').en).toBe('Train 2351: No longer held.');
  });

  test('tell together the trains that the describer stops, and those that are let go', () => {
    const held = {
      1: 'describer-down:CAS',
      2: 'none',
      3: 'describer-down:DOS',
      4: 'none',
      5: 'dco-hold:BOR',
    };
    expect(told(() => bench.event({ type: 'dispatch.held', held })).en).toBe(
      'Trains 1, 3: No routes are set automatically while the describer is down. ' +
        'Train 5: Held at BOR by the DCO. Trains 2, 4: No longer held.',
    );
  });

  test('tell what the plan changes, its decisions first', () => {
    const lists = ['ALB', 'BOR', 'CAS', 'DOS'].map((station) => ({
      station,
      side: 'B' as const,
      trains: ['2353', '2351'],
    }));
    const arrangements = [{ station: 'CAS', train: '2351', track: '1', meets: '2352' }];
    expect(told(() => bench.event({ type: 'dispatch.plan', lists, arrangements }))).toMatchObject({
      kinds: ['plan'],
      en:
        'Traffic plan · CAS: 2351 stands aside on track 1, leaves after 2352 has come; ' +
        'ALB side B: 2353, 2351; BOR side B: 2353, 2351; CAS side B: 2353, 2351 (+1)',
    });
    expect(subjectsOf(entries[entries.length - 1]).trains).toEqual(['2351']);
  });
});

describe('the commands of All. 2', () => {
  const by = (
    role: Actor['role'],
    command: { type: string; [name: string]: unknown },
    id = `token:${role}`,
  ) => told(() => bench.command({ id, name: role, role }, command));

  test('have their values labelled', () => {
    expect(by('dci', { type: 'slowdown.enter', fromKm: 12.6, toKm: 14.2, speed: 30 }).en).toBe(
      'Enter a slowdown · from km 12.6, to km 14.2, speed (km/h) 30',
    );
  });

  test("tell a message's id from its number, and name the signature and the addressee", () => {
    const send = { type: 'message.send', text: 'Prova', surname: 'Rossi' };
    expect(by('roc', { ...send, to: 'dco' }, 'user:roc').it).toBe(
      'Messaggio aperto, ROC n. 1 (id 1) → DCO: Prova',
    );
    const name = 'Messaggio aperto, DCO n. 1 (id 2) → ROC, DCI: Prova';
    expect(by('dco', { ...send, to: 'roc,dci' }).it).toBe(`${name} — firmato Rossi (dco)`);

    const confirm = { type: 'message.confirm', message: '2' };
    expect(by('roc', confirm).it).toBe(`Conferma di ricevimento (per ROC) · ${name}`);
    expect(by('roc', confirm).it).toMatch(/^Conferma di ricevimento · messaggio id 2 — rifiutato/);
    by('dco', { type: 'message.remind', message: '2' });
    expect(by('dco', { type: 'message.annotate', message: '2', text: 'A voce' }).it).toBe(
      `Annotazione registrata (per DCI) «A voce» · ${name}`,
    );
  });
});

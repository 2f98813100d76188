// The list of what is in force, and what signing it means, in virtual time.
import { readdirSync, readFileSync } from 'node:fs';
import { Area } from '../../src/area/area';
import { parseCommandText } from '../../src/area/command-text';
import { readLine } from '../../src/line/line-file';
import type { Actor } from '../../src/protocol/actor';
import { isBinding, itemText, parseDuty } from '../../src/protocol/shifts';
import { carriedOver, type Inner } from '../../src/rules/state';
import { lastSheet } from '../../src/shifts/duty';
import { fingerprintOf, inForce } from '../../src/shifts/in-force';
import { STATION_READERS } from '../../src/shifts/station-items';
import { TRAIN_READERS } from '../../src/shifts/train-items';
import { Bench } from '../../src/simulator/bench';
import { busyProcedures, play } from '../console/bench';
import { centre } from '../messages/centre';
import { exampleLineFile, REFERENCE_LINE } from '../support/product';

const reference = readLine(REFERENCE_LINE);
const dco = (name: string): Actor => ({ id: `user:${name}`, name, role: 'dco' });
const [first, second] = [dco('DCO 1'), dco('DCO 2')];
const give = (bench: Bench, actor: Actor, text: string) => bench.command(actor, parseCommandText(text));
const binding = ({ area }: Bench, language: 'en' | 'it' = 'en') =>
  inForce(area.state)
    .filter(isBinding)
    .map((item) => itemText(item, language));

test('nothing is in force on a line at rest', () => {
  const names = readdirSync('examples/lines').flatMap((file) => /^(.*)\.line\.yaml$/.exec(file)?.[1] ?? []);
  expect(names.length).toBeGreaterThan(3);
  expect(names.flatMap((name) => binding(new Bench(readLine(exampleLineFile(name)))))).toEqual([]);
});

test('every kind of control is listed when it is out of the ordinary, or is known to need no listing', () => {
  const page = readFileSync('docs/controls.md', 'utf8');
  const kinds = (pattern: RegExp) => new Set([...page.matchAll(pattern)].map(([, kind]) => kind));
  const words = (...lists: string[]) => lists.join(' ').split(' ');
  const ofTheLine = 'regime line block circuit train messages';
  const partOfAnother =
    'key-holder point-key-holder custody key-lamp degraded blue c-light c-light-rear letter consent-by';
  const raisesAnAlarm = 'point shoe crossing lamp trail-lock oil road-lights rockfall rtb power equipment';
  const traffic = 'locking shared-by route signal aspect waiting expected handed-over announcement stretch';
  const moreTraffic = 'arrivals departures branch-arrival lever-white lever-green';
  expect(kinds(/^\| `S\/([\w-]+)/gm)).toEqual(
    new Set([
      ...Object.keys(STATION_READERS),
      ...words(ofTheLine, partOfAnother, raisesAnAlarm, traffic, moreTraffic),
    ]),
  );
  const running =
    'ssb-mode speed km code data ceiling limit limit-cause origin communications composition slowdowns';
  expect(kinds(/`train\/N\/([\w-]+)/g)).toEqual(
    new Set([
      ...Object.keys(TRAIN_READERS),
      ...words(running, 'link braking error faults self-test passing'),
    ]),
  );
});

test('what operators and faults have left is listed by subject, in both languages', () => {
  const bench = play(new Bench(reference), [
    'dco: block.request DOS A1',
    'dco: block.consent CAS B1',
    'dco: line.close DOS B1',
    'dco: zone.exclude CAS 4',
    'dco: signals.inhibit DOS A1',
    'dco: auto-routing.suspend CAS',
    'dco: regime.consent BOR SPT',
    'dm: regime.select BOR SPT',
    'dco: message.send ALB Text',
    'field: lamp.fail DOS A2',
    'dco: alarm.shelve DOS lamp.A2',
    'field: circuit.occupy DOS 3',
  ]);
  expect(binding(bench)).toMatchInlineSnapshot(`
   [
     "Borgonovo: Regime SPT instead of J",
     "Castellina: Automatic route setting suspended",
     "Castellina: Zone 4 excluded",
     "Dossena: The data of the interruption at B1 are to be entered",
     "Line Dossena B1 – Elceto A1: Out of service",
     "Elceto: The data of the interruption at A1 are to be entered",
     "Line Castellina B1 – Dossena A1: Block inverted",
     "Dossena: Signals inhibited at A1",
     "DCO n. 1: Open message: to be confirmed by DM ALB",
     "Dossena: Unidentified occupation of 3",
     "Dossena: Signal A2 is not proved (shelved)",
   ]
  `);
  expect(binding(bench, 'it').filter((line) => binding(bench).includes(line))).toEqual([]);
});

test("a train's orders, exclusions and calls are listed", () => {
  expect(binding(busyProcedures()).filter((line) => /^Train (11|21|31)/.test(line))).toMatchInlineSnapshot(`
   [
     "Train 11: Waits for the DCO's answer",
     "Train 11: RSC excluded for an onboard fault as far as NOC",
     "Train 11: SCMT excluded for an onboard fault",
     "Train 11: Restart requested",
     "Train 11: Supero Rosso requested at CER/A1",
     "Train 21: Waits for the DCO's answer",
     "Train 21: Passed CER/3A at stop: to be reviewed",
     "Train 31: Ordered to pass DAF/2B at stop",
     "Train 21: Emergency brake applied by the SSB (not acknowledged)",
     "Train 21: Signal passed at stop (not acknowledged)",
     "Train 21: Train trip (not acknowledged)",
   ]
  `);
});

test('trains run by themselves while a DCO holds the area, and never void a signature', () => {
  const day = centre({
    1: ['ALB 08:00', 'FAG 08:25'],
    2: ['FAG 08:02', 'ALB 08:27'],
    3: ['ALB 08:04', 'FAG 08:29'],
  });
  const { bench } = day;
  give(bench, first, 'shift.take');
  give(bench, first, 'shift.offer');
  const [fingerprints, traffic] = [new Set<string>(), new Set<string>()];
  let ticks = 0;
  day.until(() => {
    const list = ticks++ % 10 === 0 ? inForce(bench.area.state) : [];
    fingerprints.add(fingerprintOf(list));
    for (const item of list) traffic.add(itemText(item, 'en'));
    return day.finished.length === 3;
  });
  expect(traffic.size).toBeGreaterThan(20);
  expect([...fingerprints]).toEqual([fingerprintOf([])]);
  expect(give(bench, second, 'shift.accept').status).toBe('accepted');
});

test('a change between the signatures is named, must be signed for as it stands, and is on the sheet', () => {
  const bench = new Bench(reference);
  for (const text of ['shift.take', 'auto-routing.suspend CAS', 'shift.offer notes=Calm'])
    give(bench, first, text);
  for (const text of ['auto-routing.resume CAS', 'signals.inhibit CAS A1']) give(bench, first, text);
  const read = fingerprintOf(inForce(bench.area.state));
  expect(give(bench, second, 'shift.accept').reasons[0]!.message).toBe(
    'What is in force has changed. New, Castellina: Signals inhibited at A1; ' +
      `Ended, Castellina: Automatic route setting suspended. Read list ${read}, and sign that.`,
  );
  give(bench, first, 'signals.inhibit CAS A2');
  expect(give(bench, second, `shift.accept ${read}`).reasons).toMatchObject([
    { code: 'list-changed', clause: null },
  ]);
  expect(give(bench, second, `shift.accept ${fingerprintOf(inForce(bench.area.state))}`).status).toBe(
    'accepted',
  );
  expect(lastSheet.get(bench.area.state)).toMatchObject({
    kind: 'handed-over',
    outgoing: { name: 'DCO 1' },
    incoming: { name: 'DCO 2' },
    notes: 'Calm',
    list: [{ key: 'CAS/auto-routing' }],
    changes: {
      added: [{ key: 'CAS/inhibition/A1' }, { key: 'CAS/inhibition/A2' }],
      removed: [{ key: 'CAS/auto-routing' }],
    },
  });
});

test('a person cannot be their own successor, and a DCO of part of the line cannot hold it', () => {
  const bench = new Bench(reference);
  expect(give(bench, { ...second, stations: ['CAS'] }, 'shift.take')).toMatchObject({ status: 'forbidden' });
  give(bench, first, 'shift.take');
  give(bench, first, 'shift.offer');
  expect(give(bench, first, 'shift.accept surname=Other').reasons).toMatchObject([{ code: 'same-signer' }]);
});

test('the holder outlasts a change of line and of field', () => {
  const inner: Inner = {};
  const bench = new Bench(reference, 0, (_input, step) => Object.assign(inner, step.inner));
  give(bench, first, 'shift.take');
  const area = new Area(readLine(exampleLineFile('junctions')), {
    controls: {},
    inner: carriedOver(inner, false),
  });
  area.step({ type: 'area.start' }, 0);
  expect(parseDuty(area.controls.get('centre/shift'))).toMatchObject({ holder: { id: first.id }, sheets: 1 });
});

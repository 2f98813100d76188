import { present } from '../line/graph';
import type { Circuit } from '../line/model';
import type { Announcement } from '../protocol/field';
import { opposite } from '../protocol/names';
import { holderOf } from '../routes/settings';
import { slot, trainOf, type AreaState } from '../rules/state';
import { isFree, isOccupied } from '../stations/equipment';
import { claim, doubtNumber, isSettingBack, makeGood, settleContest, wasPhantom } from './claims';
import {
  circuitsOf,
  describe,
  formNext,
  isNumber,
  labelsOn,
  place,
  placeBeside,
  placeUnknown,
  trainOn,
  UNIDENTIFIED,
} from './describer';
import { giveBackExpected, takeExpected } from './expected';
import { drewBack, leaveTrace, prolongTrace, ranUnseen, recall, type Trace } from './flicker';
import {
  couldBeOn,
  railsInto,
  sourcesOf,
  trainsOn,
  vanishedBeside,
  waysInto,
  waysOverGap,
  type Source,
} from './origin';
import {
  isNumberLost,
  isNumberMissing,
  notePassed,
  noteVanished,
  suspectLoss,
  vanishedFrom,
} from './vanished';

/** Its train took it by what was its rear, and so was turned round. */
const turnedOn = slot<Circuit, boolean>('train-turned-on', false);

/** Steps the numbers on. Occupations come first, so a train that moves on within one report is not lost. */
export function follow(
  state: AreaState,
  changed: readonly Circuit[],
  announced: readonly Announcement[],
): void {
  const occupied = changed.filter((circuit) => isOccupied(state, circuit));
  const entered = new Set(occupied.filter((circuit) => !trainOn(state, circuit)));
  const unwatched = occupied.filter((circuit) => !entered.has(circuit));
  for (const { circuit, train } of unplaced(state, announced)) {
    if (entered.delete(circuit)) place(state, train, [circuit]);
  }
  for (const circuit of entered) if (recall(state, circuit)) entered.delete(circuit);
  while (entered.size > 0) entered.delete(labelOne(state, [...entered]));
  for (const circuit of changed) {
    if (isFree(state, circuit)) vacate(state, circuit);
  }
  for (const circuit of unwatched) doubtIfCaughtUp(state, circuit);
  // A train that moved unseen while the field was silent has only now lost its old place.
  for (const { circuit, train, formedOf } of unplaced(state, announced)) {
    if (formedOf !== undefined && labelsOn(state, circuit).includes(formedOf))
      formNext(state, formedOf, train);
    else if (trainOn(state, circuit) === UNIDENTIFIED) describe(state, circuit, train);
  }
}

/** For a circuit that was occupied before a silence and after it. A train now missing behind it may be the one there. */
function doubtIfCaughtUp(state: AreaState, circuit: Circuit): void {
  const number = trainOn(state, circuit);
  if (number === undefined || !isNumber(number) || !isNumberMissing(state) || circuit.kind === 'track')
    return;
  const missing = [...waysInto(state, circuit), ...waysOverGap(state, circuit)]
    .flatMap(({ from }) => vanishedFrom(state, from, 0))
    .filter((each) => isNumberLost(state, trainOf(each)));
  if (missing.length > 0) doubtNumber(state, number, [circuit]);
}

/** Lazy, so that a number announced twice is placed once. */
function* unplaced(
  state: AreaState,
  announced: readonly Announcement[],
): Generator<{ circuit: Circuit; train: string; formedOf?: string }> {
  for (const { station, circuit: name, train, formedOf } of announced) {
    const circuit = state.line.stations.get(station)?.circuits.get(name);
    if (circuit && circuitsOf(state, train).length === 0) yield { circuit, train, formedOf };
  }
}

/** Labels one of the circuits, by the surest means that any of them allows. A wrong number is worse than `?`. */
function labelOne(state: AreaState, entered: Circuit[]): Circuit {
  const labelled =
    entered.find((circuit) => stepOn(state, circuit)) ??
    entered.find((circuit) => reappear(state, circuit) || takeExpected(state, circuit));
  if (labelled) return labelled;
  const first = present(entered[0], 'a circuit to label');
  appearUnknown(state, first);
  return first;
}

function only<T>([first, second]: readonly T[]): T | undefined {
  return second === undefined ? first : undefined;
}

function stepOn(state: AreaState, circuit: Circuit): boolean {
  const source = only(sourcesOf(state, circuit));
  if (!source) return false;
  const isDenied = couldBeOn(state, source.label, circuit) === false;
  // The circuit may have missed a train that went in before, and only now be showing it.
  const [earlier] = isNumberMissing(state)
    ? vanishedBeside(state, circuit).filter(({ label }) => couldBeOn(state, label, circuit) !== false)
    : [];
  if (earlier && isDenied) return false;
  if (earlier || isDenied) {
    const contest = earlier && { circuit: circuit.id, rival: earlier.label };
    const unknown = placeUnknown(state, [circuit]);
    claim(state, source, { doubt: contest ? 'contested' : 'unreported', unknown, contest });
  } else extend(state, source, circuit);
  return true;
}

function extend(state: AreaState, { label, from }: Source, circuit: Circuit): void {
  const circuits = circuitsOf(state, label);
  if (circuits.length > 1 && circuits[0] === from) {
    circuits.reverse();
    turnedOn.set(state, circuit, true);
  }
  place(state, label, [...circuits, circuit]);
}

/** Beyond a circuit that lost the train early, or one that never showed it. */
function reappear(state: AreaState, circuit: Circuit): boolean {
  const beside = vanishedBeside(state, circuit);
  const overGap = waysOverGap(state, circuit).flatMap(({ from }) => vanishedFrom(state, from));
  const number = only([...new Set([...beside.map(({ label }) => label), ...overGap])]);
  if (number === undefined || couldBeOn(state, number, circuit) === false) return false;
  place(state, number, [circuit]);
  if (beside[0]) prolongTrace(state, beside[0].from, circuit);
  ranUnseen.announce(state, { train: trainOf(number), circuit });
  return true;
}

function appearUnknown(state: AreaState, circuit: Circuit): void {
  const rails = railsInto(state, circuit);
  const [beside, overGap] = [trainsOn(state, rails), trainsOn(state, waysOverGap(state, circuit))];
  const source = only([...beside, ...overGap]);
  if (source && beside.length > 0 && isSettingBack(state, source.label)) {
    extend(state, source, circuit);
    return;
  }
  const unknown = placeUnknown(state, [circuit]);
  if (source) claim(state, source, { doubt: beside.length > 0 ? 'backwards' : 'gap', unknown });
  suspectLoss(state, [circuit, ...rails.map(({ from }) => from)]);
}

function vacate(state: AreaState, circuit: Circuit): void {
  const labels = labelsOn(state, circuit);
  if (labels.some((label) => isNumber(label) || !wasPhantom(state, label))) notePassed(state, circuit);
  for (const label of labels) {
    const isPhantom = !isNumber(label) && wasPhantom(state, label);
    const trace = leave(state, label, circuit);
    if (isPhantom) leaveTrace(state, circuit, undefined);
    else leaveTrace(state, circuit, labels.length > 1 ? { ...trace, shared: labels } : trace);
  }
  turnedOn.set(state, circuit, false);
}

function leave(state: AreaState, label: string, circuit: Circuit): Trace {
  const circuits = circuitsOf(state, label);
  const trace = { label, at: state.now, extent: circuits.map(({ id }) => id) };
  const gap = circuits.indexOf(circuit);
  const [behind, ahead] = [circuits.slice(0, gap), circuits.slice(gap + 1)];
  if (ahead.length > 0) {
    place(state, label, ahead);
    if (!isNumber(label)) settleContest(state, label, circuit);
    // What stays occupied behind a gap is a failed circuit or a part left behind, not the train.
    const rest = behind.filter((each) => !trainOn(state, each));
    return rest.length > 0 ? { ...trace, shed: placeUnknown(state, rest) } : trace;
  }
  place(state, label, turnedOn.get(state, circuit) ? behind.reverse() : behind);
  if (!isNumber(label)) return trace;
  if (behind.length > 0) drewBack.announce(state, { train: trainOf(label), circuit });
  else if (makeGood(state, label, circuit) || drawUp(state, label, circuit)) {
    const [rear = circuit] = circuitsOf(state, label);
    ranUnseen.announce(state, { train: trainOf(label), circuit: rear });
    return { ...trace, hasJumped: true };
  } else if (!giveBackExpected(state, label, 'if-momentary')) vanish(state, label, circuit);
  return trace;
}

/** Its route has led it on to a track where another train stands. */
function drawUp(state: AreaState, number: string, left: Circuit): boolean {
  const { route, phase } = holderOf(state, left) ?? {};
  if (phase !== 'occupied' || !route || route.exit || route.sections.at(-1)?.circuit !== left) return false;
  const track = route.destination;
  if (!labelsOn(state, track).some(isNumber) || couldBeOn(state, number, track) === false) return false;
  placeBeside(state, number, track, opposite(route.signal.heading));
  return true;
}

function vanish(state: AreaState, number: string, circuit: Circuit): void {
  const isUnknownBeside = trainsOn(state, railsInto(state, circuit)).some(({ label }) => !isNumber(label));
  noteVanished(state, number, circuit, isUnknownBeside && circuit.kind === 'track');
}

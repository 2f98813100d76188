// What operators and the dispatcher have entered about a train (Disp. 52/2001 All. 2, 2.2.1 and 3.2 to 3.5).
import { NONE } from '../language/controls/wording';
import { joined, text } from '../language/text';
import type { Mark } from '../language/trains';
import type { Fact } from '../panel/facts';
import { describeHeld, parseHeld, parseList, parseSlowdowns, type Text } from '../protocol';
import type { TrainControls } from '../state/train-store';
import { slowdownText } from './words';

function compositionText(value: string): Text {
  const [vehicles, metres, tonnes] = value.split(':');
  const count =
    vehicles === '1' ? text('1 vehicle', '1 veicolo') : text(`${vehicles} vehicles`, `${vehicles} veicoli`);
  return joined([count, text(`${metres} m, ${tonnes} t`)], ', ');
}

function goodsText(value: string): Text {
  const goods = value.slice(value.indexOf(':') + 1);
  return value.startsWith('planned:')
    ? text(goods)
    : text(`${goods} (not planned)`, `${goods} (non programmate)`);
}

function holdText(value: string): Text {
  const messages = parseList(value)
    .map((id) => `#${id}`)
    .join(', ');
  return text(`until message ${messages} is confirmed`, `fino alla conferma del messaggio ${messages}`);
}

function heldText(value: string): Text {
  const held = parseHeld(value);
  return held ? describeHeld(held) : text(value);
}

interface Entered {
  label: Text;
  word: (value: string) => Text;
  standing?: Fact['standing'];
}

const ENTERED = {
  undetermined: { label: text('Undetermined', 'Indeterminato'), word: holdText, standing: 'urgent' },
  held: { label: text('Why it waits', 'Motivo della sosta'), word: heldText, standing: 'unusual' },
  'routed-by': {
    label: text('Routes', 'Itinerari'),
    word: () => text('set by hand', 'comandati a mano'),
    standing: 'unusual',
  },
  'dangerous-goods': {
    label: text('Dangerous goods', 'Merci pericolose'),
    word: goodsText,
    standing: 'unusual',
  },
  load: { label: text('Exceptional load', 'TES'), word: (id) => text(id), standing: 'unusual' },
  'speed-limit': {
    label: text('Notified limit', 'Limitazione notificata'),
    word: (kmh) => text(`${kmh} km/h`),
    standing: 'unusual',
  },
  composition: { label: text('Composition', 'Composizione'), word: compositionText },
  // Every train on the line is told of them all, so they say nothing particular about this one.
  slowdowns: {
    label: text('Slowdowns notified', 'Rallentamenti notificati'),
    word: (list) => joined(parseSlowdowns(list).map(slowdownText), '; '),
    standing: 'resting',
  },
} satisfies Record<string, Entered>;

export function hasEntered(controls: TrainControls, kind: string): boolean {
  return !['none', 'unknown'].includes(controls.read(kind));
}

export function enteredFacts(controls: TrainControls): Fact<string>[] {
  return Object.entries<Entered>(ENTERED).map(([kind, { label, word, standing }]) =>
    hasEntered(controls, kind)
      ? { kind, label, value: word(controls.read(kind)), standing }
      : { kind, label, value: NONE, standing: 'resting' },
  );
}

export function enteredMarks(controls: TrainControls): Mark[] {
  // Waiting for a route or a track to clear is ordinary running, and an undetermined train has its own mark.
  const reason = parseHeld(controls.read('held'))?.reason;
  const isHeld = reason !== undefined && !['route', 'no-track', 'undetermined'].includes(reason);
  return [
    ...(isHeld ? (['held'] as const) : []),
    ...(['undetermined', 'routed-by', 'dangerous-goods', 'load'] as const).filter((kind) =>
      hasEntered(controls, kind),
    ),
  ];
}

import type { Text } from './text';

// No zod here, so that the console can share these values.

export interface FieldFaultKind {
  /** The field event that ends it. */
  readonly repair: string;
  /** The kind of the control that shows it. */
  readonly control: string;
  /** Absent for a fault of the whole PdS. */
  readonly element?: { readonly param: string; readonly noun: Text };
  readonly title: Text;
}

const of = (param: string, en: string, it: string): FieldFaultKind['element'] => ({
  param,
  noun: { en, it },
});

const CIRCUIT = of('circuit', 'track circuit', 'il circuito di binario');
const CROSSING = of('crossing', 'level crossing', 'il passaggio a livello');

function failure(
  control: string,
  element: FieldFaultKind['element'],
  en: string,
  it: string,
): FieldFaultKind {
  return { repair: `${control}.repair`, control, element, title: { en, it } };
}

const KINDS = {
  'circuit.occupy': {
    repair: 'circuit.clear',
    control: 'circuit',
    element: CIRCUIT,
    title: { en: 'False occupation', it: 'Occupazione indebita' },
  },
  'circuit.fail': failure('circuit', CIRCUIT, 'Track circuit unreadable', 'Circuito di binario illeggibile'),
  'point.fail': failure(
    'point',
    of('point', 'point', 'il deviatoio'),
    'Point without detection',
    'Deviatoio fuori controllo',
  ),
  'crossing.fail': failure('crossing', CROSSING, 'Barriers without detection', 'Barriere fuori controllo'),
  'shoe.fail': failure(
    'shoe',
    of('shoe', 'derailer', 'la scarpa fermacarri'),
    'Derailer without detection',
    'Scarpa fermacarri fuori controllo',
  ),
  'lamp.fail': failure(
    'lamp',
    of('signal', 'signal', 'il segnale'),
    'Signal lamp failed',
    'Lampada bruciata',
  ),
  'trail-lock.fail': failure(
    'trail-lock',
    of('point', 'trail lock at point', "l'elettromagnete di intallonabilità al deviatoio"),
    'Trail lock failed',
    'Intallonabilità guasta',
  ),
  'oil.fail': failure(
    'oil',
    of('point', 'hydraulic point', 'il deviatoio oleodinamico'),
    'Low oil',
    'Olio insufficiente',
  ),
  'road-lights.fail': failure('road-lights', CROSSING, 'Road lights failed', 'Segnali stradali guasti'),
  'rockfall.fail': failure(
    'rockfall',
    of('detector', 'rockfall detector', 'il rivelatore di caduta massi'),
    'Rockfall',
    'Caduta massi',
  ),
  'rtb.fail': failure(
    'rtb',
    of('linePoint', 'hot-box detector at', "l'RTB al punto"),
    'Hot box detected',
    'Allarme boccola calda',
  ),
  'power.fail': failure('power', undefined, 'Mains power lost', 'Mancanza di rete'),
  'equipment.fail': failure('equipment', undefined, 'Equipment failure', "Guasto all'apparato"),
  'link.cut': {
    repair: 'link.restore',
    control: 'link',
    title: { en: 'Link to the centre cut', it: 'Collegamento col posto centrale interrotto' },
  },
} satisfies Record<string, FieldFaultKind>;

export type FieldFaultName = keyof typeof KINDS;
/** What can go wrong in a simulated field, by the field event that causes it. */
export const FIELD_FAULTS: Readonly<Record<FieldFaultName, FieldFaultKind>> = KINDS;
export const FIELD_FAULT_NAMES = Object.keys(KINDS) as [FieldFaultName, ...FieldFaultName[]];

export type FieldFault = {
  readonly fault: FieldFaultName;
  readonly station: string;
  readonly element?: string;
};

/** The key of the control that shows it. */
export function controlKeyOf({ fault, station, element }: FieldFault): string {
  return [station, FIELD_FAULTS[fault].control, element ?? []].flat().join('/');
}

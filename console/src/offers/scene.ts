import type { LineIndex } from '../line/line-index';
import type { Actor, Catalogue, StationLayout, Text } from '../protocol';
import type { StationControls } from '../state/control-store';

export type CommandEntry = Catalogue['commands'][number];

/** One PdS as one operator sees it now. */
export interface Scene {
  line: LineIndex;
  station: StationLayout;
  controls: StationControls;
  role: Actor['role'];
  /** Those open to the operator there. */
  commands: readonly CommandEntry[];
}

export type Params = Readonly<Record<string, string>>;

/** A command of the catalogue, with the parameters that an element supplies. */
export interface Offer {
  entry: CommandEntry;
  title: Text;
  /** For a screen reader, where the title leans on the words around it. */
  name?: Text;
  params: Params;
  /** What is left for the operator to choose or type. */
  open: CommandEntry['params'];
}

export function familyOf({ type }: CommandEntry): string {
  return type.split('.')[0] ?? '';
}

/** Such a command belongs to the train, whatever PdS or signal it goes on to name. */
export function isAboutTrain({ params }: CommandEntry): boolean {
  return params[0]?.name === 'train';
}

/** It asks for more than fits among an element's buttons, so its button opens a form beside the diagram. */
export function hasForm(entry: CommandEntry): boolean {
  return familyOf(entry) === 'interruption';
}

/** Its place is a row of the Lista Treni, and no element of the diagram. */
export function isOfTrainList(entry: CommandEntry): boolean {
  return ['list', 'hold'].includes(familyOf(entry)) || ['train.hold', 'train.release'].includes(entry.type);
}

import type { ComponentType } from 'react';
import { GraphScreen } from '../graph/graph-screen';
import { GRAPH } from '../graph/words';
import { ListScreen } from '../lists/list-screen';
import { LISTS } from '../lists/words';
import { TRAFFIC_READERS, type Actor, type Role, type Text } from '../protocol';
import { PunctualityScreen } from '../punctuality/punctuality-screen';
import { PUNCTUALITY } from '../punctuality/words';
import { useValue } from '../state/observable';
import { TimetableScreen } from '../timetable/timetable-screen';
import { TIMETABLE } from '../timetable/words';
import { screenInAddress } from './screen-address';

/** A screen beside the diagram of the line. It is shown live only, inside a `WorkstationContext`. */
export interface Screen {
  /** As in `?screen=`. */
  id: string;
  title: Text;
  roles: readonly Role[];
  View: ComponentType;
}

/** In the order of the top bar. */
const SCREENS: readonly Screen[] = [
  { id: 'graph', title: GRAPH.title, roles: TRAFFIC_READERS, View: GraphScreen },
  { id: 'lists', title: LISTS.title, roles: ['dco', 'dm', 'roc', 'dci', 'instructor'], View: ListScreen },
  { id: 'timetable', title: TIMETABLE.title, roles: TRAFFIC_READERS, View: TimetableScreen },
  { id: 'punctuality', title: PUNCTUALITY.title, roles: TRAFFIC_READERS, View: PunctualityScreen },
];

export function screensOf({ role }: Actor): Screen[] {
  return SCREENS.filter(({ roles }) => roles.some((each) => each === role));
}

/** Undefined for the line, which is also what a role gets for a screen that is not open to it. */
export function useOpenScreen(actor: Actor): Screen | undefined {
  const chosen = useValue(screenInAddress);
  return screensOf(actor).find(({ id }) => id === chosen);
}

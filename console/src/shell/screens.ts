import type { ComponentType } from 'react';
import { AdminScreen } from '../admin/admin-screen';
import { ADMIN } from '../admin/words';
import { cabInAddress } from '../cab/address';
import { ExercisesScreen } from '../exercises/exercises-screen';
import { EXERCISES } from '../exercises/words';
import { GraphScreen } from '../graph/graph-screen';
import { GRAPH } from '../graph/words';
import { InstructorScreen } from '../instructor/instructor-screen';
import { INSTRUCTOR } from '../instructor/words';
import { ListScreen } from '../lists/list-screen';
import { LISTS } from '../lists/words';
import { EXERCISE_LAUNCHERS, TRAFFIC_READERS, type Actor, type Role, type Text } from '../protocol';
import { PunctualityScreen } from '../punctuality/punctuality-screen';
import { PUNCTUALITY } from '../punctuality/words';
import type { AreaDescription, AreaSource } from '../state/area-source';
import { useValue } from '../state/observable';
import { StationScreen } from '../station/station-screen';
import { STATION } from '../station/words';
import { TimetableScreen } from '../timetable/timetable-screen';
import { TIMETABLE } from '../timetable/words';
import { WORKS } from '../works/words';
import { isOnAPhone, WorksScreen } from '../works/works-screen';
import { screenInAddress } from './screen-address';

/** A screen beside the diagram of the line. It is shown live only, inside a `WorkstationContext`. */
export interface Screen {
  /** As in `?screen=`. */
  id: string;
  title: Text;
  roles: readonly Role[];
  View: ComponentType;
  /** Whether this area has it. Without this, every area does. */
  isOffered?: (description: AreaDescription, actor: Actor) => boolean;
  /** Whether it opens, in place of the line, when the address names no screen. The first such screen does. */
  isHome?: (actor: Actor, description: AreaDescription | null) => boolean;
}

/** In the order of the top bar. They are all in the one bundle: a part left to load later could not be had from a lost server. */
const SCREENS: readonly Screen[] = [
  {
    id: 'instructor',
    title: INSTRUCTOR.title,
    roles: ['instructor'],
    View: InstructorScreen,
    isHome: (_actor, description) => description?.field === 'simulated',
  },
  { id: 'admin', title: ADMIN.title, roles: ['admin'], View: AdminScreen, isHome: () => true },
  {
    id: 'station',
    title: STATION.title,
    roles: ['dm', 'dco', 'instructor'],
    View: StationScreen,
    isHome: ({ role, stations }) => role === 'dm' && stations !== undefined,
  },
  { id: 'works', title: WORKS.title, roles: ['maintainer', 'escort'], View: WorksScreen, isHome: isOnAPhone },
  { id: 'graph', title: GRAPH.title, roles: TRAFFIC_READERS, View: GraphScreen },
  { id: 'lists', title: LISTS.title, roles: ['dco', 'dm', 'roc', 'dci', 'instructor'], View: ListScreen },
  { id: 'timetable', title: TIMETABLE.title, roles: TRAFFIC_READERS, View: TimetableScreen },
  { id: 'punctuality', title: PUNCTUALITY.title, roles: TRAFFIC_READERS, View: PunctualityScreen },
  {
    id: 'exercises',
    title: EXERCISES.title,
    roles: EXERCISE_LAUNCHERS,
    View: ExercisesScreen,
    isOffered: ({ field }, { role }) => field === 'simulated' || role === 'instructor',
  },
];

export function useScreens(actor: Actor, live: AreaSource): Screen[] {
  const description = useValue(live.description);
  return SCREENS.filter(
    ({ roles, isOffered }) =>
      roles.some((role) => role === actor.role) &&
      (!isOffered || (description && isOffered(description, actor))),
  );
}

/** Undefined for the line, which is also what a role gets for a screen that is not open to it. */
export function useOpenScreen(actor: Actor, live: AreaSource): Screen | undefined {
  const [chosen, cab] = [useValue(screenInAddress), useValue(cabInAddress)];
  const description = useValue(live.description);
  const isAtHome = chosen === null && cab === null;
  return useScreens(actor, live).find(({ id, isHome }) =>
    isAtHome ? isHome?.(actor, description) : id === chosen,
  );
}

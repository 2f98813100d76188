import { createContext, useContext } from 'react';
import { indexLine, routesFrom, stationOf, type LineIndex } from '../line/line-index';
import { routeCommand } from '../offers/route-offers';
import type { CommandEntry, Scene } from '../offers/scene';
import type { Actor, Catalogue } from '../protocol';
import type { AreaDescription, AreaSource } from './area-source';
import type { CommandDesk } from './command-desk';
import type { StationControls } from './control-store';
import { Forewarning } from './forewarning';
import { usePart, useValue } from './observable';
import { Selector } from './selection';
import { TrainTracker } from './train-tracker';

/** All that the views of one area share. It never changes: what does is observable. */
export interface Workstation {
  actor: Actor;
  link: AreaSource;
  desk: CommandDesk;
  line: LineIndex;
  catalogue: Catalogue;
  /** The commands open to this actor's role: none, in a replay or while watching. */
  commands: readonly CommandEntry[];
  /** A DCO while another holds the area. */
  isWatching: boolean;
  selector: Selector;
  tracker: TrainTracker;
  /** Absent where commands are given as someone other than the link's actor. */
  forewarning: Forewarning | undefined;
  /** The commands open to this actor at a PdS. */
  commandsAt: (station: string) => CommandEntry[];
}

export function commandsOf(
  actor: Actor,
  link: AreaSource,
  catalogue: Catalogue,
  isWatching = false,
): Pick<Workstation, 'commands' | 'commandsAt'> {
  const offered = link.replayedSeq.get() === undefined && !isWatching ? catalogue.commands : [];
  const commands = offered.filter(({ roles }) => roles.some((role) => role === actor.role));
  return { commands, commandsAt: (station) => ((actor.stations?.includes(station) ?? true) ? commands : []) };
}

export function createWorkstation(
  actor: Actor,
  link: AreaSource,
  desk: CommandDesk,
  { layout, catalogue }: AreaDescription,
  isWatching = false,
): Workstation {
  const line = indexLine(layout);
  const { commands, commandsAt } = commandsOf(actor, link, catalogue, isWatching);
  const maySetRoutes = (station: string): boolean =>
    link.status.get() === 'live' && commandsAt(station).some(({ type }) => type === 'route.set');
  const selector = new Selector(
    (start) => (maySetRoutes(start.station) ? routesFrom(line, start) : []),
    (station, route) => desk.give(routeCommand(station, route)),
  );
  const tracker = new TrainTracker(line, link);
  const forewarning = new Forewarning(link);
  return {
    actor,
    link,
    desk,
    line,
    catalogue,
    commands,
    isWatching,
    selector,
    tracker,
    forewarning,
    commandsAt,
  };
}

export const WorkstationContext = createContext<Workstation | null>(null);

export function useWorkstation(): Workstation {
  const workstation = useContext(WorkstationContext);
  if (!workstation) throw new Error('This view must be inside a WorkstationContext.');
  return workstation;
}

export function useScene(code: string): Scene {
  const { line, link, actor, commandsAt } = useWorkstation();
  const controls = useValue(link.controls.of(code));
  return { line, station: stationOf(line, code), controls, role: actor.role, commands: commandsAt(code) };
}

export function useStationPart<Part>(station: string, select: (controls: StationControls) => Part): Part {
  return usePart(useWorkstation().link.controls.of(station), select);
}

export function useControl(station: string, kind: string, name?: string): string {
  return useStationPart(station, (controls) => controls.read(kind, name));
}

export function useIsLive(): boolean {
  return usePart(useWorkstation().link.status, (status) => status === 'live');
}

export function useIsReplay(): boolean {
  return usePart(useWorkstation().link.replayedSeq, (seq) => seq !== undefined);
}

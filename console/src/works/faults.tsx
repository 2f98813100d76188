import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import { WORDS } from '../language/words';
import { alarmsAt, type Alarm } from '../line/alarms';
import { requestsAt } from '../line/maintenance';
import type { Offer } from '../offers/scene';
import { maintenanceOffers } from '../offers/offers';
import { describeAlarm, describeRequest, type StationLayout, type Text } from '../protocol';
import { useValue } from '../state/observable';
import { useIsLive, useWorkstation } from '../state/workstation';
import { Actions } from './actions';
import { STATES, WORKS } from './words';

export interface Fault {
  id: string;
  place: string;
  wording: Text;
  state: Text;
  /** The zones that work on it needs (6.2.1). */
  zones: string[];
  offers: Offer[];
}

function zonesFor({ subject }: Alarm, { control, repairs }: StationLayout): string[] {
  const repair = repairs.find(({ kind, name }) => kind === subject.kind && name === subject.name);
  return control === 'remote' ? (repair?.zones ?? []) : [];
}

/** The maintenance requests and the alarms of every PdS in the jurisdiction. */
export function useFaults(posts: readonly StationLayout[]): Fault[] {
  const { line, link, actor, commandsAt } = useWorkstation();
  useValue(link.controls.revision);
  return posts.flatMap((station) => {
    const { code, name: place } = station;
    const controls = link.controls.of(code).get();
    const scene = { line, station, controls, role: actor.role, commands: commandsAt(code) };
    const requests = requestsAt(controls).map((request): Fault => ({
      id: `${code} request ${request}`,
      place,
      wording: describeRequest(request),
      state: WORDS.repairs,
      zones: [],
      offers: maintenanceOffers(request, scene),
    }));
    const alarms = alarmsAt(code, controls).map((alarm): Fault => ({
      id: `${code} alarm ${alarm.name}`,
      place,
      wording: describeAlarm(alarm.name),
      state: stateText('alarm', alarm.state),
      zones: zonesFor(alarm, station),
      offers: [],
    }));
    return [...requests, ...alarms];
  });
}

export function Faults({ faults }: { faults: readonly Fault[] }): ReactNode {
  const [say, live] = [useSay(), useIsLive()];
  if (faults.length === 0)
    return <p className="works-empty picture">{say(live ? WORKS.noFaults : STATES.unknown)}</p>;
  return faults.map(({ id, place, wording, state, zones, offers }) => (
    <div key={id} className="works-card tone-due fault" role="group" aria-label={`${place}: ${say(wording)}`}>
      <div className="picture">
        <p className="works-title">
          <b>{place}</b> <span>{say(state)}</span>
        </p>
        <strong>{say(wording)}</strong>
        {zones.length > 0 && <p>{say(WORKS.needs(zones.join(', ')))}</p>}
      </div>
      <Actions offers={offers} />
    </div>
  ));
}

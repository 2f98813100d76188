import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { joined, text } from '../language/text';
import { parseList, parseTracks, type StationLayout, type Text } from '../protocol';
import type { Command } from '../state/command-desk';
import type { StationControls } from '../state/control-store';
import { useValue } from '../state/observable';
import { useIsLive, useWorkstation } from '../state/workstation';
import { GRAPH } from './words';

interface Binding {
  station: string;
  wording: Text;
  release: Command;
}

function bindingsAt({ code: station, name }: StationLayout, { values }: StationControls): Binding[] {
  const orders = ['A', 'B'].flatMap((side) => {
    const trains = parseList(values[`bound-order/${side}`]);
    const wording = joined([GRAPH.orderAt(name), text(trains.join(', '))], ': ');
    return trains.length > 0
      ? { station, wording, release: { type: 'list.release', params: { station, side } } }
      : [];
  });
  const tracks = parseTracks(values['bound-tracks']).map(({ train, track }) => {
    const release = { type: 'list.release-track', params: { station, train } };
    return { station, wording: GRAPH.onTrack(train, track, name), release };
  });
  return [...orders, ...tracks];
}

/** The orders and tracks that the DCO has given, and that the dispatcher must keep to. */
export function BindingList(): ReactNode {
  const [say, { line, link, desk, commandsAt }, isLive] = [useSay(), useWorkstation(), useIsLive()];
  useValue(link.controls.revision);
  const bindings = line.layout.stations.flatMap((station) =>
    bindingsAt(station, link.controls.of(station.code).get()),
  );
  if (bindings.length === 0) return null;
  return (
    <section aria-label={say(GRAPH.bound)}>
      <h2>{say(GRAPH.bound)}</h2>
      {bindings.map(({ station, wording, release }) => (
        <p key={JSON.stringify(release)}>
          {say(wording)}{' '}
          {commandsAt(station).some(({ type }) => type === release.type) && (
            <button type="button" disabled={!isLive} onClick={() => desk.give(release)}>
              {say(GRAPH.release)}
            </button>
          )}
        </p>
      ))}
    </section>
  );
}

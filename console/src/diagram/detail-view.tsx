import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { placeOfStation } from '../line/places';
import type { StationLayout } from '../protocol';
import { useWorkstation, type Workstation } from '../state/workstation';
import { showDetail } from './address';
import { Overview } from './overview';
import { StationDiagram } from './station-diagram';
import { WaitingSignals, ZonesAndKeys } from './station-notes';
import { openDetail } from './use-detail';
import { DIAGRAM } from './words';
import type { Zoom } from './zoom';
import './detail.css';

/** One PdS, with what its signals wait for and its keys, over the strip of the whole line. */
export function DetailView({ station, zoom, setZoom }: Zoom & { station: StationLayout }): ReactNode {
  const workstation = useWorkstation();
  const say = useSay();
  const { layout } = workstation.line;
  const place = placeOfStation(layout, station.code);
  const index = layout.stations.indexOf(station);
  const [previous, next] = [layout.stations[index - 1], layout.stations[index + 1]];
  return (
    <>
      <section className="pds-detail" aria-label={say(DIAGRAM.inDetail(station.name))}>
        <StationDiagram
          station={station.code}
          zoom={zoom}
          setZoom={setZoom}
          onPickElsewhere={(picked) => follow(workstation, picked, place)}
        />
        <div className="detail-notes">
          <WaitingSignals station={station} />
          <ZonesAndKeys station={station} />
          <div className="detail-steps">
            {previous && (
              <button
                type="button"
                aria-label={say(DIAGRAM.previous(previous.name))}
                onClick={() => showDetail(previous.code)}
              >
                ← {previous.name}
              </button>
            )}
            {next && (
              <button
                type="button"
                aria-label={say(DIAGRAM.next(next.name))}
                onClick={() => showDetail(next.code)}
              >
                {next.name} →
              </button>
            )}
          </div>
        </div>
      </section>
      <Overview inView={[place]} goTo={(wanted) => openDetail(workstation, wanted)} />
    </>
  );
}

/** What is out on the open line is sure to be drawn only on the whole line. */
function follow(workstation: Workstation, picked: number, shown: number): void {
  if (picked === shown) return;
  if (picked % 2 === 1) openDetail(workstation, picked);
  else showDetail(null);
}

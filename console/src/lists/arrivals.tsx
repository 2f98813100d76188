import type { ReactNode } from 'react';
import { requestText } from '../language/controls/train-list';
import { useSay } from '../language/language';
import type { Scene } from '../offers/scene';
import { OfferControls } from '../panel/offer-control';
import type { ArrivalRow, Text } from '../protocol';
import { useIsLive, useWorkstation } from '../state/workstation';
import { answersTo, offerAt, trackRelease, withdrawal } from './offers';
import { ListTable, MinutesForm, TrainAndTimes } from './table';
import { useFold } from './use-rows';
import { LISTS } from './words';

interface RowProps {
  scene: Scene;
  row: ArrivalRow;
}

export function Arrivals({
  scene,
  title,
  rows,
  firstRows,
}: {
  scene: Scene;
  title: Text;
  rows: ArrivalRow[];
  firstRows?: number;
}): ReactNode {
  const say = useSay();
  const fold = useFold(
    rows,
    ({ request, trackBound, state }) => request !== null || trackBound || state === 'overdue',
    firstRows,
  );
  return (
    <ListTable title={title} fold={fold} columns={[LISTS.succession, LISTS.request]}>
      {fold.shown.map((row, place) => (
        <tr key={row.number === '?' ? `? ${place}` : row.number} className={row.succession}>
          <TrainAndTimes row={row} />
          <td>
            <Track scene={scene} row={row} />
          </td>
          <td>
            {row.succession === 'effective' ? (
              <b className="badge">
                {say(LISTS.effective)} {row.linePoint}
              </b>
            ) : (
              <i className="muted">{say(LISTS.foreseen)}</i>
            )}
          </td>
          <td>
            <Request scene={scene} row={row} />
          </td>
        </tr>
      ))}
    </ListTable>
  );
}

function Track({ scene, row }: RowProps): ReactNode {
  const { number: train, track, trackBound } = row;
  const { desk } = useWorkstation();
  const say = useSay();
  const live = useIsLive();
  const [offer] = offerAt(scene, 'list.track', { train });
  if (!offer || scene.station.tracks.length === 0)
    return (
      <>
        {track ?? '–'} {trackBound && <small className="bound">{say(LISTS.bound)}</small>}
      </>
    );
  const give = (chosen: string): void => {
    const offers =
      chosen === '' ? trackRelease(scene, row) : offerAt(scene, 'list.track', { train, track: chosen });
    for (const { entry, params } of offers) desk.give({ type: entry.type, params });
  };
  return (
    <select
      aria-label={say(LISTS.trackOf(train))}
      className={trackBound ? 'bound' : undefined}
      disabled={!live}
      value={trackBound ? (track ?? '') : ''}
      onChange={({ target }) => give(target.value)}
    >
      <option value="">{trackBound ? say(LISTS.notGiven) : (track ?? '–')}</option>
      {scene.station.tracks.map(({ name }) => (
        <option key={name} value={name}>
          {name} {say(LISTS.bound)}
        </option>
      ))}
    </select>
  );
}

function Request({ scene, row }: RowProps): ReactNode {
  const { commandsAt } = useWorkstation();
  const say = useSay();
  const { number: train, request, succession } = row;
  const heldAt = request?.heldAt ?? undefined;
  const answers = request ? answersTo(scene.station.code, { ...request, train, heldAt }, commandsAt) : [];
  const mayAsk = succession === 'forecast' && request?.state !== 'open' && request?.state !== 'granted';
  return (
    <div className="cell">
      {request && (
        <span className="notice">
          {say(requestText(request))} {heldAt && `(${say(LISTS.at(scene.line.placeName(heldAt)))})`}
        </span>
      )}
      <OfferControls offers={[...answers, ...withdrawal(scene, row)]} />
      {mayAsk && <MinutesForm offer={offerAt(scene, 'hold.request', { train })[0]} />}
    </div>
  );
}

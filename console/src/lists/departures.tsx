import type { KeyboardEvent, ReactNode } from 'react';
import { detentionText, extraText } from '../language/controls/train-list';
import { useSay } from '../language/language';
import { isStaffed } from '../messages/tasks';
import type { Scene } from '../offers/scene';
import { OfferControls } from '../panel/offer-control';
import { parseList, type DepartureRow, type Side, type Text } from '../protocol';
import { useIsLive, useWorkstation } from '../state/workstation';
import { consentOffers, delayClearing, offerAt, sideOffers, swapped } from './offers';
import { ListTable, MinutesForm, TrainAndTimes } from './table';
import { useFold, useKeptFocus } from './use-rows';
import { LISTS } from './words';

interface Props {
  scene: Scene;
  side: Side | null;
  title: Text;
  rows: DepartureRow[];
  firstRows?: number;
}

interface RowProps {
  scene: Scene;
  row: DepartureRow;
}

const STEPS: Readonly<Record<string, -1 | 1>> = { ArrowUp: -1, ArrowDown: 1 };

export function Departures({ scene, side, title, rows, firstRows }: Props): ReactNode {
  const { desk } = useWorkstation();
  const say = useSay();
  const live = useIsLive();
  const [ordering] = side ? offerAt(scene, 'list.order', { side }) : [];

  const keepFocus = useKeptFocus(rows.map(({ number }) => number).join());
  const fold = useFold(
    rows,
    ({ bound, detentions, state }) =>
      bound || detentions.length > 0 || state === 'here' || state === 'overdue',
    firstRows,
  );

  const move = (place: number, step: -1 | 1): void => {
    if (!ordering || !side || !live || !rows[place + step]) return;
    keepFocus();
    const trains = swapped(
      rows,
      Math.min(place, place + step),
      parseList(scene.controls.read('departures', side)),
    );
    desk.give({ type: 'list.order', params: { ...ordering.params, trains: trains.join() } });
  };
  const moveByKey = (event: KeyboardEvent, place: number): void => {
    const step = event.altKey ? STEPS[event.key] : undefined;
    if (!step) return;
    event.preventDefault();
    move(place, step);
  };
  const tools = side && (
    <>
      {scene.controls.read('auto-consent', side) === 'suspended' && (
        <b className="notice">{say(LISTS.suspended)}</b>
      )}
      <OfferControls offers={sideOffers(scene, side, fold.shown)} />
    </>
  );
  return (
    <ListTable
      title={title}
      tools={tools}
      fold={fold}
      columns={[LISTS.order, LISTS.consent, LISTS.extraDelay, LISTS.hold]}
    >
      {fold.shown.map((row, place) => (
        <tr key={row.number} onKeyDown={(event) => moveByKey(event, place)}>
          <TrainAndTimes row={row} />
          <td>{row.track ?? '–'}</td>
          <td>
            <div className="cell order">
              {ordering &&
                ([-1, 1] as const).map((step) => (
                  <button
                    key={step}
                    type="button"
                    aria-label={say((step < 0 ? LISTS.earlier : LISTS.later)(row.number))}
                    aria-keyshortcuts={step < 0 ? 'Alt+ArrowUp' : 'Alt+ArrowDown'}
                    title={say(LISTS.keys)}
                    // Not `disabled`, which would take the focus from a train that has reached the top.
                    aria-disabled={!live || !rows[place + step]}
                    onClick={() => move(place, step)}
                  >
                    {step < 0 ? '↑' : '↓'}
                  </button>
                ))}
              {row.bound && <small className="bound">{say(LISTS.bound)}</small>}
            </div>
          </td>
          <Consent scene={scene} row={row} />
          <Delay scene={scene} row={row} />
          <Hold scene={scene} row={row} />
        </tr>
      ))}
    </ListTable>
  );
}

function Consent({ scene, row }: RowProps): ReactNode {
  const say = useSay();
  return (
    <td>
      <div className="cell">
        {row.consent === 'requested' && <span className="notice">{say(LISTS.requested)}</span>}
        {row.consent === 'granted' && (
          <b className="granted">{say(row.consentAutomatic ? LISTS.automatic : LISTS.byDco)}</b>
        )}
        <OfferControls offers={consentOffers(scene, row)} />
      </div>
    </td>
  );
}

function Delay({ scene, row }: RowProps): ReactNode {
  const { number: train, detentions } = row;
  const say = useSay();
  const notice = detentions.find(({ cause }) => cause === 'dm-delay');
  const { controls } = useWorkstation().link;
  return (
    <td>
      <div className="cell">
        {notice && <b className="notice">{say(extraText(notice.minutes))}</b>}
        <OfferControls offers={delayClearing(scene, row, isStaffed(scene.station.code, controls))} />
        <MinutesForm offer={offerAt(scene, 'list.delay', { train })[0]} />
      </div>
    </td>
  );
}

function Hold({ scene, row: { number: train, detentions } }: RowProps): ReactNode {
  const say = useSay();
  const holds = detentions.filter(({ cause }) => cause !== 'dm-delay');
  return (
    <td>
      <div className="cell">
        {holds.map((hold, place) => (
          <span key={place} className="notice">
            {say(detentionText(hold))}
          </span>
        ))}
        {holds.some(({ cause }) => cause === 'dco-hold') ? (
          <OfferControls offers={offerAt(scene, 'train.release', { train })} />
        ) : (
          <MinutesForm offer={offerAt(scene, 'train.hold', { train })[0]} />
        )}
      </div>
    </td>
  );
}

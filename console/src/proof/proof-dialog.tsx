import { Fragment, type ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { formatTime } from '../language/time';
import { ACCESS_AREA, type ProofState, type RecordState } from '../protocol';
import { useIsConnected } from '../server/live-link';
import { useAction } from '../server/use-action';
import { useResource } from '../server/use-resource';
import { Modal, ModalButtons } from '../shell/modal';
import type { AreaSource } from '../state/area-source';
import { usePart, useValue } from '../state/observable';
import { PROOF_WORDS, RECORD_STATES } from './words';

const POLL_MS = 1000;

export function ProofDialog({ link, onClose }: { link: AreaSource; onClose: () => void }): ReactNode {
  const say = useSay();
  const { value, failure, isCurrent, reload } = useResource<ProofState>('proof', { everyMs: POLL_MS });
  const isConnected = useIsConnected();
  const action = useAction();
  const state = isCurrent ? value : undefined;
  const hasFailed = (failure ?? action.failure) !== undefined;
  const verify = (): void => void action.send('POST', 'proof/verifications').then(reload);
  const timezone = usePart(link.description, (description) => description?.layout.timezone ?? 'UTC');
  return (
    <Modal title={say(PROOF_WORDS.title)} className="proof-dialog" onClose={onClose}>
      {state?.records.map((record) => (
        <RecordFacts key={record.area} record={record} timezone={timezone} />
      ))}
      {state?.key && (
        <section>
          <h3>{say(PROOF_WORDS.key)}</h3>
          <pre>{state.key.pem}</pre>
          <code>{state.key.fingerprint}</code>
        </section>
      )}
      <ModalButtons onClose={onClose}>
        <span>{hasFailed && <p role="alert">{say(PROOF_WORDS.unreachable)}</p>}</span>
        <button type="button" className="primary" disabled={!isConnected} onClick={verify}>
          {say(PROOF_WORDS.verify)}
        </button>
      </ModalButtons>
    </Modal>
  );
}

function RecordFacts({ record, timezone }: { record: RecordState; timezone: string }): ReactNode {
  const say = useSay();
  const current = useValue(language);
  const { area, state, damage, verification, checkpoint, progress } = record;
  const name = say(area === ACCESS_AREA ? PROOF_WORDS.ofAccess : PROOF_WORDS.ofArea(area));
  const when = (time: string): string =>
    (['date', 'seconds'] as const)
      .map((style) => formatTime(Date.parse(time), timezone, style, current))
      .join(' ');
  return (
    <section aria-label={name}>
      <h3>
        {name}
        {progress && (
          <progress
            aria-label={say(PROOF_WORDS.verifying)}
            value={progress.total > 0 ? progress.done / progress.total : undefined}
          />
        )}
      </h3>
      <dl>
        <dt>{say(PROOF_WORDS.state)}</dt>
        <dd aria-live="polite">
          <strong data-state={state}>{say(RECORD_STATES[state])}</strong>
          {damage && <p>{say(damage.message)}</p>}
        </dd>
        {typeof damage?.seq === 'number' && (
          <>
            <dt>{say(PROOF_WORDS.firstBad)}</dt>
            <dd>{damage.seq}</dd>
          </>
        )}
        <dt>{say(PROOF_WORDS.verification)}</dt>
        <dd>
          {verification
            ? `${when(verification.time)} · ${say(PROOF_WORDS.checked(verification.entries, verification.checkpoints))}`
            : '—'}
        </dd>
        <dt>{say(PROOF_WORDS.checkpoint)}</dt>
        <dd>{checkpoint ? `${checkpoint.seq} · ${when(checkpoint.time)}` : '—'}</dd>
        {verification?.breaks.map(({ series, seq, time, by, reason, finding }) => (
          <Fragment key={series}>
            <dt>{say(PROOF_WORDS.break(seq))}</dt>
            <dd>
              {when(time)} · {by}: «{reason}»<p className="muted">{say(finding.message)}</p>
            </dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}

import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { LineDraft } from '../protocol';
import { useAction } from '../server/use-action';
import { FailureNotice } from '../shell/failure-notice';
import { Changes, Consequences } from './draft-effects';
import { Caution, FormDialog, Insist } from './form-dialog';
import { SafetyReport } from './safety-report';
import { SWITCH_TIMEOUT_MS } from './section';
import { DRAFT, LINES } from './words';

interface Props {
  draft: LineDraft;
  isCurrent: boolean;
  onApplied: (draft: LineDraft) => void;
  onDiscarded: () => void;
}

export function DraftPreview({ draft, isCurrent, onApplied, onDiscarded }: Props): ReactNode {
  const say = useSay();
  const action = useAction();
  const [asked, setAsked] = useState<'switch' | 'add' | 'discardAndSwitch'>();
  const { source, area, effect, field, safety } = draft;
  const isReady = isCurrent && !action.disabled;
  const discard = async (): Promise<void> => {
    if (await action.send('DELETE', '/line-draft')) onDiscarded();
  };
  const verb = effect === 'adds' ? 'add' : 'switch';
  const isUsable = effect === 'adds' || effect === 'replaces';
  return (
    <section className="admin-draft" aria-label={say(DRAFT.title)}>
      <header>
        <h3>
          {source} {say(DRAFT[effect](area))} <span className="muted">· {say(LINES[field])}</span>
        </h3>
        <button type="button" disabled={action.disabled} onClick={() => void discard()}>
          {say(DRAFT.discard)}
        </button>
        {field === 'simulated' && !safety.safe && (
          <button type="button" disabled={!isReady} onClick={() => setAsked('discardAndSwitch')}>
            {say(DRAFT.discardAndSwitch)}
          </button>
        )}
        {isUsable && (
          <button
            type="button"
            className="primary"
            disabled={!isReady || !safety.safe}
            onClick={() => setAsked(verb)}
          >
            {say(DRAFT[verb])}
          </button>
        )}
      </header>
      <FailureNotice failure={action.failure} />
      {isUsable && (
        <div className="admin-preview">
          <Changes changes={draft.changes} />
          {effect === 'replaces' && (
            <div>
              <SafetyReport safety={isCurrent ? safety : undefined} />
              <Consequences {...draft} />
            </div>
          )}
        </div>
      )}
      {asked && (
        <Confirm draft={draft} asked={asked} onApplied={onApplied} onClose={() => setAsked(undefined)} />
      )}
    </section>
  );
}

interface ConfirmProps extends Pick<Props, 'draft' | 'onApplied'> {
  asked: 'switch' | 'add' | 'discardAndSwitch';
  onClose: () => void;
}

function Confirm({ draft, asked, onApplied, onClose }: ConfirmProps): ReactNode {
  const say = useSay();
  // The switch itself breaks the link for a moment, if this console has that area open.
  const action = useAction({ timeoutMs: SWITCH_TIMEOUT_MS, outlastsLink: true });
  const [discardSimulation, setDiscarding] = useState(false);
  const isDiscard = asked === 'discardAndSwitch';
  const submit = async (): Promise<void> => {
    if (await action.send('POST', '/line-draft/apply', { id: draft.id, discardSimulation })) onApplied(draft);
  };
  return (
    <FormDialog
      title={`${draft.area}: ${draft.source}`}
      verb={DRAFT[asked]}
      action={action}
      isGrave={isDiscard}
      isIncomplete={isDiscard && !discardSimulation}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{say(asked === 'add' ? DRAFT.adding : DRAFT.switching)}</p>
      {draft.field === 'external' && <Caution text={DRAFT.realEquipment} />}
      {draft.safety.unread.length > 0 && <SafetyReport safety={draft.safety} />}
      {isDiscard && <Insist text={DRAFT.discarding} isOn={discardSimulation} onChange={setDiscarding} />}
    </FormDialog>
  );
}

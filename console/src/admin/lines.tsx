import { useRef, useState, type DragEvent, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { LineDraft } from '../protocol';
import { useLiveLink } from '../server/live-link';
import { useAction } from '../server/use-action';
import { useResource } from '../server/use-resource';
import { FailureNotice } from '../shell/failure-notice';
import { useWorkstation } from '../state/workstation';
import { DraftPreview } from './draft-preview';
import { Caution } from './form-dialog';
import { LineCard } from './line-card';
import { SAFETY_REFRESH_MS, SWITCH_TIMEOUT_MS, type SectionProps } from './section';
import { LINES } from './words';

export function Lines({ lines, revision, onChanged }: SectionProps): ReactNode {
  const say = useSay();
  const link = useLiveLink();
  const mayChange = useWorkstation().actor.stations === undefined;
  const picker = useRef<HTMLInputElement>(null);
  const action = useAction({ timeoutMs: SWITCH_TIMEOUT_MS });
  const [sent, setSent] = useState('');
  const [applied, setApplied] = useState<LineDraft>();
  // The server keeps the draft, so it is there again after a reload or a look at the line.
  const draft = useResource<LineDraft>('/line-draft', { everyMs: () => SAFETY_REFRESH_MS, after: revision });
  const isGone = draft.failure?.status === 404 || draft.value?.id === applied?.id;

  const send = async (file: File | undefined): Promise<void> => {
    if (!file || !mayChange) return;
    setSent(file.name);
    setApplied(undefined);
    await action.send(
      'PUT',
      `/line-draft?name=${encodeURIComponent(file.name.replace(/\p{C}/gu, '').slice(-200))}`,
      file,
    );
    onChanged();
  };
  // Left to itself, the browser would open the file in place of the console.
  const onDrag = (event: DragEvent): void => {
    event.preventDefault();
    if (event.type === 'drop' && link.isLive()) void send(event.dataTransfer.files[0]);
  };
  return (
    <div className="admin-lines" onDragOver={onDrag} onDrop={onDrag}>
      <section className="admin-card" aria-label={say(LINES.change)}>
        <header>
          <h2>{say(LINES.change)}</h2>
          <p className="muted">{say(mayChange ? LINES.about : LINES.wholeAreaOnly)}</p>
          <button
            type="button"
            className="primary"
            disabled={!mayChange || action.disabled}
            onClick={() => picker.current?.click()}
          >
            {say(LINES.upload)}
          </button>
          <input
            ref={picker}
            type="file"
            hidden
            onChange={({ target }) => {
              void send(target.files?.[0]);
              // So that the same file, once corrected, can be chosen again.
              target.value = '';
            }}
          />
        </header>
        {action.failure?.status !== undefined && <h3 className="problem">{say(LINES.unusable(sent))}</h3>}
        <FailureNotice failure={action.failure} />
        {applied && (
          <div role="status">
            <p className="admin-good">✓ {say(LINES.applied(applied.area))}</p>
            {!!applied.timetable?.misfits.length && <Caution text={LINES.thenTimetable} />}
          </div>
        )}
        {draft.value && !isGone && (
          <DraftPreview
            key={draft.value.id}
            draft={draft.value}
            isCurrent={draft.isCurrent}
            onApplied={(done) => {
              setApplied(done);
              onChanged();
            }}
            onDiscarded={onChanged}
          />
        )}
      </section>
      {lines.map((line) => (
        <LineCard
          key={line.area}
          line={line}
          mayChange={mayChange}
          revision={revision}
          onChanged={onChanged}
        />
      ))}
    </div>
  );
}

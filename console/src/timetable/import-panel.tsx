import { useRef, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Text } from '../protocol';
import { Summary } from './summary';
import type { Import } from './use-import';
import { TIMETABLE } from './words';

export function ImportPanel({
  sending,
  draft,
  disabled,
  applied,
  problem,
  send,
  apply,
  discard,
}: Import): ReactNode {
  const say = useSay();
  const picker = useRef<HTMLInputElement>(null);
  const preview = draft?.preview;
  return (
    <section aria-label={say(TIMETABLE.import)}>
      <h2>{say(TIMETABLE.import)}</h2>
      <div className="timetable-drop">
        <button disabled={disabled} onClick={() => picker.current?.click()}>
          {say(TIMETABLE.choose)}
        </button>
        {say(TIMETABLE.orDrop)}
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.length) send([...target.files]);
            // So that the same file, once corrected, can be chosen again.
            target.value = '';
          }}
        />
      </div>
      {!sending && !draft && <p className="muted">{say(TIMETABLE.formats)}</p>}
      {sending && <Progress doing={TIMETABLE.uploading} {...sending} />}
      {draft?.state === 'reading' && (
        <Progress doing={TIMETABLE.reading} name={draft.source} fraction={draft.progress} />
      )}
      <div role="status">
        {applied !== undefined && <p className="timetable-applied">{say(TIMETABLE.applied(applied))}</p>}
        {preview && <Summary preview={preview} />}
      </div>
      {preview?.trainsToday === 0 && <p className="timetable-caution">⚠ {say(TIMETABLE.emptyToday)}</p>}
      {preview && <p className="muted">{say(TIMETABLE.effect)}</p>}
      {problem && <p role="alert">{say(problem)}</p>}
      {(sending ?? draft) && (
        <footer>
          <button disabled={disabled} onClick={discard}>
            {say(TIMETABLE.discard)}
          </button>
          <button className="primary" disabled={!preview || disabled} onClick={apply}>
            {say(TIMETABLE.apply)}
          </button>
        </footer>
      )}
    </section>
  );
}

function Progress({ doing, name, fraction }: { doing: Text; name: string; fraction: number }): ReactNode {
  const say = useSay();
  return (
    <label>
      {say(doing)} {name}: {Math.round(fraction * 100)}%
      <progress value={fraction} />
    </label>
  );
}

import { useState, type DragEvent, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { TIMETABLE_IMPORTERS, type TimetablePreview } from '../protocol';
import { useResource } from '../server/use-resource';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { Day } from './day';
import { ImportPanel } from './import-panel';
import { onDay } from './requests';
import { Summary } from './summary';
import './timetable.css';
import { useImport } from './use-import';
import { TIMETABLE } from './words';

/** Shows the timetable in force or, once a file has been read, that draft. */
export function TimetableScreen(): ReactNode {
  const say = useSay();
  const { actor, link } = useWorkstation();
  const mayImport = TIMETABLE_IMPORTERS.some((each) => each === actor.role);
  const [date, setDate] = useState<string>();
  const [isDragging, setDragging] = useState(false);
  // Read again whenever the link reads the day being run, so it follows midnight and other people's imports.
  const inForce = useResource<TimetablePreview>(onDay('timetable/planned', date), {
    after: useValue(link.timetable),
  });
  const importing = useImport(mayImport, date);
  const { draft } = importing;
  const shown = draft?.preview ?? inForce.latest;

  const send = (files: readonly File[]): void => {
    setDate(undefined);
    importing.send(files);
  };
  // Left to itself, the browser would open the file in place of the console.
  const onDrag = (event: DragEvent): void => {
    event.preventDefault();
    setDragging(event.type === 'dragover');
    const files = [...event.dataTransfer.files];
    if (event.type === 'drop' && mayImport && !importing.disabled && files.length > 0) send(files);
  };

  return (
    <div
      className="timetable"
      data-dragging={isDragging}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <aside>
        <section aria-label={say(TIMETABLE.inForce)}>
          <h2>{say(TIMETABLE.inForce)}</h2>
          {inForce.latest && <Summary preview={inForce.latest} />}
          {inForce.failure && <p role="alert">{say(inForce.failure.text)}</p>}
          {!mayImport && <p className="muted">{say(TIMETABLE.forOthers)}</p>}
        </section>
        {mayImport && <ImportPanel {...importing} send={send} />}
      </aside>
      {draft?.state === 'refused' ? (
        <section className="timetable-problems" role="alert">
          <h2>{say(TIMETABLE.refused(draft.source))}</h2>
          <ul>
            {draft.problems.map((problem, index) => (
              <li key={problem}>{say({ en: problem, it: draft.translations.it[index] ?? problem })}</li>
            ))}
          </ul>
        </section>
      ) : (
        shown?.source && (
          <Day
            key={draft?.id}
            preview={shown}
            difference={draft?.difference}
            date={date ?? shown.date}
            onDate={setDate}
          />
        )
      )}
    </div>
  );
}

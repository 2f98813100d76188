import { useState, type DragEvent, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { TIMETABLE_IMPORTERS } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { Day } from './day';
import { ImportPanel } from './import-panel';
import { Summary } from './summary';
import './timetable.css';
import { useImport } from './use-import';
import { useInForce } from './use-in-force';
import { TIMETABLE } from './words';

/** Shows the timetable in force or, once a file has been read, that draft. */
export function TimetableScreen(): ReactNode {
  const say = useSay();
  const { role } = useWorkstation().actor;
  const mayImport = TIMETABLE_IMPORTERS.some((each) => each === role);
  const [date, setDate] = useState<string>();
  const [isDragging, setDragging] = useState(false);
  const inForce = useInForce(date);
  const importing = useImport(mayImport, date);
  const { draft } = importing;
  const shown = draft?.preview ?? inForce.preview;

  const send = (files: readonly File[]): void => {
    setDate(undefined);
    importing.send(files);
  };
  // Left to itself, the browser would open the file in place of the console.
  const onDrag = (event: DragEvent): void => {
    event.preventDefault();
    setDragging(event.type === 'dragover');
    const files = [...event.dataTransfer.files];
    if (event.type === 'drop' && mayImport && files.length > 0) send(files);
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
          {inForce.preview && <Summary preview={inForce.preview} />}
          {inForce.problem && <p role="alert">{say(inForce.problem)}</p>}
          {!mayImport && <p className="muted">{say(TIMETABLE.forOthers)}</p>}
        </section>
        {mayImport && <ImportPanel {...importing} send={send} />}
      </aside>
      {draft?.state === 'refused' ? (
        <section className="timetable-problems" role="alert">
          <h2>{say(TIMETABLE.refused(draft.source))}</h2>
          <ul lang="en">
            {draft.problems.map((problem) => (
              <li key={problem}>{problem}</li>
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

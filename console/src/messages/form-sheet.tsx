import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { citation } from '../protocol';
import { TRAIN_WORDS } from '../language/trains';
import { familyOf, type Params } from '../offers/scene';
import { postLabel, type Result } from '../protocol';
import { lineName } from '../running/interruptions';
import { listShowing } from '../running/offers';
import { useWorkstation } from '../state/workstation';
import { speakingAs } from './actions';
import { CommandForm } from './form/command-form';
import { useOffice, useOwnPost } from './use-office';
import { FORM, MESSAGES } from './words';

/** A maschera. Once it is accepted, the view moves on to the message or to the list that it added to. */
export function FormSheet({ type, given }: { type: string; given: Params }): ReactNode {
  const { commands, line } = useWorkstation();
  const [say, office, post] = [useSay(), useOffice(), useOwnPost()];
  const entry = commands.find((each) => each.type === type);
  if (!entry) return null;
  const sender = familyOf(entry) === 'message' ? post : undefined;
  const { train, station, linePoint } = given;
  const about = [
    sender && `${say(MESSAGES.from)} ${postLabel(sender)}`,
    train && say(TRAIN_WORDS.train(train)),
    station && linePoint && lineName({ station, linePoint }, line, say),
    entry.clause && citation(entry.clause),
  ];
  const moveOn = ({ message }: Result): void => {
    const { sheet, list } = office.view.get();
    if (!sheet || !('form' in sheet) || sheet.form !== type) return;
    if (message !== undefined) office.change({ sheet: { message } });
    else office.change({ sheet: undefined, section: 'running', list: listShowing(type) ?? list });
  };
  return (
    <div className="sheet">
      <h3>{say(entry.title)}</h3>
      <p className="muted">{about.filter(Boolean).join(' · ')}</p>
      <CommandForm
        entry={entry}
        given={given}
        sender={sender === undefined ? undefined : { post: sender, params: speakingAs(sender) }}
        button={sender === undefined ? FORM.enter : FORM.send}
        onAccepted={moveOn}
      />
    </div>
  );
}

import { useState, type ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { PrintButton } from '../messages/print-button';
import { useWhen } from '../messages/use-office';
import { notesTitle, SHEET_TITLES, SHEET_WORDS, SIGNERS, successionText, type SheetPage } from '../protocol';
import { useResource } from '../server/use-resource';
import { FailureNotice } from '../shell/failure-notice';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { useDuty } from './duty';
import { ChangeList, ItemList } from './item-list';
import { Notes, SignatureBox } from './signatures';
import { SHIFTS } from './words';

/** In a replay, those up to the moment shown. */
export function PastSheets(): ReactNode {
  const { link } = useWorkstation();
  const [say, when, current] = [useSay(), useWhen(), useValue(language)];
  const [newest] = useState(() => (link.replayedSeq.get() ?? Number.MAX_SAFE_INTEGER - 1) + 1);
  const [before, setBefore] = useState(newest);
  const [chosen, setChosen] = useState<number>();
  const after = useDuty(link)?.sheets;
  const { value, failure } = useResource<SheetPage>(`shift/sheets?before=${before}`, { after });
  if (!value) return <FailureNotice failure={failure} />;
  const { sheets, next } = value;
  const sheet = sheets.find(({ seq }) => seq === chosen) ?? sheets[0];
  if (!sheet) return <p className="shift-calm">{say(SHIFTS.none)}</p>;
  return (
    <div className="shift-sheet past">
      <nav aria-label={say(SHIFTS.past)}>
        {before !== newest && (
          <button type="button" onClick={() => setBefore(newest)}>
            {say(SHIFTS.newest)}
          </button>
        )}
        {sheets.map((each) => (
          <button
            key={each.seq}
            type="button"
            aria-pressed={each === sheet}
            onClick={() => setChosen(each.seq)}
          >
            <span className="muted">
              n. {each.number} · {when(each.time)}
            </span>
            <strong>{say(SHEET_TITLES[each.kind])}</strong>
            {successionText(each, current)}
          </button>
        ))}
        {next !== null && (
          <button type="button" onClick={() => setBefore(next)}>
            {say(SHIFTS.older)}
          </button>
        )}
      </nav>
      <section className="shift-list" aria-label={say(SHEET_WORDS.inForce)} tabIndex={0}>
        {sheet.changes && <ChangeList title={SHEET_WORDS.changes} changes={sheet.changes} />}
        <ItemList list={sheet.list} />
      </section>
      <div className="shift-side">
        {SIGNERS.map(
          (signer) =>
            sheet[signer] && <SignatureBox key={signer} title={SHEET_WORDS[signer]} {...sheet[signer]} />,
        )}
        <Notes title={notesTitle(sheet)} notes={sheet.notes} />
        <PrintButton title={SHIFTS.print} path={`shift/sheets/${sheet.seq}/print`} />
      </div>
    </div>
  );
}

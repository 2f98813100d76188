import { useEffect, useRef, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { RunningList } from '../running/running-list';
import { LIST_TITLES, RUNNING, type ListName } from '../running/words';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { formsAmong } from './actions';
import { FormSheet } from './form-sheet';
import { MessageBox } from './message-box';
import { MessageSheet } from './message-sheet';
import { SignatureBar } from './signature-bar';
import { hasMessages } from './tasks';
import { useOffice, useOwnPost } from './use-office';
import { BOXES, MESSAGES, type Box } from './words';

const OWN_BOXES: readonly Box[] = ['to-do', 'incoming', 'outgoing', 'drafts', 'search'];
const READERS_BOXES: readonly Box[] = ['search', 'open'];
const LISTS = Object.keys(LIST_TITLES) as ListName[];

export function MessagePanel(): ReactNode {
  const { actor, line } = useWorkstation();
  const [say, office, post] = [useSay(), useOffice(), useOwnPost()];
  const { isWide, sheet, list, ...view } = useValue(office.view);
  const reads = hasMessages(actor, line.layout.stations);
  const section = reads ? view.section : 'running';
  const boxes = post === undefined ? READERS_BOXES : OWN_BOXES;
  const box = view.box ?? (post === undefined ? 'search' : 'to-do');

  // A sheet is opened from buttons that lie far from it in the order of Tab.
  const sheetFrame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    sheetFrame.current?.scrollTo(0, 0);
    if (sheet) sheetFrame.current?.focus();
  }, [sheet]);

  const tab = (
    key: string,
    title: string,
    isShown: boolean,
    show: Parameters<typeof office.change>[0],
  ): ReactNode => (
    <button
      key={key}
      type="button"
      aria-pressed={isShown}
      onClick={() => office.change({ ...show, sheet: undefined })}
    >
      {title}
    </button>
  );
  return (
    <section
      className={isWide ? 'pane message-panel wide' : 'pane message-panel'}
      aria-label={say(MESSAGES.panel)}
    >
      <h2 className="spoken">{say(MESSAGES.panel)}</h2>
      <header className="tabs sections">
        {reads && tab('messages', say(MESSAGES.title), section === 'messages', { section: 'messages' })}
        {tab('running', say(RUNNING.title), section === 'running', { section: 'running' })}
        <Compose />
        <button type="button" onClick={() => office.change({ isWide: !isWide })}>
          {say(isWide ? MESSAGES.narrow : MESSAGES.widen)}
        </button>
        <button
          type="button"
          aria-label={say(WORDS.close)}
          title={say(WORDS.close)}
          onClick={() => office.change({ isOpen: false })}
        >
          ✕
        </button>
      </header>
      <header className="tabs lists-of-section">
        {section === 'messages'
          ? boxes.map((each) => tab(each, say(BOXES[each]), each === box, { box: each }))
          : LISTS.map((each) => tab(each, say(LIST_TITLES[each].tab), each === list, { list: each }))}
      </header>
      <div className={sheet ? 'columns with-sheet' : 'columns'}>
        <div className="list-column">
          {section === 'messages' ? (
            <MessageBox key={`${box} ${post}`} box={box} />
          ) : (
            <RunningList list={list} />
          )}
        </div>
        <div className="sheet-column" ref={sheetFrame} tabIndex={-1}>
          {sheet ? (
            <button type="button" className="quiet back" onClick={() => office.change({ sheet: undefined })}>
              ‹ {say(MESSAGES.back)}
            </button>
          ) : (
            <p className="muted">{say(MESSAGES.pick)}</p>
          )}
          {sheet && 'message' in sheet && <MessageSheet key={sheet.message} id={sheet.message} />}
          {sheet && 'form' in sheet && (
            <FormSheet key={JSON.stringify(sheet)} type={sheet.form} given={sheet.given} />
          )}
        </div>
      </div>
      <SignatureBar />
    </section>
  );
}

function Compose(): ReactNode {
  const [say, office] = [useSay(), useOffice()];
  const forms = formsAmong(useWorkstation().commands);
  if (forms.length === 0) return <span className="gap" />;
  return (
    <select
      className="compose"
      aria-label={say(MESSAGES.compose)}
      value=""
      onChange={({ target }) => office.showForm(target.value)}
    >
      <option value="" disabled hidden>
        {say(MESSAGES.compose)}
      </option>
      {forms.map(({ type, title }) => (
        <option key={type} value={type}>
          {say(title)}
        </option>
      ))}
    </select>
  );
}

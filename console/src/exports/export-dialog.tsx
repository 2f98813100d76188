import { useState, type ReactNode, type SubmitEvent } from 'react';
import { language, useSay } from '../language/language';
import { WORDS } from '../language/words';
import { ACCESS_AREA, type ExportFormat } from '../protocol';
import { useIsConnected } from '../server/live-link';
import { Modal, ModalButtons } from '../shell/modal';
import { useDownload, type DownloadState } from './use-download';
import { EXPORT_WORDS, FORMAT_WORDS } from './words';
import './exports.css';

/** `from` and `to` are local times, such as `2026-12-24T09:30`. */
export type ExportFilters = Partial<Record<'from' | 'to' | 'train' | 'station' | 'person', string>>;

interface Props {
  token: string;
  /** A line's area, or that of the access record. */
  area: string;
  timezone: string;
  initial?: ExportFilters;
  onClose: () => void;
}

export function ExportDialog({ token, area, timezone, initial = {}, onClose }: Props): ReactNode {
  const say = useSay();
  const isConnected = useIsConnected();
  const isAccess = area === ACCESS_AREA;
  const [filters, setFilters] = useState(initial);
  const [format, setFormat] = useState<ExportFormat>('pdf');
  const { state, start, stop } = useDownload(token);
  const isRunning = state.stage === 'running';

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    // The period includes the whole of its last minute.
    const wanted = { ...filters, to: filters.to && `${filters.to}:59.999`, format, language: language.get() };
    const given = Object.entries(wanted).flatMap(([name, value]) =>
      value?.trim() ? [[name, value.trim()]] : [],
    );
    start(`${isAccess ? 'access' : `areas/${area}`}/export?${new URLSearchParams(given).toString()}`);
  };
  const field = (name: keyof ExportFilters, type = 'text'): ReactNode => (
    <label className={type}>
      {say(EXPORT_WORDS[name])}
      <input
        type={type}
        value={filters[name] ?? ''}
        autoComplete="off"
        onChange={({ target }) => setFilters({ ...filters, [name]: target.value })}
      />
    </label>
  );
  const title = say(isAccess ? EXPORT_WORDS.accessTitle : EXPORT_WORDS.title(area));
  return (
    <Modal title={title} className="export-dialog" onClose={onClose}>
      <form onSubmit={submit}>
        <fieldset className="export-filters" disabled={isRunning}>
          {field('from', 'datetime-local')}
          {field('to', 'datetime-local')}
          {!isAccess && field('train')}
          {!isAccess && field('station')}
          {field('person')}
        </fieldset>
        <fieldset className="export-formats" disabled={isRunning}>
          <legend>{say(EXPORT_WORDS.format)}</legend>
          {(Object.keys(FORMAT_WORDS) as ExportFormat[]).map((each) => (
            <label key={each}>
              <input type="radio" name="format" checked={each === format} onChange={() => setFormat(each)} />
              <strong>{FORMAT_WORDS[each].name}</strong>
              <span className="muted">{say(FORMAT_WORDS[each].use)}</span>
            </label>
          ))}
        </fieldset>
        <p className="muted">{say(EXPORT_WORDS.hint(timezone))}</p>
        <Status state={state} />
        <ModalButtons>
          <button type="button" onClick={isRunning ? stop : onClose}>
            {say(isRunning ? EXPORT_WORDS.stop : WORDS.close)}
          </button>
          <button className="primary" disabled={!isConnected || isRunning}>
            {say(EXPORT_WORDS.export)}
          </button>
        </ModalButtons>
      </form>
    </Modal>
  );
}

function Status({ state }: { state: DownloadState }): ReactNode {
  const say = useSay();
  switch (state.stage) {
    case 'idle':
      return null;
    case 'running':
      return (
        <p className="export-progress">
          <progress aria-label={say(EXPORT_WORDS.progress)} value={state.fraction} />
          {Math.floor((state.fraction ?? 0) * 100)}% · {Math.ceil(state.bytes / 1e6)} MB
        </p>
      );
    case 'saved':
      return <p role="status">{say(EXPORT_WORDS.saved(state.name))}</p>;
    case 'failed':
      return <p role="alert">{say(state.cause)}</p>;
  }
}

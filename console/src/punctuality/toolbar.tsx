import { useState, type ReactNode } from 'react';
import { useDownload } from '../exports/use-download';
import { language, useSay } from '../language/language';
import { daysAfter } from '../language/time';
import { MAX_REPORT_DAYS, REPORT_TABLES, type Punctuality } from '../protocol';
import { resolvePath } from '../server/live-link';
import { useIsLive, useWorkstation } from '../state/workstation';
import { reportPath } from './use-report';
import { PUNCTUALITY, TABLES } from './words';

/** With no date it is today, whichever day that becomes. */
export type Period = { readonly date?: string; readonly to?: string };

interface Props {
  period: Period;
  report?: Punctuality;
  onChange: (period: Period) => void;
}

export function Toolbar({ period, report, onChange }: Props): ReactNode {
  const say = useSay();
  const { area, token } = useWorkstation().link;
  const { state, start } = useDownload(token);
  const isLive = useIsLive();
  const [table, setTable] = useState<string>('calls');
  const date = period.date ?? report?.from ?? '';
  const daysOn = (days: number): string => date && daysAfter(date, days);
  const download = (): void =>
    start(
      resolvePath(area, reportPath({ date, to: period.to, format: 'csv', table, language: language.get() })),
    );
  return (
    <div className="toolbar">
      <button
        type="button"
        aria-label={say(PUNCTUALITY.dayBefore)}
        disabled={!date}
        onClick={() => onChange({ date: daysOn(-1) })}
      >
        ‹
      </button>
      <input
        type="date"
        aria-label={say(PUNCTUALITY.firstDay)}
        max="2199-12-31"
        value={date}
        onChange={({ target: { value } }) =>
          value && onChange({ date: value, to: (period.to ?? '') > value ? period.to : undefined })
        }
      />
      <button
        type="button"
        aria-label={say(PUNCTUALITY.dayAfter)}
        disabled={!date}
        onClick={() => onChange({ date: daysOn(1) })}
      >
        ›
      </button>
      <label>
        {say(PUNCTUALITY.lastDay)}
        <input
          type="date"
          min={date}
          max={daysOn(MAX_REPORT_DAYS - 1)}
          value={period.to ?? ''}
          onChange={({ target }) => onChange({ date, to: target.value || undefined })}
        />
      </label>
      <button type="button" onClick={() => onChange({})}>
        {say(PUNCTUALITY.today)}
      </button>
      <span className="muted" role="status">
        {state.stage === 'saved' && `${say(PUNCTUALITY.saved)}: ${state.name}`}
        {state.stage === 'failed' && say(state.cause)}
      </span>
      <select
        aria-label={say(PUNCTUALITY.downloadWhat)}
        value={table}
        onChange={({ target }) => setTable(target.value)}
      >
        {REPORT_TABLES.map((each) => (
          <option key={each} value={each}>
            {say(TABLES[each])}
          </option>
        ))}
      </select>
      <button type="button" disabled={!report || !isLive || state.stage === 'running'} onClick={download}>
        {say(PUNCTUALITY.download)}
      </button>
      <button type="button" disabled={!report} onClick={() => window.print()}>
        {say(PUNCTUALITY.print)}
      </button>
    </div>
  );
}

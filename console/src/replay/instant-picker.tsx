import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { localDateTime } from '../language/time';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import type { Player } from './player';
import { REPLAY } from './words';

/** It shows the replay's clock until it is edited. The server reads what is typed in the line's time zone. */
export function InstantPicker({ player }: { player: Player }): ReactNode {
  const say = useSay();
  const { timezone } = useWorkstation().line.layout;
  const clock = usePart(player.picture.clockMs, (timeMs) => localDateTime(timeMs ?? 0, timezone));
  const seq = useValue(player.picture.replayedSeq);
  const [draft, setDraft] = useState<{ text: string; seq?: number }>();
  // What was typed and then left is dropped once the replay moves by other means.
  const typed = draft?.seq === seq ? draft?.text : undefined;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    // To the end of that second, so that the time shown beside an event leads to it.
    const at = `${(typed ?? clock).padEnd(19, ':00')}.999`;
    void player.seek(at).then(() => setDraft(undefined));
  };
  return (
    <form className="keys" onSubmit={submit}>
      <input
        type="datetime-local"
        step={1}
        required
        aria-label={`${say(REPLAY.instant)} (${timezone})`}
        title={timezone}
        value={typed ?? clock}
        onFocus={() => player.isPlaying.set(false)}
        onChange={({ target }) => setDraft({ text: target.value, seq })}
      />
      <button disabled={typed === undefined}>{say(REPLAY.go)}</button>
    </form>
  );
}

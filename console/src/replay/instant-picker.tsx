import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { localDateTime } from '../language/time';
import { usePart } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import type { Player } from './player';
import { REPLAY } from './words';

/** It shows the replay's clock until it is edited. The server reads what is typed in the line's time zone. */
export function InstantPicker({ player }: { player: Player }): ReactNode {
  const say = useSay();
  const { timezone } = useWorkstation().line.layout;
  const clock = usePart(player.picture.clockMs, (timeMs) => localDateTime(timeMs ?? 0, timezone));
  const [typed, setTyped] = useState<string>();
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    // To the end of that second, so that the time shown beside an event leads to it.
    const at = `${(typed ?? clock).padEnd(19, ':00')}.999`;
    void player.seek(at).then(() => setTyped(undefined));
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
        onChange={({ target }) => setTyped(target.value)}
      />
      <button disabled={typed === undefined}>{say(REPLAY.go)}</button>
    </form>
  );
}

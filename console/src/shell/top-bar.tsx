import { useEffect, useState, type MouseEvent, type ReactNode } from 'react';
import { OwnPassword } from '../admin/own-password';
import { CabSwitch } from '../cab/cab-switch';
import { DescriberStatus } from '../describer/describer-status';
import { Transport } from '../instructor/transport';
import { useSay } from '../language/language';
import { ROLE_NAMES, ROLES_IN_FULL } from '../language/roles';
import { WORDS } from '../language/words';
import { RecordStatus } from '../proof/record-status';
import type { Actor } from '../protocol';
import { ViewSwitch } from '../replay/view-switch';
import { REPLAY } from '../replay/words';
import type { AreaLink } from '../server/area-link';
import { useAreas } from '../server/areas';
import { signOut } from '../server/token';
import { ShiftChip } from '../shift/shift-chip';
import type { AreaSource } from '../state/area-source';
import { useValue } from '../state/observable';
import { AreaPicker } from './area-picker';
import { Boundary } from './boundary';
import { Clock } from './clock';
import { KeyboardHelp } from './keyboard-help';
import { LanguageSwitch } from './language-switch';
import { LostAlert } from './lost-alert';
import { ScreenSwitch } from './screen-switch';
import { useOpenScreen } from './screens';
import { SkipLinks } from './skip-links';
import { SHELL } from './words';

export interface BarProps {
  token: string;
  actor: Actor;
  live: AreaLink;
}

/** `link` is what the screen shows: the live link itself, or a replay. */
export function TopBar({ token, actor, live, link }: BarProps & { link: AreaSource }): ReactNode {
  const say = useSay();
  const [isUnfolded, setUnfolded] = useState(false);
  const entry = useAreas().find(({ area }) => area === link.area);
  const status = useValue(live.status);
  const description = useValue(link.description);
  const screen = useOpenScreen(actor, live);
  const isPast = link !== live;
  const name = description?.layout.name ?? entry?.name ?? link.area;
  const isSimulated = (description?.field ?? entry?.field) === 'simulated';
  const isTraining = entry?.training !== undefined;

  // A tab shows only the start of it, so the warnings come first.
  const title = [
    status === 'lost' && WORDS.lost,
    isTraining && SHELL.training,
    isSimulated && WORDS.simulated,
  ]
    .concat(isPast ? REPLAY.replay : (screen?.title ?? false))
    .flatMap((part) => (part ? say(part) : []))
    .concat(name, 'telecomando')
    .join(' · ');
  useEffect(() => {
    document.title = title;
  }, [title]);

  const foldAfterChoice = ({ target }: MouseEvent): void => {
    if (target instanceof Element && target.closest('nav a, .bar-tools .switch button')) setUnfolded(false);
  };
  const kinds = [isSimulated && 'simulated', isTraining && 'training', isUnfolded && 'unfolded'];
  return (
    <div className="masthead">
      <header className={['top-bar', ...kinds.filter(Boolean)].join(' ')} onClick={foldAfterChoice}>
        <SkipLinks />
        <div className="bar-area">
          <h1 title={name}>{name}</h1>
          {isPast && <strong className="past-label">{say(REPLAY.banner)}</strong>}
          {isTraining && <strong className="simulated-label training">{say(SHELL.training)}</strong>}
          {isSimulated && <strong className="simulated-label">{say(WORDS.simulated)}</strong>}
        </div>
        <button
          type="button"
          className="bar-menu"
          aria-expanded={isUnfolded}
          onClick={() => setUnfolded(!isUnfolded)}
        >
          {say(SHELL.menu)}
        </button>
        <div className="bar-places">
          <AreaPicker current={link.area} />
          <Boundary>
            <ScreenSwitch actor={actor} live={live} isPast={isPast} />
          </Boundary>
        </div>
        <Clock link={link} />
        <div className="bar-state">
          {!isPast && isSimulated && actor.role === 'instructor' && screen?.id !== 'instructor' && (
            <Transport isCompact />
          )}
          <Boundary>
            <DescriberStatus link={link} />
            <ShiftChip actor={actor} link={link} />
            <RecordStatus actor={actor} link={live} />
          </Boundary>
          {(!isPast || status === 'lost') && (
            <span className={`link-status ${status}`}>{say(WORDS[status])}</span>
          )}
          <SignedInAs actor={actor} />
        </div>
        <div className="bar-tools">
          {!isPast && !screen && <CabSwitch actor={actor} link={live} />}
          <Boundary>
            <ViewSwitch actor={actor} live={live} isPast={isPast} />
          </Boundary>
          <LanguageSwitch />
          <KeyboardHelp actor={actor} />
          <OwnPassword actor={actor} />
          <button type="button" className="quiet" onClick={() => signOut(token)}>
            {say(WORDS.signOut)}
          </button>
        </div>
      </header>
      <LostAlert isPast={isPast} />
    </div>
  );
}

function SignedInAs({ actor: { role, name, stations = [] } }: { actor: Actor }): ReactNode {
  const say = useSay();
  const words = name.toLowerCase().split(' ');
  // A terminal's token is named after its post, unless it was given a name.
  const isNamed = words.join(' ') !== [role, ...stations].join(' ').toLowerCase();
  const roleName = say(ROLE_NAMES[role]);
  const saysRole = isNamed && words[0] === roleName.toLowerCase();
  const post = saysRole
    ? [name, ...stations.filter((code) => !words.includes(code.toLowerCase()))]
    : [roleName, ...stations];
  const inFull = [say(ROLES_IN_FULL[role] ?? ROLE_NAMES[role]), ...stations].join(' ');
  return (
    <span className="actor" title={isNamed ? `${inFull}: ${name}` : inFull}>
      <strong>{post.join(' ')}</strong> {isNamed && !saysRole && name}
    </span>
  );
}

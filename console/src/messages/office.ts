import type { Params } from '../offers/scene';
import type { MessagePage } from '../protocol';
import type { ListName } from '../running/words';
import type { AreaSource } from '../state/area-source';
import { Observable } from '../state/observable';
import { Feed } from './feed';
import type { Box } from './words';

/** More than a post's tray lists. */
const OPEN_MESSAGES = 200;
/** Every button of every message that is looked at has a form. */
const FORMS_KEPT = 1000;

export interface View {
  isOpen: boolean;
  isWide: boolean;
  section: 'messages' | 'running';
  /** Undefined for the first that the operator has. */
  box?: Box;
  list: ListName;
  /** What stands beside the list or, without the room, in its place. */
  sheet?: { message: string } | { form: string; given: Params };
  /** For a DM of several PdS, the one chosen. */
  post?: string;
}

/** What is typed in one form, and the command that it last sent with no answer. */
export interface Typed {
  values: Params;
  unanswered?: { id: string; params: string };
}

/** The state of the messages' view. It is kept outside React, so that what is typed outlives any view or link. */
export class Office {
  readonly view = new Observable<View>({
    isOpen: false,
    isWide: false,
    section: 'messages',
    list: 'running-changes',
  });
  /** Signs for a terminal whose access is not a person's. */
  readonly surname = new Observable('');
  /** The causes of the alarms that were showing when the sound was last silenced. */
  readonly silenced = new Observable<readonly string[]>([]);
  readonly open: Feed<MessagePage>;
  private readonly forms = new Map<string, Observable<Typed>>();

  constructor(link: AreaSource) {
    this.open = new Feed(link, 'messages', { open: 'true', limit: String(OPEN_MESSAGES) });
  }

  change(part: Partial<View>): void {
    this.view.set({ ...this.view.get(), ...part });
  }

  showMessage(message: string): void {
    this.change({ isOpen: true, sheet: { message } });
  }

  showForm(form: string, given: Params = {}): void {
    this.change({ isOpen: true, sheet: { form, given } });
  }

  showList(list: ListName): void {
    this.change({ isOpen: true, section: 'running', list, sheet: undefined });
  }

  typedIn(form: string, given: Params = {}): Observable<Typed> {
    const key = JSON.stringify([form, given]);
    const typed = this.forms.get(key) ?? new Observable<Typed>({ values: {} });
    if (!this.forms.has(key) && this.forms.size >= FORMS_KEPT) this.forgetBlankForms();
    this.forms.set(key, typed);
    return typed;
  }

  private forgetBlankForms(): void {
    for (const [key, typed] of this.forms) {
      const { values, unanswered } = typed.get();
      if (!unanswered && Object.keys(values).length === 0) this.forms.delete(key);
    }
  }
}

const offices = new WeakMap<AreaSource, Office>();

export function officeOf(link: AreaSource): Office {
  const office = offices.get(link) ?? new Office(link);
  offices.set(link, office);
  return office;
}

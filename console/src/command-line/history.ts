const KEPT = 100;

/** What was entered, the latest first. It lasts as the sign-in does: through a reload, until the tab closes. */
export class History {
  private readonly key: string;

  constructor(actor: string, area: string) {
    this.key = `telecomando.history.${actor}.${area}`;
  }

  get lines(): string[] {
    return sessionStorage.getItem(this.key)?.split('\n') ?? [];
  }

  add(line: string): void {
    const lines = [line, ...this.lines.filter((each) => each !== line)].slice(0, KEPT);
    sessionStorage.setItem(this.key, lines.join('\n'));
  }
}

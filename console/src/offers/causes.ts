import type { Reason } from '../protocol';

/** One rule that stands in the way of some of the commands on view. */
export interface Cause {
  reason: Reason;
  /** How many other wordings it has there, such as the same objection about other zones. */
  alike: number;
  commands: string[];
}

/** The fewest causes that account for every impossible command, the most widely shared first. Of equals, the earliest. */
export function causesOf(refusals: ReadonlyMap<string, readonly Reason[]>): Cause[] {
  const causes: Cause[] = [];
  const left = new Map([...refusals].filter(([, reasons]) => reasons.length > 0));
  while (left.size > 0) {
    const byRule = new Map<string, { reason: Reason; wordings: Set<string>; commands: Set<string> }>();
    for (const [command, reasons] of left) {
      for (const reason of reasons) {
        const rule = `${reason.code} ${reason.clause}`;
        const group = byRule.get(rule) ?? { reason, wordings: new Set(), commands: new Set() };
        byRule.set(rule, group);
        group.wordings.add(reason.message);
        group.commands.add(command);
      }
    }
    const widest = [...byRule.values()].reduce((best, each) =>
      each.commands.size > best.commands.size ? each : best,
    );
    causes.push({ reason: widest.reason, alike: widest.wordings.size - 1, commands: [...widest.commands] });
    for (const command of widest.commands) left.delete(command);
  }
  return causes;
}

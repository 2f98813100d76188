import { SHORT_TITLES } from '../language/commands';
import { rulingOut } from '../offers/never';
import type { Offer, Params, Scene } from '../offers/scene';
import type { Text } from '../protocol';
import type { Command } from '../state/command-desk';

/** A command with all its parameters. Empty unless the operator has it here, and it can ever apply. */
export function readyOffer(scene: Scene, type: string, given: Params = {}, title?: Text): Offer[] {
  const entry = scene.commands.find((each) => each.type === type);
  const params = { station: scene.station.code, ...given };
  if (!entry || rulingOut(entry, params, scene).length > 0) return [];
  return [{ entry, params, open: [], title: title ?? SHORT_TITLES[type] ?? entry.title }];
}

export function commandOf({ entry, params }: Offer): Command {
  return { type: entry.type, params };
}

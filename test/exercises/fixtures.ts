import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readExercises, type ExerciseFile } from '../../src/exercises/exercise-file';
import { scratchFolder } from '../support/scratch';

/** It has no trains, so it takes seconds: a maintainer is given a zone, and hands it back. */
export const POSSESSION = `\
title: { en: A short possession, it: Una breve interruzione }
teaches: { en: Zones., it: Le zone. }
briefing: { en: The maintainer will call., it: Chiamerà la manutenzione. }
start: '8:00'
timeLimit: 30m
script:
  - field: lamp.fail CER A1
  - id: request
    at: 1s
    from: &maintainer { en: Maintainer, it: Manutentore }
    says: { en: I need zone 2., it: Mi serve la zona 2. }
  - { id: taken, after: excluded, maintainer: key.take BEL 2 }
  - id: done
    after: previous
    wait: 1m
    maintainer: key.return BEL 2
    from: *maintainer
    says: { en: The key is back., it: La chiave è in serratura. }
objectives:
  - id: excluded
    title: { en: Give the zone, it: Concedere la zona }
    command: zone.exclude BEL 2
    clause: 6.2.2.1
    points: 60
    hint: { en: Exclude zone 2., it: Escludi la zona 2. }
  - id: restored
    title: { en: Take it back, it: Riprenderla }
    after: done
    within: 10m
    command: zone.restore BEL 2
    clause: 6.2.2.2
    points: 40
penalties:
  - id: early
    title: { en: With the key out, it: Con la chiave estratta }
    command: zone.restore BEL
    when: { BEL/key/2: out }
    attempted: true
    clause: 6.1.3
    points: 20
solution:
  - give: zone.exclude BEL 2
  - { give: zone.restore BEL 2, after: done }
`;

export function written(text: string, name = 'short.yaml'): string {
  const file = join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

export async function exerciseOf(text: string): Promise<ExerciseFile> {
  return (await readExercises([written(text)]))[0]!;
}

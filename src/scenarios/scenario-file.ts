import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { readLine } from '../line/line-file';
import type { Line } from '../line/model';
import { parseYaml, readTextFile, validate, type Problem, type YamlSource } from '../line/yaml-source';
import { InputError } from '../protocol/input-error';
import { readStep, type Step } from './steps';

export interface Scenario {
  readonly name: string;
  /** The clauses that it shows at work, besides those that its refusals cite. */
  readonly clauses: readonly string[];
  /** Any command may be refused: only `expect` and `refused` decide. */
  readonly mayRefuse: boolean;
  readonly file: string;
  readonly line: Line;
  readonly steps: readonly (Step & { readonly lineNumber: number })[];
}

const scenarioSchema = z.strictObject({
  name: z.string('must be a text').trim().min(1, 'must be a text'),
  line: z.string("must be a line file's path").trim().min(1, "must be a line file's path"),
  clauses: z.array(z.string('must be a clause'), 'must be a list of clauses').default([]),
  mayRefuse: z.boolean('must be true or false').default(false),
  steps: z.array(z.unknown()).min(1, 'must have a step at least'),
});

/** Throws the problems of all the files at once, each with its file and line. */
export function readScenarios(files: readonly string[]): Scenario[] {
  const reader = new ScenarioReader();
  const scenarios = files.flatMap((file) => reader.read(file));
  if (reader.problems.length > 0) throw new InputError(reader.problems);
  return scenarios;
}

class ScenarioReader {
  readonly problems: string[] = [];
  /** Each line file is compiled, or complained of, once. */
  private readonly lines = new Map<string, Line | undefined>();

  read(file: string): Scenario[] {
    // A scenario holds no quantities: `10231` is a train, and `3.1` a clause.
    const sources = this.attempt(() => parseYaml(readTextFile(file), file, () => true));
    if (sources?.length === 0) this.problems.push(`${file}:1: holds no scenario`);
    return sources?.flatMap((source) => this.scenarioOf(source, file) ?? []) ?? [];
  }

  /** Reads each part by itself, so that one mistake does not hide the others. */
  private scenarioOf(source: YamlSource, file: string): Scenario | undefined {
    const { data, problems } = validate(scenarioSchema, source.value);
    const fields = z.record(z.string(), z.unknown()).safeParse(source.value).data ?? {};
    const steps = stepsOf(source, scenarioSchema.shape.steps.safeParse(fields.steps).data ?? [], problems);
    this.problems.push(...source.describe(problems));
    const path = scenarioSchema.shape.line.safeParse(fields.line).data;
    const line = path === undefined ? undefined : this.lineAt(locate(path, file), source);
    return (
      data && line && { name: data.name, clauses: data.clauses, mayRefuse: data.mayRefuse, file, line, steps }
    );
  }

  private lineAt(path: string, source: YamlSource): Line | undefined {
    if (!this.lines.has(path)) {
      const inScenario = (problems: readonly string[]): string[] =>
        source.describe(problems.map((message) => ({ path: ['line'], message })));
      this.lines.set(
        path,
        this.attempt(() => readLine(path), inScenario),
      );
    }
    return this.lines.get(path);
  }

  private attempt<T>(
    read: () => T,
    reword = (problems: readonly string[]): readonly string[] => problems,
  ): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problems.push(...reword(error.problems));
      return undefined;
    }
  }
}

function stepsOf(source: YamlSource, values: unknown[], problems: Problem[]): Scenario['steps'] {
  return values.flatMap((value, index) => {
    const { data, problems: own } = readStep(value);
    problems.push(...own.map(({ path, message }) => ({ path: ['steps', index, ...path], message })));
    return data ? [{ ...data, lineNumber: source.lineOf(['steps', index]) }] : [];
  });
}

/** A scenario written on Windows may separate folders with backslashes. */
function locate(path: string, scenarioFile: string): string {
  return isAbsolute(path) ? path : join(dirname(scenarioFile), path.replaceAll('\\', '/'));
}
